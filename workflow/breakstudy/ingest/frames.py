"""Panels from and to tables in memory."""

import re
import warnings
from typing import Any

import pandas as pd

from breakstudy.core.errors import InputError
from breakstudy.ingest.aggregation import convert
from breakstudy.ingest.cells import words
from breakstudy.ingest.cells.titles import names_time
from breakstudy.ingest.joining import join
from breakstudy.ingest.layout.headers import code_and_title
from breakstudy.ingest.layout.tables import table_from_frame
from breakstudy.ingest.layout.units import NO_PANELS
from breakstudy.ingest.panel import Panel
from breakstudy.ingest.schema import validate
from breakstudy.ingest.source import ByUnit, Source, UnitSource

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
_ONE_UNIT = "Pick it with df[df['unit'] == 'a'] or, from a MultiIndex, df.xs('a', level='unit')."
_PANEL = "breakstudy.panel() (type: panel in a study file)"
_ONE_SERIES = "If the rows are one series after all, drop that column, or call reset_index(drop=True)."


def panel_from_frame(data: Any, frequency: str | None = None, by_unit: ByUnit | None = None) -> Panel:
    """Read a pandas, polars or Arrow table, or one series, which is `y` if it has no name.

    A fault in a column is raised only when an expression names it. A lower `frequency` takes means.
    """
    frame, source = as_pandas(data), Source(path="DataFrame")
    if by_unit:
        frame, by_unit = with_unit_column(frame, by_unit)
        source = UnitSource.of(source, by_unit)
    try:
        table = table_from_frame(frame, source, frequency)
        validate(table, {}, ())
        converted = convert(table, frequency or table.spacing, source, None)
    except InputError as error:
        raise InputError(f"The DataFrame: {_for_pandas(str(error), by_unit)}") from None
    for note in [] if converted.irregular else converted.notes[len(table.notes) :]:
        warnings.warn(re.sub(r" \([^()]*`[^()]*\)", "", note), stacklevel=2)
    converted.not_series = {name: _for_pandas(reason) for name, reason in converted.not_series.items()}
    titles = [name for name in frame.columns if isinstance(name, str)]
    codes = [code for title in titles for code in code_and_title(title)[:1]]
    return join(
        {"data": converted}, [*converted.on_request, *titles, *codes, *(table.aliases if by_unit else ())]
    )


def with_unit_column(frame: pd.DataFrame, by_unit: ByUnit) -> tuple[pd.DataFrame, ByUnit]:
    """Stack units that are a level of the columns, and take what is not named from a two-level index."""
    if by_unit.unit and by_unit.unit in frame.columns.names:
        stacked = frame.stack(by_unit.unit, future_stack=True)
        frame = stacked.to_frame("value") if isinstance(stacked, pd.Series) else stacked
    if frame.index.nlevels != 2:
        return frame, by_unit
    names = [None if name is None else str(name) for name in frame.index.names]
    dated = isinstance(frame.index.levels[0], pd.DatetimeIndex | pd.PeriodIndex) or names_time(names[0] or "")
    first = dated or names[0] in (*by_unit.time, "t") or (names[1] is not None and names[1] == by_unit.unit)
    time, unit = (
        names[not first] or next(iter(by_unit.time), "period"),
        names[first] or by_unit.unit or "unit",
    )
    frame = frame.drop(columns=[name for name in names if name is not None and name in frame.columns])
    parts = all(words.TIME.search(name.lower()) for name in (time, unit))
    frame = frame.rename_axis([time, unit] if first else [unit, time])
    return frame, by_unit if parts else ByUnit(by_unit.unit or unit, by_unit.time or (time,))


def as_pandas(data: Any) -> pd.DataFrame:
    kind = type(data).__name__
    if not isinstance(data, pd.DataFrame | pd.Series):
        if hasattr(data, "to_pandas"):
            data = data.to_pandas()
        elif hasattr(data, "__arrow_c_stream__"):
            import pyarrow

            data = pyarrow.table(data).to_pandas()
    if isinstance(data, pd.Series):
        data = data.to_frame("y" if data.name is None or data.name == "" else data.name)
    if not isinstance(data, pd.DataFrame):
        lazy = " Call its collect() first." * hasattr(data, "collect")
        raise InputError(
            f"The data must be a pandas DataFrame or Series, or a polars or Arrow table, not {kind}.{lazy}"
        )
    return data.infer_objects()


def _for_pandas(message: str, by_unit: ByUnit | None = None) -> str:
    """Replace the sentences that name a source's keys, which the Python functions do not take."""
    keys = re.compile(f"`({'|'.join(key for key in Source.model_fields if key != 'frequency')})[`:]")
    sentences = re.split(r"(?:(?<=\. )|(?<=\n))(?=[A-Z`])", message)
    kept = "".join(sentence for sentence in sentences if not keys.search(sentence))
    named = keys.findall(message)
    if NO_PANELS in message:
        otherwise = _ONE_SERIES if "date_column" in named else _REMEDIES["duplicates"] * bool(named)
        return f"{kept.rstrip()} {_ONE_UNIT} {otherwise}".rstrip().replace("`type: panel`", _PANEL)
    if not named:
        return message
    if message.startswith("time:"):
        return kept.rstrip()
    if "(duplicates: " in message and by_unit:
        return f"{kept}Keep one row for each unit and period."
    return kept + next((_REMEDIES[key] for key in named if key in _REMEDIES), _ANY_REMEDY)


def frame_from_panel(panel: Panel) -> pd.DataFrame:
    return pd.DataFrame(panel.flat())
