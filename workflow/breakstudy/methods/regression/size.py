"""How often each test rejects on samples from the user's own fitted null.

A bootstrap test's rate comes from one bootstrap draw for each sample, pooled into one critical value
(Giacomini, Politis and White 2013), so the check costs about as much as one bootstrap.
"""

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np

from breakstudy.core.arrays import Floats
from breakstudy.core.draws import Runner
from breakstudy.core.frozen import frozen
from breakstudy.methods.regression import known_dates
from breakstudy.methods.regression.bootstrap import on_draws
from breakstudy.methods.regression.limits.result import NullLimits
from breakstudy.methods.regression.model import Battery, Equation, Scheme, Weights
from breakstudy.methods.regression.resampling import (
    Process,
    draw_samples,
    fitted_process,
    resample,
    wild_weights,
)
from breakstudy.methods.regression.results import Key, Rejections, Values, named
from breakstudy.methods.regression.statistics import against_none, date, one_more, second_stage
from breakstudy.methods.shared.lanes import LANES
from breakstudy.methods.shared.regimes import Dates


@frozen
class Trial:
    """The tests whose null is the process: of no break, also at the `known` dates, or of one break more."""

    process: Process
    battery: Battery
    schemes: tuple[Scheme, ...]
    weights: Weights
    known: Dates


def _samples(trial: Trial, rng: np.random.Generator, count: int) -> Floats:
    """Flip the residuals' signs at random; under HAC in runs of sqrt(T) rows, to keep serial correlation."""
    rows = trial.process.equation.rows
    run = math.isqrt(rows) if trial.battery.covariance.kind == "hac" else 1
    signs = wild_weights(rng, "rademacher", (-(-count // LANES), -(-rows // run), LANES))
    return resample(trial.process, np.ascontiguousarray(np.repeat(signs, run, axis=1)[:, :rows]), count)


def _with_draws(trial: Trial, sample: Floats, dates: Dates, rng: np.random.Generator) -> Floats:
    """Return the sample, then one bootstrap draw from it by each scheme."""
    equation = replace(trial.process.equation, series=sample)
    processes = [fitted_process(equation, dates, scheme) for scheme in trial.schemes]
    return np.concatenate([sample[None], *(draw_samples(own, trial.weights, rng, 1) for own in processes)])


def draw(trial: Trial, rng: np.random.Generator, count: int) -> Floats:
    """Return (count, 1 + schemes, statistics)."""
    equation, battery, breaks = trial.process.equation, trial.battery, len(trial.process.dates)

    def of_no_break(samples: Floats) -> Floats:
        batch = np.concatenate([_with_draws(trial, sample, (), rng) for sample in samples])
        values = [against_none(second_stage(equation, batch), equation, battery)]
        if trial.known:
            values.append(
                known_dates.date_statistics(equation, batch, (), trial.known, battery.covariance)[:, :2]
            )
        return np.hstack(values).reshape(len(samples), 1 + len(trial.schemes), -1)

    def of_one_more(samples: Floats) -> Floats:
        values = []
        for sample, data in zip(samples, second_stage(equation, samples), strict=True):
            dates = date(data, len(equation.breaking), breaks, battery.shortest(equation)).dates[-1]
            values.append(
                one_more(
                    second_stage(equation, _with_draws(trial, sample, dates, rng)), equation, battery, dates
                )
            )
        return np.array(values)

    return on_draws(trial.process, _samples(trial, rng, count), of_one_more if breaks else of_no_break)


def _simulate(
    name: str, trial: Trial, limits: NullLimits, level: float, count: int, runner: Runner
) -> dict[Key, Floats]:
    """Return each test's values, (count, 1 + schemes)."""
    breaks, most = len(trial.process.dates), trial.battery.max_breaks
    values = runner.draws(
        draw, trial, stream=f"{name}, size with {breaks} breaks", count=count, block=2 * LANES
    )
    if breaks:
        return {(test, breaks, breaks + 1): values[..., n] for n, test in enumerate(("seq_f", "seq_wald"))}
    found = Values(values[..., : 2 * most + 2], np.full((*values.shape[:2], most - 1, 2), np.nan))
    tests = named(found, trial.battery, limits.weights(level))
    if trial.known:
        tests |= {(test, 0, len(trial.known)): values[..., n - 2] for n, test in enumerate(known_dates.TESTS)}
    return tests


def _asymptotic_value(key: Key, trial: Trial, limits: NullLimits, level: float) -> float:
    """Return the asymptotic critical value, or NaN where none is valid."""
    (test, _, breaks), equation = key, trial.process.equation
    if equation.first_stage and test != "date_wald":
        return math.nan
    if test in known_dates.TESTS:
        return known_dates.critical_value(test, equation, (), breaks * len(equation.breaking), level)
    return limits.critical_value(test.split("_")[0], level, breaks, level)


def check_sizes(
    name: str,
    equation: Equation,
    battery: Battery,
    dates: Dates,
    known: Dates,
    limits: NullLimits,
    asymptotic: bool,
    schemes: tuple[Scheme, ...],
    weights: Weights,
    level: float,
    replications: int,
    runner: Runner,
) -> tuple[Rejections, ...]:
    """Simulate the tests of no break and, from the model with the chosen `dates`, the test of one more."""
    rows: list[Rejections] = []
    for null in ((), dates) if 0 < len(dates) < battery.max_breaks else ((),):
        trial = Trial(fitted_process(equation, null, "wild_recursive"), battery, schemes, weights, known)
        for key, simulated in _simulate(name, trial, limits, level, replications, runner).items():
            limit = _asymptotic_value(key, trial, limits, level) if asymptotic else math.nan
            rows += rejections(key, simulated, schemes, level, limit)
    return tuple(rows)


def rejections(
    key: Key, simulated: Floats, schemes: Sequence[str], level: float, limit: float = math.nan
) -> Iterator[Rejections]:
    """Count rejections at the asymptotic `limit` and by each scheme, in (samples, 1 + schemes) values."""
    values = simulated[~np.isnan(simulated).any(axis=1)]
    if len(values) < len(simulated) / 2:
        return
    pooled = np.quantile(values[:, 1:], 1 - level, axis=0, method="higher")
    for method, value in zip(("asymptotic", *schemes), (limit, *pooled), strict=True):
        if not math.isnan(value):
            rate = float(np.mean(values[:, 0] > value))
            # An estimated critical value adds as much variance again, if the test is well sized.
            error = math.sqrt((1 if method == "asymptotic" else 2) * rate * (1 - rate) / len(values))
            yield Rejections(key, method, rate, error, len(values))
