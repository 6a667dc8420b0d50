"""The augmented Dickey-Fuller regression, and the rules that choose its lags."""

import math

import numpy as np

from breakstudy.core.arrays import Floats
from breakstudy.core.frozen import frozen

# The squared two-sided 10% point of the normal distribution.
_SIGNIFICANT = 2.705543454095404


def default_most_lags(rows: int) -> int:
    """Return Schwert's (1989) bound, rounded up as statsmodels does, or less in few rows."""
    return min(math.ceil(12 * (rows / 100) ** 0.25), rows // 5)


def fewest_lags(rows: int) -> int:
    """Return the lags that `auto` never goes below: 2 from 55 rows on, and 3 from 149.

    In just the samples in which a negative moving average looks stationary, every criterion finds too few.
    """
    return int(math.log(rows)) - 2


def regression(series: Floats, terms: Floats, lags: int) -> Floats:
    """Return `terms` (T, any), the last level, lagged changes and the change, from row `lags` + 1 on."""
    changes, rows = series[1:] - series[:-1], len(series)
    matrix = np.empty((terms.shape[1] + lags + 2, rows - lags - 1))
    matrix[: -lags - 2], matrix[-lags - 2] = terms[lags + 1 :].T, series[lags:-1]
    for lag in range(lags + 1):
        matrix[lag - lags - 2 if lag else -1] = changes[lags - lag : rows - 1 - lag]
    return matrix.T


def t_ratio(series: Floats, terms: Floats, lags: int) -> float:
    """Return the t ratio of the last level."""
    matrix, level = regression(series, terms, lags), terms.shape[1]
    order = [*range(level), *range(level + 1, level + lags + 1), level, -1]
    (own, cross), (_, rest) = np.asarray(np.linalg.qr(matrix[:, order], mode="r"))[-2:, -2:]
    return float(np.sign(own) * cross / abs(rest) * math.sqrt(len(matrix) - len(order) + 1))


@frozen
class LagRule:
    criterion: str
    """aic, hq, bic, t, or nothing for exactly `most` lags."""
    most: int
    least: int = 0

    @classmethod
    def of(cls, lags: int | str, most: int | None, rows: int) -> "LagRule":
        """`lags` is a count, a criterion, or auto, which is BIC with a floor."""
        if isinstance(lags, int):
            return cls("", lags, lags)
        most = default_most_lags(rows) if most is None else most
        return cls("bic", most, min(fewest_lags(rows), most)) if lags == "auto" else cls(lags, most)

    def choose(self, series: Floats, terms: Floats) -> int:
        """Compare the counts on the same rows. `t` drops the last lag until it is significant at 10%."""
        if not self.criterion:
            return self.most
        matrix, counts = regression(series, terms, self.most), np.arange(self.most + 1)
        gains = np.asarray(np.linalg.qr(matrix, mode="r"))[terms.shape[1] + 1 :, -1] ** 2
        rows, ssr = len(matrix), np.maximum(np.cumsum(gains[::-1])[::-1], np.finfo(float).tiny)
        if self.criterion == "t":
            degrees = rows - terms.shape[1] - 1 - counts[1:]
            return int(counts[1:][gains[:-1] * degrees >= _SIGNIFICANT * ssr[1:]].max(initial=self.least))
        penalty = {"aic": 2.0, "hq": 2 * math.log(math.log(rows)), "bic": math.log(rows)}[self.criterion]
        return self.least + int(np.argmin((rows * np.log(ssr) + penalty * counts)[self.least :]))
