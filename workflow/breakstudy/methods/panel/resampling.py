"""Wild draws of a panel's scores, regressors times errors, with their dependence within and across units.

One sign for each unit keeps everything that happens inside a unit, and loses what units share. That matters
to a pooled slope only along the directions in which the regressors are shared too. So the residuals'
movement along those directions is taken out, as far as it exceeds what independent units would give (after
Menzel 2021), and its scores are drawn by autoregressions with one sign for each period.
"""

import numpy as np

from breakstudy.core.arrays import Flags, Floats
from breakstudy.core.frozen import frozen
from breakstudy.methods.shared.sieve import Sieve, choose_order, fit_sieve, recolour

_MOST_DIRECTIONS = 10
# A component is shared if its size is this multiple of the one that units out of step would give it.
_STANDS_OUT = 1.15
# Or if so much of it is in a few units that their signs would have too few patterns.
_CONCENTRATED = 0.3
# A period's regressors are faint in a direction where they have less than this share of their usual squares.
_FAINT = 0.05


def block_size(periods: int) -> int:
    return max(10, min(100, 100_000 // periods))


def _leading(matrix: Floats) -> Floats:
    """Return the first principal components of (units, columns), each as long as its singular value."""
    if matrix.shape[0] <= matrix.shape[1]:
        values, vectors = np.linalg.eigh(matrix @ matrix.T)
        return (vectors * np.sqrt(np.maximum(values, 0.0)))[:, : -_MOST_DIRECTIONS - 1 : -1]
    return matrix @ np.linalg.eigh(matrix.T @ matrix)[1][:, : -_MOST_DIRECTIONS - 1 : -1]


def shared_directions(regressors: Floats) -> Floats:
    """Return (directions, units): orthonormal weightings along which regressors move together.

    A principal component counts if it does not survive moving each unit along in time (Horn 1965). The
    last direction completes equal weights, so that a shock to all units alike is never missed.
    """
    units, periods = regressors.shape[:2]
    moved = (np.arange(periods) + (np.arange(units) * 0.618034 * periods).astype(int)[:, None]) % periods
    found = [np.zeros((units, 1))]
    for column in np.moveaxis(regressors, 2, 0):
        components, apart = _leading(column), _leading(np.take_along_axis(column, moved, axis=1))
        sizes = np.linalg.norm(components, axis=0)
        shared = np.logical_and.accumulate(sizes > _STANDS_OUT * np.linalg.norm(apart, axis=0))
        few = np.sum(components**4, axis=0) > _CONCENTRATED * sizes**4
        found.append(components[:, shared | few] / (np.linalg.norm(column) or 1.0))
    components = _leading(np.hstack(found))
    sizes = np.linalg.norm(components, axis=0)
    basis, triangle = np.linalg.qr(np.column_stack([components[:, sizes > 1e-6], np.ones(units)]))
    return np.asarray(basis[:, np.abs(np.diagonal(triangle)) > 1e-6].T)


def common_part(residuals: Floats, observed: Flags, directions: Floats) -> tuple[Floats, Floats]:
    """Return the units' own part of the residuals and the common one. Their variances add up."""
    own, common = residuals.copy(), np.zeros(residuals.shape)
    for direction in directions:
        present = direction**2 @ observed
        scale = np.where(present > 1e-12, 1 / np.maximum(present, 1e-12), 0.0)
        shock, by_unit = direction @ own, direction**2 * (own**2 @ scale)
        if (variance := shock**2 @ scale) > 1e-12 * by_unit.sum():
            # All of it is common once it has twice the variance that independent units would give. So is
            # what a few units hold, whose signs would have too few patterns.
            share = min(max(variance / by_unit.sum() - 1, np.sum((by_unit / by_unit.sum()) ** 2)), 1.0)
            fitted = observed * np.outer(direction, scale * shock)
            own -= (1 - np.sqrt(1 - share)) * fitted
            common += np.sqrt(share) * fitted
    return own, common


def _evening(regressors: Floats) -> tuple[Floats, Floats]:
    """Return, for each period, a map from its scores to those of uncorrelated regressors, and the map back.

    Where the regressors are faint it scales them up. An autoregression would otherwise carry scores of the
    usual size into such periods, as those in which a dummy is zero, where they would outweigh all others.
    """
    moments = regressors.transpose(1, 2, 0) @ regressors.swapaxes(0, 1)
    values, vectors = np.linalg.eigh(usual := moments.mean(axis=0))
    white = (vectors / np.sqrt(np.maximum(values, 1e-300)))[:, values > 1e-12 * values[-1]]
    shares, turns = np.linalg.eigh(white.T @ moments @ white)
    sizes, back = np.sqrt(np.clip(shares / _FAINT, 1e-12, 1.0))[:, None], turns.swapaxes(1, 2)
    return turns / sizes @ back @ white.T, usual @ white @ (turns * sizes) @ back


@frozen
class Resampler:
    regressors: Floats
    """(units, periods, k)"""
    own: Floats
    """(units, periods): the residuals that take their unit's sign."""
    shocks: tuple[Sieve, ...]
    """The principal components of the other scores' sums."""
    loadings: Floats
    """(periods, k, shocks)"""
    basis: Floats
    """(periods, spans): an orthonormal basis of the means that the fit has taken out of the shocks."""

    @classmethod
    def of(
        cls, regressors: Floats, residuals: Floats, observed: Flags, guides: Floats, spans: Flags
    ) -> "Resampler":
        """The `guides`, (units, periods, any), give the directions. Scores sum to zero in each span."""
        own, common = common_part(residuals, observed, shared_directions(guides))
        basis, (to_even, from_even) = spans / np.sqrt(spans.sum(axis=0)), _evening(regressors)
        sums = np.einsum("tjk,tk->tj", to_even, np.einsum("itk,it->tk", regressors, common))
        sums -= basis @ (basis.T @ sums)
        series, sizes, _ = np.linalg.svd(sums, full_matrices=False)
        series = series[:, sizes > 1e-5 * sizes.max(initial=0.0)]
        shocks = tuple(fit_sieve(one, choose_order(one, least=1), basis) for one in series.T)
        return cls(regressors, own, shocks, from_even @ (sums.T @ series), basis)

    def draw(self, rng: np.random.Generator, count: int) -> tuple[Floats, Floats]:
        """Return the units' signs, (units, count), and the common scores, (periods, k, count)."""
        by_unit, by_period = (rng.choice([-1.0, 1.0], (length, count)) for length in self.own.shape)
        series = [recolour(shock.slopes, shock.innovations[:, None] * by_period) for shock in self.shocks]
        drawn = np.reshape(series, (-1, *by_period.shape))
        # What the fit would leave of each drawn shock has the size of the observed one, which is one.
        left = np.linalg.norm(drawn - self.basis @ (self.basis.T @ drawn), axis=1, keepdims=True)
        return by_unit, self.loadings @ (drawn / np.maximum(left, 1e-3)).swapaxes(0, 1)

    def sums(self, rng: np.random.Generator, count: int) -> Floats:
        """Return (periods, k, count): each draw's scores, summed over the units."""
        signs, common = self.draw(rng, count)
        return np.asarray(np.tensordot(self.regressors * self.own[..., None], signs, (0, 0)) + common)

    def errors(self, rng: np.random.Generator) -> Floats:
        """Return one draw as errors, (units, periods): the smallest that have its scores."""
        signs, common = self.draw(rng, 1)
        by_period = self.regressors.swapaxes(0, 1)
        slopes = np.linalg.pinv(by_period.swapaxes(1, 2) @ by_period, 1e-10, hermitian=True) @ common
        return np.asarray(signs * self.own + (by_period @ slopes)[..., 0].T)
