"""The analysis types, and the choice of one from a block of options."""

import importlib
from collections.abc import Mapping
from typing import Any

from breakstudy.core.errors import InputError, suggest
from breakstudy.study.options import Analysis
from breakstudy.study.validation import fold
from breakstudy.study.yaml_text import validate

_CLASSES = {
    "regression": "RegressionOptions",
    "fixed_b": "FixedBOptions",
    "common_breaks": "CommonBreaksOptions",
    "vecm": "VecmOptions",
}
TYPES = tuple(_CLASSES)


def options_class(kind: str) -> type[Analysis]:
    """Import one type's options; a study pays only for the types it uses."""
    model: type[Analysis] = getattr(
        importlib.import_module(f"breakstudy.study.analyses.{kind}"), _CLASSES[kind]
    )
    return model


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
            raise InputError(
                f"{where}: '{key}' is an option of {' and '.join(owners)}, not of {kind}. Remove it or "
                f"change the type. {suggest(key, model.model_fields)}"
            )
    options = {key: value for key, value in block.items() if fold(key) != "type"}
    return validate(model, options, file, prefix)
