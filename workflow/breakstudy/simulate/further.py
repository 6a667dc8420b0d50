"""Designs that judge the readings of the papers: runs drawn at random, and runs without the readings."""

from collections.abc import Iterator, Mapping
from pathlib import Path

import yaml

from breakstudy.core.draws import generator
from breakstudy.simulate.design import Count, Design, Run
from breakstudy.study.options import Options, Seed
from breakstudy.study.validation import validate
from breakstudy.study.yaml_text import read_yaml


class Stratum(Options):
    runs: Count
    replications: Count | None = None


class Draw(Options):
    seed: Seed
    designs: dict[str, Stratum]


def _drawn(design: Design, name: str, stratum: Stratum, seed: int) -> Iterator[Run]:
    """Draw from the unselected runs that have a published value other than 0 or 1."""
    pool = [
        run
        for run in design.runs
        if not run.selected and any(cell.published not in (None, 0, 1) for cell in run.cells.values())
    ]
    for number in sorted(generator(seed, name, 0).choice(len(pool), stratum.runs, replace=False)):
        run = pool[number]
        counts = {
            "replications": stratum.replications or run.replications,
            "published_replications": run.published_replications or run.replications,
        }
        yield run.model_copy(update={"selected": True, **counts})


def derive_designs(draw: Path, designs: Mapping[str, Design]) -> dict[str, Design]:
    """Return, by name, two designs for each of `designs` that the draw lists.

    `further_<name>` has the drawn runs. `first_<name>` has those and the selected runs that use a reading,
    with it taken away, and is left out if none does.
    """
    plan, derived = validate(Draw, read_yaml(draw.read_bytes(), draw.name), draw.name), {}
    for name, stratum in plan.designs.items():
        design = designs[name]
        drawn = tuple(_drawn(design, name, stratum, plan.seed))
        derived[f"further_{name}"] = design.model_copy(update={"runs": drawn})
        first = tuple(
            run.model_copy(update={"parameters": run.parameters | {"readings": []}})
            for run in (*design.runs, *drawn)
            if run.selected and run.parameters.get("readings")
        )
        if first:
            derived[f"first_{name}"] = design.model_copy(update={"runs": first})
    return derived


def write_design(design: Design, path: Path) -> None:
    path.parent.mkdir(parents=True, exist_ok=True)
    text = yaml.safe_dump(design.model_dump(mode="json", exclude_defaults=True), sort_keys=False)
    path.write_text(text, encoding="utf-8")
