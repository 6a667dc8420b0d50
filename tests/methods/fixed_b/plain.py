"""Cho and Vogelsang's formulas as printed, with a T x T matrix of weights."""

import numpy as np
from scipy.linalg import toeplitz
from scipy.special import logsumexp

from breakstudy.methods.fixed_b.model import Design
from tests.methods.shared.test_hac import plain_weights


def weight_matrix(kernel, b, rows):
    return toeplitz(plain_weights(kernel, np.arange(rows) / (b * rows)))


def dummy_regression(design, date):
    """Return both regimes' regressors with the fixed terms partialled out, their estimates and residuals."""
    early = (np.arange(len(design.y)) < date)[:, None]
    both = np.column_stack([design.breaking * early, design.breaking * ~early, design.y])
    if design.fixed.size:
        both = both - design.fixed @ np.linalg.lstsq(design.fixed, both, rcond=None)[0]
    x, y = both[:, :-1], both[:, -1]
    estimates = np.linalg.lstsq(x, y, rcond=None)[0]
    return x, estimates, y - x @ estimates


def wald(design, date, weights):
    x, estimates, residuals = dummy_regression(design, date)
    contrast = np.hstack([design.restrictions, -design.restrictions])
    influence = contrast @ np.linalg.pinv(x) * residuals
    change = contrast @ estimates
    return change @ np.linalg.solve(influence @ weights @ influence.T, change)


def walds(design, kernel, b, first, last):
    weights = weight_matrix(kernel, b, len(design.y))
    return np.array([wald(design, date, weights) for date in range(first, last + 1)])


def statistics(path, rows):
    return path.max(), path.sum() / rows, logsumexp(path / 2) - np.log(rows)


def limit_path(noise, weights, first, last):
    """Return the Wald statistics for a shift in the mean of (T, l) noise."""
    path = []
    for date in range(first, last + 1):
        early, late = noise[:date], noise[date:]
        influence = np.vstack([(early - early.mean(0)) / len(early), (late.mean(0) - late) / len(late)])
        change = early.mean(0) - late.mean(0)
        path.append(change @ np.linalg.solve(influence.T @ weights @ influence, change))
    return np.array(path)


def random_design(seed, rows=80, breaking=2, fixed=0, tested=None):
    rng = np.random.default_rng(seed)
    noise = rng.standard_normal((rows + 1, breaking + fixed + 1))
    series = noise[1:] + 0.5 * noise[:-1]
    series[:, 0] = 1.0
    restrictions = np.eye(breaking) if tested is None else rng.standard_normal((tested, breaking))
    return Design(series.sum(axis=1), series[:, :breaking], series[:, breaking:-1], restrictions)
