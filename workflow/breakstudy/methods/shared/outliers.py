"""Rows whose residuals are far beyond all the others."""

import numpy as np

from breakstudy.core.arrays import Floats

MOST = 5
# In standard deviations of the smaller residuals. Gaussian errors almost never pass it.
_EXTREME = 5.0
# Outliers that hold this share of the sum of squares weigh on every estimate.
_DOMINANT = 0.3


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
    return bool(np.sum(residuals[list(rows)] ** 2) > _DOMINANT * np.sum(residuals**2))
