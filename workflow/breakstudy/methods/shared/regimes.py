"""The regimes that dates make, the shortest one allowed, and the check that the breaks asked for fit."""

import math
from itertools import pairwise

from breakstudy.core.errors import InputError

Dates = tuple[int, ...]
"""Each counts the rows up to and including the last row of the earlier regime."""


def regimes(dates: Dates, rows: int) -> list[slice]:
    return [slice(first, last) for first, last in pairwise((0, *dates, rows))]


def shortest_regime(trim: float, rows: int) -> int:
    """Return floor(trim x rows), with a tolerance: 0.35 x 180 is 62.99999999999999 in floating point."""
    return math.floor(trim * rows + 1e-9)


def most_breaks(rows: int, shortest: int) -> int:
    return rows // shortest - 1


def check_trimming(rows: int, trim: float, coefficients: int, breaks: int = 1, spare: int = 0) -> int:
    """Return the shortest regime, or refuse if it cannot hold the coefficients or the breaks do not fit.

    A regime needs `spare` rows more than it has coefficients.
    """
    shortest, needed = shortest_regime(trim, rows), max(coefficients + spare, 1)
    if shortest < needed:
        if 2 * needed > rows:
            raise InputError(
                f"trim: {rows} rows cannot hold two regimes of {needed} rows, which {coefficients} "
                "coefficients need. Use a longer sample or fewer regressors."
            )
        held = f"{shortest} row{'s' * (shortest != 1)}"
        enough = math.ceil(100 * needed / rows - 1e-9) / 100
        raise InputError(
            f"trim: {trim:g} of {rows} rows allows a regime of {held}, and {held} cannot "
            f"fit {coefficients} coefficients. Set trim to {enough:g} or more, or use fewer regressors."
        )
    if breaks > most_breaks(rows, shortest):
        raise InputError(
            f"{breaks} breaks do not fit: {rows} rows with trim {trim:g} (regimes of at least {shortest} "
            f"rows) hold at most {most_breaks(rows, shortest)}. Ask for fewer breaks or lower trim."
        )
    return shortest
