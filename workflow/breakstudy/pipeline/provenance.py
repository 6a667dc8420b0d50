"""The content of provenance.json."""

import os
import platform
import subprocess
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from breakstudy.pipeline.ingest import Ingested
from breakstudy.pipeline.jobs import intact, receipt
from breakstudy.pipeline.plan import Plan
from breakstudy.pipeline.request import Request
from breakstudy.pipeline.results_folder import describe_request
from breakstudy.store.artifacts import Record
from breakstudy.store.files import FORMAT_VERSION
from breakstudy.store.keys import NUMERICAL, READING, WRITING, versions


def step_entry(name: str, analysis: str | None, rule: str, record: Record) -> dict[str, Any]:
    return {"name": name, "analysis": analysis, "rule": rule, **vars(record)}


def _steps(request: Request, plan: Plan) -> Iterator[dict[str, Any]]:
    yield step_entry("ingest", None, "ingest", intact(request, plan.ingested))
    for job in plan.jobs:
        for label, key in receipt(request, job)["made"].items():
            section, name = label.split("/")
            record = intact(request, key)
            for block in record.blocks:
                yield step_entry(f"{name}_block", section, "block", intact(request, block))
            entry = step_entry(name, section, job.rule, record)
            if job.rule in ("tables", "figures"):
                entry["outputs"] = {f"{section}/{file}": sha256 for file, sha256 in record.outputs.items()}
            yield entry


def _git_commit(folder: Path) -> str | None:
    try:
        done = subprocess.run(
            ["git", "rev-parse", "--verify", "-q", "HEAD"], cwd=folder, capture_output=True, text=True
        )
    except OSError:
        return None
    return done.stdout.strip() if done.returncode == 0 else None


def gather(request: Request, plan: Plan, ingested: Ingested) -> dict[str, Any]:
    """Return the provenance of everything but the report, which is made from it."""
    return {
        "format_version": FORMAT_VERSION,
        "study": ingested.study,
        "study_sha256": ingested.study_sha256,
        "request": describe_request(request),
        "seed": plan.seed,
        "git_commit": _git_commit(Path(request.file).parent),
        "software": versions(("breakstudy", "snakemake", *NUMERICAL, *READING, *WRITING)),
        "machine": {"system": platform.system(), "processor": platform.machine(), "cores": os.cpu_count()},
        "sources": list(ingested.sources),
        "steps": list(_steps(request, plan)),
    }


def rule_graph(plan: Plan) -> tuple[tuple[str, str], ...]:
    edges = [(plan.job(need).rule, job.rule) for job in plan.jobs for need in job.needs]
    edges += [("ingest", job.rule) for job in plan.jobs if not job.needs]
    edges += [("tables", "report"), ("figures", "report")]
    return tuple(edge for edge in dict.fromkeys(edges) if edge[0] != edge[1])
