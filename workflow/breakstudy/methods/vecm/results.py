"""A fitted VECM, and what follows from its coefficients."""

from dataclasses import replace

import numpy as np

from breakstudy.core.arrays import Floats, Ints
from breakstudy.core.frozen import frozen
from breakstudy.methods.shared.regimes import regimes
from breakstudy.methods.vecm.design import TERMS, Design


@frozen
class Coefficients:
    """One array a regime: estimates, or their standard errors."""

    alpha: tuple[Floats, ...]
    """(p, rank)"""
    beta: tuple[Floats, ...]
    """(q, rank): the series, then the restricted term."""
    short_run: tuple[Floats, ...]
    """(p, short-run regressors): lagged changes by lag, then unrestricted and exogenous terms."""
    covariance: tuple[Floats, ...]
    """(p, p)"""


@frozen
class Fit:
    """Maximum-likelihood estimates at given dates."""

    breaks: tuple[int, ...]
    estimates: Coefficients
    residuals: Floats
    """(T, p)"""
    log_det: float
    """The sum over regimes of rows x log det covariance."""
    parameters: int

    @property
    def loglik(self) -> float:
        return float(-(self.log_det + self.residuals.size * (1 + np.log(2 * np.pi))) / 2)

    @property
    def spans(self) -> list[slice]:
        """The rows of each regime."""
        return regimes(self.breaks, len(self.residuals))

    @property
    def regime_of_row(self) -> Ints:
        return np.searchsorted(self.breaks, np.arange(len(self.residuals)), side="right")

    @property
    def error_factors(self) -> Floats:
        """(T, p, p): the Cholesky factor of each row's error covariance."""
        return np.asarray(np.linalg.cholesky(np.array(self.estimates.covariance))[self.regime_of_row])

    @property
    def standardised_residuals(self) -> Floats:
        return np.asarray(np.linalg.solve(self.error_factors, self.residuals[:, :, None])[:, :, 0])

    def level_slopes(self, lags: int) -> Floats:
        """Return the coefficients (regimes, lags, p, p) of the VAR in levels."""
        series, parts = self.residuals.shape[1], self.estimates
        slopes = np.zeros((len(parts.alpha), lags, series, series))
        for j, terms in enumerate(parts.short_run):
            changes = terms[:, : series * (lags - 1)].reshape(series, lags - 1, series).transpose(1, 0, 2)
            slopes[j, 0] = np.eye(series) + parts.alpha[j] @ parts.beta[j][:series].T
            slopes[j, :-1] += changes
            slopes[j, 1:] -= changes
        return slopes

    def largest_roots(self, lags: int) -> list[float]:
        """Return each regime's largest root in modulus, leaving out the unit roots that its rank imposes."""
        series, largest = self.residuals.shape[1], []
        for slopes, alpha in zip(self.level_slopes(lags), self.estimates.alpha, strict=True):
            companion = np.eye(series * lags, k=-series)
            companion[:series] = np.hstack(list(slopes))
            roots = np.linalg.eigvals(companion)
            free = roots[np.argsort(np.abs(roots - 1))][series - alpha.shape[1] :]
            largest.append(float(np.abs(free).max(initial=0.0)))
        return largest


def uncentred(design: Design, fit: Fit) -> tuple[Design, Fit]:
    """Return the design and the fit in terms of the series as given, with the origin in the constant."""
    if not design.origin.any():
        return design, fit
    series, parts = design.series, fit.estimates
    betas, terms = [beta.copy() for beta in parts.beta], [part.copy() for part in parts.short_run]
    for alpha, beta, short_run in zip(parts.alpha, betas, terms, strict=True):
        shift = design.origin @ beta[:series]
        if "constant" in TERMS[design.deterministic][0]:
            beta[series] -= shift
        else:
            short_run[:, series * (design.lags - 1)] -= alpha @ shift
    return (
        replace(design, levels=design.levels + design.origin, origin=np.zeros(series)),
        replace(fit, estimates=replace(parts, beta=tuple(betas), short_run=tuple(terms))),
    )


@frozen
class Reported:
    """A fit in terms of the series as given, with its standard errors and error-correction terms."""

    fit: Fit
    std_errors: Coefficients
    corrections: tuple[Floats, ...]
    """(rows of the regime, rank): beta' times the lagged levels."""


@frozen
class Comparison:
    """The observed sample under the null and under each scenario."""

    null: Fit
    """As estimated, for simulating from."""
    ratios: Floats
    """The LR of each scenario, then of the embedding test if there is one; NaN if the fit failed."""
    best: int
    """The scenario with the smallest p-value."""
    reported_null: Reported
    reported_best: Reported


@frozen
class SizeDraws:
    """P-values on samples from the fitted null; NaN where a fit failed."""

    min_p: Floats
    embedding: Floats
    """By the bootstrap; of no meaning without an embedding test."""
    asymptotic: Floats
    """(samples, tests)"""
    draws: int
    """Bootstrap draws for each sample."""
