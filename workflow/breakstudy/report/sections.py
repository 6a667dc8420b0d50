"""The section of one analysis or supplement."""

from breakstudy.core.charts import Figure
from breakstudy.report import markdown as md
from breakstudy.report import numbers
from breakstudy.report.audit import Audit
from breakstudy.report.content import Section
from breakstudy.report.grid import grouped, sentence
from breakstudy.report.layout import catalogue
from breakstudy.report.paper import Paper, warning


def write_results(paper: Paper, section: Section, audit: Audit, most_rows: int) -> None:
    """Write the finding, the model, the figures and the tables, each with the warnings that affect it.

    A figure named like a table goes with that table, so that diagnostic plots come after the estimates.
    """
    findings = section.findings
    tables = catalogue.grids(findings, most_rows)
    figures = {figure.name: figure for figure in findings.figures}
    shown = {name for name, grids in tables.items() if grids} | figures.keys()
    notices = grouped(dict.fromkeys(findings.notices), lambda n: n.table if n.table in shown else "")

    def warnings(name: str) -> list[str]:
        return [warning(notice.text, notice.serious) for notice in notices.pop(name, [])]

    def add_figure(figure: Figure) -> None:
        path = f"{section.name}/{figure.name}.svg"
        own = [] if tables.get(figure.name) else warnings(figure.name)
        paper.figure(path, figure.caption, audit.origin(path), own)

    def origin(table: str) -> str:
        return audit.origin(f"{section.name}/{table}.csv", latex=f"{section.name}/{table}.tex")

    paper.add(*_opening(section, audit), *warnings(""))
    for figure in findings.figures:
        if figure.name not in tables:
            add_figure(figure)
    for name, grids in tables.items():
        if name in figures:
            add_figure(figures[name])
        for grid in grids:
            paper.table(grid, origin(name), warnings(name))
    for table in findings.tables:
        if table.rows and not table.in_report:
            size = f"Not printed here ({numbers.counted(len(table.rows), 'row')})."
            described = f"*{md.escape(sentence(table.caption))}* {size}"
            paper.add(md.div(".table-notes", described), md.div(".origin", origin(table.name)))


def _opening(section: Section, audit: Audit) -> list[str]:
    findings = section.findings
    if not (findings.tests or findings.tables or findings.figures):
        # Sentences alone, such as the changes since the last run, whose record is a JSON file.
        record = audit.origin(f"{section.name.lstrip('~')}.json")
        listed = "\n".join(f"- {md.escape(line)}" for line in findings.headline)
        return [listed, md.div(".origin", record) if record else ""]
    model = [(label, (md.literal if "~" in value else md.escape)(value)) for label, value in findings.model]
    return [md.escape(" ".join(findings.headline)), md.facts(model)]
