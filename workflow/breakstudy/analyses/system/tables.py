"""The tables of tests, dates, fits and sizes."""

import math
from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from breakstudy.analyses.rows import break_row, limit_row, place_of, simulated_test, size_row, tabled_test
from breakstudy.analyses.system.outcome import Outcome
from breakstudy.analyses.wording import METHOD_NAMES, joined
from breakstudy.core.draws import critical_value
from breakstudy.core.frozen import frozen
from breakstudy.core.results import BreakRow, FitRow, SizeRow, TestRow
from breakstudy.methods.shared.gaussian.model import FIXED
from breakstudy.methods.system.model import KINDS, Best, Ratio, Tested

ROBUST = "robust_bootstrap"
_WORDS = ("coefficients", "variance", "covariance")
NAMES = {
    "test": {"sup_lr": "sup-LR", "udmax_lr": "UDmax LR", "seq_lr": "Sequential LR"}
    | {f"udmax_{word}": f"UDmax, {word}" for word in _WORDS}
    | {f"seq_{word}": f"Sequential, {word}" for word in _WORDS}
    | {f"which_{word}": f"{word.capitalize()}, given the rest" for word in _WORDS},
    "method": {ROBUST: "Robust bootstrap"} | METHOD_NAMES,
}


@frozen
class GroupBreakRow(BreakRow):
    group: str = ""


@frozen
class SeparateFitRow(FitRow):
    hypothesis: str = ""
    coefficient_breaks: int = 0
    variance_breaks: int = 0


def robust_row(outcome: Outcome, test: Tested, stem: str = "") -> TestRow:
    other = 1 - KINDS.index(test.kind)
    notes = ["Against any higher count."] * bool(test.count)
    if test.null[other] and (stem or not outcome.tied):
        dates = joined(list(map(outcome.period, test.null[other])))
        notes.append(f"With the {outcome.word(KINDS[other])} breaking after {dates}.")
    if test.factor > 1:
        notes.append(
            f"Two kinds of break share the level, so the p-value is multiplied by {test.factor:.3g}."
        )
    name = f"{stem or ('seq' if test.count else 'udmax')}_{outcome.word(test.kind)}"
    key, note = (name, test.count, test.count + 1 if test.count else test.most), " ".join(notes)
    critical, draws = lambda level: critical_value(test.draws, level / test.factor), len(test.draws)
    return tabled_test(outcome.name, key, test.statistic, ROBUST, test.p_value, critical, draws, note)


def _ratio_row(outcome: Outcome, number: int, ratio: Ratio) -> TestRow:
    key, kind = (ratio.test, ratio.h0, ratio.h1), ratio.test.removesuffix("_lr")
    gaussian = outcome.tied and outcome.draws is None and outcome.system.covariance_group != FIXED
    note = f"This p-value takes the errors as serially independent{' and normal' * gaussian}."
    if outcome.draws is not None:
        method = "wild_recursive" if outcome.system.covariance_group == FIXED else "residual_bootstrap"
        return simulated_test(outcome.name, key, ratio.statistic, method, outcome.draws[:, number], note)
    if outcome.core.covariance == "hac" and not outcome.tied:
        note = "With long-run variances" + (
            ": a Wald statistic at the dates." if kind == "coefficient" else "."
        )
    # The limits are on the scale of one break.
    scale, limit = ratio.h1 if kind == "sup" else 1, (kind if outcome.tied else "sup", ratio.h0, ratio.h1)
    limits, level = outcome.limits["all" if outcome.tied else kind], outcome.design.question.level
    row = limit_row(outcome.name, limit, ratio.statistic / scale, limits, level, note)
    values = {name: scale * getattr(row, name) for name in ("cv_10", "cv_5", "cv_1")}
    return replace(row, test=ratio.test, statistic=ratio.statistic, **values)


def test_rows(outcome: Outcome) -> Iterator[TestRow]:
    yield from (_ratio_row(outcome, *numbered) for numbered in enumerate(outcome.ratios.ratios))
    yield from (robust_row(outcome, test) for test in outcome.core.counted.tests)
    yield from (robust_row(outcome, test, "which") for test in outcome.core.counted.attribution)


def _dates(outcome: Outcome, best: Best, group: int) -> Iterator[BreakRow]:
    selected, last = best.counts == outcome.core.counted.chosen.counts, outcome.system.rows - 1
    dates, periods = outcome.system.dates_of(best.fit.dates, group), outcome.design.labels.periods
    for number in range(len(dates)):
        span = outcome.core.estimates.intervals[group][number] if selected else None
        note = "The interval reaches an end of the sample." * bool(span and (span[0] == 1 or span[1] == last))
        yield break_row(outcome.name, periods, dates, number, selected, note, span)


def break_rows(outcome: Outcome) -> Iterator[BreakRow]:
    if outcome.tied:
        yield from (row for best in outcome.ratios.tried for row in _dates(outcome, best, 0))
        return
    for group in (1, 0):
        for row in _dates(outcome, outcome.core.counted.chosen, group):
            yield GroupBreakRow(**vars(row), group=outcome.word(KINDS[group]))


def fit_rows(outcome: Outcome) -> Iterator[FitRow]:
    system = outcome.system
    for best in outcome.ratios.tried:
        fit, breaks = best.fit, sum(best.counts)
        row = FitRow(
            outcome.name,
            breaks,
            ssr=float(np.sum(fit.residuals**2)) if len(system.equations) == 1 else math.nan,
            loglik=fit.loglik,
            bic=(fit.parameters + breaks) * math.log(system.rows) - 2 * fit.loglik,
            selected=best.counts == outcome.core.counted.chosen.counts,
            note="" if best.exact else "From a search that climbs from a grid, which can miss the maximum.",
        )
        if not outcome.tied:
            dates = [", ".join(map(outcome.period, system.dates_of(fit.dates, group))) for group in (0, 1)]
            row = SeparateFitRow(
                **vars(row),
                hypothesis=f"Coefficients: {dates[0] or 'none'}; variance: {dates[1] or 'none'}",
                coefficient_breaks=best.counts[0],
                variance_breaks=best.counts[1],
            )
        yield row


def size_rows(outcome: Outcome) -> Iterator[SizeRow]:
    level, note = outcome.design.question.level, "The errors are autoregressions of resampled blocks."
    firsts = (robust_row(outcome, test) for test in outcome.core.counted.tests if not test.count)
    for test, (rate, count) in zip(firsts, outcome.core.sizes, strict=False):
        yield size_row(place_of(test), level, rate, count, note, pooled=True)
