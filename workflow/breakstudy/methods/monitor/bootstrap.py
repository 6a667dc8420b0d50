"""Boundaries from a wild sieve bootstrap of the history and the horizon, with the estimation repeated.

The constant of each boundary comes from the history alone, repeated to fill the horizon. At each row it is
then widened for what the rows up to that one show. So no later row can move a boundary, or an alarm.
"""

import math
from dataclasses import replace

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from breakstudy.core.arrays import Floats
from breakstudy.core.draws import Runner, critical_value, critical_values, p_value
from breakstudy.core.frozen import frozen
from breakstudy.methods.monitor.lags import rebuild_lags
from breakstudy.methods.monitor.limits import shapes
from breakstudy.methods.monitor.model import Scheme, Watch, Watched
from breakstudy.methods.monitor.paths import Applied, apply_history, paths, standard_deviation
from breakstudy.methods.shared.least_squares import decompose
from breakstudy.methods.shared.outliers import spikes
from breakstudy.methods.shared.sieve import Sieve, choose_order, fit_sieve, recolour

_BLOCK = 20
# In root mean squares, the most that one change in the residual counts as noise, so a jump cannot hide.
_LARGEST_CHANGE = 5.0
# Each detector's draws are put in units of this quantile, which shares the level about equally among them.
_COMMON_QUANTILE = 0.9
# In standard errors, how much more persistent the draws' errors and own lags are than estimated. False
# alarms come from the histories that understate their persistence.
_MARGIN, _LAG_MARGIN = 1.5, 1.0


@frozen
class World:
    """The history's process, to be run over the rows of `watched`."""

    watched: Watched
    scheme: Scheme
    slopes: Floats
    """(instruments, generated series): the reduced form, with y's as the estimate implies it."""
    mixing: Floats
    """The first stage's errors and the equation's, times this, are the reduced form's."""
    sieves: tuple[Sieve, ...]
    spikes: tuple[Floats, ...]
    order: int
    """Of the autoregression that scales the paths."""

    def over(self, rows: int) -> "World":
        return replace(self, watched=self.watched.repeated(rows))


@frozen
class Calibration:
    """All that the history settles."""

    world: World
    units: Floats
    """(detectors,)."""
    draws: Floats
    """Of how far the furthest path goes over the whole horizon, in those units."""

    @property
    def constants(self) -> Floats:
        """What multiplies each boundary's shape."""
        return critical_value(self.draws, self.world.scheme.level) * self.units


def _margin(root: float, rows: int, errors: float) -> float:
    """Return so many standard errors of a root, or as much as takes it to 1."""
    return max(min(errors * math.sqrt(max(1 - root**2, 0) / rows), 1 - root), 0.0)


def _coefficients(watched: Watched, applied: Applied) -> Floats:
    """Return the history's estimate, with y's own lags raised for their bias (Kendall 1954) and a margin."""
    estimate, y = applied.coefficients[0], watched.series.shape[1] - 1
    plain = [
        own
        for own in watched.lags
        if own.source == y and own.target in watched.regressors and own.carry < 2
        if own.weights[own.weights != 0].tolist() == [1] and np.all(own.factor[: watched.history] == 1)
    ]
    # Where y is a difference, the coefficient on its lagged level is the root less one.
    levels = [own for own in plain if own.carry]
    if not (lags := [watched.regressors.index(own.target) for own in levels or plain]):
        return estimate
    root, inverse = float(estimate[lags].sum()) + bool(levels), np.linalg.inv(applied.triangle[0])
    rise = min((1 + 3 * root) / watched.history + _margin(root, watched.history, _LAG_MARGIN), 1 - root)
    # The other coefficients move as least squares would move them, given the lags' sum.
    spread = inverse @ inverse[lags].sum(axis=0)
    return np.asarray(estimate + max(rise, 0) * spread / spread[lags].sum())


def _sieve(errors: Floats, order: int, basis: Floats) -> Sieve:
    """Fit the errors' autoregression, with one lag more than `order` where that adds to its persistence."""
    fewer, more = (fit_sieve(errors, lags, basis).slopes for lags in (order, order + 1))
    slopes = max(np.append(fewer, 0.0), more.copy(), key=np.sum)
    slopes[0] += _margin(float(slopes.sum()), len(errors), _MARGIN)
    return Sieve.of(errors, slopes)


def fitted_world(watched: Watched, scheme: Scheme) -> World:
    history, count = watched.series[: watched.history], watched.instruments
    applied, first = apply_history(watched, watched.series[None]), decompose(history[:, :count])
    loadings = np.zeros(history.shape[1])
    loadings[list(watched.regressors)] = _coefficients(watched, applied)
    slopes, mixing = first.solve(history[:, count:]), np.eye(history.shape[1] - count)
    slopes[:, -1], mixing[:-1, -1] = loadings[:count] + slopes @ loadings[count:], loadings[count:-1]
    errors = (*first.residuals(history[:, count:-1]).T, applied.residuals[0, : watched.history])
    apart, basis = tuple(map(spikes, errors)), applied.basis[0, : watched.history]
    order = choose_order(errors[-1] - apart[-1], least=1)
    sieves = tuple(_sieve(own - spike, order, basis) for own, spike in zip(errors, apart, strict=True))
    return World(watched, scheme, slopes, mixing, sieves, apart, order)


def draw_samples(world: World, rng: np.random.Generator, count: int) -> Floats:
    """Return (count, T, columns). The first rows of a longer draw are a shorter one.

    The weights are triangular: with signs alone, a draw's history would know its variance exactly.
    """
    watched, split = world.watched, world.watched.instruments
    weights = math.sqrt(6) * np.diff(rng.random((watched.rows, count, 2)))[..., 0]
    rows, lags = np.arange(watched.rows), len(world.sieves[0].slopes)
    again = rows % watched.history
    # The first innovations hold the autoregression's start, which happens once.
    source = again + lags * ((again < lags) & (rows >= lags))
    errors = [
        recolour(sieve.slopes, sieve.innovations[source, None] * weights)
        + spike[again, None] * np.sign(weights)
        for sieve, spike in zip(world.sieves, world.spikes, strict=True)
    ]
    samples = np.repeat(watched.series[None], count, axis=0)
    samples[..., split:] = watched.series[:, :split] @ world.slopes + np.transpose(errors) @ world.mixing
    if watched.lags:
        rebuild_lags(watched, world.slopes, samples)
    return samples


def _spreads(applied: Applied, history: int, order: int) -> Floats:
    """Return (n, 3): the standard deviation that each path's sum has for a row, by an autoregression."""
    window = sliding_window_view(applied.residuals[:, :history], order + 1, axis=1)
    moments = window.swapaxes(1, 2) @ window
    slopes = np.linalg.pinv(moments[:, :-1, :-1], hermitian=True) @ moments[:, :-1, -1:]
    variance = (moments[:, -1, -1] - (moments[:, -1:, :-1] @ slopes)[:, 0, 0]) / window.shape[1]
    # What each innovation adds to the sum of the residuals, and to those of the regressors times them.
    loads = np.zeros((order + history, len(window), applied.basis.shape[2] + 1))
    loads[order:, :, 0], loads[order:, :, 1:] = (
        history**-0.5,
        applied.basis[:, history - 1 :: -1].swapaxes(0, 1),
    )
    weights = np.ascontiguousarray(slopes.swapaxes(0, 1))
    for t in range(history):
        loads[t + order] += (weights * loads[t : t + order]).sum(axis=0)
    squares = np.sum(loads**2, axis=0) * variance[:, None]
    return np.sqrt(np.column_stack([squares[:, 0], squares[:, 0], squares[:, 1:].mean(axis=1)]))


def _noise(residuals: Floats, history: int, window: int) -> Floats:
    """Return (n, 3, T - history): how much noisier than the history each path's rows are, and at least 1.

    Noise is measured by the residuals' changes, which a shift in their mean leaves as they were.
    """
    squares = np.diff(residuals, prepend=residuals[:, :1]) ** 2
    squares = np.minimum(squares, _LARGEST_CHANGE**2 * squares[:, :history].mean(axis=1, keepdims=True))
    totals, last = squares.cumsum(axis=1), np.arange(history, residuals.shape[1])
    usual = totals[:, [history - 1]] / (history - 1)
    since, recent = (
        np.sqrt(np.maximum((totals[:, history:] - totals[:, before]) / (last - before) / usual, 1))
        for before in (np.minimum(last - window, history - 1), last - window)
    )
    return np.stack([since, recent, recent], axis=1)


def _scaled(world: World, applied: Applied) -> tuple[Floats, Floats]:
    """Return the chosen paths, (n, detectors, T - history), and their boundaries up to a constant."""
    history, scheme = world.watched.history, world.scheme
    scales = _noise(applied.residuals, history, scheme.window) * shapes(scheme, history, world.watched.rows)
    scales *= _spreads(applied, history, world.order)[..., None]
    return paths(applied, history, scheme.window)[:, scheme.chosen], scales[:, scheme.chosen]


@np.errstate(all="ignore")
def furthest(world: World, samples: Floats) -> Floats:
    """Return (n, detectors): how far each path goes against its boundary."""
    found, scales = _scaled(world, apply_history(world.watched, samples))
    return np.asarray(np.abs(found / scales).max(axis=2))


def draw(world: World, rng: np.random.Generator, count: int) -> Floats:
    return furthest(world, draw_samples(world, rng, count))


@np.errstate(all="ignore")
def calibrate(history: Watched, scheme: Scheme, replications: int, runner: Runner) -> Calibration:
    """Draw the whole horizon. The units have draws of their own, or the others would flatter them."""
    world = fitted_world(history, scheme)
    whole = world.over(scheme.end)
    pilot, draws = (
        runner.draws(draw, whole, stream=stream, count=count, block=_BLOCK)
        for stream, count in (("units", replications // 4), ("horizon", replications))
    )
    units = np.quantile(pilot, _COMMON_QUANTILE, axis=0)
    return Calibration(world, units, (draws / units).max(axis=1))


@np.errstate(all="ignore")
def draw_sizes(world: World, rng: np.random.Generator, count: int) -> Floats:
    """Return (count, 3, T - history): each squared path, over its sample's own variance."""
    history = world.watched.history
    applied = apply_history(world.watched, draw_samples(world, rng, count))
    variances = np.mean(applied.residuals[:, :history] ** 2, axis=1)
    return np.asarray(paths(applied, history, world.scheme.window) ** 2 / variances[:, None, None])


@np.errstate(all="ignore")
def _widening(world: World, count: int, runner: Runner) -> Floats:
    """Return how much more each path varies on the rows observed than on the history's, and at least 1.

    Regressors that leave the history's range, as a trend does, magnify the error of its estimate.
    """
    observed, repeated = (
        runner.draws(draw_sizes, own, stream="rows so far", count=count, block=_BLOCK).mean(axis=0)
        for own in (world, world.over(world.watched.rows))
    )
    return np.asarray(np.sqrt(np.fmax(observed / repeated, 1))[world.scheme.chosen])


def sieve_watch(watched: Watched, calibration: Calibration, runner: Runner) -> Watch:
    """Watch the rows so far, with boundaries that all the detectors together cross at the level."""
    world, units, together = replace(calibration.world, watched=watched), calibration.units, calibration.draws
    applied, constant = (
        apply_history(watched, watched.series[None]),
        critical_value(together, world.scheme.level),
    )
    (found,), (scales,) = _scaled(world, applied)
    sigma = standard_deviation(applied, watched.history)
    boundaries = constant * units[:, None] * scales * _widening(world, len(together) // 4, runner)
    critical = np.tile(critical_values(together), (len(units), 1)) / constant
    watch = Watch(found / sigma, boundaries / sigma, np.empty(0), critical)
    return replace(watch, p_values=np.array([p_value(own, together / constant) for own in watch.reach]))
