"""Running a study again in an empty store, and comparing every cell of its tables."""

import math
import tempfile
from dataclasses import replace
from pathlib import Path
from typing import Any

from breakstudy.audit.verify import Check
from breakstudy.pipeline.launch import launch
from breakstudy.pipeline.request import Request
from breakstudy.pipeline.results_folder import read_provenance, read_table

# A number that is zero but for rounding has no relative error: compare it on the scale of its column.
_ROUNDING = 1e-13


def _rows(path: Path) -> list[dict[str, Any]]:
    if path.suffix == ".csv":
        return read_table(path)
    import pyarrow.parquet as pq

    with path.open("rb") as stream:
        return list(pq.ParquetFile(stream).read().to_pylist())


def _number(cell: Any) -> float:
    try:
        return float(cell)
    except (TypeError, ValueError):
        return math.nan


def compare_tables(
    name: str, old: list[dict[str, Any]], new: list[dict[str, Any]], tolerance: float
) -> list[str]:
    """Return a line for each cell that differs. Columns that a later release added do not count."""
    if len(old) != len(new) or (old and not old[0].keys() <= new[0].keys()):
        return [f"{name} has other rows or columns when recomputed"]
    faults = []
    for column in old[0] if old else ():
        scale = max((abs(value) for row in old if math.isfinite(value := _number(row[column]))), default=0.0)
        for line, (a, b) in enumerate(((x[column], y[column]) for x, y in zip(old, new, strict=True)), 1):
            close = column != "period" and math.isclose(
                _number(a), _number(b), rel_tol=tolerance, abs_tol=_ROUNDING * scale
            )
            if str(a) != str(b) and not close:
                faults.append(f"{name}, row {line}, {column}: stored {a}, recomputed {b}")
    return faults


def recompute_and_compare(
    request: Request, provenance: dict[str, Any], tolerance: float, cores: int | None
) -> Check:
    faults, cells = [], 0
    with tempfile.TemporaryDirectory(prefix="breakstudy-") as scratch:
        fresh = replace(request, results=scratch, share_limits=False, stem=None)
        launch([fresh], cores)
        again = read_provenance(fresh.folder) or {}
        hashes = {source["name"]: source["sha256"] for source in again["sources"]}
        faults += [
            f"the input {s['origin']} has changed"
            for s in provenance["sources"]
            if hashes.get(s["name"]) != s["sha256"]
        ]
        names = {
            name for name in (*provenance["files"], *again["files"]) if name.endswith((".csv", ".parquet"))
        }
        for name in sorted(names):
            if name not in provenance["files"] or name not in again["files"]:
                faults.append(f"only one of the two runs has {name}")
            elif (request.folder / name).exists():
                old = _rows(request.folder / name)
                cells += sum(map(len, old))
                faults += compare_tables(name, old, _rows(fresh.folder / name), tolerance)[:10]
    notes = [
        f"Recomputed in an empty store; compared {cells} cells of {len(names)} tables "
        f"at a relative tolerance of {tolerance:g}."
    ]
    notes += [
        f"{name} is {again['software'].get(name)} here and was {version} in the run."
        for name, version in provenance["software"].items()
        if again["software"].get(name) != version
    ]
    return Check(tuple(faults), tuple(notes))
