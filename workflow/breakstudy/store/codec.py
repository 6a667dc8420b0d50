"""Step arguments and results as JSON, with their arrays in Parquet. Reading one back runs no stored code."""

import dataclasses
import hashlib
import importlib
import json
import math
from collections.abc import Mapping
from pathlib import Path
from typing import Any

import numpy as np

from breakstudy.store.keys import digest


def encode(value: Any, arrays: dict[str, np.ndarray]) -> Any:
    """Return a JSON tree in which each array is named by its hash, and add those arrays to `arrays`."""
    if isinstance(value, np.generic):
        value = value.item()
    if isinstance(value, float) and not math.isfinite(value):
        return {"float": repr(value)}
    if value is None or isinstance(value, bool | int | float | str):
        return value
    if isinstance(value, np.ndarray) and value.dtype.kind in "biuf":
        name = f"{value.dtype.name}-{hashlib.sha256(value.tobytes()).hexdigest()}"
        arrays[name] = value
        return {"array": name, "shape": list(value.shape)}
    if (fields := _fields(value)) is not None:
        name = f"{type(value).__module__}:{type(value).__name__}"
        return {"class": name, "fields": {key: encode(item, arrays) for key, item in fields.items()}}
    if isinstance(value, Mapping):
        return {"dict": [[encode(key, arrays), encode(item, arrays)] for key, item in value.items()]}
    if isinstance(value, frozenset):
        return {"set": [encode(item, arrays) for item in sorted(value)]}
    if isinstance(value, tuple | list):
        items = [encode(item, arrays) for item in value]
        return items if isinstance(value, tuple) else {"list": items}
    raise TypeError(f"A step cannot take or return a {type(value).__name__}.")


def _fields(value: Any) -> dict[str, Any] | None:
    if dataclasses.is_dataclass(value):
        return {field.name: getattr(value, field.name) for field in dataclasses.fields(value) if field.init}
    return value._asdict() if hasattr(value, "_asdict") else None


def decode(tree: Any, arrays: Mapping[str, np.ndarray]) -> Any:
    match tree:
        case list():
            return tuple(decode(item, arrays) for item in tree)
        case {"float": text}:
            return float(text)
        case {"array": name, "shape": shape}:
            return arrays[name].reshape(shape).copy()
        case {"class": name, "fields": fields}:
            return _result_class(name)(**{key: decode(item, arrays) for key, item in fields.items()})
        case {"dict": pairs}:
            return dict(decode(pairs, arrays))
        case {"set": items}:
            return frozenset(decode(items, arrays))
        case {"list": items}:
            return list(decode(items, arrays))
    return tree


def _result_class(name: str) -> Any:
    module, attribute = name.split(":")
    if module.startswith("breakstudy.") and "__" not in module:
        found = getattr(importlib.import_module(module), attribute)
        if isinstance(found, type) and (dataclasses.is_dataclass(found) or hasattr(found, "_asdict")):
            return found
    raise TypeError(f"{name} is not a result type of this library.")


def argument_hashes(arguments: Mapping[str, Any]) -> dict[str, str]:
    """Hash each argument, and a dataclass field by field, so that a rerun can say which one changed."""
    hashes = {}
    for name, value in arguments.items():
        tree = encode(value, {})
        if isinstance(tree, dict) and tree.get("fields"):
            for field, item in tree["fields"].items():
                hashes[f"{name}.{field}"] = digest([tree["class"], item])
        else:
            hashes[name] = digest(tree)
    return hashes


def save(value: Any, folder: Path) -> None:
    """Write value.json and, if there are arrays, arrays.parquet."""
    arrays: dict[str, np.ndarray] = {}
    (folder / "value.json").write_text(json.dumps(encode(value, arrays)), encoding="utf-8")
    if arrays:
        from breakstudy.store.parquet import write_arrays

        write_arrays(arrays, folder / "arrays.parquet")


def load(folder: Path) -> Any:
    arrays = {}
    if (folder / "arrays.parquet").exists():
        from breakstudy.store.parquet import read_arrays

        arrays = read_arrays(folder / "arrays.parquet")
    return decode(json.loads((folder / "value.json").read_bytes()), arrays)
