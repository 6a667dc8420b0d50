"""The outliers of one or more equations, and the verdict without them."""

import math
from collections.abc import Sequence

import numpy as np

from breakstudy.core.arrays import Floats
from breakstudy.core.frozen import frozen
from breakstudy.methods.shared.outliers import dominate, outlying_rows


@frozen
class Aside:
    by_equation: tuple[tuple[int, ...], ...] = ()
    dominant: bool = False
    """Whether they weigh on every estimate of some equation."""
    p_value: float = math.nan
    """Of the verdict's test with a dummy for each; NaN if that model cannot be tested."""

    @property
    def rows(self) -> list[int]:
        return sorted(set().union(*self.by_equation))


def outliers_of(residuals: Floats) -> Aside:
    """Find the outliers among (rows, equations) residuals."""
    found = tuple(map(outlying_rows, residuals.T))
    return Aside(found, any(map(dominate, residuals.T, found)))


def impulses(length: int, rows: Sequence[int]) -> Floats:
    """Return a (length, rows) dummy for each row."""
    return np.equal.outer(np.arange(length), np.array(rows, dtype=np.int64)).astype(np.float64)
