"""CUSUM and MOSUM tests of constant coefficients, on OLS and on recursive residuals."""

import math
from dataclasses import dataclass

import numpy as np

from breakstudy.core.arrays import Floats, Ints
from breakstudy.core.charts import Chart, Figure, Line, Mark
from breakstudy.core.draws import LEVELS
from breakstudy.core.least_squares import decompose
from breakstudy.core.results import Cell, Table, TestRow
from breakstudy.core.trimming import shortest_regime
from breakstudy.methods.regression import diagnostics_limits as limits
from breakstudy.methods.regression.diagnostics_result import Diagnostics, Subject
from breakstudy.methods.regression.diagnostics_statistics import fits_exactly, score_variance, triangle
from breakstudy.methods.regression.limits_quantiles import UPPER_BOUND

TITLES = {
    "ols_cusum": "OLS CUSUM",
    "rec_cusum": "Recursive CUSUM",
    "ols_mosum": "OLS MOSUM",
    "rec_mosum": "Recursive MOSUM",
}
_FEWEST_SPARE_ROWS = 8
_LONGEST_BLOCK = 64


@dataclass(frozen=True)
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
    return {test: found[test] for test in TITLES if test in found}


def _within(subject: Subject, span: slice) -> dict[str, Process]:
    """For 2SLS the tests apply to the second stage, which needs one reduced form throughout."""
    regressors = subject.regressors[span].copy()
    if subject.endogenous:
        endogenous = list(subject.endogenous)
        regressors[:, endogenous] -= decompose(subject.instruments[span]).residuals(regressors[:, endogenous])
    return processes(subject.y[span], regressors, subject.covariance == "hac")


def _row(subject: Subject, test: str, whole: dict[str, Process]) -> TestRow:
    if test not in whole:
        if subject.reduced_form_dates:
            reason = "The reduced form breaks, so the limit does not hold; see the tests by regime."
        elif whole and test.startswith("ols"):
            reason = "The limit needs an intercept."
        else:
            reason = "The model without breaks leaves too few residuals, or fits exactly."
        return TestRow(subject.equation, test, 0, 1, math.nan, "asymptotic", note=reason)
    statistic = whole[test].statistic
    cv_10, cv_5, cv_1 = (limits.critical_value(test, level) for level in LEVELS)
    draws = limits.REPLICATIONS if test in limits.SIMULATED else None
    p, note = limits.p_value(test, statistic), UPPER_BOUND if limits.is_bound(test, statistic) else ""
    return TestRow(subject.equation, test, 0, 1, statistic, "asymptotic", p, cv_10, cv_5, cv_1, draws, note)


def _chart(subject: Subject, test: str, process: Process) -> Chart:
    edge = limits.critical_value(test, subject.level) * process.shape
    ends, edges = process.rows[[0, -1]], edge[[0, -1]]
    boundary = Line(
        f"{100 * subject.level:g}% boundary",
        np.concatenate([ends, [np.nan], ends]),
        np.concatenate([edges, [np.nan], -edges]),
        "threshold",
    )
    marks = tuple(Mark(subject.periods[date - 1], date - 0.5) for date in subject.dates)
    return Chart(TITLES[test], (Line("Scaled sum", process.rows, process.path), boundary), marks)


def fluctuation(subject: Subject) -> Diagnostics:
    """Test the model without breaks, and then each regime for instability that the breaks leave."""
    whole = {} if subject.reduced_form_dates else _within(subject, subject.whole)
    rows: list[tuple[Cell, ...]] = []
    for span in subject.stable_spans if len(subject.stable_spans) > 1 else ():
        for test, process in _within(subject, span).items():
            statistic = process.statistic
            rows.append((subject.label(span), TITLES[test], statistic, limits.p_value(test, statistic)))
    table = Table(
        "fluctuation",
        "CUSUM and MOSUM tests within each regime",
        ("regime", "test", "statistic", "p_value"),
        tuple(rows),
        "A small p-value points to instability that the breaks leave. The dates are taken as known.",
        in_report=False,
    )
    figure = Figure(
        "fluctuation",
        f"Cumulative and moving sums of the residuals of {subject.equation} in the model without breaks. "
        "A path that crosses its boundary rejects constant coefficients.",
        tuple(_chart(subject, test, process) for test, process in whole.items()),
        subject.periods,
    )
    tests = tuple(_row(subject, test, whole) for test in TITLES)
    return Diagnostics(tests, (table,) if rows else (), (figure,) if whole else (), (), ("fluctuation",))
