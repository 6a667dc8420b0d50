"""Periods as whole numbers, and their labels.

A year, half-year, quarter or month is counted from year 0. A day is its `date.toordinal()`, and a week is
the day that labels it. An undated row is its number.
"""

import datetime
from typing import NamedTuple

PER_YEAR = {"annual": 1, "semiannual": 2, "quarterly": 4, "monthly": 12}
LOW_TO_HIGH = (*PER_YEAR, "weekly", "daily")


class Period(NamedTuple):
    frequency: str
    ordinal: int

    def __str__(self) -> str:
        return label(*self)


def in_year(frequency: str, year: int, number: int = 1) -> Period | None:
    """Return the period with this number in a year, counted from 1, if there is one."""
    if not 1 <= year <= 9998:
        return None
    if frequency == "weekly":
        try:
            return Period("weekly", datetime.date.fromisocalendar(year, number, 7).toordinal())
        except ValueError:
            return None
    count = PER_YEAR[frequency]
    return Period(frequency, year * count + number - 1) if 1 <= number <= count else None


def on_day(year: int, month: int, day: int) -> Period | None:
    try:
        return Period("daily", datetime.date(year, month, day).toordinal()) if year <= 9998 else None
    except (ValueError, OverflowError):
        return None


def label(frequency: str, ordinal: int) -> str:
    if frequency in ("daily", "weekly"):
        return datetime.date.fromordinal(ordinal).isoformat()
    if frequency in ("annual", "none"):
        return str(ordinal)
    year, index = divmod(ordinal, PER_YEAR[frequency])
    if frequency == "monthly":
        return f"{year:04}-{index + 1:02}"
    return f"{year:04}{'Q' if frequency == 'quarterly' else 'H'}{index + 1}"


def weekday(day: int) -> int:
    """Return 0 for a Monday, up to 6 for a Sunday."""
    return (day - 1) % 7


def days(period: Period) -> tuple[int, int]:
    """Return the first and last day of a period. A week runs from Monday to Sunday."""
    frequency, ordinal = period
    if frequency == "daily":
        return ordinal, ordinal
    if frequency == "weekly":
        return ordinal - weekday(ordinal), ordinal - weekday(ordinal) + 6
    months = 12 // PER_YEAR[frequency]
    first, after = (divmod(n * months, 12) for n in (ordinal, ordinal + 1))
    return (
        datetime.date(first[0], first[1] + 1, 1).toordinal(),
        datetime.date(after[0], after[1] + 1, 1).toordinal() - 1,
    )


def middle(period: Period) -> int:
    """Return the day that is a period's middle by convention: a Thursday, 15 February in Q1, or 1 July."""
    if period.frequency not in PER_YEAR:
        return sum(days(period)) // 2
    months, half = divmod((2 * period.ordinal + 1) * 12 // PER_YEAR[period.frequency], 2)
    return datetime.date(months // 12, months % 12 + 1, 15 if half else 1).toordinal()


def containing(frequency: str, day: int, week_label: int = 6) -> int:
    """Return the period that holds a day. Weeks are labelled by the weekday `week_label`."""
    if frequency == "daily":
        return day
    if frequency == "weekly":
        return day - weekday(day) + week_label
    date, count = datetime.date.fromordinal(day), PER_YEAR[frequency]
    return date.year * count + (date.month - 1) * count // 12


def day_of(period: Period) -> int:
    """Return the day that stands for a period: a week's label, or else its first."""
    return period.ordinal if period.frequency in ("daily", "weekly") else days(period)[0]


def lowered(period: Period, frequency: str, week_label: int = 6) -> int:
    """Return the period of a frequency no higher that holds this one."""
    return containing(frequency, day_of(period), week_label)


def is_lower(frequency: str, other: str) -> bool:
    return LOW_TO_HIGH.index(frequency) < LOW_TO_HIGH.index(other)
