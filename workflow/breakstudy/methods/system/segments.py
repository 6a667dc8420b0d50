"""Least squares and the dynamic programme, on many samples at once. Series are (samples, series, rows)."""

import math
from collections.abc import Sequence

import numpy as np

from breakstudy.core.arrays import Floats, Ints
from breakstudy.core.frozen import frozen
from breakstudy.methods.shared.gaussian.model import FIXED, System
from breakstudy.methods.shared.regimes import Dates
from breakstudy.methods.system.kernels import VARIANCES, orthonormalise, programme

# The bootstrap tests search this many evenly spaced dates, so their cost is linear in the rows.
GRID = 36


def orthonormal(*parts: Floats, done: int = 0) -> Floats:
    """Return an orthonormal basis of the parts' series in turn. The first `done` already are."""
    series = np.ascontiguousarray(np.concatenate(parts, axis=1))
    orthonormalise(series, done)
    return series


def distinct_breaking(system: System) -> list[int]:
    """Return a column of x for each regressor that breaks in some equation."""
    columns = np.flatnonzero(system.group != FIXED).tolist()
    return list({system.x[:, column].tobytes(): column for column in columns}.values())


def best_dates(
    errors: Floats,
    regressors: Floats,
    measure: int,
    shortest: int,
    most: int,
    held: Dates = (),
    grid: int = 0,
) -> list[Ints]:
    """Return the (samples, count) dates that fit best, `held` among them, for each count above theirs.

    The counts end at `most`, or where no more fit. `SSR` weights the equations by the precision of the
    `errors`. With `grid`, only that many dates are tried.
    """
    samples, responses, rows = errors.shape
    series = np.ascontiguousarray(errors)
    if measure != VARIANCES:
        series = math.sqrt(rows) * np.concatenate([orthonormal(errors), orthonormal(regressors)], axis=1)
    spaced = np.linspace(shortest, rows - shortest, grid or rows - 2 * shortest + 1).round()
    edges = np.unique([0, *spaced.astype(np.int64), *held, rows])
    barriers = np.array([0, *held])
    earliest = np.searchsorted(edges, barriers[np.searchsorted(barriers, edges) - 1])
    starts = np.column_stack([earliest, np.searchsorted(edges, edges - shortest, "right")])
    best = np.full((samples, most + 1, len(edges)), math.inf)
    before = np.zeros(best.shape, dtype=np.int64)
    programme(series, responses, measure, edges, starts, best, before)
    found = []
    for count in range(len(held) + 1, most + 1):
        if (best[:, count, -1] < math.inf).any():
            trail = [np.full(samples, len(edges) - 1)]
            for k in range(count, 0, -1):
                trail.append(before[np.arange(samples), k, trail[-1]])
            found.append(edges[np.column_stack(trail[:0:-1])])
    return found


@frozen
class Regressions:
    """Each equation by least squares, to which regressors can be added."""

    bases: tuple[Floats, ...]
    residuals: Floats

    @classmethod
    def of(cls, system: System, y: Floats, x: Floats, dates: Dates) -> "Regressions":
        unbroken = cls((x[:, :0],) * y.shape[1], y).adding([x[:, own] for own in system.membership.T])
        return unbroken.shifting(system, x, np.array([dates], dtype=np.int64)) if dates else unbroken

    def adding(self, regressors: Sequence[Floats]) -> "Regressions":
        bases, residuals = [], self.residuals.copy()
        for i, (basis, more) in enumerate(zip(self.bases, regressors, strict=True)):
            bases.append(orthonormal(basis, more, done=basis.shape[1]))
            new, own = bases[-1][:, basis.shape[1] :], residuals[:, i, None]
            own -= own @ new.mT @ new
        return Regressions(tuple(bases), residuals)

    def shifting(self, system: System, x: Floats, dates: Ints) -> "Regressions":
        """Let the coefficients break at further dates, (samples, count)."""
        late = np.arange(system.rows) >= dates.T[:, :, None, None]
        breaking = system.membership.T & (system.group != FIXED)
        return self.adding([np.concatenate(x[:, own] * late, axis=1) for own in breaking])

    def filtered(self, order: int, weights: Floats | float = 1.0) -> "Regressions":
        """Add lags of each equation's residuals, which take up their serial correlation."""
        lags = np.zeros((order, *self.residuals.shape))
        for lag, lagged in enumerate(lags, 1):
            lagged[..., lag:] = (self.residuals / weights)[..., :-lag]
        return self.adding(list(lags.transpose(2, 1, 0, 3) * weights)) if order else self

    @property
    def misfit(self) -> Floats:
        """(samples,): minus twice the log-likelihood, less a constant."""
        return np.asarray(self.residuals.shape[2] * np.linalg.slogdet(self.residuals @ self.residuals.mT)[1])


def double_maximum(ratios: Sequence[Floats], power: float = 1.0) -> Floats:
    """Return the largest of the ratios against 1, 2, ... more breaks, each over a `power` of that number."""
    return np.asarray(np.max([ratio / more**power for more, ratio in enumerate(ratios, 1)], axis=0))
