"""The number of structural breaks found by tests within the stable regimes of the reduced form."""

import numpy as np
from pydantic import Field

from breakstudy.analyses.regression.subsamples import within_stable_regimes
from breakstudy.methods.regression.model import Battery, Selection
from breakstudy.simulate.experiments._two_stage_samples import SampleParameters, Share, draw_sample


class Parameters(SampleParameters):
    reduced_form_breaks: tuple[Share] = (0.5,)
    reduced_form_intercept: float = 1.0
    max_breaks: int = Field(3, ge=1)
    """In each regime of the reduced form."""
    level: Share = 0.05


def replicate(parameters: Parameters, rng: np.random.Generator) -> dict[str, float]:
    """Return whether the Wald test at the reduced form's break rejects, and the count chosen (`count_1`)."""
    equation, periods = draw_sample(parameters, rng).equation, ("",) * parameters.rows
    # The F tests choose the count, so the search for the largest Wald is left out.
    battery = Battery(parameters.trim, parameters.max_breaks, regime_trim=True, wald_dates="least_squares")
    selection = Selection(level=parameters.level, start="udmax", statistic="f")
    found = within_stable_regimes("y", equation, battery, selection, periods)
    assert found is not None
    counts = {f"count_{k}": float(len(found.dates) == k) for k in range(2 * parameters.max_breaks + 2)}
    return {"date_wald": float(equation.first_stage[0] in found.dates), **counts}
