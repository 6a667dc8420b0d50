"""How often the tests reject on samples simulated from the user's own fitted null."""

from collections.abc import Callable
from contextlib import suppress
from dataclasses import replace

import numpy as np
from scipy.interpolate import PchipInterpolator
from scipy.special import chdtri

from breakstudy.core.arrays import Floats, Ints
from breakstudy.core.draws import Runner
from breakstudy.core.errors import InputError
from breakstudy.core.frozen import frozen
from breakstudy.core.jit import kernel as compiled
from breakstudy.methods.fixed_b.bootstrap import null_coefficients
from breakstudy.methods.fixed_b.estimate import estimate
from breakstudy.methods.fixed_b.model import B_GRID, Dates, Design, Feedback
from breakstudy.methods.fixed_b.results import SizeCheck
from breakstudy.methods.shared.sieve import recolour

_BURN_IN = 200


@frozen
class Null:
    """A regression with stable tested coefficients and autoregressive errors, and the test to apply."""

    design: Design
    coefficients: Floats
    """(T, p + q). They vary by row because untested coefficients may break under the null."""
    autoregression: Floats
    innovations: Floats
    own_lags: Ints
    kernel: str
    b: float | None
    dates: Dates


@compiled
def _rebuild(regressors: Floats, coefficients: Floats, own_lags: Ints, errors: Floats) -> Floats:
    """Return y, and write its lags into `regressors` as they become known."""
    y = errors.copy()
    for t in range(len(y)):
        for n in range(len(own_lags)):
            if t >= own_lags[n, 1]:
                regressors[t, own_lags[n, 0]] = y[t - own_lags[n, 1]]
        for j in range(regressors.shape[1]):
            y[t] += regressors[t, j] * coefficients[t, j]
    return y


def fit_autoregression(errors: Floats) -> Floats:
    """Return Yule-Walker slopes, which are always stationary, with the order that AIC picks."""
    rows = len(errors)
    most = min(int(4 * (rows / 100) ** 0.25) + 1, rows // 5)
    moments = np.array([errors[lag:] @ errors[: rows - lag] for lag in range(most + 1)]) / (errors @ errors)
    fits = {0.0: np.zeros(0)}
    for order in range(1, most + 1):
        lags = np.arange(order)
        slopes = np.linalg.solve(moments[np.abs(np.subtract.outer(lags, lags))], moments[1 : order + 1])
        fits[float(rows * np.log(1 - slopes @ moments[1 : order + 1])) + 2 * order] = slopes.astype(float)
    return fits[min(fits)]


def draw_null(null: Null, rng: np.random.Generator, count: int) -> Floats:
    """Return (count, 4): b and the three statistics of each sample, or NaN where the test refuses it."""
    design, breaking = null.design, null.design.breaking.shape[1]
    out = np.full((count, 4), np.nan)
    for row in out:
        shocks = np.concatenate([rng.choice(null.innovations, _BURN_IN), null.innovations])
        errors = recolour(null.autoregression, shocks * rng.choice([-1.0, 1.0], len(shocks)))
        regressors = np.ascontiguousarray(np.hstack([design.breaking, design.fixed]))
        y = _rebuild(regressors, null.coefficients, null.own_lags, errors[-len(design.y) :])
        sample = replace(design, y=y, breaking=regressors[:, :breaking], fixed=regressors[:, breaking:])
        with suppress(InputError, np.linalg.LinAlgError):
            found = estimate(sample, null.kernel, null.b, null.dates)
            row[:] = found.b, *found.statistics
    return out


def critical_curve(draws_by_b: Floats, level: float) -> Callable[[Floats], Floats]:
    """Return the critical values as a function of b, interpolated from (draws, B_GRID, ...) limit draws."""
    values = np.quantile(draws_by_b.astype(np.float64), 1 - level, axis=0)
    curve = PchipInterpolator(np.log(B_GRID), np.arcsinh(values))
    return lambda b: np.sinh(curve(np.log(b)))


def check_size(
    design: Design,
    feedback: Feedback,
    kernel: str,
    b: float | None,
    dates: Dates,
    date: int,
    fixed_b: Floats,
    traditional: Floats | None,
    level: float,
    replications: int,
    runner: Runner,
) -> SizeCheck:
    """Simulate the null and test each sample as the data were tested.

    `fixed_b` holds draws of the limit at `b`, or at each ratio of the grid if b is chosen from each sample.
    Random signs on the innovations keep their pattern of variances over time.
    """
    coefficients = null_coefficients(design, date)
    errors = design.y - (np.hstack([design.breaking, design.fixed]) * coefficients).sum(axis=1)
    slopes = fit_autoregression(errors)
    innovations = np.convolve(errors, np.concatenate([[1.0], -slopes]))[len(slopes) : len(errors)]
    own_lags = np.array(feedback.own_lags, dtype=np.int64).reshape(-1, 2)
    null = Null(design, coefficients, slopes, innovations, own_lags, kernel, b, dates)
    draws = runner.draws(draw_null, null, stream="fixed-b size check", count=replications, block=50)
    draws = draws[~np.isnan(draws[:, 0])]
    rates = np.full((2, 3), np.nan)
    if len(draws):
        chi_square = chdtri(len(design.restrictions), level)
        usual = chi_square if traditional is None else np.quantile(traditional, 1 - level, axis=0)
        robust = (
            critical_curve(fixed_b, level)(draws[:, 0])
            if b is None
            else np.quantile(fixed_b, 1 - level, axis=0)
        )
        rates = np.array([(draws[:, 1:] > values).mean(axis=0) for values in (usual, robust)])
    return SizeCheck(rates, len(draws), replications - len(draws), len(slopes), feedback.held)
