"""An autoregression of residuals, whose order grows with the need for it: Buhlmann's (1997) sieve."""

import math

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from breakstudy.core.arrays import Floats
from breakstudy.core.draws import generator
from breakstudy.core.frozen import frozen
from breakstudy.core.jit import kernel

_BIAS_DRAWS = 64


@kernel
def _recolour(slopes: Floats, values: Floats) -> None:
    for t in range(len(values)):
        for lag in range(1, min(t, len(slopes)) + 1):
            for n in range(values.shape[1]):
                values[t, n] += slopes[lag - 1] * values[t - lag, n]


def recolour(slopes: Floats, shocks: Floats) -> Floats:
    """Return the autoregression, started at zero, that `shocks` drive. Time is their first axis."""
    values = np.array(shocks, np.float64, order="C")
    _recolour(np.array(slopes, np.float64), values.reshape(len(values), -1))
    return values


@frozen
class Sieve:
    slopes: Floats
    """(order,), with no root beyond one."""
    innovations: Floats
    """(T,): recoloured, they give the residuals back."""

    @classmethod
    def of(cls, residuals: Floats, slopes: Floats) -> "Sieve":
        slopes = _stable(slopes)
        return cls(slopes, np.convolve(residuals, np.r_[1.0, -slopes])[: len(residuals)])


def _stable(slopes: Floats) -> Floats:
    """Shrink all the roots alike until none is explosive."""
    largest = np.abs(np.roots(np.r_[1.0, -slopes])).max(initial=1.0)
    return np.asarray(slopes / largest ** np.arange(1, len(slopes) + 1))


def _slopes(series: Floats, order: int) -> Floats:
    """Return least-squares slopes, (..., order), of series (..., T)."""
    window = sliding_window_view(series, order + 1, axis=-1)[..., ::-1]
    moments = window.swapaxes(-1, -2) @ window
    return np.asarray(np.linalg.pinv(moments[..., 1:, 1:], hermitian=True) @ moments[..., 1:, :1])[..., 0]


def most_lags(rows: int) -> int:
    """Return Schwert's (1989) bound, which reaches a year of months from 140 rows on, or less in few rows."""
    return min(int(12 * (rows / 100) ** 0.25), rows // 8)


def choose_order(residuals: Floats, least: int = 0, penalty: float | None = None) -> int:
    """Return the order that Hannan and Quinn's (1979) criterion prefers."""
    most = max(most_lags(len(residuals)), least)
    window = sliding_window_view(residuals, most + 1)[:, ::-1]
    rows, explained = len(window), np.asarray(np.linalg.qr(np.roll(window, -1, axis=1), mode="r"))[:, -1] ** 2
    ssr = np.maximum(np.cumsum(explained[::-1])[::-1], 1e-20 * explained.sum() + np.finfo(float).tiny)
    penalty = penalty or max(2 * math.log(math.log(max(rows, 3))), 2)
    return least + int(np.argmin((rows * np.log(ssr) + penalty * np.arange(len(ssr)))[least:]))


def fit_sieve(residuals: Floats, order: int, basis: Floats | None = None) -> Sieve:
    """Fit an autoregression to (T,) residuals.

    Fitting regressors takes persistence out of their residuals. Given an orthonormal `basis` of them,
    (T, rank), the slopes are corrected by that bias in wild draws from the first fit (Kilian 1998).
    """
    first = Sieve.of(residuals, _slopes(residuals, order) if order else np.empty(0))
    if basis is None or not order:
        return first
    signs = generator(0, "sieve bias", 0).choice([-1.0, 1.0], (len(residuals), _BIAS_DRAWS))
    drawn = recolour(first.slopes, first.innovations[:, None] * signs)
    refitted = _slopes(np.ascontiguousarray((drawn - basis @ (basis.T @ drawn)).T), order)
    return Sieve.of(residuals, 2 * first.slopes - refitted.mean(axis=0))
