"""The sieve's tests: of no break, of each count against more until one stands, and at known dates."""

from collections.abc import Callable
from dataclasses import replace

import numpy as np

from breakstudy.core.arrays import Floats
from breakstudy.core.draws import Runner, p_value
from breakstudy.core.frozen import frozen
from breakstudy.methods.regression.bootstrap import block_size, on_draws
from breakstudy.methods.regression.model import Battery, Bootstrap, Equation, Selection, Weights
from breakstudy.methods.regression.results import Drawn, SieveTests
from breakstudy.methods.regression.sieve.bootstrap import World, draw_samples, fitted_world
from breakstudy.methods.regression.sieve.statistics import Fits, double_maximum
from breakstudy.methods.regression.statistics import date, roomy_regimes, second_stage
from breakstudy.methods.shared.dating_result import Dating
from breakstudy.methods.shared.regimes import Dates, most_breaks

# A regime with fewer rows has so few patterns of signs that a wild bootstrap could hardly reject.
_FEW_SIGNS = 12


@frozen
class Null:
    world: World
    battery: Battery
    known: Dates = ()

    def statistics(self, samples: Floats) -> Floats:
        """Return (n, tests): sup for each count and UDmax, or else the one test that the null has."""
        equation, dates, battery = self.world.process.equation, self.world.process.dates, self.battery
        data, breaking, order = second_stage(equation, samples), len(equation.breaking), self.world.order
        if self.known:
            return Fits(data, breaking, order).ratios(np.tile(self.known, (len(data), 1, 1)))
        if not dates:
            sups = Fits(data, breaking, order).sup(battery.max_breaks, battery.shortest(equation))
            return np.column_stack([sups, double_maximum(sups)])
        within, further = [], max(battery.max_breaks - len(dates), 1)
        for regime in roomy_regimes(equation, battery, dates):
            shortest = battery.shortest_within(equation, regime)
            most = min(further, most_breaks(regime.stop - regime.start, shortest))
            within.append(double_maximum(Fits(data[:, :, regime], breaking, order).sup(most, shortest)))
        return np.asarray(np.max(within, axis=0))[:, None]

    def refitted(self, own: Equation) -> "Null":
        """Return the null of no break for another sample."""
        battery = self.battery
        dating = date(second_stage(own)[0], len(own.breaking), battery.max_breaks, battery.shortest(own))
        return null_of(0, own, battery, dating, self.world.weights)

    def observed(self) -> Floats:
        return np.asarray(self.statistics(np.array(self.world.process.equation.series[None]))[0])


def draw(null: Null, rng: np.random.Generator, count: int) -> Floats:
    return on_draws(null.world.process, draw_samples(null.world, rng, count), null.statistics)


def draws_of(null: Null, stream: str, bootstrap: Bootstrap, runner: Runner) -> Floats:
    block = block_size(null.world.process.equation, quick=False)
    return runner.draws(draw, null, stream=stream, count=bootstrap.replications, block=block)


def null_of(count: int, equation: Equation, battery: Battery, dating: Dating, weights: Weights) -> Null:
    return Null(fitted_world(equation, dating.dates[count], dating.dates[count + 1 :], weights), battery)


def count_breaks(
    name: str,
    equation: Equation,
    battery: Battery,
    dating: Dating,
    selection: Selection,
    bootstrap: Bootstrap,
    runner: Runner,
    null_of: Callable[[int, Equation, Battery, Dating, Weights], Null] = null_of,
) -> SieveTests:
    """Test no break and then, while a test rejects, each count against any higher one within its regimes.

    The most breaks allowed are tested too, which shows whether that cap binds.
    """
    most, null = battery.max_breaks, null_of(0, equation, battery, dating, bootstrap.weights)
    values, draws = (
        null.observed(),
        draws_of(null, f"{name}, wild_sieve, null of 0 breaks", bootstrap, runner),
    )
    keys = [*(("sup_sieve", 0, k + 1) for k in range(most)), ("udmax_sieve", 0, most)]
    first = [Drawn(key, float(value), own) for key, value, own in zip(keys, values, draws.T, strict=True)]
    path, count, world = [first[0 if selection.start == "sup" else -1]], 0, null.world
    while count < most and p_value(path[-1].statistic, path[-1].draws) <= selection.level:
        count += 1
        if dating.ssr[count] == 0 or not roomy_regimes(equation, battery, dating.dates[count]):
            break
        null = null_of(count, equation, battery, dating, bootstrap.weights)
        draws = draws_of(null, f"{name}, wild_sieve, null of {count} breaks", bootstrap, runner)
        path.append(Drawn(("seq_sieve", count, count + 1), float(null.observed()[0]), draws[:, 0]))
    return SieveTests(
        (*first, *path[1:]), tuple(own.key for own in path), count, world.order, world.correlated
    )


def at_dates(equation: Equation, battery: Battery, known: Dates, bootstrap: Bootstrap) -> Null:
    world = fitted_world(equation, (), [known], bootstrap.weights)
    return Null(
        replace(world, shuffled=min(np.diff((0, *known, equation.rows)).tolist()) < _FEW_SIGNS),
        battery,
        known,
    )


def draw_at_dates(
    name: str, equation: Equation, battery: Battery, known: Dates, bootstrap: Bootstrap, runner: Runner
) -> Drawn:
    null = at_dates(equation, battery, known, bootstrap)
    draws = draws_of(null, f"{name}, wild_sieve, known dates", bootstrap, runner)
    return Drawn(("date_sieve", 0, len(known)), float(null.observed()[0]), draws[:, 0])
