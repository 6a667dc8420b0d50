"""The sieve's tests for a joined trend: filtered likelihood ratios for kinks, against wild sieve draws."""

import numpy as np

from breakstudy.core.arrays import Floats, Ints
from breakstudy.core.draws import Runner
from breakstudy.core.frozen import frozen
from breakstudy.methods.regression.joined.estimation import date_kinks, kinked, time_of
from breakstudy.methods.regression.joined.search import Candidates, hinges
from breakstudy.methods.regression.model import Battery, Bootstrap, Equation, Selection, Weights
from breakstudy.methods.regression.results import Drawn, Rejections, SieveTests
from breakstudy.methods.regression.sieve.bootstrap import fitted_world
from breakstudy.methods.regression.sieve.size import size_of
from breakstudy.methods.regression.sieve.statistics import Fits, double_maximum
from breakstudy.methods.regression.sieve.tests import Null, count_breaks, draws_of
from breakstudy.methods.regression.statistics import second_stage
from breakstudy.methods.shared.dating_result import Dating
from breakstudy.methods.shared.regimes import Dates, regimes

# The SSR is smooth in a kink's date, so the statistics try about this many, in the data and the draws alike.
_GRID = 50


@frozen
class KinkNull(Null):
    """The world's trend has kinks at `dates`. Against it are more, or those at the `known` dates."""

    dates: Dates = ()

    def _candidates(self) -> Candidates:
        equation = self.world.process.equation
        shortest = self.battery.shortest(equation)
        stride = max(min(equation.rows // _GRID, shortest), 1)
        spans = regimes(self.dates, equation.rows)
        grid = np.concatenate(
            [np.arange(own.start + shortest, own.stop - shortest + 1, stride) for own in spans]
        )
        return Candidates(time_of(equation), grid, shortest // stride * stride)

    @np.errstate(all="ignore")
    def statistics(self, samples: Floats) -> Floats:
        """Return (n, tests): sup for each count and UDmax, or else the one test that the null has."""
        candidates = self._candidates()
        data = second_stage(self.world.process.equation, samples)
        null = Fits(data, 0, self.world.order)

        def ratio(dates: Ints) -> Floats:
            wider = np.concatenate([null.data[:, :-1], hinges(candidates.time, dates), null.data[:, -1:]], 1)
            own = Fits(wider, 0, self.world.order)
            # Each fit has scaled its residuals to unit length, and their product undoes that.
            left = own.null[:, 0] * np.sum(own.data[:, -1] * null.data[:, -1], axis=1) ** 2
            freedom = max(data.shape[2] - 2 * own.order - wider.shape[1] + 1, 1)
            return np.where(null.null[:, 0] > left, freedom * np.log(null.null[:, 0] / left), 0.0)

        if self.known:
            return ratio(np.tile(self.known, (len(data), 1)))[:, None]
        most = min(max(self.battery.max_breaks - len(self.dates), 1), candidates.room)
        dates = candidates.search(data, most)[1]
        sups = np.column_stack([ratio(dates[:, k - 1, :k]) / k for k in range(1, most + 1)])
        return np.column_stack([sups, double_maximum(sups)])[:, -1 if self.dates else 0 :]

    def refitted(self, own: Equation) -> Null:
        return null_of(0, own, self.battery, date_kinks(own, self.battery).dating, self.world.weights)


def null_of(count: int, equation: Equation, battery: Battery, dating: Dating, weights: Weights) -> Null:
    dates = dating.dates[count]
    world = fitted_world(kinked(equation, dates, estimated=True), (), dating.dates[count + 1 :], weights)
    return KinkNull(world, battery, dates=dates)


def count_kinks(
    name: str,
    equation: Equation,
    battery: Battery,
    dating: Dating,
    selection: Selection,
    bootstrap: Bootstrap,
    runner: Runner,
) -> SieveTests:
    return count_breaks(name, equation, battery, dating, selection, bootstrap, runner, null_of)


def at_known_kinks(
    name: str, equation: Equation, battery: Battery, known: Dates, bootstrap: Bootstrap, runner: Runner
) -> Drawn:
    null = KinkNull(fitted_world(equation, (), [known], bootstrap.weights), battery, known)
    draws = draws_of(null, f"{name}, wild_sieve, known kinks", bootstrap, runner)
    return Drawn(("date_sieve", 0, len(known)), float(null.observed()[0]), draws[:, 0])


def check_kink_size(
    name: str,
    equation: Equation,
    battery: Battery,
    dating: Dating,
    selection: Selection,
    weights: Weights,
    replications: int,
    runner: Runner,
) -> tuple[Rejections, ...]:
    return size_of(name, null_of(0, equation, battery, dating, weights), selection, replications, runner)
