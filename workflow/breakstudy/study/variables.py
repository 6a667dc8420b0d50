"""The panel's columns and the study's derived variables, and the value of an expression in them."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field

import numpy as np

from breakstudy.core.arrays import Floats
from breakstudy.core.errors import InputError, suggest
from breakstudy.ingest.panel import Panel
from breakstudy.study.expressions import Calendar, Call, Name, Node, Number, Operation, walk

_SEASONS = {"quarterly": 4, "monthly": 12}
_OPERATORS = {"+": np.add, "-": np.subtract, "*": np.multiply, "/": np.divide, "**": np.power}
_POINTWISE = {"log": np.log, "exp": np.exp, "sqrt": np.sqrt, "abs": np.abs}


@dataclass(frozen=True)
class Variables:
    panel: Panel
    derived: Mapping[str, Node] = field(default_factory=dict)
    _values: dict[Node, Floats] = field(default_factory=dict, init=False, repr=False)

    def defines(self, name: str) -> bool:
        return name in self.derived or name in self.panel.columns

    def columns_read(self, nodes: Iterable[Node]) -> list[str]:
        """Return the panel's columns that the expressions read, through derived variables too."""
        seen: dict[str, None] = {}

        def visit(node: Node, path: tuple[str, ...]) -> None:
            for name in (part.name for part in walk(node) if isinstance(part, Name)):
                if name in path:
                    raise InputError(f"variables: '{name}' is defined by itself. Give it a new name.")
                if not self.defines(name) and name != "trend":
                    known = [*self.panel.columns, *self.derived]
                    raise InputError(f"There is no column or variable '{name}'. {suggest(name, known)}")
                if name in self.derived and name not in seen:
                    visit(self.derived[name], (*path, name))
                seen[name] = None

        for node in nodes:
            visit(node, ())
        return [name for name in seen if name in self.panel.columns and name not in self.derived]

    def seasons(self, given: str | None = None) -> int:
        if given is not None and given.isdecimal() and 2 <= int(given) <= 366:
            return int(given)
        if given is not None or self.panel.frequency not in _SEASONS:
            raise InputError("seasonal needs quarterly or monthly data, or a cycle length as in seasonal(5).")
        return _SEASONS[self.panel.frequency]

    def evaluate(self, node: Node) -> Floats:
        """Return one value a panel row; NaN where the expression is missing or undefined."""
        if node not in self._values:
            with np.errstate(all="ignore"):
                values = self._compute(node)
            self._values[node] = np.where(np.isfinite(values), values, np.nan)
        return self._values[node]

    def _compute(self, node: Node) -> Floats:
        match node:
            case Number(value):
                return np.full(len(self.panel.periods), float(value))
            case Name(name) if name in self.derived:
                return self.evaluate(self.derived[name])
            case Name("trend") if "trend" not in self.panel.columns:
                return self._calendar(Calendar("trend"))
            case Name(name):
                return self.panel.columns[name]
            case Operation(operator, left, right):
                a, b = self.evaluate(left), self.evaluate(right)
                return np.where(np.isnan(a + b), np.nan, _OPERATORS[operator](a, b))
            case Call("lag" | "lead" | "diff" as function, argument, int(order)):
                values = self.evaluate(argument)
                shifted = _shift(values, -order if function == "lead" else order)
                return values - shifted if function == "diff" else shifted
            case Call(function, argument) if function in _POINTWISE:
                return _POINTWISE[function](self.evaluate(argument))
            case Calendar(function) if function != "seasonal":
                return self._calendar(node)
        raise InputError(f"'{node}' gives several columns, so it must be a term of its own in a formula.")

    def _calendar(self, node: Calendar) -> Floats:
        rows = np.arange(len(self.panel.periods))
        if node.function == "trend":
            return rows + 1.0
        if node.function == "season":
            seasons = self.seasons(*node.arguments[1:])
            dated = len(node.arguments) == 1
            season = np.array([int(p[5:]) for p in self.panel.periods]) if dated else rows % seasons + 1
            return (season.astype(str) == node.arguments[0]).astype(np.float64)
        first, last = self.panel.position(node.arguments[0]), self.panel.position(node.arguments[-1])
        inside = rows > first if node.function == "step" else (rows >= first) & (rows <= last)
        return inside.astype(np.float64)


def _shift(values: Floats, lag: int) -> Floats:
    source = np.arange(len(values)) - lag
    inside = (source >= 0) & (source < len(values))
    return np.where(inside, values[np.clip(source, 0, len(values) - 1)], np.nan)
