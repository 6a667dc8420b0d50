"""The test with the outliers set aside."""

from dataclasses import replace

import numpy as np

from breakstudy.core.arrays import Floats
from breakstudy.core.draws import Runner, p_value
from breakstudy.core.errors import InputError
from breakstudy.methods.fixed_b.bootstrap import bootstrap
from breakstudy.methods.fixed_b.estimate import estimate
from breakstudy.methods.fixed_b.model import Dates, Design
from breakstudy.methods.fixed_b.scan import Regression
from breakstudy.methods.shared.aside import Aside, impulses, outliers_of
from breakstudy.methods.shared.feedback import Feedback


def set_aside(
    design: Design,
    feedback: Feedback,
    kernel: str,
    b: float,
    dates: Dates,
    date: int,
    statistic: int,
    limit: Floats | None,
    replications: int,
    runner: Runner,
) -> Aside:
    """Test again with a fixed dummy for each outlier: at `b` against `limit` if given, else afresh."""
    aside = outliers_of(Regression(design).fit(date).residuals[:, None])
    if not aside.rows:
        return aside
    design = replace(design, fixed=np.hstack([design.fixed, impulses(len(design.y), aside.rows)]))
    try:
        found = estimate(design, kernel, None if limit is None else b, dates)
    except InputError:
        return aside
    if limit is None:
        limit = bootstrap(design, feedback, kernel, found.b, dates, found.date, replications, runner).draws
    return replace(aside, p_value=p_value(found.statistics[statistic], limit[:, statistic]))
