"""The statistic's distribution on samples drawn from the fit under a common-break null."""

import math

import numpy as np

from breakstudy.core.arrays import Floats
from breakstudy.core.draws import Runner
from breakstudy.core.errors import InputError
from breakstudy.core.frozen import frozen
from breakstudy.methods.common_breaks.model import Tie
from breakstudy.methods.common_breaks.results import Dating
from breakstudy.methods.common_breaks.search import IN_DRAWS, statistic
from breakstudy.methods.shared.feedback import Feedback
from breakstudy.methods.shared.gaussian.model import Fit, Method, System
from breakstudy.methods.shared.gaussian.resampling import Resampler
from breakstudy.methods.shared.gaussian.surface import Surface

BLOCK = 50


@frozen
class Null:
    system: System
    fit: Fit
    feedback: Feedback
    tie: Tie
    method: Method


def redated_statistic(surface: Surface, tie: Tie, y: Floats, x: Floats) -> float:
    """Return the statistic of a new sample, with all dates searched for again; NaN if it has none."""
    try:
        surface.load(y, x)
        return statistic(surface, tie, IN_DRAWS)[0]
    except InputError:
        return math.nan


def draw_statistics(null: Null, rng: np.random.Generator, count: int) -> Floats:
    surface = Surface(null.system, null.fit.dates.shape[1])
    resampler = Resampler(null.system, null.fit, null.feedback)
    return np.array(
        [redated_statistic(surface, null.tie, *resampler.sample(null.method, rng)) for _ in range(count)]
    )


def bootstrap(
    system: System,
    dating: Dating,
    feedback: Feedback,
    tie: Tie,
    method: Method,
    replications: int,
    runner: Runner,
) -> Floats:
    """Return draws of the statistic under one hypothesis; none if no break was chosen."""
    if not dating.breaks:
        return np.empty(0)
    null = Null(system, dating.under(tie).fit, feedback, tie, method)
    stream = f"common-break {method.replace('_', ' ')}, {system.label(tie)}"
    return runner.draws(
        draw_statistics, null, stream=stream, count=replications, block=min(BLOCK, replications)
    )
