"""What the steps of a common-break analysis return."""

from breakstudy.core.arrays import Floats
from breakstudy.core.frozen import frozen
from breakstudy.methods.common_breaks.model import Tie, likelihood_ratio
from breakstudy.methods.shared.gaussian.model import Fit


@frozen
class Dated:
    """The best fit under one hypothesis with one number of breaks."""

    tie: Tie
    fit: Fit
    bic: float
    exhaustive: bool

    @property
    def breaks(self) -> int:
        return int(self.fit.dates.shape[1])


@frozen
class Dating:
    breaks: int
    """The number of breaks, as given or chosen."""
    stable: Dated
    """The fit without breaks."""
    tried: tuple[Dated, ...]
    """For each number of breaks tried: the hypotheses, and the alternative."""

    def under(self, tie: Tie) -> Dated:
        """Return the fit under a hypothesis with the chosen number of breaks."""
        chosen = (dated for dated in self.tried if (dated.tie, dated.breaks) == (tie, self.breaks))
        return next(chosen, self.stable)

    def statistic(self, tie: Tie) -> float:
        return likelihood_ratio(self.under(tie).fit.loglik, self.under(()).fit.loglik)


@frozen
class Shift:
    """The evidence that one group changes at one of its own dates."""

    group: int
    number: int
    statistic: float
    degrees: int
    p_value: float
    """Approximate, allowing for the search over dates."""


@frozen
class Persistence:
    """The sum of the coefficients on an equation's own lags."""

    equation: int
    estimator: str
    tie: Tie | None
    """None for a fit at no dates or at known ones."""
    known_dates: bool
    regime: int | None
    """None where the sum is the same in all regimes."""
    estimate: float
    std_error: float


@frozen
class Description:
    """What is reported of the fits besides the tests."""

    ties: tuple[Tie, ...]
    intervals: tuple[Floats, ...]
    """For each of `ties`, (groups, breaks, 2) bounds in rows, not cut to the sample; NaN if undefined."""
    shifts: tuple[Shift, ...]
    persistence: tuple[Persistence, ...]
    serial_p_values: Floats
    """(equations,): Ljung-Box tests on the residuals under separate dates."""


@frozen
class SieveDraws:
    """Samples drawn under one hypothesis; NaN where one has a singular covariance."""

    statistics: Floats
    tied: Floats
    """(draws, groups, breaks): twice the log-likelihood lost by moving each break to its true date."""
    separate: Floats
    """The same from the fit with separate dates."""


@frozen
class SizeCheck:
    """Rejection rates on samples simulated under one hypothesis."""

    rates: tuple[float, ...]
    """One for each method of inference."""
    replications: int
    failures: int
    errors: str
    """How the errors were drawn."""
