"""Asymptotic inference when the reduced form breaks (Hall, Han and Boldea 2009, section 5 (ii)).

The usual tests run within each regime of the reduced form. Then, given the breaks found there, a fixed-date
Wald test asks whether the structural equation also breaks where the reduced form does.
"""

import math
from dataclasses import replace

from breakstudy.analyses.regression.inference import criteria, decide
from breakstudy.analyses.regression.known_dates import asymptotic_row
from breakstudy.analyses.regression.outcome import BONFERRONI, SubsampleFit, Subsamples, too_short_for_limits
from breakstudy.core.draws import Runner
from breakstudy.core.results import TestRow
from breakstudy.core.steps import SHARED_SEED
from breakstudy.methods.regression.estimation import date_wald, fit
from breakstudy.methods.regression.limits import null_limits
from breakstudy.methods.regression.model import Battery, Equation, Selection
from breakstudy.methods.regression.statistics import analyse
from breakstudy.methods.shared.regimes import most_breaks, regimes, shortest_regime

_REPORTED = ("sup", "udmax", "seq")


def _battery_within(equation: Equation, battery: Battery) -> Battery | None:
    """Raise the trimming in steps of 0.05 until a regime has two rows a coefficient; give up beyond 0.45."""
    needed = max(battery.fewest_rows(equation), 2 * len(equation.regressors))
    for trim in (battery.trim, *(step / 20 for step in range(1, 10) if step / 20 > battery.trim)):
        shortest = shortest_regime(trim, equation.rows)
        if shortest >= needed:
            most = min(battery.max_breaks, most_breaks(equation.rows, shortest))
            return replace(battery, trim=trim, max_breaks=most)
    return None


def _renamed(row: TestRow, span: str) -> TestRow:
    return replace(row, test=f"subsample_{row.test}", note=f"Within {span}. {row.note}".strip())


def within_stable_regimes(
    name: str, equation: Equation, battery: Battery, selection: Selection, periods: tuple[str, ...]
) -> Subsamples | None:
    """Return the procedure's tests and dates, or None if the reduced form is stable."""
    if not equation.first_stage:
        return None
    selection = replace(selection, methods=("asymptotic",), rule="sequential", given=None)
    found = _procedure(name, equation, battery, selection, periods)
    if not selection.automatic:
        return found
    # Left to us, the tests share the level, and Wald tests give way to F where they would over-reject.
    count, statistic = 2 * len(equation.first_stage) + 1, selection.statistic
    if found.too_short and battery.covariance.kind != "hac":
        statistic = "f"
    own = _procedure(
        name,
        equation,
        battery,
        replace(selection, level=selection.level / count, statistic=statistic),
        periods,
    )
    adjusted = tuple(
        TestRow(
            row.equation,
            f"adjusted_{row.test}",
            row.h0,
            row.h1,
            row.statistic,
            BONFERRONI,
            min(row.p_value * count, 1),
            note=row.note,
        )
        for row in own.tests
    )
    return replace(own, tests=(*found.tests, *adjusted), decisive=adjusted)


def _procedure(
    name: str, equation: Equation, battery: Battery, selection: Selection, periods: tuple[str, ...]
) -> Subsamples:
    too_short = False
    tests: list[TestRow] = []
    details: list[tuple[str, TestRow]] = []
    inside: list[int] = []
    fits: list[SubsampleFit] = []
    for regime in regimes(equation.first_stage, equation.rows):
        part, first, last = equation.within(regime), periods[regime.start], periods[regime.stop - 1]
        span, own = f"{first} to {last}", _battery_within(part, battery)
        if own is None:
            test, reason = f"sup_{selection.statistic}", f"Its {part.rows} rows are too few to search."
            tests.append(_renamed(TestRow(name, test, 0, 1, math.nan, "asymptotic", note=reason), span))
            continue
        too_short |= selection.statistic == "wald" and too_short_for_limits(own.shortest(part), part, own)
        statistics = analyse(part, own)
        limits = null_limits(len(part.breaking), own.trim, own.max_breaks, Runner(SHARED_SEED))
        verdict = decide(name, part, own, statistics, limits, {}, selection)
        details += [(span, row) for row in verdict.tests if row.test.split("_")[0] in _REPORTED]
        tests += [_renamed(row, span) for row in verdict.decisive]
        inside += [regime.start + date for date in verdict.dates]
        for count, ssr in enumerate(statistics.dating.ssr.tolist()):
            dates = ", ".join(periods[regime.start + date - 1] for date in statistics.dating.dates[count])
            bic = criteria(part, ssr, count)[1]
            fits.append(
                SubsampleFit(first, last, own.trim, count, dates, ssr, bic, count == len(verdict.dates))
            )

    fitted, shared = fit(equation, tuple(sorted([*inside, *equation.first_stage]))), []
    for date in equation.first_stage:
        statistic, restrictions = date_wald(fitted, (date,), battery.covariance)
        note = f"At the reduced form's break, {periods[date - 1]}."
        others = tuple(other for other in fitted.dates if other != date)
        row = asymptotic_row(
            name, "date_wald", equation, others, len(fitted.dates), statistic, restrictions, note
        )
        tests.append(row)
        shared += [date] if row.p_value <= selection.level else []
    return Subsamples(
        tuple(tests), tuple(tests), tuple(sorted(inside + shared)), tuple(details), tuple(fits), too_short
    )
