"""Asymptotic distributions of the break tests: shipped for common cases, and simulated for any other."""

from functools import cache
from pathlib import Path

import numpy as np

from breakstudy.core.arrays import Floats
from breakstudy.core.draws import Runner
from breakstudy.methods.regression.limits.result import ROWS_PER_COUNT, NullLimits, summarise

SHIPPED = Path(__file__).parent / "data" / "null_limits.npz"
SHIPPED_REPLICATIONS = 50_000
REPLICATIONS = 20_000


def null_limits(restrictions: int, trim: float, max_breaks: int, runner: Runner) -> NullLimits:
    """Return the limits of the tests for up to `max_breaks` breaks in `restrictions` coefficients.

    They are those of Bai and Perron (1998), and of Andrews and Ploberger (1994) for mean and exp. They
    assume regressors that neither trend nor change their second moments.
    """
    if restrictions < 1 or not 0 < trim <= 0.5:
        raise ValueError(f"no limit for {restrictions} restrictions with trim {trim}")
    most = max(int(max_breaks), 1)
    quantiles, rows = _shipped(case_name(restrictions, trim)), 2 + ROWS_PER_COUNT * most
    if len(quantiles) >= rows:
        return NullLimits(restrictions, trim, SHIPPED_REPLICATIONS, quantiles[:rows].astype(float))
    # Imported here, so that the shipped cases do not wait for the compiler to load.
    from breakstudy.methods.regression.limits.simulation import simulate_limits

    draws = simulate_limits(((int(restrictions), trim, most),), REPLICATIONS, runner)
    return NullLimits(restrictions, trim, REPLICATIONS, summarise(draws[:, 0]))


def case_name(restrictions: int, trim: float) -> str:
    return f"q{restrictions}_trim{trim:.9g}"


@cache
def _shipped(name: str) -> Floats:
    with np.load(SHIPPED) as tables:
        return tables[name] if name in tables else np.empty((0, 0))
