"""A file's bytes as grids of cells. The format is told from the bytes, never from the file's name."""

import gzip
import io
import re
import zipfile
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from functools import partial
from typing import Any

from breakstudy.core.errors import InputError, listing, suggest
from breakstudy.ingest.cells.grid import Grid, cell_of
from breakstudy.ingest.files.delimited import SEPARATORS, read_delimited
from breakstudy.ingest.files.encodings import UNSURE, decode
from breakstudy.ingest.files.extents import check_ods, check_xlsx
from breakstudy.ingest.files.typed import grid_from_frame, labelled
from breakstudy.ingest.limits import MAX_BYTES, check_bytes, check_shape
from breakstudy.ingest.source import Source
from breakstudy.ingest.time.dates import counted
from breakstudy.ingest.time.periods import PER_YEAR, in_year

_OLD_STATA = re.compile(rb"[\x66-\x73][\x01\x02]\x01")
_DATA_SUFFIXES = (".csv", ".tsv", ".txt", ".dat", ".xls", ".xlsx", ".ods", ".dta", ".parquet")
_STATA_UNITS = {"q": "quarterly", "m": "monthly", "h": "semiannual"}
_NOT_TABLES = {
    rb"\s*<(?i:!doctype|html|\?xml|table|head|meta)": "a web page or XML",
    rb'\s*(?:\{\s*"|\[\s*[{\[])': "JSON",
    rb"%PDF": "a PDF",
    rb"version https://git-lfs": "a Git LFS pointer",
    rb"RD[XA][23]\n|X\n\x00\x00": "an R data file",
    rb"New MicroTSP Workfile|EViews File": "an EViews workfile",
    rb"MATLAB \d": "a MATLAB file",
}


@dataclass(frozen=True)
class Document:
    """What a file is, and its sheets by name. A sheet is read only when it is called."""

    description: str
    sheets: dict[str, Callable[[], Grid]]


@contextmanager
def _reading(kind: str) -> Iterator[None]:
    """Turn whatever a format's library raises on a damaged file into a refusal."""
    try:
        yield
    except (InputError, KeyboardInterrupt, SystemExit):
        raise
    except BaseException as error:  # A panic in calamine's Rust code is no Exception.
        cause = " ".join(str(error).split())[:100] or type(error).__name__
        raise InputError(f"it is a damaged or protected {kind} ({cause}). Get or save it again.") from None


def open_document(raw: bytes, source: Source, *, packed: bool = False) -> Document:
    if not raw.strip():
        raise InputError("the file is empty.")
    zipped = raw.startswith(b"PK\x03\x04")
    if raw.startswith(b"\xd0\xcf\x11\xe0") or (zipped and _is_workbook(raw)):
        return _workbook(raw)
    if zipped or raw.startswith(b"\x1f\x8b"):
        if packed:
            raise InputError("it is an archive inside an archive. Unpack it.")
        wrapper, inner = _unzip(raw, source.member) if zipped else _gunzip(raw)
        document = open_document(inner, source, packed=True)
        return Document(f"{document.description}, {wrapper}", document.sheets)
    if raw.startswith(b"PAR1"):
        return Document("Parquet", {"": partial(_parquet, raw)})
    if raw.startswith(b"<stata_dta>") or _OLD_STATA.match(raw):
        return Document("Stata", {"": partial(_stata, raw)})
    for pattern, kind in _NOT_TABLES.items():
        if re.match(pattern, raw[:500].removeprefix(b"\xef\xbb\xbf")):
            raise InputError(f"it is {kind}, not a table that can be read. Save the data as CSV or xlsx.")
    text, encoding = decode(raw, source.encoding)
    grid = read_delimited(text, source.separator)
    name = next((name for name, mark in SEPARATORS.items() if mark == grid.separator), repr(grid.separator))
    cells = "one column" if name == "none" else f"{name}-separated"
    if encoding in UNSURE and source.encoding is None:
        encoding += " (a guess: if names look wrong, set `encoding`)"
    return Document(f"text, {encoding.removesuffix('-sig')}, {cells}", {"": lambda: grid})


def _is_workbook(raw: bytes) -> bool:
    with _reading("zip archive or workbook"), zipfile.ZipFile(io.BytesIO(raw)) as archive:
        if not {"[Content_Types].xml", "content.xml"} & set(archive.namelist()):
            return False
        # A sheet's XML is several times the size of the same table as text.
        check_bytes(sum(member.file_size for member in archive.infolist()) // 4)
        for name in archive.namelist():
            if re.fullmatch(r"xl/worksheets/[^/]*\.xml", name):
                check_xlsx(archive.read(name))
            elif name == "content.xml":
                check_ods(archive.read(name))
        return True


def _gunzip(raw: bytes) -> tuple[str, bytes]:
    with _reading("gzip file"), gzip.open(io.BytesIO(raw)) as stream:
        inner = stream.read(MAX_BYTES + 1)
    check_bytes(len(inner))
    return "compressed with gzip", inner


def _unzip(raw: bytes, member: str | None) -> tuple[str, bytes]:
    with _reading("zip archive"), zipfile.ZipFile(io.BytesIO(raw)) as archive:
        names = [name for name in archive.namelist() if not name.endswith("/")]
        if member is None:
            tables = [name for name in names if name.lower().endswith(_DATA_SUFFIXES)]
            tables = [name for name in tables if not re.search("(?i)metadata|readme|__macosx|caract", name)]
            if len(tables) != 1:
                raise InputError(
                    f"the archive holds {listing(names) or 'nothing'}. Choose one with `member`."
                )
            member = tables[0]
        if member not in names:
            raise InputError(f"member: the archive has no '{member}'. {suggest(member, names)}")
        check_bytes(archive.getinfo(member).file_size)
        return f"{member} in a zip archive", archive.read(member)


def _workbook(raw: bytes) -> Document:
    from python_calamine import CalamineWorkbook, SheetTypeEnum, SheetVisibleEnum

    def read(name: str) -> Grid:
        with _reading("workbook"):
            sheet = book.get_sheet_by_name(name)
            if sheet.end is None:
                return Grid([])
            check_shape(sheet.end[0] + 1, sheet.end[1] + 1)
            rows = sheet.to_python(skip_empty_area=False)
        return Grid.padded([[cell_of(value) for value in row] for row in rows])

    with _reading("workbook"):
        book = CalamineWorkbook.from_filelike(io.BytesIO(raw))
        sheets = [sheet for sheet in book.sheets_metadata if sheet.typ == SheetTypeEnum.WorkSheet]
    sheets.sort(key=lambda sheet: sheet.visible != SheetVisibleEnum.Visible)
    return Document("workbook", {sheet.name: partial(read, sheet.name) for sheet in sheets})


def _parquet(raw: bytes) -> Grid:
    import pyarrow
    import pyarrow.parquet

    with _reading("Parquet file"):
        file = pyarrow.parquet.ParquetFile(pyarrow.BufferReader(raw))
        check_shape(file.metadata.num_rows, file.metadata.num_columns)
        frame = file.read(use_threads=False).to_pandas(use_threads=False)
        # Arrow reads categories of numbers back as plain numbers.
        for column in (file.schema_arrow.pandas_metadata or {}).get("columns", ()):
            if column["pandas_type"] == "categorical" and column["name"] in frame:
                frame[column["name"]] = frame[column["name"]].astype("category")
    return grid_from_frame(frame)


def _stata(raw: bytes) -> Grid:
    import pandas as pd

    options: dict[str, Any] = {"convert_dates": False, "convert_categoricals": False}
    with _reading("Stata file"), pd.read_stata(io.BytesIO(raw), iterator=True, **options) as reader:
        frame = reader.read()
        # pandas turns every Stata date into a timestamp, which would lose its frequency.
        formats, label_sets, labels = reader._fmtlist, reader._lbllist, reader.value_labels()
        for name, display, label_set in zip(list(frame.columns), formats, label_sets, strict=True):
            if unit := re.match(r"%-?(?:t([cCdwmqhy])|d)", display):
                frame[name] = [_stata_date(count, unit[1] or "d") for count in frame[name].astype(float)]
            else:
                frame[name] = labelled(frame[name], labels.get(label_set, ()))
    return grid_from_frame(frame)


def _stata_date(count: float, unit: str) -> str:
    if count != count:
        return ""
    if unit in _STATA_UNITS:
        years, index = divmod(int(count), PER_YEAR[_STATA_UNITS[unit]])
        return str(in_year(_STATA_UNITS[unit], 1960 + years, index + 1))
    if unit == "w":
        years, index = divmod(int(count), 52)
        return f"{1960 + years}W{index + 1:02}"
    if unit == "y":
        return str(int(count))
    return str(counted(str(count if unit == "d" else count // 86_400_000), "stata_daily"))
