"""What a fixed-b analysis reads and what its steps return."""

from dataclasses import dataclass

from breakstudy.core.arrays import Floats
from breakstudy.core.trimming import shortest_regime

STATISTICS = ("sup", "mean", "exp")
KERNEL_NAMES = {"bartlett": "Bartlett", "parzen": "Parzen", "qs": "quadratic spectral"}

# The ratios in Table 1 of Cho and Vogelsang (2017). The data-dependent ratio stays inside their range.
B_GRID = (0.02, 0.04, 0.06, 0.08, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 1.0)

# A Wald statistic above this comes from a variance that is singular to rounding.
LARGEST_WALD = 1e11


@dataclass(frozen=True)
class Design:
    """The regression of y (T,) on `breaking` (T, p) and `fixed` (T, q).

    The null is that `restrictions` (l, p) times the breaking coefficients is the same in both regimes.
    """

    y: Floats
    breaking: Floats
    fixed: Floats
    restrictions: Floats


@dataclass(frozen=True)
class Labels:
    equation: str
    periods: tuple[str, ...]
    breaking: tuple[str, ...]
    fixed: tuple[str, ...]
    restrictions: tuple[str, ...]


@dataclass(frozen=True)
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


@dataclass(frozen=True)
class Choices:
    """The settings that the findings describe."""

    kernel: str
    automatic: bool
    """Whether b came from the data."""
    dates: Dates
    statistic: str
    """The one that gives the verdict."""
    level: float
    steps: int


@dataclass(frozen=True)
class Estimate:
    """The tests on one sample. A statistic is NaN where its variance is singular."""

    b: float
    plug_in_b: float
    """The data-dependent ratio before it is held to the range of `B_GRID`."""
    first: int
    walds: Floats
    """(dates,) from the date `first` on."""
    statistics: Floats
    """(3,) in the order of `STATISTICS`. At a known date the first is the Wald statistic."""
    by_b: Floats
    """(ratios, 3): the statistics at each ratio of the grid asked for."""
    date: int
    """The least-squares date, or the known one."""
    ssr: tuple[float, float]
    """With no break, and with one at `date`."""
    autocorrelation: float
    """First-order, of the residuals with a break at `date`."""
    variances: tuple[float, float]
    """Of those residuals, in each regime."""


@dataclass(frozen=True)
class Fit:
    """Coefficients of each regime's breaking terms in turn, then of the fixed terms."""

    estimates: Floats
    std_errors: Floats
    margins: Floats
    """Half the width of each fixed-b interval."""
    fitted: Floats


@dataclass(frozen=True)
class Fits:
    stable: Fit
    broken: Fit
    changes: Floats
    """(l,): each tested combination, later regime minus earlier."""
    change_errors: Floats


@dataclass(frozen=True)
class Feedback:
    """How the dependent variable enters the regressors, whose columns count breaking terms first."""

    own_lags: tuple[tuple[int, int], ...] = ()
    """(column, order) of each plain lag."""
    held: tuple[str, ...] = ()
    """The other terms that are built from its series."""


@dataclass(frozen=True)
class SizeCheck:
    rates: Floats
    """(2, 3): rejection rates with traditional and with fixed-b critical values, by statistic."""
    replications: int
    refused: int
    order: int
    """Of the errors' autoregression."""
    held: tuple[str, ...]
