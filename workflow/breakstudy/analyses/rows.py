"""Rows of the standard tables that several types make alike."""

import math

from breakstudy.core.arrays import Floats
from breakstudy.core.draws import LEVELS, critical_values, p_value
from breakstudy.core.results import TestRow

Key = tuple[str, int | str, int | str]
"""A test's name, its null and its alternative."""

UPPER_BOUND = "The p-value is an upper bound: the statistic is beyond the simulated range."


def simulated_test(
    name: str, key: Key, statistic: float, method: str, draws: Floats, note: str = ""
) -> TestRow:
    """Return the row of a test that rejects for large values, given draws of it under the null."""
    cv_10, cv_5, cv_1 = critical_values(draws)
    p = p_value(statistic, draws)
    return TestRow(name, *key, statistic, method, p, cv_10, cv_5, cv_1, len(draws), note)


def chi_squared_test(name: str, key: Key, statistic: float, degrees: int, note: str = "") -> TestRow:
    from scipy.special import chdtrc, chdtri

    cv_10, cv_5, cv_1 = (float(chdtri(degrees, level)) for level in LEVELS)
    p = float(chdtrc(degrees, statistic))
    return TestRow(name, *key, statistic, "asymptotic", p, cv_10, cv_5, cv_1, note=note)


def inapplicable_test(name: str, key: Key, method: str, reason: str) -> TestRow:
    return TestRow(name, *key, math.nan, method, note=reason)
