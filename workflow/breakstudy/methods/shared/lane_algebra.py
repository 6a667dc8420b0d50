"""Linear algebra on LANES small matrices at once. Shapes leave out the last axis, which is the lanes."""

from breakstudy.core.arrays import Floats
from breakstudy.core.jit import kernel, typed
from breakstudy.methods.shared.lanes import LANES, fabs, if_above, lane_sum, load, spread, sqrt, store
from breakstudy.methods.shared.linalg import COLLINEAR, lane_kernel

MAX_SWEEPS = 30


@kernel(_nrt=False, forceinline=True)
def copy_lanes(source: Floats, destination: Floats, count: int) -> None:
    """Copy the first `count` entries of a vector, at most LANES."""
    if count == LANES:
        store(load(source), destination)
    else:
        for lane in range(count):
            destination[lane] = source[lane]


@lane_kernel
def eliminate(matrix: Floats, inverse: Floats, size: int, keep: int) -> None:
    """Partial variables keep..size-1 out of a symmetric matrix, as `linalg.eliminate` does."""
    for k in range(keep, size):
        store(fabs(COLLINEAR * load(matrix, k, k)), inverse, k)
    for k in range(size - 1, keep - 1, -1):
        pivot = load(matrix, k, k)
        reciprocal = if_above(pivot, load(inverse, k), 1.0 / pivot, 0.0)
        store(reciprocal, inverse, k)
        for j in range(k):
            multiplier = load(matrix, k, j) * reciprocal
            for i in range(j, k):
                store(load(matrix, i, j) - multiplier * load(matrix, k, i), matrix, i, j)
            store(multiplier, matrix, k, j)


@lane_kernel
def substitute(matrix: Floats, values: Floats, size: int, keep: int) -> None:
    """After `eliminate`, set entries keep..size-1 of each row of `values` to minimise the quadratic form."""
    for vector in range(len(values)):
        for k in range(keep, size):
            total = spread(0.0)
            for i in range(k):
                total -= load(matrix, k, i) * load(values, vector, i)
            store(total, values, vector, k)


@lane_kernel
def multiply(left: Floats, right: Floats, out: Floats) -> None:
    """Set out[i, j] to the sum of left[i, k] x right[j, k] over the columns k of `left`."""
    for i in range(out.shape[0]):
        for j in range(out.shape[1]):
            total = spread(0.0)
            for k in range(left.shape[1]):
                total += load(left, i, k) * load(right, j, k)
            store(total, out, i, j)


@lane_kernel
def whiten(matrix: Floats, inverse: Floats, rows: Floats) -> None:
    """Fill `rows` (p, p) so that rows x matrix x rows' is the identity; `matrix` is factorised."""
    size = len(rows)
    eliminate(matrix, inverse, size, typed(0))
    for i in range(size):
        for k in range(size):
            total = sqrt(load(inverse, i)) if k == i else spread(0.0)
            for j in range(i, k):
                total -= load(matrix, k, j) * load(rows, i, j)
            store(total, rows, i, k)


@lane_kernel
def diagonalise(matrix: Floats, rows: Floats) -> None:
    """Rotate a symmetric matrix (p, p) with entries of order one to diagonal form, largest first.

    This is Jacobi's method. Each rotation is applied to `rows` too.
    """
    size = len(matrix)
    for _ in range(MAX_SWEEPS):
        for i in range(size):
            for j in range(i + 1, size):
                half, cross = 0.5 * (load(matrix, i, i) - load(matrix, j, j)), load(matrix, j, i)
                long = fabs(half) + sqrt(half * half + cross * cross) + 1e-150
                scale = 1.0 / sqrt(long * long + cross * cross)
                cos, sin = scale * if_above(0.0, half, cross, long), scale * if_above(0.0, half, long, cross)
                for k in range(size):
                    a, b = load(matrix, i, k), load(matrix, j, k)
                    store(cos * a + sin * b, matrix, i, k)
                    store(cos * b - sin * a, matrix, j, k)
                    a, b = load(rows, i, k), load(rows, j, k)
                    store(cos * a + sin * b, rows, i, k)
                    store(cos * b - sin * a, rows, j, k)
                for k in range(size):
                    a, b = load(matrix, k, i), load(matrix, k, j)
                    store(cos * a + sin * b, matrix, k, i)
                    store(cos * b - sin * a, matrix, k, j)
        unfinished = spread(0.0)
        for i in range(size):
            for j in range(i):
                unfinished = if_above(fabs(load(matrix, i, j)), 1e-14, 1.0, unfinished)
                unfinished = if_above(load(matrix, i, i) - load(matrix, j, j), 1e-14, 1.0, unfinished)
        if lane_sum(unfinished) == 0.0:
            return
