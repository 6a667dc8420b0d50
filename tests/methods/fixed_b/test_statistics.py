import tracemalloc
from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from statsmodels.datasets import nile

from breakstudy.core.errors import InputError
from breakstudy.methods.fixed_b.estimate import estimate, statistics_of
from breakstudy.methods.fixed_b.model import B_GRID, Dates, Design
from breakstudy.methods.fixed_b.scan import Regression, Scan, wald_at
from breakstudy.methods.fixed_b.smoothing import Window
from breakstudy.methods.shared.hac import KERNELS
from tests.methods.fixed_b import plain
from tests.methods.shared.test_hac import plain_bandwidth

TRIMMED = Dates(trim=0.2)


def mean_model(y):
    return Design(np.asarray(y, float), np.ones((len(y), 1)), np.empty((len(y), 0)), np.eye(1))


@pytest.mark.parametrize(
    ("kernel", "expected"),
    [("bartlett", (85.08954, 10.22644, 37.95135)), ("qs", (127.13201, 12.33785, 59.05842))],
)
def test_nile_reference_values(kernel, expected):
    found = estimate(mean_model(nile.load().data["volume"]), kernel, 0.1, TRIMMED)
    assert found.statistics == pytest.approx(expected, abs=6e-6)
    assert found.date == 28
    assert found.ssr == pytest.approx((2835156.750, 1597457.194), abs=1e-3)


@given(
    seed=st.integers(0, 10_000),
    rows=st.integers(40, 90),
    kernel=st.sampled_from(list(KERNELS)),
    b=st.floats(0.005, 1),
    shape=st.sampled_from([(1, 0, None), (2, 0, None), (3, 0, 1), (2, 2, None), (3, 1, 2), (1, 3, None)]),
)
def test_every_date_follows_the_formula(seed, rows, kernel, b, shape):
    design = plain.random_design(seed, rows, *shape)
    found = estimate(design, kernel, b, TRIMMED)
    path = plain.walds(design, kernel, b, rows // 5, rows - rows // 5)
    np.testing.assert_allclose(found.walds, path, rtol=1e-7)
    np.testing.assert_allclose(found.statistics, plain.statistics(path, rows), rtol=1e-7)


def test_many_regressors_follow_the_formula():
    design = plain.random_design(1, rows=150, breaking=12)
    found = estimate(design, "bartlett", 0.1, TRIMMED, B_GRID)
    path = plain.walds(design, "bartlett", 0.1, 30, 120)
    np.testing.assert_allclose(found.walds, path, rtol=1e-8)
    np.testing.assert_allclose(found.by_b[B_GRID.index(0.1)], plain.statistics(path, 150), rtol=1e-8)


@pytest.mark.parametrize("jump", [0, 2e4])
def test_samples_scanned_together_each_follow_the_formula(jump):
    design = plain.random_design(10, 60, 4, 2, 2)
    y = np.random.default_rng(10).standard_normal((3, 60)) * [[1], [1e-6], [1e6]]
    y[0, 25:] += jump
    scan = Scan(Regression(replace(design, y=y)), 12, 48)
    assert bool(scan.delicate) == bool(jump)
    for own, walds in zip(y, scan.walds(Window("qs", (0.1,), 60))[0], strict=True):
        np.testing.assert_allclose(walds, plain.walds(replace(design, y=own), "qs", 0.1, 12, 48), rtol=1e-7)


def test_the_statistics_of_small_and_huge_paths_keep_their_digits():
    paths = np.random.default_rng(11).random((20, 50)) * np.logspace(-3, 6, 20)[:, None]
    np.testing.assert_allclose(
        statistics_of(paths, 80), [plain.statistics(path, 80) for path in paths], 1e-13
    )


def test_a_known_date_is_one_point_of_the_path():
    design = plain.random_design(2, fixed=1)
    known = estimate(design, "parzen", 0.3, Dates(fraction=33 / 80))
    assert known.date == 33
    assert known.statistics[0] == pytest.approx(estimate(design, "parzen", 0.3, TRIMMED).walds[33 - 16])


@pytest.mark.parametrize("kernel", KERNELS)
@pytest.mark.parametrize("fixed", [0, 2])
def test_the_data_dependent_ratio_uses_pooled_scores_at_the_least_squares_date(kernel, fixed):
    design = plain.random_design(3, fixed=fixed)
    date = min(range(16, 65), key=lambda k: np.sum(plain.dummy_regression(design, k)[2] ** 2))
    residuals = plain.dummy_regression(design, date)[2]
    found = estimate(design, kernel, None, TRIMMED)
    assert found.date == date
    others, x = np.column_stack([np.ones(80), design.fixed]), design.breaking[:, 1]
    net = x - others @ np.linalg.lstsq(others, x)[0]
    scores = np.column_stack([residuals, net / net.std() * residuals])
    assert found.b == pytest.approx(plain_bandwidth(scores, kernel) / 80)


@pytest.mark.parametrize("fixed", [0, 1])
def test_the_data_dependent_ratio_ignores_units_origins_and_order(fixed):
    design = plain.random_design(4, breaking=3, fixed=fixed)
    moved = ((design.breaking + np.array([0, 1e4, -7])) * [1, 100, 1e-6])[:, ::-1]
    other = replace(design, y=(design.y + 50) * 1e3, breaking=moved, fixed=3 * design.fixed + 2)
    ratios = [estimate(own, "qs", None, TRIMMED).plug_in_b for own in (design, other)]
    assert ratios[0] == pytest.approx(ratios[1], rel=1e-6)


def test_the_data_dependent_ratio_has_a_floor():
    found = estimate(mean_model(np.random.default_rng(0).standard_normal(2000)), "qs", None, TRIMMED)
    assert found.plug_in_b < found.b == 0.02


@pytest.mark.parametrize("unit", [1e-80, 1e-6, 1e9, 1e80])
def test_units_and_origins_do_not_matter(unit):
    design = plain.random_design(4, breaking=3, fixed=1)
    design = replace(design, restrictions=np.eye(3)[1:])
    moved = (design.breaking + np.array([0, 1e5, 0])) * [1, unit, 1 / unit]
    other = replace(design, y=(design.y + 1e5) * unit, breaking=moved)
    np.testing.assert_allclose(
        estimate(other, "qs", 0.1, TRIMMED).walds, estimate(design, "qs", 0.1, TRIMMED).walds, rtol=1e-6
    )


def test_a_huge_break_keeps_its_digits():
    design = mean_model(np.random.default_rng(5).standard_normal(100) + 2e4 * (np.arange(100) >= 40))
    found = estimate(design, "bartlett", 0.1, TRIMMED)
    np.testing.assert_allclose(found.walds, plain.walds(design, "bartlett", 0.1, 20, 80), rtol=1e-9)


def test_a_polynomial_trend_keeps_its_digits():
    trend = np.vander(np.linspace(-1, 1, 300), 3)
    design = Design(np.random.default_rng(6).standard_normal(300), trend, np.empty((300, 0)), np.eye(3))
    found = estimate(design, "bartlett", 0.1, Dates(trim=0.05))
    np.testing.assert_allclose(found.walds, plain.walds(design, "bartlett", 0.1, 15, 285), rtol=1e-6)


def test_ten_thousand_rows_need_no_square_matrix():
    design = plain.random_design(7, rows=10_000, breaking=3, fixed=1)
    estimate(plain.random_design(7), "qs", 0.1, TRIMMED)
    tracemalloc.start()
    found = estimate(design, "qs", 0.1, TRIMMED, B_GRID)
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    regression = Regression(design)
    assert peak < 60e6
    assert not len(Scan(regression, 2000, 8000).delicate)
    assert found.walds[1234] == pytest.approx(wald_at(regression.fit(3234), Window("qs", (0.1,), 10_000))[0])


def test_a_singular_variance_is_refused_and_leaves_a_gap_in_the_grid():
    design = plain.random_design(8, rows=120, breaking=8)
    with pytest.raises(InputError, match="singular to rounding"):
        estimate(design, "qs", 1.0, TRIMMED)
    by_b = estimate(design, "qs", 0.05, TRIMMED, (0.05, 1.0)).by_b
    assert np.isfinite(by_b[0]).all()
    assert np.isnan(by_b[1]).all()


def test_an_exact_fit_is_refused():
    with pytest.raises(InputError, match="after row 5 of the sample fits the data exactly"):
        estimate(mean_model([0] * 5 + [1] * 5), "qs", None, TRIMMED)


def test_a_fixed_step_dummy_at_a_candidate_date_is_refused():
    design = replace(plain.random_design(9), fixed=(np.arange(80) >= 30)[:, None] * 1.0)
    with pytest.raises(InputError, match="collinear once they break after row 30"):
        estimate(design, "qs", 0.1, TRIMMED)
