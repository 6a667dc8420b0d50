"""Headers of space-separated text whose names hold spaces, placed by where they stand on the line."""

import re
from collections.abc import Sequence

from breakstudy.ingest.cells.grid import clean
from breakstudy.ingest.cells.numbers import is_number, is_text

Span = tuple[int, int]

MOST_HEADER_LINES = 3

_WORD = re.compile(r"\S+")
_PHRASE = re.compile(r"\S+(?: \S+)*")


def place_headers(rows: list[list[str]], text: str) -> None:
    """Split each header by position, where its phrases stand over the aligned columns below."""
    lines = text.split("\n")
    if len(lines) - len(rows) not in (0, 1):
        return
    values = [_holds_values(row) for row in rows]
    for first in range(1, len(rows)):
        if not values[first] or (values[first - 1] and len(rows[first - 1]) == len(rows[first])):
            continue
        body = [i for i in range(first, min(first + 10, len(rows))) if values[i]]
        spans = _columns([lines[i] for i in body if len(rows[i]) == len(rows[first])])
        if len(spans) != len(rows[first]):
            continue
        above = [i for i in range(first - 1, max(first - 8, -1), -1) if re.search(r"\w", lines[i])]
        for count, i in enumerate(above[:MOST_HEADER_LINES]):
            cells = _placed(lines[i], spans) if i == above[0] - count and not values[i] else None
            if cells is None:
                break
            # Words enough for the columns are taken in order, unless position names the columns as well.
            if len(rows[i]) < len(spans) - 1 or all(cells) or (cells[-1] and not cells[0]):
                rows[i] = cells


def _holds_values(row: Sequence[str]) -> bool:
    return len(row) > 1 and not any(map(is_text, row[1:])) and is_number(row[-1])


def _columns(lines: Sequence[str]) -> list[Span]:
    """Return the stretches of the line that the columns fill. Columns that are not aligned run together."""
    spans: list[Span] = []
    for start, end in sorted(word.span() for line in lines for word in _WORD.finditer(line)):
        if spans and start < spans[-1][1]:
            spans[-1] = (spans[-1][0], max(end, spans[-1][1]))
        else:
            spans.append((start, end))
    return spans


def _placed(line: str, spans: Sequence[Span]) -> list[str] | None:
    """Return a line's phrases as cells, or None unless each stands over one column of its own."""
    cells, column = [""] * len(spans), 0
    for phrase in _PHRASE.finditer(re.sub("^#", " ", line)):
        while column < len(spans) and spans[column][1] <= phrase.start():
            column += 1
        under = [start for start, _ in spans[column : column + 2] if start < phrase.end()]
        if len(under) != 1 or cells[column]:
            return None
        cells[column] = clean(phrase[0])
    return cells if sum(map(bool, cells)) > 1 and "\t" not in line and '"' not in line else None
