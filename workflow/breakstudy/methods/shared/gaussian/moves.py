"""Compiled proposals of dates: by the subset programme, and of every place for one break."""

import math
from typing import NamedTuple

from breakstudy.core.arrays import Floats, Ints
from breakstudy.methods.shared.lanes import LANES, if_above, load, spread, store
from breakstudy.methods.shared.linalg import lane_kernel


class Rows(NamedTuple):
    """The sample in packs that have a row in each lane, and work space for the subset programme."""

    series: Floats
    """(series + 1, packs, lanes): the last series numbers the rows."""
    residuals: Floats
    """(equations, lanes)."""
    gains: Floats
    """(subsets, lanes): twice the log-likelihood of a pack's rows once those blocks have switched."""
    paths: Floats
    """(subsets, groups + 1): each group's date on the best path to a subset, and then that path's gain."""
    rows: int
    shortest: int


@lane_kernel
def redate(
    series: Floats,
    residuals: Floats,
    gains: Floats,
    paths: Floats,
    rows: int,
    shortest: int,
    layout: Ints,
    carrier: int,
    block: Ints,
    number: int,
    dates: Ints,
    weights: Floats,
    precision: Floats,
    log_dets: Floats,
) -> None:
    """Move break `number` of every block in `dates` to its best place, at an incumbent's parameters.

    A row's likelihood depends only on which blocks have switched, so a dynamic programme over rows and
    subsets of blocks is exact. `Rows` comes first, unpacked. `block` (groups,) numbers the sets of groups
    that share their dates, and `log_dets` are the log determinants of the precisions.
    """
    (groups, breaks), (regimes, equations, _), subsets = dates.shape, precision.shape, 1
    for g in range(groups):
        subsets = max(subsets, 2 << block[g])
    for subset in range(subsets):
        paths[subset, groups] = -math.inf if subset else 0.0
    for pack in range(series.shape[1]):
        time = load(series, len(series) - 1, pack)
        for subset in range(subsets):
            for i in range(equations):
                store(0.0, residuals, i)
            for c in range(len(weights)):
                i, group, j, start = layout[1, c], layout[2, c], layout[3, c], 0
                if group >= 0:
                    start = dates[group, j] if j != number else 0 if subset >> block[group] & 1 else rows
                term = if_above(start, time, 0.0, weights[c] * load(series, layout[0, c], pack))
                store(load(residuals, i) + term, residuals, i)
            regime = gain = spread(0.0)
            for j in range(regimes - 1):
                start = dates[carrier, j] if j != number else 0 if subset >> block[carrier] & 1 else rows
                regime += if_above(start, time, 0.0, 1.0)
            for r in range(regimes):
                own = spread(log_dets[r])
                for i in range(equations):
                    for j in range(equations):
                        own -= load(residuals, i) * precision[r, i, j] * load(residuals, j)
                gain = if_above(r, regime, gain, own)
            store(gain, gains, subset)
        for t in range(pack * LANES, min((pack + 1) * LANES, rows)):
            for g in range(groups):
                after = dates[g, number - 1] if number else 0
                before = dates[g, number + 1] if number + 1 < breaks else rows
                if after + shortest <= t <= before - shortest:
                    bit = 1 << block[g]
                    for subset in range(bit, subsets):
                        if subset & bit and paths[subset ^ bit, groups] > paths[subset, groups]:
                            for h in range(groups + 1):
                                moves = h < groups and block[h] == block[g]
                                paths[subset, h] = t if moves else paths[subset ^ bit, h]
            for subset in range(subsets):
                paths[subset, groups] += gains[subset, t % LANES]
    for g in range(groups):
        dates[g, number] = paths[subsets - 1, g]


@lane_kernel
def placements(origin: Ints, moved: Ints, number: int, rows: int, shortest: int, dates: Ints) -> int:
    """Shift break `number` of the groups `moved` together from `origin` to every admissible place.

    Write these candidates to `dates`, and return their count. A date may pass its group's other dates.
    """
    (groups, breaks), count = origin.shape, 0
    for place in range(shortest, rows - shortest + 1):
        step, admissible = place - origin[moved[0], number], True
        for g in range(groups):
            for j in range(breaks):
                dates[count, g, j] = origin[g, j]
        for g in moved:
            date, j = origin[g, number] + step, number
            while j > 0 and dates[count, g, j - 1] > date:
                dates[count, g, j] = dates[count, g, j - 1]
                j -= 1
            while j + 1 < breaks and dates[count, g, j + 1] < date:
                dates[count, g, j] = dates[count, g, j + 1]
                j += 1
            dates[count, g, j] = date
            after = dates[count, g, j - 1] if j else 0
            before = dates[count, g, j + 1] if j + 1 < breaks else rows
            admissible = admissible and after + shortest <= date <= before - shortest
        count += admissible
    return count
