"""The rows of the Chow and Wald tests at dates that were chosen without looking at the data."""

import math
from functools import partial

import numpy as np
import scipy

from breakstudy.analyses.regression.inference import UNSTABLE, bootstrap_row, sieve_row
from breakstudy.analyses.rows import chi_squared_test, inapplicable_test, tabled_test
from breakstudy.core.arrays import Floats
from breakstudy.core.draws import Runner
from breakstudy.core.results import TestRow
from breakstudy.methods.regression.bootstrap import block_size
from breakstudy.methods.regression.known_dates import (
    TESTS,
    DateNull,
    critical_value,
    date_statistics,
    draw,
    freedom,
)
from breakstudy.methods.regression.model import SIEVE, Battery, Bootstrap, Equation
from breakstudy.methods.regression.resampling import fitted_process
from breakstudy.methods.regression.sieve.tests import draw_at_dates
from breakstudy.methods.shared.regimes import Dates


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
    key = (test, len(null), breaks)
    if test != "chow":
        return chi_squared_test(name, key, statistic, restrictions, note)
    if equation.first_stage:
        return inapplicable_test(name, key, "asymptotic", f"{note} {UNSTABLE}")
    p = float(scipy.special.fdtrc(restrictions, freedom(equation, null, restrictions), statistic))
    critical = partial(critical_value, test, equation, null, restrictions)
    return tabled_test(name, key, statistic, "asymptotic", p, critical, note=note)


def known_date_rows(
    name: str,
    equation: Equation,
    dates: Dates,
    periods: tuple[str, ...],
    battery: Battery,
    asymptotic: bool,
    bootstraps: tuple[Bootstrap, ...],
    level: float,
    runner: Runner,
) -> tuple[TestRow, ...]:
    """Test the dates jointly and, if there are several, each one given the others."""
    rows: list[TestRow] = []
    covariance, sieved = battery.covariance, []
    # A regime with fewer rows than coefficients has no variance, and Chow's test is that of forecasts.
    saturated = min(np.diff((0, *dates, equation.rows))) < len(equation.breaking)
    for tested in (dates, *((date,) for date in dates if len(dates) > 1)):
        null = tuple(date for date in dates if date not in tested)
        where = ", ".join(periods[date - 1] for date in tested)
        note = f"At {where}, given the other dates." if null else f"At {where}."
        found = date_statistics(equation, np.array(equation.series[None]), null, tested, covariance)[0]
        found[1] = math.nan if saturated else found[1]
        own = [
            asymptotic_row(name, test, equation, null, len(dates), float(found[n]), int(found[2 + n]), note)
            for n, test in enumerate(TESTS)
            if asymptotic
        ]
        for bootstrap in bootstraps:
            if bootstrap.scheme == SIEVE:
                if not null:
                    sieved.append(
                        sieve_row(
                            name,
                            draw_at_dates(name, equation, battery, dates, bootstrap, runner),
                            level,
                            note,
                        )
                    )
                continue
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
    return (*rows, *sieved)


def _explained(row: TestRow, found: Floats, note: str) -> TestRow:
    """Blank a test that has nothing to compare."""
    column = TESTS.index(row.test)
    if found[2 + column] and not math.isnan(found[column]):
        return row
    reason = "No change at these dates, or its variance, can be estimated, or the null model fits exactly."
    return inapplicable_test(row.equation, (row.test, row.h0, row.h1), row.method, f"{note} {reason}")
