"""All the results of one monitor, as its finding, tables, figures and warnings read them."""

from collections.abc import Mapping

from breakstudy.analyses.regression.diagnostics.subject import Diagnostics
from breakstudy.analyses.regression.outcome import Labels
from breakstudy.core.arrays import Floats
from breakstudy.core.frozen import frozen
from breakstudy.core.results import Notice, TestRow
from breakstudy.methods.monitor.model import Scheme, Watch, Watched
from breakstudy.methods.shared.regimes import Dates

NAMES = {"cusum": "CUSUM", "mosum": "MOSUM", "estimates": "Moving estimates"}
ANY = "any_detector"


@frozen
class History:
    """The history's estimate, and its checks."""

    coefficients: Floats
    covariance: Floats
    test: TestRow
    """Of no break within it."""
    dates: Dates
    diagnostics: Diagnostics


@frozen
class Seen:
    """What the rows since the history show."""

    watch: Watch
    """By the boundaries that the study asks for."""
    default: Watch
    fitted: Floats
    """(T,): by the history's estimate."""
    outliers: tuple[int, ...]
    """The rows without which there would be no alarm."""
    blunt: bool
    """The default boundaries are so wide that they say little."""


@frozen
class Outcome:
    labels: Labels
    watched: Watched
    scheme: Scheme
    covariance: str | None
    replications: int
    history: History
    seen: Seen
    settled: Mapping[str, tuple[str, ...]]
    """The periods of each series that the history reads."""
    notices: tuple[Notice, ...]
    rates: tuple[tuple[str, float, int], ...] = ()
    """From the size check: a method, its rate of false alarms, and the samples."""

    @property
    def name(self) -> str:
        return self.labels.series[-1]

    @property
    def terms(self) -> list[str]:
        return [self.labels.series[index] for index in self.watched.regressors]

    @property
    def residuals(self) -> Floats:
        """(T,): from the history's estimate."""
        return self.watched.series[:, -1] - self.seen.fitted

    @property
    def before(self) -> tuple[str, ...]:
        return self.labels.periods[: self.watched.history]

    @property
    def since(self) -> tuple[str, ...]:
        """The periods watched so far."""
        return self.labels.periods[self.watched.history : self.scheme.end]

    @property
    def beyond(self) -> tuple[str, ...]:
        """The periods past the horizon."""
        return self.labels.periods[self.scheme.end :]

    @property
    def alarms(self) -> dict[str, str]:
        """The period in which each detector first crossed, the earliest first."""
        return {self.scheme.detectors[own]: self.since[row] for own, row in self.seen.watch.alarms.items()}
