"""Writes the report as a Quarto document, and has it rendered."""

import shutil
from collections.abc import Callable, Mapping
from pathlib import Path

from breakstudy.core.results import Notice
from breakstudy.report import markdown as md
from breakstudy.report import methods, rule_graph
from breakstudy.report.audit import Audit
from breakstudy.report.content import ReportContent
from breakstudy.report.grid import sentence
from breakstudy.report.layout import further
from breakstudy.report.paper import Paper, warning
from breakstudy.report.render import ASSETS, render, to_terminal
from breakstudy.report.sections import SectionWriter
from breakstudy.store.resources import workflow_root

SUPPLEMENT_SENTENCES = 3
MOST_ROWS = 40
MOST_SUPPLEMENT_ROWS = 400
"""A supplement's table is its whole point, so it is cut much later than an analysis's."""


def write_report(folder: Path, content: ReportContent, tell: Callable[[str], None] = to_terminal) -> str:
    """Write report.qmd, report.html and report.pdf, and return the renderer's name and version."""
    return render(folder, write_document(folder, content), tell)


def write_document(folder: Path, content: ReportContent) -> list[str]:
    """Write report.qmd, and return the images that it shows.

    `folder` already holds each section's tables and figures. The styles, filter and references that the
    document names go in its subfolder `_report`, so the document renders again where it lies.
    """
    content, shared = content.once_warned()
    templates = workflow_root() / "reports" / "templates"
    assets = folder / ASSETS
    assets.mkdir(exist_ok=True)
    for name in ("page.html", "page.typ", "style.css", "layout.lua", "references.csl"):
        shutil.copyfile(templates / name, assets / name)
    if content.rule_graph:
        (assets / "rules.svg").write_text(rule_graph.svg(content.rule_graph), encoding="utf-8")
    described = methods.descriptions(key for section in content.analyses for key in section.findings.methods)
    references = methods.bibliography(described)
    (assets / "references.bib").write_text(references, encoding="utf-8")

    audit = Audit(content.provenance, folder)
    paper = Paper()
    writers = [SectionWriter(paper, section, audit, MOST_ROWS) for section in content.analyses]
    with paper.aside() as first_figure:
        for writer in writers[:1]:
            writer.first_figure()
    links = _body(paper, content, audit, writers)
    if described:
        paper.section("Methods", "methods")
        paper.add(described)
    if references:
        paper.section("References", "bibliography", numbered=False)
        paper.add(md.div(".reference-list", md.div("#refs")))
    audit.write_appendix(paper, f"{ASSETS}/rules.svg" if content.rule_graph else "")

    header = (templates / "header.yaml").read_text(encoding="utf-8")
    blocks = [
        f"---\n{header}---",
        *_front_page(content, shared, audit, links, first_figure),
        md.div(".contents", "\n".join(paper.contents)),
    ]
    (folder / "report.qmd").write_text("\n\n".join(blocks + paper.blocks) + "\n", encoding="utf-8")
    return paper.images


def _front_page(
    content: ReportContent, shared: list[Notice], audit: Audit, links: Mapping[str, str], figure: list[str]
) -> list[str]:
    """Return the title, authors, abstract and findings: in the body, since YAML cannot keep them plain."""
    kind = "A structural-break study" if content.analyses else "A Monte Carlo study"
    findings = []
    for section in content.analyses + content.supplements:
        is_brief = content.analyses and section in content.supplements
        headline = section.findings.headline[: SUPPLEMENT_SENTENCES if is_brief else None]
        serious = [warning(notice.text) for notice in section.findings.notices if notice.serious]
        if headline or serious:
            words = md.escape(" ".join(headline))
            findings += [
                f"**{md.escape(sentence(section.heading))}** {words} ({links[section.name]})",
                *serious,
            ]
        if figure and section is content.analyses[0]:
            findings.append(md.div(".first-figure", *figure))
    findings += [warning(notice.text, notice.serious) for notice in shared]
    authors, abstract = md.escape(", ".join(content.authors)), md.prose(content.abstract)
    blocks = [
        md.div(".report-title", md.escape(content.title) or kind),
        authors and md.div(".report-author", authors),
        md.div(".report-byline", " \N{MIDDLE DOT} ".join(filter(None, (kind, md.escape(audit.date))))),
        abstract and md.div(".report-abstract", md.div(".findings-title", "Abstract"), abstract),
        md.div(".findings", md.div(".findings-title", "Findings"), *findings),
    ]
    return list(filter(None, blocks))


def _body(
    paper: Paper, content: ReportContent, audit: Audit, analyses: list[SectionWriter]
) -> dict[str, str]:
    """Write the numbered sections up to the methods, and return a link to each analysis and supplement."""
    links = {}
    _own_section(paper, content, "introduction")
    if content.provenance.get("sources") or content.series:
        _data(paper, content, audit)
    for writer in analyses:
        links[writer.section.name] = paper.section(writer.section.heading)
        paper.add(md.prose(content.prose.get(writer.section.name, "")))
        writer.write_analysis()
    for section in content.supplements:
        links[section.name] = paper.section(section.heading)
        SectionWriter(paper, section, audit, MOST_SUPPLEMENT_ROWS).write_supplement()
    _own_section(paper, content, "discussion")
    return links


def _own_section(paper: Paper, content: ReportContent, key: str) -> None:
    if text := md.prose(content.prose.get(key, "")):
        paper.section(key.capitalize(), key)
        paper.add(text)


def _data(paper: Paper, content: ReportContent, audit: Audit) -> None:
    paper.section("Data", "data")
    sources = content.provenance.get("sources", ())
    for source in sources:
        if len(sources) > 1:
            paper.subsection(source["name"])
        credit = source.get("credit") or dict(source.get("how", ())).get("credit")
        told = (("Source", source.get("origin")), ("Credit", credit))
        paper.add(md.facts([(label, md.escape(value)) for label, value in told if value]))
        paper.add(*(warning(note, serious=False) for note in source.get("notes", ())))
    if content.series and content.series.rows:
        paper.table(further.grid(content.series, most=MOST_ROWS), audit.origin("data.parquet"))
