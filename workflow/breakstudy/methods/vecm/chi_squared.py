"""Chi-squared tail probabilities on the log scale, where the smallest of them can still be told apart."""

import numpy as np
from scipy import special

from breakstudy.core.arrays import Floats, Ints


def log_tail(statistics: Floats, degrees: int) -> Floats:
    """Return log P(chi-squared > statistic), also where the probability underflows."""
    with np.errstate(divide="ignore"):
        tail = np.log(special.chdtrc(degrees, statistics))
    far = tail < -600
    if far.any():
        half, powers = statistics[far, None] / 2, np.arange(degrees / 2 - 1, -0.25, -1)
        terms = powers * np.log(half) - half - special.gammaln(powers + 1)
        if degrees % 2:
            terms = np.hstack([terms, np.log(2) + special.log_ndtr(-np.sqrt(2 * half))])
        tail[far] = special.logsumexp(terms, axis=1)
    return tail


def evidence(ratios: Floats, degrees: Ints) -> Floats:
    """Return minus the log of the smallest p-value in each row of `ratios` (samples, scenarios).

    This orders samples as Q does in Bergamelli et al. (2019, eq. 10). A failed fit makes its row NaN.
    """
    tails = [log_tail(ratios[:, degrees == size].max(axis=1), int(size)) for size in np.unique(degrees)]
    return -np.min(tails, axis=0)


def log_tails(ratios: Floats, degrees: Ints) -> Floats:
    """Return the log p-value of each LR; the last axis of `ratios` matches `degrees`."""
    tails = np.empty(ratios.shape)
    for size in np.unique(degrees):
        tails[..., degrees == size] = log_tail(ratios[..., degrees == size], int(size))
    return tails
