"""Likelihood ratios of a null against each scenario (Bergamelli et al. 2019, eq. 8)."""

import numpy as np

from breakstudy.core.arrays import Floats
from breakstudy.methods.vecm.design import Design
from breakstudy.methods.vecm.model import Dated, Hypotheses
from breakstudy.methods.vecm.samples import Samples
from breakstudy.methods.vecm.search import Maxima, maximise
from breakstudy.methods.vecm.switching import ROUNDING

# Switching stops once the LR is estimated to be this close to its limit.
TOLERANCE = 1e-7
# Numbers in the moment matrices of one pass: few enough to stay in cache.
PASS_SIZE = 100_000


def split_samples(design: Design, hypotheses: Hypotheses, paths: Floats | None = None) -> Samples:
    breaks = [dated.breaks.ravel() for dated in (hypotheses.null, *hypotheses.alternatives)]
    return Samples(design, np.concatenate(breaks), paths)


def likelihood_ratios(samples: Samples, hypotheses: Hypotheses) -> Floats:
    """Return (samples, scenarios) LRs, and a last column for the embedding test if there is one.

    An LR is NaN where its fit, or the null's, did not converge.
    """
    rows, null = samples.design.rows, maximise(samples, hypotheses.null, [], TOLERANCE)
    fits = [_fit_in_passes(samples, hypotheses.null, null, dated) for dated in hypotheses.alternatives]
    by_model = [_ratios(null, fit) for fit in fits]
    first = np.cumsum([0, *(len(ratios) for ratios in by_model)])
    order = [first[which] + dating for which, dating in hypotheses.places]
    if hypotheses.embedding is not None:
        # Starting also from each model's best scenario keeps the embedding LR above every scenario's.
        starts = [
            fit.start_for(dated, hypotheses.embedding, rows, np.nan_to_num(ratios).argmax(axis=0))
            for fit, dated, ratios in zip(fits, hypotheses.alternatives, by_model, strict=True)
            if not hypotheses.embedding.model.exact
        ]
        by_model.append(_ratios(null, maximise(samples, hypotheses.embedding, starts, TOLERANCE)))
        order.append(first[-1])
    return np.ascontiguousarray(np.concatenate(by_model)[order].T)


def _fit_in_passes(samples: Samples, source: Dated, null: Maxima, dated: Dated) -> Maxima:
    design, model = samples.design, dated.model
    size = design.series + model.regimes * design.long_run + model.explicit_terms
    width = max(1, PASS_SIZE // (size * size * samples.count))
    fits = []
    for first in range(0, len(dated.breaks), width):
        part = dated.only(slice(first, first + width))
        starts = [] if model.exact else [null.start_for(source, part, design.rows)]
        fits.append(maximise(samples, part, starts, TOLERANCE))
    fields = ("value", "converged", "beta", "precision")
    return Maxima(*(np.concatenate([getattr(fit, name) for fit in fits], axis=-1) for name in fields))


def _ratios(null: Maxima, fit: Maxima) -> Floats:
    """Return (datings, samples). A ratio clearly below zero is a failure, since the models are nested."""
    with np.errstate(invalid="ignore"):
        ratios = null.value - fit.value.reshape(-1, len(null.value))
    sound = null.converged & fit.converged.reshape(ratios.shape) & (ratios > -ROUNDING)
    return np.where(sound, np.maximum(ratios, 0), np.nan)
