"""A system of equations whose parameters break in groups (Oka and Perron 2018, section 2.1).

Dates are (groups, breaks) arrays that count the rows up to the end of each earlier regime.
"""

from collections.abc import Sequence
from dataclasses import replace
from typing import Literal

import numpy as np

from breakstudy.core.arrays import Flags, Floats, Ints
from breakstudy.core.errors import InputError
from breakstudy.core.frozen import frozen
from breakstudy.methods.shared.aside import impulses

# The group of a parameter that does not break.
FIXED = -1

Covariance = Literal["classical", "white", "hac"]
Search = Literal["auto", "exhaustive", "alternating"]
Method = Literal[
    "limit_simulation", "parametric_bootstrap", "residual_bootstrap", "wild_recursive", "wild_fixed"
]
SieveMethod = Literal["wild_sieve", "block_sieve"]
"""The bootstraps that give the verdict where the study leaves the choice to us."""
Variance = Covariance | Literal["sieve"]
"""What standard errors allow for."""


@frozen
class Restriction:
    """A weighted sum of coefficients equals `value`.

    Each entry is (coefficient, regime, weight). Regimes count from 0, and None stands for each in turn.
    """

    entries: tuple[tuple[int, int | None, float], ...]
    value: float = 0.0


@frozen
class System:
    y: Floats
    """(rows, equations)."""
    x: Floats
    """(rows, coefficients): the regressors of all equations side by side."""
    equation: Ints
    """(coefficients,): the equation that each column of `x` enters."""
    group: Ints
    """(coefficients,): the group whose dates each coefficient follows, or FIXED."""
    shortest: int
    equations: tuple[str, ...]
    groups: tuple[str, ...]
    terms: tuple[str, ...]
    covariance_group: int = FIXED
    """The group whose dates the error covariance follows."""
    restrictions: tuple[Restriction, ...] = ()
    trending: tuple[int, ...] = ()
    """Columns of `x` that trend or are integrated."""

    @property
    def rows(self) -> int:
        return len(self.y)

    @property
    def membership(self) -> Flags:
        """(coefficients, equations): whether a column of `x` enters an equation."""
        return self.equation[:, None] == np.arange(len(self.equations))

    @property
    def sieve(self) -> SieveMethod:
        """The default bootstrap. Wild draws keep each row's variance, so they cannot move a break in it."""
        return "wild_sieve" if self.covariance_group == FIXED else "block_sieve"

    def label(self, tie: tuple[int, ...]) -> str:
        """Return the name of a hypothesis in the tables."""
        return " = ".join(self.groups[group] for group in tie) or "separate dates"

    def unbroken(self) -> "System":
        """Return the system for a fit without breaks: restrictions that name a regime are left out."""
        kept = (r for r in self.restrictions if all(regime is None for _, regime, _ in r.entries))
        return replace(self, restrictions=tuple(kept))

    def with_dummies(self, by_equation: Sequence[Sequence[int]]) -> "System":
        """Return the system with a fixed dummy, after the other terms, for these rows of each equation."""
        equations, rows = np.array([(i, row) for i, own in enumerate(by_equation) for row in own]).T
        return replace(
            self,
            x=np.hstack([self.x, impulses(self.rows, rows.tolist())]),
            equation=np.append(self.equation, equations),
            group=np.append(self.group, [FIXED] * len(rows)),
            terms=self.terms + ("dummy",) * len(rows),
        )

    def dates_of(self, dates: Ints, group: int) -> tuple[int, ...]:
        """Return one group's dates. If it has fewer than another, the rest are at the sample's end."""
        return () if group == FIXED else tuple(date for date in dates[group].tolist() if date < self.rows)

    def regimes(self, dates: Ints) -> Ints:
        """Return the (groups + 1, rows) regime of each row. The last line, which FIXED picks, is zero."""
        regimes = np.zeros((len(dates) + 1, self.rows), dtype=np.int64)
        regimes[:-1] = (np.arange(self.rows) >= dates[:, :, None]).sum(axis=1)
        return regimes

    def constraints(self, breaks: int) -> tuple[Floats, Floats]:
        """Return the restrictions as weights (count, breaks + 1, coefficients) and values (count,)."""
        weights, values = [], []
        for restriction in self.restrictions:
            each = any(regime is None for _, regime, _ in restriction.entries)
            for turn in range(breaks + 1 if each else 1):
                row = np.zeros((breaks + 1, len(self.terms)))
                for column, regime, weight in restriction.entries:
                    at = 0 if self.group[column] == FIXED else turn if regime is None else regime
                    row[at, column] += weight
                weights.append(row)
                values.append(restriction.value)
        return np.reshape(weights, (len(values), breaks + 1, len(self.terms))), np.array(values)


@frozen
class Fit:
    """The maximum of the likelihood at given dates. Regime j of a coefficient is that of its own group."""

    dates: Ints
    loglik: float
    parameters: int
    """Free coefficients and covariance terms; the dates are not counted."""
    coefficients: Floats
    """(regimes, coefficients). One that does not break is repeated."""
    identified: Flags
    """(regimes, coefficients)."""
    error_root: Floats
    """(regimes, coefficients, any): inner products along the last axis are sampling covariances."""
    covariances: Floats
    """(covariance regimes, equations, equations)."""
    residuals: Floats
    """(rows, equations)."""


def independent_rows(weights: Floats, values: Floats) -> tuple[Floats, Floats]:
    """Return orthonormal rows and their values that say the same as `weights @ parameters = values`."""
    if not len(values):
        return weights, values
    lengths = np.linalg.norm(weights, axis=1)
    lengths[lengths == 0] = 1.0
    left, singular, right = np.linalg.svd(weights / lengths[:, None], full_matrices=False)
    rank = np.count_nonzero(singular > 1e-12)
    wanted = values / lengths
    reached = left[:, :rank].T @ wanted
    if np.linalg.norm(wanted - left[:, :rank] @ reached) > 1e-8 * np.linalg.norm(wanted):
        raise InputError("restrictions: they contradict each other. Remove one.")
    return right[:rank], reached / singular[:rank]


def singular_covariance() -> InputError:
    return InputError(
        "equations: the error covariance is singular at some admissible dates, so the likelihood has no "
        "maximum. An equation fits exactly, or its errors are a combination of the others' (as with shares "
        "that add up, or a total beside its parts). Drop that equation; if the covariance breaks, raise trim."
    )
