"""Cells as numbers: decimal marks, thousands, status flags and the marks for a missing value."""

import math
import re
from collections import Counter
from collections.abc import Iterable, Sequence
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from breakstudy.core.arrays import Floats
from breakstudy.core.frozen import frozen
from breakstudy.ingest.cells.grid import Typed

DASHES = frozenset("-\u2010\u2012\u2013\u2014\u2212")

_MISSING = re.compile(
    r"|\.{1,4}|…|:(?: ?[a-z@]{1,3})?|\.[a-z]|-{2,}|[/?*]|\*\*+|[(\[<]?(?:n[./ ]?[adc]\.?|nan|nat|null"
    r"|none|missing|not available|no data|(?:bank )?holiday|k\.a\.)[)\]>]?"
    r"|[(\[][a-z][)\]]|-\([a-z0-9]\)"
    r"|#(?:n/a(?: n/a)?|na|nv|div/0!|value!|wert!|num!|ref!|null!)"
)
_SUPPRESSED = frozenset("xXF")
_PLAIN = re.compile(r"[-+]?(?:[0-9]+(?:\.[0-9]*)?|\.[0-9]+)(?:[eE][-+]?[0-9]+)?")
_CURRENCY = r"(?:[$€£¥] ?)?"
_CELL = re.compile(
    rf"{_CURRENCY}(?P<open>\()?(?P<sign>[-+]?) ?{_CURRENCY}(?P<digits>[0-9.,](?:[0-9.,' ]*[0-9.])?)"
    r"(?P<exponent>[eEdD][-+]?[0-9]+)?(?P<minus>-)?(?P<percent> ?%)?(?: ?[$€£¥])?(?(open)\))"
    r"(?P<flag> ?\*+| ?[†‡¹²³⁴]| ?[(\[][A-Za-z0-9,]{1,4}[)\]]| (?!bn)[bcdefinprsuvz]{1,3}| ?[PREpre]| [AFS])?"
)
_GRAMMAR = {
    ".": re.compile(
        r"(?:[0-9]*|[1-9][0-9]{0,2}(?:[,' ][0-9]{3})+|[1-9][0-9]?(?:,[0-9]{2})+,[0-9]{3})(?:\.[0-9]*)?"
    ),
    ",": re.compile(r"(?:[0-9]*|[1-9][0-9]{0,2}(?:[.' ][0-9]{3})+)(?:,[0-9]+)?"),
}
_SIGNS = str.maketrans({**dict.fromkeys(DASHES, "-"), "\u2019": "'"})


class Written(NamedTuple):
    """A cell's value if the decimal mark is a point, and if it is a comma. None where that cannot be."""

    point: float | None
    comma: float | None
    flagged: bool = False
    percent: bool = False
    bracketed: bool = False


def is_missing(cell: str) -> bool:
    return cell in DASHES or bool(_MISSING.fullmatch(cell.lower()))


def is_number(cell: str) -> bool:
    return bool(cell) and (bool(_PLAIN.fullmatch(cell)) or _written(cell) is not None)


def is_text(cell: str) -> bool:
    return not is_number(cell) and not is_missing(cell)


@lru_cache(maxsize=1 << 16)
def _written(cell: str) -> Written | None:
    if cell.lower() in ("true", "false"):
        return Written(float(len(cell) == 4), float(len(cell) == 4))
    match = _CELL.fullmatch(cell.translate(_SIGNS)) if len(cell) <= 80 else None
    if not match or not match["digits"].strip(".,' "):
        return None
    signs = [match["sign"] == "-", bool(match["open"]), bool(match["minus"])]
    values: list[float | None] = []
    for mark, grammar in _GRAMMAR.items():
        digits = re.sub(f"[^0-9{mark}]", "", match["digits"]).replace(",", ".")
        valid = grammar.fullmatch(match["digits"]) and sum(signs) < 2
        text = f"{'-' * any(signs)}{digits}e{(match['exponent'] or 'e0')[1:]}"
        values.append(float(text) if valid else None)
    if values == [None, None]:
        return None
    return Written(values[0], values[1], bool(match["flag"]), bool(match["percent"]), bool(match["open"]))


def decimal_evidence(cells: Iterable[str]) -> tuple[str | None, str | None]:
    """Return the decimal mark that a column's cells show, and a cell such as 1,234 that depends on it."""
    votes: Counter[str] = Counter()
    open_cell = None
    for cell in cells:
        if ("." in cell or "," in cell) and type(cell) is not Typed and (written := _written(str(cell))):
            if written.point is None or written.comma is None:
                votes["," if written.point is None else "."] += 1
                if votes.total() == 25:
                    break
            elif written.point != written.comma:
                open_cell = open_cell or cell
    return (votes.most_common(1)[0][0] if votes else None), open_cell


@frozen
class Numbers:
    values: Floats
    """NaN where a cell is missing, and infinity where it cannot be read."""
    remarks: frozenset[str] = frozenset()
    """Which of flag, percent, bracket and dash were met."""


def read_numbers(cells: Sequence[str], mark: str, codes: frozenset[str], dash: float) -> Numbers:
    """Read one column. `codes` are further texts that mean missing, and `dash` is a lone dash's value."""
    if mark == "." and not codes and not re.search(r"[^0-9.eE+\- ]", " ".join(cells)):
        try:
            return Numbers(np.array([float(cell) if cell else math.nan for cell in cells]))
        except ValueError:
            pass
    values = np.full(len(cells), np.nan)
    rows: dict[str, list[int]] = {"flag": [], "percent": [], "bracket": [], "dash": []}
    for row, cell in enumerate(cells):
        if not cell or cell in codes or cell in _SUPPRESSED:
            continue
        if type(cell) is Typed or (mark == "." and _PLAIN.fullmatch(cell)):
            values[row] = float(cell)
        elif cell in DASHES:
            values[row] = dash
            rows["dash"].append(row)
        elif written := _written(cell):
            value = written.point if mark == "." else written.comma
            values[row] = math.inf if value is None else value
            for remark, met in zip(rows, written[2:], strict=False):
                if met:
                    rows[remark].append(row)
        elif not is_missing(cell):
            values[row] = math.inf
    _reject_mixtures(values, rows, cells, mark)
    return Numbers(values, frozenset(remark for remark, found in rows.items() if found))


def _reject_mixtures(values: Floats, rows: dict[str, list[int]], cells: Sequence[str], mark: str) -> None:
    """Mark as unreadable the cells whose meaning the rest of the column puts in doubt."""
    if bracketed := rows["bracket"]:
        # Brackets also mark a footnote, and in continental tables an unreliable positive value.
        footnotes = all(len(cells[row]) == 3 for row in bracketed)
        if mark == "," or footnotes or np.any(np.delete(values, bracketed) < 0):
            values[bracketed] = math.inf
    if percent := rows["percent"]:
        others = np.setdiff1d(np.flatnonzero(np.isfinite(values) & (values != 0)), percent)
        values[others if len(others) < len(percent) else percent] = math.inf
