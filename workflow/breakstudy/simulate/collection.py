"""The cells of several designs in one file, and a page that summarises them."""

import csv
import math
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import astuple, fields
from pathlib import Path

from breakstudy.core.errors import InputError
from breakstudy.pipeline.freshness import refresh
from breakstudy.pipeline.ownership import open_results
from breakstudy.pipeline.results_folder import read_table
from breakstudy.simulate.cells import FAR, CellRow


def collect(designs: Sequence[Path], results: Path) -> list[CellRow]:
    """Return the selected cells that have a published value. Every design's results must be current."""
    cells = []
    for design in designs:
        request, _ = open_results(design, results)
        if not request.selected or request.replications or not refresh(request):
            raise InputError(
                f"The results of {design} are not current. Run `breakstudy simulate --selected`."
            )
        for row in read_table(request.folder / "simulation" / "cells.csv"):
            published, ours, error = (
                float(row[name] or math.nan) for name in ("published", "ours", "std_error")
            )
            counts = int(row["replications"]), int(row["failed"])
            if not math.isnan(published):
                cells.append(
                    CellRow(row["paper"], row["table"], row["cell"], published, ours, error, *counts)
                )
    return cells


def write_cells(cells: Sequence[CellRow], path: Path) -> None:
    path.parent.mkdir(parents=True, exist_ok=True)
    with path.open("w", newline="", encoding="utf-8") as stream:
        writer = csv.writer(stream, lineterminator="\n")
        writer.writerow(field.name for field in fields(CellRow))
        writer.writerows([f"{v:.6g}" if isinstance(v, float) else v for v in astuple(cell)] for cell in cells)


def _line(*cells: object) -> str:
    return "| " + " | ".join(str(cell).replace("|", "\\|") for cell in cells) + " |"


def summary_page(cells: Sequence[CellRow]) -> str:
    papers = defaultdict(list)
    for cell in cells:
        papers[cell.paper].append(cell)
    far = sum(cell.far for cell in cells)
    lines = [
        "# Simulated cells against the papers",
        "",
        "`make cells` writes this page and [cells.csv](../../reports/replication/cells.csv) from the",
        "runs marked `selected` in `config/simulations`, at each paper's own replication count.",
        "[Replication](../replication.md) defines the standard error.",
        "",
        f"Of {len(cells)} cells, {len(cells) - far} are within {FAR:g} standard errors of the paper.",
        "",
        _line(
            "Paper and notes",
            "Tables",
            "Cells",
            f"Beyond {FAR:g} standard errors",
            "With failed replications",
        ),
        "|---|---|--:|--:|--:|",
    ]
    for paper, rows in papers.items():
        tables = ", ".join(dict.fromkeys(row.table for row in rows))
        counts = len(rows), sum(row.far for row in rows), sum(row.failed > 0 for row in rows)
        lines.append(_line(f"[{paper}]({paper}.md)", tables, *counts))
    for paper, rows in papers.items():
        if listed := [row for row in rows if row.far]:
            lines += ["", f"## Cells that differ: {paper}", ""]
            lines += [_line("Table", "Cell", "Published", "Ours", "Standard error"), "|---|---|--:|--:|--:|"]
            lines += [
                _line(r.table, r.cell, f"{r.published:g}", f"{r.ours:.4g}", f"{r.std_error:.2g}")
                for r in listed
            ]
    return "\n".join([*lines, ""])
