"""The arrays of a fixed-b analysis, and the checks that they can give an answer."""

from collections.abc import Mapping, Sequence

import numpy as np

from breakstudy.analyses.fixed_b.outcome import Labels
from breakstudy.analyses.lags import trace_lags
from breakstudy.core.arrays import Floats
from breakstudy.core.errors import InputError, listing
from breakstudy.core.frozen import frozen
from breakstudy.core.results import Notice
from breakstudy.methods.fixed_b.model import Dates, Design, Feedback
from breakstudy.methods.shared.feedback import Feedback as Lags
from breakstudy.methods.shared.least_squares import first_redundant
from breakstudy.methods.shared.regimes import check_trimming
from breakstudy.study.expressions import Name, Node
from breakstudy.study.formulas import INTERCEPT, label, parse_formula, parse_terms
from breakstudy.study.sample import Data, Sample
from breakstudy.study.variables import Variables


@frozen
class Model:
    design: Design
    labels: Labels
    dates: Dates
    feedback: Feedback
    """For the size check of the limits, which rebuilds plain lags only."""
    lags: Lags
    notices: tuple[Notice, ...]


def build_design(
    data: Data,
    formula: str,
    fixed: Sequence[str],
    tested: Sequence[str],
    combinations: Sequence[Mapping[str, float]],
    trim: float,
    date: str | None,
) -> Model:
    equation = parse_formula(formula, data.variables, fixed)
    if endogenous := [term.label for term in equation.terms if term.endogenous]:
        raise InputError(
            "formula: the fixed-b tests hold for least squares only, so they cannot take endogenous "
            f"regressors ({listing(endogenous)}). Use type: regression, which fits 2SLS, with covariance: "
            "hac."
        )
    breaking = [term.node for term in equation.terms if not term.fixed]
    stable = [term.node for term in equation.terms if term.fixed]
    if not breaking:
        raise InputError("formula: no term is left to break. Add a term, or take one out of `fixed`.")
    sample = data.sample(equation.nodes)
    names, restrictions = _restrictions(breaking, tested, combinations, data.variables)
    design = Design(
        sample.values(equation.dependent), sample.matrix(breaking), sample.matrix(stable), restrictions
    )
    lags, traced = trace_lags(sample, [equation.dependent], breaking + stable)
    labels = Labels(
        label(equation.dependent),
        sample.periods,
        tuple(map(label, breaking)),
        tuple(map(label, stable)),
        names,
        tuple(dict.fromkeys(term for term, _ in traced.held)),
    )
    dates = _dates(sample, len(breaking), trim, date)
    _check_ranks(design, labels, dates)
    feedback = _feedback(equation.dependent, breaking + stable, sample)
    return Model(design, labels, dates, feedback, lags, sample.notices)


def _restrictions(
    breaking: list[Node],
    tested: Sequence[str],
    combinations: Sequence[Mapping[str, float]],
    variables: Variables,
) -> tuple[tuple[str, ...], Floats]:
    """Return the name and the weights of each tested combination of the breaking coefficients."""

    def columns(text: str, key: str) -> list[int]:
        try:
            listed = parse_terms(text, variables)
        except InputError as error:
            raise InputError(
                f"{key}: {error} To weight coefficients, write combinations: [{{x: 1, z: -1}}]."
            ) from None
        if not listed:
            raise InputError(f"{key}: {text} names no term. Write 1 for the intercept.")
        nodes = [INTERCEPT if node == Name("Intercept") and node not in breaking else node for node in listed]
        if strangers := [label(node) for node in nodes if node not in breaking]:
            raise InputError(
                f"{key}: '{strangers[0]}' is not a term that may break. Choose from: "
                f"{listing(map(label, breaking), 20)}."
            )
        return [breaking.index(node) for node in nodes]

    identity = np.eye(len(breaking))
    rows = [identity[n] for n in sorted({n for text in tested for n in columns(text, "tested")})]
    for weights in combinations:
        rows.append(np.zeros(len(breaking)))
        for text, weight in weights.items():
            rows[-1][columns(text, "combinations")] += weight
    matrix = np.array(rows) if rows else identity
    if (redundant := first_redundant(matrix.T)) is not None:
        raise InputError(
            f"combinations: item {redundant + 1 - len(rows) + len(combinations)} is zero or follows from "
            "what is tested before it. Remove it."
        )
    return tuple(_combination_name(row, breaking) for row in matrix), matrix


def _combination_name(weights: Floats, breaking: list[Node]) -> str:
    parts = [
        f"{'-' if weight < 0 else '+'} {'' if abs(weight) == 1 else f'{abs(weight):g} '}{label(node)}"
        for weight, node in zip(weights, breaking, strict=True)
        if weight
    ]
    return " ".join(parts).removeprefix("+ ")


def _dates(sample: Sample, coefficients: int, trim: float, date: str | None) -> Dates:
    rows = len(sample.periods)
    if date is None:
        check_trimming(rows, trim, coefficients, spare=1)
        return Dates(trim=trim)
    early = sample.observation(date, "date")
    if min(early, rows - early) <= coefficients:
        raise InputError(
            f"date: a break after {sample.periods[early - 1]} leaves a regime of {min(early, rows - early)} "
            f"rows, and {coefficients} coefficients with their variance need {coefficients + 1}. Give a "
            "date further from the end, or fix some terms."
        )
    return Dates(fraction=early / rows)


def _check_ranks(design: Design, labels: Labels, dates: Dates) -> None:
    rows, terms = len(design.y), labels.breaking + labels.fixed
    needed = len(terms) + len(labels.breaking) + len(design.restrictions) + 1
    if rows < needed:
        raise InputError(
            f"formula: {rows} rows are too few. Two regimes' coefficients and the variance of their changes "
            f"need {needed}. Use a longer sample or fewer terms."
        )
    regressors = np.hstack([design.breaking, design.fixed])
    if (column := first_redundant(regressors)) is not None:
        raise InputError(f"formula: '{terms[column]}' is zero or collinear with the other terms. Remove it.")
    if first_redundant(np.column_stack([regressors, design.y]), 1e-13) is not None:
        raise InputError(
            f"formula: the terms fit {labels.equation} exactly, so the variance is singular and there is "
            "nothing to test. Check that it varies, and that no term restates it."
        )
    first, last = dates.span(rows)
    for regime in (slice(first), slice(last, rows)):
        if (column := first_redundant(design.breaking[regime])) is not None:
            periods = labels.periods[regime]
            raise InputError(
                f"formula: '{terms[column]}' is zero or collinear from {periods[0]} to {periods[-1]}, so "
                "its coefficient is not identified in that regime. Move it to "
                f"`fixed`{'' if dates.known else ', or raise trim'}."
            )


def _feedback(dependent: Node, regressors: list[Node], sample: Sample) -> Feedback:
    """Find the lags of the dependent variable by their values, so that derived variables count too."""
    variables, y = sample.variables, sample.values(dependent)
    series = set(variables.columns_read([dependent]))
    own_lags, held = [], []
    for column, node in enumerate(regressors):
        if series.intersection(variables.columns_read([node])):
            values = sample.values(node)
            order = next((k for k in range(1, len(y) // 2) if np.array_equal(values[k:], y[:-k])), None)
            if order:
                own_lags.append((column, order))
            else:
                held.append(label(node))
    return Feedback(tuple(own_lags), tuple(held))
