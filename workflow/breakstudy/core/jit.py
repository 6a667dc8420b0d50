"""The decorator for compiled kernels."""

import os
import tempfile
from collections.abc import Callable
from functools import cache
from pathlib import Path
from typing import Any, TypeVar, cast, overload

import numba

from breakstudy.core.sources import code_hash, user_cache

F = TypeVar("F", bound=Callable[..., Any])

# What lets a sum vectorise, without the assumption that no value is NaN or infinite.
REORDER = {"reassoc", "contract", "nsz", "arcp"}


@cache
def _cache_root() -> Path:
    folder = user_cache() / "kernels"
    try:
        folder.mkdir(parents=True, exist_ok=True)
    except OSError:
        return Path(tempfile.mkdtemp(prefix="breakstudy-"))
    return folder if os.access(folder, os.W_OK) else Path(tempfile.mkdtemp(prefix="breakstudy-"))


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
        before = config.CACHE_DIR
        config.CACHE_DIR = str(_cache_root() / code_hash(plain.__module__)[:20])
        try:
            return cast(F, compiler(plain))
        finally:
            config.CACHE_DIR = before

    return compile_lazily if function is None else compile_lazily(function)
