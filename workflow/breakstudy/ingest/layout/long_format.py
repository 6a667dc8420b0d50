"""Splits a table's columns into series. In a long table, key columns say which series a row belongs to."""

from collections import Counter
from collections.abc import Sequence

from breakstudy.core.errors import InputError, suggest
from breakstudy.core.frozen import frozen
from breakstudy.ingest.cells import words
from breakstudy.ingest.cells.titles import is_period, names_time
from breakstudy.ingest.layout.headers import is_code
from breakstudy.ingest.layout.records import Column, Records
from breakstudy.ingest.limits import check_shape
from breakstudy.ingest.source import Source


@frozen
class Series:
    """The cells of one series: those of `column` at the positions `at` of the records."""

    name: str
    aliases: Sequence[str]
    column: Column
    at: Sequence[int]


def split_series(records: Records, source: Source) -> tuple[list[Series], list[Column]]:
    """Return the series, and the key columns if the table is long."""
    values = _value_columns(records, source)
    single = len(values) == 1 and _is_value(values[0])
    if source.series_column:
        given = [name for name in source.series_column if name != "none"]
        keys = [_named(records, name, "series_column") for name in given]
    else:
        keys = _keys(records, values, single=single)
    values = [column for column in values if column not in keys]
    labels = [c for c in records.columns if not c.numeric and not words.ATTRIBUTE.search(words.plain(c.name))]
    if not keys:
        everywhere = range(len(records.rows))
        constant = [c.cells[0] for c in labels if single and len(set(c.cells)) == 1]
        return [Series(_short(c), [*c.aliases, *constant], c, everywhere) for c in values], []
    groups: dict[tuple[str, ...], list[int]] = {}
    for position, key in enumerate(zip(*map(key_cells, keys), strict=True)):
        groups.setdefault(key, []).append(position)
    titles = {
        key: [label.cells[at[0]] for label in labels if label.cells[at[0]] == label.cells[at[-1]]]
        for key, at in groups.items()
    }
    check_shape(len(groups), len(values))
    series = []
    for column in values:
        prefix = [column.name] if len(values) > 1 else []
        for key, at in groups.items():
            aliases = ["_".join([*prefix, title]) for title in titles[key]]
            series.append(Series("_".join(filter(None, [*prefix, *key])) or column.name, aliases, column, at))
    return series, keys


def _is_value(column: Column) -> bool:
    return bool(words.VALUE.fullmatch(words.plain(words.code_of(column.name))))


def _short(column: Column) -> str:
    return words.code_of(column.name) if _is_value(column) else column.name


def key_cells(column: Column) -> Sequence[str]:
    """Return a key column's cells; of SDMX's 'US: United States', only the code."""
    labelled = words.code_of(column.name) != column.name
    codes = {cell: cell.partition(":")[0] if labelled else cell for cell in set(column.cells)}
    return (
        [codes[cell] for cell in _filled(column)]
        if len(set(codes.values())) == len(codes)
        else _filled(column)
    )


def _named(records: Records, name: str, key: str) -> Column:
    for column in records.columns:
        if name.casefold() in (
            text.casefold() for text in (column.name, *column.aliases, str(column.index + 1))
        ):
            return column
    raise InputError(
        f"{key}: there is no column '{name}'. {suggest(name, (c.name for c in records.columns))}"
    )


def _value_columns(records: Records, source: Source) -> list[Column]:
    if source.value_column:
        return [_named(records, name, "value_column") for name in source.value_column]
    numeric = [
        column
        for column in records.columns
        if column.numeric and (any(column.cells) or not words.ATTRIBUTE.search(words.plain(column.name)))
    ]
    named = [column for column in numeric if _is_value(column) and any(column.cells)]
    # Beside a column called value, a statistical office's other numbers are codes, such as DECIMALS.
    labels = sum(not column.numeric for column in records.columns)
    if named and (_short(named[0]) == "OBS_VALUE" or (len(named) == 1 and labels >= 3)):
        return named[:1]
    if labels >= 3:
        return [
            column for column in numeric if not words.IDENTIFIER.search(words.plain(column.name))
        ] or numeric
    return numeric


def _filled(column: Column) -> Sequence[str]:
    """Return a key column's cells, carried down if each is written only at the head of its rows."""
    written = [cell for cell in column.cells if cell]
    if not column.cells[0] or len(set(written)) < len(written):
        return column.cells
    filled: list[str] = []
    for cell in column.cells:
        filled.append(cell or filled[-1])
    return filled


def _keys(records: Records, values: Sequence[Column], *, single: bool) -> list[Column]:
    """Return the fewest columns that tell apart the rows which share a period."""
    rows = len(records.rows)
    repeats = rows - len(set(records.periods))
    if not repeats and not single:
        return []
    options = {column.index: column for column in records.columns if _could_be_key(column, values, rows)}
    cells = {index: _filled(column) for index, column in options.items()}
    keyed = {index for index, column in options.items() if words.SERIES_KEY.search(words.plain(column.name))}
    if 5 * repeats < rows and not single:
        # A few repeated periods are a fault in a wide table, unless a column plainly names series.
        options = {index: options[index] for index in keyed}
    chosen: list[int] = []
    seen: Sequence[object] = records.periods
    while options and len(set(seen)) < rows:
        told = {index: len(set(zip(seen, cells[index], strict=True))) for index in options}
        best = max(options, key=lambda index: (told[index], *merit(options[index]), -index))
        if told[best] == len(set(seen)):
            break
        chosen.append(options.pop(best).index)
        seen = list(zip(seen, cells[best], strict=True))
    # Two series that never share a period must not be spliced into one.
    for index in sorted(keyed & set(options), key=lambda index: merit(options[index]), reverse=True):
        known = [cells[other] for other in chosen]
        if single and len(set(zip(cells[index], *known, strict=True))) > max(
            1, len(set(zip(*known, strict=True)))
        ):
            chosen.append(index)
    return [column for column in records.columns if column.index in chosen]


def _could_be_key(column: Column, values: Sequence[Column], rows: int) -> bool:
    title = words.plain(column.name)
    if words.ATTRIBUTE.search(title) or names_time(title) or (len(values) == 1 and column is values[0]):
        return False
    coded = words.IDENTIFIER.search(title) or words.SERIES_KEY.fullmatch(title)
    if column.numeric and not coded and (column in values or not all(map(str.isdecimal, column.cells))):
        return False
    levels = Counter(_filled(column))
    dates = not column.numeric and any(map(is_period, list(levels)[:5]))
    return 1 < len(levels) <= max(2, rows / 1.5) and not dates


def merit(column: Column) -> tuple[bool, bool, bool]:
    sample = [cell for cell in column.cells[:200] if cell]
    return (
        not column.numeric,
        all(map(is_code, sample)),
        bool(words.IDENTIFIER.search(words.plain(column.name))),
    )
