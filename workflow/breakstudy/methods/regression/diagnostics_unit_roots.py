"""Dickey-Fuller and KPSS tests on the dependent variable and the regressors."""

import math
from dataclasses import dataclass

import numpy as np

from breakstudy.core.arrays import Floats
from breakstudy.core.errors import listing
from breakstudy.core.least_squares import decompose
from breakstudy.core.results import Cell, Notice, Table
from breakstudy.methods.regression import diagnostics_limits as limits
from breakstudy.methods.regression.diagnostics_result import Diagnostics, Subject
from breakstudy.methods.regression.diagnostics_statistics import fits_exactly, triangle

_FEWEST_ROWS = 15
_FURTHEST_LAG = 24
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


@dataclass(frozen=True)
class _Checks:
    adf: float
    lags: int
    adf_p: float
    kpss: float
    kpss_p: float

    @property
    def persistent(self) -> bool:
        """A unit root is not rejected at 5%, and stationarity is at 10%."""
        return not self.adf_p <= 0.05 and self.kpss_p <= 0.10

    @property
    def cells(self) -> tuple[Cell, ...]:
        return self.adf, self.lags, self.adf_p, self.kpss, self.kpss_p


def _check(series: Floats, trend: bool) -> _Checks | None:
    if len(series) < _FEWEST_ROWS or np.ptp(series) == 0:
        return None
    terms = "trend" if trend else "constant"
    (adf, lags), level = dickey_fuller(series, trend), kpss(series, trend)
    return _Checks(
        adf, lags, limits.p_value(f"adf_{terms}", -adf), level, limits.p_value(f"kpss_{terms}", level)
    )


def _is_trend(column: Floats) -> bool:
    changes = np.diff(column)
    return bool(changes[0] != 0 and np.ptp(changes) <= 1e-9 * abs(changes[0]))


def _is_shifted(column: Floats, other: Floats) -> bool:
    return any(
        np.array_equal(column[j:], other[:-j]) or np.array_equal(column[:-j], other[j:])
        for j in range(1, min(_FURTHEST_LAG, len(column) // 2) + 1)
    )


def _stochastic(subject: Subject) -> dict[str, Floats]:
    """Return y, and the regressors other than dummies, trends, and lags or leads of those before."""
    found = {subject.equation: subject.y}
    for term, column in zip(subject.terms, subject.regressors.T, strict=True):
        plain = len(np.unique(column)) <= 3 or _is_trend(column)
        if not plain and not any(_is_shifted(column, other) for other in found.values()):
            found[term] = column
    return found


def _breaks_explain(series: Floats, dates: tuple[int, ...]) -> bool:
    """Say whether the series is clearly stationary around its regimes' means, given that they were fitted."""
    if not dates:
        return False
    around = np.concatenate([part - part.mean() for part in np.split(series, dates)])
    if fits_exactly(series, around):
        return True
    return dickey_fuller(around, trend=False)[0] < _AROUND_MEANS[min(len(dates), len(_AROUND_MEANS)) - 1]


def _notice(subject: Subject, names: list[str]) -> Notice:
    only_levels = all(len(np.unique(column)) <= 3 for column in subject.regressors.T)
    return Notice(
        f"{listing(names)} look{'s' * (len(names) == 1)} non-stationary: a unit root is not rejected, and "
        "stationarity is. Shifts in level can cause this. But a trend or a unit root can also pass for "
        "breaks, and makes asymptotic p-values unreliable. Consider differences, a trend or lags.",
        "unit_roots",
        serious=only_levels and len(subject.dates) > 2,
    )


def unit_roots(subject: Subject) -> Diagnostics:
    """Check each series over the whole sample and in each regime, around a trend if the model has one."""
    trend = any(_is_trend(column) for column in subject.regressors.T)
    spans = [subject.whole, *(subject.spans(*subject.dates) if subject.dates else ())]
    rows: list[tuple[Cell, ...]] = []
    persistent, nonstationary = [], False
    for name, series in _stochastic(subject).items():
        checks = [_check(series[span], trend) for span in spans]
        rows += [(name, subject.label(s), *own.cells) for s, own in zip(spans, checks, strict=True) if own]
        if (whole := checks[0]) is None:
            continue
        explained = _breaks_explain(series, subject.dates)
        if whole.persistent and not explained:
            persistent.append(name)
        # Enough steps can follow any trend, so only one or two excuse the dependent variable.
        if name == subject.equation and not (explained and len(subject.dates) <= 2):
            nonstationary = whole.persistent or whole.kpss_p <= 0.01
    if not rows:
        return Diagnostics()
    table = Table(
        "unit_roots",
        "Unit-root checks",
        ("series", "regime", "adf", "adf_lags", "adf_p_value", "kpss", "kpss_p_value"),
        tuple(rows),
        f"Around a {'linear trend' if trend else 'constant'}. The null of ADF is a unit root, and that of "
        "KPSS is stationarity. Regimes with estimated dates look more stationary than they are. "
        "A p-value of 0.0002 is an upper bound.",
    )
    notices = (_notice(subject, persistent),) if persistent else ()
    return Diagnostics((), (table,), (), notices, ("unit_roots",), nonstationary)
