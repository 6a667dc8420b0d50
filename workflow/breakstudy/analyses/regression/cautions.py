"""What a reader of a regression's results must be told."""

import math
from collections.abc import Iterator

import numpy as np

from breakstudy.analyses.regression.cautions_two_stage import two_stage_cautions
from breakstudy.analyses.regression.outcome import METHODS, RULES, Outcome, test_name
from breakstudy.analyses.wording import counted, joined, p_text
from breakstudy.core.errors import listing
from breakstudy.core.results import Notice
from breakstudy.methods.regression.model import COMMON_VARIANCE
from breakstudy.methods.regression.sparsity import shifts_near_a_date

# The rules by which tests choose the number of breaks.
_TESTED = ("sequential", "subsamples")


def cautions(outcome: Outcome) -> Iterator[Notice]:
    of_count = (_cap, _stopped_early, _disagreement, _criteria_under_hac)
    of_tests = (_short_regimes, _classical_f, _sparse, _unstable_moments, _draws)
    for check in (*of_count, *of_tests, _exact_fit, two_stage_cautions, _identification, _intervals):
        yield from check(outcome)


def _cap(outcome: Outcome) -> Iterator[Notice]:
    for searched in (outcome.structural, *outcome.reduced_forms):
        verdict, count, main = searched.verdict, len(searched.dates), searched is outcome.structural
        if (
            verdict.rule in ("count", "dates", "subsamples")
            or not count
            or searched.statistics.dating.ssr[count] == 0
        ):
            continue
        crowded = verdict.rule == "sequential" and math.isnan(verdict.decisive[-1].p_value)
        if count < searched.battery.max_breaks and not crowded:
            continue
        cap = "the most that fit beside one another at this trimming" if crowded else "the most allowed"
        cause = (
            "The series looks non-stationary, and a trend or a random walk shows up as a run of breaks. "
            "Difference it, or add a trend or lags."
            if main and outcome.diagnostics.nonstationary
            else "There may be more: lower trim or raise max_breaks. Omitted dynamics can also cause this."
        )
        yield Notice(
            f"The count for {searched.name} hit its cap: {counted(count)} is {cap}. {cause}",
            "breaks",
            main and (count > 1 or outcome.diagnostics.nonstationary),
        )


def _stopped_early(outcome: Outcome) -> Iterator[Notice]:
    main = outcome.structural
    double = main.test(f"udmax_{main.selection.statistic}", main.selection.methods[-1])
    if main.verdict.rule == "sequential" and not main.dates and double is not None and main.rejects(double):
        yield Notice(
            f"The test against one break does not reject, but the {test_name(double)} does "
            f"({p_text(double)}). That happens when a change is later reversed. Set start: udmax to begin "
            "the sequence with that test.",
            serious=True,
        )


def _disagreement(outcome: Outcome) -> Iterator[Notice]:
    main, key = outcome.structural, outcome.key_test
    if key is None:
        return
    for row in (*main.verdict.tests, *outcome.known_dates):
        same = (row.test, row.h0, row.h1, row.statistic) == (key.test, key.h0, key.h1, key.statistic)
        if same and main.rejects(row) != main.rejects(key):
            yield Notice(
                f"The verdict depends on the source of the p-value: the {test_name(key)} has "
                f"{METHODS[key.method]} {p_text(key)} and {METHODS[row.method]} {p_text(row)}. In samples "
                "of a few hundred rows the recursive bootstrap is usually the most reliable; size_check: "
                "true measures them on this model.",
                serious=key.method != "wild_recursive",
            )


def _criteria_under_hac(outcome: Outcome) -> Iterator[Notice]:
    main = outcome.structural
    if main.battery.covariance.kind == "hac" and main.verdict.rule in ("bic", "lwz"):
        yield Notice(
            f"{RULES[main.verdict.rule]} takes no account of covariance: hac, and finds too many breaks when "
            "errors are positively correlated. The sequential Wald tests allow for that.",
            "fits",
            serious=len(main.dates) > main.verdict.counts.get("sequential", 0),
        )


def _short_regimes(outcome: Outcome) -> Iterator[Notice]:
    main = outcome.structural
    breaking, shortest, selection = len(main.equation.breaking), main.shortest_tested, main.selection
    room = f"{shortest} row{'s' * (shortest > 1)} for {breaking} coefficient{'s' * (breaking > 1)}"
    decides = selection.statistic == "wald" and main.verdict.rule in _TESTED
    own_variances = main.battery.covariance != COMMON_VARIANCE
    if "asymptotic" in selection.methods and main.too_short_for_limits:
        remedy = "Prefer the bootstrap's." if outcome.bootstraps else "Add wild_recursive to inference."
        yield Notice(
            "Asymptotic p-values of the Wald tests tend to be too small when a regime can have only "
            f"{room}. {remedy}",
            serious=decides and selection.methods[-1] == "asymptotic" and bool(main.dates),
        )
    if own_variances and shortest < 2 * breaking and selection.statistic == "wald":
        yield Notice(
            f"A regime can have {room}, too few to estimate its variance, so the Wald tests are erratic. "
            "Raise trim, or set statistic: f.",
            serious=decides,
        )


def _classical_f(outcome: Outcome) -> Iterator[Notice]:
    main = outcome.structural
    if (main.selection.statistic, main.selection.methods[-1]) == ("f", "asymptotic"):
        yield Notice(
            "The verdict rests on asymptotic p-values of F tests. Whatever the covariance, they assume "
            "errors of one variance and no serial correlation. A wild bootstrap allows for "
            "heteroskedasticity.",
            serious=main.battery.covariance.kind == "hac" and main.verdict.rule in (*_TESTED, "dates"),
        )


def _sparse(outcome: Outcome) -> Iterator[Notice]:
    for searched in (outcome.structural, *outcome.reduced_forms):
        if terms := outcome.sparse_names(searched):
            wald = searched.selection.statistic == "wald"
            remedy = (
                "Set statistic: f with a bootstrap."
                if wald
                else "The sequential tests read the F statistics."
            )
            yield Notice(
                f"The Wald tests for {searched.name} at unknown dates are unreliable: because of "
                f"{listing(terms)}, a change at some dates rests on too few rows to estimate its variance. "
                f"{remedy}",
                serious=wald and searched.verdict.rule in _TESTED,
            )


def _exact_fit(outcome: Outcome) -> Iterator[Notice]:
    exact = np.flatnonzero(outcome.structural.statistics.dating.ssr == 0)
    if len(exact):
        yield Notice(
            f"With {counted(int(exact[0]))} the model fits exactly, so statistics are infinite and standard "
            "errors zero. The dates of any further breaks are arbitrary.",
            "fits",
        )


def _draws(outcome: Outcome) -> Iterator[Notice]:
    if any("draws failed" in row.note for row in outcome.structural.verdict.tests):
        yield Notice(
            "Some bootstrap draws failed, as they do when the fitted model is explosive. They count against "
            "rejection. The wild_fixed scheme does not iterate the model.",
            serious=True,
        )
    if outcome.recursive:
        for term, reason in outcome.labels.held:
            yield Notice(
                f"The recursive bootstrap cannot rebuild {term}, because {reason}. Every draw holds it at "
                "its observed values, as the fixed bootstrap does.",
                serious=True,
            )
        yield from map(Notice, outcome.labels.remarks)


def _identification(outcome: Outcome) -> Iterator[Notice]:
    main = outcome.structural
    missing = np.isnan(main.estimates.coefficients)
    for regime in np.flatnonzero(missing.any(axis=1)):
        terms = listing(term for term, gone in zip(outcome.terms, missing[regime], strict=True) if gone)
        yield Notice(
            f"Regime {regime + 1} does not identify the coefficient on {terms}: there the term is zero, or "
            "collinear with others. The SSR is exact, and tests compare only what is identified, which makes "
            "asymptotic sup tests conservative. Consider listing the term under `fixed`.",
            "coefficients",
        )


def _trending(outcome: Outcome, among: tuple[int, ...]) -> list[str]:
    equation = outcome.structural.equation
    series, time = equation.series, np.arange(equation.rows)
    return [
        outcome.labels.series[index]
        for index in among
        if np.ptp(series[index]) and abs(np.corrcoef(series[index], time)[0, 1]) > 0.9
    ]


def _unstable_moments(outcome: Outcome) -> Iterator[Notice]:
    """A trend or a step changes the limits even if its own coefficient is fixed."""
    main = outcome.structural
    equation, shortest = main.equation, main.battery.shortest(main.equation)
    steps = tuple(index for index in equation.fixed if shifts_near_a_date(equation.series[index], shortest))
    unstable = _trending(outcome, equation.regressors) + outcome.names(steps)
    if unstable and "asymptotic" in main.selection.methods:
        decides = main.selection.methods[-1] == "asymptotic" and main.verdict.rule in _TESTED
        yield Notice(
            "Asymptotic p-values assume regressors with stable moments, and tend to be too small with a "
            f"trend or a step, as in {joined(unstable)}. The bootstraps do not need that.",
            serious=decides and bool(main.dates),
        )


def _intervals(outcome: Outcome) -> Iterator[Notice]:
    main = outcome.structural
    trending = _trending(outcome, main.equation.breaking)
    if not main.intervals:
        return
    if vague := tuple(
        date for date, own in zip(main.dates, main.intervals, strict=True) if not own.informative
    ):
        yield Notice(
            f"The interval for the break after {outcome.when(vague)} is uninformative: the shift is too "
            "small against the noise to be dated. An interval is cut at the ends of the sample.",
            "breaks",
        )
    shortest = main.battery.shortest(main.equation)
    if not {shortest, main.equation.rows - shortest}.isdisjoint(main.dates):
        yield Notice(
            "A break lies on the first or last date that trim allows, so the true date may be beyond it.",
            "breaks",
        )
    reasons = {
        f"a trending regressor ({joined(trending)})": bool(trending),
        "a series that looks non-stationary": outcome.diagnostics.nonstationary,
        "a reduced form that breaks": bool(main.equation.first_stage),
        "a coefficient that a regime does not identify": bool(np.isnan(main.estimates.coefficients).any()),
    }
    if any(reasons.values()):
        yield Notice(
            "The theory behind the asymptotic date intervals does not cover "
            f"{joined([reason for reason, holds in reasons.items() if holds])}. Treat them as rough.",
            "breaks",
        )
