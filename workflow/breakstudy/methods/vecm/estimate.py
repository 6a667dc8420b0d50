"""Hansen's (2003) generalised reduced-rank regression on the observed sample."""

import numpy as np

from breakstudy.core.arrays import Floats
from breakstudy.core.errors import InputError
from breakstudy.methods.shared.regimes import regimes
from breakstudy.methods.vecm.chi_squared import log_tails
from breakstudy.methods.vecm.design import Design
from breakstudy.methods.vecm.model import Dated, Hypotheses, Model
from breakstudy.methods.vecm.normalisation import normalise
from breakstudy.methods.vecm.ratios import TOLERANCE, likelihood_ratios, split_samples
from breakstudy.methods.vecm.results import Coefficients, Comparison, Fit, Reported, uncentred
from breakstudy.methods.vecm.samples import Samples
from breakstudy.methods.vecm.standard_errors import standard_errors
from breakstudy.methods.vecm.switching.search import climb, maximise
from breakstudy.methods.vecm.switching.starts import Start

# Coefficients settle more slowly than the likelihood, so a fit that is reported runs on for longer.
FINE_TOLERANCE = 1e-11

_REMEDY = "Lower the rank or the lags, lengthen the regimes, or take logs of series that grow."


def compare(design: Design, hypotheses: Hypotheses, robust: bool = False) -> Comparison:
    """Fit the null and every scenario, and describe the null and the scenario with the smallest p-value."""
    null = estimate(design, hypotheses.null)
    ratios = likelihood_ratios(split_samples(design, hypotheses), hypotheses)[0]
    tails = log_tails(ratios, hypotheses.degrees)[: len(hypotheses.places)]
    if np.isnan(tails).all():
        raise InputError(f"scenarios: none of them could be fitted. {_REMEDY}")
    best = int(np.nanargmin(tails))
    scenario = hypotheses.scenario(best)
    return Comparison(
        null,
        ratios,
        best,
        report(design, hypotheses.null.model, null, robust),
        report(design, scenario.model, estimate(design, scenario, hypotheses.null), robust),
    )


def estimate(design: Design, dated: Dated, nested: Dated | None = None) -> Fit:
    """Fit a model at one set of dates. The fit of a `nested` model is one more start."""
    model, samples = dated.model, Samples(design, dated.breaks[0])
    starts = []
    if nested is not None:
        starts.append(maximise(samples, nested, [], TOLERANCE).start_for(nested, dated, design.rows))
    found = maximise(samples, dated, starts, TOLERANCE)
    fine = climb(samples, dated, [Start(found.beta, found.precision)], FINE_TOLERANCE)
    if not (found.converged[0] and np.isfinite(fine.value[0])):
        raise InputError(f"The likelihood has no maximum that the search could find. {_REMEDY}")
    assert fine.slopes is not None
    slopes, relations = fine.slopes[:, :, 0], sum(model.ranks)
    alphas, betas = (
        tuple(matrix[model.relation_regimes == j].T for j in range(model.regimes))
        for matrix in normalise(model, slopes[:, :relations].T, fine.beta[:, :, 0])
    )

    breaks = dated.dates()
    spans, (changes, levels, others) = regimes(breaks, design.rows), design.variables()
    stacked = np.zeros((design.rows, len(np.unique(model.term_columns))))
    for j, rows in enumerate(spans):
        changes[rows] -= levels[rows] @ betas[j] @ alphas[j].T
        stacked[rows, model.term_columns[j]] = others[rows]
    terms = _short_run(changes, stacked, slopes[:, relations:])
    residuals = changes - stacked @ terms.T
    group = np.repeat(model.groups, [rows.stop - rows.start for rows in spans])
    covariances = tuple(
        residuals[group == g].T @ residuals[group == g] / np.sum(group == g) for g in model.groups
    )
    estimates = Coefficients(alphas, betas, tuple(terms[:, at] for at in model.term_columns), covariances)
    return Fit(breaks, estimates, residuals, float(found.value[0]), model.parameters)


def report(design: Design, model: Model, fit: Fit, robust: bool = False) -> Reported:
    design, fit = uncentred(design, fit)
    levels = design.variables()[1]
    corrections = tuple(levels[rows] @ beta for rows, beta in zip(fit.spans, fit.estimates.beta, strict=True))
    return Reported(fit, standard_errors(design, model, fit, robust), corrections)


def _short_run(changes: Floats, stacked: Floats, explicit: Floats) -> Floats:
    """Return all short-run coefficients (p, columns): least squares gives those that were partialled out."""
    known, free = np.hsplit(stacked, [explicit.shape[1]])
    lengths = np.linalg.norm(free, axis=0)
    lengths[lengths == 0] = 1
    solved = np.linalg.lstsq(free / lengths, changes - known @ explicit.T)[0]
    return np.hstack([explicit, solved.T / lengths])
