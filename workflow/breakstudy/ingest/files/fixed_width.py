"""Space-separated text in aligned columns, where position shows blank cells and names with spaces."""

import bisect
import itertools
import re
from collections import Counter
from collections.abc import Iterable, Mapping, Sequence

from breakstudy.ingest.cells.grid import clean
from breakstudy.ingest.cells.numbers import is_missing, is_number, is_text
from breakstudy.ingest.cells.spellings import read_stamp
from breakstudy.ingest.cells.titles import names_time

Span = tuple[int, int]

MOST_HEADER_LINES = 3

_WORD = re.compile(r"\S+")
_PHRASE = re.compile(r"\S+(?: \S+)*")
_LABEL_OR_WORD = re.compile(r"^ *([^\W\d]\S*(?: [^\W\d]\S*)*)|(\S+)")


def place_cells(rows: list[list[str]], text: str) -> str:
    """Put each word of `rows` in the column that it stands in, and return the sentences taken out."""
    lines = text.split("\n")
    if len(lines) - len(rows) not in (0, 1):
        return ""
    columns: dict[int, list[Span]] = {}
    for table in _tables(rows):
        above = next((line for line in reversed(lines[: table[0]]) if re.search(r"\w", line)), "")
        if spans := _place_values(rows, {i: lines[i].expandtabs() for i in table}, above.expandtabs()):
            columns.update(dict.fromkeys(table, spans))
    placed = _place_headers(rows, lines, columns)
    width = Counter(len(row) for row in rows if _holds_values(row)).most_common(1)
    first = next((i for i, row in enumerate(rows) if i in columns or _holds_values(row)), 0)
    header = min((i for i in placed if i < first), default=0)

    def is_sentence(i: int) -> bool:
        """Tell a comment or a title from a line with a word for each column."""
        fits, comment = 0 <= width[0][0] - len(rows[i]) <= 1, lines[i].lstrip().startswith("#")
        if i < header:
            return not (fits and (names_time(rows[i][0]) or (not comment and all(rows[i:header]))))
        apart = i < first and not all(rows[i:first]) and "  " not in lines[i].strip()
        return not fits and (comment or (apart and not names_time(rows[i][0])))

    comments = [i for i, row in enumerate(rows) if width and row and i not in placed and is_sentence(i)]
    for i in comments:
        rows[i] = []
    return " ".join(lines[i] for i in comments)


def _tables(rows: Sequence[Sequence[str]]) -> list[list[int]]:
    """Return the rows of values of each table. One goes on past empty lines and a repeated header."""
    kinds = [_kind(row) for row in rows]
    usual = max(("dated", "labelled"), key=kinds.count)
    tables: list[list[int]] = []
    seen: set[tuple[str, ...]] = set()
    between: set[tuple[str, ...]] = set()
    for i, row in enumerate(rows):
        if kinds[i] == usual:
            if not tables or (between and between.isdisjoint(seen)):
                tables.append([])
            tables[-1].append(i)
            seen |= between
            between = set()
        elif len(row) > 1:
            between.add(tuple(row))
    return tables


def _kind(row: Sequence[str]) -> str | None:
    """Return how a row of values starts: with a date or a number, or with a label. None for other rows."""
    if len(row) < 2:
        return None
    dated = is_number(row[0]) or read_stamp(row[0])
    cells = row[1:] if dated else list(itertools.dropwhile(is_text, row))
    values = sum(cell.lstrip("-+*.(")[:1].isdecimal() or is_missing(cell) for cell in cells)
    return ("dated" if dated else "labelled") if 0 < len(cells) <= 2 * values else None


def _place_values(rows: list[list[str]], lines: Mapping[int, str], header: str) -> list[Span] | None:
    """Split rows that differ in length by position, if their columns are aligned, and return the columns."""
    # A header may have no word over the first column.
    first = _WORD.search(next(iter(lines.values())))
    titles = len(header.removeprefix("#").split()) + (not header[: first.end() if first else 0].strip(" #"))
    lengths = {len(rows[i]) for i in lines}
    even = len(lengths) == 1 and titles <= max(lengths)
    if even and not any("*" in line or any(map(is_text, rows[i][1:])) for i, line in lines.items()):
        return None
    words = {
        i: [m.span(m.lastindex or 1) for m in _LABEL_OR_WORD.finditer(line)] for i, line in lines.items()
    }
    edges = Counter(end for i, own in words.items() for _, end in own if lines[i][end - 1].isdecimal())
    common = {end for end, count in edges.items() if count > 1}
    words = {i: [part for word in own for part in _parts(lines[i], word, common)] for i, own in words.items()}
    spans = _columns(itertools.chain(*words.values()))
    # Single spaces between numbers of one width line up by chance.
    padded = any("  " in line.rstrip() for line in lines.values())
    quoted = any('"' in line for line in lines.values())
    if quoted or not padded or len(spans) > max(titles, *map(len, words.values())):
        return None
    starts = [start for start, _ in spans]
    placed = {i: {bisect.bisect(starts, word[0]) - 1: word for word in own} for i, own in words.items()}
    if any(len(placed[i]) < len(words[i]) for i in lines) or not all(
        _aligned([(lines[i], own[column]) for i, own in placed.items() if column in own])
        for column in range(len(spans))
    ):
        return None
    for i, own in placed.items():
        rows[i] = [clean(lines[i][slice(*own.get(column, (0, 0)))]) for column in range(len(spans))]
    return spans


def _parts(line: str, word: Span, edges: set[int]) -> list[Span]:
    """Part a number from the stars, or the negative number, that fill the next column up to it."""
    start, end = word
    cuts = [at for at in range(start + 1, end) if at in edges and (line[at] in "*-" or line[at - 1] == "*")]
    return list(itertools.pairwise([start, *cuts, end])) if end in edges else [word]


def _aligned(column: Sequence[tuple[str, Span]]) -> bool:
    """Return whether a column's numbers share their left edge, their right edge or their decimal mark."""
    numbers = [(line, span) for line, span in column if is_number(line[slice(*span)])]
    marks = {
        start + len(re.split("[.,](?=[0-9]*[^.,]*$)", line[start:end])[0]) for line, (start, end) in numbers
    }
    return min(len(marks), *(len({span[side] for _, span in numbers}) for side in (0, 1))) <= 1


def _place_headers(
    rows: list[list[str]], lines: Sequence[str], columns: Mapping[int, list[Span]]
) -> set[int]:
    """Split each header by position, where its phrases stand over the columns below. Return those rows."""
    values = [i in columns or _holds_values(row) for i, row in enumerate(rows)]
    placed = set()
    for first in range(1, len(rows)):
        if not values[first] or (values[first - 1] and len(rows[first - 1]) == len(rows[first])):
            continue
        body = [
            i
            for i in range(first, min(first + 10, len(rows)))
            if values[i] and len(rows[i]) == len(rows[first])
        ]
        spans = columns.get(first) or _columns(word.span() for i in body for word in _WORD.finditer(lines[i]))
        if len(spans) != len(rows[first]):
            continue
        above = [i for i in range(first - 1, max(first - 8, -1), -1) if re.search(r"\w", lines[i])]
        for count, i in enumerate(above[:MOST_HEADER_LINES]):
            cells = _placed(lines[i], spans) if i == above[0] - count and not values[i] else None
            few = len(rows[i]) < len(spans) - 1
            if cells is None or (sum(map(bool, cells)) == 1 and (cells[0] or count or not few)):
                break
            # Words enough for the columns are taken in order, unless position names the columns as well.
            titled = len(rows[i]) < len(spans) and names_time(cells[0])
            if few or titled or all(cells) or (cells[-1] and not cells[0]):
                rows[i] = cells
                placed.add(i)
    return placed


def _holds_values(row: Sequence[str]) -> bool:
    return len(row) > 1 and not any(map(is_text, row[1:])) and any(map(is_number, row[1:]))


def _columns(words: Iterable[Span]) -> list[Span]:
    """Return the stretches of the line that the columns fill. Columns that are not aligned run together."""
    spans: list[Span] = []
    for start, end in sorted(words):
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
    return cells if any(cells) and "\t" not in line and '"' not in line else None
