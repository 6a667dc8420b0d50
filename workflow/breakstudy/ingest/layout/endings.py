"""A text file that was cut off inside its last number."""

import re
from collections.abc import Sequence
from dataclasses import replace

from breakstudy.core.errors import InputError
from breakstudy.ingest.cells.grid import Ending, Grid
from breakstudy.ingest.cells.numbers import is_number
from breakstudy.ingest.layout.axis import Axis
from breakstudy.ingest.layout.blocks import Block

_AFTER_MARK = re.compile(r"[.,]([0-9]*(?:[eEdD][-+]?[0-9]*)?)[^.,]*$")
_WHOLE = "If it is whole, end the file with a line break"


def without_cut_number(grid: Grid, axis: Axis, block: Block, ending: Ending | None) -> tuple[Grid, list[str]]:
    """Blank the file's last number if it is only the start of one, and say whatever suggests a cut."""
    if ending is None:
        return grid, []
    row, column = (ending.column, ending.row) if grid.across else ending[:2]
    if row not in block.rows:
        return grid, []
    cell, where = grid.rows[row][column], f"row {ending.row + 1}"
    earlier = [grid.rows[other][column] for other in block.rows[: block.rows.index(row)][-200:]]
    if (
        column in axis.columns
        and not ending.closed
        and len(earlier) > 9
        and 0 < len(cell) < min(map(len, earlier))
    ):
        raise InputError(
            f"it seems to be cut off inside the date '{cell}' of {where}. Get it again. {_WHOLE}."
        )
    numbers = list(filter(is_number, earlier))
    if is_number(cell) and column not in axis.columns:
        if _is_cut(cell, numbers, ending):
            cells = [*grid.rows[row][:column], "", *grid.rows[row][column + 1 :]]
            remedy = f"{_WHOLE}{' and fill out the row' * ending.short}."
            note = f"The file seems to be cut off inside '{cell}' in {where}, which was left blank. {remedy}"
            return replace(grid, rows=[*grid.rows[:row], cells, *grid.rows[row + 1 :]]), [note]
        if not ending.closed and 2 * sum(_decimals(other) > _decimals(cell) for other in numbers) > len(
            numbers
        ):
            return grid, [f"The file ends in '{cell}', with no line break. Check that it was not cut off."]
    return grid, [
        f"The last row, {ending.row + 1}, is short. Check that the file was not cut off."
    ] * ending.short


def _is_cut(cell: str, earlier: Sequence[str], ending: Ending) -> bool:
    """Judge a number by those before it in its series."""
    own, decimals = _decimals(cell), list(map(_decimals, earlier))
    if ending.short and not ending.closed:
        return not (own and decimals and own >= max(decimals))
    if len(earlier) < 3:
        return False
    # Now and then a whole number is one decimal short, since a last zero is not written.
    fewer = min(decimals) - own >= (1 if len(earlier) > 9 else 2)
    smaller = not own and all(0 < 5 * _digits(cell) < _digits(other) for other in earlier[-8:])
    return fewer or smaller or (cell[-1] in ".," and earlier[-1][-1] not in ".,")


def _decimals(cell: str) -> int:
    return len(found[1]) if (found := _AFTER_MARK.search(cell)) else 0


def _digits(cell: str) -> float:
    """Return the size of a number's whole part."""
    return float(re.sub("[^0-9]", "", _AFTER_MARK.sub("", cell)) or 0)
