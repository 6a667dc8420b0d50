"""Whole samples simulated from the fitted null (Bergamelli et al. 2019, section 3.1)."""

import numpy as np

from breakstudy.core.arrays import Floats
from breakstudy.core.draws import Runner
from breakstudy.core.frozen import frozen
from breakstudy.methods.vecm.design import Design
from breakstudy.methods.vecm.model import Errors, Hypotheses
from breakstudy.methods.vecm.moments import recurse
from breakstudy.methods.vecm.ratios import likelihood_ratios, split_samples
from breakstudy.methods.vecm.results import Fit

_STREAMS = {"gaussian": "Gaussian", "residual": "resampled", "wild": "wild"}
BLOCK = 200
# The most numbers that a block's running cross-products may hold.
BLOCK_MEMORY = 10_000_000


@frozen
class Experiment:
    """The world that is simulated, and the tests that are run on each sample."""

    design: Design
    hypotheses: Hypotheses
    null: Fit
    errors: Errors


def _shocks(fit: Fit, errors: Errors, rng: np.random.Generator, n: int) -> tuple[Floats, Floats]:
    """Return loadings (T, p, any) and shocks (T, any, n) whose product is each period's errors."""
    rows, series = fit.residuals.shape
    if errors == "wild":
        return np.array(fit.residuals[:, :, None]), rng.choice([-1.0, 1.0], (rows, 1, n))
    if errors == "gaussian":
        return fit.error_factors, rng.standard_normal((rows, series, n))
    standard = fit.standardised_residuals
    picked = (standard - standard.mean(axis=0))[rng.integers(rows, size=(rows, n))]
    return fit.error_factors, np.ascontiguousarray(picked.transpose(0, 2, 1))


def simulate(design: Design, fit: Fit, errors: Errors, rng: np.random.Generator, n: int) -> Floats:
    """Return n samples (lags + T, p, n) that continue the observed presample."""
    rows, series, parts, regime = design.rows, design.series, fit.estimates, fit.regime_of_row
    drift = np.empty((rows, series))
    for j, span in enumerate(fit.spans):
        drift[span] = design.restricted[span] @ parts.beta[j][series:] @ parts.alpha[j].T
        drift[span] += design.unrestricted[span] @ parts.short_run[j][:, series * (design.lags - 1) :].T
    loadings, shocks = _shocks(fit, errors, rng, n)
    paths = np.empty((design.lags + rows, series, n))
    paths[: design.lags] = design.levels[: design.lags, :, None]
    recurse(paths, fit.level_slopes(design.lags), regime, drift, np.ascontiguousarray(loadings), shocks)
    return paths


def draw_ratios(experiment: Experiment, rng: np.random.Generator, n: int) -> Floats:
    design, hypotheses = experiment.design, experiment.hypotheses
    paths = simulate(design, experiment.null, experiment.errors, rng, n)
    return likelihood_ratios(split_samples(design, hypotheses, paths), hypotheses)


def stream_name(errors: Errors) -> str:
    return f"vecm {_STREAMS[errors]} bootstrap"


def bootstrap(
    design: Design, hypotheses: Hypotheses, null: Fit, errors: Errors, replications: int, runner: Runner
) -> Floats:
    """Return (replications, tests) draws of the LRs under the null; NaN where a fit failed."""
    cuts = min(design.rows, sum(dated.breaks.size for dated in hypotheses.alternatives)) + 2
    each = cuts * (design.series + design.long_run + design.short_run) ** 2
    return runner.draws(
        draw_ratios,
        Experiment(design, hypotheses, null, errors),
        stream=stream_name(errors),
        count=replications,
        block=min(BLOCK, max(8, BLOCK_MEMORY // each)),
    )
