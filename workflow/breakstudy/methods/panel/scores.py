"""Score statistics for changes in the slopes.

Under a null of some dates, every unit's own terms are removed in each regime. The statistic is the fall in
SSR when those residuals are fitted on those regressors with further breaks, at the dates that fit best. It
needs only each period's sums over the units, so a bootstrap draw can repeat the whole search.
"""

import math
from collections.abc import Callable

import numpy as np

from breakstudy.core.arrays import Floats, Ints
from breakstudy.core.frozen import frozen
from breakstudy.methods.panel.dating import best_partitions, programme
from breakstudy.methods.panel.fitting import Fit, indicators, invert, spread
from breakstudy.methods.panel.model import Battery
from breakstudy.methods.shared.regimes import Dates, most_breaks, regimes

# Added to moments of size one, so that a term that is zero in a segment gains nothing there.
_RIDGE = 1e-11


def _sums(values: Floats) -> Floats:
    return np.concatenate([np.zeros_like(values[:1]), values.cumsum(axis=0)])


def _gains(scores: Floats, moments: Floats) -> Floats:
    """Return (segments, draws) from the segments' scores, (segments, q, draws), and moments."""
    weights = np.linalg.inv(moments + _RIDGE * np.eye(moments.shape[1]))
    return np.asarray(np.einsum("sqd,sqd->sd", scores, weights @ scores))


def roomy(dates: Dates, periods: int, shortest: int) -> list[slice]:
    return [regime for regime in regimes(dates, periods) if regime.stop - regime.start >= 2 * shortest]


@frozen
class Scores:
    """A null's regressors, scaled so that their squares sum to one. Scores are (periods, columns, draws)."""

    dates: Dates
    slopes: int
    regressors: Floats
    """(units, periods, k): the breaking ones and then the fixed ones."""
    sizes: Floats
    """(k,): what each was divided by."""
    noise: float
    """The standard error of the regression."""
    moments: Floats
    """(periods, k, k)"""

    @classmethod
    def of(cls, fitted: Fit, levels: Floats | None = None) -> "Scores":
        """`levels`, (units, periods, q), go back into the breaking regressors. The null has fitted them."""
        q, edge = fitted.slopes, (len(fitted.dates) + 1) * fitted.slopes
        breaking = fitted.regressors[..., :edge].reshape(*fitted.residuals.shape, -1, q).sum(axis=2)
        columns = [breaking, fitted.regressors[..., edge:]]
        if levels is not None:
            breaking += levels
            columns.append(spread(levels[..., levels.any(axis=(0, 1))], fitted.dates))
        regressors = np.concatenate(columns, axis=2)
        sizes = np.maximum(np.sqrt(np.einsum("itk,itk->k", regressors, regressors)), np.finfo(float).tiny)
        regressors /= sizes
        moments = regressors.transpose(1, 2, 0) @ regressors.swapaxes(0, 1)
        return cls(fitted.dates, q, regressors, sizes, math.sqrt(fitted.ssr / max(fitted.spare, 1)), moments)

    @property
    def _tested(self) -> Floats:
        return self.moments[:, : self.slopes, : self.slopes]

    def summed(self, residuals: Floats) -> Floats:
        """Return the breaking regressors' scores, as one draw."""
        sums = np.einsum("itk,it->tk", self.regressors[..., : self.slopes], residuals)
        return np.asarray(sums[..., None] / (self.noise or 1.0))

    def refitted(self, sums: Floats) -> Floats:
        """Return the breaking regressors' scores once the null is fitted to errors with these sums."""
        columns = np.broadcast_to(np.eye(len(self.sizes))[:, None], (len(self.sizes), *sums.shape[:2]))
        parts = spread(columns[..., : self.slopes], self.dates), columns[..., self.slopes :]
        select, both = np.concatenate(parts, axis=2).swapaxes(0, 1), ((0, 1), (0, 1))
        pull = self.moments @ select
        coefficients = invert(np.tensordot(select, pull, both))[0] @ np.tensordot(select, sums, both)
        return np.asarray((sums - pull @ coefficients)[:, : self.slopes] / (self.noise or 1.0))

    def unexplained(self, scores: Floats) -> float:
        """Return the sum of squares that a first-order autoregression leaves of one draw's scores.

        Each period's are standardised, so that one in which the regressors are large does not stand out.
        """
        values, vectors = np.linalg.eigh(self._tested)
        own = (vectors / np.sqrt(np.abs(values[:, None]) + _RIDGE)) @ (vectors.swapaxes(1, 2) @ scores)
        total = max(float(np.sum(own**2)), 1e-300)
        return max(total - float(np.sum(own[1:] * own[:-1])) ** 2 / total, 1e-300)

    def _costs(self, scores: Floats, regime: slice) -> Callable[[Ints, int], Floats]:
        sums, moments = _sums(scores[regime]), _sums(self._tested[regime])
        return lambda starts, end: -_gains(sums[end] - sums[starts], moments[end] - moments[starts])

    def best_dates(self, scores: Floats, battery: Battery) -> list[Dates]:
        """Return the dates of one draw for 0 to `max_breaks` breaks."""
        return best_partitions(
            self._costs(scores, slice(None)), len(scores), battery.shortest, battery.max_breaks
        )

    def searched(self, scores: Floats, battery: Battery) -> Floats:
        """Return (draws, tests): sup for each count and their largest, or with dates only the largest."""
        largest, further = [], max(battery.max_breaks - len(self.dates), 1)
        for regime in roomy(self.dates, len(scores), battery.shortest):
            length = regime.stop - regime.start
            most = min(further, most_breaks(length, battery.shortest))
            best = programme(self._costs(scores, regime), length, battery.shortest, most)
            sups = -best[1:, length].T / np.arange(1, most + 1)
            largest.append(sups.max(axis=1))
        return np.max(largest, axis=0)[:, None] if self.dates else np.column_stack([sups, *largest])

    def at(self, scores: Floats, known: Dates) -> Floats:
        """Return (draws, 1): the statistic for breaks at these dates."""
        inside = indicators(known, len(scores)).astype(float)
        sums, moments = (np.tensordot(inside, values, (0, 0)) for values in (scores, self._tested))
        return np.asarray(_gains(sums, moments).sum(axis=0)[:, None])

    def rises(self, scores: Floats, number: int, shift: Floats) -> tuple[int, Floats]:
        """Move one date, at which the slopes change by `shift`, to every place between its neighbours.

        Return the first place, and from there how far the SSR is above its least, (places, draws).
        """
        start, date, end = (0, *self.dates, len(scores))[number : number + 3]
        moments, later = self._tested[start:end], np.arange(start, end) >= date
        signal = (moments @ shift * later[:, None])[..., None]
        sums, totals = _sums(scores[start:end] + signal)[1:], _sums(moments)[1:]
        gains = _gains(sums[:-1], totals[:-1]) + _gains(sums[-1] - sums[:-1], totals[-1] - totals[:-1])
        return start + 1, gains.max(axis=0) - gains

    def along(self, scores: Floats, shift: Floats, near: slice) -> Floats:
        """Return, for each draw, the variance of the scores along a shift over that of independent errors."""
        signal = max(float(shift @ self._tested[near].sum(axis=0) @ shift), 1e-300)
        return np.asarray(np.sum((shift @ scores[near]) ** 2, axis=0) / signal)
