"""Wild recursive and wild fixed samples (Boldea, Cornea-Madeira and Hall 2019, eq. 13 to 16).

A draw is built as its departure from the observed data. The errors depart by residual x (weight - 1), the
equations pass that on, and the links carry it into lagged terms. So exogenous series, start-up values and
any part of a term that does not depend on y or x stay as observed. The fixed scheme has no links.
"""

import math
from dataclasses import replace

import numpy as np

from breakstudy.core.arrays import Floats, Ints
from breakstudy.core.frozen import frozen
from breakstudy.core.jit import kernel
from breakstudy.methods.regression.estimation import fit
from breakstudy.methods.regression.model import Equation, Scheme, Weights
from breakstudy.methods.shared.lanes import LANES, load, spread, store
from breakstudy.methods.shared.least_squares import decompose
from breakstudy.methods.shared.regimes import Dates, regimes

_ROOT_FIVE = math.sqrt(5)


@frozen
class Process:
    """An equation and its reduced form as fitted with breaks at `dates`."""

    equation: Equation
    dates: Dates
    slopes: Floats
    """(T, generated series, series)."""
    residuals: Floats
    """(T, generated series), not centred."""


def fitted_process(equation: Equation, dates: Dates, scheme: Scheme) -> Process:
    """Fit the process that draws come from.

    In a reduced form, the other series whose lags are instruments follow their own regression on the
    instruments, over the same regimes.
    """
    series, instruments = equation.series, equation.instruments
    slopes = np.zeros((equation.rows, len(series) - instruments, len(series)))
    if len(series) - instruments > 1:
        for span in regimes(equation.first_stage if equation.endogenous else dates, equation.rows):
            solved = decompose(series[:instruments, span].T)
            slopes[span, :-1, :instruments] = solved.solve(series[instruments:-1, span].T).T
    slopes[:, -1, list(equation.regressors)] = fit(equation, dates).by_row
    residuals = np.ascontiguousarray(series[instruments:].T - np.einsum("tgs,st->tg", slopes, series))
    return Process(
        equation if scheme == "wild_recursive" else replace(equation, links=()), dates, slopes, residuals
    )


def wild_weights(rng: np.random.Generator, weights: Weights, shape: tuple[int, ...]) -> Floats:
    """Draw weights with mean 0 and variance 1. Mammen's (1993) also have third moment 1."""
    if weights == "normal":
        return rng.standard_normal(shape)
    if weights == "mammen":
        high = rng.random(shape) < (_ROOT_FIVE - 1) / (2 * _ROOT_FIVE)
        return np.where(high, (1 + _ROOT_FIVE) / 2, (1 - _ROOT_FIVE) / 2)
    return (2 * rng.integers(0, 2, shape, dtype=np.bool_).view(np.int8) - 1).astype(np.float64)


@kernel
def recursion_kernel(
    series: Floats,
    slopes: Floats,
    residuals: Floats,
    links: Ints,
    strengths: Floats,
    factors: Floats,
    moving: Ints,
    clock: Ints,
    weights: Floats,
    out: Floats,
) -> None:
    """Fill `out` (n, series, T) given `weights` (groups, T, LANES).

    `links` (links, 4) holds target, source, lag and a row of `factors`. `moving` lists the targets and the
    generated series.
    """
    rows, generated = residuals.shape
    instruments = len(series) - generated
    moves = np.zeros((len(series), clock[-1] + 1, LANES))
    for group in range(len(weights)):
        for t in range(rows):
            now = clock[t]
            for c in moving:
                store(0.0, moves, c, now)
            for link in range(len(links)):
                target, source, lag = links[link, 0], links[link, 1], links[link, 2]
                if lag <= now:
                    strength = strengths[link] * factors[links[link, 3], t]
                    moved = load(moves, target, now) + strength * load(moves, source, now - lag)
                    store(moved, moves, target, now)
            for g in range(generated):
                total = spread(residuals[t, g]) * (load(weights, group, t) - 1.0)
                for c in moving:
                    if c < instruments + g:
                        total += slopes[t, g, c] * load(moves, c, now)
                store(total, moves, instruments + g, now)
        for c in range(len(series)):
            for lane in range(min(LANES, len(out) - group * LANES)):
                drawn = out[group * LANES + lane, c]
                for t in range(rows):
                    drawn[t] = series[c, t]
        for c in moving:
            for lane in range(min(LANES, len(out) - group * LANES)):
                drawn = out[group * LANES + lane, c]
                for t in range(rows):
                    drawn[t] += moves[c, np.uint64(clock[t]), lane]


def resample(process: Process, weights: Floats, count: int) -> Floats:
    """Return `count` samples, (count, series, T). Sample n has the weights `[n // LANES, :, n % LANES]`."""
    equation = process.equation
    if not equation.links and len(equation.series) == equation.instruments + 1:
        out = np.repeat(equation.series[None], count, axis=0)
        out[:, -1] += process.residuals[:, 0] * (
            weights.swapaxes(1, 2).reshape(-1, equation.rows)[:count] - 1
        )
        return out
    links, factors = np.zeros((len(equation.links), 4), np.int64), [np.ones(equation.rows)]
    for row, link in zip(links, equation.links, strict=True):
        row[:3] = link.target, link.source, link.lag
        if link.factor is not None:
            row[3] = len(factors)
            factors.append(link.factor)
    strengths = np.array([link.weight for link in equation.links], np.float64)
    moving = np.array(sorted({*links[:, 0].tolist(), *range(equation.instruments, len(equation.series))}))
    clock = np.array(equation.clock) - equation.clock[0] if equation.clock else np.arange(equation.rows)
    out = np.empty((count, *equation.series.shape))
    series, slopes, residuals = (
        np.array(a, order="C") for a in (equation.series, process.slopes, process.residuals)
    )
    recursion_kernel(
        series, slopes, residuals, links, strengths, np.array(factors), moving, clock, weights, out
    )
    return out


def draw_samples(process: Process, weights: Weights, rng: np.random.Generator, count: int) -> Floats:
    """Return `count` bootstrap samples. One weight multiplies all the errors of a period."""
    return resample(
        process, wild_weights(rng, weights, (-(-count // LANES), process.equation.rows, LANES)), count
    )
