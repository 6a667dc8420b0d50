"""A panel regression as arrays, and what its steps return."""

from dataclasses import replace
from typing import Literal

import numpy as np

from breakstudy.core.arrays import Flags, Floats
from breakstudy.core.frozen import frozen
from breakstudy.methods.shared.dating_result import Dating
from breakstudy.methods.shared.regimes import Dates

Span = tuple[int, int]
"""The earliest and latest date of an interval."""


@frozen
class Design:
    """y(i,t) = x(i,t)'b(j) + w(i,t)'c + f(t)'a(i,j) + g(t)'d(i) + error, in regime j.

    Unit effects are a column of ones in f or g, and cross-section means are further columns. Every array
    is zero where a unit is not observed.
    """

    y: Floats
    """(units, periods)"""
    breaking: Floats
    """(units, periods, q): x."""
    fixed: Floats
    """(units, periods, p): w."""
    observed: Flags
    """(units, periods)"""
    own_breaking: Floats
    """(periods, columns): f."""
    own_fixed: Floats
    """(periods, columns): g."""
    level: bool = False
    """Whether x is only an intercept beside unit effects, which are then taken to average zero."""
    feedback: Floats | None = None
    """(periods, q + p): each term's weight on y at lags 0, 1, ..., if any term has one."""

    @property
    def units(self) -> int:
        return int(self.y.shape[0])

    @property
    def periods(self) -> int:
        return int(self.y.shape[1])

    @property
    def slopes(self) -> int:
        return int(self.breaking.shape[2])

    @property
    def own(self) -> Floats:
        return np.hstack([self.own_fixed, self.own_breaking])

    def by_regime(self) -> "Design":
        """Return the model in which all of a unit's own coefficients break."""
        return replace(self, own_breaking=self.own, own_fixed=self.own_fixed[:, :0])

    def steady(self) -> "Design":
        """Return the model in which none of them does."""
        return replace(self, own_breaking=self.own_breaking[:, :0], own_fixed=self.own)


@frozen
class Covariance:
    kind: Literal["cluster", "white", "hac", "classical"] = "cluster"
    bandwidth: float = 1.0
    """Of the Bartlett kernel, in periods."""


@frozen
class Battery:
    """The dates that are searched."""

    trim: float
    shortest: int
    max_breaks: int
    regime_trim: bool = False
    """Whether the test of one more break trims a share of the regime that it splits."""


@frozen
class Search:
    dating: Dating
    added: tuple[Dates, ...]
    """For 1, 2, ... breaks, the least-squares date inside each regime that has room for one."""
    path: Floats
    """The SSR with one break, from the first date allowed to the last."""


@frozen
class Walds:
    """Wald statistics at the least-squares dates; NaN where one cannot be computed."""

    sup: Floats
    """For 1, 2, ... breaks, each divided by their number."""
    one_more: Floats
    """For a null of 1, 2, ... breaks."""
    known: float
    intervals: tuple[tuple[Span | None, ...], ...]
    """Bai's, for each date of 0, 1, ... breaks."""


@frozen
class Drawn:
    """A score test of `null` breaks against `alternative`, and its draws."""

    test: str
    null: int
    alternative: int
    statistic: float
    draws: Floats


@frozen
class Bootstrap:
    tests: tuple[Drawn, ...]
    count: int
    """The number of breaks at which the sequence of tests stops."""
    sharpest: tuple[Dates, ...]
    """For each count, the dates that fit best when no unit's own coefficients break."""


@frozen
class Estimates:
    coefficients: Floats
    """Each regime's slopes in turn, then the fixed ones. NaN where one is not identified."""
    variance: Floats
    """Of the coefficients."""
    spare: int
    """The degrees of freedom that are left."""
    residuals: Floats
    """(units, periods)"""
    dependence: float
    """Pesaran's CD statistic of the residuals."""
    unit_dates: Floats
    """(units, breaks): each unit's own least-squares dates, or NaN if it has too few rows."""
