"""The data of a cointegrated VAR, arranged as in equation 5 of Bergamelli et al. (2019)."""

from typing import Literal

import numpy as np

from breakstudy.core.arrays import Floats
from breakstudy.core.frozen import frozen

Deterministic = Literal["none", "restricted_constant", "constant", "restricted_trend", "trend"]

# Johansen's five cases: the terms inside the cointegrating relations, and those outside.
TERMS: dict[str, tuple[tuple[str, ...], tuple[str, ...]]] = {
    "none": ((), ()),
    "restricted_constant": (("constant",), ()),
    "constant": ((), ("constant",)),
    "restricted_trend": (("trend",), ("constant",)),
    "trend": ((), ("constant", "trend")),
}


@frozen
class Design:
    """T estimation rows of p series."""

    levels: Floats
    """(lags + T, p): the presample rows, then the estimation rows, less `origin`."""
    restricted: Floats
    """(T, 0 or 1): the deterministic term inside the cointegrating relations."""
    unrestricted: Floats
    """(T, any): the deterministic terms outside them, then the exogenous regressors."""
    deterministic: str
    origin: Floats
    """(p,): what was subtracted from the series to keep digits."""

    @property
    def rows(self) -> int:
        return len(self.restricted)

    @property
    def series(self) -> int:
        return self.levels.shape[1]

    @property
    def lags(self) -> int:
        return len(self.levels) - self.rows

    @property
    def long_run(self) -> int:
        """The length of a cointegrating vector."""
        return self.series + self.restricted.shape[1]

    @property
    def short_run(self) -> int:
        """The number of regressors outside the cointegrating relations."""
        return self.series * (self.lags - 1) + self.unrestricted.shape[1]

    def variables(self) -> tuple[Floats, Floats, Floats]:
        """Return the changes (T, p), the lagged levels (T, long_run) and the rest (T, short_run)."""
        changes, first = np.diff(self.levels, axis=0), self.lags - 1
        lagged = [changes[first - lag : -lag] for lag in range(1, self.lags)]
        return (
            changes[first:],
            np.hstack([self.levels[first:-1], self.restricted]),
            np.hstack([*lagged, self.unrestricted]),
        )


def make_design(
    levels: Floats,
    lags: int,
    deterministic: str = "constant",
    exogenous: Floats | None = None,
    centre: bool = False,
) -> Design:
    """Arrange `levels` (lags + T, p), whose first `lags` rows are the presample; `exogenous` is (T, any).

    The trend is 1 in the first presample row, and is lagged with the series inside the relations.
    `centre` is for models whose constant absorbs a change of origin.
    """
    levels = np.asarray(levels, dtype=np.float64)
    time = np.arange(lags + 1.0, len(levels) + 1)
    inside, outside = TERMS[deterministic]

    def columns(names: tuple[str, ...], trend: Floats) -> Floats:
        terms = [np.ones(len(time)) if name == "constant" else trend for name in names]
        return np.column_stack([np.empty((len(time), 0)), *terms])

    unrestricted = columns(outside, time)
    if exogenous is not None:
        unrestricted = np.column_stack([unrestricted, exogenous])
    origin = levels.mean(axis=0) if centre else np.zeros(levels.shape[1])
    return Design(
        np.ascontiguousarray(levels - origin),
        np.ascontiguousarray(columns(inside, time - 1)),
        np.ascontiguousarray(unrestricted),
        deterministic,
        origin,
    )
