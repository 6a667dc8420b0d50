"""Cholesky kernels for small symmetric matrices. They work in place and allocate nothing.

Each uses the leading n x n block of its C-contiguous arguments, so one workspace serves any size.
"""

import math

from breakstudy.core.arrays import Floats
from breakstudy.core.jit import kernel

# A pivot below this share of its diagonal entry is rounding error. The test ignores the columns' units.
SINGULAR = 1e-13


@kernel
def cholesky(a: Floats, n: int) -> int:
    """Overwrite the lower triangle of `a` with L, where a = LL', and return the rank.

    Only the lower triangle is read. A column that depends on earlier ones (or holds NaN) becomes zero in L,
    and the functions below leave it out: they then act as a generalised inverse. Check `rank == n` where
    that is not wanted.
    """
    rank = 0
    for j in range(n):
        pivot = a[j, j]
        for k in range(j):
            pivot -= a[j, k] * a[j, k]
        if pivot > SINGULAR * abs(a[j, j]):
            rank += 1
            a[j, j] = math.sqrt(pivot)
            inverse = 1.0 / a[j, j]
            for i in range(j + 1, n):
                total = a[i, j]
                for k in range(j):
                    total -= a[i, k] * a[j, k]
                a[i, j] = total * inverse
        else:
            for i in range(j, n):
                a[i, j] = 0.0
    return rank


@kernel
def forward_solve(factor: Floats, b: Floats, n: int) -> float:
    """Overwrite the vector `b` with inv(L) b and return the quadratic form b' inv(a) b."""
    form = 0.0
    for i in range(n):
        total = b[i]
        for k in range(i):
            total -= factor[i, k] * b[k]
        b[i] = total / factor[i, i] if factor[i, i] > 0.0 else 0.0
        form += b[i] * b[i]
    return form


@kernel
def back_solve(factor: Floats, b: Floats, n: int) -> None:
    """Overwrite the vector `b` with inv(L') b."""
    for i in range(n - 1, -1, -1):
        total = b[i]
        for k in range(i + 1, n):
            total -= factor[k, i] * b[k]
        b[i] = total / factor[i, i] if factor[i, i] > 0.0 else 0.0


@kernel
def cholesky_solve(factor: Floats, b: Floats, n: int) -> float:
    """Overwrite the vector `b` with inv(a) b and return the quadratic form b' inv(a) b."""
    form = forward_solve(factor, b, n)
    back_solve(factor, b, n)
    return form


@kernel
def cholesky_inverse(factor: Floats, out: Floats, n: int) -> None:
    """Write inv(a), both triangles, to `out`, which must not be `factor`."""
    for j in range(n):
        for i in range(n):
            out[j, i] = 1.0 if i == j else 0.0
        cholesky_solve(factor, out[j], n)
    for j in range(n):
        for i in range(j):
            out[i, j] = out[j, i]


@kernel
def log_determinant(factor: Floats, n: int) -> float:
    """Return log det(a), which is minus infinity where `a` is singular."""
    total = 0.0
    for i in range(n):
        total += math.log(factor[i, i]) if factor[i, i] > 0.0 else -math.inf
    return 2.0 * total
