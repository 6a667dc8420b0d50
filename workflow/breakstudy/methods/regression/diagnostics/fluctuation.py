"""CUSUM and MOSUM tests of constant coefficients, on OLS and on recursive residuals."""

import math

import numpy as np

from breakstudy.core.arrays import Floats, Ints
from breakstudy.core.frozen import frozen
from breakstudy.methods.regression.diagnostics import limits
from breakstudy.methods.regression.diagnostics.residuals import fits_exactly, score_variance, triangle
from breakstudy.methods.shared.least_squares import decompose
from breakstudy.methods.shared.regimes import shortest_regime

TESTS = ("ols_cusum", "rec_cusum", "ols_mosum", "rec_mosum")
_FEWEST_SPARE_ROWS = 8
_LONGEST_BLOCK = 64


@frozen
class Process:
    """A scaled sum of residuals. Its boundary is a critical value times `shape`."""

    rows: Floats
    path: Floats
    shape: Floats

    @property
    def statistic(self) -> float:
        return float(np.abs(self.path / self.shape).max())


def recursive_residuals(y: Floats, regressors: Floats) -> tuple[Ints, Floats]:
    """Return the rows that earlier rows can predict, and their standardised prediction errors.

    The errors of a block of rows from one fit, whitened in order, equal those from refitting at each row.
    """
    data = np.column_stack([regressors, y])
    errors = np.full(len(y), np.nan)
    past, fit, at, size = data[:0], decompose(regressors[:0]), 0, 1
    while at < len(y):
        block = data[at : at + size]
        # The triangular factor stands for all the earlier rows.
        grown = triangle(np.vstack([past, block]))
        refit = decompose(grown[:, :-1])
        if refit.rank > fit.rank and len(block) > 1:
            size = len(block) // 2
            continue
        if refit.rank <= fit.rank:
            leverage = block[:, :-1] @ fit.coordinates.T
            factor = triangle(np.vstack([np.eye(len(block)), leverage.T]))
            missed = block[:, -1] - block[:, :-1] @ fit.solve(past[:, -1])
            errors[at : at + size] = np.linalg.solve(factor.T * np.sign(np.diag(factor)), missed)
            size = min(2 * size, _LONGEST_BLOCK)
        past, fit, at = grown, refit, at + len(block)
    rows = np.flatnonzero(~np.isnan(errors))
    return rows, errors[rows]


def _sums(rows: Ints, residuals: Floats, lost: int, hac: bool) -> tuple[Process, Process]:
    """Return the cumulative and the moving sums, over the root of (variance x rows)."""
    count = len(residuals)
    spread = score_variance(residuals - residuals.mean(), np.ones((count, 1)), "hac" if hac else "white")
    total = np.concatenate([[0.0], residuals.cumsum()]) / math.sqrt(spread[0, 0] * count / (count - lost))
    window = shortest_regime(limits.WINDOW, count)
    middles = (rows[: count - window + 1] + rows[window - 1 :]) / 2
    moving = Process(middles, total[window:] - total[:-window], np.ones(len(middles)))
    return Process(rows.astype(float), total[1:], np.ones(count)), moving


def processes(y: Floats, regressors: Floats, hac: bool = False) -> dict[str, Process]:
    """Return each test's process, scaled as in R's strucchange. A test that does not apply is left out.

    The OLS tests need an intercept, and all need some residuals. `hac` scales by the long-run variance.
    """
    fit, found = decompose(regressors), {}
    residuals = fit.residuals(y)
    if len(y) - fit.rank < _FEWEST_SPARE_ROWS or fits_exactly(y, residuals):
        return {}
    if np.abs(fit.residuals(np.ones(len(y)))).max() < 1e-6:
        found["ols_cusum"], found["ols_mosum"] = _sums(np.arange(len(y)), residuals, fit.rank, hac)
    rows, errors = recursive_residuals(residuals, regressors)
    if len(errors) >= _FEWEST_SPARE_ROWS and np.ptp(errors) > 0:
        total = _sums(rows, errors, 1, hac)[0]
        found["rec_cusum"] = Process(total.rows, total.path, 1 + 2 * np.arange(1, len(rows) + 1) / len(rows))
        if len(errors) > fit.rank:
            found["rec_mosum"] = _sums(rows, errors, fit.rank, hac)[1]
    return {test: found[test] for test in TESTS if test in found}
