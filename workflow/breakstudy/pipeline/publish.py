"""The `report` rule: gather a complete results folder aside, then swap it in whole."""

import shutil
import time
from pathlib import Path
from typing import Any

from breakstudy.core.results import Findings
from breakstudy.pipeline.changes import CHANGES, compare_runs, describe, why_recomputed
from breakstudy.pipeline.ingest import Ingested
from breakstudy.pipeline.jobs import load
from breakstudy.pipeline.plan import OWNED, PUBLISHED, Plan, read_plan
from breakstudy.pipeline.provenance import gather, rule_graph, step_entry
from breakstudy.pipeline.request import Request
from breakstudy.pipeline.results_folder import PROVENANCE, damaged_files, read_provenance
from breakstudy.report.content import ReportContent, Section
from breakstudy.report.document import write_report
from breakstudy.store.artifacts import Record, content_key, now
from breakstudy.store.files import (
    locked,
    read_json,
    read_sealed,
    scratch_folder,
    swap_in,
    write_json,
    write_sealed,
)
from breakstudy.store.keys import folder_hashes


def publish(request: Request) -> None:
    plan = read_plan(request)
    with locked(request.state / "publish.lock"), scratch_folder(request.store.scratch) as staging:
        start = time.perf_counter()
        ingested: Ingested = load(request, plan.ingested)
        provenance, previous = gather(request, plan, ingested), read_provenance(request.folder)
        _copy_outputs(request, plan, provenance, staging)
        copied = folder_hashes(staging)
        changes = _changes(request.folder, previous, staging, provenance)
        if changes:
            write_json(staging / CHANGES, changes)
        content = _content(request, plan, ingested, provenance, changes)
        provenance["renderer"] = write_report(staging, content)

        files = folder_hashes(staging)
        inputs = {"ingest": plan.ingested, **{name: str(sha256) for name, sha256 in copied.items()}}
        outputs = {name: sha256 for name, sha256 in files.items() if name not in copied}
        record = Record(content_key(inputs), now(), round(time.perf_counter() - start, 4), inputs, outputs)
        provenance["steps"].append(step_entry("report", None, "report", record))
        provenance["files"] = files
        write_json(staging / PROVENANCE, provenance)

        summary = {
            "plan": plan.ingested,
            "files": folder_hashes(staging),
            "title": content.title,
            "findings": {
                section.title: _brief(section.findings)
                for section in (*content.analyses, *content.supplements)
            },
            "steps": why_recomputed(previous, provenance),
        }
        _keep_users_files(request, previous, staging)
        swap_in(staging, request.folder)
        write_sealed(request.state / OWNED, list(summary["files"]))
        write_sealed(request.state / PUBLISHED, summary)


def _copy_outputs(request: Request, plan: Plan, provenance: dict[str, Any], staging: Path) -> None:
    panel = request.store.folder(plan.ingested) / "data.parquet"
    if panel.exists():
        shutil.copyfile(panel, staging / panel.name)
    for step in provenance["steps"]:
        for name in step["outputs"] if step["rule"] in ("tables", "figures") else ():
            (staging / name).parent.mkdir(exist_ok=True)
            shutil.copyfile(request.store.folder(step["key"]) / Path(name).name, staging / name)


def _changes(
    folder: Path, previous: dict[str, Any] | None, staging: Path, provenance: dict[str, Any]
) -> dict[str, Any] | None:
    if previous is None:
        return None
    damaged = damaged_files(folder, previous)
    if previous["steps"][0]["key"] == provenance["steps"][0]["key"]:
        # The same study and data again, to repair its folder: the account of the last change still stands.
        return None if CHANGES in damaged else read_json(folder / CHANGES)
    return compare_runs(folder, previous, staging, provenance, damaged)


def _content(
    request: Request,
    plan: Plan,
    ingested: Ingested,
    provenance: dict[str, Any],
    changes: dict[str, Any] | None,
) -> ReportContent:
    keys = {step["analysis"]: step["key"] for step in provenance["steps"] if step["name"] == "findings"}
    sections: dict[str, list[Section]] = {"analysis": [], "supplement": []}
    for section in plan.published:
        sections[section.kind].append(Section(section.name, section.title, load(request, keys[section.name])))
    if changes:
        account = Findings(tuple(describe(changes)), (), 0.05, None, ())
        sections["supplement"].append(Section("~changes", "Changes since the previous run", account))
    return ReportContent(
        title=ingested.title,
        prose=ingested.prose,
        analyses=tuple(sections["analysis"]),
        supplements=tuple(sections["supplement"]),
        series=ingested.series,
        provenance=provenance,
        rule_graph=rule_graph(plan),
    )


def _brief(findings: Findings) -> list[str]:
    return [*findings.headline, *(f"Warning: {notice.text}" for notice in findings.notices if notice.serious)]


def _keep_users_files(request: Request, previous: dict[str, Any] | None, staging: Path) -> None:
    """Carry over whatever the user put in the results folder, so that the swap deletes only our own files."""
    ours = {*(previous or {}).get("files", ()), *(read_sealed(request.state / OWNED) or ())}
    for path in sorted(request.folder.rglob("*")):
        name = path.relative_to(request.folder).as_posix()
        if name not in ours and (path.is_symlink() or path.is_file()) and not (staging / name).exists():
            (staging / name).parent.mkdir(parents=True, exist_ok=True)
            shutil.copy2(path, staging / name, follow_symlinks=False)
