"""A panel analysis as it is set, and the results of all its steps together."""

from functools import cached_property

from breakstudy.core.arrays import Floats
from breakstudy.core.frozen import frozen
from breakstudy.core.results import Notice, TestRow
from breakstudy.methods.panel.model import Battery, Covariance, Design, Estimates, Search, Span, Walds
from breakstudy.methods.regression.limits.result import NullLimits
from breakstudy.methods.shared.regimes import Dates


@frozen
class Labels:
    equation: str
    units: tuple[str, ...]
    periods: tuple[str, ...]
    breaking: tuple[str, ...]
    fixed: tuple[str, ...]
    averages: tuple[str, ...]
    fixed_averages: tuple[str, ...]
    own_lags: tuple[str, ...]
    """The terms that are built from the past of the dependent variable."""
    nonlinear_lags: tuple[str, ...]
    """Those of them whose bias the score tests cannot remove."""


@frozen
class Subject:
    design: Design
    labels: Labels
    battery: Battery
    covariance: Covariance
    effects: str
    given: int | Dates | None
    """The study's count or dates, if it does not leave them to the tests."""
    known: Dates
    level: float
    notices: tuple[Notice, ...]


@frozen
class Verdict:
    tests: tuple[TestRow, ...]
    path: tuple[TestRow, ...]
    """The tests that were read to choose the number of breaks."""
    at_known: TestRow | None
    dates: Dates
    sharpest: Dates
    """Where the slopes alone put the estimated dates. Empty without the bootstrap."""


@frozen
class Outcome:
    subject: Subject
    search: Search
    walds: Walds
    verdict: Verdict
    estimates: Estimates
    drawn_intervals: tuple[Span, ...]
    """Around the sharpest dates."""
    drawn_errors: bool
    """Whether the standard errors come from the bootstrap."""
    size: Floats | None
    """(samples, 2): on samples from the fitted null, sup-Wald for one break and the bootstrap's p-value."""
    limits: NullLimits

    @property
    def key_test(self) -> TestRow:
        """The test of no break: at the study's dates if they are what it fits."""
        given = isinstance(self.subject.given, tuple) and self.subject.given == self.subject.known
        return self.verdict.at_known if given and self.verdict.at_known else self.verdict.path[0]

    @property
    def by_bootstrap(self) -> bool:
        return self.key_test.method == "wild"

    def rejects(self, test: TestRow | None) -> bool:
        return test is not None and test.p_value <= self.subject.level

    def period(self, date: int) -> str:
        return self.subject.labels.periods[date - 1]

    def inside(self, date: int, span: Span | None) -> Span:
        """Return an interval that holds the date and stays within the sample."""
        last = self.subject.design.periods - 1
        lower, upper = span or (1, last)
        return max(min(lower, date), 1), min(max(upper, date), last)

    @cached_property
    def intervals(self) -> tuple[Span, ...]:
        """For the chosen dates, unless the study gives them."""
        dates = self.verdict.dates
        if isinstance(self.subject.given, tuple):
            return ()
        return tuple(map(self.inside, dates, self.drawn_intervals or self.walds.intervals[len(dates)]))

    def is_informative(self, span: Span) -> bool:
        return span[1] - span[0] < 0.8 * (self.subject.design.periods - 2)
