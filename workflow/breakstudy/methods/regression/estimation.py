"""Coefficients at given dates, and their variance with the first stage's sampling error.

Every estimate is a weighted sum of y. For weights a_t, Theorems 3 and 10 of Hall, Han and Boldea (2009)
amount to the influence a_t e_t - sum_i P(a b_i)_t v_ti, where e = y - w'b is the second stage's error, v_i
and b_i are an endogenous regressor's reduced-form error and coefficient, and P projects on the instruments
within each regime of the reduced form. Without endogenous regressors it is a_t u_t.
"""

import numpy as np

from breakstudy.core.arrays import Flags, Floats, Ints
from breakstudy.core.frozen import frozen
from breakstudy.methods.regression.conditioning import conditioned
from breakstudy.methods.regression.model import Covariance, Equation
from breakstudy.methods.shared import hac
from breakstudy.methods.shared.least_squares import decompose
from breakstudy.methods.shared.outliers import spikes
from breakstudy.methods.shared.regimes import Dates, regimes
from breakstudy.methods.shared.sieve import choose_order, fit_sieve, recolour


@frozen
class Fit:
    equation: Equation
    dates: Dates
    regressors: Floats
    """(T, p), with fitted values for the endogenous ones."""
    place: Ints
    """(regimes, p): the column of `weights` for each coefficient. Regimes share a fixed term's."""
    weights: Floats
    """(T, parameters): each estimate is its column times y."""
    basis: Floats
    """(T, rank): an orthonormal basis of the regressors by regime."""
    coefficients: Floats
    """(regimes, p). Where the data do not identify them, one of the values that fit best."""
    identified: Flags
    bases: tuple[Floats, ...]
    """An orthonormal basis of the instruments in each regime of the reduced form."""

    @property
    def spans(self) -> list[slice]:
        return regimes(self.dates, self.equation.rows)

    @property
    def by_row(self) -> Floats:
        """The coefficients in force at each row, (T, p)."""
        return np.repeat(self.coefficients, np.diff([0, *self.dates, self.equation.rows]), axis=0)

    @property
    def hac_regressors(self) -> Floats:
        """The regressors, (T, p), in the coordinates of their long-run variance."""
        return conditioned(self.regressors.T[None])[0].T

    @property
    def errors(self) -> Floats:
        """The second stage's residuals, whose squares the dates minimise."""
        return self.equation.series[-1] - (self.regressors * self.by_row).sum(axis=1)

    @property
    def residuals(self) -> Floats:
        """The structural residuals, from the actual regressors."""
        actual = self.equation.series[list(self.equation.regressors)].T
        return self.equation.series[-1] - (actual * self.by_row).sum(axis=1)


def _project(equation: Equation, bases: tuple[Floats, ...], values: Floats) -> Floats:
    spans = regimes(equation.first_stage, equation.rows)
    return np.concatenate(
        [basis @ (basis.T @ values[span]) for basis, span in zip(bases, spans, strict=True)]
    )


def _design(equation: Equation, regressors: Floats, dates: Dates) -> tuple[Floats, Ints]:
    """Return the regressors with a column for each coefficient, and `Fit.place`."""
    count, breaking = len(dates) + 1, len(equation.breaking)
    shared = np.tile(count * breaking + np.arange(len(equation.fixed)), (count, 1))
    place = np.hstack([np.arange(count * breaking).reshape(count, breaking), shared])
    design = np.zeros((equation.rows, equation.coefficients(len(dates))))
    for columns, span in zip(place, regimes(dates, equation.rows), strict=True):
        design[span, columns] = regressors[span]
    return design, place


def fit(equation: Equation, dates: Dates) -> Fit:
    """Estimate the equation with breaks at `dates`. The first stage keeps its own regimes."""
    regressors = equation.series[list(equation.regressors)].T
    bases: tuple[Floats, ...] = ()
    if equation.endogenous:
        instruments = equation.series[: equation.instruments].T
        bases = tuple(decompose(instruments[s]).basis for s in regimes(equation.first_stage, equation.rows))
        endogenous = np.array(equation.regressors) >= equation.instruments
        regressors[:, endogenous] = _project(equation, bases, regressors[:, endogenous])
    design, place = _design(equation, regressors, dates)
    solved = decompose(design)
    coefficients = solved.solve(equation.series[-1])
    return Fit(
        equation,
        dates,
        regressors,
        place,
        solved.weights,
        solved.basis,
        coefficients[place],
        solved.identified[place],
        bases,
    )


def long_run(scores: Floats, covariance: Covariance, lost: int) -> Floats:
    """Return the long-run variance of one row of `scores`, or NaN if they are too few."""
    out = np.empty((scores.shape[1], scores.shape[1]))
    bandwidth = hac.PLUG_IN if covariance.bandwidth is None else float(covariance.bandwidth)
    window = hac.KERNELS[covariance.kernel]
    hac.long_run_into(np.array(scores, order="C"), window, bandwidth, covariance.prewhiten, lost, out)
    return out


def _loadings(fitted: Fit, weights: Floats) -> tuple[Floats, Floats]:
    """Return the errors (u, v), (T, m + 1), and each weighted sum's loadings on them, (T, m + 1, sums)."""
    equation, by_row = fitted.equation, fitted.by_row
    errors, loadings = [fitted.residuals], [weights]
    for column, index in enumerate(equation.regressors):
        if index >= equation.instruments:
            errors.append(equation.series[index] - fitted.regressors[:, column])
            passed = weights * by_row[:, [column]]
            loadings.append(passed - _project(equation, fitted.bases, passed))
    return np.column_stack(errors), np.stack(loadings, axis=1)


def _classical(fitted: Fit, errors: Floats, loadings: Floats, by_regime: bool) -> Floats:
    equation, total = fitted.equation, np.zeros((loadings.shape[2], loadings.shape[2]))
    pooled = errors.T @ errors / (equation.rows - equation.coefficients(len(fitted.dates)))
    for span in fitted.spans:
        spare = span.stop - span.start - len(equation.breaking)
        moments = errors[span].T @ errors[span] / spare if by_regime and spare > 0 else pooled
        total += np.tensordot(loadings[span], moments @ loadings[span], axes=([0, 1], [0, 1]))
    return total


def _ordinary_hac(fitted: Fit, weights: Floats, covariance: Covariance) -> Floats:
    """Smooth the scores of the user's own regressors, as the Wald statistics do."""
    regressors = fitted.hac_regressors
    scores, total = regressors * fitted.errors[:, None], np.zeros((weights.shape[1], weights.shape[1]))
    for span in fitted.spans:
        coordinates = decompose(regressors[span]).weights.T @ weights[span]
        smoothed = long_run(scores[span] if covariance.by_regime else scores, covariance, scores.shape[1])
        total += (span.stop - span.start) * coordinates.T @ smoothed @ coordinates
    return total


def variance(fitted: Fit, weights: Floats, covariance: Covariance) -> Floats:
    """Return the covariance matrix of the estimates `weights`' y, for (T, sums) weights."""
    if covariance.kind == "hac" and not fitted.equation.endogenous:
        return _ordinary_hac(fitted, weights, covariance)
    errors, loadings = _loadings(fitted, weights)
    if covariance.kind == "classical":
        return _classical(fitted, errors, loadings, covariance.by_regime)
    influence = np.einsum("ti,tis->ts", errors, loadings)
    if covariance.kind == "white":
        return influence.T @ influence
    spans = fitted.spans if covariance.by_regime else [slice(0, len(influence))]
    lost = len(fitted.equation.breaking) if covariance.by_regime else fitted.weights.shape[1]
    return np.sum([len(influence[s]) * long_run(influence[s], covariance, lost) for s in spans], axis=0)


def standard_errors(fitted: Fit, covariance: Covariance) -> Floats:
    """Return (regimes, p) standard errors; NaN for a coefficient that is not identified."""
    if covariance.kind == "hac" and fitted.equation.endogenous:
        squares = np.array(
            [variance(fitted, column[:, None], covariance)[0, 0] for column in fitted.weights.T]
        )
    else:
        squares = np.diag(variance(fitted, fitted.weights, covariance))
    return np.where(fitted.identified, np.sqrt(np.maximum(squares, 0))[fitted.place], np.nan)


def coefficient_variance(fitted: Fit, covariance: Covariance) -> Floats:
    """Return the covariance matrix of all the coefficients, whose diagonal `standard_errors` gives.

    A HAC variance of 2SLS has a bandwidth for each coefficient, and one for all gives their correlations.
    """
    whole, errors = variance(fitted, fitted.weights, covariance), np.zeros(fitted.weights.shape[1])
    errors[fitted.place] = standard_errors(fitted, covariance)
    scale = errors / np.sqrt(np.maximum(np.diag(whole), np.finfo(float).tiny))
    return np.asarray(whole * scale * scale[:, None])


def sieve_influence(fitted: Fit) -> tuple[Floats, int]:
    """Return each innovation's influence on the coefficients, (T, parameters), and the order of the errors.

    An innovation is loaded with all that it passes on to later rows, so at order zero this is White's.
    """
    errors, loadings = _loadings(fitted, fitted.weights)
    order, influence = choose_order(fitted.errors - spikes(fitted.errors)), np.zeros(fitted.weights.shape)
    for own, loading in zip(errors.T, loadings.swapaxes(0, 1), strict=True):
        apart = spikes(own)
        sieve = fit_sieve(own - apart, order, fitted.basis)
        influence += sieve.innovations[:, None] * recolour(sieve.slopes, loading[::-1])[::-1]
        influence += apart[:, None] * loading
    return influence, order


def sieve_errors(fitted: Fit) -> tuple[Floats, int]:
    """Return standard errors for errors that are autoregressive, with any variances, and the order used."""
    influence, order = sieve_influence(fitted)
    return np.where(fitted.identified, np.linalg.norm(influence, axis=0)[fitted.place], np.nan), order


def _changes(fitted: Fit, tested: Dates) -> Floats:
    """Return orthonormal weights, (T, restrictions), that span the coefficients' changes at `tested`.

    They span what those dates add to the design. Differences of the coefficients' own weights would lose
    their digits to a regressor far from zero, so they only orient the basis, which a plug-in bandwidth sees.
    """
    others = tuple(date for date in fitted.dates if date not in tested)
    null = decompose(_design(fitted.equation, fitted.regressors, others)[0])
    added = np.linalg.svd(fitted.basis.T @ null.basis)[0][:, null.rank :]
    basis = fitted.basis @ added
    steps = np.diff(fitted.weights[:, fitted.place[:, : len(fitted.equation.breaking)]], axis=1)
    contrasts = basis.T @ np.hstack([steps[:, fitted.dates.index(date)] for date in tested])
    lengths = np.maximum(np.linalg.norm(contrasts, axis=0), np.finfo(float).tiny)
    return np.asarray(basis @ np.linalg.svd(contrasts / lengths)[0])


def date_wald(fitted: Fit, tested: Dates, covariance: Covariance) -> tuple[float, int]:
    """Return the Wald statistic for no break at the `tested` dates of a fit, and its degrees of freedom.

    This is Hall, Han and Boldea's eq. 24, valid whether or not the reduced form breaks at those dates. Only
    changes that the data identify are tested.
    """
    equation, basis = fitted.equation, _changes(fitted, tested)
    if not basis.size:
        return np.nan, 0
    effects, spread = basis.T @ equation.series[-1], variance(fitted, basis, covariance)
    if not np.isfinite(spread).all():
        return np.nan, len(effects)
    sizes, directions = np.linalg.eigh(spread)
    with np.errstate(all="ignore"):
        statistic = float(((effects @ directions) ** 2 / np.maximum(sizes, 1e-15 * sizes[-1])).sum())
    if covariance.kind == "hac" and not equation.endogenous:
        statistic *= 1 - fitted.weights.shape[1] / equation.rows
    return statistic, len(effects)
