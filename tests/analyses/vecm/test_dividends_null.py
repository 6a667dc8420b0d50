"""The Monte Carlo p-values of the paper's Table 7, from a simulation that shares no code with the product."""

from itertools import pairwise

import numpy as np
import pytest
from scipy import special

import breakstudy
from tests.methods.vecm.plain import johansen

ROWS, DRAWS = 214, 2000
DATES = {"1987Q3": 107, "1999Q3": 155, "2007Q4": 188}


def variables(paths):
    changes = np.diff(paths, axis=1)
    others = [changes[:, 3 - lag : -lag] for lag in (1, 2, 3)]
    return changes[:, 3:], paths[:, 3:-1], np.concatenate([*others, np.ones((len(paths), ROWS, 1))], axis=2)


def null_paths(observed, rng):
    """Return the observed sample, then samples from its fit without breaks."""
    changes, levels, others = (part[0] for part in variables(observed[None]))
    beta = johansen(changes, levels, others, 1)
    regressors = np.hstack([levels @ beta, others])
    slopes = np.linalg.lstsq(regressors, changes)[0]
    factor = np.linalg.cholesky(np.cov((changes - regressors @ slopes).T, bias=True))
    x = np.tile(observed, (DRAWS, 1, 1))
    for t in range(4, ROWS + 4):
        row = [x[:, t - 1] @ beta, *(x[:, t - lag] - x[:, t - lag - 1] for lag in (1, 2, 3)), np.ones(DRAWS)]
        x[:, t] = x[:, t - 1] + np.column_stack(row) @ slopes + rng.standard_normal((DRAWS, 2)) @ factor.T
    return np.concatenate([observed[None], x])


def deviance(paths, breaks, rng):
    """Maximise over one regime's alpha and beta at a time, exactly, from random starts."""
    changes, levels, others = variables(paths)
    time, regimes = np.arange(ROWS)[:, None], len(breaks) + 1
    own = [levels * ((first <= time) & (time < last)) for first, last in pairwise((0, *breaks, ROWS))]
    stacked, basis = np.concatenate([changes, *own], axis=2), np.linalg.qr(others)[0]
    stacked -= basis @ (basis.mT @ stacked)
    moments, best = stacked.mT @ stacked, np.inf
    for _ in range(3 if breaks else 1):
        betas = rng.standard_normal((len(paths), regimes, 2))
        for j in list(range(regimes)) * (8 if breaks else 1):
            pick = np.zeros((len(paths), 2 + 2 * regimes, 3 + regimes))
            pick[:, [0, 1, 2 + 2 * j, 3 + 2 * j], range(4)] = 1
            for column, other in enumerate(sorted(set(range(regimes)) - {j}), start=4):
                pick[:, 2 + 2 * other : 4 + 2 * other, column] = betas[:, other]
            s = pick.mT @ moments @ pick
            s = s[:, :4, :4] - s[:, :4, 4:] @ np.linalg.solve(s[:, 4:, 4:], s[:, 4:, :4])
            white = np.linalg.inv(np.linalg.cholesky(s[:, 2:, 2:]))
            explained = s[:, 2:, :2] @ np.linalg.solve(s[:, :2, :2], s[:, :2, 2:])
            roots, vectors = np.linalg.eigh(white @ explained @ white.mT)
            betas[:, j] = (white.mT @ vectors)[:, :, -1]
        best = np.minimum(best, ROWS * (np.linalg.slogdet(s[:, :2, :2])[1] + np.log1p(-roots[:, -1])))
    return best


@pytest.mark.parametrize(
    "scenarios", [[[date] for date in DATES], [["1999Q3", "2007Q4"], list(DATES)]], ids=["B", "C"]
)
def test_the_bootstrap_agrees_with_a_plain_simulation_of_the_null(shiller, scenarios):
    rng = np.random.default_rng(99)
    paths = null_paths(shiller.to_numpy(), rng)
    null = deviance(paths, (), rng)
    ratios = np.column_stack([null - deviance(paths, [DATES[date] for date in s], rng) for s in scenarios])
    smallest = special.chdtrc([3 * len(s) for s in scenarios], ratios).min(axis=1)
    result = breakstudy.vecm(
        shiller, ["d", "p"], scenarios=scenarios, replications=DRAWS, embedding=False, bootstrap="gaussian"
    )
    ours = result.findings.key_test
    assert ours.statistic == pytest.approx(smallest[0], rel=0.01)
    assert ours.p_value == pytest.approx(np.mean(smallest <= smallest[0]), abs=0.006)
    assert np.mean(smallest[1:] <= ours.cv_10) == pytest.approx(0.1, abs=0.03)
