"""The Sup, Mean and Exp statistics of a sample, at a given or a data-dependent bandwidth ratio."""

import numpy as np

from breakstudy.core.arrays import Floats
from breakstudy.core.errors import InputError
from breakstudy.methods.fixed_b.model import B_GRID, LARGEST_WALD, Dates, Design
from breakstudy.methods.fixed_b.results import Estimate
from breakstudy.methods.fixed_b.scan import Regression, Scan
from breakstudy.methods.fixed_b.smoothing import Window
from breakstudy.methods.fixed_b.wald_kernels import summarise
from breakstudy.methods.shared.hac import KERNELS, plug_in_bandwidth
from breakstudy.methods.shared.lanes import in_lanes
from breakstudy.methods.shared.least_squares import decompose

_ROUNDING = 1e-8


def standardised(design: Design) -> Floats:
    """Return the breaking regressors, net of the fixed ones, in a form free of their units and origins.

    Where the terms span a constant, it has a column of its own and is taken out of the others.
    """
    ones = np.ones((len(design.y), 1))

    def spans_constant(columns: Floats) -> bool:
        return bool(np.abs(decompose(columns).residuals(ones)).max() < _ROUNDING)

    if spans_constant(np.hstack([design.breaking, design.fixed])):
        varying = design.breaking[:, np.ptp(design.breaking, axis=0) > 0]
        varying = (varying - varying.mean(axis=0)) / np.ptp(varying, axis=0)
        net = decompose(np.hstack([design.fixed, ones])).residuals(varying)
        net = net[:, np.abs(net).max(axis=0) > _ROUNDING]
        regressors = net if spans_constant(design.fixed) else np.hstack([ones, net])
    else:
        regressors = decompose(design.fixed).residuals(design.breaking)
    return regressors / np.linalg.norm(regressors, axis=0)


def plug_in_ratio(regressors: Floats, residuals: Floats, kernel: str) -> float:
    """Return Andrews' bandwidth over T, from both regimes' scores pooled (Cho and Vogelsang, sec. 5)."""
    scores = regressors / np.abs(regressors).max() * (residuals / (np.abs(residuals).max() or 1.0))[:, None]
    return plug_in_bandwidth(np.ascontiguousarray(scores), KERNELS[kernel]) / len(scores)


def usable_ratio(plug_in: float) -> float:
    return min(max(plug_in, B_GRID[0]), B_GRID[-1])


def statistics_of(walds: Floats, rows: int) -> Floats:
    """Return (paths, 3) statistics of (paths, dates) Wald statistics; NaN where a variance is singular."""
    statistics = summarise(in_lanes(walds.T), rows)[: len(walds)]
    statistics[statistics[:, 0] > LARGEST_WALD] = np.nan
    return statistics


def estimate(
    design: Design, kernel: str, b: float | None, dates: Dates, grid: tuple[float, ...] = ()
) -> Estimate:
    """Compute the statistics at `b`, or at the data-dependent ratio if it is None, and at each of `grid`."""
    rows = len(design.y)
    first, last = dates.span(rows)
    regression = Regression(design)
    scan = Scan(regression, first, last)
    date = first + int(np.argmin(scan.ssr))
    residuals = regression.fit(date).residuals
    ssr = float(regression.residuals @ regression.residuals), float(residuals @ residuals)
    if ssr[1] <= 1e-24 * ssr[0]:
        raise InputError(
            f"A break after row {date} of the sample fits the data exactly, so the variance is singular and "
            "there is no Wald statistic. The break needs no test; `type: regression` will date it."
        )
    plug_in = plug_in_ratio(standardised(design), residuals, kernel)
    b = usable_ratio(plug_in) if b is None else b
    walds = scan.walds(Window(kernel, (b,), rows))
    statistics = statistics_of(walds, rows)[0]
    if np.isnan(statistics[0]):
        raise InputError(
            f"b: at b = {b:.3g} the variance is singular to rounding: the Wald statistic for a break after "
            f"row {first + int(walds.argmax())} of the sample exceeds {LARGEST_WALD:.0e}. Use a smaller b, "
            "kernel: bartlett, or fewer terms in `tested`. If the break dwarfs the noise it needs no test, "
            "and `type: regression` will date it."
        )
    by_b = statistics_of(scan.walds(Window(kernel, grid, rows)), rows) if grid else np.empty((0, 3))
    autocorrelation = float(residuals[1:] @ residuals[:-1]) / ssr[1]
    variances = float(np.mean(residuals[:date] ** 2)), float(np.mean(residuals[date:] ** 2))
    return Estimate(b, plug_in, first, walds[0], statistics, by_b, date, ssr, autocorrelation, variances)
