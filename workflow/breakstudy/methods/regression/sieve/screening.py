"""What the tests can miss or mistake: outliers, a shift too near an end, and a drift that is no break."""

from dataclasses import replace

import numpy as np

from breakstudy.core.draws import Runner
from breakstudy.methods.regression.estimation import Fit, fit
from breakstudy.methods.regression.model import Battery, Bootstrap, Equation, Selection
from breakstudy.methods.regression.results import Screening
from breakstudy.methods.regression.sieve.statistics import Fits
from breakstudy.methods.regression.sieve.tests import count_breaks
from breakstudy.methods.regression.statistics import date, second_stage
from breakstudy.methods.shared.outliers import dominate, outlying_rows, spikes
from breakstudy.methods.shared.regimes import Dates

# A likelihood ratio above this, and 3 more for each coefficient, is far beyond chance at any date.
_UNMISTAKABLE = 30
# Where the shift still leaves this many times the SSR that the filter does alone, the series only trends.
_SMOOTH = 20


def _near_an_end(fitted: Fit, shortest: int) -> int | None:
    """Return the date of an unmistakable shift in the rows at either end that the trimming keeps clear."""
    equation, breaking = fitted.equation, len(fitted.equation.breaking)
    data, lengths = second_stage(equation), np.arange(max(breaking, 2), shortest)
    data[0, -1] -= spikes(fitted.errors)
    first, last = fitted.spans[0], fitted.spans[-1]
    best: tuple[float, int | None] = (_UNMISTAKABLE + 3 * breaking, None)
    for span, dates in ((first, lengths), (last, last.stop - last.start - lengths)) if len(lengths) else ():
        fits = Fits(data[:, :, span], breaking, 1)
        ratios, plain = fits.ratios(dates[None, :, None])[0], Fits(data[:, :, span], breaking, 0)
        at = dates[None, [ratios.argmax()], None]
        if ratios.max() > best[0] and plain.ssr(at)[0].item() < _SMOOTH * fits.null.item():
            best = ratios.max(), span.start + int(at.item())
    return best[1]


def screen(
    name: str,
    equation: Equation,
    battery: Battery,
    dates: Dates,
    selection: Selection,
    sieve: Bootstrap | None,
    runner: Runner,
) -> Screening:
    """Screen the model with breaks at `dates`. Where the sieve counted them, count again without outliers."""
    fitted, shortest = fit(equation, dates), battery.shortest(equation)
    if np.abs(fitted.errors).max() <= 1e-12 * np.abs(equation.series[-1]).max():
        return Screening()
    studentised = fitted.errors / np.sqrt(np.maximum(1 - np.sum(fitted.basis**2, axis=1), 1e-9))
    rows, time = outlying_rows(studentised), np.arange(equation.rows)
    drifts = len(dates) > 1 and np.sum(fit(equation.with_fixed(time[None]), ()).errors ** 2) < np.sum(
        fitted.errors**2
    )
    found = Screening(rows, dominate(studentised, rows), drifts=bool(drifts))
    if sieve is None or selection.given is not None or selection.rule != "sequential":
        return found
    if rows:
        mended = equation.with_fixed(time == np.array(rows)[:, None])
        dating = date(second_stage(mended)[0], len(mended.breaking), battery.max_breaks, shortest)
        count = count_breaks(name, mended, battery, dating, selection, sieve, runner).count
        found = replace(found, dates_without=dating.dates[count])
    return replace(found, near_an_end=_near_an_end(fitted, shortest))
