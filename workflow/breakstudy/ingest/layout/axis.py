"""Finds the column, or the year and quarter or month columns, that date a grid's rows."""

import itertools
import re
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field

from breakstudy.core.errors import InputError
from breakstudy.core.frozen import frozen
from breakstudy.ingest.cells import words
from breakstudy.ingest.cells.grid import Grid, spread
from breakstudy.ingest.cells.numbers import is_number, is_text
from breakstudy.ingest.cells.spellings import Stamp, read_stamp
from breakstudy.ingest.cells.titles import HEADER_ROWS, find_column, is_period, names_time, title_of
from breakstudy.ingest.layout.year_parts import carry_years, join_parts
from breakstudy.ingest.source import Source
from breakstudy.ingest.time.calendars import regularity
from breakstudy.ingest.time.dates import LAST_TWO_DIGIT_YEAR, check_format, counted, read_dates, settle
from breakstudy.ingest.time.periods import Period


@frozen
class Axis:
    """The period of each row of a grid, or None for a row that is no observation."""

    columns: tuple[int, ...]
    periods: Sequence[Period | None]
    readings: tuple[str, ...] = ()
    as_told: bool = False
    """Whether `date_format` had a say."""

    @property
    def distinct(self) -> set[Period]:
        return {period for period in self.periods if period}


@dataclass
class _Candidate:
    column: int
    title: str
    """The column's header, in lower case."""
    spelt: bool
    """Whether its cells are dates beyond doubt, and not numbers that might be."""
    named: bool = field(init=False)
    """Whether its header says date, year or the like, and nothing else."""

    def __post_init__(self) -> None:
        self.named = names_time(self.title)


def find_axis(grid: Grid, source: Source, hint: str | None) -> Axis | None:
    """Return the rows' periods, or None if nothing in the grid dates them."""
    date_format = check_format(source.date_format)
    if source.date_column:
        return _given_axis(grid, source.date_column, date_format, hint)
    best: Axis | None = None
    for candidate in _candidates(grid):
        if best is not None and not candidate.spelt:
            continue
        axis = _axis_at(grid, candidate, date_format, hint)
        if axis is None or (best is not None and not _refines(axis, best)):
            continue
        best = axis
        if regularity(best.distinct)[0] != "annual" or len(best.distinct) == sum(map(bool, best.periods)):
            break
    return best


def _refines(finer: Axis, years: Axis) -> bool:
    """Return whether a later column dates, within the same years, rows that share a year."""
    pairs = [(str(a), str(b)) for a, b in zip(years.periods, finer.periods, strict=True) if a]
    return len(finer.distinct) > len(years.distinct) and all(a[:4] == b[:4] for a, b in pairs)


def _candidates(grid: Grid) -> Iterator[_Candidate]:
    """Yield the columns that might date the rows, the likeliest first."""
    found = []
    filled = (column for column, cells in enumerate(grid.columns) if any(cells))
    for order, column in enumerate(itertools.islice(filled, 8 if grid.across else 1000)):
        cells = grid.columns[column]
        title = title_of(cells, named=grid.named)
        sample = spread([cell for cell in cells if cell], 30)
        spelt = sum(is_period(cell) and not is_number(cell) for cell in sample)
        candidate = _Candidate(column, title, spelt >= max(min(2, len(sample) - 1), len(sample) // 5, 1))
        leading = order < 2 or not any(map(is_number, spread(grid.columns[column - 1], 10)))
        if candidate.spelt or words.TIME.search(title) or leading:
            likely = candidate.named or (candidate.spelt and order == 0)
            aside = bool(words.SIDE_DATE.search(title)) and order > 0
            found.append(((aside, not likely, not candidate.spelt and not likely, column), candidate))
    for _, candidate in sorted(found, key=lambda entry: entry[0]):
        yield candidate


def _axis_at(grid: Grid, candidate: _Candidate, date_format: str | None, hint: str | None) -> Axis | None:
    column = candidate.column
    cells = _below_metadata(grid, column)
    sure = candidate.named or candidate.spelt
    if date_format and (sure or column == 0):
        dates = read_dates(cells, date_format, hint)
        if len(set(dates.periods)) > 2 and dates.as_told:
            return Axis((column,), dates.periods, dates.readings, as_told=True)
    if not any(map(is_period, spread([cell for cell in cells if cell], 60))):
        return _count_axis(cells, candidate, len(grid.columns))
    stamps = carry_years(grid, [read_stamp(cell) for cell in cells])
    stamps, parts = join_parts(grid, column, stamps, None)
    try:
        dates = settle(stamps, cells, date_format, hint)
    except InputError:
        if sure:
            raise
        return None
    axis = Axis(
        (column, *parts), _with_early_years(dates.periods, cells, candidate), dates.readings, dates.as_told
    )
    if words.SIDE_DATE.search(candidate.title) and column and regularity(axis.distinct)[1] < 0.8:
        return None
    if candidate.spelt:
        return axis if len(axis.distinct) > 1 or (axis.distinct and column == 0) else None
    if _is_time_like(axis, cells, named=candidate.named):
        return axis
    counts = _count_axis(cells, candidate, len(grid.columns))
    years = bool(words.YEAR.search(candidate.title)) or regularity(axis.distinct)[1] > 0.5
    return counts or (axis if candidate.named and years and axis.distinct else None)


def _with_early_years(
    periods: Sequence[Period | None], cells: Sequence[str], candidate: _Candidate
) -> Sequence[Period | None]:
    """In a column of years that reaches back to the Middle Ages, 1 and 730 are years too."""
    medieval = (period and period.frequency == "annual" and period.ordinal < 1500 for period in periods)
    if not words.YEAR.fullmatch(candidate.title) or not any(medieval):
        return periods
    return [
        Period("annual", int(cell)) if re.fullmatch("[1-9][0-9]{0,2}", cell) else period
        for period, cell in zip(periods, cells, strict=True)
    ]


def _below_metadata(grid: Grid, column: int) -> Sequence[str]:
    """Return a column's cells, without a date of release or the like that stands above its header."""
    cells = list(grid.columns[column])
    if grid.named:
        return ["", *cells[1:]]
    filled = [row for row, cell in enumerate(cells[:HEADER_ROWS]) if cell]
    for row, below in itertools.pairwise(filled):
        if any(is_number(cell) for other, cell in enumerate(grid.rows[row]) if other != column):
            break
        titled = is_text(cells[below]) and not read_stamp(cells[below])
        if is_period(cells[row]) and (titled or (below > row + 2 and not is_number(cells[row]))):
            cells[row] = ""
    return cells


def _is_time_like(axis: Axis, cells: Sequence[str], *, named: bool) -> bool:
    """Return whether numbers that could be periods behave like periods."""
    periods = [period for period in axis.periods if period]
    numbers = sum(map(is_number, cells))
    if len(axis.distinct) < 3 - named or len(periods) < 0.93 * numbers - 1:
        return False
    years = range(1000, 2300) if named else range(1500, 2101)
    if not all(int(str(period)[:4]) in years for period in (min(periods), max(periods))):
        return False
    usual = Counter(period.frequency for period in periods).most_common(1)[0][0]
    periods = [period for period in periods if period.frequency == usual]
    steps = [b.ordinal - a.ordinal for a, b in itertools.pairwise(periods) if a != b]
    in_order = max(sum(step > 0 for step in steps), sum(step < 0 for step in steps)) >= 0.8 * len(steps)
    filled = regularity(axis.distinct)[1]
    if named:
        return filled > 0.5 or (in_order and len(cells[axis.periods.index(periods[0])]) in (4, 8))
    shuffled = len(periods) == len(axis.distinct) >= 10 and filled == 1
    return (in_order and filled > 0.7) or shuffled


def _count_axis(cells: Sequence[str], candidate: _Candidate, width: int) -> Axis | None:
    """Read a column of Excel's day numbers, of early years or of row numbers."""
    numbered = candidate.column == 0 and words.ROW_NUMBER.fullmatch(candidate.title)
    if width < 2 or not (candidate.named or numbered):
        return None
    texts = [re.sub(r"[.,]0*$", "", cell) for cell in cells]
    counts = [int(text) if re.fullmatch("-?[0-9]{1,9}", text) else None for text in texts]
    found = [count for count in counts if count is not None]
    if len(set(found)) < 3 or len(found) < sum(map(is_number, cells)) - 1:
        return None
    least, greatest = min(found), max(found)
    dense = len(set(found)) >= 0.7 * (greatest - least + 1)
    days = candidate.named and 0 < least < greatest < 80_000 and (least > 10_000 or not dense)
    uneven = least > 10_000 and bool(re.search("date|datum|fecha", candidate.title))
    if days and (axis := _day_count_axis(cells, candidate.column, uneven=uneven)):
        return axis
    if not dense or (len(set(found)) < len(found) - 2 and not re.fullmatch("t|time|period", candidate.title)):
        return None
    if candidate.title in ("", "rownames", "index", "unnamed: 0") and found != sorted(found):
        return None  # The rows were put in this order on purpose.
    if words.YEAR.fullmatch(candidate.title) and 100 <= least < greatest < 1000:
        return Axis((candidate.column,), [Period("annual", n) if n else None for n in counts])
    periods = [None if count is None else Period("none", count - least + 1) for count in counts]
    return Axis((candidate.column,), periods)


def _day_count_axis(cells: Sequence[str], column: int, *, uneven: bool) -> Axis | None:
    """`uneven` says that the numbers are dates even if they fill no calendar."""
    excel, stata = (
        Axis((column,), [counted(cell, date_format) for cell in cells], (f"{program}'s day numbers",))
        for program, date_format in (("Excel", "excel"), ("Stata", "stata_daily"))
    )
    frequency, filled = regularity(excel.distinct)
    if filled < 0.7 and not uneven:
        return None
    if int(str(max(stata.distinct))[:4]) > LAST_TWO_DIGIT_YEAR:
        return excel
    # The two origins are 60 years and a day or two apart, so they disagree on where a month starts.
    for shift, axis in itertools.product((0, 1), (excel, stata)):
        if all(str(Period("daily", day + shift)).endswith("-01") for _, day in axis.distinct):
            return axis
    raise InputError(
        f"its {frequency} dates are day numbers that could be Excel's or Stata's. "
        "Set `date_format: excel` or `date_format: stata_daily`."
    )


def _given_axis(grid: Grid, references: Sequence[str], date_format: str | None, hint: str | None) -> Axis:
    column, *parts = (find_column(grid, reference, "date_column") for reference in references)
    cells = grid.columns[column]
    dates = read_dates(cells, date_format, hint)
    if parts:
        years: list[Stamp | None] = [read_stamp(cell) for cell in cells]
        stamps, joined = join_parts(grid, column, years, parts)
        if joined != parts:
            raise InputError(
                "date_column: give the year's column, the quarter's or month's, and then a day's."
            )
        dates = settle(stamps, cells, date_format, hint)
    axis = Axis((column, *parts), dates.periods, dates.readings, dates.as_told)
    if not (parts or date_format or _is_time_like(axis, cells, named=True)):
        axis = _count_axis(cells, _Candidate(column, "date", spelt=False), 2) or axis
    if not axis.distinct:
        example = next((cell for cell in reversed(cells[:20]) if cell), "")
        raise InputError(f"date_column: '{example}' cannot be read as a period. Set `date_format`.")
    return axis
