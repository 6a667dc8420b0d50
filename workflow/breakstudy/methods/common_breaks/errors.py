"""Each equation's errors as an autoregression, which the default draws and standard errors follow."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from breakstudy.core.arrays import Floats, Ints
from breakstudy.methods.common_breaks.model import System
from breakstudy.methods.common_breaks.results import Fit
from breakstudy.methods.shared.least_squares import decompose
from breakstudy.methods.shared.outliers import spikes
from breakstudy.methods.shared.sieve import Sieve, choose_order, fit_sieve

# In units of log T. A date costs more than a coefficient, since it is the best of many.
_DATE_PENALTY = 3


@dataclass(frozen=True)
class Errors:
    slopes: tuple[Floats, ...]
    """Of each equation's autoregression."""
    innovations: Floats
    """(rows, equations)."""
    spikes: Floats
    """(rows, equations): outliers that pass nothing on to later rows, and would hide any persistence."""
    regime: Ints
    """(rows,): the regime of their covariance."""

    @property
    def orders(self) -> list[int]:
        return list(map(len, self.slopes))


def regime_covariances(residuals: Floats, regime: Ints) -> Floats:
    parts = [residuals[regime == r] for r in range(regime[-1] + 1)]
    return np.array([part.T @ part / len(part) for part in parts])


def _spread(system: System, dates: Ints, residuals: Floats) -> Floats:
    regime = system.regimes(dates)[system.covariance_group]
    return np.asarray(np.sqrt(regime_covariances(residuals, regime).diagonal(0, 1, 2))[regime])


def scaled(system: System, dates: Ints, residuals: Floats) -> Floats:
    """Return (rows, equations) residuals over their standard deviation in the covariance's regime."""
    return residuals / _spread(system, dates, residuals)


def fit_errors(system: System, dates: Ints, residuals: Floats, orders: Sequence[int] = ()) -> Errors:
    """Fit each equation's autoregression, corrected for the bias from its regressors and their shifts."""
    regimes, spread = system.regimes(dates), _spread(system, dates, residuals)
    apart = np.apply_along_axis(spikes, 0, residuals / spread) * spread
    rest, sieves = residuals - apart, []
    for i, even in enumerate((rest / spread).T):
        own = system.equation == i
        pieces = [system.x[:, own] * (r == regimes[system.group[own]].T) for r in range(dates.shape[1] + 1)]
        order = orders[i] if orders else choose_order(even)
        sieves.append(Sieve.of(rest[:, i], fit_sieve(even, order, decompose(np.hstack(pieces)).basis).slopes))
    innovations = np.column_stack([sieve.innovations for sieve in sieves])
    return Errors(
        tuple(sieve.slopes for sieve in sieves), innovations, apart, regimes[system.covariance_group]
    )


def null_errors(system: System, null: Fit, free: Fit) -> Errors:
    """Return the errors of the null's fit, unless those with separate dates are far smaller.

    The statistic turns on the few rows near a date, and fitting separate dates shrinks just their residuals,
    so draws from those reject too often. But where the dates are plainly apart, the null's residuals hold
    the shift itself, and its size would buy no power.
    """
    fits = null, free
    found = [fit_errors(system, fit.dates, fit.residuals) for fit in fits]
    orders = list(map(max, *(errors.orders for errors in found)))
    criteria = []
    for n, fit in enumerate(fits):
        if found[n].orders != orders:
            found[n] = fit_errors(system, fit.dates, fit.residuals, orders)
        # Spikes count: a shift that is misdated by a row looks like one.
        covariances = regime_covariances(found[n].innovations + found[n].spikes, found[n].regime)
        dates = len(np.unique(fit.dates, axis=0)) * fit.dates.shape[1]
        misfit = np.bincount(found[n].regime) @ np.linalg.slogdet(covariances)[1]
        criteria.append(misfit + _DATE_PENALTY * dates * math.log(system.rows))
    return found[int(np.argmin(criteria))]
