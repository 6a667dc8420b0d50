"""The `tables` and `figures` rules: each analysis's findings as files."""

from collections.abc import Iterator
from dataclasses import replace
from functools import partial
from pathlib import Path

from breakstudy.core.charts import Figure
from breakstudy.core.results import Findings
from breakstudy.core.sources import code_hash
from breakstudy.pipeline.jobs import earlier, intact, load, qualified, write_receipt
from breakstudy.pipeline.plan import read_plan
from breakstudy.pipeline.request import Request
from breakstudy.report.coefficient_figure import all_figures
from breakstudy.report.fonts import fallback_fonts
from breakstudy.report.labels import Labels
from breakstudy.report.tables import write_tables
from breakstudy.store import codec
from breakstudy.store.artifacts import Record, Store
from breakstudy.store.keys import digest, file_hash, software_keys

FIGURE_JOBS = 2
"""Each draws every other figure. The number of its share is its one step."""
_LIBRARIES = {"tables": ("numpy",), "figures": ("numpy", "matplotlib", "typst")}


def _software(rule: str) -> dict[str, str]:
    return software_keys(f"breakstudy.report.{rule}", _LIBRARIES[rule])


def output_settings(rule: str, labels: Labels) -> str:
    """Return the hash of all that shapes a rule's files, apart from the findings."""
    return digest([_software(rule), code_hash(__name__), labels.labels, labels.units])


def write_outputs(request: Request, key: str) -> None:
    plan = read_plan(request)
    job = plan.job(key)
    before = earlier(request, plan, job)
    labels = Labels.of(load(request, plan.ingested).study)
    made: dict[str, str] = {}
    for section in plan.published:
        record = intact(request, before[qualified(section.name, "findings")])
        findings = load(request, record.key)
        if job.rule == "tables":
            inputs = {"findings": str(record.outputs["value.json"]), **_software("tables")}
            inputs |= {"labels": digest([labels.labels, labels.units])} if labels != Labels() else {}
            own = {"tables": request.store.obtain(inputs, partial(write_tables, findings, labels=labels))}
        else:
            own = dict(_figures(request.store, labels.applied(findings), int(job.steps[0])))
        made |= {qualified(section.name, name): files.key for name, files in own.items()}
    write_receipt(request, job, made)


def _figures(store: Store, findings: Findings, share: int) -> Iterator[tuple[str, Record]]:
    """Keep each figure under the hash of what it shows, so that only one that changes is drawn again."""
    for figure in all_figures(findings)[share::FIGURE_JOBS]:
        inputs = {
            "plotted values": digest(codec.encode(replace(figure, caption=""), {})),
            **_software("figures"),
        }
        if fonts := fallback_fonts(figure):
            inputs["fonts"] = digest([file_hash(Path(file)) for file in fonts.values()])
        yield f"{figure.name}_figure", store.obtain(inputs, partial(_draw, figure))


def _draw(figure: Figure, folder: Path) -> None:
    from breakstudy.report.figures import write_figure

    write_figure(figure, folder)
