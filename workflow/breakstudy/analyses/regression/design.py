"""A regression's formula as arrays, with the checks of rank and identification."""

from collections.abc import Sequence

import numpy as np

from breakstudy.analyses.regression.outcome import Labels
from breakstudy.analyses.shared.magnitudes import check_magnitudes
from breakstudy.core.arrays import Floats
from breakstudy.core.errors import InputError, listing
from breakstudy.core.frozen import frozen
from breakstudy.methods.regression.model import Equation, Link
from breakstudy.methods.shared.least_squares import decompose
from breakstudy.study.feedback import trace_feedback
from breakstudy.study.formulas import label, parse_formula
from breakstudy.study.sample import Data, Sample


@frozen
class Design:
    equation: Equation
    labels: Labels
    sample: Sample


def build_design(data: Data, formula: str, fixed: Sequence[str], reach: int | None = None) -> Design:
    """Return the checked equation. Its feedback is traced over `reach` periods, or else the sample's."""
    parsed = parse_formula(formula, data.variables, fixed)
    endogenous = [term.node for term in parsed.terms if term.endogenous]
    if all(term.fixed for term in parsed.terms):
        raise InputError("formula: no coefficient is free to break. Add a term, or take one out of `fixed`.")
    if len(parsed.instruments) < len(endogenous):
        raise InputError(
            f"formula: too few instruments. The endogenous regressors ({listing(map(label, endogenous))}) "
            f"need at least {len(endogenous)} that are not in the equation itself, and it has "
            f"{len(parsed.instruments)}. Add instruments after the ~ inside the brackets."
        )
    sample = data.sample(parsed.nodes)
    instruments = [*(term.node for term in parsed.terms if not term.endogenous), *parsed.instruments]
    nodes = [*instruments, *endogenous, parsed.dependent]

    position = {period: row for row, period in enumerate(data.variables.panel.periods)}
    clock = tuple(position[period] - position[sample.periods[0]] for period in sample.periods)
    generated = [parsed.dependent, *endogenous]
    feedback = trace_feedback(data.variables, generated, instruments, reach or clock[-1] + 1)
    links = tuple(
        Link(
            r.term,
            nodes.index(generated[r.source]),
            r.lag,
            r.weight,
            sample.values(r.factor) if r.factor else None,
        )
        for r in feedback.responses
    )
    equation = Equation(
        np.ascontiguousarray(sample.matrix(nodes).T),
        len(instruments),
        tuple(nodes.index(term.node) for term in parsed.terms if not term.fixed),
        tuple(nodes.index(term.node) for term in parsed.terms if term.fixed),
        links,
        clock if clock[-1] >= len(clock) else (),
    )
    labels = Labels(
        tuple(map(label, nodes)), sample.periods, " ".join(formula.split()), feedback.held, feedback.remarks
    )
    check_equation(equation, labels)
    return Design(equation, labels, sample)


def check_equation(equation: Equation, labels: Labels) -> None:
    series, names = equation.series, labels.series
    needed = max(2 * len(equation.breaking) + len(equation.fixed), equation.instruments) + 1
    if equation.rows < needed:
        raise InputError(
            f"The sample has {equation.rows} rows, and a break in this equation needs at least {needed}. "
            "Use a longer sample or fewer terms."
        )
    check_magnitudes("formula", names, series)
    _check_rank(series[list(equation.regressors)].T, [names[i] for i in equation.regressors], "regressors")
    if _fits_exactly(series[-1], series[list(equation.regressors)].T):
        cause = "is constant" if np.ptp(series[-1]) == 0 else "is an exact linear function of the regressors"
        raise InputError(
            f"formula: '{names[-1]}' {cause}, so there is no break to find. Check the formula and sample."
        )
    if not equation.endogenous:
        return
    instruments = series[: equation.instruments].T
    _check_rank(instruments, names[: equation.instruments], "instruments")
    for index in equation.endogenous:
        if _fits_exactly(series[index], instruments):
            raise InputError(
                f"formula: the instruments fit '{names[index]}' exactly, so it is not endogenous. Take it "
                "out of the brackets, or remove the instrument that repeats it."
            )
    explained = decompose(instruments).basis.T @ decompose(series[list(equation.regressors)].T).basis
    if np.linalg.svd(explained, compute_uv=False)[-1] < 1e-8:
        endogenous = listing(names[index] for index in equation.endogenous)
        raise InputError(
            f"formula: the instruments do not identify the coefficients on {endogenous}: the fitted values "
            "are collinear with the other regressors. Add an instrument that is related to them."
        )


def _fits_exactly(y: Floats, regressors: Floats) -> bool:
    return bool(np.linalg.norm(decompose(regressors).residuals(y)) <= 1e-13 * np.linalg.norm(y))


def _check_rank(columns: Floats, names: Sequence[str], role: str) -> None:
    if zero := [name for name, column in zip(names, columns.T, strict=True) if not column.any()]:
        raise InputError(
            f"formula: {listing(zero)} is zero throughout the sample. Remove it, or widen the sample."
        )
    identified = decompose(columns).identified
    if not identified.all():
        dependent = listing(name for name, fine in zip(names, identified, strict=True) if not fine)
        raise InputError(
            f"formula: the {role} are collinear: among {dependent}, one is a linear combination of the "
            "others over the sample. Remove one of them."
        )
