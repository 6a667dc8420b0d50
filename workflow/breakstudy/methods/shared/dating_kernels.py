"""Segment costs and the dynamic programme of Bai and Perron (2003), in one pass and with no T x T table.

Each open segment keeps a square-root-free Givens factor (Gentleman 1973). A tile of neighbouring start
points sits in the first-level cache, one lane a start, and takes each later row in vector instructions.
"""

import numpy as np

from breakstudy.core.arrays import Floats, Ints
from breakstudy.core.jit import kernel, typed

TILE = 96
# Lanes are opened in whole groups, so the vector loops have no scalar remainder.
GROUP = 16
# A regressor enters a segment's fit once its new direction exceeds 1e-11 of its size there (in squares).
COLLINEAR = 1e-22
# What rounding may have left in a column before its level was removed, as a share of that level.
ROUNDING = 2e-15

_FUSED = {"contract"}


# Numba compiles NumPy's constructors again for each kind of call, so all calls here go through these two.
@kernel(forceinline=True)
def _vector(length: int) -> Floats:
    return np.zeros(length)


@kernel(forceinline=True)
def _matrix(rows: int, columns: int) -> Floats:
    return np.zeros((rows, columns))


def condition(series: Floats) -> tuple[Floats, Floats]:
    """Return rows [x, y], (..., T, p + 1), with the same SSR in every segment, and each one's noise floor.

    `series` is (..., p + 1, T), with y last. Regressors are scaled by powers of two. Given an intercept, each
    other series loses its value nearest to zero: that removes a large level, and unlike the mean it never
    swamps a stretch of small values.
    """
    series = np.ascontiguousarray(series, np.float64)
    low, high = series.min(axis=-1), series.max(axis=-1)
    constant, scale = (low == high) & (low != 0), np.ldexp(1.0, -np.frexp(np.maximum(high, -low))[1])
    constant[..., -1], scale[..., -1] = False, 1.0
    seen = constant.cumsum(axis=-1)
    level = np.minimum(np.maximum(low, 0), high) * ((seen[..., -1:] > 0) & ~(constant & (seen == 1)))
    data = (series - level[..., None]) * scale[..., None]
    with np.errstate(over="ignore"):
        return np.ascontiguousarray(data.swapaxes(-1, -2)), (ROUNDING * level * scale) ** 2


@kernel(fastmath=_FUSED, forceinline=True)
def absorb(factor: Floats, noise: Floats, row: Floats, p: int) -> float:
    """Add one row to one segment's factor, and return the weight that is left on its residual.

    `factor`, (p, width), holds the pivots on its diagonal and the unit triangle to their right; it starts
    at zero. `noise` starts at `condition`'s floor. `row`, (width,), holds p regressors and then any number
    of responses, which are overwritten by their prediction errors: the SSR grows by weight x error^2.
    """
    weight = 1.0
    for i in range(p):
        noise[i] = max(noise[i], COLLINEAR * row[i] * row[i])
    for i in range(p):
        lead, pivot = row[i], factor[i, i]
        grown = pivot + weight * lead * lead
        if pivot > 0.0 or grown > noise[i]:
            inverse = 1.0 / grown
            keep, take = pivot * inverse, weight * lead * inverse
            weight *= keep
            factor[i, i] = grown
            for k in range(i + 1, len(row)):
                value = row[k]
                row[k] = value - lead * factor[i, k]
                factor[i, k] = keep * factor[i, k] + take * value
    return weight


@kernel
def running_ssr(data: Floats, floor: Floats, first: int, count: int, step: int) -> Floats:
    """Return the SSR of the first 0, 1, ..., `count` of the rows first, first + step, ... of `data`."""
    p = data.shape[1] - 1
    factor, noise, row = _matrix(p, p + 1), _vector(p), _vector(p + 1)
    ssr = _vector(count + 1)
    for j in range(p):
        noise[j] = floor[j]
    for n in range(count):
        for j in range(p + 1):
            row[j] = data[first + n * step, j]
        weight = absorb(factor, noise, row, p)
        ssr[n + 1] = ssr[n] + weight * row[p] * row[p]
    return ssr


@kernel(fastmath=_FUSED)
def sweep_tile(
    data: Floats,
    floor: Floats,
    shortest: int,
    first: int,
    stride: int,
    known: Floats,
    best: Floats,
    start: Ints,
) -> None:
    """Offer every segment that starts in one tile, at rows first, first + stride, ..., to the programme.

    `known[k, s]` is the least SSR of the first s rows with k breaks. `best` and `start`, of the same shape
    (max_breaks + 1, T + 1), receive any improvement and its last segment's start. `best` may be `known`.
    """
    rows, p = data.shape[0], data.shape[1] - 1
    most, tile = known.shape[0] - 1, typed(TILE)
    starts = min(TILE, (rows - shortest - first) // stride + 1)
    factor = _matrix(p * (p + 3) // 2, tile)
    row, noise = _matrix(p + 1, tile), _matrix(p, tile)
    opened, ssr, weight = _vector(tile), _vector(tile), _vector(tile)
    keep, take = _vector(tile), _vector(tile)
    before = _matrix(most, tile)
    full_rank, live, ready, wanted = False, 0, 0, first
    for t in range(first, rows):
        if live < starts and t == first + live * stride:
            opened[live] = 1.0
            for i in range(p):
                noise[i, live] = floor[i]
            for k in range(most):
                before[k, live] = known[k, t]
            live += 1
        lanes = (live + GROUP - 1) // GROUP * GROUP

        # The first regressor reads the row itself, the same in every lane; the others read what it leaves.
        lead, at, missing = data[t, 0], 0, 0
        for s in range(lanes):
            pivot, pull = factor[0, s], opened[s] * lead
            grown = pivot + pull * lead
            empty = 1.0 if grown == 0.0 else 0.0
            inverse = 1.0 / (grown + empty)
            kept = (pivot + empty) * inverse
            factor[0, s], keep[s], take[s], weight[s] = grown, kept, pull * inverse, opened[s] * kept
        for k in range(1, p + 1):
            value = data[t, k]
            for s in range(lanes):
                entry, kept, taken = factor[k, s], keep[s], take[s]
                row[k, s], factor[k, s] = value - lead * entry, kept * entry + taken * value
        for i in range(1, p):
            at += p + 2 - i
            if not full_rank:
                size = COLLINEAR * data[t, i] * data[t, i]
                for s in range(live):
                    noise[i, s] += max(size - noise[i, s], 0.0)
                    absent = (factor[at, s] == 0.0) & (weight[s] * row[i, s] * row[i, s] <= noise[i, s])
                    row[i, s] *= 1.0 - absent
                    missing += absent
            for s in range(lanes):
                pivot, left = factor[at, s], weight[s]
                pull = left * row[i, s]
                grown = pivot + pull * row[i, s]
                empty = 1.0 if grown == 0.0 else 0.0
                inverse = 1.0 / (grown + empty)
                kept = (pivot + empty) * inverse
                factor[at, s], keep[s], take[s], weight[s] = grown, kept, pull * inverse, left * kept
            for k in range(i + 1, p + 1):
                for s in range(lanes):
                    value, entry, kept, taken = row[k, s], factor[at + k - i, s], keep[s], take[s]
                    row[k, s], factor[at + k - i, s] = value - row[i, s] * entry, kept * entry + taken * value
        for s in range(lanes):
            ssr[s] += weight[s] * row[p, s] * row[p, s]
        full_rank = live == starts and missing == 0

        end = t + 1
        ready += ready < starts and end - shortest == first + ready * stride
        wanted += stride * (wanted < end)
        if ready > 0 and (end == wanted <= rows - shortest or end == rows):
            latest = first + (ready - 1) * stride
            for k in range(min(most if end == rows else most - 1, latest // shortest)):
                least, better = best[k + 1, end], 0
                for s in range(ready):
                    better += before[k, s] + ssr[s] < least
                if better:
                    winner = 0
                    for s in range(ready):
                        if before[k, s] + ssr[s] < least:
                            least, winner = before[k, s] + ssr[s], s
                    best[k + 1, end], start[k + 1, end] = least, first + winner * stride
