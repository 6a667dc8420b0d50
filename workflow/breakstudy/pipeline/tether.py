"""Runs a command so that neither it nor anything that it starts outlives the caller, however that ends.

A caller that is killed cannot clean up. So this file runs as a small process of its own, at the head of a new
process group, and stops the group when the pipe from the caller closes.
"""

import os
import signal
import subprocess
import sys
import threading
from collections.abc import Iterator, Sequence
from contextlib import contextmanager, suppress
from typing import IO, Any


@contextmanager
def tethered(
    command: Sequence[str], grace: float, keep_open: Sequence[int], **options: Any
) -> Iterator[tuple["subprocess.Popen[bytes]", IO[str]]]:
    """Start the command, and yield it with its standard error.

    Once interrupted, it has `grace` seconds before it is killed. The descriptors `keep_open` last until then.
    """
    read, write = os.pipe()
    keeper = [sys.executable, "-I", "-S", __file__, str(grace), str(read), *command]
    pipes: dict[str, Any] = {"stdin": subprocess.PIPE, "stderr": write, "pass_fds": (read, *keep_open)}
    with (
        os.fdopen(read, encoding="utf-8", errors="replace") as said,
        subprocess.Popen(keeper, process_group=0, **pipes, **options) as process,
    ):
        os.close(write)

        def suspend(*_: object) -> None:
            """Pass Ctrl-Z on, since the terminal signals only the caller's group."""
            with suppress(ProcessLookupError):
                os.killpg(process.pid, signal.SIGTSTP)
                os.kill(os.getpid(), signal.SIGSTOP)
                os.killpg(process.pid, signal.SIGCONT)

        before = signal.signal(signal.SIGTSTP, suspend)
        try:
            yield process, said
        finally:
            signal.signal(signal.SIGTSTP, before)


def _keep(grace: float, said: int, command: Sequence[str]) -> None:
    # A handler, unlike the SIG_IGN of a background job, is not inherited: the command hears the interrupt.
    signal.signal(signal.SIGINT, lambda *_: None)
    signal.signal(signal.SIGTERM, lambda *_: os.killpg(0, signal.SIGKILL))
    signal.signal(signal.SIGTTOU, signal.SIG_IGN)
    process = subprocess.Popen(command, stdin=subprocess.DEVNULL)
    abandoned = threading.Event()

    def watch() -> None:
        os.read(0, 1)
        abandoned.set()
        threading.Timer(grace, os.killpg, (0, signal.SIGKILL)).start()
        os.killpg(0, signal.SIGINT)
        # With no reader, the command would block or fail on what it says before it has cancelled its jobs.
        while os.read(said, 1 << 16):
            pass

    threading.Thread(target=watch, daemon=True).start()
    if process.wait() or abandoned.is_set():
        os.killpg(0, signal.SIGKILL)
    os._exit(0)


if __name__ == "__main__":
    _keep(float(sys.argv[1]), int(sys.argv[2]), sys.argv[3:])
