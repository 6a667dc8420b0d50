import math

import numpy as np
import pytest
from scipy import integrate, stats
from statsmodels.tsa.coint_tables import c_sja, c_sjt
from statsmodels.tsa.vector_ar.vecm import coint_johansen, select_order

from breakstudy.core.draws import Runner
from breakstudy.methods.vecm import pretests
from breakstudy.methods.vecm.bootstrap import Experiment, bootstrap, draw_ratios, simulate
from breakstudy.methods.vecm.chi_squared import log_tail
from breakstudy.methods.vecm.design import TERMS, make_design
from breakstudy.methods.vecm.estimate import estimate
from breakstudy.methods.vecm.inference import infer
from breakstudy.methods.vecm.ratios import likelihood_ratios, split_samples
from breakstudy.methods.vecm.specification import PARTS, Specification, build_hypotheses
from breakstudy.simulate.experiments.vecm_breaks import Parameters, case_dates, generate, replicate
from tests.methods.vecm.plain import cointegrated, residuals


def null_with_a_break(deterministic, breaking):
    exogenous = np.random.default_rng(0).standard_normal((117, 1))
    design = make_design(cointegrated(1, series=3), 3, deterministic, exogenous)
    hypotheses = build_hypotheses(design, Specification(breaking), 1, (60,), [(30, 60), (60, 90)])
    return design, hypotheses, estimate(design, hypotheses.null)


def errors_of(design, fit, path):
    sample = make_design(path, design.lags, design.deterministic, design.unrestricted[:, -1:])
    parts = fit.estimates
    return np.vstack(residuals(sample, fit.breaks, parts.alpha, parts.beta, parts.short_run))


@pytest.mark.parametrize("deterministic", TERMS)
def test_wild_samples_follow_the_fitted_model_with_one_sign_a_period(deterministic):
    design, _, fit = null_with_a_break(deterministic, PARTS[:4])
    path = simulate(design, fit, "wild", np.random.default_rng(0), 3)[:, :, 1]
    signs = errors_of(design, fit, path) / fit.residuals
    assert np.array_equal(path[:3], design.levels[:3])
    assert signs == pytest.approx(np.tile(np.sign(signs[:, :1]), 3), abs=1e-6)
    assert abs(signs.mean()) < 0.3


@pytest.mark.parametrize("kind", ["gaussian", "residual"])
def test_samples_have_each_regime_s_covariance(kind):
    design, _, fit = null_with_a_break("constant", ("beta", "covariance"))
    paths = simulate(design, fit, kind, np.random.default_rng(0), 400)
    errors = np.stack([errors_of(design, fit, paths[:, :, n]) for n in range(400)])
    for span, covariance in zip(fit.spans, fit.estimates.covariance, strict=True):
        assert np.cov(errors[:, span].reshape(-1, 3).T) == pytest.approx(covariance, abs=0.03)


def test_draws_extend_and_do_not_depend_on_threads():
    design, hypotheses, fit = null_with_a_break("constant", ("alpha", "beta"))
    few, many = (
        bootstrap(design, hypotheses, fit, "gaussian", n, Runner(3, cores))
        for n, cores in ((50, 1), (150, 2))
    )
    assert np.array_equal(few, many[:50])


@pytest.mark.parametrize("degrees", [1, 2, 3, 8, 57])
def test_log_tail_stays_exact_where_the_probability_underflows(degrees):
    moderate = np.array([0.0, 1.0, 80.0, 1390.0])
    assert log_tail(moderate, degrees) == pytest.approx(stats.chi2.logsf(moderate, degrees), rel=1e-10)
    density = stats.chi2(degrees).logpdf
    ratio = integrate.quad(lambda x: math.exp(density(x) - density(5000)), 5000, 5200)[0]
    assert log_tail(np.array([5000.0]), degrees)[0] == pytest.approx(
        density(5000) + math.log(ratio), abs=1e-8
    )


def test_p_values_follow_their_definitions():
    design = make_design(cointegrated(0), 1)
    hypotheses = build_hypotheses(design, Specification(("beta",)), 1, (), [(30,), (30, 60), (90,)])
    ratios, draws = np.array([3.0, 6.0, 1.0]), np.random.default_rng(0).chisquare([1, 2, 1], (199, 3))
    draws[7, 2] = np.nan
    inference = infer(hypotheses, ratios, draws)
    observed, smallest = stats.chi2.sf(ratios, [1, 2, 1]), stats.chi2.sf(draws, [1, 2, 1]).min(axis=1)
    adjusted = [(2 + np.sum(smallest <= p)) / 200 for p in observed]
    assert [inference.adjusted_p_value(at) for at in range(3)] == adjusted
    assert (inference.p_value, inference.failed_draws) == (min(adjusted), 1)
    assert inference.bootstrap_p_value(0) == (1 + np.sum(draws[:, 0] >= 3)) / 200


def test_p_values_too_small_to_subtract_from_one_do_not_tie():
    design = make_design(cointegrated(0), 1)
    hypotheses = build_hypotheses(design, Specification(), 1, (), [(30,)])
    assert infer(hypotheses, np.array([2500.0]), np.linspace(2000, 2400, 19)[:, None]).p_value == 0.05


def test_rank_statistics_equal_statsmodels():
    levels = cointegrated(2, series=3)
    design = make_design(levels, 3, "constant")
    ours = pretests.rank_statistics(pretests.canonical_correlations(design), design.rows)
    theirs = coint_johansen(levels, 0, 2)
    assert ours == pytest.approx(np.column_stack([theirs.trace_stat, theirs.max_eig_stat]))


@pytest.mark.parametrize(("deterministic", "order"), [("none", -1), ("constant", 0), ("trend", 1)])
def test_rank_limit_matches_the_tables_in_statsmodels(deterministic, order):
    ours = np.quantile(pretests.rank_limit(3, deterministic, Runner(0)), 0.95, axis=0)
    tables = [[c_sjt(trends, order)[1], c_sja(trends, order)[1]] for trends in (3, 2, 1)]
    assert ours == pytest.approx(np.array(tables), rel=0.02, abs=0.25)


@pytest.mark.parametrize("deterministic", ["restricted_constant", "restricted_trend"])
def test_rank_limit_with_a_restricted_term_matches_the_statistic_on_random_walks(deterministic):
    walks = np.random.default_rng(0).standard_normal((1500, 300, 2)).cumsum(axis=1)
    eigenvalues = [pretests.canonical_correlations(make_design(walk, 1, deterministic)) for walk in walks]
    direct = np.mean([pretests.rank_statistics(values, 299)[0] for values in eigenvalues], axis=0)
    assert pretests.rank_limit(2, deterministic, Runner(0))[:, 0].mean(axis=0) == pytest.approx(
        direct, rel=0.03
    )


def test_lag_criteria_equal_statsmodels():
    levels = cointegrated(3, series=3)
    ours = pretests.lag_orders(levels, np.empty((120, 0)), "constant", 5).criteria
    theirs = select_order(levels, 4, "n").ics
    assert ours == pytest.approx(np.column_stack([theirs[name] for name in ("aic", "hqic", "bic")]))


def test_experiment_one_has_size_near_five_percent():
    rng = np.random.default_rng(1)
    outcomes = [replicate(Parameters(draws=99), rng) for _ in range(1000)]
    for name in ("q", "h_bootstrap"):
        assert 0.03 < np.mean([outcome[name] for outcome in outcomes]) < 0.07


def test_the_wild_bootstrap_keeps_its_size_when_the_variance_jumps():
    rng, rejections = np.random.default_rng(2), []
    scale = np.repeat([1.0, 4.0], [111, 40])[:, None]
    for _ in range(300):
        levels = np.zeros((151, 2))
        for t, shock in enumerate(scale[1:] * rng.standard_normal((150, 2)), start=1):
            levels[t] = levels[t - 1] + shock - [0.5 * (levels[t - 1, 0] - levels[t - 1, 1]), 0]
        design = make_design(levels, 1, "none")
        hypotheses = build_hypotheses(design, Specification(("beta",)), 1, (), [(110,), (130,)])
        ratios = likelihood_ratios(split_samples(design, hypotheses), hypotheses)[0]
        null = estimate(design, hypotheses.null)
        draws = [draw_ratios(Experiment(design, hypotheses, null, e), rng, 39) for e in ("wild", "gaussian")]
        rejections.append([infer(hypotheses, ratios, drawn).p_value <= 0.05 for drawn in draws])
    wild, gaussian = np.mean(rejections, axis=0)
    assert 0.02 < wild < 0.1 < gaussian


def test_the_residual_bootstrap_keeps_the_size_of_a_covariance_test_under_fat_tails():
    rng, rejections = np.random.default_rng(3), []
    for _ in range(300):
        levels = np.zeros((151, 2))
        for t, shock in enumerate(rng.standard_t(5, (150, 2)), start=1):
            levels[t] = levels[t - 1] + shock - [0.5 * (levels[t - 1, 0] - levels[t - 1, 1]), 0]
        design = make_design(levels, 1, "none")
        hypotheses = build_hypotheses(design, Specification(("covariance",)), 1, (), [(50,), (100,)])
        ratios = likelihood_ratios(split_samples(design, hypotheses), hypotheses)[0]
        null = estimate(design, hypotheses.null)
        draws = [
            draw_ratios(Experiment(design, hypotheses, null, e), rng, 39) for e in ("residual", "gaussian")
        ]
        rejections.append([infer(hypotheses, ratios, drawn).p_value <= 0.05 for drawn in draws])
    residual, gaussian = np.mean(rejections, axis=0)
    assert 0.02 < residual < 0.09
    assert gaussian > 0.2


def test_experiment_one_has_the_published_power():
    rng = np.random.default_rng(1)
    outcomes = [replicate(Parameters(at=50, slope=1.1, draws=99), rng)["q"] for _ in range(300)]
    assert np.mean(outcomes) == pytest.approx(0.66, abs=0.09)


def test_the_experiments_dates_and_regimes():
    assert case_dates("II.1", 100) == ((50,), [(50, 70), (20, 50), (25, 50, 70)])
    assert case_dates("II.3", 100) == ((20,), [(20, 40)])
    assert len(case_dates("IV.3", 100)[1]) == 91
    paths = generate(Parameters(case="II.1", at=70, slope=3), np.random.default_rng(0), 500)
    slopes = (paths[1:, 0] * paths[:-1, 1]).sum(axis=1) / (paths[:-1, 1] ** 2).sum(axis=1)
    assert slopes == pytest.approx(np.repeat([1, 2, 3], [50, 20, 30]), abs=0.05)
