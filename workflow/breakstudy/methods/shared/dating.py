"""Global least-squares dating of breaks in every coefficient of a regression (Bai and Perron 2003)."""

import numbers
from threading import Event

import numpy as np
from numpy.typing import ArrayLike

from breakstudy.core.arrays import Floats, Ints
from breakstudy.core.cores import usable_cores
from breakstudy.core.errors import InputError, listing
from breakstudy.core.threads import on_threads
from breakstudy.methods.shared.dating_kernels import TILE, condition, running_ssr, sweep_tile
from breakstudy.methods.shared.dating_result import Dating
from breakstudy.methods.shared.regimes import Dates, check_trimming, most_breaks

__all__ = ["Dating", "as_dating", "date_breaks", "least_partitions", "search"]

DEFAULT_BREAKS = 5
# Below this many factor updates, starting threads costs more than it saves.
_WORTH_THREADS = 2e7


def date_breaks(
    y: ArrayLike,
    X: ArrayLike | None = None,
    max_breaks: int | None = None,
    trim: float = 0.15,
    *,
    cores: int | None = None,
) -> Dating:
    """Return the dates that minimise the sum of squared residuals, for each number of breaks.

    `y` has shape (T,) and `X` (T, p) or (T,). No intercept is added to `X`; without `X` the mean breaks.
    Each regime holds at least floor(trim x T) rows. `max_breaks` is 5 by default, or fewer if no more fit.
    The result does not depend on `cores`, which by default is all that the process may use.
    """
    response = _finite(y, "y")
    if response.shape[1] != 1:
        raise InputError(f"y: has {response.shape[1]} columns. Pass one series.")
    rows = len(response)
    regressors = np.ones((rows, 1)) if X is None else _finite(X, "X")
    if len(regressors) != rows:
        raise InputError(f"X: has {len(regressors)} rows and y has {rows}. Pass one row of X for each of y.")
    if not isinstance(trim, numbers.Real) or not 0 < trim <= 0.5:
        raise InputError(f"trim: {trim!r} is not a share of the sample. Use a number above 0 and up to 0.5.")
    for name, count, least in (("max_breaks", max_breaks, 0), ("cores", cores, 1)):
        if count is not None and (not isinstance(count, numbers.Integral) or count < least):
            raise InputError(f"{name}: {count!r} is not a count. Use a whole number, {least} or more.")
    shortest = check_trimming(rows, trim, regressors.shape[1], 1 if max_breaks is None else max_breaks)
    if max_breaks is None:
        max_breaks = min(DEFAULT_BREAKS, most_breaks(rows, shortest))
    return search(response[:, 0], regressors, max_breaks, shortest, cores or usable_cores())


def search(y: Floats, X: Floats, max_breaks: int, shortest: int, threads: int = 1, stride: int = 1) -> Dating:
    """Date 0 to `max_breaks` breaks in y, (T,), on X, (T, p), with regimes of at least `shortest` rows.

    A `stride` above 1 tries only dates so far apart, in that share of the time.
    """
    rows, p = X.shape
    if p < 1 or shortest < 1 or len(y) != rows or not 0 <= max_breaks <= most_breaks(rows, shortest):
        raise ValueError(f"{max_breaks} breaks with regimes of {shortest} rows do not fit X of {X.shape}")
    data, floor = condition(np.vstack([X.T, y]))
    return as_dating(*least_partitions(data, floor, int(max_breaks), int(shortest), threads, stride), y)


def least_partitions(
    data: Floats, floor: Floats, most: int, shortest: int, threads: int = 1, stride: int = 1
) -> tuple[Floats, tuple[Dates, ...]]:
    """Return the least SSR with 0 to `most` breaks, and its dates, for rows as `condition` gives them."""
    rows, last = len(data), len(data) - shortest
    best, start = np.full((most + 1, rows + 1), np.inf), np.zeros((most + 1, rows + 1), np.int64)
    best[0, shortest:] = running_ssr(data, floor, 0, rows, 1)[shortest:]
    tiles, threads = range(shortest, last + 1, TILE * stride), min(threads, shortest // TILE)
    if most == 1:
        totals = best[0, shortest : last + 1] + running_ssr(data, floor, rows - 1, last, -1)[shortest:][::-1]
        best[1, rows], start[1, rows] = totals.min(), shortest + totals.argmin()
    elif most and threads > 1 and stride == 1 and (data.size + rows) ** 2 / 4 > _WORTH_THREADS:
        _sweep_on_threads(data, floor, shortest, tiles, best, start, threads)
    elif most:
        for first in tiles:
            sweep_tile(data, floor, shortest, first, stride, best, best, start)
    return best[:, rows].copy(), tuple(_traced(start, count, rows) for count in range(most + 1))


def _traced(start: Ints, count: int, end: int) -> Dates:
    dates: Dates = ()
    for k in range(count, 0, -1):
        dates = (end := start.item(k, end), *dates)
    return dates


def as_dating(ssr: Floats, dates: tuple[Dates, ...], y: Floats, exact_to: int | None = None) -> Dating:
    """Wrap a search's answer. An SSR that is only the rounding error of an exact fit to `y` becomes 0."""
    if not np.isfinite(ssr).all():
        raise InputError(
            "The sum of squared residuals overflows. Divide the dependent variable by a constant."
        )
    return Dating(
        np.where(np.sqrt(ssr / len(y)) <= 1e-15 * np.abs(y).max(), 0.0, ssr),
        dates,
        tuple(exact_to is None or k <= exact_to for k in range(len(ssr))),
    )


def _sweep_on_threads(
    data: Floats, floor: Floats, shortest: int, tiles: range, best: Floats, start: Ints, threads: int
) -> None:
    """Sweep the tiles with the same answer as in order: ties go to the earliest start.

    Starts less than one regime apart cannot follow each other. So a few neighbouring tiles run at once, each
    with a table of its own, and wait only for the tiles before those.
    """
    ahead, swept = min(shortest // TILE, 2 * threads), [Event() for _ in tiles]
    bests, starts = np.stack([best] * ahead), np.stack([start] * ahead)

    def sweep(n: int) -> None:
        try:
            for earlier in swept[: max(n - ahead + 1, 0)][-ahead:]:
                earlier.wait()
            own = slice(tiles[n], tiles[n] + TILE)
            best[:, own] = bests[..., own].min(axis=0)
            sweep_tile(data, floor, shortest, tiles[n], 1, best, bests[n % ahead], starts[n % ahead])
        finally:
            swept[n].set()

    on_threads(sweep, range(len(tiles)), threads)
    best[:] = bests.min(axis=0)
    start[:] = np.where(bests == best, starts, len(data)).min(axis=0)


def _finite(values: ArrayLike, name: str) -> Floats:
    """Return the values as a matrix with one row a period, or refuse."""
    try:
        if np.iscomplexobj(values):
            raise TypeError("complex values")
        masked = isinstance(values, np.ma.MaskedArray)
        array = np.ma.filled(np.ma.asarray(values, float), np.nan) if masked else np.asarray(values, float)
    except (TypeError, ValueError) as error:
        raise InputError(f"{name}: is not an array of real numbers ({error}).") from None
    if array.ndim not in (1, 2) or array.size == 0:
        raise InputError(f"{name}: has shape {array.shape}. Pass one row a period and one column a series.")
    matrix = array.reshape(len(array), -1)
    bad = np.flatnonzero(~np.isfinite(matrix).all(axis=1))
    if len(bad):
        raise InputError(
            f"{name}: missing or infinite values in rows {listing(bad + 1)}, counted from 1. Fill them or "
            "shorten the sample; dropping rows inside it would move the dates."
        )
    return matrix
