"""The tests of one analysis as rows, and the verdict that they give."""

import math
from functools import cached_property, partial

import numpy as np

from breakstudy.analyses.rows import chi_squared_test, simulated_test, tabled_test
from breakstudy.core.arrays import Floats
from breakstudy.core.draws import critical_value
from breakstudy.core.errors import listing
from breakstudy.core.frozen import frozen
from breakstudy.core.results import Notice, TestRow
from breakstudy.methods.fixed_b.distribution import Distribution
from breakstudy.methods.fixed_b.model import B_GRID, Dates, Design
from breakstudy.methods.fixed_b.results import Bootstrap, Estimate, Fit, Fits, SizeCheck
from breakstudy.methods.shared.aside import Aside


@frozen
class Labels:
    equation: str
    periods: tuple[str, ...]
    breaking: tuple[str, ...]
    fixed: tuple[str, ...]
    restrictions: tuple[str, ...]
    held: tuple[str, ...]
    """Terms that are built from the dependent variable, and that the bootstrap cannot rebuild."""


@frozen
class Choices:
    """The settings that the findings describe."""

    kernel: str
    automatic: bool
    """Whether b came from the data."""
    dates: Dates
    key: int
    """The position of the statistic that gives the verdict."""
    level: float
    steps: int


@frozen
class Outcome:
    """A sample's statistics beside their limits. At a known date the traditional limit is chi-square."""

    design: Design
    labels: Labels
    choices: Choices
    estimate: Estimate
    limit: Distribution
    traditional: Distribution | None
    limits_by_b: Floats | None
    bootstrap: Bootstrap | None
    """It gives the verdict, unless the study gives b."""
    fits: Fits
    aside: Aside
    size: SizeCheck | None
    bootstrap_size: Floats | None
    """(samples, 3): the bootstrap's p-values on samples from the fitted null."""
    notices: tuple[Notice, ...]

    @property
    def rows(self) -> int:
        return len(self.design.y)

    @property
    def period(self) -> str:
        """The last period of the earlier regime."""
        return self.labels.periods[self.estimate.date - 1]

    @property
    def names(self) -> tuple[str, ...]:
        """The statistics' names in `tests.csv`."""
        return (
            ("date_wald",) if self.choices.dates.known else tuple(f"{s}_wald" for s in self.limit.statistics)
        )

    @property
    def titles(self) -> tuple[str, ...]:
        return ("Wald",) if self.choices.dates.known else tuple(f"{s}-Wald" for s in self.limit.statistics)

    @cached_property
    def fixed_b_tests(self) -> tuple[TestRow, ...]:
        return self._simulated(self.limit, "fixed_b")

    @cached_property
    def traditional_tests(self) -> tuple[TestRow, ...]:
        if self.traditional:
            return self._simulated(self.traditional, "asymptotic")
        count, wald = len(self.design.restrictions), float(self.estimate.statistics[0])
        return (chi_squared_test(self.labels.equation, ("date_wald", 0, 1), wald, count),)

    def _simulated(self, limit: Distribution, method: str) -> tuple[TestRow, ...]:
        def row(name: str, value: float) -> TestRow:
            p, critical = limit.p_value(name, value), partial(limit.critical_value, name)
            return tabled_test(
                self.labels.equation, (name, 0, 1), value, method, p, critical, len(limit.draws)
            )

        return tuple(map(row, self.names, self.estimate.statistics.tolist()))

    @cached_property
    def bootstrap_tests(self) -> tuple[TestRow, ...]:
        if self.bootstrap is None:
            return ()
        note = f"The errors follow an AR({self.bootstrap.order})."
        if self.labels.held:
            note += f" Draws keep the observed values of {listing(self.labels.held)}."
        return tuple(
            simulated_test(self.labels.equation, (name, 0, 1), float(value), "wild_sieve", draws, note)
            for name, value, draws in zip(
                self.names, self.estimate.statistics, self.bootstrap.draws.T, strict=False
            )
        )

    @property
    def deciding_tests(self) -> tuple[TestRow, ...]:
        return self.bootstrap_tests or self.fixed_b_tests

    @property
    def key_test(self) -> TestRow:
        return self.deciding_tests[self.choices.key]

    @property
    def powerless(self) -> bool:
        """Whether the variance is so often singular under the null that the test cannot reject."""
        if self.bootstrap:
            return math.isnan(critical_value(self.bootstrap.draws[:, self.choices.key], self.choices.level))
        return math.isnan(self.limit.critical_value(self.key_test.test, self.choices.level))

    @property
    def rejects(self) -> bool:
        return self.key_test.p_value <= self.choices.level

    @property
    def selects_break(self) -> bool:
        return self.rejects or self.choices.dates.known

    @property
    def shows_break(self) -> bool:
        """Whether to report two regimes: a stable subset leaves the other coefficients free to break."""
        tested, breaking = self.design.restrictions.shape
        return self.selects_break or tested < breaking

    @property
    def fit(self) -> Fit:
        return self.fits.broken if self.shows_break else self.fits.stable

    @cached_property
    def p_values_by_b(self) -> Floats:
        """(ratios, statistics) over `B_GRID`; NaN where the variance is singular."""
        if self.limits_by_b is None:
            return np.full((len(B_GRID), len(self.names)), math.nan)
        larger = (self.limits_by_b >= self.estimate.by_b).sum(axis=0)
        shares = np.where(np.isnan(self.estimate.by_b), math.nan, (1 + larger) / (1 + len(self.limits_by_b)))
        return shares[:, : len(self.names)]
