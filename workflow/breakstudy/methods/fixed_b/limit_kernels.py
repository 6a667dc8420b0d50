"""One draw of the limit: the Wald statistic for a shift in the mean of Gaussian noise, at every date.

With e the noise, m1 and m2 the regimes' means and k rows in the first, the variance is the weighted sum of
h_t h_s', where h is (e - m1) / k and then -(e - m2) / (T - k). Multiplied out, it needs only running sums
of e and of its one-sided weighted sums (Cho and Vogelsang 2017, Theorem 1).

Series are (restrictions, steps, 2, LANES) and paths (dates, 2, LANES): the last two axes count draws.
"""

import numpy as np

from breakstudy.core.arrays import Floats
from breakstudy.core.jit import kernel
from breakstudy.methods.fixed_b.wald_kernels import SINGULAR
from breakstudy.methods.shared.lanes import if_above, lane_zeros, load, spread, store

# The running sums of a series: itself; its weighted sums within the earlier regime and within the later;
# and itself times each row's total weight. Products of two series have only the middle two.
_PLAIN, _EARLY, _LATE, _WHOLE = range(4)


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


# Numba's sampler inherits `forceinline`, and is twice as fast for it.
@kernel(_nrt=False, forceinline=True)
def fill_normal(rng: np.random.Generator, out: Floats) -> None:
    for i in range(len(out)):
        out[i] = rng.standard_normal()


@kernel(_nrt=False, forceinline=True)
def _add_row(
    noise: Floats,
    behind: Floats,
    ahead: Floats,
    reach: Floats,
    t: int,
    part: int,
    sums: Floats,
    products: Floats,
) -> None:
    """Add one row to `sums` (2, l, 4, LANES) and `products` (2, l, l, 4, LANES), at the first index 0."""
    back, forth = reach[t], reach[len(reach) - 1 - t]
    for i in range(len(noise)):
        e, c, a = load(noise, i, t, part), load(behind, i, t, part), load(ahead, i, t, part)
        store(load(sums, 0, i, _PLAIN) + e, sums, 0, i, _PLAIN)
        store(load(sums, 0, i, _EARLY) + (e * back + c), sums, 0, i, _EARLY)
        store(load(sums, 0, i, _LATE) + (e * forth + a), sums, 0, i, _LATE)
        store(load(sums, 0, i, _WHOLE) + e * (back + forth), sums, 0, i, _WHOLE)
        for j in range(i + 1):
            other = load(noise, j, t, part)
            early, late = e * load(behind, j, t, part) + c * other, e * load(ahead, j, t, part) + a * other
            store(load(products, 0, i, j, _EARLY) + early, products, 0, i, j, _EARLY)
            store(load(products, 0, i, j, _LATE) + late, products, 0, i, j, _LATE)


@kernel(_nrt=False, forceinline=True)
def _fill_system(sums: Floats, products: Floats, mass: Floats, k: int, means: Floats, system: Floats) -> None:
    """Fill `system` with the variance's lower triangle and, in a last row, the change in the mean.

    The sums' first index is 0 up to the date and 1 for the whole sample. `means` takes each regime's mean,
    and then the terms that multiply those means in the variance.
    """
    size, one, two = len(means), mass[3, k], mass[4, k]
    for i in range(size):
        plain, early, whole = load(sums, 0, i, _PLAIN), load(sums, 0, i, _EARLY), load(sums, 0, i, _WHOLE)
        late = load(sums, 1, i, _LATE) - load(sums, 0, i, _LATE)
        before, after = plain * one, (load(sums, 1, i, _PLAIN) - plain) * two
        store(before, means, i, 0)
        store(after, means, i, 1)
        store(before - after, system, size, i)
        pull = (early * one - (load(sums, 1, i, _WHOLE) - whole - late) * two) * one
        store(pull - (before * mass[0, k] - after * mass[2, k]) * 0.5, means, i, 2)
        pull = (late * two - (whole - early) * one) * two
        store(pull - (after * mass[1, k] - before * mass[2, k]) * 0.5, means, i, 3)
        for j in range(i + 1):
            entry = load(products, 0, i, j, _EARLY) * one - load(products, 0, i, j, _LATE) * two
            entry = entry * (one + two) + load(products, 1, i, j, _LATE) * (two * two)
            for r in range(2):
                entry -= load(means, i, r + 2) * load(means, j, r) + load(means, i, r) * load(means, j, r + 2)
            store(entry, system, i, j)


@kernel(_nrt=False, forceinline=True)
def _solve_system(system: Floats, out: Floats, k: int, part: int) -> None:
    """Store the Wald statistic by elimination, or SINGULAR if a pivot is not positive."""
    size, wald = len(system) - 1, spread(0.0)
    for j in range(size):
        inverse, change = 1.0 / load(system, j, j), load(system, size, j)
        wald += if_above(inverse, 0.0, change * change * inverse, SINGULAR)
        for i in range(j + 1, size + 1):
            factor = load(system, i, j) * inverse
            for m in range(j + 1, min(i + 1, size)):
                store(load(system, i, m) - factor * load(system, m, j), system, i, m)
    store(if_above(SINGULAR, wald, wald, SINGULAR), out, k, part)


def path_room(size: int) -> tuple[Floats, ...]:
    """Return the sums, products, means and system in which `fixed_b_paths` works."""
    shapes = (2, size, 4), (2, size, size, 4), (size, 4), (size + 1, size)
    return tuple(lane_zeros(*shape) for shape in shapes)


@kernel(_nrt=False)
def fixed_b_paths(
    noise: Floats,
    behind: Floats,
    ahead: Floats,
    reach: Floats,
    mass: Floats,
    first: int,
    room: tuple[Floats, ...],
    out: Floats,
) -> None:
    """Fill `out` with the Wald statistics from the date `first` on.

    `behind` and `ahead` are the noise's one-sided sums, and `reach` (steps,) is the cumulative weight by lag.
    """
    sums, products, means, system = room
    all_sums, all_products = sums[1:], products[1:]
    for part in range(2):
        for own in range(2):
            for i in range(len(noise)):
                for kind in range(4):
                    store(0.0, sums, own, i, kind)
                    for j in range(i + 1):
                        store(0.0, products, own, i, j, kind)
        for t in range(len(reach)):
            _add_row(noise, behind, ahead, reach, t, part, all_sums, all_products)
        for t in range(first + len(out) - 1):
            _add_row(noise, behind, ahead, reach, t, part, sums, products)
            if t + 1 >= first:
                _fill_system(sums, products, mass, t + 1 - first, means, system)
                _solve_system(system, out, t + 1 - first, part)


@kernel(_nrt=False)
def traditional_paths(noise: Floats, first: int, out: Floats) -> None:
    """Fill `out` with the Wald statistics of a known variance (Andrews 1993)."""
    steps = noise.shape[1]
    for part in range(2):
        for i in range(len(noise)):
            total = partial = spread(0.0)
            for t in range(steps):
                total += load(noise, i, t, part)
            for t in range(first + len(out) - 1):
                partial += load(noise, i, t, part)
                k, share = t + 1 - first, (t + 1) / steps
                if k >= 0:
                    bridge = partial - total * share
                    wald = bridge * bridge * (1.0 / (steps * share * (1.0 - share)))
                    store(wald + load(out, k, part) if i else wald, out, k, part)
