"""An equation as arrays, and the settings of its tests. Planning imports this, so it needs only NumPy."""

from dataclasses import replace
from typing import Any, Final, Literal

import numpy as np
from numpy.typing import NDArray

from breakstudy.core.arrays import Floats
from breakstudy.core.frozen import frozen
from breakstudy.methods.shared.regimes import Dates, shortest_regime

SIEVE: Final = "wild_sieve"
Scheme = Literal["wild_recursive", "wild_fixed", "wild_sieve"]
Weights = Literal["rademacher", "mammen", "normal"]

# The longest samples on which the costlier searches run unasked: their time grows with the square of
# the rows for pairs of dates, and with the cube for a HAC variance at every date.
_ROWS_FOR_PAIRS = 1000
_ROWS_FOR_HAC_PATH = 1000
_ROWS_FOR_HAC_PATH_IN_DRAWS = 300


@frozen
class Link:
    """In a recursive draw, `target` moves by `weight` times the move in `source`, `lag` periods ago."""

    target: int
    source: int
    lag: int
    weight: float
    factor: Floats | None = None
    """(T,): the exogenous side of an interaction, which multiplies the weight."""


@frozen
class Equation:
    """One regression, by OLS or 2SLS. Every index is a row of `series`."""

    series: Floats
    """(series, T): first the instruments, which include the exogenous regressors; then the series that a
    bootstrap generates, with the dependent variable last."""
    instruments: int
    breaking: tuple[int, ...]
    fixed: tuple[int, ...] = ()
    links: tuple[Link, ...] = ()
    clock: tuple[int, ...] = ()
    """Each row's period, counted from the first. Empty unless rows were dropped inside the sample."""
    first_stage: Dates = ()
    """The breaks of the reduced form."""

    @classmethod
    def from_arrays(
        cls, y: Floats, exogenous: Floats, endogenous: Floats | None = None, excluded: Floats | None = None
    ) -> "Equation":
        """Return the equation in which every coefficient breaks. Each matrix has one row a period."""
        parts = [part for part in (exogenous, excluded, endogenous, y) if part is not None]
        series = np.ascontiguousarray(np.column_stack(parts).T, dtype=np.float64)
        instruments = len(series) - 1 - (0 if endogenous is None else endogenous.shape[1])
        return cls(series, instruments, (*range(exogenous.shape[1]), *range(instruments, len(series) - 1)))

    @property
    def rows(self) -> int:
        return int(self.series.shape[1])

    @property
    def regressors(self) -> tuple[int, ...]:
        return (*self.breaking, *self.fixed)

    @property
    def endogenous(self) -> tuple[int, ...]:
        return tuple(index for index in self.regressors if index >= self.instruments)

    def coefficients(self, breaks: int) -> int:
        return (breaks + 1) * len(self.breaking) + len(self.fixed)

    def within(self, rows: slice) -> "Equation":
        """Return the equation on one regime of its reduced form, for asymptotic tests."""
        return Equation(np.array(self.series[:, rows]), self.instruments, self.breaking, self.fixed)

    def with_fixed(self, terms: NDArray[Any]) -> "Equation":
        """Return the equation with further exogenous terms, (count, T), whose coefficients do not break."""
        at, count = self.instruments, len(terms)

        def moved(index: int) -> int:
            return index + count * (index >= at)

        return replace(
            self,
            series=np.vstack([self.series[:at], terms, self.series[at:]]),
            instruments=at + count,
            breaking=tuple(map(moved, self.breaking)),
            fixed=(*map(moved, self.fixed), *range(at, at + count)),
            links=tuple(
                replace(own, target=moved(own.target), source=moved(own.source)) for own in self.links
            ),
        )

    def reduced_form(self, index: int) -> "Equation":
        """Return the regression of one endogenous series on all the instruments.

        The other generated series stay only if an instrument holds their lags.
        """
        lagged = {link.source for link in self.links} - {index}
        order = [*range(self.instruments), *sorted(lagged), index]
        links = tuple(replace(link, source=order.index(link.source)) for link in self.links)
        breaking = tuple(range(self.instruments))
        return Equation(self.series[order], self.instruments, breaking, (), links, self.clock)


@frozen
class Covariance:
    """The variance in Wald statistics and standard errors."""

    kind: Literal["classical", "white", "hac"] = "white"
    by_regime: bool = True
    """False pools the error variance, or the long-run variance, over the regimes."""
    kernel: str = "qs"
    bandwidth: float | None = None
    prewhiten: bool = False


COMMON_VARIANCE = Covariance("classical", by_regime=False)


@frozen
class Battery:
    """Which statistics to compute, in the sample and in every draw alike."""

    trim: float = 0.15
    max_breaks: int = 5
    covariance: Covariance = Covariance()
    regime_trim: bool = False
    """In l + 1 against l, trim a share of the regime and not of the sample."""
    wald_dates: Literal["auto", "search", "least_squares"] = "auto"
    wald_breaks: int | None = None
    """The most breaks for which to compute a sup-Wald, if fewer than `max_breaks`."""

    def shortest(self, equation: Equation) -> int:
        return shortest_regime(self.trim, equation.rows)

    def shortest_within(self, equation: Equation, regime: slice) -> int:
        """Return the fewest rows on each side of a further break in a regime."""
        if not self.regime_trim:
            return self.shortest(equation)
        share = shortest_regime(self.trim, regime.stop - regime.start)
        return max(share, self.fewest_rows(equation), len(equation.breaking) + 1)

    def fewest_rows(self, equation: Equation) -> int:
        """Return the rows that a regime needs for its coefficients and its variance."""
        if self.covariance.kind == "hac" and self.covariance.by_regime:
            return len(equation.regressors) + (3 if self.covariance.prewhiten else 1)
        return len(equation.breaking)

    def searched(self, equation: Equation) -> int:
        """Return the most breaks for which the Wald is maximised. Beyond, it is at least-squares dates."""
        hac = self.covariance.kind == "hac"
        if self.covariance == COMMON_VARIANCE:
            return self.max_breaks
        if self.wald_dates == "least_squares" or (hac and self.wald_dates == "auto"):
            return 0
        affordable = self.wald_dates == "search" or equation.rows <= _ROWS_FOR_PAIRS
        return 2 if affordable and not hac and not equation.fixed else 1

    def traces_path(self, equation: Equation, *, in_draws: bool = False) -> bool:
        """Say whether the one-break Wald is computed at every date, as the mean and exp tests need."""
        most = _ROWS_FOR_HAC_PATH_IN_DRAWS if in_draws else _ROWS_FOR_HAC_PATH
        return self.covariance.kind != "hac" or equation.rows <= most or self.wald_dates == "search"


@frozen
class Bootstrap:
    scheme: Scheme = "wild_recursive"
    weights: Weights = "rademacher"
    replications: int = 999


@frozen
class Selection:
    """How the number of breaks is chosen."""

    methods: tuple[str, ...] = ("asymptotic",)
    """The sources of p-values. The last drives the sequential tests."""
    level: float = 0.05
    rule: Literal["sequential", "bic", "lwz"] = "sequential"
    start: Literal["sup", "udmax"] | None = None
    """None is UDmax for the sieve, and sup for the other methods."""
    statistic: Literal["wald", "f"] = "wald"
    given: int | Dates | None = None
    """A count or dates that override the rule."""
    automatic: bool = False
    """The statistic was left to us."""

    @property
    def by_sieve(self) -> bool:
        return self.methods[-1] == SIEVE
