"""What the steps of a regression analysis hand to one another. Reading them needs no compiler."""

from breakstudy.core.arrays import Floats
from breakstudy.core.frozen import frozen
from breakstudy.methods.regression.model import Battery, Equation
from breakstudy.methods.shared.dating_result import Dating
from breakstudy.methods.shared.regimes import Dates


@frozen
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


@frozen
class Statistics:
    """The dates and test statistics of the observed sample."""

    dating: Dating
    values: Values
    f_path: Floats
    """The one-break F statistic at each date from the shortest regime's end on."""
    wald_path: Floats
    pairs_in_doubt: bool = False
    """The search for the Wald's two dates used moments that had lost digits."""


@frozen
class FirstStage:
    equation: Equation
    """The structural equation, with its first stage on these dates."""
    dates: Dates
    merged: Dates
    """Breaks left out of the union, because they were too near another to fit a first stage between."""


@frozen
class Interval:
    """A confidence interval for a date, inside the sample."""

    lower: int
    upper: int
    informative: bool
    """False if it had to be cut at the sample's ends or spans more than half of it."""


@frozen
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
    error_lags: int = 0
    """The order of the autoregression that the standard errors allow for."""


Key = tuple[str, int, int]
"""A test's name, and the numbers of breaks under its null and its alternative."""


def named(values: Values, battery: Battery, weights: Floats) -> dict[Key, Floats]:
    """Return every test's values. WDmax weights the sup statistics (Bai and Perron 1998)."""
    most = battery.max_breaks
    tests: dict[Key, Floats] = {}
    for statistic in ("f", "wald"):
        sups = values.sup(statistic)
        count = most if statistic == "f" else min(most, battery.wald_breaks or most)
        tests |= {(f"sup_{statistic}", 0, k + 1): sups[..., k] for k in range(count)}
        if count == most:
            tests[f"udmax_{statistic}", 0, most] = sups.max(axis=-1)
            tests[f"wdmax_{statistic}", 0, most] = (sups * weights[:most]).max(axis=-1)
        further = values.sequential(statistic)
        tests |= {(f"seq_{statistic}", k, k + 1): further[..., k - 1] for k in range(1, most)}
    return tests | {("mean_wald", 0, 1): values.mean, ("exp_wald", 0, 1): values.exp}


@frozen
class Rejections:
    """How often a test rejected on samples from the fitted null."""

    key: Key
    method: str
    rate: float
    std_error: float
    samples: int


@frozen
class Drawn:
    """A statistic, and draws of it under its null."""

    key: Key
    statistic: float
    draws: Floats


@frozen
class SieveTests:
    tests: tuple[Drawn, ...]
    path: tuple[Key, ...]
    """The tests that chose the count, in order."""
    count: int
    order: int
    """The lags of the filter in the test of no break."""
    correlated: bool
    """Whether the residuals are serially correlated even with breaks."""


@frozen
class Screening:
    outliers: tuple[int, ...] = ()
    """Rows, counted from 0."""
    dominant: bool = False
    """The outliers weigh on every estimate."""
    drifts: bool = False
    """A trend fits better than the breaks."""
    dates_without: Dates | None = None
    """The breaks found once the outliers have dummies."""
    near_an_end: int | None = None
    """The date of a shift that lies outside those searched."""
