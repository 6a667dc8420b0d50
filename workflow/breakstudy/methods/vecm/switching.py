"""Hansen's (2003) switching algorithm on moment matrices, for many problems at once.

A round is GLS for alpha and the short-run terms, then the covariances, then GLS for beta. Each lane holds
one problem and takes the next from the queue when it finishes, so a slow problem holds up no other.

Shapes: p series, q entries of a cointegrating vector, R relations over all regimes, K short-run columns
that were not partialled out, and D = p + regimes x q + K stacked variables.
"""

import math

import numpy as np

from breakstudy.core.arrays import Floats, Ints
from breakstudy.core.jit import kernel
from breakstudy.methods.vecm.lanes import FUSED, eliminate, multiply, substitute, whiten

LANES = 64
# A round cannot lower the likelihood. A fall of more than this in the LR means that precision has run out.
ROUNDING = 1e-4

RUNNING, CONVERGED, FAILED = 0, 1, 2
# The rows of a lane's progress record.
_VALUE, _GAIN, _STRETCH, _LIMIT, _ROUNDS, _RECORD = range(6)


@kernel(fastmath=FUSED)
def restricted_gls(
    left: Floats,
    right: Floats,
    target: Floats,
    entries: Ints,
    weights: Floats,
    normal: Floats,
    inverse: Floats,
    solution: Floats,
    out: Floats,
    n: int,
) -> None:
    """Set `out` to the M that minimises the sum over groups of tr(left M right M') - 2 tr(target M').

    Each row (i, j, k) of `entries` adds its weight times parameter k to M[i, j]. Parameter 0 is the
    number one, and k ascends. `normal`, `inverse` and `solution` (1, parameters + 1, lanes) are scratch.
    """
    size = entries[-1, 2] + 1
    for k in range(size):
        for other in range(k + 1):
            for lane in range(n):
                normal[k, other, lane] = 0.0
        for lane in range(n):
            solution[0, k, lane] = k == 0
    for group in range(len(left)):
        for e in range(len(entries)):
            i, j, k, weight = entries[e, 0], entries[e, 1], entries[e, 2], weights[e]
            for lane in range(n):
                normal[k, 0, lane] -= weight * target[group, i, j, lane]
            for f in range(len(entries)):
                a, b, other, both = entries[f, 0], entries[f, 1], entries[f, 2], weight * weights[f]
                if other > k:
                    break
                for lane in range(n):
                    normal[k, other, lane] += both * left[group, i, a, lane] * right[group, j, b, lane]
    eliminate(normal, inverse, size, len(solution), n)
    substitute(normal, solution, size, len(solution), n)
    for e in range(len(entries)):
        i, j = entries[e, 0], entries[e, 1]
        for lane in range(n):
            out[i, j, lane] = 0.0
    for e in range(len(entries)):
        i, j, k, weight = entries[e, 0], entries[e, 1], entries[e, 2], weights[e]
        for lane in range(n):
            out[i, j, lane] += weight * solution[0, k, lane]


@kernel(fastmath=FUSED)
def apply_beta(matrix: Floats, beta: Floats, offsets: Ints, series: int, out: Floats, n: int) -> None:
    """Turn the D columns of `matrix` into the p + R + K rows of `out`: levels become relations."""
    relations, shift = len(offsets), matrix.shape[1] - len(out)
    for c in range(len(out)):
        for u in range(len(matrix)):
            if series <= c < series + relations:
                for lane in range(n):
                    out[c, u, lane] = 0.0
                for i in range(beta.shape[1]):
                    source = offsets[c - series] + i
                    for lane in range(n):
                        out[c, u, lane] += matrix[u, source, lane] * beta[c - series, i, lane]
            else:
                source = c if c < series else c + shift
                for lane in range(n):
                    out[c, u, lane] = matrix[u, source, lane]


@kernel
def _judge(progress: Floats, lane: int, value: float, tolerance: float, most: int) -> int:
    """Record a lane's new objective, choose how far to stretch its next step, and return its status.

    The rounds converge linearly. Two plain rounds show the rate, and the third is stretched to where that
    rate leads (Aitken). A stretch that loses ground is marked by a stretch of zero, and is undone.
    """
    gain, before = progress[_VALUE, lane] - value, progress[_GAIN, lane]
    stretched = progress[_STRETCH, lane] > 1
    progress[_ROUNDS, lane] += 1
    progress[_STRETCH, lane], progress[_GAIN, lane] = 1.0, math.inf
    if stretched and not gain > 0:
        progress[_STRETCH, lane], progress[_LIMIT, lane] = 0.0, max(2.0, progress[_LIMIT, lane] / 8)
        return RUNNING
    if not math.isfinite(value) or gain < -ROUNDING or progress[_ROUNDS, lane] > most:
        return FAILED
    # The starting beta need not obey the restrictions, so its objective is no benchmark.
    if progress[_ROUNDS, lane] > 1:
        progress[_VALUE, lane] = value
    if stretched:
        progress[_LIMIT, lane] = min(1e6, 2 * progress[_LIMIT, lane])
    elif gain <= 1e-3 * tolerance or (before < math.inf and gain < tolerance * (1 - gain / before)):
        return CONVERGED
    elif before == math.inf or gain < 0.02 * before:
        progress[_GAIN, lane] = gain
    else:
        progress[_STRETCH, lane] = 1 / max(1 - math.sqrt(gain / before), 1 / progress[_LIMIT, lane])
    return RUNNING


@kernel
def _move(source: Floats, at: int, destination: Floats, to: int) -> None:
    for i in range(source.shape[0]):
        for j in range(source.shape[1]):
            destination[i, j, to] = source[i, j, at]


@kernel(fastmath=FUSED)
def switch(
    moments: Floats,
    counts: Floats,
    offsets: Ints,
    alpha_entries: Ints,
    alpha_weights: Floats,
    beta_entries: Ints,
    beta_weights: Floats,
    tolerance: float,
    most: int,
    betas: Floats,
    precisions: Floats,
    slopes: Floats,
    values: Floats,
    statuses: Ints,
) -> None:
    """Climb from every start to a maximum of the likelihood.

    `moments` is (groups x D, D, problems) and `counts` (groups, 1, problems). Task t is a start for problem
    t modulo the number of problems. `betas` (R, q, tasks) and `precisions` (groups x p, p, tasks) hold the
    starts and receive the estimates. `slopes` (p, R + K, tasks) receives alpha and the short-run terms,
    `values` the sum over groups of rows x log det covariance, and `statuses` how each task ended.
    Relation c multiplies the q stacked variables from offsets[c] on.
    """
    groups, size, series = len(counts), moments.shape[1], len(slopes)
    relations, levels, regressors = len(betas), betas.shape[1], slopes.shape[1]
    narrow, wide, shift = series + regressors, relations + series, size - series - regressors
    unknowns = max(alpha_entries[-1, 2], beta_entries[-1, 2], series) + 1

    flat, rows = np.empty((groups * size, size, LANES)), np.empty((groups, 1, LANES))
    weight, safe_weight = (
        np.empty((groups * series, series, LANES)),
        np.empty((groups * series, series, LANES)),
    )
    beta, safe_beta = np.empty((relations, levels, LANES)), np.empty((relations, levels, LANES))
    data, precision = (
        flat.reshape((groups, size, size, LANES)),
        weight.reshape((groups, series, series, LANES)),
    )
    half, reduced = np.empty((narrow, size, LANES)), np.empty((groups, narrow, narrow, LANES))
    alpha_target, residual = np.empty((groups, series, narrow, LANES)), np.empty((series, narrow, LANES))
    fitted, product = np.empty((series, narrow, LANES)), np.empty((series, narrow, LANES))
    square, root = np.empty((series, series, LANES)), np.empty((series, series, LANES))
    loading, weighted = np.empty((wide, series, LANES)), np.empty((wide, series, LANES))
    left, beta_target = np.empty((groups, wide, wide, LANES)), np.empty((groups, wide, size, LANES))
    remainder, step = np.zeros((size, series, LANES)), np.empty((wide, size, LANES))
    normal, inverse = np.empty((unknowns, unknowns, LANES)), np.empty((unknowns, LANES))
    solution, value = np.empty((1, unknowns, LANES)), np.empty(LANES)
    progress, task = np.empty((_RECORD, LANES)), np.empty(LANES, np.int64)
    for lane in range(LANES):
        task[lane] = -1
        for c in range(wide):
            for i in range(series):
                loading[c, i, lane] = c - relations == i
            for u in range(size):
                step[c, u, lane] = 0.0
        for i in range(series):
            for c in range(narrow):
                fitted[i, c, lane] = 0.0

    n, queued = len(task), len(task) - LANES
    while True:
        # Give idle lanes a new task; once there are none, close the gap with the last busy lane.
        for lane in range(n - 1, -1, -1):
            if task[lane] >= 0:
                continue
            if queued < len(values):
                _move(moments, queued % moments.shape[2], flat, lane)
                _move(counts, queued % moments.shape[2], rows, lane)
                _move(betas, queued, beta, lane)
                _move(precisions, queued, weight, lane)
                task[lane], queued = queued, queued + 1
                progress[_VALUE, lane], progress[_GAIN, lane], progress[_ROUNDS, lane] = math.inf, math.inf, 0
                progress[_STRETCH, lane], progress[_LIMIT, lane] = 1.0, 4.0
            else:
                n -= 1
                for state in (flat, rows, beta, safe_beta, weight, safe_weight):
                    _move(state, n, state, lane)
                for k in range(_RECORD):
                    progress[k, lane] = progress[k, n]
                task[lane] = task[n]
        if n == 0:
            return

        # Alpha and the short-run terms, given beta and the covariances.
        for g in range(groups):
            apply_beta(data[g], beta, offsets, series, half, n)
            apply_beta(half, beta, offsets, series, reduced[g], n)
            multiply(precision[g], reduced[g], alpha_target[g], series, n)
        restricted_gls(
            precision,
            reduced,
            alpha_target,
            alpha_entries,
            alpha_weights,
            normal,
            inverse,
            solution,
            fitted,
            n,
        )

        # The covariances, and with them the objective.
        for i in range(series):
            for c in range(narrow):
                for lane in range(n):
                    residual[i, c, lane] = (i == c) - fitted[i, c, lane]
            for c in range(relations):
                for lane in range(n):
                    loading[c, i, lane] = fitted[i, series + c, lane]
        for lane in range(n):
            value[lane] = 0.0
        for g in range(groups):
            multiply(residual, reduced[g], product, narrow, n)
            multiply(product, residual, square, narrow, n)
            whiten(square, inverse, root, n)
            for i in range(series):
                for lane in range(n):
                    value[lane] -= rows[g, 0, lane] * math.log(rows[g, 0, lane] * inverse[i, lane])
                for j in range(series):
                    for lane in range(n):
                        square[j, i, lane] = root[i, j, lane] * math.sqrt(rows[g, 0, lane])
            multiply(square, square, precision[g], series, n)

        # Beta, given alpha and the covariances. The short-run terms may move too, or a constant that is
        # nearly collinear with the relations would hold beta back.
        for g in range(groups):
            for u in range(series, size):
                for i in range(series):
                    for lane in range(n):
                        remainder[u, i, lane] = data[g, u, i, lane]
                    for c in range(wide, narrow):
                        for lane in range(n):
                            remainder[u, i, lane] -= fitted[i, c, lane] * data[g, u, c + shift, lane]
            multiply(loading, precision[g], weighted, series, n)
            multiply(weighted, loading, left[g], series, n)
            multiply(weighted, remainder, beta_target[g], series, n)
        restricted_gls(
            left, data, beta_target, beta_entries, beta_weights, normal, inverse, solution, step, n
        )

        for lane in range(n):
            status, t = _judge(progress, lane, value[lane], tolerance, most), task[lane]
            if status != RUNNING:
                values[t], statuses[t], task[lane] = value[lane], status, -1
                _move(beta, lane, betas, t)
                _move(weight, lane, precisions, t)
                for i in range(series):
                    for c in range(regressors):
                        slopes[i, c, t] = fitted[i, series + c, lane]
        for c in range(relations):
            for i in range(levels):
                source = offsets[c] + i
                for lane in range(n):
                    stretch, plain, safe = (
                        progress[_STRETCH, lane],
                        step[c, source, lane],
                        safe_beta[c, i, lane],
                    )
                    ahead = plain + (stretch - 1) * (plain - beta[c, i, lane])
                    beta[c, i, lane] = ahead if stretch > 0 else safe
                    safe_beta[c, i, lane] = plain
        for i in range(groups * series):
            for j in range(series):
                for lane in range(n):
                    current, safe = weight[i, j, lane], safe_weight[i, j, lane]
                    weight[i, j, lane] = current if progress[_STRETCH, lane] > 0 else safe
                    safe_weight[i, j, lane] = current
