"""CSV, TSV and space-separated text as a grid."""

import csv
import io
import itertools
import re
from collections.abc import Iterator
from dataclasses import replace

from breakstudy.core.errors import InputError
from breakstudy.ingest.cells import words
from breakstudy.ingest.cells.grid import Ending, Grid, clean, spread
from breakstudy.ingest.cells.numbers import is_number, is_text
from breakstudy.ingest.cells.spellings import read_stamp
from breakstudy.ingest.files.fixed_width import place_cells
from breakstudy.ingest.limits import check_shape

SEPARATORS = {"tab": "\t", "semicolon": ";", "bar": "|", "space": " ", "comma": ",", "none": "\x1f"}


def read_delimited(text: str, separator: str | None) -> Grid:
    """Split text into cells. The separator that leaves most digits in numbers and dates is the right one."""
    check_shape(text.count("\n"), 1)
    if declared := re.match(r'"?sep=(.)"?[,;\t]*(?=\n)', text, re.IGNORECASE):
        text, separator = text[declared.end() :], separator or declared[1]
    if separator is None:
        separator = _detect(text)
    separator = SEPARATORS.get(separator.lower(), separator.replace("\\t", "\t"))
    if len(separator) != 1 or separator in '"\n\r':
        raise InputError(f"separator: give one character, or one of {', '.join(SEPARATORS)}.")
    if separator != " ":
        lines = text.count("\n") + 1
        check_shape(lines, text.count(separator) // lines)
    rows = _split(text, separator)
    comments = place_cells(rows, text) if separator == " " else ""
    _align_header(rows, text, separator)
    ending = _ending(rows, text, separator)
    return replace(Grid.padded(rows, separator), comments=comments, ending=ending)


def _ending(rows: list[list[str]], text: str, separator: str) -> Ending | None:
    """Return the last cell, unless a line break closes a row that is as long as the others."""
    filled = list(itertools.islice((i for i in reversed(range(len(rows))) if any(rows[i])), 6))
    if len(filled) < 2:
        return None
    last, column = filled[0], len(rows[filled[0]]) - 1
    *before, line = text[-100_000:].rstrip().split("\n")[-6:]
    if line.count('"') % 2 and re.search(r'"[-+]?[0-9][0-9.,]*$', line):
        raise InputError(
            f"it ends inside a quoted number, in row {last + 1}, so it was cut off. Get it again."
        )
    closed = text[-1].isspace() or text[-1] == '"'
    short = column + 1 < min(len(rows[i]) for i in filled[1:])
    if separator == " ":
        # Where the lines are equally long, a whole number ends under the end of another.
        column = max(i for i, cell in enumerate(rows[last]) if cell)
        even = len(before) == 5 and len({len(above.rstrip()) for above in before}) == 1
        short = even and bool(before[-1][len(line) : len(line) + 1].strip())
    return Ending(last, column, closed, short) if short or not closed else None


def _reader(text: str, separator: str, *, strict: bool = False) -> Iterator[list[str]]:
    if separator == " ":
        text = re.sub(
            r"(?m)^ *(?:# *(?=[^ 0-9]))?", "", "\n".join(map(str.rstrip, text.replace("\t", " ").split("\n")))
        )
    return csv.reader(io.StringIO(text), delimiter=separator, skipinitialspace=True, strict=strict)


def _split(text: str, separator: str, *, strict: bool = False) -> list[list[str]]:
    rows: list[list[str]] = []
    quoted = '"' in text
    try:
        for row in _reader(text, separator, strict=strict):
            # Loose quoting is harmless, unless a quote swallows the lines below it.
            if quoted and not strict and any("\n" in cell for cell in row):
                return _split(text, separator, strict=True)
            rows.append([clean(cell) for cell in row])
    except csv.Error:
        raise InputError(
            f"row {len(rows) + 1} has a quote that is not closed properly, or a cell of more than "
            f"{csv.field_size_limit():,} characters. Correct that row."
        ) from None
    return rows


def _detect(text: str) -> str:
    lines = [line[:2000] for line in text.split("\n") if line.strip()]
    sample = [*lines[:20], *spread(lines[20:], 40)]
    scores = {
        separator: sum(_digits_read(line, separator) for line in sample)
        for separator in SEPARATORS.values()
        if separator == "\x1f" or any(separator in line for line in sample)
    }
    # Spaces separate cells only where no other mark runs through the header and the body alike.
    if any(mark in lines[0] and sum(mark in line for line in sample) > 0.8 * len(sample) for mark in "\t;,|"):
        scores.pop(" ", None)
    spaced = sum(" " in line.strip() for line in sample if not line.lstrip()[0].isalpha())
    if not spaced and any(line.lstrip()[0].isdecimal() for line in sample):
        scores.pop(" ", None)
    if max(scores.get(mark, 0) for mark in "\t;|") > 0.5 * scores.get(" ", 0):
        scores.pop(" ", None)
    best = max(scores, key=lambda separator: scores[separator])
    if best in ", " and scores[best] == scores["\x1f"] and _is_one_column(sample, best):
        return "\x1f"
    return best


def _digits_read(line: str, separator: str) -> int:
    cells = [clean(cell) for row in _reader(line, separator) for cell in row]
    cells = [cell for cell in cells if not cell.endswith(",")]
    return sum(sum(map(str.isdecimal, cell)) for cell in cells if is_number(cell) or read_stamp(cell))


def _is_one_column(lines: list[str], separator: str) -> bool:
    """Tell one column of numbers such as 1,5 from two columns of whole numbers."""
    values = [line.strip() for line in lines if is_number(clean(line))]
    if not values or any(separator not in line for line in values):
        return 2 * len(values) > len(lines)
    header = [line.strip() for line in itertools.takewhile(lambda line: is_text(clean(line)), lines)]
    if header or separator == " ":
        return bool(header) and separator not in header[-1] and not re.search(r",\S", " ".join(header))
    firsts = [line.split(",")[0] for line in values]
    if all(map(read_stamp, firsts)) or firsts[:3] == ["1", "2", "3"]:
        return False
    raise InputError(
        f"'{values[0]}' could be one number with a decimal comma, or two numbers. "
        "Set `separator: none` or `separator: comma`."
    )


def _align_header(rows: list[list[str]], text: str, separator: str) -> None:
    """Shift a header that has no cell over the row labels, as R's write.table leaves it."""
    first = next((i for i, row in enumerate(rows) if i and len(row) > 1 and is_number(row[-1])), 0)
    while first > 1 and len(rows[first - 1]) == len(rows[first]):
        first -= 1
    if not first or not rows[first - 1] or not rows[first]:
        return
    header, body = rows[first - 1], [row for row in rows[first : first + 10] if row]
    if any(len(row) != len(header) + 1 for row in body):
        return
    quoted_labels = f'\n"{body[0][0]}"{separator}' in text
    counted_labels = [row[0] for row in body] == [str(n + 1) for n in range(len(body))]
    dated = words.TIME.search(words.plain(header[0])) and not read_stamp(header[0])
    if (counted_labels and (dated or quoted_labels)) or (not dated and (quoted_labels or separator in " \t")):
        header.insert(0, "")
