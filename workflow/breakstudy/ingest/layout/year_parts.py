"""Periods whose year is written apart from the quarter or month, or only once a year."""

import itertools
from collections.abc import Sequence

from breakstudy.core.errors import InputError
from breakstudy.ingest.cells import words
from breakstudy.ingest.cells.grid import Grid, spread
from breakstudy.ingest.cells.spellings import Stamp, read_stamp
from breakstudy.ingest.cells.titles import HEADER_ROWS, names_time, title_of
from breakstudy.ingest.time.periods import PER_YEAR

Stamps = Sequence[Stamp | None]

_WHOLE_YEAR = Stamp("annual", None)


def carry_years(grid: Grid, stamps: Stamps) -> Stamps:
    """Give Q2, Q3 and Q4 the year of the 1990 Q1 above them, or of a heading 1990."""
    if not any(stamp and stamp.year is None for stamp in stamps):
        return stamps
    dated, carried, year = list(stamps), [], None
    for row, stamp in enumerate(stamps):
        if stamp and stamp.year is not None:
            year = stamp.year
        elif stamp and year is not None:
            dated[row] = stamp._replace(year=year)
            carried.append(row)
    _check_carried(grid, dated, carried)
    return dated


def _check_carried(grid: Grid, stamps: Stamps, carried: Sequence[int]) -> None:
    """Refuse years that were filled in, unless they all run the same way in time."""
    filled = set(carried)
    shapes = {stamp.shape for row in carried if (stamp := stamps[row])}
    rows = [(row, stamp) for row, stamp in enumerate(stamps) if stamp and stamp.shape in shapes]
    steps = [
        (row, (stamp.number, stamp.day) > (before.number, before.day))
        for (_, before), (row, stamp) in itertools.pairwise(rows)
        if row in filled and before[:2] == stamp[:2] and before != stamp
    ]
    forward = 2 * sum(step for _, step in steps) >= len(steps)
    for row, step in steps:
        if step != forward:
            raise InputError(f"{grid.row_name(row)} starts a new year but does not say which. Add the year.")


def join_parts(
    grid: Grid, column: int, years: Stamps, given: Sequence[int] | None
) -> tuple[Stamps, list[int]]:
    """Join a column of years with the quarter or month column, and the day column, that go with it."""
    found = [stamp for stamp in years if stamp]
    if given is None and 10 * sum(stamp.shape == "annual" for stamp in found) < 9 * len(found):
        return years, []
    titles = [title_of(cells, named=grid.named) for cells in grid.columns[: column + 16]]
    options = given[:1] if given else [other for other in range(len(titles)) if other != column]
    best: tuple[Stamps, list[int]] = (years, [])
    coarser: list[int] = []
    stated = next(filter(_states_frequency, grid.columns[: column + 16]), None)
    for other in options:
        title = title_of(grid.columns[other], named=grid.named)
        titled = names_time(title) or title in words.PART_TITLES
        beside = other > column if grid.across else abs(other - column) == 1 and not title
        if not (given or titled or beside or _lists_seasons(grid.columns[other])):
            continue
        parts = _parts(grid.columns[other], title, years, given=bool(given))
        if stated and titled and title not in words.PART_TITLES:
            parts = _stated_parts(grid.columns[other], stated) or parts
        if parts is None:
            continue
        days = given[1:2] if given else [i for i, name in enumerate(titles) if words.DAY.fullmatch(name)][:1]
        if not (days or given or title) and _lists_days(grid, other + 1, years, parts):
            days = [other + 1]
        days = days if any(part and part.shape == "monthly" for part in parts) else []
        joined = _joined(grid, years, parts, [column, other, *days])
        if given or len(set(joined)) > len(set(best[0])):
            best = (joined, [*best[1], *coarser, other, *days])
            coarser = []
        else:
            (best[1] if best[1] else coarser).append(other)
    return best


def _lists_days(grid: Grid, column: int, years: Stamps, months: Stamps) -> bool:
    """Return whether an unnamed column of days tells apart the rows that share a month."""
    if column >= len(grid.columns) or title_of(grid.columns[column], named=grid.named):
        return False
    rows = [
        (year, month, _whole(day))
        for year, month, day in zip(years, months, grid.columns[column], strict=True)
        if year
    ]
    days = {day or 0 for _, _, day in rows}
    return (
        len(days) > 9
        and min(days) > 0
        and 28 <= max(days) <= 31
        and len(set(rows)) > len({row[:2] for row in rows})
    )


def _lists_seasons(cells: Sequence[str]) -> bool:
    """Return whether a column spells out every quarter or every month."""
    found = {stamp for cell in set(cells[:5000]) if (stamp := read_stamp(cell)) and stamp.year is None}
    shapes = [stamp.shape for stamp in found]
    return shapes.count("quarterly") >= 4 or shapes.count("monthly") >= 12


def _parts(cells: Sequence[str], title: str, years: Stamps, *, given: bool) -> Stamps | None:
    """Return a column's quarters or months, or None if it holds something else."""
    first = next((row for row, year in enumerate(years) if year), 0)
    sample = spread([cell for cell in cells[first:] if cell], 40)
    spelt = [stamp for cell in sample if (stamp := read_stamp(cell)) and stamp.year is None]
    if 2 * len(spelt) > len(sample):
        # One label on every row, such as the M2 of a money stock, is no month.
        return [_part(cell) for cell in cells] if len(set(spelt)) > 1 or names_time(title) else None
    numbers = [_whole(cell) for cell in cells]
    found = [number for number in numbers[first:] if number is not None]
    if not found or len(found) < 0.8 * sum(map(bool, cells[first:])):
        return None
    unit = words.PART_TITLES.get(title)
    highest = sorted(found)[len(found) * 19 // 20]
    if unit is None and (given or ((not title or names_time(title)) and _cycles(found, years))):
        unit = "semiannual" if highest <= 2 else "quarterly" if highest <= 4 else "monthly"
    if unit is None or highest > PER_YEAR.get(unit, 53):
        return None
    return [
        _part(cell) if n is None else Stamp(unit, None, n) for cell, n in zip(cells, numbers, strict=True)
    ]


def _states_frequency(cells: Sequence[str]) -> bool:
    return any(cell.lower() in ("freq", "frequency") for cell in cells[:HEADER_ROWS])


def _stated_parts(cells: Sequence[str], frequencies: Sequence[str]) -> Stamps | None:
    """Return numbers as quarters or months, as a further column says row by row."""
    units = [words.FREQUENCIES.get(cell.lower()) for cell in frequencies]
    parts = [
        Stamp(unit, None, 1 if unit == "annual" else number) if unit and number is not None else None
        for unit, number in zip(units, map(_whole, cells), strict=True)
    ]
    return parts if 2 * sum(map(bool, parts)) > sum(map(bool, cells)) else None


def _whole(cell: str) -> int | None:
    digits = cell.removesuffix(".0")
    return int(digits) if digits.isdecimal() and len(digits) <= 2 else None


def _part(cell: str) -> Stamp | None:
    stamp = read_stamp(cell)
    if stamp is None:
        return _WHOLE_YEAR if words.SUMMARY.search(words.plain(cell)) else None
    return stamp if stamp.year is None else None


def _cycles(numbers: Sequence[int], years: Stamps) -> bool:
    """Return whether numbers count off the quarters or months of years that repeat."""
    top = max(numbers)
    steps = [(after - before) % top for before, after in itertools.pairwise(numbers) if after != before]
    regular = max(steps.count(1), steps.count(top - 1)) >= 0.9 * len(steps)
    return top in (4, 12) and regular and len(set(years)) < len(numbers)


def _joined(grid: Grid, years: Stamps, parts: Stamps, columns: Sequence[int]) -> Stamps:
    stamps: list[Stamp | None] = []
    carried, year = [], None
    for row, (own, part) in enumerate(zip(years, parts, strict=True)):
        year_cell, part_cell, *day_cell = (grid.rows[row][column] for column in columns)
        if year_cell:
            year = own.year if own else None
        stamp = part._replace(year=year) if part and year is not None else None if part_cell else own
        if stamp and day_cell and stamp.shape == "monthly":
            stamp = stamp._replace(shape="daily", day=_whole(day_cell[0]) or 0)
        if stamp and not year_cell:
            carried.append(row)
        stamps.append(stamp)
    _check_carried(grid, stamps, carried)
    return stamps
