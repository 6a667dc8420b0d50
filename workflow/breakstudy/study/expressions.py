"""Expressions as trees, and their parser. Nothing here is ever handed to Python to run."""

import math
import re
import unicodedata
from collections.abc import Iterable, Iterator
from dataclasses import field
from typing import NoReturn

from breakstudy.core.errors import InputError, suggest
from breakstudy.core.frozen import frozen
from breakstudy.study.habits import formula_hint

MAX_DEPTH = 80
MAX_LENGTH = 10_000
MAX_LAG = 1_000


@frozen
class Number:
    value: float

    def __str__(self) -> str:
        return repr(float(self.value)).removesuffix(".0")


@frozen
class Text:
    """A level of a factor, in a comparison."""

    value: str

    def __str__(self) -> str:
        return f"'{self.value}'" if '"' in self.value else f'"{self.value}"'


@frozen
class Name:
    """A column or a derived variable."""

    name: str

    def __str__(self) -> str:
        return self.name if re.fullmatch(_NAME, self.name) else f"`{self.name}`"


@frozen
class Operation:
    operator: str
    left: "Node"
    right: "Node"
    among: tuple[Number | Text, ...] = field(default=(), compare=False, kw_only=True)
    """Where this is one dummy of a factor, all the levels that the model knows."""

    def __str__(self) -> str:
        rank = _RANK[self.operator]
        left = _bracket(self.left, rank + (self.operator in ("**", *COMPARISONS)))
        return f"{left} {self.operator} {_bracket(self.right, rank + 1)}"


@frozen
class Call:
    """A function of one series: log, log10, exp, sqrt, abs; or, with `order`, lag, lead, diff."""

    function: str
    argument: "Node"
    order: int | None = None

    def __str__(self) -> str:
        plain = self.order is None or (self.function, self.order) == ("diff", 1)
        return f"{self.function}({self.argument}{'' if plain else f', {self.order}'})"


@frozen
class LagRange:
    """A column for each lag from `first` to `last`. A negative one is a lead."""

    argument: "Node"
    first: int
    last: int

    def __str__(self) -> str:
        return f"lags({self.argument}, {'' if self.first == 1 else f'{self.first}:'}{self.last})"


@frozen
class Dummies:
    """A column for each value of the argument but `base`, which is by default the first."""

    argument: "Node"
    base: Number | Text | None = None

    def __str__(self) -> str:
        return f"C({self.argument}{f', {self.base}' if self.base else ''})"


@frozen
class Calendar:
    """A function of time alone: a trend, a dummy for dates or a season, or a seasonal wave."""

    function: str
    arguments: tuple[str, ...] = ()

    def __str__(self) -> str:
        return f"{self.function}({', '.join(self.arguments)})" if self.arguments else self.function


Node = Number | Text | Name | Operation | Call | LagRange | Dummies | Calendar

COMPARISONS = ("==", "!=", "<", "<=", ">", ">=")
WAVES = ("fourier_sin", "fourier_cos")

_RANK = {"+": 1, "-": 1, "*": 2, "/": 2, "**": 3} | dict.fromkeys(COMPARISONS, 0)
_NAME = r"[^\W\d][\w.]*"
_NUMBER = r"(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][-+]?[0-9]+)?"
_TOKEN = re.compile(rf"""\s*(`[^`]+`|"[^"]+"|'[^']+'|{_NAME}|{_NUMBER}|\*\*|[=!<>]=|\S)""")
_POINTWISE = ("log", "log10", "exp", "sqrt", "abs")
_SIGNS = {"\u2212": "-", "\u2013": "-", "\u00d7": "*", "\u223c": "~", "\u02dc": "~"}
_SHIFTS = ("lag", "lags", "lead", "diff")
_CALENDAR = {"trend": (0, 0), "seasonal": (0, 1), "season": (1, 2), "dummy": (1, 2), "step": (1, 1)}
_CALENDAR |= dict.fromkeys(("fourier", *WAVES), (1, 2))
_BACKTICKS = "Put a name with spaces or signs in backticks"


def _bracket(node: Node, rank: int) -> str:
    loose = isinstance(node, Operation) and _RANK[node.operator] < rank
    return f"({node})" if loose or (isinstance(node, Number) and node.value < 0 and rank > 2) else str(node)


def walk(node: Node) -> Iterator[Node]:
    """Yield the node and everything beneath it."""
    yield node
    if isinstance(node, Operation):
        yield from walk(node.left)
        yield from walk(node.right)
    elif isinstance(node, Call | LagRange | Dummies):
        yield from walk(node.argument)


def factor_dummies(nodes: Iterable[Node]) -> list[Operation]:
    """Return the dummies that factors gave these terms."""
    return [part for node in nodes for part in walk(node) if isinstance(part, Operation) and part.among]


def height(node: Node) -> int:
    if isinstance(node, Operation):
        return 1 + max(height(node.left), height(node.right))
    return 1 + height(node.argument) if isinstance(node, Call | LagRange | Dummies) else 0


def lagged(node: Node, order: int) -> Node:
    return Call("lag" if order > 0 else "lead", node, abs(order)) if order else node


class Parser:
    """Recursive descent over one line of text. `study.formulas` extends it to formulas."""

    def __init__(self, text: str) -> None:
        if len(text) > MAX_LENGTH:
            raise InputError(f"An expression may have at most {MAX_LENGTH} characters. Use `variables`.")
        self.text, self.at, self.depth = unicodedata.normalize("NFC", text).rstrip(), 0, 0

    def peek(self) -> str:
        match = _TOKEN.match(self.text, self.at)
        return _SIGNS.get(match[1], match[1]) if match else ""

    def take(self) -> str:
        match = _TOKEN.match(self.text, self.at)
        if match is None:
            self.fail("it ends too early")
        self.at = match.end()
        return _SIGNS.get(match[1], match[1])

    def accept(self, *tokens: str) -> str:
        return self.take() if self.peek() in tokens else ""

    def expect(self, token: str) -> None:
        if not self.accept(token):
            self.fail(f"expected '{token}' " + (f"before '{self.peek()}'" if self.peek() else "at the end"))

    def finish(self) -> None:
        if self.peek():
            self.fail(f"unexpected '{self.peek()}'", _BACKTICKS)

    def fail(self, cause: str, remedy: str = "") -> NoReturn:
        """Refuse the text. A habit from another program, if it shows one, is a better guide than `remedy`."""
        cause = ". ".join(filter(None, (cause, formula_hint(self.text) or remedy)))
        shown = self.text if len(self.text) <= 120 else self.text[:117] + "..."
        raise InputError(f"Cannot read '{shown}': {cause}{'' if cause[-1] in '.?' else '.'}")

    def limit(self, depth: int) -> None:
        if depth > MAX_DEPTH:
            self.fail(f"it is more than {MAX_DEPTH} operations deep. Split it with `variables`")

    def operation(self, operator: str, left: Node, right: Node) -> Node:
        node = Operation(operator, left, right)
        self.limit(height(node))
        return node

    def comparison(self) -> Node:
        node = self.sum()
        if operator := self.accept(*COMPARISONS):
            node = self.operation(operator, node, self.sum())
        if self.peek() in COMPARISONS:
            self.fail("comparisons do not chain", "Multiply them: (0 < x) * (x < 1)")
        return node

    def sum(self) -> Node:
        node = self.product()
        while operator := self.accept("+", "-"):
            node = self.operation(operator, node, self.product())
        return node

    def product(self) -> Node:
        node = self.power()
        while operator := self.accept("*", "/"):
            node = self.operation(operator, node, self.power())
        return node

    def power(self) -> Node:
        self.depth += 1
        self.limit(self.depth)
        if sign := self.accept("-", "+"):
            node = self.power()
            if sign == "-":
                node = (
                    Number(-node.value) if isinstance(node, Number) else self.operation("*", Number(-1), node)
                )
        else:
            node = self.atom()
            if self.accept("**", "^"):
                node = self.operation("**", node, self.power())
        self.depth -= 1
        return node

    def atom(self) -> Node:
        token = self.take()
        if token == "(":
            node = self.comparison()
            self.expect(")")
            return node
        if len(token) > 2 and token[0] == "`":
            return Name(token[1:-1])
        if len(token) > 2 and token[0] in "\"'":
            return Text(token[1:-1])
        if re.match(r"\.?[0-9]", token):
            if not math.isfinite(float(token)):
                self.fail(f"the number {token[:20]} is too large")
            return Number(float(token))
        if not re.fullmatch(_NAME, token):
            self.fail(f"unexpected '{token}'", _BACKTICKS)
        return self.call(token) if self.accept("(") else Name(token)

    def call(self, written: str) -> Node:
        function = written.lower().removeprefix("np.")
        function = "log" if function == "ln" else function
        if function in _CALENDAR:
            return self.calendar(function)
        if function not in (*_POINTWISE, *_SHIFTS, "i") and written != "C":
            if back := re.match(r"\s*-\s*([0-9]+)\s*\)", self.text[self.at :]):
                self.fail(f"write {written}(-{back[1]}) as lag({written}, {back[1]})")
            known = [*_POINTWISE, *_SHIFTS, *_CALENDAR]
            self.fail(f"'{written}' is no function", suggest(function, [*known, "C", "I"]))
        node = self.comparison()
        if function == "c":
            node = Dummies(node, self.base() if self.accept(",") else None)
        elif function in _SHIFTS:
            node = self.shifted(function, node)
        elif function != "i":
            node = Call(function, node)
        self.expect(")")
        return node

    def base(self) -> Number | Text:
        level = self.power()
        if not isinstance(level, Number | Text):
            self.fail("after the comma C takes the level to leave out", 'Write C(x, 3) or C(kind, "low")')
        return level

    def shifted(self, function: str, argument: Node) -> Node:
        given = self.accept(",") or function == "lags"
        ends = re.match(r"\s*(-?[0-9]{1,9})\s*:\s*(-?[0-9]{1,9})", self.text[self.at :])
        if ends and function != "diff":
            self.at += ends.end()
            first, last = int(ends[1]), int(ends[2])
            if not -MAX_LAG <= first <= last <= MAX_LAG:
                self.fail(f"a range of lags ascends, and reaches at most {MAX_LAG}")
            return (
                LagRange(argument, -last, -first) if function == "lead" else LagRange(argument, first, last)
            )
        order = self.order(function) if given else 1
        if function != "diff" and self.peek() == ",":
            self.fail(f"{function} takes one count or range", "Write lags(x, 2:4) for lags 2 to 4")
        if function == "lags":
            return LagRange(argument, 1, order)
        return Call(function, argument, order) if order else argument

    def order(self, function: str) -> int:
        token, least = self.take(), 1 if function in ("lags", "diff") else 0
        if not re.fullmatch(r"[0-9]{1,9}", token) or not least <= int(token) <= MAX_LAG:
            self.fail(f"{function}(x, k) needs a whole number k from {least} to {MAX_LAG}")
        return int(token)

    def calendar(self, function: str) -> Node:
        end = self.text.find(")", self.at)
        if end < 0:
            self.fail("expected ')' at the end")
        words = tuple(filter(None, (word.strip(" '\"") for word in self.text[self.at : end].split(","))))
        self.at = end + 1
        least, most = _CALENDAR[function]
        if not least <= len(words) <= most:
            self.fail(f"{function} takes {least if least == most else f'{least} or {most}'} arguments")
        return Calendar(function, words)


def parse_expression(text: str) -> Node:
    parser = Parser(text)
    node = parser.comparison()
    parser.finish()
    return node
