"""An analysis as a list of steps. The Snakemake rules and the Python functions run the same list."""

import importlib
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Any, Literal

from breakstudy.core.draws import Runner

Rule = Literal[
    "reduced_form",
    "reduced_form_bootstrap",
    "structural",
    "structural_bootstrap",
    "regression_limit",
    "diagnostics",
    "fixed_b",
    "fixed_b_limit",
    "common_breaks",
    "common_breaks_limit",
    "common_breaks_bootstrap",
    "vecm",
    "vecm_bootstrap",
    "size_check",
    "findings",
    "sensitivity",
    "compare",
    "simulate_shards",
]

# A limit distribution depends on no data, so every study draws it from one seed and shares it.
SHARED_SEED = 0


@dataclass(frozen=True)
class Output:
    """An argument that is an earlier step's result, or one field of that result."""

    step: str
    field: str | None = None


@dataclass(frozen=True)
class Step:
    """One call of a pure function, cached under the hash of its arguments and of the code it imports.

    Arguments and results are numbers, strings, None, numeric arrays, tuples, dicts with string keys, and
    the library's frozen dataclasses of these. Neighbouring steps with one rule run as one job.
    """

    name: str
    rule: Rule
    function: str
    """`module:name`, as text so that planning does not import numba."""
    arguments: Mapping[str, Any]
    """Keyword arguments. `Output` may stand at the top level or inside a tuple or dict."""
    random: bool = False
    """The function also takes `runner`, and the key includes the seed."""
    shared: bool = False
    """A random step that reads no data: it draws from SHARED_SEED and all studies reuse it."""

    def resolve(self, result: Callable[[str], Any]) -> dict[str, Any]:
        """Return the arguments with each `Output` replaced; `result` gives an earlier step's value."""

        def fill(value: Any) -> Any:
            if isinstance(value, Output):
                whole = result(value.step)
                return whole if value.field is None else getattr(whole, value.field)
            if isinstance(value, tuple):
                return tuple(fill(item) for item in value)
            if isinstance(value, dict):
                return {name: fill(item) for name, item in value.items()}
            return value

        return {name: fill(value) for name, value in self.arguments.items()}

    def seed(self, study_seed: int) -> int:
        return SHARED_SEED if self.shared else study_seed

    def call(self, arguments: Mapping[str, Any], runner: Runner) -> Any:
        module, name = self.function.split(":")
        function = getattr(importlib.import_module(module), name)
        return function(**arguments, runner=runner) if self.random else function(**arguments)


def run_steps(steps: tuple[Step, ...], seed: int, threads: int = 1) -> dict[str, Any]:
    """Run the steps in this process, with no store, and return each one's result by name."""
    results: dict[str, Any] = {}
    for step in steps:
        results[step.name] = step.call(step.resolve(results.__getitem__), Runner(step.seed(seed), threads))
    return results
