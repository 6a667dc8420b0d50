"""Pandoc Markdown in which users' text stays text.

Such text only ever appears backslash-escaped in the body. Quarto expands shortcodes in code spans,
attributes and the YAML header whatever they hold, so none of it goes there.
"""

import re
from urllib.parse import quote

from breakstudy.report.grid import Entry, Grid, Row
from breakstudy.report.plain import one_line

_LIVE = re.compile(r"""[\\`*_{}\[\]<>#|$@~^&!"']|(?<=-)-|(?<=\.)\.|(?<=:):|^[-+:%=(]""")
_LIST_NUMBER = re.compile(r"^(\w+)([.)])(?=\s|$)")
_BULLET = re.compile(r"\s*[-*+]\s+")
_NUMBERED = re.compile(r"\s*(\d{1,2})[.)]\s+")
_INLINE = re.compile(r"(?<![\w*])(\*{1,2})(?=[^\s*])([^*]+?)(?<=\S)\1(?![\w*])|`([^`]+)`")
_RULES = {"l": ":--", "c": ":-:", "r": "--:"}


def escape(text: object) -> str:
    return _LIST_NUMBER.sub(r"\1\\\2", _LIVE.sub(r"\\\g<0>", one_line(str(text))))


def span(markdown: str, style: str) -> str:
    return f"[{markdown}]{{.{style}}}"


def literal(text: object) -> str:
    """Set a file name, a hash or a formula in the typewriter face."""
    return span(escape(text), "literal")


def file_link(markdown: str, path: str) -> str:
    return f"[{markdown}]({quote(path)})"


def div(attributes: str, *blocks: str) -> str:
    return "\n\n".join([f"::: {{{attributes}}}", *filter(None, blocks), ":::"])


def facts(pairs: list[tuple[str, str]]) -> str:
    """Return labels beside their values, which are Markdown already."""
    items = [f"{escape(label) or '&nbsp;'}\n:   {value or '&nbsp;'}" for label, value in pairs]
    return div(".facts", *items) if items else ""


def prose(text: str) -> str:
    """Return the user's own paragraphs. Only lists, `*emphasis*`, `**bold**` and backticks are markup."""
    blocks: list[str] = []
    for paragraph in re.split(r"\n\s*\n", text.strip()):
        items: list[tuple[str, str]] = []
        for line in paragraph.splitlines():
            if bullet := _BULLET.match(line):
                items.append(("- ", line[bullet.end() :]))
            elif numbered := _NUMBERED.match(line):
                items.append((f"{numbered[1]}. ", line[numbered.end() :]))
            elif items:
                items[-1] = (items[-1][0], f"{items[-1][1]} {line}")
            else:
                items.append(("", line))
        if items and not items[0][0]:
            blocks.append(_emphasised(items.pop(0)[1]))
        blocks.append("\n".join(marker + _emphasised(words) for marker, words in items))
    return "\n\n".join(filter(None, blocks))


def _emphasised(text: str) -> str:
    text = one_line(text)
    pieces, done = [], 0
    for match in _INLINE.finditer(text):
        stars, stressed, quoted = match.groups()
        pieces.append(_with_spaces(text[done : match.start()]))
        pieces.append(literal(quoted) if quoted else f"{stars}{escape(stressed)}{stars}")
        done = match.end()
    return "".join([*pieces, _with_spaces(text[done:])])


def _with_spaces(text: str) -> str:
    return " " * text.startswith(" ") + escape(text) + " " * text.endswith(" ")


def table(grid: Grid) -> str:
    """Return a pipe table. The filter makes `span` a column span and lifts rows to the heading."""
    first, *rest = (_row(grid, line, n < len(grid.head)) for n, line in enumerate(grid.head + grid.body))
    rule = "|" + "|".join(_RULES[align] for align in grid.align) + "|"
    return div(f".tabular heading-rows={len(grid.head)}", "\n".join([first, rule, *rest]))


def _row(grid: Grid, line: Row, is_heading: bool) -> str:
    cells = []
    for start, entry in grid.placed(line):
        text = _entry(entry, is_number=grid.align[start] == "r" and not is_heading and entry.span == 1)
        cells += [text] if entry.span == 1 else [f"[{text}]{{span={entry.span}}}", *[""] * (entry.span - 1)]
    return "| " + " | ".join(cells) + " |"


def _entry(entry: Entry, is_number: bool) -> str:
    text = escape(re.sub(r"^-(?=\d|inf$)", "\N{MINUS SIGN}", entry.text) if is_number else entry.text)
    if entry.strong and text:
        text = f"**{text}**"
    if entry.literal:
        text = span(text, "literal")
    if entry.anchor:
        text = f"[{text}]{{#{entry.anchor}}}"
    if entry.aside:
        text += "\\ " + span(f"({escape(entry.aside)})", "error")
    if entry.marks:
        text += span(entry.marks, "note-mark")
    return text


def table_notes(grid: Grid) -> str:
    notes = [escape(grid.note), *(f"^{letter}^\\ {escape(text)}" for letter, text in grid.footnotes)]
    return " ".join(filter(None, notes))
