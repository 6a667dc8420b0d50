"""Kernel estimates of a long-run variance (Andrews 1991; prewhitening after Andrews and Monahan 1992).

`long_run_variance` checks its input. The compiled functions do not, and other kernels may call them:
they take C-ordered (rows, columns) scores, which they neither centre nor change.
"""

import math

import numpy as np

from breakstudy.core.arrays import Floats
from breakstudy.core.errors import InputError, suggest
from breakstudy.core.jit import REORDER, kernel

BARTLETT, PARZEN, QS = 0, 1, 2
KERNELS = {"bartlett": BARTLETT, "parzen": PARZEN, "qs": QS}

# As a bandwidth, asks for the plug-in value.
PLUG_IN = -1.0

# The plug-in formula has poles at autocorrelations of 1 and -1.
_LARGEST_ROOT = 0.9999
_COLLINEAR = 1e-12


@kernel
def weight(kind: int, x: float) -> float:
    """Return the kernel's value at x = lag / bandwidth, for x >= 0."""
    if kind == BARTLETT:
        return max(1.0 - x, 0.0)
    if kind == PARZEN:
        return 1.0 - 6.0 * x * x * (1.0 - x) if x <= 0.5 else 2.0 * max(1.0 - x, 0.0) ** 3
    z = 1.2 * math.pi * x
    if z > 1e150:
        return 0.0
    if z > 1.0:
        return 3.0 * (math.sin(z) / z - math.cos(z)) / (z * z)
    # The closed form of 3 j1(z) / z cancels near zero, so sum its power series.
    total = 1.0
    for n in range(9, 0, -1):
        total = 1.0 - total * z * z / (2 * n * (2 * n + 3))
    return total


@kernel
def lag_weights(kind: int, bandwidth: float, count: int) -> Floats:
    """Return the weights of lags 0 to count - 1. The bandwidth is not rounded, and QS has no cut-off."""
    weights = np.empty(count)
    for lag in range(count):
        weights[lag] = weight(kind, lag / bandwidth) if lag else 1.0
    return weights


@kernel
def plug_in_bandwidth(scores: Floats, kind: int) -> float:
    """Return the AR(1) plug-in bandwidth, with equal weight on each column (Andrews 1991, eq. 6.2 and 6.4).

    Each autoregression has no intercept. Equal weights make the result depend on the columns' relative units.
    """
    rows, columns = scores.shape
    scale = above = below = 0.0
    for i in range(columns):
        lagged = cross = current = 0.0
        for t in range(1, rows):
            lagged += scores[t - 1, i] * scores[t - 1, i]
            cross += scores[t - 1, i] * scores[t, i]
            current += scores[t, i] * scores[t, i]
        if lagged == 0.0:
            continue
        scale = scale if scale else lagged
        root = min(max(cross / lagged, -_LARGEST_ROOT), _LARGEST_ROOT)
        spectrum = (current - 2.0 * root * cross + root * root * lagged) / (scale * (1.0 - root) ** 2)
        smoothness = 2.0 * root / ((1.0 - root) * (1.0 + root if kind == BARTLETT else 1.0 - root))
        above += (spectrum * smoothness) ** 2
        below += spectrum**2
    if below == 0.0:
        return 0.0
    if kind == BARTLETT:
        return 1.1447 * (rows * above / below) ** (1 / 3)
    return (2.6614 if kind == PARZEN else 1.3221) * (rows * above / below) ** 0.2


@kernel(fastmath=REORDER)
def weighted_sum(scores: Floats, weights: Floats, out: Floats) -> None:
    """Fill `out` (columns, columns) with the sum over t and s of weights[|t - s|] scores[t] scores[s]'."""
    rows, columns = scores.shape
    reach = min(rows, len(weights))
    while reach > 1 and weights[reach - 1] == 0.0:
        reach -= 1
    series, ahead = np.empty(rows), np.empty(rows)
    for i in range(columns):
        for t in range(rows):
            series[t] = scores[t, i]
        for t in range(rows):
            later, total = series[t:], 0.0
            for lag in range(min(reach, rows - t)):
                total += weights[lag] * later[lag]
            ahead[t] = total - 0.5 * weights[0] * series[t]
        for j in range(columns):
            total = 0.0
            for t in range(rows):
                total += ahead[t] * scores[t, j]
            out[i, j] = total
    for i in range(columns):
        for j in range(i + 1):
            out[i, j] = out[j, i] = out[i, j] + out[j, i]


@kernel
def _eliminate(system: Floats, pivot: int) -> None:
    """Take one Gauss-Jordan step on the diagonal entry `pivot`."""
    factor = 1.0 / system[pivot, pivot]
    for j in range(system.shape[1]):
        system[pivot, j] *= factor
    for i in range(system.shape[0]):
        factor = system[i, pivot] if i != pivot else 0.0
        for j in range(system.shape[1]):
            system[i, j] -= factor * system[pivot, j]


@kernel
def _autoregression(scores: Floats) -> Floats:
    """Return A in scores[t] = A scores[t - 1] + error. A collinear lag gets zero coefficients."""
    rows, columns = scores.shape
    system, sizes = np.zeros((columns, 2 * columns)), np.zeros(columns)
    for t in range(1, rows):
        for i in range(columns):
            sizes[i] += scores[t - 1, i] * scores[t - 1, i]
            for j in range(columns):
                system[i, j] += scores[t - 1, i] * scores[t - 1, j]
                system[i, columns + j] += scores[t - 1, i] * scores[t, j]
    for i in range(columns):
        if system[i, i] > _COLLINEAR * sizes[i]:
            _eliminate(system, i)
        else:
            for j in range(2 * columns):
                system[i, j] = 0.0
    slopes = np.zeros((columns, columns))
    for i in range(columns):
        for j in range(columns):
            slopes[i, j] = system[j, columns + i]
    return slopes


@kernel
def _recolour(slopes: Floats, variance: Floats) -> None:
    """Replace V by inv(I - A) V inv(I - A)', solving from the left and then on the transpose."""
    size = len(slopes)
    system = np.zeros((size, 2 * size))
    for _ in range(2):
        for i in range(size):
            for j in range(size):
                system[i, j] = (1.0 if i == j else 0.0) - slopes[i, j]
                system[i, size + j] = variance[j, i]
        for pivot in range(size):
            best = pivot
            for i in range(pivot + 1, size):
                best = i if abs(system[i, pivot]) > abs(system[best, pivot]) else best
            for j in range(2 * size):
                system[pivot, j], system[best, j] = system[best, j], system[pivot, j]
            _eliminate(system, pivot)
        for i in range(size):
            for j in range(size):
                variance[i, j] = system[i, size + j]


@kernel
def long_run_into(
    scores: Floats, kind: int, bandwidth: float, prewhiten: bool, lost: int, out: Floats
) -> float:
    """Fill `out` (columns, columns) with the long-run variance of one row, and return the bandwidth used.

    The weighted sum is divided by n - `lost`, where n is the rows, less one after prewhitening. With
    `PLUG_IN` the bandwidth comes from the prewhitened scores. Too few rows give NaN.
    """
    rows, columns = scores.shape
    slopes, white = out, scores
    if prewhiten and rows > 1:
        slopes, white = _autoregression(scores), np.zeros((rows - 1, columns))
        for t in range(1, rows):
            for i in range(columns):
                white[t - 1, i] = scores[t, i]
                for j in range(columns):
                    white[t - 1, i] -= slopes[i, j] * scores[t - 1, j]
    if bandwidth < 0.0:
        bandwidth = plug_in_bandwidth(white, kind)
    weighted_sum(white, lag_weights(kind, bandwidth, len(white)), out)
    enough = len(white) > lost and not (prewhiten and rows <= columns + 1)
    for i in range(columns):
        for j in range(columns):
            out[i, j] = out[i, j] / (len(white) - lost) if enough else math.nan
    if prewhiten and enough:
        _recolour(slopes, out)
    return bandwidth


def long_run_variance(
    scores: Floats,
    kernel: str = "qs",
    bandwidth: float | None = None,
    *,
    prewhiten: bool = False,
    lost: int = 0,
) -> Floats:
    """Return the (columns, columns) long-run variance of one row of `scores`, (rows,) or (rows, columns).

    Lag j has weight K(j / bandwidth); the default bandwidth is the plug-in value. `prewhiten` filters the
    scores by a VAR(1) first, and `lost` degrees of freedom come off the divisor.
    """
    if kernel not in KERNELS:
        raise InputError(f"kernel: '{kernel}' is not a kernel. {suggest(kernel, KERNELS)}")
    if bandwidth is not None and not 0 <= bandwidth < math.inf:
        raise InputError(f"bandwidth: {bandwidth} is not a number of lags. Give 0 or more, or leave it out.")
    matrix = np.array(scores, dtype=np.float64, order="C")
    matrix = matrix[:, None].copy() if matrix.ndim == 1 else matrix
    if matrix.ndim != 2 or not np.isfinite(matrix).all():
        raise InputError("A long-run variance needs a matrix of finite scores, one row a period.")
    rows, columns = matrix.shape
    needed = max(lost, columns) + 2 if prewhiten else lost + 1
    if rows < needed:
        raise InputError(
            f"This long-run variance needs {needed} rows and has {rows}. Use longer regimes (a larger trim), "
            "fewer regressors or no prewhitening."
        )
    variance = np.empty((columns, columns))
    lags = PLUG_IN if bandwidth is None else float(bandwidth)
    long_run_into(matrix, KERNELS[kernel], lags, bool(prewhiten), int(lost), variance)
    if not np.isfinite(variance).all():
        raise InputError(
            "The scores have a unit root, so their long-run variance is infinite. Difference them."
        )
    return variance
