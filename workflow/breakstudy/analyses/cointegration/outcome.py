"""The results of a cointegration analysis's steps, together."""

from functools import cached_property

import numpy as np

from breakstudy.analyses.rows import inapplicable_test, simulated_test
from breakstudy.analyses.shared.integrated.evidence import Evidence
from breakstudy.analyses.shared.integrated.series import Series
from breakstudy.core.arrays import Floats
from breakstudy.core.frozen import frozen
from breakstudy.core.results import TestRow
from breakstudy.methods.cointegration.model import Relation, Search, Setting, Stability
from breakstudy.methods.shared.integrated.resampling import Bootstrap
from breakstudy.methods.shared.regimes import Dates

TEST_NAMES = {f"gregory_hansen_{name.lower()}": f"Gregory-Hansen {name}" for name in ("ADF", "Zt", "Za")}
TITLES = TEST_NAMES | {"adf_at_jump": "ADF at the jump", "sup_wald": "sup-Wald for a break"}


@frozen
class Outcome:
    series: Series
    setting: Setting
    leads: int
    level: float
    search: Search
    stationary: tuple[int, ...]
    """The places of the series that look stationary alone."""
    simulated: Floats
    bootstrap: Bootstrap
    stability: Stability
    repeated: Floats | None

    @property
    def name(self) -> str:
        return self.series.names[0]

    @property
    def terms(self) -> tuple[str, ...]:
        return ("Intercept", *["trend"] * self.setting.trending, *self.series.names[1:])

    def period(self, date: int) -> str:
        return self.series.periods[date - 1]

    @cached_property
    def smallest(self) -> list[int]:
        """The date of each of Gregory and Hansen's statistics."""
        return [self.setting.span[0] + int(np.nanargmin(path)) for path in self.search.paths]

    @property
    def jump(self) -> str:
        return self.period(self.setting.span[0] + self.search.best)

    @cached_property
    def evidence(self) -> Evidence:
        where = [f"Smallest after {self.period(at)}." for at in self.smallest]
        where += [f"The relation jumps after {self.jump}."] * self.search.jumps
        return Evidence(
            self.series,
            tuple((name, 0, 1) for name in TITLES)[: len(where)],
            tuple(self.search.statistics.tolist()),
            tuple(f"The null is no cointegration. {own}" for own in where),
            self.search.deciding,
            self.level,
            self.simulated,
            self.bootstrap,
            self.repeated,
        )

    @cached_property
    def break_test(self) -> TestRow:
        key, found = ("sup_wald", 0, 1), self.stability
        if not self.evidence.rejects:
            return inapplicable_test(
                self.name, key, "wild_sieve", "The test for a break needs cointegration."
            )
        note = f"The null is a stable relation. Samples follow a VAR({found.order})."
        return simulated_test(self.name, key, found.statistic, "wild_sieve", found.draws, note)

    @property
    def dates(self) -> Dates:
        """The relation's break, if it is found to have one."""
        return (self.stability.date,) * self.evidence.rejected_by(self.break_test)

    @property
    def relation(self) -> Relation:
        return self.stability.broken if self.dates else self.stability.stable
