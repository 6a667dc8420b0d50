"""The results of a unit-root analysis's steps, together."""

from functools import cached_property

import numpy as np

from breakstudy.analyses.shared.integrated.evidence import Evidence
from breakstudy.analyses.shared.integrated.series import Series
from breakstudy.analyses.wording import joined
from breakstudy.core.arrays import Floats
from breakstudy.core.frozen import frozen
from breakstudy.methods.shared.integrated.resampling import Bootstrap
from breakstudy.methods.shared.least_squares import decompose
from breakstudy.methods.shared.regimes import Dates
from breakstudy.methods.unit_root.model import Search, Setting, trend_terms

TEST_NAMES = {"zivot_andrews": "Zivot-Andrews", "lee_strazicich": "Lee-Strazicich"}
TITLES = TEST_NAMES | {"lm_at_jump": "Lee-Strazicich at the jump"}


@frozen
class Outcome:
    series: Series
    setting: Setting
    level: float
    searches: tuple[Search, ...]
    simulated: Floats
    bootstrap: Bootstrap
    repeated: Floats | None

    @property
    def name(self) -> str:
        return self.series.names[0]

    @property
    def dates(self) -> Dates:
        """Those of the test that gives the verdict."""
        return self.searches[-1].dates

    def named(self, dates: Dates) -> str:
        return joined([self.series.periods[date - 1] for date in dates])

    @cached_property
    def evidence(self) -> Evidence:
        breaks = self.setting.breaks
        notes = tuple(
            f"The null is a unit root. Smallest after {self.named(own.dates)}, with {own.lags} "
            f"lag{'s' * (own.lags != 1)}."
            for own in self.searches
        )
        return Evidence(
            self.series,
            (("zivot_andrews", 0, 1), *((test, breaks, breaks) for test in list(TITLES)[1 : len(notes)])),
            tuple(own.statistic for own in self.searches),
            notes,
            len(notes) - 1,
            self.level,
            self.simulated,
            self.bootstrap,
            self.repeated,
        )

    @cached_property
    def lines(self) -> Floats:
        """(regimes, 2): the intercept and slope of the trend that least squares fits at `dates`."""
        terms, count = trend_terms(self.setting.rows, self.dates, slope=self.setting.bends), len(self.dates)
        estimates = decompose(terms).solve(self.series.levels[:, 0])
        bends = estimates[2 + count :] if self.setting.bends else np.zeros(count)
        shifts = np.column_stack([estimates[2 : 2 + count] - bends * self.dates, bends])
        return np.cumsum(np.vstack([estimates[:2], shifts]), axis=0)

    @property
    def fitted(self) -> Floats:
        rows = np.arange(self.setting.rows)
        by_row = self.lines[np.searchsorted(self.dates, rows, side="right")]
        return np.asarray(by_row[:, 0] + by_row[:, 1] * (rows + 1))
