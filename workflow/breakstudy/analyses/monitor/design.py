"""The equation over its history and the rows since, with the checks that it can be watched."""

import math
from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from breakstudy.analyses.monitor.options import MonitorOptions
from breakstudy.analyses.regression.design import Design, build_design, check_equation
from breakstudy.analyses.regression.outcome import Labels
from breakstudy.core.errors import InputError, blaming
from breakstudy.core.frozen import frozen
from breakstudy.methods.monitor.model import DETECTORS, Lagged, Scheme, Watched, shortest_form
from breakstudy.methods.regression.model import Equation, Link
from breakstudy.methods.shared.regimes import shortest_regime
from breakstudy.study.sample import Data, Sample

# Beyond two rows an instrument, what a history needs to say anything of its errors' variance and persistence.
_SPARE_ROWS = 12


@frozen
class Subject:
    watched: Watched
    scheme: Scheme
    history: Equation
    labels: Labels
    """Its periods run on past the horizon, to the sample's end."""
    sample: Sample


def _from_history(options: MonitorOptions, data: Data) -> tuple[Design, int, int]:
    """Return the design from the history's first row on, the history's rows, and how far lags are traced."""
    panel, (first, last), (start, end) = data.variables.panel, options.history, data.span or (None, None)
    with blaming("history"):
        begin, stop = panel.bounds(first, last)
    with blaming("sample"):
        if first is not None and start is not None and panel.position(start, "first") > begin:
            raise InputError(f"it starts in {start}, after the history does. Move one of the two.")
    reach = math.ceil(options.horizon * (stop - begin + 1))
    design = build_design(
        replace(data, span=(start if first is None else first, end)), options.formula, (), reach
    )
    places = [panel.position(period) for period in design.labels.periods]
    if places[-1] < stop:
        raise InputError(
            f"history: it ends in {last}, after the sample does, in {design.labels.periods[-1]}. End it "
            "there or earlier."
        )
    return design, sum(place <= stop for place in places), reach


def _head(equation: Equation, rows: int, columns: list[int], longest: int) -> Equation:
    """Return the equation on its first rows, with only these series and the lags below `longest`."""
    links = (
        replace(
            own,
            target=columns.index(own.target),
            source=columns.index(own.source),
            factor=None if own.factor is None else own.factor[:rows],
        )
        for own in equation.links
        if own.target in columns and own.lag < longest
    )
    return Equation(
        np.array(equation.series[columns, :rows]),
        sum(index < equation.instruments for index in columns),
        tuple(columns.index(index) for index in equation.breaking if index in columns),
        links=tuple(links),
        clock=equation.clock[:rows] if equation.clock and equation.clock[rows - 1] >= rows else (),
    )


def _lags(equation: Equation, reach: int) -> Iterator[Lagged]:
    pairs: dict[tuple[int, int], list[Link]] = {}
    for link in equation.links:
        pairs.setdefault((link.target, link.source), []).append(link)
    for pair, links in pairs.items():
        weights = np.zeros(max(reach - 1, *(own.lag for own in links)))
        weights[[own.lag - 1 for own in links]] = [own.weight for own in links]
        factor = np.ones(equation.rows) if links[0].factor is None else links[0].factor
        yield Lagged(*pair, *shortest_form(weights), factor)


def _scheme(options: MonitorOptions, rows: int, coefficients: int) -> Scheme:
    detectors = tuple(own for own in DETECTORS if own in options.detectors)
    window, end = shortest_regime(options.window, rows), shortest_regime(options.horizon, rows)
    if window < (needed := coefficients + 1 if "estimates" in detectors else 2):
        raise InputError(
            f"window: {options.window:g} of a history of {rows} rows is {window}, and a window needs "
            f"{needed}. Set it to {math.ceil(100 * needed / rows) / 100:g} or more."
        )
    if end <= rows:
        raise InputError(
            f"horizon: {options.horizon:g} histories of {rows} rows leave no row to watch. The history "
            "counts as the first, so 2 watches as many rows again."
        )
    shape = options.boundary or ("sqrt" if options.covariance else "linear")
    return Scheme(detectors, window, end, shape, options.level)


def build_subject(options: MonitorOptions, data: Data) -> Subject:
    design, rows, reach = _from_history(options, data)
    whole, labels = design.equation, design.labels
    dummies = [
        index
        for index in whole.breaking
        if index < whole.instruments
        and not whole.series[index, :rows].any()
        and np.isin(whole.series[index], (0, 1)).all()
    ]
    columns = [index for index in range(len(whole.series)) if index not in dummies]
    if rows < (needed := 2 * (whole.instruments - len(dummies)) + _SPARE_ROWS):
        raise InputError(
            f"history: it has {rows} rows, and this equation needs at least {needed}. Use a longer history "
            "or fewer terms."
        )
    history = _head(whole, rows, columns, whole.clock[rows - 1] + 1 if whole.clock else rows)
    labels = replace(labels, series=tuple(labels.series[index] for index in columns))
    with blaming(f"In the history, {labels.periods[0]} to {labels.periods[rows - 1]}"):
        if not history.breaking:
            raise InputError("formula: every term is zero. Add an intercept.")
        check_equation(history, labels)
    scheme = _scheme(options, rows, len(history.breaking))
    own = _head(whole, min(whole.rows, scheme.end), columns, reach)
    kept = whole.series[dummies, : own.rows].sum(axis=0) == 0
    time, lags = np.array(own.clock or range(own.rows)), tuple(_lags(own, reach))
    watched = Watched(own.series.T.copy(), own.instruments, own.breaking, rows, kept, time, lags)
    return Subject(watched, scheme, history, labels, design.sample)
