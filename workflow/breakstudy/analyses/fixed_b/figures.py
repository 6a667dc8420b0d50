"""The figures of a fixed-b analysis."""

import math
from collections.abc import Iterator

import numpy as np

from breakstudy.analyses.fixed_b.outcome import Outcome
from breakstudy.analyses.wording import percent
from breakstudy.core.charts import Chart, Figure, Line, Mark
from breakstudy.core.draws import critical_value
from breakstudy.methods.fixed_b.model import B_GRID


def figures(outcome: Outcome) -> Iterator[Figure]:
    yield _fit_figure(outcome)
    if outcome.limits_by_b is not None:
        yield _bandwidth_figure(outcome, len(outcome.limits_by_b))


def _fit_figure(outcome: Outcome) -> Figure:
    estimate, name = outcome.estimate, outcome.labels.equation
    rows = np.arange(outcome.rows, dtype=np.float64)
    mark = Mark(outcome.period, estimate.date - 1, "fit" if outcome.rejects else "threshold")
    marks = (mark,) if outcome.shows_break else ()
    lines = (Line(name, rows, outcome.design.y), Line("Fitted", rows, outcome.fit.fitted, "fit"))
    charts = [Chart("Data and fit", lines, marks, y_label=name)]
    model = f"a break after {outcome.period}" if marks else "no break"
    caption = f"The series {name} and its fit with {model}."
    if marks and not outcome.selects_break:
        caption += " That is the best-fitting date; the test does not find a break."
    if not outcome.choices.dates.known:
        level = outcome.choices.level
        dates = rows[estimate.first - 1 :][: len(estimate.walds)]
        thresholds = tuple(
            Mark(f"{label} {percent(level)} value of sup-Wald", value, "threshold")
            for label, limit in (("Fixed-b", outcome.limit), ("Traditional", outcome.traditional))
            if limit and not math.isnan(value := limit.critical_value("sup", level))
        )
        if outcome.bootstrap and math.isfinite(value := critical_value(outcome.bootstrap.draws[:, 0], level)):
            thresholds = (Mark(f"Bootstrap {percent(level)} value of sup-Wald", value, "threshold"),)
        path = Line("Wald statistic", dates, estimate.walds, "other")
        charts.append(Chart("Wald statistic by date", (path,), (), thresholds, y_label="Wald"))
        caption += " Below, the Wald statistic for a break after each candidate date."
    return Figure("fit", caption, tuple(charts), outcome.labels.periods)


def _bandwidth_figure(outcome: Outcome, draws: int) -> Figure:
    lines = tuple(
        Line(
            title,
            np.array(B_GRID),
            outcome.p_values_by_b[:, n],
            "fit" if n == outcome.choices.key else "other",
        )
        for n, title in enumerate(outcome.titles)
    )
    level, b = outcome.choices.level, outcome.estimate.b
    chart = Chart(
        "Fixed-b p-value against the bandwidth",
        lines,
        (Mark(f"b = {b:.3g}", b, "data"),),
        (Mark(f"{percent(level)} level", level, "threshold"),),
        x_label="b, the bandwidth as a fraction of the sample",
        y_label="p-value",
        log_y=True,
    )
    caption = (
        f"The p-value at each bandwidth, from {draws:,} draws, so none is below 1/{draws + 1:,}. A larger b "
        "guards better against serial correlation but has less power."
    )
    if outcome.bootstrap:
        caption += " These p-values come from the limit, and the verdict's from the bootstrap."
    if np.isnan(outcome.p_values_by_b).any():
        caption += " The curve stops where the variance is singular."
    return Figure("bandwidth", caption, (chart,))
