"""A job's command on one machine: it hands its script to a worker of `workers.py`, and waits.

Where no worker takes the script, it runs as it would on a cluster. Every job starts this file, so it imports
next to nothing.
"""

import _socket as socket  # The module around it takes longer to import than all the rest.
import marshal
import os
import sys

ADDRESS = "BREAKSTUDY_WORKERS"
# The types of analysis that the run seems to have, whose code the workers load ahead.
KINDS = "BREAKSTUDY_TYPES"
# What a worker answers, beside an exit status, when the job has to start afresh.
DECLINED = 255
DRAWS_FIGURES = "write_outputs.py"


def address_for(script: str) -> str:
    return os.environ[ADDRESS] + "-figures" * script.endswith(DRAWS_FIGURES)


def through_workers(command: list[str]) -> list[str]:
    """Return a script's command, as the job of a run that may have workers."""
    return [sys.executable, "-I", "-S", __file__, *command] if ADDRESS in os.environ else command


def _hand_over(command: list[str]) -> int:
    line, words = socket.socket(socket.AF_UNIX), command[command.index("-P") + 1 :]
    try:
        line.connect(address_for(words[0]))
    except OSError:
        return DECLINED
    try:
        line.sendall(marshal.dumps((os.path.realpath("."), words)))
        line.shutdown(socket.SHUT_WR)
        return (line.recv(1) or b"\1")[0]
    except OSError:  # The workers were stopped while the job waited for one.
        return 1


if __name__ == "__main__":
    if (status := _hand_over(sys.argv[1:])) == DECLINED:
        os.execv(sys.argv[1], sys.argv[1:])
    os._exit(status)
