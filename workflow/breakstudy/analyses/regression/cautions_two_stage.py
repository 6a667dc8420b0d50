"""What a reader must be told about the first stage and the sub-sample procedure."""

import math
from collections.abc import Iterator

from breakstudy.analyses.regression.outcome import METHODS, Outcome, test_name
from breakstudy.analyses.wording import p_text
from breakstudy.core.results import Notice


def two_stage_cautions(outcome: Outcome) -> Iterator[Notice]:
    for check in (_first_stage, _reduced_forms, _subsamples):
        yield from check(outcome)


def _first_stage(outcome: Outcome) -> Iterator[Notice]:
    stage = outcome.first_stage
    if stage is None:
        return
    if stage.merged:
        yield Notice(
            f"The first stage leaves out the reduced-form break after {outcome.when(stage.merged)}: it is "
            "so near another that the rows between cannot fit the instruments.",
            "breaks",
            serious=True,
        )
    if stage.dates and "asymptotic" in outcome.structural.selection.methods:
        yield Notice(
            "The reduced form breaks, so full-sample asymptotic p-values are invalid and are not shown. The "
            "sub-sample tests, the fixed-date Wald tests and the bootstraps remain valid."
        )
    if outcome.subsamples is not None and (
        short := [r for r in outcome.subsamples.tests if math.isnan(r.p_value) and r.h0 == 0]
    ):
        yield Notice(
            f"A regime of the reduced form could not be searched for structural breaks. {short[0].note}",
            serious=outcome.structural.verdict.rule == "subsamples",
        )
    if len(outcome.reduced_forms) < len(outcome.first_stage_estimates):
        yield Notice(
            "The reduced form's breaks are as given and untested: its trimming leaves too few rows to search."
        )


def _reduced_forms(outcome: Outcome) -> Iterator[Notice]:
    for searched in outcome.reduced_forms:
        first, selection = searched.verdict.decisive[0], searched.selection
        read = (searched.verdict.rule, selection.statistic, selection.methods[-1])
        if searched.dates and read == ("sequential", "wald", "asymptotic") and searched.too_short_for_limits:
            yield Notice(
                f"The breaks in the reduced form of {searched.name} may be false: its asymptotic Wald tests "
                f"over-reject with {searched.shortest_tested} rows for {searched.equation.instruments} "
                "coefficients. List wild_recursive last in inference, or set reduced_form: {select: bic}.",
                serious=searched.verdict.counts["bic"] < len(searched.dates),
            )
        if not searched.dates and searched.rejects(first):
            yield Notice(
                f"The reduced form of {searched.name} is treated as stable, but its {test_name(first)} "
                f"rejects that ({METHODS[first.method]} {p_text(first)}). Its breaks could be mistaken for "
                "structural ones.",
                serious=True,
            )


def _subsamples(outcome: Outcome) -> Iterator[Notice]:
    main = outcome.structural
    if main.verdict.rule != "subsamples" or len(main.dates) < 2:
        return
    most = main.battery.max_breaks
    beyond = f" max_breaks, {most}, applies within each regime." if len(main.dates) > most else ""
    yield Notice(
        "The sub-sample procedure runs several tests, each at the full level, and one false break makes the "
        f"fixed-date tests reject too often, so it tends to find too many.{beyond} List wild_recursive last "
        "in inference to test the whole sample.",
        "breaks",
        serious=len(main.dates) > main.verdict.counts["bic"],
    )
