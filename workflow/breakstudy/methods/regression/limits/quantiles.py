"""A simulated distribution kept as a short curve of quantiles, and the p-values read from it."""

import math

import numpy as np

from breakstudy.core.arrays import Floats

# Upper-tail probabilities. Their log odds are close to linear in the statistic between neighbours.
_BODY = (0.999, 0.995, 0.99, 0.975, 0.95, 0.9, 0.85, 0.8, 0.7, 0.6, 0.5, 0.4, 0.3, 0.2, 0.15)
_TAIL = (0.1, 0.07, 0.05, 0.035, 0.025, 0.016, 0.01, 5e-3, 2.5e-3, 1e-3, 5e-4, 2e-4)
_PROBABILITIES = np.array([*_BODY, *_TAIL])
_LOG_ODDS = np.log(1 / _PROBABILITIES - 1)
# A quantile is kept only if this many draws lie beyond it.
_BEYOND = 10


def quantile_curves(draws: Floats) -> Floats:
    """Return a curve for each row of `draws`. Fewer draws give a curve that ends sooner."""
    tails = _PROBABILITIES[np.round(_PROBABILITIES * draws.shape[1]) >= _BEYOND]
    return np.quantile(np.sort(draws), 1 - tails, axis=1).T


def tail_probability(curve: Floats, statistic: float) -> float:
    """Return the chance of a larger value. Beyond the curve it is an upper bound: nothing is extrapolated."""
    if statistic < curve[0]:
        return 1.0
    return 1 / (1 + math.exp(np.interp(statistic, curve, _LOG_ODDS[: len(curve)])))


def tail_quantile(curve: Floats, probability: float) -> float:
    """Return the value that is exceeded with this probability, or NaN if that is beyond the curve."""
    if not _PROBABILITIES[len(curve) - 1] * (1 - 1e-9) <= probability <= _PROBABILITIES[0]:
        return math.nan
    return float(np.interp(math.log(1 / probability - 1), _LOG_ODDS[: len(curve)], curve))
