"""What LLVM does to a kernel: one round of optimisation, once all that it calls is linked in.

Numba optimises a function and writes its machine code again for each level of callers above it, which would
be a third of a first run. Only a kernel that Python calls is ever run, so only that one needs either.
"""

import importlib
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

import llvmlite.binding as llvm
from numba.core.codegen import JITCodeLibrary

# How numba's name for the wrapper that Python calls begins.
_WRAPPER = "_ZN7cpython"


def _defined(module: Any) -> list[Any]:
    return [function for function in module.functions if not function.is_declaration]


class _Library(JITCodeLibrary):
    def _builder(self) -> Any:
        tuning = llvm.create_pipeline_tuning_options(speed_level=3)
        tuning.loop_vectorization, tuning.slp_vectorization, tuning.loop_unrolling = True, False, False
        return llvm.create_pass_builder(self._codegen._tm, tuning)

    def _optimize_functions(self, module: Any) -> None:
        """Put variables in registers, and drop the counts of references that cancel, which stop SIMD."""
        module.data_layout = self._codegen._data_layout
        for function in _defined(module):
            passes = llvm.create_new_function_pass_manager()
            passes.add_sroa_pass()
            passes.add_instruction_combine_pass()
            passes.add_simplify_cfg_pass()
            passes.add_refprune_pass()
            passes.run(function, self._builder())

    def _optimize_final_module(self) -> None:
        functions = _defined(self._final_module)
        if wrapper := next((own.name for own in functions if own.name.startswith(_WRAPPER)), None):
            builder = self._builder()
            passes = builder.getModulePassManager()
            passes.add_refprune_pass()
            passes.run(self._final_module, builder)
            # Nothing links it, but numba reads every name in the copy that it stores for linking.
            self._shared_module = llvm.parse_assembly(f'define void @"{wrapper}"() {{ ret void }}')
            return
        for function in functions:
            if function.linkage == llvm.Linkage.external:
                function.linkage = "linkonce_odr"
        self._shared_module = self._final_module.clone()  # The copy that callers link.
        for function in functions:
            function.linkage = "available_externally"  # No machine code is written for these.


def _load_compiler(context: Any) -> None:
    """Numba would import all of SciPy's linear algebra to learn that it is installed, as it always is."""
    linalg: Any = importlib.import_module("numba.np.linalg")
    usual, linalg.ensure_blas = linalg.ensure_blas, lambda: None
    try:
        importlib.import_module("numba.np.arraymath")
    finally:
        linalg.ensure_blas = usual
    context.refresh()


@contextmanager
def optimising_once(context: Any) -> Iterator[None]:
    """Compile in this way for as long as the caller holds numba's lock, so other code is not affected."""
    _load_compiler(context)  # The first call compiles numba's own runtime, which does need machine code.
    codegen = context.codegen()
    usual, codegen._library_class = codegen._library_class, _Library
    try:
        yield
    finally:
        codegen._library_class = usual
