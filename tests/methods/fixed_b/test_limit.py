import math

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy import stats

import breakstudy
from breakstudy.core.draws import Runner, critical_values
from breakstudy.core.errors import InputError
from breakstudy.methods.fixed_b.coefficients import t_critical_value
from breakstudy.methods.fixed_b.distribution import Distribution
from breakstudy.methods.fixed_b.limit import (
    PASS,
    Setting,
    draw_fixed_b,
    draw_traditional,
    fixed_b_limit,
    simulate,
)
from breakstudy.methods.fixed_b.model import B_GRID, Dates
from breakstudy.methods.fixed_b.size import critical_curve
from breakstudy.methods.shared.hac import KERNELS
from tests.methods.fixed_b import plain

TRIMMED = Dates(trim=0.2)


def noise_of(seed, restrictions, steps, draw):
    return np.random.default_rng(seed).standard_normal((restrictions, steps, PASS))[:, :, draw].T


@given(
    kernel=st.sampled_from(list(KERNELS)),
    b=st.floats(0.01, 0.6),
    restrictions=st.integers(1, 4),
    steps=st.sampled_from([50, 64, 65, 129, 200]),
    draw=st.integers(0, PASS - 1),
)
def test_a_draw_follows_the_formula(kernel, b, restrictions, steps, draw):
    dates = (Dates(trim=0.1), TRIMMED, Dates(fraction=0.3))
    setting = Setting(kernel, (0.05, b), dates, restrictions, steps)
    ours = draw_fixed_b(setting, np.random.default_rng(1), PASS + 3)[draw, 1]
    noise, weights = noise_of(1, restrictions, steps, draw), plain.weight_matrix(kernel, b, steps)
    expected = [plain.statistics(plain.limit_path(noise, weights, *d.span(steps)), steps) for d in dates]
    np.testing.assert_allclose(ours, expected, rtol=1e-5)


def test_the_widest_qs_window_keeps_its_digits():
    ours = draw_fixed_b(Setting("qs", (1.0,), (Dates(0.49),), 2, 1000), np.random.default_rng(2), 5)[4, 0, 0]
    path = plain.limit_path(noise_of(2, 2, 1000, 4), plain.weight_matrix("qs", 1.0, 1000), 490, 510)
    np.testing.assert_allclose(ours, plain.statistics(path, 1000), rtol=1e-6)


def test_a_traditional_draw_follows_the_formula():
    ours = draw_traditional(Setting("", (), (TRIMMED,), 3, 100), np.random.default_rng(3), 20)[19, 0]
    noise = noise_of(3, 3, 100, 19)
    path = [np.sum((noise[:k].mean(0) - noise[k:].mean(0)) ** 2) * k * (100 - k) / 100 for k in range(20, 81)]
    np.testing.assert_allclose(ours, plain.statistics(np.array(path), 100), rtol=1e-6)


def test_the_traditional_limit_is_chi_square_at_each_date():
    draws = simulate(Setting("", (), (Dates(fraction=0.3), TRIMMED), 3, 100), 20_000, Runner(0))
    assert stats.kstest(draws[:, 0, 0], stats.chi2(3).cdf).pvalue > 0.01
    assert draws[:, 1, 1].mean() == pytest.approx(3 * 0.61, rel=0.02)


@pytest.mark.parametrize(
    ("kernel", "b", "tolerance", "published"),
    [
        ("bartlett", 0.1, 0.02, [[84.848, 8.973, 36.109], [46.263, 7.278, 17.653], [26.323, 5.146, 8.998]]),
        (
            "bartlett",
            1.0,
            0.02,
            [[608.99, 57.142, 297.78], [344.26, 46.623, 165.51], [212.76, 33.936, 100.36]],
        ),
        ("qs", 0.1, 0.04, [[257.31, 16.139, 122.02], [118.67, 11.671, 53.066], [52.759, 7.491, 20.987]]),
        ("qs", 0.5, 0.10, [[47253, 537.89, 23620], [31752, 411.53, 15869], [16684, 276.98, 8334.9]]),
    ],
)
def test_table_1_of_cho_and_vogelsang(kernel, b, tolerance, published):
    draws = simulate(Setting(kernel, (b,), (Dates(0.05), Dates(0.1), TRIMMED), 2, 1000), 50_000, Runner(0))
    np.testing.assert_allclose(np.quantile(draws[:, 0], 0.95, axis=0), published, rtol=tolerance)


def test_draws_do_not_depend_on_threads_and_more_extend_fewer():
    few = fixed_b_limit("qs", 0.1, TRIMMED, 1, 3000, 100, Runner(0))
    many = fixed_b_limit("qs", 0.1, TRIMMED, 1, 6000, 100, Runner(0, threads=2))
    np.testing.assert_array_equal(few, many[:3000])


def test_a_known_date_has_the_same_limit_from_either_end():
    draws = simulate(
        Setting("qs", (0.2,), (Dates(fraction=0.2), Dates(fraction=0.8)), 2, 100), 9000, Runner(0)
    )
    assert stats.ks_2samp(draws[:4500, 0, 0, 0], draws[4500:, 0, 1, 0]).pvalue > 0.01


@pytest.mark.parametrize("kernel", KERNELS)
def test_critical_values_interpolate_between_ratios(kernel):
    between = (0.03, 0.15, 0.25, 0.75)
    draws = simulate(Setting(kernel, B_GRID + between, (TRIMMED,), 1, 200), 8000, Runner(0))[:, :, 0]
    values = critical_curve(draws[:, : len(B_GRID)], 0.05)(np.array(between))
    np.testing.assert_allclose((draws[:, len(B_GRID) :] > values).mean(axis=0), 0.05, atol=0.004)


def test_the_public_function_gives_consistent_values():
    limit = breakstudy.fixed_b_distribution(2, 0.1, kernel="Bartlett", replications=5000)
    value = limit.critical_value("mean", 0.05)
    assert abs(value - 5.146) < 3 * limit.critical_value_error("mean", 0.05) < 0.4
    assert limit.p_value("mean", value * 1.000001) <= 0.05 < limit.p_value("mean", value)
    assert limit.p_value_error("mean", value) == pytest.approx(math.sqrt(0.05 * 0.95 / 5000), rel=0.01)
    assert value == critical_values(limit.of("mean_wald"))[1]
    assert f"{value:.5g}" in repr(limit)


def test_a_known_date_has_only_a_wald_statistic():
    limit = breakstudy.fixed_b_distribution(1, 0.01, fraction=0.5, replications=5000, steps=200)
    assert limit.critical_value("wald") == pytest.approx(4.0, abs=0.35)
    with pytest.raises(InputError, match="wald"):
        limit.critical_value("sup")


def test_no_critical_value_is_given_among_singular_variances():
    limit = breakstudy.fixed_b_distribution(8, 1.0, replications=200, steps=100)
    assert math.isnan(limit.critical_value("mean"))
    assert limit.p_value("sup", 1e10) > 0.9
    with pytest.raises(InputError, match="singular"):
        limit.p_value("sup", 1e12)


def test_the_error_of_a_critical_value_matches_its_spread():
    limits = [Distribution(draws) for draws in np.random.default_rng(4).chisquare(2, (300, 2000, 3))]
    spread = np.std([limit.critical_value("sup") for limit in limits])
    assert np.mean([limit.critical_value_error("sup") for limit in limits]) == pytest.approx(spread, rel=0.15)


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"b": 0}, r"outside \(0, 1\]"),
        ({"restrictions": 0}, "restrictions"),
        ({"fraction": 1}, "fraction"),
        ({"fraction": 0.0004}, "Set steps to"),
        ({"restrictions": 90, "steps": 50_000}, "memory"),
        ({"kernel": "daniell"}, "parzen"),
    ],
)
def test_an_impossible_setting_is_refused(options, message):
    with pytest.raises(InputError, match=message):
        breakstudy.fixed_b_distribution(**{"restrictions": 2, "b": 0.1, **options})


def test_the_t_value_with_no_lags_is_students():
    assert t_critical_value("bartlett", 0.01, 30, 0.05) == pytest.approx(
        stats.t(29).isf(0.025) * (30 / 29) ** 0.5
    )


@pytest.mark.parametrize(("kernel", "b"), [("bartlett", 1.0), ("qs", 0.3), ("qs", 3.0)])
def test_the_t_value_has_its_level(kernel, b):
    noise = np.random.default_rng(5).standard_normal((40_000, 60))
    centred = noise - noise.mean(axis=1, keepdims=True)
    t = noise.sum(axis=1) / np.sqrt(np.sum(centred @ plain.weight_matrix(kernel, b, 60) * centred, axis=1))
    assert np.mean(np.abs(t) > t_critical_value(kernel, b, 60, 0.05)) == pytest.approx(0.05, abs=0.003)
