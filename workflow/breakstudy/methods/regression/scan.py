"""The Wald statistic at every date, or pair of dates, from running moments, for LANES draws at a time.

White's matrix M = sum w w' (y - w'b)^2 is a contraction of the running fourth moments of (w, y) with the
segment's own b, so a date costs nothing in T. A segment with moments G = sum w w' and c = sum w y has the
precision A = [G c]' inv(M) [G c]. The Wald statistic that segments share one b is the minimum over b of
(b, -1)' (sum of their A) (b, -1), which is the last pivot of that sum.

A Givens factor gives each segment its b and its SSR, and the SSRs give the least-squares dates. Moments lose
digits where residuals do not, so callers check the answers against `wald`.
"""

import math
from functools import cache
from typing import NamedTuple

import numpy as np

from breakstudy.core.arrays import Floats, Ints
from breakstudy.core.jit import kernel, typed
from breakstudy.methods.regression.projection import orthonormalise
from breakstudy.methods.shared.lanes import LANES, if_above, lane_zeros, load, spread, store

# The variance that a scan uses. SSR_ONLY computes no Wald statistic.
SSR_ONLY, BY_REGIME, WHITE = 0, 1, 2

# The least pivot, for series with unit mean square. It makes a singular segment harmless.
_FLOOR = 1e-11
# What the pivots of a Givens factor start at, to the same end.
_RIDGE = 1e-14

# A segment's state: second and fourth moments, products of pairs, a square work matrix, and a Givens factor.
State = tuple[Floats, Floats, Floats, Floats, Floats]
Tables = tuple[Ints, Ints]


@cache
def moment_tables(regressors: int) -> Tables:
    """Index the distinct fourth moments by pairs (i, j <= i) of series, in row order with y last.

    The moments are each pair times a run of the first pairs. Return the runs' lengths and, for each entry of
    M, its moment with each pair of series, its row and its column. The last entry is repeated to make threes.
    """
    pairs = [(j, i) for i in range(regressors + 1) for j in range(i + 1)]
    runs = [sum(low[1] <= min(high[0], regressors - 1) for low in pairs) for high in pairs]
    moments = [low + high for high, run in zip(pairs, runs, strict=True) for low in pairs[:run]]
    number: dict[tuple[int, ...], int] = {moment: n for n, moment in enumerate(moments)}
    inner = [pair for pair in pairs if pair[1] < regressors]
    slots = [[*(number[tuple(sorted(a + b))] for b in pairs), a[1], a[0]] for a in inner]
    return np.array(runs), np.array(slots + slots[-1:] * (-len(slots) % 3))


def new_state(regressors: int, tables: Tables) -> State:
    pairs, moments, side = len(tables[0]), tables[0].sum(), 2 * regressors + 1
    factor = lane_zeros(regressors + 2, regressors + 1)
    return lane_zeros(pairs), lane_zeros(moments), lane_zeros(pairs), lane_zeros(side, side), factor


@kernel(_nrt=False)
def _pack(data: Floats, start: int, first: int, work: Floats, packed: Floats) -> None:
    """Fill `packed` (rows, series, LANES) from sample `start` on, with y as the residual of no break."""
    rows, series = packed.shape[:2]
    scale = math.sqrt(rows)
    for lane in range(LANES):
        if start + lane < len(data):
            for c in range(series):
                source = data[start + lane, c, first:]
                for t in range(rows):
                    work[c, t] = source[t]
            orthonormalise(work, series, rows, rows)
        for t in range(rows):
            for c in range(series):
                packed[t, c, lane] = scale * work[c, t]


@kernel(_nrt=False, forceinline=True)
def _rotate(packed: Floats, t: int, factor: Floats) -> None:
    """Add a row as `dating_kernels.absorb` does. `factor[p, p]` is the SSR, and row p + 1 is work space."""
    p, weight = packed.shape[1] - 1, spread(1.0)
    for k in range(p + 1):
        store(load(packed, t, k), factor, p + 1, k)
    for i in range(p + 1):
        lead, pivot = load(factor, p + 1, i), load(factor, i, i)
        grown = pivot + weight * lead * lead
        store(grown, factor, i, i)
        if i < p:
            inverse = 1.0 / grown
            keep, take = pivot * inverse, weight * lead * inverse
            weight = weight * keep
            for k in range(i + 1, p + 1):
                value, entry = load(factor, p + 1, k), load(factor, i, k)
                store(value - lead * entry, factor, p + 1, k)
                store(keep * entry + take * value, factor, i, k)


@kernel(_nrt=False, forceinline=True)
def _add_moments(packed: Floats, t: int, mode: int, runs: Ints, state: State) -> None:
    second, fourth, products, _, _ = state
    a = m = 0
    for i in range(packed.shape[1]):
        left = load(packed, t, i)
        for j in range(i + 1):
            product = left * load(packed, t, j)
            store(product, products, a)
            store(load(second, a) + product, second, a)
            a += 1
    for a in range(len(runs) if mode == WHITE else 0):
        left = load(products, a)
        for b in range(runs[a]):
            store(load(fourth, m) + left * load(products, b), fourth, m)
            m += 1


@kernel(_nrt=False, forceinline=True)
def _eliminate(matrix: Floats, size: int, pivots: int, floor: float) -> None:
    """Take `pivots` steps of LDL' on the lower triangle, and put the multipliers in the upper triangle."""
    for j in range(size):
        inverse = spread(0.0)
        for i in range(j, size):
            total = load(matrix, i, j)
            for k in range(min(j, pivots)):
                total -= load(matrix, i, k) * load(matrix, k, j)
            store(total, matrix, i, j)
            if j < pivots:
                if i == j:
                    inverse = 1.0 / if_above(floor, total, floor, total)
                else:
                    store(total * inverse, matrix, j, i)


@kernel(_nrt=False, forceinline=True)
def _white_matrix(p: int, slots: Ints, state: State) -> None:
    """Solve for b, and put M in the work matrix."""
    _, fourth, products, matrix, factor = state
    store(-1.0, factor, p + 1, p)
    for i in range(p - 1, -1, -1):
        total = spread(0.0)
        for k in range(i + 1, p + 1):
            total -= load(factor, i, k) * load(factor, p + 1, k)
        store(total, factor, p + 1, i)
    a = 0
    for i in range(p + 1):
        for j in range(i + 1):
            store(load(factor, p + 1, i) * load(factor, p + 1, j) * (1.0 if i == j else 2.0), products, a)
            a += 1
    # Three entries at a time share each load of a product.
    for a in range(0, len(slots), 3):
        one = two = three = spread(0.0)
        for b in range(len(products)):
            product = load(products, b)
            one += load(fourth, slots[a, b]) * product
            two += load(fourth, slots[a + 1, b]) * product
            three += load(fourth, slots[a + 2, b]) * product
        store(one, matrix, slots[a, -2], slots[a, -1])
        store(two, matrix, slots[a + 1, -2], slots[a + 1, -1])
        store(three, matrix, slots[a + 2, -2], slots[a + 2, -1])


@kernel(_nrt=False)
def _close(p: int, rows: int, mode: int, slots: Ints, state: State, out: Floats, at: int) -> None:
    """Fill `out[at]` with the segment's precision, pair by pair."""
    second, matrix, ssr = state[0], state[3], load(state[4], p, p)
    if mode == WHITE:
        _white_matrix(p, slots, state)
    variance, a = ssr / (rows - p), 0
    for i in range(p + 1):
        for j in range(i + 1):
            moment = load(second, a)
            if j < p:
                store(moment, matrix, p + i, j)
            if i < p:
                store(moment, matrix, p + j, i)
                if mode == BY_REGIME:
                    store(variance * moment, matrix, i, j)
            store(0.0, matrix, p + i, p + j)
            a += 1
    _eliminate(matrix, 2 * p + 1, p, _FLOOR * rows)
    a = 0
    for i in range(p + 1):
        for j in range(i + 1):
            store(0.0 - load(matrix, p + i, p + j), out, at, a)
            a += 1


@kernel(_nrt=False)
def _sweep(
    packed: Floats,
    start: int,
    step: int,
    shortest: int,
    count: int,
    mode: int,
    tables: Tables,
    state: State,
    out: Floats,
) -> None:
    """Close the `count` segments that run from row `start` in direction `step`, the shortest first.

    Each gets its precision in `out`, and then its SSR.
    """
    (second, fourth, _, _, factor), p = state, packed.shape[1] - 1
    for i in range(p + 1):
        for k in range(i, p + 1):
            store(_RIDGE if i == k < p else 0.0, factor, i, k)
    for a in range(len(second)):
        store(0.0, second, a)
    for m in range(len(fourth) if mode == WHITE else 0):
        store(0.0, fourth, m)
    for rows in range(1, shortest + count):
        _rotate(packed, start + step * (rows - 1), factor)
        if mode != SSR_ONLY:
            _add_moments(packed, start + step * (rows - 1), mode, tables[0], state)
        if rows >= shortest:
            store(load(factor, p, p), out, rows - shortest, len(second))
            if mode != SSR_ONLY:
                _close(p, rows, mode, tables[1], state, out, rows - shortest)


@kernel(_nrt=False)
def _join(p: int, heads: Floats, head: int, tails: Floats, tail: int, matrix: Floats) -> None:
    """Add two precisions, which leaves their Wald statistic in `matrix[p, p]`."""
    a = 0
    for i in range(p + 1):
        for j in range(i + 1):
            store(load(heads, head, a) + load(tails, tail, a), matrix, i, j)
            a += 1
    _eliminate(matrix, p + 1, p, _FLOOR)


@kernel(_nrt=False)
def _offer(programme: Floats, start: int, end: int, most: int, segments: Floats, at: int) -> None:
    """Let a segment follow the best fits, with fewer than `most` breaks, that end where it starts."""
    ssr = load(segments, at, segments.shape[1] - 1)
    for k in range(most):
        total, least = load(programme, start, k, 0) + ssr, load(programme, end, k + 1, 0)
        store(if_above(least, total, start, load(programme, end, k + 1, 1)), programme, end, k + 1, 1)
        store(if_above(least, total, total, least), programme, end, k + 1, 0)


@kernel(_nrt=False)
def scan_kernel(
    data: Floats,
    first: int,
    shortest: int,
    mode: int,
    tables: Tables,
    state: State,
    work: Floats,
    packed: Floats,
    segments: Floats,
    paths: Floats,
    pairs: Floats,
    programmes: Floats,
) -> None:
    """Scan len(`packed`) rows of each sample of `data`, (n, p + 1, T), from row `first`.

    `paths` (2, groups, dates, LANES) gets the share of the SSR that one break leaves, and its Wald statistic.
    `pairs` (3, groups, LANES), unless empty, gets the largest two-break Wald and its dates. `programmes`
    (groups, dates + 1, most + 1, 2, LANES) gets, up to each date and then to the end, the least SSR with
    each number of breaks (infinite at first) and where its last regime starts. `work` (p + 1, rows) and
    `segments` (3, dates, pairs of series + 1, LANES) are work space. Only several breaks need the third part.
    """
    rows, p, dates, ssr = len(packed), packed.shape[1] - 1, paths.shape[2], len(state[0])
    most, matrix = programmes.shape[2] - 1, state[3]
    heads, tails, middles = segments[0], segments[1], segments[-1]
    top, forward = typed(0), typed(1)
    for group in range(paths.shape[1]):
        programme = programmes[group]
        _pack(data, group * LANES, first, work, packed)
        _sweep(packed, top, forward, shortest, dates, mode, tables, state, heads)
        _sweep(packed, rows - 1, -forward, shortest, dates, mode, tables, state, tails)
        best, early, late = spread(-1.0), spread(shortest), spread(2 * shortest)
        for d in range(dates):
            store((load(heads, d, ssr) + load(tails, dates - 1 - d, ssr)) / rows, paths, 0, group, d)
            if mode != SSR_ONLY:
                _join(p, heads, d, tails, dates - 1 - d, matrix)
                store(load(matrix, p, p), paths, 1, group, d)
            store(load(heads, d, ssr), programme, d, 0, 0)
            _offer(programme, d, dates, most, tails, dates - 1 - d)
            count = dates - shortest - d
            if len(segments) < 3 or count <= 0:
                continue
            _sweep(packed, shortest + d, forward, shortest, count, mode, tables, state, middles)
            for m in range(count):
                _offer(programme, d, d + shortest + m, min(most - 1, d // shortest + 1), middles, m)
                if len(pairs):
                    for a in range(ssr):
                        store(load(middles, m, a) + load(heads, d, a), middles, m, a)
                    _join(p, middles, m, tails, count - 1 - m, matrix)
                    wald = load(matrix, p, p)
                    early = if_above(wald, best, shortest + d, early)
                    late = if_above(wald, best, 2 * shortest + d + m, late)
                    best = if_above(wald, best, wald, best)
        if len(pairs):
            store(best, pairs, 0, group)
            store(early, pairs, 1, group)
            store(late, pairs, 2, group)


class Scanned(NamedTuple):
    """Dates count from the regime's start."""

    left: Floats
    """(n, dates): the share of the SSR that one break leaves."""
    wald: Floats
    pair: Ints
    """(n, 2): the two dates with the largest Wald statistic, if they were asked for."""
    least: Floats
    """(n, most + 1): the least share of the SSR that 0 to `most` breaks leave."""
    dates: Ints
    """(n, most + 1, most): the dates of those fits. Row k holds its k dates first."""


def scan(data: Floats, regime: slice, shortest: int, mode: int, pairs: bool, most: int = 0) -> Scanned:
    """Scan one regime of each sample of `data`, (n, p + 1, T), for breaks `shortest` rows from its ends."""
    count, series, rows = len(data), data.shape[1], regime.stop - regime.start
    groups, dates, tables = -(-count // LANES), rows - 2 * shortest + 1, moment_tables(series - 1)
    state, work, packed = new_state(series - 1, tables), np.empty((series, rows)), lane_zeros(rows, series)
    segments = lane_zeros(2 + (pairs or most > 1), dates, len(state[0]) + 1)
    paths, best = np.zeros((2, groups, dates, LANES)), np.empty((3 * pairs, groups, LANES))
    programmes = lane_zeros(groups, dates + 1, most + 1, 2)
    programmes[..., 0, :] = np.inf
    scan_kernel(
        data, regime.start, shortest, mode, tables, state, work, packed, segments, paths, best, programmes
    )
    left, wald = paths.transpose(0, 1, 3, 2).reshape(2, -1, dates)[:, :count]
    pair = best[1:].reshape(-1, groups * LANES).T[:count].astype(np.int64)
    return Scanned(left, wald, pair, *_traced(programmes, count, rows, shortest))


def _traced(programmes: Floats, count: int, rows: int, shortest: int) -> tuple[Floats, Ints]:
    (group, lane), most = np.divmod(np.arange(count), LANES), programmes.shape[2] - 1
    least, dates = programmes[group, -1, :, 0, lane] / rows, np.zeros((count, most + 1, most), np.int64)
    least[:, 0] = 1.0
    ends, group, lane = np.full((count, most + 1), -1), group[:, None], lane[:, None]
    for j in range(most, 0, -1):  # The jth date of every fit that has one.
        ends[:, j:] = programmes[group, ends[:, j:], j, 1, lane]
        dates[:, j:, j - 1] = shortest + ends[:, j:]
    return least, dates
