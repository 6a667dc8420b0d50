"""Johansen's (1991) reduced-rank regression, on many moment matrices at once."""

import math

import numpy as np

from breakstudy.core.arrays import Floats
from breakstudy.core.jit import kernel
from breakstudy.methods.shared.linalg import FUSED, diagonalise, eliminate, multiply, substitute, whiten

LANES = 128


@kernel(fastmath=FUSED)
def reduced_rank(moments: Floats, rank: int, vectors: Floats, precision: Floats, log_det: Floats) -> None:
    """Regress the first p variables of `moments` (p + q, p + q, problems) on the rest, at a given rank.

    Reads the lower triangles. Fills `vectors` (p, q, problems) with the cointegrating vectors, strongest
    first and of arbitrary length; `precision` (p, p, problems) with the inverse of the residual
    cross-products; and `log_det` (problems,) with the log determinant of those cross-products.
    """
    size, series = moments.shape[0], precision.shape[0]
    whole, inverse = np.empty((size, size, LANES)), np.empty((size, LANES))
    total, explained = np.empty((series, series, LANES)), np.empty((series, series, LANES))
    rows, product = np.empty((series, series, LANES)), np.empty((series, series, LANES))
    solved, turn = np.empty((series, size, LANES)), np.empty((2, LANES))
    for start in range(0, len(log_det), LANES):
        n, first = min(LANES, len(log_det) - start), np.uint64(start)
        for i in range(size):
            for j in range(i + 1):
                for lane in range(n):
                    whole[i, j, lane] = moments[i, j, first + np.uint64(lane)]
        eliminate(whole, inverse, size, series, n)
        for i in range(series):
            for j in range(series):
                high, low = max(i, j), min(i, j)
                for lane in range(n):
                    total[i, j, lane] = moments[high, low, first + np.uint64(lane)]
                    explained[i, j, lane] = total[i, j, lane] - whole[high, low, lane]
        whiten(total, inverse, rows, n)
        multiply(rows, explained, product, series, n)
        multiply(product, rows, explained, series, n)
        diagonalise(explained, rows, turn, n)
        for lane in range(n):
            log_det[start + lane] = 0.0
        for i in range(series):
            for lane in range(n):
                left = 1.0 - explained[i, i, lane] if i < rank else 1.0
                log_det[start + lane] += math.log(left / inverse[i, lane])
                turn[0, lane] = 1.0 / math.sqrt(left)
            for j in range(series):
                for lane in range(n):
                    solved[i, j, lane] = rows[i, j, lane]
                    product[j, i, lane] = rows[i, j, lane] * turn[0, lane]
            for j in range(series, size):
                for lane in range(n):
                    solved[i, j, lane] = 0.0
        substitute(whole, solved, size, series, n)
        multiply(product, product, total, series, n)
        for i in range(series):
            for j in range(series):
                for lane in range(n):
                    precision[i, j, first + np.uint64(lane)] = total[i, j, lane]
            for j in range(size - series):
                for lane in range(n):
                    vectors[i, j, first + np.uint64(lane)] = solved[i, series + j, lane]
