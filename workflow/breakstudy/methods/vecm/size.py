"""The whole procedure, repeated on samples from the fitted null."""

from dataclasses import replace

import numpy as np

from breakstudy.core.arrays import Floats
from breakstudy.core.draws import Runner
from breakstudy.core.errors import InputError
from breakstudy.core.frozen import frozen
from breakstudy.methods.vecm.bootstrap import Experiment, draw_ratios, simulate
from breakstudy.methods.vecm.design import Design
from breakstudy.methods.vecm.estimate import estimate
from breakstudy.methods.vecm.inference import infer
from breakstudy.methods.vecm.model import Errors, Hypotheses
from breakstudy.methods.vecm.ratios import likelihood_ratios, split_samples
from breakstudy.methods.vecm.results import Fit, SizeDraws

BLOCK = 20


@frozen
class SizeCheck:
    experiment: Experiment
    draws: int


def draw_p_values(check: SizeCheck, rng: np.random.Generator, n: int) -> Floats:
    """Return (n, 2 + tests): the minimum-p and embedding bootstrap p-values, then the chi-squared ones."""
    outer = check.experiment
    hypotheses, paths = outer.hypotheses, simulate(outer.design, outer.null, outer.errors, rng, n)
    ratios = likelihood_ratios(split_samples(outer.design, hypotheses, paths), hypotheses)
    p_values = np.full((n, 2 + ratios.shape[1]), np.nan)
    for sample in np.flatnonzero(~np.isnan(ratios[:, : len(hypotheses.places)]).all(axis=1)):
        design = replace(outer.design, levels=paths[:, :, sample])
        try:
            inner = replace(outer, design=design, null=estimate(design, hypotheses.null))
            draws = draw_ratios(inner, rng, check.draws)
        except (InputError, np.linalg.LinAlgError):
            continue
        inference = infer(hypotheses, ratios[sample], draws)
        p_values[sample] = inference.p_value, inference.bootstrap_p_value(-1), *np.exp(inference.log_p)
    return p_values


def size_check(
    design: Design,
    hypotheses: Hypotheses,
    null: Fit,
    errors: Errors,
    samples: int,
    draws: int,
    runner: Runner,
) -> SizeDraws:
    """Test `samples` samples from the null, each with its own fit and `draws` bootstrap draws."""
    check = SizeCheck(Experiment(design, hypotheses, null, errors), draws)
    p_values = runner.draws(draw_p_values, check, stream="vecm size check", count=samples, block=BLOCK)
    return SizeDraws(p_values[:, 0], p_values[:, 1], p_values[:, 2:], draws)
