"""Least-squares dating when some coefficients do not break (Bai and Perron 1998, partial change).

With fixed terms the SSR is no sum over regimes, so no dynamic programme is exact. One and two dates are
enumerated. For more, the search alternates between the fixed coefficients and the dates (Bai and Perron
2003, section 3.4) from several starts, and refines each result by exact moves of one and of two dates.
"""

import itertools
import math

import numpy as np

from breakstudy.core.arrays import Floats
from breakstudy.methods.regression.partial.moments import back_substitute, best_split, orthogonalise
from breakstudy.methods.shared.dating import Dating, as_dating, least_partitions, search
from breakstudy.methods.shared.regimes import Dates, most_breaks

EXACT_BREAKS = 2
# A move must gain more than rounding error, which also ends every loop.
_GAIN = 1 - 1e-12
# Refinement is the costly part, so it goes only to partitions within so many error variances of the best.
_PROMISING = 2.0
_STAR = (-0.7, 0.7, -2.0, 2.0)

_Fit = tuple[float, Dates]


class _Sample:
    def __init__(self, y: Floats, X: Floats, fixed: Floats, shortest: int) -> None:
        self.rows, self.fixed, self._shortest = len(y), fixed.shape[1], shortest
        self._data, self._floor = orthogonalise(y, X, fixed)
        self._work = np.empty((4, math.comb(self.fixed + 2, 2) + 1, self.rows + 1))
        self._placed: dict[tuple[Dates, int, Dates], _Fit] = {}

    def _place(self, before: Dates, count: int, after: Dates) -> _Fit:
        bounds, dates = (0, *before, *after, self.rows), np.zeros(count, np.int64)
        first, last = bounds[len(before)], bounds[len(before) + bool(count)]
        ssr = best_split(
            self._data, self._floor, np.array(bounds), first, last, self._shortest, dates, self._work
        )
        return max(ssr, 0.0), (*before, *dates.tolist(), *after)

    def place(self, before: Dates, count: int = 0, after: Dates = ()) -> _Fit:
        """Return the SSR and all the dates, with `count` more at their best between those given."""
        if (key := (before, count, after)) not in self._placed:
            self._placed[key] = self._place(*key)
        return self._placed[key]

    def coefficients(self, dates: Dates) -> list[float]:
        """Return those of the fixed terms."""
        self._place(dates, 0, ())
        return back_substitute(self._work[3, :-1, 0].tolist(), self.fixed)

    def dates_given(self, coefficients: list[float], most: int) -> tuple[Dates, ...]:
        """Return the best dates for every count when the fixed terms have these coefficients."""
        net = self._data[:, : -self.fixed].copy()
        net[:, -1] = self._data[:, -1] - self._data[:, -1 - self.fixed : -1] @ coefficients
        return least_partitions(net, self._floor, most, self._shortest)[1]

    def refine(self, ssr: float, dates: Dates) -> _Fit:
        """Move each pair of neighbouring dates to its best place, until none moves."""
        j = settled = 0
        while settled < len(dates) - 1:
            moved = self.place(dates[:j], 2, dates[j + 2 :])
            settled += 1
            if moved[0] < _GAIN * ssr:
                (ssr, dates), settled = moved, 1
            j = (j + 1) % (len(dates) - 1)
        return ssr, dates


def _search_beyond(sample: _Sample, best: list[_Fit]) -> None:
    """Fill in `best` for three breaks and more, given the exact fits for fewer.

    The guesses of the fixed coefficients are those of each count's fit, and then a star around one fit.
    """
    starts = {k: sample.coefficients(best[k][1]) for k in range(EXACT_BREAKS + 1)}
    for n, (size, j) in enumerate(itertools.product(_STAR, range(sample.fixed)), len(best)):
        starts[n] = starts[EXACT_BREAKS].copy()
        # The fixed terms have unit length, so a size of one moves the fit by as much as the residuals.
        starts[n][j] += math.sqrt(best[EXACT_BREAKS][0]) * size
    met = set()
    while starts:
        for dates in sample.dates_given(starts.pop(min(starts)), len(best) - 1)[EXACT_BREAKS + 1 :]:
            k, offered = len(dates), sample.place(dates)[0]
            if offered > (1 + _PROMISING / sample.rows) * best[k][0] or (k, offered) in met:
                continue
            met.add((k, offered))
            offered, refined = sample.refine(offered, dates)
            if offered < _GAIN * best[k][0]:
                met.add((k, sample.place(refined)[0]))
                best[k], starts[k] = (offered, refined), sample.coefficients(refined)


def search_partial(y: Floats, X: Floats, fixed: Floats, max_breaks: int, shortest: int) -> Dating:
    """Date 0 to `max_breaks` breaks in the coefficients of X, (T, p), holding those of `fixed`, (T, f).

    One and two breaks are exact. More come from a local search, and `exact` is false for them.
    """
    if fixed.shape[1] == 0:
        return search(y, X, max_breaks, shortest)
    rows = len(y)
    if shortest < 1 or not len(X) == len(fixed) == rows or not 0 <= max_breaks <= most_breaks(rows, shortest):
        raise ValueError(f"{max_breaks} breaks with regimes of {shortest} rows do not fit X of {X.shape}")
    sample, max_breaks = _Sample(y, X, fixed, int(shortest)), int(max_breaks)
    best = [sample.place((), k) if k <= EXACT_BREAKS else (math.inf, (0,) * k) for k in range(max_breaks + 1)]
    if max_breaks > EXACT_BREAKS and math.isfinite(best[0][0]):
        _search_beyond(sample, best)
    ssr, dates = np.array([own for own, _ in best]), tuple(own for _, own in best)
    # Cross-products cannot tell a very close fit from an exact one, so such an SSR is computed again.
    for k in np.flatnonzero(ssr < 1e-6 * ssr[0]):
        ssr[k] = search(y, _by_regime(X, fixed, dates[k]), 0, rows).ssr[0]
    return as_dating(ssr, dates, y, EXACT_BREAKS)


def _by_regime(X: Floats, fixed: Floats, dates: Dates) -> Floats:
    """Return the regressors of the model with these dates: X, its shift at each date, and the fixed terms."""
    row = np.arange(len(X))[:, None]
    return np.hstack([X, *(X * (row >= date) for date in dates), fixed])
