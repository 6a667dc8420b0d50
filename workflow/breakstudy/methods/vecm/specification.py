"""From a statement of what breaks to the restriction matrices of each scenario."""

from collections.abc import Sequence

import numpy as np

from breakstudy.core.arrays import Flags, Floats, Ints
from breakstudy.core.errors import InputError
from breakstudy.core.frozen import frozen
from breakstudy.methods.shared.regimes import Dates
from breakstudy.methods.vecm.design import TERMS, Design
from breakstudy.methods.vecm.model import (
    Hypotheses,
    Model,
    count_parameters,
    covariance_parameters,
    dated,
    flatten,
)
from breakstudy.methods.vecm.normalisation import free_mixtures

PARTS = ("alpha", "beta", "short_run", "deterministic", "covariance")


@frozen
class Coefficient:
    """An entry of alpha or beta: its relation, and its series or restricted term, both counted from 0."""

    matrix: str
    relation: int
    row: int


@frozen
class Restriction:
    """A weighted sum of entries of beta, or of alpha, that equals `value` in every regime."""

    weights: tuple[tuple[Coefficient, float], ...]
    value: float = 0.0


@frozen
class Specification:
    """What changes at a break, and what holds throughout."""

    breaking: tuple[str, ...] = ("alpha", "beta")
    """Any of PARTS."""
    fixed: tuple[Coefficient, ...] = ()
    """Entries that stay common although their matrix breaks."""
    restrictions: tuple[Restriction, ...] = ()

    def origin_free(self, deterministic: str) -> bool:
        """Whether adding a constant to a series leaves every likelihood as it is."""
        if deterministic == "restricted_constant":
            return not self.fixed and not self.restrictions
        long_run_breaks = bool({"alpha", "beta"} & set(self.breaking))
        return deterministic != "none" and ("deterministic" in self.breaking or not long_run_breaks)

    def breaking_levels(self, design: Design) -> Flags:
        """Return which entries of a cointegrating vector break. A restricted term is part of beta."""
        flags = np.full(design.long_run, "beta" in self.breaking)
        flags[design.series :] |= "deterministic" in self.breaking
        return flags

    def breaking_terms(self, design: Design) -> Flags:
        """Return which short-run regressors have breaking coefficients; exogenous ones never do."""
        lagged, flags = design.series * (design.lags - 1), np.zeros(design.short_run, dtype=np.bool_)
        flags[:lagged] = "short_run" in self.breaking
        flags[lagged : lagged + len(TERMS[design.deterministic][1])] = "deterministic" in self.breaking
        return flags

    def shortest_regime(self, design: Design, rank: int) -> int:
        """Return the fewest rows on which a regime's own parameters can be estimated."""
        if "covariance" in self.breaking:
            # With fewer, the common coefficients could fit the regime exactly: an unbounded likelihood.
            return design.long_run + design.short_run + design.series
        levels = int(self.breaking_levels(design)[rank:].sum()) + rank * ("alpha" in self.breaking)
        return max(1, levels + int(self.breaking_terms(design).sum()))


def build_model(design: Design, specification: Specification, ranks: tuple[int, ...]) -> Model:
    """Return the model with one regime for each rank."""
    regimes, series, breaking = len(ranks), design.series, specification.breaking
    groups = np.arange(regimes) * ("covariance" in breaking)
    level_flags = specification.breaking_levels(design)
    beta_flags = _entry_flags(specification, "beta", level_flags, max(ranks))
    alpha_flags = _entry_flags(specification, "alpha", np.full(series, "alpha" in breaking), max(ranks))
    leading = np.concatenate([np.tile(np.arange(design.long_run) < rank, (rank, 1)) for rank in ranks])
    identity = np.concatenate([np.eye(rank, design.long_run) for rank in ranks])

    beta_basis = _shared_basis(ranks, beta_flags, ~leading)
    alpha_basis = _shared_basis(ranks, alpha_flags, np.ones((sum(ranks), series), dtype=np.bool_))
    beta_basis, beta_offset = _restrict(beta_basis, identity, ranks, specification, "beta")
    alpha_basis, _ = _restrict(alpha_basis, np.zeros(alpha_basis.shape[:2]), ranks, specification, "alpha")

    plain = not specification.restrictions and not specification.fixed
    level_flags[: max(ranks)] = False
    one_regression = plain and (regimes == 1 or "alpha" not in breaking)

    term_flags = specification.breaking_terms(design)
    term_columns = _columns(regimes, term_flags)
    parameters = beta_basis.shape[2] + alpha_basis.shape[2]
    if not plain:
        parameters = count_parameters(ranks, beta_basis, beta_offset, alpha_basis)
    parameters += series * len(np.unique(term_columns)) + covariance_parameters(groups, series)
    # Common coefficients cannot be partialled out when the regimes weigh their errors differently.
    explicit = int((~term_flags).sum()) if groups.any() else 0
    return Model(
        ranks=ranks,
        groups=groups,
        beta_basis=beta_basis,
        beta_offset=beta_offset,
        mixtures=free_mixtures(ranks, beta_basis, alpha_basis),
        term_columns=term_columns,
        alpha_basis=with_free_columns(alpha_basis, explicit),
        parameters=parameters,
        rotates=plain,
        level_columns=_columns(regimes, level_flags) if one_regression else None,
    )


def build_hypotheses(
    design: Design,
    specification: Specification,
    rank: int | tuple[int, ...],
    known: Dates,
    scenarios: Sequence[Dates],
    embed: bool = False,
) -> Hypotheses:
    """Return the null with the `known` breaks and the scenarios, each of which includes those breaks.

    `rank` may give one rank for each regime of the null; a scenario's regimes keep it.
    """
    null_ranks = (rank,) * (len(known) + 1) if isinstance(rank, int) else rank
    by_ranks: dict[tuple[int, ...], list[Dates]] = {}
    places = []
    for breaks in scenarios:
        ranks = inherited_ranks(null_ranks, known, breaks)
        members = by_ranks.setdefault(ranks, [])
        places.append((list(by_ranks).index(ranks), len(members)))
        members.append(breaks)
    embedding = None
    if embed:
        union = all_breaks(scenarios)
        embedding = dated(
            build_model(design, specification, inherited_ranks(null_ranks, known, union)), union
        )
    return Hypotheses(
        dated(build_model(design, specification, null_ranks), known),
        tuple(dated(build_model(design, specification, ranks), *by_ranks[ranks]) for ranks in by_ranks),
        tuple(places),
        embedding,
    )


def all_breaks(scenarios: Sequence[Dates]) -> Dates:
    return tuple(sorted({row for breaks in scenarios for row in breaks}))


def inherited_ranks(null_ranks: tuple[int, ...], known: Dates, breaks: Dates) -> tuple[int, ...]:
    """Return, for each regime between `breaks`, the rank of the null's regime that it lies in."""
    return tuple(null_ranks[sum(row <= start for row in known)] for start in (0, *breaks))


def with_free_columns(basis: Floats, columns: int) -> Floats:
    """Extend a basis (rows, p, parameters) by rows whose entries are all free."""
    rows, series, parameters = basis.shape
    extended = np.pad(basis, ((0, columns), (0, 0), (0, columns * series)))
    extended[rows:, :, parameters:] = np.eye(columns * series).reshape(columns, series, columns * series)
    return extended


def _columns(regimes: int, breaks: Flags) -> Ints:
    """Number the variables' stacked columns (regimes, variables): common ones first, then by regime."""
    common, own = int((~breaks).sum()), int(breaks.sum())
    columns = np.empty((regimes, len(breaks)), dtype=np.int64)
    columns[:, ~breaks] = np.arange(common)
    columns[:, breaks] = common + np.arange(regimes * own).reshape(regimes, own)
    return columns


def _entry_flags(specification: Specification, matrix: str, rows: Flags, rank: int) -> Flags:
    flags = np.tile(rows, (rank, 1))
    for entry in specification.fixed:
        if entry.matrix == matrix:
            flags[entry.relation, entry.row] = False
    return flags


def _shared_basis(ranks: tuple[int, ...], breaks: Flags, free: Flags) -> Floats:
    """Return the 0/1 basis (R, rows, parameters) in which entries that do not break share a parameter."""
    labels = _columns(len(ranks), breaks.ravel()).reshape(len(ranks), *breaks.shape)
    labels = np.concatenate([labels[regime, :rank] for regime, rank in enumerate(ranks)])
    return ((labels[..., None] == np.unique(labels[free])) & free[..., None]).astype(np.float64)


def _restrict(
    basis: Floats, offset: Floats, ranks: tuple[int, ...], specification: Specification, matrix: str
) -> tuple[Floats, Floats]:
    """Impose the restrictions on one matrix in every regime. Each removes one parameter by substitution."""
    for restriction in specification.restrictions:
        if restriction.weights[0][0].matrix != matrix:
            continue
        for first in np.cumsum((0, *ranks[:-1])):
            weights = np.zeros(offset.shape)
            for entry, weight in restriction.weights:
                weights[first + entry.relation, entry.row] += weight
            slope, gap = weights.ravel() @ flatten(basis), restriction.value - np.sum(weights * offset)
            if np.any(np.abs(slope) > 1e-12 * np.abs(weights).max()):
                pivot = np.argmax(np.abs(slope))
                direction = basis[:, :, pivot] / slope[pivot]
                offset = offset + gap * direction
                basis = np.delete(basis - direction[..., None] * slope, pivot, axis=2)
            elif abs(gap) > 1e-9 * max(abs(restriction.value), np.abs(weights).max()):
                raise InputError(
                    "restrictions: they contradict each other or the normalisation, which sets beta to an "
                    "identity matrix on the first `rank` series. Drop one, or reorder the series."
                )
    return basis, offset
