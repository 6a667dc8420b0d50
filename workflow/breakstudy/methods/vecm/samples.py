"""A batch of samples, held as running cross-products so that a fit costs nothing in their length."""

from functools import cached_property

import numpy as np

from breakstudy.core.arrays import Floats, Ints
from breakstudy.methods.vecm.design import Design
from breakstudy.methods.vecm.moments import accumulate, stack
from breakstudy.methods.vecm.reduced_rank import reduced_rank


class Samples:
    """Samples that share a design's presample and deterministic terms, and may be split at given rows."""

    def __init__(self, design: Design, breaks: Ints, paths: Floats | None = None) -> None:
        """`paths` is (lags + T, p, samples); by default the design's own data is the one sample."""
        paths = np.array(design.levels[:, :, None]) if paths is None else paths
        self.design, self.count = design, paths.shape[2]
        self.cuts = np.union1d(breaks, (0, design.rows)).astype(np.int64)
        size = design.series + design.long_run + design.short_run
        self.totals = np.zeros((len(self.cuts), size, size, self.count))
        accumulate(paths, np.array(design.restricted), np.array(design.unrestricted), self.cuts, self.totals)

    def stack(
        self, bounds: Ints, levels: Ints, terms: Ints, groups: Ints | None = None, explicit: int = 0
    ) -> Floats:
        """Return the moments (groups, D, D, datings x samples) of the changes and the stacked regressors.

        `bounds` is (datings, m + 1). `levels` (m, q) and `terms` (m, short-run regressors) number each
        regime's columns. All short-run columns but the first `explicit` are partialled out.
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
        size = first + explicit
        out = np.empty((groups.max() + 1, size, size, len(bounds), self.count))
        stack(self.totals, np.searchsorted(self.cuts, bounds), order, columns, groups, out)
        return out.reshape(len(out), size, size, -1)

    def reduced_rank(self, moments: Floats, rank: int) -> tuple[Floats, Floats, Floats]:
        """Return the vectors, inverse residual cross-products and log determinants for (D, D, problems)."""
        series, (size, _, problems) = self.design.series, moments.shape
        vectors, precision = np.empty((series, size - series, problems)), np.empty((series, series, problems))
        log_det = np.empty(problems)
        reduced_rank(np.ascontiguousarray(moments), rank, vectors, precision, log_det)
        return vectors, precision, log_det

    def johansen(self, segments: Ints) -> tuple[Floats, Floats, Floats]:
        """Fit each segment (segments, 2) on its own, at full rank."""
        levels, terms = np.arange(self.design.long_run)[None], np.arange(self.design.short_run)[None]
        return self.reduced_rank(self.stack(segments, levels, terms)[0], self.design.series)

    @cached_property
    def pooled(self) -> tuple[Floats, Floats, Floats]:
        """The fit without breaks."""
        return self.johansen(np.array([[0, self.design.rows]]))
