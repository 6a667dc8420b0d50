"""The figures of a VECM analysis."""

import math

import numpy as np

from breakstudy.analyses.vecm.outcome import Outcome
from breakstudy.core.charts import Chart, Figure, Line, Mark
from breakstudy.core.draws import critical_value
from breakstudy.methods.vecm.results import Reported


def figures(outcome: Outcome) -> tuple[Figure, ...]:
    dates = {row for scenario in outcome.scenarios for row in scenario} - set(outcome.known)
    evidence = (_evidence_figure(outcome),) if len(dates) > 2 else ()
    return *evidence, _correction_figure(outcome)


def _correction_figure(outcome: Outcome) -> Figure:
    """Plot each relation under the null and, on a scale of its own, under the best scenario."""
    comparison, setting = outcome.comparison, outcome.setting
    relations, charts = max(outcome.hypotheses.null.model.ranks), []
    for relation in range(relations):
        for name, reported in (
            ("Null", comparison.reported_null),
            ("Best scenario", comparison.reported_best),
        ):
            title = f"{name}: {setting.dates(reported.fit.breaks)}"
            marks = tuple(Mark(setting.dates((row,)), row - 0.5) for row in reported.fit.breaks)
            label = f"relation {relation + 1}"
            charts.append(Chart(title, (_correction(reported, relation),), marks, y_label=label))
    caption = "The error-correction term that enters each period, less its mean within each regime."
    return Figure("error_correction", caption, tuple(charts), setting.periods)


def _correction(reported: Reported, relation: int) -> Line:
    rows: list[float] = []
    values: list[float] = []
    for span, corrections in zip(reported.fit.spans, reported.corrections, strict=True):
        if relation < corrections.shape[1]:
            rows += [*range(span.start, span.stop), span.stop - 0.5]
            values += [*(corrections[:, relation] - corrections[:, relation].mean()), math.nan]
    return Line("error-correction term", np.array(rows), np.array(values))


def _evidence_figure(outcome: Outcome) -> Figure:
    """Plot, for each date, the smallest p-value of the scenarios that add a break there."""
    inference, setting = outcome.inference, outcome.setting
    strength = np.full(outcome.design.rows, math.nan)
    for breaks, log_p in zip(outcome.scenarios, inference.log_p, strict=False):
        rows = [row - 1 for row in breaks if row not in outcome.known]
        strength[rows] = np.fmax(strength[rows], -log_p / math.log(10))
    rows_tried = np.flatnonzero(~np.isnan(strength))
    unbroken = len(rows_tried) > 5 and bool(np.all(np.diff(rows_tried) == 1))
    line = Line("scenario", rows_tried.astype(np.float64), strength[rows_tried], points=not unbroken)
    thresholds = [Mark(f"{setting.level:.3g} for one date", -math.log10(setting.level), "other")]
    if math.isfinite(adjusted := critical_value(inference.evidence_draws, setting.level)):
        thresholds.append(Mark(f"{setting.level:.3g} by the bootstrap", adjusted / math.log(10), "threshold"))
    known = tuple(Mark(setting.dates((row,)), row - 0.5) for row in outcome.known)
    chart = Chart("", (line,), known, tuple(thresholds), y_label="-log10 p-value")
    caption = (
        "Evidence by date: the smallest chi-squared p-value of the scenarios with a break there. "
        "The null is rejected if any date passes the bootstrap's line."
    )
    return Figure("evidence", caption, (chart,), setting.periods)
