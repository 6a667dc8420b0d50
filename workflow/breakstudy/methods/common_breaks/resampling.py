"""New samples from a fitted system."""

import math
from typing import Literal

import numpy as np

from breakstudy.core.arrays import Floats, Ints
from breakstudy.core.jit import kernel
from breakstudy.methods.common_breaks.model import Feedback, Method, System
from breakstudy.methods.common_breaks.results import Fit

Scheme = Method | Literal["blocks"]


@kernel
def _propagate(
    change: Floats, x: Floats, slopes: Floats, links: Ints, weight: Floats, factor: Floats, time: Ints
) -> None:
    """Carry a change in the errors (periods, equations) through the lags, to the change in y. Update x."""
    for row, t in enumerate(time):
        for k in range(len(weight)):
            column, owner, source, lag = links[0, k], links[1, k], links[2, k], links[3, k]
            if lag <= t:
                moved = weight[k] * factor[row, column] * change[t - lag, source]
                x[row, column] += moved
                change[t, owner] += slopes[row, column] * moved


class Resampler:
    """Draws samples that follow `fit` and start from the observed values before the first row."""

    def __init__(self, system: System, fit: Fit, feedback: Feedback) -> None:
        self._system, self._residuals, self._feedback = system, fit.residuals, feedback
        regimes = system.regimes(fit.dates)
        self._slopes = np.ascontiguousarray(
            fit.coefficients[regimes[system.group].T, np.arange(len(system.terms))]
        )
        self._links = np.array(
            [feedback.column, system.equation[feedback.column], feedback.equation, feedback.lag]
        )
        self._factors = np.linalg.cholesky(fit.covariances)[regimes[system.covariance_group]]
        standard = np.linalg.solve(self._factors, fit.residuals[:, :, None])
        self._standard = standard - standard.mean(axis=0)

    def _errors(self, scheme: Scheme, rng: np.random.Generator) -> Floats:
        rows = self._system.rows
        if scheme in ("wild_recursive", "wild_fixed"):
            return self._residuals * (2.0 * rng.integers(2, size=(rows, 1)) - 1)
        if scheme == "parametric_bootstrap":
            standard = rng.standard_normal(self._standard.shape)
        else:
            length = math.ceil(2 * rows ** (1 / 3)) if scheme == "blocks" else 1
            picked = rng.integers(rows, size=(math.ceil(rows / length), 1)) + np.arange(length)
            standard = self._standard[picked.ravel()[:rows] % rows]
        return np.asarray(self._factors @ standard)[:, :, 0]

    def sample(self, scheme: Scheme, rng: np.random.Generator) -> tuple[Floats, Floats]:
        """Return y and x. Every scheme but `wild_fixed` rebuilds the lags of y in x."""
        system, feedback = self._system, self._feedback
        change, x = np.zeros((feedback.time[-1] + 1, len(system.equations))), system.x.copy()
        change[feedback.time] = self._errors(scheme, rng) - self._residuals
        if scheme != "wild_fixed":
            _propagate(change, x, self._slopes, self._links, feedback.weight, feedback.factor, feedback.time)
        return system.y + change[feedback.time], x
