"""The fit at given dates, from the rows themselves: coefficients, residuals and sampling variance."""

import math

import numpy as np

from breakstudy.core.arrays import Flags, Floats, Ints
from breakstudy.core.frozen import frozen
from breakstudy.methods.shared.gaussian.errors import Errors, fit_errors, regime_covariances
from breakstudy.methods.shared.gaussian.model import (
    FIXED,
    Fit,
    System,
    Variance,
    independent_rows,
    singular_covariance,
)
from breakstudy.methods.shared.hac import QS, long_run_variance, plug_in_bandwidth
from breakstudy.methods.shared.sieve import recolour

_TOLERANCE = 1e-11
_MAX_ITERATIONS = 2000


@frozen
class _Reduced:
    """The restricted model in orthonormal form. Its coefficients are `offset + restore @ solution`."""

    design: Floats
    """(rows, equations, free), whitened."""
    target: Floats
    """(rows, equations), whitened."""
    offset: Floats
    """(regimes, coefficients)."""
    restore: Floats
    """(regimes, coefficients, free)."""
    identified: Flags
    regressors: Floats
    """(rows, equations, coefficients of all regimes), whitened and unrestricted."""


def _reduce(system: System, dates: Ints, whiten: Floats) -> _Reduced:
    """`whiten` (rows, equations, equations) gives each row's errors about unit covariance."""
    regimes, size = dates.shape[1] + 1, len(system.terms)
    labels = np.where(system.group == FIXED, 0, np.arange(regimes)[:, None]) * size + np.arange(size)
    slot = np.unique(labels, return_inverse=True)[1].reshape(regimes, size)
    expand = np.eye(slot.max() + 1)[slot]
    active = slot[system.regimes(dates)[system.group].T, np.arange(size)]
    design = np.zeros((system.rows, len(system.equations), expand.shape[2]))
    design[np.arange(system.rows)[:, None], system.equation, active] = system.x
    stacked = (whiten @ design).reshape(-1, expand.shape[2])
    lengths = np.linalg.norm(stacked, axis=0)
    lengths[lengths == 0] = 1.0
    stacked /= lengths
    weights, values = system.constraints(regimes - 1)
    rows, values = independent_rows(np.tensordot(weights, expand) / lengths, values)
    free = np.linalg.svd(rows)[2][len(rows) :].T if len(rows) else np.eye(len(lengths))
    left, singular, right = np.linalg.svd(stacked @ free, full_matrices=False)
    rank = np.count_nonzero(singular > 1e-11)
    particular, directions = rows.T @ values, free @ right.T
    return _Reduced(
        design=left[:, :rank].reshape(*system.y.shape, rank),
        target=(whiten @ system.y[:, :, None])[:, :, 0] - (stacked @ particular).reshape(system.y.shape),
        offset=(particular / lengths)[slot],
        restore=(directions[:, :rank] / singular[:rank] / lengths[:, None])[slot],
        identified=(np.linalg.norm(directions[:, rank:], axis=1) < 1e-7)[slot],
        regressors=stacked.reshape(*system.y.shape, -1),
    )


def _iterate(model: _Reduced, regime: Ints) -> tuple[Floats, Floats, Floats]:
    """Return the solution, the whitened residuals and the design weighted by their precision."""
    weighted, before, counts = model.design, math.inf, np.bincount(regime)
    for _ in range(_MAX_ITERATIONS):
        information = np.tensordot(weighted, model.design, axes=([0, 1], [0, 1]))
        solution = np.asarray(np.linalg.solve(information, np.tensordot(model.target, weighted)), np.float64)
        residuals = model.target - model.design @ solution
        covariances = regime_covariances(residuals, regime)
        roots = np.linalg.eigvalsh(covariances)
        if (roots[:, 0] <= 1e-13 * np.maximum(roots[:, -1], 1e-11)).any():
            raise singular_covariance()
        weighted = np.linalg.inv(covariances)[regime] @ model.design
        criterion = counts @ np.log(roots).sum(axis=1)
        if before - criterion < _TOLERANCE:
            break
        before = criterion
    return solution, residuals, weighted


def square_root(variance: Floats) -> Floats:
    """Return F with F F' = `variance`, which may be singular."""
    roots, vectors = np.linalg.eigh(variance)
    return vectors * np.sqrt(np.maximum(roots, 0.0))


def _bandwidth(model: _Reduced, residuals: Floats) -> float:
    """Return the plug-in bandwidth from each coefficient's own standardised score.

    The orthonormal columns would not do: they turn with the order and the units of the regressors.
    """
    scores = np.einsum("ti,tik->tk", residuals, model.regressors)
    lengths = np.linalg.norm(scores, axis=0)
    moving = lengths > 1e-8 * lengths.max()
    return plug_in_bandwidth(np.ascontiguousarray(scores[:, moving] / lengths[moving]), QS)


def _sieve_scores(weights: Floats, errors: Errors) -> Floats:
    """Return what each row's shocks add to the sum of `weights` (rows, equations, free) times errors."""
    passed = np.stack([recolour(own, weights[::-1, i])[::-1] for i, own in enumerate(errors.slopes)], axis=1)
    return np.asarray(
        np.sum(passed * errors.innovations[..., None] + weights * errors.spikes[..., None], axis=1)
    )


def _error_root(
    model: _Reduced, weighted: Floats, residuals: Floats, scores: Floats, covariance: Variance
) -> Floats:
    information = np.tensordot(weighted, model.design, axes=([0, 1], [0, 1]))
    bread = np.asarray(np.linalg.inv(information), np.float64)
    if covariance == "classical":
        return square_root(bread)
    if covariance != "hac":
        return bread @ square_root(scores.T @ scores)
    long_run = long_run_variance(scores, bandwidth=_bandwidth(model, residuals))
    return bread @ square_root(len(scores) * long_run)


def estimate(
    system: System, dates: Ints, precision: Floats | None = None, covariance: Variance = "classical"
) -> Fit:
    """Maximise the Gaussian likelihood at `dates` (groups, breaks) by iterated feasible GLS.

    Iterations start from `precision` (covariance regimes, equations, equations) if given, else from OLS.
    """
    regime = system.regimes(dates)[system.covariance_group]
    if precision is None:
        spread = system.y.var(axis=0)
        if not spread.all():
            raise singular_covariance()
        precision = np.tile(np.diag(1 / spread), (regime[-1] + 1, 1, 1))
    whiten = np.linalg.cholesky(precision).transpose(0, 2, 1)
    model = _reduce(system, dates, whiten[regime])
    solution, white, weighted = _iterate(model, regime)
    residuals = (np.linalg.inv(whiten)[regime] @ white[:, :, None])[:, :, 0]
    covariances = regime_covariances(residuals, regime)
    rows, equations = residuals.shape
    log_dets = np.bincount(regime) @ np.linalg.slogdet(covariances)[1]
    if covariance == "sieve":
        scores = _sieve_scores(whiten[regime].mT @ weighted, fit_errors(system, dates, residuals))
    else:
        scores = np.einsum("ti,tik->tk", white, weighted)
    return Fit(
        dates=dates,
        loglik=float(-(rows * equations * (1 + math.log(2 * math.pi)) + log_dets) / 2),
        parameters=len(solution) + len(covariances) * equations * (equations + 1) // 2,
        coefficients=model.offset + model.restore @ solution,
        identified=model.identified,
        error_root=model.restore @ _error_root(model, weighted, white, scores, covariance),
        covariances=covariances,
        residuals=residuals,
    )
