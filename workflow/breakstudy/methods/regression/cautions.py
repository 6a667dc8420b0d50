"""What a reader of a regression's results must be told."""

import math
from collections.abc import Iterator

import numpy as np

from breakstudy.core.errors import listing
from breakstudy.core.results import Notice
from breakstudy.methods.regression.model import COMMON_VARIANCE
from breakstudy.methods.regression.presentation import METHODS, Analysis, counted, joined, p_text, test_name

# With fewer rows for each coefficient in the shortest regime, asymptotic Wald tests over-reject noticeably.
_ROWS_FOR_ROBUST, _ROWS_FOR_CLASSICAL = 20, 6


def cautions(analysis: Analysis) -> Iterator[Notice]:
    of_tests = (_cap, _stopped_early, _disagreement, _short_regimes, _classical_f, _sparse, _draws, _sizes)
    for check in (*of_tests, _exact_fit, _first_stage, _identification, _intervals):
        yield from check(analysis)


def _cap(analysis: Analysis) -> Iterator[Notice]:
    for searched in (analysis.structural, *analysis.reduced_forms):
        verdict, count, main = searched.verdict, len(searched.dates), searched is analysis.structural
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
            if main and analysis.diagnostics.nonstationary
            else "There may be more: lower trim or raise max_breaks. Omitted dynamics can also cause this."
        )
        yield Notice(
            f"The count for {searched.name} hit its cap: {counted(count)} is {cap}. {cause}",
            "breaks",
            main and (count > 1 or analysis.diagnostics.nonstationary),
        )


def _stopped_early(analysis: Analysis) -> Iterator[Notice]:
    main = analysis.structural
    double = main.test(f"udmax_{main.selection.statistic}", main.selection.methods[-1])
    if main.verdict.rule == "sequential" and not main.dates and double is not None and main.rejects(double):
        yield Notice(
            f"The test against one break does not reject, but the {test_name(double)} does "
            f"({p_text(double)}). That happens when a change is later reversed. Set start: udmax to begin "
            "the sequence with that test.",
            serious=True,
        )


def _disagreement(analysis: Analysis) -> Iterator[Notice]:
    main, key = analysis.structural, analysis.key_test
    if key is None:
        return
    for row in (*main.verdict.tests, *analysis.known_dates):
        same = (row.test, row.h0, row.h1, row.statistic) == (key.test, key.h0, key.h1, key.statistic)
        if same and main.rejects(row) != main.rejects(key):
            yield Notice(
                f"The verdict depends on the source of the p-value: the {test_name(key)} has "
                f"{METHODS[key.method]} {p_text(key)} and {METHODS[row.method]} {p_text(row)}. In samples "
                "of a few hundred rows the recursive bootstrap is usually the most reliable; size_check: "
                "true measures them on this model.",
                serious=key.method != "wild_recursive",
            )


def _short_regimes(analysis: Analysis) -> Iterator[Notice]:
    main = analysis.structural
    breaking, shortest, selection = len(main.equation.breaking), main.shortest_tested, main.selection
    room = f"{shortest} row{'s' * (shortest > 1)} for {breaking} coefficient{'s' * (breaking > 1)}"
    decides = selection.statistic == "wald" and main.verdict.rule in ("sequential", "subsamples")
    own_variances = main.battery.covariance != COMMON_VARIANCE
    needed = breaking * (
        _ROWS_FOR_CLASSICAL if main.battery.covariance.kind == "classical" else _ROWS_FOR_ROBUST
    )
    if own_variances and "asymptotic" in selection.methods and shortest < needed:
        remedy = "Prefer the bootstrap's." if analysis.bootstraps else "Add wild_recursive to inference."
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


def _classical_f(analysis: Analysis) -> Iterator[Notice]:
    main = analysis.structural
    if (main.selection.statistic, main.selection.methods[-1]) == ("f", "asymptotic"):
        yield Notice(
            "The verdict rests on asymptotic p-values of F tests. Whatever the covariance, they assume "
            "errors of one variance and no serial correlation. A wild bootstrap allows for "
            "heteroskedasticity."
        )


def _sparse(analysis: Analysis) -> Iterator[Notice]:
    for searched in (analysis.structural, *analysis.reduced_forms):
        if terms := analysis.names(searched.sparse):
            wald = searched.selection.statistic == "wald"
            remedy = (
                "Set statistic: f with a bootstrap."
                if wald
                else "The sequential tests read the F statistics."
            )
            yield Notice(
                f"The Wald tests for {searched.name} at unknown dates are unreliable: because of "
                f"{listing(terms)}, a change at some dates rests on too few rows for a robust variance. "
                f"{remedy}",
                serious=wald and searched.verdict.rule in ("sequential", "subsamples"),
            )


def _exact_fit(analysis: Analysis) -> Iterator[Notice]:
    exact = np.flatnonzero(analysis.structural.statistics.dating.ssr == 0)
    if len(exact):
        yield Notice(
            f"With {counted(int(exact[0]))} the model fits exactly, so statistics are infinite and standard "
            "errors zero. The dates of any further breaks are arbitrary.",
            "fits",
        )


def _draws(analysis: Analysis) -> Iterator[Notice]:
    if any("draws failed" in row.note for row in analysis.structural.verdict.tests):
        yield Notice(
            "Some bootstrap draws failed, as they do when the fitted model is explosive. They count against "
            "rejection. The wild_fixed scheme does not iterate the model.",
            serious=True,
        )
    if analysis.recursive:
        for term, reason in analysis.labels.held:
            yield Notice(
                f"The recursive bootstrap cannot rebuild {term}, because {reason}. Every draw holds it at "
                "its observed values, as the fixed bootstrap does.",
                serious=True,
            )
        yield from map(Notice, analysis.labels.remarks)


def _first_stage(analysis: Analysis) -> Iterator[Notice]:
    stage = analysis.first_stage
    if stage is None:
        return
    if stage.merged:
        yield Notice(
            f"The first stage leaves out the reduced-form break after {analysis.when(stage.merged)}: it is "
            "so near another that the rows between cannot fit the instruments.",
            "breaks",
            serious=True,
        )
    if stage.dates and "asymptotic" in analysis.structural.selection.methods:
        yield Notice(
            "The reduced form breaks, so full-sample asymptotic p-values are invalid and are not shown. The "
            "sub-sample tests, the fixed-date Wald tests and the bootstraps remain valid."
        )
    if analysis.subsamples is not None and (
        short := [r for r in analysis.subsamples.tests if math.isnan(r.p_value) and r.h0 == 0]
    ):
        yield Notice(
            f"A regime of the reduced form could not be searched for structural breaks. {short[0].note}",
            serious=analysis.structural.verdict.rule == "subsamples",
        )
    if len(analysis.reduced_forms) < len(analysis.first_stage_estimates):
        yield Notice(
            "The reduced form's breaks are as given and untested: its trimming leaves too few rows to search."
        )
    for searched in analysis.reduced_forms:
        first = searched.verdict.decisive[0]
        if not stage.dates and searched.rejects(first):
            yield Notice(
                f"The reduced form of {searched.name} is treated as stable, but its {test_name(first)} "
                f"rejects that ({METHODS[first.method]} {p_text(first)}). Its breaks could be mistaken for "
                "structural ones.",
                serious=True,
            )


def _identification(analysis: Analysis) -> Iterator[Notice]:
    main = analysis.structural
    missing = np.isnan(main.estimates.coefficients)
    for regime in np.flatnonzero(missing.any(axis=1)):
        terms = listing(term for term, gone in zip(analysis.terms, missing[regime], strict=True) if gone)
        yield Notice(
            f"Regime {regime + 1} does not identify the coefficient on {terms}: there the term is zero, or "
            "collinear with others. The SSR is exact, and tests compare only what is identified, which makes "
            "asymptotic sup tests conservative. Consider listing the term under `fixed`.",
            "coefficients",
        )


def _trending(analysis: Analysis) -> list[str]:
    equation = analysis.structural.equation
    series, time = equation.series, np.arange(equation.rows)
    return [
        analysis.labels.series[index]
        for index in equation.breaking
        if np.ptp(series[index]) and abs(np.corrcoef(series[index], time)[0, 1]) > 0.9
    ]


def _intervals(analysis: Analysis) -> Iterator[Notice]:
    main = analysis.structural
    trending = _trending(analysis)
    if trending and "asymptotic" in main.selection.methods:
        yield Notice(
            f"Asymptotic p-values assume regressors with stable moments, but {joined(trending)} trends. The "
            "bootstraps do not need that."
        )
    if not main.intervals:
        return
    if vague := tuple(
        date for date, own in zip(main.dates, main.intervals, strict=True) if not own.informative
    ):
        yield Notice(
            f"The interval for the break after {analysis.when(vague)} is uninformative: the shift is too "
            "small against the noise to be dated. It is cut at the ends of the sample.",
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
        "a series that looks non-stationary": analysis.diagnostics.nonstationary,
        "a reduced form that breaks": bool(main.equation.first_stage),
        "a coefficient that a regime does not identify": bool(np.isnan(main.estimates.coefficients).any()),
    }
    if any(reasons.values()):
        yield Notice(
            "The theory behind the asymptotic date intervals does not cover "
            f"{joined([reason for reason, holds in reasons.items() if holds])}. Treat them as rough.",
            "breaks",
        )


def _sizes(analysis: Analysis) -> Iterator[Notice]:
    """Name the tests whose simulated size is off by half the level and by 2.5 standard errors."""
    key = analysis.key_test
    for method, name in METHODS.items():
        off = [
            row
            for row in analysis.size_check
            if row.method == method
            and abs(row.rejection_rate - row.level)
            > max(row.level / 2, 2.5 * row.std_error, 2.5 * math.sqrt(row.level / row.replications))
        ]
        if off:
            rates = listing((f"{test_name(row)} {row.rejection_rate:.1%}" for row in off), most=4)
            misleads = key is not None and any(
                (r.test, r.h1, r.method) == (key.test, key.h1, key.method) for r in off
            )
            yield Notice(
                f"With {name} p-values, tests at the {100 * off[0].level:g}% level rejected a true null at "
                f"other rates: {rates}. Do not rely on those p-values for these data.",
                "size_check",
                misleads,
            )
