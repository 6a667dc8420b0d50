"""The likelihood near a break date: the drift and noise of Oka and Perron (2018), Theorem 3.

Give the groups in a set A the parameters of the wrong side of the date. With u the error, S its covariance,
m the sum of their shifts in the fitted values and P the precision that is then assumed, one row changes
twice the log-likelihood by

    2 m'Pu - m'Pm + (u'(inv(S) - P)u - its mean) - tr((I - SP)^2) / 2.

The last two terms vanish unless A holds the group that carries the covariance (Corollary 1). The paper
prints the last with a plus, under which the maximum would be infinite. The limit replaces the random terms by
Brownian motions. Trending and integrated regressors enter at their observed values at the date.
"""

from collections.abc import Sequence

import numpy as np

from breakstudy.core.arrays import Floats
from breakstudy.core.frozen import frozen
from breakstudy.methods.shared.gaussian.estimate import square_root
from breakstudy.methods.shared.gaussian.model import Covariance, Fit, System
from breakstudy.methods.shared.hac import long_run_variance


@frozen
class Side:
    """On one side of a date, set A gains `loadings[A] @ dW - drift[A] ds`. Bit k of A is the k-th group."""

    drift: Floats
    """(subsets,)."""
    loadings: Floats
    """(subsets, sources of noise)."""

    @property
    def variance(self) -> Floats:
        return np.sum(self.loadings**2, axis=1)


def _loadings(scores: Floats, serial: bool) -> Floats:
    """Return few columns L with LL' = scores'scores, or with the long-run version of that if `serial`."""
    lengths = np.linalg.norm(scores, axis=0)
    left, singular, right = np.linalg.svd(scores / np.where(lengths > 0, lengths, 1.0), full_matrices=False)
    rank = max(np.count_nonzero(singular > 1e-7), 1)
    loadings = lengths[:, None] * right[:rank].T * singular[:rank]
    if serial:
        loadings = loadings @ square_root(len(scores) * long_run_variance(left[:, :rank]))
    return _triangular(loadings)


def _triangular(loadings: Floats) -> Floats:
    """Rotate the sources of noise so that each set in turn adds at most one, with a positive loading.

    An SVD's signs flip with rounding, which would give other draws from the same seed on another machine.
    """
    axes = np.empty((0, loadings.shape[1]))
    for row in loadings:
        rest = row - axes.T @ (axes @ row)
        if np.linalg.norm(rest) > 1e-6 * np.linalg.norm(row):
            rest -= axes.T @ (axes @ rest)
            axes = np.vstack([axes, rest / np.linalg.norm(rest)])
    return loadings @ axes.T if len(axes) else loadings


def _side(means: Floats, noise: Floats, wrong: Floats, carries: Floats, covariance: Covariance) -> Side:
    """Work in units in which the errors `noise` (rows, equations) have unit covariance.

    `means` is (subsets, rows, equations), `wrong` the other side's precision, and `carries` (subsets,) is one
    for the sets that assume it.
    """
    rows, equations = noise.shape
    gap = np.eye(equations) - wrong
    weighted = means - carries[:, None, None] * (means @ gap)
    drift = np.sum(weighted * means, axis=(1, 2)) / rows + carries * np.sum(gap**2) / 2
    quadratic = np.sum((noise @ gap) * noise, axis=1)
    if covariance == "classical":
        linear = 2 * weighted.reshape(len(means), -1).T / np.sqrt(rows)
        return Side(drift, _loadings(np.vstack([linear, quadratic.std() * carries]), serial=False))
    scores = 2 * np.sum(weighted * noise, axis=2).T + np.outer(quadratic, carries)
    return Side(drift, _loadings((scores - scores.mean(axis=0)) / np.sqrt(rows), covariance == "hac"))


def sides(
    system: System, fit: Fit, sets: Sequence[Sequence[int]], anchor: int, number: int, covariance: Covariance
) -> tuple[Side, Side]:
    """Return the limit before and after break `number` of group `anchor`, where each of `sets` moves as one.

    Stationary regressors enter through their moments in the anchor's regime on that side. Trending and
    integrated ones enter at their value at the date, so the limit is conditional on it.
    """
    edges = [0, *fit.dates[anchor], system.rows][number : number + 3]
    known = fit.identified[number] & fit.identified[number + 1]
    shift = np.where(known, fit.coefficients[number + 1] - fit.coefficients[number], 0.0)
    members = (np.arange(1 << len(sets))[:, None] >> np.arange(len(sets))) & 1
    moved = members @ np.array([np.isin(system.group, groups) for groups in sets])
    carries = members @ np.array([float(system.covariance_group in groups) for groups in sets])
    regime = system.regimes(fit.dates)[system.covariance_group]
    factors = np.linalg.cholesky(fit.covariances)
    noise = np.linalg.solve(factors[regime], fit.residuals[:, :, None])[:, :, 0]
    found = []
    for after in (0, 1):
        rows, nearest = slice(edges[after], edges[after + 1]), edges[1] - 1 + after
        x = system.x[rows].copy()
        x[:, system.trending] = system.x[nearest, system.trending]
        true, other = (number + after, number + 1 - after) if carries.any() else (regime[nearest],) * 2
        effects = (moved * shift)[:, :, None] * system.membership @ np.linalg.inv(factors[true]).T
        ratio = np.linalg.solve(factors[other], factors[true])
        found.append(_side((-x if after else x) @ effects, noise[rows], ratio.T @ ratio, carries, covariance))
    return found[0], found[1]
