"""Formulas: `y ~ 1 + x + [endogenous ~ excluded instruments]`, and the terms that do not break."""

import re
from collections.abc import Collection, Sequence
from dataclasses import dataclass, field, replace

from breakstudy.core.errors import InputError
from breakstudy.core.frozen import frozen
from breakstudy.study.columns import INTERCEPT, complete_rows, expand
from breakstudy.study.expressions import COMPARISONS, Name, Node, Number, Operation, Parser, walk
from breakstudy.study.variables import Variables


@frozen
class Term:
    node: Node
    endogenous: bool = False
    fixed: bool = False

    @property
    def label(self) -> str:
        return label(self.node)


@frozen
class Formula:
    """One equation. Each term is one column: lags, factors and the like are already expanded."""

    dependent: Node
    terms: tuple[Term, ...]
    instruments: tuple[Node, ...]
    """The excluded instruments."""

    @property
    def nodes(self) -> tuple[Node, ...]:
        return (self.dependent, *(term.node for term in self.terms), *self.instruments)

    @property
    def breaking_first(self) -> list[Node]:
        """The terms that may break, then the fixed ones."""
        return [term.node for term in sorted(self.terms, key=lambda term: term.fixed)]


def label(node: Node) -> str:
    """Return the name of a term in the result tables."""
    if node == INTERCEPT:
        return "Intercept"
    return node.name if isinstance(node, Name) else str(node)


@dataclass
class _Side:
    """Terms as they are written: each may stand for several columns."""

    terms: list[Term] = field(default_factory=list)
    instruments: list[Node] = field(default_factory=list)
    no_intercept: bool = False


class _FormulaParser(Parser):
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
            elif operator := self.accept(*COMPARISONS):
                whole = Operation(operator, node, self.product())
                self.fail("a comparison needs brackets", f"Write I({whole})")
            else:
                side.terms.append(Term(node, fixed=fixed))
            if not (sign := self.accept("+", "-")):
                return side

    def whole_side(self, *, fixed: bool = False, nested: bool = False) -> _Side:
        side = self.side(fixed=fixed, nested=nested)
        self.finish()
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


def _adds_series(node: Node) -> bool:
    if not isinstance(node, Operation) or node.operator != "+":
        return False
    return not (_is_constant(node.left) or _is_constant(node.right))


def _is_constant(node: Node) -> bool:
    return all(isinstance(part, Number | Operation) for part in walk(node))


def _columns(
    written: Sequence[Term], variables: Variables, rows: slice, given: Collection[Node] = ()
) -> list[Term]:
    """Expand terms, beside the `given` columns. Dummies keep their base level where nothing stands for it.

    So `0 + C(kind)` has every level, as `x:C(kind)` has unless `x` is a term too.
    """
    expansions = [expand(term.node, variables, rows) for term in written]
    present = {*given, *(column for own in expansions for column in own.columns)}
    kept: dict[Node, Node] = {}
    terms: list[Term] = []
    for term, own in zip(written, expansions, strict=True):
        for total, base in (pair for pair in own.bases if pair[0] not in present):
            if own.factors > 1:
                raise InputError(f"'{term.label}' crosses factors, so list each of them as a term too.")
            if kept.setdefault(total, base) == base:
                terms.insert(0 if total == INTERCEPT else len(terms), replace(term, node=base))
        terms += [replace(term, node=column) for column in own.columns]
    return terms


def parse_terms(text: str, variables: Variables) -> tuple[Node, ...]:
    """Read a sum of terms, such as `1 + lags(x, 2)`, as one node a column."""
    written = _FormulaParser(text).whole_side(nested=True).terms
    rows = complete_rows([term.node for term in written], variables)
    return tuple(term.node for term in _columns(written, variables, rows, [INTERCEPT]))


def parse_formula(text: str, variables: Variables, fixed: Sequence[str] = ()) -> Formula:
    """Read an equation. It has an intercept unless it says `0 +` or `- 1`.

    A term in `fixed` joins the equation with one coefficient for all regimes, whether or not the formula
    lists it too.
    """
    parser = _FormulaParser(text)
    dependent = parser.comparison()
    if "~" not in parser.text and parser.peek() and re.fullmatch(r"[\w. ]+", parser.text):
        first, *others = parser.text.split()
        parser.fail("expected '~'", f"Write {first} ~ {' + '.join(others)}")
    parser.expect("~")
    sides = [parser.whole_side(), *(_FormulaParser(entry).whole_side(fixed=True) for entry in fixed)]

    written = [term for side in sides for term in side.terms]
    if not any(side.no_intercept for side in sides):
        written.insert(0, Term(INTERCEPT))
    excluded = [Term(node) for side in sides for node in side.instruments]
    rows = complete_rows([dependent, *(term.node for term in (*written, *excluded))], variables)
    terms = _columns(written, variables, rows)
    exogenous = [INTERCEPT, *(term.node for term in terms if not term.endogenous)]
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
    listed = dict.fromkeys(term.node for term in _columns(excluded, variables, rows, exogenous))
    for node in listed:
        if node == dependent or (node in merged and merged[node].endogenous):
            raise InputError(
                f"'{label(node)}' is endogenous in '{text}' and cannot be an instrument. Lag it."
            )
    return Formula(dependent, tuple(merged.values()), tuple(node for node in listed if node not in merged))
