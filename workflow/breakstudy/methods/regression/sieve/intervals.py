"""Intervals for the dates that allow for serial correlation, changing variance and trends."""

import numpy as np

from breakstudy.core.arrays import Floats
from breakstudy.core.draws import Runner, critical_value
from breakstudy.core.frozen import frozen
from breakstudy.methods.regression.bootstrap import block_size, on_draws
from breakstudy.methods.regression.estimation import fit
from breakstudy.methods.regression.intervals import asymptotic_intervals, inside
from breakstudy.methods.regression.model import COMMON_VARIANCE, Battery, Bootstrap, Covariance, Equation
from breakstudy.methods.regression.results import Interval
from breakstudy.methods.regression.sieve.bootstrap import World, draw_samples, fitted_world
from breakstudy.methods.regression.statistics import second_stage, ssr_profile
from breakstudy.methods.shared.date_limit import SELECTED, least_threshold
from breakstudy.methods.shared.regimes import Dates


@frozen
class Profiles:
    world: World
    dates: Dates
    trim: float

    def of(self, samples: Floats) -> list[tuple[int, Floats]]:
        """For each break, return the first date it can move to, and from there each SSR over the least."""
        equation, dates = self.world.process.equation, self.dates
        data, battery = second_stage(equation, samples), Battery(self.trim, 1, COMMON_VARIANCE)
        edges, found = (0, *dates, equation.rows), []
        for number in range(len(dates)):
            others, span = dates[:number] + dates[number + 1 :], slice(edges[number], edges[number + 2])
            left = np.maximum(ssr_profile(data, equation, battery, others, span), 1e-15)
            found.append((span.start + battery.shortest(equation), left / left.min(axis=1, keepdims=True)))
        return found


def draw(profiles: Profiles, rng: np.random.Generator, count: int) -> Floats:
    def at_true_dates(samples: Floats) -> Floats:
        pairs = zip(profiles.dates, profiles.of(samples), strict=True)
        return np.column_stack([ratios[:, date - first] for date, (first, ratios) in pairs])

    return on_draws(profiles.world.process, draw_samples(profiles.world, rng, count), at_true_dates)


def sieve_intervals(
    name: str,
    equation: Equation,
    dates: Dates,
    trim: float,
    level: float,
    bootstrap: Bootstrap,
    runner: Runner,
) -> tuple[Interval, ...]:
    """Return, for each least-squares date, the span of the dates whose SSR is not significantly higher.

    That inverts the likelihood-ratio test of the date (Eo and Morley 2015), with a critical value from draws
    of the fitted model. A span that reaches the trimming runs on to the next date or the sample's end. It is
    widened to Bai's interval, since draws cannot show an error that one residual beside the date has made.
    """
    if not dates:
        return ()
    profiles = Profiles(fitted_world(equation, dates, (), bootstrap.weights), dates, trim)
    stream, block = f"{name}, wild_sieve, dates", block_size(equation, quick=not equation.fixed)
    draws = runner.draws(draw, profiles, stream=stream, count=bootstrap.replications, block=block)
    critical = np.apply_along_axis(critical_value, 0, draws, level)
    # Draws inherit the jump that the fit puts at a kink, which dates them too sharply. So the value is never
    # below its limit for independent errors.
    spare = max(equation.rows - equation.coefficients(len(dates)), 1)
    critical = np.maximum(critical, 1 + least_threshold(level) / spare)
    usual = asymptotic_intervals(fit(equation, dates), Covariance(), level)
    return inverted(profiles.of(np.array(equation.series[None])), critical, usual, (0, *dates, equation.rows))


def inverted(
    profiles: list[tuple[int, Floats]], critical: Floats, usual: tuple[Interval, ...], edges: Dates
) -> tuple[Interval, ...]:
    """Return the span of each date's profile that is below its critical value, widened to the `usual` one."""
    intervals = []
    for number, (first, ratios) in enumerate(profiles):
        early, late = np.flatnonzero(~(ratios[0] - 1 > SELECTED * (critical[number] - 1) + 1e-9))[
            [0, -1]
        ].tolist()
        lower = first + early if early else edges[number] + 1
        upper = first + late if late < ratios.shape[1] - 1 else edges[number + 2] - 1
        intervals.append(inside(min(lower, usual[number].lower), max(upper, usual[number].upper), edges[-1]))
    return tuple(intervals)
