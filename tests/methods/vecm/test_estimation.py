import numpy as np
import pytest
from statsmodels.tsa.vector_ar.vecm import VECM

from breakstudy.methods.vecm.design import make_design
from breakstudy.methods.vecm.estimate import compare, estimate, report
from breakstudy.methods.vecm.model import count_parameters
from breakstudy.methods.vecm.ratios import likelihood_ratios, split_samples
from breakstudy.methods.vecm.specification import PARTS, Specification, build_hypotheses, build_model
from breakstudy.methods.vecm.switching import search
from breakstudy.methods.vecm.switching.starts import Start
from tests.methods.vecm.plain import Likelihood, cointegrated, log_det, residuals

CODES = {
    "none": "n",
    "restricted_constant": "ci",
    "constant": "co",
    "restricted_trend": "coli",
    "trend": "colo",
}


def beta_errors(theirs):
    """Statsmodels builds this covariance row by row and reads it column by column; undo that."""
    printed = np.vstack([theirs.stderr_beta, theirs.stderr_det_coef_coint.reshape(-1, theirs.coint_rank)])
    free = printed[theirs.coint_rank :]
    return free.ravel(order="F").reshape(free.shape)


def problem(levels, lags, deterministic, breaking, rank, scenarios, known=(), embed=False):
    specification = Specification(breaking)
    design = make_design(levels, lags, deterministic, centre=specification.origin_free(deterministic))
    return design, build_hypotheses(design, specification, rank, known, scenarios, embed)


@pytest.mark.parametrize("deterministic", CODES)
@pytest.mark.parametrize(("series", "rank", "lags"), [(2, 1, 1), (3, 1, 3), (4, 2, 2)])
def test_fit_without_breaks_equals_statsmodels(deterministic, series, rank, lags):
    levels = cointegrated(1, series=series, rank=rank)
    design, hypotheses = problem(levels, lags, deterministic, ("beta", "deterministic"), rank, [(60,)])
    ours = report(design, hypotheses.null.model, estimate(design, hypotheses.null))
    theirs = VECM(levels, k_ar_diff=lags - 1, coint_rank=rank, deterministic=CODES[deterministic]).fit()
    estimates, errors = ours.fit.estimates, ours.std_errors
    assert ours.fit.loglik == pytest.approx(theirs.llf, abs=1e-8)
    assert estimates.alpha[0] == pytest.approx(theirs.alpha, abs=1e-8)
    assert estimates.beta[0] == pytest.approx(np.vstack([theirs.beta, theirs.det_coef_coint]), abs=1e-7)
    assert estimates.short_run[0] == pytest.approx(np.hstack([theirs.gamma, theirs.det_coef]), abs=1e-7)
    assert estimates.covariance[0] == pytest.approx(theirs.sigma_u, abs=1e-9)
    assert errors.alpha[0] == pytest.approx(theirs.stderr_alpha, rel=1e-6)
    assert errors.beta[0][rank:] == pytest.approx(beta_errors(theirs), rel=1e-6)
    if lags > 1:
        assert errors.short_run[0][:, : series * (lags - 1)] == pytest.approx(theirs.stderr_gamma, rel=1e-6)


@pytest.mark.parametrize(
    ("breaking", "ratios", "degrees"),
    [
        (("beta",), [0.2289, 4.3033, 1.6765], [1, 1, 1]),
        (("alpha", "beta"), [0.2928, 5.5791, 23.8138, 34.2763, 37.6184], [3, 3, 3, 6, 9]),
    ],
)
def test_prices_and_dividends_reference_values(shiller, breaking, ratios, degrees):
    scenarios = [(107,), (155,), (188,), (155, 188), (107, 155, 188)][: len(ratios)]
    design, hypotheses = problem(shiller.to_numpy(), 4, "constant", breaking, 1, scenarios)
    comparison = compare(design, hypotheses)
    assert -comparison.null.log_det / 2 == pytest.approx(1687.7814, abs=1e-4)
    assert comparison.ratios == pytest.approx(ratios, abs=1e-4)
    assert hypotheses.degrees.tolist() == degrees


@pytest.mark.parametrize("seed", range(20))
def test_likelihood_matches_a_general_optimiser(seed):
    rng = np.random.default_rng(seed)
    series, rank = [(2, 1), (3, 2), (3, 1), (2, 1)][seed % 4]
    breaking = tuple(part for part in PARTS if rng.random() < 0.4) or ("alpha",)
    breaks = (30, 62) if seed % 4 == 3 else (45,)
    levels, deterministic = cointegrated(seed, 95, series, rank), list(CODES)[seed % 5]
    design, hypotheses = problem(levels, 2 if series == 2 else 1, deterministic, breaking, rank, [breaks])
    comparison = compare(design, hypotheses)
    fit = comparison.reported_best.fit
    plain = Likelihood(make_design(levels, design.lags, deterministic), breaks, rank, breaking)
    covariances = (len(breaks) * ("covariance" in breaking) + 1) * series * (series + 1) // 2
    assert fit.parameters == plain.size + covariances
    assert comparison.null.log_det - fit.log_det == pytest.approx(comparison.ratios[0], abs=1e-6)
    # Packing keeps one value for what is common, so this also shows that the estimates obey the model.
    assert plain(plain.pack(fit.estimates)) == pytest.approx(fit.log_det, abs=1e-6)
    from_null = plain.minimise(plain.pack(comparison.reported_null.fit.estimates))
    from_nearby = plain.minimise(plain.pack(fit.estimates) + 1e-3 * rng.standard_normal(plain.size))
    assert from_null >= fit.log_det - 1e-6
    assert from_nearby == pytest.approx(fit.log_det, abs=1e-4)


def test_with_everything_breaking_each_regime_is_a_johansen_fit():
    levels = cointegrated(2, 150, 3, 2)
    design, hypotheses = problem(levels, 2, "restricted_trend", PARTS, 2, [(70,)])
    ours = compare(design, hypotheses).reported_best
    parts = [
        VECM(part, k_ar_diff=1, coint_rank=2, deterministic="coli").fit()
        for part in (levels[:72], levels[70:])
    ]
    assert ours.fit.loglik == pytest.approx(sum(part.llf for part in parts))
    for regime, part in enumerate(parts):
        assert ours.fit.estimates.beta[regime][:3] == pytest.approx(part.beta, abs=1e-6)
        assert ours.std_errors.beta[regime][2:] == pytest.approx(beta_errors(part), rel=1e-5)
        assert ours.std_errors.alpha[regime] == pytest.approx(part.stderr_alpha, rel=1e-5)


@pytest.mark.parametrize("breaking", [("alpha", "beta"), ("alpha",), ("alpha", "beta", "covariance")])
@pytest.mark.parametrize("scenario", [(30,), (20, 50, 75)])
def test_random_starts_find_no_higher_maximum(breaking, scenario):
    paths = np.stack([cointegrated(seed, 102, speed=0.05, level=20) for seed in range(60)], axis=2)
    design, hypotheses = problem(paths[:, :, 0], 2, "constant", breaking, 1, [scenario])
    samples, alternative = split_samples(design, hypotheses, paths), hypotheses.scenario(0)
    null = search.maximise(samples, hypotheses.null, [], 1e-7)
    start, rng = null.start_for(hypotheses.null, alternative, design.rows), np.random.default_rng(0)
    starts = [Start(rng.standard_normal(start.beta.shape), start.precision) for _ in range(20)]
    best = null.value - search.climb(samples, alternative, starts, 1e-7).value
    from_null_alone = null.value - search.climb(samples, alternative, [start], 1e-7).value
    ours = likelihood_ratios(samples, hypotheses)[:, 0]
    assert np.all(ours > best - 1e-4)
    assert np.any(from_null_alone < ours - 0.1)


@pytest.mark.parametrize("breaking", [("beta",), ("alpha", "beta"), ("beta", "short_run", "covariance")])
def test_a_batch_equals_its_samples_fitted_one_by_one(breaking):
    paths = np.stack([cointegrated(seed, 100) for seed in range(70)], axis=2)
    scenarios = [(20, 50, 80), (50, 70), (25, 50), (20, 50, 70)]
    design, hypotheses = problem(paths[:, :, 0], 2, "none", breaking, 1, scenarios, known=(50,))
    batch = likelihood_ratios(split_samples(design, hypotheses, paths), hypotheses)
    for sample in (0, 33, 69):
        for at, scenario in enumerate(scenarios):
            one, alone = problem(paths[:, :, sample], 2, "none", breaking, 1, [scenario], known=(50,))
            fit = estimate(one, alone.scenario(0), alone.null)
            parts = fit.estimates
            errors = residuals(one, scenario, parts.alpha, parts.beta, parts.short_run)
            direct = estimate(one, alone.null).log_det - log_det(errors, "covariance" in breaking)
            assert batch[sample, at] == pytest.approx(direct, abs=1e-5)


def test_the_embedding_ratio_is_at_least_every_scenario_s():
    paths = np.stack([cointegrated(seed, 102, speed=0.03, level=20) for seed in range(100)], axis=2)
    scenarios = [(20,), (40, 60), (80,)]
    design, hypotheses = problem(paths[:, :, 0], 2, "constant", ("alpha", "beta"), 1, scenarios, embed=True)
    ratios = likelihood_ratios(split_samples(design, hypotheses, paths), hypotheses)
    assert hypotheses.degrees.tolist() == [3, 6, 3, 12]
    assert np.all(ratios[:, -1] >= ratios[:, :-1].max(axis=1) - 1e-6)


@pytest.mark.parametrize("breaking", [("beta",), ("alpha", "beta"), ("alpha", "covariance")])
def test_the_series_units_do_not_matter(breaking):
    levels = cointegrated(3, series=3)
    ratios = [
        compare(*problem(levels * scale, 2, "restricted_trend", breaking, 1, [(50,)])).ratios
        for scale in (1, [1e9, 1e-8, 3])
    ]
    assert ratios[1] == pytest.approx(ratios[0], abs=1e-5)


@pytest.mark.parametrize(
    ("deterministic", "breaking"),
    [
        ("restricted_constant", ("alpha", "beta")),
        ("constant", ("beta", "deterministic")),
        ("trend", ("short_run",)),
    ],
)
def test_a_distant_origin_costs_no_digits_where_the_constant_absorbs_it(deterministic, breaking):
    levels = cointegrated(4)
    near, far = (
        compare(*problem(levels + shift, 2, deterministic, breaking, 1, [(50,)])) for shift in (0, 1e8)
    )
    assert far.ratios == pytest.approx(near.ratios, abs=1e-5)


@pytest.mark.parametrize("breaking", [("alpha",), ("beta",), ("alpha", "beta"), ("alpha", "deterministic")])
def test_counted_parameters_are_all_identified(breaking):
    design = make_design(cointegrated(0, series=4), 1, "restricted_constant")
    model = build_model(design, Specification(breaking), (2, 2, 2))
    identified = count_parameters(model.ranks, model.beta_basis, model.beta_offset, model.alpha_basis)
    assert identified == model.parameters - 10
