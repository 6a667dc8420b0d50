"""The least-squares dates of a joined trend, by trying every set of them.

A kink adds the hinge max(time - its date's time, 0). Regimes then share coefficients, so dynamic programming
does not apply. Sets are visited depth first, and each extends the Cholesky factor of the one before it.
`data` is (n, regressors + 1, T), with y last.
"""

import numpy as np

from breakstudy.core.arrays import Floats, Ints
from breakstudy.core.frozen import frozen
from breakstudy.core.jit import kernel
from breakstudy.methods.regression.sieve.kernels import standardise_kernel

# A hinge that keeps less than this share of its sum of squares is spanned by the terms before it.
_DEPENDENT = 1e-13


def hinges(time: Floats, dates: Ints) -> Floats:
    """Return (..., T): the hinge of each date."""
    return np.asarray(np.maximum(time - time[dates - 1, None], 0.0))


def _with_hinges(time: Floats, values: Floats, dates: Ints) -> Floats:
    """Return (..., dates): each hinge times (..., T) values, by running sums from the last row."""
    back = time[-1] - time
    plain, weighted = (
        np.cumsum(own[..., ::-1], axis=-1)[..., ::-1][..., dates] for own in (values, back * values)
    )
    return np.asarray(back[dates - 1] * plain - weighted)


@kernel
def _search_kernel(
    times: Floats, sums: Floats, squares: Floats, after: Ints, loads: Floats, gains: Floats, picks: Ints
) -> None:
    """Fill `gains` (n, most) and `picks` (n, most, most). `after` is the first date to follow each."""
    known, count, most = loads.shape[1] - 1, loads.shape[2], gains.shape[1]
    factor, left, cross = np.empty((known + most, count)), np.empty((most, count)), np.empty((most, count))
    gained, path = np.zeros(most), np.zeros(most, np.int64)
    for n in range(len(loads)):
        for b in range(count):
            left[0, b], cross[0, b] = squares[b], loads[n, known, b]
            for i in range(known):
                factor[i, b] = loads[n, i, b]
                left[0, b] -= factor[i, b] * factor[i, b]
        depth, fresh = 0, True
        path[0] = 0
        while depth >= 0:
            if fresh:
                for b in range(path[depth], count):
                    if not left[depth, b] > _DEPENDENT * squares[b]:
                        left[depth, b] = np.inf
                    gain = gained[depth] + cross[depth, b] * cross[depth, b] / left[depth, b]
                    if gain > gains[n, depth]:
                        gains[n, depth] = gain
                        for j in range(depth):
                            picks[n, depth, j] = path[j] - 1
                        picks[n, depth, depth] = b
            a = path[depth]
            fresh = depth + 1 < most and a < count and after[a] < count
            if not fresh:
                depth -= 1
                continue
            row, scale = known + depth, left[depth, a] ** -0.5
            for b in range(after[a], count):
                total = squares[b] + (times[b] - times[a]) * sums[b]
                for i in range(row):
                    total -= factor[i, a] * factor[i, b]
                factor[row, b] = total * scale
                left[depth + 1, b] = left[depth, b] - factor[row, b] * factor[row, b]
                cross[depth + 1, b] = cross[depth, b] - factor[row, b] * cross[depth, a] * scale
            gained[depth + 1] = gained[depth] + (cross[depth, a] * scale) ** 2
            path[depth], path[depth + 1] = a + 1, after[a]
            depth += 1


@frozen
class Candidates:
    """The dates at which a kink may fall, at least `apart` rows from one another."""

    time: Floats
    dates: Ints
    apart: int

    @property
    def after(self) -> Ints:
        return np.searchsorted(self.dates, self.dates + self.apart).astype(np.int64)

    @property
    def room(self) -> int:
        """The most kinks that fit."""
        after, at, count = self.after, 0, 0
        while at < len(after):
            at, count = after[at], count + 1
        return count

    def _moments(self, data: Floats) -> tuple[Floats, Floats, Floats]:
        """Return the hinges' sums, their squares, and their products with the data made orthonormal."""
        data, back = np.array(data, order="C"), self.time[-1] - self.time
        standardise_kernel(data)
        sums = _with_hinges(self.time, np.ones(len(back)), self.dates)
        squares = back[self.dates - 1] * sums - _with_hinges(self.time, back, self.dates)
        return sums, squares, np.ascontiguousarray(_with_hinges(self.time, data, self.dates))

    def profile(self, data: Floats) -> Floats:
        """Return (n, dates): the share of the SSR that one more kink leaves."""
        _, squares, loads = self._moments(data)
        left = squares - np.sum(loads[:, :-1] ** 2, axis=1)
        return np.maximum(1 - loads[:, -1] ** 2 / np.where(left > _DEPENDENT * squares, left, np.inf), 1e-15)

    def search(self, data: Floats, most: int) -> tuple[Floats, Ints]:
        """For 1 to `most` kinks, return the share of the SSR that they leave, (n, most), and their dates.

        The dates of k kinks are `[:, k - 1, :k]`.
        """
        sums, squares, loads = self._moments(data)
        gains, picks = np.full((len(data), most), -1.0), np.zeros((len(data), most, most), np.int64)
        _search_kernel(self.time[self.dates - 1], sums, squares, self.after, loads, gains, picks)
        return np.maximum(1 - gains, 1e-15), self.dates[picks]
