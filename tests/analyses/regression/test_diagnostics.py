import subprocess
import sys
from pathlib import Path

import numpy as np
import pandas as pd
import pytest
from statsmodels.datasets import nile
from statsmodels.regression.linear_model import OLS
from statsmodels.stats.diagnostic import acorr_breusch_godfrey
from statsmodels.tsa import stattools

from breakstudy.analyses.regression.diagnostics.residuals import diagnose
from breakstudy.methods.regression.diagnostics import limits
from breakstudy.methods.regression.diagnostics.fluctuation import recursive_residuals
from breakstudy.methods.regression.diagnostics.residuals import RegimeFit, first_stage, quadratic_form
from breakstudy.methods.regression.diagnostics.unit_roots import breaks_explain, dickey_fuller, kpss
from breakstudy.methods.shared.dating import date_breaks

NILE = nile.load().data["volume"].to_numpy()
STRUCCHANGE = pd.read_csv(Path(__file__).with_name("strucchange_fluctuation.csv"))


def run(y, x=None, dates=(), **options):
    x = np.ones((len(y), 1)) if x is None else x
    terms, periods = [f"x{j}" for j in range(x.shape[1])], [str(t + 1) for t in range(len(y))]
    return diagnose("y", y, x, terms, dates, periods, **options)


def table(found, name):
    (own,) = (t for t in found.tables if t.name == name)
    return pd.DataFrame(own.rows, columns=own.columns)


def warned(found):
    return {notice.table for notice in found.notices}


def instrumented(seed, rows=200, strength=1.0, count=1):
    rng = np.random.default_rng(seed)
    z = np.column_stack([np.ones(rows), rng.normal(size=(rows, 4))])
    u = rng.normal(size=rows) * (0.5 + np.abs(z[:, 1]))
    x = strength * z[:, 1:] @ rng.uniform(-1, 1, (4, count)) + rng.normal(size=(rows, count)) + u[:, None] / 2
    return x.sum(axis=1) + u, np.column_stack([z[:, 0], x]), z


def left(y, x):
    return y - x @ np.linalg.lstsq(x, y)[0]


@pytest.mark.parametrize("model", ["nile", "waves"])
def test_fluctuation_matches_strucchange(model):
    t = np.arange(1.0, 91)
    x = np.column_stack([t**0, np.sin(t**2), np.cos(t**3)])
    found = run(NILE) if model == "nile" else run(x @ [1, 1, -1] + np.sin(7 * t**2 + 1) + 0.5 * (t > 55), x)
    for row, theirs in zip(found.tests, STRUCCHANGE[STRUCCHANGE.model == model].itertuples(), strict=True):
        assert (row.test, row.statistic) == (theirs.test, pytest.approx(theirs.statistic, rel=1e-8))
        assert row.cv_5 == pytest.approx(theirs.cv_5, rel=1e-3 if "cusum" in row.test else 0.005)
        if "cusum" in row.test:
            assert row.p_value == pytest.approx(theirs.p_value, rel=1e-3)
    assert len(found.figures[0].charts) == 4


@pytest.mark.parametrize("kind", ["plain", "late dummy", "cubic"])
def test_recursive_residuals_equal_refitting(kind):
    y, x, _ = instrumented(1, 180, count=3)
    x[:70, 2] *= kind != "late dummy"
    x = np.vander(np.arange(180.0), 4) if kind == "cubic" else x
    rows, errors = recursive_residuals(y, x)
    assert rows.tolist() == [t for t in range(3, 180) if t != (70 if kind == "late dummy" else 3)]
    for t, error in zip(rows, errors, strict=True):
        reach = x[t] @ np.linalg.pinv(x[:t])
        assert error == pytest.approx((y[t] - reach @ y[:t]) / np.sqrt(1 + reach @ reach), abs=1e-7)


@pytest.mark.filterwarnings("ignore")
@pytest.mark.parametrize("trend", [False, True])
@pytest.mark.parametrize("seed", range(3))
def test_unit_roots_match_statsmodels(trend, seed):
    noise = np.random.default_rng(seed).normal(size=160)
    series = np.convolve(noise, [1, 0.8, 0.5])[:160].cumsum() + seed * 3 * noise
    terms, name = ("ct", "trend") if trend else ("c", "constant")
    statistic, p, lags, *_ = stattools.adfuller(series, regression=terms, autolag="BIC")
    assert dickey_fuller(series, trend) == (pytest.approx(statistic), lags)
    assert limits.p_value(f"adf_{name}", -statistic) == pytest.approx(p, abs=0.012)
    statistic, _, _, values = stattools.kpss(series, terms, nlags=4)
    assert kpss(series, trend) == pytest.approx(statistic)
    assert limits.critical_value(f"kpss_{name}", 0.05) == pytest.approx(values["5%"], rel=0.02)


@pytest.mark.filterwarnings("ignore")
def test_serial_correlation_matches_breusch_godfrey():
    y, x, _ = instrumented(2)
    expected = acorr_breusch_godfrey(OLS(y, x).fit(), nlags=4)[:2]
    found = table(run(y, x, covariance="classical"), "serial_correlation").iloc[1]
    assert (found.statistic, found.p_value) == pytest.approx(expected)


def test_overidentification_equals_sargan_and_two_step_gmm():
    y, x, z = instrumented(3)
    fit = RegimeFit.of(y, x, z)
    u = y - x @ np.linalg.lstsq(x - left(x, z), y)[0]
    assert fit.overidentification("classical") == (pytest.approx(200 * (1 - left(u, z) @ u / (u @ u))), 3)
    root = np.linalg.inv(np.linalg.cholesky((z.T * u**2) @ z))
    assert fit.overidentification("white")[0] == pytest.approx(
        np.sum(left(root @ z.T @ y, root @ z.T @ x) ** 2)
    )


@pytest.mark.parametrize(("covariance", "theirs"), [("classical", "nonrobust"), ("white", "HC1")])
def test_first_stage_f_matches_statsmodels(covariance, theirs):
    _, x, z = instrumented(4)
    fit = OLS(x[:, 1], z).fit(cov_type=theirs)
    (found,) = first_stage(x[:, 1:], x[:, :1], z, covariance)
    moments, slopes = np.cov(z[:, 1:].T), fit.params[1:]
    assert found.f == pytest.approx(float(fit.f_test(np.eye(5)[1:]).fvalue))
    assert found.partial_r2 == pytest.approx(fit.rsquared)
    effective = slopes @ moments @ slopes / np.trace(fit.cov_params()[1:, 1:] @ moments)
    assert found.effective_f == pytest.approx(effective)


def test_two_regressors_with_one_source_are_weak_together():
    y, x, z = instrumented(5, count=2)
    x[:, 2] = left(x[:, 2], z) + x[:, 1] - left(x[:, 1], z) + 0.05 * z[:, 4]
    centred, errors = left(x[:, 1:], z[:, :1]), left(x[:, 1:], z)
    fitted = centred - errors
    roots = np.linalg.eigvals(np.linalg.solve(errors.T @ errors / 195, fitted.T @ fitted / 4))
    net = centred[:, 0] - centred[:, 1] * np.linalg.lstsq(fitted[:, 1:], centred[:, 0])[0]
    found = run(y, x, endogenous=(1, 2), instruments=z)
    strength = table(found, "first_stage")
    assert strength.f.min() > 20
    assert strength.cragg_donald[0] == pytest.approx(roots.min())
    assert strength.conditional_f[0] == pytest.approx((net @ net / np.sum(left(net, z) ** 2) - 1) * 195 / 3)
    assert "first_stage" in warned(found)


def test_sizes_with_a_lag_an_endogenous_regressor_and_heteroskedasticity():
    rejected = []
    for seed in range(600):
        y, x, z = instrumented(seed, 201)
        for t in range(1, 201):
            y[t] += 0.6 * y[t - 1]
        fit = RegimeFit.of(y[1:], np.column_stack([x[1:], y[:-1]]), np.column_stack([z[1:], y[:-1]]))
        serial = quadratic_form(*fit.serial_scores(1, robust=True))[0]
        rejected.append((serial > 3.841, fit.overidentification("white")[0] > 7.815))
    assert np.mean(rejected, axis=0) == pytest.approx([0.05, 0.05], abs=0.025)


def test_a_sound_model_seldom_warns():
    warnings = []
    for seed in range(100):
        y, x, z = instrumented(seed, strength=3)
        y[100:] += 3
        warnings += warned(run(y, x, (100,), endogenous=(1,), instruments=z))
    assert all(warnings.count(name) <= 10 for name in warnings)
    assert not warned(run(NILE, dates=(28,)))


def test_an_invalid_instrument_warns():
    y, x, z = instrumented(6)
    assert "overidentification" in warned(run(y + z[:, 2], x, endogenous=(1,), instruments=z))


def test_serial_correlation_is_found():
    noise = np.random.default_rng(0).normal(size=200)
    assert run(np.convolve(noise, [1, 0.6], "valid"), dates=(80,)).serial_p_value < 0.001
    assert run(noise, dates=(80,)).serial_p_value > 0.05


@pytest.mark.parametrize("kind", ["walk", "trend", "exact trend"])
def test_a_walk_or_a_trend_looks_nonstationary(kind):
    noise, time = np.random.default_rng(1).normal(size=150), np.arange(150.0)
    y = {"walk": noise.cumsum(), "trend": noise + time / 5, "exact trend": time}[kind]
    assert run(y, dates=(25, 50, 75, 100, 125)).nonstationary
    assert not run(noise).nonstationary
    assert not run(NILE, dates=(28,)).nonstationary


@pytest.mark.parametrize("breaks", [1, 3, 5])
def test_fitted_shifts_seldom_excuse_a_walk_and_true_ones_excuse_noise(breaks):
    walks = np.random.default_rng(breaks).normal(size=(100, 100)).cumsum(axis=1)
    assert sum(breaks_explain(walk, date_breaks(walk).dates[breaks]) for walk in walks) <= 10
    shifted = np.diff(walks[0], prepend=0) + 6 * (np.arange(100) >= 50)
    assert run(shifted).persistent == ("y",)
    assert not run(shifted, dates=date_breaks(shifted).dates[breaks]).persistent


def test_an_unstable_reduced_form_is_tested_by_regime_only():
    y, x, z = instrumented(7)
    found = run(y, x, (120,), endogenous=(1,), instruments=z, reduced_form_dates=(60,))
    assert all(np.isnan(row.statistic) and "reduced form" in row.note for row in found.tests)
    assert set(table(found, "fluctuation").regime) == {"1 to 60", "61 to 120", "121 to 200"}
    assert table(found, "first_stage").regime.tolist() == ["1 to 60", "61 to 200", "61 to 120", "121 to 200"]


def test_units_change_nothing():
    y, x, z = instrumented(8, count=2)
    options = {"dates": (90,), "endogenous": (1, 2)}
    plain = run(y, x, instruments=z, **options)
    scaled = run(1e9 * y, x * [1, 1e-8, 1e7], instruments=z * [1, 1e9, 1, 1e-9, 1], **options)
    for own in plain.tables:
        pd.testing.assert_frame_equal(table(plain, own.name), table(scaled, own.name), rtol=1e-6)
    assert [row.statistic for row in plain.tests] == pytest.approx([row.statistic for row in scaled.tests])


@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize("covariance", ["classical", "white", "hac"])
@pytest.mark.parametrize("rows", [4, 10, 16, 60])
def test_degenerate_samples_give_valid_cells(covariance, rows):
    y, x, z = instrumented(9, rows)
    step, half = 1.0 * (np.arange(rows) >= rows // 2), (rows // 2,)
    options = {"covariance": covariance, "endogenous": (1,), "instruments": z}
    for found in (
        run(step, dates=half, covariance=covariance),
        run(0 * y, covariance=covariance),
        run(y, np.column_stack([x, step]), half, covariance=covariance),
        run(y, x[:, 1:], covariance=covariance),
        run(y, x, half, reduced_form_dates=(rows // 2 + 1,), **options),
        run(y, z[:, :2], half, **options),
        run(y, x * np.column_stack([step**0, step]), half, **options),
    ):
        assert all(
            bool(row.note) if np.isnan(row.statistic) else 0 <= row.p_value <= 1 for row in found.tests
        )


def test_starts_without_the_slow_libraries():
    slow = "{'numba', 'scipy.stats', 'statsmodels', 'pandas'}"
    module = "breakstudy.analyses.regression.diagnostics.residuals"
    code = f"import sys, {module}; print(sys.modules.keys() & {slow})"
    assert subprocess.check_output([sys.executable, "-c", code], text=True).strip() == "set()"
