"""A regression's finding in plain words, and its settings as resolved."""

import math
from collections.abc import Iterator
from itertools import pairwise

import numpy as np

from breakstudy.core.results import TestRow, p_text
from breakstudy.methods.regression.model import Covariance
from breakstudy.methods.regression.presentation import (
    METHODS,
    RULES,
    Analysis,
    counted,
    joined,
    test_name,
)

_TIMES = {1: "once", 2: "twice"}


def headline(analysis: Analysis) -> tuple[str, ...]:
    parts = (_verdict, _evidence, _change, _other_rules, _first_stage)
    return tuple(sentence for part in parts for sentence in part(analysis))


def _only_mean(analysis: Analysis) -> bool:
    return analysis.terms == ["Intercept"]


def _verdict(analysis: Analysis) -> Iterator[str]:
    main, periods = analysis.structural, analysis.labels.periods
    subject = f"the {'mean of' if _only_mean(analysis) else 'equation for'} {main.name}"
    dates, level = [analysis.period(date) for date in main.dates], main.selection.level
    for n, interval in enumerate(main.intervals):
        span = f"{analysis.period(interval.lower)} to {analysis.period(interval.upper)}"
        dates[n] += (
            f" ({100 * (1 - level):g}% interval {span})" if interval.informative else " (poorly dated)"
        )
    if main.verdict.rule in ("count", "dates"):
        where = f", after {joined(dates)}" if dates else ""
        yield f"As the study asks, {subject} is fitted with {counted(len(dates))}{where}."
    elif dates:
        times = _TIMES.get(len(dates), f"{len(dates)} times")
        yield f"T{subject[1:]} breaks {times}, after {joined(dates)}."
    elif main.verdict.rule in ("sequential", "subsamples") and analysis.key_test is None:
        yield f"Whether {subject} breaks is undecided: the test of no break cannot be computed on these data."
    else:
        yield f"No break is found in {subject} from {periods[0]} to {periods[-1]}."


def _outcome(analysis: Analysis, test: TestRow) -> str:
    verb = "rejects" if analysis.structural.rejects(test) else "does not reject"
    level = analysis.structural.selection.level
    return f"{verb} at the {100 * level:g}% level ({METHODS[test.method]} {p_text(test)})"


def _evidence(analysis: Analysis) -> Iterator[str]:
    main, key, known = analysis.structural, analysis.key_test, analysis.known_date_test
    if main.verdict.rule in ("bic", "lwz"):
        yield f"{RULES[main.verdict.rule]} chose that number."
    if key is not None and "sequential" not in main.verdict.counts and key is not known:
        yield (
            "Because the reduced form breaks, the tests ran within its regimes and at its breaks. The "
            f"strongest of them, a {test_name(key)}, {_outcome(analysis, key)}."
        )
    elif key is not None and key is not known:
        last = main.verdict.decisive[-1]
        stops = last is not main.verdict.decisive[0] and last.p_value > main.selection.level
        rest = f", and the {test_name(last)} does not ({p_text(last)})" if stops else ""
        yield f"The {test_name(key)} of no break {_outcome(analysis, key)}{rest}."
    if known is not None and not math.isnan(known.p_value):
        where = analysis.when(analysis.known)
        yield f"The {test_name(known)} of no break after {where} {_outcome(analysis, known)}."


def _distinct(values: list[float], digits: int) -> list[str]:
    """Write the numbers to `digits` significant digits, or more if neighbours would look equal."""
    written = [f"{value:.{digits}g}" for value in values]
    alike = any(first == second for first, second in pairwise(written))
    return _distinct(values, digits + 1) if alike and digits < 15 else written


def _change(analysis: Analysis) -> Iterator[str]:
    main = analysis.structural
    values, errors = main.estimates.coefficients, main.estimates.std_errors
    if not main.dates:
        return
    if _only_mean(analysis):
        yield f"The mean moves from {' to '.join(_distinct(values[:, 0].tolist(), 4))}."
        return
    with np.errstate(all="ignore"):
        ratios = np.nan_to_num(np.abs(np.diff(values, axis=0)) / np.hypot(errors[1:], errors[:-1]))
    if ratios.any():
        regime, column = divmod(int(ratios.argmax()), ratios.shape[1])
        term, (before, after) = (
            analysis.terms[column],
            _distinct(values[regime : regime + 2, column].tolist(), 3),
        )
        yield (
            "The clearest change is in "
            f"{'the intercept' if term == 'Intercept' else f'the coefficient on {term}'}, from "
            f"{before} to {after} after "
            f"{analysis.period(main.dates[regime])}."
        )


def _other_rules(analysis: Analysis) -> Iterator[str]:
    """Name the rules that disagree. A bootstrap's sequential tests supersede the sub-sample ones."""
    verdict = analysis.structural.verdict
    others = [
        f"{counted(count)} by {RULES[rule]}"
        for rule, count in verdict.counts.items()
        if count != len(verdict.dates) and not (rule == "subsamples" and "sequential" in verdict.counts)
    ]
    if others:
        yield f"Other rules give {joined(others)}."


def _first_stage(analysis: Analysis) -> Iterator[str]:
    if analysis.first_stage is None:
        return
    names = joined(analysis.names(analysis.structural.equation.endogenous))
    if dates := analysis.first_stage.dates:
        yield (
            f"The first stage for {names} is fitted with {counted(len(dates))}, after {analysis.when(dates)}."
        )
    else:
        yield f"The first stage for {names} is fitted with no break."


def _covariance(covariance: Covariance) -> str:
    scope = "by regime" if covariance.by_regime else "common to all regimes"
    if covariance.kind != "hac":
        return "White" if covariance.kind == "white" else f"classical, {scope}"
    kernel = "QS" if covariance.kernel == "qs" else covariance.kernel.capitalize()
    bandwidth = (
        "Andrews' bandwidth" if covariance.bandwidth is None else f"bandwidth {covariance.bandwidth:g}"
    )
    return f"HAC, {scope}: {kernel} kernel, {bandwidth}{', prewhitened' if covariance.prewhiten else ''}"


def _rule(analysis: Analysis) -> str:
    selection, rule = analysis.structural.selection, analysis.structural.verdict.rule
    if rule not in ("sequential", "subsamples"):
        return RULES.get(rule, "given in the study")
    statistic, start = (
        "F" if selection.statistic == "f" else "Wald",
        "sup" if selection.start == "sup" else "UDmax",
    )
    scope = ", within the regimes of the reduced form" if rule == "subsamples" else ""
    return (
        f"sequential {statistic} tests at {100 * selection.level:g}%, starting with {start}-{statistic}, "
        f"with {METHODS[selection.methods[-1]]} p-values{scope}"
    )


def settings(analysis: Analysis) -> Iterator[tuple[str, str]]:
    equation, battery, periods = (
        analysis.structural.equation,
        analysis.structural.battery,
        analysis.labels.periods,
    )
    yield "Equation", analysis.labels.formula
    yield "Estimator", "two-stage least squares" if equation.endogenous else "least squares"
    if equation.fixed:
        yield "Terms that do not break", ", ".join(analysis.names(equation.fixed))
    yield "Sample", f"{periods[0]} to {periods[-1]}, {len(periods)} rows"
    further = "; a further break trims the same share of its regime" if battery.regime_trim else ""
    yield (
        "Search",
        f"up to {counted(battery.max_breaks)}, regimes of at least {battery.shortest(equation)} rows "
        f"(trim {battery.trim:g}){further}",
    )
    yield "Number of breaks", _rule(analysis)
    yield "Covariance", _covariance(battery.covariance)
    yield "Date intervals", f"{100 * (1 - analysis.structural.selection.level):g}%, asymptotic"
    for bootstrap in analysis.bootstraps:
        weights = "normal" if bootstrap.weights == "normal" else bootstrap.weights.capitalize()
        yield METHODS[bootstrap.scheme].capitalize(), f"{bootstrap.replications:,} draws, {weights} weights"
    rebuilt = tuple(dict.fromkeys(link.target for link in equation.links))
    if analysis.recursive and rebuilt:
        yield "Rebuilt in recursive draws", ", ".join(analysis.names(rebuilt))
