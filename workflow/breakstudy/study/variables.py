"""The panel's columns and the study's derived variables, and the value of an expression in them."""

import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field

import numpy as np

from breakstudy.core.arrays import Floats
from breakstudy.core.errors import InputError, blaming, suggest
from breakstudy.ingest.panel import Panel
from breakstudy.ingest.time.periods import PER_YEAR
from breakstudy.study.expressions import MAX_DEPTH, Calendar, Call, Name, Node, Number, Operation

TIME = ""
"""Stands for the calendar among the columns that an expression reads."""

_OPERATORS = {"+": np.add, "-": np.subtract, "*": np.multiply, "/": np.divide, "**": np.power}
_POINTWISE = {"log": np.log, "log10": np.log10, "exp": np.exp, "sqrt": np.sqrt, "abs": np.abs}

Lags = dict[str, frozenset[int]]
"""For each column, the lags at which it is read. A lead is a negative lag."""


@dataclass(frozen=True)
class Variables:
    panel: Panel
    derived: Mapping[str, Node] = field(default_factory=dict)
    origin: int = 0
    """The row at which `trend` is 1. A sample sets it to its first row."""
    _values: dict[Node, Floats] = field(default_factory=dict, init=False, repr=False)
    _lags: dict[Node, tuple[Lags, int]] = field(default_factory=dict, init=False, repr=False)

    def defines(self, name: str) -> bool:
        return name in self.derived or name in self.panel.columns

    def columns_read(self, nodes: Iterable[Node]) -> list[str]:
        """Return the panel's columns that the expressions read, through derived variables too."""
        return [name for name in self.lags_read(nodes) if name != TIME]

    def lags_read(self, nodes: Iterable[Node]) -> Lags:
        """Return the lags at which the expressions read each column, or refuse an unknown name."""
        return _merged(self._trace(node, (), 0)[0] for node in nodes)

    def _trace(self, node: Node, path: tuple[str, ...], depth: int) -> tuple[Lags, int]:
        """Return what a node reads, and its height with derived variables written out."""
        if node not in self._lags and depth <= 2 * MAX_DEPTH:
            if isinstance(node, Name) and node.name in path:
                cycle = " > ".join((*path[path.index(node.name) :], node.name))
                raise InputError(f"'{node.name}' is defined by itself ({cycle}). Give it a new name.")
            inner = (*path, node.name) if isinstance(node, Name) else path
            traced = [self._trace(part, inner, depth + 1) for part in self.parts(node)]
            lags = _merged(found for found, _ in traced) if traced else self._leaf(node)
            if isinstance(node, Call) and node.order is not None:
                shifts = {"lag": [node.order], "lead": [-node.order], "diff": [0, node.order]}
                if node.function not in shifts:
                    raise InputError(_several(node))
                moved = shifts[node.function]
                lags = {name: frozenset(a + b for a in own for b in moved) for name, own in lags.items()}
            self._lags[node] = lags, 1 + max((height for _, height in traced), default=0)
        if node not in self._lags or depth + self._lags[node][1] > 2 * MAX_DEPTH:
            raise InputError(
                f"With its variables written out, it is more than {2 * MAX_DEPTH} operations deep."
            )
        return self._lags[node]

    def parts(self, node: Node) -> tuple[Node, ...]:
        """Return a node's operands, or a derived variable's definition."""
        if isinstance(node, Name) and node.name in self.derived:
            return (self.derived[node.name],)
        if isinstance(node, Operation):
            return node.left, node.right
        return (node.argument,) if isinstance(node, Call) else ()

    def _leaf(self, node: Node) -> Lags:
        if not isinstance(node, Name):
            return {TIME: frozenset([0])}
        if node.name in self.panel.columns:
            return {node.name: frozenset([0])}
        if node.name == "trend" and node.name not in self.panel.faults:
            return {TIME: frozenset([0])}
        raise InputError(self._unknown(node.name))

    def _unknown(self, name: str) -> str:
        if name in self.panel.faults:
            return self.panel.faults[name]
        if name == "seasonal":
            return _several(Name(name))
        known = [*self.derived, *self.panel.columns]
        longer = [other for other in known if re.match(rf"{re.escape(name)}[^\w.]", other)]
        if longer:
            offer = f"For '{longer[0]}', put the name in backticks: {Name(longer[0])}."
        elif operator := re.fullmatch(r"([LDFldf])([0-9]*)\.(.+)", name):
            function = {"l": "lag", "d": "diff", "f": "lead"}[operator[1].lower()]
            offer = f"Did you mean {function}({operator[3]}{', ' + operator[2] if operator[2] else ''})?"
        else:
            offer = suggest(name, known)
        return f"There is no column or variable '{name}'. {offer}"

    def seasons(self, given: str | None = None) -> int:
        """Return the number of seasons: a cycle's length as given, or that of the year or the week."""
        if given is not None and given.isdecimal() and len(given) < 4 and 2 <= int(given) <= 366:
            return int(given)
        if given is None and self.panel.frequency == "daily":
            return int(self._season_numbers().max(initial=5))
        if given is not None or PER_YEAR.get(self.panel.frequency, 1) == 1:
            raise InputError(
                "seasonal needs quarterly, monthly or daily data, or a cycle of 2 to 366 rows: seasonal(5)."
            )
        return PER_YEAR[self.panel.frequency]

    def _season_numbers(self) -> np.ndarray:
        if self.panel.frequency != "daily":
            return np.array([int(period[5:]) for period in self.panel.periods])
        # NumPy counts days from a Thursday.
        return (np.array(self.panel.periods, "datetime64[D]").astype(int) + 3) % 7 + 1

    def evaluate(self, node: Node) -> Floats:
        """Return one value a panel row; NaN where the expression is missing or undefined."""
        if node not in self._values:
            self._trace(node, (), 0)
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
            case Name(name) if name in self.panel.columns:
                return self.panel.columns[name]
            case Operation(operator, left, right):
                a, b = self.evaluate(left), self.evaluate(right)
                # NumPy makes 1 of both nan ** 0 and 1 ** nan.
                return np.where(np.isnan(a) | np.isnan(b), np.nan, _OPERATORS[operator](a, b))
            case Call(function, argument, int(order)):
                values = self.evaluate(argument)
                shifted = shift(values, -order if function == "lead" else order)
                return values - shifted if function == "diff" else shifted
            case Call(function, argument):
                return _POINTWISE[function](self.evaluate(argument))
            case Calendar(function) if function != "trend":
                with blaming(str(node)):
                    return self._dummy(node).astype(np.float64)
        return np.arange(len(self.panel.periods), dtype=np.float64) + (1 - self.origin)

    def _dummy(self, node: Calendar) -> np.ndarray:
        rows = np.arange(len(self.panel.periods))
        if node.function == "seasonal":
            raise InputError(_several(node))
        if node.function == "season":
            number, *cycle = node.arguments
            seasons = self.seasons(*cycle)
            if number not in map(str, range(1, seasons + 1)):
                raise InputError(f"give a season from 1 to {seasons}.")
            return ((rows - self.origin) % seasons + 1 if cycle else self._season_numbers()) == int(number)
        last = self.panel.position(node.arguments[-1], "last")
        if node.function == "step":
            return rows > last
        first = self.panel.position(node.arguments[0], "first")
        if first > last:
            raise InputError(
                "it covers no row of the data. Give the earlier date first, and a day that has a row."
            )
        return (rows >= first) & (rows <= last)


def _several(node: Node) -> str:
    return f"'{node}' gives several columns, so it must be a term of its own in a formula."


def _merged(readings: Iterable[Lags]) -> Lags:
    merged: Lags = {}
    for lags in readings:
        for name, own in lags.items():
            merged[name] = merged.get(name, frozenset()) | own
    return merged


def shift(values: Floats, lag: int) -> Floats:
    """Return the values `lag` rows earlier, and NaN where there is no such row."""
    source = np.arange(len(values)) - lag
    inside = (source >= 0) & (source < len(values))
    return np.where(inside, values[np.clip(source, 0, len(values) - 1)], np.nan)
