"""The validated panel: every series on one ascending list of periods."""

from collections.abc import Mapping
from dataclasses import dataclass

from breakstudy.core.arrays import Floats
from breakstudy.core.errors import InputError


@dataclass(frozen=True)
class Panel:
    """Series by period. A period that the files skip is present, with NaN in every series."""

    frequency: str
    periods: tuple[str, ...]
    columns: Mapping[str, Floats]

    def label(self, period: object) -> str:
        """Return a period as the panel writes it."""
        return str(period)

    def position(self, period: object) -> int:
        """Return the row of a period, counted from 0."""
        label = self.label(period)
        if label not in self.periods:
            raise InputError(
                f"{label} is not in the data, which runs from {self.periods[0]} to {self.periods[-1]}."
            )
        return self.periods.index(label)
