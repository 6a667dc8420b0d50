"""The decorator for compiled kernels, and the cache of their machine code."""

import hashlib
import pickle
import secrets
import sys
import time
from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager, suppress
from functools import cache, cached_property
from pathlib import Path
from typing import Any, TypeVar, cast, overload

import llvmlite.binding
import numba
import numpy as np
from numba.core.compiler import CompileResult
from numba.core.compiler_lock import global_compiler_lock
from numba.core.registry import CPUDispatcher
from numba.core.runtime._nrt_python import c_helpers
from numba.core.serialize import dumps

from breakstudy.core import compiling
from breakstudy.core.frozen import frozen
from breakstudy.core.garbage import seldom_collecting
from breakstudy.core.lowering import KernelCompiler, remembering_operators
from breakstudy.core.optimising import optimising_once
from breakstudy.core.sources import code_hash

F = TypeVar("F", bound=Callable[..., Any])

# What lets a sum vectorise, without the assumption that no value is NaN or infinite.
REORDER = {"reassoc", "contract", "nsz", "arcp"}
# Numba compiles a kernel afresh for each literal integer passed to it, unless it is wrapped in this.
typed: Any = np.int64
# Seconds for which to wait while another process compiles the same kernel. It may have been suspended.
_PATIENCE = 60


@cache
def _link_runtime() -> None:
    """Name the C half of numba's runtime. Numba would also compile the other, which each kernel has in it."""
    for name, address in c_helpers.items():
        llvmlite.binding.add_symbol(name if name.startswith("_") else f"NRT_{name}", address)


@frozen
class _MachineCode:
    """Stands in for numba's cache, with one sealed file for each compilation.

    Two processes that compile at once can give one of numba's file numbers to different argument types or
    processors, after which each runs the other's code. Here a file is named by all that it was made for.
    Numba's cache also loads the whole compiler before it reads a file, which takes half a second.
    """

    module: str
    kernel: str

    @property
    def cache_path(self) -> Path:
        return compiling.code_folder(self.module)

    def path(self, types: Any, context: Any) -> Path:
        software = (sys.implementation.cache_tag, numba.__version__, llvmlite.__version__, np.__version__)
        made_for = repr((types, context.codegen().magic_tuple(), software))
        return self.cache_path / f"{self.kernel}-{hashlib.sha256(made_for.encode()).hexdigest()[:32]}.nbc"

    def load_overload(self, types: Any, context: Any) -> Any:
        """Return None, and so have the kernel compiled again, if its file is missing or damaged."""
        try:
            raw = self.path(types, context).read_bytes()
        except OSError:
            return None
        if hashlib.sha256(raw[32:]).digest() != raw[:32]:
            return None
        made_for, code = pickle.loads(raw[32:])
        _link_runtime()
        return CompileResult._rebuild(context, *code) if made_for == types else None

    def save_overload(self, types: Any, result: Any) -> None:
        if result.library.has_dynamic_globals:
            return
        # The last part holds the callees' Python objects. Kernels use none, and it would import numba's own.
        code = (*result._reduce()[:-1], ())
        raw, temporary = dumps((types, code)), self.cache_path / f"{secrets.token_hex(8)}.tmp"
        try:
            self.cache_path.mkdir(exist_ok=True)
            temporary.write_bytes(hashlib.sha256(raw).digest() + raw)
            temporary.replace(self.path(types, result.target_context))
        except OSError:  # A full disk costs only the time to compile again.
            with suppress(OSError):
                temporary.unlink()

    def flush(self) -> None:
        """Numba's `recompile` calls this. A file is never out of date, so none has to go."""


@contextmanager
def _compiling(file: Path) -> Iterator[None]:
    """Keep other processes from compiling the same kernel meanwhile. They wait, and then find its file."""
    with ExitStack() as stack:
        for listener in compiling.LISTENERS:
            listener(True)
            stack.callback(listener, False)
        with suppress(ImportError, OSError):
            import fcntl  # Not on Windows.

            file.parent.mkdir(exist_ok=True)
            lock = stack.enter_context(file.with_suffix(".lock").open("w"))
            for _ in range(20 * _PATIENCE):
                with suppress(BlockingIOError):
                    fcntl.flock(lock, fcntl.LOCK_EX | fcntl.LOCK_NB)
                    break
                time.sleep(0.05)
        with seldom_collecting():
            yield


class _Kernel(CPUDispatcher):
    """A kernel as Python calls it."""

    options: dict[str, Any]
    _cache: _MachineCode

    @cached_property
    def inner(self) -> Any:
        """The kernel as others call it, which needs no wrapper for Python."""
        inner: Any = numba.njit(**self.options | {"no_cpython_wrapper": True})(self.py_func)
        inner._cache = _MachineCode(self._cache.module, f"{self._cache.kernel}-inner")
        return inner

    @property
    def _numba_type_(self) -> Any:
        return self.inner._numba_type_

    def compile(self, sig: Any) -> Any:
        with global_compiler_lock, ExitStack() as stack:
            if not (file := self._cache.path(sig, self.targetctx)).exists():
                stack.enter_context(_compiling(file))
                stack.enter_context(optimising_once(self.targetctx))
                stack.enter_context(remembering_operators(self.typingctx))
            return super().compile(sig)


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
        usual |= {"pipeline_class": KernelCompiler, **options}
        outer: Any = numba.njit(**usual)(plain)
        if outer is not plain:  # NUMBA_DISABLE_JIT leaves it as it is.
            name = f"{plain.__name__}-{plain.__code__.co_firstlineno}"
            code_hash(plain.__module__)  # Now, since the source may be edited before the first call.
            outer.__class__, outer.options = _Kernel, usual
            outer._cache = _MachineCode(plain.__module__, name)
        return cast(F, outer)

    return compile_lazily if function is None else compile_lazily(function)
