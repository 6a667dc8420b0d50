"""What every rule's script does around its call: read the arguments, keep a log, and report a refusal."""

import argparse
import atexit
import gc
import os
import sys
import traceback
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from breakstudy.core.errors import InputError
from breakstudy.core.frozen import frozen
from breakstudy.core.garbage import SELDOM
from breakstudy.pipeline.request import FAILED, REFUSED, Request

# Much of a short job is imports, whose objects all stay alive: collect seldom, and not at all on exit.
gc.set_threshold(*SELDOM)
atexit.register(gc.freeze)


@frozen
class Invocation:
    request: Request
    key: str
    threads: int


def single_threaded_blas() -> None:
    """Call this before NumPy loads.

    Blocks of draws use the job's threads. A threaded BLAS would compete with them, and would make the last
    digits depend on the number of cores.
    """
    for library in ("OPENBLAS", "OMP", "MKL", "NUMEXPR", "GOTO"):
        os.environ[f"{library}_NUM_THREADS"] = "1"
    os.environ["VECLIB_MAXIMUM_THREADS"] = "1"


@contextmanager
def invocation() -> Iterator[Invocation]:
    """Yield the job's arguments. Bad input exits with 2 and one message; only a bug leaves a traceback."""
    parser = argparse.ArgumentParser()
    parser.add_argument("--request", type=Request.parse, required=True)
    parser.add_argument("--log", type=Path, required=True)
    parser.add_argument("--key", default="")
    parser.add_argument("--threads", type=int, default=1)
    arguments = parser.parse_args()
    single_threaded_blas()
    try:
        arguments.log.write_text("started\n")
        yield Invocation(arguments.request, arguments.key, arguments.threads)
        arguments.log.write_text("finished\n")
    except Exception as error:
        mark = REFUSED if isinstance(error, InputError) else FAILED
        message = str(error) if isinstance(error, InputError | OSError) else traceback.format_exc()
        print("\n".join(mark + line for line in message.splitlines()), file=sys.stderr, flush=True)
        arguments.log.write_text(
            "".join(mark + line + "\n" for line in message.splitlines()), encoding="utf-8"
        )
        sys.exit(2 if mark == REFUSED else 1)
