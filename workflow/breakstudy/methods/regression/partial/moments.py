"""The SSR of a partition when some coefficients do not break, and exact searches for one and two dates.

Within a regime, project the breaking regressors out of [fixed, y] and keep the residuals' cross-products.
These add up over regimes, and the SSR is what the fixed block leaves of the sum's last entry. Such a
matrix of size f + 1 is held as the vector of its upper triangle, row by row.
"""

import math

import numpy as np

from breakstudy.core.arrays import Floats, Ints
from breakstudy.core.jit import kernel
from breakstudy.methods.shared.dating_kernels import absorb, condition

# The fixed terms have unit length, so a pivot below this is a term that the regimes' regressors absorb.
_ABSORBED = 1e-13


def orthogonalise(y: Floats, x: Floats, fixed: Floats) -> tuple[Floats, Floats]:
    """Return [x, fixed, y], (T, p + f + 1), with the same SSR for every partition, and x's noise floor.

    The fixed terms become orthonormal and y becomes the residual of the fit without breaks, so that their
    cross-products lose no digits to trends or levels.
    """
    p = x.shape[1]
    data, noise = condition(np.vstack([x.T, fixed.T, y]))
    # An intercept among the fixed terms must not shift a breaking regressor.
    own, floor = condition(np.vstack([x.T, y]))
    data[:, :p], noise[:p] = own[:, :p], floor[:p]
    _orthogonalise(data, noise, p)
    return data, floor[:p]


@kernel
def _orthogonalise(data: Floats, noise: Floats, p: int) -> None:
    rows, width = len(data), data.shape[1] - 1
    factor, row = np.zeros((width, width + 1)), np.empty(width + 1)
    for t in range(rows):
        for j in range(width + 1):
            row[j] = data[t, j]
        absorb(factor, noise, row, width)
    for t in range(rows):
        for j in range(width + 1):
            row[j] = data[t, j]
        for i in range(width):
            for j in range(i + 1, width + 1):
                row[j] -= row[i] * factor[i, j]
            if i >= p:
                data[t, i] = row[i] / math.sqrt(factor[i, i]) if factor[i, i] > 0.0 else 0.0
        data[t, width] = row[width]


@kernel
def running_moments(data: Floats, floor: Floats, first: int, last: int, out: Floats) -> None:
    """Write to `out[:, s]` the moments of the rows between the bounds `first` and s, for s up to `last`.

    `last` may lie on either side of `first`. `out` has shape (entries, T + 1).
    """
    p, width = len(floor), data.shape[1]
    factor, noise, row = np.zeros((p, width)), floor.copy(), np.empty(width)
    step = 1 if last >= first else -1
    for entry in range(len(out)):
        out[entry, first] = 0.0
    for bound in range(first, last, step):
        # Unsigned, so that no index is checked for counting from the end.
        here, there, at = np.uint64(bound), np.uint64(bound + step), np.uint64(0)
        for j in range(width):
            row[j] = data[min(here, there), j]
        weight = absorb(factor, noise, row, p)
        for i in range(p, width):
            for j in range(i, width):
                out[at, there] = out[at, here] + weight * row[i] * row[j]
                at += np.uint64(1)


@kernel(_nrt=False)
def eliminate(moments: Floats, count: int, ratio: Floats) -> None:
    """Sweep the fixed terms out of the first `count` columns of `moments`; its last row becomes the SSR."""
    size, at = int(math.sqrt(2 * len(moments))), 0
    for i in range(size - 1):
        target = at + size - i
        for j in range(1, size - i):
            for s in range(count):
                ratio[s] = moments[at + j, s] / moments[at, s] if moments[at, s] > _ABSORBED else 0.0
            for k in range(j, size - i):
                for s in range(count):
                    moments[target, s] -= ratio[s] * moments[at + k, s]
                target += 1
        at += size - i


@kernel(_nrt=False)
def _best_bound(
    base: Floats, head: Floats, tail: Floats, low: int, high: int, work: Floats
) -> tuple[float, int]:
    """Return the least SSR of base + head[:, s] + tail[:, s] for s from `low` to `high`, and that s."""
    entries, count = len(base), high - low + 1
    for entry in range(entries):
        before, after = head[entry, low:], tail[entry, low:]
        for s in range(count):
            work[entry, s] = base[entry] + before[s] + after[s]
    eliminate(work[:entries], count, work[entries])
    least, bound = np.inf, low
    for s in range(count):
        if work[entries - 1, s] < least:
            least, bound = work[entries - 1, s], low + s
    return least, bound


@kernel
def best_split(
    data: Floats, floor: Floats, bounds: Ints, first: int, last: int, shortest: int, dates: Ints, work: Floats
) -> float:
    """Place up to two `dates` exactly between `first` and `last`, and return the whole SSR.

    The regimes between the other `bounds` (0, dates, T) stay. `work` is (4, entries + 1, T + 1). With no date
    to place, `first` is `last`, and `work[3, :-1, 0]` is left holding the swept moments.
    """
    entries, room = work.shape[1] - 1, len(dates) * shortest
    head, tail, middle, base = work[0, :entries], work[1, :entries], work[2, :entries], np.zeros(entries)
    for j in range(len(bounds) - 1):
        if not first <= bounds[j] < last:
            running_moments(data, floor, bounds[j], bounds[j + 1], head)
            for entry in range(entries):
                base[entry] += head[entry, bounds[j + 1]]
    running_moments(data, floor, first, last - room, head)
    running_moments(data, floor, last, first + room, tail)
    if len(dates) < 2:
        least, date = _best_bound(base, head, tail, first + room, last - room, work[3])
        if len(dates):
            dates[0] = date
        return least
    least, earlier = np.inf, np.empty(entries)
    for date in range(first + shortest, last - room + 1):
        for entry in range(entries):
            earlier[entry] = base[entry] + head[entry, date]
        running_moments(data, floor, date, last - shortest, middle)
        ssr, second = _best_bound(earlier, middle, tail, date + shortest, last - shortest, work[3])
        if ssr < least:
            least, dates[0], dates[1] = ssr, date, second
    return least


def back_substitute(swept: list[float], count: int) -> list[float]:
    """Return the coefficients of the `count` fixed terms from the moments that `eliminate` leaves."""
    coefficients, at = [0.0] * count, len(swept) - 1
    for i in range(count - 1, -1, -1):
        at -= count + 1 - i
        left = swept[at + count - i]
        for j in range(i + 1, count):
            left -= swept[at + j - i] * coefficients[j]
        coefficients[i] = left / swept[at] if swept[at] > _ABSORBED else 0.0
    return coefficients
