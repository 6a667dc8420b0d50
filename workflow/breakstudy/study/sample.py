"""The estimation rows of one analysis."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal

import numpy as np

from breakstudy.core.arrays import Floats
from breakstudy.core.errors import InputError, listing
from breakstudy.core.results import Notice
from breakstudy.study.expressions import Node
from breakstudy.study.variables import Variables


@dataclass(frozen=True)
class Sample:
    """Consecutive rows on which every expression of an analysis has a value."""

    variables: Variables
    rows: slice
    notices: tuple[Notice, ...] = ()
    """What was dropped, interpolated or cut from the ends."""

    @property
    def periods(self) -> tuple[str, ...]:
        return self.variables.panel.periods[self.rows]

    def values(self, node: Node) -> Floats:
        return self.variables.evaluate(node)[self.rows].copy()

    def matrix(self, nodes: Sequence[Node]) -> Floats:
        """Return a (rows, len(nodes)) array."""
        return np.column_stack([np.empty((len(self.periods), 0)), *(self.values(node) for node in nodes)])

    def observation(self, period: object, key: str) -> int:
        """Return the number of rows up to and including a break date that the option `key` gives."""
        label, periods = self.variables.panel.label(period), self.periods
        if label not in periods[:-1]:
            raise InputError(
                f"{key}: {label} cannot be the last period of an earlier regime: the sample runs from "
                f"{periods[0]} to {periods[-1]}. Give a date inside it."
            )
        return periods.index(label) + 1


@dataclass(frozen=True)
class Data:
    """What an analysis is planned on: the variables, and the study's choice of rows."""

    variables: Variables
    span: tuple[object, object] | None = None
    missing: Literal["refuse", "drop", "interpolate"] = "refuse"

    def sample(self, nodes: Sequence[Node]) -> Sample:
        """Return the rows for these expressions, or refuse if one is missing inside them."""
        self.variables.columns_read(nodes)
        panel = self.variables.panel
        first, last = (0, len(panel.periods) - 1) if self.span is None else map(panel.position, self.span)
        complete = np.all([~np.isnan(self.variables.evaluate(node)) for node in nodes], axis=0)
        rows = first + np.flatnonzero(complete[first : last + 1])
        if not len(rows):
            raise InputError("No row has a value for every term.")
        gaps = [panel.periods[t] for t in range(rows[0], rows[-1]) if not complete[t]]
        if gaps:
            raise InputError(f"The sample has a gap at {listing(gaps)}.")
        return Sample(self.variables, slice(int(rows[0]), int(rows[-1]) + 1))
