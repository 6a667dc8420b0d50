"""Johansen's (1991) reduced-rank regression, on many moment matrices at once."""

import numpy as np

from breakstudy.core.arrays import Floats
from breakstudy.methods.shared.lane_algebra import (
    copy_lanes,
    diagonalise,
    eliminate,
    multiply,
    substitute,
    whiten,
)
from breakstudy.methods.shared.lanes import LANES, lane_zeros, load, spread, sqrt, store
from breakstudy.methods.shared.linalg import lane_kernel


def reduced_rank(moments: Floats, series: int, levels: int, rank: int) -> tuple[Floats, Floats, Floats]:
    """Regress the first p `series` of `moments` (D, D, problems) on the next q `levels`, at a given rank.

    Reads the lower triangles, and partials any further variables out. Returns the cointegrating vectors
    (p, q, problems), strongest first and of arbitrary length; the inverse of the residual cross-products
    (p, p, problems); and the log determinant of those cross-products (problems,).
    """
    size, _, problems = moments.shape
    vectors, precision = np.empty((series, levels, problems)), np.empty((series, series, problems))
    factors, squares = np.empty((series, problems)), lane_zeros(4, series, series)
    work = lane_zeros(size, size), lane_zeros(size), lane_zeros(series, series + levels), squares
    regress(np.ascontiguousarray(moments), rank, *work, vectors, precision, factors)
    with np.errstate(divide="ignore", invalid="ignore"):
        return vectors, precision, np.log(factors).sum(axis=0)


@lane_kernel
def regress(
    moments: Floats,
    rank: int,
    whole: Floats,
    inverse: Floats,
    solved: Floats,
    squares: Floats,
    vectors: Floats,
    precision: Floats,
    factors: Floats,
) -> None:
    """Fill `vectors`, `precision` and the determinant's `factors`. The arrays before them are scratch."""
    series, kept, problems = solved.shape[0], solved.shape[1], moments.shape[2]
    total, explained, rows, product = squares[0], squares[1], squares[2], squares[3]
    for first in range(0, problems, LANES):
        count = min(LANES, problems - first)
        for i in range(len(whole)):
            for j in range(i + 1):
                copy_lanes(moments[i, j, first:], whole[i, j], count)
        eliminate(whole, inverse, len(whole), kept)
        for i in range(series):
            for j in range(i + 1):
                store(load(whole, i, j), total, i, j)
        eliminate(whole, inverse, kept, series)
        for i in range(series):
            for j in range(i + 1):
                entry = load(total, i, j) - load(whole, i, j)
                store(entry, explained, i, j)
                store(entry, explained, j, i)
        whiten(total, inverse, rows)
        multiply(rows, explained, product)
        multiply(product, rows, explained)
        diagonalise(explained, rows)
        for i in range(series):
            left = 1.0 - load(explained, i, i) if i < rank else spread(1.0)
            store(left / load(inverse, i), inverse, i)
            copy_lanes(inverse[i], factors[i, first:], count)
            scale = 1.0 / sqrt(left)
            for j in range(series):
                store(load(rows, i, j), solved, i, j)
                store(load(rows, i, j) * scale, product, j, i)
        substitute(whole, solved, kept, series)
        multiply(product, product, total)
        for i in range(series):
            for j in range(series):
                copy_lanes(total[i, j], precision[i, j, first:], count)
            for j in range(kept - series):
                copy_lanes(solved[i, series + j], vectors[i, j, first:], count)
