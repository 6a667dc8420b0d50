"""The columns that one term of a formula stands for: a range of lags, dummies, waves, and their products."""

from collections.abc import Sequence
from dataclasses import field

import numpy as np

from breakstudy.core.arrays import Flags
from breakstudy.core.errors import InputError, blaming, suggest
from breakstudy.core.frozen import frozen
from breakstudy.ingest.panel import MAX_LEVELS
from breakstudy.study.expressions import (
    WAVES,
    Calendar,
    Dummies,
    LagRange,
    Name,
    Node,
    Number,
    Operation,
    Text,
    lagged,
    walk,
)
from breakstudy.study.variables import Variables, level_text, shift

INTERCEPT = Number(1.0)
MAX_COLUMNS = 2_001


@frozen
class Expansion:
    columns: list[Node]
    """Without the base level of any dummies."""
    bases: list[tuple[Node, Node]] = field(default_factory=list)
    """For each full set of dummies, the column that it adds up to and that of its base level."""
    factors: int = 0
    """How many sets of dummies the term multiplies."""


def expand(node: Node, variables: Variables, rows: slice) -> Expansion:
    """Return a term's columns. A factor has the levels that occur in `rows`."""
    if node == Name("seasonal") and not variables.defines("seasonal"):
        node = Calendar("seasonal")
    match Dummies(node) if variables.factor(node) else node:
        case LagRange(argument, first, last):
            return Expansion([lagged(argument, order) for order in range(first, last + 1)])
        case Calendar("seasonal", cycle):
            seasons = range(1, variables.seasons(*cycle) + 1)
            return _without_first([Calendar("season", (str(season), *cycle)) for season in seasons])
        case Calendar("fourier", (pairs, *cycle)):
            with blaming(str(node)):
                length = variables.cycle(pairs, *cycle)
            # At half the cycle the sine is zero.
            waves = [
                (w, k) for k in range(1, int(pairs) + 1) for w in WAVES if (w, 2 * k) != (WAVES[0], length)
            ]
            return Expansion([Calendar(wave, (str(k), *cycle)) for wave, k in waves])
        case Dummies(argument) as dummies:
            levels = _levels(dummies, variables, rows)
            return _without_first([Operation("==", argument, level, among=levels) for level in levels])
        case Operation("*", left, right):
            return _products(node, expand(left, variables, rows), expand(right, variables, rows))
    return Expansion([node])


def _without_first(dummies: list[Node]) -> Expansion:
    return Expansion(dummies[1:], [(INTERCEPT, dummies[0])], factors=1)


def _products(node: Node, left: Expansion, right: Expansion) -> Expansion:
    if len(left.columns) * len(right.columns) > MAX_COLUMNS:
        raise InputError(f"'{node}' gives more than {MAX_COLUMNS} columns. Use fewer lags or levels.")

    def total(first: Node, second: Node) -> Node:
        return (
            second if first == INTERCEPT else first if second == INTERCEPT else Operation("*", first, second)
        )

    bases: list[tuple[Node, Node]] = [
        *((total(own, b), Operation("*", base, b)) for own, base in left.bases for b in right.columns),
        *((total(a, own), Operation("*", a, base)) for own, base in right.bases for a in left.columns),
    ]
    columns: list[Node] = [Operation("*", a, b) for a in left.columns for b in right.columns]
    return Expansion(columns, bases, left.factors + right.factors)


def levels_in(argument: Node, variables: Variables, rows: slice | Flags) -> tuple[Number | Text, ...]:
    """Return the values that a factor, or any expression, takes in these rows, in order."""
    factor = variables.factor(argument)
    values = shift(variables.panel.columns[factor[0]], factor[1]) if factor else variables.evaluate(argument)
    chosen = values[..., rows] if isinstance(rows, slice) else np.broadcast_to(values, rows.shape)[rows]
    found = np.unique(chosen[~np.isnan(chosen)]).tolist()
    return tuple(
        Text(variables.levels[factor[0]][int(own)]) if factor else Number(own + 0.0) for own in found
    )


def _levels(dummies: Dummies, variables: Variables, rows: slice) -> tuple[Number | Text, ...]:
    """Return the levels with the base first, or refuse a factor that cannot be one."""
    levels, count = levels_in(dummies.argument, variables, rows), len(variables.panel.periods[rows])
    count *= len(variables.panel.units) or 1
    if len(levels) < 2:
        held = f"only the value {levels[0]}" if levels else "no value"
        raise InputError(f"'{dummies.argument}' has {held} in the sample, so it gives no dummy. Remove it.")
    if len(levels) > min(MAX_LEVELS, count / 2):
        raise InputError(
            f"'{dummies.argument}' has {len(levels)} different values in {count} rows, too many for "
            "a dummy each. Group them, or make one dummy with a comparison, such as I(x > 0)."
        )
    names = list(map(level_text, levels))
    base = level_text(dummies.base or levels[0])
    if base not in names:
        raise InputError(f"'{dummies.argument}' has no level '{base}' in the sample. {suggest(base, names)}")
    return tuple(sorted(levels, key=lambda level: level_text(level) != base))


def complete_rows(terms: Sequence[Node], variables: Variables) -> slice:
    """Return the rows from the first to the last at which all the terms have a value, within the span."""
    panel, (first, last) = variables.panel, variables.span or (None, None)
    if not any(isinstance(part, Dummies) or variables.factor(part) for term in terms for part in walk(term)):
        return slice(None)
    with blaming("sample"):
        start = 0 if first is None else panel.position(first, "first")
        stop = len(panel.periods) if last is None else panel.position(last, "last") + 1
    columns = (column for term in terms for column in expand(term, variables, slice(None)).columns)
    lacking = sum(np.isnan(variables.evaluate(column)[..., start:stop]) for column in columns)
    complete = np.flatnonzero((np.atleast_2d(lacking) == 0).any(axis=0))
    return slice(start + complete[0], start + complete[-1] + 1) if len(complete) else slice(None)
