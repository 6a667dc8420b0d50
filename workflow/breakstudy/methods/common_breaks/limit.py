"""Draws from the null limit of the common-break statistic (Oka and Perron 2018, Theorem 3).

On each side of each date the programme runs from far away towards the date, over the sets of groups that
are on the wrong side. A group is wrong on one side only, so the two halves join on complementary sets.

The paper approximates each path by a Karhunen-Loeve series and maximises it by particle swarm, because N
steps give N^G sets of dates for G groups. Both can understate a maximum, and the statistic is a difference of
two. A step's gain depends only on the set, so the programme is exact in N G 2^G operations.
"""

import math
from functools import cache

import numpy as np
from scipy.special import ndtri

from breakstudy.core.arrays import Floats, Ints, aligned_zeros
from breakstudy.core.draws import Runner
from breakstudy.core.frozen import frozen
from breakstudy.methods.common_breaks.limit_kernel import COARSENING, LEVELS, WIDTH, Singles, walk
from breakstudy.methods.common_breaks.local import Side, sides
from breakstudy.methods.common_breaks.model import Others, Tie, blocks_of
from breakstudy.methods.common_breaks.results import Dating
from breakstudy.methods.shared.gaussian.model import Covariance, Fit, System

# A step at distance s from the date has length GROWTH (s + 1 / fastest rate), out to WINDOW / slowest rate.
GROWTH = 0.02
WINDOW = 40.0
_SLOWEST = 1e-8
PATHS = 512
# Increments drawn at a time: few enough to stay in cache.
_CODES = 1 << 18
BLOCK = 2 * PATHS


@frozen
class Limit:
    """The limit process around each break, for groups of which `tie` share their date under the null."""

    breaks: tuple[tuple[Side, Side], ...]
    tie: Tie

    @property
    def groups(self) -> int:
        return len(self.breaks[0][0].drift).bit_length() - 1


@cache
def normal_values() -> Singles:
    """Return equally likely values with unit variance: a normal variable's means between its quantiles."""
    density = np.exp(-(ndtri(np.linspace(0, 1, LEVELS + 1)) ** 2) / 2)
    means = -np.diff(density)
    return np.asarray(means / means.std(), dtype=np.float32)


def step_lengths(side: Side) -> Floats:
    """Return the grid's steps from far to near. A set's rate is the inverse of the time its maximum takes."""
    moving = side.variance > 0
    rates = 4 * side.drift[moving] ** 2 / side.variance[moving]
    if not rates.any():
        return np.ones(COARSENING)
    ratio = min(rates.max() / rates[rates > 0].min(), 1 / _SLOWEST)
    count = COARSENING * math.ceil(math.log1p(WINDOW * ratio) / math.log1p(GROWTH) / COARSENING)
    return np.asarray(GROWTH / rates.max() * (1 + GROWTH) ** np.arange(count)[::-1])


def _padded(count: int) -> int:
    return WIDTH * math.ceil(count / WIDTH)


@cache
def _states(groups: int, tie: Tie) -> tuple[Ints, Ints]:
    """Return each state's set of groups, and its parents: first the free sets, then those the null allows."""
    sets: list[int] = []
    parents: list[list[int]] = []
    for block in (np.arange(groups), blocks_of(tie, groups)):
        first, blocks = len(sets), int(block.max()) + 1
        for subset in range(1 << blocks):
            sets.append(sum(1 << g for g in range(groups) if subset >> block[g] & 1))
            smaller = [first + (subset ^ 1 << b) for b in range(blocks) if subset >> b & 1]
            parents.append(smaller + [0] * (_padded(groups) - len(smaller)))
    return np.array(sets, dtype=np.int64), np.array(parents, dtype=np.int64)


def _side_maxima(side: Side, sets: Ints, parents: Ints, rng: np.random.Generator, count: int) -> Singles:
    """Return (2 grids, states, count): the best gain with at most each state's groups on the wrong side."""
    lengths, sources = step_lengths(side).astype(np.float32), side.loadings.shape[1]
    loadings = np.zeros((len(sets), _padded(sources)), dtype=np.float32)
    loadings[:, :sources] = side.loadings[sets]
    drift, stride = (
        side.drift[sets].astype(np.float32),
        COARSENING * max(_CODES // (COARSENING * sources * PATHS), 1),
    )
    best = aligned_zeros(math.ceil(count / PATHS), 2, len(sets), PATHS, dtype=np.float32)
    noise = aligned_zeros(2, loadings.shape[1], PATHS, dtype=np.float32)
    for batch in best:
        for first in range(0, len(lengths), stride):
            part = lengths[first : first + stride]
            bits = rng.bit_generator.random_raw(len(part) * sources * PATHS // 4)
            codes = bits.view(np.uint16).reshape(len(part), sources, PATHS)
            walk(codes, normal_values(), part, drift, loadings, parents, noise, batch)
    return np.concatenate(best, axis=2)[:, :, :count]


def draw_limit(limit: Limit, rng: np.random.Generator, count: int) -> Floats:
    """Return (count, 2) draws of the statistic: on the fine and the coarse grid, from the same noise."""
    sets, parents = _states(limit.groups, limit.tie)
    free = 1 << limit.groups
    total = np.zeros((2, count))
    for pair in limit.breaks:
        before, after = (_side_maxima(side, sets, parents, rng, count) for side in pair)
        for states, sign in ((slice(free), 1), (slice(free, None), -1)):
            total += sign * (before[:, states] + after[:, states][:, ::-1]).max(axis=1)
    return total.T


def extrapolate(draws: Floats) -> Floats:
    """Return a sorted sample free of the grid's bias, which goes as the root of the step: 2 q(h) - q(4h)."""
    fine, coarse = np.sort(draws, axis=0).T
    return np.sort(np.maximum(2 * fine - coarse, 0.0))


def fitted_limit(system: System, fit: Fit, tie: Tie, covariance: Covariance, others: Others) -> Limit:
    """Return the limit at the null's estimates.

    Untested groups that break far from the tested ones cancel from the statistic. With `together` they are
    taken to break at the same true dates, and are free under both hypotheses.
    """
    groups = tie if others == "apart" else tuple(range(len(system.groups)))
    singles = [[group] for group in groups]
    breaks = tuple(sides(system, fit, singles, tie[0], j, covariance) for j in range(fit.dates.shape[1]))
    return Limit(breaks, tuple(groups.index(group) for group in tie))


def limit_sample(
    limit: Limit, replications: int, runner: Runner, stream: str = "common-break limit"
) -> Floats:
    return extrapolate(runner.draws(draw_limit, limit, stream=stream, count=replications, block=BLOCK))


def simulate_limit(
    system: System,
    dating: Dating,
    tie: Tie,
    covariance: Covariance,
    others: Others,
    replications: int,
    runner: Runner,
) -> Floats:
    """Return sorted draws of the limit under one hypothesis; none if no break was chosen."""
    if not dating.breaks:
        return np.empty(0)
    limit = fitted_limit(system, dating.under(tie).fit, tie, covariance, others)
    return limit_sample(limit, replications, runner, f"common-break limit, {system.label(tie)}")
