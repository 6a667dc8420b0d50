"""The Wald statistic for breaks at given dates, from residuals: any covariance, fixed terms, any rank.

Each tested date adds a copy of the breaking regressors on the regime that it ends. With those columns made
orthonormal to the null model's, their coefficients g give the fall in the SSR, g'g, and the Wald statistic,
g' inv(Cov g) g. That equals Hall, Han and Boldea (2009), eq. 19. A column that adds nothing drops out, so
only the restrictions that the data identify are tested.
"""

import math

import numpy as np

from breakstudy.core.arrays import Flags, Floats, Ints
from breakstudy.core.jit import REORDER, kernel, typed
from breakstudy.methods.regression.projection import DEPENDENT, dot, orthonormalise, project_out
from breakstudy.methods.shared.hac import long_run_into

CLASSICAL, WHITE, HAC = 0, 1, 2
KINDS = {"classical": CLASSICAL, "white": WHITE, "hac": HAC}

# What `wald_kernel` gives for each set of dates.
GAIN, SSR, WALD, RANK = 0, 1, 2, 3

# A variance below this share of the mean squared residual is rounding error.
_NO_VARIANCE = 1e-13


@kernel(_nrt=False)
def _place(data: Floats, c: int, edges: Ints, start: int, stop: int, work: Floats, i: int) -> None:
    """Write regressor c on regimes `start` to `stop` into row i, and after it the row's coordinates."""
    rows, width = data.shape[1], len(data) - 1
    row = work[i]
    for t in range(len(row)):
        row[t] = 0.0
    source, target = data[c, edges[start] :], row[edges[start] :]
    for t in range(edges[stop] - edges[start]):
        target[t] = source[t]
    if len(row) > rows and c < width:
        for regime in range(start, stop):
            row[rows + regime * width + c] = 1.0


@kernel(_nrt=False)
def _lay_out(data: Floats, breaking: int, edges: Ints, tested: Flags, work: Floats) -> int:
    """Fill `work` with the null model's columns, then the added ones, then y. Return the null's count."""
    count, start, last = typed(0), typed(0), len(edges) - 1
    for stop in range(1, last + 1):
        if stop == last or not tested[stop - 1]:
            for c in range(breaking):
                _place(data, c, edges, start, stop, work, count)
                count += 1
            start = stop
    for c in range(breaking, len(data) - 1):
        _place(data, c, edges, typed(0), last, work, count)
        count += 1
    null = count
    for start in range(last - 1):
        if tested[start]:
            for c in range(breaking):
                _place(data, c, edges, start, start + 1, work, count)
                count += 1
    _place(data, len(data) - 1, edges, typed(0), last, work, count)
    return null


@kernel(fastmath=REORDER, _nrt=False)
def _weighted_products(work: Floats, null: int, weights: Floats, variance: Floats) -> None:
    for i in range(len(variance)):
        for j in range(i + 1):
            left, right, total = work[null + i], work[null + j], 0.0
            for t in range(len(weights)):
                total += left[t] * right[t] * weights[t]
            variance[i, j] = total


@kernel(_nrt=False)
def _error_variances(residuals: Floats, edges: Ints, breaking: int, kind: int, weights: Floats) -> None:
    """Give each row its squared residual, or its regime's variance. A saturated regime borrows the rest's."""
    total = 0.0
    for t in range(len(weights)):
        weights[t] = residuals[t] * residuals[t]
        total += weights[t]
    if kind == WHITE:
        return
    for regime in range(len(edges) - 1):
        own, spare = 0.0, edges[regime + 1] - edges[regime] - breaking
        for t in range(edges[regime], edges[regime + 1]):
            own += weights[t]
        for t in range(edges[regime], edges[regime + 1]):
            weights[t] = own / spare if spare > 0 else total / (len(weights) - (len(edges) - 1) * breaking)


@kernel(_nrt=False)
def _quadratic_form(variance: Floats, effects: Floats, floor: float) -> float:
    """Return g' inv(V) g from the lower triangle. An effect that has no variance makes it infinite."""
    total = 0.0
    for j in range(len(effects)):
        pivot = variance[j, j]
        if pivot <= floor:
            total += math.inf if effects[j] * effects[j] > 1e3 * floor else 0.0
            continue
        total += effects[j] * effects[j] / pivot
        for i in range(j + 1, len(effects)):
            factor = variance[i, j] / pivot
            effects[i] -= factor * effects[j]
            for k in range(j + 1, i + 1):
                variance[i, k] -= factor * variance[k, j]
    return total


@kernel(_nrt=False)
def _fit(
    data: Floats, breaking: int, edges: Ints, tested: Flags, work: Floats, effects: Floats, out: Floats
) -> int:
    """Leave the residuals in the last row of `work`, and fill `effects` with g and `out` but for the Wald."""
    rows, y = data.shape[1], len(work) - 1
    null = _lay_out(data, breaking, edges, tested, work)
    orthonormalise(work, y, rows, work.shape[1])
    rounding = 1e-6 * DEPENDENT * dot(work, y, y, rows)
    gain = rank = 0.0
    for i in range(y):
        effect = project_out(work, y, i, rows, rows)
        if i >= null:
            effects[i - null] = effect
            gain += effect * effect
            rank += dot(work, i, i, rows)
    ssr = dot(work, y, y, rows)
    out[GAIN], out[SSR], out[RANK] = 0.0 if gain <= rounding else gain, 0.0 if ssr <= rounding else ssr, rank
    return null


def work_space(data: Floats, breaking: int, tested: Flags) -> tuple[Floats, ...]:
    """Return room for the columns, the errors' variances, the covariance of g, and g."""
    rows, added = data.shape[2], breaking * np.count_nonzero(tested)
    return tuple(map(np.empty, ((len(tested) * breaking + data.shape[1], rows), rows, (added, added), added)))


@kernel(_nrt=False)
def wald_kernel(
    data: Floats,
    breaking: int,
    edges: Ints,
    tested: Flags,
    kind: int,
    pooled: bool,
    space: tuple[Floats, ...],
    out: Floats,
) -> None:
    """Test each sample of `data`, (n, regressors + 1, T), at each of its sets of `edges`, (n, sets, k + 2).

    Edges run from 0 to T, and `tested` (k,) says which of the k dates the null lacks. `out` is (n, sets, 4).
    """
    work, weights, variance, effects = space
    rows, count = data.shape[2], len(work) - 1
    for n in range(len(data)):
        for s in range(edges.shape[1]):
            found = out[n, s]
            null = _fit(data[n], breaking, edges[n, s], tested, work, effects, found)
            if found[SSR] == 0.0 or (pooled and kind == CLASSICAL):
                found[WALD] = found[GAIN] * (rows - count) / found[SSR]
                continue
            _error_variances(work[count], edges[n, s], breaking, kind, weights)
            _weighted_products(work, null, weights, variance)
            found[WALD] = _quadratic_form(variance, effects, _NO_VARIANCE * found[SSR] / rows)


@kernel
def _add_regime(work: Floats, null: int, at: int, long_run: Floats, rows: int, variance: Floats) -> None:
    """Add rows x C' L C, where C holds the added columns' coordinates in one regime, from entry `at` on."""
    for i in range(len(variance)):
        for a in range(len(long_run)):
            total = 0.0
            for b in range(len(long_run)):
                total += long_run[a, b] * work[null + i, at + b]
            for j in range(i + 1):
                variance[i, j] += rows * total * work[null + j, at + a]


@kernel
def hac_wald_kernel(
    data: Floats,
    breaking: int,
    edges: Ints,
    tested: Flags,
    pooled: bool,
    window: int,
    bandwidth: float,
    prewhiten: bool,
    out: Floats,
) -> None:
    """As `wald_kernel`, with a long-run variance of the scores in the user's own regressors.

    As in Bai and Perron (2003), the statistic is scaled by (T - coefficients) / T.
    """
    rows, width, added = data.shape[2], data.shape[1] - 1, 0
    for flag in tested:
        added += breaking * flag
    count = len(tested) * breaking + width
    work, scores = np.empty((count + 1, rows + (len(tested) + 1) * width)), np.empty((rows, width))
    variance, effects, long_run = np.empty((added, added)), np.empty(added), np.empty((width, width))
    for n in range(len(data)):
        for s in range(edges.shape[1]):
            found = out[n, s]
            null = _fit(data[n], breaking, edges[n, s], tested, work, effects, found)
            if found[SSR] == 0.0:
                found[WALD] = found[GAIN] / found[SSR]
                continue
            for t in range(rows):
                for c in range(width):
                    scores[t, c] = data[n, c, t] * work[count, t]
            variance.fill(0.0)
            for regime in range(len(tested) + 1):
                first, last = edges[n, s, regime], edges[n, s, regime + 1]
                if regime == 0 or not pooled:
                    own = scores if pooled else scores[first:last]
                    long_run_into(own, window, bandwidth, prewhiten, width, long_run)
                _add_regime(work, null, rows + regime * width, long_run, last - first, variance)
            wald = _quadratic_form(variance, effects, _NO_VARIANCE * found[SSR] / rows)
            found[WALD] = wald * (rows - count) / rows
