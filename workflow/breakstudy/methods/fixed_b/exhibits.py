"""The figures and further tables of a fixed-b analysis."""

import math
from collections.abc import Iterator

import numpy as np

from breakstudy.core.charts import Chart, Figure, Line, Mark
from breakstudy.core.draws import LEVELS
from breakstudy.core.results import Table
from breakstudy.methods.fixed_b.model import B_GRID, Fits
from breakstudy.methods.fixed_b.outcome import Outcome


def figures(outcome: Outcome, fits: Fits) -> Iterator[Figure]:
    yield _fit_figure(outcome, fits)
    if outcome.limits_by_b is not None:
        yield _bandwidth_figure(outcome, len(outcome.limits_by_b))


def _fit_figure(outcome: Outcome, fits: Fits) -> Figure:
    estimate, name = outcome.estimate, outcome.labels.equation
    rows = np.arange(outcome.rows, dtype=np.float64)
    mark = Mark(outcome.period, estimate.date - 1, "fit" if outcome.rejects else "threshold")
    marks = (mark,) if outcome.shows_break else ()
    fit = fits.broken if outcome.shows_break else fits.stable
    lines = (Line(name, rows, outcome.design.y), Line("Fitted", rows, fit.fitted, "fit"))
    charts = [Chart("Data and fit", lines, marks, y_label=name)]
    model = f"a break after {outcome.period}" if marks else "no break"
    caption = f"The series {name} and its fit with {model}."
    if marks and not outcome.selects_break:
        caption += " That is the best-fitting date; the test does not find a break."
    if not outcome.choices.dates.known:
        level = outcome.choices.level
        dates = rows[estimate.first - 1 :][: len(estimate.walds)]
        thresholds = tuple(
            Mark(f"{label} {100 * level:g}% value of sup-Wald", value, "threshold")
            for label, limit in (("Fixed-b", outcome.limit), ("Traditional", outcome.traditional))
            if limit and not math.isnan(value := limit.critical_value("sup", level))
        )
        path = Line("Wald statistic", dates, estimate.walds, "other")
        charts.append(Chart("Wald statistic by date", (path,), (), thresholds, y_label="Wald"))
        caption += " Below, the Wald statistic for a break after each candidate date."
    return Figure("fit", caption, tuple(charts), outcome.labels.periods)


def _bandwidth_figure(outcome: Outcome, draws: int) -> Figure:
    lines = tuple(
        Line(title, np.array(B_GRID), outcome.p_values_by_b[:, n], "fit" if n == outcome.key else "other")
        for n, title in enumerate(outcome.titles)
    )
    level, b = outcome.choices.level, outcome.estimate.b
    chart = Chart(
        "Fixed-b p-value against the bandwidth",
        lines,
        (Mark(f"b = {b:.3g}", b, "data"),),
        (Mark(f"{100 * level:g}% level", level, "threshold"),),
        x_label="b, the bandwidth as a fraction of the sample",
        y_label="p-value",
        log_y=True,
    )
    caption = (
        f"The p-value at each bandwidth, from {draws:,} draws, so none is below 1/{draws + 1:,}. A larger b "
        "guards better against serial correlation but has less power."
    )
    if np.isnan(outcome.p_values_by_b).any():
        caption += " The curve stops where the variance is singular."
    return Figure("bandwidth", caption, (chart,))


def tables(outcome: Outcome, fits: Fits) -> Iterator[Table]:
    estimate, limit = outcome.estimate, outcome.limit
    yield Table(
        "changes",
        f"Change in each tested coefficient after {outcome.period}",
        ("term", "change", "std_error"),
        tuple(
            zip(outcome.labels.restrictions, fits.changes.tolist(), fits.change_errors.tolist(), strict=True)
        ),
        "Later regime minus earlier. The ratio of a change to its HAC standard error is not normal.",
        in_report=outcome.shows_break,
    )
    yield Table(
        "critical_values",
        "Fixed-b critical values and their Monte Carlo errors",
        ("test", "kernel", "b", "level", "critical_value", "std_error"),
        tuple(
            (
                name,
                outcome.choices.kernel,
                estimate.b,
                a,
                limit.critical_value(name, a),
                limit.critical_value_error(name, a),
            )
            for name in outcome.names
            for a in sorted({*LEVELS, outcome.choices.level}, reverse=True)
        ),
        in_report=False,
    )
    yield Table(
        "wald_by_date",
        "Wald statistic for a break after each date",
        ("last_period", "observation", "wald"),
        tuple(
            (outcome.labels.periods[date - 1], date, wald)
            for date, wald in enumerate(estimate.walds.tolist(), estimate.first)
        ),
        in_report=False,
    )
    if outcome.limits_by_b is not None:
        yield Table(
            "bandwidths",
            "Statistics and fixed-b p-values at each bandwidth",
            ("b", "test", "statistic", "p_value", "replications"),
            tuple(
                (
                    b,
                    name,
                    float(estimate.by_b[i, n]),
                    float(outcome.p_values_by_b[i, n]),
                    len(outcome.limits_by_b),
                )
                for i, b in enumerate(B_GRID)
                for n, name in enumerate(outcome.names)
            ),
            in_report=False,
        )
