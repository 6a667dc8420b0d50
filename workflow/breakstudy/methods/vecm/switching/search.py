"""The maximum of a model's likelihood, for a batch of samples at several sets of dates."""

import numpy as np

from breakstudy.core.arrays import Flags, Floats, Ints
from breakstudy.core.frozen import frozen
from breakstudy.methods.vecm.model import Dated, Model, flatten
from breakstudy.methods.vecm.normalisation import search_space
from breakstudy.methods.vecm.reduced_rank import reduced_rank
from breakstudy.methods.vecm.samples import Samples
from breakstudy.methods.vecm.switching.rounds import ROUNDING, switch
from breakstudy.methods.vecm.switching.starts import Start, aligned, starting_betas, swapped

# Every start gets the first number of rounds, and the one that leads by then gets the second too.
TRIAL_ROUNDS, MAX_ROUNDS = 200, 5000


@frozen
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

    def start_for(self, source: Dated, target: Dated, rows: int) -> Start:
        """Return these estimates, made at one set of dates, as a start for a model that nests theirs."""
        model, first = target.model, np.cumsum((0, *source.model.ranks))
        # The source's regime around each of the target's: (target regimes, datings).
        around = np.searchsorted(source.breaks[0], target.bounds(rows).T[:-1], side="right")
        relation = first[around[model.relation_regimes]] + model.relation_numbers[:, None]
        group = source.model.groups[around[np.unique(model.groups, return_index=True)[1]]]
        beta, precision = self.beta[relation].swapaxes(1, 2), self.precision[group].transpose(0, 2, 3, 1, 4)
        return Start(beta.reshape(*beta.shape[:2], -1), precision.reshape(*precision.shape[:3], -1))

    def take(self, problems: Ints) -> "Maxima":
        return Maxima(*(array.take(problems, axis=-1) for array in vars(self).values() if array is not None))


def solve_exactly(samples: Samples, dated: Dated) -> Maxima:
    """Return the maximum under equal covariances of a model that is one reduced-rank regression."""
    model, rows, series = dated.model, samples.design.rows, samples.design.series
    assert model.level_columns is not None
    moments = samples.stack(dated.bounds(rows), model.level_columns, model.term_columns)[0]
    vectors, precision, log_det = reduced_rank(moments, series, len(moments) - series, model.ranks[0])
    value = rows * (log_det - series * np.log(rows))
    beta = vectors[model.relation_numbers[:, None], model.level_columns[model.relation_regimes]]
    precision *= rows
    return Maxima(value, np.isfinite(value), beta, precision[None])


def maximise(samples: Samples, dated: Dated, nested: list[Start], tolerance: float) -> Maxima:
    """Return the best maximum from the fits of `nested` models and from Johansen fits by regime."""
    model = dated.model
    if model.exact:
        return solve_exactly(samples, dated)
    betas, swaps = starting_betas(samples, dated)
    if model.level_columns is not None:
        betas.append(solve_exactly(samples, dated).beta)
    precision = nested[0].precision if nested else _neutral_precision(samples, dated)
    starts = [*nested, *(Start(beta, precision) for beta in betas)]
    starts = [Start(aligned(model, start.beta), start.precision) for start in starts]
    best = climb(samples, dated, starts, tolerance)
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

    counts = np.repeat(lengths.T[:, None], samples.count, axis=2)
    restrictions = _alpha_entries(model), _beta_entries(model, offsets, size)

    def run(which: Ints | slice, start: Start, rounds: int) -> Maxima:
        beta, precision = np.ascontiguousarray(start.beta), np.ascontiguousarray(start.precision)
        slopes = np.empty((series, series + len(model.alpha_basis), beta.shape[2]))
        data, rows = (np.ascontiguousarray(part[..., which]) for part in (moments, counts))
        found = switch(data, rows, offsets, *restrictions, tolerance, rounds, beta, precision, slopes)
        return Maxima(*found, beta, precision, slopes[:, series:])

    beta = np.concatenate([start.beta for start in starts], axis=2)
    precision = np.concatenate([start.precision for start in starts], axis=3)
    trials = run(slice(None), Start(beta, precision), TRIAL_ROUNDS)
    # A start that is still climbing leads only if it got clearly further than all that converged.
    merit = np.where(np.isfinite(trials.value), trials.value + ROUNDING * ~trials.converged, np.inf)
    leaders = merit.reshape(-1, problems).argmin(axis=0) * problems + np.arange(problems)
    best = trials.take(leaders)
    if len(slow := np.flatnonzero(~best.converged)):
        further = run(slow, Start(best.beta[..., slow], best.precision[..., slow]), MAX_ROUNDS)
        for name, array in vars(further).items():
            getattr(best, name)[..., slow] = array
    return best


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
    if (space := search_space(model)) is None:
        entries, weights = _entries(np.dstack([model.beta_offset, model.beta_basis]))
    else:
        entries, weights = _entries(space)
        entries[:, 2] += 1
    entries[:, 1] += offsets[entries[:, 0]]
    if not model.explicit_terms:
        return entries, weights
    relations = len(offsets)
    apart = ~flatten(model.alpha_basis[:relations]).any(axis=0)
    terms, term_weights = _entries(model.alpha_basis[relations:, :, apart].transpose(1, 0, 2))
    terms += np.array([relations, size - model.explicit_terms, entries[-1, 2] + 1])
    return np.vstack([entries, terms]), np.concatenate([weights, term_weights])
