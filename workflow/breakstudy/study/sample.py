"""The estimation rows of one analysis."""

from collections.abc import Collection, Sequence
from dataclasses import replace
from functools import cached_property
from typing import Literal

import numpy as np

from breakstudy.core.arrays import Flags, Floats, Ints
from breakstudy.core.errors import InputError, blaming, listing
from breakstudy.core.frozen import frozen
from breakstudy.core.results import Notice
from breakstudy.ingest.panel import Panel, runs
from breakstudy.study.expressions import Call, Node, Operation, factor_dummies
from breakstudy.study.missing import interpolated, without_holidays
from breakstudy.study.variables import TIME, Lags, Variables, shift


@frozen
class Sample:
    """The rows on which every expression of an analysis has a value."""

    variables: Variables
    rows: slice | Ints
    """A slice of the panel, unless `missing: drop` left holes in it."""
    notices: tuple[Notice, ...] = ()
    """What was dropped, interpolated or cut from the ends."""

    @cached_property
    def periods(self) -> tuple[str, ...]:
        periods = self.variables.panel.periods
        return (
            periods[self.rows] if isinstance(self.rows, slice) else tuple(periods[row] for row in self.rows)
        )

    def values(self, node: Node) -> Floats:
        return self.variables.evaluate(node)[self.rows].copy()

    def matrix(self, nodes: Sequence[Node]) -> Floats:
        """Return a (rows, len(nodes)) array."""
        return np.column_stack([np.empty((len(self.periods), 0)), *(self.values(node) for node in nodes)])

    def periods_read(self, nodes: Sequence[Node], count: int) -> dict[str, tuple[str, ...]]:
        """Return the periods of each of the data's series that the first `count` rows read, with lags."""
        periods = self.variables.panel.periods
        first, last = np.arange(len(periods))[self.rows][[0, count - 1]]
        return {
            name: periods[first - max(lags) : last - min(lags) + 1]
            for name, lags in self.variables.lags_read(nodes).items()
            if name != TIME
        }

    def observation(self, period: object, key: str) -> int:
        """Return the number of rows up to and including a break date that the option `key` gives."""
        panel, periods = self.variables.panel, self.periods
        with blaming(key):
            label = panel.label(period)
            if label in periods[:-1]:
                return periods.index(label) + 1
            if panel.position(label) in range(panel.position(periods[0]), panel.position(periods[-1])):
                raise InputError(f"{label} was dropped from the sample. Give a period that is in it.")
            raise InputError(
                f"{label} cannot be the last period of an earlier regime: the sample runs from "
                f"{periods[0]} to {periods[-1]}. Give a date inside it."
            )

    def observations(self, periods: Sequence[object], key: str) -> tuple[int, ...]:
        """Return break dates as ascending counts of rows."""
        rows = sorted(self.observation(period, key) for period in periods)
        for row in (row for row in rows if rows.count(row) > 1):
            raise InputError(f"{key}: {self.periods[row - 1]} is listed twice. Give each date once.")
        return tuple(rows)


@frozen
class Data:
    """What an analysis is planned on: the variables, and the study's choice of rows."""

    variables: Variables
    span: tuple[object, object] | None = None
    """The first and last estimation period. None leaves an end to the data."""
    missing: Literal["refuse", "drop", "interpolate"] = "refuse"

    def __post_init__(self) -> None:
        if self.variables.span != self.span:
            object.__setattr__(self, "variables", replace(self.variables, span=self.span))

    def sample(self, nodes: Sequence[Node]) -> Sample:
        """Return the rows for these expressions, or refuse if one is missing or undefined inside them."""
        lags = {TIME: frozenset([0]), **self.variables.lags_read(nodes)}
        discrete = {*self.variables.levels, *self.variables.columns_read(factor_dummies(nodes))}
        panel = self._mended([name for name in lags if name != TIME], discrete)
        window, notices = _Window(panel, lags, self.span or (None, None), self.missing).settle()
        rows = window[_available(panel, lags)[window]]
        if len(rows) < len(window) and (self.missing != "drop" or not len(rows)):
            raise InputError(_gap_message(panel, lags, window, rows, self.missing))
        variables = replace(self.variables, panel=panel, origin=int(rows[0]))
        rows, undefined = self._defined(variables, nodes, rows)
        if len(rows) < len(window):
            dropped = runs(panel.periods, np.setdiff1d(window, rows).tolist())
            reasons = "; ".join([*_cells_read(panel, lags, window), *undefined])
            text = f"{_count(len(window) - len(rows))} dropped ({dropped}), because {reasons}."
            notices.append(Notice(f"{text} The other rows are treated as consecutive.", serious=True))
        notices += _mending_notices(self.variables.panel, panel, lags, rows)
        unbroken = rows[-1] - rows[0] + 1 == len(rows)
        return Sample(variables, slice(int(rows[0]), int(rows[-1]) + 1) if unbroken else rows, tuple(notices))

    def _mended(self, names: Sequence[str], discrete: Collection[str]) -> Panel:
        """Return the panel as `missing` leaves it. A `discrete` column is never interpolated."""
        panel = self.variables.panel
        if blank := [name for name in names if np.isnan(panel.columns[name]).all()]:
            raise InputError(
                f"{listing(blank)} {'is' if len(blank) == 1 else 'are'} blank throughout, which leaves no "
                "rows. Use another series, or see how the file is read with `breakstudy inspect`."
            )
        if self.missing == "interpolate":
            return interpolated(panel, [name for name in names if name not in discrete])
        holidays = self.missing == "drop" and panel.frequency == "daily"
        return without_holidays(panel, names) if holidays else panel

    def _defined(self, variables: Variables, nodes: Sequence[Node], rows: Ints) -> tuple[Ints, list[str]]:
        """Return the rows on which no expression is undefined, and why any others are."""
        defined = np.all([~np.isnan(variables.evaluate(node)[rows]) for node in nodes], axis=0)
        if defined.all():
            return rows, []
        reason = why_undefined(variables, nodes, rows)
        if self.missing != "drop" or not defined.any():
            raise InputError(
                f"{reason}. Change the expression or the sample, or, if such a value means missing, "
                "list it under the source's `missing_values`."
            )
        return rows[defined], [reason]


class _Window:
    """The first and last estimation row: the study's, as far as the series and their lags reach."""

    def __init__(self, panel: Panel, lags: Lags, span: tuple[object, object], missing: str) -> None:
        self.panel, self.lags, self.span, self.missing = panel, lags, span, missing
        self.extents = {name: np.flatnonzero(_present(panel, name))[[0, -1]].tolist() for name in lags}

    def settle(self) -> tuple[Ints, list[Notice]]:
        periods = self.panel.periods
        with blaming("sample"):
            first, last = self.panel.bounds(*self.span)
        earliest = max(self.extents[name][0] + max(own) for name, own in self.lags.items())
        latest = min(self.extents[name][1] + min(own) for name, own in self.lags.items())
        start, end = max(earliest, first), min(latest, last)
        if start > end:
            covers = listing(
                f"{n} runs from {periods[a]} to {periods[b]}" for n, (a, b) in self.extents.items() if n
            )
            longest = max(max(own) for own in self.lags.values())
            raise InputError(
                f"No row{' of the sample' * (self.span != (None, None))} has a value for every term: {covers}"
                f"{f', and lags go back {longest} rows' * (longest > 0)}. "
                "Change the sample, the series or the lags."
            )
        notices = [self.notice(0, first, start, end), self.notice(1, last, start, end)]
        return np.arange(start, end + 1), [notice for notice in notices if notice]

    def notice(self, side: int, asked: int, start: int, end: int) -> Notice | None:
        """Say why the sample's start (side 0) or end (side 1) is not where the study or the data has it."""
        periods, sign = self.panel.periods, (1, -1)[side]
        verb, beyond, shifts = (("starts", "before", "lags and differences"), ("ends", "after", "leads"))[
            side
        ]
        is_open = self.span[side] is None
        edges = {name: extent[side] for name, extent in self.extents.items() if name != TIME}
        reach = min((sign * edge for edge in edges.values()), default=0) if is_open else sign * asked
        short = listing(
            f"{n} has no value {beyond} {periods[at]}" for n, at in edges.items() if sign * at > reach
        )
        actual = (start, end)[side]
        if is_open:
            return Notice(f"The sample {verb} in {periods[actual]}: {short}.") if short else None
        if actual == asked:
            return None
        if short and self.missing != "drop":
            raise InputError(
                f"sample: it {verb} in {periods[asked]}, but {short}. "
                f"Set `sample: [{periods[start]}, {periods[end]}]`, or use other data."
            )
        cause = short or f"{shifts} need rows {beyond} it that the data does not have"
        text = f"The sample {verb} in {periods[actual]}, not in {periods[asked]} as the study asks: {cause}."
        return Notice(text, serious=bool(short))


def _present(panel: Panel, name: str) -> Flags:
    return np.ones(len(panel.periods), bool) if name == TIME else ~np.isnan(panel.columns[name])


def _available(panel: Panel, lags: Lags) -> Flags:
    """Return which rows have every cell that the expressions read."""
    available = np.ones(len(panel.periods), bool)
    for name in (name for name in lags if name != TIME):
        for lag in lags[name]:
            available &= ~np.isnan(shift(panel.columns[name], lag))
    return available


def _blank_cells(panel: Panel, lags: Lags, rows: Ints) -> dict[str, list[int]]:
    """Return, for each series, the blank cells that these rows read."""
    blank = {}
    for name, own in lags.items():
        read = np.zeros(len(panel.periods), bool)
        for lag in own:
            read[rows - lag] = True
        if cells := np.flatnonzero(read & ~_present(panel, name)).tolist():
            blank[name] = cells
    return blank


def _cells_read(panel: Panel, lags: Lags, rows: Ints) -> list[str]:
    places: dict[str, list[str]] = {}
    for name, cells in _blank_cells(panel, lags, rows).items():
        places.setdefault(runs(panel.periods, cells), []).append(name)
    return [
        f"{listing(names)} {'has' if len(names) == 1 else 'have'} no value for {at}"
        for at, names in places.items()
    ]


def _gap_message(panel: Panel, lags: Lags, window: Ints, rows: Ints, missing: str) -> str:
    gaps = "; ".join(_cells_read(panel, lags, window))
    if not len(rows):
        return f"No row of the sample has a value for every term: {gaps}. Change the sample or the series."
    first, last = longest_run(np.isin(np.arange(len(panel.periods)), rows))
    holidays = " (for holidays: a lag is then the last trading day)" * (panel.frequency == "daily")
    other = " (a factor cannot be interpolated)" if missing == "interpolate" else " or `missing: interpolate`"
    return (
        f"The sample has a gap: {gaps}. Set `missing: drop`{holidays}{other}, or a sample "
        f"with no gap, such as `sample: [{panel.periods[first]}, {panel.periods[last]}]`."
    )


def _mending_notices(observed: Panel, mended: Panel, lags: Lags, rows: Ints) -> list[Notice]:
    if len(mended.periods) < len(observed.periods):
        shifts = [lag for own in lags.values() for lag in own]
        first, last = (
            observed.position(mended.periods[at]) for at in (rows[0] - max(shifts), rows[-1] - min(shifts))
        )
        kept = set(mended.periods)
        closed = [row for row in range(first, last) if observed.periods[row] not in kept]
        text = f"{_count(len(closed))} blank and dropped as holidays ({runs(observed.periods, closed)})"
        return [Notice(f"{text}. A lag is the last day that has values.")] if closed else []
    return [
        Notice(f"{name} was interpolated linearly for {runs(observed.periods, cells)}.", serious=True)
        for name, cells in _blank_cells(observed, lags, rows).items()
    ]


def _count(rows: int) -> str:
    return "1 row was" if rows == 1 else f"{rows} rows were"


def why_undefined(variables: Variables, nodes: Sequence[Node], rows: Ints) -> str:
    """Name the innermost expression that has no value although its operands do."""
    node = next(node for node in nodes if np.isnan(variables.evaluate(node)[rows]).any())
    while True:
        rows = rows[np.isnan(variables.evaluate(node)[rows])]
        if isinstance(node, Call) and node.order is not None:
            moved = rows + node.order if node.function == "lead" else rows - node.order
            rows = np.union1d(rows, moved) if node.function == "diff" else moved
        inner = [part for part in variables.parts(node) if np.isnan(variables.evaluate(part)[rows]).any()]
        if not inner:
            break
        node = inner[0]
    operand = node.right if isinstance(node, Operation) and node.operator == "/" else variables.parts(node)[0]
    periods = variables.panel.periods
    value = f"{operand} is {variables.evaluate(operand)[rows[0]]:g} in {periods[rows[0]]}"
    return f"{node} is undefined for {runs(periods, rows.tolist())}: {value}"


def longest_run(flags: Flags) -> tuple[int, int]:
    """Return the first and last position of the longest run of true values."""
    bounds = np.flatnonzero(np.diff(np.concatenate([[0], flags, [0]]))).reshape(-1, 2)
    start, end = bounds[np.argmax(bounds[:, 1] - bounds[:, 0])]
    return int(start), int(end) - 1
