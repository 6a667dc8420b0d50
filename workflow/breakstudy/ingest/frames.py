"""Panels from and to pandas."""

import warnings

import pandas as pd

from breakstudy.core.errors import InputError
from breakstudy.ingest.aggregation import convert
from breakstudy.ingest.formats import grid_from_frame
from breakstudy.ingest.joining import join
from breakstudy.ingest.panel import Panel
from breakstudy.ingest.reader import table_from_grid
from breakstudy.ingest.schema import validate
from breakstudy.ingest.source import Source


def panel_from_frame(frame: pd.DataFrame | pd.Series, frequency: str | None = None) -> Panel:
    """Read a DataFrame by the rules for a file, so both give the same numbers. An unnamed Series is `y`.

    A fault in a column is raised only when an expression names it. A lower `frequency` takes means.
    """
    if isinstance(frame, pd.Series):
        frame = frame.to_frame("y" if frame.name is None else frame.name)
    if not isinstance(frame, pd.DataFrame):
        raise InputError(f"The data must be a pandas DataFrame or Series, not {type(frame).__name__}.")
    source = Source(path="DataFrame")
    try:
        table = table_from_grid(grid_from_frame(frame), source, frequency)
        validate(table, {}, ())
        converted = convert(table, frequency or table.frequency, source, None)
    except InputError as error:
        raise InputError(f"The DataFrame: {error}") from None
    for note in converted.notes[len(table.notes) :]:
        warnings.warn(note, stacklevel=2)
    titles = [name for name in frame.columns if isinstance(name, str)]
    return join({"data": converted}, [*converted.on_request, *titles])


def frame_from_panel(panel: Panel) -> pd.DataFrame:
    """Return the panel with its periods, as text, in a first column `period`."""
    columns = {("period_" if name == "period" else name): values for name, values in panel.columns.items()}
    return pd.DataFrame({"period": list(panel.periods), **columns})
