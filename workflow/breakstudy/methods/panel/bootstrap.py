"""The number of breaks by wild bootstrap score tests, and intervals for their dates."""

import math
from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from breakstudy.core.arrays import Floats
from breakstudy.core.draws import Runner, critical_value, p_value
from breakstudy.core.frozen import frozen
from breakstudy.methods.panel.dynamics import corrected_scores
from breakstudy.methods.panel.fitting import fit, indicators
from breakstudy.methods.panel.model import Battery, Bootstrap, Design, Drawn, Search, Span
from breakstudy.methods.panel.resampling import Resampler, block_size
from breakstudy.methods.panel.scores import Scores, roomy
from breakstudy.methods.shared.date_limit import SELECTED, least_threshold
from breakstudy.methods.shared.regimes import Dates

# What a break must gain, in units of BIC's penalty, to be taken out of the residuals that are resampled.
_PLAIN = 2.0


@frozen
class Null:
    scores: Scores
    observed: Floats
    resampler: Resampler

    def draw(self, rng: np.random.Generator, count: int) -> Floats:
        return self.scores.refitted(self.resampler.sums(rng, count))


def fit_null(design: Design, dates: Dates, changes: Sequence[tuple[int, Floats]] = ()) -> Null:
    """Fit the null, and prepare its draws.

    A break that stayed in the residuals could pass for a lasting common shock, and hide itself. So the draws
    do without one of `changes`, each a number of further breaks and their part of y, if it is plain to see.
    """
    model, q, periods = design.by_regime(), design.slopes, design.periods
    fitted = fit(model, dates)
    scores, observed = corrected_scores(design, fitted)

    def criterion(candidate: tuple[int, Floats]) -> float:
        further, residuals = candidate
        penalty = _PLAIN * further * (q + 1) * math.log(periods)
        return q * periods * math.log(scores.unexplained(scores.summed(residuals))) + penalty

    others = [(further, fit(replace(model, y=design.y - part), dates).residuals) for further, part in changes]
    _, residuals = min([(0, fitted.residuals), *others], key=criterion)
    guides = scores.regressors[..., :q]
    if design.feedback is not None:
        # A lag of y holds the residuals, so they would seem common along any of its components.
        guides = np.where(design.feedback[:, :q].any(axis=0), residuals[..., None], guides)
    resampler = Resampler.of(
        scores.regressors, residuals, design.observed, guides, indicators(dates, periods)
    )
    return Null(scores, observed, resampler)


@frozen
class Test:
    null: Null
    battery: Battery
    known: Dates = ()

    def statistics(self, values: Floats) -> Floats:
        scores = self.null.scores
        return scores.at(values, self.known) if self.known else scores.searched(values, self.battery)

    def run(self, replications: int, runner: Runner) -> list[tuple[float, Floats]]:
        """Return each statistic with its draws."""
        stream = (
            "panel, known dates" if self.known else f"panel, null of {len(self.null.scores.dates)} breaks"
        )
        block = block_size(len(self.null.observed))
        draws = runner.draws(draw_statistics, self, stream=stream, count=replications, block=block)
        return list(zip(self.statistics(self.null.observed)[0].tolist(), draws.T, strict=True))


def draw_statistics(test: Test, rng: np.random.Generator, count: int) -> Floats:
    return test.statistics(test.null.draw(rng, count))


def _slopes_alone(design: Design, dates: Dates) -> tuple[float, Dates, Floats]:
    """Return the SSR if only the slopes break, the dates, and the part of y that the slopes give."""
    fitted = fit(design.steady(), dates)
    by_period = indicators(dates, design.periods) @ fitted.by_regime
    return fitted.ssr, dates, np.einsum("itk,tk->it", design.breaking, by_period)


def count_breaks(
    design: Design,
    search: Search,
    battery: Battery,
    known: Dates,
    level: float,
    replications: int,
    runner: Runner,
) -> Bootstrap:
    """Test no break and then, while a test rejects, each count against any higher one within its regimes.

    Persistent errors pull the least-squares dates towards those where the units' means differ most. A null
    at such a date would be rejected for the break that it misses, so it takes the sharper of two datings.
    """
    (scores, observed), most = corrected_scores(design, fit(design, ())), battery.max_breaks
    pairs = zip(search.dating.dates, scores.best_dates(observed, battery), strict=True)
    fits = [
        min((_slopes_alone(design, dates) for dates in dict.fromkeys(pair)), key=lambda found: found[0])
        for pair in list(pairs)[1:]
    ]
    sharpest = ((), *(dates for _, dates, _ in fits))

    def run(count: int) -> list[tuple[float, Floats]]:
        changes = [(further, part) for further, (_, _, part) in enumerate(fits[count:], 1)]
        return Test(fit_null(design, sharpest[count], changes), battery).run(replications, runner)

    *sups, largest = run(0)
    tests = [Drawn("sup_score", 0, count, *drawn) for count, drawn in enumerate(sups, 1)]
    tests.append(Drawn("udmax_score", 0, most, *largest))
    count = 0
    while count < most and p_value(tests[-1].statistic, tests[-1].draws) <= level:
        count += 1
        if search.dating.ssr[count] == 0 or not roomy(sharpest[count], design.periods, battery.shortest):
            break
        tests.append(Drawn("seq_score", count, count + 1, *run(count)[0]))
    if known:
        null = fit_null(design, (), [(len(known), _slopes_alone(design, known)[2])])
        (drawn,) = Test(null, battery, known).run(replications, runner)
        tests.append(Drawn("date_score", 0, len(known), *drawn))
    return Bootstrap(tuple(tests), count, sharpest)


def draw_rises(fitted: tuple[Null, Floats, int], rng: np.random.Generator, count: int) -> Floats:
    """Return (count, dates, 2): the rise at each true date, and the noise in the periods around it."""
    null, shifts, shortest = fitted
    values, found = null.draw(rng, count), []
    for number, (date, shift) in enumerate(zip(null.scores.dates, shifts, strict=True)):
        first, rises = null.scores.rises(values, number, shift)
        found.append(
            [rises[date - first], null.scores.along(values, shift, slice(date - shortest, date + shortest))]
        )
    return np.moveaxis(np.array(found), 2, 0)


def date_intervals(
    design: Design, dates: Dates, shortest: int, level: float, replications: int, runner: Runner
) -> tuple[Span, ...]:
    """Return, for each date, the span of those whose SSR is not significantly above the least.

    That inverts the likelihood-ratio test of the date (Eo and Morley 2015). No date is trimmed.
    """
    if not dates:
        return ()
    # Where the tested regressors keep their levels, the shifts are those that go with them.
    model = design if design.level or design.feedback is not None else design.by_regime()
    null, slopes = fit_null(design, dates), fit(model, dates).by_regime
    shifts = np.diff(slopes, axis=0) * null.scores.sizes[: design.slopes] / (null.scores.noise or 1.0)
    spec, block, spans = (null, shifts, shortest), block_size(design.periods), []
    draws = runner.draws(draw_rises, spec, stream="panel, dates", count=replications, block=block)
    for number, shift in enumerate(shifts):
        least = least_threshold(level) * draws[:, number, 1].mean()
        first, rises = null.scores.rises(null.observed, number, shift)
        limit = SELECTED * max(critical_value(draws[:, number, 0], level), least)
        early, late = np.flatnonzero(~(rises[:, 0] > limit))[[0, -1]].tolist()
        spans.append((first + early, first + late))
    return tuple(spans)
