"""Draws of the fixed-b limit, whose quantiles are its critical values (Cho and Vogelsang 2017, Table 1)."""

from typing import Literal

import numpy as np
from pydantic import Field

from breakstudy.core.arrays import Floats
from breakstudy.methods.fixed_b.limit import Setting, draw_fixed_b
from breakstudy.methods.fixed_b.model import STATISTICS, Dates
from breakstudy.study.options import Options, Trim


class Parameters(Options):
    kernel: Literal["qs", "bartlett", "parzen"] = "qs"
    b: float = Field(0.1, gt=0, le=1)
    restrictions: int = Field(2, ge=1, le=100)
    trims: tuple[Trim, ...] = Field((0.05, 0.1, 0.2), min_length=1)
    steps: int = Field(1000, ge=50, le=100_000)


def replicate_many(parameters: Parameters, rng: np.random.Generator, n: int) -> dict[str, Floats]:
    """Return outcomes named `<statistic>_<trim>`."""
    dates = tuple(Dates(trim=trim) for trim in parameters.trims)
    setting = Setting(parameters.kernel, (parameters.b,), dates, parameters.restrictions, parameters.steps)
    draws = draw_fixed_b(setting, rng, n)[:, 0]
    return {
        f"{statistic}_{trim:g}": draws[:, i, j]
        for i, trim in enumerate(parameters.trims)
        for j, statistic in enumerate(STATISTICS)
    }
