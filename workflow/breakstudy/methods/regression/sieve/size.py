"""How often the sieve's test of no break rejects on samples from its own null, by one draw from each."""

from dataclasses import replace

import numpy as np

from breakstudy.core.arrays import Floats
from breakstudy.core.draws import Runner
from breakstudy.methods.regression.bootstrap import on_draws
from breakstudy.methods.regression.model import Battery, Bootstrap, Equation, Selection
from breakstudy.methods.regression.results import Rejections
from breakstudy.methods.regression.sieve import tests
from breakstudy.methods.regression.sieve.bootstrap import draw_samples
from breakstudy.methods.regression.size import rejections
from breakstudy.methods.regression.statistics import date, second_stage
from breakstudy.methods.shared.dating_result import Dating
from breakstudy.methods.shared.lanes import LANES


def draw(null: tests.Null, rng: np.random.Generator, count: int) -> Floats:
    """Return (count, 2, tests): each sample's statistics, and those of one draw from its own null."""
    process, battery = null.world.process, null.battery

    def with_draw(sample: Floats) -> Floats:
        own = replace(process.equation, series=sample)
        dating = date(second_stage(own)[0], len(own.breaking), battery.max_breaks, battery.shortest(own))
        refitted = tests.null_of(0, own, battery, dating, null.world.weights)
        return np.vstack([refitted.observed(), tests.draw(refitted, rng, 1)])

    return on_draws(
        process, draw_samples(null.world, rng, count), lambda all_: np.array(list(map(with_draw, all_)))
    )


def check_sieve_size(
    name: str,
    equation: Equation,
    battery: Battery,
    dating: Dating,
    selection: Selection,
    bootstrap: Bootstrap,
    replications: int,
    runner: Runner,
) -> tuple[Rejections, ...]:
    null = tests.null_of(0, equation, battery, dating, bootstrap.weights)
    values = runner.draws(
        draw, null, stream=f"{name}, size of the sieve", count=replications, block=2 * LANES
    )
    key, column = (
        (("sup_sieve", 0, 1), 0) if selection.start == "sup" else (("udmax_sieve", 0, battery.max_breaks), -1)
    )
    return tuple(rejections(key, values[..., column], ("wild_sieve",), selection.level))
