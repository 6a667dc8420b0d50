"""Refuses text whose periods run across, and whose cells have slipped out from under them."""

from breakstudy.core.errors import InputError
from breakstudy.ingest.cells.grid import Grid
from breakstudy.ingest.cells.numbers import is_number, is_text
from breakstudy.ingest.cells.spellings import read_stamp
from breakstudy.ingest.cells.titles import HEADER_ROWS, is_period


def check_slips(grid: Grid, top: int, end: int) -> None:
    """Refuse a row from `top`, the row of periods, to `end` that is too long or was broken in two."""
    if (lengths := grid.lengths) is None:
        return
    filled = [column for column, cell in enumerate(grid.rows[top]) if cell]
    labelled = not is_period(grid.rows[top][0])
    for row in range(top + 1, end):
        cells = grid.rows[row]
        longer = lengths[row] > lengths[top] and any(map(is_number, cells[filled[-1] + 1 :]))
        broken = labelled and lengths[row] + lengths[row - 1] - lengths[top] in (0, 1)
        in_labels = 1 < lengths[row - 1] == lengths[top] - lengths[row] + 1 and is_number(cells[1])
        if longer or (broken and any(map(is_number, cells[1:])) and (in_labels or not is_text(cells[0]))):
            raise InputError(
                f"row {row + 1} has {lengths[row]} cells, but row {top + 1} has {lengths[top]}. "
                "Correct it; a number or a name that holds the separator needs quotes."
            )


def check_period_rows(grid: Grid) -> None:
    """Refuse a row of periods, or of months, that a line break has cut in two."""
    if (lengths := grid.lengths) is None:
        return
    for row in range(min(len(lengths) - 2, HEADER_ROWS)):
        head, tail = grid.rows[row][: lengths[row]], grid.rows[row + 1][: lengths[row + 1]]
        if len(head) < 2 or not any(tail) or len(head) + len(tail) - 1 != lengths[row + 2]:
            continue
        kinds = [_kind(cell) for cell in (*head[-3:-1], *tail[1:3])]
        joined = [head[-1] + space + tail[0] for space in ("", " ")]
        # A heading such as 'Forecast' under a whole row of periods adds nothing to the last of them.
        joined = [cell for cell in joined if len(tail) > 1 or read_stamp(cell) != read_stamp(head[-1])]
        if any(kind and kinds.count(kind) >= 2 for kind in map(_kind, joined)):
            raise InputError(f"a line break splits the periods of row {row + 1}. Join it to row {row + 2}.")


def _kind(cell: str) -> tuple[str, bool] | None:
    """Return how a period is spelt. A plain number could be a value, and is none."""
    stamp = None if is_number(cell) else read_stamp(cell)
    return (stamp.shape, stamp.year is None) if stamp else None
