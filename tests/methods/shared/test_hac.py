from itertools import pairwise

import numpy as np
import pytest
from scipy.linalg import toeplitz
from scipy.special import spherical_jn

from breakstudy.core.errors import InputError
from breakstudy.methods.shared.hac import KERNELS, QS, lag_weights, long_run_variance, plug_in_bandwidth

REAL_RATE_DATES = [(79,), (47, 79), (24, 47, 79), (24, 47, 64, 79), (16, 31, 47, 64, 79)]


def plain_weights(kernel, x):
    if kernel == "bartlett":
        return np.clip(1 - x, 0, None)
    if kernel == "parzen":
        return np.where(x <= 0.5, 1 - 6 * x**2 + 6 * x**3, 2 * np.clip(1 - x, 0, None) ** 3)
    z = 6 * np.pi * np.maximum(x, 1e-30) / 5
    return 3 * spherical_jn(1, z) / z


def plain_bandwidth(scores, kernel):
    root = (scores[1:] * scores[:-1]).sum(0) / (scores[:-1] ** 2).sum(0)
    fourth = ((scores[1:] - root * scores[:-1]) ** 2).mean(0) ** 2
    poles = (1 - root) ** 6 * (1 + root) ** 2 if kernel == "bartlett" else (1 - root) ** 8
    ratio = (4 * root**2 * fourth / poles).sum() / (fourth / (1 - root) ** 4).sum()
    constant, power = {"bartlett": (1.1447, 1 / 3), "parzen": (2.6614, 0.2), "qs": (1.3221, 0.2)}[kernel]
    return constant * (ratio * len(scores)) ** power


def plain_variance(scores, kernel, bandwidth, prewhiten, lost):
    colour = np.eye(scores.shape[1])
    if prewhiten:
        slopes = np.linalg.lstsq(scores[:-1], scores[1:], rcond=None)[0]
        scores, colour = scores[1:] - scores[:-1] @ slopes, np.linalg.inv(colour - slopes.T)
    weights = plain_weights(kernel, np.arange(len(scores)) / (bandwidth or plain_bandwidth(scores, kernel)))
    return colour @ scores.T @ toeplitz(weights) @ scores @ colour.T / (len(scores) - lost)


def correlated(rows=90, columns=3):
    noise = np.random.default_rng(3).standard_normal((rows + 1, columns))
    return noise[1:] + 0.6 * noise[:-1] + 0.4 * noise[:-1, ::-1] * np.arange(columns)


def mean_shift_f(y, dates, prewhiten):
    regimes = [y[start:stop] for start, stop in pairwise((0, *dates, len(y)))]
    variances = [
        long_run_variance(r - r.mean(), prewhiten=prewhiten, lost=1).item() / len(r) for r in regimes
    ]
    contrast = np.diff(np.eye(len(regimes)), axis=0)
    shifts = contrast @ [r.mean() for r in regimes]
    wald = shifts @ np.linalg.solve(contrast @ np.diag(variances) @ contrast.T, shifts)
    return wald / len(dates) * (len(y) - len(regimes)) / len(y)


@pytest.mark.parametrize("kernel", KERNELS)
@pytest.mark.parametrize("bandwidth", [None, 0.7, 6.5, 90.0])
@pytest.mark.parametrize(("prewhiten", "lost"), [(False, 0), (True, 3)])
def test_variance_follows_the_formula(kernel, bandwidth, prewhiten, lost):
    ours = long_run_variance(correlated(), kernel, bandwidth, prewhiten=prewhiten, lost=lost)
    np.testing.assert_allclose(ours, plain_variance(correlated(), kernel, bandwidth, prewhiten, lost), 1e-9)


def test_qs_weights_keep_their_digits_near_zero():
    np.testing.assert_allclose(lag_weights(QS, 1e4, 9000), plain_weights("qs", np.arange(9000) / 1e4), 1e-13)


@pytest.mark.parametrize(
    ("prewhiten", "mbreaks"),
    [(False, [56.534, 48.262, 35.733, 27.271, 20.582]), (True, [57.906, 43.014, 33.323, 24.771, 18.326])],
)
def test_real_rate_sup_f_equals_mbreaks(shared, prewhiten, mbreaks):
    rate = np.loadtxt(shared / "data/real_interest_bai_perron.csv")
    assert [mean_shift_f(rate, d, prewhiten) for d in REAL_RATE_DATES] == pytest.approx(mbreaks, abs=5e-4)


def test_real_rate_sequential_f_equals_mbreaks(shared):
    rate = np.loadtxt(shared / "data/real_interest_bai_perron.csv")
    assert mean_shift_f(rate[:79], (47,), True) == pytest.approx(33.927, abs=5e-4)
    assert mean_shift_f(rate[:47], (24,), True) == pytest.approx(14.725, abs=5e-4)


@pytest.mark.parametrize("prewhiten", [False, True])
def test_a_column_of_zeros_changes_nothing(prewhiten):
    padded = long_run_variance(np.insert(correlated(), 1, 0, axis=1), prewhiten=prewhiten)
    kept = np.ix_([0, 2, 3], [0, 2, 3])
    np.testing.assert_allclose(padded[kept], long_run_variance(correlated(), prewhiten=prewhiten))
    assert not padded[1].any()


def test_no_bandwidth_gives_the_white_estimate():
    scores = correlated()
    np.testing.assert_allclose(long_run_variance(scores, bandwidth=0), scores.T @ scores / len(scores))
    assert not long_run_variance(np.zeros(20)).any()


@pytest.mark.parametrize("unit", [1e-100, 1e100])
def test_plug_in_bandwidth_ignores_a_common_unit(unit):
    assert plug_in_bandwidth(correlated() * unit, QS) == pytest.approx(plug_in_bandwidth(correlated(), QS))


@pytest.mark.parametrize(
    ("scores", "options", "message"),
    [
        (np.ones(9), {"kernel": "bartlet"}, "bartlett"),
        (np.ones(9), {"bandwidth": -2}, "bandwidth"),
        (np.array([1.0, np.nan]), {}, "finite"),
        (np.ones((4, 3)), {"prewhiten": True}, "needs 5 rows"),
        (np.ones(9), {"prewhiten": True}, "unit root"),
    ],
)
def test_bad_input_is_refused(scores, options, message):
    with pytest.raises(InputError, match=message):
        long_run_variance(scores, **options)
