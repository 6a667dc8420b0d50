import numpy as np
import pandas as pd
import pytest
import statsmodels.api as sm

import breakstudy
from breakstudy.core.errors import InputError
from breakstudy.methods.common_breaks.describe import searched_p_value
from breakstudy.methods.shared.date_limit import date_interval

QUICK = {"replications": 999, "inference": "limit_simulation", "cores": 1}
COMPONENTS = {"durables": 4, "nondurables": 5, "services": 3}
WITHIN = {"equations": ["a ~ 1 + x"], "groups": {"level": 1, "slope": "x"}}


@pytest.fixture
def frame():
    """The intercepts of a and b shift after row 40; that of c after row 80."""
    rng, t = np.random.default_rng(7), np.arange(120)
    data = pd.DataFrame(rng.normal(size=(120, 6)), columns=["a", "b", "c", "x", "z", "flat"])
    return data.assign(
        a=data.a + 3 * (t >= 40) + data.x, b=data.b + 2 * (t >= 40) + data.x, c=data.c + 3 * (t >= 80)
    )


def run(frame, **options):
    return breakstudy.common_breaks(frame, **{"equations": ["a ~ 1", "b ~ 1"], **QUICK, **options})


@pytest.fixture(scope="module")
def inflation(shared):
    return run(
        pd.read_csv(shared / "data" / "pce_inflation_components.csv"),
        equations={
            name: {"formula": f"{name} ~ 1", "fixed": f"lags({name}, {k})"} for name, k in COMPONENTS.items()
        },
        sample=["1984Q1", "2002Q4"],
        hypotheses=[list(COMPONENTS), ["nondurables", "services"]],
        known_dates="1993Q1",
    )


@pytest.mark.parametrize(
    ("hypothesis", "dates", "loglik"),
    [
        ("durables = nondurables = services", ["1995Q1", "1995Q1", "1995Q1"], -385.57805),
        ("nondurables = services", ["1995Q1", "1990Q4", "1990Q4"], -381.09577),
        ("separate dates", ["1995Q1", "1990Q4", "1990Q3"], -380.82982),
    ],
)
def test_inflation_components_reference_values(inflation, hypothesis, dates, loglik):
    fit = inflation.fits.set_index("hypothesis").loc[hypothesis]
    assert (fit.loglik, fit.search) == (pytest.approx(loglik, abs=1e-5), "exhaustive")
    assert inflation.breaks.query("hypothesis == @hypothesis").last_period.tolist() == dates


def test_inflation_statistics_and_the_published_interval_for_durables(inflation):
    assert inflation.tests.statistic.tolist() == pytest.approx([9.49646, 0.53190], abs=1e-4)
    durables = inflation.breaks.set_index(["hypothesis", "group"]).loc["nondurables = services", "durables"]
    assert (durables.lower, durables.upper) == ("1994Q2", "1995Q4")
    assert any("no clear break in nondurables at 1990Q4," in text for text in inflation.warnings)


def test_persistence_by_ols_equals_statsmodels(inflation, shared):
    series = pd.read_csv(shared / "data" / "pce_inflation_components.csv", index_col=0).services
    x = pd.DataFrame({k: series.shift(k) for k in (1, 2, 3)}).assign(
        one=1.0, late=1.0 * (series.index > "1993Q1")
    )
    ours = inflation.tables["persistence"].query("equation == 'services' and estimator == 'OLS'")
    rows = slice("1984Q1", "2002Q4")
    wanted = [
        sm.OLS(series[rows], own[rows]).fit().params.iloc[:3].sum() for own in (x.drop(columns="late"), x)
    ]
    assert ours.persistence.tolist() == pytest.approx(wanted)


def test_the_true_partial_null_is_kept_and_selected(frame):
    equations = {name: {"formula": f"{name} ~ 1", "fixed": "x"} for name in "abc"}
    result = run(
        frame,
        equations=equations,
        hypotheses=[["a", "b", "c"], ["b", "a"]],
        inference=None,
        covariance="classical",
        bootstrap_replications=39,
    )
    assert result.tests.method.tolist() == ["limit_simulation", "parametric_bootstrap"] * 2
    assert (result.tests.p_value <= 0.05).tolist() == [True, True, False, False]
    chosen = result.breaks[result.breaks.selected]
    assert chosen.hypothesis.tolist() == ["a = b"] * 3
    assert chosen.observation.tolist() == pytest.approx([40, 40, 80], abs=1)
    assert result.fits[result.fits.selected].hypothesis.tolist() == ["a = b"]
    assert "is rejected" in result.findings.headline[0]
    assert len(result.findings.figures[0].charts) == 3


def test_a_hypothesis_that_implies_a_rejected_one_is_not_selected(frame):
    frame["b"] -= 2 * np.isin(np.arange(120), range(40, 42))
    frame[["z", "flat"]] += 6 * (np.arange(120) >= 40)[:, None]
    equations = [{"formula": f"{name} ~ 1", "fixed": "x"} for name in ("a", "b", "z", "flat")]
    options = {
        "equations": equations,
        "hypotheses": [["a", "b", "z", "flat"], ["a", "b"]],
        "search": "alternating",
    }
    whole, pair = run(frame, **options).tests.p_value
    assert pair < whole
    result = run(frame, **options, level=(pair + whole) / 2)
    assert result.fits[result.fits.selected].hypothesis.tolist() == ["separate dates"]


def test_one_equation_with_tied_groups_is_the_usual_break_regression(frame):
    result = run(frame, **WITHIN, covariance="white")
    common = result.breaks.iloc[0]
    assert common.selected
    date, x = common.observation, sm.add_constant(frame.x).to_numpy()
    fits = [
        sm.OLS(frame.a.to_numpy()[rows], x[rows]).fit(cov_type="HC0")
        for rows in (slice(date), slice(date, None))
    ]
    ours = result.coefficients.sort_values("regime", kind="stable")
    np.testing.assert_allclose(ours.estimate, np.concatenate([fit.params for fit in fits]))
    np.testing.assert_allclose(ours.std_error, np.concatenate([fit.bse for fit in fits]))
    assert result.fits.ssr[1] == pytest.approx(sum(fit.ssr for fit in fits))


def test_the_date_interval_of_one_equation_is_bais(frame):
    frame["a"] -= 2 * (np.arange(120) >= 40)
    result = run(frame, **WITHIN)
    fit, x = result.steps["dates"].under((0, 1)).fit, sm.add_constant(frame.x).to_numpy()
    date = int(fit.dates[0, 0])
    moments = tuple(part.T @ part / len(part) for part in (x[:date], x[date:]))
    long_run = tuple(fit.covariances[0, 0, 0] * moment for moment in moments)
    wanted = date_interval(date, fit.coefficients[1] - fit.coefficients[0], moments, long_run)
    assert (int(result.breaks.lower[0]), int(result.breaks.upper[0])) == wanted


def test_restrictions_hold_within_and_across_equations(frame):
    restrictions = [
        "a[x] = b[x]",
        "2 * b[x] == 2 * a[x]",
        "a[Intercept][1] = b[1][1] = 0",
        "a[z] + b[z] / 2 = -0.25",
    ]
    equations = {name: {"formula": f"{name} ~ x", "fixed": "z"} for name in "ab"}
    result = run(frame, equations=equations, restrictions=restrictions)
    value = result.coefficients.set_index(["equation", "term", "regime"]).estimate.sort_index()
    assert value["a", "x"].tolist() == pytest.approx(value["b", "x"].tolist())
    assert [value["a", "Intercept", 1], value["b", "Intercept", 1]] == pytest.approx([0, 0], abs=1e-12)
    assert value["a", "z", 0] + value["b", "z", 0] / 2 == pytest.approx(-0.25)
    assert result.fits.parameters.iloc[-1] == 10 - 5 + 3


def test_a_group_whose_shift_is_restricted_to_zero_is_flagged(frame):
    result = run(frame, restrictions="b[1][1] = b[1][2]")
    assert result.tests.statistic[0] == 0
    assert result.tests.p_value[0] == 1
    assert any("no clear break in b at" in text for text in result.warnings)


def test_a_covariance_break_at_another_date_is_found(frame):
    frame["flat"] *= np.where(np.arange(120) >= 85, 5, 1)
    frame["flat"] += 3 * (np.arange(120) >= 30)
    result = run(frame, equations=["flat ~ 1"], covariance_breaks=True)
    chosen = result.breaks[result.breaks.selected]
    assert chosen.group.tolist() == ["flat", "covariance"]
    assert chosen.observation.tolist() == pytest.approx([30, 85], abs=2)
    assert result.tables["error_covariance"].variance.tolist() == pytest.approx([1, 25], rel=0.4)


def test_groups_may_span_equations_and_leave_a_remainder(frame):
    result = run(
        frame, equations=["a ~ x", "b ~ x", "c ~ x"], groups={"slopes": "x", "ab": {"a": 1, "b": "Intercept"}}
    )
    free = result.breaks.query("hypothesis == 'separate dates'")
    assert dict(zip(free.group, free.equation, strict=True)) == {"ab": "a, b", "slopes": "a, b, c", "c": "c"}


def test_trends_and_random_walks_are_detected_unless_given(frame):
    frame["w"] = frame.z.cumsum()
    for integrated, wanted in ((None, "trend, w"), ([], "trend"), ("x", "x, trend")):
        result = run(frame, equations=["a ~ x + trend", "b ~ w"], integrated=integrated)
        assert dict(result.findings.model)["Trending or integrated"] == wanted


def test_a_trend_tested_against_its_intercept_is_flagged(frame):
    splits = ({"level": 1, "slope": "trend"}, {"level": "1 + trend", "slope": "x"})
    results = [run(frame, equations=["a ~ trend + x"], groups=groups) for groups in splits]
    assert [any("tested against the intercept" in text for text in r.warnings) for r in results] == [
        True,
        False,
    ]


def test_no_break_by_bic_leaves_the_test_empty_with_its_reason(frame):
    result = run(
        frame, equations=["z ~ 1", "flat ~ 1"], breaks="auto", max_breaks=2, inference=None, size_check=True
    )
    assert result.tests.statistic.isna().all()
    assert result.tests.note.str.contains("BIC chose no break").all()
    assert result.fits[result.fits.selected].n_breaks.tolist() == [0]
    assert result.breaks.empty


def test_serial_correlation_is_flagged_and_hac_raises_the_critical_value(frame):
    frame[["a", "b"]] += 3 * frame[["z", "flat"]].rolling(4, min_periods=1).mean().to_numpy()
    plain, robust = (run(frame, covariance=kind) for kind in ("classical", "hac"))
    assert [any("Ljung-Box" in text for text in r.warnings) for r in (plain, robust)] == [
        True,
        False,
    ]
    assert robust.tests.cv_5[0] > 1.3 * plain.tests.cv_5[0]


def test_a_term_that_draws_cannot_rebuild_is_named(frame):
    result = run(
        frame, equations=["a ~ abs(lag(a))", "b ~ 1"], inference="wild_recursive", bootstrap_replications=19
    )
    assert any("abs(lag(a, 1))" in text for text in result.warnings)


def test_size_check_reports_each_method(frame):
    options = {"inference": None, "bootstrap_replications": 19, "size_check": True, "size_replications": 150}
    sizes = run(frame, level=0.1, equations=["a ~ 1", "c ~ 1"], **options).tables["size_check"]
    assert sizes.method.tolist() == ["limit_simulation", "parametric_bootstrap", "wild_sieve"]
    assert sizes.replications.tolist() == [150] * 3
    assert sizes.rejection_rate.between(0.02, 0.2).all()


@pytest.mark.parametrize(("degrees", "value"), [(1, 8.58), (2, 11.47), (3, 13.98), (5, 18.23), (10, 27.03)])
def test_searched_p_value_is_near_bai_and_perrons_five_percent_values(degrees, value):
    assert searched_p_value(value, degrees, 0.15) == pytest.approx(0.05, abs=0.012)


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"equations": ["a ~ 1"]}, "needs two groups"),
        ({"equations": ["a ~ 1", "b ~ 1", "a + b ~ 1"]}, "covariance is singular"),
        ({"equations": ["a ~ 1", "a + step(50) ~ 1"]}, "singular at some admissible dates"),
        ({"equations": ["a ~ 1", "2 * x ~ x"]}, "fits exactly"),
        ({"equations": ["a ~ b", "b ~ 1"]}, "dependent series of b"),
        ({"equations": ["a ~ x + I(2 * x)", "b ~ 1"]}, "collinear"),
        ({"equations": ["a ~ [x ~ z]", "b ~ 1"]}, "no instruments"),
        ({"equations": ["a ~ 0", "b ~ 1"]}, "equations.a: .* no terms"),
        ({"equations": ["a ~ 1", "a ~ x"]}, "same dependent series"),
        (
            {"equations": ["a ~ lags(x, 8)"], "groups": {f"g{k}": f"lag(x, {k})" for k in range(1, 9)}},
            "limit is 8",
        ),
        ({"equations": ["a ~ lags(x, 5)", "b ~ 1"], "trim": 0.03}, "cannot fit 6 coefficients"),
        ({"covariance_breaks": True, "trim": 0.03}, "a regime needs 5 rows"),
        ({"covariance_breaks": "aa"}, "Did you mean 'a'"),
        ({"covariance_breaks": "a", "inference": "wild_fixed"}, "residual_bootstrap"),
        ({"breaks": 6}, "at most 5"),
        ({"breaks": 1, "max_breaks": 2}, "only with breaks: auto"),
        ({"breaks": 5, "trim": 0.05, "search": "exhaustive"}, "too many to try"),
        ({"hypotheses": [["a", "bb"]]}, "Did you mean 'b'"),
        ({"hypotheses": [["a", "a"]]}, "two or more different groups"),
        ({"groups": {"g": "x"}}, "no term that breaks"),
        ({"groups": {"g": {"q": 1}}}, "no equation 'q'"),
        ({"groups": {"g": "a", "h": 1}}, "in both 'g' and 'h'"),
        ({"groups": {"b": "a"}}, "rename this one"),
        ({"restrictions": ["a[1] = 1", "a[1] = 2"]}, "contradict"),
        ({"restrictions": "a[1] * b[1] = 1"}, "must be linear"),
        ({"restrictions": "a[1] / 0 = 1"}, "must be linear"),
        ({"restrictions": "a[x] = 0"}, "no term 'x'"),
        ({"restrictions": "x = 0"}, "is no equation"),
        ({"restrictions": "a[1]"}, "expected '='"),
        ({"restrictions": "a[1][3] = 0"}, "from 1 to 2"),
        ({"restrictions": "a[1][1] = 0", "breaks": "auto"}, "given number of `breaks`"),
        ({"integrated": "x"}, "no equation has 'x'"),
        ({"replications": 19, "level": 0.01}, "can never reject"),
        ({"known_dates": 120}, "cannot be the last period"),
    ],
)
def test_bad_input_is_refused_with_its_cause(frame, options, message):
    with pytest.raises(InputError, match=message):
        run(frame, **options)
