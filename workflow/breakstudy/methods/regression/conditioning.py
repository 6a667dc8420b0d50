"""Regressors in coordinates that keep their digits in a long-run variance.

A long-run variance is a matrix of cross-products, so a regressor that is far from zero against its spread,
such as a time stamp beside an intercept, loses twice as many digits in it as in a least-squares fit.
"""

import numpy as np

from breakstudy.core.arrays import Floats
from breakstudy.methods.shared.least_squares import decompose

# Between these shares of its length, what a regressor adds to the earlier ones is small but not rounding.
_DEPENDENT, _NEARLY_DEPENDENT = 1e-11, 1e-4


def conditioned(regressors: Floats) -> Floats:
    """Replace each regressor that the earlier ones nearly span by its residual on them.

    `regressors` is (n, p, T), with the breaking ones first, so the model stays the same.
    """
    added = np.abs(np.diagonal(np.linalg.qr(regressors.swapaxes(1, 2), mode="r"), axis1=1, axis2=2))
    lengths = np.linalg.norm(regressors, axis=2)[:, : added.shape[1]]
    out = regressors.copy()
    for n, j in np.argwhere((added > _DEPENDENT * lengths) & (added < _NEARLY_DEPENDENT * lengths)):
        out[n, j] = decompose(out[n, :j].T).residuals(out[n, j])
    return out
