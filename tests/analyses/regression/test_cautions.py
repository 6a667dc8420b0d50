"""Models and settings under which a test misleads: the verdict avoids the test, or a warning says so."""

import numpy as np
import pytest

TIME = np.arange(120)
STEP = (TIME >= 70) * 1.0


def serious(result, words):
    return any(notice.serious and words in notice.text for notice in result.findings.notices)


@pytest.mark.parametrize("covariance", ["white", "classical"])
def test_rare_events_do_not_make_false_breaks(run, rng, covariance):
    options = {"inference": "wild_recursive", "replications": 19, "max_breaks": 1, "covariance": covariance}
    results = [run({"y": (rng.random(120) < 0.07) * 1.0}, "y ~ 1", seed=n, **options) for n in range(40)]
    assert {result.findings.key_test.test for result in results} == {"sup_f"}
    assert sum(result.findings.key_test.p_value <= 0.05 for result in results) <= 5
    assert results[0].tests.query("test == 'sup_wald'").note.str.contains("because of y").all()


def test_a_binary_endogenous_regressor_is_named_in_its_own_reduced_form(run, rng):
    z, y = rng.normal(size=(2, 120))
    result = run(
        {"y": y, "z": z, "x": (z + rng.normal(size=120) > 1.5) * 1.0}, "y ~ [x ~ z]", statistic="wald"
    )
    assert any("tests for x" in text and "because of x," in text for text in result.warnings)


@pytest.mark.parametrize(("instruments", "test"), [("step", "sup_f"), ("step + z", "sup_wald")])
def test_a_dummy_instrument_is_sparse_only_if_identification_rests_on_it(run, rng, instruments, test):
    u, v, z = rng.normal(size=(3, 120))
    x = 3 * STEP + z + v + u / 2
    data = {"y": x + u, "x": x, "step": STEP, "z": z}
    assert run(data, f"y ~ [x ~ {instruments}]", reduced_form={"breaks": 0}).findings.key_test.test == test


@pytest.mark.parametrize("fixed", ["trend", "step"])
def test_a_fixed_trend_or_step_is_flagged_for_asymptotic_p_values(run, rng, fixed):
    data = {"y": rng.normal(size=120) + 4 * (TIME >= 30), "step": STEP}
    assert serious(run(data, "y ~ 1", fixed=fixed), f"as in {fixed}")


def test_selection_that_ignores_the_hac_covariance_is_flagged(run, rng):
    data = {"y": np.convolve(rng.normal(size=400), np.ones(20), "valid")}
    assert serious(run(data, "y ~ 1", covariance="hac", prewhiten=True, select="bic"), "takes no account")
    assert serious(run(data, "y ~ 1", covariance="hac", statistic="f"), "no serial correlation")


def test_a_reduced_form_held_stable_is_flagged_though_another_breaks(run, rng):
    data = dict(zip(["y", "z1", "z2"], rng.normal(size=(3, 120)), strict=True))
    for name, date in (("1", 40), ("2", 80)):
        data[f"x{name}"] = data[f"z{name}"] * np.where(date > TIME, 1, 4) + rng.normal(size=120)
    result = run(data, "y ~ [x1 + x2 ~ z1 + z2]", reduced_form={"breaks": {"x1": 0, "x2": 1}})
    assert serious(result, "reduced form of x1 is treated as stable")


def test_false_breaks_of_a_reduced_form_with_many_instruments_are_flagged(run, rng):
    data = {name: rng.normal(size=120) for name in "yabcdefg"}
    data["x"] = data["a"] + data["b"] + rng.normal(size=120)
    assert serious(run(data, "y ~ [x ~ a + b + c + d + e + f + g]"), "reduced form of x may be false")


def test_more_sub_sample_breaks_than_max_breaks_are_explained(run, rng):
    z, u, v = rng.normal(size=(3, 120))
    data = {"y": u + 8 * (TIME // 30 % 2), "x": z * np.where(TIME < 60, 1, 3) + v, "z": z}
    result = run(data, "y ~ [x ~ z]", max_breaks=1, reduced_form={"breaks": [60]})
    assert result.breaks.query("selected and equation == 'y'").observation.tolist() == [30, 60, 90]
    assert serious(result, "max_breaks, 1, applies within each regime")


def test_a_date_with_nothing_to_compare_is_blank_and_blames_no_draws(run, rng):
    data = {"y": rng.normal(size=120), "step": STEP}
    rows = run(data, "y ~ 0 + step", test_dates=[40], inference="wild_fixed", replications=19).tests
    rows = rows.query("test in ('chow', 'date_wald')")
    assert rows.statistic.isna().all()
    assert rows.note.str.startswith("At 40. No change").all()
