"""The plan that ingestion hands to Snakemake: which jobs there are and what each waits for."""

from dataclasses import asdict
from typing import Any

from breakstudy.core.frozen import frozen
from breakstudy.pipeline.request import Request, slug
from breakstudy.store.files import read_sealed, write_sealed

PLAN = "plan.json"


@frozen
class Job:
    """Steps that run in one process. The key covers their arguments, their code and the jobs before."""

    key: str
    rule: str
    section: str
    """The analysis, sensitivity variant or supplement; empty for a job on the whole study."""
    steps: list[str]
    needs: list[str]
    software: str = ""

    @property
    def receipt(self) -> str:
        """The job's Snakemake output, relative to the study's state: it names the artifacts it made."""
        return f"jobs/{self.rule}/{slug(self.section or 'all')}/{self.key}.json"


@frozen
class PlannedSection:
    name: str
    title: str
    kind: str
    design: str
    """Key of the artifact that holds the steps, with the arrays they read."""


@frozen
class Plan:
    fingerprint: str
    """Hash of the study file, the request and all the software."""
    files: dict[str, str | None]
    """Hash of each data file, by its path as written; None where there was no such file."""
    seed: int
    ingested: str
    """Key of the artifact that holds data.parquet and the study as resolved."""
    sections: list[PlannedSection]
    jobs: list[Job]

    def job(self, key: str) -> Job:
        return next(job for job in self.jobs if job.key == key)

    def section(self, name: str) -> PlannedSection:
        return next(section for section in self.sections if section.name == name)

    @property
    def published(self) -> list[PlannedSection]:
        return [section for section in self.sections if section.kind != "variant"]


def write_plan(request: Request, plan: Plan) -> None:
    write_sealed(request.state / PLAN, asdict(plan))


def parse_plan(fields: dict[str, Any] | None) -> Plan | None:
    if fields is None:
        return None
    fields["sections"] = [PlannedSection(**section) for section in fields["sections"]]
    fields["jobs"] = [Job(**job) for job in fields["jobs"]]
    return Plan(**fields)


def find_plan(request: Request) -> Plan | None:
    return parse_plan(read_sealed(request.state / PLAN))


def read_plan(request: Request) -> Plan:
    plan = find_plan(request)
    if plan is None:
        raise OSError(f"The plan in {request.state} went missing during the run. Run again.")
    return plan
