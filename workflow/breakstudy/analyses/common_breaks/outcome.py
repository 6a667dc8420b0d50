"""The results of all steps together, and the verdicts that follow from them."""

from functools import cached_property

import numpy as np

from breakstudy.analyses.rows import inapplicable_test, simulated_test
from breakstudy.analyses.shared.equations.design import Labels
from breakstudy.analyses.wording import joined
from breakstudy.core.arrays import Floats
from breakstudy.core.frozen import frozen
from breakstudy.core.results import Notice, TestRow
from breakstudy.methods.common_breaks.model import Others, Tie
from breakstudy.methods.common_breaks.results import Dating, Description, SizeCheck
from breakstudy.methods.shared.aside import Aside
from breakstudy.methods.shared.gaussian.model import Method, SieveMethod, System, Variance
from breakstudy.methods.system.model import Tested

TEST = "common_break"


@frozen
class Choices:
    ties: tuple[Tie, ...]
    methods: tuple[Method | SieveMethod, ...]
    """The last one gives the verdicts."""
    counts: tuple[int, ...]
    """The numbers of breaks to choose from."""
    covariance: Variance
    """`sieve` where the study leaves both it and the methods to us."""
    others: Others
    level: float
    known_dates: tuple[int, ...]
    asked: tuple[Method, ...]
    """The methods that the study lists."""


@frozen
class Outcome:
    system: System
    labels: Labels
    choices: Choices
    dating: Dating
    description: Description
    draws: tuple[tuple[Floats, ...], ...]
    """By hypothesis, then by method."""
    likelihood_intervals: tuple[tuple[Tie, Floats], ...]
    """By default, for each hypothesis and the alternative."""
    aside: Aside
    checks: tuple[SizeCheck | None, ...]
    """Their rates, end to end, are in the order of the tests."""
    restrictions: tuple[str, ...]
    withheld: bool
    """Whether the default gives no verdict, because a regressor is endogenous."""
    notices: tuple[Notice, ...]
    premise: tuple[Tested, ...]
    """The tests of no break at all."""

    @property
    def name(self) -> str:
        """The `equation` of rows that concern the whole system."""
        return ", ".join(self.labels.dependents)

    @cached_property
    def tests(self) -> dict[Tie, tuple[TestRow, ...]]:
        methods = self.choices.methods
        return {
            tie: tuple(self._test(tie, method, own) for method, own in zip(methods, draws, strict=True))
            for tie, draws in zip(self.choices.ties, self.draws, strict=True)
        }

    def verdict(self, tie: Tie) -> TestRow:
        return self.tests[tie][-1]

    def rejects(self, tie: Tie) -> bool:
        return self.verdict(tie).p_value <= self.choices.level

    @cached_property
    def selected(self) -> Tie:
        """The hypothesis that ties most groups and implies no rejected one, or else the alternative."""
        ties = self.choices.ties if self.dating.breaks else ()
        kept = [tie for tie in ties if not any(set(part) <= set(tie) and self.rejects(part) for part in ties)]
        return max(kept, key=lambda tie: (len(tie), self.verdict(tie).p_value), default=())

    @cached_property
    def asymptotic_intervals(self) -> dict[Tie, Floats]:
        return dict(zip(self.description.ties, self.description.intervals, strict=True))

    @cached_property
    def intervals(self) -> dict[Tie, Floats]:
        """The (groups, breaks, 2) bounds that are reported."""
        return self.asymptotic_intervals | dict(self.likelihood_intervals)

    def equations_of(self, group: int) -> list[int]:
        if group == self.system.covariance_group:
            return list(range(len(self.system.equations)))
        return np.unique(self.system.equation[self.system.group == group]).tolist()

    def period(self, observation: int) -> str:
        return self.labels.periods[observation - 1]

    def dates_text(self, tie: Tie, group: int) -> str:
        return joined([self.period(date) for date in self.dating.under(tie).fit.dates[group]])

    def _test(self, tie: Tie, method: str, draws: Floats) -> TestRow:
        key = TEST, self.system.label(tie), self.system.label(())
        if not self.dating.breaks:
            note = "BIC chose no break, so there are no dates to compare. Give `breaks` a number to test."
            return inapplicable_test(self.name, key, method, note)
        notes = []
        if not (self.dating.under(tie).exhaustive and self.dating.under(()).exhaustive):
            notes.append("The dates come from an alternating search, which can miss the maximum.")
        if method == "limit_simulation" and len(tie) < len(self.system.groups):
            place = "far from" if self.choices.others == "apart" else "at the same dates as"
            notes.append(f"The limit takes the other groups to break {place} the tested ones.")
        if self.choices.covariance == "sieve" and method != self.system.sieve:
            notes.append("This p-value takes the errors as independent, with one variance in each regime.")
        if failed := np.count_nonzero(np.isnan(draws)):
            notes.append(f"{failed} draws had a singular covariance and count against rejection.")
        if self.labels.held and method not in ("limit_simulation", "wild_fixed"):
            notes.append("Some terms keep their observed values in the draws.")
        return simulated_test(self.name, key, self.dating.statistic(tie), method, draws, " ".join(notes))
