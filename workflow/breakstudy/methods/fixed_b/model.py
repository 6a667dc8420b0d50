"""What a fixed-b analysis reads."""

from breakstudy.core.arrays import Floats
from breakstudy.core.frozen import frozen
from breakstudy.methods.shared.regimes import shortest_regime

STATISTICS = ("sup", "mean", "exp")

# The ratios in Table 1 of Cho and Vogelsang (2017). The data-dependent ratio stays inside their range.
B_GRID = (0.02, 0.04, 0.06, 0.08, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 1.0)

# A Wald statistic above this comes from a variance that is singular to rounding.
LARGEST_WALD = 1e11


@frozen
class Design:
    """The regression of y (T,) on `breaking` (T, p) and `fixed` (T, q).

    The null is that `restrictions` (l, p) times the breaking coefficients is the same in both regimes.
    """

    y: Floats
    breaking: Floats
    fixed: Floats
    restrictions: Floats


@frozen
class Dates:
    """The candidate dates: all that `trim` allows, or only the one a known `fraction` of the way through."""

    trim: float | None = None
    fraction: float | None = None

    @property
    def known(self) -> bool:
        return self.fraction is not None

    def span(self, rows: int) -> tuple[int, int]:
        """Return the first and last candidate, both included, as rows in the earlier regime."""
        if self.fraction is not None:
            return round(self.fraction * rows), round(self.fraction * rows)
        shortest = shortest_regime(self.trim or 0.0, rows)
        return shortest, rows - shortest

    def share(self, rows: int) -> float:
        """Return the fraction of the rows that are candidates, to which Mean and Exp are proportional."""
        first, last = self.span(rows)
        return (last - first + 1) / rows

    def mirrored(self, rows: int) -> "Dates":
        """Move a known date to a step in the first half, where its limit is the same, to share draws."""
        date = self.span(rows)[0]
        return Dates(fraction=min(date, rows - date) / rows) if self.known else self


@frozen
class Feedback:
    """How the dependent variable enters the regressors, whose columns count breaking terms first."""

    own_lags: tuple[tuple[int, int], ...] = ()
    """(column, order) of each plain lag."""
    held: tuple[str, ...] = ()
    """The other terms that are built from its series."""
