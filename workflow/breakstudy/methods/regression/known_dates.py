"""Chow and Wald tests for breaks at dates that were chosen without looking at the data."""

from dataclasses import replace

import numpy as np
import scipy

from breakstudy.core.arrays import Floats
from breakstudy.core.frozen import frozen
from breakstudy.methods.regression import wald
from breakstudy.methods.regression.bootstrap import on_draws
from breakstudy.methods.regression.estimation import date_wald, fit
from breakstudy.methods.regression.model import Covariance, Equation, Weights
from breakstudy.methods.regression.resampling import Process, draw_samples
from breakstudy.methods.regression.statistics import at_dates, second_stage
from breakstudy.methods.shared.regimes import Dates

TESTS = ("chow", "date_wald")


@frozen
class DateNull:
    """No break at the `tested` dates, given breaks at the process's own."""

    process: Process
    tested: Dates
    covariance: Covariance
    weights: Weights


@np.errstate(all="ignore")
def date_statistics(
    equation: Equation, samples: Floats, null: Dates, tested: Dates, covariance: Covariance
) -> Floats:
    """Return Chow's F, the Wald statistic, and the restrictions that each tests, (n, 4)."""
    everywhere = np.broadcast_to(np.array(tested), (len(samples), 1, len(tested)))
    found = at_dates(second_stage(equation, samples), len(equation.breaking), everywhere, covariance, null)[
        :, 0
    ]
    rank = np.round(found[:, wald.RANK])
    chow = found[:, wald.GAIN] / rank * (freedom(equation, null, 0) - rank) / found[:, wald.SSR]
    out = np.column_stack([chow, found[:, wald.WALD], rank, rank])
    if equation.endogenous:
        dates = tuple(sorted(null + tested))
        out[:, 1::2] = [
            date_wald(fit(replace(equation, series=s), dates), tested, covariance) for s in samples
        ]
    return out


def freedom(equation: Equation, null: Dates, restrictions: int) -> int:
    return equation.rows - equation.coefficients(len(null)) - restrictions


def draw(null: DateNull, rng: np.random.Generator, count: int) -> Floats:
    process = null.process
    return on_draws(
        process,
        draw_samples(process, null.weights, rng, count),
        lambda samples: date_statistics(
            process.equation, samples, process.dates, null.tested, null.covariance
        ),
    )[:, :2]


def critical_value(test: str, equation: Equation, null: Dates, restrictions: int, level: float) -> float:
    if test == "chow":
        return float(scipy.special.fdtri(restrictions, freedom(equation, null, restrictions), 1 - level))
    return float(scipy.special.chdtri(restrictions, level))
