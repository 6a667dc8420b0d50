"""Which period each row of a DataFrame is, so that results can go back on its index."""

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import replace

import numpy as np
import pandas as pd

from breakstudy.core.errors import InputError, listing
from breakstudy.core.frozen import frozen
from breakstudy.ingest.files.typed import cells_of, columns_of
from breakstudy.ingest.frames import with_unit_column
from breakstudy.ingest.layout.by_unit import find_units
from breakstudy.ingest.layout.timing import place_rows
from breakstudy.ingest.layout.typed import typed_records
from breakstudy.ingest.source import ByUnit, Source, UnitSource

_PANDAS = {"annual": "Y", "quarterly": "Q", "monthly": "M", "daily": "D"}


@frozen
class FrameRows:
    periods: list[str]
    """One for each row."""
    calendar: tuple[str, ...]
    """Every period from the first to the last."""
    dating: list[str]
    """The columns and levels of the index that date the rows. An unnamed level is ""."""
    frequency: str | None
    """As the analysis asked for it."""
    by_unit: ByUnit | None = None
    units: Sequence[str] = ()
    """One for each row, if it is read `by_unit`."""

    @property
    def cells(self) -> list[tuple[str, str]]:
        """Each row's unit, which may be "", and its period."""
        return list(zip(self.units or [""] * len(self.periods), self.periods, strict=True))

    @property
    def is_unique(self) -> bool:
        return len(set(self.cells)) == len(self.periods)


def read_rows(frame: pd.DataFrame, frequency: str | None, by_unit: ByUnit | None = None) -> FrameRows | None:
    """Return None if the rows are not the analysis's periods, because they were reshaped or aggregated."""
    source, count = Source(path="DataFrame"), len(frame)
    if by_unit:
        frame, named = with_unit_column(frame, by_unit)
        source = UnitSource.of(source, named)
    if len(frame) != count or (typed := typed_records(frame, frequency, source)) is None:
        return None
    grid, axis, records = typed
    table, positions = place_rows(records.periods, source, frequency, long=bool(by_unit))
    if frequency not in (None, "none", table.spacing):
        return None
    calendar, units = table.periods, []
    if isinstance(source, UnitSource):
        found = find_units(grid, records, source)
        units = [found.names[code] for code in found.codes]
    dating = [grid.rows[0][column] for column in axis.columns]
    return FrameRows([calendar[at] for at in positions], calendar, dating, frequency, by_unit, units)


def period_index(periods: Sequence[str], frequency: str) -> pd.Index:
    if frequency in _PANDAS and len(periods[0]) >= 4:
        return pd.PeriodIndex(periods, freq=_PANDAS[frequency], name="period")
    return pd.Index(periods, name="period")


def place_after(history: pd.DataFrame, rows: FrameRows, new: pd.DataFrame) -> FrameRows:
    """Return the periods and units of the new rows, in a calendar that holds the history too."""
    if not rows.dating:
        numbers = _row_numbers(history.index, new.index)
        calendar = tuple(map(str, range(1, max(len(history), *numbers) + 1)))
        return replace(rows, periods=list(map(str, numbers)), calendar=calendar)
    count, found = len(history), None
    with suppress(InputError):
        found = (_with_units if rows.by_unit else _with_dates)(history, rows, new)
    if found and (found.periods[:count], found.units[:count]) == (rows.periods, rows.units):
        found = replace(found, periods=found.periods[count:], units=found.units[count:])
        if found.is_unique:
            return found
    each = " for each unit" * bool(rows.by_unit)
    raise InputError(
        f"its rows do not continue the fitted data, which ends in {rows.calendar[-1]}. Give one row a period"
        f"{each}, dated in the same way, by {listing(name or 'the index' for name in rows.dating)}."
    )


def _with_units(history: pd.DataFrame, rows: FrameRows, new: pd.DataFrame) -> FrameRows | None:
    counts_rows = history.index.names == [None] and "" not in rows.dating and history.index.dtype.kind in "iu"
    return read_rows(pd.concat([history, new], ignore_index=counts_rows), rows.frequency, rows.by_unit)


def _with_dates(history: pd.DataFrame, rows: FrameRows, new: pd.DataFrame) -> FrameRows | None:
    """Read the history's dates and the new ones together, each once."""
    old, given = (dict(reversed(columns_of(frame))) for frame in (history, new))
    # A column of dates may have become the index, whatever its name.
    before = zip(*(cells_of(old[name]) for name in rows.dating), strict=True)
    keys = [*before, *zip(*(cells_of(given.get(name, new.index)) for name in rows.dating), strict=True)]
    distinct = list(dict.fromkeys(keys))
    both = pd.DataFrame(distinct, columns=[name or "date" for name in rows.dating]).assign(series=0.5)
    if not (found := read_rows(both, rows.frequency)):
        return None
    periods = dict(zip(distinct, found.periods, strict=True))
    return replace(found, periods=[periods[key] for key in keys])


def _row_numbers(history: pd.Index, new: pd.Index) -> list[int]:
    """Number undated rows from 1. One with a label of the history is that row, and the others follow it."""
    rows = history.get_indexer(new) if history.is_unique else np.full(len(new), -1)
    fresh = rows < 0
    counted = history.dtype.kind in "iu" and new.dtype.kind in "iu"
    steps = np.asarray(new[fresh], int) - history[-1] if counted else np.arange(1, fresh.sum() + 1)
    if not new.is_unique or np.any((steps < 1) | (steps > len(history) + len(new))):
        raise InputError(f"its index must continue that of the fitted data, which ends at {history[-1]}.")
    rows[fresh] = len(history) - 1 + steps
    return (rows + 1).tolist()
