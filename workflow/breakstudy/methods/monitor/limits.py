"""The textbook boundaries, from the limit W(x) - x W(1) at x histories (Zeileis and others 2005)."""

import math
from collections.abc import Callable

import numpy as np
from scipy.special import ndtr

from breakstudy.core.arrays import Floats
from breakstudy.core.draws import Runner
from breakstudy.core.frozen import frozen
from breakstudy.methods.monitor.model import Scheme, Shape

REPLICATIONS = 40_000
# The steps in a window, and what a continuous path adds to the greatest of so many, in the steps' own
# standard deviations (Broadie, Glasserman and Kou 1997).
_STEPS, _BETWEEN_STEPS = 50, 0.5826


def cusum_tail(value: float, shape: Shape, horizon: float) -> float:
    """Return the chance that the CUSUM ever crosses the boundary with this constant."""
    if shape == "sqrt":
        return float(2 * (ndtr(-value) + value * math.exp(-(value**2) / 2) / math.sqrt(2 * math.pi)))
    reach, odd = max(value / math.sqrt(1 - 1 / horizon), 0.1), np.arange(1, 200, 2)
    return min(float(4 * np.sum((-1) ** (odd // 2) * ndtr(-odd * reach))), 1.0)


def invert(tail: Callable[[float], float], level: float) -> float:
    low, high = 0.0, 16.0
    for _ in range(48):
        middle = (low + high) / 2
        low, high = (middle, high) if tail(middle) > level else (low, middle)
    return high


def cusum_boundary(value: float, shape: Shape, x: Floats) -> Floats:
    return value * x if shape == "linear" else np.sqrt(x * (x - 1) * (value**2 + np.log(x / (x - 1))))


def moving_shape(x: Floats) -> Floats:
    return np.asarray(np.sqrt(2 * np.maximum(np.log(x), 1)))


def shapes(scheme: Scheme, history: int, rows: int) -> Floats:
    """Return (3, rows - history): how each detector's boundary grows."""
    x = np.arange(history + 1, rows + 1) / history
    value = 1.0 if scheme.shape == "linear" else invert(lambda a: cusum_tail(a, "sqrt", 0), scheme.level)
    return np.array([cusum_boundary(value, scheme.shape, x), moving_shape(x), moving_shape(x)])


@frozen
class Setting:
    """The window and the horizon, in histories."""

    window: float
    horizon: float


def draw(setting: Setting, rng: np.random.Generator, count: int) -> Floats:
    step = setting.window / _STEPS
    x: Floats = 1 + step * np.arange(math.ceil((setting.horizon - 1) / step - 1e-9) + 1, dtype=float)
    walk = np.zeros((count, _STEPS + len(x)))
    walk[:, 1:] = math.sqrt(step) * rng.standard_normal((count, walk.shape[1] - 1)).cumsum(axis=1)
    at_one = walk[:, [_STEPS]] + math.sqrt(1 - setting.window) * rng.standard_normal((count, 1))
    moves = np.abs(walk[:, _STEPS:] - walk[:, :-_STEPS] - setting.window * at_one)
    return np.asarray(((moves + _BETWEEN_STEPS * math.sqrt(2 * step)) / moving_shape(x)).max(axis=1))


def moving_limit(window: float, horizon: float, runner: Runner) -> Floats:
    """Return draws of the furthest that a moving sum goes, over the shape of its boundary."""
    block = max(1, min(2000, int(2e6 * window / (_STEPS * horizon))))
    setting = Setting(window, horizon)
    return runner.draws(draw, setting, stream="limit of the moving sum", count=REPLICATIONS, block=block)
