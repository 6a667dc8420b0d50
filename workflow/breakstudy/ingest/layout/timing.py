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
from breakstudy.ingest.time.periods import PER_YEAR, Period, is_lower, label, lowered, weekday

_OUT_OF_ORDER = "The rows are out of order, and were sorted by period."


def place_rows(
    periods: Sequence[Period], source: Source, wanted: str | None, *, long: bool
) -> tuple[Table, Ints]:
    """Return an empty table on the periods' calendar, and the position of each row in it."""
    written, ordinals = periods[0].frequency, [period.ordinal for period in periods]
    _check_keys(source, wanted, dated=written != "none")
    notes = [] if long else _order_notes(ordinals)
    if written == "none":
        frequency, ordinals = _from_start(ordinals, source, wanted)
    elif source.carry_forward:
        frequency = source.frequency or written
        return _as_listed(frequency, _placed(written, ordinals, frequency), notes)
    elif "none" in (wanted, source.frequency):
        if (long or len(set(ordinals)) == len(ordinals)) and not _fill_a_calendar(written, ordinals):
            return _as_listed(written, ordinals, notes)
        frequency, ordinals = "none", _ranks(ordinals, long=long)
        notes.append("The dates only set the order of the rows, so any gap between them is closed.")
    elif (frequency := source.frequency or _frequency(written, ordinals, source)) == calendars.IRREGULAR:
        if wanted is None:
            _check_uneven(ordinals, in_order=long or _OUT_OF_ORDER not in notes)
        return _as_listed(written, ordinals, notes)
    else:
        placed = _placed(written, ordinals, frequency)
        if frequency == "weekly" and (moved := sum(a != b for a, b in zip(ordinals, placed, strict=True))):
            notes.append(f"{moved} dates are off the usual weekday. As weeks, they take their week's label.")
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


def _check_keys(source: Source, wanted: str | None, *, dated: bool) -> None:
    if dated and source.start is not None:
        raise InputError("start: the file has its own dates. Remove `start`, or add `date_column: none`.")
    if source.carry_forward and (not dated or source.frequency == "none"):
        raise InputError("carry_forward: it needs the dates of the changes. Name them with `date_column`.")
    if source.start is not None and "none" in (wanted, source.frequency):
        raise InputError("start: `frequency: none` numbers the rows from 1. Remove one of the two.")
    if wanted == "none" and source.frequency not in (None, "none"):
        raise InputError("frequency: the study's is none, so the source's has no effect. Remove one of them.")


def _order_notes(ordinals: Sequence[int]) -> list[str]:
    steps = {after > before for before, after in itertools.pairwise(ordinals) if after != before}
    if False not in steps:
        return []
    return [_OUT_OF_ORDER if True in steps else "The rows are newest first, and were sorted by period."]


def _ranks(ordinals: Sequence[int], *, long: bool) -> list[int]:
    if long:
        return (np.unique(ordinals, return_inverse=True)[1] + 1).tolist()
    return (np.argsort(np.argsort(ordinals, kind="stable")) + 1).tolist()


def _frequency(written: str, ordinals: Sequence[int], source: Source) -> str:
    """Meetings about a month apart are no monthly series if some months have two."""
    frequency, days = calendars.infer_frequency(written, ordinals), set(ordinals)
    if written == "daily" and frequency in PER_YEAR and source.duplicates == "refuse":
        crowded = len(set(calendars.at_frequency(written, ordinals, frequency))) < len(days)
        return calendars.IRREGULAR if crowded and not calendars.keep_to_the_month(days) else frequency
    return frequency


def _placed(written: str, ordinals: Sequence[int], frequency: str) -> list[int]:
    if is_lower(written, frequency):
        raise InputError(f"frequency: its periods are {written}, so it cannot be {frequency}.")
    return calendars.at_frequency(written, ordinals, frequency)


def _fill_a_calendar(written: str, ordinals: Sequence[int]) -> bool:
    frequency = calendars.infer_frequency(written, ordinals)
    if frequency == calendars.IRREGULAR:
        return False
    placed = set(calendars.at_frequency(written, ordinals, frequency))
    return len(set(ordinals)) == len(placed) == len(calendars.calendar(frequency, placed)[0])


def _check_uneven(ordinals: Sequence[int], *, in_order: bool) -> None:
    """Refuse uneven dates that look like misread ones, or like months of which many are absent."""
    days = sorted(set(ordinals))
    if not in_order or calendars.keep_to_the_month(days):
        first = listing((label("daily", day) for day in days), most=4)
        doubt = "may be months with gaps" if in_order else "are out of order"
        raise InputError(
            f"its dates are not evenly spaced ({first}), and {doubt}. Set the study's `frequency`: none "
            "takes the rows in date order, and monthly, say, gathers them by month. "
            "If day and month were swapped, set `date_format`."
        )


def _as_listed(frequency: str, ordinals: Sequence[int], notes: list[str]) -> tuple[Table, Ints]:
    listed = sorted(set(ordinals))
    return Table(frequency, listed, irregular=True, notes=notes), np.searchsorted(listed, ordinals)


def days_moved(table: Table, days: Ints, positions: Ints) -> Ints:
    """Return by how much each week's date follows its label. An absent week is like the one before it."""
    order = np.argsort(positions)
    before = np.searchsorted(positions[order], np.arange(len(table.ordinals)), "right") - 1
    return (days - np.asarray(table.ordinals)[positions])[order][np.maximum(before, 0)]


def _from_start(numbers: Sequence[int], source: Source, wanted: str | None) -> tuple[str, list[int]]:
    """Date numbered rows from the source's `start`."""
    frequency = source.frequency or wanted
    if source.start is None:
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
