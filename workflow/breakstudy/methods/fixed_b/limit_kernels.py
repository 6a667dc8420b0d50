"""One draw of the limit: the Wald statistic for a shift in the mean of Gaussian noise, at every date.

With e the noise, m1 and m2 the regimes' means and k rows in the first, the variance is the weighted sum of
h_t h_s', where h is (e - m1) / k and then -(e - m2) / (T - k). Multiplied out, it needs only running sums
of e and of its one-sided weighted sums (Cho and Vogelsang 2017, Theorem 1).
"""

import numpy as np

from breakstudy.core.arrays import Floats
from breakstudy.core.jit import REORDER, kernel
from breakstudy.methods.fixed_b.wald_kernels import quadratic_forms


@kernel
def fill_normal(rng: np.random.Generator, out: Floats, steps: int) -> None:
    """Fill the first `steps` columns of `out` with standard normal noise."""
    for i in range(len(out)):
        for t in range(steps):
            out[i, t] = rng.standard_normal()


def regime_mass(reach: Floats, first: int, last: int) -> Floats:
    """Return the (5, dates) constants of the variance, from the cumulative weight by lag.

    They are the mean weight within the earlier regime, within the later and between the two; then one over
    the length of each.
    """
    totals = np.concatenate([[0.0], 2 * np.cumsum(reach)])
    early = np.arange(first, last + 1)
    late = len(reach) - early
    between = (totals[-1] - totals[early] - totals[late]) / (2 * early * late)
    return np.array([totals[early] / early**2, totals[late] / late**2, between, 1 / early, 1 / late])


@kernel(fastmath=REORDER)
def _mean_terms(sums: Floats, mass: Floats, first: int, means: Floats, pulls: Floats) -> None:
    """Fill one series' regime means (2, dates), and the `pulls` that multiply them in the variance.

    `sums` (4, T + 1) accumulates the series; its weighted sums within the earlier and within the later
    regime; and the series times each row's total weight. `mass` is as `regime_mass` gives it.
    """
    steps, dates = sums.shape[1] - 1, means.shape[1]
    plain, early, late, whole = sums[0, first:], sums[1, first:], sums[2, first:], sums[3, first:]
    all_plain, all_late, all_whole = sums[0, steps], sums[2, steps], sums[3, steps]
    for k in range(dates):
        means[0, k] = plain[k] * mass[3, k]
        means[1, k] = (all_plain - plain[k]) * mass[4, k]
    for k in range(dates):
        one, two, within = mass[3, k], mass[4, k], all_late - late[k]
        own = one * (one * early[k] - two * (all_whole - whole[k] - within))
        pulls[0, k] = own - 0.5 * (mass[0, k] * means[0, k] - mass[2, k] * means[1, k])
    for k in range(dates):
        one, two, within = mass[3, k], mass[4, k], all_late - late[k]
        own = two * (two * within - one * (whole[k] - early[k]))
        pulls[1, k] = own - 0.5 * (mass[1, k] * means[1, k] - mass[2, k] * means[0, k])


@kernel(fastmath=REORDER)
def fixed_b_paths(
    noise: Floats, behind: Floats, ahead: Floats, reach: Floats, mass: Floats, first: int, out: Floats
) -> None:
    """Fill `out` (draws, dates) with Wald statistics from the date `first` on.

    `noise` and its one-sided sums are (draws x l, T or more); `reach` (T,) is the cumulative weight by lag.
    """
    draws, dates = out.shape
    size, steps = len(noise) // draws, len(reach)
    sums = np.zeros((4, steps + 1))
    means, pulls = np.zeros((size, 2, dates)), np.zeros((size, 2, dates))
    variances, changes = np.zeros((size, size, dates)), np.zeros((size, dates))
    for draw in range(draws):
        for i in range(size):
            e, c, a = noise[draw * size + i], behind[draw * size + i], ahead[draw * size + i]
            plain = early = late = whole = 0.0
            for t in range(steps):
                back, forth = e[t] * reach[t], e[t] * reach[np.uint64(steps - 1 - t)]
                plain += e[t]
                early += back + c[t]
                late += forth + a[t]
                whole += back + forth
                sums[0, t + 1], sums[1, t + 1], sums[2, t + 1], sums[3, t + 1] = plain, early, late, whole
            _mean_terms(sums, mass, first, means[i], pulls[i])
            for k in range(dates):
                changes[i, k] = means[i, 0, k] - means[i, 1, k]
            for j in range(i + 1):
                f, d, b = noise[draw * size + j], behind[draw * size + j], ahead[draw * size + j]
                early = late = 0.0
                for t in range(steps):
                    early += e[t] * d[t] + c[t] * f[t]
                    late += e[t] * b[t] + a[t] * f[t]
                    sums[1, t + 1], sums[2, t + 1] = early, late
                past, future, entry = sums[1, first:], sums[2, first:], variances[i, j]
                for k in range(dates):
                    one, two = mass[3, k], mass[4, k]
                    entry[k] = (one + two) * (one * past[k] - two * future[k]) + two * two * late
                for regime in range(2):
                    mine, its = means[i, regime], means[j, regime]
                    my_pull, its_pull = pulls[i, regime], pulls[j, regime]
                    for k in range(dates):
                        entry[k] -= my_pull[k] * its[k] + mine[k] * its_pull[k]
        quadratic_forms(variances, changes, out[draw])


@kernel(fastmath=REORDER)
def traditional_paths(noise: Floats, first: int, out: Floats) -> None:
    """Fill `out` (draws, dates) with the Wald statistics of a known variance (Andrews 1993)."""
    draws, dates = out.shape
    size, steps = len(noise) // draws, noise.shape[1]
    sums = np.zeros(steps + 1)
    for draw in range(draws):
        for k in range(dates):
            out[draw, k] = 0.0
        for i in range(size):
            total = 0.0
            for t in range(steps):
                total += noise[draw * size + i, t]
                sums[t + 1] = total
            partial = sums[first:]
            for k in range(dates):
                share = (first + k) / steps
                out[draw, k] += (partial[k] - share * total) ** 2 / (steps * share * (1.0 - share))
