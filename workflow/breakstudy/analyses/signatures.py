"""The Python functions' signatures and help, from the study file's keys. `make schema` writes them to api/.

They are source, not made on import, because an editor reads a module without running it.
"""

import textwrap
from collections.abc import Iterator, Mapping
from types import NoneType, UnionType
from typing import Annotated, Any, Literal, Union, get_args, get_origin

from pydantic import BaseModel, BeforeValidator
from pydantic.fields import FieldInfo

from breakstudy.analyses.catalogue import TYPES, options_class
from breakstudy.analyses.descriptions import describe_keys
from breakstudy.analyses.fixed_b.options import DistributionOptions
from breakstudy.study.file import DataSettings, Scope
from breakstudy.study.options import Options, Period, Terms

_MODELS = ("formula", "equations", "series")
"""The keys that a function takes as its second argument."""
_DATA = "data: Frame\n    A pandas DataFrame or Series, or a polars or Arrow table."
_HEAD = '''\
"""The function of each analysis type. `make schema` writes this file from their options: do not edit it."""

# mypy: disable-error-code=empty-body
# ruff: noqa: E501
# fmt: off

from __future__ import annotations

import datetime
from collections.abc import Iterable, Mapping
from typing import TYPE_CHECKING, Any, Literal, TypeAlias, TypeVar

import pandas as pd

from breakstudy.api.result import Result
from breakstudy.api.running import Frame, runs

if TYPE_CHECKING:
    from breakstudy.methods.fixed_b.distribution import Distribution

T = TypeVar("T")
OneOrMore: TypeAlias = T | Iterable[T]
Period: TypeAlias = str | int | datetime.date | pd.Period
'''


class _Call(Options):
    """The keys that only a function has."""

    cores: int | None = None
    """The most processor cores to use. By default all."""


def _arms(annotation: Any, lenient: bool = False) -> Iterator[str]:
    """Yield the types that a caller may give. A validator makes a key `lenient`: it takes short forms."""
    origin, inner = get_origin(annotation), get_args(annotation)
    if origin is Annotated:
        if get_args(Period)[1] in inner:
            yield "Period"
        elif get_args(Terms)[1] in inner:
            yield "OneOrMore[str | int]"
        else:
            yield from _arms(inner[0], lenient or any(isinstance(own, BeforeValidator) for own in inner))
    elif origin in (Union, UnionType):
        for arm in inner:
            yield from _arms(arm, lenient)
    elif origin is Literal:
        yield f"Literal[{', '.join(map(repr, inner))}]"
    elif origin in (tuple, list):
        item = _written(inner[0], lenient)
        yield f"OneOrMore[{item}]" if lenient else f"Iterable[{item}]"
    elif origin is dict:
        yield f"Mapping[str, {_written(inner[1])}]"
        yield from [f"OneOrMore[{_written(inner[1])}]"] * (lenient and any(_blocks(inner[1])))
    elif isinstance(annotation, type) and issubclass(annotation, BaseModel):
        yield from ["str"] * lenient + ["Mapping[str, Any]"]
    else:
        yield "None" if annotation is NoneType else annotation.__name__


def _written(annotation: Any, lenient: bool = False) -> str:
    return " | ".join(dict.fromkeys(_arms(annotation, lenient)))


def _blocks(annotation: Any) -> Iterator[type[BaseModel]]:
    """Yield the blocks of keys that a value can hold."""
    if not get_origin(annotation) and isinstance(annotation, type) and issubclass(annotation, BaseModel):
        yield annotation
    for inner in get_args(annotation):
        yield from _blocks(inner)


def _plain(value: Any) -> Any:
    if isinstance(value, BaseModel):
        return value.model_dump(exclude_defaults=True)
    return tuple(map(_plain, value)) if isinstance(value, tuple) else value


def _parameter(name: str, field: FieldInfo) -> str:
    default = "" if field.is_required() else f" = {_plain(field.get_default(call_default_factory=True))!r}"
    return f"{name}: {_written(field.rebuild_annotation())}{default}"


def _help(name: str, field: FieldInfo) -> str:
    lines = textwrap.wrap(" ".join(str(field.description).split()), 96)
    for block in _blocks(field.annotation):
        lines += ["", *(_help(key, own) for key, own in block.model_fields.items())]
    return f"{_parameter(name, field)}\n" + textwrap.indent("\n".join(lines), "    ")


def _function(name: str, model: type[BaseModel], leading: list[str], more: Mapping[str, FieldInfo]) -> str:
    """Declare a function whose `leading` keys may be given by position. It has data if it has `more` keys."""
    own = {key: field for key, field in model.model_fields.items() if key != "type"}
    # A subclass lists the keys that it inherits first, and they matter least.
    order = sorted(own, key=lambda key: (key not in leading, key not in model.__annotations__))
    fields = {key: own[key] for key in order} | {key: more[key] for key in more if key not in own}
    fields |= _Call.model_fields
    parameters = [_parameter(key, field) for key, field in fields.items()]
    parameters.insert(len(leading), "*")
    described = [_DATA] * bool(more) + [_help(key, field) for key, field in fields.items()]
    text = "\n".join([" ".join(str(model.__doc__).split()), "", "Parameters", "----------", *described])
    escaped = text.replace("\\", "\\\\").replace('"""', "'''")
    listed = "".join(f"    {parameter},\n" for parameter in ["data: Frame"] * bool(more) + parameters)
    body = textwrap.indent(f'"""{escaped}\n"""\n...', "    ")
    return f"@runs\ndef {name}(\n{listed}) -> {'Result' if more else 'Distribution'}:\n{body}"


def functions_source() -> str:
    describe_keys()
    shared = {"sample": Scope.model_fields["sample"], **DataSettings.model_fields}
    functions = {
        "fixed_b_distribution": _function(
            "fixed_b_distribution", DistributionOptions, ["restrictions", "b"], {}
        )
    }
    for kind in TYPES:
        model = options_class(kind)
        functions[kind] = _function(
            kind, model, [key for key in _MODELS if key in model.model_fields][:1], shared
        )
    names = sorted(functions)
    return "\n\n\n".join([f"{_HEAD}\n__all__ = {names}", *(functions[name] for name in names)])


if __name__ == "__main__":
    print(functions_source())
