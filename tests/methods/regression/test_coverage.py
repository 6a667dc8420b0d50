"""Seeded simulations of the regression family's asymptotic sizes and coverage, in samples where they hold."""

from dataclasses import replace

import numpy as np
import pytest
from scipy.signal import lfilter
from scipy.stats import chi2

from breakstudy.analyses.regression.inference import tabulate
from breakstudy.core.draws import Runner
from breakstudy.methods.regression.estimation import date_wald, fit, standard_errors
from breakstudy.methods.regression.intervals import asymptotic_intervals
from breakstudy.methods.regression.limits import null_limits
from breakstudy.methods.regression.model import Battery, Covariance, Equation, Selection
from breakstudy.methods.regression.statistics import analyse, date, second_stage

DESIGNS = {
    "plain": Covariance("classical"),
    "heteroskedastic": Covariance("white"),
    "autocorrelated": Covariance("hac", kernel="bartlett", prewhiten=True),
    "fixed term": Covariance("white"),
    "two endogenous": Covariance("white"),
    "unstable reduced form": Covariance("white"),
}


def sample(design, rng, rows, shift):
    """Return an equation whose intercept and first slope move by `shift` at mid-sample, and the truth."""
    z, (u, v, w) = rng.normal(size=(rows, 4)), rng.normal(size=(3, rows))
    one, late = np.ones((rows, 1)), np.arange(rows) >= rows // 2
    level, x = shift * late, z[:, 0]
    truth = np.array([[0, 0, 0.3], [shift, shift, 0.3]])
    if design == "heteroskedastic":
        u *= np.sqrt(0.3 + 0.5 * x**2) * (1 + level / 2)
    elif design == "autocorrelated":
        u, x = lfilter([0.7], [1, -0.5], [u, x])
    elif design == "fixed term":
        other = z[:, 1] + 2 * late
        series = np.array([one[:, 0], x, other, level * (1 + x) + 0.3 * other + u])
        return Equation(series, 3, (0, 1), (2,)), truth
    elif design == "two endogenous":
        both = np.column_stack([x + z[:, 1] + (u + v) / 3, z[:, 2] - z[:, 3] + (u + w) / 3])
        return Equation.from_arrays(level * (1 + both[:, 0]) + 0.3 * both[:, 1] + u, one, both, z), truth
    elif design == "unstable reduced form":
        x = (x + z[:, 1]) * np.where(np.arange(rows) < rows // 3, 1, -1) + (u + v) / 3
        equation = Equation.from_arrays(level * (1 + x) + u, one, x[:, None], z)
        return replace(equation, first_stage=(rows // 3,)), truth[:, :2]
    return Equation.from_arrays(level * (1 + x) + u, np.column_stack([one, x])), truth[:, :2]


@pytest.mark.parametrize("design", DESIGNS)
def test_intervals_cover_and_the_fixed_date_wald_has_its_size(design):
    rng, covariance, rows = np.random.default_rng(1), DESIGNS[design], 600
    dates, coefficients, rejected = [], [], []
    for _ in range(400):
        equation, truth = sample(design, rng, rows, 0.7)
        fitted = fit(equation, date(second_stage(equation)[0], len(equation.breaking), 1, 90).dates[1])
        (interval,) = asymptotic_intervals(fitted, covariance, 0.05)
        dates.append(interval.lower <= rows // 2 <= interval.upper)
        coefficients.append(np.abs(fitted.coefficients - truth) <= 1.96 * standard_errors(fitted, covariance))
        stable = fit(sample(design, rng, rows, 0)[0], (rows // 3,))
        rejected.append(chi2.sf(*date_wald(stable, (rows // 3,), covariance)) <= 0.05)
    assert np.mean(dates) == pytest.approx(0.95, abs=0.04)
    assert np.mean(coefficients, axis=0) == pytest.approx(0.95, abs=0.04)
    assert np.mean(rejected) == pytest.approx(0.05, abs=0.035)


@pytest.mark.parametrize("design", ["plain", "two endogenous"])
def test_every_asymptotic_test_has_its_size(design):
    rng, battery, p_values = (
        np.random.default_rng(2),
        Battery(0.2, 3, Covariance("classical"), False, "least_squares"),
        [],
    )
    for _ in range(600):
        equation = sample(design, rng, 400, 0)[0]
        limits = null_limits(len(equation.breaking), 0.2, 3, Runner(0))
        tests = tabulate("y", equation, battery, analyse(equation, battery), limits, {}, Selection())
        p_values.append([row.p_value for row in tests if row.h0 == 0])
    assert np.mean(np.array(p_values) <= 0.05, axis=0) == pytest.approx(0.05, abs=0.03)


def test_the_sequential_test_is_not_oversized_after_a_true_break():
    rng, battery = np.random.default_rng(3), Battery(0.15, 2, Covariance("classical"), regime_trim=True)
    limits = null_limits(2, 0.15, 2, Runner(0))
    samples = (sample("plain", rng, 300, 1.5)[0] for _ in range(600))
    statistics = [analyse(equation, battery).values.sequential("f")[0] for equation in samples]
    assert 0.015 < np.mean(np.array(statistics) > limits.critical_value("seq", 0.05, 2)) < 0.07
