"""A table laid out for reading. Markdown, LaTeX and plain text are all written from it."""

import string
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field, replace
from typing import TypeVar

from breakstudy.core.frozen import frozen

Item = TypeVar("Item")
Key = TypeVar("Key")


@frozen
class Entry:
    """One cell. All its text is plain."""

    text: str = ""
    span: int = 1
    strong: bool = False
    aside: str = ""
    """Shown in parentheses after the text, such as a Monte Carlo error."""
    marks: str = ""
    """Letters of footnotes."""
    literal: bool = False
    """Set in the typewriter face."""
    anchor: str = ""
    """A name by which links reach this cell."""


Row = tuple[Entry, ...]


@frozen
class Grid:
    caption: str
    align: str
    """One letter a column: `l` for text, `r` for numbers, `c` for periods and short codes."""
    head: tuple[Row, ...]
    body: tuple[Row, ...]
    """A row of one entry that spans every column is the title of a panel."""
    note: str = ""
    footnotes: tuple[tuple[str, str], ...] = ()

    def placed(self, row: Row) -> list[tuple[int, Entry]]:
        """Return each entry of a row with the column where it starts."""
        starts = [sum(entry.span for entry in row[:n]) for n in range(len(row))]
        return list(zip(starts, row, strict=True))

    def alignment(self, row: Row, start: int, entry: Entry) -> str:
        return "l" if self.is_panel(row) else "c" if entry.span > 1 else self.align[start]

    def is_panel(self, row: Row) -> bool:
        return len(row) == 1 and len(self.align) > 1


@dataclass
class Footnotes:
    """Gives each distinct note a letter, in order of first use."""

    letters: dict[str, str] = field(default_factory=dict)

    def mark(self, *notes: str) -> str:
        for note in filter(None, notes):
            rounds, place = divmod(len(self.letters), 26)
            self.letters.setdefault(note, string.ascii_lowercase[place] * (rounds + 1))
        return ",".join(self.letters[note] for note in dict.fromkeys(notes) if note)

    def listed(self) -> tuple[tuple[str, str], ...]:
        return tuple((letter, sentence(note)) for note, letter in self.letters.items())


def grouped(items: Iterable[Item], key: Callable[[Item], Key]) -> dict[Key, list[Item]]:
    """Gather items by key, in order of first appearance."""
    groups: dict[Key, list[Item]] = {}
    for item in items:
        groups.setdefault(key(item), []).append(item)
    return groups


def row(*texts: object) -> Row:
    return tuple(Entry(str(text)) for text in texts)


def sentence(text: str) -> str:
    text = text.strip()
    return text if not text or text.endswith((".", "!", "?")) else f"{text}."


def sentences(parts: Iterable[str]) -> str:
    return " ".join(sentence(part) for part in parts if part)


def without_repeats(rows: Sequence[Row]) -> list[Row]:
    """Blank the first entry of each row that repeats the one above."""
    return [
        (Entry(), *this[1:]) if n and len(this) > 1 and this[0] == rows[n - 1][0] else this
        for n, this in enumerate(rows)
    ]


def without_empty_columns(grid: Grid) -> Grid:
    """Drop the columns that are blank in every row of the body, and narrow the entries that span them."""
    used = {
        start
        for line in grid.body
        for start, entry in grid.placed(line)
        if entry != Entry() and not grid.is_panel(line)
    }
    if not used:
        return grid

    def narrow(line: Row) -> Row:
        spans = [(e, len(used.intersection(range(at, at + e.span)))) for at, e in grid.placed(line)]
        return tuple(replace(entry, span=span) for entry, span in spans if span)

    head = [narrow(line) for line in grid.head]
    return replace(
        grid,
        align="".join(grid.align[n] for n in sorted(used)),
        head=tuple(line for line in head if any(entry.text for entry in line)),
        body=tuple(narrow(line) for line in grid.body),
    )
