"""Whether report.html and report.pdf say what report.qmd says, whichever program rendered them."""

import itertools
import logging
import re
import unicodedata
from collections.abc import Sequence
from html.parser import HTMLParser
from pathlib import Path

from breakstudy.audit.exhibits import first_difference, read_text
from breakstudy.report.render import bare_html

_APPENDICES = ("methods", "bibliography", "audit")


def _signs(text: str) -> str:
    """Keep what neither the breaking of lines nor the machine's fonts can change."""
    return re.sub("[^a-z0-9.<\N{MINUS SIGN}]", "", unicodedata.normalize("NFKD", text).casefold())


class _Passages(HTMLParser):
    """A page's paragraphs and table rows up to its appendices, each with the heading of its table."""

    def __init__(self, html: str) -> None:
        super().__init__()
        self.passages: list[list[str]] = [["", ""]]
        self._heading, self._in_heading, self._hidden_by, self._ended = "", False, "", False
        self._item: int | None = None
        self.feed(html)

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        given = dict(attrs)
        self._ended |= given.get("id") in _APPENDICES
        if not self._hidden_by and (tag in ("head", "style", "script") or given.get("role") == "navigation"):
            self._hidden_by = tag
        if tag in ("p", "tr", "dt", "dd", "li", "h1", "h2", "h3"):
            self.passages.append(["", self._heading if tag == "tr" and not self._in_heading else ""])
        if tag == "thead":
            self._heading, self._in_heading = "", True
        elif tag in ("ol", "ul"):
            start = given.get("start") or ""
            self._item = None if tag == "ul" else int(start) if start.isdecimal() else 1
        elif tag == "li" and self._item is not None:
            self.handle_data(f"{self._item}.")
            self._item += 1

    def handle_endtag(self, tag: str) -> None:
        self._in_heading &= tag != "thead"
        if tag == self._hidden_by:
            self._hidden_by = ""

    def handle_data(self, data: str) -> None:
        if not (self._hidden_by or self._ended):
            self.passages[-1][0] += _signs(data)
            self._heading += _signs(data) * self._in_heading


def _pdf_pages(file: Path) -> list[str]:
    """Return each page's text without its number and the table of contents."""
    import pypdf

    logging.getLogger("pypdf").setLevel(logging.CRITICAL)
    try:
        texts = [page.extract_text() for page in pypdf.PdfReader(file).pages]
    except Exception:  # A damaged PDF can fail in any way, and then says nothing.
        return []
    return [
        _signs(re.sub(rf"(?m:^.*(?:\. ?){{5}}\s*\d+$)|{number}\s*\Z", "", text))
        for number, text in enumerate(texts, 1)
    ]


def _departure(passages: Sequence[Sequence[str]], pages: Sequence[str]) -> str | None:
    text, at = "".join(pages), 0
    turns = list(itertools.accumulate(map(len, pages)))
    for passage, heading in passages:
        # A table repeats its heading on each page, and a row that is split there is read in another order.
        is_split = heading and any(at <= turn < at + len(passage) for turn in turns)
        if is_split and sorted(text[at : at + len(heading + passage)]) == sorted(heading + passage):
            at += len(heading + passage)
        elif text.startswith(passage, at):
            at += len(passage)
        else:
            return first_difference(text[at : at + len(passage) + 30], passage)
    return None


def compare_pages(folder: Path, names: Sequence[str]) -> list[str]:
    """Compare the letters and digits of the findings, the data, the analyses and the supplements."""
    passages = _Passages(bare_html(folder)).passages
    faults = []
    for name in names:
        if name.endswith(".pdf"):
            pages = _pdf_pages(folder / name)
        else:
            pages = ["".join(text for text, _ in _Passages(read_text(folder / name)).passages)]
        if departure := _departure(passages, pages):
            faults.append(f"{name} does not say what report.qmd says: {departure}")
    return faults
