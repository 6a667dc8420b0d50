"""A file's bytes as a table: picks the sheet, and takes a grid through every stage of reading."""

from collections.abc import Collection

import numpy as np

from breakstudy.core.errors import InputError, listing, suggest
from breakstudy.ingest.cells.grid import Grid
from breakstudy.ingest.cells.numbers import is_number, is_text, read_numbers
from breakstudy.ingest.cells.titles import is_period
from breakstudy.ingest.files.formats import Document, open_document
from breakstudy.ingest.layout.axis import Axis
from breakstudy.ingest.layout.blocks import choose_block
from breakstudy.ingest.layout.long_format import split_series
from breakstudy.ingest.layout.orientation import orient
from breakstudy.ingest.layout.records import Records, read_records
from breakstudy.ingest.layout.timing import place_rows
from breakstudy.ingest.layout.values import fill_table
from breakstudy.ingest.source import Source
from breakstudy.ingest.table import Table


def read_table(raw: bytes, source: Source, frequency: str | None, needed: Collection[str] | None) -> Table:
    """Read a file. `frequency` and `needed` are the study's, and help to choose among tables and sheets."""
    document = open_document(raw, source)
    sheet, table = _read_sheet(document, source, frequency, needed)
    table.how = {"Format": document.description, **({"Sheet": sheet} if sheet else {}), **table.how}
    return table


def _read_sheet(
    document: Document, source: Source, frequency: str | None, needed: Collection[str] | None
) -> tuple[str, Table]:
    names = list(document.sheets)
    if source.sheet is not None:
        names = [_sheet_named(names, source.sheet)]
    grids = {name: document.sheets[name]() for name in names}
    sizes = {name: sum(any(map(is_number, row)) for row in grid.rows[:2000]) for name, grid in grids.items()}
    # Sheets of notes and contents hold few numbers.
    names = [name for name in names if 20 * sizes[name] > max(sizes.values())] or names[:1]
    if len(names) <= 1:
        if not names:
            raise InputError("the workbook has no sheet of cells.")
        return names[0], table_from_grid(grids[names[0]], source, frequency)
    tables: dict[str, Table] = {}
    errors: dict[str, InputError] = {}
    for name in names:
        try:
            tables[name] = table_from_grid(grids[name], source, frequency)
        except InputError as error:
            errors[name] = error
    return _best_sheet(tables, errors, sizes, frequency, needed)


def _best_sheet(
    tables: dict[str, Table],
    errors: dict[str, InputError],
    sizes: dict[str, int],
    frequency: str | None,
    needed: Collection[str] | None,
) -> tuple[str, Table]:
    merits = {
        name: (len(table.used(needed or ())), table.frequency == frequency, table.frequency != "none")
        for name, table in tables.items()
    }
    best = [name for name in tables if merits[name] == max(merits.values())]
    largest = max(sizes, key=lambda name: sizes[name])
    if not best or (largest in errors and not merits[best[0]][0]):
        name = largest if largest in errors else next(iter(errors))
        raise InputError(f"sheet '{name}': {errors[name]} `sheet` chooses another sheet.")
    if len(best) > 1 and merits[best[0]][0]:
        raise InputError(
            f"the sheets {listing(best)} each hold series that the study uses. Choose one with `sheet`."
        )
    chosen = next((name for name in best if not tables[name].faults), best[0])
    others = [name for name in (*tables, *errors) if name != chosen]
    tables[chosen].notes.append(f"Other sheets hold numbers too ({listing(others)}); `sheet` chooses one.")
    return chosen, tables[chosen]


def _sheet_named(names: list[str], given: str) -> str:
    if names == [""]:
        raise InputError("sheet: the file is no workbook, so it has no sheets. Remove the key.")
    numbered = {str(number): name for number, name in enumerate(names, 1)}
    known = {**numbered, **{name.strip().casefold(): name for name in names}}
    if given.strip().casefold() not in known:
        raise InputError(f"sheet: there is no sheet '{given}'. {suggest(given, names)}")
    return known[given.strip().casefold()]


def table_from_grid(grid: Grid, source: Source, frequency: str | None) -> Table:
    if len(grid.rows) <= grid.named or not grid.rows[0]:
        raise InputError("it has no rows.")
    grid, axis = orient(grid, source, source.frequency or frequency)
    block, notes = choose_block(grid, axis, source, frequency)
    if len(block.rows) == 1 and block.written == "none":
        raise InputError("it has only one row of numbers, and no dates. Check `separator` and `sheet`.")
    records = read_records(grid, axis, block, source)
    series, keys = split_series(records, source)
    if not series:
        raise InputError("no named column of numbers was found. Check `header` and `value_column`.")
    table, positions = place_rows(records.periods, source, frequency, long=bool(keys))
    table.how = _describe(
        grid, axis, records, [key.name or grid.column_name(key.index) for key in keys], source
    )
    table.notes = [*notes, *table.notes]
    fill_table(table, series, grid, records.rows, positions, source)

    texts = [
        column for column in records.columns if not column.numeric and column.name and column not in keys
    ]
    for column in texts:
        example = next(filter(is_text, column.cells), "")
        table.not_series[column.name] = (
            f"'{column.name}' holds text, such as '{example[:30]}', and is no series. "
            "If that text marks a missing value, list it under `missing_values`."
        )
    texts = [column for column in texts if not is_period(column.cells[0])]
    if texts and not keys:
        table.notes.append(f"Columns of text were left out: {listing(column.name for column in texts)}.")
    for index in axis.columns if records.header_row is not None else ():
        cells = [grid.rows[row][index] for row in records.rows]
        name = grid.rows[records.header_row or 0][index]
        if name and all(cell.isdecimal() for cell in cells):
            table.on_request[name] = np.full(len(table.ordinals), np.nan)
            table.on_request[name][positions] = read_numbers(cells, ".", frozenset(), np.nan).values
        elif name:
            table.not_series.setdefault(
                name, f"'{name}' dates the rows and is no series. Use `trend` for time."
            )
    return table


def _describe(grid: Grid, axis: Axis, records: Records, keys: list[str], source: Source) -> dict[str, str]:
    layout = records.layout or ("periods across, a row a series" if grid.across else "a column a series")
    if keys:
        layout = f"{records.layout or 'long'}, with series named by {', '.join(keys)}"
    first, last = grid.row_name(records.rows[0]), records.rows[-1] + 1
    names = "no header" if records.header_row is None else f"names in {grid.row_name(records.header_row)}"
    how = {"Layout": f"{layout}; {names}; values from {first} to {last}"}
    places = " and ".join(grid.column_name(column) for column in axis.columns)
    if records.periods[0].frequency == "none":
        how["Dates"] = f"none; rows are counted from {source.start or 1}" + (
            f" as in {places}" if places else ""
        )
    else:
        example = " ".join(filter(None, (grid.rows[records.rows[0]][column] for column in axis.columns)))
        how["Dates"] = "; ".join([f"{places}, as in '{example}'", *axis.readings])
    return how
