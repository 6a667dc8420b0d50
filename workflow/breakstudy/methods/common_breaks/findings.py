"""The findings of a common-break analysis: the verdicts in words, and the tables."""

import math
from collections.abc import Iterator

import numpy as np

from breakstudy.core.arrays import Floats
from breakstudy.core.errors import listing
from breakstudy.core.results import Findings, Notice, SizeRow, p_text
from breakstudy.methods.common_breaks.cautions import cautions, size_cautions
from breakstudy.methods.common_breaks.figures import figures
from breakstudy.methods.common_breaks.model import FIXED, Choices, Labels, System, Tie, blocks_of
from breakstudy.methods.common_breaks.outcome import Outcome, in_words
from breakstudy.methods.common_breaks.results import Dating, Description, SizeCheck
from breakstudy.methods.common_breaks.tables import break_rows, coefficient_rows, fit_rows, further_tables

_VARIANCES = {
    "classical": "errors taken as independent and identically distributed within a regime",
    "white": "robust to heteroskedasticity",
    "hac": "robust to heteroskedasticity and serial correlation (QS kernel, plug-in bandwidth)",
}


def findings(
    system: System,
    labels: Labels,
    choices: Choices,
    dating: Dating,
    description: Description,
    draws: tuple[tuple[Floats, ...], ...],
    checks: tuple[SizeCheck | None, ...],
    restrictions: tuple[str, ...],
    notices: tuple[Notice, ...],
) -> Findings:
    outcome = Outcome(system, labels, choices, dating, description, draws)
    sizes = tuple(_sizes(outcome, checks))
    ran = {
        "common_breaks": True,
        "common_breaks_limit": dating.breaks and "limit_simulation" in choices.methods,
        "common_breaks_bootstrap": dating.breaks and set(choices.methods) != {"limit_simulation"},
        "common_breaks_size": sizes,
    }
    return Findings(
        headline=tuple(_headline(outcome)),
        model=tuple(_model(outcome, restrictions)),
        level=choices.level,
        key_test=outcome.verdict(choices.ties[0]) if dating.breaks else None,
        tests=tuple(test for tests in outcome.tests.values() for test in tests),
        breaks=tuple(break_rows(outcome)),
        fits=tuple(fit_rows(outcome)),
        coefficients=tuple(coefficient_rows(outcome, outcome.selected)),
        sizes=sizes,
        tables=further_tables(outcome),
        figures=figures(outcome),
        notices=(*notices, *cautions(outcome), *size_cautions(sizes, outcome)),
        methods=tuple(key for key, used in ran.items() if used),
    )


def _names(system: System, groups: Tie) -> str:
    return in_words([system.groups[group] for group in groups])


def _evidence(outcome: Outcome, tie: Tie) -> str:
    test = outcome.verdict(tie)
    source = "simulated limit" if test.method == "limit_simulation" else "bootstrap"
    return f"LR {test.statistic:,.2f}, {source} {p_text(test)}"


def _headline(outcome: Outcome) -> Iterator[str]:
    system, choices, breaks = outcome.system, outcome.choices, outcome.dating.breaks
    if not breaks:
        yield f"BIC prefers no break to up to {max(choices.counts)}, so there are no dates to compare."
        return
    first, *rest = choices.ties
    yield (
        f"The hypothesis that {_names(system, first)} break on the same date{'s' * (breaks > 1)} is "
        f"{'' if outcome.rejects(first) else 'not '}rejected at the {100 * choices.level:g}% level "
        f"({_evidence(outcome, first)})."
    )
    for rejected, verb in ((True, "rejected"), (False, "not rejected")):
        if alike := [
            f"{_names(system, tie)} ({_evidence(outcome, tie)})"
            for tie in rest
            if outcome.rejects(tie) == rejected
        ]:
            yield f"Common dates are {verb} for {'; for '.join(alike)}."
    block = blocks_of(outcome.selected, len(system.groups))
    sets = (tuple(np.flatnonzero(block == label).tolist()) for label in range(block.max() + 1))
    dates = (f"after {outcome.dates_text(outcome.selected, s[0])} for {_names(system, s)}" for s in sets)
    yield f"The selected fit breaks {'; '.join(dates)}."
    if len(choices.counts) > 1:
        yield f"BIC chose {breaks} break{'s' * (breaks > 1)} from 0 to {max(choices.counts)}."


def _members(system: System, group: int) -> str:
    parts = [
        f"{listing(system.terms[column] for column in columns)} in {name}"
        for i, name in enumerate(system.equations)
        if len(columns := np.flatnonzero((system.group == group) & (system.equation == i)))
    ]
    return "; ".join(parts + ["the error covariance"] * (group == system.covariance_group))


def _model(outcome: Outcome, restrictions: tuple[str, ...]) -> Iterator[tuple[str, str]]:
    system, periods, dating = outcome.system, outcome.labels.periods, outcome.dating
    yield "Equations", outcome.name
    for group, name in enumerate(system.groups):
        yield f"Group {name}", _members(system, group)
    if fixed := _members(system, FIXED):
        yield "Not breaking", fixed
    if restrictions:
        yield "Restrictions", "; ".join(restrictions)
    if system.trending:
        yield "Trending or integrated", listing(dict.fromkeys(system.terms[c] for c in system.trending))
    yield "Sample", f"{periods[0]} to {periods[-1]} ({system.rows} rows)"
    yield "Breaks", f"{dating.breaks} in each group, with regimes of at least {system.shortest} rows"
    exhaustive = {dated.exhaustive for dated in dating.tried}
    search = "subset programme alternated with feasible GLS from several starts"
    if True in exhaustive:
        search = f"exhaustive where feasible, otherwise the {search}" if False in exhaustive else "exhaustive"
    yield "Search", search
    yield "Inference", _VARIANCES[outcome.choices.covariance]


def _sizes(outcome: Outcome, checks: tuple[SizeCheck | None, ...]) -> Iterator[SizeRow]:
    level = outcome.choices.level
    for tests, check in zip(outcome.tests.values(), checks, strict=False):
        if check is None:
            continue
        note = f"The errors are {check.errors}."
        if check.failures:
            note += f" {check.failures} samples could not be tested and are left out."
        for test, rate in zip(tests, check.rates, strict=True):
            # A bootstrap's pooled critical value has sampling error of its own.
            variance = rate * (1 - rate) + (test.method != "limit_simulation") * level * (1 - level)
            error = math.sqrt(variance / max(check.replications, 1))
            yield SizeRow(
                test.equation,
                test.test,
                test.h0,
                test.h1,
                test.method,
                level,
                rate,
                error,
                check.replications,
                note,
            )
