import numpy as np
import pytest

import breakstudy
from breakstudy.core.errors import InputError
from breakstudy.methods.vecm.switching import search
from tests.methods.vecm.plain import cointegrated, frame

STABLE = frame(cointegrated(0, 122))


def run(data=STABLE, series=("x", "y"), **options):
    defaults = {"lags": 2, "scenarios": [["1995Q2"]], "replications": 19, "bootstrap": "gaussian"}
    return breakstudy.vecm(data, list(series), **defaults | options)


def scenarios(result):
    return result.tests.query("test == 'lr'").h1.tolist()


def warnings(result):
    return " ".join(notice.text for notice in result.findings.notices)


def following(slopes, speed=0.5, seed=0):
    """Return y, a random walk, and x, which adjusts towards that period's slope times y."""
    shocks = np.random.default_rng(seed).standard_normal((len(slopes), 2))
    levels = np.full((len(slopes), 2), 20.0)
    for t in range(1, len(slopes)):
        levels[t] = levels[t - 1] + shocks[t]
        levels[t, 0] -= speed * (levels[t - 1, 0] - slopes[t] * levels[t - 1, 1])
    return frame(levels)


def test_a_grid_dates_a_planted_break():
    result = run(
        following(np.repeat([1, 1.5], [70, 50])), breaking="beta", scenarios="grid", replications=199
    )
    assert result.findings.key_test.p_value == 1 / 200
    selected = result.breaks.query("selected")
    assert selected[["last_period", "next_period", "observation"]].to_numpy().tolist() == [
        ["1997Q2", "1997Q3", 68]
    ]
    slopes = result.coefficients.query("term == 'beta.y'").estimate
    assert slopes.tolist() == pytest.approx([-1, -1.5], abs=0.1)
    assert "1997Q2" in " ".join(result.findings.headline)
    assert result.plot() is not None


def test_without_a_rejection_the_null_is_selected():
    result = run(replications=99)
    assert result.findings.key_test.p_value > 0.05
    assert not result.breaks.selected.any()
    assert set(result.coefficients.regime) == {1}
    assert set(result.tables["long_run"].query("model == 'best scenario'").regime) == {1, 2}


def test_tests_table_keeps_the_study_s_order(shiller):
    listed = [["2007Q4", "1999Q3"], ["2007Q4"], ["1987Q3", "1999Q3", "2007Q4"], ["1987Q3"]]
    result = breakstudy.vecm(shiller, ["d", "p"], scenarios=listed, replications=99, bootstrap="gaussian")
    rows = result.tests.query("test == 'lr'")
    assert rows.statistic.tolist() == pytest.approx([34.2763, 23.8138, 37.6184, 0.2928], abs=1e-4)
    (min_p,) = result.tests.query("test == 'min_p'").itertuples()
    assert min_p.statistic == pytest.approx(rows.p_value.min())
    assert (min_p.method, min_p.p_value) == ("parametric_bootstrap", rows.adjusted_p_value.min())
    embedding = result.tests.query("test == 'embedding'")
    assert embedding.method.tolist() == ["asymptotic", "parametric_bootstrap"]
    assert embedding.statistic.tolist() == pytest.approx([37.6184] * 2, abs=1e-4)


def test_a_null_with_breaks(shiller):
    options = {"known_breaks": ["1999Q3", "2007Q4"], "scenarios": [["1987Q3", "1999Q3", "2007Q4"]]}
    (row,) = (
        breakstudy.vecm(shiller, ["d", "p"], replications=19, **options)
        .tests.query("test == 'lr'")
        .itertuples()
    )
    assert (row.statistic, row.df, row.h0) == (
        pytest.approx(37.6184 - 34.2763, abs=2e-4),
        3,
        "1999Q3, 2007Q4",
    )


@pytest.mark.parametrize(
    ("options", "expected"),
    [
        ({"scenarios": {"around": "1995Q2", "window": 1}}, ["1995Q1", "1995Q2", "1995Q3"]),
        (
            {"scenarios": [["1995Q2"], {"around": "1995Q2", "window": 5, "step": 4}]},
            ["1995Q2", "1994Q2", "1996Q2"],
        ),
        ({"scenarios": {"grid": ["1990Q1", "1992Q1"], "step": 4}}, ["1990Q1", "1991Q1", "1992Q1"]),
        ({"scenarios": "grid", "trim": 0.495}, ["1995Q1", "1995Q2", "1995Q3"]),
        ({"scenarios": {"grid": True, "breaks": 2, "trim": 1 / 3}}, ["1990Q2, 2000Q2"]),
        ({"scenarios": {"around": ["1990Q1", "2000Q1"], "window": 0}}, ["1990Q1, 2000Q1"]),
        ({"scenarios": "grid", "trim": 0.25, "known_breaks": "1995Q2"}, ["1987Q4, 1995Q2", "1995Q2, 2002Q4"]),
    ],
)
def test_windows_and_grids(options, expected):
    assert scenarios(run(**options)) == expected


def test_a_window_at_the_edge_says_what_it_left_out():
    result = run(scenarios={"around": "1981Q1", "window": 2})
    assert scenarios(result) == ["1980Q4", "1981Q1", "1981Q2", "1981Q3"]
    assert "1 of the 5 scenarios" in warnings(result)
    assert "barely more rows" in warnings(result)
    (embedding,) = result.tests.query("test == 'embedding'").itertuples()
    assert np.isnan(embedding.statistic)
    assert "Not feasible" in embedding.note


def test_a_window_skips_the_date_of_an_exogenous_step():
    window = {"around": "1995Q2", "window": 1}
    result = run(exogenous="step(1995Q2)", breaking="deterministic", scenarios=window)
    assert scenarios(result) == ["1995Q1", "1995Q3"]
    assert "already shifts" in warnings(result)
    assert len(scenarios(run(exogenous="step(1995Q2)", scenarios=window))) == 3


def test_a_grid_skips_a_regime_of_rank_zero():
    result = run(rank=[0, 1], known_breaks="1995Q2", scenarios="grid", trim=0.25)
    assert scenarios(result) == ["1995Q2, 2002Q4"]
    assert "the rank is 0 at 1987Q4" in warnings(result)


def test_a_changing_variance_is_flagged_unless_the_bootstrap_keeps_it():
    data = STABLE.assign(x=STABLE.y + (STABLE.x - STABLE.y) * np.repeat([1, 6], [70, 52]))
    flagged = [
        "variance of x changes" in warnings(run(data, bootstrap=kind))
        for kind in ("gaussian", "residual", "wild")
    ]
    assert flagged == [True, True, False]


def test_fat_tails_are_flagged_in_a_covariance_test_with_gaussian_samples():
    walk, gap = np.random.default_rng(0).standard_t(2.5, (2, 122))
    data = STABLE.assign(x=walk.cumsum() + gap, y=walk.cumsum())
    gaussian, resampled = (
        run(data, breaking="covariance", bootstrap=kind) for kind in ("gaussian", "residual")
    )
    assert ["fatter tails" in warnings(result) for result in (gaussian, resampled)] == [True, False]
    assert resampled.findings.key_test.method == "residual_bootstrap"
    assert "esidual bootstrap" in resampled.summary()


def test_the_model_says_when_the_order_of_the_series_matters():
    said = [
        dict(run(breaking=parts).findings.model)["Beta normalised on"]
        for parts in (["alpha", "beta"], "beta")
    ]
    assert said[0] == "x"
    assert "order of the series matters" in said[1]


FLAT_START = STABLE.assign(y=np.where(np.arange(122) < 40, 0.0, STABLE.y))


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"known_breaks": ["1990Q1"]}, "does not nest the null.*1990Q1"),
        ({"known_breaks": ["1995Q2"]}, "no break that the null lacks"),
        ({"scenarios": [["1995Q2", "1995Q3"]]}, "1995Q3 to 1995Q3 is too short"),
        ({"scenarios": [["1981Q2"]], "breaking": ["covariance"]}, "too short.*need 7"),
        ({"scenarios": [["1995Q2", "1995Q2"]]}, "listed twice"),
        ({"scenarios": [["2010Q2"]]}, "2010Q2"),
        ({"scenarios": ["1990Q1", "1995Q2"]}, "list of dates"),
        ({"scenarios": []}, "scenarios"),
        ({"scenarios": [{"window": 2}]}, "either `around`"),
        ({"scenarios": [{"arond": "1990Q1"}]}, "around"),
        ({"scenarios": {"grid": True, "breaks": 4, "trim": 0.05}}, "more than 10,000"),
        ({"scenarios": {"grid": ["1995Q1", "1990Q1"]}}, "no date is left"),
        ({"rank": 0}, "rank: 0 is out of range"),
        ({"rank": 2}, "rank: 2 is out of range"),
        ({"rank": [1, 1]}, "the null has 1 regime"),
        ({"lags": 0}, "lags"),
        ({"lags": 45}, "cannot fit"),
        ({"lags": 1, "breaking": "short_run"}, "nothing to test"),
        ({"breaking": "beta", "restrictions": "beta.y = -1"}, "nothing to test"),
        ({"breaking": "gamma"}, "breaking"),
        ({"breaking": "covariance", "bootstrap": "wild"}, "cannot test"),
        ({"restrictions": "beta.x = 2"}, "contradict"),
        ({"restrictions": "beta.yy = 2"}, "Did you mean 'beta.y'"),
        ({"restrictions": "alpha.x = 1"}, "has a constant"),
        ({"restrictions": "alpha.x = beta.y"}, "must relate"),
        ({"restrictions": "alpha.x * alpha.y = 0"}, "not linear"),
        ({"restrictions": ["alpha.x = 0", "alpha.y = 0"]}, "no series would adjust"),
        ({"series": ["x"]}, "series"),
        ({"series": ["x", "x"]}, "listed twice"),
        ({"series": ["x", "y", "x - 2 * y"]}, "x - 2 \\* y is constant, or"),
        ({"data": STABLE.assign(y=1.0)}, "y is constant"),
        ({"data": STABLE.assign(y=np.arange(122.0))}, "y is constant, or"),
        ({"data": STABLE + 1e9}, "subtract a constant"),
        ({"data": STABLE.iloc[:4], "scenarios": "grid"}, "cannot fit"),
        ({"data": FLAT_START, "scenarios": [["1985Q1"]]}, "1980Q3 to 1985Q1 a series is constant"),
        ({"exogenous": "dummy(1980Q1)"}, "exogenous: dummy"),
        ({"exogenous": "step(1995Q2)", "breaking": ["beta", "deterministic"]}, "already shifts.*1995Q2"),
        ({"exogenous": "step(1995Q2)", "deterministic": "restricted_constant"}, "already shifts.*1995Q2"),
        (
            {"rank": [0, 1], "known_breaks": "2000Q1", "scenarios": [["1990Q1", "2000Q1"]]},
            "rank is 0 at 1990Q1",
        ),
    ],
)
def test_refusals(options, message):
    with pytest.raises(InputError, match=message):
        run(**options)


def test_an_explosive_null_is_a_serious_warning():
    notices = run(following(np.ones(120), speed=-0.04)).findings.notices
    assert any("explosive" in notice.text and notice.serious for notice in notices)


def test_the_finding_says_when_weak_adjustment_leaves_little_power():
    assert "Adjustment is weak" in " ".join(run(following(np.ones(120), speed=0.03)).findings.headline)


def test_an_exogenous_term_made_from_the_series_is_a_warning():
    assert "both read x" in warnings(run(exogenous="lag(diff(x), 5)"))


def test_a_sound_model_has_no_warning():
    assert warnings(run(following(np.ones(120)), deterministic="restricted_constant")) == ""


def test_fits_that_do_not_converge_are_counted_against_rejecting(monkeypatch):
    converged = run(replications=99).findings.key_test
    monkeypatch.setattr(search, "TRIAL_ROUNDS", 3)
    monkeypatch.setattr(search, "MAX_ROUNDS", 4)
    result = run(replications=99)
    failed = result.tables["scenarios"].failed_draws[1]
    assert 0 < failed < 99
    assert f"{failed} draws did not converge" in result.findings.key_test.note
    assert result.findings.key_test.replications == 99
    assert result.findings.key_test.p_value >= max(converged.p_value, (failed + 1) / 100)


def test_a_criterion_chooses_the_lags():
    result = run(lags="bic")
    assert result.tables["lag_order"].chosen_by[0].endswith("BIC")
    assert result.tests.equals(run(lags=1).tests)


def test_seasonal_dummies_absorb_seasonal_means():
    seasonal = STABLE.add(np.resize([3.0, -1, 0, 2], 122), axis=0)
    options = {"exogenous": "seasonal", "breaking": "deterministic", "deterministic": "trend"}
    ratios = [
        run(data, **options).tests.query("test == 'lr'").statistic.item() for data in (STABLE, seasonal)
    ]
    assert ratios[0] == pytest.approx(ratios[1])


def test_size_check_shows_what_the_search_costs_the_chi_squared_p_values():
    result = run(breaking="beta", scenarios={"grid": True, "step": 3}, size_check=True, size_replications=400)
    rates = result.tables["size_check"].query("test == 'min_p'").set_index("method").rejection_rate
    assert 0.02 < rates["parametric_bootstrap"] < 0.09
    assert rates["asymptotic"] > 0.25
