"""The Wald statistic at every date, or pair of dates, from running moments, for LANES draws at a time.

White's matrix M = sum w w' (y - w'b)^2 is a contraction of the running fourth moments of (w, y) with the
segment's own b, so a date costs nothing in T. A segment with moments G = sum w w' and c = sum w y has the
precision A = [G c]' inv(M) [G c]. The Wald statistic that segments share one b is the minimum over b of
(b, -1)' (sum of their A) (b, -1), which is the last pivot of that sum.

Moments lose digits where residuals do not, so callers check the answers against `wald`.
"""

import math
from functools import cache
from itertools import combinations_with_replacement
from typing import NamedTuple

import numpy as np

from breakstudy.core.arrays import Floats, Ints
from breakstudy.core.jit import kernel
from breakstudy.methods.regression.projection import orthonormalise, typed
from breakstudy.methods.shared.lanes import LANES, if_above, lane_zeros, load, spread, store

# The variance that a scan uses. SSR_ONLY computes no Wald statistic.
SSR_ONLY, BY_REGIME, WHITE = 0, 1, 2

# The least pivot, for series with unit mean square. It makes a singular segment harmless.
_FLOOR = 1e-11

# A segment's state: second moments, fourth moments, a vector of pair products, and a square work matrix.
State = tuple[Floats, Floats, Floats, Floats]
Tables = tuple[Ints, Ints]


@cache
def moment_tables(regressors: int) -> Tables:
    """Index the distinct fourth moments by pairs (i, j <= i) of series, in row order with y last.

    Return the two pairs whose product is each moment, and the moment for each pair of regressors times
    each pair of series.
    """
    pairs = [(j, i) for i in range(regressors + 1) for j in range(i + 1)]
    place = {pair: n for n, pair in enumerate(pairs)}
    moments = [m for m in combinations_with_replacement(range(regressors + 1), 4) if m[1] < regressors]
    number: dict[tuple[int, ...], int] = {moment: n for n, moment in enumerate(moments)}
    slots = [[number[tuple(sorted(a + b))] for b in pairs] for a in pairs if a[1] < regressors]
    return np.array([(place[m[:2]], place[m[2:]]) for m in moments]), np.array(slots)


def new_state(regressors: int, tables: Tables) -> State:
    (moments, _), pairs, side = tables[0].shape, tables[1].shape[1], 2 * regressors + 1
    return lane_zeros(pairs), lane_zeros(moments), lane_zeros(pairs), lane_zeros(side, side)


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


@kernel(_nrt=False)
def _clear(state: State) -> None:
    for a in range(len(state[0])):
        store(0.0, state[0], a)
    for m in range(len(state[1])):
        store(0.0, state[1], m)


@kernel(_nrt=False, forceinline=True)
def _add_row(packed: Floats, t: int, mode: int, tables: Tables, state: State) -> None:
    (second, fourth, products, _), factors = state, tables[0]
    a = 0
    for i in range(packed.shape[1]):
        left = load(packed, t, i)
        for j in range(i + 1):
            product = left * load(packed, t, j)
            store(product, products, a)
            store(load(second, a) + product, second, a)
            a += 1
    if mode == WHITE:
        for m in range(len(fourth)):
            store(load(fourth, m) + load(products, factors[m, 0]) * load(products, factors[m, 1]), fourth, m)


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
    """Solve for b from the eliminated second moments, and replace them in the work matrix by M."""
    _, fourth, products, matrix = state
    store(-1.0, matrix, p, p)
    for i in range(p - 1, -1, -1):
        total = load(matrix, i, p)
        for k in range(i + 1, p):
            total -= load(matrix, i, k) * load(matrix, p, k)
        store(total, matrix, p, i)
    a = 0
    for i in range(p + 1):
        for j in range(i + 1):
            store(load(matrix, p, i) * load(matrix, p, j) * (1.0 if i == j else 2.0), products, a)
            a += 1
    a = 0
    for i in range(p):
        for j in range(i + 1):
            total = spread(0.0)
            for b in range(len(products)):
                total += load(fourth, slots[a, b]) * load(products, b)
            store(total, matrix, i, j)
            a += 1


@kernel(_nrt=False)
def _close(p: int, rows: int, mode: int, tables: Tables, state: State, out: Floats, at: int) -> None:
    """Fill `out[at]` with the segment's precision, pair by pair, and then its SSR."""
    second, matrix = state[0], state[3]
    a = 0
    for i in range(p + 1):
        for j in range(i + 1):
            store(load(second, a), matrix, i, j)
            a += 1
    _eliminate(matrix, p + 1, p, _FLOOR * rows)
    ssr = load(matrix, p, p)
    store(ssr, out, at, len(second))
    if mode == SSR_ONLY:
        return
    if mode == WHITE:
        _white_matrix(p, tables[1], state)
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
    """Close the `count` segments that run from row `start` in direction `step`, the shortest first."""
    _clear(state)
    for rows in range(1, shortest + count):
        _add_row(packed, start + step * (rows - 1), mode, tables, state)
        if rows >= shortest:
            _close(packed.shape[1] - 1, rows, mode, tables, state, out, rows - shortest)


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
    for k in range(1, most + 1):
        end = np.full(count, -1)
        for j in range(k, 0, -1):
            end = programmes[group, end, j, 1, lane].astype(np.int64)
            dates[:, k, j - 1] = shortest + end
    return least, dates
