"""The arrays of a system whose breaks are to be counted, and the checks that they can be."""

from collections.abc import Mapping, Sequence
from dataclasses import replace

import numpy as np

from breakstudy.analyses.shared.equations import design
from breakstudy.analyses.shared.equations.design import Labels
from breakstudy.analyses.shared.magnitudes import check_magnitudes
from breakstudy.analyses.system.options import CountingOptions
from breakstudy.core.errors import InputError
from breakstudy.core.frozen import frozen
from breakstudy.core.results import Notice
from breakstudy.methods.shared.gaussian.model import FIXED
from breakstudy.methods.system.model import KINDS, Question, kinds_of
from breakstudy.study.formulas import Formula
from breakstudy.study.sample import Data


@frozen
class Design:
    question: Question
    labels: Labels
    fixed_keys: tuple[str, ...]
    """For each equation, the key that takes its fixed terms."""
    notices: tuple[Notice, ...]


def build(
    options: CountingOptions,
    formulas: Mapping[str, Formula],
    data: Data,
    breaks: Sequence[int | str],
    covariance_group: int,
) -> Design:
    """`breaks` has one count for the system, or else one for the coefficients and one for the variance."""
    sample = design.sample_of(formulas, data)
    tied, nodes = len(breaks) == 1, design.term_nodes(formulas)
    group = np.array([FIXED if term.fixed else 0 for formula in formulas.values() for term in formula.terms])
    system = design.stacked(formulas, sample, group, ("all",) if tied else KINDS, covariance_group)
    given = [None if isinstance(count, str) else count for count in breaks]
    if not tied and "coefficients" not in kinds_of(system):
        if given[0]:
            raise InputError(
                "coefficient_breaks: every term is fixed. Remove this key, or a term from `fixed`."
            )
        given[0] = 0
    if not kinds_of(system) or set(given) == {0}:
        remedy = "set covariance_breaks: true" if tied else "allow breaks in the variance or the coefficients"
        raise InputError(f"Nothing may break. Take terms out of `fixed`, or {remedy}.")
    largest = max(count or 0 for count in given)
    if options.max_breaks and options.max_breaks < largest:
        raise InputError(f"max_breaks: {options.max_breaks} is below the {largest} breaks given. Remove it.")
    asked = options.max_breaks or max(largest, 1)
    searched = replace(system, group=np.full_like(group, FIXED)) if given[0] == 0 else system
    system = replace(system, shortest=design.shortest_regime(searched, nodes, options.trim, asked))
    most = design.most_breaks_fitting(system, nodes, asked)
    most = options.max_breaks or (largest if None not in given else min(most, design.DEFAULT_MAX_BREAKS))
    dependents = design.dependents_of(formulas)
    keys = [f"equations.{name}" for name in formulas] if tied else ["formula"]
    series = (*system.y.T, *system.x.T)
    check_magnitudes("equations" if tied else "formula", (*dependents, *system.terms), series)
    design.check_equations(system, dependents, keys)
    dynamics = design.trace_dynamics(system, formulas, sample)
    dependent = options.covariance != "classical"
    endogenous = (
        replace(own, doubt="but a regressor is correlated with the errors") for own in dynamics.endogenous
    )
    return Design(
        Question(
            system,
            dynamics.feedback,
            tuple(given),
            most,
            options.level,
            options.replications,
            dependent,
            options.search,
        ),
        Labels(sample.periods, dependents, dynamics.held),
        tuple(f"{key}.fixed" if tied else "fixed" for key in keys),
        (*sample.notices, *endogenous, *map(Notice, dynamics.remarks)),
    )
