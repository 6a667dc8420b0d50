"""Make the shipped quantiles: `python -m breakstudy.methods.regression.limits_tables`."""

import os

import numpy as np

from breakstudy.core.draws import Runner
from breakstudy.core.steps import SHARED_SEED
from breakstudy.methods.regression.diagnostics import limits as diagnostics_limits
from breakstudy.methods.regression.limits import SHIPPED, SHIPPED_REPLICATIONS, case_name
from breakstudy.methods.regression.limits.quantiles import quantile_curves
from breakstudy.methods.regression.limits.result import summarise
from breakstudy.methods.regression.limits.simulation import simulate_limits

_MOST_BREAKS = {0.05: 9, 0.10: 9, 0.15: 5, 0.20: 4, 0.25: 3, 0.30: 2}
# The cases of one group share their noise.
GROUPS = (
    tuple((q, trim, most) for q in range(1, 11) for trim, most in _MOST_BREAKS.items()),
    tuple((q, 0.15, _MOST_BREAKS[0.15]) for q in range(11, 21)),
)


def write_break_limits(runner: Runner) -> None:
    tables = {}
    for cases in GROUPS:
        draws = simulate_limits(cases, SHIPPED_REPLICATIONS, runner)
        for n, (restrictions, trim, most) in enumerate(cases):
            quantiles = summarise(draws[:, n, : 2 + most])
            tables[case_name(restrictions, trim)] = quantiles.astype(np.float32)
    SHIPPED.parent.mkdir(exist_ok=True)
    np.savez_compressed(SHIPPED, allow_pickle=False, **tables)


def write_diagnostic_limits(runner: Runner) -> None:
    count = diagnostics_limits.REPLICATIONS
    draws = runner.draws(diagnostics_limits.draw, None, stream="diagnostic limits", count=count, block=500)
    curves = quantile_curves(draws.T).astype(np.float32)
    tables = dict(zip(diagnostics_limits.SIMULATED, curves, strict=True))
    np.savez_compressed(diagnostics_limits.SHIPPED, allow_pickle=False, **tables)


if __name__ == "__main__":
    for write in (write_break_limits, write_diagnostic_limits):
        write(Runner(SHARED_SEED, os.cpu_count() or 1))
