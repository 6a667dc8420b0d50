import numpy as np
import pandas as pd
import pytest

import breakstudy

TIME = np.arange(200)
NOISE = pd.DataFrame(np.random.default_rng(11).normal(size=(200, 3)), columns=["a", "b", "x"])


def shifted(size=2.0, spread=1.0):
    return NOISE.assign(a=spread * NOISE.a + size * (TIME >= 100), b=NOISE.b + size * (TIME >= 100))


def notices(data, words, equations=("a ~ 1", "b ~ 1"), **options):
    quick = {"replications": 99, "bootstrap_replications": 19, "cores": 1, "covariance": "classical"}
    result = breakstudy.common_breaks(data, list(equations), **quick | options)
    return [notice for notice in result.findings.notices if words in notice.text]


def test_a_sound_model_has_no_warning():
    assert notices(shifted(), "") == []


@pytest.mark.parametrize(
    ("size", "options", "reason"),
    [
        (0.4, {}, "a small shift (here in a, b)"),
        (2, {"equations": ["a ~ trend", "b ~ 1"]}, "trending or integrated"),
        (2, {"covariance_breaks": "a"}, "a break in the covariance"),
        (2, {"covariance": "hac"}, "serially correlated"),
    ],
)
def test_intervals_that_cover_too_seldom_are_flagged_beside_the_dates(size, options, reason):
    (notice,) = notices(shifted(size), "Date intervals tend", **options)
    assert notice.table == "breaks"
    assert reason in notice.text


@pytest.mark.parametrize(
    ("options", "serious"),
    [
        ({}, [True]),
        ({"inference": "limit_simulation"}, [True]),
        ({"inference": "wild_recursive"}, [False]),
        ({"covariance": "white"}, []),
        ({"covariance": "white", "inference": "residual_bootstrap"}, [True]),
        ({"covariance_breaks": True}, []),
    ],
)
def test_a_changing_variance_is_flagged_unless_the_method_allows_for_it(options, serious):
    found = notices(shifted(spread=np.where(TIME < 130, 1, 0.3)), "error variance of a changes", **options)
    assert [notice.serious for notice in found] == serious


def test_a_variance_that_follows_a_breaking_regressor_is_flagged():
    data = shifted().assign(a=NOISE.x * (NOISE.a + 2 * (TIME >= 100)))
    assert notices(data, "error variance of a changes", equations=["a ~ x", "b ~ 1"])


@pytest.mark.parametrize(
    ("term", "serious"), [("diff(b)", [True]), ("lead(a)", [True]), ("lag(diff(b))", []), ("abs(lag(b))", [])]
)
def test_a_current_value_of_a_dependent_series_is_flagged_without_a_bootstrap_too(term, serious):
    options = {"equations": [f"a ~ {term}", "b ~ 1"], "inference": "limit_simulation"}
    assert [n.serious for n in notices(shifted(), "correlated with the errors", **options)] == serious


def test_hac_standard_errors_do_not_depend_on_order_or_units():
    def ratios(data, equations):
        table = breakstudy.common_breaks(data, equations, covariance="hac", replications=99).coefficients
        table = table.set_index(["equation", "term", "regime"]).sort_index()
        return (table.estimate / table.std_error).to_numpy()

    data = shifted(4).rolling(3).mean().dropna()
    wanted = ratios(data, ["a ~ x", "b ~ x"])
    assert ratios(data * [1e6, 1e-6, 1e3], ["b ~ x", "a ~ x"]) == pytest.approx(wanted, rel=1e-5)


@pytest.mark.parametrize("covariance", ["classical", "white", "hac"])
def test_rounding_in_the_data_does_not_change_the_limit_draws(covariance):
    def critical_value(scale):
        options = {"inference": "limit_simulation", "replications": 999, "covariance": covariance}
        data = shifted().assign(x=NOISE.x + (TIME >= 100)) * scale
        return breakstudy.common_breaks(data, ["a ~ 1", "b ~ 1", "x ~ 1"], **options).tests.cv_5[0]

    values = [critical_value(scale) for scale in (1, 1 + 1e-15, 1 - 3e-15, 3, 0.7)]
    assert values == pytest.approx([values[0]] * 5, rel=1e-5)
