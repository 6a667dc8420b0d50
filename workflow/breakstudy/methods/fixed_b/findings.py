"""The findings of a fixed-b analysis: the verdict in words, and the standard tables."""

import math
from collections.abc import Iterator
from itertools import groupby

import numpy as np

from breakstudy.core.arrays import Floats
from breakstudy.core.criteria import information_criteria
from breakstudy.core.errors import listing
from breakstudy.core.results import (
    BreakRow,
    CoefficientRow,
    Findings,
    FitRow,
    Notice,
    SizeRow,
    p_text,
)
from breakstudy.methods.fixed_b.cautions import cautions, size_cautions
from breakstudy.methods.fixed_b.distribution import Distribution
from breakstudy.methods.fixed_b.exhibits import figures, tables
from breakstudy.methods.fixed_b.model import (
    B_GRID,
    KERNEL_NAMES,
    Choices,
    Design,
    Estimate,
    Fits,
    Labels,
    SizeCheck,
)
from breakstudy.methods.fixed_b.outcome import Outcome


def findings(
    design: Design,
    labels: Labels,
    choices: Choices,
    estimate: Estimate,
    fits: Fits,
    limit: Floats,
    notices: tuple[Notice, ...],
    traditional: Floats | None = None,
    limits_by_b: Floats | None = None,
    size: SizeCheck | None = None,
) -> Findings:
    usual = None if traditional is None else Distribution(traditional)
    outcome = Outcome(
        design, labels, choices, estimate, Distribution(limit, choices.dates.known), usual, limits_by_b
    )
    sizes = tuple(_sizes(outcome, size)) if size else ()
    pairs = zip(outcome.traditional_tests, outcome.fixed_b_tests, strict=True)
    optional = {"fixed_b_bandwidth": choices.automatic, "fixed_b_size": size is not None}
    return Findings(
        headline=tuple(_headline(outcome)),
        model=tuple(_model(outcome)),
        level=choices.level,
        key_test=outcome.key_test,
        tests=tuple(row for pair in pairs for row in pair),
        breaks=(_break(outcome),),
        fits=tuple(_fits(outcome)),
        coefficients=tuple(_coefficients(outcome, fits)),
        sizes=sizes,
        tables=tuple(tables(outcome, fits)),
        figures=tuple(figures(outcome, fits)),
        notices=(*notices, *cautions(outcome), *size_cautions(sizes, outcome)),
        methods=("fixed_b_wald", "fixed_b_limit", *(key for key, ran in optional.items() if ran)),
    )


def _headline(outcome: Outcome) -> Iterator[str]:
    labels, level, test = outcome.labels, outcome.choices.level, outcome.key_test
    whole = labels.restrictions == labels.breaking and not labels.fixed
    subject = f"the equation for {labels.equation}"
    if not whole:
        subject = f"the coefficients on {listing(labels.restrictions)} in {subject}"
        subject = subject.replace("coefficients", "coefficient", len(labels.restrictions) == 1)
    when = f" after {outcome.period}" if outcome.choices.dates.known else ""
    yield (
        f"There is {'' if outcome.rejects else 'no '}evidence at the {100 * level:g}% level of a "
        f"break{when} in {subject}, allowing for serial correlation ({outcome.titles[outcome.key]} "
        f"{test.statistic:,.2f}, fixed-b {p_text(test)})."
    )
    if outcome.rejects and not when:
        yield f"Least squares puts the break after {outcome.period}."
    others = [
        f"{title} ({p_text(row)})"
        for title, row in zip(outcome.titles, outcome.fixed_b_tests, strict=True)
        if (row.p_value <= level) != outcome.rejects
    ]
    if others:
        yield (
            f"{'Stability is not' if outcome.rejects else 'But stability is'} rejected by "
            f"{' or '.join(others)}."
        )
    usual = outcome.traditional_tests[outcome.key]
    if usual.p_value <= level and not outcome.rejects:
        yield (
            "Traditional critical values, which ignore the bandwidth and over-reject, find a break "
            f"({p_text(usual)})."
        )
    if outcome.limits_by_b is not None:
        yield from _bandwidth_verdict(outcome)


def _bandwidth_verdict(outcome: Outcome) -> Iterator[str]:
    p_values = {
        b: p for b, p in zip(B_GRID, outcome.p_values_by_b[:, outcome.key], strict=True) if not np.isnan(p)
    }
    if not p_values:
        return
    p_values[outcome.estimate.b] = outcome.key_test.p_value
    runs = [
        (rejects, list(ratios))
        for rejects, ratios in groupby(sorted(p_values), key=lambda b: p_values[b] <= outcome.choices.level)
    ]
    if len(runs) == 1:
        yield f"The verdict is the same at every b tried, from {min(p_values):.3g} to {max(p_values):.3g}."
        return
    spans = [f"{run[0]:.3g}" + (f" to {run[-1]:.3g}" if run[1:] else "") for rejects, run in runs if rejects]
    yield (
        "The verdict depends on the bandwidth: of the values tried, the test rejects only at b = "
        f"{listing(spans)}."
    )


def _model(outcome: Outcome) -> Iterator[tuple[str, str]]:
    labels, choices, estimate = outcome.labels, outcome.choices, outcome.estimate
    yield "Dependent variable", labels.equation
    yield "Terms that may break", ", ".join(labels.breaking)
    if labels.fixed:
        yield "Fixed terms", ", ".join(labels.fixed)
    if labels.restrictions != labels.breaking:
        yield "Tested for a change", ", ".join(labels.restrictions)
    yield "Sample", f"{labels.periods[0]} to {labels.periods[-1]} ({outcome.rows} rows)"
    if choices.dates.known:
        yield "Known date", outcome.period
    else:
        first, last = (labels.periods[date - 1] for date in choices.dates.span(outcome.rows))
        yield "Candidate dates", f"{first} to {last} (trim {choices.dates.trim:g})"
    yield "Kernel", KERNEL_NAMES[choices.kernel]
    source = "from the data" if choices.automatic else "as given"
    if choices.automatic and estimate.b != estimate.plug_in_b:
        source = f"the nearest allowed to the data's {estimate.plug_in_b:.3g}"
    yield "Bandwidth", f"b = {estimate.b:.4g}, {source} ({estimate.b * outcome.rows:.1f} lags)"
    yield "Fixed-b limit", f"{len(outcome.limit.draws):,} draws of {choices.steps:,} steps"


def _break(outcome: Outcome) -> BreakRow:
    date, labels = outcome.estimate.date, outcome.labels
    note = "The known date." if outcome.choices.dates.known else "The least-squares date."
    if outcome.shows_break and not outcome.selects_break:
        note += " Coefficients are split here because the untested ones may break."
    selected = outcome.selects_break
    return BreakRow(
        labels.equation, 1, 1, outcome.period, labels.periods[date], date, selected=selected, note=note
    )


def _fits(outcome: Outcome) -> Iterator[FitRow]:
    labels = outcome.labels
    for breaks, ssr in enumerate(outcome.estimate.ssr):
        parameters = (breaks + 1) * len(labels.breaking) + len(labels.fixed) + breaks
        criteria = information_criteria(ssr, outcome.rows, parameters)
        yield FitRow(labels.equation, breaks, ssr, *criteria, selected=breaks == outcome.selects_break)


def _coefficients(outcome: Outcome, fits: Fits) -> Iterator[CoefficientRow]:
    """Yield each regime's coefficients, then the fixed ones as regime 0."""
    labels, date = outcome.labels, outcome.estimate.date
    fit = fits.broken if outcome.shows_break else fits.stable
    regimes = (labels.periods[:date], labels.periods[date:]) if outcome.shows_break else (labels.periods,)
    places = [(n, span[0], span[-1], term) for n, span in enumerate(regimes, 1) for term in labels.breaking]
    places += [(0, labels.periods[0], labels.periods[-1], term) for term in labels.fixed]
    numbers = np.column_stack([fit.estimates, fit.std_errors, fit.margins]).tolist()
    for place, (value, error, margin) in zip(places, numbers, strict=True):
        yield CoefficientRow(labels.equation, *place, value, error, value - margin, value + margin)


def _sizes(outcome: Outcome, size: SizeCheck) -> Iterator[SizeRow]:
    note = f"Errors follow an AR({size.order}) fitted under the null."
    if size.held:
        note += (
            f" Held at their observed values, though built from the dependent variable: {listing(size.held)}."
        )
    if size.refused:
        note += f" {size.refused} samples with a singular variance are left out."
    for n, name in enumerate(outcome.names):
        for method, rate in zip(("asymptotic", "fixed_b"), size.rates[:, n].tolist(), strict=True):
            error = math.sqrt(rate * (1 - rate) / max(size.replications, 1))
            place = (outcome.labels.equation, name, 0, 1, method)
            yield SizeRow(*place, outcome.choices.level, rate, error, size.replications, note)
