"""A number that holds LANES draws at once, so that a kernel written for one draw compiles to SIMD.

Inside a kernel, `load(a, i, j)` reads `a[i, j, :]` of a C-ordered array whose last axis is LANES long.
The value takes + - * / with its like and with floats, and stays in registers until `store`.
"""

import operator
from typing import Any

from llvmlite import ir
from numba.core import cgutils, types
from numba.extending import intrinsic, lower_builtin, models, register_model, type_callable

from breakstudy.core.arrays import Floats, aligned_zeros

# Four AVX2 registers: enough independent sums to hide the latency of a fused multiply-add.
LANES = 16

_VECTOR = ir.VectorType(ir.DoubleType(), LANES)


class _Lanes(types.Type):
    def __init__(self) -> None:
        super().__init__(name=f"Lanes{LANES}")


@register_model(_Lanes)
class _LanesModel(models.PrimitiveModel):
    def __init__(self, manager: Any, kind: Any) -> None:
        super().__init__(manager, kind, _VECTOR)


_LANES = _Lanes()
# Numba's annotations do not describe how a kernel calls an intrinsic.
_intrinsic: Any = intrinsic


def _widen(context: Any, builder: Any, value: Any, kind: Any) -> Any:
    """Return the value as a vector, with a plain number repeated in every lane."""
    if kind == _LANES:
        return value
    number = context.cast(builder, value, kind, types.float64)
    first = builder.insert_element(_VECTOR(ir.Undefined), number, ir.IntType(32)(0))
    return builder.shuffle_vector(first, first, ir.VectorType(ir.IntType(32), LANES)(None))


def _vectors(context: Any, builder: Any, signature: Any, values: Any) -> list[Any]:
    return [_widen(context, builder, *own) for own in zip(values, signature.args, strict=True)]


def _address(context: Any, builder: Any, kinds: Any, array: Any, index: Any) -> Any:
    view = context.make_array(kinds[0])(context, builder, array)
    shape, offset = cgutils.unpack_tuple(builder, view.shape), context.get_constant(types.intp, 0)
    for length, at, kind in zip(shape, cgutils.unpack_tuple(builder, index), kinds[1], strict=False):
        offset = builder.add(builder.mul(offset, length), context.cast(builder, at, kind, types.intp))
    first = builder.gep(view.data, [builder.mul(offset, offset.type(LANES))])
    return builder.bitcast(first, _VECTOR.as_pointer())


def _indexes(array: Any, index: Any) -> bool:
    return bool(array.dtype == types.float64 and array.layout == "C" and array.ndim == len(index) + 1)


@_intrinsic
def load(typing: Any, array: Any, *index: Any) -> Any:
    """Return `array[*index, :]`."""

    def build(context: Any, builder: Any, signature: Any, values: Any) -> Any:
        return builder.load(_address(context, builder, signature.args, *values), align=8)

    return (_LANES(array, types.StarArgTuple.from_types(index)), build) if _indexes(array, index) else None


@_intrinsic
def store(typing: Any, value: Any, array: Any, *index: Any) -> Any:
    """Set `array[*index, :]`."""

    def build(context: Any, builder: Any, signature: Any, values: Any) -> Any:
        address = _address(context, builder, signature.args[1:], *values[1:])
        builder.store(_widen(context, builder, values[0], signature.args[0]), address, align=8)
        return context.get_dummy_value()

    signature = types.none(value, array, types.StarArgTuple.from_types(index))
    return (signature, build) if _indexes(array, index) else None


def _lane_by_lane(count: int, instruction: Any) -> Any:
    """Return a kernel function that applies `instruction(builder, *vectors)` to `count` arguments."""

    def build(context: Any, builder: Any, signature: Any, values: Any) -> Any:
        return instruction(builder, *_vectors(context, builder, signature, values))

    typers = {
        1: lambda typing, a: (_LANES(a), build),
        2: lambda typing, a, b: (_LANES(a, b), build),
        4: lambda typing, a, b, c, d: (_LANES(a, b, c, d), build),
    }
    return intrinsic(typers[count])


# spread(x) is x in every lane; if_above(a, b, c, d) is c where a > b, and d elsewhere.
spread = _lane_by_lane(1, lambda builder, a: a)
if_above = _lane_by_lane(4, lambda builder, a, b, c, d: builder.select(builder.fcmp_ordered(">", a, b), c, d))


def _define(symbols: tuple[Any, ...], name: str) -> None:
    """Give lanes an operator. An `overload` would compile a function for each pair of types."""

    def build(context: Any, builder: Any, signature: Any, values: Any) -> Any:
        return getattr(builder, name)(*_vectors(context, builder, signature, values), flags=("contract",))

    for symbol in symbols:
        type_callable(symbol)(lambda _: lambda a, b: _LANES if _LANES in (a, b) else None)
        for pair in ((_Lanes, _Lanes), (_Lanes, types.Number), (types.Number, _Lanes)):
            lower_builtin(symbol, *pair)(build)


_define((operator.add, operator.iadd), "fadd")
_define((operator.sub, operator.isub), "fsub")
_define((operator.mul,), "fmul")
_define((operator.truediv,), "fdiv")


def _call(builder: Any, name: str, result: Any, *values: Any, **options: Any) -> Any:
    kind = ir.FunctionType(result, [value.type for value in values])
    function = cgutils.get_or_insert_function(builder.module, kind, f"llvm.{name}.v{LANES}f64")
    return builder.call(function, values, **options)


sqrt = _lane_by_lane(1, lambda builder, a: _call(builder, "sqrt", _VECTOR, a))
fabs = _lane_by_lane(1, lambda builder, a: _call(builder, "fabs", _VECTOR, a))


@_intrinsic
def lane_sum(typing: Any, value: Any) -> Any:
    """Return the sum of the lanes."""

    def build(context: Any, builder: Any, signature: Any, values: Any) -> Any:
        zero = _VECTOR.element(0.0)
        return _call(builder, "vector.reduce.fadd", zero.type, zero, *values, fastmath=("reassoc",))

    return types.float64(_LANES), build


def _log(builder: Any, x: Any) -> Any:
    """Write x as 2^e m with m within a factor of root two of one, and sum the series of log m = 2 atanh s."""
    longs, shorts = (ir.VectorType(ir.IntType(bits), LANES) for bits in (64, 32))
    bits = builder.bitcast(x, longs)
    power = builder.ashr(builder.sub(bits, longs(0x3FE6A09E667F3BCD)), longs(52))
    m = builder.bitcast(builder.sub(bits, builder.shl(power, longs(52))), _VECTOR)
    s = builder.fdiv(builder.fsub(m, _VECTOR(1.0)), builder.fadd(m, _VECTOR(1.0)))

    def fused(a: Any, b: Any, c: Any) -> Any:
        return builder.fadd(builder.fmul(a, b, flags=("contract",)), c, flags=("contract",))

    square, series = builder.fmul(s, s), _VECTOR(2 / 19)
    for odd in range(17, 0, -2):
        series = fused(series, square, _VECTOR(2 / odd))
    exponent = builder.sitofp(builder.trunc(power, shorts), _VECTOR)
    return fused(exponent, _VECTOR(0.6931471805599453), builder.fmul(s, series))


# Of positive, normal numbers only. LLVM's own would call the C library once for each lane.
log = _lane_by_lane(1, _log)


@_intrinsic
def look_up(typing: Any, places: Any, table: Any, line: Any) -> Any:
    """Return `table[line, places]`, for whole `places`. Equal or consecutive ones take a single load."""

    def build(context: Any, builder: Any, signature: Any, values: Any) -> Any:
        view, short = context.make_array(table)(context, builder, values[1]), ir.IntType(32)
        start = builder.gep(view.data, [builder.mul(values[2], builder.extract_value(view.shape, 1))])
        at = builder.fptosi(values[0], ir.VectorType(short, LANES))
        steps = builder.sub(at, builder.shuffle_vector(at, at, at.type(None)))
        found = cgutils.alloca_once(builder, _VECTOR)

        def address(lane: int) -> Any:
            return builder.gep(start, [builder.extract_element(at, short(lane))])

        def apart(step: int) -> Any:
            wrong = builder.icmp_signed("!=", steps, at.type([step * lane for lane in range(LANES)]))
            return builder.if_else(cgutils.is_null(builder, builder.bitcast(wrong, ir.IntType(LANES))))

        with apart(0) as (equal, unequal):
            with equal:
                builder.store(_widen(context, builder, builder.load(address(0)), types.float64), found)
            with unequal, apart(1) as (consecutive, scattered):
                with consecutive:
                    builder.store(builder.load(builder.bitcast(address(0), found.type), align=8), found)
                with scattered:
                    vector = _VECTOR(ir.Undefined)
                    for lane in range(LANES):
                        vector = builder.insert_element(vector, builder.load(address(lane)), short(lane))
                    builder.store(vector, found)
        return builder.load(found)

    fits = table == types.float64[:, ::1]
    return (_LANES(places, table, types.intp), build) if fits else None


def lane_zeros(*shape: int) -> Floats:
    """Return aligned zeros of shape (*shape, LANES)."""
    return aligned_zeros(*shape, LANES)


def in_lanes(values: Floats) -> Floats:
    """Return (..., n) values as (..., batches, LANES), with zeros after the last."""
    *shape, count = values.shape
    padded = lane_zeros(*shape, -(-count // LANES))
    padded.reshape(*shape, -1)[..., :count] = values
    return padded
