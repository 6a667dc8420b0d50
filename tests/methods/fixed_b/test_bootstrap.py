from dataclasses import replace

import numpy as np
from scipy import signal

from breakstudy.core.draws import Runner, p_value
from breakstudy.methods.fixed_b.bootstrap import bootstrap, draw_statistics, fit_world
from breakstudy.methods.fixed_b.estimate import estimate
from breakstudy.methods.fixed_b.model import Dates, Design
from breakstudy.methods.shared.feedback import Feedback
from tests.methods.fixed_b import plain

DATES = Dates(trim=0.2)


def test_a_draw_is_the_null_run_forward_and_tested_as_the_data_were():
    series = signal.lfilter([1], [1, -1.2, 0.5], np.random.default_rng(0).standard_normal(81))
    x = np.column_stack([np.ones(80), series[:-1]])
    design, one = Design(series[1:], x, np.empty((80, 0)), np.eye(2)), np.ones(1, dtype=np.int64)
    feedback = replace(Feedback.none(x), column=one, equation=0 * one, lag=one, weight=np.ones(1))
    world = fit_world(design, feedback, "qs", 0.1, DATES, 40)
    assert len(world.sieve.slopes)
    signs = np.random.default_rng(1).choice([-1.0, 1.0], 80)
    errors = signal.lfilter([1], [1, *-world.sieve.slopes], signs * world.sieve.innovations)
    intercept, slope = np.linalg.lstsq(x, design.y)[0]
    drawn = [series[0]]
    for error in errors:
        drawn.append(intercept + slope * drawn[-1] + error)
    sample = replace(design, y=np.array(drawn[1:]), breaking=np.column_stack([np.ones(80), drawn[:-1]]))
    np.testing.assert_allclose(
        draw_statistics(world, np.random.default_rng(1), 1)[0], estimate(sample, "qs", 0.1, DATES).statistics
    )


def test_draws_in_batches_are_those_taken_one_by_one():
    design = plain.random_design(5, rows=900, breaking=3, fixed=1)
    world = fit_world(design, Feedback.none(np.ones((900, 4))), "parzen", 0.1, DATES, 400)
    assert len(world.samples(np.random.default_rng(4), 7, together=True)) == 2
    alone = [estimate(own, "parzen", 0.1, DATES) for own in world.samples(np.random.default_rng(4), 7)]
    together = draw_statistics(world, np.random.default_rng(4), 7)
    np.testing.assert_allclose(together, [own.statistics for own in alone], rtol=1e-11)


def test_the_level_holds_with_persistent_errors_in_a_short_sample():
    rng, ones, rejected = np.random.default_rng(2), np.ones((60, 1)), []
    for seed in range(150):
        y = signal.lfilter([1], [1, -0.9], rng.standard_normal(160))[100:]
        design = Design(y, ones, ones[:, :0], np.eye(1))
        found = estimate(design, "qs", None, DATES)
        drawn = bootstrap(design, Feedback.none(ones), "qs", found.b, DATES, found.date, 19, Runner(seed))
        rejected.append(p_value(found.statistics[1], drawn.draws[:, 1]) <= 0.05)
    assert 0.01 < np.mean(rejected) < 0.12


def test_one_huge_value_does_not_hide_the_persistence_of_the_errors():
    y, ones = signal.lfilter([1], [1, -0.9], np.random.default_rng(3).standard_normal(200)), np.ones((200, 1))
    y[30] += 100
    world = fit_world(Design(y, ones, ones[:, :0], np.eye(1)), Feedback.none(ones), "qs", 0.1, DATES, 100)
    assert np.flatnonzero(world.spikes).tolist() == [30]
    assert 0.8 < world.sieve.slopes.sum() < 1
