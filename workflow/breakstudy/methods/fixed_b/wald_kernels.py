"""Wald statistics over a run of dates."""

import numpy as np

from breakstudy.core.arrays import Floats, Ints
from breakstudy.core.jit import REORDER, kernel
from breakstudy.methods.shared.lanes import if_above, lane_sum, load, log, spread, store

# Stands for the Wald statistic of a singular variance. It is far above the largest that is reported.
SINGULAR = 1e15


@kernel(fastmath=REORDER, _nrt=False)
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


def summarise(walds: Floats, rows: int) -> Floats:
    """Return (paths, 3): Sup, Mean and Exp of the paths (dates, any, LANES).

    Mean and Exp divide by the sample's rows, not by the dates (Cho and Vogelsang 2017, eq. 9 to 11).
    """
    out = np.empty((3, *walds.shape[1:]))
    _summarise(walds, rows, out)
    return out.reshape(3, -1).T


@kernel(_nrt=False)
def _summarise(walds: Floats, rows: int, out: Floats) -> None:
    for part in range(walds.shape[1]):
        largest = total = scaled = spread(0.0)
        for k in range(len(walds)):
            wald = load(walds, k, part)
            largest, total = if_above(wald, largest, wald, largest), total + wald
        for k in range(len(walds)):
            # exp(gap / 2) is the 64th power of a short series, to 1e-14 of the largest term.
            gap, term = load(walds, k, part) - largest, spread(1.0)
            for n in range(8, 0, -1):
                term = 1.0 + term * (gap * (1 / (128 * n)))
            for _ in range(6):
                term = term * term
            scaled += if_above(gap, -80.0, term, 0.0)
        store(largest, out, 0, part)
        store(total / rows, out, 1, part)
        store(0.5 * largest + log(scaled / rows), out, 2, part)


@kernel(fastmath=REORDER, _nrt=False)
def scan_variances(
    products: Floats,
    behind: Floats,
    ahead: Floats,
    totals: Floats,
    places: Ints,
    pairs: Ints,
    loadings: Floats,
    residuals: Floats,
    first: int,
    lanes: Floats,
    flat: Floats,
    out: Floats,
) -> None:
    """Add to `out` (l, l, samples, dates) the HAC variances of coefficient changes, from the date `first` on.

    At date k the influence of a row v of sample s in regime j is (loadings[k, j] v) (residuals[s, k, j] v).
    That is linear in the row's m products, those of the columns `pairs` (m, 2), which are the series
    places[s] of `products` (any, T). So each variance is a quadratic form in two running sums: of the
    products times their weighted sums `behind`, and times those `ahead`.

    `totals` is products x ahead'. `lanes` and `flat` view the same zeros: 3 m + 2 + 2 l vectors, with an
    entry for each product.
    """
    count, size, parts = len(pairs), len(out), lanes.shape[1]
    past, future, row, maps = count, 2 * count, 3 * count, 3 * count + 2
    for s in range(len(places)):
        for a in range(count):
            for b in range(count):
                flat[a, b] = totals[places[s, a], places[s, b]]
                flat[past + a, b] = flat[future + a, b] = 0.0
        for t in range(first + len(loadings) - 1):
            for b in range(count):
                series = np.uint64(places[s, b])
                flat[row, b], flat[row + 1, b] = behind[series, t], ahead[series, t]
            for part in range(parts):
                before, after = load(lanes, row, part), load(lanes, row + 1, part)
                for a in range(count):
                    product = products[np.uint64(places[s, a]), t]
                    store(load(lanes, past + a, part) + product * before, lanes, past + a, part)
                    store(load(lanes, future + a, part) + product * after, lanes, future + a, part)
            k = t + 1 - first
            if k < 0:
                continue
            for j in range(2):
                for i in range(size):
                    for a in range(count):
                        u, v = np.uint64(pairs[a, 0]), np.uint64(pairs[a, 1])
                        mirror = loadings[k, j, i, v] * residuals[s, k, j, u] if u != v else 0.0
                        flat[maps + 2 * i + j, a] = loadings[k, j, i, u] * residuals[s, k, j, v] + mirror
            for i in range(size):
                for part in range(parts):
                    before = after = spread(0.0)
                    for a in range(count):
                        later = flat[maps + 2 * i + 1, a]
                        gap = flat[maps + 2 * i, a] - later
                        before += gap * load(lanes, past + a, part)
                        after += gap * load(lanes, future + a, part) + later * load(lanes, a, part)
                    for j in range(size):
                        at = maps + 2 * j
                        half = lane_sum(before * load(lanes, at, part) + after * load(lanes, at + 1, part))
                        out[i, j, s, k] += half
                        out[j, i, s, k] += half
