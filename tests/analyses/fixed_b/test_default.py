import numpy as np
import pandas as pd
import pytest
from scipy import signal

import breakstudy
from breakstudy.methods.fixed_b import bootstrap
from tests.analyses.fixed_b.test_analysis import frame

QUICK = {"replications": 199, "steps": 200, "bootstrap_replications": 39, "bandwidth_plot": False, "cores": 1}


def run(data, formula="y ~ x + z", **options):
    return breakstudy.fixed_b(data, formula, **QUICK | options)


@pytest.mark.parametrize("options", [{}, {"date": "1979Q4"}, {"tested": "x", "statistic": "sup"}])
def test_the_bootstrap_gives_the_verdict_and_only_adds_rows(options):
    options = {"size_check": True, "size_replications": 20, "plot_replications": 199, **options}
    default, given = run(frame(root=0.5), **options), run(frame(root=0.5), b="auto", **options)
    assert (default.findings.key_test.method, given.findings.key_test.method) == ("wild_sieve", "fixed_b")
    assert default.findings.key_test.statistic == given.findings.key_test.statistic
    assert "wild sieve bootstrap" in default.findings.headline[0]
    for name in ("tests", "size_check"):
        assert default.tables[name].query("method != 'wild_sieve'").equals(given.tables[name])
        assert "wild_sieve" in set(default.tables[name].method)
    assert not default.warnings


@pytest.mark.parametrize("options", [{}, {"tested": "x"}, {"fixed": "z"}, {"b": "auto"}])
def test_units_origins_and_order_change_no_p_value(options):
    data = frame(3, root=0.7)
    moved = (data * [1e4, 1e-7, 1e6, 1] + [9e4, 0, 5e7, 0]).iloc[:, ::-1]
    ours, theirs = run(data, **options).tests, run(moved, "y ~ z + x", **options).tests
    np.testing.assert_allclose(
        ours[["statistic", "p_value", "cv_5"]], theirs[["statistic", "p_value", "cv_5"]], rtol=1e-5
    )


def test_the_finding_says_that_a_combination_depends_on_units():
    assert "depends on the units" in " ".join(run(frame(), combinations={"x": 1, "z": 1}).findings.headline)


def test_a_lag_made_by_hand_is_rebuilt_like_any_other():
    data = frame(root=0.9).assign(before=lambda own: own.y.shift())
    ours, theirs = (run(data, f"y ~ {term}").findings.key_test for term in ("before", "lag(y)"))
    assert ours.cv_5 == pytest.approx(theirs.cv_5)


@pytest.mark.parametrize("shift", [15, 100, 10_000])
def test_a_larger_break_among_persistent_errors_is_still_found(shift):
    errors = signal.lfilter([1], [1, -0.9], np.random.default_rng(0).standard_normal(200))
    result = run(pd.DataFrame({"y": errors + shift * (np.arange(200) >= 100)}), "y ~ 1")
    assert result.findings.key_test.p_value == 1 / 40


@pytest.mark.parametrize("b", [None, "auto"])
def test_an_outlier_that_hides_a_break_is_named_and_the_remedy_works(b):
    data = frame().assign(y=lambda own: own.z + 1.5 * own.late)
    data.loc["1995Q2", "y"] = -150
    hidden, mended = run(data, "y ~ 1", b=b), run(data, "y ~ 1", b=b, fixed="dummy(1995Q2)")
    (notice,) = (notice for notice in hidden.findings.notices if "outlier" in notice.text)
    assert hidden.findings.key_test.p_value > 0.05 >= mended.findings.key_test.p_value
    assert hidden.findings.headline[0].endswith("but that rests on the outlier in 1995Q2.")
    assert "`fixed: dummy(1995Q2)`" in notice.text
    assert not mended.warnings


def test_advice_on_the_limit_leads_to_the_default_and_ends_there():
    data = frame(rows=80, root=0.6)
    advice = run(data, "y ~ x + z + trend", b=0.01).warnings
    assert len(advice) >= 2
    assert all("Leave `b` out" in text for text in advice)
    assert not run(data, "y ~ x + z + trend").warnings


def test_errors_like_a_random_walk_are_flagged():
    results = (run(frame(seed, root=1), "I(y - x - z) ~ 1") for seed in range(10))
    assert sum(any("random walk" in text for text in result.warnings) for result in results) >= 5


def test_the_default_draws_are_enough_for_a_small_level():
    result = run(frame(rows=60), "y ~ 1", level=0.008, bootstrap_replications=None)
    assert result.findings.key_test.replications == 624


def test_there_is_no_verdict_where_the_draws_are_singular(monkeypatch):
    monkeypatch.setattr(bootstrap, "statistics_of", lambda *_: np.full((1, 3), np.nan))
    findings = run(frame()).findings
    assert findings.key_test is None
    assert findings.headline[0].startswith("There is no verdict")
