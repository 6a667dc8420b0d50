"""Kernels that simulate samples and reduce them to moment matrices.

They take samples in batches, one in each lane, and shapes leave out the lanes. Entry (i, j) of a packed
triangle, for j <= i, is at i (i + 1) / 2 + j.
"""

from breakstudy.core.arrays import Floats, Ints
from breakstudy.methods.shared.lane_algebra import copy_lanes, eliminate
from breakstudy.methods.shared.lanes import LANES, in_lanes, load, spread, store
from breakstudy.methods.shared.linalg import lane_kernel


def recurse(
    paths: Floats, slopes: Floats, regime: Ints, drift: Floats, loadings: Floats, shocks: Floats
) -> None:
    """Run a VAR in levels forward from the presample rows of `paths` (lags + T, p, samples).

    `slopes` is (regimes, lags, p, p), `regime` (T,) and `drift` (T, p). The error of row t is
    loadings[t] (p, q) times shocks[t] (q, samples).
    """
    batched = in_lanes(paths)
    recurse_lanes(batched, slopes, regime, drift, loadings, in_lanes(shocks))
    paths[:] = batched.reshape(*paths.shape[:2], -1)[..., : paths.shape[2]]


@lane_kernel
def recurse_lanes(
    paths: Floats, slopes: Floats, regime: Ints, drift: Floats, loadings: Floats, shocks: Floats
) -> None:
    lags, series = slopes.shape[1], paths.shape[1]
    for t in range(len(regime)):
        for i in range(series):
            for batch in range(paths.shape[2]):
                level = spread(drift[t, i])
                for k in range(shocks.shape[1]):
                    level += loadings[t, i, k] * load(shocks, t, k, batch)
                for lag in range(lags):
                    for k in range(series):
                        level += slopes[regime[t], lag, i, k] * load(paths, lags + t - 1 - lag, k, batch)
                store(level, paths, lags + t, i, batch)


@lane_kernel
def accumulate(
    paths: Floats, restricted: Floats, unrestricted: Floats, cuts: Ints, row: Floats, totals: Floats
) -> None:
    """Fill `totals` (batches, cuts, packed triangle) with the cross-products up to each cut.

    The d variables are those of `Design.variables`, and `row` (d,) is scratch. `cuts` ascends from 0, and
    `totals` starts at zero.
    """
    series, size, lags = paths.shape[1], len(row), len(paths) - len(restricted)
    for batch in range(len(totals)):
        cut = 0
        for t in range(len(restricted)):
            for i in range(series):
                store(load(paths, lags + t - 1, i, batch), row, series + i)
                for lag in range(lags):
                    first, now = (lag + 1) * series + restricted.shape[1] if lag else 0, lags + t - lag
                    store(load(paths, now, i, batch) - load(paths, now - 1, i, batch), row, first + i)
            for i in range(restricted.shape[1]):
                store(restricted[t, i], row, 2 * series + i)
            for i in range(unrestricted.shape[1]):
                store(unrestricted[t, i], row, size - unrestricted.shape[1] + i)
            before, cut = cut, cut + (t == cuts[cut])
            for i in range(size):
                value, at = load(row, i), i * (i + 1) // 2
                for j in range(i + 1):
                    total = load(totals, batch, before, at + j) + value * load(row, j)
                    store(total, totals, batch, cut, at + j)


@lane_kernel
def stack(
    totals: Floats,
    bounds: Ints,
    entries: Ints,
    columns: Ints,
    groups: Ints,
    segment: Floats,
    whole: Floats,
    inverse: Floats,
    out: Floats,
) -> None:
    """Fill the lower triangles of `out` (groups, D, D, datings x samples) with the stacked moments.

    `bounds` (datings, regimes + 1) indexes the cuts of `totals`, and `entries` (d, d) its triangle. In
    regime j, variable v adds to column columns[j, v] of the matrix groups[j]. Variables beyond the width of
    `columns` are partialled out regime by regime, and columns from D on are partialled out of the sum.
    `segment` (d, d), `whole` (columns, columns) and `inverse` (either) are scratch.
    """
    size, width, kept, samples = len(entries), len(whole), out.shape[1], out.shape[3] // len(bounds)
    for dating in range(len(bounds)):
        for batch in range(len(totals)):
            problem, count = dating * samples + batch * LANES, min(LANES, samples - batch * LANES)
            for group in range(len(out)):
                for a in range(width):
                    for b in range(a + 1):
                        store(0.0, whole, a, b)
                for j in range(len(groups)):
                    if groups[j] != group:
                        continue
                    first, last = bounds[dating, j], bounds[dating, j + 1]
                    for u in range(size):
                        for v in range(u + 1):
                            before = load(totals, batch, first, entries[u, v])
                            store(load(totals, batch, last, entries[u, v]) - before, segment, u, v)
                    eliminate(segment, inverse, size, columns.shape[1])
                    for u in range(columns.shape[1]):
                        for v in range(u + 1):
                            a, b = max(columns[j, u], columns[j, v]), min(columns[j, u], columns[j, v])
                            store(load(whole, a, b) + load(segment, u, v), whole, a, b)
                eliminate(whole, inverse, width, kept)
                for a in range(kept):
                    for b in range(a + 1):
                        copy_lanes(whole[a, b], out[group, a, b, problem:], count)
