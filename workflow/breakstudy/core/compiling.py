"""Compiling on more than one core, and telling the user of it. This module loads no compiler."""

import importlib
import subprocess
import sys
from collections.abc import Callable, Iterable, Iterator
from contextlib import ExitStack, contextmanager, suppress
from functools import cache
from pathlib import Path

from breakstudy.core.sources import PACKAGE, code_hash, writable_cache

LISTENERS: list[Callable[[bool], None]] = []
"""Each is called with True before a kernel is compiled, and with False after."""


@cache
def _cache_root() -> Path:
    return writable_cache("kernels")


def code_folder(module: str) -> Path:
    """Return the folder of a module's machine code, which is named by all the source that it imports."""
    return _cache_root() / code_hash(module)[:20]


def _rehearsed(module: str) -> Path:
    return code_folder(module) / "rehearsed"


def _mark(modules: Iterable[str]) -> None:
    for module in modules:
        with suppress(OSError):
            code_folder(module).mkdir(exist_ok=True)
            _rehearsed(module).touch()


@contextmanager
def rehearsing(families: Iterable[str], cores: int) -> Iterator[None]:
    """Have a second process compile kernels that this one will need, if there is a core for it.

    A family of methods may have a `rehearsal.py`, whose `rehearse` calls some of its kernels on a few made-up
    rows. A process compiles one kernel at a time, and each kernel falls to the one that comes to it first.
    """
    found = (name for name in families if (PACKAGE / "methods" / name / "rehearsal.py").is_file())
    modules = [f"breakstudy.methods.{name}.rehearsal" for name in found] if cores > 1 else []
    with ExitStack() as stack:
        if modules := [module for module in modules if not _rehearsed(module).exists()]:
            command, quiet = [sys.executable, "-P", "-m", __name__, *modules], subprocess.DEVNULL
            with suppress(OSError):
                helper = stack.enter_context(
                    subprocess.Popen(command, stdin=quiet, stdout=quiet, stderr=quiet)
                )
                stack.callback(helper.kill)
        yield
        _mark(modules)  # With the kernels already there, a short run ends before the second process does.


if __name__ == "__main__":
    for name in sys.argv[1:]:
        importlib.import_module(name).rehearse()
        _mark([name])
