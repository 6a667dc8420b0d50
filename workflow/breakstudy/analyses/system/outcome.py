"""The results of all steps together, for a system or a variance analysis."""

from collections.abc import Mapping

from breakstudy.analyses.system.design import Design
from breakstudy.core.arrays import Floats
from breakstudy.core.frozen import frozen
from breakstudy.methods.regression.limits.result import NullLimits
from breakstudy.methods.shared.gaussian.model import Fit, System
from breakstudy.methods.shared.regimes import Dates
from breakstudy.methods.system.model import KINDS, Counted, Estimates, Kind, Ratios, Screened, Tested


@frozen
class Core:
    """What both types compute alike."""

    counted: Counted
    estimates: Estimates
    screened: Screened
    sizes: tuple[tuple[float, int], ...]
    covariance: str | None


@frozen
class Outcome:
    design: Design
    core: Core
    ratios: Ratios
    limits: Mapping[str, NullLimits]
    """Under `all`, or by the first word of each ratio's name."""
    draws: Floats | None = None
    """(replications, ratios), in place of limits."""

    @property
    def system(self) -> System:
        return self.design.question.system

    @property
    def fit(self) -> Fit:
        return self.core.estimates.fit

    @property
    def tied(self) -> bool:
        """Whether this is a system, in which all that breaks shares its dates."""
        return len(self.system.groups) == 1

    @property
    def name(self) -> str:
        """The `equation` of rows that concern the whole system."""
        return ", ".join(self.design.labels.dependents)

    @property
    def dates(self) -> list[Dates]:
        """By group."""
        return [self.system.dates_of(self.fit.dates, group) for group in range(len(self.system.groups))]

    def word(self, kind: Kind) -> str:
        return "variance" if kind == "covariance" and len(self.system.equations) == 1 else kind

    def period(self, observation: int) -> str:
        return self.design.labels.periods[observation - 1]

    def rejects(self, test: Tested) -> bool:
        return test.p_value <= self.design.question.level

    def first_test(self, group: int) -> Tested | None:
        """Return the test of no break in a group. Of two, that with the smaller p-value."""
        own = (t for t in self.core.counted.tests if not t.count and (self.tied or t.kind == KINDS[group]))
        return min(own, key=lambda test: test.p_value, default=None)

    @property
    def key_test(self) -> Tested:
        """Of the counts left to the tests, the variance's, unless only the coefficients break."""
        groups = range(len(self.system.groups))[::-1]
        free = [group for group in groups if self.design.question.given[group] is None]
        asked = free or [group for group in groups if self.dates[group]]
        tests = list(filter(None, map(self.first_test, asked)))
        return next(filter(self.rejects, tests), tests[0])
