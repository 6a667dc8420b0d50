"""The default bootstrap, and the date intervals that its draws calibrate.

A date is in the interval if moving the break there costs little likelihood (Eo and Morley 2015). How little
is learnt from the cost of moving each draw's break to the date that it was drawn with.
"""

import math
from contextlib import suppress
from dataclasses import replace

import numpy as np

from breakstudy.core.arrays import Floats, Ints
from breakstudy.core.draws import Runner, critical_value
from breakstudy.core.errors import InputError
from breakstudy.core.frozen import frozen
from breakstudy.methods.common_breaks.errors import null_errors
from breakstudy.methods.common_breaks.model import Tie, blocks_of, likelihood_ratio
from breakstudy.methods.common_breaks.results import Dating, SieveDraws
from breakstudy.methods.common_breaks.search import IN_DRAWS, maximise
from breakstudy.methods.shared.date_limit import least_threshold
from breakstudy.methods.shared.feedback import Feedback
from breakstudy.methods.shared.gaussian.model import FIXED, Fit, System
from breakstudy.methods.shared.gaussian.resampling import Resampler
from breakstudy.methods.shared.gaussian.surface import Surface

_BLOCK = 20


@frozen
class World:
    system: System
    null: Fit
    free: Fit
    """With separate dates."""
    feedback: Feedback
    tie: Tie


def _moved(system: System, dates: Ints, tie: Tie, places: Ints) -> Ints:
    """Return (any, groups, breaks, groups, breaks) dates, each with one break at one of `places`.

    `places` is (any, groups, breaks). Tied groups move together, and push their other breaks out of the way.
    """
    block, number = blocks_of(tie, len(dates)), np.arange(dates.shape[1])
    gap = (number - number[:, None])[:, None] * system.shortest
    bound = places[..., None, None] + gap
    pushed = np.where(gap < 0, np.minimum(dates, bound), np.where(gap > 0, np.maximum(dates, bound), bound))
    return np.where((block[:, None] == block)[:, None, :, None], pushed, dates)


def costs(surface: Surface, dates: Ints, tie: Tie, places: Ints) -> Floats:
    """Return twice the log-likelihood lost by moving each break alone to each of `places`, in their shape."""
    moved = _moved(surface.system, dates, tie, places).reshape(-1, *dates.shape)
    values = surface.screen(np.concatenate([dates[None], moved]), surface.blank())
    return np.asarray(2 * (values[0] - values[1:])).reshape(places.shape)


def draw_sieve(world: World, rng: np.random.Generator, count: int) -> Floats:
    """Return each sample's statistic, then the costs of its true dates under the null and the alternative."""
    system, truth = world.system, world.null.dates
    resampler = Resampler(system, world.null, world.feedback, null_errors(system, world.null, world.free))
    # The lighter search can miss the maximum. With the groups in the order of their names, where it does so
    # does not depend on the order in which they were written.
    order = np.argsort(system.groups)
    rank = np.append(np.argsort(order), FIXED)
    ordered = replace(system, group=rank[system.group], covariance_group=int(rank[system.covariance_group]))
    ties = [tuple(sorted(rank[list(world.tie)].tolist())), ()]
    surface, out = Surface(ordered, truth.shape[1]), np.full((count, 1 + 2 * truth.size), math.nan)
    for row in out:
        with suppress(InputError):
            surface.load(*resampler.sample(system.sieve, rng))
            null, free = peaks = maximise(surface, ties, IN_DRAWS)
            lost = [
                costs(surface, p.dates, tie, truth[None, order]) for p, tie in zip(peaks, ties, strict=True)
            ]
            row[0], row[1:] = (
                likelihood_ratio(null.loglik, free.loglik),
                np.vstack(lost)[:, rank[:-1]].ravel(),
            )
    return out


def sieve_bootstrap(
    system: System, dating: Dating, feedback: Feedback, tie: Tie, replications: int, runner: Runner
) -> SieveDraws:
    """Draw from the fit under one hypothesis; nothing if no break was chosen."""
    world = World(system, dating.under(tie).fit, dating.under(()).fit, feedback, tie)
    draws = np.empty((0, 1))
    if dating.breaks:
        draws = runner.draws(draw_sieve, world, stream="common-break sieve", count=replications, block=_BLOCK)
    lost = draws[:, 1:].reshape(len(draws), 2, *world.null.dates.shape)
    return SieveDraws(draws[:, 0], lost[:, 0], lost[:, 1])


def likelihood_intervals(system: System, dating: Dating, tie: Tie, drawn: Floats, level: float) -> Floats:
    """Return (groups, breaks, 2) bounds from the (draws, groups, breaks) costs of the true dates.

    The threshold is never below its limit for independent errors: where a shift is large the
    draws mostly cost nothing, and say too little about the tail. An interval that reaches the trimming goes
    on beyond the sample.
    """
    if not dating.breaks:
        return np.empty((len(system.groups), 0, 2))
    dates, shortest = dating.under(tie).fit.dates, system.shortest
    slack = np.arange(system.rows - (dating.breaks + 1) * shortest + 1)[:, None, None]
    places = slack + np.broadcast_to(shortest * np.arange(1, dating.breaks + 1), dates.shape)
    threshold = np.apply_along_axis(critical_value, 0, drawn, level)
    least = least_threshold(level)
    inside = ~(costs(Surface(system, dating.breaks), dates, tie, places) > np.maximum(threshold, least))
    lower, upper = np.where(inside, places, dates).min(axis=0), np.where(inside, places, dates).max(axis=0)
    last = system.rows - shortest
    return np.dstack([np.where(lower > shortest, lower, 0.0), np.where(upper < last, upper, system.rows)])
