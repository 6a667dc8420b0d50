"""Break dates, fits by number of breaks, and coefficients by regime."""

import math
from collections.abc import Sequence
from dataclasses import replace

from breakstudy.core.results import BreakRow, CoefficientRow, Findings, FitRow
from breakstudy.report import names, numbers
from breakstudy.report.grid import (
    Entry,
    Footnotes,
    Grid,
    Row,
    grouped,
    row,
    without_empty_columns,
    without_repeats,
)

Regime = tuple[int, str, str]

MOST_REGIMES_ACROSS = 6


def _hypothesis(line: BreakRow | FitRow) -> str:
    """Return which groups share their dates. Most rows do not say."""
    return getattr(line, "hypothesis", "")


def _group(line: BreakRow | CoefficientRow) -> str:
    return getattr(line, "group", "")


def _fit_of(line: BreakRow | FitRow) -> tuple[str, int]:
    return _hypothesis(line) or line.equation, line.n_breaks


def break_grids(findings: Findings) -> list[Grid]:
    """Lay out the selected dates, those of rival hypotheses, and any that the table of fits does not list."""
    fitted = set(map(_fit_of, findings.fits))
    shown = [b for b in findings.breaks if b.selected or _hypothesis(b) or _fit_of(b) not in fitted]
    if not shown:
        return []
    footnotes = Footnotes()
    mixed = len({date.selected for date in shown}) > 1
    labels = ("Break", "Last period before", "First period after", "Observation", "From", "To")
    head = (
        (Entry(span=5), Entry("Confidence interval", 2)),
        row("Group" if _group(shown[0]) else "Equation", *labels),
    )
    body: list[Row] = []
    for hypothesis, dates in grouped(shown, _hypothesis).items():
        if hypothesis:
            body.append((Entry(f"Hypothesis: {hypothesis}", len(head[1])),))
        body += without_repeats([_break_row(date, mixed and date.selected, footnotes) for date in dates])
    note = "A break is dated by the last period of the earlier regime."
    if mixed:
        note += " The selected dates are in bold."
    elif not shown[0].selected:
        note += " These dates fit best, but are not selected."
    return [
        without_empty_columns(Grid("Break dates", "lcccccc", head, tuple(body), note, footnotes.listed()))
    ]


def _break_row(date: BreakRow, strong: bool, footnotes: Footnotes) -> Row:
    return (
        *row(_group(date) or date.equation, f"{date.number} of {date.n_breaks}"),
        Entry(date.last_period, strong=strong, marks=footnotes.mark(date.note)),
        *row(date.next_period, date.observation, date.lower, date.upper),
    )


def fit_grids(findings: Findings) -> list[Grid]:
    if not findings.fits:
        return []
    equations = grouped(findings.fits, lambda fit: fit.equation)
    dates = grouped(findings.breaks, _fit_of)
    measures = ("ssr", "loglik", "bic", "lwz")
    head = row("Hypothesis", "Breaks", "Dates", *map(names.of_column, measures))
    footnotes = Footnotes()
    body: list[Row] = []
    for equation, fits in equations.items():
        if len(equations) > 1:
            body.append((Entry(equation, len(head)),))
        columns = [numbers.column((getattr(fit, measure) for fit in fits), 5) for measure in measures]
        for fit, *values in zip(fits, *columns, strict=True):
            body.append(_fit_row(fit, dates.get(_fit_of(fit), []), values, footnotes))
    note = "The selected fit is in bold." if any(fit.selected for fit in findings.fits) else ""
    if any(not math.isnan(fit.bic) for fit in findings.fits):
        note += " An information criterion prefers the fit with its smallest value."
    grid = Grid("Fit by number of breaks", "lclrrrr", (head,), tuple(body), note.strip(), footnotes.listed())
    return [without_empty_columns(grid)]


def _fit_row(fit: FitRow, dates: Sequence[BreakRow], values: Sequence[str], footnotes: Footnotes) -> Row:
    """A fit under a hypothesis leaves its dates to the table of breaks, which has them by group."""
    listed = "" if _hypothesis(fit) else ", ".join(date.last_period for date in dates)
    hypothesis, count, *rest = (
        Entry(text, strong=fit.selected and bool(text))
        for text in (_hypothesis(fit), str(fit.n_breaks), listed, *values)
    )
    return hypothesis, replace(count, marks=footnotes.mark(fit.note)), *rest


def _regime(coefficient: CoefficientRow) -> Regime:
    return coefficient.regime, coefficient.first_period, coefficient.last_period


def coefficient_grids(findings: Findings) -> list[Grid]:
    """Lay out terms down and regimes across. Equations with the same regimes share a table."""
    equations: dict[str, list[CoefficientRow]] = {}
    for equation, rows in grouped(findings.coefficients, lambda coefficient: coefficient.equation).items():
        groups = grouped(rows, _group)
        if len(groups.keys() - {""}) < 2:
            equations[equation] = rows
        else:
            equations |= {f"{equation}, {name or 'fixed terms'}": part for name, part in groups.items()}
    alike = grouped(equations, lambda name: tuple(sorted({_regime(c) for c in equations[name]}, key=_order)))
    return [
        _coefficient_grid({name: equations[name] for name in group}, regimes[at : at + MOST_REGIMES_ACROSS])
        for regimes, group in alike.items()
        for at in range(0, len(regimes), MOST_REGIMES_ACROSS)
    ]


def _order(regime: Regime) -> tuple[bool, Regime]:
    """Put regime 0, the coefficients that do not break, last."""
    return regime[0] == 0, regime


def _coefficient_grid(equations: dict[str, list[CoefficientRow]], regimes: Sequence[Regime]) -> Grid:
    footnotes = Footnotes()
    body: list[Row] = []
    for equation, coefficients in equations.items():
        if len(equations) > 1:
            body.append((Entry(equation, 1 + len(regimes)),))
        shown = [coefficient for coefficient in coefficients if _regime(coefficient) in regimes]
        for term, estimates in grouped(shown, lambda coefficient: coefficient.term).items():
            by_regime = grouped(estimates, _regime)
            decimals = _decimals(estimates)
            for n in range(max(map(len, by_regime.values()))):
                found = [by_regime.get(regime, [])[n : n + 1] for regime in regimes]
                entries = (_estimate(one[0], decimals, footnotes) if one else Entry() for one in found)
                body.append((Entry(term), *entries))
    titles = (f"Regime {number}" if number else "All regimes" for number, _, _ in regimes)
    head = (row("", *titles), row("Term", *(f"{first} to {last}" for _, first, last in regimes)))
    caption = f"Coefficients for {next(iter(equations))}" if len(equations) == 1 else "Coefficients"
    has_errors = any(entry.aside for line in body for entry in line)
    note = "Standard errors are in parentheses." if has_errors else ""
    if any(not math.isnan(c.lower) for coefficients in equations.values() for c in coefficients):
        note += " The CSV table adds confidence intervals."
    return Grid(caption, "l" + "r" * len(regimes), head, tuple(body), note, footnotes.listed())


def _decimals(estimates: Sequence[CoefficientRow]) -> int:
    """Return decimals for one term: three as a rule, more or fewer as its units need."""
    errors = [c.std_error for c in estimates if c.std_error > 1e-9 * abs(c.estimate)]
    size = (
        min(errors) if errors else max((abs(c.estimate) for c in estimates if abs(c.estimate) > 0), default=1)
    )
    return max(numbers.decimals_for(size, 2), min(3, numbers.decimals_for(size, 4)))


def _estimate(coefficient: CoefficientRow, decimals: int, footnotes: Footnotes) -> Entry:
    return Entry(
        numbers.number(coefficient.estimate, decimals) or "n/a",
        aside=numbers.number(coefficient.std_error, decimals),
        marks=footnotes.mark(coefficient.note),
    )
