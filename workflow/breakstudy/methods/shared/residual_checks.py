"""Checks of the errors that a Gaussian, constant-variance bootstrap assumes."""

import math

import numpy as np

from breakstudy.core.arrays import Floats

# Kuiper's tail series is one to six digits below this value, and converges slowly there.
_SMALLEST_RANGE = 0.4


def variance_drift_p_value(errors: Floats) -> float:
    """Test that the spread of `errors` (rows,) is the same throughout their order.

    The statistic is the range of the studentised running sum of absolute errors, whose limit is the range of
    a Brownian bridge. It finds a spread that changes once, and one that changes and returns.
    """
    sizes = np.abs(errors) - np.abs(errors).mean()
    length = np.linalg.norm(sizes)
    if length <= 1e-8 * np.linalg.norm(errors):
        return 1.0
    squares = (max(np.ptp(np.cumsum(sizes)) / length, _SMALLEST_RANGE) * np.arange(1, 20)) ** 2
    return min(float(2 * np.sum((4 * squares - 1) * np.exp(-2 * squares))), 1.0)


def fat_tail_p_value(errors: Floats) -> float:
    """Return the one-sided p-value of Mardia's kurtosis of `errors` (rows, series) with unit covariance."""
    rows, series = errors.shape
    gaussian = series * (series + 2)
    excess = np.mean(np.sum(errors**2, axis=1) ** 2) - gaussian
    return math.erfc(excess / math.sqrt(16 * gaussian / rows)) / 2
