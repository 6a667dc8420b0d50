"""MATLAB's .mat files, read by SciPy. Variables with equally many rows make one table."""

import datetime
import faulthandler
import io
import math
import multiprocessing
import re
import struct
import zlib
from collections.abc import Iterator
from concurrent.futures import ProcessPoolExecutor
from typing import Any

import numpy as np

from breakstudy.core.errors import InputError, listing
from breakstudy.ingest.cells.titles import is_period, names_time
from breakstudy.ingest.files.document import Document, reading
from breakstudy.ingest.files.typed import day_cells, document_of
from breakstudy.ingest.limits import MAX_BYTES, check_bytes, check_cells, check_shape
from breakstudy.ingest.time.calendars import regularity
from breakstudy.ingest.time.periods import Period

_COMPRESSED = 15
_CONTAINER = re.compile(rb"\x06\0\0\0\x08\0\0\0[\x01-\x03].{7}\x05\0\0\0\x08\0\0\0(.{8})", re.DOTALL)
"""The head of an array of cells or structures, for which SciPy makes room before it reads them."""
_YEAR_ZERO = 366
"""MATLAB counts days from year 0, and Python from year 1."""
_RESAVE = "Save numeric arrays, with datenum(dates) for dates, by save(..., '-v7'); or use writetable."

Variables = dict[str, np.ndarray]


def open_matlab(raw: bytes) -> Document:
    import pandas as pd

    if raw.startswith(b"MATLAB 7.3"):
        raise InputError(f"it is a MATLAB file of version 7.3, which cannot be read. {_RESAVE}")
    with reading("MATLAB file"):
        if raw.startswith(b"MATLAB"):
            _check_size(raw)
        stored = _load(raw)
        found = [
            v for name, value in stored.items() if not name.startswith("__") for v in _fields(name, value)
        ]
        arrays = {name: array for name, array in found if array is not None and array.size > 1}
        check_cells(sum(array.size for array in arrays.values()))
        frames = {}
        for group in _by_length(arrays):
            if numeric := [name for name, array in group.items() if array.dtype.kind != "U"]:
                columns = [column for name in group for column in _columns(name, arrays, len(numeric) == 1)]
                frames[numeric[0]] = pd.concat([pd.Series(v, name=name) for name, v in columns], axis=1)
    unread = listing(name for name, array in found if array is None)
    note = f"Tables, datetimes and other objects cannot be read, and were left out ({unread}). {_RESAVE}"
    return document_of("MATLAB", frames, [note] * bool(unread), {})


def _load(raw: bytes) -> dict[str, Any]:
    """SciPy can crash on a damaged file, so it gets a process of its own where one can be forked."""
    from scipy.io import loadmat

    if "fork" not in multiprocessing.get_all_start_methods():
        return loadmat(io.BytesIO(raw))
    with ProcessPoolExecutor(1, multiprocessing.get_context("fork"), faulthandler.disable) as pool:
        return pool.submit(loadmat, io.BytesIO(raw)).result()


def _check_size(raw: bytes) -> None:
    at, size, order = 128, 0, "<" if raw[126:128] == b"IM" else ">"
    while at < len(raw):
        kind, length = struct.unpack_from(f"{order}II", raw, at)
        variable, at = raw[at + 8 : at + 8 + length], at + 8 + length
        if at > len(raw):
            raise ValueError("it was cut off")
        if kind == _COMPRESSED:
            variable = zlib.decompressobj().decompress(variable, MAX_BYTES + 1)
        check_bytes(size := size + len(variable))
        check_cells(sum(math.prod(struct.unpack("<II", shape)) for shape in _CONTAINER.findall(variable)))


def _fields(name: str, value: Any) -> Iterator[tuple[str, np.ndarray | None]]:
    """Yield a variable, or a structure's fields, as arrays of numbers or text, or else as None."""
    from scipy.io.matlab import MatlabOpaque

    if isinstance(value, MatlabOpaque):
        own = value[0][0] if name == "None" else name
        yield own.decode("latin-1") if isinstance(own, bytes) else own, None
    elif type(value) is not np.ndarray or value.ndim > 2:
        yield name, None
    elif value.dtype.names and value.size == 1:
        for field in value.dtype.names:
            yield from _fields(f"{name}_{field}", value[field].item())
    elif value.dtype.kind in "biufU":
        yield name, value.squeeze()
    elif value.dtype.kind == "O" and all(cell.dtype.kind == "U" for cell in value.flat) and 1 in value.shape:
        yield name, np.array(["".join(cell.flat) for cell in value.flat])
    else:
        yield name, None


def _by_length(arrays: Variables) -> list[Variables]:
    """Group the arrays. A matrix is turned if only its columns are as many as a vector of dates has."""
    dated = {len(array) for name, array in arrays.items() if array.ndim == 1 and _holds_dates(name, array)}
    groups: dict[int, Variables] = {}
    for name, array in arrays.items():
        if len(array) not in dated and array.shape[-1] in dated:
            arrays[name] = array = array.T
        check_shape(len(array), math.prod(array.shape[1:]))
        groups.setdefault(len(array), {})[name] = array
    return list(groups.values())


def _holds_dates(name: str, vector: np.ndarray) -> bool:
    return is_period(str(vector[0]).strip()) if vector.dtype.kind == "U" else names_time(name)


def _columns(name: str, arrays: Variables, alone: bool) -> Iterator[tuple[str, Any]]:
    """Yield an array's columns. A matrix takes its names from the one list of texts that is as long."""
    array = arrays[name]
    if array.ndim == 1:
        yield name, _with_dates(array, named=names_time(name.rpartition("_")[2]))
        return
    lists = [texts for texts in arrays.values() if texts.dtype.kind == "U" and len(texts) == array.shape[1]]
    rivals = sum(other.shape[1:] == array.shape[1:] for other in arrays.values())
    for number, column in enumerate(array.T):
        own = (
            lists[0][number].strip() if len(lists) == rivals == 1 else "" if alone else f"{name}_{number + 1}"
        )
        yield own, _with_dates(column, named=names_time(own))


def _with_dates(column: np.ndarray, *, named: bool) -> Any:
    """Return MATLAB's day numbers as dates, if their name or their regular steps show what they are."""
    if column.dtype.kind == "U" or not np.all((column > 550_000) & (column < 800_000)):
        return column
    days = {Period("daily", int(day) - _YEAR_ZERO) for day in column}
    if named or (len(days) == len(column) > 3 and regularity(days)[1] > 0.9):
        return day_cells(column - _YEAR_ZERO - 1, datetime.date.min)
    return column
