"""Tables as LaTeX, in booktabs style."""

import re
import unicodedata
from collections.abc import Sequence

from breakstudy.report.grid import Entry, Grid, Row
from breakstudy.report.plain import one_line

LONG_TABLE = 40
WRAP_ABOVE = 36
"""A text column with a longer entry wraps."""
SHRINK_TO_LINE = r"\resizebox{\ifdim\width>\linewidth\linewidth\else\width\fi}{!}"

_SPECIAL = {
    **{sign: f"\\{sign}" for sign in "&%$#_{}"},
    **{sign: f"{{{sign}}}" for sign in "[]*"},
    "\\": r"\textbackslash{}",
    "~": r"\textasciitilde{}",
    "^": r"\textasciicircum{}",
    "<": r"\textless{}",
    ">": r"\textgreater{}",
    "|": r"\textbar{}",
    "`": r"\textasciigrave{}",
    "'": r"\textquotesingle{}",
    '"': r"\texttt{\char34}",
    "\N{MINUS SIGN}": "$-$",
    "\N{LESS-THAN OR EQUAL TO}": r"$\le$",
    "\N{GREATER-THAN OR EQUAL TO}": r"$\ge$",
    "\N{NOT EQUAL TO}": r"$\ne$",
    "\N{ALMOST EQUAL TO}": r"$\approx$",
    "\N{INFINITY}": r"$\infty$",
    "\N{PRIME}": "$'$",
}
_GREEK = (
    "alpha beta gamma delta epsilon zeta eta theta kappa lambda mu nu xi pi rho sigma tau phi chi psi omega"
)
_CAPITAL_GREEK = "Gamma Delta Theta Lambda Xi Pi Sigma Phi Psi Omega"
for _name in f"{_GREEK} {_CAPITAL_GREEK}".split():
    _case = "SMALL" if _name.islower() else "CAPITAL"
    _letter = unicodedata.lookup(f"GREEK {_case} LETTER {_name.upper().replace('LAMBDA', 'LAMDA')}")
    _SPECIAL[_letter] = f"$\\{_name}$"
_ESCAPES = str.maketrans(_SPECIAL)


def escape(text: str) -> str:
    return re.sub(r"-(?=-)", "-{}", one_line(text).translate(_ESCAPES))


def document(grids: Sequence[Grid]) -> str:
    """Return the tables as a file to `\\input`."""
    if not grids:
        return "% This table has no rows to show.\n"
    return "% Needs \\usepackage{booktabs,graphicx,longtable}.\n" + "\n".join(map(_table, grids))


def _table(grid: Grid) -> str:
    widths = _widths(grid)
    columns = "".join(
        f"p{{{WRAP_ABOVE / 2:g}em}}" if align == "l" and width > WRAP_ABOVE else align
        for align, width in zip(grid.align, widths, strict=True)
    )
    head = [r"\toprule", *(_heading(grid, line) for line in grid.head), r"\midrule"]
    body = [_row(grid, line) for line in grid.body]
    caption = f"\\caption{{{escape(grid.caption)}}}"
    if len(body) > LONG_TABLE:
        opening = [
            r"\begingroup\footnotesize\setlength{\tabcolsep}{4pt}",
            f"\\begin{{longtable}}{{{columns}}}",
            caption + r" \\",
        ]
        heads = [*head, r"\endfirsthead", *head, r"\endhead"]
        lines = [*opening, *heads, *body, r"\bottomrule", r"\end{longtable}", *_notes(grid), r"\endgroup"]
    else:
        tabular = [f"\\begin{{tabular}}{{{columns}}}", *head, *body, r"\bottomrule", r"\end{tabular}"]
        tabular = [SHRINK_TO_LINE + "{%", *tabular[:-1], tabular[-1] + "}"]
        lines = [
            r"\begin{table}[htbp]",
            r"\centering\small",
            caption,
            *tabular,
            *_notes(grid),
            r"\end{table}",
        ]
    return "\n".join(lines) + "\n"


def _widths(grid: Grid) -> list[int]:
    widths = [0] * len(grid.align)
    for line in grid.head + grid.body:
        for start, entry in grid.placed(line):
            if entry.span == 1:
                widths[start] = max(widths[start], len(entry.text + entry.aside))
    return widths


def _heading(grid: Grid, line: Row) -> str:
    spanners = [(start, entry.span) for start, entry in grid.placed(line) if entry.span > 1 and entry.text]
    return _row(grid, line) + "".join(f" \\cmidrule(lr){{{at + 1}-{at + span}}}" for at, span in spanners)


def _row(grid: Grid, line: Row) -> str:
    if grid.is_panel(line):
        return f"\\addlinespace\\multicolumn{{{line[0].span}}}{{l}}{{\\emph{{{escape(line[0].text)}}}}} \\\\"
    return " & ".join(_entry(entry, grid.align[start]) for start, entry in grid.placed(line)) + r" \\"


def _entry(entry: Entry, align: str) -> str:
    text = escape(entry.text)
    if align == "r":
        text = re.sub(r"^-(?=\d)", "$-$", text)
    if entry.strong:
        text = f"\\textbf{{{text}}}"
    if entry.aside:
        text += f" ({escape(entry.aside)})"
    if entry.marks:
        text += f"\\textsuperscript{{{entry.marks}}}"
    return text if entry.span == 1 else f"\\multicolumn{{{entry.span}}}{{c}}{{{text}}}"


def _notes(grid: Grid) -> list[str]:
    notes = [escape(grid.note)] if grid.note else []
    notes += [f"\\textsuperscript{{{letter}}}\\,{escape(text)}" for letter, text in grid.footnotes]
    return [r"\par\smallskip\noindent\parbox{\linewidth}{\footnotesize", *notes, "}"] if notes else []
