"""The test for further breaks in the error covariance, by a permutation bootstrap with GARCH errors.

A covariance is constant if the variances of each equation's innovations, and of each pair's sum and
difference, are. Each of these series is replaced by the normal scores of its sizes, so that no outlier or fat
tail weighs more than its rank. The statistic sums their likelihood ratios, with a GARCH(1,1) fitted under
each hypothesis: a cluster of large errors then cannot pass for a break, nor a large break hide as a cluster.
"""

import math

import numpy as np
from scipy.special import ndtri

from breakstudy.core.arrays import Floats, Ints
from breakstudy.core.frozen import frozen
from breakstudy.methods.shared.outliers import spikes
from breakstudy.methods.shared.regimes import Dates, regimes
from breakstudy.methods.shared.sieve import choose_order
from breakstudy.methods.system.kernels import LEAST_VARIANCE, VARIANCES, garch_misfits, garch_variances
from breakstudy.methods.system.model import Pair, Question
from breakstudy.methods.system.segments import GRID, Regressions, best_dates, double_maximum

_TINY = np.finfo(float).tiny
_REACTIONS = (0.05, 0.1, 0.15, 0.25, 0.35)
# Each persistence, with the rows that it needs: a cluster that lasts a tenth of the sample is a regime.
_PERSISTENCES = {0.5: 0, 0.8: 0, 0.9: 0, 0.95: 0, 0.98: 500, 0.995: 2000}
# Short samples understate the persistence, and draws that took them at their word would reject too often.
_DRAWN_PERSISTENCE = 0.95
# The GARCH follows part of every break, so dividing by their whole number would miss a reversed change.
_PER_BREAK = 0.6


def garch_grid(rows: int, dependent: bool) -> Floats:
    """Return the (2, models) weights to choose from. The first model has a constant variance."""
    kept = [own for own, fewest in _PERSISTENCES.items() if dependent and rows >= fewest]
    return np.array([(0.0, 0.0), *((weight, own - weight) for own in kept for weight in _REACTIONS)]).T.copy()


def _standardised(errors: Floats, dates: Dates) -> Floats:
    parts = [errors[:, regime] for regime in regimes(dates, errors.shape[1])]
    return np.hstack([own / np.sqrt(np.mean(own**2, axis=1)[:, None] + _TINY) for own in parts])


def _scores(errors: Floats, dates: Dates) -> Floats:
    """Equal sizes share their rank, which would otherwise rise with time."""
    errors = _standardised(errors, dates).round(9)
    ranks = [np.searchsorted(np.sort(own), [own, own + 1e-10]).mean(axis=0) + 0.5 for own in np.abs(errors)]
    return _standardised(np.sign(errors) * ndtri(0.5 + np.array(ranks) / (2 * errors.shape[1] + 2)), dates)


def normal_scores(question: Question, dates: Pair) -> Floats:
    """Return the (equations squared, rows) scores, each with unit variance in every regime."""
    system = question.system
    fitted = Regressions.of(system, system.y.T[None], system.x.T[None], dates[0])
    if question.dependent:
        fitted = fitted.filtered(max(choose_order(errors - spikes(errors)) for errors in fitted.residuals[0]))
    leverage = np.array([np.sum(basis[0] ** 2, axis=0) for basis in fitted.bases])
    own = _scores(fitted.residuals[0] / np.sqrt(np.maximum(1 - leverage, 1e-8)), dates[1])
    first, second = own[np.array(np.triu_indices(len(own), 1))]
    return _scores(np.vstack([own, first + second, first - second]), dates[1]) if len(first) else own


def fit_garch(squares: Floats, grid: Floats) -> Floats:
    """Return the (2, samples, series) weights of the likeliest models.

    A pair's sum and difference take the mean of its weights. Fitted freely they would follow a break in the
    correlation, and hide it.
    """
    equations = math.isqrt(squares.shape[1])
    misfits = np.zeros((len(squares), equations, grid.shape[1]))
    garch_misfits(np.ascontiguousarray(squares), grid, misfits)
    own = grid[:, misfits.argmin(axis=2)]
    pairs = own[..., np.array(np.triu_indices(equations, 1))].mean(axis=2)
    return np.concatenate([own, pairs, pairs], axis=2)


def _variances(squares: Floats, weights: Floats, of_shocks: bool = False) -> Floats:
    variances = np.empty(squares.shape)
    garch_variances(np.ascontiguousarray(squares), np.ascontiguousarray(weights), of_shocks, variances)
    return variances


def misfit(scores: Floats, dates: Ints, grid: Floats) -> Floats:
    """Return minus twice the log-likelihood, less a constant, of samples with (samples, count) dates."""
    regime = np.sum(np.arange(scores.shape[2]) >= dates[..., None], axis=1)
    member = (regime[:, None] == np.arange(dates.shape[1] + 1)[:, None]).astype(np.float64)
    lengths, squares = member.sum(axis=2, keepdims=True), scores**2 + LEAST_VARIANCE
    means = (member / lengths).mT
    even = squares / (squares @ means @ member)
    variances = _variances(even, fit_garch(even, grid))
    levels = np.log(squares / variances @ means) @ lengths
    return np.asarray(np.log(variances).sum(axis=(1, 2)) + levels.sum(axis=(1, 2)))


@frozen
class Null:
    scores: Floats
    dates: Dates
    shortest: int
    most: int
    grid: Floats

    def further(self, scores: Floats) -> list[Ints]:
        return best_dates(scores, scores[:, :0], VARIANCES, self.shortest, self.most, self.dates, GRID)

    def statistics(self, scores: Floats) -> Floats:
        null = misfit(scores, np.array([self.dates], dtype=np.int64), self.grid)
        return double_maximum(
            [null - misfit(scores, dates, self.grid) for dates in self.further(scores)], _PER_BREAK
        )

    def observed(self) -> float:
        return float(self.statistics(self.scores[None])[0])


def null_of(question: Question, dates: Pair, most: int) -> Null | None:
    """Fit the null; None if no further break fits."""
    system = question.system
    grid = garch_grid(system.rows, question.dependent)
    null = Null(normal_scores(question, dates), dates[1], system.shortest, most, grid)
    return null if null.further(null.scores[None]) else None


def score_dates(question: Question, coefficient_dates: Dates, count: int) -> Dates:
    """Date breaks in the covariance from the scores, where no outlier can draw them to itself."""
    scores = normal_scores(question, (coefficient_dates, ()))[None]
    found = best_dates(scores, scores[:, :0], VARIANCES, question.system.shortest, count)
    return tuple(found[-1][0].tolist())


def draw(null: Null, rng: np.random.Generator, count: int) -> Floats:
    """Shuffle whole rows of shocks within each regime, which keeps the dependence between the series.

    A draw then takes the data's scores in the order of its own sizes. Signs play no part.
    """
    squares, rows = null.scores[None] ** 2, null.scores.shape[1]
    weights = fit_garch(squares, null.grid)
    shocks = _standardised(null.scores / np.sqrt(_variances(squares, weights)[0]), null.dates)
    weights[1] = np.maximum(weights[1], _DRAWN_PERSISTENCE - weights[0])
    spans = (np.arange(rows)[regime] for regime in regimes(null.dates, rows))
    order = np.hstack([rng.permuted(np.tile(span, (count, 1)), axis=1) for span in spans])
    drawn = shocks[:, order].swapaxes(0, 1)
    ranking = np.argsort(drawn**2 * _variances(drawn**2, np.repeat(weights, count, axis=1), of_shocks=True))
    samples = np.empty(drawn.shape)
    np.put_along_axis(samples, ranking, np.sort(np.abs(null.scores))[None], axis=2)
    return null.statistics(samples)
