"""The papers' likelihood ratios, which take the errors as serially independent."""

from collections.abc import Iterator
from contextlib import suppress

import numpy as np

from breakstudy.core.arrays import Floats
from breakstudy.core.draws import Runner
from breakstudy.core.errors import InputError
from breakstudy.core.frozen import frozen
from breakstudy.methods.shared.feedback import Feedback
from breakstudy.methods.shared.gaussian.estimate import estimate
from breakstudy.methods.shared.gaussian.model import FIXED, Fit, System
from breakstudy.methods.shared.gaussian.resampling import Resampler, Scheme
from breakstudy.methods.shared.hac import long_run_variance
from breakstudy.methods.system.model import Best, Counted, Question, Ratio, Ratios
from breakstudy.methods.system.search import Fits, Likelihood, Segments, insertions, likelihood_of, maximise

_BLOCK = 20


def _ratio(null: Best, alternative: Best) -> float:
    return max(2 * (alternative.fit.loglik - null.fit.loglik), 0.0)


def _wald(system: System, best: Best) -> float:
    """Return the HAC Wald statistic of no change in the coefficients at the fit's dates."""
    fit = estimate(system, best.fit.dates, covariance="hac")
    regimes, breaking = best.counts[0] + 1, system.group != FIXED
    known = (fit.identified[: regimes - 1] & fit.identified[1:regimes] & breaking).nonzero()
    shift, root = (np.diff(own, axis=0)[known] for own in (fit.coefficients, fit.error_root))
    errors = np.linalg.norm(root, axis=1)
    return float(np.sum(np.linalg.lstsq(root / errors[:, None], shift / errors)[0] ** 2))


def separate_ratios(question: Question, counted: Counted, hac: bool) -> Ratios:
    """Test each count of one kind, given the other's (Perron, Yamamoto and Zhou 2020, LR2 and LR3)."""
    system, (coefficients, variances) = question.system, counted.chosen.counts
    fits, found = Fits(system, question.search, counted.tried), []
    counts = [range(1, 1 + (question.most if given is None else given)) for given in question.given]
    squares = fits[coefficients, 0].fit.residuals[:, 0] ** 2
    excess = squares / squares.mean() - 1
    kurtosis = long_run_variance(excess, lost=1)[0, 0] if hac else excess @ excess / (system.rows - 1)
    for count in counts[1]:
        ratio = _ratio(fits[coefficients, 0], fits[coefficients, count])
        found.append(Ratio("variance_lr", 0, count, 2 / max(kurtosis, 1e-12) * ratio / count))
    for count in counts[0]:
        best = fits[count, variances]
        ratio = _wald(system, best) if hac else _ratio(fits[0, variances], best)
        found.append(Ratio("coefficient_lr", 0, count, ratio / count))
    return Ratios(tuple(found), fits.tried)


def _with_udmax(sups: list[float]) -> list[float]:
    return [*sups, max(sup / count for count, sup in enumerate(sups, 1))]


@frozen
class Null:
    """The fit with some number of breaks that all that breaks shares."""

    system: System
    feedback: Feedback
    fit: Fit
    most: int

    def likelihoods(self) -> list[Likelihood]:
        """Return one for each number of breaks compared. One of segments serves them all."""
        held = self.fit.dates.shape[1]
        own = likelihood_of(self.system, (held,))
        more = () if isinstance(own, Segments) else [held + 1] if held else range(1, self.most + 1)
        return [own, *(likelihood_of(self.system, (count,)) for count in more)]

    def statistics(self, likelihoods: list[Likelihood]) -> list[float]:
        """Return the ratio for one more break at the null's dates or, if it has none, each sup and UDmax.

        The search is lighter than the one in the data, and can miss the maximum unless segments add up.
        """
        system, dates, first = self.system, self.fit.dates, likelihoods[0]
        if dates.size:
            tops = [likelihoods[-1].values(insertions(dates[0], system.rows, system.shortest)[:, None]).max()]
        elif isinstance(first, Segments):
            tops = [first.values(own[None])[0] for own in first.programme(self.most)]
        else:
            tops = [maximise(own, (count,), 0.0)[1] for count, own in enumerate(likelihoods[1:], 1)]
        ratios = np.maximum(2 * (np.array(tops) - first.values(dates[None])), 0.0).tolist()
        return ratios if dates.size else _with_udmax(ratios)


def _nulls(question: Question, fits: Fits) -> Iterator[Null]:
    system = question.system
    for count in range(question.most):
        fit = fits[count,].fit
        if len(insertions(fit.dates[0], system.rows, system.shortest)):
            yield Null(system, question.feedback, fit, question.most)


def tied_ratios(question: Question, counted: Counted) -> Ratios:
    """Return Qu and Perron's (2007) sup LR for each count, their UDmax, and their sequential tests."""
    fits, most = Fits(question.system, question.search, counted.tried), question.most
    *sups, udmax = _with_udmax([_ratio(fits[0,], fits[count,]) for count in range(1, most + 1)])
    found = [Ratio("sup_lr", 0, count, sup) for count, sup in enumerate(sups, 1)]
    found.append(Ratio("udmax_lr", 0, most, udmax))
    for null in list(_nulls(question, fits))[1:]:
        held = null.fit.dates.shape[1]
        found.append(Ratio("seq_lr", held, held + 1, null.statistics(null.likelihoods())[0]))
    return Ratios(tuple(found), fits.tried)


def draw(null: Null, rng: np.random.Generator, count: int) -> Floats:
    """Random signs keep each row's variance, so where it may break, standardised rows are resampled."""
    scheme: Scheme = "wild_recursive" if null.system.covariance_group == FIXED else "residual_bootstrap"
    resampler, likelihoods = Resampler(null.system, null.fit, null.feedback), null.likelihoods()
    out = np.full((count, 1 if null.fit.dates.size else null.most + 1), np.nan)
    for row in out:
        with suppress(InputError):
            sample = resampler.sample(scheme, rng)
            for likelihood in likelihoods:
                likelihood.load(*sample)
            row[:] = null.statistics(likelihoods)
    return out


def draw_ratios(question: Question, ratios: Ratios, replications: int, runner: Runner) -> Floats:
    """Return (replications, ratios) draws of `tied_ratios`, each under its own null."""
    drawn = []
    for null in _nulls(question, Fits(question.system, question.search, ratios.tried)):
        stream = f"likelihood ratios of a system, beyond {null.fit.dates.shape[1]} breaks"
        drawn.append(runner.draws(draw, null, stream=stream, count=replications, block=_BLOCK))
    return np.hstack(drawn)
