"""Bootstrap draws of the break statistics (Boldea, Cornea-Madeira and Hall 2019, section 2.3).

Each null has its own process. A draw fits both stages again, with the reduced form's dates and the null's
structural dates held where they were estimated.
"""

from collections.abc import Callable

import numpy as np

from breakstudy.core.arrays import Floats
from breakstudy.core.draws import Runner
from breakstudy.core.frozen import frozen
from breakstudy.methods.regression.model import Battery, Bootstrap, Equation, Weights
from breakstudy.methods.regression.resampling import Process, draw_samples, fitted_process
from breakstudy.methods.regression.results import Values
from breakstudy.methods.regression.statistics import against_none, one_more, roomy_regimes, second_stage
from breakstudy.methods.shared.dating_result import Dating
from breakstudy.methods.shared.lanes import LANES
from breakstudy.methods.shared.regimes import Dates

# A draw this many times the size of the data has exploded, and counts as failed.
_EXPLODED = 1e8


@frozen
class Null:
    """All that a block of draws depends on."""

    process: Process
    battery: Battery
    weights: Weights


def block_size(equation: Equation, *, quick: bool) -> int:
    """Return the draws in a block: five quick blocks cover 999, and long samples bound the memory."""
    return LANES * max(1, min(13 if quick else 4, 4000 // equation.rows))


def on_draws(process: Process, samples: Floats, statistic: Callable[[Floats], Floats]) -> Floats:
    """Apply `statistic` to the samples, which it may not fail on: an exploded one gives NaN."""
    observed = process.equation.series
    failed = ~(np.abs(samples[:, -1]).max(axis=1) <= _EXPLODED * np.abs(observed[-1]).max())
    samples[failed] = observed
    values = statistic(samples)
    values[failed] = np.nan
    return values


def statistics_of(null: Null, samples: Floats) -> Floats:
    """Return the statistics that test the null's dates, for each of the (n, series, T) samples."""
    equation, dates = null.process.equation, null.process.dates

    def compute(usable: Floats) -> Floats:
        data = second_stage(equation, usable)
        return (
            one_more(data, equation, null.battery, dates)
            if dates
            else against_none(data, equation, null.battery)
        )

    return on_draws(null.process, samples, compute)


def draw(null: Null, rng: np.random.Generator, count: int) -> Floats:
    return statistics_of(null, draw_samples(null.process, null.weights, rng, count))


def draws_under(
    equation: Equation, battery: Battery, dates: Dates, bootstrap: Bootstrap, runner: Runner, name: str = "y"
) -> Floats:
    """Return draws of `against_none` if there are no `dates`, and otherwise of `one_more`."""
    null = Null(fitted_process(equation, dates, bootstrap.scheme), battery, bootstrap.weights)
    quick = (
        (bool(dates) or battery.max_breaks == 1) and not equation.fixed and battery.covariance.kind != "hac"
    )
    stream = f"{name}, {bootstrap.scheme}, null of {len(dates)} breaks"
    block = block_size(equation, quick=quick)
    return runner.draws(draw, null, stream=stream, count=bootstrap.replications, block=block)


def draw_all(
    name: str, equation: Equation, battery: Battery, dating: Dating, bootstrap: Bootstrap, runner: Runner
) -> Values:
    """Return draws of every statistic in the battery, each under its own null."""
    first = draws_under(equation, battery, (), bootstrap, runner, name)
    further = np.full((len(first), battery.max_breaks - 1, 2), np.nan)
    for count in range(1, battery.max_breaks):
        if dating.ssr[count] > 0 and roomy_regimes(equation, battery, dating.dates[count]):
            further[:, count - 1] = draws_under(
                equation, battery, dating.dates[count], bootstrap, runner, name
            )
    return Values(first, further)
