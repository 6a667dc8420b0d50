"""Expressions as weighted sums of lags of atoms: columns, and non-linear functions of them."""

from collections.abc import Hashable
from dataclasses import dataclass, field

from breakstudy.study.expressions import Call, Name, Node, Number, Operation
from breakstudy.study.variables import Variables

Form = dict[tuple[int, int], float]
"""The weight of each (atom, lag). Atom 0 is the constant."""

CONSTANT = (0, 0)


def combine(first: Form, second: Form, weight: float = 1.0, lag: int = 0) -> Form:
    """Return first + weight x second, with the second lagged. Weights that cancel to rounding are dropped."""
    total = dict(first)
    for (atom, own), value in second.items():
        key = (atom, own + lag) if atom else CONSTANT
        total[key] = total.get(key, 0.0) + weight * value
        if abs(total[key]) <= 1e-12 * abs(weight * value):
            del total[key]
    return total


def _constant(form: Form) -> float | None:
    return form.get(CONSTANT, 0.0) if form.keys() <= {CONSTANT} else None


@dataclass
class Expander:
    """Expands expressions through derived variables. Equal atoms get one number, however they are written."""

    variables: Variables
    labels: list[str] = field(default_factory=lambda: ["1"])
    columns: list[frozenset[str]] = field(default_factory=lambda: [frozenset()])
    """The panel's columns that each atom reads."""
    _numbers: dict[Hashable, int] = field(default_factory=dict)
    _forms: dict[Node, Form] = field(default_factory=dict)

    def expand(self, node: Node) -> Form:
        if node not in self._forms:
            self._forms[node] = self._compute(node)
        return self._forms[node]

    def resolve(self, node: Node) -> Node:
        """Return the definition of a derived variable, and any other node as it is."""
        while isinstance(node, Name) and node.name in self.variables.derived:
            node = self.variables.derived[node.name]
        return node

    def reads(self, form: Form) -> frozenset[str]:
        return frozenset().union(*(self.columns[atom] for atom, _ in form))

    def _compute(self, node: Node) -> Form:
        match self.resolve(node):
            case Number(value):
                return combine({}, {CONSTANT: value})
            case Name(name):
                return {(self._number(name, name, frozenset([name])), 0): 1.0}
            case Call("lag" | "lead" as function, argument, int(order)):
                return combine({}, self.expand(argument), lag=order if function == "lag" else -order)
            case Call("diff", argument, int(order)):
                return combine(self.expand(argument), self.expand(argument), -1.0, order)
            case Call(function, argument):
                return self._atom(node, function, self.expand(argument))
            case Operation(operator, left, right):
                return self._operation(node, operator, self.expand(left), self.expand(right))
        return {(self._number(node, str(node), frozenset()), 0): 1.0}

    def _operation(self, node: Node, operator: str, left: Form, right: Form) -> Form:
        first, second = _constant(left), _constant(right)
        if operator in ("+", "-"):
            return combine(left, right, 1.0 if operator == "+" else -1.0)
        if first is not None and second is not None:
            return combine({}, {CONSTANT: float(self.variables.evaluate(node)[-1])})
        if operator == "*" and first is not None:
            return combine({}, right, first)
        if operator == "*" and second is not None:
            return combine({}, left, second)
        if operator == "/" and second:
            return combine({}, left, 1 / second)
        return left if operator == "**" and second == 1 else self._atom(node, operator, left, right)

    def _atom(self, node: Node, function: str, *arguments: Form) -> Form:
        """Return a non-linear function as an atom, with the arguments' common lag taken outside."""
        lags = [lag for form in arguments for atom, lag in form if atom]
        if not lags:
            return combine({}, {CONSTANT: float(self.variables.evaluate(node)[-1])})
        if function == "log" and (parts := self._log_of_product(node)) is not None:
            return parts
        key = (function, *(frozenset(combine({}, form, lag=-min(lags)).items()) for form in arguments))
        reads = frozenset().union(*map(self.reads, arguments))
        return {(self._number(key, str(node), reads), min(lags)): 1.0}

    def _log_of_product(self, node: Node) -> Form | None:
        """Expand log(a / b) and log(a * b). A constant factor only shifts the log, so it is left out."""
        call = self.resolve(node)
        match self.resolve(call.argument) if isinstance(call, Call) else None:
            case Operation("*" | "/" as operator, left, right):
                first, second = (
                    {} if _constant(self.expand(side)) is not None else self.expand(Call("log", side))
                    for side in (left, right)
                )
                shift = (
                    {(self._number(call, str(call), frozenset()), 0): 1.0} if not (first and second) else {}
                )
                return combine(combine(first, second, 1.0 if operator == "*" else -1.0), shift)
        return None

    def _number(self, key: Hashable, label: str, columns: frozenset[str]) -> int:
        if key not in self._numbers:
            self._numbers[key] = len(self.labels)
            self.labels.append(label)
            self.columns.append(columns)
        return self._numbers[key]
