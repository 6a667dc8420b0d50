"""Results do not depend on the units, the origin or the order of the regressors."""

import numpy as np
import pandas as pd
import pytest
from numpy.testing import assert_allclose

OLS, TWO_STAGE = "y ~ 1 + w + x", "y ~ 1 + w + [x ~ z1 + z2]"
SETTINGS = [
    {},
    {"covariance": "classical"},
    {"fixed": "w"},
    {"covariance": "hac", "bandwidth": 4},
    {"covariance": "hac", "bandwidth": 4, "prewhiten": True},
    {"covariance": "hac", "bandwidth": 4, "variance": "common", "fixed": "w"},
]
CHANGES = {
    "units": lambda data: data.assign(y=data.y * 1e-7, w=data.w * 1e9, x=data.x * 1e-9, z1=data.z1 * 1e9),
    "origin": lambda data: data.assign(y=data.y + 1e8, w=data.w + 1e8, x=data.x + 1e8),
}


@pytest.fixture
def data(rng):
    frame, time = pd.DataFrame(rng.normal(size=(140, 5)), columns=["w", "z1", "z2", "u", "v"]), np.arange(140)
    frame["x"] = frame.z1 * np.where(time < 50, 1, 3) + frame.z2 + frame.v + frame.u / 2
    return frame.assign(y=frame.x * np.where(time < 90, 1, 2) + frame.w + frame.u)


def fitted(run, data, formula, options):
    first_stage = {"reduced_form": {"breaks": [50]}} if "[" in formula else {}
    return run(data, formula, breaks=1, max_breaks=2, test_dates=[70], **first_stage, **options)


def assert_same_tests_and_dates(first, second):
    assert_allclose(second.tests.statistic, first.tests.statistic, rtol=1e-4)
    columns = ["observation", "lower", "upper", "selected"]
    pd.testing.assert_frame_equal(second.breaks[columns], first.breaks[columns])


@pytest.mark.parametrize("change", CHANGES)
@pytest.mark.parametrize("options", SETTINGS, ids=str)
@pytest.mark.parametrize("formula", [OLS, TWO_STAGE])
def test_units_and_origin_change_no_test_date_or_t_ratio(run, data, formula, options, change):
    first, second = (fitted(run, own, formula, options) for own in (data, CHANGES[change](data)))
    assert_same_tests_and_dates(first, second)
    ratios = [
        r.coefficients.query("term != 'Intercept'").eval("estimate / std_error") for r in (first, second)
    ]
    assert_allclose(*ratios, rtol=1e-3)


@pytest.mark.parametrize("options", [{}, {"covariance": "hac"}], ids=str)
def test_the_order_of_the_terms_changes_no_test_or_date(run, data, options):
    formulas = TWO_STAGE, "y ~ [x ~ z2 + z1] + w + 1"
    assert_same_tests_and_dates(*(fitted(run, data, formula, options) for formula in formulas))
