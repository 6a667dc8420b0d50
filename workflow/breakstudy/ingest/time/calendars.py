"""The frequency that a list of periods shows, and the full calendar that they lie on."""

import datetime
import itertools
import math
from collections import Counter
from collections.abc import Collection, Sequence

import numpy as np

from breakstudy.core.arrays import Flags
from breakstudy.ingest.time.periods import PER_YEAR, Period, containing, lowered, weekday

IRREGULAR = "irregular"
LONGEST_HOLIDAY = 7
"""The most working days in a row that a market is taken to close for."""

_DAYS_APART = {
    "daily": (1, 4),
    "weekly": (6, 8),
    "monthly": (25, 36),
    "quarterly": (84, 98),
    "semiannual": (175, 190),
    "annual": (355, 376),
}


def infer_frequency(written: str, ordinals: Collection[int]) -> str:
    """Return the frequency of periods written as `written`: days 3 months apart are quarterly."""
    gaps = [after - before for before, after in itertools.pairwise(sorted(set(ordinals)))]
    if not gaps or written in ("none", "weekly"):
        return written
    if written != "daily":
        step = math.gcd(*gaps)
        lower = (name for name, count in PER_YEAR.items() if step * count % PER_YEAR[written] == 0)
        return next(lower, written)
    votes = {name: sum(low <= gap <= high for gap in gaps) for name, (low, high) in _DAYS_APART.items()}
    winner = max(votes, key=lambda name: votes[name])
    if 2 * votes[winner] < len(gaps):
        return IRREGULAR
    # A monthly series that starts out quarterly is monthly, with gaps.
    return next(name for name, count in votes.items() if count >= min(votes[winner], max(6, len(gaps) // 10)))


def regularity(periods: Collection[Period]) -> tuple[str, float]:
    """Return the frequency of distinct periods, and the share of their calendar that they fill."""
    if not periods:
        return IRREGULAR, 0.0
    written = Counter(period.frequency for period in periods).most_common(1)[0][0]
    ordinals = [period.ordinal for period in periods if period.frequency == written]
    frequency = infer_frequency(written, ordinals)
    if frequency == IRREGULAR:
        return frequency, 0.0
    first, last = min(ordinals), max(ordinals)
    if frequency != written:
        first, last = (lowered(Period(written, end), frequency) for end in (first, last))
    length = (last - first) * {"daily": 5 / 7, "weekly": 1 / 7}.get(frequency, 1) + 1
    return frequency, min(1.0, len(ordinals) / length)


def at_frequency(written: str, ordinals: Sequence[int], frequency: str) -> list[int]:
    """Return periods at their true frequency. A week takes the weekday that most dates fall on."""
    if frequency == written:
        return list(ordinals)
    if frequency == "weekly":
        usual = Counter(map(weekday, ordinals)).most_common(1)[0][0]
        # The nearest such day, unless a change of weekday would then put two dates in one week.
        weeks = (
            [day + (usual - weekday(day) + back) % 7 - back for day in ordinals]
            for back in (3, 2, 4, 1, 5, 0, 6)
        )
        return max(weeks, key=lambda labels: len(set(labels)))
    if written in ("daily", "weekly"):
        return [containing(frequency, day) for day in ordinals]
    return [ordinal * PER_YEAR[frequency] // PER_YEAR[written] for ordinal in ordinals]


def keep_to_the_month(days: Collection[int]) -> bool:
    """Return whether dates stand for their months: most are on one day of the month, or at its turn."""
    numbers = Counter(datetime.date.fromordinal(day).day for day in days)
    first, last = (sum(numbers[n] for n in near) for near in (range(1, 5), range(26, 32)))
    return max(first, last, *numbers.values()) >= 0.8 * len(days)


def working_weekdays(days: Collection[int]) -> frozenset[int]:
    """Return the weekdays that a daily series is observed on."""
    counts = Counter(map(weekday, days))
    usual = {day for day, count in counts.items() if 4 * count >= max(counts.values())}
    return frozenset(usual if len(usual) >= 5 else usual | set(range(5)))


def calendar(frequency: str, listed: Collection[int], holidays: str = "skip") -> tuple[list[int], list[int]]:
    """Return every period from the first listed to the last, and the working days left out as holidays."""
    first, last = min(listed), max(listed)
    if frequency != "daily":
        return list(range(first, last + 1, 7 if frequency == "weekly" else 1)), []
    days = sorted(set(listed))
    working = working_weekdays(days)
    full = [first]
    skipped: list[int] = []
    for before, after in itertools.pairwise(days):
        absent = [day for day in range(before + 1, after) if weekday(day) in working]
        closed = holidays == "skip" and len(working) < 7 and len(absent) <= LONGEST_HOLIDAY
        (skipped if closed else full).extend(absent)
        full.append(after)
    return full, skipped


def holiday_runs(present: Flags, at_ends: int) -> Flags:
    """Mark the runs of absent days that a closed market explains. At the ends, `at_ends` days are allowed."""
    bounds = np.flatnonzero(np.diff(np.concatenate([[1], present, [1]]))).reshape(-1, 2)
    closed = np.zeros(len(present), bool)
    for start, end in bounds:
        closed[start:end] = end - start <= (LONGEST_HOLIDAY if start > 0 and end < len(present) else at_ends)
    return closed
