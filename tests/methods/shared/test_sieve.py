import numpy as np
import pytest
from scipy.signal import lfilter
from statsmodels.tsa.ar_model import AutoReg, ar_select_order

from breakstudy.methods.shared.outliers import outlying_rows, spikes
from breakstudy.methods.shared.sieve import choose_order, fit_sieve, most_lags, recolour


def series(seed, slopes, rows=300):
    return lfilter([1], [1, *-np.array(slopes)], np.random.default_rng(seed).normal(size=rows))


@pytest.mark.parametrize("slopes", [(0.0,), (0.8,), (0.4, 0, 0.35)])
def test_order_and_slopes_are_statsmodels(slopes):
    y = series(1, slopes)
    order = choose_order(y)
    assert order == len(ar_select_order(y, most_lags(len(y)), ic="hqic", trend="n").ar_lags or ())
    sieve = fit_sieve(y, len(slopes))
    assert sieve.slopes == pytest.approx(AutoReg(y, len(slopes), trend="n").fit().params)
    assert recolour(sieve.slopes, sieve.innovations) == pytest.approx(y)


def test_the_correction_removes_the_bias_that_a_fitted_mean_leaves():
    samples = [y - y.mean() for y in (series(seed, (0.8,), 60) for seed in range(300))]
    mean = np.full((60, 1), 60**-0.5)
    plain, corrected = (np.mean([fit_sieve(y, 1, basis).slopes for y in samples]) for basis in (None, mean))
    assert plain < 0.75
    assert corrected == pytest.approx(0.8, abs=0.02)


def test_an_explosive_fit_is_held_to_a_unit_root():
    assert fit_sieve(1.05 ** np.arange(80), 1).slopes == pytest.approx([1])


def test_outliers_cannot_mask_one_another_and_a_shift_is_no_spike():
    y = series(2, (0.0,), 100)
    assert outlying_rows(y) == ()
    assert not spikes(y + 30 * (np.arange(100) > 60)).any()
    y[[20, 21, 70]] += 15, -15, 15
    assert outlying_rows(y) == (20, 21, 70)
    assert np.flatnonzero(spikes(y)).tolist() == [20, 21, 70]
