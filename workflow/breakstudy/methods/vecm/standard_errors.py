"""Asymptotic standard errors of a VECM at given dates (Johansen 1991; Hansen 2003).

Beta converges faster than the rest, so its errors take alpha as known and theirs take beta as known.
"""

import numpy as np

from breakstudy.core.arrays import Floats
from breakstudy.methods.vecm.design import Design
from breakstudy.methods.vecm.model import Model, flatten
from breakstudy.methods.vecm.results import Coefficients, Fit
from breakstudy.methods.vecm.specification import with_free_columns


def standard_errors(design: Design, model: Model, fit: Fit) -> Coefficients:
    """Return errors in the shape of the estimates: zero where one is fixed, NaN if not identified."""
    relations, parts = sum(model.ranks), fit.estimates
    basis = with_free_columns(model.alpha_basis, len(np.unique(model.term_columns)) - model.explicit_terms)
    own = [np.flatnonzero(model.relation_regimes == j) for j in range(model.regimes)]
    regressors = np.hstack(design.variables()[1:])
    beta_parts, other_parts = [], []
    for j, rows in enumerate(fit.spans):
        # The derivatives of the whitened fitted values, with the regime's rows compressed to a triangle.
        levels, others = np.hsplit(np.linalg.qr(regressors[rows], mode="r"), [design.long_run])
        whitener = np.linalg.inv(np.linalg.cholesky(parts.covariance[j]))
        beta_parts.append(_derivative(whitener @ parts.alpha[j], levels, model.beta_basis[own[j]]))
        used = basis[np.concatenate([own[j], relations + model.term_columns[j]])].transpose(1, 0, 2)
        other_parts.append(_derivative(whitener, np.hstack([levels @ parts.beta[j], others]), used))
    by_beta, by_others = np.vstack(beta_parts), np.vstack(other_parts)

    short_run_only = ~flatten(basis[:relations]).any(axis=0)
    padded = np.pad(model.beta_basis, ((0, 0), (0, 0), (0, short_run_only.sum())))
    beta = _errors(np.hstack([by_beta, by_others[:, short_run_only]]), padded)
    rest = _errors(by_others, basis)
    lengths = np.bincount(model.groups[fit.regime_of_row])[model.groups]
    return Coefficients(
        tuple(rest[columns].T for columns in own),
        tuple(beta[columns].T for columns in own),
        tuple(rest[relations + columns].T for columns in model.term_columns),
        tuple(
            np.sqrt((np.outer(np.diag(matrix), np.diag(matrix)) + matrix**2) / rows)
            for matrix, rows in zip(parts.covariance, lengths, strict=True)
        ),
    )


def _derivative(left: Floats, right: Floats, basis: Floats) -> Floats:
    """Return left x M x right' for each matrix M of the basis, one column each."""
    return flatten(np.einsum("ai,tj,ijk->atk", left, right, basis, optimize=True))


def _errors(derivative: Floats, basis: Floats) -> Floats:
    """Return the errors of basis @ parameters when the information is derivative' x derivative."""
    lengths = np.linalg.norm(derivative, axis=0)
    lengths[lengths == 0] = 1
    _, singular, directions = np.linalg.svd(derivative / lengths, full_matrices=False)
    flat, loadings = singular < 1e-12, (basis / lengths) @ directions.T
    errors = np.linalg.norm(loadings[..., ~flat] / singular[~flat], axis=2)
    free = np.linalg.norm(loadings[..., flat], axis=2) > 1e-6 * np.linalg.norm(loadings, axis=2)
    return np.where(free, np.nan, errors)
