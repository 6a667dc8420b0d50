"""Compiling on more than one core, and telling the user of it. This module loads no compiler."""

import gc
import importlib
import os
import subprocess
import sys
from collections.abc import Callable, Iterable, Iterator
from contextlib import ExitStack, contextmanager, suppress
from functools import cache, partial
from pathlib import Path

from breakstudy.core.sources import PACKAGE, code_hash, writable_cache

LISTENERS: list[Callable[[bool], None]] = []
"""Each is called with True before a kernel is compiled, and with False after."""
_MOST_SHARES = 4


@cache
def _cache_root() -> Path:
    return writable_cache("kernels")


def code_folder(module: str) -> Path:
    """Return the folder of a module's machine code, which is named by all the source that it imports."""
    return _cache_root() / code_hash(module)[:20]


def _rehearse(modules: Iterable[str], share: int, shares: int) -> None:
    for name in modules:
        for call in importlib.import_module(name).CALLS[share::shares]:
            call()


@contextmanager
def rehearsing(families: Iterable[str], cores: int) -> Iterator[Callable[[], None]]:
    """Have other processes compile kernels that this one will need, until one run has ended well.

    A family of methods may have a `rehearsal.py`, whose `CALLS` are dealt to the cores. The function that
    is yielded makes the first share. Each kernel falls to the process that comes to it first.
    """
    found = (name for name in families if (PACKAGE / "methods" / name / "rehearsal.py").is_file())
    modules = [f"breakstudy.methods.{name}.rehearsal" for name in found] if cores > 1 else []
    marks = {module: mark for module in modules if not (mark := code_folder(module) / "rehearsed").exists()}
    shares, quiet = min(cores, _MOST_SHARES) * bool(marks), subprocess.DEVNULL
    with ExitStack() as stack:
        for share in range(1, shares):
            command = [sys.executable, "-P", "-m", __name__, str(share), str(shares), *marks]
            with suppress(OSError):
                helper = subprocess.Popen(command, stdin=quiet, stdout=quiet, stderr=quiet)
                stack.callback(stack.enter_context(helper).kill)
        yield partial(_rehearse, marks, 0, shares)
    for mark in marks.values():
        with suppress(OSError):
            mark.parent.mkdir(exist_ok=True)
            mark.touch()


if __name__ == "__main__":
    gc.disable()
    _rehearse(sys.argv[3:], int(sys.argv[1]), int(sys.argv[2]))
    os._exit(0)
