"""The sample that other errors would have given, with the lags of the dependent series rebuilt."""

import numpy as np

from breakstudy.core.arrays import Floats, Ints
from breakstudy.core.jit import kernel
from breakstudy.methods.shared.feedback import Feedback


@kernel
def _propagate(
    change: Floats, x: Floats, slopes: Floats, links: Ints, weight: Floats, factor: Floats, time: Ints
) -> None:
    """Carry a change in the errors (periods, equations) through the lags, to the change in y. Update x."""
    for row, t in enumerate(time):
        for k in range(len(weight)):
            column, owner, source, lag = links[0, k], links[1, k], links[2, k], links[3, k]
            if lag <= t:
                moved = weight[k] * factor[row, column] * change[t - lag, source]
                x[row, column] += moved
                change[t, owner] += slopes[row, column] * moved


def propagate(
    feedback: Feedback, y: Floats, x: Floats, equation: Ints, slopes: Floats, change: Floats
) -> tuple[Floats, Floats]:
    """Return y (rows, equations) and x (rows, coefficients) after this `change` in the errors.

    Column c of x enters `equation[c]`, with the coefficient `slopes[t, c]` in row t.
    """
    moved, x = np.zeros((feedback.time[-1] + 1, y.shape[1])), x.copy()
    moved[feedback.time] = change
    if len(feedback.weight):
        links = np.array([feedback.column, equation[feedback.column], feedback.equation, feedback.lag])
        _propagate(moved, x, slopes, links, feedback.weight, feedback.factor, feedback.time)
    return y + moved[feedback.time], x
