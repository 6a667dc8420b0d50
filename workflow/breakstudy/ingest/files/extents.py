"""Refuses a workbook with a far-off stray cell before calamine sets aside memory for every cell up to it."""

import re

from breakstudy.ingest.limits import check_shape

_XLSX_CELL = re.compile(rb'<(?:\w{1,9}:)?c r="([A-Z]{1,3})([0-9]{1,9})"[^<>]*(?<!/)>')
_ODS_TAG = re.compile(rb"<table:(table|table-row|table-cell|covered-table-cell)(?=[\s/>])([^<>]*)>")
_ODS_REPEATS = re.compile(rb"""number-(?:rows|columns)-repeated=["']([0-9]{1,18})""")


def check_xlsx(sheet: bytes) -> None:
    rows, letters = 0, b""
    for match in _XLSX_CELL.finditer(sheet):
        rows, letters = max(rows, int(match[2])), max(letters, match[1].rjust(3))
    check_shape(rows, sum(26**place * (code - 64) for place, code in enumerate(letters.strip()[::-1])))


def check_ods(content: bytes) -> None:
    """Empty rows and cells, which a sheet repeats to its very edge, count only before a value."""
    row = column = width = 0
    for match in _ODS_TAG.finditer(content):
        tag, attributes = match.groups()
        repeats = int(found[1]) if (found := _ODS_REPEATS.search(attributes)) else 1
        if tag == b"table":
            row = width = 0
        elif tag == b"table-row":
            row, column = row + repeats, 0
        else:
            column += repeats
            if b"value" in attributes or b"formula" in attributes:
                width = max(width, column)
                check_shape(row, width)
