"""Samples of integrated series: Gaussian random walks, and a wild sieve bootstrap of their changes."""

import math
from itertools import pairwise

import numpy as np

from breakstudy.core.arrays import Floats
from breakstudy.core.frozen import frozen
from breakstudy.methods.shared.integrated.dickey_fuller import fewest_lags
from breakstudy.methods.shared.outliers import spikes

# The rows that a VAR needs for each slope of an equation.
_ROWS_A_SLOPE = 4


def cumulated(changes: Floats) -> Floats:
    """Return (samples, T, series) levels that start at zero, from (samples, T - 1, series) changes."""
    return np.concatenate([np.zeros_like(changes[:, :1]), np.cumsum(changes, axis=1)], axis=1)


def gaussian_walks(rng: np.random.Generator, count: int, rows: int, series: int) -> Floats:
    return cumulated(rng.standard_normal((count, rows - 1, series)))


def spikes_of(values: Floats) -> Floats:
    """Return the part of (rows, series) values that is isolated outliers."""
    return np.column_stack([spikes(column) for column in values.T])


def additive_outliers(levels: Floats) -> Floats:
    """Return, (T, series), how far each value lies off its path, and zero for all but outliers.

    An outlier is a huge change that the next one or two undo by half or more, or one at an end.
    """
    excess = np.zeros(levels.shape)
    for level, jumps, out in zip(levels.T, spikes_of(np.diff(levels, axis=0)).T, excess.T, strict=True):
        for away, back in pairwise(np.flatnonzero(jumps)):
            if back - away <= 2 and jumps[back] and -2 <= jumps[away] / jumps[back] <= -0.5:
                path = np.linspace(level[away], level[back + 1], back - away + 2)
                out[away + 1 : back + 1] = (level[away : back + 2] - path)[1:-1]
                jumps[away] = jumps[back] = 0.0
        out[0], out[-1] = -jumps[0], jumps[-1]
    return excess


def lagged(values: Floats, order: int) -> Floats:
    """Return lags 1 to `order` of (rows, series) values side by side, with zeros before the first row."""
    padded = np.vstack([np.zeros((order, values.shape[1])), values])
    return np.hstack([values[:, :0], *(padded[order - lag : -lag] for lag in range(1, order + 1))])


def akaike(values: Floats, lags: int) -> Floats:
    """Return Akaike's criterion, times the rows, for VARs in centred values of each order from 0.

    The highest is one more than the test's `lags`: longer ones imitate stationarity, and cost much power.
    """
    rows, series = values.shape
    most = min(max(lags, fewest_lags(rows)) + 1, rows // (_ROWS_A_SLOPE * series))
    matrix = np.hstack([lagged(values, most), values])[most:]
    rest = np.asarray(np.linalg.qr(matrix, mode="r"))[:, -series:]
    left = np.cumsum((rest[:, :, None] * rest[:, None, :])[::-1], axis=0)[::-1][::series][: most + 1]
    return np.asarray(len(matrix) * np.linalg.slogdet(left)[1] + 2 * series**2 * np.arange(most + 1))


def least_lasting(rows: int) -> float:
    """Return the least share of a shock that lasts for ever under the null of a unit root.

    An autoregression of its changes imitates a stationary series, so with no such bound the tests often
    fail to reject even for white noise. It falls to zero in long samples.
    """
    return min(0.5, 7 / math.sqrt(rows))


def _shrunk(slopes: Floats, lasting: float) -> tuple[Floats, bool]:
    """Shrink all roots alike until none is explosive, then until that share of every shock lasts."""
    series = slopes.shape[1]
    by_lag, lags = slopes.reshape(-1, series, series), np.arange(1, len(slopes) // series + 1)
    if not len(lags):
        return slopes, False
    companion = np.vstack([slopes.T, np.eye(len(slopes) - series, len(slopes))])
    factors = (np.linspace(1, 0, 101) / np.abs(np.linalg.eigvals(companion)).max(initial=1.0))[
        :, None
    ] ** lags
    undone = np.abs(np.linalg.eigvals(np.eye(series) - np.tensordot(factors, by_lag, 1))).max(axis=1)
    step = int(np.argmax(undone * lasting <= 1))
    return slopes * np.repeat(factors[step], series)[:, None], step > 0


@frozen
class VectorSieve:
    """Stationary series as a part that every sample keeps, and a VAR whose innovations get random signs."""

    held: Floats
    """(rows, series): the mean and the outliers. An outlier that is undone must stay so in every sample."""
    slopes: Floats
    """(order x series, series), with no root beyond one."""
    innovations: Floats
    """(rows, series)"""
    bounded: bool
    """Whether the slopes were shrunk to let enough of a shock last."""

    @classmethod
    def fit(cls, values: Floats, lags: int, held: Floats | None = None) -> "VectorSieve":
        """Fit (rows, series) values, less `held`, at the order that Akaike's criterion prefers."""
        if held is None:
            held = spikes_of(values)
            held += (values - held).mean(axis=0)
        # Each series is in its own units, so that least squares sees no column as negligible.
        units = np.maximum((values - held).std(axis=0), np.finfo(float).tiny)
        scaled = (values - held) / units
        order = int(np.argmin(akaike(scaled, lags)))
        past = lagged(scaled, order)
        fitted = np.linalg.lstsq(past[order:], scaled[order:])[0]
        slopes, bounded = _shrunk(fitted, least_lasting(len(values)))
        innovations = (scaled - past @ slopes) * units
        return cls(held, slopes * units / np.tile(units, order)[:, None], innovations, bounded)

    @property
    def order(self) -> int:
        return len(self.slopes) // self.held.shape[1]

    def draw(self, rng: np.random.Generator, count: int) -> Floats:
        """Return (count, rows, series) samples. All series share a row's sign, and so stay correlated."""
        (rows, series), order = self.held.shape, self.order
        values = np.zeros((count, order + rows, series))
        values[:, order:] = rng.choice([-1.0, 1.0], (count, rows, 1)) * self.innovations
        oldest_first = self.slopes.reshape(order, series, series)[::-1].reshape(-1, series)
        flat = values.reshape(count, -1)
        for start in range(0, rows * series if order else 0, series):
            stop = start + order * series
            flat[:, stop : stop + series] += flat[:, start:stop] @ oldest_first
        return values[:, order:] + self.held
