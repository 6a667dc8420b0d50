"""Numbers rounded for reading. The CSV files keep full precision."""

import math
import statistics
from collections.abc import Iterable

LARGEST_PLAIN = 1e10
MOST_DECIMALS = 6


def decimals_for(size: float, digits: int) -> int:
    """Return the decimals that give a number of this size so many significant digits."""
    if size == 0 or not math.isfinite(size):
        return digits - 1
    return max(0, digits - 1 - math.floor(math.log10(abs(size))))


def number(value: float, decimals: int) -> str:
    """Round a number, in scientific notation where decimals cannot show it. NaN is blank."""
    if math.isnan(value):
        return ""
    if math.isinf(value):
        return "inf" if value > 0 else "-inf"
    if value == 0 and decimals > MOST_DECIMALS:
        return "0"
    if abs(value) >= LARGEST_PLAIN or decimals > MOST_DECIMALS:
        return f"{value:.3e}" if decimals <= MOST_DECIMALS else f"{value:.2e}"
    return f"{value:z.{decimals}f}"


def statistic(value: float) -> str:
    """Round to two decimals, or to the two digits that a small value needs."""
    return number(value, max(2, decimals_for(value, 2)))


def column(values: Iterable[float], digits: int = 4) -> list[str]:
    """Round a column to shared decimals, giving more to a number that would lose its digits."""
    values = list(values)
    sizes = [abs(value) for value in values if value and math.isfinite(value)]
    shared = decimals_for(statistics.median(sizes), digits) if sizes else 0
    shared = next((n for n in range(5) if all(_is_short(size, n) for size in sizes)), shared)
    return [
        number(value, shared if _is_short(value, shared) else max(shared, decimals_for(value, 2)))
        for value in values
    ]


def _is_short(value: float, decimals: int) -> bool:
    return not math.isfinite(value) or math.isclose(round(value, decimals), value, rel_tol=1e-12)


def p_value(value: float, level: float = math.nan, decimals: int = 3) -> str:
    """Round a probability, but never across the test's level."""
    if math.isnan(value):
        return ""
    if value < 10**-decimals * (1 - 1e-9):
        return f"<{10**-decimals:.{decimals}f}"
    while decimals < MOST_DECIMALS and (round(value, decimals) <= level) != (value <= level):
        decimals += 1
    return f"{value:.{decimals}f}"


def monte_carlo_error(value: float, decimals: int = 3) -> str:
    return f"<{10**-decimals:.{decimals}f}" if value < 10**-decimals / 2 else number(value, decimals)


def percent(share: float) -> str:
    return f"{100 * share:g}%"


def counted(count: int, noun: str) -> str:
    return f"{count:,} {noun}" if count == 1 else f"{count:,} {noun}s"
