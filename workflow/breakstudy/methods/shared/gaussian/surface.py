"""The likelihood of one system as a function of its dates: sets the kernels up and calls them."""

import math
from collections.abc import Sequence

import numpy as np

from breakstudy.core.arrays import Floats, Ints
from breakstudy.core.errors import InputError
from breakstudy.core.frozen import frozen
from breakstudy.methods.shared.gaussian.likelihood import PACKS, Batch, Columns, Incumbent, fill_tails, screen
from breakstudy.methods.shared.gaussian.model import FIXED, System, independent_rows, singular_covariance
from breakstudy.methods.shared.gaussian.moves import Rows, placements, redate
from breakstudy.methods.shared.lanes import LANES, lane_zeros

_MOST_MOMENTS = 250_000_000


@frozen
class Peak:
    """The best dates that a search found, with the fit there."""

    dates: Ints
    loglik: float
    precision: Floats
    """(covariance regimes, equations, equations)."""


@frozen
class _Basis:
    """A change of variables that keeps running moments accurate on trending and badly scaled data.

    Each equation's regressors become orthonormal, as do those of each group within it, and each dependent
    series becomes its standardised residual without breaks.
    """

    mix: Floats
    """(coefficients + equations, series): the series are [x, y] @ mix."""
    layout: list[tuple[int, int, int, int]]
    """The series, equation, group and break number of each column."""
    scale: Floats
    """(equations,): the residual standard deviations."""


def _orthonormaliser(x: Floats) -> Floats:
    """Return W such that the columns of x @ W are orthogonal with mean square one."""
    return np.linalg.inv(np.linalg.qr(x, mode="r")) * math.sqrt(len(x))


def _basis(system: System, counts: Sequence[int]) -> _Basis:
    size, equations = len(system.terms), len(system.equations)
    pieces: list[Floats] = []
    layout: list[tuple[int, int, int, int]] = []
    dependent = np.vstack([np.zeros((size, equations)), np.eye(equations)])
    for group in (FIXED, *range(len(system.groups))):
        for i in range(equations):
            chosen = np.flatnonzero((system.equation == i) & ((system.group == group) | (group == FIXED)))
            if not len(chosen):
                continue
            piece = np.zeros((size + equations, len(chosen)))
            piece[chosen] = _orthonormaliser(system.x[:, chosen])
            if group == FIXED:
                dependent[:, i] -= piece @ (system.x @ piece[:size]).T @ system.y[:, i] / system.rows
            for column in piece.T:
                layout += [(len(pieces), i, group, j) for j in range(1 if group == FIXED else counts[group])]
                pieces.append(column)
    scale = np.sqrt(np.mean((np.hstack([system.x, system.y]) @ dependent) ** 2, axis=0))
    if (scale <= 1e-13 * np.abs(system.y).max(axis=0)).any():
        raise singular_covariance()
    layout += [(len(pieces) + i, i, FIXED, 0) for i in range(equations)]
    return _Basis(np.column_stack([*pieces, dependent / scale]), layout, scale)


def _border(system: System, breaks: int, basis: _Basis) -> Floats:
    """Return the restrictions' part of the normal equations: [R'R, R'; R, 0] over the row [r'R, r'].

    Adding R'R leaves the solution as it is, and keeps the system regular where only the restrictions
    identify a coefficient.
    """
    size, equations = len(system.terms), len(system.equations)
    if not system.restrictions:
        return np.zeros((len(basis.layout) - equations + 1, len(basis.layout) - equations))
    weights, values = system.constraints(breaks)
    from_regime = np.cumsum(weights[:, ::-1], axis=1)[:, ::-1]
    effects = np.column_stack(
        [
            from_regime[:, 0 if group == FIXED else number + 1] @ basis.mix[:size, series] * basis.scale[i]
            for series, i, group, number in basis.layout
        ]
    )
    rows, values = independent_rows(effects[:, :-equations], values + effects[:, -equations:].sum(axis=1))
    stacked = math.sqrt(system.rows) * np.column_stack([rows, np.zeros((len(rows), len(rows))), values])
    border = (stacked.T @ stacked)[:, :-1].copy()
    free = rows.shape[1]
    border[free:-1, :free], border[-1, free:] = rows, values
    return border


def _batch(system: System, counts: Sequence[int], width: int, unknowns: int) -> Batch:
    regimes = 1 if system.covariance_group == FIXED else counts[system.covariance_group] + 1
    equations = len(system.equations)
    edges, weights = lane_zeros(PACKS, len(counts) + 1, max(counts) + 2), lane_zeros(PACKS, width)
    edges[:, :, 1:], weights[:] = system.rows, 1.0
    return Batch(
        edges=edges,
        moments=lane_zeros(PACKS, width, width, regimes),
        precision=lane_zeros(PACKS, equations, equations, regimes),
        weights=weights,
        value=lane_zeros(2, PACKS),
        factor=lane_zeros(unknowns + 2, unknowns),
    )


def _rows(system: System, count: int) -> Rows:
    series, groups = lane_zeros(count + 1, math.ceil(system.rows / LANES)), len(system.groups)
    series[-1].flat = np.arange(series[-1].size)
    work = lane_zeros(len(system.equations)), lane_zeros(1 << groups), np.zeros((1 << groups, groups + 1))
    return Rows(series, *work, system.rows, system.shortest)


class Surface:
    """Holds the work space for one system and number of breaks, so it serves one thread.

    `counts` gives some groups fewer breaks. Only `screen` allows for that, with the rest at the sample's end.
    """

    def __init__(self, system: System, breaks: int, counts: Sequence[int] = ()) -> None:
        self.system, self.breaks = system, breaks
        counts = counts or [breaks] * len(system.groups)
        self._basis = _basis(system, counts)
        count, equations = self._basis.mix.shape[1], len(system.equations)
        pairs = count * (count + 1) // 2
        if pairs * system.rows > _MOST_MOMENTS:
            raise InputError(
                f"equations: {len(system.terms)} coefficients on {system.rows} rows need more than "
                f"{8 * _MOST_MOMENTS / 1e9:g} GB for their running moments. Use fewer regressors or rows."
            )
        layout, border = np.array(self._basis.layout, np.int64).T.copy(), _border(system, breaks, self._basis)
        self._columns = Columns(np.zeros((pairs, system.rows + 1)), layout, border, system.covariance_group)
        self._batch = _batch(system, counts, layout.shape[1], border.shape[1])
        self._rows = _rows(system, count)
        self._places = np.zeros((system.rows, len(counts), max(counts)), np.int64)
        self._identity = np.tile(np.eye(equations), (self._batch.moments.shape[3], 1, 1))
        self._constant = -system.rows * (
            equations * (1 + math.log(2 * math.pi)) / 2 + np.log(self._basis.scale).sum()
        )
        self.load(system.y, system.x)

    @property
    def effort(self) -> float:
        """Roughly the work for one candidate, in multiplications."""
        width, regimes = self._batch.moments.shape[2:4]
        iterations = 1 if regimes * len(self.system.equations) == 1 else 3
        return iterations * float(1000 + self._columns.border.shape[1] ** 3 / 6 + 4 * regimes * width**2)

    def load(self, y: Floats, x: Floats) -> None:
        """Put another sample of the same model in place, such as a bootstrap draw."""
        series = self._rows.series[:-1].reshape(self._basis.mix.shape[1], -1)
        np.matmul(self._basis.mix.T, np.hstack([x, y]).T, out=series[:, : len(y)])
        fill_tails(series, self._columns.tails)

    def blank(self, like: Incumbent | None = None) -> Incumbent:
        """Return an incumbent that any fit beats. Iterations start from OLS, or from `like`'s covariance."""
        dates, weights = np.zeros(self._places.shape[1:], np.int64), np.zeros(len(self._basis.layout))
        precision = self._identity if like is None else like.precision
        return Incumbent(dates, weights, precision.copy(), np.array([-math.inf]))

    def screen(self, candidates: Ints, best: Incumbent) -> Floats:
        """Try (count, groups, breaks) dates and update `best`. Return a lower bound on each one's value."""
        values = np.empty(len(candidates))
        screen(np.ascontiguousarray(candidates), values, *self._columns, *self._batch, *best)
        if not math.isfinite(best.value[0]):
            raise singular_covariance()
        return values

    def scan(self, moved: Ints, number: int, best: Incumbent) -> None:
        """Try every place for one break of the groups `moved`, and update `best`."""
        count = placements(best.dates, moved, number, self._rows.rows, self._rows.shortest, self._places)
        self.screen(self._places[:count], best)

    def redate(self, block: Ints, number: int, best: Incumbent) -> Ints:
        """Return the best dates for one break of all blocks at the incumbent's parameters."""
        _, layout, _, carrier = self._columns
        # A single covariance adds the same to every path.
        log_dets = np.zeros(1) if carrier == FIXED else np.linalg.slogdet(best.precision)[1]
        proposal = best.dates.copy()
        redate(*self._rows, layout, carrier, block, number, proposal, best.weights, best.precision, log_dets)
        return proposal

    def peak(self, best: Incumbent) -> Peak:
        """Return the incumbent in the data's own units."""
        precision = best.precision / np.outer(self._basis.scale, self._basis.scale)
        return Peak(best.dates.copy(), float(best.value[0] + self._constant), precision)
