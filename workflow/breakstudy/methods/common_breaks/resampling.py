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
    change: Floats, x: Floats, slopes: Floats, owner: Ints, links: Ints, weight: Floats, factor: Floats
) -> None:
    """Carry a change in the errors through the lags, so that it becomes the change in y, and update x."""
    for t in range(len(change)):
        for k in range(len(weight)):
            column, source, lag = links[0, k], links[1, k], links[2, k]
            if lag <= t:
                moved = weight[k] * factor[t, column] * change[t - lag, source]
                x[t, column] += moved
                change[t, owner[column]] += slopes[t, column] * moved


class Resampler:
    """Draws samples that follow `fit` and start from the observed values before the first row."""

    def __init__(self, system: System, fit: Fit, feedback: Feedback) -> None:
        self._system, self._residuals, self._feedback = system, fit.residuals, feedback
        regimes = system.regimes(fit.dates)
        self._slopes = np.ascontiguousarray(
            fit.coefficients[regimes[system.group].T, np.arange(len(system.terms))]
        )
        self._links = np.array([feedback.column, feedback.equation, feedback.lag])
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
        change, x = self._errors(scheme, rng) - self._residuals, system.x.copy()
        if scheme != "wild_fixed":
            _propagate(
                change, x, self._slopes, system.equation, self._links, feedback.weight, feedback.factor
            )
        return system.y + change, x
