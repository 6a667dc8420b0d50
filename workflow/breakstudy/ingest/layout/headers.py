"""Names for a table's columns, from the rows above it."""

import re
from collections import Counter
from collections.abc import Mapping, Sequence

from breakstudy.core.frozen import frozen
from breakstudy.ingest.cells import words
from breakstudy.ingest.cells.grid import Grid
from breakstudy.ingest.cells.numbers import is_number
from breakstudy.ingest.cells.titles import is_period, names_time

MOST_HEADER_ROWS = 40

_CODE = re.compile(r"(?=.*[A-Z])(?:[A-Z0-9_.,:/-]{3,}|\S*[0-9]\S*)|v[0-9]+")
_CODE_AT_END = re.compile(
    r".+ (?:[(\[]([A-Z0-9_]+(?:\.[A-Z0-9_]+){2,})[)\]])|(?:\S+ ){4,}([A-Z][A-Z0-9]{6,})"
)


@frozen
class Header:
    names: Mapping[int, str]
    """The name of each column that has one. Two columns may share a name."""
    aliases: Mapping[int, Sequence[str]]
    """The other texts above each column."""
    row: int | None


@frozen
class _Row:
    """One header row over the columns that hold values."""

    index: int
    label: str
    cells: Sequence[str]
    adjacent: bool

    @property
    def distinct(self) -> int:
        return len(set(self.cells) - {""})

    @property
    def filled(self) -> float:
        return sum(map(bool, self.cells)) / len(self.cells)

    @property
    def identifies(self) -> bool:
        return bool(words.IDENTIFIER.search(self.label)) and not words.METADATA.search(self.label)

    @property
    def describes(self) -> bool:
        """Whether it gives units, dates or the like, and no names."""
        cells = [cell for cell in self.cells[:50] if cell]
        if self.identifies:
            return False
        if 2 * sum(bool(words.UNIT_TEXT.search(cell.lower())) for cell in cells) > len(cells):
            return True
        numeric = 2 * sum(is_number(cell) or is_period(cell) for cell in cells) > len(cells)
        return not names_time(self.label) and (numeric or bool(words.METADATA.search(self.label)))

    @property
    def coded(self) -> bool:
        return all(_CODE.fullmatch(cell) for cell in self.cells[:50] if cell)


def is_code(text: str) -> bool:
    return bool(_CODE.fullmatch(text))


def code_and_title(name: str) -> tuple[str, ...]:
    """Split a long name that ends in the series' code. Any other gives nothing."""
    match = _CODE_AT_END.fullmatch(name) if len(name) < 500 else None
    return (match[1] or match[2], name[: match.start(match.lastindex or 1)].rstrip(" ([")) if match else ()


def read_header(grid: Grid, above: Sequence[int], labels: Sequence[int], columns: Sequence[int]) -> Header:
    """Name the `columns` that hold values. `labels` are the columns that hold the periods."""
    above = above[-MOST_HEADER_ROWS:]
    rows = [
        _Row(
            index,
            words.plain(" ".join(grid.rows[index][column] for column in labels).strip()),
            [grid.rows[index][column] for column in columns],
            above[-1] - index == len(above) - 1 - position,
        )
        for position, index in enumerate(above)
    ]
    rows = [row for row in rows if row.filled]
    if not rows:
        return Header({}, {}, None)
    naming = [row for row in rows if not row.describes and (row.adjacent or row.filled > 0.5)] or rows[-1:]
    anchor = max(naming, key=lambda row: _rank(row, across=grid.across))
    if anchor.index != rows[-1].index and names_time(rows[-1].label) and not anchor.adjacent:
        anchor = rows[-1]
    names = dict(enumerate(grid.rows[anchor.index]))
    names.update(zip(columns, _distinguish(anchor, naming, across=grid.across), strict=True))
    if not labels or labels[0]:
        names[0] = names[0].removeprefix("#").strip()
    aliases = {column: [row.cells[i] for row in rows if row.cells[i]] for i, column in enumerate(columns)}
    for column, name in names.items():
        if parts := code_and_title(name):
            names[column] = parts[0]
            aliases.setdefault(column, []).append(parts[1])
    return Header({column: name for column, name in names.items() if name}, aliases, anchor.index)


def _rank(row: _Row, *, across: bool) -> tuple[int, ...]:
    unique = row.distinct == len(row.cells)
    if across:
        return (row.distinct, not is_number(row.cells[0]), row.identifies, row.coded, row.index)
    headed = names_time(row.label) and row.filled > 0.5
    return (
        headed,
        unique,
        row.filled > 0.5,
        unique and row.identifies,
        row.adjacent and row.coded,
        row.index,
    )


def _distinguish(anchor: _Row, rows: Sequence[_Row], *, across: bool) -> list[str]:
    """Return the anchor's names, joined with other rows' where they repeat, as in Real_Price."""
    below = next((row for row in rows if row.index == anchor.index + 1 and not across), None)
    own = _over_subheadings(anchor, [below] if below else [])
    parts = {anchor.index: own}
    keys: list[tuple[str, ...]] = [(cell,) for cell in own]
    others = [row for row in rows if row is not anchor]
    others.sort(key=lambda row: (across and not row.coded, abs(row.index - anchor.index)))
    for row in others:
        counts = Counter(keys)
        repeated = [counts[key] > 1 or not any(key) for key in keys]
        everywhere = 2 * sum(repeated) > len(keys)
        merged = everywhere and row.distinct > 1 and row is not below
        cells = _over_subheadings(row, rows) if merged else row.cells
        added = [cell if everywhere or again else "" for cell, again in zip(cells, repeated, strict=True)]
        longer = [(*key, cell) for key, cell in zip(keys, added, strict=True)]
        if len(set(longer)) > len(counts) or any(
            new and not any(key) for key, new in zip(keys, added, strict=True)
        ):
            parts[row.index], keys = added, longer
    return [
        "_".join(filter(None, name)) for name in zip(*(parts[index] for index in sorted(parts)), strict=True)
    ]


def _over_subheadings(row: _Row, rows: Sequence[_Row]) -> list[str]:
    """Carry a heading over the blank cells to its right, as far as each has a subheading in a row below."""
    lower = [other.cells for other in rows if other.index > row.index]
    subheaded = [any(cells[i] for cells in lower) for i in range(len(row.cells))]
    filled = list(row.cells)
    for i in range(1, len(filled)):
        if not filled[i] and subheaded[i] and subheaded[i - 1]:
            filled[i] = filled[i - 1]
    return filled
