"""The Parquet files of artifacts and results. Arrays go in as buffers: `pa.array` would import pandas."""

from collections.abc import Mapping
from pathlib import Path
from typing import Any

import numpy as np
import pyarrow as pa
import pyarrow.parquet as pq

from breakstudy.core.arrays import Floats


def _buffer(values: np.ndarray) -> Any:
    return pa.py_buffer(values.tobytes())


def _numbers(values: np.ndarray, present: Any = None) -> Any:
    kind = pa.uint8() if values.dtype == bool else pa.from_numpy_dtype(values.dtype)
    return pa.Array.from_buffers(kind, values.size, [present, _buffer(values)])


def _column(values: list[str] | Floats) -> Any:
    if isinstance(values, np.ndarray):
        return _numbers(values, _buffer(np.packbits(~np.isnan(values), bitorder="little")))
    texts = [text.encode() for text in values]
    ends = np.cumsum([0, *map(len, texts)], dtype=np.int64)
    return pa.LargeStringArray.from_buffers(len(texts), _buffer(ends), pa.py_buffer(b"".join(texts)))


def _write(columns: Mapping[str, Any], file: Path, **options: bool) -> None:
    with file.open("wb") as stream:
        pq.write_table(pa.Table.from_arrays(list(columns.values()), names=list(columns)), stream, **options)


def write_table(columns: Mapping[str, list[str] | Floats], file: Path) -> None:
    """Write columns of one length. NaN becomes a missing value."""
    _write({name: _column(values) for name, values in columns.items()}, file)


def write_arrays(arrays: Mapping[str, np.ndarray], file: Path) -> None:
    """Write one row, with a list column for each array."""
    columns = {
        name: pa.LargeListArray.from_arrays(_numbers(np.array([0, array.size], np.int64)), _numbers(array))
        for name, array in arrays.items()
    }
    _write(columns, file, use_dictionary=False, write_statistics=False)


def read_table(file: Path) -> Any:
    with file.open("rb") as stream:
        return pq.ParquetFile(stream).read(use_threads=False)


def read_arrays(file: Path) -> dict[str, np.ndarray]:
    """Return each array flat. Its name starts with its type."""
    table = read_table(file)
    lists = {name: table[name].chunk(0).values for name in table.column_names}
    return {
        name: np.frombuffer(own.buffers()[1] or b"", name.split("-")[0], len(own))
        for name, own in lists.items()
    }
