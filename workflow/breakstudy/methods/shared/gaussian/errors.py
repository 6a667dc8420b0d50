"""Each equation's errors as an autoregression, which the default draws and standard errors follow."""

from collections.abc import Sequence

import numpy as np

from breakstudy.core.arrays import Floats, Ints
from breakstudy.core.frozen import frozen
from breakstudy.methods.shared.gaussian.model import System
from breakstudy.methods.shared.least_squares import decompose
from breakstudy.methods.shared.outliers import spikes
from breakstudy.methods.shared.sieve import Sieve, choose_order, fit_sieve


@frozen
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


def fit_errors(
    system: System, dates: Ints, residuals: Floats, orders: Sequence[int] = (), corrected: bool = True
) -> Errors:
    """Fit each equation's autoregression, `corrected` for the bias from its regressors and their shifts."""
    regimes, spread = system.regimes(dates), _spread(system, dates, residuals)
    apart = np.apply_along_axis(spikes, 0, residuals / spread) * spread
    rest, sieves = residuals - apart, []
    for i, even in enumerate((rest / spread).T):
        own = system.equation == i
        pieces = [system.x[:, own] * (r == regimes[system.group[own]].T) for r in range(dates.shape[1] + 1)]
        order = orders[i] if orders else choose_order(even)
        basis = decompose(np.hstack(pieces)).basis if corrected else None
        sieves.append(Sieve.of(rest[:, i], fit_sieve(even, order, basis).slopes))
    innovations = np.column_stack([sieve.innovations for sieve in sieves])
    return Errors(
        tuple(sieve.slopes for sieve in sieves), innovations, apart, regimes[system.covariance_group]
    )
