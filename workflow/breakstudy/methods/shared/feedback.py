"""How regressors depend on the past of the dependent series."""

import numpy as np

from breakstudy.core.arrays import Floats, Ints
from breakstudy.core.frozen import frozen


@frozen
class Feedback:
    """Entry k says that `x[t, column[k]]` holds `weight[k] * y[t - lag[k], equation[k]]`, times `factor`."""

    column: Ints
    equation: Ints
    lag: Ints
    weight: Floats
    factor: Floats
    """(rows, coefficients): the exogenous side of an interaction, and otherwise one."""
    time: Ints
    """(rows,): periods since the first row. Lags count periods; a dropped one keeps its observed values."""

    @classmethod
    def none(cls, x: Floats) -> "Feedback":
        empty = np.empty(0, dtype=np.int64)
        return cls(empty, empty, empty, np.empty(0), np.ones(x.shape), np.arange(len(x)))
