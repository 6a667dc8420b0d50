"""The panel's columns and the study's derived variables, and the value of an expression in them."""

import re
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import field, replace

import numpy as np

from breakstudy.core.arrays import Floats
from breakstudy.core.errors import InputError, blaming, suggest
from breakstudy.core.frozen import frozen
from breakstudy.ingest.panel import Panel
from breakstudy.ingest.time.periods import PER_YEAR
from breakstudy.study.expressions import (
    COMPARISONS,
    MAX_DEPTH,
    WAVES,
    Calendar,
    Call,
    Dummies,
    LagRange,
    Name,
    Node,
    Number,
    Operation,
    Text,
)
from breakstudy.study.habits import name_hint

TIME = ""
"""Stands for the calendar among the columns that an expression reads."""

_OPERATORS: dict[str, np.ufunc] = {
    "+": np.add,
    "-": np.subtract,
    "*": np.multiply,
    "/": np.divide,
    "**": np.power,
}
_OPERATORS |= zip(
    COMPARISONS, (np.equal, np.not_equal, np.less, np.less_equal, np.greater, np.greater_equal), strict=True
)
_POINTWISE = {"log": np.log, "log10": np.log10, "exp": np.exp, "sqrt": np.sqrt, "abs": np.abs}

Lags = dict[str, frozenset[int]]
"""For each column, the lags at which it is read. A lead is a negative lag."""


@frozen
class Variables:
    panel: Panel
    derived: Mapping[str, Node] = field(default_factory=dict)
    origin: int = 0
    """The row at which `trend` is 1. A sample sets it to its first row."""
    levels: Mapping[str, tuple[str, ...]] = field(default_factory=dict)
    """Each factor's levels. Its column of the panel holds their places, which only `==` and `!=` read."""
    span: tuple[object, object] | None = None
    """The periods that an analysis may use, in which a factor's levels are looked for."""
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

    def reads_time(self, nodes: Sequence[Node]) -> bool:
        """Say whether a row's values depend on where it stands: by a lag, a trend or the calendar."""
        reached, waiting = set(nodes), list(nodes)
        while waiting:
            waiting += (fresh := set(self.parts(waiting.pop())) - reached)
            reached |= fresh
        trend = Name("trend") in reached and not self.defines("trend")
        shifted = any(lags != {0} for lags in self.lags_read(nodes).values())
        return trend or shifted or any(isinstance(node, Calendar) for node in reached)

    def given(self, values: Mapping[Node, Floats]) -> "Variables":
        """Return the variables in which these expressions have these values."""
        variables = replace(self)
        variables._values.update(values)
        return variables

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
        if isinstance(node, Operation) and not self._level_test(node):
            return node.left, node.right
        return (node.argument,) if isinstance(node, Call) else ()

    def factor(self, node: Node) -> tuple[str, int] | None:
        """Return the name and the lag of a factor, or None if the node is anything else."""
        match node:
            case Name(name) if name in self.levels and name not in self.derived:
                return name, 0
            case Call("lag" | "lead" as function, argument, int(order)) if found := self.factor(argument):
                return found[0], found[1] + (order if function == "lag" else -order)
        return None

    def _level_test(self, node: Node) -> tuple[str, int, int] | None:
        """Return the name, the lag and the level's place if the node compares a factor with a level."""
        if not isinstance(node, Operation) or node.operator not in ("==", "!="):
            return None
        for one, other in ((node.left, node.right), (node.right, node.left)):
            if isinstance(other, Number | Text) and (found := self.factor(one)):
                levels, level = self.levels[found[0]], level_text(other)
                if level not in levels:
                    raise InputError(f"'{found[0]}' has no level '{level}'. {suggest(level, levels)}")
                return *found, levels.index(level)
        return None

    def _leaf(self, node: Node) -> Lags:
        if test := self._level_test(node):
            return {test[0]: frozenset([test[1]])}
        if isinstance(node, LagRange | Dummies):
            raise InputError(_several(node))
        if isinstance(node, Text):
            raise InputError(
                f"{node} is text, which can only be compared with a column of text or categories, by == or "
                "!=. Put a column's name in backticks, and for a date use step(date) or dummy(date)."
            )
        if not isinstance(node, Name):
            return {TIME: frozenset([0])}
        if node.name in self.levels:
            dummy = Operation("==", node, Text(next(iter(self.levels[node.name]), "a")))
            raise InputError(
                f"'{node.name}' holds text or categories, and is no number. As a term of a formula it gives "
                f"dummies, such as I({dummy}). If the categories are amounts, convert the column to numbers, "
                "or list it under the source's `value_column`."
            )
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
        elif ours := name_hint(name):
            offer = f"Did you mean {ours}?"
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

    def cycle(self, harmonic: str, given: str | None = None) -> float:
        """Return the rows in the cycle of a Fourier term: as given, or those of a year."""
        if given is None and PER_YEAR.get(self.panel.frequency, 1) == 1:
            raise InputError(
                "outside quarterly and monthly data, give the rows in a cycle: fourier(2, 52.18)."
            )
        if given is not None and not re.fullmatch(r"[0-9]{1,9}(\.[0-9]*)?", given):
            raise InputError(f"the rows in a cycle must be a number, not '{given}'.")
        rows = PER_YEAR[self.panel.frequency] if given is None else float(given)
        if not re.fullmatch("[1-9][0-9]{0,2}", harmonic) or 2 * int(harmonic) > rows:
            raise InputError(f"k must be a whole number from 1 to half the cycle, which has {rows:g} rows.")
        return rows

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
            case Operation(operator) if test := self._level_test(node):
                codes = shift(self.panel.columns[test[0]], test[1])
                return np.where(np.isnan(codes), np.nan, _OPERATORS[operator](codes, test[2]))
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
                    return self._wave(node) if function in WAVES else self._dummy(node).astype(np.float64)
        return np.arange(len(self.panel.periods), dtype=np.float64) + (1 - self.origin)

    def _wave(self, node: Calendar) -> Floats:
        harmonic, *given = node.arguments
        rows = self.cycle(harmonic, *given)
        time = self.evaluate(Calendar("trend")) if given else self._season_numbers()
        angle = 2 * np.pi * (int(harmonic) * time % rows) / rows
        # Rounding makes the zeros exact, so that a wave which vanishes is seen to.
        return np.asarray((np.sin if node.function == WAVES[0] else np.cos)(angle).round(15))

    def _dummy(self, node: Calendar) -> np.ndarray:
        rows = np.arange(len(self.panel.periods))
        if node.function in ("seasonal", "fourier"):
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


def level_text(level: Number | Text) -> str:
    return level.value if isinstance(level, Text) else str(level)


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
    source = np.arange(values.shape[-1]) - lag
    inside = (source >= 0) & (source < len(source))
    return np.where(inside, values[..., np.clip(source, 0, len(source) - 1)], np.nan)
