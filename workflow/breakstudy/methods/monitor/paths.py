"""The detectors' paths, for a batch of samples. Each reads only the history and the rows up to its own."""

import math

import numpy as np

from breakstudy.core.arrays import Floats
from breakstudy.core.frozen import frozen
from breakstudy.core.jit import kernel
from breakstudy.methods.monitor.model import Watched

# A pivot below this share of its column's usual sum of squares is rounding, and the column is left out.
_DEPENDENT = 1e-9


@frozen
class Applied:
    """Each sample's estimate from its history, applied to all its rows."""

    coefficients: Floats
    """(n, p)."""
    residuals: Floats
    """(n, T), from the actual regressors."""
    basis: Floats
    """(n, T, p): the regressors, as the history's first stage fits them, orthonormal over the history."""
    triangle: Floats
    """(n, p, p): `basis` times it gives those regressors."""


def _orthonormal(columns: Floats, history: int) -> tuple[Floats, Floats]:
    triangle = np.asarray(np.linalg.qr(columns[:, :history], mode="r"))
    return columns @ np.linalg.inv(triangle), triangle


def apply_history(watched: Watched, samples: Floats) -> Applied:
    """Fit the history of each of (n, T, columns) samples. Rows that are set aside come back as zeros."""
    history, samples = watched.history, samples * watched.kept[:, None]
    fitted = actual = samples[:, :, list(watched.regressors)]
    if max(watched.regressors) >= watched.instruments:
        instruments = _orthonormal(samples[:, :, : watched.instruments], history)[0]
        fitted = instruments @ (instruments[:, :history].swapaxes(1, 2) @ actual[:, :history])
    basis, triangle = _orthonormal(fitted, history)
    explained = basis[:, :history].swapaxes(1, 2) @ samples[:, :history, -1:]
    slopes = np.asarray(np.linalg.solve(triangle, explained), np.float64)
    return Applied(slopes[..., 0], samples[:, :, -1] - (actual @ slopes)[..., 0], basis, triangle)


@kernel
def _explained_kernel(data: Floats, history: int, window: int, out: Floats) -> None:
    """Fill `out` with the sum of squares that the other columns of `data` explain of the last, by window."""
    size = data.shape[2]
    sums, work = np.empty((size, size)), np.empty((size, size))
    for n in range(len(data)):
        for i in range(size):
            for j in range(size):
                sums[i, j] = 0.0
        for t in range(history - window, data.shape[1]):
            for i in range(size):
                for j in range(i, size):
                    sums[i, j] += data[n, t, i] * data[n, t, j]
                    if t >= history:
                        sums[i, j] -= data[n, t - window, i] * data[n, t - window, j]
                    work[i, j] = sums[i, j]
            if t < history:
                continue
            total = 0.0
            for i in range(size - 1):
                if work[i, i] > _DEPENDENT * (sums[i, i] + 1.0):
                    total += work[i, size - 1] * work[i, size - 1] / work[i, i]
                    for j in range(i + 1, size - 1):
                        ratio = work[i, j] / work[i, i]
                        for k in range(j, size):
                            work[j, k] -= ratio * work[i, k]
            out[n, t - history] = total


def moving_sums(values: Floats, history: int, window: int) -> Floats:
    """Return, along the second axis, the sum of the last `window` values at each row after the history."""
    totals = values[:, history - window :].cumsum(axis=1)
    return totals[:, window:] - totals[:, :-window]


def paths(applied: Applied, history: int, window: int) -> Floats:
    """Return (n, 3, T - history): CUSUM, MOSUM and moving estimates, still in the units of y.

    The last is the length of K Q^(1/2) (the window's estimate - the history's), which unlike its largest
    element does not depend on the regressors' units.
    """
    residuals = applied.residuals
    explained = np.empty((len(residuals), residuals.shape[1] - history))
    data = np.ascontiguousarray(np.concatenate([applied.basis, residuals[..., None]], axis=2))
    _explained_kernel(data, history, window, explained)
    sums = residuals.cumsum(axis=1)[:, history:], moving_sums(residuals, history, window)
    return np.stack([*sums, np.sqrt(window * explained)], axis=1) / math.sqrt(history)


def standard_deviation(applied: Applied, history: int) -> float:
    """Return that of the first sample's errors over its history."""
    return math.sqrt(np.sum(applied.residuals[0, :history] ** 2) / (history - applied.basis.shape[2]))
