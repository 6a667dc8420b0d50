"""A file's bytes as grids of cells. The format is told from the bytes, never from the file's name."""

import bz2
import gzip
import io
import lzma
import re
import zipfile
from collections.abc import Callable
from dataclasses import replace
from typing import Any

from breakstudy.core.errors import InputError, listing, suggest
from breakstudy.ingest.files import statistical
from breakstudy.ingest.files.delimited import SEPARATORS, read_delimited
from breakstudy.ingest.files.document import Document, reading
from breakstudy.ingest.files.encodings import UNSURE, decode
from breakstudy.ingest.files.gretl import open_gretl
from breakstudy.ingest.files.matlab import open_matlab
from breakstudy.ingest.files.r_data import open_r
from breakstudy.ingest.files.web_tables import declared_encoding, is_markup, open_web_page
from breakstudy.ingest.files.workbooks import is_workbook, open_workbook
from breakstudy.ingest.limits import MAX_BYTES, check_bytes
from breakstudy.ingest.source import Source

_DATA_SUFFIXES = re.compile(r"(?i)\.(?:[ct]sv|txt|dat|xlsx?|ods|dta|parquet)$")
_OTHER_SUFFIXES = re.compile(r"(?i)\.(?:rd[as]|rdata|gdt|mat|sas7bdat|xpt|z?sav|por)$")
_STREAMS: dict[bytes, tuple[str, Callable[..., Any]]] = {
    rb"\x1f\x8b": ("gzip", gzip.open),
    rb"BZh[1-9]1AY": ("bzip2", bz2.open),
    rb"\xfd7zXZ": ("xz", lzma.open),
}
_FORMATS: dict[bytes, Callable[[bytes], Document]] = {
    rb"\xd0\xcf\x11\xe0": open_workbook,
    rb"PAR1": statistical.open_parquet,
    rb"<stata_dta>|[\x66-\x73][\x01\x02]\x01": statistical.open_stata,
    rb"RD[XAB][23]\r?\n|[XB]\n[\0\2\3]\0\0|A\r?\n[23]\r?\n[0-9]{6}\r?\n[0-9]{6}\r?\n": open_r,
    rb"\s*<.*<gretldata|\s*<gretldata": open_gretl,
    rb"MATLAB [0-9]\.[0-9] MAT|[\0\n\x14\x1e(2]\0\0\0...\0...\0\0\0\0\0.\0\0\0": open_matlab,
}
_READSTAT = {
    rb"\0{12}\xc2\xea\x81\x60": "sas7bdat",
    rb"HEADER RECORD\*{7}LIB": "xport",
    rb"\$FL[23]@\(#\)": "sav",
    rb".{40}ASCII SPSS PORT FILE": "por",
}
_NOT_TABLES = {
    rb'\s*(?:\{\s*"|\[\s*[{\[])': "JSON",
    rb"%PDF": "a PDF",
    rb"version https://git-lfs": "a Git LFS pointer",
    rb"MIME-Version:": "a web archive",
    rb"New MicroTSP Workfile|EViews File": "an EViews workfile",
}


def open_document(raw: bytes, source: Source) -> Document:
    document = _open(raw, source, layers=0)
    for key in ("encoding", "separator", "member"):
        if getattr(source, key) is not None and key not in document.keys:
            raise InputError(
                f"{key}: it has no bearing on this file ({document.description}). Remove the key."
            )
    return document


def _open(raw: bytes, source: Source, layers: int) -> Document:
    """`layers` counts the archives and compressions around these bytes."""

    def matching(patterns: dict[bytes, Any]) -> Any:
        head = raw[:1000].removeprefix(b"\xef\xbb\xbf")
        return next(
            (found for pattern, found in patterns.items() if re.match(pattern, head, re.DOTALL)), None
        )

    if not raw.strip():
        raise InputError("the file is empty.")
    zipped, stream = raw.startswith(b"PK\x03\x04"), matching(_STREAMS)
    if zipped and is_workbook(raw):
        return open_workbook(raw)
    if zipped or stream:
        # R and gretl compress their files, which may then stand in an archive.
        if layers > (0 if zipped else 1):
            raise InputError("it is an archive inside an archive. Unpack it.")
        wrapper, inner = _unzip(raw, source.member) if zipped else _decompress(raw, *stream)
        document = _open(inner, source, layers + 1)
        keys = (*document.keys, "member") if zipped else document.keys
        return replace(document, description=f"{document.description}, {wrapper}", keys=keys)
    if opener := matching(_FORMATS):
        return opener(raw)
    if kind := matching(_READSTAT):
        return statistical.open_sas_or_spss(raw, kind, source.encoding)
    if kind := matching(_NOT_TABLES):
        raise InputError(f"it is {kind}, not a table that can be read. Save the data as CSV or xlsx.")
    return _open_text(raw, source)


def _open_text(raw: bytes, source: Source) -> Document:
    text, encoding = decode(raw, source.encoding or declared_encoding(raw))
    if is_markup(text):
        return open_web_page(text)
    grid = read_delimited(text, source.separator)
    name = next((name for name, mark in SEPARATORS.items() if mark == grid.separator), repr(grid.separator))
    cells = "one column" if name == "none" else f"{name}-separated"
    if encoding in UNSURE and source.encoding is None:
        encoding += " (a guess: if names look wrong, set `encoding`)"
    return Document.of(f"text, {encoding.removesuffix('-sig')}, {cells}", grid, "encoding", "separator")


def _decompress(raw: bytes, kind: str, opener: Callable[..., Any]) -> tuple[str, bytes]:
    with reading(f"{kind} file"), opener(io.BytesIO(raw)) as stream:
        inner = stream.read(MAX_BYTES + 1)
    check_bytes(len(inner))
    return f"compressed with {kind}", inner


def _unzip(raw: bytes, member: str | None) -> tuple[str, bytes]:
    with reading("zip archive"), zipfile.ZipFile(io.BytesIO(raw)) as archive:
        names = [name for name in archive.namelist() if not name.endswith("/")]
        if member is None:
            files = [name for name in names if not re.search("(?i)metadata|readme|__macosx|caract", name)]
            tables = [*filter(_DATA_SUFFIXES.search, files)] or [*filter(_OTHER_SUFFIXES.search, files)]
            if len(tables) != 1:
                raise InputError(
                    f"the archive holds {listing(names) or 'nothing'}. Choose one with `member`."
                )
            member = tables[0]
        if member not in names:
            raise InputError(f"member: the archive has no '{member}'. {suggest(member, names)}")
        check_bytes(archive.getinfo(member).file_size)
        return f"{member} in a zip archive", archive.read(member)
