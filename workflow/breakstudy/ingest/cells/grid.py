"""A sheet of cells: what every file format is read into."""

import datetime
import re
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import field, replace
from functools import cached_property
from typing import Any, NamedTuple

from breakstudy.core.frozen import frozen
from breakstudy.ingest.limits import check_shape

LONGEST_CELL = 400

_FULL_WIDTH = {ord(character) + 0xFEE0: character for character in "0123456789.,+-/"}
_INVISIBLE = re.compile("[\u200b-\u200f\u2060\ufeff\xad]")


class Typed(str):
    """A cell that the file stores as a number, so that no decimal mark needs guessing."""

    __slots__ = ()


def clean(cell: str) -> str:
    """Trim a cell, and remove the quotes that keep a spreadsheet from changing it."""
    if not cell.isascii():
        cell = _INVISIBLE.sub("", cell).translate(_FULL_WIDTH)
    cell = " ".join(cell.split())
    if len(cell) > LONGEST_CELL:
        cell = f"{cell[:LONGEST_CELL]} [cut]"
    if cell.startswith('="'):
        return cell[2:].removesuffix('"')
    return cell[1:].removesuffix("'") if cell.startswith("'") else cell


def cell_of(value: Any) -> str:
    """Return a stored value as a cell."""
    if isinstance(value, float):
        return "" if value != value else Typed(repr(float(value)).removesuffix(".0"))
    if isinstance(value, int):
        return Typed(int(value))
    if isinstance(value, datetime.date):
        return value.isoformat()[:10]
    return "" if value is None else clean(str(value))


class Ending(NamedTuple):
    """A text file's last cell, where a download that broke off would have left part of a number."""

    row: int
    column: int
    closed: bool
    """Whether a line break, a space or a quote follows it."""
    short: bool
    """Whether its row stops before the rows above it do."""


@frozen
class Grid:
    """Rows of equal length. Row and column numbers are those of the file, counted from 0."""

    rows: Sequence[Sequence[str]]
    lengths: Sequence[int] | None = None
    """For a text file, how many cells each row had."""
    separator: str | None = None
    named: bool = False
    """Whether the format itself makes the first row the header."""
    across: bool = False
    """Whether this is the file turned on its side."""
    categories: Mapping[int, tuple[str, ...]] = field(default_factory=dict)
    """The categories, in order, of each column whose type has them, even if they are written as numbers."""
    value_labels: Mapping[str, Mapping[str, str]] = field(default_factory=dict)
    """By a column's name, the text that the file gives each of its codes."""
    comments: str = ""
    """The lines of space-separated text that are sentences, and whose words must not pass for names."""
    ending: Ending | None = None
    notes: tuple[str, ...] = ()
    """What was assumed or passed over in making the cells."""

    @classmethod
    def padded(cls, rows: list[list[str]], separator: str | None = None) -> "Grid":
        lengths = [len(row) for row in rows]
        width = max(lengths, default=0)
        check_shape(len(rows), width)
        for row in rows:
            row.extend([""] * (width - len(row)))
        return cls(rows, lengths if separator else None, separator)

    @cached_property
    def columns(self) -> Sequence[Sequence[str]]:
        return list(zip(*self.rows, strict=True))

    def turned(self) -> "Grid":
        return Grid(self.columns, separator=self.separator, across=True, comments=self.comments)

    def keeping(self, rows: Iterable[int]) -> "Grid":
        """Return the grid with every other row emptied."""
        kept, empty = set(rows), [""] * len(self.rows[0])
        return replace(self, rows=[row if i in kept else empty for i, row in enumerate(self.rows)])

    def row_name(self, row: int) -> str:
        return f"{'column' if self.across else 'row'} {row + 1}"

    def column_name(self, column: int) -> str:
        return f"{'row' if self.across else 'column'} {column + 1}"


def spread(items: Sequence[Any], count: int) -> Sequence[Any]:
    """Return about `count` items from all along a sequence."""
    if len(items) <= 2 * count:
        return items
    # Steps of the golden ratio never fall into step with quarters, months or any other cycle of rows.
    return [items[at] for at in sorted({int(n * 0.618034 % 1 * len(items)) for n in range(count)})]
