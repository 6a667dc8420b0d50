"""The SSR of a regression with breaks and autoregressive errors, by Cochrane and Orcutt's (1949) rounds.

With a filter a(L), the fit is that of a(L) y on a(L) x, split at the dates after filtering. So the jump that
a break makes in the filtered series is not fitted, and one large innovation cannot pass for a break.
"""

import numpy as np

from breakstudy.core.arrays import Floats, Ints
from breakstudy.core.jit import REORDER, kernel, typed
from breakstudy.methods.regression.projection import orthonormalise
from breakstudy.methods.shared.dating_kernels import running_ssr

# How often the filter is fitted again. The bootstrap repeats the same rounds, so they need not converge.
ROUNDS = 2
# A pivot below this share of its column's sum of squares is rounding error, and the column is left out.
_DEPENDENT = 1e-11


@kernel(_nrt=False)
def standardise_kernel(data: Floats) -> None:
    for n in range(len(data)):
        orthonormalise(data[n], data.shape[1], data.shape[2], data.shape[2])


@kernel(fastmath=REORDER, _nrt=False)
def _product(left: Floats, right: Floats, count: int) -> float:
    total = 0.0
    for t in range(count):
        total += left[t] * right[t]
    return total


@kernel(fastmath=REORDER, _nrt=False)
def _subtract(target: Floats, weight: float, source: Floats, count: int) -> None:
    for t in range(count):
        target[t] -= weight * source[t]


@kernel(_nrt=False)
def _clear(moments: Floats) -> None:
    for i in range(len(moments)):
        for j in range(len(moments)):
            moments[i, j] = 0.0


@kernel(_nrt=False)
def _solve(moments: Floats, size: int, solution: Floats) -> float:
    """Regress variable `size` on those before it, given the upper triangle of their moments, for the SSR."""
    for j in range(size):
        solution[j] = _DEPENDENT * moments[j, j]
    for j in range(size):
        if not moments[j, j] > solution[j]:
            moments[j, j] = np.inf
        for i in range(j + 1, size + 1):
            if moments[j, i] != 0.0:
                _subtract(moments[i, i:], moments[j, i] / moments[j, j], moments[j, i:], size + 1 - i)
    for j in range(size - 1, -1, -1):
        known = _product(moments[j, j + 1 :], solution[j + 1 :], size - 1 - j)
        solution[j] = (moments[j, size] - known) / moments[j, j]
    return max(moments[size, size], 0.0)


@kernel(_nrt=False)
def _place(column: int, regime: int, regimes: int, breaking: int) -> int:
    """Number the coefficients: each regime's in turn, then the fixed ones, and last y itself."""
    return column + breaking * (regime if column < breaking else regimes - 1)


def work_space(data: Floats, added: int, order: int) -> tuple[Floats, ...]:
    """Return the arrays that `filtered_ssr_kernel` needs where the breaks add so many coefficients."""
    size = data.shape[1] - 1 + added
    return tuple(map(np.empty, ((size + 1, size + 1), size, (order + 1, order + 1), order, data.shape[2])))


@kernel(_nrt=False)
def filtered_ssr_kernel(
    data: Floats,
    breaking: int,
    order: int,
    edges: Ints,
    work: tuple[Floats, ...],
    filtered: Floats,
    out: Floats,
) -> None:
    """Fill `out`, (n, sets), for each sample of `data`, (n, regressors + 1, T), at its sets of `edges`.

    `edges` is (n, sets, k + 2), from 0 to T. The first `order` rows only start the filter. `filtered` is
    shaped like `data`, and is left with each sample as filtered for its last set, with zeros in those rows.
    """
    columns, rows, regimes = data.shape[1], data.shape[2], edges.shape[2] - 1
    moments, coefficients, lagged, slopes, residuals = work
    size = len(coefficients)
    for n in range(len(data)):
        for s in range(edges.shape[1]):
            for turn in range(ROUNDS + 1):
                for c in range(columns):
                    for t in range(rows):
                        filtered[n, c, t] = data[n, c, t] if t >= order else 0.0
                    for j in range(order if turn else 0):
                        _subtract(filtered[n, c, order:], slopes[j], data[n, c, j:], rows - order)
                _clear(moments)
                for regime in range(regimes):
                    first, count = edges[n, s, regime], edges[n, s, regime + 1] - edges[n, s, regime]
                    for c in range(columns):
                        for d in range(c, columns):
                            at = _place(c, regime, regimes, breaking), _place(d, regime, regimes, breaking)
                            moments[at] += _product(filtered[n, c, first:], filtered[n, d, first:], count)
                out[n, s] = _solve(moments, size, coefficients)
                if turn == ROUNDS or order == 0:
                    break
                _clear(lagged)
                for regime in range(regimes):
                    first = max(edges[n, s, regime] - order, 0)
                    count = edges[n, s, regime + 1] - first
                    for t in range(count):
                        residuals[t] = data[n, columns - 1, first + t]
                    for c in range(columns - 1):
                        weight = coefficients[_place(c, regime, regimes, breaking)]
                        _subtract(residuals, weight, data[n, c, first:], count)
                    for i in range(order + 1):
                        for j in range(i, order + 1):
                            lagged[i, j] += _product(residuals[i:], residuals[j:], count - order)
                _solve(lagged, order, slopes)


@kernel
def halving_kernel(data: Floats, floor: Floats, most: int, shortest: int) -> Ints:
    """Date breaks in rows as `condition` gives them, by adding the best one at a time, in linear time.

    Row k of the result holds its k dates first. Once no regime has room for another, the date is T.
    """
    rows, forward = len(data), typed(1)
    dates = np.full((most + 1, most), rows)
    # The SSR from a regime's start up to each row, and from each row to its end. A break keeps half of both.
    heads, tails = np.zeros(rows + 1), np.zeros(rows + 1)
    start, found, end = typed(0), typed(0), rows
    for count in range(most):
        stop = found if count else rows
        head = running_ssr(data, floor, found, end - found, forward)
        tail = running_ssr(data, floor, stop - 1, stop - start, -forward)
        for n in range(1, len(head)):
            heads[found + n] = head[n]
        for n in range(1, len(tail)):
            tails[stop - n] = tail[n]
        best, first, start, found, end = -np.inf, typed(0), rows, rows, rows
        for last in dates[count, : count + 1]:
            for at in range(first + shortest, last - shortest + 1):
                if heads[last] - heads[at] - tails[at] > best:
                    best, start, found, end = heads[last] - heads[at] - tails[at], first, at, last
            first = last
        for number in range(count + 1):
            before = dates[count, number - 1] if number else 0
            dates[count + 1, number] = max(before, min(dates[count, number], found))
    return dates
