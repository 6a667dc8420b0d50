"""Refuses rows that would be numbered as one series, although several units are stacked in them."""

import itertools
import re
from collections.abc import Hashable, Sequence
from typing import NoReturn

import numpy as np

from breakstudy.core.errors import InputError
from breakstudy.core.frozen import frozen
from breakstudy.ingest.cells import words
from breakstudy.ingest.cells.grid import cell_of
from breakstudy.ingest.layout.records import Column, Records

NO_PANELS = "To analyse all the units together, use `type: panel`. Or keep the rows of one unit."
MOST_COLUMNS_PAIRED = 40


@frozen
class _Repeating:
    """A column in which values come again."""

    name: str
    cells: Sequence[Hashable]
    levels: int


def check_units(records: Records) -> None:
    """Refuse a count of time that starts again, or two columns that cross as units and periods do."""
    rows = len(records.rows)
    ordinals = [period.ordinal for period in records.periods]
    dates = _Repeating("date", ordinals, len(set(ordinals)))
    repeating = [dates] if dates.levels <= 0.75 * rows else []
    if repeating and ordinals not in (sorted(ordinals), sorted(ordinals, reverse=True)):
        _refuse("the dates start again")
    for column in records.columns:
        if found := _repeating(column, rows):
            title = words.plain(column.name) if column.headed or column.index else ""
            counts = words.ROW_NUMBER.fullmatch(title) or re.fullmatch("time|period|wave|round", title)
            if counts and _restarts(found.cells):
                _refuse(f"the count in '{column.name}' starts again")
            if words.UNIT.fullmatch(title) and _in_turn(found):
                _refuse(f"'{column.name}' has {found.levels} values")
            repeating.append(found)
    for one, other in itertools.combinations(repeating[:MOST_COLUMNS_PAIRED], 2):
        crossed = 10 <= rows <= one.levels * other.levels <= 2 * rows and not _nested([one.name, other.name])
        if crossed and len(set(zip(one.cells, other.cells, strict=True))) == rows:
            _refuse(f"each row is one pair of '{one.name}' and '{other.name}'")


def check_index(levels: Sequence[tuple[str, Sequence[str]]]) -> None:
    """Refuse an undated DataFrame whose index repeats at every level."""
    repeats = all(len(set(cells)) < len(cells) for _, cells in levels)
    if levels and repeats and not (len(levels) > 1 and _nested([name for name, _ in levels])):
        _refuse("its index repeats")


def _repeating(column: Column, rows: int) -> _Repeating | None:
    if column.stored is not None and len(np.unique(column.stored)) > 0.75 * rows:
        return None
    cells = column.cells if column.stored is None else list(map(cell_of, column.stored.tolist()))
    levels = set(cells)
    return (
        _Repeating(column.name, cells, len(levels))
        if 1 < len(levels) <= 0.75 * rows and all(levels)
        else None
    )


def _restarts(cells: Sequence[Hashable]) -> bool:
    if not all(str(cell).isdecimal() for cell in cells):
        return False
    steps = np.diff([float(str(cell)) for cell in cells])
    return bool(np.mean(steps == 1) >= 0.7 and steps.min() < 0 and steps.all())


def _in_turn(column: _Repeating) -> bool:
    """Return whether the values come in one block each, or in a fixed round."""
    cells, levels = list(column.cells), column.levels
    blocks = sum(1 for _ in itertools.groupby(cells))
    return len(cells) >= 3 * levels and (blocks == levels or cells[levels:] == cells[:-levels])


def _nested(names: Sequence[str]) -> bool:
    """Return whether all the names are units of time, as day and hour are."""
    titles = map(words.plain, names)
    return all(words.TIME.search(t) or words.CYCLE.search(t) or t in words.PART_TITLES for t in titles)


def _refuse(sign: str) -> NoReturn:
    raise InputError(
        f"it seems to hold several units, one after or beside another: {sign}. {NO_PANELS} "
        "If the rows are one series after all, set `date_column: none`."
    )
