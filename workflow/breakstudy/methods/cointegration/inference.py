"""P-values of Gregory and Hansen's tests: from Gaussian random walks, and from a wild sieve bootstrap."""

import math
from functools import partial

import numpy as np

from breakstudy.core.arrays import Floats
from breakstudy.core.draws import Runner
from breakstudy.methods.cointegration.model import Setting
from breakstudy.methods.cointegration.search import search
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
    cumulated,
    gaussian_walks,
)


def statistics(levels: Floats, setting: Setting) -> Floats:
    return search(levels, setting).statistics


def fit_null(levels: Floats, setting: Setting) -> VectorSieve:
    """Fit a VAR to the changes, which leaves the series with their drifts and no cointegration."""
    return VectorSieve.fit(np.diff(levels, axis=0), search(levels, setting).lags)


def _threaded(runner: Runner, setting: Setting) -> Runner:
    return runner.threaded_if(setting.rows > 400)


def _draw_walks(setting: Setting, rng: np.random.Generator, count: int) -> Floats:
    walks = gaussian_walks(rng, count, setting.rows, 1 + setting.regressors)
    return np.array([statistics(own, setting) for own in walks])


def simulate(setting: Setting, count: int, runner: Runner) -> Floats:
    """Return (count, 4) statistics of independent Gaussian random walks."""
    return _threaded(runner, setting).draws(
        _draw_walks, setting, stream="cointegration", count=count, block=SIMULATION_BLOCK
    )


def _draw_samples(spec: tuple[VectorSieve, Setting], rng: np.random.Generator, count: int) -> Floats:
    return np.array([statistics(sample, spec[1]) for sample in cumulated(spec[0].draw(rng, count))])


def bootstrap(levels: Floats, setting: Setting, count: int, runner: Runner) -> Bootstrap:
    draw = partial(
        _threaded(runner, setting).draws,
        _draw_samples,
        stream="cointegration sieve",
        count=count,
        block=BOOTSTRAP_BLOCK,
    )
    null, cleaned, p = fit_null(levels, setting), levels - additive_outliers(levels), math.nan
    if (cleaned != levels).any():
        found, draws = search(cleaned, setting), draw((fit_null(cleaned, setting), setting))
        p = lower_p_value(found.decisive, draws[:, found.deciding])
    return Bootstrap(null, draw((null, setting)), p)


def _draw_tests(spec: tuple[VectorSieve, Setting, int], rng: np.random.Generator, count: int) -> Floats:
    null, setting, draws = spec
    return repeat_test(
        null, partial(fit_null, setting=setting), partial(statistics, setting=setting), draws, rng, count
    )


def check_size(null: VectorSieve, setting: Setting, count: int, draws: int, runner: Runner) -> Floats:
    spec = null, setting, draws
    return _threaded(runner, setting).draws(
        _draw_tests, spec, stream="cointegration size", count=count, block=SIZE_BLOCK
    )
