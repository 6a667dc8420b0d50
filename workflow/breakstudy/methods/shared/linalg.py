"""Linear algebra on many small matrices at once.

The last axis of every array runs over independent problems, the lanes, and is the innermost loop, so the
compiler packs it into vector instructions. Only the first `n` lanes are touched.
"""

import math

from breakstudy.core.arrays import Floats
from breakstudy.core.jit import kernel

FUSED = {"contract"}
# For kernels that allocate nothing: their many calls then count no references.
lane_kernel = kernel(fastmath=FUSED, _nrt=False)

# A pivot that has shrunk by this factor is rounding error: its variable is collinear, and is left out.
COLLINEAR = 1e-14
MAX_SWEEPS = 30


@lane_kernel
def eliminate(matrix: Floats, inverse: Floats, size: int, keep: int, n: int) -> None:
    """Partial variables keep..size-1 out of symmetric matrices, the last first (a Cholesky factorisation).

    Works in place on the lower triangle of `matrix` (>= size, >= size, lanes). Row k is left holding the
    multipliers of variable k, and `inverse` (>= size, lanes) the reciprocal of its pivot.
    """
    for k in range(keep, size):
        for lane in range(n):
            inverse[k, lane] = COLLINEAR * matrix[k, k, lane]
    for k in range(size - 1, keep - 1, -1):
        for lane in range(n):
            pivot = matrix[k, k, lane]
            inverse[k, lane] = 1.0 / pivot if pivot > abs(inverse[k, lane]) else 0.0
        for j in range(k):
            for i in range(j + 1, k):
                for lane in range(n):
                    matrix[i, j, lane] -= matrix[k, j, lane] * inverse[k, lane] * matrix[k, i, lane]
            for lane in range(n):
                multiplier = matrix[k, j, lane] * inverse[k, lane]
                matrix[j, j, lane] -= multiplier * matrix[k, j, lane]
                matrix[k, j, lane] = multiplier


@lane_kernel
def substitute(matrix: Floats, values: Floats, size: int, keep: int, n: int) -> None:
    """Back-substitute after `eliminate` in each vector of `values` (vectors, >= size, lanes).

    Entries from `keep` on that start at zero end as those that minimise the quadratic form.
    """
    for vector in range(values.shape[0]):
        for k in range(keep, size):
            for i in range(k):
                for lane in range(n):
                    values[vector, k, lane] -= matrix[k, i, lane] * values[vector, i, lane]


@lane_kernel
def multiply(left: Floats, right: Floats, out: Floats, inner: int, n: int) -> None:
    """Set out[i, j] to the sum over k < inner of left[i, k] x right[j, k], for all of `out`."""
    for i in range(out.shape[0]):
        for j in range(out.shape[1]):
            for lane in range(n):
                out[i, j, lane] = left[i, 0, lane] * right[j, 0, lane]
            for k in range(1, inner):
                for lane in range(n):
                    out[i, j, lane] += left[i, k, lane] * right[j, k, lane]


@lane_kernel
def whiten(matrix: Floats, inverse: Floats, rows: Floats, n: int) -> None:
    """Fill `rows` (p, p, lanes) so that rows x matrix x rows' is the identity; `matrix` is factorised."""
    size = len(rows)
    none = size - size  # A literal zero would compile the callees twice.
    eliminate(matrix, inverse, size, none, n)
    for i in range(size):
        for j in range(size):
            for lane in range(n):
                rows[i, j, lane] = 0.0
        for lane in range(n):
            rows[i, i, lane] = math.sqrt(inverse[i, lane])
    substitute(matrix, rows, size, none, n)


@lane_kernel
def diagonalise(matrix: Floats, rows: Floats, turn: Floats, n: int) -> None:
    """Rotate symmetric matrices (p, p, lanes) with entries of order one to diagonal form, largest first.

    This is Jacobi's method. Each rotation is applied to `rows` too; `turn` (2, lanes) is scratch.
    """
    size = matrix.shape[0]
    for _ in range(MAX_SWEEPS):
        for i in range(size):
            for j in range(i + 1, size):
                for lane in range(n):
                    half, cross = 0.5 * (matrix[i, i, lane] - matrix[j, j, lane]), matrix[j, i, lane]
                    long = abs(half) + math.sqrt(half * half + cross * cross) + 1e-150
                    scale = 1.0 / math.sqrt(long * long + cross * cross)
                    turn[0, lane] = scale * (long if half >= 0 else cross)
                    turn[1, lane] = scale * (cross if half >= 0 else long)
                for k in range(size):
                    for lane in range(n):
                        a, b = matrix[i, k, lane], matrix[j, k, lane]
                        matrix[i, k, lane] = turn[0, lane] * a + turn[1, lane] * b
                        matrix[j, k, lane] = turn[0, lane] * b - turn[1, lane] * a
                    for lane in range(n):
                        a, b = rows[i, k, lane], rows[j, k, lane]
                        rows[i, k, lane] = turn[0, lane] * a + turn[1, lane] * b
                        rows[j, k, lane] = turn[0, lane] * b - turn[1, lane] * a
                for k in range(size):
                    for lane in range(n):
                        a, b = matrix[k, i, lane], matrix[k, j, lane]
                        matrix[k, i, lane] = turn[0, lane] * a + turn[1, lane] * b
                        matrix[k, j, lane] = turn[0, lane] * b - turn[1, lane] * a
        unfinished = 0
        for i in range(size):
            for j in range(i):
                for lane in range(n):
                    disorder = matrix[i, i, lane] - matrix[j, j, lane]
                    unfinished += (abs(matrix[i, j, lane]) > 1e-14) | (disorder > 1e-14)
        if not unfinished:
            return
