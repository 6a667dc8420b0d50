"""Intervals for the dates of a joined trend, by inverting the likelihood-ratio test of each."""

import numpy as np

from breakstudy.core.arrays import Floats
from breakstudy.core.draws import Runner, critical_value
from breakstudy.core.frozen import frozen
from breakstudy.methods.regression.bootstrap import block_size
from breakstudy.methods.regression.joined.estimation import kinked, time_of
from breakstudy.methods.regression.joined.search import Candidates, hinges
from breakstudy.methods.regression.model import Bootstrap, Equation
from breakstudy.methods.regression.results import Interval
from breakstudy.methods.regression.sieve.bootstrap import fitted_world
from breakstudy.methods.regression.sieve.intervals import Profiles, draw, inverted
from breakstudy.methods.regression.statistics import second_stage
from breakstudy.methods.shared.regimes import Dates, shortest_regime


@frozen
class KinkProfiles(Profiles):
    def of(self, samples: Floats) -> list[tuple[int, Floats]]:
        """For each kink, return the first date it can move to, and from there each SSR over the least."""
        equation, found = self.world.process.equation, []
        data, time = second_stage(equation, samples), time_of(equation)
        edges, first = (0, *self.dates, equation.rows), len(equation.regressors) - len(self.dates)
        shortest = shortest_regime(self.trim, equation.rows)
        for number in range(len(self.dates)):
            # The other kinks may move too, for which a step at each stands in.
            steps = hinges(time, np.delete(self.dates, number)) > 0
            rest = np.delete(data, first + number, axis=1)
            rest = np.concatenate([np.broadcast_to(steps, (len(data), *steps.shape)), rest], axis=1)
            dates = np.arange(edges[number] + shortest, edges[number + 2] - shortest + 1)
            left = Candidates(time, dates, 1).profile(rest)
            found.append((int(dates[0]), left / left.min(axis=1, keepdims=True)))
        return found


def kink_intervals(
    name: str,
    equation: Equation,
    dates: Dates,
    normal: tuple[Interval, ...],
    trim: float,
    level: float,
    bootstrap: Bootstrap,
    runner: Runner,
) -> tuple[Interval, ...]:
    """Return the span of dates whose SSR is not significantly higher, widened to the `normal` interval."""
    fitted = kinked(equation, dates)
    profiles = KinkProfiles(fitted_world(fitted, (), (), bootstrap.weights), dates, trim)
    stream, block = f"{name}, dates of the kinks", block_size(fitted, quick=True)
    draws = runner.draws(draw, profiles, stream=stream, count=bootstrap.replications, block=block)
    critical = np.apply_along_axis(critical_value, 0, draws, level)
    return inverted(profiles.of(np.array(fitted.series[None])), critical, normal, (0, *dates, equation.rows))
