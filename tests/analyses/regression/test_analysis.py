"""The whole analysis, through the Python function."""

import numpy as np
import pytest
from numpy.testing import assert_allclose
from scipy import stats

from breakstudy import InputError
from breakstudy.report.methods import bibliography, descriptions

EVERY = ["asymptotic", "wild_fixed", "wild_recursive"]
TWO_STAGE = "y ~ 1 + [x ~ z + w]"


def system(rng, structural=(), reduced=(), rows=240):
    """Return y and an endogenous x, whose coefficients change sign at the given rows."""

    def sign(dates):
        return (-1.0) ** np.searchsorted(dates, np.arange(rows), side="right")

    z, w, v, u = rng.normal(size=(4, rows))
    x = sign(reduced) * (1 + z + w) + v
    return {"y": sign(structural) * (1 + 0.5 * x) + u + 0.5 * v, "x": x, "z": z, "w": w}


def chosen(result, equation="y"):
    return result.breaks.query("selected and equation == @equation").observation.tolist()


def test_every_test_has_a_row_for_every_method(run, rng):
    result = run(
        system(rng, [120]), TWO_STAGE, inference=EVERY, replications=99, max_breaks=3, test_dates=[120]
    )
    counts = {"sup": 3, "udmax": 1, "wdmax": 1, "seq": 2}
    expected = {f"{kind}_{statistic}": n for kind, n in counts.items() for statistic in ("f", "wald")}
    expected |= dict.fromkeys(("mean_wald", "exp_wald", "chow", "date_wald"), 1)
    for method in EVERY:
        rows = result.tests[result.tests.method == method].query("equation == 'y' and test in @expected")
        assert rows.test.value_counts().to_dict() == expected
        assert (rows.query("h0 == 0").p_value <= 0.01).all()
        assert (rows.query("h0 == 1").p_value > 0.05).all()
    assert_allclose(chosen(result), [120], atol=2)
    assert chosen(result, "x") == []
    assert result.findings.key_test.method == "wild_recursive"
    assert result.findings.key_test in result.findings.tests
    assert set(result.tables["date_intervals"].method) == {"asymptotic", "wild_recursive"}
    assert "boldea2019" in bibliography(descriptions(result.findings.methods))


def test_the_double_maximum_tests_are_maxima_of_the_sup_tests(run, rng):
    tests = run(system(rng, [80, 160]), "y ~ 1 + z").tests
    sups = tests.query("test == 'sup_wald'")
    assert_allclose(tests.query("test == 'udmax_wald'").statistic, sups.statistic.max())
    weighted = sups.statistic * sups.cv_5.iloc[0] / sups.cv_5
    assert_allclose(tests.query("test == 'wdmax_wald'").statistic, weighted.max())


@pytest.mark.parametrize(
    "options", [{}, {"select": "bic"}, {"select": "lwz"}, {"statistic": "f", "start": "udmax"}]
)
def test_each_rule_finds_two_clear_breaks(run, rng, options):
    assert_allclose(chosen(run(system(rng, [80, 160]), TWO_STAGE, **options)), [80, 160], atol=4)


def test_information_criteria_count_the_dates_as_parameters(run, rng):
    row = run(system(rng, [120]), "y ~ 1 + z", fixed="w").fits.iloc[2]
    assert_allclose(row.bic, np.log(row.ssr / 240) + 9 * np.log(240) / 240)
    assert_allclose(row.lwz, np.log(row.ssr / 231) + 9 / 240 * 0.299 * np.log(240) ** 2.1)
    assert_allclose(row.loglik, 240 * stats.norm.logpdf(1) - 120 * np.log(row.ssr / 240))


def test_a_reversed_shift_that_only_udmax_sees_is_pointed_out(run):
    y = np.tile([1.0, -1.0], 100) + 0.8 * (abs(np.arange(200) - 99.5) < 16)
    first, second = run({"y": y}, "y ~ 1"), run({"y": y}, "y ~ 1", start="udmax")
    assert chosen(first) == []
    assert any("start: udmax" in text for text in first.warnings)
    assert chosen(second)


@pytest.mark.parametrize(("structural", "expected"), [((), []), ((96,), [96]), ((168,), [168])])
def test_an_unstable_reduced_form_is_handled_by_sub_samples(run, rng, structural, expected):
    result = run(system(rng, structural, [96]), TWO_STAGE, level=0.01)
    assert_allclose(chosen(result, "x"), [96], atol=2)
    assert len(chosen(result)) == len(expected)
    assert_allclose(chosen(result), expected, atol=3)
    own = result.tests.query("equation == 'y'")
    whole = own[own.test.str.match("sup|udmax|wdmax|seq|mean|exp")]
    assert whole[["statistic", "p_value", "cv_5"]].isna().all(axis=None)
    assert whole.note.str.contains("reduced form breaks").all()
    assert own.query("test == 'subsample_sup_wald' and h1 == 1").p_value.notna().sum() == 2
    assert (own.query("test == 'date_wald'").p_value.item() < 0.01) == (structural == (96,))


def test_the_bootstrap_selects_over_the_whole_sample_when_the_reduced_form_breaks(run, rng):
    result = run(system(rng, [168], [96]), TWO_STAGE, inference=EVERY, replications=99, max_breaks=2)
    assert_allclose(chosen(result), [168], atol=3)
    assert (result.findings.key_test.test, result.findings.key_test.method) == ("sup_wald", "wild_recursive")
    assert any("does not cover" in text and "a reduced form that breaks" in text for text in result.warnings)


def test_the_first_stage_is_fitted_on_the_union_of_the_breaks(run, rng):
    first, second = system(rng, (), [80]), system(rng, (), [160])
    data = first | {"y": first["y"] + second["y"], "x2": second["x"], "z2": second["z"], "w2": second["w"]}
    result = run(data, "y ~ 1 + [x + x2 ~ z + w + z2 + w2]", reduced_form={"select": "bic"})
    union = chosen(result, "x") + chosen(result, "x2")
    assert_allclose(union, [80, 160], atol=2)
    for name in ("x", "x2"):
        ends = result.coefficients[result.coefficients.equation == name].last_period.unique()
        assert list(map(int, ends)) == [*union, 240]


def test_assuming_a_stable_reduced_form_that_the_tests_reject_is_flagged(run, rng):
    notices = run(system(rng, (), [96]), TWO_STAGE, reduced_form={"breaks": 0}).findings.notices
    assert any(notice.serious and "treated as stable" in notice.text for notice in notices)


def test_a_given_reduced_form_needs_no_room_for_a_search(run, rng):
    data, formula = system(rng, rows=40), "y ~ 1 + [x ~ z + w + lags(z, 2) + lags(w, 2)]"
    with pytest.raises(InputError, match=r"reduced_form\.trim.*breaks: 0"):
        run(data, formula)
    result = run(data, formula, reduced_form={"breaks": 0})
    assert set(result.tests.equation) == {"y"}
    assert any("untested" in text for text in result.warnings)


def test_given_dates_are_imposed_and_tested_jointly_and_one_by_one(run, rng):
    data = system(rng, [120])
    result = run(data, "y ~ 1 + z", breaks=[200, 120], covariance="classical", variance="common")
    assert chosen(result) == [120, 200]
    assert result.breaks.query("selected").lower.fillna("").tolist() == ["", ""]
    chow, wald = (result.tests[result.tests.test == test] for test in ("chow", "date_wald"))
    assert chow[["h0", "h1"]].values.tolist() == [[0, 2], [1, 2], [1, 2]]
    ssr = result.fits.set_index("n_breaks").ssr
    assert_allclose(chow.statistic.iloc[0], (ssr[0] - ssr[2]) / 4 / (ssr[2] / 234))
    assert_allclose(chow.p_value, stats.f.sf(chow.statistic, [4, 2, 2], 234))
    assert_allclose(wald.statistic, chow.statistic * [4, 2, 2])
    assert_allclose(wald.p_value, stats.chi2.sf(wald.statistic, [4, 2, 2]))
    assert result.findings.key_test.test == "date_wald"


@pytest.mark.parametrize("covariance", ["white", "hac"])
def test_fixed_terms_keep_one_coefficient_under_every_method(run, rng, covariance):
    data = system(rng, [60], rows=120)
    options = {
        "inference": EVERY,
        "replications": 19,
        "max_breaks": 2,
        "weights": "mammen",
        "reduced_form": {"breaks": 0},
    }
    result = run(data, TWO_STAGE, fixed="lag(y, 1)", covariance=covariance, breaks=1, **options)
    lagged = result.coefficients.query("equation == 'y' and term == 'lag(y, 1)'")
    assert len(lagged) == 2
    assert lagged.estimate.nunique() == lagged.std_error.nunique() == 1
    assert result.tests.query("equation == 'y' and test == 'sup_wald' and h1 == 1").p_value.le(0.05).all()


def test_a_term_that_draws_cannot_rebuild_is_named_beside_the_finding_and_in_the_table(run, rng):
    result = run(system(rng), "y ~ 1 + abs(lag(y, 1))", inference=EVERY, replications=19, max_breaks=1)
    assert any(n.serious and "cannot rebuild abs(lag(y, 1))" in n.text for n in result.findings.notices)
    noted = result.tests[result.tests.note.fillna("").str.contains("Draws hold")]
    assert set(noted.method) == {"wild_recursive"}


def test_the_size_check_exposes_the_asymptotic_wald_and_clears_the_bootstrap(run, rng):
    data = {name: rng.normal(size=100) for name in "yabc"}
    options = {"inference": ["asymptotic", "wild_recursive"], "max_breaks": 2, "replications": 19}
    result = run(
        data, "y ~ a + b + c", breaks=1, test_dates=[50], size_check=True, size_replications=400, **options
    )
    rates = result.tables["size_check"].set_index(["test", "h1", "method"]).rejection_rate
    assert rates["sup_wald", 1, "asymptotic"] > 0.2
    for key in (("sup_wald", 1), ("sup_f", 1), ("seq_wald", 2), ("date_wald", 1)):
        assert 0.01 < rates[*key, "wild_recursive"] < 0.11
    assert not any(n.table == "size_check" for n in result.findings.notices)


@pytest.mark.parametrize(
    ("formula", "options", "message"),
    [
        ("y ~ z + [x + w ~ lag(z, 1)]", {}, "too few instruments"),
        ("y ~ z + [x ~ z]", {}, "too few instruments"),
        ("y ~ z + w + I(z - 2 * w)", {}, "regressors are collinear: among z, w, z - 2 . w"),
        ("y ~ [x ~ z + I(2 * z)]", {}, "instruments are collinear"),
        ("y ~ [x ~ z + I(x + z)]", {}, "fit 'x' exactly"),
        ("y ~ I(0 * z)", {}, "zero throughout"),
        ("I(0 * y + 3) ~ z", {}, "is constant"),
        ("I(z + w) ~ z + w", {}, "exact linear function"),
        ("y ~ I(1e200 * z)", {}, "Rescale"),
        ("y ~ 1", {"fixed": "1"}, "no coefficient is free"),
        ("y ~ z", {"breaks": [239]}, "has 1 rows and needs 2"),
        ("y ~ z", {"breaks": [50, 50]}, "listed twice"),
        ("y ~ z", {"breaks": 120}, r"write a list: \[120\]"),
        ("y ~ z", {"breaks": 3, "max_breaks": 2}, "Raise max_breaks"),
        ("y ~ z", {"breaks": -1}, "breaks"),
        ("y ~ z", {"prewhiten": True}, "only to a HAC"),
        ("y ~ z", {"variance": "common"}, "White"),
        ("y ~ z", {"reduced_form": {"breaks": 1}}, "no endogenous regressor"),
        ("y ~ z", {"inference": "wild_fixed", "replications": 19, "level": 0.01}, "never reject"),
        ("y ~ z", {"inference": []}, "inference"),
        ("y ~ z", {"covariance": "hac", "trim": 0.01}, "a regime needs 3 rows"),
        (TWO_STAGE, {"reduced_form": {"breaks": {"z": 1}}}, "not an endogenous regressor"),
    ],
)
def test_bad_input_is_refused_with_its_cause(run, rng, formula, options, message):
    with pytest.raises(InputError, match=message):
        run(system(rng), formula, **options)


@pytest.mark.parametrize("growth", [2, 14])
def test_a_two_break_wald_that_rounding_may_have_cut_short_says_so(run, rng, growth):
    size, noise = np.exp(np.linspace(0, growth, 120)), 0.1 * rng.normal(size=(2, 120))
    x = size * (1 + noise[0])
    tests = run({"y": x + size * noise[1], "x": x}, "y ~ x", inference="asymptotic", max_breaks=3).tests
    doubted = tests[tests.note.str.contains("Rounding")]
    expected = [("sup_wald", 2), ("udmax_wald", 3), ("wdmax_wald", 3)] if growth == 14 else []
    assert list(zip(doubted.test, doubted.h1, strict=True)) == expected
