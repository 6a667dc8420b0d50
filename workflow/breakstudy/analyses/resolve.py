"""From a study file's bytes to checked options, and from those and the data to steps."""

import itertools
import math
from collections.abc import Mapping
from dataclasses import replace
from pathlib import Path
from typing import Any

from breakstudy.analyses import published, sensitivity
from breakstudy.analyses.catalogue import plan_steps, read_options
from breakstudy.core.errors import InputError, blaming, suggest
from breakstudy.core.frozen import frozen
from breakstudy.core.steps import Output, Step, Steps
from breakstudy.ingest.source import ByUnit
from breakstudy.study.file import Scope, Study
from breakstudy.study.options import Analysis, words_in
from breakstudy.study.sample import Data
from breakstudy.study.section import Section, by_rule
from breakstudy.study.spelling import spelt
from breakstudy.study.validation import fold, validate
from breakstudy.study.variables import Variables
from breakstudy.study.yaml_text import read_yaml

MAX_VARIANTS = 500
_NO_SERIES = {"unit", "time", "include", "exclude"}
_SUPPLEMENTS = {"sensitivity": "Sensitivity", "published": "Beside the published figures"}


@frozen
class Choice:
    """One analysis with every option settled: as the study gives it, or at one point of a grid."""

    name: str
    options: Analysis
    scope: Scope
    changed: Mapping[str, Any]
    """The options that the sensitivity grid set."""


@frozen
class ResolvedStudy:
    file: str
    study: Study
    analyses: tuple[Choice, ...]
    variants: tuple[Choice, ...]

    @property
    def title(self) -> str:
        return self.study.title or Path(self.file).stem

    @property
    def by_unit(self) -> ByUnit | None:
        """How the data is read, if any analysis is of many units."""
        ways = {way for choice in (*self.analyses, *self.variants) if (way := choice.options.by_unit)}
        if len(ways) > 1:
            raise InputError(
                "analyses: the data is read once, so all must give the same `unit` and `time`. For a file "
                "that has other names, set its `unit_column` and `date_column`."
            )
        return next(iter(ways), None)

    def as_json(self) -> dict[str, Any]:
        """Return the study with every default filled in."""
        analyses = {
            choice.name: choice.options.model_dump(mode="json") | choice.scope.model_dump(mode="json")
            for choice in self.analyses
        }
        return self.study.model_dump(mode="json") | {"title": self.title, "analyses": analyses}

    def names_mentioned(self) -> set[str]:
        """Return every word in the expressions: a superset of the series that the study reads."""
        choices = (*self.analyses, *self.variants)
        return words_in([self.study.variables, *(c.options.model_dump(exclude=_NO_SERIES) for c in choices)])


def read_study(raw: bytes, file: str, recorded: Mapping[str, Any] | None = None) -> ResolvedStudy:
    """Check everything that can be checked without the data.

    `recorded` holds each analysis's options in an earlier run. They stand in for the defaults.
    """
    study = validate(Study, read_yaml(raw, file), file)
    analyses: list[Choice] = []
    variants: list[Choice] = []
    unused = {fold(key) for key in study.sensitivity}
    for name, block in study.analyses.items():
        folded = {fold(key): value for key, value in block.items()}
        if len(folded) < len(block):
            raise InputError(f"{file}: analyses.{name}: a key is given twice, in two spellings. Keep one.")
        earlier = (recorded or {}).get(name, {}).items()
        defaults = {
            key: value for key, value in earlier if value is not None and key not in Scope.model_fields
        }
        block = {"sample": study.sample, **defaults, **folded}
        choice = _choice(name, block, {}, file)
        keys = {"sample", *type(choice.options).model_fields} - {"type"}
        grid = {fold(key): values for key, values in study.sensitivity.items() if fold(key) in keys}
        unused -= grid.keys()
        grid |= {fold(key): values for key, values in choice.scope.sensitivity.items()}
        if len(variants) + math.prod(map(len, grid.values())) > MAX_VARIANTS:
            raise InputError(f"{file}: sensitivity: more than {MAX_VARIANTS} combinations. Try fewer values.")
        points = (dict(zip(grid, values, strict=True)) for values in itertools.product(*grid.values()))
        analyses.append(choice)
        variants += [_choice(name, block, point, file) for point in points if point]
    for key in sorted(unused):
        known = {"sample", *(field for choice in analyses for field in type(choice.options).model_fields)}
        raise InputError(
            f"{file}: sensitivity: no analysis has the option '{key}'. {suggest(key, sorted(known))}"
        )
    _check_references(study, bool(variants), file)
    return ResolvedStudy(file, study, tuple(analyses), tuple(variants))


def _choice(name: str, block: Mapping[str, Any], changed: Mapping[str, Any], file: str) -> Choice:
    prefix = ("analyses", name, "sensitivity") if changed else ("analyses", name)
    block = {**block, **changed, **({"size_check": False, "recursive": False} if changed else {})}
    scope = validate(Scope, {key: block[key] for key in Scope.model_fields if block.get(key)}, file, prefix)
    options = {key: value for key, value in block.items() if key not in Scope.model_fields}
    return Choice(name, read_options(options, file, prefix), scope, changed)


def _check_references(study: Study, has_variants: bool, file: str) -> None:
    places = ["introduction", "discussion", *study.analyses]
    for key in (key for key in study.prose if key not in places):
        raise InputError(f"{file}: prose: the report has no place '{key}'. {suggest(key, places)}")
    for name in (entry.analysis for entry in study.published if entry.analysis not in study.analyses):
        raise InputError(f"{file}: published: there is no analysis '{name}'. {suggest(name, study.analyses)}")
    for name in study.analyses:
        if {"sensitivity": has_variants, "published": study.published}.get(name.casefold()):
            raise InputError(f"{file}: analyses: the results need the folder '{name}'. Rename the analysis.")


def plan_sections(resolved: ResolvedStudy, variables: Variables) -> list[Section]:
    """Check each analysis against the data, and return its steps and those of the supplements."""

    def steps(choice: Choice) -> tuple[Step, ...]:
        return plan_steps(choice.options, Data(variables, choice.scope.sample, resolved.study.missing))

    for key, names in (("labels", resolved.study.labels), ("units", resolved.study.units)):
        for name in itertools.filterfalse(variables.defines, names):
            known = [*variables.derived, *variables.panel.columns]
            raise InputError(f"{key}: there is no series '{name}'. {suggest(name, known)}")

    sections = []
    for choice in resolved.analyses:
        with blaming(f"analyses.{choice.name}"):
            sections.append(Section(choice.name, choice.name, "analysis", by_rule(steps(choice))))

    points: list[dict[str, Any]] = []
    for choice in resolved.analyses:
        variants = [variant for variant in resolved.variants if variant.name == choice.name]
        if variants:
            points.append(
                {"analysis": choice.name, "changed": {}, "findings": Output(f"{choice.name}/findings")}
            )
        for number, variant in enumerate(variants, 1):
            name = f"{choice.name} (variant {number})"
            findings: Output | str = Output(f"{name}/findings")
            try:
                batch = tuple(replace(step, rule="sensitivity") for step in steps(variant))
                sections.append(Section(name, name, "variant", (batch,)))
            except InputError as refusal:
                findings = str(refusal)
            changed = {key: spelt(value) for key, value in variant.changed.items()}
            points.append({"analysis": choice.name, "changed": changed, "findings": findings})
    supplements = Steps()
    if points:
        supplements.add("sensitivity", "compare", sensitivity.compare, points=tuple(points))
    if entries := resolved.study.published:
        ours: dict[str, Any] = {entry.analysis: Output(f"{entry.analysis}/findings") for entry in entries}
        figures = tuple(entry.model_dump(mode="json") for entry in entries)
        supplements.add("published", "compare", published.compare, entries=figures, ours=ours)
    return sections + [
        Section(step.name, _SUPPLEMENTS[step.name], "supplement", ((replace(step, name="findings"),),))
        for step in supplements.planned
    ]
