"""A batch of samples, held as running cross-products so that a fit costs nothing in their length."""

from functools import cached_property

import numpy as np

from breakstudy.core.arrays import Floats, Ints
from breakstudy.methods.shared.lanes import in_lanes, lane_zeros
from breakstudy.methods.vecm.design import Design
from breakstudy.methods.vecm.moments import accumulate, stack
from breakstudy.methods.vecm.reduced_rank import reduced_rank


class Samples:
    """Samples that share a design's presample and deterministic terms, and may be split at given rows."""

    def __init__(self, design: Design, breaks: Ints, paths: Floats | None = None) -> None:
        """`paths` is (lags + T, p, samples); by default the design's own data is the one sample."""
        paths = design.levels[:, :, None] if paths is None else paths
        self.design, self.count = design, paths.shape[2]
        self.cuts = np.union1d(breaks, (0, design.rows)).astype(np.int64)
        size = design.series + design.long_run + design.short_run
        paths, terms = in_lanes(paths), (np.array(design.restricted), np.array(design.unrestricted))
        self.totals = lane_zeros(paths.shape[2], len(self.cuts), size * (size + 1) // 2)
        accumulate(paths, *terms, self.cuts, lane_zeros(size), self.totals)

    def stack(
        self, bounds: Ints, levels: Ints, terms: Ints, groups: Ints | None = None, explicit: int = 0
    ) -> Floats:
        """Return the moments (groups, D, D, datings x samples) of the changes and the stacked regressors.

        `bounds` is (datings, m + 1). `levels` (m, q) and `terms` (m, short-run regressors) number each
        regime's columns. All short-run columns but the first `explicit` are partialled out. Only the lower
        triangles are set.
        """
        series, regimes = self.design.series, len(levels)
        groups = np.zeros(regimes, dtype=np.int64) if groups is None else np.array(groups)
        before, first = series + levels.shape[1], series + int(levels.max()) + 1
        own = (terms[0] >= explicit) & ((terms[0] != terms[-1]) | (regimes == 1))
        order = np.concatenate([np.arange(before), before + np.argsort(own, kind="stable")])
        columns = np.empty((regimes, len(order) - own.sum()), dtype=np.int64)
        columns[:, :series] = np.arange(series)
        columns[:, series:before] = series + levels
        columns[:, before:] = first + terms[:, ~own]
        high, low = np.maximum.outer(order, order), np.minimum.outer(order, order)
        size, entries = first + explicit, high * (high + 1) // 2 + low
        width = max(size, int(columns.max()) + 1)
        work = lane_zeros(len(order), len(order)), lane_zeros(width, width), lane_zeros(len(order) + width)
        out = np.empty((groups.max() + 1, size, size, len(bounds) * self.count))
        stack(self.totals, np.searchsorted(self.cuts, bounds), entries, columns, groups, *work, out)
        return out

    def johansen(self, segments: Ints) -> tuple[Floats, Floats, Floats]:
        """Fit each segment (segments, 2) on its own, at full rank."""
        design = self.design
        moments = self.stack(segments, np.arange(design.long_run)[None], np.arange(design.short_run)[None])[0]
        return reduced_rank(moments, design.series, design.long_run, design.series)

    @cached_property
    def pooled(self) -> tuple[Floats, Floats, Floats]:
        """The fit without breaks."""
        return self.johansen(np.array([[0, self.design.rows]]))
