from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from numpy.testing import assert_allclose
from scipy.linalg import block_diag

from breakstudy.methods.regression import scan, statistics, wald
from breakstudy.methods.regression.model import Battery, Covariance, Equation
from breakstudy.methods.regression.statistics import (
    against_none,
    analyse,
    at_dates,
    date_all,
    one_more,
    second_stage,
)
from breakstudy.methods.shared.hac import long_run_variance
from tests.methods.regression import plain
from tests.methods.shared.plain import partitions

KINDS = {
    "white": Covariance("white"),
    "by_regime": Covariance("classical"),
    "common": Covariance("classical", by_regime=False),
}


@pytest.mark.parametrize("kind", KINDS)
@pytest.mark.parametrize(("first_stage", "fixed"), [((), False), ((17,), False), ((), True)])
def test_tests_of_no_break_equal_exhaustive_search(kind, first_stage, fixed):
    equation = plain.dynamic_equation(1, rows=40, shift=1.0, first_stage=first_stage, fixed=fixed)
    found = analyse(equation, Battery(0.2, 3, KINDS[kind]))
    (y, w), breaking = plain.second_stage(equation), len(equation.breaking)
    for k in (1, 2, 3):
        tried = partitions(40, k, 8)
        best = min(tried, key=lambda dates: plain.ssr(y, w, breaking, dates))
        searched = tried if k <= (1 if fixed else 2) else [best]
        assert found.dating.dates[k] == best
        assert_allclose(found.values.sup("f")[k - 1], plain.f_statistic(y, w, breaking, best))
        expected = max(plain.wald(y, w, breaking, dates, kind) for dates in searched) / k
        assert_allclose(found.values.sup("wald")[k - 1], expected)
    path = np.array([plain.wald(y, w, breaking, dates, kind) for dates in partitions(40, 1, 8)])
    assert_allclose(found.wald_path, path)
    assert_allclose([found.values.mean, found.values.exp], [path.mean(), np.log(np.exp(path / 2).mean())])


@pytest.mark.parametrize("kind", KINDS)
@pytest.mark.parametrize("regime_trim", [False, True])
def test_one_more_break_equals_the_formula(kind, regime_trim):
    equation = plain.dynamic_equation(2, rows=80, shift=2.0)
    y, w = plain.second_stage(equation)
    fs, walds = [], []
    for regime in plain.spans((30,), 80):
        rows, own = regime.stop - regime.start, (y[regime], w[regime], 3)
        for dates in partitions(rows, 1, rows // 5 if regime_trim else 16):
            fs.append((1 - plain.ssr(*own, dates) / plain.ssr(*own, ())) * (rows - 3))
            walds.append(plain.wald(*own, dates, kind))
    found = one_more(second_stage(equation), equation, Battery(0.2, 2, KINDS[kind], regime_trim), (30,))
    assert_allclose(found[0], [max(fs), max(walds)])


def test_one_more_break_keeps_fixed_terms_common_to_all_regimes():
    equation = plain.dynamic_equation(3, rows=80, shift=2.0, fixed=True)
    y, w = plain.second_stage(equation)
    tried = {date: tuple(sorted((40, date))) for date in (*range(12, 29), *range(52, 69))}
    left = min(plain.ssr(y, w, 2, dates) for dates in tried.values()) / plain.ssr(y, w, 2, (40,))
    largest = max(plain.wald(y, w, 2, dates, "white", (date,)) for date, dates in tried.items())
    assert_allclose(
        one_more(second_stage(equation), equation, Battery(), (40,))[0], [75 * (1 - left), largest]
    )


@given(
    st.integers(0, 10**6),
    st.integers(1, 6),
    st.integers(1, 35),
    st.sampled_from([scan.BY_REGIME, scan.WHITE]),
)
def test_the_scan_of_moments_equals_the_statistic_from_residuals_in_every_lane(seed, p, count, mode):
    data = np.random.default_rng(seed).normal(size=(count, p + 1, 50))
    covariance = Covariance("white" if mode == scan.WHITE else "classical")
    left, path, pair, *_ = scan.scan(data, slice(4, 46), 12, mode, pairs=True)

    def exact(breaks):
        tried = np.array(partitions(42, breaks, 12))
        return tried, at_dates(data[:, :, 4:46], p, np.broadcast_to(tried, (count, *tried.shape)), covariance)

    _, one = exact(1)
    assert_allclose(path, one[..., wald.WALD], rtol=1e-7, atol=1e-9)
    assert_allclose(left, one[..., wald.SSR] / (one[..., wald.SSR] + one[..., wald.GAIN]))
    tried, two = exact(2)
    assert (pair == tried[two[..., wald.WALD].argmax(axis=1)]).all()


@given(st.integers(0, 10**6), st.integers(1, 4), st.integers(1, 4), st.integers(5, 9), st.booleans())
def test_the_scan_dates_every_lane_as_the_global_search_does(seed, p, most, shortest, pairs):
    data = np.random.default_rng(seed).normal(size=(18, p + 1, 49))
    found = scan.scan(data, slice(2, 47), shortest, scan.WHITE * pairs, pairs, most)
    for sample, least, dates in zip(data[:, :, 2:47], found.least, found.dates, strict=True):
        exact = statistics.date(sample, p, most, shortest)
        assert_allclose(least, exact.ssr / exact.ssr[0])
        assert tuple(tuple(own[:k]) for k, own in enumerate(dates)) == exact.dates


@pytest.mark.parametrize("trouble", ["none", "a dummy", "exploding", "a huge break", "an exact fit"])
def test_draws_are_dated_exactly_where_moments_lose_digits(trouble):
    data, time = np.random.default_rng(3).normal(size=(20, 3, 80)), np.arange(80)
    data[:, 0] = 1
    if trouble == "a dummy":
        data[:, 1] = time % 50 < 3
    if trouble == "exploding":
        data[:, 1] *= 1.4**time
    if trouble in ("a huge break", "an exact fit"):
        data[:, 2] = data[:, 2] * (trouble == "a huge break") + 1e7 * (time > 30)
    least, dates = date_all(data, 2, 3, 12)
    for sample, own, found in zip(data, least, dates, strict=True):
        exact = statistics.date(sample, 2, 3, 12)
        assert_allclose(own, exact.ssr / exact.ssr[0], rtol=1e-8)
        assert tuple(found[3]) == exact.dates[3]


@pytest.mark.parametrize("kind", ["white", "hac"])
def test_a_batch_gives_each_sample_its_own_statistics(kind):
    equations = [plain.dynamic_equation(seed) for seed in range(18)]
    battery = Battery(0.2, 3, Covariance(kind))
    data = second_stage(equations[0], np.array([equation.series for equation in equations]))
    alone = [analyse(equation, battery).values.against_none for equation in equations]
    assert_allclose(against_none(data, equations[0], battery), alone)


@pytest.mark.parametrize("prewhiten", [False, True])
@pytest.mark.parametrize(("kernel", "bandwidth"), [("qs", None), ("bartlett", 4.0), ("parzen", None)])
def test_the_hac_wald_equals_the_sandwich_of_each_regime(kernel, bandwidth, prewhiten):
    equation, dates = plain.dynamic_equation(4, rows=90), (30, 55)
    y, w = plain.second_stage(equation)
    coefficients, variances = [], []
    for s in plain.spans(dates, 90):
        b, bread = plain.solve(w[s], y[s]), np.linalg.inv(w[s].T @ w[s])
        meat = long_run_variance(
            w[s] * (y[s] - w[s] @ b)[:, None], kernel, bandwidth, prewhiten=prewhiten, lost=3
        )
        coefficients.append(b)
        variances.append(len(w[s]) * bread @ meat @ bread)
    r = np.kron(np.diff(np.eye(3), axis=0), np.eye(3))
    change = r @ np.concatenate(coefficients)
    expected = change @ np.linalg.solve(r @ block_diag(*variances) @ r.T, change) * (90 - 9) / 90
    covariance = Covariance("hac", True, kernel, bandwidth, prewhiten)
    assert_allclose(
        at_dates(second_stage(equation), 3, np.array([[dates]]), covariance)[0, 0, wald.WALD], expected
    )


def test_units_and_origins_do_not_matter():
    equation = plain.dynamic_equation(5, rows=100, shift=1.0)
    scales = np.array([1, 1e-9, 1e7, 1, 3, 1e5, 1e-6])[:, None]
    moved = replace(
        equation, series=(equation.series + np.array([0, 1e5, 0, -1e4, 0, 1e4, 1e5])[:, None]) * scales
    )
    before, after = analyse(equation, Battery()), analyse(moved, Battery())
    assert before.dating.dates == after.dating.dates
    assert_allclose(after.values.against_none, before.values.against_none, rtol=1e-7)
    assert_allclose(after.values.one_more, before.values.one_more, rtol=1e-7)


@pytest.mark.parametrize("case", ["cubic trend", "huge shift"])
def test_the_path_stays_accurate_where_moments_lose_their_digits(case):
    rng, time = np.random.default_rng(6), np.linspace(-1, 1, 200)
    x = np.vander(time, 4) if case == "cubic trend" else np.column_stack([np.ones(200), rng.normal(size=200)])
    y = rng.normal(size=200) + (0 if case == "cubic trend" else 1e7 * (time > 0))
    found = analyse(Equation.from_arrays(y, x), Battery(0.1, 1))
    exact = []
    for date in range(20, 181):
        parts = [
            (np.linalg.pinv(x[s]), y[s] - x[s] @ plain.solve(x[s], y[s]), y[s])
            for s in plain.spans((date,), 200)
        ]
        root = np.linalg.qr(np.vstack([(inverse * errors).T for inverse, errors, _ in parts]), mode="r")
        change = parts[0][0] @ parts[0][2] - parts[1][0] @ parts[1][2]
        exact.append((np.linalg.solve(root.T, change) ** 2).sum())
    assert_allclose(found.wald_path, exact, rtol=1e-6)


def test_a_regressor_that_is_zero_in_one_regime_is_left_out_of_the_comparison():
    rng = np.random.default_rng(7)
    late, y = rng.normal(size=60) * (np.arange(60) >= 30), rng.normal(size=60)
    x = np.column_stack([np.ones(60), late])
    found = analyse(Equation.from_arrays(y, x), Battery(0.2, 1))
    assert_allclose(found.wald_path[0], plain.wald(y, x, 1, (12,), "white"))
    assert_allclose(found.wald_path[-1], plain.wald(y, x, 2, (48,), "white"))
