"""Columns of numbers that say no more than the dates do."""

import datetime
import itertools
import math
from collections.abc import Callable, Sequence

from breakstudy.ingest.cells.grid import spread
from breakstudy.ingest.cells.numbers import read_numbers
from breakstudy.ingest.time.periods import Period, day_of

Part = Callable[[datetime.date], int]

_CYCLES: tuple[Part, ...] = (
    lambda date: date.month,
    lambda date: (date.month + 2) // 3,
    lambda date: (date.month + 5) // 6,
    lambda date: date.day,
    lambda date: date.timetuple().tm_yday,
    lambda date: date.isocalendar().week,
    lambda date: date.year % 100,
)


def repeats_dates(cells: Sequence[str], periods: Sequence[Period]) -> bool:
    """Return whether cells give the year, alone or as in 1990.04 and 199001, or one part of the date."""
    if periods[0].frequency == "none" or len(cells) < 3:
        return False
    rows = spread(range(len(cells)), 40)
    values = read_numbers(
        [cells[row].replace(",", ".") for row in rows], ".", frozenset(), math.nan
    ).values.tolist()
    if not all(map(math.isfinite, values)):
        return False
    pairs = list(zip(values, (datetime.date.fromordinal(day_of(periods[row])) for row in rows), strict=True))
    # At the turn of a year, a decimal date may be rounded up.
    if any(
        all(0 <= value / scale - date.year <= 1 for value, date in pairs) for scale in (1, 10, 100, 10_000)
    ):
        return True
    # A few small numbers in a row match some part of the date by chance.
    telling = len(values) > 12 or values not in (sorted(values), sorted(values, reverse=True))
    return (
        telling
        and len(set(values)) > 1
        and any(all(value == part(date) for value, date in pairs) for part in _CYCLES)
    )


def counts_rows(cells: Sequence[str]) -> bool:
    """Return whether cells are whole numbers that go up, or down, by one."""
    if len(cells) < 8 or not all(cell.isdecimal() and len(cell) < 10 for cell in cells):
        return False
    return {int(after) - int(before) for before, after in itertools.pairwise(cells)} in ({1}, {-1})
