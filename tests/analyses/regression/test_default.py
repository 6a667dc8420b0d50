"""The verdict with every option left alone. benchmarks/scorecard measures its rates on more samples."""

import numpy as np
import pandas as pd
import pytest
from scipy.signal import lfilter

import breakstudy


def default(data, formula="y ~ 1", **options):
    frame = data if isinstance(data, pd.DataFrame | pd.Series) else pd.DataFrame({"y": data})
    return breakstudy.regression(
        frame, formula, **{"replications": 39, "max_breaks": 2, "cores": 1} | options
    )


def quick(data, formula="y ~ 1", **options):
    return default(data, formula, inference="wild_sieve", **options)


def chosen(result):
    return [row.observation for row in result.findings.breaks if row.selected and row.equation == "y"]


def autoregression(rng, root, rows=150):
    return lfilter([1], [1, -root], rng.normal(size=rows + 50))[50:]


def first(result):
    return result.findings.headline[0]


@pytest.mark.parametrize("kind", ["persistent", "overlapping"])
def test_serial_correlation_is_seldom_a_break(rng, kind):
    def draw():
        return (
            autoregression(rng, 0.8)
            if kind == "persistent"
            else np.convolve(rng.normal(size=153), [1] * 4, "valid")
        )

    results = [quick(draw(), seed=n) for n in range(30)]
    assert sum(bool(chosen(result)) for result in results) <= 4
    assert "because the errors are serially correlated" in results[0].findings.headline[1]


@pytest.mark.parametrize("size", [12, 100, 1e5])
def test_a_larger_break_in_persistent_errors_is_still_found(rng, size):
    assert chosen(quick(autoregression(rng, 0.8) + size * (np.arange(150) >= 60))) == [60]


def test_a_reversed_change_is_found_in_a_long_sample_too(rng):
    for rows in (150, 900):
        y = rng.normal(size=rows) + 6 * (np.arange(rows) * 3 // rows == 1)
        assert chosen(quick(y)) == [rows // 3, 2 * rows // 3]


def test_a_large_break_in_few_rows_is_found(rng):
    frames = [pd.DataFrame(rng.normal(size=(40, 4)), columns=list("abcu")) for _ in range(15)]
    found = [
        chosen(quick(f.assign(y=f.sum(axis=1) + 3 * f.a * (f.index >= 20)), "y ~ a + b + c")) for f in frames
    ]
    assert sum(map(bool, found)) >= 13


def test_the_interval_for_a_kink_covers(rng):
    time = np.arange(1, 121)
    kinks = [0.8 * time - 0.3 * np.maximum(time - 60, 0) + 1.5 * rng.normal(size=120) for _ in range(20)]
    rows = [quick(y, "y ~ trend", breaks=1, max_breaks=1).findings.breaks[0] for y in kinks]
    assert sum(int(row.lower) <= 60 <= int(row.upper) for row in rows) >= 17


def test_bai_and_perrons_real_interest_rate_has_their_dates(shared):
    rate = pd.read_csv(shared / "data" / "real_interest_bai_perron.csv", names=["y"])
    assert chosen(quick(rate, max_breaks=5, replications=199))[-2:] == [47, 79]


def test_an_outlier_that_hides_a_break_is_named_and_its_remedy_gives_what_was_promised(rng):
    y = pd.Series(
        rng.normal(size=160) + np.repeat([0, 4], 80),
        pd.period_range("1985Q1", periods=160, freq="Q"),
        name="y",
    )
    y["2020Q2"] = -200
    result = quick(y)
    assert first(result).endswith(
        "rests on the outlier in 2020Q2: without it the tests find one break, after 2004Q4."
    )
    assert "`fixed: dummy(2020Q2)`" in result.warnings[0]
    mended = quick(y, fixed="dummy(2020Q2)")
    assert (chosen(mended), mended.warnings) == ([80], [])
    assert "2020Q2 is an outlier" in " ".join(default(y, inference="asymptotic").warnings)


def test_a_jump_in_the_last_rows_is_never_called_no_break(rng):
    data = pd.DataFrame(rng.normal(size=(100, 4)), columns=list("yabc"))
    data.loc[97:, "y"] += 6
    assert first(quick(data)).startswith("The mean of y changes sharply after 97")
    assert first(quick(data, test_dates=[97])).startswith("The mean of y breaks after 97")
    forecast = default(data, "y ~ a + b + c", test_dates=[97], inference="asymptotic")
    assert first(forecast).startswith("The equation for y breaks after 97")
    x = np.c_[np.ones(100), data[list("abc")]]
    whole, early = (np.linalg.lstsq(x[:rows], data.y[:rows])[1][0] for rows in (100, 97))
    assert forecast.tests.query("test == 'chow'").statistic.item() == pytest.approx(
        (whole / early - 1) * 93 / 3
    )


@pytest.mark.parametrize("kind", ["trend", "walk"])
def test_a_series_that_drifts_is_not_given_a_plain_verdict(rng, kind):
    y = rng.normal(size=200).cumsum() if kind == "walk" else rng.normal(size=200) + np.arange(200) / 15
    result = quick(y, max_breaks=5)
    assert ", but " in first(result)
    assert any(notice.serious and "non-stationary" in notice.text for notice in result.findings.notices)


def test_the_cap_is_warned_of_only_when_it_binds(rng):
    noise = rng.normal(size=200)
    assert quick(noise + np.repeat([0, 5, 0, 0], 50)).warnings == []
    assert "hit its cap" in " ".join(quick(noise + np.repeat([0, 9, 0, 2], 50)).warnings)
    assert "max_breaks" in " ".join(quick(noise + np.repeat([0, 9, 18, 12], 50)).warnings)


def test_series_of_few_values_have_an_answer(rng):
    assert chosen(default([0] * 5 + [1] * 5, trim=0.2, replications=199)) == [5]
    assert chosen(default(np.isin(np.arange(120), [7, 50, 90]) * 1.0)) == []
    assert "too few" in first(default(rng.normal(size=5), trim=0.4, max_breaks=1))
    assert "non-stationary" in first(default(np.arange(100.0)))


@pytest.mark.parametrize(
    "keys", [{"statistic": "auto"}, {"covariance": "white"}, {"inference": ["asymptotic", "wild_recursive"]}]
)
def test_naming_a_test_gives_the_released_verdict_and_the_default_only_adds_rows(rng, keys):
    y = autoregression(rng, 0.9)
    released, ours = default(y, **keys), default(y)
    assert (released.findings.key_test.test, released.findings.key_test.method) == (
        "sup_wald",
        "wild_recursive",
    )
    assert "but the errors" in first(released)
    kept = ours.tests.query("method != 'wild_sieve'").drop(columns="note").reset_index(drop=True)
    pd.testing.assert_frame_equal(kept, released.tests.drop(columns="note"))
    assert ours.findings.key_test == quick(y).findings.key_test


@pytest.mark.parametrize(
    "keys", [{"covariance": "hac"}, {"covariance": "hac", "inference": "asymptotic"}, {"statistic": "f"}]
)
def test_all_advice_leads_to_the_default_which_has_none(rng, keys):
    y = autoregression(rng, 0.6)
    assert all("Leave out inference" in text for text in default(y, **keys).warnings if "p = " in text)
    assert default(y).warnings == []


def test_start_and_covariance_keep_their_meaning_beside_the_sieve(rng):
    y = autoregression(rng, 0.7)
    assert default(y, start="sup").findings.key_test.test == "sup_sieve"
    white, ours = quick(y, covariance="white").coefficients, quick(y).coefficients
    assert white.std_error.item() == pytest.approx(y.std() / 150**0.5)
    assert ours.std_error.item() > 1.7 * white.std_error.item()
    with pytest.raises(breakstudy.InputError, match="wild_sieve has its own"):
        quick(y, statistic="wald")


def test_the_size_check_covers_the_deciding_test(rng):
    sizes = quick(autoregression(rng, 0.5), size_check=True, size_replications=128).findings.sizes
    assert [(row.test, row.rejection_rate < 0.15) for row in sizes] == [("udmax_sieve", True)]


def test_sub_samples_seldom_break_and_wald_tests_in_short_ones_give_no_verdict(rng):
    names, results = [f"z{j}" for j in range(10)], []
    formula = f"y ~ a + b + c + [x ~ {' + '.join(names)}]"
    options = {"reduced_form": {"breaks": [75], "max_breaks": 1}, "inference": "asymptotic", "max_breaks": 5}
    for _ in range(10):
        data = pd.DataFrame(rng.normal(size=(150, 15)), columns=[*names, *"abcuv"])
        data["x"] = data[names].sum(axis=1) * np.repeat([0.4, 0.8], 75) + data.v
        data["y"] = data.x + data.a + data.v / 2 + data.u
        results.append(default(data, formula, **options))
    assert sum(bool(chosen(result)) for result in results) <= 2
    insisted = default(data, formula, statistic="wald", **options)
    assert "undecided" in first(insisted)
    assert insisted.findings.key_test is None
