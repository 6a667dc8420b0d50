"""What every analysis returns. A row's fields are the columns of its CSV table.

All text here is plain: the report escapes it. A missing number is NaN and a missing period is "".
"""

import math
from collections.abc import Mapping
from dataclasses import field

from breakstudy.core.charts import Figure
from breakstudy.core.frozen import frozen

Cell = str | int | float | bool | None


@frozen
class TestRow:
    """One test by one method. A test that does not apply has no statistic, and the reason in `note`."""

    equation: str
    test: str
    h0: int | str
    h1: int | str
    statistic: float
    method: str
    p_value: float = math.nan
    cv_10: float = math.nan
    cv_5: float = math.nan
    cv_1: float = math.nan
    replications: int | None = None
    note: str = ""

    @property
    def p_std_error(self) -> float:
        """The Monte Carlo standard error of a simulated p-value."""
        if not self.replications:
            return math.nan
        return math.sqrt(self.p_value * (1 - self.p_value) / self.replications)


@frozen
class BreakRow:
    """One date of the fit with `n_breaks` breaks. `observation` counts rows up to `last_period`."""

    equation: str
    n_breaks: int
    number: int
    last_period: str
    next_period: str
    observation: int
    lower: str = ""
    upper: str = ""
    selected: bool = False
    note: str = ""


@frozen
class FitRow:
    equation: str
    n_breaks: int
    ssr: float = math.nan
    loglik: float = math.nan
    bic: float = math.nan
    lwz: float = math.nan
    selected: bool = False
    note: str = ""


@frozen
class CoefficientRow:
    equation: str
    regime: int
    first_period: str
    last_period: str
    term: str
    estimate: float
    std_error: float = math.nan
    lower: float = math.nan
    upper: float = math.nan
    note: str = ""


@frozen
class SizeRow:
    """How often a test rejected at `level` on samples simulated from the fitted null."""

    equation: str
    test: str
    h0: int | str
    h1: int | str
    method: str
    level: float
    rejection_rate: float
    std_error: float
    replications: int
    note: str = ""


@frozen
class Table:
    """A further table, written as `<name>.csv`. A column named `p_value` is shown as one."""

    name: str
    caption: str
    columns: tuple[str, ...]
    rows: tuple[tuple[Cell, ...], ...]
    note: str = ""
    in_report: bool = True
    """False for a long table that the report only links to."""
    leading: bool = False
    """True for a table that holds the verdict. The others follow the estimates, and fold away."""


@frozen
class Notice:
    """A warning, shown beside the table that it affects and, if `serious`, beside the finding too."""

    text: str
    table: str = "tests"
    serious: bool = False
    doubt: str = ""
    """Where the verdict should not be quoted without it, a clause for the first sentence: "but ..."."""


@frozen
class Findings:
    """The result of one analysis: the value of its last step."""

    headline: tuple[str, ...]
    """The finding in plain sentences, the verdict first."""
    model: tuple[tuple[str, str], ...]
    """Label and value pairs: the equation, the sample and the settings as resolved."""
    level: float
    key_test: TestRow | None
    """The test that the verdict rests on."""
    tests: tuple[TestRow, ...]
    breaks: tuple[BreakRow, ...] = ()
    fits: tuple[FitRow, ...] = ()
    coefficients: tuple[CoefficientRow, ...] = ()
    sizes: tuple[SizeRow, ...] = ()
    tables: tuple[Table, ...] = ()
    figures: tuple[Figure, ...] = ()
    """The first shows the finding. The report adds one of the coefficients by regime."""
    notices: tuple[Notice, ...] = ()
    methods: tuple[str, ...] = ()
    """Stems of the files in reports/methods that describe what ran."""
    names: Mapping[str, Mapping[str, str]] = field(default_factory=dict)
    """Under `test`, `method` or `equation`, a reader's names for that column's values, in the order shown."""
    history: Mapping[str, tuple[str, ...]] = field(default_factory=dict)
    """The periods of each series that the analysis takes as settled. The report warns if one is revised."""
    deciding: tuple[TestRow, ...] = ()
    """All the tests behind the verdict, where they are more than the key test and its sequence."""
