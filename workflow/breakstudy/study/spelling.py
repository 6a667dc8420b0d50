"""A setting's value as a study file would write it."""

from typing import Any


def spelt(value: Any) -> str:
    if isinstance(value, dict):
        return "{" + ", ".join(f"{key}: {spelt(item)}" for key, item in value.items()) + "}"
    if isinstance(value, list | tuple):
        return f"[{', '.join(map(spelt, value))}]"
    if value is None:
        return "unset"
    return str(value).lower() if isinstance(value, bool) else str(value)
