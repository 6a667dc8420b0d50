"""The chosen model's estimates, and confidence intervals for its dates."""

import numpy as np

from breakstudy.core.arrays import Floats
from breakstudy.core.draws import Runner, critical_value
from breakstudy.core.frozen import frozen
from breakstudy.methods.regression.bootstrap import block_size, on_draws
from breakstudy.methods.regression.estimation import Fit, fit, long_run, sieve_errors, standard_errors
from breakstudy.methods.regression.model import Bootstrap, Covariance, Equation, Weights
from breakstudy.methods.regression.resampling import Process, draw_samples, fitted_process
from breakstudy.methods.regression.results import Estimates, Interval
from breakstudy.methods.regression.statistics import date_all, second_stage
from breakstudy.methods.shared.date_limit import date_interval
from breakstudy.methods.shared.dating_result import Dating
from breakstudy.methods.shared.least_squares import decompose
from breakstudy.methods.shared.regimes import Dates


def inside(lower: float, upper: float, rows: int) -> Interval:
    informative = lower >= 1 and upper < rows and upper - lower <= rows / 2
    return Interval(int(min(max(lower, 1), rows - 1)), int(max(min(upper, rows - 1), 1)), bool(informative))


def _moments(fitted: Fit, regime: slice, shift: Floats, covariance: Covariance) -> tuple[float, float]:
    """Return the mean square of the shift in fitted values over a regime, and its score's variance."""
    regressors, errors = fitted.regressors[:, : len(shift)], fitted.errors
    squares, scope = (regressors @ shift) ** 2, regime if covariance.by_regime else slice(None)
    size = float(squares[regime].mean())
    if covariance.kind == "hac":
        columns = fitted.hac_regressors[:, : len(shift)]
        change = decompose(columns).solve(regressors @ shift)
        smoothed = long_run((columns * errors[:, None])[scope], covariance, len(shift))
        return size, float(change @ smoothed @ change)
    if covariance.kind == "white":
        return size, float((squares * errors**2)[regime].mean())
    return size, size * float((errors[scope] ** 2).mean())


def asymptotic_intervals(fitted: Fit, covariance: Covariance, level: float) -> tuple[Interval, ...]:
    """Return Bai's (1997) intervals, with each regime's own moments and variance."""
    rows, intervals = fitted.equation.rows, []
    shifts = np.diff(fitted.coefficients[:, : len(fitted.equation.breaking)], axis=0)
    for number, (at, shift) in enumerate(zip(fitted.dates, shifts, strict=True)):
        sizes, spreads = np.array(
            [_moments(fitted, s, shift, covariance) for s in fitted.spans[number : number + 2]]
        ).T
        if sizes.min() > 0 and spreads.max() <= 1e-20 * sizes.min() ** 2:
            intervals.append(Interval(at, at, informative=True))
            continue
        spreads = np.maximum(spreads, 1e-8 * spreads.max())
        (q1, q2), (v1, v2) = sizes.reshape(2, 1, 1), spreads.reshape(2, 1, 1)
        bounds = date_interval(at, np.ones(1), (q1, q2), (v1, v2), 1 - level)
        intervals.append(inside(*bounds, rows) if bounds else Interval(1, rows - 1, informative=False))
    return tuple(intervals)


def estimate(
    equation: Equation,
    dating: Dating | None,
    dates: Dates,
    covariance: Covariance,
    level: float,
    chosen: Dates | None = None,
    sieve: bool = False,
) -> Estimates:
    """Fit the model with breaks at `dates`, and give intervals for the least-squares dates of every count.

    The SSR is at the `chosen` dates, which for a reduced form may be fewer than the first stage's. With
    `sieve`, the standard errors allow for autoregressive errors in place of `covariance`.
    """
    fitted, tried = fit(equation, dates), dating.dates if dating else ()
    errors = fitted.errors if chosen is None else fit(equation, chosen).errors
    std_errors, lags = sieve_errors(fitted) if sieve else (standard_errors(fitted, covariance), 0)
    return Estimates(
        dates,
        float(errors @ errors),
        np.where(fitted.identified, fitted.coefficients, np.nan),
        std_errors,
        equation.series[-1] - fitted.residuals,
        tuple(asymptotic_intervals(fit(equation, own), covariance, level) for own in tried),
        lags,
    )


@frozen
class Redating:
    process: Process
    shortest: int
    weights: Weights


def draw(spec: Redating, rng: np.random.Generator, count: int) -> Floats:
    equation, breaks = spec.process.equation, len(spec.process.dates)

    def dates(samples: Floats) -> Floats:
        data = second_stage(equation, samples)
        return date_all(data, len(equation.breaking), breaks, spec.shortest)[1][:, -1].astype(float)

    return on_draws(spec.process, draw_samples(spec.process, spec.weights, rng, count), dates)


def bootstrap_intervals(
    name: str,
    equation: Equation,
    dating: Dating,
    dates: Dates,
    shortest: int,
    level: float,
    bootstrap: Bootstrap,
    runner: Runner,
) -> tuple[Interval, ...]:
    """Date the breaks again in draws from the fitted model. Dates other than least squares' get no interval.

    The interval is the estimate plus or minus the 1 - level quantile of the draws' distance from it. Unlike
    an equal-tailed one, it does not lean the wrong way when the trimming cuts off one tail.
    """
    if not dates or dates not in dating.dates:
        return ()
    spec = Redating(fitted_process(equation, dates, bootstrap.scheme), shortest, bootstrap.weights)
    stream, block = f"{name}, {bootstrap.scheme}, dates", block_size(equation, quick=not equation.fixed)
    draws = runner.draws(draw, spec, stream=stream, count=bootstrap.replications, block=block)
    distances = np.nan_to_num(np.abs(draws - dates), nan=equation.rows)
    reach = np.apply_along_axis(critical_value, 0, distances, level)
    return tuple(inside(at - own, at + own, equation.rows) for at, own in zip(dates, reach, strict=True))
