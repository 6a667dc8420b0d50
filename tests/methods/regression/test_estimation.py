from dataclasses import replace

import numpy as np
import pytest
from numpy.testing import assert_allclose

from breakstudy.methods.regression import wald
from breakstudy.methods.regression.estimation import date_wald, fit, standard_errors
from breakstudy.methods.regression.model import Covariance, Equation
from breakstudy.methods.regression.reduced_form import unite
from breakstudy.methods.regression.statistics import at_dates, second_stage
from breakstudy.methods.shared.hac import long_run_variance
from breakstudy.methods.shared.least_squares import decompose
from tests.methods.regression import plain
from tests.methods.regression.test_statistics import KINDS


def ordinary(seed, **options):
    """Return the dynamic equation with x taken as exogenous."""
    return replace(plain.dynamic_equation(seed, **options), instruments=6)


@pytest.mark.parametrize("first_stage", [(), (30,), (20, 45)])
def test_two_stage_errors_and_the_fixed_date_wald_equal_the_influence_form(first_stage):
    equation = plain.dynamic_equation(1, rows=70, shift=1.0, first_stage=first_stage)
    fitted, ((b1, psi1), (b2, psi2)) = fit(equation, (30,)), plain.influences(equation, (30,))
    assert_allclose(fitted.coefficients, [b1, b2])
    assert_allclose(standard_errors(fitted, Covariance()), np.linalg.norm([psi1, psi2], axis=1))
    expected = (b1 - b2) @ np.linalg.solve((psi1 - psi2).T @ (psi1 - psi2), b1 - b2)
    assert_allclose(date_wald(fitted, (30,), Covariance()), (expected, 3))


def test_with_no_break_the_errors_are_those_of_textbook_two_stage_least_squares():
    equation = plain.dynamic_equation(2)
    y, w = plain.second_stage(equation)
    u, bread = y - equation.series[[0, 1, 5]].T @ plain.solve(w, y), np.linalg.inv(w.T @ w)
    expected = {"classical": u @ u / 57 * bread, "white": bread @ (w.T * u**2) @ w @ bread}
    expected["hac"] = 60 * bread @ long_run_variance(w * u[:, None], "bartlett", 5.0, lost=3) @ bread
    for kind, variance in expected.items():
        covariance = Covariance(kind, kernel="bartlett", bandwidth=5.0)
        assert_allclose(standard_errors(fit(equation, ()), covariance)[0], np.sqrt(np.diag(variance)))


@pytest.mark.parametrize("kind", KINDS)
def test_least_squares_errors_with_a_fixed_term_equal_the_sandwich(kind):
    equation = ordinary(3, fixed=True)
    b, variance = plain.sandwich(*plain.second_stage(equation), 2, (25,), kind)
    fitted, place = fit(equation, (25,)), np.array([[0, 1, 4], [2, 3, 4]])
    assert_allclose(fitted.coefficients, b[place])
    assert_allclose(standard_errors(fitted, KINDS[kind]), np.sqrt(np.diag(variance))[place])


@pytest.mark.parametrize(
    "covariance", [*KINDS.values(), Covariance("hac"), Covariance("hac", False, prewhiten=True)]
)
@pytest.mark.parametrize("fixed", [False, True])
def test_standard_errors_and_wald_tests_use_one_variance(covariance, fixed):
    equation = ordinary(4, rows=90, fixed=fixed)
    found = at_dates(second_stage(equation), len(equation.breaking), np.array([[[60]]]), covariance, (25,))
    assert_allclose(date_wald(fit(equation, (25, 60)), (60,), covariance)[0], found[0, 0, wald.WALD])


def test_the_union_drops_the_worse_of_two_dates_that_leave_no_room_for_a_first_stage():
    rng = np.random.default_rng(5)
    z = rng.normal(size=(100, 3))
    x = z[:, :2] * np.where(np.arange(100) < 50, 3, -3)[:, None] + rng.normal(size=(100, 2))
    equation = Equation.from_arrays(x.sum(axis=1) + rng.normal(size=100), np.ones((100, 1)), x, z)
    assert unite(equation, [(20, 50), (50, 80)]).equation.first_stage == (20, 50, 80)
    near = unite(equation, [(50,), (47, 80)])
    assert (near.dates, near.merged) == ((50, 80), (47,))


def test_a_decomposition_names_the_dependent_columns_whatever_their_units():
    x = np.random.default_rng(6).normal(size=(20, 3)) * [1e-12, 1, 1e12]
    found = decompose(np.column_stack([x, 1e9 * x[:, 0] + x[:, 1], np.zeros(20)]))
    assert found.rank == 3
    assert found.identified.tolist() == [False, False, True, False, False]
    assert_allclose(decompose(x).solve(x @ [1e12, 2, 3e-12]), [1e12, 2, 3e-12])


@pytest.mark.parametrize("kind", ["classical", "white", "hac"])
def test_the_fixed_date_wald_keeps_its_size_where_only_the_reduced_form_breaks(kind):
    rng, rejections = np.random.default_rng(7), []
    for _ in range(500):
        z, (u, v) = rng.normal(size=(300, 2)), rng.normal(size=(2, 300))
        x = np.where(np.arange(300) < 180, 1, -1) * (1 + z.sum(axis=1)) + v
        equation = Equation.from_arrays(1 + 2 * x + u + 0.5 * v, np.ones((300, 1)), x[:, None], z)
        fitted = fit(replace(equation, first_stage=(180,)), (80, 180))
        rejections.append(date_wald(fitted, (180,), Covariance(kind))[0] > 5.991)
    assert 0.025 < np.mean(rejections) < 0.09
