"""Draws from the null limits of the Sup, Mean and Exp statistics, fixed-b and traditional."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from breakstudy.core.arrays import Floats
from breakstudy.core.draws import Runner
from breakstudy.methods.fixed_b.limit_kernels import (
    fill_normal,
    fixed_b_paths,
    regime_mass,
    traditional_paths,
)
from breakstudy.methods.fixed_b.model import Dates
from breakstudy.methods.fixed_b.smoothing import Window
from breakstudy.methods.fixed_b.wald_kernels import summarise

# Values of noise in one pass: few enough that a pass stays in the processor's cache.
_PASS = 16_000
# Draws in a block, with one ratio and up to two restrictions.
_BLOCK = 2_500


@dataclass(frozen=True)
class Setting:
    """All that a limit depends on. Each ratio and each set of dates is applied to the same noise."""

    kernel: str
    ratios: tuple[float, ...]
    dates: tuple[Dates, ...]
    restrictions: int
    steps: int

    @property
    def span(self) -> tuple[int, int]:
        firsts, lasts = zip(*(dates.span(self.steps) for dates in self.dates), strict=True)
        return min(firsts), max(lasts)

    def summarise(self, paths: Floats) -> Floats:
        """Return the (draws, sets of dates, 3) statistics of Wald paths over `span`."""
        spans, start = [dates.span(self.steps) for dates in self.dates], self.span[0]
        return np.stack([summarise(paths, a - start, b - start + 1, self.steps) for a, b in spans], axis=1)

    def passes(
        self, rng: np.random.Generator, count: int, length: int
    ) -> Iterator[tuple[slice, Floats, Floats]]:
        """Yield a few draws at a time: their place, their noise padded to `length`, and room for paths."""
        first, last = self.span
        size = max(_PASS // (self.restrictions * self.steps), 1)
        noise, paths = np.zeros((size * self.restrictions, length)), np.empty((size, last - first + 1))
        for start in range(0, count, size):
            draws = min(size, count - start)
            fill_normal(rng, noise[: draws * self.restrictions], self.steps)
            yield slice(start, start + draws), noise[: draws * self.restrictions], paths[:draws]


def draw_fixed_b(setting: Setting, rng: np.random.Generator, count: int) -> Floats:
    """Return (count, ratios, sets of dates, 3) draws, in single precision to keep the store small."""
    window = Window(setting.kernel, setting.ratios, setting.steps)
    first, last = setting.span
    reaches = np.cumsum(window.weights, axis=1)
    masses = [regime_mass(reach, first, last) for reach in reaches]
    out = np.empty((count, len(setting.ratios), len(setting.dates), 3), np.float32)
    for place, noise, paths in setting.passes(rng, count, window.length):
        for n, (behind, ahead) in enumerate(window.one_sided_sums(noise)):
            fixed_b_paths(noise, behind, ahead, reaches[n], masses[n], first, paths)
            out[place, n] = setting.summarise(paths)
    return out  # type: ignore[return-value]


def draw_traditional(setting: Setting, rng: np.random.Generator, count: int) -> Floats:
    """Return (count, sets of dates, 3) draws of the limit as b goes to zero, which has no kernel."""
    out = np.empty((count, len(setting.dates), 3), np.float32)
    for place, noise, paths in setting.passes(rng, count, setting.steps):
        traditional_paths(noise, setting.span[0], paths)
        out[place] = setting.summarise(paths)
    return out  # type: ignore[return-value]


def simulate(setting: Setting, draws: int, runner: Runner) -> Floats:
    """Return draws of the fixed-b limit, or of the traditional one if the setting has no ratios."""
    work = (
        max(len(setting.ratios) // 3, 1) * max(setting.restrictions // 2, 1) * max(setting.steps // 1000, 1)
    )
    block = max(_BLOCK // work, 25)
    if not setting.ratios:
        return runner.draws(draw_traditional, setting, stream="traditional limit", count=draws, block=block)
    return runner.draws(draw_fixed_b, setting, stream="fixed-b limit", count=draws, block=block)


def fixed_b_limit(
    kernel: str, b: float, dates: Dates, restrictions: int, draws: int, steps: int, runner: Runner
) -> Floats:
    """Return (draws, 3) values of Sup, Mean and Exp. At a known date the first is the Wald statistic."""
    return simulate(Setting(kernel, (b,), (dates,), restrictions, steps), draws, runner)[:, 0, 0]


def limit_by_b(
    kernel: str,
    grid: tuple[float, ...],
    dates: Dates,
    restrictions: int,
    draws: int,
    steps: int,
    runner: Runner,
) -> Floats:
    """Return (draws, ratios, 3) values. All ratios share their noise, so a curve against b is smooth."""
    return simulate(Setting(kernel, grid, (dates,), restrictions, steps), draws, runner)[:, :, 0]


def traditional_limit(dates: Dates, restrictions: int, draws: int, steps: int, runner: Runner) -> Floats:
    """Return (draws, 3) values of the limits in Andrews (1993) and Andrews and Ploberger (1994)."""
    return simulate(Setting("", (), (dates,), restrictions, steps), draws, runner)[:, 0]
