"""Models given by their restriction matrices (Bergamelli et al. 2019, eqs. 6 and 7), for use from Python."""

from collections.abc import Sequence

import numpy as np
from numpy.typing import ArrayLike

from breakstudy.core.arrays import Floats
from breakstudy.core.draws import Runner
from breakstudy.core.errors import InputError
from breakstudy.methods.vecm.bootstrap import bootstrap
from breakstudy.methods.vecm.design import Design
from breakstudy.methods.vecm.estimate import compare
from breakstudy.methods.vecm.feasibility import check_data
from breakstudy.methods.vecm.inference import Inference, infer
from breakstudy.methods.vecm.model import (
    Dated,
    Errors,
    Hypotheses,
    Model,
    count_parameters,
    covariance_parameters,
    dated,
    flatten,
)
from breakstudy.methods.vecm.normalisation import free_mixtures
from breakstudy.methods.vecm.results import Comparison
from breakstudy.methods.vecm.specification import inherited_ranks


def restricted_model(
    design: Design,
    breaks: Sequence[int],
    ranks: int | Sequence[int],
    beta_basis: ArrayLike | None = None,
    beta_offset: ArrayLike | None = None,
    alpha_basis: ArrayLike | None = None,
    covariance_breaks: bool = False,
) -> Dated:
    """Return the model vec(B) = beta_basis x phi + beta_offset, vec(A, C) = alpha_basis x psi.

    `breaks` counts estimation rows. With m regimes and R relations in all, B is block diagonal (m q, R),
    A is (p, R), and C (p, m x short_run) holds each regime's short-run terms in turn; vec stacks columns.
    Without `beta_basis` each regime's vectors start with an identity matrix and are otherwise free, and
    without `alpha_basis` A and C are free.
    """
    breaks, regimes, series = tuple(breaks), len(breaks) + 1, design.series
    ranks = (ranks,) * regimes if isinstance(ranks, int) else tuple(ranks)
    if np.any(np.diff((0, *breaks, design.rows)) <= 0):
        raise InputError(f"breaks: give ascending rows from 1 to {design.rows - 1}.")
    if len(ranks) != regimes or min(ranks) < 0 or not 0 < max(ranks) <= series:
        raise InputError(f"ranks: give {regimes} ranks from 0 to {series}, at least one of them above 0.")
    if design.origin.any():
        raise InputError("design: restrictions refer to the series as given, so do not centre them.")
    check_data(design, [f"series {number + 1}" for number in range(series)])
    needed = design.long_run + design.short_run + series * covariance_breaks
    if np.diff((0, *breaks, design.rows)).min() < needed:
        raise InputError(f"breaks: a regime is too short to estimate. Give each at least {needed} rows.")
    basis, offset = _beta_space(design, ranks, beta_basis, beta_offset)
    relations, terms = sum(ranks), regimes * design.short_run
    size = series * (relations + terms)
    others = _matrix(np.eye(size) if alpha_basis is None else alpha_basis, size, "alpha_basis")
    others = others.reshape(relations + terms, series, -1)
    if not others[:relations].any():
        raise InputError("alpha_basis: it sets all of alpha to zero. Leave some adjustment free.")

    groups = np.arange(regimes) * covariance_breaks
    model = Model(
        ranks=ranks,
        groups=groups,
        beta_basis=basis,
        beta_offset=offset,
        mixtures=_mixtures(ranks, basis, offset, others),
        term_columns=np.arange(terms).reshape(regimes, -1),
        alpha_basis=others,
        parameters=count_parameters(ranks, basis, offset, others) + covariance_parameters(groups, series),
    )
    return dated(model, breaks)


def compare_models(
    design: Design,
    null: Dated,
    alternatives: Sequence[Dated],
    replications: int = 999,
    errors: Errors = "gaussian",
    seed: int = 1,
    cores: int = 1,
) -> tuple[Comparison, Inference]:
    """Run the minimum-p test of one restricted model against others that nest it."""
    if not alternatives:
        raise InputError("alternatives: give at least one model.")
    for number, alternative in enumerate(alternatives, start=1):
        if fault := _nesting_fault(null, alternative):
            raise InputError(f"alternatives: model {number} does not nest the null: {fault}.")
    hypotheses = Hypotheses(null, tuple(alternatives), tuple((at, 0) for at in range(len(alternatives))))
    comparison = compare(design, hypotheses)
    draws = bootstrap(design, hypotheses, comparison.null, errors, replications, Runner(seed, cores))
    return comparison, infer(hypotheses, comparison.ratios, draws)


def _mixtures(ranks: tuple[int, ...], basis: Floats, offset: Floats, others: Floats) -> Floats | None:
    """Return the free mixtures, unless alpha is tied to the short-run terms or beta is not normalised."""
    alpha, short_run = np.split(others, [sum(ranks)])
    if (
        sum(np.linalg.matrix_rank(flatten(part)) for part in (alpha, short_run) if len(part))
        > others.shape[2]
    ):
        return None
    mixtures = free_mixtures(ranks, basis, alpha)
    space = flatten(np.dstack([basis, np.moveaxis(mixtures @ offset, 0, 2)]))
    return mixtures if np.linalg.matrix_rank(space) == space.shape[1] else None


def _matrix(given: ArrayLike, rows: int, key: str) -> Floats:
    matrix = np.array(given, dtype=np.float64)
    if matrix.ndim != 2 or len(matrix) != rows or not np.isfinite(matrix).all():
        raise InputError(f"{key}: give a finite matrix with {rows} rows, not one of shape {matrix.shape}.")
    if matrix.size and np.linalg.matrix_rank(matrix) < matrix.shape[1]:
        raise InputError(f"{key}: its columns are linearly dependent. Remove those that repeat others.")
    return matrix


def _beta_space(
    design: Design, ranks: tuple[int, ...], basis: ArrayLike | None, offset: ArrayLike | None
) -> tuple[Floats, Floats]:
    """Return the basis (R, q, parameters) and the offset (R, q) of the diagonal blocks of B."""
    relations, levels = sum(ranks), design.long_run
    if basis is None:
        if offset is not None:
            raise InputError("beta_offset: give beta_basis too, with no columns if beta is known.")
        free = np.concatenate([np.arange(rank * levels) % levels >= rank for rank in ranks])
        identity = np.concatenate([np.eye(rank, levels) for rank in ranks])
        return np.eye(len(free))[:, free].reshape(relations, levels, free.sum()), identity
    size = relations * len(ranks) * levels
    shift = np.zeros(size) if offset is None else np.ravel(offset)
    if shift.shape != (size,) or not np.isfinite(shift).all():
        raise InputError(f"beta_offset: give {size} finite numbers.")
    whole = np.column_stack([_matrix(basis, size, "beta_basis"), shift])
    blocks = whole.reshape(relations, len(ranks), levels, -1)[
        np.arange(relations), np.repeat(np.arange(len(ranks)), ranks)
    ]
    if np.count_nonzero(blocks) != np.count_nonzero(whole):
        raise InputError("beta_basis: B must be block diagonal, each relation within its own regime.")
    if not blocks.any(axis=(1, 2)).all():
        raise InputError("beta_basis: it sets a cointegrating vector to zero. Lower that regime's rank.")
    return np.array(blocks[:, :, :-1]), np.array(blocks[:, :, -1])


def _nesting_fault(null: Dated, alternative: Dated) -> str:
    """Return why a generic point of the null is not in the alternative, or nothing if it is."""
    small, large = null.model, alternative.model
    known, breaks = null.dates(), alternative.dates()
    if not set(known) <= set(breaks):
        return "it lacks one of the null's breaks"
    if inherited_ranks(small.ranks, known, breaks) != large.ranks:
        return "the rank differs in some period, and the LR would not be chi-squared"
    if small.groups.any() and not large.groups.any():
        return "the null's covariance breaks and its own does not"
    around = np.searchsorted(known, (0, *breaks), side="right")
    relations = np.cumsum((0, *small.ranks))[around[large.relation_regimes]] + large.relation_numbers
    rng = np.random.default_rng(0)
    beta = small.beta_basis @ rng.standard_normal(small.beta_basis.shape[2]) + small.beta_offset
    others = small.alpha_basis @ rng.standard_normal(small.alpha_basis.shape[2])
    columns = np.concatenate([relations, sum(small.ranks) + small.term_columns[around].ravel()])
    if not _spans(large.beta_basis, beta[relations] - large.beta_offset):
        return "its restrictions on beta exclude the null's; use one normalisation in both"
    if not _spans(large.alpha_basis, others[columns]):
        return "its restrictions on alpha and the short-run terms exclude the null's"
    return "" if large.parameters > small.parameters else "it has no parameter that the null lacks"


def _spans(basis: Floats, point: Floats) -> bool:
    matrix = flatten(basis)
    return np.allclose(matrix @ np.linalg.lstsq(matrix, point.ravel())[0], point.ravel())
