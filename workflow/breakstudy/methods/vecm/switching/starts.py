"""Where the switching algorithm starts.

The likelihood often has several local maxima: a regime's relation can correct errors, or it can stand in
for a shift in a constant that is held common. So each regime is fitted by Johansen's method in three ways,
and the starts combine those fits. They depend on the sample alone, so every bootstrap draw gets the same.
"""

import numpy as np

from breakstudy.core.arrays import Floats
from breakstudy.core.frozen import frozen
from breakstudy.methods.vecm.model import Dated, Model
from breakstudy.methods.vecm.reduced_rank import reduced_rank
from breakstudy.methods.vecm.samples import Samples

# Starts that single out one regime are tried for models with up to this many regimes.
FEW_REGIMES = 6


@frozen
class Start:
    beta: Floats
    """(R, q, problems)"""
    precision: Floats
    """(groups, p, p, problems)"""


def starting_betas(samples: Samples, dated: Dated) -> tuple[list[Floats], list[Floats]]:
    """Return starts (R, q, problems), and those whose regimes are worth swapping into the best fit."""
    model, design = dated.model, samples.design
    bounds, regime, number = dated.bounds(design.rows), model.relation_regimes, model.relation_numbers
    # The same relations, but with the weakest replaced by the next vector.
    weakest = number == np.array(model.ranks)[regime] - 1
    runner_up = np.minimum(number + weakest, design.series - 1)
    pooled = np.tile(samples.pooled[0], len(bounds))
    if model.level_columns is not None or model.regimes == 1:
        return [pooled[number], pooled[runner_up]], []

    apart = np.stack([samples.johansen(bounds[:, j : j + 2])[0] for j in range(model.regimes)])
    coupled = model.explicit_terms > 0 or bool(np.any(model.term_columns[0] == model.term_columns[-1]))
    if not coupled and _separate_relations(model):
        return [apart[regime, number]], []
    # Without common short-run terms the three ways hardly differ.
    given_others, alone, swaps = apart, apart, []
    if coupled:
        given_others, alone = _with_common_terms(samples, dated)
        swaps = [given_others[regime, number], alone[regime, number]]
    starts = [apart[regime, number], *swaps, given_others[regime, runner_up], pooled[runner_up]]
    if model.regimes > FEW_REGIMES:
        return starts, []
    # One regime's vectors for all: the natural starts where beta is common, and useful where it is not.
    starts += [given_others[j, number] for j in range(model.regimes)]
    if _separate_relations(model):
        return starts, swaps if model.regimes > 2 else []
    return starts + [alone[j, number] for j in range(model.regimes) if coupled], []


def swapped(model: Model, best: Floats, swaps: list[Floats]) -> list[Floats]:
    """Return `best` (R, q, problems) with one regime at a time taken from each of `swaps`."""
    regime = model.relation_regimes[:, None, None]
    return [np.where(regime == j, swap, best) for swap in swaps for j in range(model.regimes)]


def aligned(model: Model, beta: Floats) -> Floats:
    """Rotate each regime's vectors (R, q, problems) towards the entries that the model pins down.

    Johansen's vectors only span the right space, which is enough unless restrictions tell them apart.
    """
    if model.rotates:
        return beta
    pinned, rotated = np.count_nonzero(model.beta_basis, axis=2) == 0, beta.copy()
    for relation, regime in enumerate(model.relation_regimes):
        wanted = model.beta_offset[relation, pinned[relation]]
        if not wanted.any():
            continue
        vectors = np.nan_to_num(beta[model.relation_regimes == regime])
        block = vectors[:, pinned[relation]]
        if len(vectors) == 1:
            mixture = wanted @ block / np.maximum((block**2).sum(axis=1), np.finfo(float).tiny)
        else:
            mixture = (np.linalg.pinv(block.T) @ wanted).T
        rotated[relation] = (mixture[:, None] * vectors).sum(axis=0)
    return rotated


def _separate_relations(model: Model) -> bool:
    """Whether each regime has cointegrating vectors of its own, with nothing to tie them together."""
    lifted = 0 if model.mixtures is None else len(model.mixtures)
    return model.rotates and model.beta_basis.shape[2] + lifted == model.beta_offset.size


def _with_common_terms(samples: Samples, dated: Dated) -> tuple[Floats, Floats]:
    """Return each regime's vectors (m, p, q, problems) when the short-run terms are as the model has them.

    In the first the other regimes' levels enter without restriction, and in the second not at all.
    """
    model, design = dated.model, samples.design
    levels = np.arange(model.regimes * design.long_run).reshape(model.regimes, -1)
    moments = samples.stack(dated.bounds(design.rows), levels, model.term_columns)[0]
    series, kept = design.series, design.series + design.long_run
    given_others, alone = [], []
    for j in range(model.regimes):
        order = np.concatenate([np.arange(series), series + np.roll(levels, -j, axis=0).ravel()])
        matrix = moments[np.maximum.outer(order, order), np.minimum.outer(order, order)]
        alone.append(reduced_rank(matrix[:kept, :kept], series, design.long_run, series)[0])
        given_others.append(reduced_rank(matrix, series, design.long_run, series)[0])
    return np.stack(given_others), np.stack(alone)
