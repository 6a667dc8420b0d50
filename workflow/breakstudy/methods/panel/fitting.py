"""Pooled least squares at given dates, after each unit's own terms are removed."""

import math
from collections.abc import Iterator
from functools import cached_property

import numpy as np

from breakstudy.core.arrays import Flags, Floats
from breakstudy.core.frozen import frozen
from breakstudy.methods.panel.model import Covariance, Design
from breakstudy.methods.shared.least_squares import decompose
from breakstudy.methods.shared.regimes import Dates

# An SSR below this share of the sum of squares of y is the rounding error of an exact fit.
EXACT = 1e-24
# A column that keeps less than this share of its sum of squares is absorbed by the units' own terms.
_ABSORBED = 1e-22
# An eigenvalue below this, in a matrix with ones on its diagonal, is zero.
_SINGULAR = 1e-12


def indicators(dates: Dates, periods: int) -> Flags:
    """Return (periods, regimes): which regime each period is in."""
    return np.searchsorted(dates, np.arange(periods), "right")[:, None] == np.arange(len(dates) + 1)


def spread(columns: Floats, dates: Dates) -> Floats:
    """Return columns, (..., periods, k), once for each regime, and zero outside it."""
    copies = columns[..., None, :] * indicators(dates, columns.shape[-2])[:, :, None]
    return copies.reshape(*columns.shape[:-1], (len(dates) + 1) * columns.shape[-1])


def own_terms(design: Design, dates: Dates) -> Floats:
    return np.hstack([design.own_fixed, spread(design.own_breaking, dates)])


def own_bases(terms: Floats, observed: Flags) -> Iterator[tuple[list[int], Floats]]:
    """Yield the units that have the same rows, and an orthonormal basis of the terms on those rows."""
    alike: dict[bytes, list[int]] = {}
    for unit, seen in enumerate(observed):
        alike.setdefault(seen.tobytes(), []).append(unit)
    for units in alike.values():
        yield units, decompose(terms * observed[units[0], :, None]).basis * observed[units[0], :, None]


def _remove_own(columns: Floats, terms: Floats, observed: Flags) -> int:
    """Replace each unit's columns by their residuals on the terms. Return the coefficients that took."""
    if not terms.shape[1]:
        return 0
    absorbed = 0
    for units, basis in own_bases(terms, observed):
        at = units if len(units) < len(observed) else slice(None)
        columns[at] -= basis @ (basis.T @ columns[at])
        absorbed += basis.shape[1] * len(units)
    return absorbed


def invert(matrix: Floats) -> tuple[Floats, Flags]:
    """Return a generalised inverse of a matrix of moments, and which of its variables are identified."""
    sizes = np.sqrt(np.maximum(np.diagonal(matrix), 0.0))
    sizes[sizes == 0] = 1.0
    values, vectors = np.linalg.eigh(matrix / sizes / sizes[:, None])
    kept = values > _SINGULAR
    root = vectors[:, kept] / np.sqrt(values[kept]) / sizes[:, None]
    return root @ root.T, (vectors[:, kept] ** 2).sum(axis=1) > 1 - 1e-6


@frozen
class Fit:
    """Regressors and residuals with the units' own terms removed. Each regime's slopes come in turn."""

    dates: Dates
    slopes: int
    regressors: Floats
    residuals: Floats
    coefficients: Floats
    moments: Floats
    inverse: Floats
    identified: Flags
    spare: int
    """The degrees of freedom that are left."""

    @cached_property
    def ssr(self) -> float:
        return float(np.sum(self.residuals**2))

    @property
    def by_regime(self) -> Floats:
        """(regimes, q): the slopes."""
        return self.coefficients[: (len(self.dates) + 1) * self.slopes].reshape(-1, self.slopes)

    def score_variance(self, covariance: Covariance) -> Floats:
        """Return the variance of the sum of regressors times errors. Sandwiches have no correction."""
        if covariance.kind == "classical":
            return self.moments * (self.ssr / self.spare if self.spare > 0 else math.nan)
        if covariance.kind == "cluster":
            sums = (self.residuals[:, None] @ self.regressors)[:, 0]
            return sums.T @ sums
        scores = smoothed = self.regressors * self.residuals[..., None]
        if covariance.kind == "hac":
            periods = np.arange(scores.shape[1])
            smoothed = np.maximum(1 - np.abs(periods - periods[:, None]) / covariance.bandwidth, 0) @ scores
        return _flat(scores).T @ _flat(smoothed)

    def wald(self, score_variance: Floats, only: int | None = None) -> float:
        """Return the Wald statistic for equal slopes at every date, or at the one with this position."""
        steps = np.diff(np.eye(len(self.dates) + 1), axis=0)
        contrasts = np.kron(steps if only is None else steps[[only]], np.eye(self.slopes))
        tested = contrasts.shape[1]
        if not (self.identified[:tested][contrasts.any(axis=0)].all() and np.isfinite(score_variance).all()):
            return math.nan
        weights, changes = contrasts @ self.inverse[:tested], contrasts @ self.coefficients[:tested]
        precision, regular = invert(weights @ score_variance @ weights.T)
        return float(changes @ precision @ changes) if regular.all() else math.nan


def _flat(columns: Floats) -> Floats:
    return columns.reshape(-1, columns.shape[2])


def fit(design: Design, dates: Dates) -> Fit:
    columns = np.concatenate([spread(design.breaking, dates), design.fixed, design.y[..., None]], axis=2)
    flat, rows = _flat(columns), int(design.observed.sum())
    before, means = np.einsum("rk,rk->k", flat, flat), flat.sum(axis=0) / rows if design.level else 0.0
    absorbed = _remove_own(columns, own_terms(design, dates), design.observed)
    if design.level:
        columns += design.observed[..., None] * means
    moments = flat.T @ flat
    if (lost := np.diagonal(moments) <= _ABSORBED * before).any():
        columns[..., lost] = moments[lost] = moments[:, lost] = 0.0
    inverse, identified = invert(moments[:-1, :-1])
    coefficients = inverse @ moments[:-1, -1]
    residuals = (flat @ np.append(-coefficients, 1.0)).reshape(design.y.shape)
    spare = rows - absorbed + design.level - round(float(np.sum(inverse * moments[:-1, :-1])))
    return Fit(
        dates,
        design.slopes,
        columns[..., :-1],
        residuals,
        coefficients,
        moments[:-1, :-1],
        inverse,
        identified,
        spare,
    )
