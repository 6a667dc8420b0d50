"""Hansen's (2003) switching algorithm on moment matrices, for many problems at once.

A round is GLS for alpha and the short-run terms, then the covariances, then GLS for beta. Each lane holds
one problem and takes the next from the queue when it finishes, so a slow problem holds up no other.
Shapes are as in `steps`.
"""

import math

import numpy as np

from breakstudy.core.arrays import Flags, Floats, Ints
from breakstudy.core.jit import typed
from breakstudy.methods.shared.lane_algebra import multiply
from breakstudy.methods.shared.lanes import LANES, if_above, lane_zeros, load, store
from breakstudy.methods.shared.linalg import lane_kernel
from breakstudy.methods.vecm.switching.steps import apply_beta, beta_problem, fit_covariance, restricted_gls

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


def switch(
    moments: Floats,
    counts: Floats,
    offsets: Ints,
    for_alpha: tuple[Ints, Floats],
    for_beta: tuple[Ints, Floats],
    tolerance: float,
    most: int,
    betas: Floats,
    precisions: Floats,
    slopes: Floats,
) -> tuple[Floats, Flags]:
    """Climb from every start to a maximum. Return the sums of rows x log det covariance, and which converged.

    `moments` (groups, D, D, problems) has lower triangles, and `counts` is (groups, 1, problems). Task t
    is a start for problem t modulo their number. `betas` (R, q, tasks) and `precisions` (groups, p, p, tasks)
    hold the starts and receive the estimates; `slopes` (p, N, tasks) receives `fitted`. Relation c multiplies
    the q stacked variables from offsets[c] on. `for_alpha` and `for_beta` restrict `restricted_gls`.
    """
    (groups, size, _, _), (series, narrow, tasks) = moments.shape, slopes.shape
    wide, unknowns = len(betas) + series, max(for_alpha[0][-1, 2], for_beta[0][-1, 2]) + 1
    beta, precision, fitted = betas.shape[:2], precisions.shape[:3], slopes.shape[:2]
    shapes = (
        ((groups, size, size), (groups, 1), beta, beta, precision, precision, (_RECORD,)),
        ((narrow, size), (groups, narrow, narrow), (groups, *fitted), fitted),
        ((2, *fitted), (2, series, series), (groups, series)),
        ((2, wide, series), (size, series), (groups, wide, wide), (groups, wide, size), (wide, size)),
        ((unknowns, unknowns), (unknowns,), (1, unknowns)),
    )
    room = tuple(tuple(lane_zeros(*shape) for shape in row) for row in shapes)
    values, statuses, task = np.empty(tasks), np.empty(tasks, dtype=np.int64), np.full(LANES, -1)
    results = betas, precisions, slopes, values, statuses
    run_rounds((moments, counts), offsets, for_alpha, for_beta, tolerance, most, results, task, room)
    return values, statuses == CONVERGED


@lane_kernel
def run_rounds(
    problems: tuple[Floats, Floats],
    offsets: Ints,
    for_alpha: tuple[Ints, Floats],
    for_beta: tuple[Ints, Floats],
    tolerance: float,
    most: int,
    results: tuple[Floats, Floats, Floats, Floats, Ints],
    task: Ints,
    room: tuple[tuple[Floats, ...], ...],
) -> None:
    """`task` is each lane's task, or -1. The first row of `room` is what lanes carry from round to round."""
    (moments, counts), (betas, precisions, slopes, values, statuses) = problems, results
    data, rows, beta, safe_beta, precision, safe_precision, progress = room[0]
    half, reduced, alpha_target, fitted = room[1]
    residuals, squares, pivots = room[2]
    loadings, remainder, left, beta_target, step = room[3]
    groups, series, queued, finished = len(data), len(fitted), typed(0), typed(0)
    while finished < len(values):
        for lane in range(LANES):
            if task[lane] < 0 and queued < len(values):
                problem = queued % moments.shape[3]
                for g in range(groups):
                    for i in range(data.shape[1]):
                        for j in range(i + 1):
                            data[g, i, j, lane] = data[g, j, i, lane] = moments[g, i, j, problem]
                    _move(precisions[g], queued, precision[g], lane)
                _move(counts, problem, rows, lane)
                _move(betas, queued, beta, lane)
                task[lane], queued = queued, queued + 1
                progress[_VALUE, lane], progress[_GAIN, lane], progress[_ROUNDS, lane] = math.inf, math.inf, 0
                progress[_STRETCH, lane], progress[_LIMIT, lane] = 1.0, 4.0

        for g in range(groups):
            apply_beta(data[g], beta, offsets, series, half)
            apply_beta(half, beta, offsets, series, reduced[g])
            multiply(precision[g], reduced[g], alpha_target[g])
        restricted_gls(precision, reduced, alpha_target, for_alpha, room[4], fitted)
        for g in range(groups):
            fit_covariance(reduced[g], fitted, rows[g], residuals, squares, pivots[g], precision[g])
            beta_problem(data[g], fitted, precision[g], loadings, remainder, left[g], beta_target[g])
        restricted_gls(left, data, beta_target, for_beta, room[4], step)

        for lane in range(LANES):
            t, value = task[lane], 0.0
            if t < 0:
                continue
            for g in range(groups):
                for i in range(series):
                    value -= rows[g, 0, lane] * math.log(pivots[g, i, lane])
            status = _judge(progress, lane, value, tolerance, most)
            if status != RUNNING:
                values[t], statuses[t], task[lane], finished = value, status, -1, finished + 1
                _move(beta, lane, betas, t)
                _move(fitted, lane, slopes, t)
                for g in range(groups):
                    _move(precision[g], lane, precisions[g], t)

        # Take the step, stretched; a lane whose last stretch failed goes back to the plain step before it.
        stretch = load(progress, _STRETCH)
        for c in range(len(beta)):
            for i in range(beta.shape[1]):
                plain = load(step, c, offsets[c] + i)
                ahead = plain + (stretch - 1.0) * (plain - load(beta, c, i))
                store(if_above(stretch, 0.0, ahead, load(safe_beta, c, i)), beta, c, i)
                store(plain, safe_beta, c, i)
        for g in range(groups):
            for i in range(series):
                for j in range(series):
                    current = load(precision, g, i, j)
                    store(if_above(stretch, 0.0, current, load(safe_precision, g, i, j)), precision, g, i, j)
                    store(current, safe_precision, g, i, j)
