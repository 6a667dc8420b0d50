"""Decides whether periods run down a grid, across it, or are absent."""

import itertools
import re
from collections.abc import Sequence
from dataclasses import replace

from breakstudy.core.errors import InputError
from breakstudy.ingest.cells import words
from breakstudy.ingest.cells.grid import Grid, spread
from breakstudy.ingest.cells.numbers import is_missing, is_number, is_text
from breakstudy.ingest.cells.spellings import read_stamp
from breakstudy.ingest.cells.titles import HEADER_ROWS, is_period, names_time, title_of
from breakstudy.ingest.layout.axis import Axis, find_axis
from breakstudy.ingest.layout.slips import check_period_rows, check_slips
from breakstudy.ingest.source import Source
from breakstudy.ingest.time.periods import Period

_DATE_LIKE = re.compile(r"(?<![0-9])(?:1[6-9]|20)[0-9]{2}|[0-9][-/年][0-9]|[0-9]\.[0-9]{1,2}\.[0-9]")


def orient(grid: Grid, source: Source, hint: str | None) -> tuple[Grid, Axis]:
    """Return the grid with its periods running down, and those periods."""
    if not source.rows:
        return _checked(*_oriented(grid, source, hint), source)
    rows = range((source.rows[0] or 1) - 1, min(source.rows[1] or len(grid.rows), len(grid.rows)))
    header = [source.header - 1] if isinstance(source.header, int) and source.periods != "across" else []
    found = _oriented(grid.keeping([*header, *rows]), source, hint)
    if header and found[0].across:  # Then `header` counts columns.
        found = _oriented(grid.keeping(rows), source, hint)
    return _checked(*found, source)


def _checked(grid: Grid, axis: Axis, source: Source) -> tuple[Grid, Axis]:
    """Refuse the keys that had no say in the reading."""
    if source.date_format and not axis.as_told:
        raise InputError(
            f"date_format: no column of dates is written as {source.date_format}. Correct or remove the key, "
            "or name the column with `date_column`."
        )
    if source.periods == "across" and not grid.across:
        raise InputError("periods: no row lists periods. Give that row's number as `date_column`.")
    if grid.across and source.date_column and source.block:
        raise InputError(
            "block: `date_column` gives the row of periods already. Use `rows` to end the table."
        )
    return grid, axis


def _oriented(grid: Grid, source: Source, hint: str | None) -> tuple[Grid, Axis]:
    if source.date_column == ("none",):
        return grid, _undated(grid, source)
    try:
        check_period_rows(grid)
        found = _dated(grid, source, hint)
        if found is None and (bare := _without_captions(grid)):
            found = _dated(bare, source, hint)
        if found is None and source.periods != "across":
            _refuse_unread_dates(grid)
    except InputError:
        if hint != "none" or source.date_column:
            raise
        found = None
    return found or (grid, _undated(grid, source))


def _dated(grid: Grid, source: Source, hint: str | None) -> tuple[Grid, Axis] | None:
    if source.periods == "across" and source.date_column:
        turned = grid.turned()
        return (turned, axis) if (axis := find_axis(turned, source, hint)) else None
    top = None
    if source.periods != "down" and not source.date_column:
        pairs = itertools.pairwise(grid.rows[: HEADER_ROWS + 1])
        top = next((i for i, (row, below) in enumerate(pairs) if _lists_periods(row, below)), None)
    if top is not None and (source.periods == "across" or not _runs_down(grid, top)):
        table, top = _table_across(grid, top, source.block)
        turned = table.turned()
        across = find_axis(turned, source, hint)
        if across and min(across.columns) <= top:
            return turned, across
    if source.periods == "across":
        return None
    return (grid, down) if (down := find_axis(grid, source, hint)) else None


def _without_captions(grid: Grid) -> Grid | None:
    """Return the grid with a header such as 'Index 1990M01, Index 1990M02' cut down to its periods."""
    for top, row in enumerate(grid.rows[:20]):
        parts = {column: cell.rpartition(" ") for column, cell in enumerate(row) if " " in cell}
        dated = {column: part for column, part in parts.items() if is_period(part[2])}
        if len(dated) > max(3, len(row) / 2) and len({part[0] for part in dated.values()}) == 1:
            periods = [dated[column][2] if column in dated else cell for column, cell in enumerate(row)]
            return replace(grid, rows=[*grid.rows[:top], periods, *grid.rows[top + 1 :]])
    return None


def _runs_down(grid: Grid, top: int) -> bool:
    """Return whether the first column dates the rows although row `top` lists periods, as vintages do."""
    first = next(cells for cells in grid.columns if any(cells[top:]))
    labels = spread([cell for cell in first if cell], 30)
    dates = {cell for cell in labels if is_period(cell)}
    spelt = not all(map(is_number, dates))
    named = names_time(first[top]) or not first[top] or is_period(first[top])
    return len(dates) > max(1, len(labels) / 2) and (spelt or named)


def _lists_periods(row: Sequence[str], below: Sequence[str] = ()) -> bool:
    cells = [cell for cell in row if cell]
    sample = cells if len(cells) < 60 else cells[-60:]
    first = next((i for i, cell in enumerate(sample) if is_period(cell)), len(sample))
    found = [cell for cell in sample[first:] if is_period(cell)]
    parts = sum(read_stamp(cell) is not None for cell in sample[first:])
    if found and sum(bool((s := read_stamp(cell)) and s.year is None) for cell in below[-60:]) >= max(
        3, len(found)
    ):
        return True
    if len(set(found)) < 2 or parts < 0.7 * len(sample[first:]):
        return False
    if not all(map(is_number, found)):
        return sum(not is_number(cell) for cell in found) >= (2 if len(cells) <= 3 else 3)
    numbers = list(
        dict.fromkeys(float(re.sub("[^0-9.]", "", cell.replace(",", ".").split()[0])) for cell in found)
    )
    steps = [after - before for before, after in itertools.pairwise(numbers)]
    small = max(sum(0 < sign * step <= 1 for step in steps) for sign in (1, -1))
    whole = all(number.is_integer() for number in numbers)
    return small >= 0.7 * len(steps) and (whole or len(numbers) > 7) and (len(found) > 2 or len(cells) == 3)


def _table_across(grid: Grid, top: int, block: int | None) -> tuple[Grid, int]:
    """Keep one of the tables that are stacked, each under its own row of periods, and return that row."""
    tops = [top]
    for i in range(top + 2, len(grid.rows)):
        row = grid.rows[i]
        if any(map(is_period, spread(row, 6))) and _lists_periods(row) and _starts_table(grid, i, tops[-1]):
            tops.append(i)
    if block and block > len(tops):
        raise InputError(
            f"block: there {'is only 1 table' if len(tops) == 1 else f'are only {len(tops)} tables'}."
        )
    if len(tops) > 1 and not block and any(grid.rows[i][1:] != grid.rows[top][1:] for i in tops):
        rows = ", ".join(str(i + 1) for i in tops[:8])
        raise InputError(f"rows {rows} each start a table with its own periods. Choose one with `block`.")
    first, end = [*tops, len(grid.rows)][block - 1 : block + 1] if block else (top, len(grid.rows))
    check_slips(grid, first, end)
    return grid.keeping(set(range(first, end)) - set(tops) | {first}), first


def _starts_table(grid: Grid, row: int, before: int) -> bool:
    """Tell a further row of periods from values that happen to look like years."""
    label = next((cell for cell in grid.rows[row] if cell), "")
    alike = label == next((cell for cell in grid.rows[before] if cell), "") or is_period(label)
    return alike or names_time(label) or not any(grid.rows[row - 1][1:])


def _refuse_unread_dates(grid: Grid) -> None:
    """Refuse a column that is plainly dates but cannot be read, since undated rows could hide gaps."""
    for column, cells in enumerate(grid.columns[:20]):
        title = title_of(cells, named=grid.named)
        sample = spread([cell for cell in cells[1:] if cell], 30)
        dated = list(filter(_DATE_LIKE.search, sample))
        texts = [cell for cell in sample if is_text(cell)]
        # Dates that cannot be read pass for titles, so the true title is further up.
        headed = any(map(names_time, cells[:20])) and len(set(dated) & set(texts)) > len(sample) / 2
        named = headed or (names_time(title) and max(len(dated), len(texts)) > len(sample) / 2)
        years = [cell for cell in sample if re.fullmatch(r"(?:19|20)[0-9]{2}[.,]?[0-9]{0,4}", cell)]
        ordered = years in (sorted(years), sorted(years, reverse=True)) and len(set(years)) > max(
            9, 0.8 * len(sample)
        )
        spelt = len(set(dated) & set(texts)) > max(2, len(sample) / 2)
        if named or (column == 0 and (spelt or (ordered and len(grid.columns) > 1))):
            example = (dated or texts)[len(dated or texts) // 2]
            raise InputError(
                f"{grid.column_name(column)} seems to hold dates, but '{example}' cannot be read as one of a "
                "regular series. Set `date_format`, as in '%d/%m/%Y', or `date_column: none` for no dates."
            )


def _undated(grid: Grid, source: Source) -> Axis:
    """Number the rows from the first that holds values to the last."""

    def holds_values(row: Sequence[str]) -> bool:
        return (
            any(map(is_number, row)) and sum(map(is_text, row)) <= usual_texts + 1 < sum(map(bool, row)) + 1
        )

    numeric = [row for row in spread(grid.rows, 50) if any(map(is_number, row))]
    usual_texts = sorted(sum(map(is_text, row)) for row in numeric)[len(numeric) // 2] if numeric else 0
    skip = (
        source.header if isinstance(source.header, int) else int(grid.named or _counts_columns(grid.rows[0]))
    )
    rows = range(skip, len(grid.rows))
    first = next((i for i in rows if holds_values(grid.rows[i])), None)
    if first is None:
        raise InputError("no table of numbers was found in it. Check `sheet`, `separator` and `decimal`.")
    last = next(i for i in reversed(rows) if holds_values(grid.rows[i]))
    if grid.named and not source.rows:
        first, last = 1, len(grid.rows) - 1
    elif 2 * sum(map(_sums_up, sample := spread(grid.rows[first : last + 1], 50))) < len(sample):
        tail = next(
            (i for i in range(max(first + 1, last - 12), last + 1) if _sums_up(grid.rows[i])), last + 1
        )
        last = next(i for i in reversed(range(tail)) if holds_values(grid.rows[i]))
    while first > skip and _is_blank_observation(grid.rows[first - 1]):
        first -= 1
    lines = range(first, last + 1)
    empty = {i for i in lines if grid.lengths and grid.lengths[i] <= 1 and not any(grid.rows[i])}
    # In a file of one column an empty line is a missing value, unless every other line is empty.
    if len(grid.columns) == 1 and 2 * len(empty) + 1 < len(lines):
        empty = set()
    number = itertools.count(1)
    kept = [i in lines and i not in empty for i in range(len(grid.rows))]
    return Axis((), [Period("none", next(number)) if keep else None for keep in kept])


def _sums_up(row: Sequence[str]) -> bool:
    """Return whether a row starts with a word such as Mean."""
    return bool(words.STATISTIC.search(words.plain(next(filter(None, row), ""))))


def _is_blank_observation(row: Sequence[str]) -> bool:
    """Tell NA, NA from a row of units such as (m), -."""
    return any(row) and all(is_missing(cell) and not cell.startswith(("(", "[", "-")) for cell in row)


def _counts_columns(row: Sequence[str]) -> bool:
    """Return whether a row is the header 0, 1, 2 that pandas writes for unnamed columns."""
    return len(row) > 2 and list(row) == [str(n) for n in range(len(row))]
