"""All the results of one regression analysis, as its headline, tables, figures and cautions read them."""

from dataclasses import dataclass
from functools import cached_property

from breakstudy.analyses.regression.diagnostics.subject import Diagnostics
from breakstudy.analyses.wording import joined
from breakstudy.core.results import Notice, SizeRow, TestRow
from breakstudy.methods.regression.model import COMMON_VARIANCE, Battery, Bootstrap, Equation, Selection
from breakstudy.methods.regression.results import Estimates, FirstStage, Interval, Rejections, Statistics
from breakstudy.methods.regression.sparsity import sparse_series
from breakstudy.methods.shared.regimes import Dates, regimes

METHODS = {
    "asymptotic": "asymptotic",
    "wild_recursive": "wild recursive bootstrap",
    "wild_fixed": "wild fixed bootstrap",
}
RULES = {"sequential": "sequential tests", "bic": "BIC", "lwz": "LWZ", "subsamples": "sub-sample tests"}

# With fewer rows for each coefficient in the shortest regime, asymptotic Wald tests over-reject noticeably.
_ROWS_FOR_ROBUST, _ROWS_FOR_CLASSICAL = 20, 6


@dataclass(frozen=True)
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


@dataclass(frozen=True)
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


@dataclass(frozen=True)
class SubsampleFit:
    first_period: str
    last_period: str
    trim: float
    n_breaks: int
    dates: str
    ssr: float
    bic: float
    selected: bool


@dataclass(frozen=True)
class Subsamples:
    """Hall, Han and Boldea's procedure for an unstable reduced form."""

    tests: tuple[TestRow, ...]
    """The tests that it read: sequential ones within each regime, then a fixed-date Wald at each break."""
    dates: Dates
    details: tuple[tuple[str, TestRow], ...]
    """Every test within each regime, with the regime's periods."""
    fits: tuple[SubsampleFit, ...]


@dataclass(frozen=True)
class Searched:
    """An equation that was dated and tested: the structural one or a reduced form."""

    name: str
    equation: Equation
    battery: Battery
    selection: Selection
    statistics: Statistics
    verdict: Verdict
    estimates: Estimates

    @property
    def dates(self) -> Dates:
        return self.verdict.dates

    @property
    def estimated(self) -> bool:
        """Whether the chosen dates are the least-squares dates, estimated as such."""
        return self.verdict.rule != "dates" and self.dates in self.statistics.dating.dates

    @property
    def intervals(self) -> tuple[Interval, ...]:
        return self.estimates.intervals[len(self.dates)] if self.estimated else ()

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
        """Whether its regimes can be so short that asymptotic Wald tests over-reject."""
        covariance = self.battery.covariance
        each = _ROWS_FOR_CLASSICAL if covariance.kind == "classical" else _ROWS_FOR_ROBUST
        return covariance != COMMON_VARIANCE and self.shortest_tested < each * len(self.equation.breaking)

    def rejects(self, test: TestRow) -> bool:
        return test.p_value <= self.selection.level

    def test(self, test: str, method: str) -> TestRow | None:
        """Return the first row of a test by one method."""
        return next((row for row in self.verdict.tests if (row.test, row.method) == (test, method)), None)


@dataclass(frozen=True)
class Outcome:
    labels: Labels
    bootstraps: tuple[Bootstrap, ...]
    structural: Searched
    reduced_forms: tuple[Searched, ...]
    first_stage_estimates: tuple[Estimates, ...]
    diagnostics: Diagnostics
    known: Dates
    """The dates at which `known_dates` tests."""
    first_stage: FirstStage | None = None
    subsamples: Subsamples | None = None
    known_dates: tuple[TestRow, ...] = ()
    date_intervals: tuple[Interval, ...] = ()
    rejections: tuple[Rejections, ...] = ()
    notices: tuple[Notice, ...] = ()
    """What was found while planning."""

    @property
    def size_check(self) -> tuple[SizeRow, ...]:
        name, level = self.structural.name, self.structural.selection.level
        return tuple(
            SizeRow(name, *r.key, r.method, level, r.rate, r.std_error, r.samples) for r in self.rejections
        )

    @property
    def terms(self) -> list[str]:
        return self.names(self.structural.equation.regressors)

    @property
    def recursive(self) -> bool:
        return any(bootstrap.scheme == "wild_recursive" for bootstrap in self.bootstraps)

    @property
    def known_date_test(self) -> TestRow | None:
        """The joint test at the given dates, by the method listed last."""
        selection = self.structural.selection
        valid = selection.methods[-1] != "asymptotic" or not self.structural.equation.first_stage
        wanted = ("chow" if selection.statistic == "f" and valid else "date_wald", selection.methods[-1])
        return next((row for row in self.known_dates if (row.test, row.method) == wanted), None)

    @property
    def key_test(self) -> TestRow | None:
        """The test of no break: at the dates if they are given, and over sub-samples the strongest."""
        verdict, known = self.structural.verdict, self.known_date_test
        if verdict.rule == "dates" and known is not None and self.known == verdict.dates:
            return known
        usable = [row for row in verdict.decisive if row.p_value >= 0]
        if "sequential" not in verdict.counts:
            return min(usable, key=lambda row: row.p_value, default=None)
        return usable[0] if usable else None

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
    kind, _, statistic = test.test.removeprefix("subsample_").partition("_")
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
