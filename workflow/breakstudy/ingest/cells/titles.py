"""What a column is called, judged before the table's header is known."""

import re
from collections.abc import Sequence

from breakstudy.core.errors import InputError, suggest
from breakstudy.ingest.cells import words
from breakstudy.ingest.cells.grid import Grid
from breakstudy.ingest.cells.numbers import is_number, is_text
from breakstudy.ingest.cells.spellings import read_stamp

HEADER_ROWS = 300
_QUALIFIERS = re.compile(r"observation|obs|reference|ref|end(?:ing)?|of|calendar|fiscal|code|label|[\W_\d]")


def names_time(title: str) -> bool:
    title = re.sub(r"\(.*\)", "", words.plain(words.code_of(title)))
    return bool(words.TIME.search(title)) and not _QUALIFIERS.sub("", words.TIME.sub("", title))


def is_period(cell: str) -> bool:
    stamp = read_stamp(cell)
    return stamp is not None and stamp.year is not None


def title_of(cells: Sequence[str], *, named: bool = False) -> str:
    """Return the header of a column: the last text above its data, or a word for time just above that."""
    if named:
        return words.plain(words.code_of(cells[0]))
    titles: list[str] = []
    values = 0
    # One or two dates or numbers may still be metadata; three in a row are the data.
    for cell in filter(None, cells[:HEADER_ROWS]):
        if is_number(cell) or read_stamp(cell):
            values += 1
            if values == 3:
                break
        elif is_text(cell):
            titles.append(words.plain(words.code_of(cell)))
            values = 0
    return next((title for title in titles[:-4:-1] if names_time(title)), titles[-1] if titles else "")


def find_column(grid: Grid, reference: str, key: str) -> int:
    """Return the column that the option `key` names by its header or its number."""
    top = grid.rows[: 1 if grid.named else HEADER_ROWS]
    for same in (str.strip, words.plain):
        for row in top:
            for column, cell in enumerate(row):
                if same(cell) == same(reference) and not is_number(cell):
                    return column
    if reference.isdecimal() and len(reference) < 9 and 1 <= int(reference) <= len(grid.columns):
        return int(reference) - 1
    titles = dict.fromkeys(cell for row in top[:20] for cell in row if is_text(cell) and not read_stamp(cell))
    offer = suggest(reference, titles) if titles else "Give its number, counted from 1."
    raise InputError(f"{key}: there is no column '{reference}'. {offer}")
