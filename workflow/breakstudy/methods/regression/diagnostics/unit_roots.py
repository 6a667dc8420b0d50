"""Dickey-Fuller and KPSS tests on the dependent variable and the regressors."""

import math

import numpy as np

from breakstudy.core.arrays import Floats
from breakstudy.core.frozen import frozen
from breakstudy.methods.regression.diagnostics import limits
from breakstudy.methods.regression.diagnostics.residuals import fits_exactly, triangle
from breakstudy.methods.shared.least_squares import decompose

_FEWEST_ROWS = 15
# A random walk with 1, 2, ... fitted mean shifts gives a lower Dickey-Fuller t at most about once in 20.
_AROUND_MEANS = (-4.1, -5.0, -5.9, -6.3, -6.6)


def _deterministic(rows: int, trend: bool) -> Floats:
    return np.vander(np.linspace(-1, 1, rows), 1 + trend)


def _dickey_fuller_factor(series: Floats, trend: bool, lags: int) -> Floats:
    """Return the triangular factor of [deterministic terms, lagged level, lagged changes, change]."""
    changes = np.diff(series)
    lagged = [changes[lags - j : -j] for j in range(1, lags + 1)]
    columns = [_deterministic(len(changes) - lags, trend), series[lags:-1], *lagged, changes[lags:]]
    return triangle(np.column_stack(columns))


def dickey_fuller(series: Floats, trend: bool) -> tuple[float, int]:
    """Return the augmented Dickey-Fuller t and its lags, chosen by BIC; NaN if the series has no noise."""
    series, level = (series - series.mean()) / series.std(), 1 + trend
    most = min(math.ceil(12 * (len(series) / 100) ** 0.25), len(series) // 4 - 1)
    squares = _dickey_fuller_factor(series, trend, most)[:, -1] ** 2
    rows, ssr = len(series) - 1 - most, np.cumsum(squares[::-1])[::-1][level + 1 :]
    lags = int(np.argmin(rows * np.log(np.maximum(ssr, 1e-20)) + np.arange(most + 1) * math.log(rows)))
    factor = _dickey_fuller_factor(series, trend, lags)
    fit, noise = decompose(factor[:-1, :-1]), abs(factor[-1, -1])
    if noise < 1e-9 or fit.rank < len(factor) - 1:
        return math.nan, lags
    error = noise * np.linalg.norm(fit.coordinates[:, level]) / math.sqrt(len(series) - 1 - lags - fit.rank)
    return float(fit.solve(factor[:-1, -1])[level] / error), lags


def kpss(series: Floats, trend: bool) -> float:
    """Return the statistic of Kwiatkowski, Phillips, Schmidt and Shin (1992), with 4 (n/100)^(1/4) lags."""
    rows = len(series)
    residuals = decompose(_deterministic(rows, trend)).residuals((series - series.mean()) / series.std())
    lags = int(4 * (rows / 100) ** 0.25)
    products = sum((1 - j / (lags + 1)) * residuals[j:] @ residuals[:-j] for j in range(1, lags + 1))
    variance = residuals @ residuals + 2 * products
    return float(np.sum(residuals.cumsum() ** 2) / (rows * variance)) if variance > 1e-18 else math.nan


@frozen
class Checks:
    adf: float
    lags: int
    adf_p: float
    kpss: float
    kpss_p: float

    @property
    def persistent(self) -> bool:
        """A unit root is not rejected at 5%, and stationarity is at 10%."""
        return not self.adf_p <= 0.05 and self.kpss_p <= 0.10


def check(series: Floats, trend: bool) -> Checks | None:
    if len(series) < _FEWEST_ROWS or np.ptp(series) == 0:
        return None
    terms = "trend" if trend else "constant"
    (adf, lags), level = dickey_fuller(series, trend), kpss(series, trend)
    return Checks(
        adf, lags, limits.p_value(f"adf_{terms}", -adf), level, limits.p_value(f"kpss_{terms}", level)
    )


def breaks_explain(series: Floats, dates: tuple[int, ...]) -> bool:
    """Say whether the series is clearly stationary around its regimes' means, given that they were fitted."""
    if not dates:
        return False
    around = np.concatenate([part - part.mean() for part in np.split(series, dates)])
    if fits_exactly(series, around):
        return True
    return dickey_fuller(around, trend=False)[0] < _AROUND_MEANS[min(len(dates), len(_AROUND_MEANS)) - 1]
