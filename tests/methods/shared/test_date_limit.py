import numpy as np
import pytest
from statsmodels.datasets import nile

from breakstudy.methods.shared.date_limit import _reach, _tail, date_interval


def argmax_cdf(x: float, moment_ratio: float = 1.0, variance_ratio: float = 1.0) -> float:
    """Return the probability that the argmax is at most x."""
    if x <= 0:
        return _tail(-x, moment_ratio / variance_ratio)
    return 1 - _tail(x * moment_ratio**2 / variance_ratio, variance_ratio / moment_ratio)


def argmax_quantile(probability: float, moment_ratio: float = 1.0, variance_ratio: float = 1.0) -> float:
    """Return the x at which `argmax_cdf` is `probability`."""
    odds = moment_ratio / variance_ratio
    if probability <= odds / (1 + odds):
        return -_reach(probability, odds)
    return _reach(1 - probability, 1 / odds) * variance_ratio / moment_ratio**2


ONE = np.ones((1, 1))


def test_nile_interval_matches_strucchange():
    before, after = np.split(nile.load().data["volume"].to_numpy(), [28])
    shift = np.array([after.mean() - before.mean()])
    assert date_interval(28, shift, (ONE, ONE), (ONE * before.var(), ONE * after.var())) == (25, 32)


def test_symmetric_quantiles_are_the_known_ones():
    assert argmax_quantile(0.95) == pytest.approx(7.687, abs=1e-3)
    assert argmax_quantile(0.025) == pytest.approx(-11.033, abs=1e-3)


@pytest.mark.parametrize(("moments", "variances"), [(1, 1), (2, 0.8), (0.7, 1.2)])
def test_cdf_matches_a_simulated_argmax(moments, variances):
    rng, step = np.random.default_rng(1), 0.05
    left, right = rng.normal(size=(2, 3000, 1600)) * np.sqrt(step)
    left, right = (left - step / 2).cumsum(1), (np.sqrt(variances) * right - moments * step / 2).cumsum(1)
    argmax = step * (np.hstack([left[:, ::-1], np.zeros((3000, 1)), right]).argmax(axis=1) - 1600)
    for x in (-8, -2, 1, 6):
        assert np.mean(argmax <= x) == pytest.approx(argmax_cdf(x, moments, variances), abs=0.025)


@pytest.mark.parametrize("probability", [0.001, 0.3, 0.6, 0.995])
@pytest.mark.parametrize("ratios", [(1, 1), (50, 0.1), (0.02, 30)])
def test_quantile_inverts_the_cdf(probability, ratios):
    assert argmax_cdf(argmax_quantile(probability, *ratios), *ratios) == pytest.approx(probability, abs=1e-6)


def test_degenerate_regimes():
    shift = np.ones(1)
    assert date_interval(9, shift, (ONE, ONE), (0 * ONE, 0 * ONE)) == (9, 9)
    assert date_interval(9, 0 * shift, (ONE, ONE), (ONE, ONE)) is None
    # Noise only after the break can make the estimate late, never early.
    lower, upper = date_interval(50, shift, (ONE, ONE), (0 * ONE, ONE))
    assert lower < upper == 50
