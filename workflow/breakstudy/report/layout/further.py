"""Tables whose columns the report does not know in advance."""

import math
from collections.abc import Sequence
from numbers import Integral, Real
from typing import Any

from breakstudy.core.results import Table
from breakstudy.report import names, numbers
from breakstudy.report.grid import Entry, Footnotes, Grid, row, sentences, without_empty_columns

COMPARISON = ("published", "ours", "difference")
"""Columns whose rows hold unlike figures, so that each row needs its own rounding."""


def grid(table: Table, level: float = math.nan, most: int | None = None) -> Grid:
    """Lay out a table, or its first `most` rows. Its `note` column becomes footnotes."""
    rows = table.rows[:most]
    columns: dict[str, list[Any]] = {name: [line[n] for line in rows] for n, name in enumerate(table.columns)}
    notes = columns.pop("note") if "note" in columns and len(columns) > 1 else [""] * len(rows)
    shown = {name: _entries(name, values, level) for name, values in columns.items()}
    if all(name in columns for name in COMPARISON):
        for name in COMPARISON:
            further = 0 if name == "published" else 1
            shown[name] = [
                _like_published(value, published, further) or entry
                for value, published, entry in zip(
                    columns[name], columns["published"], shown[name], strict=True
                )
            ]
    for name in [name for name in shown if name.endswith("p_value")]:
        errors = name.removesuffix("value") + "std_error"
        if shown.pop(errors, None):
            shown[name] = [
                Entry(entry.text, aside=numbers.monte_carlo_error(error) if _is_number(error) else "")
                for entry, error in zip(shown[name], columns[errors], strict=True)
            ]
    footnotes = Footnotes()
    body = []
    for note, *entries in zip(notes, *shown.values(), strict=True):
        last = max((n for n, entry in enumerate(entries) if entry.text), default=0)
        entries[last] = Entry(
            entries[last].text, aside=entries[last].aside, marks=footnotes.mark(str(note or ""))
        )
        body.append(tuple(entries))
    remarks = [table.note]
    if any(entry.aside for line in body for entry in line):
        remarks.append("Monte Carlo standard errors are in parentheses")
    if len(rows) < len(table.rows):
        remarks.append(
            f"These are the first {len(rows)} of {len(table.rows):,} rows; the files hold them all"
        )
    align = "".join("r" if any(map(_is_number, columns[name])) else "l" for name in shown)
    head = (row(*map(names.of_column, shown)),)
    return without_empty_columns(
        Grid(table.caption, align, head, tuple(body), sentences(remarks), footnotes.listed())
    )


def _is_number(value: object) -> bool:
    return isinstance(value, Real) and not isinstance(value, bool)


def _like_published(value: Any, published: Any, further: int) -> Entry | None:
    """Round to the decimals of the published value beside it and `further` more, so that they compare."""
    if not (isinstance(value, float) and _is_number(published) and math.isfinite(published)):
        return None
    printed = next((n for n in range(6) if round(published, n) == published), None)
    return (
        None
        if printed is None
        else Entry(numbers.number(value, printed + further + further * (abs(value) < 1)))
    )


def _entries(name: str, values: Sequence[Any], level: float) -> list[Entry]:
    reals = [value if _is_number(value) and not isinstance(value, Integral) else math.nan for value in values]
    is_p_value = name == "p_value" or name.endswith("_p_value")
    rounded = [numbers.p_value(value, level) for value in reals] if is_p_value else numbers.column(reals)
    return [Entry(_text(value, real)) for value, real in zip(values, rounded, strict=True)]


def _text(value: Any, rounded: str) -> str:
    if value is None:
        return ""
    if isinstance(value, str):
        return value
    if not _is_number(value):
        return "yes" if value else "no"
    return str(value) if isinstance(value, Integral) else rounded
