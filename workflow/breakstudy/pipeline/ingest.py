"""The `ingest` checkpoint: check the study, read the data, and work out the key of every later job."""

import hashlib
import time
from collections.abc import Callable
from dataclasses import asdict, field, replace
from pathlib import Path
from typing import TYPE_CHECKING, Any

from breakstudy.core.arrays import Floats
from breakstudy.core.errors import InputError, blaming
from breakstudy.core.frozen import frozen
from breakstudy.core.results import Table
from breakstudy.core.steps import Step
from breakstudy.pipeline.freshness import drop_broken_receipts, fingerprint
from breakstudy.pipeline.jobs import job_software, qualified
from breakstudy.pipeline.outputs import FIGURE_JOBS, output_settings
from breakstudy.pipeline.ownership import check_destination
from breakstudy.pipeline.plan import Job, Plan, PlannedSection, write_plan
from breakstudy.pipeline.request import Request
from breakstudy.pipeline.results_folder import require_provenance
from breakstudy.report.labels import Labels
from breakstudy.store import codec
from breakstudy.store.keys import digest
from breakstudy.store.parquet import write_table
from breakstudy.study.section import Section

if TYPE_CHECKING:
    from breakstudy.study.variables import Variables


@frozen
class Ingested:
    """What the report and the provenance say about the study and its data."""

    title: str
    study: dict[str, Any]
    study_sha256: str
    prose: dict[str, str] = field(default_factory=dict)
    sources: tuple[dict[str, Any], ...] = ()
    series: Table | None = None
    revised: tuple[dict[str, Any], ...] = ()
    """How the data differs from the first version in the study's lock."""


@frozen
class Intake:
    """A study or a design, read and planned."""

    ingested: Ingested
    sections: list[Section]
    table: dict[str, list[str] | Floats] | None = None
    files: dict[str, str | None] = field(default_factory=dict)
    """Hash of each data file, by its path as written."""


def ingest(request: Request, read: Callable[[Request, bytes, str], Intake]) -> None:
    """Write the plan. `read` is given the request, and the bytes and the hash of its file."""
    start = time.perf_counter()
    check_destination(request)
    try:
        raw = Path(request.file).read_bytes()
    except OSError as error:
        raise InputError(
            f"{request.file}: cannot read the file ({error.strerror}). Check the path."
        ) from None
    sha256 = hashlib.sha256(raw).hexdigest()
    intake = read(request, raw, sha256)
    ingested, sections = intake.ingested, intake.sections

    def build(folder: Path) -> None:
        codec.save(ingested, folder)
        if intake.table is not None:
            write_table(intake.table, folder / "data.parquet")

    mark, seed = fingerprint(request, sha256), ingested.study["seed"]
    inputs = {"study file": sha256, **{f"data: {s['name']}": s["sha256"] for s in ingested.sources}}
    if locked := [source["locked"] for source in ingested.sources if "locked" in source]:
        inputs["lock"] = digest([locked, ingested.revised])
    record = request.store.obtain(
        {**inputs, "request and software": mark}, build, time.perf_counter() - start
    )
    planned = [_store_design(request, section) for section in sections]
    plan = Plan(
        mark, intake.files, seed, record.key, planned, _jobs(sections, seed, Labels.of(ingested.study))
    )
    drop_broken_receipts(request, plan)
    write_plan(request, plan)


def take_in_study(request: Request, raw: bytes, sha256: str) -> Intake:
    from breakstudy.analyses.resolve import plan_sections, read_study
    from breakstudy.pipeline.updates.reading import StudyData
    from breakstudy.pipeline.updates.update import ensure_lock
    from breakstudy.study.expressions import Name
    from breakstudy.study.file import define_variables

    recorded = require_provenance(Path(request.recorded))["study"]["analyses"] if request.recorded else {}
    resolved = read_study(raw, request.file_name, recorded)
    study, mentioned = resolved.study, resolved.names_mentioned()
    data = StudyData(request, resolved)
    with blaming(resolved.file):
        lock = ensure_lock(data)
        declared, loaded = data.sources(lock.entries), data.load(lock.entries)
        variables = define_variables(study, loaded.panel)
        sections = plan_sections(resolved, variables)
        derived = {name: variables.evaluate(Name(name)) for name in variables.derived}
    sources = []
    files: dict[str, str | None] = {lock.file.name: lock.sha256} if lock.sha256 else {}
    for reading in loaded.readings:
        source = declared[reading.name]
        if source.path is not None:
            # The hash of the bytes that were parsed: an edit during the run is then seen by the next one.
            files[source.path] = reading.sha256 if reading.file == request.locate(source.path) else None
        told = {key: getattr(reading, key) for key in ("name", "origin", "sha256", "how", "notes")}
        if followed := study.data[reading.name].followed:
            told["locked"] = {"name": followed, "path": source.path, **asdict(lock.entries[followed])}
        sources.append({**told, "credit": source.credit or "", "redistributable": source.redistributable})
    dummies = loaded.panel.dummies(mentioned)
    table = replace(loaded.panel, columns={**loaded.panel.columns, **dummies, **derived}).flat()
    series = _describe(variables, [name for name in list(table)[1:] if name in mentioned or name in derived])
    ingested = Ingested(resolved.title, resolved.as_json(), sha256, study.prose, tuple(sources), series)
    return Intake(replace(ingested, revised=tuple(data.since_first(lock, loaded))), sections, table, files)


def _describe(variables: "Variables", names: list[str]) -> Table:
    import numpy as np

    from breakstudy.study.expressions import Name

    rows, periods = [], variables.panel.periods
    for name in filter(variables.defines, names):
        values = variables.evaluate(Name(name))
        present = np.nonzero(~np.isnan(values))[-1]
        if len(present):
            values = values[~np.isnan(values)]
            span = (periods[present.min()], periods[present.max()], len(present))
            moments = (float(values.mean()), float(values.min()), float(values.max()))
            rows.append((name, str(variables.derived.get(name, "")), *span, *moments))
    columns = ("series", "definition", "first", "last", "values", "mean", "minimum", "maximum")
    return Table("series", "The series that the study reads, over all their periods", columns, tuple(rows))


def _store_design(request: Request, section: Section) -> PlannedSection:
    steps = {step.name: step for batch in section.batches for step in batch}
    inputs = {"steps": digest(codec.encode(steps, {}))}
    record = request.store.obtain(inputs, lambda folder: codec.save(steps, folder))
    return PlannedSection(section.name, section.title, section.kind, record.key)


def _job(section: Section, batch: tuple[Step, ...], seed: int, maker: dict[str, str]) -> Job:
    read = (qualified(section.name, name) for step in batch for name in step.reads)
    needs = sorted({maker[name] for name in read if name in maker})
    software, seeds = job_software(batch), [step.seed(seed) for step in batch if step.random]
    key = digest([section.name, codec.encode(batch, {}), seeds, software, needs])[:32]
    return Job(key, batch[0].rule, section.name, [step.name for step in batch], needs, software)


def _jobs(sections: list[Section], seed: int, labels: Labels) -> list[Job]:
    jobs = []
    maker: dict[str, str] = {}
    for section in sections:
        for batch in section.batches:
            jobs.append(_job(section, batch, seed, maker))
            maker.update({qualified(section.name, step.name): jobs[-1].key for step in batch})
    shown = [maker[qualified(section.name, "findings")] for section in sections if section.kind != "variant"]
    for rule, share in (("tables", ""), *(("figures", str(share)) for share in range(FIGURE_JOBS))):
        key = digest([rule, share, shown, output_settings(rule, labels)])[:32]
        jobs.append(Job(key, rule, "", [share], shown))
    return jobs
