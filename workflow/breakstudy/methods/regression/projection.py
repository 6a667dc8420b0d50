"""Modified Gram-Schmidt on the rows of an array, and the first stage of 2SLS for a batch of samples."""

import math

import numpy as np

from breakstudy.core.arrays import Floats, Ints
from breakstudy.core.jit import REORDER, kernel

# A series is dependent on earlier ones if projection leaves less than this share of its sum of squares.
DEPENDENT = 1e-22


@kernel(fastmath=REORDER, _nrt=False)
def dot(vectors: Floats, i: int, j: int, rows: int) -> float:
    total = 0.0
    for t in range(rows):
        total += vectors[i, t] * vectors[j, t]
    return total


@kernel(fastmath=REORDER, _nrt=False)
def project_out(vectors: Floats, i: int, basis: int, rows: int, carried: int) -> float:
    """Make row i orthogonal to the unit row `basis` over `rows` entries, and return the coefficient.

    The operation extends to `carried` entries, so those beyond `rows` can record it.
    """
    coefficient = dot(vectors, i, basis, rows)
    for t in range(carried):
        vectors[i, t] -= coefficient * vectors[basis, t]
    return coefficient


@kernel(fastmath=REORDER, _nrt=False)
def orthonormalise(vectors: Floats, count: int, rows: int, carried: int) -> None:
    """Make the first `count` rows orthonormal. A row that depends on earlier ones becomes zero."""
    for i in range(count):
        before = dot(vectors, i, i, rows)
        for j in range(i):
            project_out(vectors, i, j, rows, carried)
        after = dot(vectors, i, i, rows)
        scale = 0.0 if after <= DEPENDENT * before else 1.0 / math.sqrt(after)
        for t in range(carried):
            vectors[i, t] *= scale


@kernel
def second_stage_kernel(samples: Floats, instruments: int, columns: Ints, edges: Ints, out: Floats) -> None:
    """Copy `columns` of each sample to `out`, with each endogenous regressor replaced by its fitted value.

    `samples` is (n, series, T) and `out` (n, columns, T), with the dependent variable last. The first stage
    is fitted on each regime between `edges`.
    """
    work = np.empty((instruments + 1, samples.shape[2]))
    for n in range(len(samples)):
        for regime in range(len(edges) - 1):
            first, rows, ready = edges[regime], edges[regime + 1] - edges[regime], False
            for c in range(len(columns)):
                source, target = samples[n, columns[c], first:], out[n, c, first:]
                for t in range(rows):
                    target[t] = source[t]
                if columns[c] < instruments or c == len(columns) - 1:
                    continue
                if not ready:
                    for i in range(instruments):
                        instrument = samples[n, i, first:]
                        for t in range(rows):
                            work[i, t] = instrument[t]
                    orthonormalise(work, instruments, rows, rows)
                    ready = True
                for t in range(rows):
                    work[instruments, t] = source[t]
                for i in range(instruments):
                    project_out(work, instruments, i, rows, rows)
                for t in range(rows):
                    target[t] -= work[instruments, t]
