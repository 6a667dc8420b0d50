"""The tables of a web page, which many publishers save under the name .xls."""

import codecs
import re
from dataclasses import dataclass, field
from functools import partial
from html.parser import HTMLParser

from breakstudy.core.errors import InputError
from breakstudy.ingest.cells.grid import Grid, cell_of, clean
from breakstudy.ingest.cells.numbers import is_number
from breakstudy.ingest.cells.titles import is_period
from breakstudy.ingest.files.document import Document
from breakstudy.ingest.limits import check_cells, check_shape

_UNSEEN = re.compile(r"(?i)display: ?none|visibility: ?hidden")
_RAISED = re.compile("\x02([^\x02\x03]*)\x03?")
"""The parser puts these two control characters around a superscript."""
_BREAKS = ("br", "p", "div", "li")


def is_markup(text: str) -> bool:
    """Tell a page from text whose first name is in angle brackets, such as <DATE>."""
    return bool(re.match(r"\s*<", text) and re.search(r"(?i)<(?:[!?]|(?:html|head|meta|table)[\s>])", text))


def declared_encoding(raw: bytes) -> str | None:
    """Return the code page that a web page names, unless its bytes are UTF-8 whatever it says."""
    found = re.match(rb"(?is)\s*<.*?<meta[^>]*charset=[\"']?([-\w]+)", raw[:4000])
    if not found or "\ufffd" not in raw.decode("utf-8", "replace"):
        return None
    try:
        name = codecs.lookup(found[1].decode()).name
    except LookupError:
        return None
    return None if name.startswith("utf") else name


def open_web_page(text: str) -> Document:
    parser = _Parser()
    parser.feed(text)
    parser.close()
    tables = [table.rows for table in parser.tables if any(map(any, table.rows))]
    if not tables:
        raise InputError(
            "it is a web page or XML with no table that can be read. Save the data as CSV or xlsx."
        )
    if parser.open:
        raise InputError("it is a web page that ends inside a table, so it was cut off. Get it again.")
    sheets = {
        f"table {n}" if len(tables) > 1 else "": partial(Grid.padded, rows)
        for n, rows in enumerate(tables, 1)
    }
    return Document("HTML", dict(sheets), ("encoding",))


@dataclass
class _Table:
    """A cell that spans several places stands in the first of them, as in a workbook."""

    rows: list[list[str]] = field(default_factory=list)
    covered: dict[int, int] = field(default_factory=dict)
    """For a column, how many of the table's rows a cell above reaches through."""
    cell: dict[str, str | None] | None = None
    """The attributes of the cell that is open."""
    text: list[str] = field(default_factory=list)

    def close_cell(self) -> int:
        """Place the open cell, and return how many places that took."""
        if self.cell is None:
            return 0
        if not self.rows:
            self.rows.append([])
        row, before = self.rows[-1], len(self.rows[-1])
        while self.covered.get(len(row), 0) >= len(self.rows):
            row.append("")
        width, height = _span(self.cell.get("colspan")), _span(self.cell.get("rowspan"))
        check_shape(len(self.rows), len(row) + width)
        self.covered.update(dict.fromkeys(range(len(row), len(row) + width), len(self.rows) + height - 1))
        row += [_cell("".join(self.text), self.cell.get("x:num")), *[""] * (width - 1)]
        self.cell, self.text = None, []
        return len(row) - before


def _span(text: str | None) -> int:
    return int(found[0]) if (found := re.search("[1-9][0-9]{0,8}", text or "")) else 1


def _cell(shown: str, stored: str | None) -> str:
    """Return a cell's text, or the full value that Excel keeps beside a rounded number."""
    shown = clean(_RAISED.sub(_footnote, shown))
    exact = re.fullmatch(r"-?[0-9]+\.?[0-9]*(?:E[-+]?[0-9]+)?", stored or "")
    # Beside a date or a percentage, Excel keeps a day number or a share.
    if exact and is_number(shown) and "%" not in shown and (not is_period(shown) or "." in exact[0]):
        return cell_of(float(exact[0]))
    return shown


def _footnote(raised: re.Match[str]) -> str:
    """Put a raised mark in brackets, so that it cannot become a digit of the value before it."""
    mark = re.sub("[^0-9A-Za-z,]", "", raised[1])
    return mark if mark in ("st", "nd", "rd", "th") else f" [{mark}]" * bool(mark)


class _Parser(HTMLParser):
    def __init__(self) -> None:
        super().__init__()
        self.tables: list[_Table] = []
        self.open: list[_Table] = []
        self.unseen: list[str] = []
        """The tag whose text is not shown, once more for each like it inside."""
        self.cells = 0

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        if tag == "table":
            self.tables.append(_Table())
            self.open.append(self.tables[-1])
        elif tag in ("tr", "td", "th") and self.open:
            self.close_cell()
            if tag == "tr":
                self.open[-1].rows.append([])
            else:
                self.open[-1].cell = dict(attrs)
        elif tag in ("script", "style", *self.unseen[:1]) or (
            tag == "span" and _UNSEEN.search(dict(attrs).get("style") or "")
        ):
            self.unseen.append(tag)
        else:
            self.handle_data("\x02" if tag == "sup" else " " * (tag in _BREAKS))

    def handle_endtag(self, tag: str) -> None:
        if tag in ("table", "tr", "td", "th") and self.open:
            self.close_cell()
            if tag == "table":
                self.open.pop()
        elif tag in self.unseen[-1:]:
            self.unseen.pop()
        else:
            self.handle_data("\x03" if tag == "sup" else " " * (tag in _BREAKS))

    def handle_data(self, data: str) -> None:
        if self.open and self.open[-1].cell is not None and not self.unseen:
            self.open[-1].text.append(data)

    def close_cell(self) -> None:
        self.unseen = []
        self.cells += self.open[-1].close_cell()
        check_cells(self.cells)
