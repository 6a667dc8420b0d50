"""The regimes of the first stage: the union of the breaks of each endogenous regressor's reduced form."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from breakstudy.methods.regression.model import Equation
from breakstudy.methods.regression.results import FirstStage
from breakstudy.methods.shared.least_squares import decompose
from breakstudy.methods.shared.regimes import Dates, regimes


def _misfit(equation: Equation, dates: Dates) -> float:
    """Return the sum over the endogenous regressors of the log SSR of their first stage."""
    instruments, endogenous = (
        equation.series[: equation.instruments].T,
        equation.series[list(equation.endogenous)].T,
    )
    spans = regimes(dates, equation.rows)
    ssr = sum((decompose(instruments[span]).residuals(endogenous[span]) ** 2).sum(axis=0) for span in spans)
    return float(np.log(np.maximum(ssr, np.finfo(float).tiny)).sum())


def unite(equation: Equation, breaks: Sequence[Dates]) -> FirstStage:
    """Return the equation with its first stage on the union of `breaks`.

    A regime with no more rows than instruments would fit the endogenous regressors exactly, which is OLS. Of
    the two dates around such a regime, the one that helps the fit less is left out.
    """
    union = dates = tuple(sorted({date for own in breaks for date in own}))
    while short := [s for s in regimes(dates, equation.rows) if s.stop - s.start <= equation.instruments]:
        ends = [end for end in (short[0].start, short[0].stop) if end in dates]
        options = [tuple(date for date in dates if date != end) for end in ends]
        dates = min(options, key=lambda option: _misfit(equation, option))
    return FirstStage(replace(equation, first_stage=dates), dates, tuple(sorted({*union} - {*dates})))
