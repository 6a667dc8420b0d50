"""Least-squares dating when some coefficients do not break (Bai and Perron 1998, partial change)."""

import numpy as np

from breakstudy.core.arrays import Floats, Ints
from breakstudy.methods.regression.partial.kernels import EXACT_BREAKS, partial_kernel
from breakstudy.methods.shared.dating import Dating, as_dating, search
from breakstudy.methods.shared.regimes import most_breaks


def search_partial(y: Floats, X: Floats, fixed: Floats, max_breaks: int, shortest: int) -> Dating:
    """Date 0 to `max_breaks` breaks in the coefficients of X, (T, p), holding those of `fixed`, (T, f).

    One and two breaks are exact. More come from a local search, and `exact` is false for them.
    """
    if fixed.shape[1] == 0:
        return search(y, X, max_breaks, shortest)
    rows = len(y)
    if shortest < 1 or not len(X) == len(fixed) == rows or not 0 <= max_breaks <= most_breaks(rows, shortest):
        raise ValueError(f"{max_breaks} breaks with regimes of {shortest} rows do not fit X of {X.shape}")
    y, X, fixed = (np.array(values, np.float64, order="C") for values in (y, X, fixed))
    ssr, dates = partial_kernel(y, X, fixed, int(max_breaks), int(shortest))
    # Cross-products cannot tell a very close fit from an exact one, so such an SSR is computed again.
    for k in np.flatnonzero(ssr < 1e-6 * ssr[0]):
        ssr[k] = search(y, _by_regime(X, fixed, dates[k, :k]), 0, rows).ssr[0]
    return as_dating(ssr, dates, y, EXACT_BREAKS)


def _by_regime(X: Floats, fixed: Floats, dates: Ints) -> Floats:
    """Return the regressors of the model with these dates: X, its shift at each date, and the fixed terms."""
    row = np.arange(len(X))[:, None]
    return np.hstack([X, *(X * (row >= date) for date in dates), fixed])
