"""A VECM with regimes, as linear restrictions on its stacked parameters (Bergamelli et al. 2019, eqs. 5-7).

Shapes: p series, q entries of a cointegrating vector, m regimes, and R relations over all regimes.
"""

from typing import Literal

import numpy as np

from breakstudy.core.arrays import Floats, Ints
from breakstudy.core.frozen import frozen

Errors = Literal["gaussian", "residual", "wild"]
"""How the errors of a simulated sample are drawn."""


@frozen
class Model:
    """What is free, common or restricted across regimes. The dates are not part of it."""

    ranks: tuple[int, ...]
    """The cointegrating rank of each regime."""
    groups: Ints
    """(m,): regimes with the same number share a covariance matrix."""
    beta_basis: Floats
    """(R, q, parameters): the cointegrating vectors are `beta_basis @ parameters + beta_offset`."""
    beta_offset: Floats
    """(R, q)"""
    mixtures: Floats | None
    """(count, R, R): spans the mixtures of the vectors that only undo the normalisation, if there are any."""
    term_columns: Ints
    """(m, short-run regressors): the column of the stacked short-run coefficients that each one takes."""
    alpha_basis: Floats
    """(R + K, p, parameters): spans alpha and the first K short-run columns. Later columns are free."""
    parameters: int
    """The dimension of the model, covariances included."""
    rotates: bool = False
    """Nothing but the normalisation tells a regime's vectors from a rotation of them."""
    level_columns: Ints | None = None
    """(m, q), if the model is one reduced-rank regression on these columns when covariances are equal."""

    @property
    def regimes(self) -> int:
        return len(self.ranks)

    @property
    def relation_regimes(self) -> Ints:
        """(R,): the regime of each relation."""
        return np.repeat(np.arange(self.regimes), self.ranks)

    @property
    def relation_numbers(self) -> Ints:
        """(R,): each relation's place within its regime."""
        return np.array([number for rank in self.ranks for number in range(rank)], dtype=np.int64)

    @property
    def explicit_terms(self) -> int:
        """K: the short-run columns that cannot be partialled out."""
        return len(self.alpha_basis) - sum(self.ranks)

    @property
    def exact(self) -> bool:
        """Whether an eigenproblem gives the maximum of the likelihood."""
        return self.level_columns is not None and not self.groups.any()


@frozen
class Dated:
    """One model at several sets of dates."""

    model: Model
    breaks: Ints
    """(datings, m - 1): the rows up to and including each break."""

    def bounds(self, rows: int) -> Ints:
        """Return (datings, m + 1): the breaks between 0 and `rows`."""
        bounds = np.zeros((len(self.breaks), self.model.regimes + 1), dtype=np.int64)
        bounds[:, 1:-1], bounds[:, -1] = self.breaks, rows
        return bounds

    def dates(self, dating: int = 0) -> tuple[int, ...]:
        return tuple(int(row) for row in self.breaks[dating])

    def only(self, datings: slice) -> "Dated":
        return Dated(self.model, self.breaks[datings])


def dated(model: Model, *breaks: tuple[int, ...]) -> Dated:
    return Dated(model, np.array(breaks, dtype=np.int64).reshape(len(breaks), model.regimes - 1))


@frozen
class Hypotheses:
    """A null and the scenarios that it is tested against. Scenarios with one model are fitted together."""

    null: Dated
    alternatives: tuple[Dated, ...]
    places: tuple[tuple[int, int], ...]
    """For each scenario in the order given: which of `alternatives` holds it, and as which dating."""
    embedding: Dated | None = None
    """The model with the breaks of all the scenarios."""

    def scenario(self, number: int) -> Dated:
        which, dating = self.places[number]
        return self.alternatives[which].only(slice(dating, dating + 1))

    @property
    def degrees(self) -> Ints:
        """The degrees of freedom of each scenario's LR, then of the embedding test if there is one."""
        sizes = [self.alternatives[which].model.parameters for which, _ in self.places]
        sizes += [] if self.embedding is None else [self.embedding.model.parameters]
        return np.array(sizes, dtype=np.int64) - self.null.model.parameters


def count_parameters(
    ranks: tuple[int, ...], beta_basis: Floats, beta_offset: Floats, alpha_basis: Floats
) -> int:
    """Return how many of the parameters are identified.

    That is the rank, at a generic point, of the derivative of each regime's alpha x beta' and of the
    restricted short-run terms.
    """
    rng, relations = np.random.default_rng(0), sum(ranks)
    beta = beta_basis @ rng.standard_normal(beta_basis.shape[2]) + beta_offset
    alpha = alpha_basis[:relations] @ rng.standard_normal(alpha_basis.shape[2])
    member = np.repeat(np.eye(len(ranks)), ranks, axis=1)
    by_beta = np.einsum("jc,ca,cik->jaik", member, alpha, beta_basis, optimize=True)
    by_alpha = np.einsum("jc,cak,ci->jaik", member, alpha_basis[:relations], beta, optimize=True)
    long_run = flatten(np.concatenate([by_beta, by_alpha], axis=3))
    short_run = np.pad(flatten(alpha_basis[relations:]), ((0, 0), (beta_basis.shape[2], 0)))
    derivative = np.vstack([long_run, short_run])
    lengths = np.linalg.norm(derivative, axis=0)
    return int(np.linalg.matrix_rank(derivative / np.where(lengths > 0, lengths, 1), tol=1e-10))


def flatten(basis: Floats) -> Floats:
    """Return a basis as a matrix with one column a parameter, even if there are none."""
    return basis.reshape(int(np.prod(basis.shape[:-1])), basis.shape[-1])


def covariance_parameters(groups: Ints, series: int) -> int:
    return (int(groups.max()) + 1) * series * (series + 1) // 2
