"""The tests of no break, on samples that are drawn from the fitted null."""

import math
from dataclasses import replace

import numpy as np

from breakstudy.core.arrays import Floats
from breakstudy.core.draws import Runner, nested_runner, p_value
from breakstudy.core.frozen import frozen
from breakstudy.methods.panel.bootstrap import count_breaks, fit_null
from breakstudy.methods.panel.dating import date_panel
from breakstudy.methods.panel.model import Battery, Covariance, Design
from breakstudy.methods.panel.resampling import Resampler
from breakstudy.methods.panel.wald import wald_at


@frozen
class Check:
    design: Design
    battery: Battery
    covariance: Covariance
    resampler: Resampler
    draws: int


def draw_tests(check: Check, rng: np.random.Generator, count: int) -> Floats:
    found, battery = np.full((count, 2), math.nan), check.battery
    for row in found:
        design = replace(check.design, y=check.resampler.errors(rng))
        search = date_panel(design, battery)
        row[0] = wald_at(design, search.dating.dates[1], check.covariance)
        if check.draws:
            largest = count_breaks(design, search, battery, (), 0.0, check.draws, nested_runner(rng)).tests[
                -1
            ]
            row[1] = p_value(largest.statistic, largest.draws)
    return found


def check_size(
    design: Design, battery: Battery, covariance: Covariance, samples: int, draws: int, runner: Runner
) -> Floats:
    """Return (samples, 2): sup-Wald for one break and, given `draws`, the bootstrap's p-value."""
    # The samples keep their regressors, so none of those is a lag of their y.
    design = replace(design, feedback=None)
    check = Check(design, battery, covariance, fit_null(design, ()).resampler, draws)
    return runner.draws(draw_tests, check, stream="panel, size check", count=samples, block=10)
