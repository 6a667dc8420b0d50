"""The sieve's kernels against their formulas, written plainly, and against statsmodels."""

import numpy as np
import pytest
import statsmodels.api as sm
from scipy.signal import lfilter

from breakstudy.methods.regression.estimation import fit, sieve_errors, standard_errors
from breakstudy.methods.regression.model import Covariance, Equation, Link
from breakstudy.methods.regression.sieve import kernels
from breakstudy.methods.regression.sieve.bootstrap import draw_samples, fitted_world
from breakstudy.methods.regression.sieve.statistics import Fits
from breakstudy.methods.shared.dating import search
from breakstudy.methods.shared.dating_kernels import condition
from breakstudy.methods.shared.outliers import spikes
from breakstudy.methods.shared.sieve import fit_sieve

ROWS = 120


def sample(seed, root=0.6):
    """Return (intercept, x, z, y), with autoregressive errors and a break in the slope after row 70."""
    x, z, shocks = np.random.default_rng(seed).normal(size=(3, ROWS))
    y = 1 + x * (1 + (np.arange(ROWS) >= 70)) + z + lfilter([1], [1, -root], shocks)
    return np.array([np.ones(ROWS), x, z, y])


def plain_ssr(data, breaking, order, dates):
    regime = np.searchsorted(dates, np.arange(order, ROWS), side="right")

    def design(x):
        return np.hstack(
            [*(x[:, :breaking] * (regime == j)[:, None] for j in range(len(dates) + 1)), x[:, breaking:]]
        )

    lags = [
        (design(data[:-1, order - j : ROWS - j].T), data[-1, order - j : ROWS - j]) for j in range(order + 1)
    ]
    weights = np.eye(order + 1)[0]
    for _ in range(kernels.ROUNDS + 1):
        x, y = (sum(w * lag[part] for w, lag in zip(weights, lags, strict=True)) for part in (0, 1))
        coefficients = np.linalg.lstsq(x, y)[0]
        errors = np.column_stack([own_y - own_x @ coefficients for own_x, own_y in lags])
        weights = np.r_[1, -np.linalg.lstsq(errors[:, 1:], errors[:, 0])[0]]
    return np.sum((y - x @ coefficients) ** 2)


@pytest.mark.parametrize(("breaking", "order", "dates"), [(3, 1, (70,)), (2, 3, (30, 70)), (1, 2, (50,))])
def test_the_ratio_is_the_plain_formula_whatever_the_units(breaking, order, dates):
    data = sample(order)
    freedom = ROWS - 2 * order - len(dates) * breaking - 3
    expected = freedom * np.log(
        plain_ssr(data, breaking, order, ()) / plain_ssr(data, breaking, order, dates)
    )
    for own in (data, data * np.array([[1], [1e8], [1e-8], [1e5]]) + [[0], [1e10], [0], [1e7]]):
        assert Fits(own[None], breaking, order).ratios(np.array([[dates]])) == pytest.approx(
            expected, rel=1e-6
        )


def test_the_null_fit_is_statsmodels_feasible_gls():
    data = sample(0)
    converged = sm.GLSAR(data[-1], data[:-1].T, rho=2).iterative_fit(50)
    scale = sm.OLS(data[-1], data[:-1].T).fit().ssr
    assert Fits(data[None], 3, 2).null * scale == pytest.approx(converged.ssr, rel=2e-3)


def test_adding_dates_one_at_a_time_finds_clear_breaks_and_stops_where_none_fit():
    y = np.random.default_rng(0).normal(size=ROWS) + np.repeat([0.0, 9, 0, 5], 30)
    x = np.ones((ROWS, 1))
    dates = kernels.halving_kernel(*condition(np.vstack([x.T, y])), 4, 18)
    assert tuple(dates[1, :1]) == search(y, x, 1, 18).dates[1]
    assert dates[4].tolist() == [30, 60, 90, ROWS]


def test_a_draw_keeps_each_innovations_size_and_rebuilds_the_lag():
    y = sample(3)[-1]
    equation = Equation(np.array([np.ones(ROWS - 1), y[:-1], y[1:]]), 2, (0, 1), links=(Link(1, 2, 1, 1.0),))
    world = fitted_world(equation, (), [(70,)], "rademacher")
    (sieve,), coefficients = world.sieves, fit(equation, ()).coefficients[0]
    for drawn in draw_samples(world, np.random.default_rng(0), 3):
        assert drawn[1, 1:] == pytest.approx(drawn[2, :-1])
        innovations = lfilter([1, *-sieve.slopes], [1], drawn[2] - coefficients @ drawn[:2])
        assert np.abs(innovations) == pytest.approx(np.abs(sieve.innovations))


def test_standard_errors_are_the_sandwich_with_the_sieves_covariance_and_else_whites():
    def fitted(root):
        data = sample(5, root)
        return fit(Equation.from_arrays(data[-1], data[:-1].T), (70,))

    white, persistent = fitted(0.0), fitted(0.7)
    assert sieve_errors(white)[0] == pytest.approx(standard_errors(white, Covariance()))
    errors, order = sieve_errors(persistent)
    apart = spikes(persistent.errors)
    sieve = fit_sieve(persistent.errors - apart, order, persistent.basis)
    root = lfilter([1], [1, *-sieve.slopes], np.diag(sieve.innovations), axis=0) + np.diag(apart)
    weights = persistent.weights
    assert order > 0
    assert errors.ravel() == pytest.approx(np.sqrt(np.diag(weights.T @ root @ root.T @ weights)))
