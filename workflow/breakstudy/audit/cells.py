"""Comparing a stored table with a recomputed one, each cell by the tolerance that fits it."""

import csv
import math
import re
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path
from typing import Any

from breakstudy.pipeline.results_folder import read_table

Row = dict[str, Any]

# A number that is zero but for rounding has no relative error: compare it on the scale of its column.
_ROUNDING = 1e-12
# An estimate found by iteration stops a little elsewhere on another processor. In standard errors:
_CONVERGENCE = 1e-6
# Limits are drawn in single precision, and a draw or two may then fall on the other side of a statistic.
_SINGLE_PRECISION, _DRAWS, _LARGEST_SHARE = 1e-4, 2, 1e-3
_MARK_OF_SIMULATION = re.compile(r"replications|critical_value|ours|\w*p_std_error")
_SIMULATED = re.compile(r"cv_\w+|critical_value|\w*p_value|\w*std_error|rejection_rate|ours|difference")


def read_rows(path: Path) -> list[Row]:
    """Raise ValueError if the file is not a table."""
    if path.suffix == ".csv":
        with suppress(csv.Error):
            rows: list[Row] = read_table(path)
            if not any(None in (*row, *row.values()) for row in rows):
                return rows
        raise ValueError(path)
    from breakstudy.store import parquet

    return list(parquet.read_table(path).to_pylist())


def number(cell: Any) -> float:
    try:
        return float(cell)
    except (TypeError, ValueError):
        return math.nan


def _agree(column: str, stored: Any, row: Row, tolerance: float, scale: float, level: float) -> bool:
    """`row` is the recomputed one, so that no stored cell can widen the tolerance of another."""
    a, b = number(stored), number(row[column])
    if column == "period" or (isinstance(row[column], str) and row[column].isdecimal()):
        return str(stored) == str(row[column])  # A year, a row number or a count.
    if column.endswith("p_value") and (a <= level) != (b <= level):
        return False
    slack = _ROUNDING * scale
    if not any(cell for key, cell in row.items() if _MARK_OF_SIMULATION.fullmatch(key)):
        slack = max(slack, _CONVERGENCE * number(row.get("std_error") or 0))
    elif _SIMULATED.fullmatch(column):
        tolerance = max(tolerance, _SINGLE_PRECISION)
        slack = min(_DRAWS / max(1, number(row.get("replications") or 1)), _LARGEST_SHARE)
    return math.isclose(a, b, rel_tol=tolerance, abs_tol=slack)


def _brief(row: Row) -> set[tuple[str, str]]:
    rounded = {key: f"{x:.4g}" for key, cell in row.items() if (x := number(cell)) % 1 > 0}
    return {(key, rounded.get(key, str(cell))) for key, cell in row.items()}


def _partners(old: list[Row], new: list[Row]) -> Iterator[Row]:
    """Yield the new row that is most like each old one. A later release may have added rows anywhere."""
    free = dict(enumerate(map(_brief, new)))
    for cells in map(_brief, old):
        best = next(iter(free))
        if not cells <= free[best]:
            best = -max((len(cells & theirs), -n) for n, theirs in free.items())[1]
        del free[best]
        yield new[best]


def compare_tables(
    name: str,
    old: list[Row],
    new: list[Row],
    tolerance: float,
    level: float = math.nan,
    earlier: bool = False,
) -> list[str]:
    """Return a line for each cell that differs. A p-value may not cross `level`, however little it moves.

    If `old` is of an `earlier` release, added rows and the wording of notes do not count.
    """
    if (len(old) > len(new) if earlier else len(old) != len(new)) or (
        old and not old[0].keys() <= new[0].keys()
    ):
        return [f"{name} has other rows or columns when recomputed"]
    faults, pairs = [], list(zip(old, _partners(old, new) if earlier else new, strict=True))
    for column in (column for column in (old[0] if old else ()) if not (earlier and column == "note")):
        scale = max((abs(value) for row in new if math.isfinite(value := number(row[column]))), default=0.0)
        for line, (a, b) in enumerate(pairs, 1):
            if str(a[column]) != str(b[column]) and not _agree(column, a[column], b, tolerance, scale, level):
                faults.append(f"{name}, row {line}, {column}: stored {a[column]}, recomputed {b[column]}")
    return faults


def moved_numbers(old: list[Row], new: list[Row]) -> set[tuple[float, float]]:
    """Return each number that differs between two tables that agree, as stored and as recomputed."""
    rows = zip(old, new, strict=True)
    pairs = ((number(a[column]), number(b[column])) for a, b in rows for column in a)
    return {(a, b) for a, b in pairs if abs(a - b) > 0}
