"""Whether stored JSON has the keys and types that its readers rely on."""

from pathlib import PurePosixPath
from typing import Any

NONE = type(None)
INNER_PATH = object()
"""Stands for the keys of a mapping that are paths beneath one folder."""


def _is_inner(name: str) -> bool:
    path = PurePosixPath(name)
    return bool(path.parts) and not path.is_absolute() and ".." not in path.parts and "\0" not in name


def misfit(value: Any, shape: Any, where: str = "") -> str | None:
    """Return the dotted key of the first part that is missing or of the wrong type, or else None.

    A shape is a type or a tuple of types; `[shape]` for a list; `{str: shape}` or `{INNER_PATH: shape}` for a
    mapping with any keys; or the shapes of the keys that a mapping must have.
    """
    if not isinstance(shape, dict | list):
        return None if isinstance(value, shape) else where
    if not isinstance(value, type(shape)):
        return where
    parts: dict[Any, Any]
    if isinstance(shape, list):
        value = dict(enumerate(value))
        parts = dict.fromkeys(value, shape[0])
    elif INNER_PATH in shape:
        parts = {key: shape[INNER_PATH] if _is_inner(key) else () for key in value}
    else:
        parts = dict.fromkeys(value, shape[str]) if str in shape else shape
    for key, inner in parts.items():
        place = f"{where}.{key}" if where else str(key)
        if found := misfit(value[key], inner, place) if key in value else place:
            return found
    return None
