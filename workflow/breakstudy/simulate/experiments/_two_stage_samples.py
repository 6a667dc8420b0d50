"""The samples of Hall, Han and Boldea (2009, eq. 5 and 6): one endogenous regressor and an intercept."""

import math
from dataclasses import replace
from typing import Annotated, Self

import numpy as np
from pydantic import Field, model_validator

from breakstudy.core.arrays import Floats
from breakstudy.core.frozen import frozen
from breakstudy.methods.regression.model import Equation
from breakstudy.methods.shared.regimes import Dates, check_trimming, shortest_regime
from breakstudy.study.options import Options

Share = Annotated[float, Field(gt=0, lt=1)]


class SampleParameters(Options):
    rows: int = Field(120, ge=20)
    instruments: int = Field(4, ge=1)
    """Excluded instruments, each standard normal."""
    first_stage_r2: Share = 0.5
    error_correlation: float = Field(0.5, ge=-1, le=1)
    coefficients: tuple[float, float] = (1.0, 0.1)
    """The first regime's intercept and slope. Both change sign at each break."""
    breaks: tuple[Share, ...] = ()
    """Each break's place, as a share of the sample."""
    reduced_form_breaks: tuple[Share, ...] = ()
    """Where the reduced form changes sign. The estimators know these dates."""
    reduced_form_intercept: float = 0.0
    trim: float = Field(0.15, gt=0, le=0.5)

    def dates(self, shares: tuple[float, ...]) -> Dates:
        return tuple(shortest_regime(share, self.rows) for share in shares)

    @model_validator(mode="after")
    def _feasible(self) -> Self:
        check_trimming(self.rows, self.trim, 2, max(len(self.breaks), 1), spare=1)
        for shares, needed in ((self.breaks, 2), (self.reduced_form_breaks, self.instruments + 2)):
            if np.diff([0, *self.dates(shares), self.rows]).min() < needed:
                raise ValueError(
                    f"list the breaks in order, at least {needed} rows from each other and the ends"
                )
        return self


@frozen
class Sample:
    equation: Equation
    coefficients: Floats
    """(regimes, 2): the true intercepts and slopes."""


def draw_sample(parameters: SampleParameters, rng: np.random.Generator) -> Sample:
    rows, count, correlation = parameters.rows, parameters.instruments, parameters.error_correlation
    first_stage, time = parameters.dates(parameters.reduced_form_breaks), np.arange(rows)
    instruments, (error, own) = rng.standard_normal((rows, count)), rng.standard_normal((2, rows))
    slope = math.sqrt(parameters.first_stage_r2 / (1 - parameters.first_stage_r2) / count)
    signal = parameters.reduced_form_intercept + slope * instruments.sum(axis=1)
    x = signal * (-1) ** np.searchsorted(first_stage, time, "right")
    x += correlation * error + math.sqrt(1 - correlation**2) * own
    coefficients = np.outer((-1) ** np.arange(len(parameters.breaks) + 1), parameters.coefficients)
    intercepts, slopes = coefficients[np.searchsorted(parameters.dates(parameters.breaks), time, "right")].T
    equation = Equation.from_arrays(
        intercepts + slopes * x + error, np.ones((rows, 1)), x[:, None], instruments
    )
    return Sample(replace(equation, first_stage=first_stage), coefficients)
