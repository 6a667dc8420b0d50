"""Kernels that simulate samples and reduce them to moment matrices. The last axis runs over samples."""

import numpy as np

from breakstudy.core.arrays import Floats, Ints
from breakstudy.core.jit import kernel
from breakstudy.methods.shared.linalg import FUSED, eliminate, lane_kernel


@lane_kernel
def recurse(
    paths: Floats, slopes: Floats, regime: Ints, drift: Floats, loadings: Floats, shocks: Floats
) -> None:
    """Run a VAR in levels forward from the presample rows of `paths` (lags + T, p, samples).

    `slopes` is (regimes, lags, p, p), `regime` (T,) and `drift` (T, p). The error of row t is
    loadings[t] (p, q) times shocks[t] (q, samples).
    """
    lags, series, n = slopes.shape[1], paths.shape[1], paths.shape[2]
    for t in range(len(regime)):
        for i in range(series):
            constant = drift[t, i]
            for lane in range(n):
                paths[lags + t, i, lane] = constant
            for k in range(shocks.shape[1]):
                weight = loadings[t, i, k]
                for lane in range(n):
                    paths[lags + t, i, lane] += weight * shocks[t, k, lane]
            for lag in range(lags):
                for k in range(series):
                    weight = slopes[regime[t], lag, i, k]
                    for lane in range(n):
                        paths[lags + t, i, lane] += weight * paths[lags + t - 1 - lag, k, lane]


@kernel(fastmath=FUSED)
def accumulate(paths: Floats, restricted: Floats, unrestricted: Floats, cuts: Ints, totals: Floats) -> None:
    """Fill the lower triangles of `totals` (cuts, d, d, samples) with cross-products up to each cut.

    The d variables are those of `Design.variables`. `cuts` ascends from 0, and `totals` starts at zero.
    """
    series, size, n = paths.shape[1], totals.shape[1], paths.shape[2]
    lags = len(paths) - len(restricted)
    row = np.empty((size, n))
    for cut in range(1, len(cuts)):
        for i in range(size):
            for j in range(i + 1):
                for lane in range(n):
                    totals[cut, i, j, lane] = totals[cut - 1, i, j, lane]
        for t in range(cuts[cut - 1], cuts[cut]):
            for lag in range(lags):
                first, now = (lag + 1) * series + restricted.shape[1] if lag else 0, lags + t - lag
                for i in range(series):
                    for lane in range(n):
                        row[first + i, lane] = paths[now, i, lane] - paths[now - 1, i, lane]
            for i in range(series):
                for lane in range(n):
                    row[series + i, lane] = paths[lags + t - 1, i, lane]
            for i in range(restricted.shape[1]):
                for lane in range(n):
                    row[2 * series + i, lane] = restricted[t, i]
            for i in range(unrestricted.shape[1]):
                for lane in range(n):
                    row[size - unrestricted.shape[1] + i, lane] = unrestricted[t, i]
            for i in range(size):
                for j in range(i + 1):
                    for lane in range(n):
                        totals[cut, i, j, lane] += row[i, lane] * row[j, lane]


@kernel(fastmath=FUSED)
def stack(totals: Floats, bounds: Ints, order: Ints, columns: Ints, groups: Ints, out: Floats) -> None:
    """Fill `out` (groups, D, D, datings, samples) with the moments of the regimes' stacked variables.

    `bounds` (datings, regimes + 1) indexes `totals`. In regime j, variable order[v] adds to column
    columns[j, v] of the matrix groups[j]. Variables beyond the width of `columns` are partialled out
    regime by regime, and columns from D on are partialled out of the sum.
    """
    size, n, kept = len(order), totals.shape[3], out.shape[1]
    width = kept
    for j in range(columns.shape[0]):
        for v in range(columns.shape[1]):
            width = max(width, columns[j, v] + 1)
    segment, whole = np.empty((size, size, n)), np.empty((width, width, n))
    inverse = np.empty((max(size, width), n))
    for dating in range(len(bounds)):
        for group in range(len(out)):
            for a in range(width):
                for b in range(a + 1):
                    for lane in range(n):
                        whole[a, b, lane] = 0.0
            for j in range(len(groups)):
                if groups[j] != group:
                    continue
                first, last = bounds[dating, j], bounds[dating, j + 1]
                for u in range(size):
                    for v in range(u + 1):
                        a, b = max(order[u], order[v]), min(order[u], order[v])
                        for lane in range(n):
                            segment[u, v, lane] = totals[last, a, b, lane] - totals[first, a, b, lane]
                eliminate(segment, inverse, size, columns.shape[1], n)
                for u in range(columns.shape[1]):
                    for v in range(u + 1):
                        a, b = max(columns[j, u], columns[j, v]), min(columns[j, u], columns[j, v])
                        for lane in range(n):
                            whole[a, b, lane] += segment[u, v, lane]
            eliminate(whole, inverse, width, kept, n)
            for a in range(kept):
                for b in range(kept):
                    high, low = max(a, b), min(a, b)
                    for lane in range(n):
                        out[group, a, b, dating, lane] = whole[high, low, lane]
