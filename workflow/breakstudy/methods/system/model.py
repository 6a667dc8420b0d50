"""What is asked of a system, and what the steps return.

A system has one group, whose dates all that breaks shares (Qu and Perron 2007), or two: its coefficients and
its covariance (Perron, Yamamoto and Zhou 2020). One equation is a system too.
"""

from dataclasses import replace
from typing import Literal

import numpy as np

from breakstudy.core.arrays import Floats, Ints
from breakstudy.core.draws import p_value
from breakstudy.core.frozen import frozen
from breakstudy.methods.shared.aside import Aside
from breakstudy.methods.shared.feedback import Feedback
from breakstudy.methods.shared.gaussian.model import FIXED, Fit, Search, System
from breakstudy.methods.shared.regimes import Dates

Kind = Literal["coefficients", "covariance"]
KINDS: tuple[Kind, Kind] = ("coefficients", "covariance")

Counts = tuple[int, ...]
"""The number of breaks in each group."""
Pair = tuple[Dates, Dates]
"""The dates of each kind."""

SEPARATE_FACTORS = (4.0, 4 / 3)
"""With dates of their own, the covariance gets three quarters of the level: its test is the weaker."""


@frozen
class Question:
    system: System
    feedback: Feedback
    given: tuple[int | None, ...]
    """Each group's number of breaks; None leaves it to the tests."""
    most: int
    level: float
    replications: int
    dependent: bool = True
    """Whether the tests allow for serial correlation and volatility clustering."""
    search: Search = "auto"


def kinds_of(system: System) -> tuple[Kind, ...]:
    """Return what may break."""
    breaking = (system.group != FIXED).any(), system.covariance_group != FIXED
    return tuple(kind for kind, breaks in zip(KINDS, breaking, strict=True) if breaks)


def untied(system: System) -> System:
    """Return the system with a group for each kind."""
    group = np.where(system.group == FIXED, FIXED, 0)
    return replace(system, group=group, groups=KINDS, covariance_group=1, restrictions=())


def shares_regressors(system: System) -> bool:
    """Say whether all equations have the same regressors and all of them break, so that OLS is efficient."""
    own = [{column.tobytes() for column in system.x.T[members]} for members in system.membership.T]
    return bool((system.group != FIXED).all()) and all(columns == own[0] for columns in own)


def padded(dates: tuple[Dates, ...], rows: int) -> Ints:
    """Return (groups, breaks) dates, filled up with the sample's end."""
    most = max(map(len, dates))
    return np.array([[*own, *[rows] * (most - len(own))] for own in dates], dtype=np.int64)


def pair_of(system: System, fit: Fit) -> Pair:
    return system.dates_of(fit.dates, 0), system.dates_of(fit.dates, system.covariance_group)


@frozen
class Best:
    """The maximum of the likelihood with these numbers of breaks."""

    counts: Counts
    fit: Fit
    exact: bool
    """Whether the search is sure to have found it."""


@frozen
class Tested:
    """A test of one kind's dates in `null` against up to `most` breaks of that kind."""

    kind: Kind
    null: Pair
    most: int
    statistic: float
    draws: Floats
    factor: float = 1.0
    """It has this much less than the whole level, which it shares with the other kind's test."""

    @property
    def count(self) -> int:
        return len(self.null[KINDS.index(self.kind)])

    @property
    def p_value(self) -> float:
        return min(self.factor * p_value(self.statistic, self.draws), 1.0)


@frozen
class Counted:
    chosen: Best
    tests: tuple[Tested, ...]
    """Those that chose it."""
    attribution: tuple[Tested, ...]
    """Where both kinds share the dates, the test of each kind with the other breaking at them."""
    tried: tuple[Best, ...]


@frozen
class Ratio:
    """One of the papers' likelihood ratios."""

    test: str
    h0: int
    h1: int
    statistic: float


@frozen
class Ratios:
    ratios: tuple[Ratio, ...]
    tried: tuple[Best, ...]


@frozen
class Estimates:
    fit: Fit
    intervals: tuple[tuple[tuple[int, int], ...], ...]
    """By group, the bounds of each date."""


@frozen
class Screened:
    outliers: Aside
    without: Counted | None = None
    """The result with the outliers set aside, if there are any and it can be had."""
