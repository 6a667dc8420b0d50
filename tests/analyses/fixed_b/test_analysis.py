import numpy as np
import pandas as pd
import pytest
import statsmodels.api as sm
from scipy import signal, stats

import breakstudy
from breakstudy.analyses.catalogue import plan_steps
from breakstudy.analyses.fixed_b.design import build_design
from breakstudy.analyses.fixed_b.options import FixedBOptions
from breakstudy.core.errors import InputError
from breakstudy.ingest.frames import panel_from_frame
from breakstudy.methods.fixed_b.model import Feedback
from breakstudy.study.sample import Data
from breakstudy.study.variables import Variables

QUICK = {"b": "auto", "replications": 1999, "steps": 200, "bandwidth_plot": False, "cores": 1}


def frame(seed=0, rows=160, root=0.0):
    x, z, shocks = np.random.default_rng(seed).standard_normal((3, rows))
    y = 1 + x + z + signal.lfilter([1], [1, -root], shocks)
    columns = {"y": y, "x": x, "z": z, "late": (np.arange(rows) >= rows // 2) * 1.0}
    return pd.DataFrame(columns, index=pd.period_range("1960Q1", periods=rows, freq="Q"))


def run(data, formula="y ~ x + z", **options):
    return breakstudy.fixed_b(data, formula, **QUICK | options)


def data_of(table):
    return Data(Variables(panel_from_frame(table, None)))


@pytest.fixture(scope="module")
def nile():
    flow = sm.datasets.nile.load().data["volume"].to_numpy()
    return pd.DataFrame({"flow": flow}, index=pd.period_range("1871", periods=100, freq="Y"))


def test_the_defaults_are_the_papers_advice_with_b_left_to_us():
    options = FixedBOptions(formula="y ~ 1")
    assert (options.kernel, options.b, options.trim, options.statistic) == ("qs", None, 0.2, "mean")
    assert (options.replications, options.steps) == (50_000, 1000)


def test_the_nile_breaks_after_1898(nile):
    result = run(nile, "flow ~ 1", b=0.1, bandwidth_plot=True, plot_replications=1999)
    tests = result.tests.set_index(["method", "test"])
    expected = {"sup_wald": 127.13201, "mean_wald": 12.33785, "exp_wald": 59.05842}
    assert tests.loc["fixed_b"].statistic.to_dict() == pytest.approx(expected, abs=6e-6)
    assert (tests.loc["fixed_b"].cv_5 > tests.loc["asymptotic"].cv_5).all()
    assert (result.findings.key_test.test, result.findings.key_test.method) == ("mean_wald", "fixed_b")
    date = result.breaks.iloc[0]
    assert (date.last_period, date.next_period, date.observation, date.selected) == ("1898", "1899", 28, True)
    assert result.coefficients.estimate.tolist() == pytest.approx([1097.75, 849.9722222])
    path = result.tables["wald_by_date"].set_index("last_period").wald
    assert (path.index[0], path.index[-1], path.max()) == ("1890", "1950", tests.statistic.max())
    on_grid = result.tables["bandwidths"].query("b == 0.1").set_index("test")
    assert on_grid.statistic.to_dict() == pytest.approx(expected, abs=6e-6)
    assert on_grid.p_value.max() < 0.005
    assert [figure.name for figure in result.findings.figures] == ["fit", "bandwidth"]
    assert "There is evidence" in result.summary()
    assert not result.warnings


def test_a_known_date_with_fixed_terms_equals_statsmodels():
    data = frame(1, root=0.4)
    result = run(data, "y ~ x", fixed="z", date="1979Q4", kernel="bartlett", b=0.05)
    early = 1 - data.late
    regressors = np.column_stack([early, early * data.x, data.late, data.late * data.x, data.z])
    theirs = sm.OLS(data.y, regressors).fit(cov_type="HAC", cov_kwds={"maxlags": 7, "use_correction": False})
    wald = theirs.wald_test(np.eye(2, 5) - np.eye(2, 5, 2), use_f=False, scalar=True)
    tests = result.tests.set_index("method")
    assert set(tests.test) == {"date_wald"}
    assert tests.loc["asymptotic", ["statistic", "p_value"]].tolist() == pytest.approx(
        [wald.statistic, wald.pvalue]
    )
    assert tests.loc["asymptotic", "cv_5"] == pytest.approx(stats.chi2(2).isf(0.05))
    assert result.coefficients.regime.tolist() == [1, 1, 2, 2, 0]
    np.testing.assert_allclose(result.coefficients.estimate, theirs.params)
    np.testing.assert_allclose(result.coefficients.std_error, theirs.bse)
    assert (result.coefficients.upper > theirs.conf_int()[1].to_numpy()).all()


def test_a_subset_or_a_combination_ignores_the_other_changes():
    data = frame(2)
    data["y"] += 2 * data.late * (data.x - data.z)
    assert run(data, tested="x").findings.key_test.p_value < 0.01
    assert run(data, tested="1").findings.key_test.p_value > 0.05
    total = run(data, combinations={"x": 1, "z": 1}, b=0.1)
    assert total.findings.key_test.p_value > 0.05
    assert total.tables["changes"].term.tolist() == ["x + z"]
    rotated = run(data, "y ~ x + I(z - x)", tested="x", b=0.1)
    np.testing.assert_allclose(total.tests.statistic, rotated.tests.statistic)


def test_one_restriction_at_a_known_date_is_a_squared_t_ratio():
    result = run(frame(3), combinations=[{"Intercept": 2, "z": -1}], date="1975Q1")
    change = result.tables["changes"].iloc[0]
    assert change.term == "2 Intercept - z"
    assert result.findings.key_test.statistic == pytest.approx((change.change / change.std_error) ** 2)


def test_without_a_rejection_one_regime_is_reported():
    result = run(frame(4), statistic="sup")
    assert result.findings.key_test.test == "sup_wald"
    assert "no evidence" in result.findings.headline[0]
    assert not result.breaks.selected.any()
    assert result.fits.selected.tolist() == [True, False]
    assert set(result.coefficients.regime) == {1}


def test_the_limits_read_only_the_setting():
    def limits(table, **options):
        steps = plan_steps(FixedBOptions(b=0.1, **options), data_of(table))
        return [step for step in steps if step.rule == "fixed_b_limit"]

    ours = limits(frame(1), formula="y ~ x")
    assert [step.shared for step in ours] == [True] * 3
    assert ours == limits(frame(2, rows=90), formula="z ~ y", fixed="x", level=0.1, statistic="exp")
    assert limits(frame(), formula="y ~ x", date="1969Q4") == limits(frame(), formula="y ~ x", date="1989Q4")


@pytest.mark.parametrize(
    ("formula", "options", "message"),
    [
        ("y ~ x", {"b": 1.5}, r"b: 1.5 is outside \(0, 1\]"),
        ("y ~ x", {"b": 0}, r"b: 0 is outside \(0, 1\]"),
        ("y ~ x", {"b": "atuo"}, "auto"),
        ("y ~ [x ~ z]", {}, r"endogenous regressors \(x\)"),
        ("y ~ 0", {"fixed": "x"}, "no term is left to break"),
        ("y ~ x + I(2 * x)", {}, r"'2 \* x' is zero or collinear"),
        ("y ~ x + late", {}, "'late' is zero or collinear from 1960Q1 to 1967Q4.*`fixed`"),
        ("I(0 * y + 3) ~ x", {}, "exactly"),
        ("y ~ x + z", {"trim": 0.01}, "Set trim to 0.03"),
        ("y ~ x", {"date": "1960Q2"}, "leaves a regime of 2 rows"),
        ("y ~ x", {"date": "1999Q4"}, "cannot be the last period"),
        ("y ~ x", {"date": "1980Q1", "trim": 0.1}, "only to an unknown date"),
        ("y ~ x", {"tested": "z"}, "'z' is not a term that may break"),
        ("y ~ x + z", {"tested": "x - z"}, "combinations"),
        ("y ~ x", {"tested": "0"}, "names no term"),
        ("y ~ x", {"combinations": ["x - 1"]}, r"\{x: 1, z: -1\}"),
        ("y ~ x", {"tested": "x", "combinations": [{"x": 3}]}, "item 1 is zero or follows"),
        ("y ~ x", {"replications": 19, "level": 0.01}, "can never reject"),
        ("y ~ lags(x, 7)", {"b": 1}, "singular to rounding"),
    ],
)
def test_bad_input_is_refused(formula, options, message):
    with pytest.raises(InputError, match=message):
        run(frame(), formula, **options)


@pytest.mark.parametrize(
    ("data", "formula", "options", "message", "serious"),
    [
        (frame(rows=100), "y ~ x", {"trim": 0.05}, "shortest regime has 5 rows", True),
        (frame(rows=600), "y ~ x", {"trim": 0.05}, "With trim 0.05", False),
        (frame(root=0.95), "y ~ x + z", {}, "residuals are persistent", True),
        (frame(root=0.7), "y ~ x + z", {"b": 0.01}, "under half of the data-dependent", True),
        (frame(), "y ~ x", {"fixed": "trend"}, "Trending regressors: trend", True),
        (frame().assign(x=np.sin(np.arange(160) / 9)), "y ~ x", {}, "too persistent", False),
        (frame(), "I(z * (1 + 9 * late)) ~ 1", {"date": "1979Q4"}, "residual variance goes", False),
        (frame(rows=600), "y ~ x", {"b": 0.005}, "Raise steps", False),
    ],
)
def test_doubtful_settings_are_flagged(data, formula, options, message, serious):
    notices = run(data, formula, **options).findings.notices
    assert [notice.serious for notice in notices if message in notice.text] == [serious]


def test_the_size_check_finds_the_level_with_independent_errors():
    result = run(frame(6, rows=300), "y ~ 1", b=0.2, size_check=True, size_replications=800)
    rates = result.tables["size_check"].groupby("method").rejection_rate
    assert rates.get_group("fixed_b").tolist() == pytest.approx([0.05] * 3, abs=0.025)
    assert rates.get_group("asymptotic").min() > 0.25
    assert not any("fitted null" in text for text in result.warnings)


def test_the_size_check_finds_over_rejection_with_persistent_errors():
    result = run(
        frame(7, rows=100, root=0.95),
        "I(y - x - z) ~ 1",
        kernel="bartlett",
        size_check=True,
        size_replications=200,
    )
    assert result.tables["size_check"].rejection_rate.min() > 0.15
    assert any("so its p-value is too small" in text for text in result.warnings)


def test_the_size_check_rebuilds_own_lags_and_names_what_it_holds():
    formula = "diff(y) ~ x + lag(diff(y), 2) + lag(y, 1)"
    model = build_design(data_of(frame()), formula, (), (), (), 0.2, None)
    assert model.feedback == Feedback(own_lags=((2, 2),), held=("lag(y, 1)",))
    sizes = run(frame(), formula, date="1980Q1", size_check=True, size_replications=50).tables["size_check"]
    assert sizes.note.str.contains("lag(y, 1)", regex=False).all()


def test_few_candidate_dates_get_a_limit_on_the_samples_own_grid():
    result = run(frame(8, rows=60), "y ~ x", trim=0.5)
    assert dict(result.findings.model)["Fixed-b limit"].endswith("of 60 steps")
    assert result.tests.groupby("method").p_value.nunique().tolist() == [1, 1]
    with pytest.raises(InputError, match="too few dates"):
        run(frame(rows=1000), trim=0.5)


def test_fits_have_the_likelihood_and_criteria_of_a_regression():
    data, columns = frame(), ["ssr", "loglik", "bic", "lwz"]
    ours = run(data, fixed="z").fits
    options = {"fixed": "z", "trim": 0.2, "max_breaks": 1, "inference": "asymptotic"}
    np.testing.assert_allclose(
        ours[columns], breakstudy.regression(data, "y ~ x + z", **options).fits[columns]
    )
    assert ours.loglik[0] == pytest.approx(sm.OLS(data.y, sm.add_constant(data[["x", "z"]])).fit().llf)
