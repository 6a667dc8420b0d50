"""A regression's options resolved against its sample: trimming, counts of breaks and dates."""

import math
from collections.abc import Sequence
from dataclasses import replace
from typing import Literal

from breakstudy.analyses.regression.design import Design
from breakstudy.analyses.regression.options import ReducedFormOptions, RegressionOptions
from breakstudy.core.errors import InputError, listing, suggest
from breakstudy.core.frozen import frozen
from breakstudy.methods.regression.model import Battery, Covariance, Equation, Selection
from breakstudy.methods.regression.sparsity import sparse_series
from breakstudy.methods.shared.regimes import Dates, check_trimming, most_breaks, regimes, shortest_regime
from breakstudy.study.options import Breaks, check_counts

DEFAULT_BREAKS = 5


@frozen
class Request:
    """One equation's options, as the user gave them."""

    trim: float
    max_breaks: int | None
    breaks: Breaks
    covariance: Covariance
    regime_trim: bool
    wald_dates: Literal["auto", "search", "least_squares"]
    selection: Selection
    statistic: Literal["auto", "wald", "f"]


@frozen
class Settings:
    equation: Equation
    battery: Battery
    selection: Selection
    tested: bool = True
    """False for a reduced form whose dates are given and whose sample is too short to search."""


def given_dates(design: Design, periods: Sequence[str], key: str, fewest: int) -> Dates:
    """Return the dates as row counts, or refuse if they leave a regime of fewer than `fewest` rows."""
    dates, labels = design.sample.observations(periods, key), design.labels.periods
    for regime in regimes(dates, len(labels)):
        if regime.stop - regime.start < fewest:
            raise InputError(
                f"{key}: the regime from {labels[regime.start]} to {labels[regime.stop - 1]} has "
                f"{regime.stop - regime.start} rows and needs {fewest}. Move or remove a date, or use fewer "
                "terms."
            )
    return dates


def check_last_rows(design: Design, options: RegressionOptions) -> None:
    """Refuse a test of the last rows that has too few earlier windows to reject, or rows to fit."""
    rows, terms = design.equation.rows, design.equation.instruments
    most = min((rows + 1 - math.ceil(1 / options.level - 1e-9)) // 2, (rows - 2 * terms - 2) // 2)
    if (options.last_rows or 0) > max(most, 0):
        remedy = f"Set it to {most} or less" if most > 0 else "Use a longer sample"
        raise InputError(
            f"last_rows: {options.last_rows} of {rows} rows leave too few earlier windows to compare with at "
            f"level {options.level:g}. {remedy}."
        )


def _given(design: Design, breaks: Breaks, fewest: int) -> int | Dates | None:
    if isinstance(breaks, tuple):
        return given_dates(design, breaks, "breaks", fewest) or 0
    return None if breaks == "auto" else breaks


def _max_breaks(equation: Equation, request: Request, shortest: int) -> int:
    count = request.breaks if isinstance(request.breaks, int) else 0
    by_rows = most_breaks(equation.rows, shortest)
    most = min(by_rows, (equation.rows - len(equation.fixed) - 1) // len(equation.breaking) - 1)
    limit = f"with trim {request.trim:g} (regimes of at least {shortest} rows)"
    limit = limit if most == by_rows else f"and {len(equation.breaking)} coefficients a regime"
    check_counts(count, request.max_breaks, most, f"{equation.rows} rows {limit}", most == by_rows)
    return request.max_breaks or max(min(DEFAULT_BREAKS, most), count)


def resolve(design: Design, equation: Equation, request: Request, spare: int = 0) -> Settings:
    """Check that the trimming and the breaks fit. A regime needs `spare` rows more than its coefficients."""
    battery = Battery(request.trim, 1, request.covariance, request.regime_trim, request.wald_dates)
    breaking = len(equation.breaking)
    fewest = max(battery.fewest_rows(equation), breaking + spare)
    try:
        shortest = check_trimming(equation.rows, request.trim, breaking, spare=fewest - breaking)
    except InputError as error:
        if fewest == breaking:
            raise
        raise InputError(f"{error} With its error variance, a regime needs {fewest} rows.") from None
    battery = replace(battery, max_breaks=_max_breaks(equation, request, shortest))
    statistic = request.statistic
    if statistic == "auto":
        sparse = sparse_series(equation, shortest, request.covariance)
        statistic = "f" if sparse and request.covariance.kind != "hac" else "wald"
    given = _given(design, request.breaks, fewest)
    return Settings(
        equation,
        battery,
        replace(request.selection, statistic=statistic, given=given, automatic=request.statistic == "auto"),
    )


def _reduced_form(design: Design, equation: Equation, request: Request) -> Settings:
    """Resolve one reduced form. It gets the sup-Wald of several breaks only if the selection reads it."""
    battery = Battery(request.trim, 1, request.covariance)
    fewest = max(battery.fewest_rows(equation), equation.instruments + 1)
    imposed = request.breaks == 0 or isinstance(request.breaks, tuple)
    if imposed and shortest_regime(request.trim, equation.rows) < fewest:
        given = _given(design, request.breaks, fewest) or ()
        return Settings(equation, battery, replace(request.selection, given=given), tested=False)
    settings = resolve(design, equation, request, spare=1)
    if (settings.selection.start, settings.selection.statistic) == ("udmax", "wald"):
        return settings
    return replace(settings, battery=replace(settings.battery, wald_breaks=1))


def requested(options: RegressionOptions) -> Request:
    """Return the options of the structural equation."""
    bandwidth = None if isinstance(options.bandwidth, str) else options.bandwidth
    by_regime = options.variance == "by_regime"
    return Request(
        options.trim,
        options.max_breaks,
        options.breaks,
        Covariance(options.covariance or "white", by_regime, options.kernel, bandwidth, options.prewhiten),
        options.sequential_trim == "regime",
        options.wald_dates or "auto",
        Selection(options.methods, options.level, options.select, options.start),
        options.statistic or "auto",
    )


def resolve_reduced_forms(
    design: Design, structural: Request, own: ReducedFormOptions
) -> tuple[Settings, ...]:
    """Resolve each endogenous regressor's reduced form, from the keys under `reduced_form`."""
    if not design.equation.endogenous and own != ReducedFormOptions():
        raise InputError(
            "reduced_form: the formula has no endogenous regressor. Remove this key, or write one as "
            "[x ~ instruments]."
        )
    names = {design.labels.series[index]: index for index in design.equation.endogenous}
    by_name = own.breaks if isinstance(own.breaks, dict) else dict.fromkeys(names, own.breaks)
    if unknown := [name for name in by_name if name not in names]:
        raise InputError(
            f"reduced_form.breaks: '{unknown[0]}' is not an endogenous regressor. "
            f"{suggest(unknown[0], names)}"
        )
    selection = structural.selection
    selection = replace(
        selection,
        rule=own.select or selection.rule,
        start=own.start or selection.start,
        level=own.level or selection.level,
    )
    request = replace(
        structural, trim=own.trim or structural.trim, max_breaks=own.max_breaks, selection=selection
    )
    try:
        return tuple(
            _reduced_form(
                design,
                design.equation.reduced_form(index),
                replace(request, breaks=by_name.get(name, "auto")),
            )
            for name, index in names.items()
        )
    except InputError as error:
        remedy = (
            f" The reduced form of {listing(names)} has a coefficient for each instrument. It can have its "
            "own trim under reduced_form, and reduced_form: {breaks: 0} assumes that it is stable."
        )
        raise InputError(f"reduced_form.{error}{remedy if str(error).startswith('trim') else ''}") from None
