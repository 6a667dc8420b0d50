"""P-values of the unit-root tests: from Gaussian random walks, and from a wild sieve bootstrap."""

import math
from dataclasses import replace
from functools import partial

import numpy as np

from breakstudy.core.arrays import Floats
from breakstudy.core.draws import Runner
from breakstudy.methods.shared.integrated.resampling import (
    BOOTSTRAP_BLOCK,
    SIMULATION_BLOCK,
    SIZE_BLOCK,
    Bootstrap,
    lower_p_value,
    repeat_test,
)
from breakstudy.methods.shared.integrated.walks import (
    VectorSieve,
    additive_outliers,
    akaike,
    cumulated,
    gaussian_walks,
    spikes_of,
)
from breakstudy.methods.unit_root.model import Setting
from breakstudy.methods.unit_root.search import search, statistics


def _drift(changes: Floats, setting: Setting, breaks: int) -> Floats:
    """Return the mean of (T - 1, 1) changes in each regime, at the least-squares dates."""
    dates = replace(setting, breaks=breaks).candidates(0) - 1 if breaks else np.empty((1, 0), np.int64)
    edges = np.column_stack([np.zeros(len(dates), np.int64), dates, np.full(len(dates), len(changes))])
    lengths, sums = np.diff(edges), np.diff(np.concatenate([[0.0], np.cumsum(changes)])[edges])
    best = np.argmax((sums**2 / lengths).sum(axis=1))
    return np.repeat(sums[best] / lengths[best], lengths[best])[:, None]


def fit_null(levels: Floats, setting: Setting) -> VectorSieve:
    """Fit a unit-root process to (T, 1) levels. It keeps their jumps, and any clear breaks in their drift.

    The statistics' distribution depends on those breaks. Each costs what BIC asks for a date and a mean.
    """
    changes, lags = np.diff(levels, axis=0), search(levels[:, 0], setting)[-1].lags
    jumps = spikes_of(changes)
    rest = changes - jumps
    drifts = [_drift(rest, setting, breaks) for breaks in range(setting.breaks * setting.bends + 1)]
    costs = [
        akaike(rest - drift, lags).min() + 2 * n * math.log(len(levels)) for n, drift in enumerate(drifts)
    ]
    return VectorSieve.fit(changes, lags, jumps + drifts[int(np.argmin(costs))])


def _threaded(runner: Runner, setting: Setting) -> Runner:
    return runner.threaded_if(setting.breaks > 1)


def _draw_walks(setting: Setting, rng: np.random.Generator, count: int) -> Floats:
    return np.array([statistics(walk, setting) for walk in gaussian_walks(rng, count, setting.rows, 1)])


def simulate(setting: Setting, count: int, runner: Runner) -> Floats:
    """Return (count, tests) statistics of Gaussian random walks."""
    return _threaded(runner, setting).draws(
        _draw_walks, setting, stream="unit root", count=count, block=SIMULATION_BLOCK
    )


def _draw_samples(spec: tuple[VectorSieve, Setting], rng: np.random.Generator, count: int) -> Floats:
    return np.array([statistics(sample, spec[1]) for sample in cumulated(spec[0].draw(rng, count))])


def bootstrap(levels: Floats, setting: Setting, count: int, runner: Runner) -> Bootstrap:
    draw = partial(
        _threaded(runner, setting).draws,
        _draw_samples,
        stream="unit root sieve",
        count=count,
        block=BOOTSTRAP_BLOCK,
    )
    null, cleaned, p = fit_null(levels, setting), levels - additive_outliers(levels), math.nan
    if (cleaned != levels).any():
        p = lower_p_value(
            statistics(cleaned, setting)[-1], draw((fit_null(cleaned, setting), setting))[:, -1]
        )
    return Bootstrap(null, draw((null, setting)), p)


def _draw_tests(spec: tuple[VectorSieve, Setting, int], rng: np.random.Generator, count: int) -> Floats:
    null, setting, draws = spec
    return repeat_test(
        null, partial(fit_null, setting=setting), partial(statistics, setting=setting), draws, rng, count
    )


def check_size(null: VectorSieve, setting: Setting, count: int, draws: int, runner: Runner) -> Floats:
    spec = null, setting, draws
    return _threaded(runner, setting).draws(
        _draw_tests, spec, stream="unit root size", count=count, block=SIZE_BLOCK
    )
