"""The test for further breaks in the coefficients, by a wild sieve bootstrap.

The statistic is a weighted likelihood ratio, with lags of the null's residuals among the fixed regressors.
The draws give the innovations random signs, so they keep any change in the variance and any outlier.
"""

import math
from dataclasses import replace

import numpy as np

from breakstudy.core.arrays import Floats, Ints
from breakstudy.core.frozen import frozen
from breakstudy.methods.shared.feedback import Feedback
from breakstudy.methods.shared.gaussian.errors import Errors, fit_errors, regime_covariances
from breakstudy.methods.shared.gaussian.estimate import estimate
from breakstudy.methods.shared.gaussian.model import Fit, System
from breakstudy.methods.shared.gaussian.resampling import Resampler
from breakstudy.methods.shared.outliers import spikes
from breakstudy.methods.shared.sieve import choose_order
from breakstudy.methods.system.kernels import SSR
from breakstudy.methods.system.model import Pair, Question, padded, untied
from breakstudy.methods.system.segments import (
    GRID,
    Regressions,
    best_dates,
    distinct_breaking,
    double_maximum,
)

# Rows on each side that show a row's volatility, and the standard deviations beyond which it counts for less.
_NEARBY, _LARGE = 7, 2.0


@frozen
class Null:
    system: System
    feedback: Feedback
    fit: Fit
    most: int
    weights: Floats
    """(rows,)."""
    order: int = 0
    errors: Errors | None = None

    def regress(self, y: Floats, x: Floats) -> tuple[Regressions, Floats, list[Ints]]:
        """Return the null's weighted fit to samples, their weighted x, and the best dates to add to it."""
        system, held, x = self.system, self.system.dates_of(self.fit.dates, 0), x.mT * self.weights
        null = Regressions.of(system, y.mT * self.weights, x, held)
        breaking = x[:, distinct_breaking(system)]
        found = best_dates(null.residuals, breaking, SSR, system.shortest, self.most, held, GRID)
        return null, x, [own[~np.isin(own, held)].reshape(len(own), -1) for own in found]

    def statistics(self, y: Floats, x: Floats) -> Floats:
        null, x, further = self.regress(y, x)
        null = null.filtered(self.order, self.weights)
        return double_maximum([null.misfit - null.shifting(self.system, x, own).misfit for own in further])

    def observed(self) -> float:
        return float(self.statistics(self.system.y[None], self.system.x[None])[0])


def _weights(shocks: Floats, regime: Ints) -> Floats:
    """Weight down the rows that are noisy, by their regime, their neighbours or themselves.

    The weights depend only on the sizes of the (rows, equations) shocks, which every draw keeps.
    """
    covariances, size = regime_covariances(shocks, regime), shocks.shape[1]
    squares = np.einsum("ti,tij,tj->t", shocks, np.linalg.inv(covariances)[regime], shocks) / size
    nearby = np.convolve(np.pad(squares, _NEARBY, "symmetric"), np.ones(2 * _NEARBY + 1), "valid")
    variances = np.maximum((1 + nearby / (2 * _NEARBY + 1)) / 2, squares / _LARGE**2)
    spread = np.linalg.slogdet(covariances)[1] / size
    return np.asarray((variances * np.exp(spread - spread[0])[regime]) ** -0.5)


def _with_sieve(null: Null, own: Regressions, broken: Regressions) -> Null:
    """An omitted break looks like serial correlation, and each lag that follows it costs power.

    So the order is one if the residuals with the most breaks are uncorrelated, and otherwise at most two
    above theirs. The draws then take one lag more than the statistic, to show what it leaves.
    """
    system, fit, order = null.system, null.fit, 1
    pairs = [
        [errors - spikes(errors) for errors in pair]
        for pair in np.stack([own.residuals[0], broken.residuals[0]], 1)
    ]
    if correlated := any(choose_order(errors, penalty=math.log(system.rows)) for _, errors in pairs):
        order = max(min(choose_order(errors, 1), choose_order(rest) + 2) for errors, rest in pairs)
    orders = [order + correlated] * len(pairs)
    return replace(
        null, order=order, errors=fit_errors(system, fit.dates, fit.residuals, orders, corrected=False)
    )


def null_of(question: Question, dates: Pair, most: int) -> Null | None:
    """Fit the null; None if no further break fits."""
    system = untied(question.system)
    fit = estimate(system, padded(dates, system.rows))
    null = Null(system, question.feedback, fit, most, np.ones(system.rows))
    stable, x, further = null.regress(system.y[None], system.x[None])
    if not further:
        return None
    if question.dependent:
        null = _with_sieve(null, stable, stable.shifting(system, x, further[-1]))
    shocks = null.errors.innovations + null.errors.spikes if null.errors else fit.residuals
    return replace(null, weights=_weights(shocks, system.regimes(fit.dates)[1]))


def draw(null: Null, rng: np.random.Generator, count: int) -> Floats:
    resampler = Resampler(null.system, null.fit, null.feedback, null.errors)
    y, x = zip(*(resampler.sample("wild_sieve", rng) for _ in range(count)), strict=True)
    return null.statistics(np.array(y), np.array(x))
