"""The tables of dates, fits, coefficients, shifts, covariances and persistence."""

import math
from collections.abc import Iterator

import numpy as np

from breakstudy.analyses.common_breaks.outcome import Outcome
from breakstudy.analyses.common_breaks.premise import premise_table
from breakstudy.analyses.rows import place_of, size_row
from breakstudy.analyses.shared.equations.tables import coefficients_of, covariance_table
from breakstudy.analyses.wording import METHOD_NAMES
from breakstudy.core.frozen import frozen
from breakstudy.core.results import BreakRow, Cell, CoefficientRow, FitRow, SizeRow, Table
from breakstudy.methods.common_breaks.model import Tie
from breakstudy.methods.common_breaks.results import Persistence
from breakstudy.methods.shared.gaussian.model import FIXED

NO_BREAK = "no break"
NAMES = {
    "method": METHOD_NAMES
    | {"limit_simulation": "Simulated limit", "parametric_bootstrap": "Parametric bootstrap"}
    | {"wild_sieve": "Wild sieve", "block_sieve": "Block sieve"}
}


@frozen
class GroupBreakRow(BreakRow):
    hypothesis: str = ""
    group: str = ""
    asymptotic_lower: str = ""
    asymptotic_upper: str = ""


@frozen
class HypothesisFitRow(FitRow):
    hypothesis: str = ""
    search: str = ""
    parameters: int = 0


@frozen
class GroupCoefficientRow(CoefficientRow):
    hypothesis: str = ""
    group: str = ""


def _interval(outcome: Outcome, lower: float, upper: float) -> tuple[str, str, str]:
    """Return the bounds as periods inside the sample, and a note if they had to be cut."""
    last = outcome.system.rows - 1
    if math.isnan(lower):
        return outcome.period(1), outcome.period(last), "The shift is zero, so the interval is uninformative."
    note = "The interval reaches beyond the sample and is uninformative." if lower < 1 or upper > last else ""
    return outcome.period(int(max(lower, 1))), outcome.period(int(min(upper, last))), note


def break_rows(outcome: Outcome) -> Iterator[GroupBreakRow]:
    system, calibrated = outcome.system, dict(outcome.likelihood_intervals)
    for tie, asymptotic in outcome.asymptotic_intervals.items():
        for (group, number), date in np.ndenumerate(outcome.dating.under(tie).fit.dates):
            lower, upper, note = _interval(outcome, *outcome.intervals[tie][group, number])
            first, last, _ = _interval(outcome, *asymptotic[group, number])
            if calibrated and tie not in calibrated:
                note = f"{note} This hypothesis is not tested, so its interval is the asymptotic one.".strip()
            yield GroupBreakRow(
                equation=", ".join(outcome.labels.dependents[i] for i in outcome.equations_of(group)),
                n_breaks=outcome.dating.breaks,
                number=number + 1,
                last_period=outcome.period(int(date)),
                next_period=outcome.period(int(date) + 1),
                observation=int(date),
                lower=lower,
                upper=upper,
                selected=tie == outcome.selected,
                note=note,
                hypothesis=system.label(tie),
                group=system.groups[group],
                asymptotic_lower=first,
                asymptotic_upper=last,
            )


def fit_rows(outcome: Outcome) -> Iterator[HypothesisFitRow]:
    dating, single = outcome.dating, len(outcome.system.equations) == 1
    for dated in (dating.stable, *dating.tried):
        search = "exhaustive" if dated.exhaustive else "alternating"
        yield HypothesisFitRow(
            equation=outcome.name,
            n_breaks=dated.breaks,
            ssr=float(np.sum(dated.fit.residuals**2)) if single else math.nan,
            loglik=dated.fit.loglik,
            bic=dated.bic,
            selected=(dated.tie, dated.breaks) == (outcome.selected, dating.breaks),
            note="" if dated.exhaustive else "From an alternating search, which can miss the maximum.",
            hypothesis=outcome.system.label(dated.tie) if dated.breaks else NO_BREAK,
            search=search if dated.breaks else "",
            parameters=dated.fit.parameters,
        )


def coefficient_rows(outcome: Outcome, tie: Tie) -> Iterator[GroupCoefficientRow]:
    system, fit = outcome.system, outcome.dating.under(tie).fit
    for group, row in coefficients_of(system, fit, outcome.labels, outcome.choices.level):
        yield GroupCoefficientRow(
            **vars(row),
            hypothesis=system.label(tie) if outcome.dating.breaks else NO_BREAK,
            group="" if group == FIXED else system.groups[group],
        )


def _all_coefficients(outcome: Outcome) -> Table:
    columns = (
        "hypothesis",
        "equation",
        "group",
        "regime",
        "first_period",
        "last_period",
        "term",
        "estimate",
        "std_error",
    )
    rows = (row for tie in outcome.description.ties for row in coefficient_rows(outcome, tie))
    cells = tuple(tuple(getattr(row, column) for column in columns) for row in rows)
    return Table(
        "coefficients_by_hypothesis", "Coefficients under each hypothesis", columns, cells, in_report=False
    )


def _shifts(outcome: Outcome) -> Table:
    dates = outcome.dating.under(()).fit.dates
    rows = tuple(
        (
            outcome.system.groups[s.group],
            s.number + 1,
            outcome.period(dates[s.group, s.number]),
            s.statistic,
            s.degrees,
            s.p_value,
        )
        for s in outcome.description.shifts
    )
    return Table(
        "shifts",
        "Evidence that each group breaks at all",
        ("group", "number", "last_period", "statistic", "df", "p_value"),
        rows,
        "Wald statistics for no change at each group's own date, with a likelihood ratio added where the "
        "covariance breaks. The p-values allow approximately for the search over dates.",
    )


def _persistence_row(outcome: Outcome, found: Persistence) -> tuple[Cell, ...]:
    model = NO_BREAK if found.tie is None else outcome.system.label(found.tie)
    regime = None if found.regime is None else found.regime + 1
    name = outcome.labels.dependents[found.equation]
    return (
        name,
        "known dates" if found.known_dates else model,
        found.estimator,
        regime,
        found.estimate,
        found.std_error,
    )


def _persistence(outcome: Outcome) -> Table:
    known = ", ".join(map(outcome.period, outcome.choices.known_dates))
    return Table(
        "persistence",
        "Persistence with and without breaks",
        ("equation", "hypothesis", "estimator", "regime", "persistence", "std_error"),
        tuple(_persistence_row(outcome, found) for found in outcome.description.persistence),
        "The sum of the coefficients on a series' own lags. A shift left out raises it. OLS fits each "
        "equation alone and without restrictions." + (f" The known dates are {known}." if known else ""),
    )


def further_tables(outcome: Outcome) -> tuple[Table, ...]:
    covariances = covariance_table(outcome.system, outcome.dating.under(outcome.selected).fit, outcome.labels)
    made = (
        premise_table(outcome),
        _shifts(outcome),
        _persistence(outcome),
        covariances,
        _all_coefficients(outcome),
    )
    return tuple(table for table in made if table.rows)


def size_rows(outcome: Outcome) -> Iterator[SizeRow]:
    level = outcome.choices.level
    tests = (test for own in outcome.tests.values() for test in own)
    for check in filter(None, outcome.checks):
        note = f"The errors are {check.errors}."
        if check.failures:
            note += f" {check.failures} samples could not be tested and are left out."
        for rate, test in zip(check.rates, tests, strict=False):
            pooled = test.method != "limit_simulation"
            yield size_row(place_of(test), level, rate, check.replications, note, pooled=pooled)
