"""How often a test of no break rejects on samples from its fitted null, by one draw from each sample."""

from contextlib import suppress
from dataclasses import replace

import numpy as np

from breakstudy.core.arrays import Floats
from breakstudy.core.draws import Runner
from breakstudy.core.errors import InputError
from breakstudy.core.frozen import frozen
from breakstudy.methods.shared.gaussian.errors import fit_errors
from breakstudy.methods.shared.gaussian.estimate import estimate
from breakstudy.methods.shared.gaussian.resampling import Resampler
from breakstudy.methods.system.count import TESTS
from breakstudy.methods.system.model import Counted, Kind, Pair, Question, padded, untied


@frozen
class Trial:
    question: Question
    kind: Kind
    dates: Pair
    most: int


def draw(trial: Trial, rng: np.random.Generator, count: int) -> Floats:
    """Return (count, 2): each sample's statistic, and one draw of it. Blocks keep some of any clustering."""
    question, method, out = trial.question, TESTS[trial.kind], np.full((count, 2), np.nan)
    system = untied(question.system)
    fit = estimate(system, padded(trial.dates, system.rows))
    resampler = Resampler(system, fit, question.feedback, fit_errors(system, fit.dates, fit.residuals))
    for row in out:
        y, x = resampler.sample("block_sieve", rng)
        with suppress(InputError, np.linalg.LinAlgError):
            null = method.null_of(
                replace(question, system=replace(system, y=y, x=x)), trial.dates, trial.most
            )
            row[:] = null.observed(), *method.draw(null, rng, 1)
    return out


def check_sizes(
    question: Question, counted: Counted, replications: int, runner: Runner
) -> tuple[tuple[float, int], ...]:
    """Return the rate at the whole level, and the samples tested, for each test of no break in turn."""
    found = []
    for test in (test for test in counted.tests if not test.count):
        trial, stream = Trial(question, test.kind, test.null, test.most), f"size of the {test.kind} test"
        draws = runner.draws(draw, trial, stream=stream, count=replications, block=25)
        values, drawn = draws[~np.isnan(draws).any(axis=1)].T
        rate = np.mean(values > np.quantile(drawn, 1 - question.level)) if len(values) else np.nan
        found.append((float(rate), len(values)))
    return tuple(found)
