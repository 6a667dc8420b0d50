"""The decorator for compiled kernels, and the cache of their machine code."""

import hashlib
import pickle
import secrets
import sys
from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import Any, TypeVar, cast, overload

import llvmlite
import numba
import numpy as np
from numba.core.serialize import dumps

from breakstudy.core.sources import code_hash, writable_cache

F = TypeVar("F", bound=Callable[..., Any])

# What lets a sum vectorise, without the assumption that no value is NaN or infinite.
REORDER = {"reassoc", "contract", "nsz", "arcp"}


@cache
def _cache_root() -> Path:
    return writable_cache("kernels")


@dataclass(frozen=True)
class _MachineCode:
    """Stands in for numba's index and numbered files, with one sealed file for each compilation.

    Two processes that compile at once can give one of numba's numbers to different argument types or
    processors, after which each runs the other's code. Here a file is named by all that it was made for.
    """

    folder: Path
    kernel: str

    def _path(self, key: Any) -> Path:
        software = (sys.implementation.cache_tag, numba.__version__, llvmlite.__version__, np.__version__)
        return (
            self.folder
            / f"{self.kernel}-{hashlib.sha256(repr((key, software)).encode()).hexdigest()[:32]}.nbc"
        )

    def load(self, key: Any) -> Any:
        """Return None, and so have the kernel compiled again, if its file is missing or damaged."""
        with suppress(OSError):
            raw = self._path(key).read_bytes()
            if hashlib.sha256(raw[32:]).digest() == raw[:32]:
                made_for, code = pickle.loads(raw[32:])
                return code if made_for == key else None
        return None

    def save(self, key: Any, code: Any) -> None:
        raw, temporary = dumps((key, code)), self.folder / f"{secrets.token_hex(8)}.tmp"
        try:
            temporary.write_bytes(hashlib.sha256(raw).digest() + raw)
            temporary.replace(self._path(key))
        except OSError:  # A full disk costs only the time to compile again.
            with suppress(OSError):
                temporary.unlink()

    def flush(self) -> None:
        """Numba's `recompile` calls this. A file is never out of date, so none has to go."""


@overload
def kernel(function: F, /) -> F: ...
@overload
def kernel(**options: Any) -> Callable[[F], F]: ...
def kernel(function: Any = None, /, **options: Any) -> Any:
    """Compile with numba: no GIL, IEEE division, machine code cached on disk.

    Numba's own cache misses an edit to a kernel that is called from another file. So each module's
    machine code lives in a folder named by the hash of all the source that the module imports.
    """

    def compile_lazily(plain: F) -> F:
        # No kernel is passed as a C callback, and leaving out that wrapper shortens compilation.
        usual: dict[str, Any] = {"nogil": True, "error_model": "numpy", "no_cfunc_wrapper": True}
        compiler = numba.njit(cache=True, **usual | options)
        config: Any = numba.config
        folder = _cache_root() / code_hash(plain.__module__)[:20]
        before, config.CACHE_DIR = config.CACHE_DIR, str(folder)
        try:
            compiled: Any = compiler(plain)
        finally:
            config.CACHE_DIR = before
        if not config.DISABLE_JIT:
            compiled._cache._cache_file = _MachineCode(
                folder, f"{plain.__name__}-{plain.__code__.co_firstlineno}"
            )
        return cast(F, compiled)

    return compile_lazily if function is None else compile_lazily(function)
