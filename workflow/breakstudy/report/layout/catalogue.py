"""Every table of an analysis, in the order a reader meets them."""

from dataclasses import replace
from typing import Any

from breakstudy.core.results import Findings
from breakstudy.report.grid import Grid
from breakstudy.report.layout import estimates, further, hypotheses, sizes


def _with_reduced_forms_named(findings: Findings) -> Findings:
    """Only 2SLS has fits for several equations: the structural one, then the reduced forms."""
    reduced_forms = list(dict.fromkeys(fit.equation for fit in findings.fits))[1:]

    def named(rows: tuple[Any, ...]) -> tuple[Any, ...]:
        return tuple(
            replace(line, equation=f"{line.equation} (reduced form)")
            if line.equation in reduced_forms
            else line
            for line in rows
        )

    tables: dict[str, Any] = {
        name: named(getattr(findings, name)) for name in ("tests", "sizes", "breaks", "fits", "coefficients")
    }
    return replace(findings, **tables)


def grids(findings: Findings, most_rows: int | None = None) -> dict[str, list[Grid]]:
    """Return each table's grids by the stem of its file. `most_rows` shortens long tables for a page."""
    findings = _with_reduced_forms_named(findings)
    laid_out = {
        "tests": hypotheses.grids(findings, shorten=most_rows is not None),
        "size_check": [sizes.grid(findings.sizes)] if findings.sizes else [],
        "breaks": estimates.break_grids(findings),
        "fits": estimates.fit_grids(findings),
        "coefficients": estimates.coefficient_grids(findings),
    }
    for table in findings.tables:
        shown = table.rows and (table.in_report or most_rows is None)
        laid_out[table.name] = [further.grid(table, findings.level, most_rows)] if shown else []
    return laid_out
