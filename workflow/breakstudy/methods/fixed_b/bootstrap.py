"""The Wald statistics on samples from the fitted null whose errors follow a wild sieve."""

import math
from contextlib import suppress
from dataclasses import replace

import numpy as np

from breakstudy.core.arrays import Floats
from breakstudy.core.draws import Runner, p_value
from breakstudy.core.errors import InputError
from breakstudy.core.frozen import frozen
from breakstudy.methods.fixed_b.estimate import estimate, statistics_of
from breakstudy.methods.fixed_b.model import Dates, Design
from breakstudy.methods.fixed_b.results import Bootstrap
from breakstudy.methods.fixed_b.scan import Regression, Scan
from breakstudy.methods.fixed_b.smoothing import Window
from breakstudy.methods.shared.feedback import Feedback
from breakstudy.methods.shared.least_squares import decompose
from breakstudy.methods.shared.outliers import spikes
from breakstudy.methods.shared.propagation import propagate
from breakstudy.methods.shared.sieve import Sieve, choose_order, fit_sieve, recolour

_BLOCK = 20
# Rows x regressors x samples that are scanned at once.
_BATCH = 20_000
# In units of log T. A date costs more than a coefficient, since it is the best of many.
_DATE_PENALTY = 2


@frozen
class World:
    """The fitted null, and the test to apply to its samples."""

    design: Design
    feedback: Feedback
    coefficients: Floats
    """(T, p + q). They vary by row because untested coefficients may break under the null."""
    sieve: Sieve
    spikes: Floats
    """(T,): outliers that pass nothing on to later rows, and would hide the persistence of the rest."""
    kernel: str
    b: float
    dates: Dates

    def samples(self, rng: np.random.Generator, count: int, together: bool = False) -> list[Design]:
        """With `together`, samples that have the same regressors come in batches, as y (samples, T)."""
        design, breaking = self.design, self.design.breaking.shape[1]
        x, y = np.hstack([design.breaking, design.fixed]), design.y[:, None]
        signs = rng.choice([-1.0, 1.0], (len(y), count))
        errors = recolour(self.sieve.slopes, self.sieve.innovations[:, None] * signs)
        errors += self.spikes[:, None] * signs
        changes = errors - (y - (x * self.coefficients).sum(axis=1, keepdims=True))
        if together and not len(self.feedback.weight):
            batches = min(count, math.ceil(count * x.size / _BATCH))
            return [replace(design, y=batch) for batch in np.array_split((y + changes).T, batches)]
        equation = np.zeros(x.shape[1], dtype=np.int64)
        drawn = (propagate(self.feedback, y, x, equation, self.coefficients, c[:, None]) for c in changes.T)
        return [replace(design, y=y[:, 0], breaking=x[:, :breaking], fixed=x[:, breaking:]) for y, x in drawn]


def _regressors(design: Design, date: int, shifts: Floats) -> Floats:
    """Return the regressors of a model in which the combinations `shifts` (any, p) change after `date`."""
    later = (np.arange(len(design.y)) >= date)[:, None]
    return np.hstack([design.breaking, design.fixed, design.breaking @ shifts.T * later])


def _untested(design: Design) -> Floats:
    """Return a basis (p - l, p) of the changes that the null allows, which keeps each term's own scale."""
    lengths = np.linalg.norm(design.breaking, axis=0)
    scaled = design.restrictions / lengths
    scaled /= np.linalg.norm(scaled, axis=1, keepdims=True)
    return np.asarray(np.linalg.svd(scaled)[2][len(scaled) :] / lengths)


def null_coefficients(design: Design, date: int) -> Floats:
    """Return each row's coefficients under the null, in which only untested combinations break at `date`."""
    free, later = _untested(design), (np.arange(len(design.y)) >= date)[:, None]
    regressors = _regressors(design, date, free)
    stable, shifts = np.split(decompose(regressors).solve(design.y), [regressors.shape[1] - len(free)])
    return np.ascontiguousarray(stable + later * np.pad(shifts @ free, (0, design.fixed.shape[1])))


def error_sieve(design: Design, date: int) -> tuple[Sieve, Floats]:
    """Return the errors' autoregression and spikes, without the break unless that makes them far larger.

    Fitting a break that is not there takes persistence out of the residuals, and the test over-rejects.
    Leaving a large one in makes them a random walk with one huge step, and the draws mimic the break.
    """
    rows, (tested, breaking) = len(design.y), design.restrictions.shape
    fits = [decompose(_regressors(design, date, shifts)) for shifts in (_untested(design), np.eye(breaking))]
    residuals = [fit.residuals(design.y) for fit in fits]
    apart = list(map(spikes, residuals))
    residuals = list(map(np.subtract, residuals, apart))
    order = max(map(choose_order, residuals))
    stable, broken = (fit_sieve(own, order, fit.basis) for own, fit in zip(residuals, fits, strict=True))
    without, given = (np.linalg.norm(sieve.innovations[order:]) for sieve in (stable, broken))
    plain = without > given * rows ** ((tested + _DATE_PENALTY) / (2 * rows))
    return (broken, apart[1]) if plain else (stable, apart[0])


def fit_world(design: Design, feedback: Feedback, kernel: str, b: float, dates: Dates, date: int) -> World:
    return World(
        design, feedback, null_coefficients(design, date), *error_sieve(design, date), kernel, b, dates
    )


def draw_statistics(world: World, rng: np.random.Generator, count: int) -> Floats:
    """Return (count, 3) statistics at the data's own b; NaN where a variance is singular."""
    rows = len(world.design.y)
    window, batches = Window(world.kernel, (world.b,), rows), []
    for sample in world.samples(rng, count, together=True):
        batches.append(found := np.full((sample.y.size // rows, 3), math.nan))
        with suppress(InputError, np.linalg.LinAlgError):
            walds = Scan(Regression(sample), *world.dates.span(rows)).walds(window)
            found[:] = statistics_of(walds.reshape(len(found), -1), rows)
    return np.concatenate(batches)


def bootstrap(
    design: Design,
    feedback: Feedback,
    kernel: str,
    b: float,
    dates: Dates,
    date: int,
    replications: int,
    runner: Runner,
) -> Bootstrap:
    world = fit_world(design, feedback, kernel, b, dates, date)
    draws = runner.draws(
        draw_statistics, world, stream="fixed-b wild sieve", count=replications, block=_BLOCK
    )
    return Bootstrap(draws, len(world.sieve.slopes))


def draw_p_values(check: tuple[World, int], rng: np.random.Generator, count: int) -> Floats:
    """Return the (count, 3) p-values of samples that each get their own b, sieve and draws."""
    (outer, draws), out = check, np.full((count, 3), math.nan)
    for row, sample in zip(out, outer.samples(rng, count), strict=True):
        with suppress(InputError, np.linalg.LinAlgError):
            found = estimate(sample, outer.kernel, None, outer.dates)
            inner = fit_world(sample, outer.feedback, outer.kernel, found.b, outer.dates, found.date)
            row[:] = list(map(p_value, found.statistics, draw_statistics(inner, rng, draws).T))
    return out


def check_bootstrap(
    design: Design,
    feedback: Feedback,
    kernel: str,
    b: float,
    dates: Dates,
    date: int,
    samples: int,
    draws: int,
    runner: Runner,
) -> Floats:
    """Return the (samples, 3) p-values of the whole procedure on samples from the fitted null."""
    check = fit_world(design, feedback, kernel, b, dates, date), draws
    return runner.draws(draw_p_values, check, stream="fixed-b sieve size check", count=samples, block=_BLOCK)
