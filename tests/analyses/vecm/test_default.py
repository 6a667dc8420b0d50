import numpy as np
import pytest
import statsmodels.api as sm

import breakstudy
from breakstudy.analyses.published import compare
from tests.analyses.vecm.test_analysis import STABLE, following
from tests.methods.vecm.plain import frame


def run(data=STABLE, series=("x", "y"), **options):
    quick = {"lags": 2, "scenarios": [["1990Q2"], ["1995Q2"]], "replications": 39, "cores": 1}
    return breakstudy.vecm(data, list(series), **quick | options)


@pytest.mark.parametrize(
    ("breaking", "kind", "method"),
    [(["alpha", "beta"], "wild", "wild_recursive"), (["covariance"], "residual", "residual_bootstrap")],
)
def test_a_robust_bootstrap_gives_the_verdict_and_only_adds_rows(breaking, kind, method):
    options = {"breaking": breaking, "size_check": kind == "wild", "size_replications": 19}
    default, robust, gaussian = (run(bootstrap=errors, **options) for errors in (None, kind, "gaussian"))
    assert repr(default.findings.key_test) == repr(robust.findings.key_test)
    assert f"by a {kind} bootstrap" in default.findings.headline[0]
    for name in {"tests", "size_check"} & set(gaussian.tables):
        kept = default.tables[name].query("method != @method")
        assert kept[gaussian.tables[name].columns].equals(gaussian.tables[name])
        assert (default.tables[name].method == method).sum() == 2
    assert default.tables["scenarios"].equals(gaussian.tables["scenarios"])
    assert default.tables["robust_scenarios"].equals(robust.tables["scenarios"])
    assert default.tests.robust_adjusted_p_value.min() == default.findings.key_test.p_value
    assert not default.warnings


def test_a_published_figure_that_names_no_method_is_set_beside_the_verdict():
    findings = run().findings
    entry = {"label": "p", "value": 0.5, "analysis": "a", "table": "tests", "column": "p_value"}
    (row,) = compare([entry | {"where": {"test": "min_p"}}], {"a": findings}).tables[0].rows
    assert row[2] == findings.key_test.p_value


def test_fewer_draws_are_the_start_of_more():
    few, many = (run(replications=count).steps["bootstrap"] for count in (39, 250))
    np.testing.assert_allclose(few, many[:39], atol=1e-5)


@pytest.mark.parametrize("breaking", [["alpha", "beta"], ["alpha"], ["alpha", "beta", "covariance"]])
def test_units_and_order_change_no_verdict(breaking):
    ours = run(breaking=breaking).findings
    theirs = run(STABLE * [1e3, 1e-2], ["y", "x"], breaking=breaking).findings
    numbers = [(own.key_test.statistic, own.key_test.p_value, own.key_test.cv_5) for own in (ours, theirs)]
    assert numbers[0] == pytest.approx(numbers[1], rel=1e-3)
    assert "order" not in " ".join(ours.headline)


@pytest.mark.parametrize(
    ("options", "words"),
    [
        ({}, "where each series has its zero"),
        ({"breaking": "beta"}, "order of the series"),
        ({"fixed": "alpha.y"}, "order of the series"),
        ({"restrictions": "beta.y = -1"}, "units and the order"),
    ],
)
def test_the_finding_says_what_the_model_itself_depends_on(options, words):
    result = run(**options)
    assert words in " ".join(result.findings.headline)
    assert not result.warnings


def test_default_standard_errors_are_whites():
    result = run()
    fit, rows = result.steps["fit"].reported_null, result.coefficients.query("equation == 'x'")
    changes = STABLE.diff().to_numpy()
    regressors = np.column_stack([fit.corrections[0], changes[1:-1], np.ones(120)])
    theirs = sm.OLS(changes[2:, 0], regressors).fit(cov_type="HC0")
    np.testing.assert_allclose(rows.estimate[:4], theirs.params, rtol=1e-6)
    np.testing.assert_allclose(rows.std_error[:4], theirs.bse, rtol=1e-6)


def test_an_outlier_that_hides_a_break_is_named_and_the_remedy_works():
    shocks = np.random.default_rng(0).standard_normal((160, 2))
    shocks[140, 0] = 200
    levels = np.zeros((160, 2))
    for t in range(1, 160):
        levels[t] = levels[t - 1] + shocks[t] + [(t > 61) * 2 - 0.5 * (levels[t - 1] @ [1, -1]), 0]
    options = {"breaking": "deterministic", "deterministic": "restricted_constant"}
    hidden, mended = (run(frame(levels), exogenous=terms, **options) for terms in (None, "dummy(2015Q1)"))
    assert hidden.findings.key_test.p_value > 0.05 >= mended.findings.key_test.p_value
    assert any("`exogenous: dummy(2015Q1)`" in n.text and n.serious for n in hidden.findings.notices)
    assert not mended.warnings


def test_the_finding_opens_with_an_embedding_test_that_was_asked_for_and_rejects():
    data = following(np.repeat([1, 1.12, 1], [58, 12, 50]))
    options = {"breaking": "beta", "scenarios": [["1994Q2"], ["1997Q2"]], "replications": 199}
    asked, unasked = (run(data, embedding=value, **options).findings for value in (True, "auto"))
    assert asked.key_test.p_value > 0.05
    assert asked.headline[0].startswith("The tests disagree: the embedding test finds a break")
    assert "no evidence" in unasked.headline[0]


@pytest.mark.parametrize(("summed", "words"), [(True, "no sign"), (False, "clearly rejects")])
def test_a_rank_that_the_data_plainly_deny_is_flagged(summed, words):
    noises = np.random.default_rng(1).standard_normal((8, 122, 2))
    results = (
        run(frame(own.cumsum(axis=0) if summed else own), deterministic="restricted_constant")
        for own in noises
    )
    assert sum(any(words in text for text in result.warnings) for result in results) >= (2 if summed else 8)
