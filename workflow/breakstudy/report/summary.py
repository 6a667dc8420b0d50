"""An analysis as plain text, for a terminal or a notebook."""

import textwrap

from breakstudy.core.results import Findings
from breakstudy.report.grid import Entry, Grid, Row
from breakstudy.report.layout import catalogue
from breakstudy.report.plain import one_line

WIDTH = 100
MOST_ROWS = 30
GAP = 2


def summary(findings: Findings) -> str:
    """Return the finding, the model, and each table followed by the warnings that affect it."""
    tables = {name: grids for name, grids in catalogue.grids(findings, MOST_ROWS).items() if grids}
    first = [notice for notice in findings.notices if notice.serious or notice.table not in tables]
    label_width = max((len(label) for label, _ in findings.model), default=0) + GAP
    blocks = [
        _wrap(" ".join(findings.headline)),
        *(_wrap(notice.text, "Warning: ") for notice in first),
        "\n".join(_wrap(value, one_line(label).ljust(label_width)) for label, value in findings.model),
    ]
    for name, grids in tables.items():
        blocks += map(_table, grids)
        blocks += [_wrap(n.text, "Warning: ") for n in findings.notices if n.table == name and n not in first]
    return "\n\n".join(filter(None, blocks))


def _wrap(text: str, label: str = "") -> str:
    return textwrap.fill(
        one_line(text),
        WIDTH,
        initial_indent=label,
        subsequent_indent=" " * len(label),
        break_on_hyphens=False,
    )


def _text(entry: Entry) -> str:
    aside = f" ({entry.aside})" if entry.aside else ""
    marks = f" [{entry.marks}]" if entry.marks else ""
    return one_line(entry.text + ("*" if entry.strong else "") + aside + marks)


def _table(grid: Grid) -> str:
    widths = [0] * len(grid.align)
    placed = [
        place for line in grid.head + grid.body if not grid.is_panel(line) for place in grid.placed(line)
    ]
    for start, entry in sorted(placed, key=lambda place: place[1].span):
        room = sum(widths[start : start + entry.span]) + GAP * (entry.span - 1)
        widths[start + entry.span - 1] += max(0, len(_text(entry)) - room)

    def write(line: Row) -> str:
        cells = []
        for start, entry in grid.placed(line):
            room = sum(widths[start : start + entry.span]) + GAP * (entry.span - 1)
            align = "l" if grid.is_panel(line) else "c" if entry.span > 1 else grid.align[start]
            cells.append({"l": str.ljust, "c": str.center, "r": str.rjust}[align](_text(entry), room))
        return (" " * GAP).join(cells).rstrip()

    rule = "-" * (sum(widths) + GAP * (len(widths) - 1))
    note = grid.note.replace("Bold ", "Starred ").replace(" in bold", " starred")
    notes = [_wrap(note), *(_wrap(text, f"[{letter}] ") for letter, text in grid.footnotes)]
    lines = [one_line(grid.caption), rule, *map(write, grid.head), rule, *map(write, grid.body), rule, *notes]
    return "\n".join(filter(None, lines))
