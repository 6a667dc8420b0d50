"""An equation under watch, and what watching it gives. Planning imports this, so it needs only NumPy."""

from dataclasses import replace
from typing import Literal

import numpy as np

from breakstudy.core.arrays import Flags, Floats, Ints
from breakstudy.core.frozen import frozen

Detector = Literal["cusum", "mosum", "estimates"]
Shape = Literal["linear", "sqrt"]
DETECTORS: tuple[Detector, ...] = ("cusum", "mosum", "estimates")
_LONGEST_DIFFERENCE = 53


@frozen
class Lagged:
    """How an instrument follows the past of a generated series. Both are columns of `Watched.series`."""

    target: int
    source: int
    weights: Floats
    """For the lags from 1 on."""
    carry: int
    """If not 0, the response of so many periods ago is added, as a level cumulates its differences."""
    factor: Floats
    """(T,): the exogenous side of an interaction, and otherwise one."""


def shortest_form(weights: Floats) -> tuple[Floats, int]:
    """Return the `weights` and `carry` of a `Lagged`, given the response at every lag that matters."""
    spans = range(1, min(_LONGEST_DIFFERENCE, len(weights) // 2) + 1)
    forms = [weights, *(weights - np.r_[np.zeros(span), weights[:-span]] for span in spans)]
    lengths = [int(np.flatnonzero(np.abs(own) > 1e-12 * np.abs(weights).max())[-1]) + 1 for own in forms]
    carry = int(np.argmin(lengths))
    return forms[carry][: lengths[carry]], carry


@frozen
class Watched:
    """One regression, by OLS or 2SLS, over its history and the rows since."""

    series: Floats
    """(T, columns): the instruments, which include the exogenous regressors; the endogenous ones; and y."""
    instruments: int
    regressors: tuple[int, ...]
    history: int
    """The rows of the history, which come first."""
    kept: Flags
    """(T,): false for a later row that is set aside."""
    time: Ints
    """(T,): periods since the first row. Lags count periods, and a dropped one keeps its observed values."""
    lags: tuple[Lagged, ...] = ()

    @property
    def rows(self) -> int:
        return len(self.series)

    def repeated(self, rows: int) -> "Watched":
        """Return the history, repeated until it fills so many rows."""
        again = np.arange(rows) % self.history
        lags = tuple(replace(own, factor=own.factor[again]) for own in self.lags)
        return replace(
            self, series=self.series[again], kept=self.kept[again], time=np.arange(rows), lags=lags
        )


@frozen
class Scheme:
    """What is settled before the first new row is seen."""

    detectors: tuple[Detector, ...]
    window: int
    """The rows in a moving sum or a moving estimate."""
    end: int
    """The last row of the horizon, counted from the history's first."""
    shape: Shape
    level: float

    @property
    def chosen(self) -> list[int]:
        return [DETECTORS.index(detector) for detector in self.detectors]


@frozen
class Watch:
    """Paths and boundaries, each (detectors, rows since the history)."""

    paths: Floats
    boundaries: Floats
    p_values: Floats
    """(detectors,): the chance, with no break, of a path as far out at some row of the whole horizon."""
    critical: Floats
    """(detectors, 3): the 10, 5 and 1% values of `reach`."""

    @property
    def reach(self) -> Floats:
        """The furthest that each path has gone, as a share of its boundary."""
        return np.asarray(np.abs(self.paths / self.boundaries).max(axis=1, initial=0.0))

    @property
    def alarms(self) -> dict[int, int]:
        """For each detector that has crossed, the first such row since the history. The earliest leads."""
        crossed = np.abs(self.paths) > self.boundaries
        found = sorted((int(own.argmax()), number) for number, own in enumerate(crossed) if own.any())
        return {number: row for row, number in found}
