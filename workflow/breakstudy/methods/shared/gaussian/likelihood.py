"""The Gaussian likelihood at many candidate dates at once, by iterated feasible GLS on running moments.

A fit costs nothing in the number of rows. Candidates are fitted in batches of a few packs, and a pack has one
candidate in each lane.
"""

import math
from typing import Any, NamedTuple

from breakstudy.core.arrays import Floats, Ints
from breakstudy.methods.shared.lanes import LANES, fabs, if_above, load, log, look_up, spread, store
from breakstudy.methods.shared.linalg import lane_kernel

PACKS = 4
MAX_ITERATIONS = 300
TOLERANCE = 1e-6

# A pivot below this share of its diagonal entry marks a column that depends on earlier ones.
_COLLINEAR = 1e-12
# The dependent series have unit variance about their fit without breaks.
_NO_VARIANCE = 1e-12
# A candidate is left once this many times its latest gain would not bring it level with the best.
_REACH = 30.0


class Columns(NamedTuple):
    """The stacked regression: whole-sample columns, then the shifts, then the dependent series."""

    tails: Floats
    """(pairs, rows + 1): cross-products summed from each row to the end, the lower triangle row by row."""
    layout: Ints
    """(4, columns): the series, the equation, and the group (or -1) and break at which a column starts."""
    border: Floats
    """The part of the normal equations that the restrictions give; the last row is the right-hand side."""
    carrier: int
    """The group whose dates the covariance follows, or -1."""


class Batch(NamedTuple):
    """Work space. The last axis of each array runs over lanes."""

    edges: Floats
    """(packs, groups + 1, breaks + 2): zero, the dates and the end, first for what does not break."""
    moments: Floats
    """(packs, columns, columns, covariance regimes)."""
    precision: Floats
    """(packs, equations, equations, covariance regimes)."""
    weights: Floats
    """(packs, columns): minus the coefficients, then ones, so that weighted columns sum to residuals."""
    value: Floats
    """(2, packs): the log-likelihood less a constant (infinite if singular), and what it may yet reach."""
    factor: Floats
    """(unknowns + 2, unknowns): L with the pivots, the right-hand side, and a row of L times the pivots."""


class Incumbent(NamedTuple):
    """The best fit so far."""

    dates: Ints
    weights: Floats
    precision: Floats
    """(covariance regimes, equations, equations)."""
    value: Floats
    """(1,)."""


@lane_kernel
def fill_tails(series: Floats, tails: Floats) -> None:
    for a in range(len(series)):
        for b in range(a + 1):
            total = 0.0
            for t in range(tails.shape[1] - 2, -1, -1):
                total += series[a, t] * series[b, t]
                tails[a * (a + 1) // 2 + b, t] = total


@lane_kernel
def _gather(tails: Floats, layout: Ints, carrier: int, edges: Floats, moments: Floats, pack: int) -> None:
    """Look up each candidate's cross-products within each covariance regime."""
    for c in range(layout.shape[1]):
        own = load(edges, pack, layout[2, c] + 1, layout[3, c] + (layout[2, c] >= 0))
        for d in range(c + 1):
            other = load(edges, pack, layout[2, d] + 1, layout[3, d] + (layout[2, d] >= 0))
            start, later = if_above(own, other, own, other), spread(0.0)
            pair = layout[0, c] * (layout[0, c] + 1) // 2 + layout[0, d]
            for r in range(moments.shape[3] - 1, -1, -1):
                if r == 0 and layout[2, c] < 0 and layout[2, d] < 0:
                    tail = spread(tails[pair, 0])
                else:
                    edge = load(edges, pack, carrier + 1, r)
                    tail = look_up(if_above(start, edge, start, edge), tails, pair)
                store(tail - later, moments, pack, c, d, r)
                later = tail


@lane_kernel
def _solve(
    layout: Ints,
    border: Floats,
    moments: Floats,
    precision: Floats,
    factor: Floats,
    weights: Floats,
    pack: int,
) -> None:
    """Solve the normal equations by LDL', and fill in `weights`. A dependent column gets a zero coefficient.

    The restrictions' rows come last and have negative pivots, so no pivoting is needed.
    """
    width, unknowns = layout.shape[1], border.shape[1]
    size, scaled = width - precision.shape[1], unknowns + 1
    for c in range(size, unknowns + 1):
        for d in range(c + (c < unknowns)):
            store(border[c, d], factor, c, d)
    for c in range(width):
        row = c if c < size else unknowns
        for d in range(c + 1 if c < size else size):
            entry = spread(border[c, d]) if c < size else load(factor, row, d)
            for r in range(moments.shape[3]):
                entry += load(precision, pack, layout[1, c], layout[1, d], r) * load(moments, pack, c, d, r)
            store(entry, factor, row, d)
    for d in range(unknowns):
        entry = pivot = load(factor, d, d)
        for e in range(d):
            own = load(factor, d, e) * load(factor, e, e)
            pivot -= own * load(factor, d, e)
            store(own, factor, scaled, e)
        store(pivot, factor, d, d)
        inverse = if_above(fabs(pivot), _COLLINEAR * entry, 1.0 / pivot, 0.0)
        for c in range(unknowns, d, -2):  # Two rows at once. An odd one out is done twice.
            other = c - (c - 1 > d)
            one, two = load(factor, c, d), load(factor, other, d)
            for e in range(d):
                one -= load(factor, scaled, e) * load(factor, c, e)
                two -= load(factor, scaled, e) * load(factor, other, e)
            store(one * inverse, factor, c, d)
            store(two * inverse, factor, other, d)
    for c in range(unknowns - 1, -1, -1):
        solution = load(factor, unknowns, c)
        for d in range(c):
            store(load(factor, unknowns, d) - load(factor, c, d) * solution, factor, unknowns, d)
        if c < size:
            store(0.0 - solution, weights, pack, c)


@lane_kernel
def _residual_products(
    layout: Ints, moments: Floats, weights: Floats, out: Floats, pack: int, r: int
) -> None:
    """Fill `out` with U, where U + U' holds the residuals' sums of squares and products in regime r."""
    for i in range(out.shape[1]):
        for j in range(out.shape[1]):
            store(0.0, out, pack, i, j, r)
    for c in range(layout.shape[1]):
        own, i = load(weights, pack, c), layout[1, c]
        total, j = 0.5 * own * load(moments, pack, c, c, r), i
        for d in range(c - 1, -1, -1):
            if layout[1, d] != j:
                store(load(out, pack, i, j, r) + own * total, out, pack, i, j, r)
                total, j = spread(0.0), layout[1, d]
            total += load(weights, pack, d) * load(moments, pack, c, d, r)
        store(load(out, pack, i, j, r) + own * total, out, pack, i, j, r)


@lane_kernel
def _invert(matrix: Floats, rows: Any, pack: int, r: int) -> Any:
    """Turn `_residual_products` into a precision by Gauss-Jordan steps, and return its log-likelihood."""
    size, value = matrix.shape[1], spread(0.0)
    for i in range(size):
        for j in range(i + 1):
            mean = (load(matrix, pack, i, j, r) + load(matrix, pack, j, i, r)) / rows
            store(mean, matrix, pack, i, j, r)
            store(mean, matrix, pack, j, i, r)
    for p in range(size):
        pivot = load(matrix, pack, p, p, r)
        value += if_above(pivot, _NO_VARIANCE, -0.5 * rows * log(pivot), math.inf)
        store(1.0, matrix, pack, p, p, r)
        inverse = 1.0 / pivot
        for j in range(size):
            store(load(matrix, pack, p, j, r) * inverse, matrix, pack, p, j, r)
        for i in range(size):
            if i != p:
                lead = load(matrix, pack, i, p, r)
                store(0.0, matrix, pack, i, p, r)
                for j in range(size):
                    left = load(matrix, pack, i, j, r) - lead * load(matrix, pack, p, j, r)
                    store(left, matrix, pack, i, j, r)
    return value


@lane_kernel
def screen(
    candidates: Ints,
    values: Floats,
    tails: Floats,
    layout: Ints,
    border: Floats,
    carrier: int,
    edges: Floats,
    moments: Floats,
    precision: Floats,
    weights: Floats,
    value: Floats,
    factor: Floats,
    dates: Ints,
    best_weights: Floats,
    best_precision: Floats,
    best_value: Floats,
) -> None:
    """Fit all `candidates` (count, groups, breaks), and replace the incumbent if one of them beats it.

    A batch's iterations start from the incumbent's covariance, and stop when every candidate has either
    gained less than the tolerance or is out of reach of the best. So `values` gets a lower bound on each
    likelihood. `Columns`, `Batch` and `Incumbent` follow unpacked: numba is slow to take in a named tuple.
    """
    (total, groups, breaks), (regimes, equations, _) = candidates.shape, best_precision.shape
    for first in range(0, total, PACKS * LANES):
        count, top = min(PACKS * LANES, total - first), 0
        for iteration in range(MAX_ITERATIONS):
            for pack in range((count + LANES - 1) // LANES):
                if iteration == 0:
                    for k in range(LANES):
                        n = min(first + pack * LANES + k, total - 1)
                        for g in range(groups):
                            for j in range(breaks):
                                edges[pack, g + 1, j + 1, k] = candidates[n, g, j]
                    _gather(tails, layout, carrier, edges, moments, pack)
                    store(-math.inf, value, 0, pack)
                    for r in range(regimes):
                        for i in range(equations):
                            for j in range(equations):
                                store(best_precision[r, i, j], precision, pack, i, j, r)
                _solve(layout, border, moments, precision, factor, weights, pack)
                reached = spread(0.0)
                for r in range(regimes):
                    _residual_products(layout, moments, weights, precision, pack, r)
                    rows = load(edges, pack, carrier + 1, r + 1) - load(edges, pack, carrier + 1, r)
                    reached += _invert(precision, rows, pack, r)
                gain = reached - load(value, 0, pack)
                store(reached, value, 0, pack)
                store(if_above(gain, TOLERANCE, reached + _REACH * gain, -math.inf), value, 1, pack)
            level, hope = value[0, top // LANES, top % LANES], -math.inf
            for k in range(count):
                values[first + k] = own = value[0, k // LANES, k % LANES]
                if own > level:
                    level, top = own, k
                hope = max(hope, value[1, k // LANES, k % LANES])
            if hope < max(level, best_value[0]) or level == math.inf or regimes * equations == 1:
                break
        if values[first + top] > best_value[0]:
            best_value[0], pack, k = values[first + top], top // LANES, top % LANES
            for g in range(groups):
                for j in range(breaks):
                    dates[g, j] = candidates[first + top, g, j]
            for c in range(len(best_weights)):
                best_weights[c] = weights[pack, c, k]
            for r in range(regimes):
                for i in range(equations):
                    for j in range(equations):
                        best_precision[r, i, j] = precision[pack, i, j, r, k]
