"""Break statistics of a batch of samples. The observed sample is a batch of one, so draws are treated alike.

`data` is (n, regressors + 1, T): the breaking regressors, the fixed ones, then y, as `second_stage` gives.
"""

import numpy as np

from breakstudy.core.arrays import Floats, Ints
from breakstudy.core.frozen import frozen
from breakstudy.methods.regression import scan, wald
from breakstudy.methods.regression.conditioning import conditioned
from breakstudy.methods.regression.model import COMMON_VARIANCE, Battery, Covariance, Equation
from breakstudy.methods.regression.partial.search import search_partial
from breakstudy.methods.regression.projection import second_stage_kernel
from breakstudy.methods.regression.results import Statistics, Values
from breakstudy.methods.shared import hac
from breakstudy.methods.shared.dating import search
from breakstudy.methods.shared.dating_result import Dating
from breakstudy.methods.shared.lanes import LANES
from breakstudy.methods.shared.regimes import Dates, regimes

# How closely a scan of moments must agree with the statistic from residuals to be used.
_AGREEMENT = 1e-7
# A draw from a long sample tries at least this many evenly spaced dates for several breaks, as the limits do.
_DATES_IN_DRAWS = 1000


def second_stage(equation: Equation, samples: Floats | None = None) -> Floats:
    """Return the regressors, the endogenous ones as fitted, and y, for (n, series, T) samples."""
    samples = np.array(equation.series[None], order="C") if samples is None else samples
    columns = np.array([*equation.regressors, len(equation.series) - 1])
    if not equation.endogenous:
        return np.ascontiguousarray(samples.take(columns, axis=1), dtype=np.float64)
    edges = np.array([0, *equation.first_stage, equation.rows])
    data = np.empty((len(samples), len(columns), equation.rows))
    second_stage_kernel(samples, equation.instruments, columns, edges, data)
    return data


def date(sample: Floats, breaking: int, max_breaks: int, shortest: int, stride: int = 1) -> Dating:
    """Return the least-squares dates of one sample, (regressors + 1, T)."""
    y, regressors = sample[-1], sample[:-1].T
    if breaking == regressors.shape[1]:
        return search(y, regressors, max_breaks, shortest, stride=stride)
    return search_partial(y, regressors[:, :breaking], regressors[:, breaking:], max_breaks, shortest)


def _as_arrays(datings: list[Dating]) -> tuple[Floats, Ints]:
    ssr, most = np.array([dating.ssr for dating in datings]), len(datings[0].ssr) - 1
    dates = [[(*own, *[0] * (most - len(own))) for own in dating.dates] for dating in datings]
    return ssr / ssr[:, :1], np.array(dates, np.int64)


@np.errstate(all="ignore")
def date_all(
    data: Floats, breaking: int, most: int, shortest: int, stride: int = 1, found: scan.Scanned | None = None
) -> tuple[Floats, Ints]:
    """Date each sample, and return `Scanned.least` and `Scanned.dates`.

    A scan, which may be `found` already, takes many samples at once. It stands if it is right for the first.
    """
    first = date(data[0], breaking, most, shortest, stride)
    if len(data) > LANES // 4 and stride == 1 and breaking == data.shape[1] - 1:
        found = found or scan.scan(data, slice(0, data.shape[2]), shortest, scan.SSR_ONLY, False, most)
        exact = first.ssr / first.ssr[0]
        if (abs(found.least[0] - exact) <= 1e-2 * _AGREEMENT * exact).all():
            return found.least, found.dates
    return _as_arrays([first, *(date(sample, breaking, most, shortest, stride) for sample in data[1:])])


def at_dates(data: Floats, breaking: int, dates: Ints, covariance: Covariance, null: Dates = ()) -> Floats:
    """Test each sample at its sets of `dates`, (n, sets, k), given the `null` dates.

    Return (n, sets, 4), indexed by `wald.GAIN`, `SSR`, `WALD` and `RANK`. The tested dates must fall in the
    same regimes of the null in every set.
    """
    known = np.broadcast_to(np.array([0, *null, data.shape[2]]), (*dates.shape[:2], len(null) + 2))
    edges = np.ascontiguousarray(np.sort(np.concatenate([known, dates], axis=2)))
    tested = np.array([edge not in null for edge in edges[0, 0, 1:-1].tolist()], dtype=bool)
    data, out, pooled = np.ascontiguousarray(data), np.empty((*dates.shape[:2], 4)), not covariance.by_regime
    if covariance.kind == "hac":
        bandwidth = hac.PLUG_IN if covariance.bandwidth is None else float(covariance.bandwidth)
        window = hac.KERNELS[covariance.kernel]
        data = np.concatenate([conditioned(data[:, :-1]), data[:, -1:]], axis=1)
        wald.hac_wald_kernel(
            data, breaking, edges, tested, pooled, window, bandwidth, covariance.prewhiten, out
        )
    else:
        space = wald.work_space(data, breaking, tested)
        wald.wald_kernel(data, breaking, edges, tested, wald.KINDS[covariance.kind], pooled, space, out)
    return out


@frozen
class _Split:
    """One more break in one regime. Arrays are (n, dates)."""

    left: Floats
    """The share of the null's SSR that the break leaves."""
    path: Floats
    sup_wald: Floats
    paired: scan.Scanned | None
    """The scan, if it tried every pair of dates."""
    from_residuals: bool


def _scan_mode(covariance: Covariance) -> int:
    if covariance.kind == "white":
        return scan.WHITE
    return scan.BY_REGIME if covariance.kind == "classical" and covariance.by_regime else scan.SSR_ONLY


def _from_residuals(found: Floats) -> tuple[Floats, Floats]:
    return found[..., wald.SSR] / (found[..., wald.SSR] + found[..., wald.GAIN]), found[..., wald.WALD]


def _scan_agrees(data: Floats, dates: Ints, left: Floats, path: Floats, covariance: Covariance) -> bool:
    """Check the first sample at its best dates and at the ends, where the moments are least accurate."""
    at = np.array([0, -1, left[0].argmin(), path[0].argmax()])
    found = at_dates(data[:1], data.shape[1] - 1, dates[None, at, None], covariance)
    exact_left, exact_path = _from_residuals(found[0])
    close = abs(left[0, at] - exact_left) <= 1e-2 * _AGREEMENT * exact_left
    return bool((close & (abs(path[0, at] - exact_path) <= _AGREEMENT * (1 + path[0, at]))).all())


def _split(
    data: Floats, equation: Equation, battery: Battery, null: Dates, regime: slice, traced: bool, paired: bool
) -> _Split:
    """Try every date in one regime of the null. With no fixed terms, only that regime's rows matter."""
    breaking, covariance, pairs = len(equation.breaking), battery.covariance, None
    shortest = battery.shortest_within(equation, regime) if null else battery.shortest(equation)
    dates = np.arange(regime.start + shortest, regime.stop - shortest + 1)
    quick = COMMON_VARIANCE if covariance.kind == "hac" else covariance
    if not equation.fixed:
        found = scan.scan(data, regime, shortest, _scan_mode(covariance), paired, battery.max_breaks * paired)
        left, path, pairs = found.left, found.wald, found if paired else None
        data, dates, null = data[:, :, regime], dates - regime.start, ()
        if quick == COMMON_VARIANCE:
            path = _f_statistic(left, data.shape[2] - 2 * breaking)
    everywhere = np.broadcast_to(dates[:, None], (len(data), len(dates), 1))
    if exact := bool(equation.fixed) or not _scan_agrees(data, dates, left, path, quick):
        left, path = _from_residuals(at_dates(data, breaking, everywhere, quick, null))
    best = left.argmin(axis=1)
    if covariance.kind == "hac" and not (traced or battery.searched(equation)):
        sup = at_dates(data, breaking, dates[best, None, None], covariance, null)[:, 0, wald.WALD]
        return _Split(left, np.full_like(left, np.nan), sup, pairs, exact)
    if covariance.kind == "hac":
        path = at_dates(data, breaking, everywhere, covariance, null)[..., wald.WALD]
    sup = np.fmax.reduce(path, axis=1) if battery.searched(equation) else path[np.arange(len(data)), best]
    return _Split(left, path, sup, pairs, exact)


@np.errstate(all="ignore")
def ssr_profile(data: Floats, equation: Equation, battery: Battery, null: Dates, regime: slice) -> Floats:
    """Return the share of the null's SSR, (n, dates), that one more break leaves at each date of a regime."""
    return _split(data, equation, battery, null, regime, traced=False, paired=False).left


def _f_statistic(left: Floats, freedom: int) -> Floats:
    return freedom * np.maximum(1 - left, 0) / np.maximum(left, 0)


def _averages(path: Floats) -> tuple[Floats, Floats]:
    """Return the mean and exp statistics of Andrews and Ploberger (1994), averaged over the dates tried."""
    top = path.max(axis=1)
    exp = top / 2 + np.log(np.exp((path - top[:, None]) / 2).mean(axis=1))
    return path.mean(axis=1), np.where(np.isinf(top), top, exp)


def _against_none(
    data: Floats, equation: Equation, battery: Battery, observed: Dating | None
) -> tuple[Floats, _Split]:
    """The data are draws, or else one sample with its `observed` dates."""
    most, rows, covariance = battery.max_breaks, equation.rows, battery.covariance
    breaking, shortest = len(equation.breaking), battery.shortest(equation)
    traced = battery.traces_path(equation, in_draws=not observed)
    walds = min(most, battery.wald_breaks or most)
    paired = walds >= 2 and battery.searched(equation) >= 2 and covariance != COMMON_VARIANCE
    split = _split(data, equation, battery, (), slice(0, rows), traced, paired)
    out = np.full((len(data), 2 * most + 2), np.nan)
    out[:, 0] = _f_statistic(split.left.min(axis=1), rows - equation.coefficients(1))
    out[:, most] = split.sup_wald
    out[:, -2], out[:, -1] = _averages(split.path)
    if most == 1:
        return out, split
    stride = max(min(rows // _DATES_IN_DRAWS, rows // (most + 1) - shortest), 1)
    least, best = (
        _as_arrays([observed]) if observed else date_all(data, breaking, most, shortest, stride, split.paired)
    )
    for k in range(2, most + 1):
        out[:, k - 1] = _f_statistic(least[:, k], rows - equation.coefficients(k)) / k
        if k <= walds and covariance == COMMON_VARIANCE:
            out[:, most + k - 1] = out[:, k - 1]
        elif k <= walds:
            dates = best[:, None, k, :k]
            if k == 2 and split.paired:
                dates = np.concatenate([dates, split.paired.pair[:, None]], axis=1)
            found = at_dates(data, breaking, dates, covariance)
            out[:, most + k - 1] = found[..., wald.WALD].max(axis=1) / k
    return out, split


@np.errstate(all="ignore")
def against_none(data: Floats, equation: Equation, battery: Battery) -> Floats:
    """Return `Values.against_none` of each draw (Hall, Han and Boldea 2009: eq. 15 x p, eq. 19 / k)."""
    return _against_none(data, equation, battery, None)[0]


def roomy_regimes(equation: Equation, battery: Battery, null: Dates) -> list[slice]:
    """Return the regimes that are long enough for one more break."""
    spans = regimes(null, equation.rows)
    return [span for span in spans if span.stop - span.start >= 2 * battery.shortest_within(equation, span)]


@np.errstate(all="ignore")
def one_more(data: Floats, equation: Equation, battery: Battery, null: Dates) -> Floats:
    """Return the F and Wald statistics, (n, 2), for one break more than the `null` dates.

    The F is eq. 18 of Hall, Han and Boldea (2009), with the null's variance in the regime that is split. With
    fixed terms the whole equation is fitted again, and the variance is the whole sample's.
    """
    out = np.full((len(data), 2), np.nan)
    for regime in roomy_regimes(equation, battery, null):
        split = _split(data, equation, battery, null, regime, traced=False, paired=False)
        own = regime.stop - regime.start - len(equation.breaking)
        freedom = equation.rows - equation.coefficients(len(null)) if equation.fixed else own
        out = np.fmax(out, np.column_stack([freedom * (1 - split.left.min(axis=1)), split.sup_wald]))
    return out


@np.errstate(all="ignore")
def analyse(equation: Equation, battery: Battery) -> Statistics:
    """Date the breaks of the observed sample and compute every statistic of the battery."""
    data, most = second_stage(equation), battery.max_breaks
    dating = date(data[0], len(equation.breaking), most, battery.shortest(equation))
    first, split = _against_none(data, equation, battery, dating)
    further = np.array([one_more(data, equation, battery, dating.dates[k])[0] for k in range(1, most)])
    f_path = _f_statistic(split.left[0], equation.rows - equation.coefficients(1))
    values, in_doubt = Values(first[0], further.reshape(-1, 2)), bool(split.paired) and split.from_residuals
    return Statistics(dating, values, f_path, split.path[0].copy(), in_doubt)
