"""Values from strucchange 1.5-3, mbreaks 1.0.1 and independent direct computations."""

import numpy as np
import pandas as pd
import pytest
from numpy.testing import assert_allclose
from statsmodels.datasets import nile


def statistics(result, test, method="asymptotic"):
    return result.tests.query("test == @test and method == @method").statistic.tolist()


def dates(result, count, column="observation", equation=None):
    rows = result.breaks[result.breaks.equation == (equation or result.breaks.equation[0])]
    return rows[rows.n_breaks == count][column].tolist()


@pytest.fixture
def real_rate(shared):
    return pd.read_csv(shared / "data" / "real_interest_bai_perron.csv", header=None, names=["rate"])


@pytest.fixture
def phillips(shared):
    return pd.read_csv(shared / "data" / "nkpc_perron_yamamoto.csv")


def test_the_nile(run):
    result = run(
        nile.load_pandas().data.astype({"year": int}),
        "volume ~ 1",
        inference=["asymptotic", "wild_recursive"],
    )
    chosen = result.breaks.query("selected")
    assert chosen[["last_period", "next_period", "observation", "lower", "upper"]].values.tolist() == [
        ["1898", "1899", 28, "1895", "1902"]
    ]
    assert_allclose(result.fits.ssr[:3], [2835156.750, 1597457.194, 1552923.616], atol=1e-3)
    assert (
        result.findings.headline[0]
        == "The mean of volume breaks once, after 1898 (95% interval 1895 to 1902)."
    )


def test_the_nile_against_fstats_and_chow(run):
    data = nile.load_pandas().data.astype({"year": int})
    result = run(data, "volume ~ 1", covariance="classical", variance="common", test_dates=[1898])
    found = [statistics(result, test)[0] for test in ("sup_wald", "mean_wald", "exp_wald", "chow")]
    assert_allclose(found, [75.92977, 21.21467, 33.75897, 75.92977], atol=1e-5)
    assert_allclose(result.tests.query("test == 'chow'").p_value, 7.439e-14, rtol=1e-3)


@pytest.mark.parametrize(
    ("variance", "expected"),
    [("by_regime", [[28, 40, 46], [95, 99, 105]]), ("common", [[29, 40, 51], [96, 99, 105]])],
)
def test_intervals_with_regime_specific_moments_against_confint(run, variance, expected):
    rng, t = np.random.default_rng(3), np.arange(150)
    x = rng.normal(size=150) * (1 + (t > 90))
    y = (
        1
        + x * np.where((t > 49) & (t < 100), 1.9, 1)
        + 0.5 * (t > 99)
        + rng.normal(size=150) * (1 + 0.4 * (t > 49))
    )
    result = run({"y": y, "x": x}, "y ~ x", covariance="classical", variance=variance, select="bic")
    assert (
        result.breaks.query("selected")[["lower", "observation", "upper"]].astype(int).values.tolist()
        == expected
    )


def test_the_real_rate(run, real_rate):
    result = run(real_rate, "rate ~ 1")
    expected = [[79], [47, 79], [24, 47, 79], [24, 47, 64, 79], [16, 31, 47, 64, 79]]
    assert [dates(result, count) for count in range(1, 6)] == expected
    ssr = [1214.921870, 644.995518, 455.950179, 445.181865, 444.879749, 449.639486]
    assert_allclose(result.fits.ssr, ssr, atol=1e-6)
    assert_allclose(
        statistics(result, "sup_f"), [89.24490, 83.22967, 57.05852, 42.40704, 33.01863], atol=1e-5
    )


def test_the_real_rate_with_hac_variances(run, real_rate):
    plain, whitened = (run(real_rate, "rate ~ 1", covariance="hac", prewhiten=flag) for flag in (False, True))
    assert_allclose(statistics(plain, "sup_wald"), [56.534, 48.262, 35.733, 27.271, 20.582], atol=1e-3)
    assert_allclose(statistics(whitened, "sup_wald"), [57.906, 43.014, 33.323, 24.771, 18.326], atol=1e-3)
    assert_allclose(statistics(whitened, "seq_wald")[:2], [33.927, 14.725], atol=1e-3)
    assert whitened.steps["structural_verdict"].counts == {"sequential": 3, "bic": 2, "lwz": 2}


def test_partial_change_reaches_the_global_minimum(run, phillips):
    result = run(phillips, "inf ~ 1 + inflag", fixed="ygap + inffut", breaks=2, max_breaks=2)
    assert result.breaks.query("selected").observation.tolist() == [30, 53]
    assert_allclose(result.fits.ssr[2], 8.684861e-4, rtol=1e-6)


def test_two_stage_least_squares(run, phillips):
    formula = "inf ~ 1 + inflag + lbs + [inffut ~ lbslag + ygaplag + spreadlag + dwlag + dcplag]"
    result = run(phillips, formula, reduced_form={"breaks": 0})
    assert [dates(result, 1), dates(result, 2)] == [[97], [48, 85]]
    assert_allclose(result.fits.ssr[1:3], [1.15899602e-3, 9.91068732e-4], rtol=1e-8)
    assert_allclose(statistics(result, "sup_f")[:2], [11.87733, 18.52677], atol=1e-5)
    found = [statistics(result, test)[0] for test in ("seq_f", "sup_wald", "seq_wald")]
    assert_allclose(found, [15.23587, 54.50931, 47.99263], atol=1e-5)


def test_two_reduced_forms(run, shared):
    formula = (
        "inf ~ 1 + lag(inf, 1) + lags(diff(inf), 3)"
        " + [inf_exp + gap ~ lag(tbill, 1) + lag(unemp, 1) + lag(m2_growth, 1)]"
    )
    data = pd.read_csv(shared / "data" / "nkpc_hhb_rebuilt.csv").drop(columns="gb_date", errors="ignore")
    result = run(
        data,
        formula,
        sample=["1968Q3", "2001Q4"],
        trim=0.1,
        reduced_form={"breaks": {"inf_exp": 2, "gap": 1}},
    )
    assert dates(result, 2, "last_period", "inf_exp") == ["1976Q1", "1980Q4"]
    assert dates(result, 1, "last_period", "gap") == ["1981Q4"]
    assert_allclose(result.fits.query("selected and equation != 'inf'").ssr, [49.66223, 152.95578], atol=1e-5)
