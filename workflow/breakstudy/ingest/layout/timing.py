"""Puts a table's rows on a calendar: its frequency, its gaps and each row's place."""

import itertools
from collections.abc import Sequence

import numpy as np

from breakstudy.core.arrays import Ints
from breakstudy.core.errors import InputError, listing
from breakstudy.ingest.limits import MAX_ROWS
from breakstudy.ingest.panel import runs
from breakstudy.ingest.source import Source
from breakstudy.ingest.table import Table
from breakstudy.ingest.time import calendars
from breakstudy.ingest.time.dates import read_period
from breakstudy.ingest.time.periods import Period, is_lower, label, lowered, weekday


def place_rows(
    periods: Sequence[Period], source: Source, wanted: str | None, *, long: bool
) -> tuple[Table, Ints]:
    """Return an empty table on the periods' calendar, and the position of each row in it."""
    written, ordinals = periods[0].frequency, [period.ordinal for period in periods]
    notes = [] if long else _order_notes(ordinals)
    if written == "none":
        frequency, ordinals = _from_start(ordinals, source, wanted)
    elif source.start is not None:
        raise InputError("start: the file has its own dates. Remove `start`, or add `date_column: none`.")
    elif "none" in (wanted, source.frequency):
        frequency, ordinals = "none", _ranks(ordinals, long=long)
        notes.append("The dates only set the order of the rows, so any gap between them is closed.")
    else:
        frequency = source.frequency or calendars.infer_frequency(written, ordinals)
        if frequency == calendars.IRREGULAR:
            return _irregular(ordinals, wanted, notes)
        if is_lower(written, frequency):
            raise InputError(f"frequency: its periods are {written}, so it cannot be {frequency}.")
        placed = calendars.at_frequency(written, ordinals, frequency)
        if frequency == "weekly" and (moved := sum(a != b for a, b in zip(ordinals, placed, strict=True))):
            notes.append(f"{moved} dates are off the usual weekday and take the label of their week.")
        ordinals = placed
    if max(ordinals) - min(ordinals) > MAX_ROWS:
        first, last = label(frequency, min(ordinals)), label(frequency, max(ordinals))
        raise InputError(
            f"it runs from {first} to {last}, more than {MAX_ROWS:,} periods. Check those dates."
        )
    full, holidays = calendars.calendar(frequency, ordinals, source.holidays)
    table = Table(frequency, full, notes=notes)
    positions = np.searchsorted(full, ordinals)
    if holidays:
        days = listing((label("daily", day) for day in holidays), most=3)
        notes.append(
            f"{len(holidays)} absent weekdays were taken as holidays ({days}); `holidays: gap` keeps them."
        )
    if len(absent := np.setdiff1d(np.arange(len(full)), positions)):
        notes.append(f"The file has no row for {runs(table.periods, absent.tolist())}.")
    return table, positions


def _order_notes(ordinals: Sequence[int]) -> list[str]:
    steps = {after > before for before, after in itertools.pairwise(ordinals) if after != before}
    if False not in steps:
        return []
    return [f"The rows are {'out of order' if True in steps else 'newest first'}, and were sorted by period."]


def _ranks(ordinals: Sequence[int], *, long: bool) -> list[int]:
    if long:
        return (np.unique(ordinals, return_inverse=True)[1] + 1).tolist()
    return (np.argsort(np.argsort(ordinals, kind="stable")) + 1).tolist()


def _irregular(ordinals: Sequence[int], wanted: str | None, notes: list[str]) -> tuple[Table, Ints]:
    days = sorted(set(ordinals))
    if wanted is None:
        raise InputError(
            f"its dates are not evenly spaced ({listing((label('daily', day) for day in days), most=4)}). "
            "Set the study's `frequency`: none numbers the rows, and monthly, say, gathers them by month. "
            "If day and month were swapped, set `date_format`."
        )
    notes.append("The dates are not evenly spaced.")
    return Table("daily", days, irregular=True, notes=notes), np.searchsorted(days, ordinals)


def _from_start(numbers: Sequence[int], source: Source, wanted: str | None) -> tuple[str, list[int]]:
    """Date numbered rows from the source's `start`."""
    frequency = source.frequency or wanted
    if source.start is None or frequency == "none":
        if frequency not in (None, "none"):
            raise InputError(
                f"it has no dates, so it cannot be {frequency}. Give the first row's period as `start`, "
                "or name the dates with `date_column` and `date_format`."
            )
        return "none", list(numbers)
    start = read_period(source.start, frequency)
    if start is None:
        raise InputError(f"start: '{source.start}' is no period. Write 1990, 1990Q1, 1990-01 or 1990-01-02.")
    # Without the source's own frequency, a month stays a month even in a quarterly study.
    frequency = source.frequency or (wanted if wanted and start.frequency == "daily" else start.frequency)
    if is_lower(start.frequency, frequency):
        raise InputError(f"start: {start} is not one period of {frequency} data. Name the first.")
    first = lowered(start, frequency, weekday(start.ordinal))
    step = 7 if frequency == "weekly" else 1
    ordinals = [first + step * (number - 1) for number in numbers]
    if max(ordinals) > lowered(Period("annual", 9998), frequency):
        raise InputError(f"start: {len(numbers):,} {frequency} rows from {start} would pass the year 9998.")
    return frequency, ordinals
