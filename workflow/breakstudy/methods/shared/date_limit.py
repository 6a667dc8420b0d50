"""The limit distribution of an estimated break date, and the interval that follows (Bai 1997).

The limit is the argmax over s of W1(-s) - |s|/2 for s <= 0, and of sqrt(variance_ratio) W2(s) -
moment_ratio s/2 for s > 0. With d the shift in the coefficients, moment_ratio is d'Q2 d / d'Q1 d and
variance_ratio is d'Omega2 d / d'Omega1 d. One unit of s is d'Omega1 d / (d'Q1 d)^2 rows.
"""

import math

from breakstudy.core.arrays import Floats
from breakstudy.methods.shared.special import falls_to, scaled_erfc

# A regime with next to no noise has no more effect past this ratio, and the closed form would lose digits.
_MOST_LOPSIDED = 1e8
SELECTED = 4 / 3
"""What a date's critical value is raised by. A faint break is found mostly when noise has lent it a hand, at
some other date. Draws are not selected so, and give too low a value for it."""


def date_interval(
    date: int,
    shift: Floats,
    moments: tuple[Floats, Floats],
    long_run: tuple[Floats, Floats],
    coverage: float = 0.95,
) -> tuple[int, int] | None:
    """Return the equal-tailed interval for a date, rounded outwards and not cut to the sample.

    `shift`, (p,), is the change in the coefficients. For the regimes before and after the date, `moments`
    holds X'X / n and `long_run` the long-run variance of x_t u_t, each (p, p). The interval always holds
    the estimate. It is None where the shift leaves either regime's fit unchanged.
    """
    signal = [float(shift @ matrix @ shift) for matrix in moments]
    if not all(0 < value < math.inf for value in signal):
        return None
    before, after = (
        float(shift @ matrix @ shift) / own for matrix, own in zip(long_run, signal, strict=True)
    )
    if not math.isfinite(before + after):
        return None
    if max(before, after) <= 0:
        return date, date
    odds = before / after if after > 0 else math.inf
    odds = min(max(odds, 1 / _MOST_LOPSIDED), _MOST_LOPSIDED)
    early = _reach((1 - coverage) / 2, odds) * before / signal[0]
    late = _reach((1 - coverage) / 2, 1 / odds) * after / signal[1]
    if not math.isfinite(early + late):
        return None
    # An estimate that can fall late puts the true date early.
    return date - math.ceil(late), date + math.ceil(early)


def least_threshold(level: float) -> float:
    """Return the critical value of a date's likelihood ratio, for independent errors (Siegmund 1988)."""
    return -2 * math.log(1 - math.sqrt(1 - level))


def _tail(x: float, odds: float) -> float:
    """Return the probability of an argmax beyond x on one side, which holds it with these odds.

    This is the closed form of Bai (1997, appendix B), with x in that side's own units and the factor
    exp(-x/8) taken out so that no term overflows.
    """
    slope, root = 1 + 2 * odds, math.sqrt(x / 8)
    weight = slope / (odds * (1 + odds))
    scaled = (x / 2 - 2 + slope * weight) * scaled_erfc(root) - weight * scaled_erfc(slope * root)
    return float(math.exp(-x / 8) * (scaled / 2 - math.sqrt(x / (2 * math.pi))))


def _reach(probability: float, odds: float) -> float:
    """Return the x at which `_tail` is `probability`, or 0 if that whole side holds less."""
    return 0.0 if _tail(0.0, odds) <= probability else falls_to(probability, lambda x: _tail(x, odds), 512.0)
