"""How often the boundaries are crossed on samples from the history's own process, over the whole horizon."""

from dataclasses import replace

import numpy as np

from breakstudy.core.arrays import Floats
from breakstudy.core.draws import Runner, critical_value
from breakstudy.core.frozen import frozen
from breakstudy.methods.monitor import bootstrap
from breakstudy.methods.monitor.bootstrap import Calibration, World
from breakstudy.methods.monitor.textbook import textbook_watch

_BLOCK = 20


def draw(world: World, rng: np.random.Generator, count: int) -> Floats:
    """Return (count, 2, detectors): how far each sample goes, and one draw from its own history's process."""
    samples = bootstrap.draw_samples(world, rng, count)
    refitted = (bootstrap.fitted_world(replace(world.watched, series=own), world.scheme) for own in samples)
    return np.array(
        [
            [bootstrap.furthest(own, sample[None])[0], bootstrap.draw(own.over(len(sample)), rng, 1)[0]]
            for own, sample in zip(refitted, samples, strict=True)
        ]
    )


def sieve_rate(calibration: Calibration, replications: int, runner: Runner) -> float:
    """Return the default's rate, by one bootstrap draw a sample (Giacomini, Politis and White 2013)."""
    world = calibration.world.over(calibration.world.scheme.end)
    found = runner.draws(draw, world, stream="size of the sieve", count=replications, block=_BLOCK)
    samples, draws = (found / calibration.units).max(axis=2).T
    return float(np.mean(samples > critical_value(draws, world.scheme.level)))


@frozen
class Textbook:
    world: World
    hac: bool
    limit: Floats


def draw_textbook(spec: Textbook, rng: np.random.Generator, count: int) -> Floats:
    world = spec.world
    samples = (replace(world.watched, series=own) for own in bootstrap.draw_samples(world, rng, count))
    return np.array([textbook_watch(own, world.scheme, spec.hac, spec.limit).reach.max() for own in samples])


def textbook_rate(
    calibration: Calibration, hac: bool, limit: Floats, replications: int, runner: Runner
) -> float:
    """Return how often any of the detectors crosses its textbook boundary."""
    spec = Textbook(calibration.world.over(calibration.world.scheme.end), hac, limit)
    found = runner.draws(draw_textbook, spec, stream="size of the limits", count=replications, block=_BLOCK)
    return float(np.mean(found > 1))
