"""The regression of Cho and Vogelsang (2017, Section 5), and the critical values of its 5% tests."""

from functools import cache
from typing import Literal

import numpy as np
from pydantic import Field

from breakstudy.core.arrays import Floats
from breakstudy.core.draws import Runner
from breakstudy.core.steps import SHARED_SEED
from breakstudy.methods.fixed_b.limit import Setting, simulate
from breakstudy.methods.fixed_b.model import Dates, Design
from breakstudy.methods.shared.sieve import recolour
from breakstudy.store.execution import StoringRunner, shared_store
from breakstudy.study.options import Options, Replications

KERNELS = ("bartlett", "qs")
TRIMMINGS = (Dates(trim=0.05), Dates(trim=0.2))
LEVEL = 0.05

_BURN_IN = 200
_STEPS = 1000

Reading = Literal["zero_start", "slope_score"]


class SampleOptions(Options):
    rows: int = Field(100, ge=60, le=100_000)
    regressor_ar: float = Field(0.5, gt=-1, lt=1)
    error_ar: float = Field(0.0, gt=-1, lt=1)
    error_ma: float = 0.0
    shift: float = 0.0
    """Added to the intercept and the slope after 40% of the sample."""
    limit_draws: Replications = 20_000
    readings: tuple[Reading, ...] = ()
    """The autoregressions start at zero, with no burn-in; the plug-in weights the slope's score alone."""

    @property
    def weighted(self) -> slice:
        """The regressors whose scores set the plug-in bandwidth."""
        return slice(int("slope_score" in self.readings), None)


def draw_design(options: SampleOptions, rng: np.random.Generator) -> Design:
    rows = options.rows
    innovations = rng.standard_normal((2, _BURN_IN + rows))
    if "zero_start" in options.readings:
        innovations[:, :_BURN_IN] = 0
    regressor, shocks = innovations
    regressor = recolour(np.array([options.regressor_ar]), regressor)[-rows:]
    errors = recolour(np.array([options.error_ar]), shocks[1:] + options.error_ma * shocks[:-1])[-rows:]
    y = errors + options.shift * (1 + regressor) * (np.arange(rows) >= 2 * rows // 5)
    return Design(y, np.column_stack([np.ones(rows), regressor]), np.empty((rows, 0)), np.eye(2))


def limit_draws(kernel: str, ratios: tuple[float, ...], draws: int) -> Floats:
    """Return (draws, ratios, trimmings, 3) draws. They are stored, so an experiment's jobs share the work."""
    store = shared_store()
    runner = StoringRunner(SHARED_SEED, store=store, progress=None) if store else Runner(SHARED_SEED)
    return simulate(Setting(kernel, ratios, TRIMMINGS, 2, _STEPS), draws, runner)


@cache
def traditional_values(draws: int) -> Floats:
    """Return the (trimmings, 3) traditional critical values."""
    return np.quantile(limit_draws("", (), draws), 1 - LEVEL, axis=0)


def rejections(statistics: Floats, critical_values: Floats) -> list[list[float]]:
    return np.where(np.isnan(statistics), np.nan, statistics > critical_values).tolist()
