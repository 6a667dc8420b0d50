"""The few special functions that every regression needs. Importing SciPy's takes longer than the analysis."""

import math
from collections.abc import Callable


def falls_to(level: float, falling: Callable[[float], float], high: float) -> float:
    """Return where a function that falls between 0 and `high` reaches `level`, by bisection."""
    low = 0.0
    while high - low > 1e-10:
        middle = (low + high) / 2
        low, high = (middle, high) if falling(middle) > level else (low, middle)
    return high


def normal_below(x: float) -> float:
    return math.erfc(-x / math.sqrt(2)) / 2


def scaled_erfc(x: float) -> float:
    """Return exp(x^2) erfc(x), for x >= 0. Far out it is Laplace's continued fraction."""
    if x < 5:
        return math.exp(x * x) * math.erfc(x)
    fraction = x
    for depth in range(40, 0, -1):
        fraction = x + depth / 2 / fraction
    return 1 / (math.sqrt(math.pi) * fraction)


def chi_squared_above(degrees: int, x: float) -> float:
    """Return the upper tail, which gains one Poisson term for every two degrees of freedom."""
    if not 0 < x < math.inf:
        return x if math.isnan(x) else float(x <= 0)
    powers = (count / 2 for count in range(degrees % 2, degrees, 2))
    terms = sum(math.exp(power * math.log(x / 2) - x / 2 - math.lgamma(power + 1)) for power in powers)
    return min(terms + degrees % 2 * math.erfc(math.sqrt(x / 2)), 1.0)


def bridge_above(height: float) -> float:
    """Return the chance that a Brownian bridge leaves +-height: Kolmogorov's distribution."""
    if height < 0.15:
        return 1.0
    return min(2 * sum((-1) ** (j - 1) * math.exp(-2 * j * j * height * height) for j in range(1, 40)), 1.0)
