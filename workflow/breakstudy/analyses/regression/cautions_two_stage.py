"""What a reader must be told about the first stage and the sub-sample procedure."""

import math
from collections.abc import Iterator

from breakstudy.analyses.regression.outcome import METHODS, TO_THE_DEFAULT, Outcome, test_name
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
            "so near another that the rows between cannot fit the instruments. Give the dates under "
            "reduced_form to choose.",
            "breaks",
            serious=True,
        )
    if outcome.structural.verdict.rule == "subsamples" and outcome.subsamples is not None:
        for row in [row for row in outcome.subsamples.decisive if math.isnan(row.p_value) and row.h0 == 0][
            :1
        ]:
            yield Notice(
                f"A regime of the reduced form could not be searched for structural breaks. {row.note} "
                f"{TO_THE_DEFAULT}",
                serious=True,
            )
    if len(outcome.reduced_forms) < len(outcome.first_stage_estimates):
        yield Notice(
            "The reduced form's breaks are as given and untested: its trimming leaves too few rows to "
            "search. Raise trim under reduced_form to test them."
        )


def _reduced_forms(outcome: Outcome) -> Iterator[Notice]:
    for searched in outcome.reduced_forms:
        first, selection = searched.verdict.decisive[0], searched.selection
        read = (searched.verdict.rule, selection.statistic, selection.methods[-1])
        if searched.dates and read == ("sequential", "wald", "asymptotic") and searched.too_short_for_limits:
            yield Notice(
                f"The breaks in the reduced form of {searched.name} may be false: its asymptotic Wald tests "
                f"over-reject with {searched.shortest_tested} rows for {searched.equation.instruments} "
                f"coefficients. {TO_THE_DEFAULT}",
                serious=searched.verdict.counts["bic"] < len(searched.dates),
            )
        if not searched.dates and searched.rejects(first):
            yield Notice(
                f"The reduced form of {searched.name} is treated as stable, but its {test_name(first)} "
                f"rejects that ({METHODS[first.method]} {p_text(first)}). Its breaks could be mistaken for "
                "structural ones. Leave its breaks to the tests.",
                serious=True,
            )


def _subsamples(outcome: Outcome) -> Iterator[Notice]:
    main = outcome.structural
    if main.verdict.rule != "subsamples" or not main.dates or outcome.subsamples is None:
        return
    if outcome.subsamples.too_short:
        yield Notice(
            "The reduced form breaks, and its regimes are too short for Wald tests within them, which then "
            f"find breaks in most stable samples. {TO_THE_DEFAULT}",
            serious=True,
        )
    elif len(main.dates) > (most := main.battery.max_breaks):
        yield Notice(
            f"There are more breaks than allowed, since max_breaks, {most}, applies within each regime of "
            f"the reduced form. {TO_THE_DEFAULT}",
            "breaks",
            serious=True,
        )
    elif not main.selection.automatic:
        yield Notice(
            "The sub-sample procedure runs several tests, each at the full level, and one false break makes "
            f"the fixed-date tests reject too often, so it tends to find too many. {TO_THE_DEFAULT}",
            "breaks",
            serious=len(main.dates) > main.verdict.counts["bic"],
        )
