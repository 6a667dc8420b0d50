"""From the outcomes of replications to the cells of a table, beside the published ones."""

import math
from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import astuple, fields
from typing import Any

import numpy as np

from breakstudy.core.arrays import Floats
from breakstudy.core.charts import Chart, Figure, Line
from breakstudy.core.errors import InputError, suggest
from breakstudy.core.frozen import frozen
from breakstudy.core.results import Findings, Notice, Table

FAR = 3.0
"""Standard errors beyond which a cell is listed as differing."""


@frozen
class CellRow:
    paper: str
    table: str
    cell: str
    published: float
    ours: float
    std_error: float
    """Of the difference where there is a published value, else of ours."""
    replications: int
    failed: int

    @property
    def far(self) -> bool:
        return abs(self.ours - self.published) > FAR * self.std_error + 1e-12

    @property
    def trivial(self) -> bool:
        """Whether both sides are 0 or both are 1, which says little about agreement."""
        return self.ours == self.published and self.published in (0, 1)


def estimate(
    values: Floats, quantile: float | None, published: float, published_count: int
) -> tuple[float, float]:
    """Return the mean or quantile, and the standard error of its difference from the published value.

    A published rate has its own binomial variance. Any other published value is given the variance of ours
    at the paper's count. A quantile's error is read from the order statistics two binomial errors apart.
    """
    count = len(values)
    if count == 0:
        return math.nan, math.nan
    if quantile is None:
        ours, variance = float(values.mean()), float(values.var())
    else:
        reach = 2 * math.sqrt(quantile * (1 - quantile) / count)
        low, ours, high = np.quantile(values, np.clip([quantile - reach, quantile, quantile + reach], 0, 1))
        variance = count * ((high - low) / 4) ** 2
    rate = quantile is None and bool(np.isin(values, (0, 1)).all()) and 0 <= published <= 1
    theirs = 0.0 if math.isnan(published) else published * (1 - published) if rate else variance
    return float(ours), math.sqrt(variance / count + theirs / published_count)


def _cells(paper: str, run: Mapping[str, Any]) -> list[CellRow]:
    shards, published_count = run["shards"], run.get("published_replications") or run["replications"]
    rows = []
    for name, cell in (run["cells"] or {name: {} for name in shards[0]}).items():
        outcome = cell.get("outcome") or name
        if outcome not in shards[0]:
            raise InputError(
                f"cells: {run['experiment']} has no outcome '{outcome}'. {suggest(outcome, shards[0])}"
            )
        values = np.concatenate([shard[outcome] for shard in shards])
        usable = values[~np.isnan(values)]
        published = math.nan if cell.get("published") is None else cell["published"]
        ours, error = estimate(usable, cell.get("quantile"), published, published_count)
        label = f"{run['label']}: {name}" if run["label"] else name
        rows.append(
            CellRow(
                paper, run["table"], label, published, ours, error, len(values), len(values) - len(usable)
            )
        )
    return rows


def _figures(runs: Sequence[Mapping[str, Any]], cells: Sequence[list[CellRow]]) -> tuple[Figure, ...]:
    """Plot ours against the published values by table, and runs without any as curves over their cells."""
    compared = defaultdict(list)
    curves = defaultdict(list)
    for run, rows in zip(runs, cells, strict=True):
        for row in (row for row in rows if not math.isnan(row.published)):
            compared[row.table].append((row.published, row.ours))
        if len(rows) > 1 and all(math.isnan(row.published) for row in rows):
            names = tuple(row.cell.removeprefix(f"{run['label']}: ") for row in rows)
            line = Line("ours", np.arange(float(len(rows))), np.array([row.ours for row in rows]))
            curves[names].append(Chart(run["label"], (line,)))
    figures = []
    for number, (table, pairs) in enumerate(compared.items(), 1):
        published, ours = np.array(pairs).T
        ends = np.array([published.min(), published.max()])
        lines = (Line("equal", ends, ends, "threshold"), Line("cell", published, ours, points=True))
        chart = Chart("", lines, x_label="published", y_label="ours")
        figures.append(
            Figure(f"agreement_{number}", f"Our cells against the published Table {table}.", (chart,))
        )
    for names, charts in curves.items():
        for start in range(0, len(charts), 4):
            caption = "The cells of each run, in order."
            figures.append(
                Figure(f"cells_{len(figures) + 1}", caption, tuple(charts[start : start + 4]), names)
            )
    return tuple(figures)


def summarise(paper: str, runs: Sequence[Mapping[str, Any]]) -> Findings:
    """Each run is a design's run, with `shards`: its outcomes shard by shard."""
    cells = [_cells(paper, run) for run in runs]
    rows = [row for group in cells for row in group]
    compared = [row for row in rows if not math.isnan(row.published)]
    far, failed = [row for row in compared if row.far], [row for row in rows if row.failed]
    done = f"{len(rows)} cells were simulated in {len(runs)} runs."
    headline = [done if runs else "Nothing was simulated: no run of this design is marked `selected`."]
    if compared:
        headline.append(
            f"Of {len(compared)} with a published value, {len(far)} are over {FAR:g} standard errors away."
        )
    columns = tuple(field.name for field in fields(CellRow))
    note = "std_error is that of the difference from the published value, where there is one."
    tables = [Table("cells", "Simulated cells", columns, tuple(map(astuple, rows)), note)]
    if far:
        caption = f"Cells more than {FAR:g} standard errors from the published value"
        tables.insert(0, Table("differences", caption, columns, tuple(map(astuple, far)), note))
    warning = f"{len(failed)} cells leave out replications that failed. The column `failed` counts them."
    notices = (Notice(warning, "cells", serious=True),) if failed else ()
    return Findings(
        tuple(headline),
        (),
        0.05,
        None,
        (),
        tables=tuple(tables),
        figures=_figures(runs, cells),
        notices=notices,
    )
