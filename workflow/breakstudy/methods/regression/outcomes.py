"""What the steps of a regression analysis hand to one another. Reading them needs no compiler."""

from dataclasses import dataclass

from breakstudy.core.arrays import Floats
from breakstudy.core.dating_result import Dating
from breakstudy.core.results import TestRow
from breakstudy.methods.regression.model import Dates, Equation


@dataclass(frozen=True)
class Values:
    """Test statistics of one sample or, with a leading axis, of many. Sup statistics are Wald / k."""

    against_none: Floats
    """(..., 2 M + 2): sup-F for 1 to M breaks, sup-Wald likewise, then mean and exp Wald."""
    one_more: Floats
    """(..., M - 1, 2): F and Wald for l + 1 against l breaks, from l = 1. NaN if no regime has room."""

    def sup(self, statistic: str) -> Floats:
        """Return the "f" or "wald" statistics for 1 to M breaks."""
        most = self.against_none.shape[-1] // 2 - 1
        return self.against_none[..., :most] if statistic == "f" else self.against_none[..., most:-2]

    def sequential(self, statistic: str) -> Floats:
        return self.one_more[..., 0 if statistic == "f" else 1]

    @property
    def mean(self) -> Floats:
        return self.against_none[..., -2]

    @property
    def exp(self) -> Floats:
        return self.against_none[..., -1]


@dataclass(frozen=True)
class Statistics:
    """The dates and test statistics of the observed sample."""

    dating: Dating
    values: Values
    f_path: Floats
    """The one-break F statistic at each date from the shortest regime's end on."""
    wald_path: Floats


@dataclass(frozen=True)
class Verdict:
    """One equation's tests and the breaks chosen."""

    tests: tuple[TestRow, ...]
    dates: Dates
    rule: str
    """sequential, bic, lwz, count, dates or subsamples."""
    decisive: tuple[TestRow, ...]
    """The tests that the sequential procedure read, in order, whether or not it chose the count."""
    counts: dict[str, int]
    """The number of breaks by each rule that applies."""


@dataclass(frozen=True)
class FirstStage:
    equation: Equation
    """The structural equation, with its first stage on these dates."""
    dates: Dates
    merged: Dates
    """Breaks left out of the union, because they were too near another to fit a first stage between."""


@dataclass(frozen=True)
class SubsampleFit:
    first_period: str
    last_period: str
    trim: float
    n_breaks: int
    dates: str
    ssr: float
    bic: float
    selected: bool


@dataclass(frozen=True)
class Subsamples:
    """Hall, Han and Boldea's procedure for an unstable reduced form."""

    tests: tuple[TestRow, ...]
    """The tests that it read: sequential ones within each regime, then a fixed-date Wald at each break."""
    dates: Dates
    details: tuple[tuple[str, TestRow], ...]
    """Every test within each regime, with the regime's periods."""
    fits: tuple[SubsampleFit, ...]


@dataclass(frozen=True)
class Interval:
    """A confidence interval for a date, inside the sample."""

    lower: int
    upper: int
    informative: bool
    """False if it had to be cut at the sample's ends or spans more than half of it."""


@dataclass(frozen=True)
class Estimates:
    """The chosen model. Arrays of coefficients are (regimes, regressors), with the fixed terms repeated."""

    dates: Dates
    ssr: float
    coefficients: Floats
    """NaN where the regime does not identify one."""
    std_errors: Floats
    fitted: Floats
    intervals: tuple[tuple[Interval, ...], ...]
    """Bai's intervals for the least-squares dates of each count."""
