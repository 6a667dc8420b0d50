"""Null limits of the fluctuation and unit-root statistics: closed forms for CUSUM, shipped quantiles else."""

import math
from functools import cache
from pathlib import Path

import numpy as np

from breakstudy.core.arrays import Floats
from breakstudy.methods.regression.limits.quantiles import tail_probability, tail_quantile
from breakstudy.methods.shared.special import bridge_above, falls_to, normal_below

SHIPPED = Path(__file__).parent / "data" / "diagnostic_limits.npz"
SIMULATED = ("ols_mosum", "rec_mosum", "adf_constant", "adf_trend", "kpss_constant", "kpss_trend")
"""Each rejects for large values, so the Dickey-Fuller statistics have their sign changed."""
REPLICATIONS = 100_000
WINDOW = 0.15
"""A moving sum covers this share of the residuals."""
_STEPS = 2000


def p_value(test: str, statistic: float) -> float:
    if test == "ols_cusum":
        return bridge_above(statistic)
    return _line_crossing(statistic) if test == "rec_cusum" else tail_probability(_curve(test), statistic)


def is_bound(test: str, statistic: float) -> bool:
    """Say whether the statistic is beyond the simulated range, where `p_value` is an upper bound."""
    return test in SIMULATED and bool(statistic > _curve(test)[-1])


@cache
def critical_value(test: str, level: float) -> float:
    if test in SIMULATED:
        return tail_quantile(_curve(test), level)
    return falls_to(level, lambda statistic: p_value(test, statistic), 10.0)


def _line_crossing(height: float) -> float:
    """Return the chance that a Brownian motion on [0, 1] crosses +-height (1 + 2t), by reflection."""
    if not height >= 0.1:
        return height if math.isnan(height) else 1.0
    crossed = normal_below(-3 * height)
    for j in range(1, int(6 / height) + 4):
        inside = normal_below((3 - 2 * j) * height) - normal_below(-(3 + 2 * j) * height)
        crossed -= (-1) ** j * math.exp(-4 * (j * height) ** 2) * inside
    return min(2 * crossed, 1.0)


@cache
def _curve(test: str) -> Floats:
    with np.load(SHIPPED) as tables:
        return tables[test].astype(float)


def draw(_: None, rng: np.random.Generator, count: int) -> Floats:
    """Return draws of the limits, (count, SIMULATED), from random walks on the unit interval."""
    noise = rng.standard_normal((count, _STEPS)) / math.sqrt(_STEPS)
    walk, window = noise.cumsum(axis=1), round(WINDOW * _STEPS)
    moving = walk[:, window:] - walk[:, :-window]
    columns = [np.abs(moving - WINDOW * walk[:, -1:]).max(axis=1), np.abs(moving).max(axis=1)]
    bases = [np.linalg.qr(np.vander(np.arange(float(_STEPS)), terms))[0] for terms in (1, 2)]
    for basis in bases:
        level = walk - noise - (walk - noise) @ basis @ basis.T
        columns.append(-(level * noise).sum(axis=1) / np.sqrt((level**2).mean(axis=1)))
    columns += [((noise - noise @ basis @ basis.T).cumsum(axis=1) ** 2).mean(axis=1) for basis in bases]
    return np.column_stack(columns)
