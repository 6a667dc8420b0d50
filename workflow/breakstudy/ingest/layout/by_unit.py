"""A table's records as one row for each unit and period, whether the file is long or wide."""

import re
from collections.abc import Sequence
from dataclasses import replace
from typing import cast

import numpy as np

from breakstudy.core.arrays import Ints
from breakstudy.core.errors import InputError, listing, suggest
from breakstudy.core.frozen import frozen
from breakstudy.ingest.cells import words
from breakstudy.ingest.cells.grid import Grid, cell_of
from breakstudy.ingest.cells.numbers import is_number, is_text
from breakstudy.ingest.cells.titles import find_column
from breakstudy.ingest.layout.axis import Axis
from breakstudy.ingest.layout.long_format import Series, key_cells, merit, split_series
from breakstudy.ingest.layout.orientation import orient
from breakstudy.ingest.layout.records import Column, Records
from breakstudy.ingest.source import COLUMNS, UnitSource
from breakstudy.ingest.table import Table
from breakstudy.ingest.time.periods import Period

_NO_UNITS = f"If each column is a unit, write `unit: {COLUMNS}`."
_COUNT = re.compile(r"(-?[0-9]{1,9})(?:[.,]0*)?")
# A whole number below this is no year, and no program's number for a day.
_FIRST_YEAR = 1000


@frozen
class Units:
    column: Column
    names: tuple[str, ...]
    codes: Ints
    """Each record's place in `names`."""


def unit_order(name: str) -> tuple[bool, int, str]:
    """Sort units by name, so that the order of a file's rows changes no draw."""
    return not name.isdecimal(), len(name) * name.isdecimal(), name


def lacks_column(refusal: InputError) -> bool:
    """Return whether a table was refused only because it lacks the analysis's `unit` or `time`."""
    return any(sign in str(refusal) for sign in (_NO_UNITS, "time: there is no column"))


def has_column(grid: Grid, name: str) -> bool:
    try:
        find_column(grid, name, "")
    except InputError:
        return False
    return True


def counted_periods(cells: Sequence[str]) -> list[Period | None] | None:
    """Return the periods of cells that only count time. They keep their numbers, wherever those start."""
    found = {cell: Period("none", int(count[1])) for cell in set(cells) if (count := _COUNT.fullmatch(cell))}
    counts = len(found) > 1 and min(found.values()).ordinal < _FIRST_YEAR
    return [found.get(cell) for cell in cells] if counts else None


def orient_units(grid: Grid, source: UnitSource, hint: str | None) -> tuple[Grid, Axis]:
    """Date the rows by the analysis's `time`, unless the source names its own column or is wide."""
    named = source.date_column or (source.time if all(has_column(grid, own) for own in source.time) else ())
    if len(named) == 1 and named != ("none",) and not source.date_format and source.periods != "across":
        column = find_column(grid, named[0], "date_column")
        if periods := counted_periods(grid.columns[column]):
            first, last = source.rows or (None, None)
            rows = range((first or 1) - 1, last or len(periods))
            return grid, Axis((column,), [own if row in rows else None for row, own in enumerate(periods)])
    try:
        turned, axis = orient(grid, source.model_copy(update={"date_column": named or None}), hint)
    except InputError as error:
        if source.date_column or not str(error).startswith("date_column:"):
            raise
        message = str(error).replace("date_column", "time", 1)
        raise InputError(message.replace(". Set", ". Name the column of periods. Or set")) from None
    if not turned.across and not named:
        for name in source.time:
            find_column(grid, name, "time")
    if not axis.columns and source.unit_column != COLUMNS:
        raise InputError("no column of periods was found. Name it with `time`.")
    if len(axis.columns) == 1 and any(period.frequency == "none" for period in axis.distinct):
        axis = replace(axis, periods=counted_periods(turned.columns[axis.columns[0]]) or axis.periods)
    return turned, axis


def is_called(name: str | None, *titles: str) -> bool:
    return name is not None and words.plain(name) in {words.plain(words.code_of(title)) for title in titles}


def _labels(column: Column) -> Sequence[str]:
    return key_cells(
        column if column.stored is None else replace(column, cells=[*map(cell_of, column.stored)])
    )


def _unit_column(records: Records, source: UnitSource) -> Column:
    if name := source.unit_column:
        for column in records.columns:
            if is_called(name, column.name, *column.aliases) or name == column.name:
                return column
        titles = [column.name for column in records.columns if column.name]
        raise InputError(f"unit: there is no column '{name}'. {suggest(name, titles)} {_NO_UNITS}")
    titled = [c for c in records.columns if words.PLACE_OR_UNIT.fullmatch(words.plain(words.code_of(c.name)))]
    texts = [column for column in records.columns if not column.numeric]
    for columns in (titled, texts):
        labels = {column.index: _labels(column) for column in columns}
        if varied := [column for column in columns if len(set(labels[column.index])) > 1]:
            best = max(varied, key=merit)
            rows = len(set(zip(*(labels[column.index] for column in varied), strict=True)))
            if rows > len(set(labels[best.index])):
                raise InputError(f"unit: choose among {listing(column.name for column in varied)}.")
            return best
    raise InputError(f"no column names the units. Name it with `unit`. {_NO_UNITS}")


def find_units(grid: Grid, records: Records, source: UnitSource) -> Units:
    column = _unit_column(records, source)
    labels = _labels(column)
    texts = {code: grid.value_labels.get(column.name, {}).get(code) or code for code in set(labels)}
    if len(set(texts.values())) == len(texts):
        labels = [texts[code] for code in labels]
    if "" in labels:
        raise InputError(
            f"{grid.row_name(records.rows[labels.index('')])} has no unit in '{column.name}'. Fill it in, or "
            "remove the row."
        )
    names = tuple(sorted(map(str, set(labels)), key=unit_order))
    places = {name: place for place, name in enumerate(names)}
    units = Units(column, names, np.array([places[label] for label in labels]))
    _check_spellings(units, records)
    return units


def _check_spellings(units: Units, records: Records) -> None:
    """Refuse two names that differ only in case, accents or punctuation, and never share a period."""
    first: dict[str, int] = {}
    for number, name in enumerate(units.names):
        other = (
            number if is_number(name) else first.setdefault(re.sub(r"[\W_]", "", words.plain(name)), number)
        )
        if other != number:
            own, theirs = (
                {records.periods[at] for at in np.flatnonzero(units.codes == n).tolist()}
                for n in (number, other)
            )
            if own.isdisjoint(theirs):
                raise InputError(
                    f"'{units.names[other]}' and '{name}' seem to be one unit. Spell them alike."
                )


def describe_units(table: Table, units: Units) -> None:
    title = units.column.name
    table.how["Units"] = f"{len(units.names):,}, by {title or 'label'}: {listing(units.names)}"
    table.not_series[title] = f"'{title}' names the units, and is no series."
    if sums := [name for name in units.names if words.AGGREGATE.fullmatch(words.plain(name))]:
        table.notes.append(f"Some units seem to sum up others, such as {listing(sums, 4)}; see `exclude`.")


def split_by_unit(records: Records, units: Units, source: UnitSource) -> tuple[list[Series], list[Column]]:
    """Return the series, each with all its units, and the columns that tell apart a unit's series."""
    codes = units.codes.tolist()

    def describes_units(column: Column) -> bool:
        """A unit's name or region, or a series' own code, does not say which series a row is."""
        if column.numeric and not all(map(str.isdecimal, column.cells[:50])):
            return False
        pairs, levels = len(set(zip(codes, column.cells, strict=True))), len(set(column.cells))
        worded = any(map(is_text, column.cells[:50]))
        return worded and levels > 1 and pairs in (levels, len(units.names))

    others = [c for c in records.columns if c is not units.column and not describes_units(c)]
    pairs = cast(list[Period], list(zip(records.periods, codes, strict=True)))
    return split_series(replace(records, periods=pairs, columns=others), source)
