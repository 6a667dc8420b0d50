"""The `tables` and `figures` rules: each analysis's findings as files."""

import importlib
from functools import partial
from pathlib import Path

from breakstudy.pipeline.jobs import earlier, intact, load, qualified, write_receipt
from breakstudy.pipeline.plan import read_plan
from breakstudy.pipeline.request import Request
from breakstudy.store.keys import software_keys

_LIBRARIES = {"tables": ("numpy", "pandas", "pandera"), "figures": ("numpy", "matplotlib")}


def output_software(rule: str) -> dict[str, str]:
    return software_keys(f"breakstudy.report.{rule}", _LIBRARIES[rule])


def write_outputs(request: Request, key: str) -> None:
    plan = read_plan(request)
    job = plan.job(key)
    before = earlier(request, plan, job)

    def build(findings: str, folder: Path) -> None:
        writer = getattr(importlib.import_module(f"breakstudy.report.{job.rule}"), f"write_{job.rule}")
        writer(load(request, findings), folder)

    made = {}
    for section in plan.published:
        findings = intact(request, before[qualified(section.name, "findings")])
        inputs = {"findings": str(findings.outputs["value.json"]), **output_software(job.rule)}
        record = request.store.obtain(inputs, partial(build, findings.key))
        made[qualified(section.name, job.rule)] = record.key
    write_receipt(request, job, made)
