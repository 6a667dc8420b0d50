"""Restrictions on alpha and beta, written as equations in names such as `beta.p`."""

import math
from collections.abc import Mapping, Sequence

from breakstudy.analyses.vecm.outcome import coefficient_name
from breakstudy.core.errors import InputError, suggest
from breakstudy.methods.vecm.design import TERMS
from breakstudy.methods.vecm.specification import PARTS, Coefficient, Restriction, Specification
from breakstudy.study.expressions import Name, Node, Number, Operation, parse_expression

# A linear form: the weight of each coefficient, and under None the constant.
Form = dict[Coefficient | None, float]


def read_specification(
    breaking: Sequence[str],
    fixed: Sequence[str],
    restrictions: Sequence[str],
    series: Sequence[str],
    deterministic: str,
    ranks: tuple[int, ...],
) -> Specification:
    if len(set(ranks)) > 1 and (fixed or restrictions or not {"alpha", "beta"} <= set(breaking)):
        raise InputError(
            "rank: regimes of different ranks cannot share entries of alpha or beta. Put both in "
            "`breaking`, and leave out `fixed` and `restrictions`."
        )
    rows = {"alpha": series, "beta": (*series, *TERMS[deterministic][0])}
    known = {
        coefficient_name(matrix, relation, name, ranks[0]): Coefficient(matrix, relation, row)
        for matrix, names in rows.items()
        for relation in range(ranks[0])
        for row, name in enumerate(names)
    }
    return Specification(
        tuple(part for part in PARTS if part in breaking),
        tuple(_look_up(name.strip().strip("`"), known, "fixed") for name in fixed),
        tuple(_restriction(text, known) for text in restrictions),
    )


def _look_up(name: str, known: Mapping[str, Coefficient], key: str) -> Coefficient:
    if name not in known:
        raise InputError(f"{key}: there is no coefficient '{name}'. {suggest(name, known)}")
    return known[name]


def _restriction(text: str, known: Mapping[str, Coefficient]) -> Restriction:
    sides = text.split("=")
    if len(sides) != 2:
        raise InputError(f"restrictions: '{text}' must have one equals sign, as in beta.p = -1.")
    form = _linear(Operation("-", *map(parse_expression, sides)), known, text)
    weights = tuple((entry, weight) for entry, weight in form.items() if entry is not None and weight)
    matrices, value = {entry.matrix for entry, _ in weights}, -form.get(None, 0.0)
    if len(matrices) != 1 or not all(map(math.isfinite, form.values())):
        raise InputError(f"restrictions: '{text}' must relate entries of alpha, or entries of beta.")
    if matrices == {"alpha"} and value:
        raise InputError(
            f"restrictions: '{text}' has a constant, and one on alpha cannot. Set an entry to 0, or to a "
            "multiple of another."
        )
    return Restriction(weights, value)


def _linear(node: Node, known: Mapping[str, Coefficient], text: str) -> Form:
    match node:
        case Number(value):
            return {None: value}
        case Name(name):
            return {_look_up(name, known, "restrictions"): 1.0}
        case Operation(operator, first, second):
            left, right = _linear(first, known, text), _linear(second, known, text)
            if operator in ("+", "-"):
                sign = 1 if operator == "+" else -1
                return {key: left.get(key, 0.0) + sign * right.get(key, 0.0) for key in left | right}
            if operator == "*" and list(left) == [None]:
                left, right = right, left
            if list(right) == [None] and (operator == "*" or (operator == "/" and right[None])):
                factor = right[None] if operator == "*" else 1 / right[None]
                return {key: weight * factor for key, weight in left.items()}
    raise InputError(f"restrictions: '{text}' is not linear. Use sums of coefficients times numbers.")
