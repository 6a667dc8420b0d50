"""The common-break limit against the same programme in batched NumPy."""

import math
from collections.abc import Callable

import numpy as np
from numpy.typing import NDArray

from benchmarks.harness import Case, Peer
from breakstudy.core.arrays import Floats
from breakstudy.core.draws import Runner
from breakstudy.methods.common_breaks.limit import (
    PATHS,
    Limit,
    draw_limit,
    extrapolate,
    limit_sample,
    normal_values,
    step_lengths,
)
from breakstudy.methods.common_breaks.limit_kernel import COARSENING, LEVELS, walk
from breakstudy.methods.common_breaks.local import Side
from breakstudy.methods.shared.gaussian.likelihood import screen

SIMD_KERNELS = [walk, screen]

DRAWS, BATCH = 40_960, 4096
Array = NDArray[np.floating]


def three_groups() -> Side:
    """Intercept shifts of 1.5, 0.5 and 0.8, with errors that have a correlation of 0.3."""
    shifts = ((np.arange(8)[:, None] >> np.arange(3)) & 1) * np.array([1.5, 0.5, 0.8])
    whitened = shifts @ np.linalg.cholesky(np.linalg.inv(0.7 * np.eye(3) + 0.3))
    return Side(np.sum(whitened**2, axis=1), 2 * whitened)


def _step(free: Array, tied: Array, gain: Array) -> None:
    free += gain
    for bit in (1, 2, 4):
        halves = free.reshape(-1, 2, bit, BATCH)
        np.maximum(halves[:, 1], halves[:, 0], out=halves[:, 1])
    np.maximum(tied + gain[-1], 0, out=tied)


def _maxima(side: Side, noise: Callable[[], Array], kind: type[np.floating]) -> tuple[Array, Array]:
    free, tied, summed = np.zeros((2, 8, BATCH), kind), np.zeros((2, BATCH), kind), np.zeros((8, BATCH), kind)
    for step, length in enumerate(step_lengths(side), 1):
        gain = (np.sqrt(length) * side.loadings).astype(kind) @ noise()
        gain -= (length * side.drift).astype(kind)[:, None]
        summed += gain
        _step(free[0], tied[0], gain)
        if step % COARSENING == 0:
            _step(free[1], tied[1], summed)
            summed[:] = 0
    return free, tied


def batched(side: Side, noise: Callable[[], Array], kind: type[np.floating]) -> Floats:
    """Return BATCH draws for three tied groups. `noise` gives (3, BATCH) increments."""
    (before, tied_before), (after, tied_after) = (_maxima(side, noise, kind) for _ in range(2))
    draws = (before + after[:, ::-1]).max(axis=1) - np.maximum(tied_before, tied_after)
    return extrapolate(draws.T.astype(np.float64))


def agree(ours: Floats, theirs: Floats) -> bool:
    """The timed runs agree to simulation error; and given the same increments, the two agree draw by draw."""
    side, error = three_groups(), theirs.std() * np.sqrt(1 / len(ours) + 1 / len(theirs))
    shape = (2, BATCH // PATHS, len(step_lengths(side)), 3, PATHS)
    codes = np.random.SFC64(1).random_raw(math.prod(shape) // 4).view(np.uint16).reshape(shape) % LEVELS
    steps = iter(normal_values()[codes].transpose(0, 2, 3, 1, 4).reshape(-1, 3, BATCH))
    same = draw_limit(Limit(((side, side),), (0, 1, 2)), np.random.Generator(np.random.SFC64(1)), BATCH)
    exact = np.allclose(extrapolate(same), batched(side, lambda: next(steps), np.float64), atol=1e-3)
    return bool(exact and abs(ours.mean() - theirs.mean()) < 4 * error)


def cases() -> list[Case]:
    side, rng = three_groups(), np.random.Generator(np.random.SFC64(0))

    def ours(threads: int) -> Floats:
        return limit_sample(Limit(((side, side),), (0, 1, 2)), DRAWS, Runner(0, threads))

    def tabled() -> Array:
        codes = rng.bit_generator.random_raw(3 * BATCH // 4).view(np.uint16) & (LEVELS - 1)
        return normal_values().take(codes).reshape(3, BATCH)

    peers = {
        "batched NumPy": Peer(
            lambda: batched(side, lambda: rng.standard_normal((3, BATCH)), np.float64), BATCH, agree
        ),
        "batched NumPy with our single precision and tabled normals": Peer(
            lambda: batched(side, tabled, np.float32), BATCH, agree
        ),
    }
    return [Case("Common-break limit, three groups, per draw", ours, peers, target=10, units=DRAWS)]
