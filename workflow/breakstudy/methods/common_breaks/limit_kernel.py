"""The dynamic programme over subsets of groups, on many paths of the limit process at once.

Single precision is ample: the values that decide a maximum are of order ten, and carry simulation error.
"""

import numpy as np
from numpy.typing import NDArray

from breakstudy.core.arrays import Ints
from breakstudy.core.jit import REORDER, kernel

Singles = NDArray[np.float32]

# The fine steps in one step of the coarse grid.
COARSENING = 4
# Loadings and parents are padded to a multiple of this, which one pass over the paths handles.
WIDTH = 3
# A normal increment is one of this many equally likely values.
LEVELS = 1 << 12


@kernel(fastmath=REORDER)
def advance(
    best: Singles, noise: Singles, length: float, drift: Singles, loadings: Singles, parents: Ints
) -> None:
    """Add one step's gain to each set's best value, and let it take over from any set one group smaller."""
    paths = best.shape[1]
    for state in range(1, len(best)):
        loss = np.float32(length * drift[state])
        for i in range(0, loadings.shape[1], WIDTH):
            a, b, c = loadings[state, i], loadings[state, i + 1], loadings[state, i + 2]
            for k in range(paths):
                best[state, k] += a * noise[i, k] + b * noise[i + 1, k] + c * noise[i + 2, k] - loss
            loss = np.float32(0.0)
        for i in range(0, parents.shape[1], WIDTH):
            p, q, r = parents[state, i], parents[state, i + 1], parents[state, i + 2]
            for k in range(paths):
                first = best[p, k] if best[p, k] > best[q, k] else best[q, k]
                second = best[r, k] if best[r, k] > best[state, k] else best[state, k]
                best[state, k] = first if first > second else second


@kernel(fastmath=REORDER)
def walk(
    codes: NDArray[np.uint16],
    normal: Singles,
    lengths: Singles,
    drift: Singles,
    loadings: Singles,
    parents: Ints,
    noise: Singles,
    best: Singles,
) -> None:
    """Run the programme along steps of `lengths`, on the fine grid in `best[0]` and the coarse in `best[1]`.

    `codes` (steps, sources, paths) are random bits that pick from `normal`, for a multiple of 4 paths.
    `noise` (2, padded sources, paths) is zeroed work space. State 0 is the empty set; `parents` come before
    their state.
    """
    steps, sources, paths = codes.shape
    fine, coarse, summed = noise[0], noise[1], 0.0
    for step in range(steps):
        deviation = np.sqrt(lengths[step])
        kept = np.float32(1.0 if step % COARSENING else 0.0)
        for i in range(sources):
            for quarter in range(paths // 4):  # Unrolled by hand, since look-ups gain nothing from SIMD.
                k = 4 * quarter
                fine[i, k] = normal[codes[step, i, k] & (LEVELS - 1)]
                fine[i, k + 1] = normal[codes[step, i, k + 1] & (LEVELS - 1)]
                fine[i, k + 2] = normal[codes[step, i, k + 2] & (LEVELS - 1)]
                fine[i, k + 3] = normal[codes[step, i, k + 3] & (LEVELS - 1)]
            for k in range(paths):
                fine[i, k] *= deviation
                coarse[i, k] = kept * coarse[i, k] + fine[i, k]
        summed = kept * summed + lengths[step]
        advance(best[0], fine, np.float64(lengths[step]), drift, loadings, parents)
        if step % COARSENING == COARSENING - 1:
            advance(best[1], coarse, summed, drift, loadings, parents)
