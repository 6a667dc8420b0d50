"""The meaning of each key, from the string below it. Pydantic could read these, but in every process."""

import ast
import inspect
from collections.abc import Iterator
from itertools import pairwise

from pydantic import BaseModel

from breakstudy.analyses.catalogue import TYPES, options_class
from breakstudy.ingest.source import Source
from breakstudy.study.options import Options


def _family(model: type[BaseModel]) -> Iterator[type[BaseModel]]:
    if model.__module__.startswith(("breakstudy.", "__main__")):
        yield model
    for child in model.__subclasses__():
        yield from _family(child)


def _strings(model: type[BaseModel]) -> Iterator[tuple[str, str]]:
    classes = ast.parse(inspect.getsource(inspect.getmodule(model) or model)).body
    for found in (own for own in classes if isinstance(own, ast.ClassDef) and own.name == model.__name__):
        for pair in pairwise(found.body):
            match pair:
                case ast.AnnAssign(target=ast.Name(id=key)), ast.Expr(value=ast.Constant(value=str(text))):
                    yield key, inspect.cleandoc(text)


def describe_keys() -> None:
    """Give every key of every analysis type, and of any other block that is loaded, its `description`."""
    for kind in TYPES:
        options_class(kind)
    models = (*_family(Options), *_family(Source))
    for model in models:
        for key, text in _strings(model):
            for heir in _family(model):
                heir.model_fields[key].description = text
    for model in models:
        if model.__pydantic_complete__:
            model.model_rebuild(force=True)
