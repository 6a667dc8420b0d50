"""Draws of the null limits of the break tests, from a search for mean shifts in Gaussian noise.

With S the partial sums of q-variate noise, a partition's Wald statistic is the sum over its regimes of
|S(end) - S(start)|^2 / length, less |S(N)|^2 / N (Bai and Perron 1998, Proposition 6). Many cases share
one walk: the gains for q restrictions extend those for q - 1, and every trimming reads the same gains.
"""

import math

import numpy as np
from numpy.typing import NDArray

from breakstudy.core.arrays import Floats, Ints
from breakstudy.core.jit import kernel

# Loops run in whole strides over padded rows, so that they have no scalar remainder.
_STRIDE = 32

Singles = NDArray[np.float32]


@kernel
def _bridge(noise: Floats, out: Singles) -> None:
    """Write the partial sums of each row of the demeaned noise, for which the term |S(N)|^2 / N is zero."""
    steps = noise.shape[1]
    for j in range(len(noise)):
        mean = total = 0.0
        for t in range(steps):
            mean += noise[j, t]
        for t in range(steps):
            total += noise[j, t] - mean / steps
            out[j, t + 1] = total


@kernel(fastmath={"contract"})
def extend_regimes(bridge: Singles, cases: Ints, best: Singles) -> None:
    """Extend best[case, k - 1, t], the most that k regimes ending at t can gain, from k = 1 to the rest."""
    steps = bridge.shape[1] - _STRIDE - 1
    gain, inverse = np.empty(bridge.shape[1], np.float32), np.empty(bridge.shape[1], np.float32)
    for length in range(len(inverse)):
        inverse[length] = 1.0 / max(length, 1)
    least = steps
    for case in range(len(cases)):
        least = min(least, cases[case, 1] if cases[case, 2] > 1 else steps)
    for start in range(least, steps - 2 * least + 1):
        # gain[n] belongs to the regime of n steps from `start`. Unsigned indices let the loops vectorise.
        reach, summed = steps - 2 * least - start + _STRIDE, 0
        for n in range(reach):
            gain[np.uint64(least + n)] = 0.0
        for case in range(len(cases)):
            restrictions, shortest, most = cases[case, 0], cases[case, 1], cases[case, 2]
            ends = steps - 2 * shortest - start + 1
            if start < shortest or ends < 1 or most < 2:
                continue
            while summed < restrictions:
                origin = bridge[summed, start]
                for n in range(reach // _STRIDE * _STRIDE):
                    rise = bridge[summed, np.uint64(start + least + n)] - origin
                    gain[np.uint64(least + n)] += rise * rise * inverse[np.uint64(least + n)]
                summed += 1
            for k in range(most - 1):
                if start < (k + 1) * shortest:
                    break
                before = best[case, k, start]
                for n in range((ends + _STRIDE - 1) // _STRIDE * _STRIDE):
                    end = np.uint64(start + shortest + n)
                    # A plain maximum compiles to a masked store, which some processors run very slowly.
                    rise = before + gain[np.uint64(shortest + n)] - best[case, k + 1, end]
                    best[case, k + 1, end] += max(rise, np.float32(0))


@kernel
def _equal_regimes(bridge: Singles, restrictions: int, regimes: int) -> float:
    """Return the Wald statistic at equal regimes: the only partition where the trimming leaves no slack."""
    steps, total = bridge.shape[1] - _STRIDE - 1, 0.0
    for regime in range(regimes):
        start, end = regime * steps // regimes, (regime + 1) * steps // regimes
        for j in range(restrictions):
            total += (bridge[j, end] - bridge[j, start]) ** 2 / (end - start)
    return total


@kernel
def limit_draw(noise: Floats, cases: Ints, out: Floats) -> None:
    """Write one draw for every case, from `noise` of shape (most restrictions, steps).

    A row of `cases` is (restrictions, shortest regime in steps, most breaks), in order of restrictions.
    A row of `out` receives the mean statistic, the exp statistic, and then sup for 1, 2, ... breaks.
    """
    steps = noise.shape[1]
    # Single precision doubles the speed, and its error is far below that of the simulation.
    bridge = np.zeros((len(noise), steps + _STRIDE + 1), np.float32)
    best = np.zeros((len(cases), out.shape[1] - 2, steps + _STRIDE + 1), np.float32)
    _bridge(noise, bridge)
    squares = np.zeros((len(noise) + 1, steps))
    for j in range(len(noise)):
        for t in range(steps):
            squares[j + 1, t] = squares[j, t] + bridge[j, t] * bridge[j, t]
    for case in range(len(cases)):
        for t in range(cases[case, 1], steps - cases[case, 1] + 1):
            best[case, 0, t] = squares[cases[case, 0], t] / t
    extend_regimes(bridge, cases, best)
    last = np.empty(steps)
    for case in range(len(cases)):
        restrictions, shortest, most = cases[case, 0], cases[case, 1], cases[case, 2]
        for t in range(shortest, steps - shortest + 1):
            last[t] = squares[restrictions, t] / (steps - t)
        for k in range(1, most + 1):
            wald = 0.0 if (k + 1) * shortest <= steps else _equal_regimes(bridge, restrictions, k + 1)
            for t in range(k * shortest, steps - shortest + 1):
                wald = max(wald, best[case, k - 1, t] + last[t])
            out[case, k + 1] = wald / k
        total = weight = 0.0
        for t in range(shortest, steps - shortest + 1):
            total += best[case, 0, t] + last[t]
            weight += math.exp(0.5 * (best[case, 0, t] + last[t] - out[case, 2]))
        dates = steps - 2 * shortest + 1
        out[case, 0], out[case, 1] = total / dates, 0.5 * out[case, 2] + math.log(weight / dates)


@kernel
def limit_draws(noise: Floats, cases: Ints, out: Floats) -> None:
    """Apply `limit_draw` along the first axis of `noise` and `out`."""
    for draw in range(len(noise)):
        limit_draw(noise[draw], cases, out[draw])
