"""A block of a grid as named columns of cells, one cell a period."""

import bisect
import itertools
from collections.abc import Collection, Sequence
from dataclasses import replace

from breakstudy.core.arrays import Floats
from breakstudy.core.errors import InputError, listing
from breakstudy.core.frozen import frozen
from breakstudy.ingest.cells import words
from breakstudy.ingest.cells.grid import Grid, spread
from breakstudy.ingest.cells.numbers import is_number, is_text
from breakstudy.ingest.cells.spellings import read_stamp
from breakstudy.ingest.cells.titles import find_column, is_period, names_time, title_of
from breakstudy.ingest.layout.axis import Axis
from breakstudy.ingest.layout.blocks import Block
from breakstudy.ingest.layout.echoes import counts_rows, repeats_dates
from breakstudy.ingest.layout.headers import Header, read_header
from breakstudy.ingest.source import Source
from breakstudy.ingest.time.dates import read_dates
from breakstudy.ingest.time.periods import LOW_TO_HIGH, PER_YEAR, Period, days, lowered


@frozen
class Column:
    index: int
    name: str
    cells: Sequence[str]
    numeric: bool
    aliases: Sequence[str] = ()
    headed: bool = True
    """False if the file gives it no name."""
    categories: tuple[str, ...] = ()
    stored: Floats | None = None
    """The numbers of a DataFrame's typed column, which has no cells."""


@frozen
class Records:
    """Rows of one table. In a long table the same period comes once for each series."""

    rows: Sequence[int]
    periods: Sequence[Period]
    columns: Sequence[Column]
    header_row: int | None
    layout: str = ""
    echoes: Sequence[Column] = ()
    """The unnamed columns that repeat the dates."""
    notes: Sequence[str] = ()


def read_records(grid: Grid, axis: Axis, block: Block, source: Source) -> Records:
    given = source.missing_values
    codes = {code for marks in (given.values() if isinstance(given, dict) else [given]) for code in marks}
    forced = {find_column(grid, name, "value_column") for name in source.value_column or ()}
    body = list(zip(*(grid.rows[row] for row in block.rows), strict=True))
    indices = [index for index in _pane(grid, axis, block, source) if index not in axis.columns]
    if indices and indices[0] == 0 and _numbers_rows(grid, block, body[0]):
        del indices[0]
    numeric = {
        index: index in forced or (index not in grid.categories and is_numeric(body[index], codes))
        for index in indices
    }
    valued = [index for index in indices if numeric[index] and any(body[index])]
    if not valued:
        example = next((cell for index in indices for cell in body[index] if is_text(cell)), "")
        raise InputError(
            f"no column is mostly numbers ('{example[:40]}'). Check `separator` and `missing_values`."
        )
    header = _header(grid, axis, block, source, valued)
    echoes = [
        i for i in valued if i not in {*header.names, *forced} and repeats_dates(body[i], block.periods)
    ]
    # They are series after all if nothing else is, or if the study's keys name them.
    renamed = {i for n, i in enumerate(valued, 1) if f"y{n}" in source.rename}
    echoes = (
        []
        if max(len(echoes), len(source.names or ())) >= len(valued)
        else [i for i in echoes if i not in renamed]
    )
    if echoes and header.names:
        better = _header(grid, axis, block, source, [i for i in valued if i not in echoes])
        aliases = {i: [*own, header.names.get(i, own[0])] for i, own in better.aliases.items() if own}
        header = replace(
            better, names={i: n for i, n in better.names.items() if i not in echoes}, aliases=aliases
        )
    _check_lengths(grid, block, header)
    columns = [
        Column(
            index,
            name,
            body[index],
            numeric[index],
            header.aliases.get(index, ()),
            headed=index in header.names,
            categories=grid.categories.get(index, ()),
        )
        for index in indices
        if (name := _name(index, body[index], header, valued, numeric=numeric[index])) is not None
        and not (grid.across and _is_heading(grid, block, index, valued[0]))
    ]
    # A row of status flags that is empty bears the name of its series.
    taken = {header.names.get(index) for index in valued}
    columns = [column for column in columns if column.name not in taken or any(column.cells)]
    kept = [column for column in columns if column.index not in echoes]
    named = {column.index for column in columns if column.name}
    strays = [i for i in indices if i not in named and any(map(is_number, body[i]))]
    notes = _left_out(grid, echoes, "that repeat the dates") + _left_out(grid, strays, "with stray numbers")
    repeating = [column for column in columns if column.index in echoes]
    records = Records(block.rows, block.periods, kept, header.row, echoes=repeating, notes=notes)
    return records if source.date_column else _stack_seasons(records)


def _left_out(grid: Grid, columns: Sequence[int], kind: str) -> list[str]:
    places = listing(map(grid.column_name, columns))
    return [f"Unnamed {'rows' if grid.across else 'columns'} {kind} were left out: {places}."] * bool(columns)


def _name(
    index: int, cells: Sequence[str], header: Header, valued: Sequence[int], *, numeric: bool
) -> str | None:
    """Return a column's name, or None for an unnamed column of stray numbers or of nothing."""
    if index in header.names or not numeric:
        return header.names.get(index, "")
    if not any(cells) or (header.names and 2 * sum(map(is_number, cells)) <= len(cells)):
        return None
    return "y" if len(valued) == 1 else f"y{bisect.bisect(valued, index)}"


def _numbers_rows(grid: Grid, block: Block, cells: Sequence[str]) -> bool:
    """Return whether the first column is the index that R or pandas writes."""
    titles = grid.rows[block.header[-1]] if block.header else [""]
    untitled = any(titles) and titles[0].lower() in ("", "rownames", "unnamed: 0")
    return untitled and all(map(str.isdecimal, cells)) and len(set(cells)) == len(cells)


def _is_heading(grid: Grid, block: Block, index: int, series: int) -> bool:
    """Tell a heading or a footnote among rows of series from a series that has no values."""
    own, usual = (sum(bool(grid.rows[row][column]) for row in block.header) for column in (index, series))
    cells = [grid.rows[row][index] for row in block.rows if grid.rows[row][index]]
    return len(cells) <= 1 and not any(map(is_number, cells)) and own < max(usual, 2)


def is_numeric(cells: Sequence[str], codes: Collection[str]) -> bool:
    sample = spread([cell for cell in cells if cell and cell not in codes], 40)
    return sum(map(is_number, sample)) >= sum(map(is_text, sample))


def _header(grid: Grid, axis: Axis, block: Block, source: Source, valued: Sequence[int]) -> Header:
    if source.header == "none":
        return Header({}, {}, None)
    if source.header is not None and source.header > len(grid.rows):
        raise InputError(f"header: the file has no {grid.row_name(source.header - 1)}.")
    above = [source.header - 1] if source.header else _below_prose(grid, block)
    header = read_header(grid, above, axis.columns, valued)
    if source.header and not header.names:
        raise InputError(f"header: {grid.row_name(source.header - 1)} has no names for the series.")
    return header


def _below_prose(grid: Grid, block: Block) -> list[int]:
    """Return the header rows. Split at spaces, the sentences above a header would pass for names."""
    if grid.separator != " " or (lengths := grid.lengths) is None:
        return block.header
    width = lengths[block.rows[0]]
    fitting = list(itertools.takewhile(lambda row: lengths[row] == width, reversed(block.header)))
    return fitting[::-1] or block.header


def _pane(grid: Grid, axis: Axis, block: Block, source: Source) -> range:
    """Return the columns that the axis dates, where tables with their own dates stand side by side."""
    width = len(grid.columns)
    if grid.across or not axis.columns:
        return range(min(axis.columns, default=0), width)
    own, rows = axis.columns[0], spread(block.rows, 20)
    title = title_of(grid.columns[own], named=grid.named)
    starts = [own]
    for index, cells in enumerate(grid.columns):
        if index in axis.columns or not any(is_period(cells[row]) for row in rows):
            continue
        other = title_of(cells, named=grid.named)
        spelt = any(is_period(cells[row]) and not is_number(cells[row]) for row in rows)
        twin = other.rstrip("0123456789._ ") == title.rstrip("0123456789._ ")
        apart = index > 0 and not any(grid.columns[index - 1])
        heads = names_time(other) and own + 1 < index < width - 1
        written = [cells[row] for row in block.rows if cells[row]]
        years = not other and own < index < width - 1 and is_period(written[0]) and counts_rows(written)
        if (spelt and (twin or apart or heads)) or (twin and heads) or years:
            starts.append(index)
    if source.date_column:
        others = [start for start in starts[1:] if not _agrees(grid, block, start)]
        first = own if min(others, default=own) < own else 0
        return range(first, min((start for start in others if start > own), default=width))
    for index in (index for index in starts[1:] if not _agrees(grid, block, index)):
        raise InputError(
            f"columns {own + 1} and {index + 1} hold different dates for tables side by side. List the "
            f"file as two sources, with `date_column: {own + 1}` and `date_column: {index + 1}`."
        )
    return range(width)


def _agrees(grid: Grid, block: Block, column: int) -> bool:
    """Return whether a further column of dates says, row by row, what the block's periods say."""
    frequency = block.frequency if block.frequency in LOW_TO_HIGH else "daily"
    others = read_dates(grid.columns[column], hint=frequency).periods
    for row, period in zip(block.rows, block.periods, strict=True):
        if period.frequency != "none" and (other := others[row]):
            (a, b), (c, d) = days(Period(frequency, lowered(period, frequency))), days(other)
            if b < c or d < a:
                return False
    return True


def _check_lengths(grid: Grid, block: Block, header: Header) -> None:
    """Refuse rows whose cells have slipped, as an unquoted 1,234 makes them."""
    if grid.lengths is None:
        return
    usual = sorted(grid.lengths[row] for row in block.rows)[len(block.rows) // 2]
    width = (
        usual if header.row is None else max(grid.lengths[row] for row in [header.row, *block.header[-1:]])
    )
    if grid.separator == " " and header.row is not None:
        _check_words(grid, header.row, max(grid.lengths[row] for row in block.rows), usual)
    longer = (grid.rows[row] for row in block.rows if grid.lengths[row] > usual)
    fullest = max([usual, *(i + 1 for cells in longer for i, cell in enumerate(cells) if is_number(cell))])
    for row in block.rows:
        length = grid.lengths[row]
        if length > width and any(map(is_number, grid.rows[row][width:])):
            raise InputError(
                f"row {row + 1} has {length} cells, but the header has {width}. A number or a name may hold "
                "the separator: quote it, or set `separator`."
            )
        if grid.separator == " " and 1 < length < fullest <= max(width, usual):
            raise InputError(
                f"row {row + 1} has {length} cells where others have {fullest}, and spaces do not show which "
                "is absent. Align the columns, or write NA for a missing value."
            )


def _check_words(grid: Grid, header: int, longest: int, usual: int) -> None:
    """Refuse a space-separated header whose words cannot be matched with the columns."""
    count = grid.lengths[header] if grid.lengths else usual
    if not usual <= count <= longest:
        raise InputError(
            f"row {header + 1} has {count} words over {usual} columns, and spaces do not show which belong "
            "together. Quote the names that hold a space, or set `header: none` and `names`."
        )


def _stack_seasons(records: Records) -> Records:
    """Turn a row a year with a column a month, or a quarter, into one series."""
    if records.periods[0].frequency != "annual":
        return records
    numeric = [column for column in records.columns if column.numeric]
    parts = {column.index: read_stamp(column.name) for column in numeric}
    for frequency in ("monthly", "quarterly"):
        count = PER_YEAR[frequency]
        seasons = [c for c in numeric if (part := parts[c.index]) and part[:2] == (frequency, None)]
        numbers = [part.number for column in seasons if (part := parts[column.index])]
        if [column.name.lstrip("0") for column in numeric] == [str(n + 1) for n in range(12)] and count == 12:
            seasons, numbers = numeric, list(range(1, 13))
        rest = [c for c in numeric if c not in seasons and not words.SUMMARY.search(words.plain(c.name))]
        if numbers == list(range(1, count + 1)) and (count == 12 or not rest):
            return _stacked(records, seasons, frequency)
    return records


def _stacked(records: Records, seasons: Sequence[Column], frequency: str) -> Records:
    count = len(seasons)
    cells = [(i, k) for i in range(len(records.rows)) for k in range(count) if seasons[k].cells[i]]
    labels = [
        replace(column, cells=[column.cells[i] for i, _ in cells])
        for column in records.columns
        if not column.numeric
    ]
    aliases = [alias for alias in seasons[0].aliases if alias != seasons[0].name]
    value = Column(seasons[0].index, "value", [seasons[k].cells[i] for i, k in cells], True, aliases)
    others = [column.name for column in records.columns if column.numeric and column not in seasons]
    return Records(
        [records.rows[i] for i, _ in cells],
        [Period(frequency, records.periods[i].ordinal * count + k) for i, k in cells],
        [*labels, value],
        records.header_row,
        f"a row a year, with the columns {seasons[0].name} to {seasons[-1].name} read as one series",
        notes=[
            *records.notes,
            *[f"Columns beside the seasons were left out: {listing(others)}."] * bool(others),
        ],
    )
