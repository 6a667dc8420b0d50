"""A panel analysis as a user meets it."""

import numpy as np
import pandas as pd
import pytest
from scipy.signal import lfilter

import breakstudy
from breakstudy.analyses.catalogue import plan_steps, read_options
from breakstudy.core.errors import InputError
from breakstudy.ingest.frames import panel_from_frame
from breakstudy.ingest.source import ByUnit
from breakstudy.pipeline.ingest import take_in_study
from breakstudy.pipeline.request import Request
from breakstudy.pipeline.updates.revisions import observation_lines, observations, published_series
from breakstudy.store import codec
from breakstudy.store.parquet import write_table
from breakstudy.study.sample import Data
from breakstudy.study.variables import Variables


def frame(shift=0.0, units=32, periods=30, seed=0, root=0.0, factor=0.0, at=15):
    rng = np.random.default_rng(seed)
    x, z, errors = rng.normal(size=(3, units, periods))
    shock = factor * rng.normal(size=periods)
    y = (x + shock) * (1 + shift * (np.arange(periods) >= at)) + z + shock + lfilter([1], [1, -root], errors)
    index = pd.MultiIndex.from_product([[f"u{n:02}" for n in range(units)], range(1991, 1991 + periods)])
    columns = {"y": y + rng.normal(size=(units, 1)), "x": x + shock, "z": z}
    return pd.DataFrame(
        {name: own.ravel() for name, own in columns.items()}, index.set_names(["firm", "year"])
    )


def run(data, formula="y ~ x + z", **options):
    return breakstudy.panel(data, formula, **{"replications": 99, "max_breaks": 2, "cores": 1} | options)


def test_a_break_is_found_dated_and_measured():
    result = run(frame(1.0))
    assert result.findings.headline[0] == (
        "Across 32 units, the slopes in the equation for y break once, after 2005 "
        "(95% interval 2005 to 2005)."
    )
    slopes = result.coefficients.query("term == 'x'")
    assert np.all((slopes.lower < [1, 2]) & (slopes.upper > [1, 2]))
    assert result.tables["unit_dates"].last_period.mode().item() == "2005"
    assert result.warnings == []
    assert len(result.plot().axes) == 2
    for value in result.steps.values():
        codec.encode(value, {})


def test_a_common_factor_fools_the_limits_and_not_the_bootstrap():
    samples = [frame(factor=1.0, seed=seed) for seed in range(12)]
    limits = [run(data, inference="asymptotic").findings for data in samples]
    fooled = [own for own in limits if own.key_test.p_value <= 0.05]
    assert len(fooled) >= 4
    assert all("but the test ignores the dependence between units" in own.headline[0] for own in fooled)
    assert sum(run(data).findings.key_test.p_value <= 0.05 for data in samples) <= 1
    assert run(samples[0], factors="cce").warnings == []


def test_a_huge_break_in_a_shared_series_does_not_hide_itself():
    data = frame(factor=1.0).assign(y=lambda own: own.y + 50 * (own.index.get_level_values("year") > 2000))
    result = run(data, "y ~ 1")
    assert result.findings.headline[0].startswith("Across 32 units, the mean of y breaks once, after 2000")
    means = data.y.groupby(data.index.get_level_values("year") > 2000).mean()
    assert result.coefficients.estimate.tolist() == pytest.approx(means.tolist())


def test_a_date_that_persistent_errors_have_moved_is_doubted_and_its_interval_covers():
    result = run(frame(0.5, units=300, periods=20, root=0.8, at=4), max_breaks=1)
    (row,) = result.breaks.query("selected").itertuples()
    assert row.lower <= "1994" < row.last_period <= row.upper
    assert result.findings.headline[0].endswith("but the slopes alone point to 1994.")


def test_expressions_stay_within_units_whatever_the_order_of_the_rows():
    data = frame(1.0).drop([("u03", 1991), ("u04", 2020)])
    by_hand = data.assign(dx=data.x.groupby("firm").diff().groupby("firm").shift(), t=data.index.codes[1] - 1)
    keys = {"sample": [None, 2018], "variables": {"dx": "lag(diff(x))"}, "fixed": "trend"}
    ours = run(data.sample(frac=1, random_state=0), "y ~ x + dx", **keys)
    theirs = run(by_hand.dropna().query("year <= 2018"), "y ~ x + dx", fixed="t")
    pd.testing.assert_frame_equal(ours.tests, theirs.tests)
    assert "start late or end early: u03 (1994 to 2018)" in ours.warnings[0]


def test_a_gap_is_named_and_dropped_or_filled_only_on_request():
    data = frame().drop(("u05", 2000))
    with pytest.raises(InputError, match=r"gap: y or x has no value for u05 \(2000\)"):
        run(data, "y ~ lag(x)")
    dropped = run(data, "y ~ lag(x)", missing="drop")
    assert dropped.warnings[0].startswith("2 of the units' rows dropped out")
    assert f"{32 * 29 - 2} rows" in dict(dropped.findings.model)["Sample"]
    assert "interpolated linearly for u05 (2000)" in run(data, missing="interpolate").warnings[0]
    assert dict(run(data, exclude="u05").findings.model)["Units"].startswith("31")


def test_periods_that_no_unit_has_can_be_closed():
    data = frame(1.0).drop(2000, level="year")
    with pytest.raises(InputError, match=r"no value for 2000\..*`frequency: none`"):
        run(data)
    assert run(data, frequency="none").breaks.query("selected").last_period.tolist() == ["2005"]


def test_known_dates_and_the_size_check():
    result = run(frame(1.0), breaks=[2005], size_check=True, size_replications=20)
    assert (result.findings.key_test.test, result.findings.key_test.p_value) == ("date_score", 0.01)
    at_best = result.tests.query("test == 'sup_wald' and h1 == 1").statistic.item()
    assert result.tests.query("test == 'date_wald'").statistic.item() == pytest.approx(at_best)
    assert [row.rejection_rate < 0.3 for row in result.findings.sizes] == [True, True]


def test_a_term_that_is_zero_for_years_hides_no_break():
    data = frame(1.0, factor=0.5)
    late = data.index.get_level_values("year") > 2010
    result = run(data.assign(w=late * (data.x + data.z) ** 2), "y ~ x + z + w")
    (row,) = result.breaks.query("selected").itertuples()
    assert "2003" <= row.lower <= "2005" <= row.upper <= "2007"
    assert "Not identified in this regime." in result.coefficients.note.tolist()


def test_text_columns_give_dummies():
    data = frame().assign(kind=np.repeat(["a", "b"], 480))
    assert len(run(data, "y ~ x + x:kind").coefficients) == 2


@pytest.mark.parametrize(
    ("data", "formula", "warning"),
    [
        (frame(units=15), "y ~ x", "15 units are few clusters"),
        (frame(), "y ~ x + lag(y)", r"lagged dependent variable \(lag\(y, 1\)\)"),
        (
            frame().assign(w=lambda own: own.y.groupby("firm").shift()),
            "y ~ w",
            r"lagged dependent variable \(w",
        ),
        (frame(factor=1.0), "y ~ x", "cross-section dependence.*`factors: cce`"),
        (frame().assign(y=lambda own: own.y + 99 * (np.arange(960) == 40)), "y ~ x", "u01 holds.*in 2001"),
    ],
)
def test_warnings(data, formula, warning):
    assert pd.Series(run(data, formula).warnings).str.contains(warning).sum() == 1


@pytest.mark.parametrize(
    ("formula", "options", "message"),
    [
        ("y ~ x + size", {}, "'size' is zero or is absorbed"),
        ("y ~ x + I(2 * x)", {}, "collinear with the other terms"),
        ("y ~ I(y + size)", {}, "fit y exactly"),
        ("y ~ log(x)", {}, r"for u00, log\(x\) is undefined for 1992"),
        ("y ~ [x ~ z]", {}, "endogenous"),
        ("y ~ 1", {"effects": "breaking"}, "no coefficient is left"),
        ("y ~ trend", {"factors": "cce"}, "no term differs"),
        ("y ~ x + z", {"factors": "cce", "trim": 0.1}, "Set trim to 0.15"),
        ("y ~ x", {"max_breaks": 7}, "hold at most 6"),
        ("y ~ x", {"sample": [1991, 1993]}, "3 periods cannot hold two regimes"),
        ("y ~ x", {"include": "u01"}, "use `type: regression`"),
        ("y ~ x", {"exclude": "u1"}, "no unit 'u1'"),
        ("y ~ x", {"breaks": [1991], "effects": "breaking"}, "too short"),
        ("y ~ x", {"bandwidth": 3}, "only to a HAC"),
    ],
)
def test_refusals(formula, options, message):
    with pytest.raises(InputError, match=message):
        run(frame().assign(size=np.repeat(np.arange(32.0), 30)), formula, **options)


def test_a_study_stores_its_data_by_unit_and_names_a_revised_cell(tmp_path):
    study, versions = b"{data: d.csv, analyses: {a: {type: panel, formula: y ~ x, unit: firm}}}", []
    data = frame().round(3)
    for value in (1.5, 2.5):
        data.loc[("u07", 1999), "x"] = value
        data.to_csv(tmp_path / "d.csv")
        table = take_in_study(Request(str(tmp_path / "s.yaml")), study, "").table
        write_table(table, tmp_path / "data.parquet")
        versions.append(published_series(tmp_path))
    assert list(table) == ["unit", "period", "y", "x", "z"]
    assert observation_lines(observations(*versions)) == [
        "Observations of x, 1 revised: u07 1999 (1.5 to 2.5)."
    ]


def test_another_type_in_the_study_needs_one_unit():
    data = Data(Variables(panel_from_frame(frame(), None, ByUnit())))
    with pytest.raises(InputError, match="Name one, such as `y_u00`"):
        plan_steps(read_options({"type": "regression", "formula": "y ~ 1"}, "study"), data)


def test_time_effects_cannot_break_and_are_fixed():
    data = frame(1.0, periods=12, at=6, factor=1.0)
    bare, listed = (run(data, "y ~ x + C(year)", fixed=fixed) for fixed in ((), "C(year)"))
    assert bare.dates == ["1996"]
    pd.testing.assert_frame_equal(bare.tests, listed.tests)
    assert "the intercept in" in run(data, "y ~ dummy(1993)").findings.headline[0]
    with pytest.raises(InputError, match="no coefficient is left"):
        run(data, "y ~ 1", fixed="C(year)")


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"effects": "breaking", "fixed": "1"}, "lets the intercepts break"),
        ({"unit": "year", "time": "firm"}, r"time: 'u00' cannot be read as a period\. Name the .*periods\.$"),
    ],
)
def test_keys_that_are_at_odds_are_named(options, message):
    with pytest.raises(InputError, match=message):
        run(frame().reset_index(), **options)
