"""Chow and Wald tests for breaks at dates that were chosen without looking at the data."""

import math
from dataclasses import dataclass, replace

import numpy as np
from scipy import special

from breakstudy.core.arrays import Floats
from breakstudy.core.draws import LEVELS, Runner
from breakstudy.core.results import TestRow
from breakstudy.methods.regression import wald
from breakstudy.methods.regression.bootstrap import block_size, on_draws
from breakstudy.methods.regression.estimation import date_wald, fit
from breakstudy.methods.regression.inference import UNSTABLE, bootstrap_row
from breakstudy.methods.regression.model import Bootstrap, Covariance, Dates, Equation, Weights
from breakstudy.methods.regression.resampling import Process, draw_samples, fitted_process
from breakstudy.methods.regression.statistics import at_dates, second_stage

TESTS = ("chow", "date_wald")


@dataclass(frozen=True)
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
    chow = found[:, wald.GAIN] / rank * (_freedom(equation, null, 0) - rank) / found[:, wald.SSR]
    out = np.column_stack([chow, found[:, wald.WALD], rank, rank])
    if equation.endogenous:
        dates = tuple(sorted(null + tested))
        out[:, 1::2] = [
            date_wald(fit(replace(equation, series=s), dates), tested, covariance) for s in samples
        ]
    return out


def _freedom(equation: Equation, null: Dates, restrictions: int) -> int:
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
        return float(special.fdtri(restrictions, _freedom(equation, null, restrictions), 1 - level))
    return float(special.chdtri(restrictions, level))


def asymptotic_row(
    name: str,
    test: str,
    equation: Equation,
    null: Dates,
    breaks: int,
    statistic: float,
    restrictions: int,
    note: str,
) -> TestRow:
    """Refer Chow's statistic to the F distribution, or the Wald statistic to chi-squared."""
    if test == "chow" and equation.first_stage:
        return TestRow(name, test, len(null), breaks, math.nan, "asymptotic", note=f"{note} {UNSTABLE}")
    freedom = _freedom(equation, null, restrictions)
    p = (
        special.fdtrc(restrictions, freedom, statistic)
        if test == "chow"
        else special.chdtrc(restrictions, statistic)
    )
    cv_10, cv_5, cv_1 = (critical_value(test, equation, null, restrictions, level) for level in LEVELS)
    return TestRow(
        name, test, len(null), breaks, statistic, "asymptotic", float(p), cv_10, cv_5, cv_1, note=note
    )


def known_date_rows(
    name: str,
    equation: Equation,
    dates: Dates,
    periods: tuple[str, ...],
    covariance: Covariance,
    asymptotic: bool,
    bootstraps: tuple[Bootstrap, ...],
    runner: Runner,
) -> tuple[TestRow, ...]:
    """Test the dates jointly and, if there are several, each one given the others."""
    rows: list[TestRow] = []
    for tested in (dates, *((date,) for date in dates if len(dates) > 1)):
        null = tuple(date for date in dates if date not in tested)
        where = ", ".join(periods[date - 1] for date in tested)
        note = f"At {where}, given the other dates." if null else f"At {where}."
        found = date_statistics(equation, np.array(equation.series[None]), null, tested, covariance)[0]
        own = [
            asymptotic_row(name, test, equation, null, len(dates), float(found[n]), int(found[2 + n]), note)
            for n, test in enumerate(TESTS)
            if asymptotic
        ]
        for bootstrap in bootstraps:
            spec = DateNull(
                fitted_process(equation, null, bootstrap.scheme), tested, covariance, bootstrap.weights
            )
            stream, block = f"{name}, {bootstrap.scheme}, break at {where}", block_size(equation, quick=True)
            draws = runner.draws(draw, spec, stream=stream, count=bootstrap.replications, block=block)
            for column, test in enumerate(TESTS):
                key = (test, len(null), len(dates))
                own.append(
                    bootstrap_row(name, key, float(found[column]), bootstrap.scheme, draws[:, column], note)
                )
        rows += [_explained(row, found, note) for row in sorted(own, key=lambda row: row.test)]
    return tuple(rows)


def _explained(row: TestRow, found: Floats, note: str) -> TestRow:
    """Blank a test that has nothing to compare."""
    column = TESTS.index(row.test)
    if found[2 + column] and not math.isnan(found[column]):
        return row
    reason = "No change at these dates can be estimated, or the null model fits exactly."
    return TestRow(row.equation, row.test, row.h0, row.h1, math.nan, row.method, note=f"{note} {reason}")
