"""The HAC Wald statistic of a regression at every candidate date (Cho and Vogelsang 2017, eq. 6 and 24).

All dates together cost O(T log T), through running sums. A date at which those sums would lose digits is
fitted on its own.
"""

from dataclasses import dataclass

import numpy as np

from breakstudy.core.arrays import Flags, Floats
from breakstudy.core.errors import InputError
from breakstudy.methods.fixed_b.model import Design
from breakstudy.methods.fixed_b.smoothing import Window
from breakstudy.methods.fixed_b.wald_kernels import quadratic_forms, scan_variances

_UNIDENTIFIED = 1e-9
# Running sums are trusted while they amplify rounding by less than this.
_AMPLIFICATION = 1e6


@dataclass(frozen=True)
class DateFit:
    """One break: the tested changes (l,), each row's influence on them (l, T), and the residuals (T,)."""

    changes: Floats
    influence: Floats
    residuals: Floats


class Regression:
    """A design in an orthonormal basis, which leaves every Wald statistic as it is."""

    def __init__(self, design: Design) -> None:
        tested, self.breaking = design.restrictions.shape
        self.basis, triangle = np.linalg.qr(np.hstack([design.breaking, design.fixed]))
        self.residuals = self.partial_out(self.partial_out(design.y))
        self.restrictions: Floats = np.eye(tested)
        if tested < self.breaking:
            rotated = np.linalg.solve(triangle[: self.breaking, : self.breaking].T, design.restrictions.T)
            self.restrictions = np.linalg.qr(rotated)[0].T

    def partial_out(self, values: Floats) -> Floats:
        return values - self.basis @ (self.basis.T @ values)

    def fit(self, date: int) -> DateFit:
        """Fit a break after row `date`."""
        later = self.basis[:, : self.breaking].copy()
        later[:date] = 0.0
        left, singular, right = np.linalg.svd(self.partial_out(later), full_matrices=False)
        if singular[-1] < _UNIDENTIFIED:
            raise InputError(
                f"The regressors are collinear once they break after row {date} of the sample, as when a "
                "step dummy marks that date. Drop the dummy, or fix the term whose break it stands for."
            )
        loadings = self.restrictions @ (right.T / singular) @ left.T
        residuals = self.residuals - left @ (left.T @ self.residuals)
        return DateFit(loadings @ self.residuals, loadings * residuals, residuals)


class Scan:
    """The regression fitted with a break at each date from `first` to `last`.

    With v a row of `columns` in regime j, the residual at the k-th date is `residuals[k, j] @ v`, and the
    row's influence on the tested `changes[:, k]` is that times `loadings[k, j] @ v`.
    """

    def __init__(self, regression: Regression, first: int, last: int) -> None:
        self.regression, self.first = regression, first
        unit = float(np.linalg.norm(regression.residuals)) or 1.0
        self.columns = np.column_stack([regression.basis, regression.residuals / unit])
        self.pairs = np.column_stack(np.triu_indices(self.columns.shape[1]))[:-1].copy()
        self.products = self.columns.T[self.pairs[:, 0]] * self.columns.T[self.pairs[:, 1]]
        identified, explained = self._solve(last)
        self.ssr = unit**2 * (1 - explained)
        self.delicate: list[int] = np.flatnonzero(~(identified & self._keeps_digits())).tolist()
        for k in self.delicate:
            self.ssr[k] = np.sum(regression.fit(first + k).residuals ** 2)

    def _solve(self, last: int) -> tuple[Flags, Floats]:
        """Fit every date from cumulative moments; return which are well conditioned, and their R squared."""
        count, width = self.regression.breaking, self.columns.shape[1]
        reverse = self.columns[: self.first - 1 : -1]
        moments = np.cumsum(reverse[:, :count, None] * reverse[:, None, :], axis=0)
        moments = moments[::-1][: last - self.first + 1]
        cross, scores = moments[:, :, :-1], moments[:, :, -1:]
        values, vectors = np.linalg.eigh(cross[:, :, :count] - cross @ cross.mT)
        inverse = vectors / np.maximum(values, 1 / _AMPLIFICATION)[:, None, :] @ vectors.mT
        changes = inverse @ scores
        # Maps from a row to its later-regime regressors, with the no-break regressors partialled out.
        partialled = np.zeros((len(cross), 2, count, width))
        partialled[..., :-1] = -cross[:, None]
        partialled[:, 1] += np.eye(count, width)
        self.changes = (self.regression.restrictions @ changes[..., 0].T).copy()
        self.loadings = (self.regression.restrictions @ inverse)[:, None] @ partialled
        self.residuals = np.eye(width)[-1] - (changes.mT[:, None] @ partialled)[:, :, 0]
        return values[:, 0] > 1 / _AMPLIFICATION, (changes * scores).sum(axis=(1, 2))

    def _keeps_digits(self) -> Flags:
        """Compare the terms that add up to each date's White variance with the pivots of their sum."""
        half = self.products / 2
        white = self._variances(half, half)
        quadratic_forms(white, self.changes.copy(), np.empty(white.shape[2]))
        sizes = np.sqrt(self.columns.T**2 @ self.columns**2)
        terms = (np.abs(self.loadings) @ (np.abs(self.residuals) @ sizes)[..., None]).sum(axis=(1, 3))
        return np.all(terms**2 < _AMPLIFICATION * np.diagonal(white), axis=1)

    def _variances(self, behind: Floats, ahead: Floats) -> Floats:
        return scan_variances(
            self.products, behind, ahead, self.pairs, self.loadings, self.residuals, self.first
        )

    def walds(self, window: Window) -> Floats:
        """Return the (ratios, dates) Wald statistics."""
        walds = np.empty((len(window.weights), len(self.ssr)))
        alone = self.delicate
        if self._sums_pay(len(walds)):
            for path, sums in zip(walds, window.one_sided_sums(self.products), strict=True):
                quadratic_forms(self._variances(*sums), self.changes.copy(), path)
        else:
            alone = list(range(len(self.ssr)))
        for k in alone:
            walds[:, k] = wald_at(self.regression.fit(self.first + k), window)
        return walds

    def _sums_pay(self, ratios: int) -> bool:
        """Weigh the operations for one date: running sums grow with the regressors, a fit with the rows."""
        rows, width = self.columns.shape
        return ratios * len(self.changes) * len(self.pairs) ** 2 < 200_000 + 8 * rows * width**2


def wald_at(fit: DateFit, window: Window) -> Floats:
    """Return the (ratios,) Wald statistics at one date."""
    unit = np.abs(fit.influence).max() or 1.0
    variances = window.variances(fit.influence / unit)
    walds = np.empty(len(variances))
    changes = np.repeat(fit.changes[:, None] / unit, len(walds), axis=1)
    quadratic_forms(variances.transpose(1, 2, 0).copy(), changes, walds)
    return walds
