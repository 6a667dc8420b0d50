"""All the results of one regression analysis, as its headline, tables, figures and cautions read them."""

from dataclasses import field
from functools import cached_property

import numpy as np

from breakstudy.analyses.regression.diagnostics.subject import DRIFT_TESTS, Diagnostics
from breakstudy.analyses.wording import counted, joined
from breakstudy.core.frozen import frozen
from breakstudy.core.results import Notice, SizeRow, TestRow
from breakstudy.methods.regression.model import (
    COMMON_VARIANCE,
    SIEVE,
    Battery,
    Bootstrap,
    Equation,
    Selection,
)
from breakstudy.methods.regression.results import (
    Estimates,
    FirstStage,
    Interval,
    Rejections,
    Screening,
    SieveTests,
    Statistics,
)
from breakstudy.methods.regression.sparsity import sparse_series, trending
from breakstudy.methods.shared.regimes import Dates, regimes

BONFERRONI = "asymptotic_bonferroni"
METHODS = {
    BONFERRONI: "Bonferroni-adjusted",
    SIEVE: "wild sieve bootstrap",
    "asymptotic": "asymptotic",
    "wild_recursive": "wild recursive bootstrap",
    "wild_fixed": "wild fixed bootstrap",
}
TESTED = ("sequential", "subsamples")
"""The rules by which tests choose the number of breaks."""
TO_THE_DEFAULT = "Leave out inference, statistic, covariance and wald_dates for tests that allow for this."
TO_UNIT_ROOTS = "`type: unit_root` tests for a unit root with breaks, and `type: cointegration` a relation."
RULES = {"sequential": "sequential tests", "bic": "BIC", "lwz": "LWZ", "subsamples": "sub-sample tests"}

# With fewer rows for each coefficient in the shortest regime, asymptotic Wald tests over-reject noticeably.
_ROWS_FOR_ROBUST, _ROWS_FOR_CLASSICAL = 20, 6


def too_short_for_limits(rows: int, equation: Equation, battery: Battery) -> bool:
    """Say whether asymptotic Wald tests over-reject when a regime can have so few rows."""
    each = _ROWS_FOR_CLASSICAL if battery.covariance.kind == "classical" else _ROWS_FOR_ROBUST
    return battery.covariance != COMMON_VARIANCE and rows < each * len(equation.breaking)


@frozen
class Labels:
    """The words for an equation."""

    series: tuple[str, ...]
    """A name for each row of `Equation.series`."""
    periods: tuple[str, ...]
    formula: str
    held: tuple[tuple[str, str], ...] = ()
    """Each term that a recursive draw cannot rebuild, and why."""
    remarks: tuple[str, ...] = ()
    """What else a reader should know about how draws are generated."""


@frozen
class Verdict:
    """One equation's tests and the breaks chosen."""

    tests: tuple[TestRow, ...]
    dates: Dates
    rule: str
    """sequential, bic, lwz, count, dates or subsamples."""
    decisive: tuple[TestRow, ...]
    """The tests that the sequential procedure read, in order, whether or not it chose the count."""
    counts: dict[str, int]
    """The number of breaks by each rule that applies."""


@frozen
class SubsampleFit:
    first_period: str
    last_period: str
    trim: float
    n_breaks: int
    dates: str
    ssr: float
    bic: float
    selected: bool


@frozen
class Subsamples:
    """Hall, Han and Boldea's procedure for an unstable reduced form."""

    tests: tuple[TestRow, ...]
    decisive: tuple[TestRow, ...]
    """The tests that it read: sequential ones within each regime, then a fixed-date Wald at each break."""
    dates: Dates
    details: tuple[tuple[str, TestRow], ...]
    """Every test within each regime, with the regime's periods."""
    fits: tuple[SubsampleFit, ...]
    too_short: bool
    """It read Wald tests on regimes so short that they over-reject."""


@frozen
class Searched:
    """An equation that was dated and tested: the structural one or a reduced form."""

    name: str
    equation: Equation
    battery: Battery
    selection: Selection
    statistics: Statistics
    verdict: Verdict
    estimates: Estimates
    sieve: SieveTests | None
    sieve_intervals: tuple[Interval, ...]
    joined: bool = False
    """Its trend is joined at the breaks."""

    @property
    def dates(self) -> Dates:
        return self.verdict.dates

    @property
    def estimated(self) -> bool:
        """Whether the chosen dates are the least-squares dates, estimated as such."""
        return self.verdict.rule != "dates" and self.dates in self.statistics.dating.dates

    @property
    def asymptotic_intervals(self) -> tuple[Interval, ...]:
        return self.estimates.intervals[len(self.dates)] if self.estimated else ()

    @property
    def intervals(self) -> tuple[Interval, ...]:
        """Those that the finding quotes."""
        return self.sieve_intervals or self.asymptotic_intervals

    @cached_property
    def sparse(self) -> tuple[int, ...]:
        """The series that make its Wald tests unreliable."""
        return sparse_series(self.equation, self.battery.shortest(self.equation), self.battery.covariance)

    @property
    def shortest_tested(self) -> int:
        """The fewest rows that any test puts in a regime."""
        nulls, equation = self.statistics.dating.dates[1:-1], self.equation
        within = (
            self.battery.shortest_within(equation, s) for own in nulls for s in regimes(own, equation.rows)
        )
        return min([self.battery.shortest(equation), *within])

    @property
    def too_short_for_limits(self) -> bool:
        return too_short_for_limits(self.shortest_tested, self.equation, self.battery)

    def rejects(self, test: TestRow) -> bool:
        return test.p_value <= self.selection.level

    def test(self, test: str, method: str) -> TestRow | None:
        """Return the first row of a test by one method."""
        return next((row for row in self.verdict.tests if (row.test, row.method) == (test, method)), None)


@frozen
class Outcome:
    labels: Labels
    bootstraps: tuple[Bootstrap, ...]
    structural: Searched
    reduced_forms: tuple[Searched, ...]
    first_stage_estimates: tuple[Estimates, ...]
    diagnostics: Diagnostics
    screening: Screening
    known: Dates
    """The dates at which `known_dates` tests."""
    first_stage: FirstStage | None = None
    subsamples: Subsamples | None = None
    known_dates: tuple[TestRow, ...] = ()
    date_intervals: tuple[Interval, ...] = ()
    rejections: tuple[tuple[Rejections, ...], ...] = ()
    notices: tuple[Notice, ...] = ()
    """What was found while planning."""
    further: Diagnostics = field(default_factory=Diagnostics)
    """The tests for a drift and of the last rows."""
    drift: bool = False
    """The study asks for the finding to read the drift tests."""
    last_rows: int | None = None

    def asked(self, test: str) -> TestRow | None:
        """Return the row that the finding reads of a further test that the study asks for, if it has one."""
        usable = (row for row in reversed(self.further.tests) if row.test == test and row.p_value >= 0)
        return next(usable, None) if self.drift or test not in DRIFT_TESTS else None

    def shows(self, test: str) -> bool:
        return (row := self.asked(test)) is not None and self.structural.rejects(row)

    @property
    def size_check(self) -> tuple[SizeRow, ...]:
        name, level = self.structural.name, self.structural.selection.level
        return tuple(
            SizeRow(name, *r.key, r.method, level, r.rate, r.std_error, r.samples)
            for check in self.rejections
            for r in check
        )

    @property
    def terms(self) -> list[str]:
        return self.names(self.structural.equation.regressors)

    @property
    def recursive(self) -> bool:
        return any(bootstrap.scheme != "wild_fixed" for bootstrap in self.bootstraps)

    @property
    def known_date_test(self) -> TestRow | None:
        """The joint test at the given dates, by the method listed last."""
        selection = self.structural.selection
        rows = {row.test: row for row in reversed(self.known_dates) if row.method == selection.methods[-1]}
        order = (
            ("date_sieve", "chow", "date_wald")
            if selection.statistic == "f"
            else ("date_sieve", "date_wald", "chow")
        )
        return next((rows[test] for test in order if test in rows and rows[test].p_value >= 0), None)

    @property
    def key_test(self) -> TestRow | None:
        """The test of no break: at the dates if they are given, and over sub-samples the strongest."""
        verdict, known = self.structural.verdict, self.known_date_test
        if verdict.rule == "dates" and known is not None and self.known == verdict.dates:
            return known
        usable = [row for row in verdict.decisive if row.p_value >= 0]
        if "sequential" not in verdict.counts:
            strongest = min(usable, key=lambda row: row.p_value, default=None)
            invalid = self.subsamples and self.subsamples.too_short and self.subsamples.dates
            return None if invalid else strongest
        return usable[0] if usable else None

    @property
    def finds_breaks(self) -> bool:
        return self.structural.verdict.rule in TESTED and bool(self.structural.dates)

    @property
    def interval_faults(self) -> list[str]:
        """What keeps the theory of the quoted date intervals from applying."""
        main = self.structural
        trending = self.trending(main.equation.breaking)
        reasons = {
            f"a trending regressor ({joined(trending)})": bool(trending),
            "a series that looks non-stationary": self.diagnostics.nonstationary,
            "a reduced form that breaks": bool(main.equation.first_stage),
            "a coefficient that a regime does not identify": np.isnan(main.estimates.coefficients).any(),
        }
        return [reason for reason, holds in reasons.items() if holds and not main.sieve_intervals]

    def trending(self, among: tuple[int, ...]) -> list[str]:
        return self.names(trending(self.structural.equation, among))

    def names(self, series: tuple[int, ...]) -> list[str]:
        return [self.labels.series[index] for index in series]

    def sparse_names(self, searched: Searched) -> list[str]:
        """Name an equation's sparse series. A reduced form numbers its own dependent variable."""
        instruments = searched.equation.instruments
        return [self.labels.series[i] if i < instruments else searched.name for i in searched.sparse]

    def period(self, date: int) -> str:
        """Return the last period of the regime that a date ends."""
        return self.labels.periods[date - 1]

    def when(self, dates: Dates) -> str:
        return joined([self.period(date) for date in dates])


def test_name(test: TestRow | SizeRow) -> str:
    """Name a test for use in a sentence."""
    kind, _, statistic = test.test.removeprefix("adjusted_").removeprefix("subsample_").partition("_")
    if statistic == "sieve":
        return f"test of {counted(int(test.h0))} against more" if kind == "seq" else "test"
    statistic = "F" if statistic == "f" else "Wald"
    names = {
        "chow": "Chow test",
        "date": "fixed-date Wald test",
        "seq": f"{statistic} test of {test.h0} against {test.h1} breaks",
        "udmax": f"UDmax {statistic} test",
        "wdmax": f"WDmax {statistic} test",
        "sup": f"sup-{statistic} test" + ("" if test.h1 == 1 else f" for {test.h1} breaks"),
    }
    return names.get(kind, f"{kind}-Wald test")
