"""Linear algebra on many small matrices at once.

The last axis of every array runs over independent problems, the lanes, and is the innermost loop, so the
compiler packs it into vector instructions. Only the first `n` lanes are touched.
"""

from breakstudy.core.arrays import Floats
from breakstudy.core.jit import kernel

FUSED = {"contract"}
# For kernels that allocate nothing: their many calls then count no references.
lane_kernel = kernel(fastmath=FUSED, _nrt=False)

# A pivot that has shrunk by this factor is rounding error: its variable is collinear, and is left out.
COLLINEAR = 1e-14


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
