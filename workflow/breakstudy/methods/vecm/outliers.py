"""The minimum-p test with the outliers set aside."""

from dataclasses import replace

import numpy as np

from breakstudy.core.draws import Runner
from breakstudy.core.errors import InputError
from breakstudy.methods.shared.aside import Aside, impulses, outliers_of
from breakstudy.methods.vecm.bootstrap import bootstrap
from breakstudy.methods.vecm.design import Design
from breakstudy.methods.vecm.estimate import compare
from breakstudy.methods.vecm.feasibility import check_data
from breakstudy.methods.vecm.inference import infer
from breakstudy.methods.vecm.model import Errors, Hypotheses
from breakstudy.methods.vecm.results import Fit
from breakstudy.methods.vecm.specification import Specification, build_hypotheses


def set_aside(
    design: Design,
    specification: Specification,
    hypotheses: Hypotheses,
    best: Fit,
    errors: Errors,
    replications: int,
    runner: Runner,
) -> Aside:
    """Test again with an exogenous dummy for each outlier of the `best` scenario's fit."""
    aside = outliers_of(best.residuals / np.linalg.norm(best.error_factors, axis=2))
    if not aside.rows:
        return aside
    design = replace(design, unrestricted=np.hstack([design.unrestricted, impulses(design.rows, aside.rows)]))
    null, scenarios = hypotheses.null, [hypotheses.scenario(n).dates() for n in range(len(hypotheses.places))]
    try:
        check_data(design, ("",) * design.series)
        hypotheses = build_hypotheses(design, specification, null.model.ranks, null.dates(), scenarios, False)
        fit = compare(design, hypotheses)
    except (InputError, np.linalg.LinAlgError):
        return aside
    draws = bootstrap(design, hypotheses, fit.null, errors, replications, runner)
    return replace(aside, p_value=infer(hypotheses, fit.ratios, draws).p_value)
