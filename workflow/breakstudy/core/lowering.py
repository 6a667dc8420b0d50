"""How numba turns a kernel into LLVM's code: with fewer passes, and little code for an array's entry.

Kernels are loops over numbers. They define no closure, and each of their variables keeps one type.
"""

from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from numba.core import cgutils, types
from numba.core.compiler import Compiler
from numba.core.compiler_machinery import register_pass
from numba.core.lowering import Lower
from numba.core.typed_passes import NativeLowering

_NEEDLESS = {"InlineClosureLikes", "NopythonRewrites", "ReconstructSSA"}
_SIGNATURES: dict[Any, Any] = {}


class _Lower(Lower):
    """Numba indexes by a general route, which also serves slices and writes far more code."""

    def _address(self, array: Any, index: Any) -> Any:
        """Return where a number lies in a C-ordered array, or None for any other use of brackets."""
        kind, indices, builder = self.typeof(array.name), self.typeof(index.name), self.builder
        kinds, checked = getattr(indices, "types", (indices,)), self.context.enable_boundscheck
        if checked or type(kind) is not types.Array or kind.layout != "C" or not kind.aligned:
            return None
        whole = len(kinds) == kind.ndim and all(isinstance(own, types.Integer) for own in kinds)
        if not (whole and isinstance(kind.dtype, types.Number)):
            return None
        model, view, at = self.context.data_model_manager[kind], *map(self.loadvar, (array.name, index.name))
        places = cgutils.unpack_tuple(builder, at) if isinstance(indices, types.BaseTuple) else [at]
        shape, offset = model.get(builder, view, "shape"), cgutils.intp_t(0)
        for axis, (own, value) in enumerate(zip(kinds, places, strict=True)):
            place = self.context.cast(builder, value, own, types.intp)
            length = builder.extract_value(shape, axis)
            if own.signed:
                from_end = builder.icmp_signed("<", place, place.type(0))
                place = builder.add(place, builder.select(from_end, length, place.type(0)))
            offset = builder.add(builder.mul(offset, length), place) if axis else place
        return builder.gep(model.get(builder, view, "data"), [offset])

    def lower_getitem(self, resty: Any, expr: Any, value: Any, index: Any, signature: Any) -> Any:
        if (address := self._address(value, index)) is None:
            return super().lower_getitem(resty, expr, value, index, signature)
        return self.context.cast(self.builder, self.builder.load(address), signature.return_type, resty)

    def lower_setitem(self, target_var: Any, index_var: Any, value_var: Any, signature: Any) -> Any:
        if (address := self._address(target_var, index_var)) is None:
            return super().lower_setitem(target_var, index_var, value_var, signature)
        kinds = self.typeof(value_var.name), self.typeof(target_var.name).dtype
        return self.builder.store(
            self.context.cast(self.builder, self.loadvar(value_var.name), *kinds), address
        )


@register_pass(mutates_CFG=True, analysis_only=False)
class _Lowering(NativeLowering):
    _name = "breakstudy_lowering"
    lowering_class = _Lower


class KernelCompiler(Compiler):
    def define_pipelines(self) -> Any:
        (pipeline,) = super().define_pipelines()
        kept = (own for own in pipeline.passes if own[0].__name__ not in _NEEDLESS)
        pipeline.passes = [(_Lowering if step is NativeLowering else step, name) for step, name in kept]
        pipeline.finalize()
        return [pipeline]


@contextmanager
def remembering_operators(typing: Any) -> Iterator[None]:
    """Work out the type of each operator's result once. Numba tries all that it knows at every use."""
    usual = typing.resolve_function_type

    def resolve(function: Any, args: Any, kws: Any) -> Any:
        if getattr(getattr(function, "typing_key", function), "__module__", "") != "_operator":
            return usual(function, args, kws)
        if (key := (function, *args)) not in _SIGNATURES:
            _SIGNATURES[key] = usual(function, args, kws)
        return _SIGNATURES[key]

    typing.resolve_function_type = resolve
    try:
        yield
    finally:
        typing.resolve_function_type = usual
