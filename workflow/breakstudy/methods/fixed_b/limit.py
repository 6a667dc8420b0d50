"""Draws from the null limits of the Sup, Mean and Exp statistics, fixed-b and traditional."""

import math
from typing import Any

import numpy as np

from breakstudy.core.arrays import Floats
from breakstudy.core.draws import Runner
from breakstudy.core.frozen import frozen
from breakstudy.methods.fixed_b.lane_fft import convolve, responses, transform, twiddles
from breakstudy.methods.fixed_b.limit_kernels import (
    fill_normal,
    fixed_b_paths,
    path_room,
    regime_mass,
    traditional_paths,
)
from breakstudy.methods.fixed_b.model import Dates
from breakstudy.methods.fixed_b.smoothing import half_weights
from breakstudy.methods.fixed_b.wald_kernels import summarise
from breakstudy.methods.shared.lanes import LANES, lane_zeros

# Draws in one pass, and passes in a block with one ratio and up to two restrictions.
PASS = 2 * LANES
_BLOCK = 80
# Single precision halves the store, and its rounding is far below the Monte Carlo error.
_STORED: Any = np.float32


@frozen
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

    def room(self) -> tuple[Floats, Floats]:
        """Return arrays for the noise and for the Wald paths of one pass."""
        first, last = self.span
        return lane_zeros(self.restrictions, self.steps, 2), lane_zeros(last - first + 1, 2)

    def summarise(self, paths: Floats, out: Floats) -> None:
        """Fill `out` (draws, sets of dates, 3) from the paths of one pass."""
        start = self.span[0]
        for n, dates in enumerate(self.dates):
            first, last = dates.span(self.steps)
            out[:, n] = summarise(paths[first - start : last - start + 1], self.steps)[: len(out)]


def draw_fixed_b(setting: Setting, rng: np.random.Generator, count: int) -> Floats:
    """Return (count, ratios, sets of dates, 3) draws."""
    (first, last), roots = setting.span, twiddles(setting.steps)
    weights = half_weights(setting.kernel, setting.ratios, setting.steps)
    reaches, filters = np.cumsum(weights, axis=1), responses(weights, roots)
    masses = [regime_mass(reach, first, last) for reach in reaches]
    noise, paths = setting.room()
    behind, ahead = lane_zeros(2, setting.restrictions, setting.steps, 2)
    spectra, work = lane_zeros(setting.restrictions, len(roots), 2), lane_zeros(len(roots) // 2, 2)
    room = path_room(setting.restrictions)
    out = np.empty((count, len(setting.ratios), len(setting.dates), 3), _STORED)
    for start in range(0, count, PASS):
        fill_normal(rng, noise.reshape(-1))
        for series, spectrum in zip(noise, spectra, strict=True):
            transform(series, roots, spectrum)
        for n, response in enumerate(filters):
            for i, spectrum in enumerate(spectra):
                convolve(spectrum, response, 1.0, roots, work, behind[i])
                convolve(spectrum, response, -1.0, roots, work, ahead[i])
            fixed_b_paths(noise, behind, ahead, reaches[n], masses[n], first, room, paths)
            setting.summarise(paths, out[start : start + PASS, n])
    return out


def draw_traditional(setting: Setting, rng: np.random.Generator, count: int) -> Floats:
    """Return (count, sets of dates, 3) draws of the limit as b goes to zero, which has no kernel."""
    noise, paths = setting.room()
    out = np.empty((count, len(setting.dates), 3), _STORED)
    for start in range(0, count, PASS):
        fill_normal(rng, noise.reshape(-1))
        traditional_paths(noise, setting.span[0], paths)
        setting.summarise(paths, out[start : start + PASS])
    return out


def simulate(setting: Setting, draws: int, runner: Runner) -> Floats:
    """Return draws of the fixed-b limit, or of the traditional one if the setting has no ratios."""
    work = (
        max(len(setting.ratios) // 3, 1) * max(setting.restrictions // 2, 1) * max(setting.steps // 1000, 1)
    )
    # The passes follow one another, so a block that is cut short starts with the same draws.
    block = PASS * min(max(_BLOCK // work, 2), math.ceil(draws / PASS))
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
