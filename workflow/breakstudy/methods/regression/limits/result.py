"""P-values and critical values from stored quantiles of the break tests' null limits."""

import numpy as np

from breakstudy.core.arrays import Floats
from breakstudy.core.frozen import frozen
from breakstudy.methods.regression.limits.quantiles import quantile_curves, tail_probability, tail_quantile

# The levels for which WDmax has weights, as in Bai and Perron's tables.
WEIGHT_LEVELS = (0.10, 0.05, 0.025, 0.01)
ROWS_PER_COUNT = 2 + len(WEIGHT_LEVELS)


@frozen
class NullLimits:
    """The null limits for one trimming and number of restrictions, on the scale of Wald / breaks.

    `kind` is sup, udmax, wdmax, seq, mean or exp. `breaks` is the number under the alternative, or for the
    double maximum tests the most allowed. `level` only chooses the weights of WDmax.
    """

    restrictions: int
    trim: float
    replications: int
    quantiles: Floats
    """Shape (2 + 6 x most breaks, tails): mean, exp, then for each count sup, UDmax, four WDmax."""

    @property
    def max_breaks(self) -> int:
        return (len(self.quantiles) - 2) // ROWS_PER_COUNT

    def weights(self, level: float = 0.05) -> Floats:
        """Return the weights for 1, 2, ... breaks that make WDmax the largest of weight x sup."""
        size = WEIGHT_LEVELS[_nearest_level(level)]
        values = np.array([self.critical_value("sup", size, k + 1) for k in range(self.max_breaks)])
        return values[:1] / values

    def p_value(self, kind: str, statistic: float, breaks: int = 1, level: float = 0.05) -> float:
        """Return the p-value. Beyond the simulated range it is an upper bound."""
        p = tail_probability(self._curve(kind, breaks, level), statistic)
        # Bai and Perron (1998, Proposition 7): l + 1 against l is the largest of l + 1 independent sups.
        return float(1 - (1 - p) ** breaks if kind == "seq" else p)

    def critical_value(self, kind: str, size: float, breaks: int = 1, level: float = 0.05) -> float:
        """Return the value above which the test rejects; NaN for a size beyond the stored quantiles."""
        tail = 1 - (1 - size) ** (1 / breaks) if kind == "seq" else size
        return tail_quantile(self._curve(kind, breaks, level), tail)

    def is_bound(self, kind: str, statistic: float, breaks: int = 1, level: float = 0.05) -> bool:
        """Say whether the statistic is beyond the simulated range."""
        return bool(statistic > self._curve(kind, breaks, level)[-1])

    def _curve(self, kind: str, breaks: int, level: float) -> Floats:
        if kind in ("mean", "exp"):
            return self.quantiles[0 if kind == "mean" else 1]
        count = 1 if kind == "seq" else breaks
        if not 1 <= count <= self.max_breaks:
            raise ValueError(f"these limits cover 1 to {self.max_breaks} breaks, not {count}")
        offset = {"sup": 0, "seq": 0, "udmax": 1, "wdmax": 2 + _nearest_level(level)}[kind]
        return self.quantiles[2 + ROWS_PER_COUNT * (count - 1) + offset]


def summarise(draws: Floats) -> Floats:
    """Return `NullLimits.quantiles` from draws whose columns are mean, exp, and sup for 1, 2, ... breaks."""
    sup = draws[:, 2:]
    values = np.quantile(sup, 1 - np.array(WEIGHT_LEVELS), axis=0)
    weights = np.vstack([np.ones(sup.shape[1]), values[:, :1] / values])
    maxima = np.maximum.accumulate(weights[:, :, None] * sup.T, axis=1)
    by_count = np.concatenate([sup.T[None], maxima]).swapaxes(0, 1).reshape(-1, len(draws))
    return quantile_curves(np.vstack([draws[:, :2].T, by_count]))


def _nearest_level(level: float) -> int:
    return int(np.argmin(np.abs(np.log(np.array(WEIGHT_LEVELS) / level))))
