"""How often each test rejects on samples simulated from the fitted null."""

import math
from itertools import zip_longest

from breakstudy.core.results import Findings, SizeRow
from breakstudy.report import names, numbers
from breakstudy.report.grid import Entry, Footnotes, Grid, Row, grouped, row, without_repeats
from breakstudy.report.layout.hypotheses import alternative


def _rate(size: SizeRow, footnotes: Footnotes) -> Entry:
    spread = 2 * math.sqrt(size.level * (1 - size.level) / max(size.replications, 1))
    return Entry(
        numbers.number(100 * size.rejection_rate, 1) or "n/a",
        strong=abs(size.rejection_rate - size.level) > spread,
        aside=numbers.number(100 * size.std_error, 1),
        marks=footnotes.mark(size.note),
    )


def grid(findings: Findings) -> Grid:
    """Lay out the rejection rates under the fitted null, with the methods side by side."""
    sizes = findings.sizes
    methods = names.in_order((size.method for size in sizes), findings)
    equations = grouped(sizes, lambda size: size.equation)
    head = (
        (Entry(span=4), Entry("Rejections, %", len(methods))),
        row("Test", "Null", "Alternative", "Level", *(names.of("method", m, findings) for m in methods)),
    )
    footnotes = Footnotes()
    body: list[Row] = []
    for equation, own in equations.items():
        if len(equations) > 1:
            body.append((Entry(equation, len(head[1])),))
        labelled = grouped(
            own,
            lambda s: (names.of("test", s.test, findings), s.h0, alternative(s), numbers.percent(s.level)),
        )
        lines = []
        for label, rates in labelled.items():
            by_method = grouped(rates, lambda size: size.method)
            for across in zip_longest(*(by_method.get(method, []) for method in methods)):
                lines.append(
                    (*row(*label), *(_rate(size, footnotes) if size else Entry() for size in across))
                )
        body += without_repeats(lines)
    samples = " or ".join(f"{n:,}" for n in sorted({size.replications for size in sizes}))
    note = (
        f"Each rate comes from {samples} samples simulated from the fitted null, with its Monte Carlo "
        "standard error in parentheses. Bold rates are more than two standard errors from the level."
    )
    caption = "How often each test rejects when the null is true"
    return Grid(caption, "lccc" + "r" * len(methods), head, tuple(body), note, footnotes.listed())
