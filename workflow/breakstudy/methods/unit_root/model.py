"""The settings and the results of the unit-root tests. A date counts the rows of the earlier regime."""

from functools import lru_cache

import numpy as np

from breakstudy.core.arrays import Flags, Floats, Ints
from breakstudy.core.frozen import frozen
from breakstudy.methods.shared.integrated.dickey_fuller import LagRule
from breakstudy.methods.shared.integrated.walks import additive_outliers, spikes_of
from breakstudy.methods.shared.regimes import Dates, shortest_regime

ZIVOT_ANDREWS_TRIM, LEE_STRAZICICH_TRIM = 0.15, 0.10


@frozen
class Setting:
    """All that the statistics' distribution under a Gaussian random walk depends on."""

    rows: int
    model: str
    """intercept, trend or both."""
    breaks: int
    """Of Lee and Strazicich's test. Zivot and Andrews' has one."""
    lags: LagRule
    trim: float | None = None
    """By default each test has its authors' own."""
    jumps: Dates = ()
    """With any, a third statistic is Lee and Strazicich's with breaks at these dates."""

    @property
    def bends(self) -> bool:
        """Whether the trend's slope breaks. Lee and Strazicich then let the level break too."""
        return self.model != "intercept"

    def zivot_andrews_span(self, lags: int) -> tuple[int, int]:
        """Return the first and last date: those of statsmodels, less any whose terms are collinear."""
        edge = shortest_regime(ZIVOT_ANDREWS_TRIM if self.trim is None else self.trim, self.rows)
        return max(edge + 1, lags + 2 + self.bends), self.rows - max(edge, 1 + (self.model == "both"))

    def lee_strazicich_span(self, lags: int) -> tuple[int, int]:
        """Return the first and last date. Other programs round this test's trimming, and so do we."""
        edge = round((LEE_STRAZICICH_TRIM if self.trim is None else self.trim) * self.rows)
        return max(edge + 1, lags + 1 + self.bends), self.rows - max(edge, 1 + self.bends)

    @property
    def gap(self) -> int:
        """The fewest rows between two dates."""
        return 2 + self.bends

    def candidates(self, lags: int) -> Ints:
        """Return Lee and Strazicich's dates, (candidates, breaks), in order."""
        first, last = self.lee_strazicich_span(lags)
        every = _candidates(self.lee_strazicich_span(0)[0], last, self.breaks, self.gap)
        return every[np.searchsorted(every[:, 0], first) :]

    def holding_jumps(self, dates: Ints) -> Flags:
        """Return which of the candidates include every jump."""
        return np.asarray(np.isin(dates, self.jumps).sum(axis=1) == len(self.jumps))


def huge_jumps(levels: Floats, setting: Setting) -> Dates:
    """Return the dates of the largest lasting jumps in (T, 1) levels, where they would mislead the search.

    A slope that breaks just after a huge jump leaves a ramp that snaps back to zero. That looks stationary
    with or without a unit root, so the smallest t ratio cannot tell the two apart.
    """
    changes = np.diff(levels - additive_outliers(levels), axis=0)
    jumps, (first, last) = spikes_of(changes), setting.lee_strazicich_span(setting.lags.most)
    # Each is huge if it is a third of the sum of squared changes, measured so that no drift adds to that.
    huge = (jumps[:, 0] ** 2 > np.sum(np.diff(changes - jumps, axis=0) ** 2) / 6) & setting.bends
    dates: list[int] = []
    for date in sorted((np.flatnonzero(huge) + 1).tolist(), key=lambda date: -abs(jumps[date - 1, 0])):
        if first <= date <= last and all(abs(date - other) >= setting.gap for other in dates):
            dates.append(date)
    return tuple(sorted(dates[: setting.breaks]))


@lru_cache(maxsize=2)
def _candidates(first: int, last: int, breaks: int, gap: int) -> Ints:
    count = last - first + 1
    return first + np.column_stack(np.triu_indices(count, gap) if breaks == 2 else [np.arange(count)])


@frozen
class Search:
    """One test's smallest t ratio."""

    statistic: float
    dates: Dates
    lags: int
    path: Floats
    """(T,): the smallest t ratio with a break after each row; NaN where none is tried."""


def trend_terms(rows: int, dates: Dates = (), level: bool = True, slope: bool = True) -> Floats:
    """Return a constant, a trend, the shifts in level after the dates, and those in slope."""
    since = np.arange(1.0, rows + 1)[:, None] - np.array([0, *dates])
    shifts = [since[:, 1:] > 0] * level + [np.maximum(since[:, 1:], 0)] * slope
    return np.hstack([np.ones((rows, 1)), since[:, :1], *shifts])
