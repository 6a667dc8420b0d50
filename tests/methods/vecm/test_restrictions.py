import numpy as np
import pytest
from scipy import linalg, optimize

import breakstudy
from breakstudy.core.errors import InputError
from breakstudy.methods.vecm.design import make_design
from breakstudy.methods.vecm.estimate import estimate
from breakstudy.methods.vecm.restricted import compare_models, restricted_model
from tests.methods.vecm.plain import cointegrated, frame, johansen, log_det, residuals

LEVELS = cointegrated(5, 121)
DESIGN = make_design(LEVELS, 1, "constant")
# The rows of vec(B) for two regimes of rank one: (1, b1, 0, 0) and (0, 0, 1, b2).
ONES, SLOPES = np.eye(8)[0] + np.eye(8)[6], np.eye(8)[:, [1, 7]]
# vec(A, C) with alpha and the constant common to both regimes.
COMMON = linalg.block_diag(*[np.vstack([np.eye(2)] * 2)] * 2)


def study(levels=LEVELS, **options):
    data = frame(levels)
    options = {"lags": 1, "scenarios": [["1995Q1"]], "replications": 19, **options}
    return breakstudy.vecm(data, list(data), **options)


def ratio(result):
    return result.tests.query("test == 'lr'").iloc[0]


def minimum(objective, start):
    return optimize.minimize(objective, start, method="BFGS").fun


def test_matrices_give_the_same_test_as_the_named_options():
    null = restricted_model(DESIGN, [], 1)
    comparison, inference = compare_models(
        DESIGN, null, [restricted_model(DESIGN, [60], 1, SLOPES, ONES, COMMON)], 99
    )
    named = study(breaking="beta", replications=99, bootstrap="gaussian")
    assert comparison.ratios[0] == pytest.approx(ratio(named).statistic, abs=1e-6)
    assert np.exp(inference.log_p[0]) == pytest.approx(ratio(named).p_value, abs=1e-6)
    assert inference.p_value == named.findings.key_test.p_value
    slopes = named.tables["long_run"].query("model == 'best scenario' and term == 'beta.y'")
    best = comparison.reported_best
    assert [beta[1, 0] for beta in best.fit.estimates.beta] == pytest.approx(slopes.estimate.tolist())
    assert [beta[1, 0] for beta in best.std_errors.beta] == pytest.approx(slopes.std_error.tolist())


def test_a_restriction_that_ties_alpha_to_the_constant():
    tied = np.array([[1, 0, 0], [0, 1, 0], [-0.5, 0, 0], [0, 0, 1.0]])
    fit = estimate(DESIGN, restricted_model(DESIGN, [], 1, alpha_basis=tied))

    def objective(v):
        alpha, constant = np.split((tied @ v[:3])[:, None], 2)
        return log_det(residuals(DESIGN, [], [alpha], [np.array([[1], [v[3]]])], [constant]), False)

    assert fit.log_det == pytest.approx(minimum(objective, [-0.4, 0, 0, -1]), abs=1e-6)
    assert fit.estimates.short_run[0][0, 0] == pytest.approx(-0.5 * fit.estimates.alpha[0][0, 0])
    assert fit.parameters == 4 + 3


def test_degrees_of_freedom_ignore_what_is_not_identified():
    unnormalised = restricted_model(DESIGN, [60], 1, np.eye(8)[:, [0, 1, 6, 7]])
    normalised = restricted_model(DESIGN, [60], 1)
    assert unnormalised.model.parameters == normalised.model.parameters == 6 + 4 + 3
    assert estimate(DESIGN, unnormalised).log_det == pytest.approx(estimate(DESIGN, normalised).log_det)


def test_rank_by_regime_equals_separate_fits():
    levels = cointegrated(6, 161, 3, 2)
    design = make_design(levels, 2, "restricted_constant")
    ranks, breaks = (1, 0, 2, 3), (40, 80, 120)
    fit = estimate(design, restricted_model(design, breaks, ranks, covariance_breaks=True))
    errors = []
    for rank, *parts in zip(ranks, *(np.split(part, breaks) for part in design.variables()), strict=True):
        regressors = np.hstack([parts[1] @ johansen(*parts, rank), parts[2]])
        errors.append(parts[0] - regressors @ np.linalg.lstsq(regressors, parts[0])[0])
    assert fit.log_det == pytest.approx(log_det(errors, True), abs=1e-6)
    result = study(
        levels,
        lags=2,
        deterministic="restricted_constant",
        rank=ranks,
        breaking=["alpha", "beta", "short_run", "covariance"],
        known_breaks=["1990Q2", "2000Q2", "2010Q2"],
        scenarios=[["1990Q2", "2000Q2", "2005Q2", "2010Q2"], ["1990Q2", "1995Q2", "2000Q2", "2010Q2"]],
    )
    assert result.fits.loglik[0] == pytest.approx(fit.loglik)
    assert result.tests.query("test == 'lr'").df.tolist() == [10 + 9 + 6, 9 + 6]


def test_a_known_vector_makes_the_test_a_regression():
    result = study(breaking="alpha", restrictions=["beta.y = -1"])
    changes, levels, constant = DESIGN.variables()
    gap, early = levels @ [[1], [-1]], (np.arange(120) < 60)[:, None]
    fits = [
        log_det([changes - regressors @ np.linalg.lstsq(regressors, changes)[0]], False)
        for regressors in (np.hstack([gap, constant]), np.hstack([gap, gap * early, constant]))
    ]
    assert (ratio(result).statistic, ratio(result).df) == (pytest.approx(fits[0] - fits[1]), 2)


@pytest.mark.parametrize(
    ("options", "degrees", "second"),
    [({"restrictions": "alpha.y = 0"}, 2, lambda v: 0.0), ({"fixed": "alpha.y"}, 2, lambda v: v[6])],
)
def test_partly_breaking_alpha_matches_a_general_optimiser(options, degrees, second):
    result = study(**options)

    def objective(v):
        alphas = [np.array([[first], [second(v)]]) for first in v[:2]]
        betas = [np.array([[1], [slope]]) for slope in v[2:4]]
        return log_det(residuals(DESIGN, [60], alphas, betas, [v[4:6, None]] * 2), False)

    best = minimum(objective, [-0.4, -0.4, -1, -1, 0, 0, 0])
    assert -2 * result.tables["scenarios"].concentrated_loglik[1] == pytest.approx(best, abs=1e-5)
    assert ratio(result).df == degrees


def test_equations_hold_in_every_regime_at_rank_two():
    restrictions = ["beta1.z + beta1.w = -1", "2 * alpha1.w = alpha2.w / 2"]
    result = study(cointegrated(7, 161, 4, 2), rank=2, restrictions=restrictions)
    table = result.tables["long_run"].pivot(index=["model", "regime"], columns="term", values="estimate")
    assert (table["beta1.z"] + table["beta1.w"]).tolist() == pytest.approx([-1] * 3)
    assert (4 * table["alpha1.w"]).tolist() == pytest.approx(table["alpha2.w"].tolist())
    assert ratio(result).df == 8 + 4 - 2


@pytest.mark.parametrize(
    ("alternative", "message"),
    [
        (lambda: restricted_model(DESIGN, [30], 1), "lacks one of the null's breaks"),
        (lambda: restricted_model(DESIGN, [30, 60], (1, 2, 1)), "rank differs"),
        (lambda: restricted_model(DESIGN, [60], 1, SLOPES.sum(axis=1)[:, None], ONES), "on beta exclude"),
        (lambda: restricted_model(DESIGN, [60], 1, alpha_basis=COMMON), "on alpha and"),
        (lambda: restricted_model(DESIGN, [60], 1), "no parameter"),
        (lambda: restricted_model(DESIGN, [60], 1, np.eye(8)), "block diagonal"),
        (lambda: restricted_model(DESIGN, [60], 1, np.eye(4)), "8 rows"),
        (lambda: restricted_model(DESIGN, [60], 3), "ranks from 0 to 2"),
        (lambda: restricted_model(DESIGN, [120], 1), "ascending rows"),
        (lambda: restricted_model(DESIGN, [60, 61], 1), "too short"),
    ],
)
def test_bad_matrices_are_refused(alternative, message):
    with pytest.raises(InputError, match=message):
        compare_models(DESIGN, restricted_model(DESIGN, [60], 1), [alternative()], 19)
