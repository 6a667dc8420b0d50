"""A study's sources, read, validated and joined into one panel."""

from collections.abc import Callable, Collection, Iterable, Mapping
from dataclasses import replace
from pathlib import Path

import numpy as np

from breakstudy.core.errors import InputError, blaming, listing
from breakstudy.core.frozen import frozen
from breakstudy.ingest.aggregation import convert
from breakstudy.ingest.carrying import carry_forward
from breakstudy.ingest.files.fetch import dataset_credit, fetch, origin_of
from breakstudy.ingest.joining import join, own_names
from breakstudy.ingest.layout.by_unit import lacks_column
from breakstudy.ingest.panel import Panel, inner_gaps, runs, runs_by_unit
from breakstudy.ingest.reader import read_table
from breakstudy.ingest.schema import validate
from breakstudy.ingest.source import ByUnit, Source, UnitSource
from breakstudy.ingest.table import Table
from breakstudy.ingest.time.calendars import IRREGULAR
from breakstudy.ingest.time.periods import LOW_TO_HIGH, label, weekday

MOST_GAPS_NOTED = 5


@frozen
class Reading:
    """How one source was read, in plain text."""

    name: str
    origin: str
    """The path as written, the URL or the data set's name."""
    file: Path | None
    sha256: str
    how: tuple[tuple[str, str], ...]
    notes: tuple[str, ...]


@frozen
class Loaded:
    panel: Panel
    readings: tuple[Reading, ...]


def load_panel(
    sources: Mapping[str, Source],
    frequency: str | None,
    locate: Callable[[str], Path],
    needed: Collection[str] | None = None,
    by_unit: ByUnit | None = None,
) -> Loaded:
    """Read the sources and join them on period.

    `locate` turns a source's `path` into a file. `needed` holds the names that the study mentions: a fault
    in any other series leaves it out, and is no refusal. None stands for every series. With `by_unit`,
    they are joined on unit too, and a source that has no units holds series that all units share.
    """
    if not sources:
        raise InputError("data: give at least one source.")
    tables, readings, lacking = {}, {}, []
    for name, source in sources.items():
        with blaming(origin_of(source)):
            fetched = fetch(source, locate)
            wanted = None if needed is None else {*needed, *(n.removeprefix(f"{name}.") for n in needed)}
            tables[name], why = _read(fetched.raw, source, frequency, wanted, by_unit)
            lacking += [f"{origin_of(source)}: {why}"] * bool(why)
            validate(
                tables[name], source.ranges, None if needed is None else own_names(name, tables[name], needed)
            )
        if source.dataset and not source.credit:
            tables[name].how = {"Credit": dataset_credit(fetched.file), **tables[name].how}
        readings[name] = (fetched.origin, fetched.file, fetched.sha256)

    if len(lacking) == len(sources):
        raise InputError(lacking[0])
    tables = _at_one_frequency(sources, tables, frequency)
    described = []
    for name, table in tables.items():
        used = table.used(None if needed is None else own_names(name, table, needed))
        how = {**table.how, "Series": f"{len(table.columns)}: {listing(table.columns)}"}
        described.append(
            Reading(name, *readings[name], tuple(how.items()), (*table.notes, *_gaps(table, used)))
        )
    return Loaded(join(tables, sorted(needed or ())), tuple(described))


def _read(
    raw: bytes, source: Source, frequency: str | None, needed: Collection[str] | None, by_unit: ByUnit | None
) -> tuple[Table, str]:
    """Return a source's table and, if it lacks the analysis's `unit` or `time`, the refusal of that."""
    if by_unit is None:
        if source.unit_column:
            raise InputError("unit_column: only `type: panel` reads data by unit. Remove the key.")
        return read_table(raw, source, frequency, needed), ""
    try:
        return read_table(raw, UnitSource.of(source, by_unit), frequency, needed), ""
    except InputError as error:
        if not lacks_column(error) or (source.unit_column and not by_unit.time):
            raise
        try:
            if by_unit.time:
                return _read(raw, source, frequency, needed, by_unit._replace(time=()))[0], str(error)
            table = read_table(raw, source, frequency, needed)
        except InputError:
            raise error from None
        table.notes.append("No column of units was found, so all units share its series. See `unit_column`.")
        return table, str(error)


def source_file(source: Source, locate: Callable[[str], Path]) -> Path:
    """Return the file that `load_panel` reads for a source, downloading it if need be."""
    with blaming(origin_of(source)):
        return fetch(source, locate).file


def source_files(sources: Iterable[Source], locate: Callable[[str], Path]) -> dict[str, Path]:
    """Return each source's file, by its path or address. One refusal names all that cannot be had."""
    files, refusals = {}, []
    for origin, source in {origin_of(source): source for source in sources}.items():
        try:
            files[origin] = source_file(source, locate)
        except InputError as error:
            refusals.append(str(error))
    if refusals:
        raise InputError("\n".join(refusals))
    return files


def _at_one_frequency(
    sources: Mapping[str, Source], tables: Mapping[str, Table], wanted: str | None
) -> dict[str, Table]:
    # A list of changes takes whatever frequency the other sources have.
    plain = {name: table for name, table in tables.items() if not sources[name].carry_forward}
    found = {name: table.spacing for name, table in plain.items()}
    frequency = wanted or _common_frequency(sources, found or {n: t.frequency for n, t in tables.items()})
    unconverted = wanted is None and len(set(found.values())) == 1 and len(plain) == len(tables)
    week_label = next((weekday(t.ordinals[0]) for t in plain.values() if t.frequency == "weekly"), None)
    # Rows that have no dates in common can be joined only by their numbers.
    numbered = frequency == "none" and len({table.periods for table in plain.values()}) > 1
    converted = {}
    for name, table in tables.items():
        source = sources[name]
        table.how["Periods"] = _span(table)
        with blaming(origin_of(source)):
            _check_keys(source, table, unconverted=unconverted or frequency == "none")
            if source.carry_forward:
                table = carry_forward(table, source.carry_forward, frequency, list(plain.values()))
            elif numbered and table.irregular:
                rows = list(range(1, len(table.ordinals) + 1))
                table = replace(table, frequency="none", ordinals=rows, irregular=False)
            converted[name] = convert(table, frequency, source, week_label)
        if frequency == "weekly":
            week_label = weekday(converted[name].ordinals[0])
    return converted


def _check_keys(source: Source, table: Table, *, unconverted: bool) -> None:
    if unconverted and (source.aggregate or source.incomplete == "keep"):
        key = "aggregate" if source.aggregate else "incomplete"
        raise InputError(f"{key}: nothing is converted. Set the study's `frequency`, or remove the key.")
    if source.holidays == "gap" and table.spacing != "daily":
        raise InputError("holidays: only evenly spaced daily data has holidays. Remove the key.")


def _common_frequency(sources: Mapping[str, Source], found: Mapping[str, str]) -> str:
    """Return the lowest frequency, if every source with a higher one says how to convert it."""
    if len(set(found.values())) == 1:
        return next(iter(found.values()))
    each = listing(f"{name} is {'undated' if own == 'none' else own}" for name, own in found.items())
    if "none" in found.values():
        raise InputError(
            f"data: the sources cannot be joined on period: {each}. Give undated ones a `start`."
        )
    lowest = min(found.values(), key=(*LOW_TO_HIGH, IRREGULAR).index)
    if any(own != lowest and sources[name].aggregate is None for name, own in found.items()):
        raise InputError(
            f"data: the sources differ in frequency: {each}. Set `frequency: {lowest}`, and `aggregate` "
            "(mean, sum, first, middle or last) for each source that is converted."
        )
    return lowest


def _span(table: Table) -> str:
    first, last = (label(table.frequency, table.ordinals[i]) for i in (0, -1))
    kind = "undated" if table.frequency == "none" else table.spacing
    if kind == "daily" and all(weekday(day) < 5 for day in table.ordinals):
        kind = "daily, weekdays only"
    return f"{kind}, {first} to {last} ({len(table.ordinals):,})"


def _gaps(table: Table, used: Collection[str]) -> list[str]:
    """Name the blank series, and the gaps and ragged ends of the others."""
    if table.units:
        return _gaps_by_unit(table, used)
    periods = table.periods
    found: dict[str, list[str]] = {}
    ragged = []
    for name in (name for name in table.columns if name in used):
        present = np.flatnonzero(~np.isnan(table.columns[name]))
        if not len(present):
            found.setdefault("any period", []).append(name)
            continue
        if present[-1] - present[0] < len(periods) - 1:
            ragged.append(f"{name} ({periods[present[0]]} to {periods[present[-1]]})")
        if present[-1] - present[0] >= len(present):
            inside = np.setdiff1d(np.arange(present[0], present[-1]), present)
            found.setdefault(runs(periods, inside.tolist()), []).append(name)
    found = {at: names for at, names in found.items() if f"The file has no row for {at}." not in table.notes}
    notes = [f"There is no value of {listing(names, most=4)} for {at}." for at, names in found.items()]
    if len(notes) > MOST_GAPS_NOTED:
        rest = [name for names in list(found.values())[MOST_GAPS_NOTED:] for name in names]
        notes[MOST_GAPS_NOTED:] = [f"These have gaps too: {listing(rest)}."]
    return [*notes, f"These start late or end early: {listing(ragged, most=6)}."] if ragged else notes


def _gaps_by_unit(table: Table, used: Collection[str]) -> list[str]:
    found: dict[str, list[str]] = {}
    for name in (name for name in table.columns if name in used):
        if (gaps := inner_gaps(~np.isnan(table.columns[name]))).any():
            found.setdefault(runs_by_unit(table.units, table.periods, gaps), []).append(name)
    return [f"There is no value of {listing(names, 4)} for {at}." for at, names in found.items()][
        :MOST_GAPS_NOTED
    ]
