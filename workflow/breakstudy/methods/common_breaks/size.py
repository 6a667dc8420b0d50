"""How often each method rejects on samples simulated from the user's own fitted null.

A bootstrap takes one draw from each sample, and the pooled draws give its critical value. That costs two
searches a sample in place of hundreds.
"""

import math
from contextlib import suppress
from dataclasses import replace

import numpy as np

from breakstudy.core.arrays import Flags, Floats
from breakstudy.core.draws import Runner, p_value
from breakstudy.core.errors import InputError
from breakstudy.core.frozen import frozen
from breakstudy.methods.common_breaks.bootstrap import redated_statistic
from breakstudy.methods.common_breaks.errors import null_errors
from breakstudy.methods.common_breaks.limit import draw_limit, extrapolate, fitted_limit
from breakstudy.methods.common_breaks.model import Others, Tie, likelihood_ratio
from breakstudy.methods.common_breaks.results import Dating, SizeCheck
from breakstudy.methods.common_breaks.search import IN_DRAWS, maximise
from breakstudy.methods.shared.feedback import Feedback
from breakstudy.methods.shared.gaussian.errors import Errors
from breakstudy.methods.shared.gaussian.estimate import estimate
from breakstudy.methods.shared.gaussian.model import FIXED, Covariance, Fit, Method, SieveMethod, System
from breakstudy.methods.shared.gaussian.resampling import Resampler, Scheme
from breakstudy.methods.shared.gaussian.surface import Surface

_LIMIT_DRAWS = 999
_ERRORS = {
    "residual_bootstrap": "resampled rows of the residuals",
    "wild_recursive": "the residuals with random signs",
    "blocks": "resampled blocks of the residuals",
    "block_sieve": "autoregressions, driven by resampled blocks of their innovations",
}


@frozen
class Procedure:
    """The test to apply to each sample."""

    feedback: Feedback
    tie: Tie
    methods: tuple[Method | SieveMethod, ...]
    covariance: Covariance
    others: Others

    def apply(self, sample: System, breaks: int, rng: np.random.Generator) -> tuple[list[float], Fit]:
        """Return the statistic and, for each method, the limit's p-value or one draw; and the null's fit."""
        surface = Surface(sample, breaks)
        peak, apart = maximise(surface, [self.tie, ()], IN_DRAWS)
        value = likelihood_ratio(peak.loglik, apart.loglik)
        fit, found = estimate(sample, peak.dates, peak.precision), [value]
        for method in self.methods:
            if method == "limit_simulation":
                limit = fitted_limit(sample, fit, self.tie, self.covariance, self.others)
                found.append(p_value(value, extrapolate(draw_limit(limit, rng, _LIMIT_DRAWS))))
            else:
                errors = None
                if method == sample.sieve:
                    errors = null_errors(sample, fit, estimate(sample, apart.dates, apart.precision))
                again = Resampler(sample, fit, self.feedback, errors).sample(method, rng)
                found.append(redated_statistic(surface, self.tie, *again))
        return found, fit

    def rejections(self, results: Floats, level: float) -> list[Flags]:
        """Return for each method which samples it rejects, given (samples, 1 + methods) from `apply`."""
        return [
            own <= level if method == "limit_simulation" else results[:, 0] > np.quantile(own, 1 - level)
            for method, own in zip(self.methods, results.T[1:], strict=True)
        ]


@frozen
class Trial:
    system: System
    fit: Fit
    errors: Errors | None
    scheme: Scheme
    procedure: Procedure


def draw_tests(trial: Trial, rng: np.random.Generator, count: int) -> Floats:
    """Return (count, 1 + methods) results of `Procedure.apply`; NaN for a sample that cannot be tested."""
    resampler = Resampler(trial.system, trial.fit, trial.procedure.feedback, trial.errors)
    out = np.full((count, 1 + len(trial.procedure.methods)), np.nan)
    for row in out:
        y, x = resampler.sample(trial.scheme, rng)
        with suppress(InputError, np.linalg.LinAlgError):
            row[:] = trial.procedure.apply(replace(trial.system, y=y, x=x), trial.fit.dates.shape[1], rng)[0]
    return out


def check_size(
    system: System,
    dating: Dating,
    feedback: Feedback,
    tie: Tie,
    methods: tuple[Method | SieveMethod, ...],
    covariance: Covariance,
    others: Others,
    level: float,
    replications: int,
    runner: Runner,
) -> SizeCheck | None:
    """The simulated errors keep what `covariance` allows for: their shape, variances or autocorrelation."""
    if not dating.breaks:
        return None
    scheme: Scheme = "blocks" if covariance == "hac" else "residual_bootstrap"
    if covariance == "white" and system.covariance_group == FIXED:
        scheme = "wild_recursive"
    fit, errors = dating.under(tie).fit, None
    if system.sieve in methods:
        # Wild samples would all share the sizes of the few errors near the date, which decide the test.
        scheme, errors = "block_sieve", null_errors(system, fit, dating.under(()).fit)
    procedure = Procedure(feedback, tie, methods, covariance, others)
    trial = Trial(system, fit, errors, scheme, procedure)
    stream = f"common-break size check, {system.label(tie)}"
    draws = runner.draws(draw_tests, trial, stream=stream, count=replications, block=25)
    draws = draws[~np.isnan(draws).any(axis=1)]
    rates = [math.nan] * len(methods)
    if len(draws):
        rates = [float(rejected.mean()) for rejected in procedure.rejections(draws, level)]
    return SizeCheck(tuple(rates), len(draws), replications - len(draws), _ERRORS[scheme])
