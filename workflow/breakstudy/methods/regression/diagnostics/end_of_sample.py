"""Tests for a change in the last rows: Andrews' (2003) S and P, and Chow's (1960) of forecasts."""

import math

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from breakstudy.core.arrays import Floats
from breakstudy.core.frozen import frozen
from breakstudy.methods.regression.estimation import Fit
from breakstudy.methods.shared.least_squares import decompose

_NEGLIGIBLE = 1e-10


@frozen
class Windows:
    """A statistic of the last rows, and of each window of as many rows before them."""

    statistic: float
    earlier: Floats

    @property
    def p_value(self) -> float:
        return float(np.mean(self.earlier >= self.statistic))

    def critical_value(self, level: float) -> float:
        return float(np.sort(self.earlier)[-1 - math.floor(level * len(self.earlier) + 1e-9)])


def _left_out_residuals(fitted: Fit, last: int) -> Floats:
    """Return each earlier window's residuals, (windows, last), from the earlier rows less its first half."""
    equation, residuals, basis = fitted.equation, fitted.residuals, fitted.basis
    before, half = equation.rows - last, math.ceil(last / 2)
    actual, coordinates = np.empty_like(basis), fitted.weights.T @ basis
    for place, span in zip(fitted.place, fitted.spans, strict=True):
        actual[span] = equation.series[list(equation.regressors), span].T @ coordinates[place]
    both = np.column_stack([actual, residuals])[:before]
    count, windows = before - last + 1, sliding_window_view(both, last, axis=0).swapaxes(1, 2)
    dropped = sliding_window_view(basis, half, axis=0)[:count] @ windows[:, :half]
    moments = basis[:before].T @ both - dropped
    moves = np.linalg.pinv(moments[..., :-1], rcond=_NEGLIGIBLE) @ moments[..., -1:]
    return np.asarray(windows[..., -1] - (windows[..., :-1] @ moves)[..., 0])


def andrews(fitted: Fit, last: int) -> tuple[Windows, Windows]:
    """Return S and P. S is the part of the whitened residuals' squares that the regressors explain."""
    whole = sliding_window_view(fitted.residuals, last)
    residuals = np.vstack([_left_out_residuals(fitted, last), whole[-1]])
    sizes, directions = np.linalg.eigh(whole.T @ whole / len(whole))
    whiten = directions / np.sqrt(np.maximum(sizes, _NEGLIGIBLE**2 * sizes[-1]))
    regressors = sliding_window_view(decompose(fitted.regressors).basis, last, axis=0)
    regressors = np.concatenate([regressors[: len(residuals) - 1], regressors[-1:]])
    _, singular, spanned = np.linalg.svd(regressors @ whiten, full_matrices=False)
    explained = (spanned @ (residuals @ whiten)[..., None])[..., 0] * (
        singular > _NEGLIGIBLE * singular[:, :1]
    )
    s, p = np.sum(explained**2, axis=1), np.sum(residuals**2, axis=1)
    return Windows(float(s[-1]), s[:-1]), Windows(float(p[-1]), p[:-1])


def chow_forecast(fitted: Fit, last: int) -> tuple[float, int, int]:
    """Return the F statistic for a dummy on each of the last rows, and its two degrees of freedom."""
    errors, earlier = fitted.errors, decompose(fitted.basis[:-last] * (np.abs(fitted.basis[:-last]) > 1e-13))
    left = np.sum(earlier.residuals(errors[:-last]) ** 2)
    tested, freedom = last + earlier.rank - fitted.basis.shape[1], len(errors) - last - earlier.rank
    with np.errstate(all="ignore"):
        return float((errors @ errors - left) / left * freedom / np.float64(tested)), tested, freedom
