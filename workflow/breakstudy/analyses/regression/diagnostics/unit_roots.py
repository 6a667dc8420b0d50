"""Which series get unit-root checks, and their table and warning."""

from dataclasses import astuple

import numpy as np

from breakstudy.analyses.regression.diagnostics.subject import Diagnostics, Subject
from breakstudy.core.arrays import Floats
from breakstudy.core.results import Cell, Table
from breakstudy.methods.regression.diagnostics.residuals import RegimeFit
from breakstudy.methods.regression.diagnostics.unit_roots import breaks_explain, check

_FURTHEST_LAG = 24


def _is_trend(column: Floats) -> bool:
    changes = np.diff(column)
    return bool(changes[0] != 0 and np.ptp(changes) <= 1e-9 * abs(changes[0]))


def _is_shifted(column: Floats, other: Floats) -> bool:
    return any(
        np.array_equal(column[j:], other[:-j]) or np.array_equal(column[:-j], other[j:])
        for j in range(1, min(_FURTHEST_LAG, len(column) // 2) + 1)
    )


def _stochastic(subject: Subject) -> dict[str, Floats]:
    """Return y, and the regressors other than dummies, trends, and lags or leads of those before."""
    found = {subject.equation: subject.y}
    for term, column in zip(subject.terms, subject.regressors.T, strict=True):
        plain = len(np.unique(column)) <= 3 or _is_trend(column)
        if not plain and not any(_is_shifted(column, other) for other in found.values()):
            found[term] = column
    return found


def unit_roots(subject: Subject, residuals: Floats) -> Diagnostics:
    """Check each series over the whole sample and in each regime, around a trend if the model has one."""
    trend = any(_is_trend(column) for column in subject.regressors.T)
    spans = [subject.whole, *(subject.spans(*subject.dates) if subject.dates else ())]
    rows: list[tuple[Cell, ...]] = []
    persistent, nonstationary = [], False
    for name, series in _stochastic(subject).items():
        checks = [check(series[span], trend) for span in spans]
        rows += [(name, subject.label(s), *astuple(own)) for s, own in zip(spans, checks, strict=True) if own]
        if (whole := checks[0]) is None:
            continue
        explained = breaks_explain(series, subject.dates)
        if whole.persistent and not explained:
            persistent.append(name)
        # Enough steps can follow any trend, so only one or two excuse the dependent variable.
        if name == subject.equation and not (explained and len(subject.dates) <= 2):
            nonstationary = whole.persistent or whole.kpss_p <= 0.01
    if not rows:
        return Diagnostics()
    table = Table(
        "unit_roots",
        "Unit-root checks",
        ("series", "regime", "adf", "adf_lags", "adf_p_value", "kpss", "kpss_p_value"),
        tuple(rows),
        f"Around a {'linear trend' if trend else 'constant'}. The null of ADF is a unit root, and that of "
        "KPSS is stationarity. Regimes with estimated dates look more stationary than they are. "
        "A p-value of 0.0002 is an upper bound.",
    )
    stable = check(RegimeFit.of(subject.y, subject.regressors, subject.instruments).residuals, trend)
    wandering = bool(stable and stable.persistent) and not breaks_explain(residuals, subject.dates)
    return Diagnostics((), (table,), (), (), ("unit_roots",), nonstationary, tuple(persistent), wandering)
