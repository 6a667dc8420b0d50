"""Likelihood ratios of a null against each scenario (Bergamelli et al. 2019, eq. 8)."""

import numpy as np

from breakstudy.core.arrays import Floats
from breakstudy.methods.vecm.design import Design
from breakstudy.methods.vecm.model import Dated, Hypotheses
from breakstudy.methods.vecm.samples import Samples
from breakstudy.methods.vecm.switching.rounds import ROUNDING
from breakstudy.methods.vecm.switching.search import Maxima, maximise
from breakstudy.methods.vecm.switching.starts import Start

# Switching stops once the LR is estimated to be this close to its limit.
TOLERANCE = 1e-7
# Numbers in the moment matrices of one pass: few enough to stay in cache.
PASS_SIZE = 400_000


def split_samples(design: Design, hypotheses: Hypotheses, paths: Floats | None = None) -> Samples:
    breaks = [dated.breaks.ravel() for dated in (hypotheses.null, *hypotheses.alternatives)]
    return Samples(design, np.concatenate(breaks), paths)


def likelihood_ratios(samples: Samples, hypotheses: Hypotheses) -> Floats:
    """Return (samples, scenarios) LRs, and a last column for the embedding test if there is one.

    An LR is NaN where its fit, or the null's, did not converge.
    """
    rows, null = samples.design.rows, maximise(samples, hypotheses.null, [], TOLERANCE)
    embedding = hypotheses.embedding
    leader = None if embedding is None or embedding.model.exact else _Leader(embedding, rows)
    parts = []
    for part in (part for dated in hypotheses.alternatives for part in _passes(samples, dated)):
        starts = [] if part.model.exact else [null.start_for(hypotheses.null, part, rows)]
        fit = maximise(samples, part, starts, TOLERANCE)
        parts.append(_ratios(null, fit))
        if leader is not None:
            leader.consider(part, fit)
    first = np.cumsum([0, *(len(dated.breaks) for dated in hypotheses.alternatives)])
    order = [first[which] + dating for which, dating in hypotheses.places]
    if embedding is not None:
        starts = [] if leader is None else [null.start_for(hypotheses.null, embedding, rows), *leader.starts]
        parts.append(_ratios(null, maximise(samples, embedding, starts, TOLERANCE)))
        order.append(first[-1])
    return np.concatenate(parts)[order].T


def _passes(samples: Samples, dated: Dated) -> list[Dated]:
    design, model = samples.design, dated.model
    size = design.series + model.regimes * design.long_run + model.explicit_terms
    width = max(1, PASS_SIZE // (size * size * samples.count))
    return [dated.only(slice(first, first + width)) for first in range(0, len(dated.breaks), width)]


class _Leader:
    """Each sample's best scenario so far, as a start that keeps the embedding LR above all the others."""

    def __init__(self, embedding: Dated, rows: int) -> None:
        self.embedding, self.rows = embedding, rows
        self.value: Floats | float = np.inf
        self.starts: list[Start] = []

    def consider(self, part: Dated, fit: Maxima) -> None:
        for dating, problems in enumerate(np.arange(len(fit.value)).reshape(len(part.breaks), -1)):
            one = fit.take(problems)
            start = one.start_for(part.only(slice(dating, dating + 1)), self.embedding, self.rows)
            for best in self.starts:
                better = one.value < self.value
                start = Start(
                    np.where(better, start.beta, best.beta), np.where(better, start.precision, best.precision)
                )
            self.value, self.starts = np.fmin(self.value, one.value), [start]


def _ratios(null: Maxima, fit: Maxima) -> Floats:
    """Return (datings, samples). A ratio clearly below zero is a failure, since the models are nested."""
    with np.errstate(invalid="ignore"):
        ratios = null.value - fit.value.reshape(-1, len(null.value))
    sound = null.converged & fit.converged.reshape(ratios.shape) & (ratios > -ROUNDING)
    return np.where(sound, np.maximum(ratios, 0), np.nan)
