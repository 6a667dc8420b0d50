"""The wild sieve bootstrap: random signs on the innovations of the residuals, which are then recoloured.

The signs keep each period's variance and any outlier, and the autoregression keeps the serial correlation.
"""

import math
from collections.abc import Sequence
from dataclasses import replace
from operator import itemgetter

import numpy as np

from breakstudy.core.arrays import Floats
from breakstudy.core.frozen import frozen
from breakstudy.methods.regression.estimation import Fit, fit
from breakstudy.methods.regression.model import Equation, Weights
from breakstudy.methods.regression.resampling import Process, fitted_process, resample, wild_weights
from breakstudy.methods.shared.lanes import LANES
from breakstudy.methods.shared.outliers import spikes
from breakstudy.methods.shared.regimes import Dates
from breakstudy.methods.shared.sieve import Sieve, choose_order, fit_sieve, most_lags, recolour

# In twice the log-likelihood, what a lag costs; and how many coefficients a date costs, at BIC's price.
_LAG_COST, _DATE_COST = 3.0, 1.5


@frozen
class World:
    """A fitted process, with each of its errors as an autoregression plus outliers that do not persist."""

    process: Process
    sieves: tuple[Sieve, ...]
    spikes: tuple[Floats, ...]
    order: int
    """Of the filter in the statistics."""
    correlated: bool
    weights: Weights
    shuffled: bool = False
    """Innovations are drawn from all the rows, where a regime has too few for their signs to vary."""


def _lags_and_misfit(fitted: Fit) -> tuple[int, float, Floats]:
    """Return the order of a fit's errors, a criterion that weighs lags against breaks, and those errors."""
    errors, equation = fitted.errors - spikes(fitted.errors), fitted.equation
    order = choose_order(errors, least=1)
    innovations = fit_sieve(errors, order).innovations[most_lags(equation.rows) :]
    misfit = len(innovations) * math.log(innovations @ innovations + np.finfo(float).tiny)
    each = (len(equation.breaking) + _DATE_COST) * math.log(equation.rows)
    return order, misfit + _LAG_COST * order + each * len(fitted.dates), errors


def fitted_world(equation: Equation, dates: Dates, rivals: Sequence[Dates], weights: Weights) -> World:
    """Fit the process with breaks at `dates`, to test it against the `rivals` or, with none, to date them.

    A break left out looks like serial correlation, and each lag that follows it costs power. So one lag is
    used if the best rival's errors are uncorrelated, and no more than that rival needs if it clearly fits
    better. Under correlation the draws take one lag more than the statistics, to show what the filter leaves.
    """
    fitted, process = fit(equation, dates), fitted_process(equation, dates, "wild_recursive")
    own = _lags_and_misfit(fitted)
    best = min((_lags_and_misfit(fit(equation, rival)) for rival in rivals), key=itemgetter(1), default=own)
    correlated = choose_order(best[2], penalty=math.log(equation.rows)) > 0
    order = (min(own[0], best[0]) if best[1] < own[1] else own[0]) if correlated else 1
    apart, basis = tuple(map(spikes, process.residuals.T)), None if rivals else fitted.basis
    pairs = zip(process.residuals.T, apart, strict=True)
    sieves = tuple(fit_sieve(errors - spike, order + correlated, basis) for errors, spike in pairs)
    return World(process, sieves, apart, order, correlated, weights)


def draw_samples(world: World, rng: np.random.Generator, count: int) -> Floats:
    """Return (count, series, T). A draw is linear in its errors, so each series' are passed on in turn."""
    process, series = world.process, world.process.equation.series
    rows, shape = series.shape[1], (series.shape[1], -(-count // LANES), LANES)
    turns = wild_weights(rng, world.weights, shape) - 1
    picked = rng.integers(rows, size=shape) if world.shuffled else None
    samples = np.repeat(series[None], count, axis=0)
    for sieve, spike, unit in zip(world.sieves, world.spikes, np.eye(len(world.sieves)), strict=True):
        shocks = sieve.innovations[:, None, None]
        moves = shocks * turns if picked is None else sieve.innovations[picked] * (turns + 1) - shocks
        moves = recolour(sieve.slopes, moves) + spike[:, None, None] * turns
        scale = np.abs(shocks).max() or 1.0
        alone = replace(process, residuals=np.tile(scale * unit, (rows, 1)))
        samples += resample(alone, np.ascontiguousarray(1 + moves.swapaxes(0, 1) / scale), count) - series
    return samples
