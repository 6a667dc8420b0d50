"""The analysis types, and the choice of one from a block of options."""

import importlib
from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from breakstudy.core.errors import InputError, suggest
from breakstudy.core.steps import Step, Steps
from breakstudy.study.habits import word_hint
from breakstudy.study.options import Analysis
from breakstudy.study.sample import Data
from breakstudy.study.validation import fold, validate

# Each is a folder beside this file. A study imports only the types that it uses.
TYPES = (
    "regression",
    "fixed_b",
    "common_breaks",
    "vecm",
    "monitor",
    "variance",
    "system",
    "panel",
    "unit_root",
    "cointegration",
)


def options_class(kind: str) -> type[Analysis]:
    """Return a type's options: for fixed_b, `FixedBOptions` in its options.py."""
    module = importlib.import_module(f"breakstudy.analyses.{kind}.options")
    model: type[Analysis] = getattr(module, f"{kind.title().replace('_', '')}Options")
    return model


def plan_steps(options: Analysis, data: Data) -> tuple[Step, ...]:
    """Check the model against the data and return its steps. The last, `findings`, gives `Findings`."""
    steps = Steps()
    if data.variables.panel.units and not options.by_unit:
        data = replace(data, variables=replace(data.variables, panel=data.variables.panel.without_units()))
    importlib.import_module(f"breakstudy.analyses.{options.type}.plan").plan(steps, options, data)
    if options.recursive:
        from breakstudy.analyses.recursive import plan_recursive

        plan_recursive(steps, options, data)
    return tuple(steps.planned)


def analysis_type(block: Mapping[str, Any], where: str) -> str:
    given = next((value for key, value in block.items() if fold(key) == "type"), None)
    if given is None:
        raise InputError(f"{where}: the key 'type' is missing. {suggest('', TYPES)}")
    if fold(given) not in TYPES:
        raise InputError(f"{where}.type: '{given}' is no analysis type. {suggest(str(given), TYPES)}")
    return fold(given)


def read_options(block: Mapping[str, Any], file: str, prefix: tuple[str, ...] = ()) -> Analysis:
    """Check one analysis's options against the model for its `type`."""
    where = f"{file}: {'.'.join(prefix)}" if prefix else file
    kind = analysis_type(block, where)
    model = options_class(kind)
    for key in (key for key in block if fold(key) not in model.model_fields):
        if owners := [other for other in TYPES if fold(key) in options_class(other).model_fields]:
            offer = word_hint(fold(key), model.model_fields) or suggest(key, model.model_fields)
            raise InputError(
                f"{where}: '{key}' is an option of {' and '.join(owners)}, not of {kind}. Remove it or "
                f"change the type. {offer}"
            )
    options = {key: value for key, value in block.items() if fold(key) != "type"}
    return validate(model, options, file, prefix)
