"""Frozen dataclasses that are quick to define.

Python compiles six methods for each, and a run defines over a hundred. Only `__init__` has to be its own.
"""

from dataclasses import FrozenInstanceError, dataclass, field, fields, is_dataclass
from operator import attrgetter
from typing import Any, TypeVar, dataclass_transform

T = TypeVar("T")


def _repr(value: Any) -> str:
    shown = (f"{own.name}={getattr(value, own.name)!r}" for own in fields(value) if own.repr)
    return f"{type(value).__qualname__}({', '.join(shown)})"


def _refuse(value: Any, name: str) -> None:
    raise FrozenInstanceError(f"cannot change field {name!r}")


def _set_once(value: Any, name: str, item: Any) -> None:
    if name in value.__dict__ or name not in value.__dataclass_fields__:
        _refuse(value, name)
    value.__dict__[name] = item


@dataclass_transform(frozen_default=True, field_specifiers=(field,))
def frozen(cls: type[T]) -> type[T]:
    """Do what `dataclass(frozen=True)` does, in a fifth of the time."""
    if is_dataclass(cls):  # A subclass.
        return dataclass(frozen=True)(cls)
    made: Any = dataclass(eq=False, repr=False)(cls)
    made.__dataclass_params__.frozen = True
    compared = attrgetter("__class__", *(own.name for own in fields(made) if own.compare))
    methods = {
        "__eq__": lambda a, b: compared(a) == compared(b) if type(a) is type(b) else NotImplemented,
        "__hash__": lambda value: hash(compared(value)),
        "__repr__": _repr,
        "__setattr__": _set_once,
        "__delattr__": _refuse,
    }
    for name in methods.keys() - vars(cls).keys():
        setattr(cls, name, methods[name])
    return cls
