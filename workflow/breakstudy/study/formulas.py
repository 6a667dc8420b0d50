"""Formulas: `y ~ 1 + x + [endogenous ~ excluded instruments]`, and the terms that do not break."""

from collections.abc import Sequence
from dataclasses import dataclass, field

from breakstudy.core.errors import InputError
from breakstudy.study.expressions import Calendar, Call, Name, Node, Number, Operation, Parser, walk
from breakstudy.study.variables import Variables

INTERCEPT = Number(1.0)


@dataclass(frozen=True)
class Term:
    node: Node
    endogenous: bool = False
    fixed: bool = False

    @property
    def label(self) -> str:
        return label(self.node)


@dataclass(frozen=True)
class Formula:
    """One equation. Each term is one column: `lags` and `seasonal` are already expanded."""

    dependent: Node
    terms: tuple[Term, ...]
    instruments: tuple[Node, ...]
    """The excluded instruments."""

    @property
    def nodes(self) -> tuple[Node, ...]:
        return (self.dependent, *(term.node for term in self.terms), *self.instruments)


def label(node: Node) -> str:
    """Return the name of a term in the result tables."""
    if node == INTERCEPT:
        return "Intercept"
    return node.name if isinstance(node, Name) else str(node)


@dataclass
class _Side:
    terms: list[Term] = field(default_factory=list)
    instruments: list[Node] = field(default_factory=list)
    no_intercept: bool = False
    first_seasons: list[Term] = field(default_factory=list)
    """The dummy that `seasonal` leaves to the intercept."""


class _FormulaParser(Parser):
    def __init__(self, text: str, variables: Variables) -> None:
        super().__init__(text)
        self.variables = variables

    def side(self, *, fixed: bool = False, nested: bool = False) -> _Side:
        side, sign = _Side(), self.accept("-", "+")
        while True:
            if sign == "-":
                if self.power() != INTERCEPT:
                    self.fail("a minus only removes the intercept (- 1). Write a difference as I(a - b)")
                side.no_intercept = True
            elif not nested and self.accept("["):
                endogenous = self.side(nested=True).terms
                self.expect("~")
                side.instruments += [term.node for term in self.side(nested=True).terms]
                self.expect("]")
                side.terms += [Term(term.node, endogenous=True, fixed=fixed) for term in endogenous]
            elif (node := self.term()) == Number(0.0):
                side.no_intercept = True
            else:
                columns = self.columns(node)
                side.terms += [Term(column, fixed=fixed) for column in columns]
                if columns != [node] and isinstance(second := columns[0], Calendar):
                    side.first_seasons.append(
                        Term(Calendar("season", ("1", *second.arguments[1:])), fixed=fixed)
                    )
            if not (sign := self.accept("+", "-")):
                return side

    def term(self) -> Node:
        node = self.factor(alone=True)
        while operator := self.accept("*", "/", ":"):
            right = self.factor(alone=operator == ":")
            if operator == "*" and not (_is_constant(node) or _is_constant(right)):
                self.fail(
                    f"'{node} * {right}' could mean the product alone or with both factors. "
                    f"Write {node}:{right} for the product, and add the factors if you want them"
                )
            node = self.operation(operator.replace(":", "*"), node, right)
        return node

    def factor(self, *, alone: bool) -> Node:
        """Read one factor, and refuse (a + b) where other programs would make two terms of it."""
        bracketed, node = self.peek() == "(", self.power()
        if alone and bracketed and self.peek() not in ("*", "/") and _adds_series(node):
            self.fail(
                f"'({node})' could be one term or several. Write I({node}) for the sum, or list each term"
            )
        return node

    def columns(self, node: Node) -> list[Node]:
        if isinstance(node, Call) and node.function == "lags" and node.order:
            return [Call("lag", node.argument, k) for k in range(1, node.order + 1)]
        if node == Name("seasonal") and not self.variables.defines("seasonal"):
            node = Calendar("seasonal")
        if isinstance(node, Calendar) and node.function == "seasonal":
            seasons = self.variables.seasons(*node.arguments)
            return [Calendar("season", (str(k), *node.arguments)) for k in range(2, max(seasons, 2) + 1)]
        return [node]


def _adds_series(node: Node) -> bool:
    if not isinstance(node, Operation) or node.operator != "+":
        return False
    return not (_is_constant(node.left) or _is_constant(node.right))


def _is_constant(node: Node) -> bool:
    return all(isinstance(part, Number | Operation) for part in walk(node))


def parse_terms(text: str, variables: Variables) -> tuple[Node, ...]:
    """Read a sum of terms, such as `1 + lags(x, 2)`, as one node a column."""
    parser = _FormulaParser(text, variables)
    side = parser.side(nested=True)
    parser.finish()
    return tuple(term.node for term in side.terms)


def parse_formula(text: str, variables: Variables, fixed: Sequence[str] = ()) -> Formula:
    """Read an equation. It has an intercept unless it says `0 +` or `- 1`.

    A term in `fixed` joins the equation with one coefficient for all regimes, whether or not the formula
    lists it too.
    """
    parser = _FormulaParser(text, variables)
    dependent = parser.sum()
    parser.expect("~")
    sides = [parser.side()]
    parser.finish()
    for entry in fixed:
        parser = _FormulaParser(entry, variables)
        sides.append(parser.side(fixed=True))
        parser.finish()

    terms = [term for side in sides for term in side.terms]
    if not any(side.no_intercept for side in sides):
        terms.insert(0, Term(INTERCEPT))
    elif all(term.node != INTERCEPT for term in terms):
        terms[:0] = [term for side in sides for term in side.first_seasons][:1]
    merged: dict[Node, Term] = {}
    for term in terms:
        before = merged.get(term.node, term)
        if before.endogenous != term.endogenous and before.fixed == term.fixed:
            raise InputError(f"'{term.label}' is both endogenous and exogenous in '{text}'. Keep one.")
        merged[term.node] = Term(term.node, before.endogenous or term.endogenous, before.fixed or term.fixed)
    if not merged:
        raise InputError(f"'{text}' has no terms. Write `~ 1` for a model of the mean.")
    if dependent in merged:
        raise InputError(f"'{label(dependent)}' is on both sides of '{text}'. Did you mean a lag of it?")
    listed = dict.fromkeys(node for side in sides for node in side.instruments)
    for node in listed:
        if node == dependent or (node in merged and merged[node].endogenous):
            raise InputError(
                f"'{label(node)}' is endogenous in '{text}' and cannot be an instrument. Lag it."
            )
    return Formula(dependent, tuple(merged.values()), tuple(node for node in listed if node not in merged))
