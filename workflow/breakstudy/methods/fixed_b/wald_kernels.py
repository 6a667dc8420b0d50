"""Wald statistics over a run of dates. Dates are the last axis, so the loops over them vectorise."""

import math

import numpy as np

from breakstudy.core.arrays import Floats, Ints
from breakstudy.core.jit import REORDER, kernel

# Stands for the Wald statistic of a singular variance. It is far above the largest that is reported.
SINGULAR = 1e15


@kernel(fastmath=REORDER)
def quadratic_forms(variances: Floats, changes: Floats, out: Floats) -> None:
    """Fill `out` (dates,) with d' inv(V) d, from the lower triangle of V (l, l, dates) and d (l, dates).

    Both inputs are overwritten, and the diagonal of V is left holding the pivots.
    """
    size, dates = changes.shape
    for k in range(dates):
        out[k] = 0.0
    for j in range(size):
        pivot, change = variances[j, j], changes[j]
        for k in range(dates):
            out[k] += change[k] * change[k] / pivot[k] if pivot[k] > 0.0 else SINGULAR
        for i in range(j + 1, size):
            factor, column, later = variances[j, i], variances[i, j], changes[i]
            for k in range(dates):
                factor[k] = column[k] / pivot[k]
                later[k] -= factor[k] * change[k]
            for m in range(j + 1, i + 1):
                entry, other = variances[i, m], variances[m, j]
                for k in range(dates):
                    entry[k] -= factor[k] * other[k]
    for k in range(dates):
        out[k] = out[k] if out[k] < SINGULAR else SINGULAR


@kernel(fastmath=REORDER)
def summarise(walds: Floats, start: int, stop: int, rows: int) -> Floats:
    """Return (paths, 3): Sup, Mean and Exp of walds[:, start:stop] (Cho and Vogelsang 2017, eq. 9 to 11).

    Mean and Exp divide by the rows of the sample, not by the number of dates.
    """
    out = np.empty((len(walds), 3))
    for n in range(len(walds)):
        path = walds[n, start:stop]
        largest = total = scaled = 0.0
        for k in range(len(path)):
            largest = max(largest, path[k])
            total += path[k]
        for k in range(len(path)):
            if path[k] > largest - 80.0:
                scaled += math.exp(0.5 * (path[k] - largest))
        out[n, 0], out[n, 1], out[n, 2] = largest, total / rows, 0.5 * largest + math.log(scaled / rows)
    return out


@kernel(fastmath=REORDER)
def scan_variances(
    products: Floats,
    behind: Floats,
    ahead: Floats,
    pairs: Ints,
    loadings: Floats,
    residuals: Floats,
    first: int,
) -> Floats:
    """Return the (l, l, dates) HAC variances of a regression's coefficient changes, from the date `first` on.

    At date k the influence of a row v in regime j is (loadings[k, j] v) (residuals[k, j] v). That is linear
    in the row's `products` (m, T), those of the columns `pairs` (m, 2), so each variance is a quadratic form
    in two running sums: of the products times their weighted sums `behind`, and times those `ahead`.
    """
    count, rows = products.shape
    dates, _, size, _ = loadings.shape
    out = np.zeros((size, size, dates))
    past, future, total = np.zeros((count, count)), np.zeros((count, count)), np.zeros((count, count))
    before, after = np.zeros(count), np.zeros(count)
    maps = np.zeros((2, size, count))
    for a in range(count):
        for b in range(count):
            whole = 0.0
            for t in range(rows):
                whole += products[a, t] * ahead[b, t]
            total[a, b] = whole
    for t in range(first + dates - 1):
        for b in range(count):
            before[b], after[b] = behind[b, t], ahead[b, t]
        for a in range(count):
            product = products[a, t]
            for b in range(count):
                past[a, b] += product * before[b]
                future[a, b] += product * after[b]
        k = t + 1 - first
        if k < 0:
            continue
        for j in range(2):
            for i in range(size):
                for a in range(count):
                    u, v = pairs[a, 0], pairs[a, 1]
                    mirror = loadings[k, j, i, v] * residuals[k, j, u] if u != v else 0.0
                    maps[j, i, a] = loadings[k, j, i, u] * residuals[k, j, v] + mirror
        for i in range(size):
            for b in range(count):
                before[b] = after[b] = 0.0
            for a in range(count):
                gap, later = maps[0, i, a] - maps[1, i, a], maps[1, i, a]
                for b in range(count):
                    before[b] += gap * past[a, b]
                    after[b] += gap * future[a, b] + later * total[a, b]
            for j in range(size):
                half = 0.0
                for b in range(count):
                    half += before[b] * maps[0, j, b] + after[b] * maps[1, j, b]
                out[i, j, k] += half
                out[j, i, k] += half
    return out
