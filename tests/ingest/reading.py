"""Reads text or bytes as a study would read a file."""

import tempfile
from pathlib import Path

import numpy as np

from breakstudy.ingest.load import load_panel
from breakstudy.ingest.source import Source

NAN = float("nan")


def load(content, to=None, needed=None, **keys):
    """`to` is the study's frequency, and `keys` are the source's."""
    with tempfile.TemporaryDirectory() as folder:
        Path(folder, "data").write_bytes(content.encode() if isinstance(content, str) else content)
        return load_panel({"main": Source(path="data", **keys)}, to, Path(folder).joinpath, needed)


def read(content, to=None, needed=None, **keys):
    return load(content, to, needed, **keys).panel


def notes(content, to=None, needed=None, **keys):
    return " ".join(load(content, to, needed, **keys).readings[0].notes)


def assert_panel(panel, periods, columns):
    """`periods` is a text of labels, and `columns` every series that the panel should have."""
    assert list(panel.periods) == periods.split(), panel.periods
    assert list(panel.columns) == list(columns), list(panel.columns)
    for name, values in columns.items():
        np.testing.assert_array_equal(panel.columns[name], values, err_msg=name)
