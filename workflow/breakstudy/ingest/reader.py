"""A file's bytes as a table: opens it and picks the sheet."""

from collections.abc import Collection

from breakstudy.core.errors import InputError, listing, suggest
from breakstudy.ingest.cells.numbers import is_number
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
