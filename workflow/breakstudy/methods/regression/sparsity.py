"""Terms, such as dummies, whose change at some dates is estimated from only a few rows.

A robust variance cannot be estimated from so few residuals. The sup-Wald test seeks out exactly those dates,
and neither asymptotic theory nor a wild bootstrap then holds its size.
"""

import numpy as np

from breakstudy.core.arrays import Floats
from breakstudy.methods.regression.model import Equation

_FEW = 4


def _nearly_constant_somewhere(values: Floats, shortest: int) -> bool:
    """Say whether some `shortest` consecutive rows share one value, apart from a few."""
    levels, counts = np.unique(values, return_counts=True)
    # A one-row dummy is identified in only one regime, so it is never compared.
    if counts.max() >= len(values) - 1:
        return False
    for level in levels[2 * counts > shortest]:
        running = np.cumsum(np.r_[0, values != level])
        others = running[shortest:] - running[:-shortest]
        if ((others >= 1) & (others <= _FEW) & (2 * others < shortest)).any():
            return True
    return False


def _shifts_near_a_date(values: Floats, shortest: int) -> bool:
    """Say whether the series is one step, which leaves few rows between itself and a date next to it."""
    steps = np.flatnonzero(np.diff(values)) + 1
    return len(steps) == 1 and shortest - _FEW <= steps[0] <= len(values) - shortest + _FEW


def sparse_terms(equation: Equation, shortest: int) -> tuple[int, ...]:
    """Return the exogenous regressors that make robust Wald tests at unknown dates unreliable."""
    return tuple(
        index
        for index in equation.regressors
        if index < equation.instruments
        and (_shifts_near_a_date if index in equation.fixed else _nearly_constant_somewhere)(
            equation.series[index], shortest
        )
    )
