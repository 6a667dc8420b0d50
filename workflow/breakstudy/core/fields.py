"""How a key's value may be written, in a source and in an analysis alike."""

from typing import Any


def as_list(value: Any) -> Any:
    """Let one value of any kind stand for a list of one, and an empty key for an empty list."""
    return value if isinstance(value, list | tuple) else [] if value is None else [value]
