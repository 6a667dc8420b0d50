"""Hansen's (2003) switching algorithm on moment matrices, for many problems at once.

A round is GLS for alpha and the short-run terms, then the covariances, then GLS for beta. Each lane holds
one problem and takes the next from the queue when it finishes, so a slow problem holds up no other.
Shapes are as in `switching_steps`.
"""

import math

import numpy as np

from breakstudy.core.arrays import Floats, Ints
from breakstudy.core.jit import kernel
from breakstudy.methods.shared.linalg import FUSED, lane_kernel
from breakstudy.methods.vecm.switching.steps import (
    beta_problem,
    fit_covariances,
    reduce_moments,
    restricted_gls,
)

LANES = 64
# A round cannot lower the likelihood. A fall of more than this in the LR means that precision has run out.
ROUNDING = 1e-4

RUNNING, CONVERGED, FAILED = 0, 1, 2
# The rows of a lane's progress record.
_VALUE, _GAIN, _STRETCH, _LIMIT, _ROUNDS, _RECORD = range(6)


@lane_kernel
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


@lane_kernel
def _move(source: Floats, at: int, destination: Floats, to: int) -> None:
    for i in range(source.shape[0]):
        for j in range(source.shape[1]):
            destination[i, j, to] = source[i, j, at]


@kernel
def _room(first: int, second: int) -> Floats:
    return np.zeros((first, second, LANES))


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
    narrow, wide = series + regressors, relations + series
    unknowns = max(alpha_entries[-1, 2], beta_entries[-1, 2], series) + 1

    # What a lane carries from round to round.
    flat, rows = _room(groups * size, size), _room(groups, counts.shape[1])
    weight, safe_weight = _room(groups * series, series), _room(groups * series, series)
    beta, safe_beta = _room(relations, levels), _room(relations, levels)
    progress, task = np.empty((_RECORD, LANES)), np.full(LANES, -1)
    data, precision = (
        flat.reshape((groups, size, size, LANES)),
        weight.reshape((groups, series, series, LANES)),
    )

    # What a round works out afresh.
    half, fitted, step, value = _room(narrow, size), _room(series, narrow), _room(wide, size), np.empty(LANES)
    reduced, alpha_target = (
        np.empty((groups, narrow, narrow, LANES)),
        np.empty((groups, series, narrow, LANES)),
    )
    left, beta_target = np.empty((groups, wide, wide, LANES)), np.empty((groups, wide, size, LANES))
    inverse, square = np.empty((unknowns, LANES)), _room(series, series)
    for_gls = (_room(unknowns, unknowns), inverse, np.empty((1, unknowns, LANES)))
    for_covariances = (_room(series, narrow), _room(series, narrow), square, _room(series, series), inverse)
    for_beta = (_room(wide, series), _room(wide, series), _room(size, series))

    n, queued = len(task), len(task) - LANES  # A literal zero would compile its callees twice.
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

        reduce_moments(data, beta, offsets, precision, half, reduced, alpha_target, n)
        restricted_gls(precision, reduced, alpha_target, alpha_entries, alpha_weights, for_gls, fitted, n)
        fit_covariances(reduced, fitted, rows, for_covariances, precision, value, n)
        beta_problem(data, fitted, precision, for_beta, left, beta_target, n)
        restricted_gls(left, data, beta_target, beta_entries, beta_weights, for_gls, step, n)

        for lane in range(n):
            status, t = _judge(progress, lane, value[lane], tolerance, most), task[lane]
            if status != RUNNING:
                values[t], statuses[t], task[lane] = value[lane], status, -1
                _move(beta, lane, betas, t)
                _move(weight, lane, precisions, t)
                for i in range(series):
                    for c in range(regressors):
                        slopes[i, c, t] = fitted[i, series + c, lane]

        # Take the step, stretched; a lane whose last stretch failed goes back to the plain step before it.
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
