"""The validated panel: every series on one ascending list of periods."""

import bisect
import itertools
from collections.abc import Collection, Iterable, Mapping, Sequence
from dataclasses import field, replace
from functools import cached_property
from typing import Literal

import numpy as np

from breakstudy.core.arrays import Flags, Floats
from breakstudy.core.errors import InputError, listing
from breakstudy.core.frozen import frozen
from breakstudy.ingest.time import periods as calendar
from breakstudy.ingest.time.calendars import IRREGULAR
from breakstudy.ingest.time.dates import read_period

Edge = Literal["first", "last"]

MAX_LEVELS = 366

_EXAMPLES = {"none": "a row number", "annual": "1990", "semiannual": "1990H1", "quarterly": "1990Q1"}


@frozen
class Factor:
    """A column of text or categories."""

    levels: tuple[str, ...]
    codes: Floats
    """Each period's place in `levels`; NaN where it has none."""


@frozen
class Panel:
    """Series by period. A period that the files skip is present, with NaN in every series."""

    frequency: str
    """`irregular` stands for rows at uneven steps, which keep their dates as labels."""
    periods: tuple[str, ...]
    columns: Mapping[str, Floats]
    faults: Mapping[str, str] = field(default_factory=dict)
    """Columns that were left out, each with the reason to give if an expression names it."""
    counters: frozenset[str] = frozenset()
    """The columns that only count the rows or repeat their dates."""
    factors: Mapping[str, Factor] = field(default_factory=dict)
    units: tuple[str, ...] = ()
    """If there are any, a column is (units, periods), or (periods,) for a series that they all share."""

    @cached_property
    def _rows(self) -> dict[str, int]:
        return {period: row for row, period in enumerate(self.periods)}

    def flat(self) -> dict[str, list[str] | Floats]:
        """Return the columns of one table, with the periods, as text, in a first column `period`.

        Units go one after another, in a column `unit` before it. The series that they share have a blank one.
        """
        taken = ("unit", "period") if self.units else ("period",)
        columns = {name + "_" * (name in taken): values for name, values in self.columns.items()}
        if not self.units:
            return {"period": list(self.periods), **columns}
        shared = {name: values for name, values in columns.items() if values.ndim == 1}
        units = ("",) * bool(shared) + self.units * (len(shared) < len(columns))
        table: dict[str, list[str] | Floats] = {
            "unit": [unit for unit in units for _ in self.periods],
            "period": list(self.periods * len(units)),
        }
        for name, values in (shared | columns).items():
            blank = np.full(len(table["period"]) - values.size, np.nan)
            table[name] = np.append(values, blank) if name in shared else np.append(blank, values)
        return table

    def places(self, values: Floats) -> Sequence[str]:
        """Name each value of a column: by its period, after its unit if it has one."""
        return (
            [f"{unit} {at}" for unit in self.units for at in self.periods]
            if values.ndim > 1
            else self.periods
        )

    def of_units(self, numbers: Sequence[int]) -> "Panel":
        columns = {name: own[list(numbers)] if own.ndim > 1 else own for name, own in self.columns.items()}
        return replace(self, columns=columns, units=tuple(self.units[number] for number in numbers))

    def without_units(self) -> "Panel":
        """Return what an analysis of one series can read."""
        shared = {name: values for name, values in self.columns.items() if values.ndim == 1}
        faults = {
            name: f"'{name}' holds a series for each unit. Name one, such as `{name}_{self.units[0]}`."
            for name in self.columns.keys() - shared.keys()
        }
        return replace(self, columns=shared, faults={**self.faults, **faults}, units=())

    def dummies(self, names: Collection[str]) -> dict[str, Floats]:
        """Return the factors among `names` as numbers, to compare versions of the data by. Units are none."""
        return {
            f'{name} == "{level}"': np.where(np.isnan(factor.codes), np.nan, factor.codes == place)
            for name, factor in self.factors.items()
            if name in names
            and len(factor.levels) <= MAX_LEVELS
            and not set(factor.levels) <= set(self.units)
            for place, level in enumerate(factor.levels)
        }

    def label(self, period: object, edge: Edge | None = None) -> str:
        """Return a period, in any spelling, as the panel writes it.

        A longer period, such as a year in quarterly data, needs `edge` to pick its first or last part.
        """
        text = str(period).strip()
        if text in self._rows:
            return text
        if self.frequency == IRREGULAR:
            return self.periods[self._uneven_row(text, edge)]
        if self.frequency == "none":
            if text.isdecimal() and len(text) < 10:
                return str(int(text))
        elif found := read_period(text, self.frequency):
            return calendar.label(self.frequency, self._ordinal(found, edge))
        elif self.frequency == "annual" and text.isdecimal():
            return text
        example = _EXAMPLES.get(self.frequency, "1990-01" if self.frequency == "monthly" else "1990-01-02")
        kind = "undated" if self.frequency == "none" else self.frequency
        raise InputError(f"'{text[:60]}' is no period of {kind} data. Write one such as {example}.")

    @cached_property
    def _dates(self) -> list[calendar.Period]:
        return [read_period(text, None) or calendar.Period("annual", int(text)) for text in self.periods]

    def _uneven_row(self, text: str, edge: Edge | None) -> int:
        """Return the row that has this number, or the one whose date falls in this period."""
        number = (
            int(text) if text.isdecimal() and len(text) < 10 and 0 < int(text) <= len(self.periods) else 0
        )
        period = read_period(text, self._dates[0].frequency)
        if number and not (period and self.periods[0][:4] <= text <= self.periods[-1][:4]):
            return number - 1
        if number or period is None:
            cause = "could be a year or a row's number" if number else "is no date, and no row's number"
            raise InputError(f"'{text[:60]}' {cause}. Write a date, such as {self.periods[number - 1]}.")
        starts, ends = zip(*map(calendar.days, self._dates), strict=True)
        start, end = calendar.days(period)
        first, last = bisect.bisect_left(ends, start), bisect.bisect(starts, end) - 1
        row = last if edge == "last" else first
        step = max((after - before for before, after in itertools.pairwise(starts)), default=0)
        inside = 0 <= row < len(starts) and end >= starts[0] - step and start <= ends[-1] + step
        if first == last or (edge and inside):
            return row
        if first < last:
            raise InputError(f"{period} covers several rows. Name one, such as {self.periods[last]}.")
        if last < 0 or first == len(starts):
            raise self._outside(str(period))
        raise self._between(str(period), first)

    def _ordinal(self, period: calendar.Period, edge: Edge | None) -> int:
        week_label = 6
        if self.frequency == "weekly" and (start := read_period(self.periods[0], "daily")):
            week_label = calendar.weekday(start.ordinal)
        if not calendar.is_lower(period.frequency, self.frequency):
            return calendar.lowered(period, self.frequency, week_label)
        first, last = calendar.days(period)
        if self.frequency == "weekly":
            first += (week_label - calendar.weekday(first)) % 7
            last -= (calendar.weekday(last) - week_label) % 7
        first, last = (calendar.containing(self.frequency, day, week_label) for day in (first, last))
        if edge is None:
            raise InputError(
                f"{period} covers several periods of {self.frequency} data. "
                f"Name one, such as {calendar.label(self.frequency, last)}."
            )
        return first if edge == "first" else last

    def position(self, period: object, edge: Edge | None = None) -> int:
        """Return the row of a period, counted from 0.

        With `edge`, a day that has no row, such as a Sunday, gives the nearest row inside a span.
        """
        label = self.label(period, edge)
        if label in self._rows:
            return self._rows[label]
        if self.frequency == "daily":
            row = bisect.bisect(self.periods, label)
            if 0 < row < len(self.periods):
                if edge:
                    return row - (edge == "last")
                raise self._between(label, row)
            if edge == ("first" if row == 0 else "last") and self._days_from(label, -bool(row)) <= 4:
                return max(row - 1, 0)
        raise self._outside(label)

    def bounds(self, first: object, last: object) -> tuple[int, int]:
        """Return the first and last row of a span of periods. None leaves an end to the data."""
        start = 0 if first is None else self.position(first, "first")
        end = len(self.periods) - 1 if last is None else self.position(last, "last")
        if start > end:
            raise InputError(f"{first} comes after {last}. Give the first period first.")
        return start, end

    def _between(self, label: str, row: int) -> InputError:
        before, after = self.periods[row - 1 : row + 1]
        return InputError(f"The data has no row for {label}. The nearest are {before} and {after}.")

    def _outside(self, label: str) -> InputError:
        return InputError(
            f"{label} is not in the data, which runs from {self.periods[0]} to {self.periods[-1]}. "
            "Give a period in that range."
        )

    def _days_from(self, label: str, row: int) -> int:
        one, other = (read_period(text, "daily") for text in (label, self.periods[row]))
        return abs(one.ordinal - other.ordinal) if one and other else 0


def runs(periods: Sequence[str], rows: Iterable[int]) -> str:
    """Name ascending rows for a message, as in '1970 to 1972, 1980'."""
    spans: list[list[int]] = []
    for row in rows:
        if spans and spans[-1][1] == row - 1:
            spans[-1][1] = row
        else:
            spans.append([row, row])
    return listing(
        (", ".join(periods[a : b + 1]) if b - a < 3 else f"{periods[a]} to {periods[b]}" for a, b in spans),
        most=6,
    )


def inner_gaps(present: Flags) -> Flags:
    """Mark what is absent between each unit's first and last value."""
    begun, unended = present.cumsum(axis=-1) > 0, present[..., ::-1].cumsum(axis=-1)[..., ::-1] > 0
    return np.asarray(begun & unended & ~present)


def runs_by_unit(units: Sequence[str], periods: Sequence[str], marked: Flags) -> str:
    """Name the marked cells of (units, periods) for a message, as in 'AT (1970 to 1972), BE (1980)'."""
    numbers = np.flatnonzero(marked.any(axis=1)).tolist()
    return listing(
        (f"{units[n]} ({runs(periods, np.flatnonzero(marked[n]).tolist())})" for n in numbers), most=5
    )
