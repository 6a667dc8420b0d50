"""Rows whose residuals are far beyond all the others."""

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from breakstudy.core.arrays import Floats

MOST = 5
# In standard deviations of the smaller residuals. Gaussian errors almost never pass it.
_EXTREME = 5.0
# An outlier that holds this share of the sum of squares weighs on every estimate.
_DOMINANT = 0.25


def outlying_rows(residuals: Floats) -> tuple[int, ...]:
    """Return the rows of (T,) residuals that are outliers, in order: at most one row in 20, or `MOST`.

    Each is measured against the residuals smaller than itself, so that several cannot mask one another
    (Rosner 1983).
    """
    order = np.argsort(-np.abs(residuals), kind="stable")
    squares = residuals[order] ** 2
    count = min(MOST, len(residuals) // 20)
    rest = np.cumsum(squares[::-1])[::-1][1 : count + 1] / (len(residuals) - 1 - np.arange(count))
    extreme = np.flatnonzero(squares[:count] > _EXTREME**2 * rest)
    return tuple(sorted(order[: extreme.max(initial=-1) + 1].tolist()))


def dominate(residuals: Floats, rows: tuple[int, ...]) -> bool:
    return bool(np.max(residuals[list(rows)] ** 2, initial=0.0) > _DOMINANT * np.sum(residuals**2))


def spikes(residuals: Floats) -> Floats:
    """Return, (T,), the part of the residuals that is outliers of one or two rows, and zero elsewhere.

    They are measured from a running median, which follows a lasting shift and a persistent series alike.
    """
    windows = sliding_window_view(np.pad(residuals, 2, mode="reflect"), 5)
    away = residuals - np.median(windows, axis=1)
    return np.where(np.isin(np.arange(len(away)), outlying_rows(away)), away, 0.0)
