"""Simulation of the break tests' null limits."""

import math

import numpy as np

from breakstudy.core.arrays import Floats
from breakstudy.core.draws import Runner
from breakstudy.methods.regression.limits.kernels import limit_draws
from breakstudy.methods.shared.regimes import shortest_regime

# As in Bai and Perron's tables, so that the two agree. A finer grid gives slightly larger suprema.
STEPS = 1000
_BLOCK = 2000
_BATCH = 20

Case = tuple[int, float, int]
"""Restrictions, trimming and most breaks."""


def simulate_limits(cases: tuple[Case, ...], count: int, runner: Runner) -> Floats:
    """Return draws, (count, cases, 2 + most breaks), of mean, exp and each sup. Cases come sorted."""
    return runner.draws(_draw, cases, stream="regression null limits", count=count, block=_BLOCK)


def _draw(cases: tuple[Case, ...], rng: np.random.Generator, count: int) -> Floats:
    steps = max(STEPS, math.ceil(2 / min(trim for _, trim, _ in cases)))
    table = np.array([(q, shortest_regime(trim, steps), most) for q, trim, most in cases], np.int64)
    out = np.zeros((count, len(cases), 2 + table[:, 2].max()))
    for first in range(0, count, _BATCH):
        batch = out[first : first + _BATCH]
        limit_draws(rng.standard_normal((len(batch), table[-1, 0], steps)), table, batch)
    return out
