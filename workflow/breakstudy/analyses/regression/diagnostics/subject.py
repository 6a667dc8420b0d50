"""What the diagnostics read, and what they add to an analysis's findings."""

from itertools import pairwise

from breakstudy.core.arrays import Floats
from breakstudy.core.charts import Figure
from breakstudy.core.frozen import frozen
from breakstudy.core.results import Notice, Table, TestRow

TITLES = {
    "ols_cusum": "OLS CUSUM",
    "rec_cusum": "Recursive CUSUM",
    "ols_mosum": "OLS MOSUM",
    "rec_mosum": "Recursive MOSUM",
}
DRIFT_TESTS = {"nyblom_hansen": "Nyblom-Hansen", "qll": "qLL"}
LAST_ROWS_TESTS = {
    "end_of_sample_s": "End-of-sample S",
    "end_of_sample_p": "End-of-sample P",
    "chow_forecast": "Chow forecast",
}
FILTERED, WINDOWS = "asymptotic_filtered", "subsampling"


@frozen
class Diagnostics:
    tests: tuple[TestRow, ...] = ()
    tables: tuple[Table, ...] = ()
    figures: tuple[Figure, ...] = ()
    notices: tuple[Notice, ...] = ()
    methods: tuple[str, ...] = ()
    nonstationary: bool = False
    """The dependent variable looks non-stationary, and one or two shifts in its mean do not explain that."""
    persistent: tuple[str, ...] = ()
    """The series that look non-stationary, unless the breaks explain that."""
    wandering: bool = False
    """So do the residuals."""
    serial_p_value: float = 1.0
    """Of no serial correlation in the residuals."""

    def __add__(self, other: "Diagnostics") -> "Diagnostics":
        return Diagnostics(
            self.tests + other.tests,
            self.tables + other.tables,
            self.figures + other.figures,
            self.notices + other.notices,
            self.methods + other.methods,
            self.nonstationary or other.nonstationary,
            self.persistent + other.persistent,
            self.wandering or other.wandering,
            min(self.serial_p_value, other.serial_p_value),
        )


@frozen
class Subject:
    """A fitted equation. The fields are the arguments of `diagnostics.diagnose`."""

    equation: str
    y: Floats
    regressors: Floats
    terms: tuple[str, ...]
    dates: tuple[int, ...]
    periods: tuple[str, ...]
    level: float
    endogenous: tuple[int, ...]
    instruments: Floats
    reduced_form_dates: tuple[int, ...]
    covariance: str

    @property
    def whole(self) -> slice:
        return slice(0, len(self.y))

    def spans(self, *dates: int) -> list[slice]:
        return [slice(first, last) for first, last in pairwise(sorted({0, *dates, len(self.y)}))]

    @property
    def stable_spans(self) -> list[slice]:
        """The stretches in which neither the equation nor its reduced form breaks."""
        return self.spans(*self.dates, *self.reduced_form_dates)

    def label(self, span: slice) -> str:
        return f"{self.periods[span.start]} to {self.periods[span.stop - 1]}"
