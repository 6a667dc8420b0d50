"""The maximum of a model's likelihood, for a batch of samples at several sets of dates."""

from dataclasses import dataclass

import numpy as np

from breakstudy.core.arrays import Flags, Floats, Ints
from breakstudy.methods.vecm.model import Dated, Model, flatten
from breakstudy.methods.vecm.samples import Samples
from breakstudy.methods.vecm.starts import Start, aligned, starting_betas, swapped
from breakstudy.methods.vecm.switching import CONVERGED, switch

MAX_ROUNDS = 5000


@dataclass(frozen=True)
class Maxima:
    """Estimates before normalisation. The last axis runs over datings, and within each over samples."""

    value: Floats
    """The sum over regimes of rows x log det covariance: -2 x log-likelihood, up to a constant."""
    converged: Flags
    beta: Floats
    """(R, q, problems)"""
    precision: Floats
    """(groups, p, p, problems)"""
    slopes: Floats | None = None
    """(p, R + K, problems); None where least squares given beta yields them."""

    def start_for(self, source: Dated, target: Dated, rows: int, chosen: Ints | None = None) -> Start:
        """Return these estimates as a start for a model that nests theirs.

        `chosen` (samples,) says which dating of `source` each sample starts from; by default the first.
        """
        samples = len(self.value) // len(source.breaks)
        dating = np.zeros(1, dtype=np.int64) if chosen is None else chosen
        problem = dating * samples + np.arange(samples)
        # The source's regime around each of the target's: (target regimes, datings, samples or 1).
        around = (source.breaks[dating] <= target.bounds(rows).T[:-1, :, None, None]).sum(axis=3)
        model, first = target.model, np.cumsum((0, *source.model.ranks))
        relation = first[around[model.relation_regimes]] + model.relation_numbers[:, None, None]
        group = source.model.groups[around[np.unique(model.groups, return_index=True)[1]]]
        beta = np.moveaxis(self.beta[relation, :, problem], 3, 1)
        precision = np.moveaxis(self.precision[group, :, :, problem], (3, 4), (1, 2))
        return Start(beta.reshape(*beta.shape[:2], -1), precision.reshape(*precision.shape[:3], -1))


def solve_exactly(samples: Samples, dated: Dated) -> Maxima:
    """Return the maximum under equal covariances of a model that is one reduced-rank regression."""
    model, rows = dated.model, samples.design.rows
    assert model.level_columns is not None
    moments = samples.stack(dated.bounds(rows), model.level_columns, model.term_columns)
    vectors, precision, log_det = samples.reduced_rank(moments[0], model.ranks[0])
    value = rows * (log_det - samples.design.series * np.log(rows))
    beta = vectors[model.relation_numbers[:, None], model.level_columns[model.relation_regimes]]
    return Maxima(value, np.isfinite(value), beta, rows * precision[None])


def maximise(samples: Samples, dated: Dated, nested: list[Start], tolerance: float) -> Maxima:
    """Return the best maximum from the fits of `nested` models and from Johansen fits by regime."""
    model = dated.model
    if model.exact:
        return solve_exactly(samples, dated)
    betas, swaps = starting_betas(samples, dated)
    betas = [aligned(model, beta) for beta in betas]
    if model.level_columns is not None:
        betas.append(solve_exactly(samples, dated).beta)
    precision = nested[0].precision if nested else _neutral_precision(samples, dated)
    best = climb(samples, dated, [*nested, *(Start(beta, precision) for beta in betas)], tolerance)
    if not swaps:
        return best
    betas = [best.beta, *swapped(model, best.beta, swaps)]
    return climb(samples, dated, [Start(beta, best.precision) for beta in betas], tolerance)


def climb(samples: Samples, dated: Dated, starts: list[Start], tolerance: float) -> Maxima:
    """Run the switching algorithm from each start and keep the highest likelihood."""
    model, design = dated.model, samples.design
    series, bounds = design.series, dated.bounds(design.rows)
    levels = np.arange(model.regimes * design.long_run).reshape(model.regimes, -1)
    moments = samples.stack(bounds, levels, model.term_columns, model.groups, model.explicit_terms)
    groups, size, _, problems = moments.shape
    lengths = np.diff(bounds) @ np.eye(groups)[model.groups]
    offsets = series + design.long_run * model.relation_regimes

    beta = np.concatenate([start.beta for start in starts], axis=2)
    precision = np.concatenate([start.precision for start in starts], axis=3)
    beta, precision, tasks = np.ascontiguousarray(beta), np.ascontiguousarray(precision), beta.shape[2]
    slopes = np.empty((series, len(model.alpha_basis), tasks))
    values, statuses = np.empty(tasks), np.empty(tasks, dtype=np.int64)
    switch(
        moments.reshape(groups * size, size, problems),
        np.repeat(lengths.T[:, None], samples.count, axis=2),
        offsets,
        *_alpha_entries(model),
        *_beta_entries(model, offsets, size),
        tolerance,
        MAX_ROUNDS,
        beta,
        precision.reshape(groups * series, series, tasks),
        slopes,
        values,
        statuses,
    )
    # A start that stalled counts against the fit only if it got clearly further than all that converged.
    merit = np.where(np.isfinite(values), values + 1e-4 * (statuses != CONVERGED), np.inf)
    best = merit.reshape(-1, problems).argmin(axis=0) * problems + np.arange(problems)
    return Maxima(
        values[best], statuses[best] == CONVERGED, beta[..., best], precision[..., best], slopes[..., best]
    )


def _neutral_precision(samples: Samples, dated: Dated) -> Floats:
    """Return the inverse covariance of the VAR without breaks, for every group and problem."""
    precision = samples.design.rows * samples.pooled[1]
    return np.tile(precision, (dated.model.groups.max() + 1, 1, 1, len(dated.breaks)))


def _entries(basis: Floats) -> tuple[Ints, Floats]:
    """List the non-zero entries of a basis (rows, columns, parameters) in the order of its parameters."""
    parameter, row, column = np.nonzero(np.moveaxis(basis, 2, 0))
    return np.ascontiguousarray(np.column_stack([row, column, parameter])), basis[row, column, parameter]


def _alpha_entries(model: Model) -> tuple[Ints, Floats]:
    entries, weights = _entries(model.alpha_basis.transpose(1, 0, 2))
    return entries + np.array([0, model.alpha_basis.shape[1], 1]), weights


def _beta_entries(model: Model, offsets: Ints, size: int) -> tuple[Ints, Floats]:
    """List beta's entries, then the changes in the short-run terms that leave alpha as it is."""
    if model.search_basis is None:
        entries, weights = _entries(np.dstack([model.beta_offset, model.beta_basis]))
    else:
        entries, weights = _entries(model.search_basis)
        entries[:, 2] += 1
    entries[:, 1] += offsets[entries[:, 0]]
    if not model.explicit_terms:
        return entries, weights
    relations = len(offsets)
    apart = ~flatten(model.alpha_basis[:relations]).any(axis=0)
    terms, term_weights = _entries(model.alpha_basis[relations:, :, apart].transpose(1, 0, 2))
    terms += np.array([relations, size - model.explicit_terms, entries[-1, 2] + 1])
    return np.vstack([entries, terms]), np.concatenate([weights, term_weights])
