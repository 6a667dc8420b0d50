"""A file's bytes as a table: opens it and picks the sheet."""

from collections.abc import Collection
from contextlib import suppress
from typing import NamedTuple

import numpy as np

from breakstudy.core.errors import InputError, listing, suggest
from breakstudy.ingest.cells.grid import Grid
from breakstudy.ingest.cells.numbers import is_number, is_text
from breakstudy.ingest.cells.spellings import read_stamp
from breakstudy.ingest.files.formats import Document, open_document
from breakstudy.ingest.layout.tables import table_from_grid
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
    if len(names) <= 1:
        if not names:
            raise InputError("the workbook has no sheet of cells.")
        return names[0], table_from_grid(grids[names[0]], source, frequency)
    sizes = {name: _Size.of(grid) for name, grid in grids.items()}
    most_rows, most = (max(size[i] for size in sizes.values()) for i in (0, 1))
    # Sheets of notes hold few numbers, and are read only if the study's series are nowhere else.
    large = [name for name, size in sizes.items() if 20 * size.rows > most_rows or 20 * size.numbers > most]
    tables: dict[str, Table] = {}
    errors: dict[str, InputError] = {}
    for name in large or names[:1]:
        try:
            tables[name] = table_from_grid(grids[name], source, frequency)
        except InputError as error:
            errors[name] = error
    if needed and not any(table.used(needed) for table in tables.values()):
        for name in (name for name in names if name not in large):
            with suppress(InputError):
                if (table := table_from_grid(grids[name], source, frequency)).used(needed):
                    tables[name] = table
    return _best_sheet(tables, errors, sizes, frequency, needed)


class _Size(NamedTuple):
    rows: int
    """How many rows hold a number."""
    numbers: int
    worded: int
    """How many of those rows hold a word too."""

    @classmethod
    def of(cls, grid: Grid) -> "_Size":
        rows = [(row, count) for row in grid.rows[:2000] if (count := sum(map(is_number, row)))]
        worded = sum(any(is_text(cell) and not read_stamp(cell) for cell in row[:20]) for row, _ in rows)
        return cls(len(rows), sum(count for _, count in rows), worded)


def _best_sheet(
    tables: dict[str, Table],
    errors: dict[str, InputError],
    sizes: dict[str, _Size],
    frequency: str | None,
    needed: Collection[str] | None,
) -> tuple[str, Table]:
    largest = max(sizes, key=lambda name: sizes[name].numbers)

    def merit(name: str) -> tuple[int, bool, bool, bool]:
        size, table = sizes[name], tables[name]
        # A list of contents has words and a few numbers in each row, and describes a larger sheet.
        lists = 2 * size.worded > size.rows and size.numbers < min(8 * size.worded, sizes[largest].numbers)
        # A long table looks the same, but has more than a value or two of the study's series.
        used = table.used(needed or ())
        lists &= not any(np.isfinite(table.columns.get(series, ())).sum() > 2 for series in used)
        return len(used), not lists, table.frequency == frequency, table.frequency != "none"

    merits = {name: merit(name) for name in tables}
    best = [name for name in tables if merits[name] == max(merits.values())]
    if not best or (largest in errors and not merits[best[0]][0]):
        name = largest if largest in errors else next(iter(errors))
        if len(errors) + len(tables) == 1:
            raise errors[name]
        raise InputError(f"sheet '{name}': {errors[name]} `sheet` chooses another sheet.")
    if len(best) > 1 and merits[best[0]][0]:
        raise InputError(
            f"the sheets {listing(best)} each hold series that the study uses. Choose one with `sheet`."
        )
    chosen = next((name for name in best if not tables[name].faults), best[0])
    if others := [name for name in (*tables, *errors) if name != chosen]:
        tables[chosen].notes.append(
            f"Other sheets hold numbers too ({listing(others)}); `sheet` chooses one."
        )
    return chosen, tables[chosen]


def _sheet_named(names: list[str], given: str) -> str:
    if names == [""]:
        raise InputError("sheet: the file is no workbook, so it has no sheets. Remove the key.")
    numbered = {str(number): name for number, name in enumerate(names, 1)}
    known = {**numbered, **{name.strip().casefold(): name for name in names}}
    if given.strip().casefold() not in known:
        raise InputError(f"sheet: there is no sheet '{given}'. {suggest(given, names)}")
    return known[given.strip().casefold()]
