"""Excel and OpenDocument workbooks, read by calamine."""

import io
import re
import zipfile
from functools import partial

from breakstudy.ingest.cells.grid import Grid, cell_of
from breakstudy.ingest.files.document import Document, reading
from breakstudy.ingest.limits import check_bytes, check_shape

_XLSX_CELL = re.compile(rb'<(?:\w{1,9}:)?c r="([A-Z]{1,3})([0-9]{1,9})"[^<>]*(?<!/)>')
_ODS_TAG = re.compile(rb"<table:(table|table-row|table-cell|covered-table-cell)(?=[\s/>])([^<>]*)>")
_ODS_REPEATS = re.compile(rb"""number-(?:rows|columns)-repeated=["']([0-9]{1,18})""")


def open_workbook(raw: bytes) -> Document:
    from python_calamine import CalamineWorkbook, SheetTypeEnum, SheetVisibleEnum

    def read(name: str) -> Grid:
        with reading("workbook"):
            sheet = book.get_sheet_by_name(name)
            if sheet.end is None:
                return Grid([])
            check_shape(sheet.end[0] + 1, sheet.end[1] + 1)
            rows = sheet.to_python(skip_empty_area=False)
        return Grid.padded([[cell_of(value) for value in row] for row in rows])

    with reading("workbook"):
        book = CalamineWorkbook.from_filelike(io.BytesIO(raw))
        sheets = [sheet for sheet in book.sheets_metadata if sheet.typ == SheetTypeEnum.WorkSheet]
    sheets.sort(key=lambda sheet: sheet.visible != SheetVisibleEnum.Visible)
    return Document("workbook", {sheet.name: partial(read, sheet.name) for sheet in sheets})


def is_workbook(raw: bytes) -> bool:
    """Tell a workbook from an archive. A far-off stray cell is refused before calamine makes room for it."""
    with reading("zip archive or workbook"), zipfile.ZipFile(io.BytesIO(raw)) as archive:
        if not {"[Content_Types].xml", "content.xml"} & set(archive.namelist()):
            return False
        # A sheet's XML is several times the size of the same table as text.
        check_bytes(sum(member.file_size for member in archive.infolist()) // 4)
        for name in archive.namelist():
            if re.fullmatch(r"xl/worksheets/[^/]*\.xml", name):
                _check_xlsx(archive.read(name))
            elif name == "content.xml":
                _check_ods(archive.read(name))
        return True


def _check_xlsx(sheet: bytes) -> None:
    rows, letters = 0, b""
    for match in _XLSX_CELL.finditer(sheet):
        rows, letters = max(rows, int(match[2])), max(letters, match[1].rjust(3))
    check_shape(rows, sum(26**place * (code - 64) for place, code in enumerate(letters.strip()[::-1])))


def _check_ods(content: bytes) -> None:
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
