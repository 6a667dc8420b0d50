"""From statistics and their null distributions to rows of tests and a number of breaks."""

import math
from collections.abc import Iterable, Mapping
from dataclasses import replace

import numpy as np

from breakstudy.analyses.regression.outcome import Subsamples, Verdict
from breakstudy.analyses.rows import inapplicable_test, limit_row, simulated_test
from breakstudy.core.arrays import Floats
from breakstudy.core.results import TestRow
from breakstudy.methods.regression.limits.result import NullLimits
from breakstudy.methods.regression.model import SIEVE, Battery, Equation, Selection
from breakstudy.methods.regression.results import Drawn, Key, SieveTests, Statistics, Values, named
from breakstudy.methods.shared.criteria import information_criteria
from breakstudy.methods.shared.dating_result import Dating

UNSTABLE = "The reduced form breaks, so this test's asymptotic distribution does not hold."
EXPLOSIVE = "The fitted model is explosive, so its draws fail."
_EXACT_FIT = "The null model fits exactly."
_NO_ROOM = "No regime is long enough for another break."
_TOO_LONG = "A HAC variance at every date is too costly for a sample this long. wald_dates: search forces it."


def bootstrap_row(
    name: str, key: Key, statistic: float, method: str, draws: Floats, note: str = ""
) -> TestRow:
    if failed := int(np.isnan(draws).sum()):
        note = f"{note} {failed} draws failed and count as larger than the statistic.".strip()
    return simulated_test(name, key, statistic, method, draws, note)


def sieve_row(name: str, drawn: Drawn, level: float, note: str = "") -> TestRow:
    if np.isnan(drawn.draws).mean() >= level:
        return inapplicable_test(name, drawn.key, SIEVE, f"{note} {EXPLOSIVE}".strip())
    further = "Against any higher count." if drawn.key[0] == "seq_sieve" else ""
    return bootstrap_row(name, drawn.key, drawn.statistic, SIEVE, drawn.draws, note or further)


def _why_missing(key: Key, equation: Equation, battery: Battery, statistics: Statistics, method: str) -> str:
    """Return the reason that a test does not apply by this method, if there is one."""
    test, null, _ = key
    if method == "asymptotic" and equation.first_stage:
        return UNSTABLE
    if statistics.dating.ssr[null] == 0:
        return _EXACT_FIT
    if test in ("mean_wald", "exp_wald") and not battery.traces_path(
        equation, in_draws=method != "asymptotic"
    ):
        return _TOO_LONG
    return _NO_ROOM if null and np.isnan(statistics.values.one_more[null - 1]).all() else ""


def _note(key: Key, equation: Equation, battery: Battery, statistics: Statistics) -> str:
    test, null, alternative = key
    searched, notes = battery.searched(equation), []
    if test in ("sup_wald", "seq_wald") and alternative - null > searched:
        notes.append("At the least-squares dates.")
    if test in ("udmax_wald", "wdmax_wald") and alternative > searched:
        notes.append(
            f"At the least-squares dates from {searched + 1} breaks on."
            if searched
            else "At the least-squares dates."
        )
    if statistics.pairs_in_doubt and (key == ("sup_wald", 0, 2) or test in ("udmax_wald", "wdmax_wald")):
        notes.append("Rounding may have hidden the maximum for two breaks.")
    if not statistics.dating.exact[null or alternative]:
        notes.append("The dates come from a local search.")
    return " ".join(notes)


def tabulate(
    name: str,
    equation: Equation,
    battery: Battery,
    statistics: Statistics,
    limits: NullLimits,
    draws: Mapping[str, Values],
    selection: Selection,
) -> tuple[TestRow, ...]:
    """Return a row for each test and each method. `draws` holds the bootstrap's values by scheme."""
    weights, rows = limits.weights(selection.level), []
    drawn = {method: named(values, battery, weights) for method, values in draws.items()}
    for key, value in named(statistics.values, battery, weights).items():
        statistic, note = float(value), _note(key, equation, battery, statistics)
        for method in (method for method in selection.methods if method != SIEVE):
            reason = _why_missing(key, equation, battery, statistics, method)
            if reason or math.isnan(statistic):
                rows.append(
                    inapplicable_test(name, key, method, reason or "The variance cannot be estimated.")
                )
            elif method == "asymptotic":
                rows.append(limit_row(name, key, statistic, limits, selection.level, note))
            else:
                rows.append(bootstrap_row(name, key, statistic, method, drawn[method][key], note))
    return tuple(rows)


def criteria(
    equation: Equation, ssr: float, breaks: int, *, joined: bool = False
) -> tuple[float, float, float]:
    """Return the log-likelihood, BIC and LWZ of a fit with so many breaks. A kink adds one coefficient."""
    coefficients = equation.coefficients(0) + breaks if joined else equation.coefficients(breaks)
    return information_criteria(ssr, equation.rows, coefficients + breaks)


def counts_by_criteria(equation: Equation, dating: Dating, *, joined: bool = False) -> dict[str, int]:
    _, bic, lwz = np.array([criteria(equation, ssr, k, joined=joined) for k, ssr in enumerate(dating.ssr)]).T
    return {"bic": int(np.nanargmin(bic)), "lwz": int(np.nanargmin(lwz))}


def sequential(tests: Iterable[TestRow], selection: Selection) -> tuple[int, tuple[TestRow, ...]]:
    """Add breaks until a test does not reject. Return their number and the tests read."""
    usable = [row for row in tests if row.method == selection.methods[-1]]
    path = [row for row in usable if row.test == f"{selection.start or 'sup'}_{selection.statistic}"][:1]
    path += [row for row in usable if row.test == f"seq_{selection.statistic}"]
    count = next((n for n, row in enumerate(path) if not row.p_value <= selection.level), len(path))
    return count, tuple(path[: count + 1])


def decide(
    name: str,
    equation: Equation,
    battery: Battery,
    statistics: Statistics,
    limits: NullLimits,
    draws: Mapping[str, Values],
    selection: Selection,
    subsamples: Subsamples | None = None,
    sieve: SieveTests | None = None,
) -> Verdict:
    """Test the equation and choose its breaks.

    If the reduced form breaks and the p-values are to be asymptotic, `subsamples` stands in for the
    sequential tests.
    """
    tests, dating = tabulate(name, equation, battery, statistics, limits, draws, selection), statistics.dating
    count, decisive = sequential(tests, selection)
    if sieve:
        rows = {own.key: sieve_row(name, own, selection.level) for own in sieve.tests}
        tests += tuple(rows.values())
        if selection.by_sieve:
            count, decisive = sieve.count, tuple(rows[key] for key in sieve.path)
    counts = {"sequential": count, **counts_by_criteria(equation, dating)}
    verdict = Verdict(tests, dating.dates[counts[selection.rule]], selection.rule, decisive, counts)
    if subsamples is not None:
        counts["subsamples"] = len(subsamples.dates)
        verdict = replace(verdict, tests=tests + subsamples.tests)
        if selection.methods[-1] == "asymptotic":
            del counts["sequential"]
            verdict = replace(verdict, decisive=subsamples.decisive)
            if selection.rule == "sequential":
                verdict = replace(verdict, dates=subsamples.dates, rule="subsamples")
    return imposed(verdict, dating, selection)


def imposed(verdict: Verdict, dating: Dating, selection: Selection) -> Verdict:
    """Let a count or dates that the study gives override the rule's."""
    if isinstance(selection.given, int):
        return replace(verdict, dates=dating.dates[selection.given], rule="count")
    return verdict if selection.given is None else replace(verdict, dates=selection.given, rule="dates")
