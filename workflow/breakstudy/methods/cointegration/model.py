"""The settings and the results of the cointegration tests. A date counts the rows of the earlier regime."""

import math

import numpy as np

from breakstudy.core.arrays import Flags, Floats
from breakstudy.core.frozen import frozen
from breakstudy.methods.shared.integrated.dickey_fuller import LagRule
from breakstudy.methods.shared.regimes import shortest_regime

# Places among the statistics: the smallest ADF, which Zt and Za follow, and ADF at the least-squares date.
ADF, AT_JUMP = 0, 3


@frozen
class Setting:
    """All that the statistics' distribution under independent Gaussian random walks depends on."""

    rows: int
    regressors: int
    model: str
    """level, level_trend, regime or regime_trend."""
    lags: LagRule
    kernel: str = "qs"
    bandwidth: float | None = None
    """None for the plug-in value."""
    trim: float = 0.15

    @property
    def trending(self) -> bool:
        return self.model.endswith("trend")

    @property
    def breaking(self) -> Flags:
        """Which of the columns of `terms` shift."""
        count = 1 + self.trending + self.regressors
        return np.arange(count) < (count if self.model.startswith("regime") else 1)

    @property
    def span(self) -> tuple[int, int]:
        """The first and last date, as Gregory and Hansen (1996) have them."""
        return shortest_regime(self.trim, self.rows), math.floor((1 - self.trim) * self.rows + 1e-9)

    def terms(self, levels: Floats) -> Floats:
        """Return a constant, any trend, and the regressors, which follow y in (T, 1 + regressors) levels."""
        return np.hstack(
            [np.arange(1.0, len(levels) + 1)[:, None] ** np.arange(1 + self.trending), levels[:, 1:]]
        )

    def dynamic_terms(self, levels: Floats, leads: int) -> Floats:
        """Return `terms`, then the regressors' changes at each lead and lag, for the rows that have them."""
        changes, count = np.diff(levels[:, 1:], axis=0), len(levels) - 1 - 2 * leads
        shifted = (changes[start : start + count] for start in range(2 * leads + 1))
        return np.hstack([self.terms(levels)[self.dynamic_rows(leads)], *shifted])

    def dynamic_rows(self, leads: int) -> slice:
        return slice(leads + 1, self.rows - leads)

    def dynamic_span(self, leads: int) -> tuple[int, int]:
        """Return the dates at which each regime still has a row to spare after the leads and lags."""
        needed, (first, last) = int(self.breaking.sum()) + 1 + leads, self.span
        return max(first, needed + 1), min(last, self.rows - needed)


@frozen
class Search:
    """Gregory and Hansen's tests."""

    paths: Floats
    """(3, dates): ADF, Zt and Za at each date."""
    lags: int
    bandwidth: float
    best: int
    """The place of the least-squares date."""
    jumps: bool
    """Whether the relation jumps there by so much that the jump weighs on every statistic."""

    @property
    def deciding(self) -> int:
        """The statistic that gives the verdict.

        One row off a huge jump the residuals are a spike, which looks stationary with or without
        cointegration. The smallest ADF then cannot tell the two apart.
        """
        return AT_JUMP if self.jumps else ADF

    @property
    def statistics(self) -> Floats:
        return np.append(np.fmin.reduce(self.paths, axis=1), self.paths[ADF, self.best])

    @property
    def decisive(self) -> float:
        return float(self.statistics[self.deciding])


@frozen
class Relation:
    """Dynamic least squares at a given date, or with no break."""

    estimates: Floats
    """(regimes, terms)"""
    covariances: Floats
    """(regimes, terms, terms)"""
    fitted: Floats
    """(T,), without the leads and lags."""


@frozen
class Stability:
    """The test of a stable cointegrating relation against one break."""

    statistic: float
    date: int
    draws: Floats
    """(draws,); none where the series are not found to be cointegrated."""
    order: int
    """Of the bootstrap's VAR."""
    stable: Relation
    broken: Relation
