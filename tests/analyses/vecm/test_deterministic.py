from pathlib import Path

import numpy as np
import pandas as pd
import pytest
from statsmodels.tsa.vector_ar.vecm import VECM

import breakstudy
from tests.methods.vecm.plain import frame

URCA = pd.read_csv(Path(__file__).with_name("urca_denmark.csv"), keep_default_na=False)
PATTERN = np.resize([-3.0, 1, 0, 2], 120)[:, None]
WALKS = frame(np.random.default_rng(0).standard_normal((120, 2)).cumsum(axis=0) + PATTERN * [1, 0.5])


def run(data, **options):
    quick = {"lags": 2, "breaking": "beta", "replications": 19, "bootstrap": "gaussian"}
    scenarios = [[str(data.index[30])]]
    return breakstudy.vecm(data, options.pop("series", ["x", "y"]), scenarios=scenarios, **quick | options)


def null_estimates(result):
    """Return beta, alpha, and the terms after the lagged changes, whatever the verdict."""
    estimates = result.steps["fit"].reported_null.fit.estimates
    return (
        estimates.beta[0][:, 0],
        estimates.alpha[0][:, 0],
        estimates.short_run[0].T[len(estimates.alpha[0]) :],
    )


@pytest.fixture(scope="module")
def denmark(shared):
    return pd.read_csv(shared / "data" / "denmark.csv", index_col=0)


def test_denmark_gives_johansen_and_juselius_values(denmark):
    result = run(denmark, series=list(denmark), deterministic="restricted_constant", exogenous="seasonal")
    assert result.tables["rank"].statistic[0] == pytest.approx(49.144365, abs=1e-6)
    assert null_estimates(result)[0] == pytest.approx(
        [1, -1.032949, 5.206919, -4.215879, -6.059932], abs=1e-6
    )


@pytest.mark.parametrize(("case", "exogenous"), URCA.groupby(["deterministic", "exogenous"]).groups)
def test_every_term_equals_urca(denmark, case, exogenous):
    rows = URCA.query("deterministic == @case and exogenous == @exogenous")
    theirs = {row.quantity: np.array(row.values.split(), float) for row in rows.itertuples()}
    # urca leaves out the fourth quarter.
    terms = exogenous.replace("seasonal", "season(1) + season(2) + season(3)") or None
    result = run(denmark, series=list(denmark), deterministic=case, exogenous=terms)
    beta, alpha, short_run = null_estimates(result)
    names = ["constant"] * (case != "restricted_constant") + ["trend"] * (case == "trend")
    ours = dict(zip([*names, "sd1", "sd2", "sd3", "impulse"], short_run, strict=False))
    trace, eigen = result.tables["rank"].statistic.to_numpy().reshape(2, -1)
    ours |= {"trace": trace, "eigen": eigen, "beta": beta, "ect1": alpha}
    for quantity, values in theirs.items():
        np.testing.assert_allclose(ours[quantity], values, rtol=1e-6, atol=1e-9, err_msg=quantity)


def test_seasons_without_a_constant_equal_statsmodels():
    theirs = VECM(WALKS.to_numpy(), k_ar_diff=1, deterministic="n", seasons=4).fit()
    beta, alpha, _ = null_estimates(run(WALKS, deterministic="none", exogenous="seasonal"))
    np.testing.assert_allclose([beta, alpha], [theirs.beta[:, 0], theirs.alpha[:, 0]], rtol=1e-6)


@pytest.mark.parametrize(
    "exogenous",
    [
        "seasonal",
        "seasonal(4)",
        ["season(1)", "season(4)", "season(3)"],
        "spring + lag(spring) + lead(season(2))",
        "q2 + q3 + q4",
    ],
)
def test_seasonal_dummies_add_no_drift_however_they_are_written(exogenous):
    data = WALKS.assign(**{f"q{k}": 1.0 * (WALKS.index.quarter == k) for k in (2, 3, 4)})
    options = {"deterministic": "restricted_constant", "sample": ["1981Q1", "2009Q1"]}
    by_hand = " + ".join(f"I(season({k}) - 0.25)" for k in (1, 2, 3))
    ours, wanted = (
        run(data, exogenous=terms, variables={"spring": "season(2)"}, **options).tables
        for terms in (exogenous, by_hand)
    )
    assert ours["rank"].p_value[0] > 0.05
    for table, column in (("rank", "statistic"), ("tests", "statistic"), ("lag_order", "aic")):
        np.testing.assert_allclose(ours[table][column], wanted[table][column], rtol=1e-6)


def test_a_dummy_for_every_season_is_a_free_constant():
    every = run(WALKS, deterministic="none", exogenous="season(1) + seasonal")
    constant = run(WALKS, deterministic="constant", exogenous="seasonal")
    np.testing.assert_allclose(every.tables["rank"].statistic, constant.tables["rank"].statistic)
