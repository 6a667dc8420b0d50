"""The draws of a test whose null is that series are integrated, and whose statistics reject when small.

Each family wraps these in steps of its own, since a step's key follows the imports of its module.
"""

import math
from collections.abc import Callable

import numpy as np

from breakstudy.core.arrays import Floats
from breakstudy.core.draws import p_value
from breakstudy.core.frozen import frozen
from breakstudy.methods.shared.integrated.walks import VectorSieve, cumulated

SIMULATION_BLOCK, BOOTSTRAP_BLOCK, SIZE_BLOCK = 250, 20, 10


@frozen
class Bootstrap:
    null: VectorSieve
    """Of the series' changes."""
    draws: Floats
    """(draws, statistics)"""
    p_without_outliers: float = math.nan
    """Of the statistic that gives the verdict; NaN if there are no outliers."""


def lower_p_value(statistic: float, draws: Floats) -> float:
    return p_value(-statistic, -draws)


def repeat_test(
    null: VectorSieve,
    fit_null: Callable[[Floats], VectorSieve],
    statistics: Callable[[Floats], Floats],
    draws: int,
    rng: np.random.Generator,
    count: int,
) -> Floats:
    """Return (count, 2, statistics): the statistics of samples from `null`, and their bootstrap p-values."""
    results = []
    for levels in cumulated(null.draw(rng, count)):
        found = statistics(levels)
        drawn = np.array([statistics(sample) for sample in cumulated(fit_null(levels).draw(rng, draws))])
        results.append([found, list(map(lower_p_value, found, drawn.T))])
    return np.array(results)
