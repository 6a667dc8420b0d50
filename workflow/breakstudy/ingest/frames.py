"""Panels from and to pandas."""

import re
import warnings

import pandas as pd

from breakstudy.core.errors import InputError
from breakstudy.ingest.aggregation import convert
from breakstudy.ingest.files.formats import grid_from_frame
from breakstudy.ingest.joining import join
from breakstudy.ingest.panel import Panel
from breakstudy.ingest.reader import table_from_grid
from breakstudy.ingest.schema import validate
from breakstudy.ingest.source import Source

_DATED = "Give the DataFrame a DatetimeIndex or a PeriodIndex, or no dates at all."
_NUMERIC = "Convert the column to numbers, with NaN where a value is missing."
_REMEDIES = {
    "date_column": _DATED,
    "date_format": _DATED,
    "start": _DATED,
    "duplicates": "Keep one row a period; DataFrame.pivot does that for a long table.",
    "decimal": _NUMERIC,
    "missing_values": _NUMERIC,
}
_ANY_REMEDY = "Give the DataFrame one row a period and one column of numbers a series."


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
        raise InputError(f"The DataFrame: {_for_pandas(str(error))}") from None
    for note in converted.notes[len(table.notes) :]:
        warnings.warn(re.sub(r" \([^()]*`[^()]*\)", "", note), stacklevel=2)
    converted.not_series = {name: _for_pandas(reason) for name, reason in converted.not_series.items()}
    titles = [name for name in frame.columns if isinstance(name, str)]
    return join({"data": converted}, [*converted.on_request, *titles])


def _for_pandas(message: str) -> str:
    """Replace the sentences that name a source's keys, which the Python functions do not take."""
    keys = re.compile(f"`({'|'.join(key for key in Source.model_fields if key != 'frequency')})[`:]")
    sentences = re.split(r"(?:(?<=\. )|(?<=\n))(?=[A-Z`])", message)
    if not (named := keys.findall(message)):
        return message
    kept = "".join(sentence for sentence in sentences if not keys.search(sentence))
    return kept + next((_REMEDIES[key] for key in named if key in _REMEDIES), _ANY_REMEDY)


def frame_from_panel(panel: Panel) -> pd.DataFrame:
    """Return the panel with its periods, as text, in a first column `period`."""
    columns = {("period_" if name == "period" else name): values for name, values in panel.columns.items()}
    return pd.DataFrame({"period": list(panel.periods), **columns})
