"""`breakstudy inspect`: how a data file is read."""

import sys
from collections.abc import Callable
from pathlib import Path
from typing import TYPE_CHECKING, Any

import click

from breakstudy.core.errors import InputError, suggest

if TYPE_CHECKING:
    from breakstudy.ingest.load import Loaded
    from breakstudy.ingest.panel import Panel
    from breakstudy.ingest.source import ByUnit

MOST_SERIES_SHOWN = 40

_FREQUENCIES = ("annual", "semiannual", "quarterly", "monthly", "weekly", "daily", "none")
_OVERRIDES = {
    "sheet": "The sheet of a workbook, by name or number.",
    "encoding": "The encoding of a text file, such as cp1252.",
    "separator": "The character between cells, or tab, or space.",
    "decimal": "The decimal mark: point or comma.",
    "header": "The row that names the series, or none.",
    "date_column": "The column that dates the rows, or none.",
    "date_format": "day_first, month_first, excel, a pattern such as %d/%m/%Y, and others.",
    "start": "The first period of a file that has no dates.",
    "duplicates": "For a repeated period: first, last or mean.",
    "aggregate": "How to convert to --frequency: mean (the default), sum, first, middle or last.",
}


def reading_options(command: Callable[..., None]) -> Callable[..., None]:
    """Add --frequency, and the options that override a guess as a source's keys do."""
    command = click.option(
        "--set",
        "settings",
        multiple=True,
        metavar="KEY=VALUE",
        help="Any other key of a source, as in --set 'missing_values=[0, -99]'.",
    )(command)
    for key, text in reversed(_OVERRIDES.items()):
        command = click.option(f"--{key.replace('_', '-')}", help=text)(command)
    choice = click.Choice(_FREQUENCIES, case_sensitive=False)
    return click.option("--frequency", type=choice, help="Convert to this frequency.")(command)


def source_keys(settings: tuple[str, ...], options: dict[str, str | None]) -> dict[str, Any]:
    """Return the overrides as they would stand in a study file."""
    from breakstudy.study.yaml_text import read_yaml

    keys: dict[str, Any] = {key: value for key, value in options.items() if value is not None}
    for setting in settings:
        key, equals, value = setting.partition("=")
        if not equals:
            raise InputError(f"--set {setting}: write it as KEY=VALUE.")
        keys.update(read_yaml(f"{key}: {value}".encode(errors="replace"), "--set"))
    return keys


def load_file(
    file: str,
    keys: dict[str, Any],
    frequency: str | None,
    needed: list[str] | None,
    by_unit: "ByUnit | None" = None,
) -> "Loaded":
    from breakstudy.ingest.load import load_panel
    from breakstudy.ingest.source import Source
    from breakstudy.study.validation import validate

    origin = "dataset" if file.startswith("statsmodels/") and not Path(file).exists() else "path"
    source = validate(Source, {origin: file, **keys}, file)
    return load_panel({"data": source}, frequency, Path, needed, by_unit)


def _load_study(file: str) -> "Loaded":
    from breakstudy.pipeline.request import Request
    from breakstudy.pipeline.updates.reading import StudyData
    from breakstudy.pipeline.updates.update import ensure_lock

    data = StudyData.of(Request(file))
    return data.load(ensure_lock(data).entries)


@click.command()
@click.argument("file")
@click.option(
    "--csv", "as_csv", is_flag=True, help="Print the data as period,<series>...; notes go to stderr."
)
@click.option(
    "--series", multiple=True, metavar="NAME", help="Only this series. Faults in others are passed over."
)
@click.option("--unit", help="Read it as `type: panel` does, with this column of units.")
@click.option("--time", multiple=True, help="The same, with this column of periods.")
@reading_options
def inspect(
    file: str,
    as_csv: bool,
    series: tuple[str, ...],
    unit: str | None,
    time: tuple[str, ...],
    frequency: str | None,
    settings: tuple[str, ...],
    **options: str | None,
) -> None:
    """Show how a data file, a data set such as statsmodels/nile, or the data of a study file is read."""
    from dataclasses import replace

    from breakstudy.ingest.source import ByUnit

    keys = source_keys(settings, options)
    if file.lower().endswith((".yaml", ".yml")) and Path(file).is_file():
        if keys or frequency or unit or time:
            raise InputError("A study says itself how its data is read. Give these options there.")
        loaded = _load_study(file)
    else:
        by_unit = ByUnit(unit, time) if unit or time or "unit_column" in keys else None
        loaded = load_file(file, keys, frequency, list(series) or None, by_unit)
    panel = loaded.panel
    for name in (name for name in series if name not in panel.columns):
        raise InputError(
            panel.faults.get(name) or f"There is no series '{name}'. {suggest(name, panel.columns)}"
        )
    if series:
        panel = replace(panel, columns={name: panel.columns[name] for name in series})
    if as_csv:
        from breakstudy.ingest.frames import frame_from_panel

        text = frame_from_panel(panel).to_csv(index=False, lineterminator="\n")
        click.echo(text.encode(), nl=False)
    else:
        for reading in loaded.readings:
            facts = [("File", reading.origin), ("SHA-256", reading.sha256), *reading.how]
            echo_text("".join(f"{key + ':':<14}{text}\n" for key, text in facts))
        echo_text("\n".join([*_series_lines(panel), ""]))
    for note in (note for reading in loaded.readings for note in reading.notes):
        echo_text(f"Note: {note}", err=as_csv)


def echo_text(text: str, *, err: bool = False) -> None:
    """Print a file's text without its control characters, and whatever the terminal's encoding."""
    encoding = (sys.stderr if err else sys.stdout).encoding or "utf-8"
    printable = "".join(c if c.isprintable() or c == "\n" else "?" for c in text)
    click.echo(printable.encode(encoding, "replace").decode(encoding), err=err)


def _series_lines(panel: "Panel") -> list[str]:
    import numpy as np

    from breakstudy.ingest.panel import inner_gaps
    from breakstudy.study.expressions import Name

    rows = [("series", "first", "last", "values", "gaps", "minimum", "maximum")]
    for name, values in list(panel.columns.items())[:MOST_SERIES_SHOWN]:
        present = np.nonzero(~np.isnan(values))[-1]
        if not len(present):
            rows.append((str(Name(name)), "", "", "0", "", "", ""))
            continue
        first, last = present.min(), present.max()
        counts = str(len(present)), str(inner_gaps(~np.isnan(values)).sum())
        extremes = f"{np.nanmin(values):.6g}", f"{np.nanmax(values):.6g}"
        rows.append((str(Name(name)), panel.periods[first], panel.periods[last], *counts, *extremes))
    widths = [min(60, max(map(len, column))) for column in zip(*rows, strict=True)]
    lines = [
        "  ".join([row[0].ljust(widths[0]), *map(str.rjust, row[1:], widths[1:])]).rstrip() for row in rows
    ]
    if len(panel.columns) > MOST_SERIES_SHOWN:
        lines.append(
            f"and {len(panel.columns) - MOST_SERIES_SHOWN} more: --series shows any one, and --csv all."
        )
    return lines
