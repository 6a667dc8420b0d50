"""The estimation rows of an analysis of many units. Units may start and end apart."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np

from breakstudy.core.arrays import Flags, Floats
from breakstudy.core.errors import InputError, blaming, listing
from breakstudy.core.frozen import frozen
from breakstudy.core.results import Notice
from breakstudy.ingest.panel import Panel, inner_gaps, runs, runs_by_unit
from breakstudy.study.expressions import Node, factor_dummies
from breakstudy.study.missing import interpolated
from breakstudy.study.sample import Data, Sample, why_undefined
from breakstudy.study.variables import TIME, Lags, Variables, shift


@frozen
class UnitSample:
    time: Sample
    """The periods in which any unit has a row."""
    kept: Flags
    """Which of the data's units have any."""
    observed: Flags
    """(units, periods)"""

    @property
    def units(self) -> tuple[str, ...]:
        return tuple(
            unit for unit, kept in zip(self.time.variables.panel.units, self.kept, strict=True) if kept
        )

    def columns(self, nodes: Sequence[Node]) -> Floats:
        """Return (units, periods, len(nodes)), with zeros where a unit has no row."""
        variables, values = self.time.variables, np.zeros((*self.observed.shape, len(nodes)))
        for number, node in enumerate(nodes):
            own = variables.evaluate(node)[..., self.time.rows]
            values[..., number] = np.where(self.observed, own[self.kept] if own.ndim > 1 else own, 0.0)
        return values


def unit_sample(data: Data, nodes: Sequence[Node]) -> UnitSample:
    """Return the rows for these expressions, or refuse if a unit lacks one between its first and last."""
    variables, given = data.variables, data.variables.panel
    lags, panel = variables.lags_read(nodes), given
    if data.missing == "interpolate":
        discrete = {TIME, *variables.levels, *variables.columns_read(factor_dummies(nodes))}
        panel = interpolated(given, [name for name in lags if name not in discrete])
    inside = _span(data) & _reaches(panel, lags, across_gaps=True)
    available = inside & _reaches(panel, lags, across_gaps=False)
    if not available.any():
        blank = [name for name in lags if name != TIME and np.isnan(panel.columns[name]).all()]
        cause = f"{listing(blank)} is blank throughout" if blank else "their units or periods do not meet"
        raise InputError(
            f"No unit has a row with a value for every term: {cause}. Change the sample or the series."
        )
    reasons = [f"{name} has no value for {at}" for name, at in _blank_cells(panel, lags, inside)]
    if reasons and data.missing != "drop":
        skipped = inner_gaps(available.sum(axis=0) > 0).any()
        other = (
            "take the periods in order with `frequency: none`"
            if skipped
            else "leave those units out with `exclude`"
        )
        raise InputError(
            f"The sample has a gap: {'; '.join(reasons)}. Set `missing: drop` or `missing: interpolate`, or "
            f"{other}."
        )
    variables = replace(variables, panel=panel, origin=int(available.any(axis=0).argmax()))
    observed = available.copy()
    for node in nodes:
        observed &= ~np.isnan(variables.evaluate(node))
    if (undefined := available & ~observed).any():
        reasons.append(_undefined(variables, nodes, undefined))
        if data.missing != "drop" or not observed.any():
            raise InputError(f"{reasons[-1]}. Change the expression or the sample, or set `missing: drop`.")
    notices = [
        Notice(f"{name} was interpolated linearly for {at}.", serious=True)
        for name, at in (_blank_cells(given, lags, observed) if panel is not given else ())
    ]
    if dropped := int(np.sum(inside & ~observed)):
        notices.append(
            Notice(f"{dropped:,} of the units' rows dropped out, because {'; '.join(reasons)}.", serious=True)
        )
    rows, kept = np.flatnonzero(observed.any(axis=0)), np.asarray(observed.any(axis=1))
    notices += _balance(panel, observed)
    return UnitSample(Sample(variables, rows, tuple(notices)), kept, observed[kept][:, rows])


def _span(data: Data) -> Flags:
    panel = data.variables.panel
    with blaming("sample"):
        start, end = panel.bounds(*data.span or (None, None))
    return np.isin(np.arange(len(panel.periods)), np.arange(start, end + 1))


def _reaches(panel: Panel, lags: Lags, *, across_gaps: bool) -> Flags:
    """Return which rows read only cells that have a value, or only cells within a unit's series."""
    found = np.ones((len(panel.units), len(panel.periods)), bool)
    for name, own in lags.items():
        present = np.ones(len(panel.periods), bool) if name == TIME else ~np.isnan(panel.columns[name])
        for lag in own:
            found &= shift((present | (inner_gaps(present) & across_gaps)).astype(float), lag) == 1
    return found


def _blank_cells(panel: Panel, lags: Lags, rows: Flags) -> Iterator[tuple[str, str]]:
    """Yield the series that these rows read where they are blank, and those places."""
    places: dict[str, list[str]] = {}
    for name in (name for name in lags if name != TIME):
        read = np.any([shift(rows.astype(float), -lag) == 1 for lag in lags[name]], axis=0)
        if (blank := read & np.isnan(panel.columns[name])).any():
            shared = np.atleast_2d(np.isnan(panel.columns[name]))[:, blank.any(axis=0)].all()
            periods = runs(panel.periods, np.flatnonzero(blank.any(axis=0)).tolist())
            places.setdefault(
                periods if shared else runs_by_unit(panel.units, panel.periods, blank), []
            ).append(name)
    return ((" or ".join(names), at) for at, names in places.items())


def _undefined(variables: Variables, nodes: Sequence[Node], undefined: Flags) -> str:
    panel, (unit, *others) = variables.panel, np.flatnonzero(undefined.any(axis=1)).tolist()
    columns = {name: values[unit] if values.ndim > 1 else values for name, values in panel.columns.items()}
    alone = replace(variables, panel=replace(panel, columns=columns, units=()))
    more = f" (and so in {listing((panel.units[other] for other in others), most=4)})" * bool(others)
    return f"for {panel.units[unit]}, {why_undefined(alone, nodes, np.flatnonzero(undefined[unit]))}{more}"


def _balance(panel: Panel, observed: Flags) -> Iterator[Notice]:
    if absent := [unit for unit, own in zip(panel.units, observed, strict=True) if not own.any()]:
        yield Notice(
            f"These units have no row with a value for every term, and are left out: {listing(absent)}."
        )
    within = observed | inner_gaps(observed)
    short = within.any(axis=1) & (within.sum(axis=1) < np.ptp(np.flatnonzero(observed.any(axis=0))) + 1)
    if short.any():
        spans = runs_by_unit(panel.units, panel.periods, within & short[:, None])
        yield Notice(f"The units do not all cover the sample. These start late or end early: {spans}.")
