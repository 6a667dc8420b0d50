"""The arrays of a system of equations, and the checks that it can be estimated."""

from collections.abc import Mapping, Sequence

import numpy as np

from breakstudy.analyses.lags import trace_lags
from breakstudy.analyses.shared.equations.options import EquationOptions
from breakstudy.core.arrays import Floats, Ints
from breakstudy.core.errors import InputError, blaming, listing
from breakstudy.core.frozen import frozen
from breakstudy.core.results import Notice
from breakstudy.methods.shared.feedback import Feedback
from breakstudy.methods.shared.gaussian.model import FIXED, System
from breakstudy.methods.shared.least_squares import decompose
from breakstudy.methods.shared.regimes import check_trimming, most_breaks
from breakstudy.study.expressions import Node
from breakstudy.study.formulas import Formula, label, parse_formula
from breakstudy.study.sample import Data, Sample
from breakstudy.study.variables import Variables

DEFAULT_MAX_BREAKS = 3


@frozen
class Labels:
    """The words that the report needs and the numbers do not depend on."""

    periods: tuple[str, ...]
    dependents: tuple[str, ...]
    held: tuple[str, ...] = ()
    """Terms that depend on the dependent series and that draws cannot rebuild, each with the reason."""


@frozen
class Dynamics:
    feedback: Feedback
    own_lags: Floats
    """(coefficients,): each one's weight in its equation's sum of autoregressive coefficients."""
    held: tuple[str, ...]
    remarks: tuple[str, ...]
    endogenous: tuple[Notice, ...]
    """A warning for each term that moves with the errors of its own period."""


def parse_equation(text: str, fixed: Sequence[str], key: str, variables: Variables) -> Formula:
    with blaming(key):
        formula = parse_formula(text, variables, fixed)
        variables.columns_read(formula.nodes)
    if any(term.endogenous for term in formula.terms):
        raise InputError(f"{key}: this test takes no instruments. Give the reduced form.")
    return formula


def parse_equations(equations: Mapping[str, EquationOptions], variables: Variables) -> dict[str, Formula]:
    return {
        name: parse_equation(own.formula, own.fixed, f"equations.{name}", variables)
        for name, own in equations.items()
    }


def sample_of(formulas: Mapping[str, Formula], data: Data) -> Sample:
    return data.sample([node for formula in formulas.values() for node in formula.nodes])


def dependents_of(formulas: Mapping[str, Formula]) -> tuple[str, ...]:
    return tuple(label(formula.dependent) for formula in formulas.values())


def term_nodes(formulas: Mapping[str, Formula]) -> list[Node]:
    return [term.node for formula in formulas.values() for term in formula.terms]


def stacked(
    formulas: Mapping[str, Formula], sample: Sample, group: Ints, groups: tuple[str, ...], carrier: int
) -> System:
    """Return the equations side by side, with the trimming yet to be set."""
    nodes = term_nodes(formulas)
    return System(
        y=sample.matrix([formula.dependent for formula in formulas.values()]),
        x=sample.matrix(nodes),
        equation=np.repeat(np.arange(len(formulas)), [len(formula.terms) for formula in formulas.values()]),
        group=group,
        shortest=0,
        equations=tuple(formulas),
        groups=groups,
        terms=tuple(map(label, nodes)),
        covariance_group=carrier,
    )


def check_equations(system: System, dependents: Sequence[str], keys: Sequence[str]) -> None:
    """Refuse collinear regressors, a dependent series used as a regressor, and a singular covariance."""
    residuals = np.empty_like(system.y)
    for i, key in enumerate(keys):
        own = np.flatnonzero(system.equation == i)
        parts = decompose(system.x[:, own])
        if not parts.identified.all():
            terms = listing(system.terms[column] for column in own[~parts.identified])
            raise InputError(f"{key}: these terms are collinear or zero in the sample: {terms}. Drop one.")
        residuals[:, i] = parts.residuals(system.y[:, i])
        if np.linalg.norm(residuals[:, i]) <= 1e-12 * np.linalg.norm(system.y[:, i]):
            raise InputError(
                f"{key}: it fits exactly, so the error covariance is singular. Drop it, or change its series."
            )
        for column, other in np.argwhere((system.x[:, own, None] == system.y[:, None]).all(axis=0)):
            raise InputError(
                f"{key}: '{system.terms[own[column]]}' is the dependent series of "
                f"{system.equations[other]}, so it is correlated with the errors. Use its lags: the model "
                "is a reduced form."
            )
    dependent = ~decompose(residuals).identified
    if dependent.any():
        raise InputError(
            "equations: the error covariance is singular, because the errors of "
            f"{listing(dependents[i] for i in np.flatnonzero(dependent).tolist())} are linearly dependent "
            "(as with shares that add up, or a total beside its parts). Drop one of these equations."
        )


def shortest_regime(system: System, nodes: Sequence[Node], trim: float, breaks: int) -> int:
    """Return the shortest regime, or refuse if the rows cannot bound the likelihood."""
    equations = len(system.equations)
    breaking = np.bincount(system.equation[system.group != FIXED], minlength=equations).max()
    shortest = check_trimming(system.rows, trim, int(breaking), breaks)
    if system.covariance_group != FIXED:
        # Within one covariance regime, all the regressors together could fit a combination of the series.
        shifts = {
            (node, g)
            for node, g in zip(nodes, system.group, strict=True)
            if g not in (FIXED, system.covariance_group)
        }
        needed = len(set(nodes)) + len(shifts) + equations
        if shortest < needed:
            remedy = (
                f"Set trim to {np.ceil(100 * needed / system.rows) / 100:g} or more"
                if 2 * needed <= system.rows
                else "Use a longer sample"
            )
            raise InputError(
                f"trim: with a breaking covariance a regime needs {needed} rows (the regressors, their "
                f"shifts and the equations) or it can be singular; trim {trim:g} allows {shortest}. "
                f"{remedy}, or use fewer regressors."
            )
    return shortest


def most_breaks_fitting(system: System, nodes: Sequence[Node], asked: int) -> int:
    """Return the most breaks that the trimming allows, or refuse those asked for.

    With too many, all the regressors together could fit a combination of the series.
    """
    shifts = {(node, group) for node, group in zip(nodes, system.group, strict=True) if group != FIXED}
    most = (system.rows - len(system.equations) - len(set(nodes))) // max(len(shifts), 1)
    if asked > most:
        raise InputError(
            f"breaks: {system.rows} rows are too few for these coefficients, their shifts and the error "
            "covariance. Use a longer sample, or fewer equations, regressors or breaks."
        )
    return min(most, most_breaks(system.rows, system.shortest))


def trace_dynamics(system: System, formulas: Mapping[str, Formula], sample: Sample) -> Dynamics:
    dependents = [formula.dependent for formula in formulas.values()]
    feedback, traced = trace_lags(sample, dependents, term_nodes(formulas))
    own_lags = np.zeros(len(system.terms))
    for response in traced.responses:
        if response.source == system.equation[response.term]:
            # An interaction, or the level of a differenced series, has no sum of autoregressive terms.
            plain = response.factor is None and response.lag < system.rows - 1
            own_lags[response.term] += response.weight if plain else np.nan
    own_lags[np.isin(system.equation, system.equation[np.isnan(own_lags)])] = 0.0
    held = tuple(dict.fromkeys(f"{term}, because {reason}" for term, reason in traced.held))
    endogenous = (
        Notice(
            f"{term} is correlated with the errors, because {reason}. The test takes no instruments, so the "
            "estimates, dates and p-values are unreliable. Use its lags.",
            serious=True,
        )
        for term, reason in dict.fromkeys(traced.held)
        if "current or future values" in reason
    )
    return Dynamics(feedback, own_lags, held, traced.remarks, tuple(endogenous))
