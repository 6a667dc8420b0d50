"""The HAC Wald statistic of a regression at every candidate date (Cho and Vogelsang 2017, eq. 6 and 24).

All dates together cost O(T log T), through running sums. A date at which those sums would lose digits is
fitted on its own. Samples that differ only in y may come together, as y (samples, T): shapes show that axis
as "...".
"""

import numpy as np

from breakstudy.core.arrays import Flags, Floats
from breakstudy.core.errors import InputError
from breakstudy.core.frozen import frozen
from breakstudy.methods.fixed_b.model import Design
from breakstudy.methods.fixed_b.smoothing import Window
from breakstudy.methods.fixed_b.wald_kernels import quadratic_forms, scan_variances
from breakstudy.methods.shared.lanes import LANES, lane_zeros

_UNIDENTIFIED = 1e-9
# Running sums are trusted while they amplify rounding by less than this.
_AMPLIFICATION = 1e6


@frozen
class DateFit:
    """One break: the tested changes (..., l), each row's influence (..., l, T) and the residuals (..., T)."""

    changes: Floats
    influence: Floats
    residuals: Floats


class Regression:
    """A design in an orthonormal basis, which leaves every Wald statistic as it is."""

    def __init__(self, design: Design) -> None:
        tested, self.breaking = design.restrictions.shape
        self.basis, triangle = np.linalg.qr(np.hstack([design.breaking, design.fixed]))
        self.residuals = self.partial_out(self.partial_out(design.y.T)).T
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
        residuals = self.residuals - self.residuals @ left @ left.T
        return DateFit(self.residuals @ loadings.T, loadings * residuals[..., None, :], residuals)


def _inverses(moments: Floats) -> tuple[Floats, Flags]:
    """Invert (dates, p, p) moments of at most one by Gauss-Jordan steps; say which are well conditioned."""
    swept, sound = moments.transpose(1, 2, 0).copy(), np.ones(len(moments), dtype=bool)
    for j in range(len(swept)):
        sound &= swept[j, j] > 1 / _AMPLIFICATION
        pivot, column = np.where(sound, swept[j, j], np.inf), swept[:, j].copy()
        swept[:, j], swept[j, j] = 0.0, 1.0
        row = swept[j] / pivot
        swept -= column[:, None] * row
        swept[j] = row
    return swept.transpose(2, 0, 1).copy(), sound & (np.trace(swept) < _AMPLIFICATION)


class Scan:
    """The regression fitted with a break at each date from `first` to `last`.

    With v a row of `columns` in regime j, the residual at the k-th date is `residuals[..., k, j] @ v`, and
    the row's influence on the tested `changes[:, ..., k]` is that times `loadings[k, j] @ v`.
    """

    def __init__(self, regression: Regression, first: int, last: int) -> None:
        self.regression, self.first = regression, first
        basis, unit = regression.basis.T, np.linalg.norm(regression.residuals, axis=-1, keepdims=True)
        scaled = regression.residuals / np.where(unit, unit, 1.0)
        self.columns = np.empty((*scaled.shape, len(basis) + 1))
        self.columns[..., :-1], self.columns[..., -1] = regression.basis, scaled
        # The products of two regressors serve all samples. Each sample's own products follow them.
        self.pairs = np.argwhere(np.tri(len(basis) + 1))[:-1].copy()
        shared, scores = self.pairs[: -len(basis)], scaled[..., None, :] * basis
        products = basis[shared[:, 0]] * basis[shared[:, 1]], scores.reshape(-1, basis.shape[1])
        self.products = np.ascontiguousarray(np.vstack(products))
        own = np.arange(len(self.pairs))
        self.places = own + (own >= len(shared)) * len(basis) * np.arange(unit.size)[:, None]
        identified, explained = self._solve(scores, last)
        self.ssr = unit**2 * (1 - explained)
        self.delicate: list[int] = np.flatnonzero(~(identified & self._keeps_digits())).tolist()
        for k in self.delicate:
            self.ssr[..., k] = np.sum(regression.fit(first + k).residuals ** 2, axis=-1)

    def _solve(self, scores: Floats, last: int) -> tuple[Flags, Floats]:
        """Fit every date from cumulative moments; return which are well conditioned, and their R squared."""
        basis, count, width = self.regression.basis, self.regression.breaking, self.columns.shape[-1]

        def later_sums(values: Floats) -> Floats:
            return values[: self.first - 1 : -1].cumsum(axis=0)[::-1][: last - self.first + 1]

        cross = later_sums(basis[:, :count, None] * basis[:, None, :])
        scores = later_sums(scores.reshape(-1, *basis.T.shape)[:, :count].T)
        inverse, identified = _inverses(cross[:, :, :count] - cross @ cross.mT)
        changes, shape = inverse @ scores, (*self.columns.shape[:-2], len(cross))
        # Maps from a row to its later-regime regressors, with the no-break regressors partialled out.
        partialled = np.zeros((len(cross), 2, count, width))
        partialled[..., :-1] = -cross[:, None]
        partialled[:, 1] += np.eye(count, width)
        self.changes = (self.regression.restrictions @ changes).transpose(1, 2, 0).reshape(-1, *shape)
        self.loadings = (self.regression.restrictions @ inverse)[:, None] @ partialled
        residuals = np.eye(width)[-1] - changes.mT[:, None] @ partialled
        self.residuals = residuals.transpose(2, 0, 1, 3).copy().reshape(*shape, 2, width)
        return identified, (changes * scores).sum(axis=1).T.reshape(shape)

    def _keeps_digits(self) -> Flags:
        """Compare the terms that add up to each date's White variance with the pivots of their sum."""
        half, squares = self.products / 2, self.columns**2
        white = self._variances(half, half)
        _walds(white, self.changes)
        size, _, samples, dates = white.shape
        spans = np.abs(self.residuals).reshape(samples, 2 * dates, -1) @ np.sqrt(squares.mT @ squares)
        loadings = np.abs(self.loadings).transpose(0, 1, 3, 2).reshape(dates, -1, size)
        terms = spans.reshape(samples, dates, -1).swapaxes(0, 1) @ loadings
        return np.all(terms**2 < _AMPLIFICATION * np.diagonal(white).swapaxes(0, 1), axis=(1, 2))

    def _variances(self, behind: Floats, ahead: Floats) -> Floats:
        """Return the (l, l, samples, dates) variances."""
        (samples, count), (dates, _, size, width) = self.places.shape, self.loadings.shape
        out = np.zeros((size, size, samples, dates))
        lanes = lane_zeros(3 * count + 2 + 2 * size, -(-count // LANES))
        totals = self.products @ ahead[:, : self.products.shape[1]].T
        series = self.products, behind, ahead, totals, self.places, self.pairs
        maps = self.loadings, self.residuals.reshape(samples, dates, 2, width)
        scan_variances(*series, *maps, self.first, lanes, lanes.reshape(len(lanes), -1), out)
        return out

    def walds(self, window: Window) -> Floats:
        """Return the (ratios, ..., dates) Wald statistics."""
        walds = np.empty((len(window.weights), *self.ssr.shape))
        alone = self.delicate
        if self._sums_pay(len(walds)):
            for path, sums in zip(walds, window.one_sided_sums(self.products), strict=True):
                path[:] = _walds(self._variances(*sums), self.changes)
        else:
            alone = list(range(len(self.loadings)))
        for k in alone:
            walds[..., k] = wald_at(self.regression.fit(self.first + k), window)
        return walds

    def _sums_pay(self, ratios: int) -> bool:
        """Weigh the operations for one date: running sums grow with the regressors, a fit with the rows."""
        rows, width = self.columns.shape[-2:]
        return ratios * len(self.changes) * len(self.pairs) ** 2 < 200_000 + 8 * rows * width**2


def _walds(variances: Floats, changes: Floats) -> Floats:
    """Return d' inv(V) d for d (l, ...). C-ordered V (l, l, ...) is left with the pivots on its diagonal."""
    size, walds = len(changes), np.empty(changes.shape[1:])
    quadratic_forms(variances.reshape(size, size, -1), changes.copy().reshape(size, -1), walds.reshape(-1))
    return walds


def wald_at(fit: DateFit, window: Window) -> Floats:
    """Return the (ratios, ...) Wald statistics at one date."""
    unit = np.abs(fit.influence).max() or 1.0
    variances = window.variances(fit.influence / unit)
    changes = np.repeat(fit.changes.T[:, None] / unit, len(variances), axis=1)
    return _walds(np.moveaxis(variances, (-2, -1), (0, 1)).copy(), changes)
