"""The number of breaks, by testing each count against any higher one until it stands."""

from collections.abc import Callable
from contextlib import suppress
from dataclasses import field, replace
from functools import partial

import numpy as np

from breakstudy.core.draws import Runner
from breakstudy.core.errors import InputError
from breakstudy.core.frozen import frozen
from breakstudy.methods.shared.aside import outliers_of
from breakstudy.methods.shared.gaussian.estimate import estimate
from breakstudy.methods.shared.regimes import regimes
from breakstudy.methods.system import coefficients, covariance
from breakstudy.methods.system.model import (
    KINDS,
    SEPARATE_FACTORS,
    Counted,
    Kind,
    Pair,
    Question,
    Screened,
    Tested,
    kinds_of,
    pair_of,
)
from breakstudy.methods.system.search import Fits

TESTS = {"coefficients": coefficients, "covariance": covariance}
# Values in one block's regressors, which bounds its memory.
_BLOCK_SIZE = 500_000


@frozen
class _Tester:
    question: Question
    runner: Runner
    done: dict[tuple[Kind, Pair, int], list[Tested]] = field(default_factory=dict)

    def __call__(self, kind: Kind, dates: Pair, most: int) -> list[Tested]:
        """Return the test, or none if no further break fits."""
        if (key := (kind, dates, most)) not in self.done:
            self.done[key], question, method = [], self.question, TESTS[kind]
            if null := method.null_of(question, dates, most):
                stream = f"breaks in the {kind}, beyond {len(dates[KINDS.index(kind)])}"
                block = int(np.clip(_BLOCK_SIZE // question.system.x.size, 4, 40))
                draws = self.runner.draws(
                    method.draw, null, stream=stream, count=question.replications, block=block
                )
                self.done[key] = [Tested(kind, dates, most, null.observed(), draws)]
        return self.done[key]

    def shared(self, dates: Pair, most: int) -> list[Tested]:
        """Test all that may break, with an equal share of the level for each kind."""
        kinds = kinds_of(self.question.system)
        return [replace(own, factor=len(kinds)) for kind in kinds for own in self(kind, dates, most)]

    def path(self, given: int | None, step: Callable[[int, int], list[Tested]]) -> tuple[int, list[Tested]]:
        """Return the count and the tests that `step(count, most)` made. A given count tests only no break."""
        if given is not None:
            return given, step(0, given or self.question.most)
        tests: list[Tested] = []
        for count in range(self.question.most):
            tests += (latest := step(count, self.question.most))
            if not any(test.p_value <= self.question.level for test in latest):
                return count, tests
        return self.question.most, tests


def _tied(test: _Tester, fits: Fits) -> Counted:
    system = fits.system
    count, tests = test.path(
        test.question.given[0], lambda count, most: test.shared(pair_of(system, fits[count,].fit), most)
    )
    dates, attribution = pair_of(system, fits[count,].fit)[0], []
    if count and len(kinds_of(system)) == 2:
        attribution = test("coefficients", ((), dates), count) + test("covariance", (dates, ()), count)
    return Counted(fits[count,], tuple(tests), tuple(attribution), fits.tried)


def _separate(test: _Tester, fits: Fits) -> Counted:
    """Count each kind given the other's dates, twice over, the coefficients first.

    Their test holds under any variance, but gains power from knowing it. The test of the covariance would
    take an omitted shift in the mean for a break.
    """
    system, question = fits.system, test.question
    counts, paths = [given or 0 for given in question.given], list[list[Tested]]([[], []])

    def step(kind: Kind, count: int, most: int) -> list[Tested]:
        held = pair_of(system, fits[tuple(counts)].fit)
        if kind == "covariance":
            own = covariance.score_dates(question, held[0], count) if count else ()
            return test(kind, (held[0], own), most)
        return test(kind, (pair_of(system, fits[count, counts[1]].fit)[0] if count else (), held[1]), most)

    for kind in kinds_of(system) * 2:
        group = KINDS.index(kind)
        counts[group], paths[group] = test.path(question.given[group], partial(step, kind))
    if question.given == (None, None):
        # Holm's rule: a kind is tested at the whole level only once the other has passed its own share.
        first = [replace(path[0], factor=own) for path, own in zip(paths, SEPARATE_FACTORS, strict=True)]
        passed = [own.p_value <= question.level for own in first]
        for group, path in enumerate(paths):
            path[0] = path[0] if passed[1 - group] else first[group]
        if not any(passed):
            counts, paths = [0, 0], [path[:1] for path in paths]
    return Counted(fits[tuple(counts)], (*paths[1], *paths[0]), (), fits.tried)


def count_breaks(question: Question, runner: Runner) -> Counted:
    procedure = _tied if len(question.given) == 1 else _separate
    return procedure(_Tester(question, runner), Fits(question.system, question.search))


def any_break(question: Question, runner: Runner) -> tuple[Tested, ...]:
    """Test no break alone. The system's groups and restrictions play no part."""
    return tuple(_Tester(question, runner).shared(((), ()), question.most))


def set_aside(question: Question, counted: Counted, runner: Runner) -> Screened:
    """Count and date the breaks again, with each outlier replaced by what its equation predicts.

    A regime of the covariance may have formed around an outlier, whose square would then hide it. So
    residuals are measured by their regime's mean size.
    """
    system, fit = question.system, counted.chosen.fit
    parts = [fit.residuals[regime] for regime in regimes(pair_of(system, fit)[1], system.rows)]
    outliers = outliers_of(np.vstack([part / np.abs(part).mean(axis=0) for part in parts]))
    if outliers.rows:
        with suppress(InputError, np.linalg.LinAlgError):
            dummied, added = system.with_dummies(outliers.by_equation), slice(len(system.terms), None)
            excess = dummied.x[:, added] * estimate(dummied, fit.dates).coefficients[0, added]
            rest = replace(system, y=system.y - excess @ dummied.membership[added])
            return Screened(outliers, count_breaks(replace(question, system=rest), runner))
    return Screened(outliers)
