"""What the steps of a fixed-b analysis return."""

from breakstudy.core.arrays import Floats
from breakstudy.core.frozen import frozen


@frozen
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


@frozen
class Fit:
    """Coefficients of each regime's breaking terms in turn, then of the fixed terms."""

    estimates: Floats
    std_errors: Floats
    margins: Floats
    """Half the width of each fixed-b interval."""
    fitted: Floats
    covariance: Floats


@frozen
class Fits:
    stable: Fit
    broken: Fit
    changes: Floats
    """(l,): each tested combination, later regime minus earlier."""
    change_errors: Floats


@frozen
class Bootstrap:
    draws: Floats
    """(replications, 3) in the order of `STATISTICS`; NaN where a variance is singular."""
    order: int
    """Of the errors' autoregression."""


@frozen
class SizeCheck:
    rates: Floats
    """(2, 3): rejection rates with traditional and with fixed-b critical values, by statistic."""
    replications: int
    refused: int
    order: int
    """Of the errors' autoregression."""
    held: tuple[str, ...]
