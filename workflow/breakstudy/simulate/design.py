"""A Monte Carlo design file, and its plan as shards."""

import importlib
import pkgutil
from collections.abc import Iterator
from typing import Annotated, Any, Literal

from pydantic import BeforeValidator, Field

from breakstudy.core.arrays import Floats
from breakstudy.core.errors import InputError, suggest
from breakstudy.core.steps import Steps
from breakstudy.ingest.source import Text
from breakstudy.pipeline.ingest import Ingested, Intake
from breakstudy.pipeline.request import Request
from breakstudy.simulate import cells, experiments, shards
from breakstudy.store.keys import digest, software_keys
from breakstudy.study.options import MAX_REPLICATIONS, Options, Seed
from breakstudy.study.section import Section
from breakstudy.study.validation import validate
from breakstudy.study.yaml_text import read_yaml

# Replications in a shard: of an experiment that runs them one by one, and of one that runs many at once.
_SHARD, _VECTOR_SHARD = 250, 5000

Count = Annotated[int, Field(ge=1, le=MAX_REPLICATIONS)]


class Cell(Options):
    """One number of a table: the mean of an outcome over the replications, or a quantile of it."""

    outcome: Text | None = None
    """By default, the cell's name."""
    quantile: float | None = Field(None, gt=0, lt=1)
    published: float | None = None


def _cell(value: Any) -> Any:
    return value if isinstance(value, dict) else {"published": value}


class Run(Options):
    """One set of parameters, and the cells that its replications give."""

    table: Text = ""
    label: Text = ""
    experiment: str | None = None
    replications: Count | None = None
    published_replications: Count | None = None
    """Those behind the published values, if not `replications`."""
    parameters: dict[str, Any] = Field(default_factory=dict)
    selected: bool = False
    cells: dict[Text, Annotated[Cell, BeforeValidator(_cell)]] = Field(default_factory=dict)
    """By default, the mean of every outcome."""


class Design(Options):
    """`experiment`, `replications` and `parameters` are the defaults of the runs."""

    format_version: Literal[1] = 1
    title: Text = "Monte Carlo experiment"
    paper: Text = ""
    experiment: str
    replications: Count = 1000
    seed: Seed = 1
    parameters: dict[str, Any] = Field(default_factory=dict)
    runs: tuple[Run, ...] = Field((Run(),), min_length=1)


def experiment_names() -> list[str]:
    return [module.name for module in pkgutil.iter_modules(experiments.__path__) if module.name[0] != "_"]


def read_design(raw: bytes, file: str) -> Design:
    """Return the design with each run's experiment, replications and parameters filled in and checked."""
    design = validate(Design, read_yaml(raw, file), file)
    known, runs = experiment_names(), []
    for number, run in enumerate(design.runs, 1):
        name = run.experiment or design.experiment
        if name not in known:
            raise InputError(f"{file}: experiment: there is no '{name}'. {suggest(name, known)}")
        model = importlib.import_module(f"{experiments.__name__}.{name}").Parameters
        parameters = validate(
            model, design.parameters | run.parameters, file, ("runs", str(number), "parameters")
        )
        filled = {
            "experiment": name,
            "replications": run.replications or design.replications,
            "parameters": parameters.model_dump(mode="json"),
        }
        runs.append(run.model_copy(update=filled))
    return design.model_copy(update={"runs": tuple(runs)})


def plan_design(
    design: Design, selected: bool = False, replications: int | None = None, jobs: int = 8
) -> Section:
    """Return the shards, packed into at most `jobs` jobs, and the step that turns them into cells."""
    steps, runs = Steps(), []
    for run in (run for run in design.runs if run.selected or not selected):
        made = _shards(steps, run, design.seed, replications or run.replications or design.replications)
        runs.append({**run.model_dump(mode="json"), "shards": tuple(made)})
    steps.add("findings", "compare", cells.summarise, paper=design.paper, runs=tuple(runs))
    *ordered, summary = {step.name: step for step in steps.planned}.values()
    jobs = min(jobs, len(ordered))
    batches = [ordered[n * len(ordered) // jobs : (n + 1) * len(ordered) // jobs] for n in range(jobs)]
    return Section("simulation", "Simulation", "supplement", (*map(tuple, batches), (summary,)))


def _shards(steps: Steps, run: Run, seed: int, replications: int) -> Iterator[dict[str, Floats]]:
    module = f"{experiments.__name__}.{run.experiment}"
    size = _VECTOR_SHARD if hasattr(importlib.import_module(module), "replicate_many") else _SHARD
    for first in range(0, replications, size):
        count = min(size, replications - first)
        yield steps.add(
            f"shard_{digest([module, run.parameters])[:12]}_{first}_{count}",
            "simulate_shards",
            shards.run_shard,
            module=module,
            code=software_keys(module),
            parameters=run.parameters,
            seed=seed,
            first=first,
            count=count,
        )


def take_in_design(request: Request, raw: bytes, sha256: str) -> Intake:
    design = read_design(raw, request.file_name)
    section = plan_design(design, request.selected, request.replications, request.shard_jobs)
    return Intake(Ingested(design.title, design.model_dump(mode="json"), sha256), [section])
