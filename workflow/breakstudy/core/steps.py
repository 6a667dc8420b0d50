"""An analysis as a list of steps. The Snakemake rules and the Python functions run the same list.

A plan is written as the calls that it stands for, so an editor follows them and mypy checks them:

    found = steps.add("statistics", "dating", analyse, equation, battery)
    steps.add("draws", "bootstrap", draw_all, name, equation, battery, found.dating, bootstrap, RUNNER)
"""

import ast
import dataclasses
import importlib.util
import re
from collections.abc import Callable, Mapping
from dataclasses import field
from functools import cache, reduce
from pathlib import Path
from types import SimpleNamespace
from typing import Any, ParamSpec, TypeVar, cast

from breakstudy.core.draws import Runner
from breakstudy.core.frozen import frozen

P = ParamSpec("P")
R = TypeVar("R")

# A limit distribution depends on no data, so every study draws it from one seed and shares it.
SHARED_SEED = 0

RUNNER = Runner(seed=-1)
"""In a plan, the `runner` of a step that draws from the study's seed."""
SHARED_RUNNER = Runner(SHARED_SEED)
"""The `runner` of a step that reads no data, which all studies reuse."""


@frozen
class Output:
    """An argument that is an earlier step's result. An attribute of it stands for that of the result."""

    step: str
    path: tuple[str, ...] = ()

    def __getattr__(self, name: str) -> "Output":
        if name.startswith("_"):
            raise AttributeError(name)
        return Output(self.step, (*self.path, name))


@cache
def _source(module: str) -> str:
    """Read a module without importing it."""
    spec = importlib.util.find_spec(module)
    return Path(str(spec and spec.origin)).read_text(encoding="utf-8")


def defer_imports(namespace: dict[str, Any]) -> None:
    """Give a plan stand-ins for the functions that it imports under TYPE_CHECKING, which load numba."""
    head = _source(namespace["__name__"]).partition("\ndefer_imports(")[0]
    blocks = (node.body for node in ast.parse(head).body if isinstance(node, ast.If))
    for line in (line for block in blocks for line in block if isinstance(line, ast.ImportFrom)):
        namespace |= {
            own.name: SimpleNamespace(__module__=line.module, __name__=own.name) for own in line.names
        }


def deferred_modules(plan: str) -> list[str]:
    """Return the modules behind a plan's stand-ins."""
    names = vars(importlib.import_module(plan)).values()
    return [own.__module__ for own in names if isinstance(own, SimpleNamespace)]


def _parameters(module: str, function: str) -> list[str]:
    (head,) = re.findall(rf"^def {function}\(.*?:$", _source(module), re.MULTILINE | re.DOTALL)
    return [own.arg for own in cast(ast.FunctionDef, ast.parse(f"{head} ...").body[0]).args.args]


def _filled(value: Any, fill: Callable[[Output], Any]) -> Any:
    """Replace each `Output` inside a value."""
    if isinstance(value, Output):
        return fill(value)
    if isinstance(value, tuple) and not hasattr(value, "_asdict"):
        return tuple(_filled(item, fill) for item in value)
    if isinstance(value, dict):
        return {name: _filled(item, fill) for name, item in value.items()}
    if dataclasses.is_dataclass(value) and not isinstance(value, type):
        given = {own.name: getattr(value, own.name) for own in dataclasses.fields(value) if own.init}
        return type(value)(**_filled(given, fill))
    return value


@frozen
class Step:
    """One call of a pure function, cached under the hash of its arguments and of the code it imports.

    Arguments and results are numbers, strings, None, numeric arrays, tuples, dicts with string keys, and
    the library's frozen dataclasses of these. Neighbouring steps with one rule run as one job.
    """

    name: str
    rule: str
    """The Snakemake rule that runs it."""
    module: str
    function: str
    arguments: Mapping[str, Any]
    random: bool = False
    """The function also takes `runner`, and the key includes the seed."""
    shared: bool = False

    @property
    def reads(self) -> list[str]:
        """The names of the steps whose results it takes."""
        names: list[str] = []
        _filled(dict(self.arguments), lambda output: names.append(output.step))
        return names

    def resolve(self, result: Callable[[str], Any]) -> dict[str, Any]:
        """Return the arguments with each `Output` replaced; `result` gives an earlier step's value."""
        return dict(_filled(dict(self.arguments), lambda own: reduce(getattr, own.path, result(own.step))))

    def seed(self, study_seed: int) -> int:
        return SHARED_SEED if self.shared else study_seed

    def call(self, arguments: Mapping[str, Any], runner: Runner) -> Any:
        function = getattr(importlib.import_module(self.module), self.function)
        return function(**arguments, runner=runner) if self.random else function(**arguments)


@frozen
class Steps:
    """A plan in the making."""

    planned: list[Step] = field(default_factory=list)

    def add(self, name: str, rule: str, function: Callable[P, R], /, *args: P.args, **kwargs: P.kwargs) -> R:
        """Plan a call, and return what stands for its result in later ones. It has no value to branch on."""
        target = function.__module__, function.__name__
        arguments = dict(zip(_parameters(*target), args, strict=False), **kwargs)
        runner = arguments.pop("runner", None)
        self.planned.append(Step(name, rule, *target, arguments, runner is not None, runner is SHARED_RUNNER))
        return cast(R, Output(name))
