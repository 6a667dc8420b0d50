"""Least squares of any rank, with NumPy alone. The units of the columns do not affect the rank."""

import numpy as np

from breakstudy.core.arrays import Flags, Floats
from breakstudy.core.frozen import frozen

# A singular value below this share of the largest, among columns of unit length, is zero.
_NEGLIGIBLE = 1e-11


@frozen
class Decomposition:
    basis: Floats
    """(rows, rank): an orthonormal basis of the columns."""
    coordinates: Floats
    """(rank, columns): coefficients that give each vector of the basis."""
    identified: Flags
    """(columns,): false for a column that takes part in a linear dependence."""

    @property
    def rank(self) -> int:
        return int(self.basis.shape[1])

    @property
    def weights(self) -> Floats:
        """(rows, columns): each coefficient is its column times y."""
        return self.basis @ self.coordinates

    def solve(self, y: Floats) -> Floats:
        """Return coefficients that fit y, (rows,) or (rows, series), best."""
        return self.coordinates.T @ (self.basis.T @ y)

    def residuals(self, y: Floats) -> Floats:
        return y - self.basis @ (self.basis.T @ y)


def decompose(regressors: Floats) -> Decomposition:
    """Decompose a (rows, columns) matrix by the SVD of its columns at unit length."""
    lengths = np.sqrt(np.einsum("tc,tc->c", regressors, regressors))
    lengths[lengths == 0] = 1.0
    left, singular, right = np.linalg.svd(regressors / lengths, full_matrices=False)
    rank = int(np.count_nonzero(singular > _NEGLIGIBLE * singular.max(initial=0.0)))
    identified = (right[:rank] ** 2).sum(axis=0) > 1 - 1e-9
    return Decomposition(left[:, :rank], right[:rank] / singular[:rank, None] / lengths, identified)


def first_redundant(matrix: Floats, tolerance: float = 1e-10) -> int | None:
    """Return the first column that the earlier ones span, whatever the columns' units."""
    scaled = matrix / np.maximum(np.abs(matrix).max(axis=0), np.finfo(float).tiny)
    remainders = np.zeros(matrix.shape[1])
    remainders[: len(matrix)] = np.abs(np.diagonal(np.linalg.qr(scaled, mode="r")))
    redundant = np.flatnonzero(remainders <= tolerance * np.linalg.norm(scaled, axis=0))
    return int(redundant[0]) if len(redundant) else None
