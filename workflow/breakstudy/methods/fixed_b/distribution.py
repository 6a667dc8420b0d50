"""Critical values and p-values from the draws of a limit, with their Monte Carlo errors."""

import math

import numpy as np

from breakstudy.core.arrays import Floats
from breakstudy.core.draws import LEVELS, p_value
from breakstudy.core.errors import InputError, suggest
from breakstudy.core.frozen import frozen
from breakstudy.methods.fixed_b.model import LARGEST_WALD, STATISTICS


@frozen
class Distribution:
    """A simulated null distribution of `sup`, `mean` and `exp`, or of `wald` at a known date."""

    draws: Floats
    """(replications, 3) in the order Sup, Mean, Exp."""
    known_date: bool = False

    @property
    def statistics(self) -> tuple[str, ...]:
        return ("wald",) if self.known_date else STATISTICS

    def of(self, statistic: str) -> Floats:
        """Return the draws of one statistic."""
        name = str(statistic).lower().removesuffix("_wald").replace("date", "wald")
        if name not in self.statistics:
            raise InputError(
                f"'{statistic}' is no statistic of this setting. {suggest(name, self.statistics)}"
            )
        return self.draws[:, self.statistics.index(name)].astype(np.float64)

    def p_value(self, statistic: str, value: float) -> float:
        """Return (1 + draws at least as large as `value`) / (1 + draws)."""
        if value > LARGEST_WALD:
            raise InputError(
                f"A statistic above {LARGEST_WALD:.0e} has a singular variance. Use a smaller b."
            )
        return p_value(value, self.of(statistic))

    def p_value_error(self, statistic: str, value: float) -> float:
        """Return the Monte Carlo standard error of the p-value."""
        share = self.p_value(statistic, value)
        return math.sqrt(share * (1 - share) / len(self.draws))

    def critical_value(self, statistic: str, level: float = 0.05) -> float:
        """Return the value above which the test rejects.

        It is NaN where the draws are too few for the level, or the value lies among singular variances.
        """
        rank = self._rank(level)
        if not rank or np.count_nonzero(self.draws[:, 0] > LARGEST_WALD) >= rank:
            return math.nan
        return float(np.partition(self.of(statistic), -rank)[-rank])

    def critical_value_error(self, statistic: str, level: float = 0.05) -> float:
        """Return the Monte Carlo standard error: half the span of ranks one binomial deviation each way."""
        rank = self._rank(level)
        spread = math.ceil(math.sqrt(rank * (1 - level)))
        if math.isnan(self.critical_value(statistic, level)) or not spread < rank <= len(self.draws) - spread:
            return math.nan
        ordered = np.sort(self.of(statistic))
        return float(ordered[spread - rank] - ordered[-spread - rank]) / 2

    def _rank(self, level: float) -> int:
        if not 0 < level < 1:
            raise InputError(f"level: {level} is not between 0 and 1. Write 5% as 0.05.")
        return min(math.floor(level * (len(self.draws) + 1) + 1e-9), len(self.draws))

    def __repr__(self) -> str:
        lines = [f"{'':5}" + "".join(f"{level:>22.0%}" for level in LEVELS)]
        for name in self.statistics:
            cells = (
                f"{self.critical_value(name, a):.5g} ({self.critical_value_error(name, a):.2g})"
                for a in LEVELS
            )
            lines.append(f"{name:5}" + "".join(f"{cell:>22}" for cell in cells))
        return "\n".join([f"Critical values (Monte Carlo errors) from {len(self.draws):,} draws", *lines])
