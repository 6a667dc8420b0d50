"""The distribution of estimated break fractions, by 2SLS and by the inconsistent GMM criterion.

Hall, Han and Boldea (2009, Proposition 3) show that the GMM date does not converge, since errors of opposite
sign cancel inside a sum of moments before it is squared. It is here only to show that.
"""

from typing import Literal, Self

import numpy as np
from pydantic import Field, model_validator

from breakstudy.methods.regression.diagnostics.residuals import triangle
from breakstudy.methods.regression.model import Equation
from breakstudy.methods.regression.statistics import date, second_stage
from breakstudy.methods.shared.regimes import check_trimming
from breakstudy.simulate.experiments._two_stage_samples import SampleParameters, draw_sample

_BINS = 50


class Parameters(SampleParameters):
    estimator: Literal["2sls", "gmm"] = "2sls"
    fitted_breaks: int = Field(1, ge=1)

    @model_validator(mode="after")
    def _estimable(self) -> Self:
        check_trimming(self.rows, self.trim, 2, self.fitted_breaks)
        if self.estimator == "gmm" and (self.fitted_breaks > 1 or self.instruments < 2):
            raise ValueError("the GMM criterion dates one break, and needs two instruments or more")
        return self


def gmm_date(equation: Equation, shortest: int) -> int:
    """Return the date that minimises the partial-sum GMM criterion with identity weights (their eq. 4)."""
    instruments, columns = (
        equation.series[: equation.instruments],
        equation.series[[*equation.regressors, -1]],
    )
    sums = np.einsum("it,ct->tic", instruments, columns).cumsum(axis=0)
    before = sums[shortest - 1 : equation.rows - shortest]
    criterion = (triangle(np.stack([before, sums[-1] - before]))[..., -1, -1] ** 2).sum(axis=0)
    return shortest + int(np.argmin(criterion))


def replicate(parameters: Parameters, rng: np.random.Generator) -> dict[str, float]:
    """Return the share of the estimated fractions in each bin of width 0.02, named by its centre."""
    equation = draw_sample(parameters, rng).equation
    shortest = check_trimming(parameters.rows, parameters.trim, 2)
    if parameters.estimator == "gmm":
        dates: tuple[int, ...] = (gmm_date(equation, shortest),)
    else:
        dates = date(second_stage(equation)[0], 2, parameters.fitted_breaks, shortest).dates[-1]
    first, last, *bins = (
        int(_BINS * at / equation.rows + 0.5) for at in (shortest, equation.rows - shortest, *dates)
    )
    return {f"{n / _BINS:.2f}": bins.count(n) / len(bins) for n in range(first, last + 1)}
