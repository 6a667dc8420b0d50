"""Likelihood ratios between fits with autoregressive errors, each with a filter of its own.

The filter is estimated under the alternative too, so a break cannot hide as persistence, and the statistic
keeps growing with the break. `data` is (n, regressors + 1, T), as `second_stage` gives.
"""

import numpy as np

from breakstudy.core.arrays import Floats, Ints
from breakstudy.methods.regression.sieve.kernels import (
    filtered_ssr_kernel,
    halving_kernel,
    standardise_kernel,
    work_space,
)
from breakstudy.methods.regression.statistics import date_all
from breakstudy.methods.shared.dating_kernels import condition

# Beyond this many rows, dates are added one at a time: the global search's time grows with their square.
_GLOBAL_SEARCH = 500
# UDmax divides a ratio by its breaks plus this. Without it, a change that is reversed is found less often
# than an equally clear single one; with more, a single break in persistent errors is.
_FURTHER_BREAKS = 0.2


class Fits:
    """Samples with orthonormal regressors and y as its residual on them, so no unit or origin matters."""

    def __init__(self, data: Floats, breaking: int, order: int) -> None:
        self.data, self.breaking, self.order = (
            np.array(data, order="C"),
            breaking,
            min(order, data.shape[2] // 4),
        )
        standardise_kernel(self.data)
        self.null, self.filtered = self.ssr(np.empty((len(data), 1, 0), np.int64))

    def ssr(self, dates: Ints) -> tuple[Floats, Floats]:
        """Return the SSR at each set of dates, and the samples as filtered for the last."""
        edges = np.zeros((*dates.shape[:2], dates.shape[2] + 2), np.int64)
        edges[..., 1:-1], edges[..., -1] = dates, self.data.shape[2]
        filtered, out = np.empty_like(self.data), np.empty(dates.shape[:2])
        work = work_space(self.data, self.breaking * dates.shape[2], self.order)
        filtered_ssr_kernel(self.data, self.breaking, self.order, edges, work, filtered, out)
        return out, filtered

    @np.errstate(all="ignore")
    def ratios(self, dates: Ints) -> Floats:
        """Return the ratio, (n, sets), for breaks at each set of `dates`, (n, sets, k)."""
        ssr, (_, columns, rows) = self.ssr(dates)[0], self.data.shape
        freedom = rows - 2 * self.order - dates.shape[2] * self.breaking - (columns - 1)
        return np.where(self.null > ssr, max(freedom, 1) * np.log(self.null / ssr), 0.0)

    def sup(self, most: int, shortest: int) -> Floats:
        """Return the ratios for 1 to `most` breaks, (n, most), each over its number of breaks.

        Each is the larger at two sets of least-squares dates: the series' own, which a large break needs,
        and those of the series as the null filters them, which are sharper under persistent errors. The
        search holds the fixed terms at their null estimates.
        """
        dates = np.stack([self._dates(own, most, shortest) for own in (self.data, self.filtered)], axis=1)
        return np.column_stack([self.ratios(dates[:, :, k, :k]).max(axis=1) / k for k in range(1, most + 1)])

    def _dates(self, data: Floats, most: int, shortest: int) -> Ints:
        data = data.take([*range(self.breaking), -1], axis=1)
        if data.shape[2] > _GLOBAL_SEARCH:
            return np.array(
                [halving_kernel(*own, most, shortest) for own in zip(*condition(data), strict=True)]
            )
        return date_all(data, self.breaking, most, shortest)[1]


def double_maximum(sups: Floats) -> Floats:
    """Return UDmax from the statistics for 1, 2, ... breaks, which are the last axis."""
    breaks = np.arange(1, sups.shape[-1] + 1)
    return np.asarray((sups * breaks * (1 + _FURTHER_BREAKS) / (breaks + _FURTHER_BREAKS)).max(axis=-1))
