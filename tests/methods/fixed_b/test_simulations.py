from pathlib import Path

import numpy as np
import pytest
from scipy import signal

from breakstudy.methods.fixed_b.estimate import estimate, plug_in_ratio, usable_ratio
from breakstudy.methods.fixed_b.model import Dates, Design
from breakstudy.methods.fixed_b.scan import Regression, Scan
from breakstudy.methods.fixed_b.size import _rebuild, fit_autoregression, null_coefficients
from breakstudy.methods.shared.hac import KERNELS
from breakstudy.simulate.design import read_design
from breakstudy.simulate.experiments import _fixed_b_samples as samples
from breakstudy.simulate.experiments import fixed_b_critical_values, fixed_b_size, fixed_b_traditional_size
from tests.methods.fixed_b import plain
from tests.methods.shared.test_hac import plain_bandwidth

DESIGNS = Path(__file__).resolve().parents[3] / "config" / "simulations"
QUICK = samples.SampleOptions(regressor_ar=0.8, error_ar=0.5, error_ma=0.5, limit_draws=300)


@pytest.mark.parametrize(
    ("stem", "cells", "outcomes"),
    [
        (
            "table_1",
            252,
            lambda rng: fixed_b_critical_values.replicate_many(fixed_b_critical_values.Parameters(), rng, 2),
        ),
        ("table_3", 108, lambda rng: fixed_b_traditional_size.replicate(QUICK, rng)),
        ("tables_4_to_7", 1104, lambda rng: fixed_b_size.replicate(QUICK, rng)),
    ],
)
def test_every_published_cell_has_an_outcome(stem, cells, outcomes):
    design = read_design((DESIGNS / f"cho_vogelsang_{stem}.yaml").read_bytes(), stem)
    names = [name for run in design.runs for name in run.cells]
    assert len(names) == cells
    assert set(names) == set(outcomes(np.random.default_rng(0)))


@pytest.mark.parametrize("seed", range(8))
def test_the_size_experiment_applies_the_users_test(seed):
    outcomes = fixed_b_size.replicate(QUICK, np.random.default_rng(seed))
    design = samples.draw_design(QUICK, np.random.default_rng(seed))
    residuals = Regression(design).fit(estimate(design, "qs", 0.02, Dates(trim=0.2)).date).residuals
    # The experiment keeps the paper's rule, which takes the regressors as they are.
    papers = usable_ratio(plug_in_ratio(design.breaking, residuals, "qs"))
    for b, name in ((papers, "auto"), (0.02, "0.02")):
        rejected = estimate(design, "qs", b, Dates(trim=0.2)).statistics > samples.traditional_values(300)[1]
        assert [
            outcomes[f"{s}_qs_0.2_b{name}_traditional"] for s in ("sup", "mean", "exp")
        ] == rejected.tolist()


@pytest.mark.parametrize("kernel", KERNELS)
def test_a_bandwidth_for_each_date_follows_the_formula(kernel):
    design = samples.draw_design(QUICK, np.random.default_rng(1))
    ours = fixed_b_traditional_size.walds_by_own_bandwidth(
        design.breaking, Scan(Regression(design), 5, 95), kernel
    )
    for date in (5, 40, 95):
        scores = design.breaking * plain.dummy_regression(design, date)[2][:, None]
        weights = plain.weight_matrix(kernel, plain_bandwidth(scores, kernel) / 100, 100)
        assert ours[date - 5] == pytest.approx(plain.wald(design, date, weights))


def test_the_null_lets_only_untested_coefficients_break():
    x = np.column_stack([np.ones(60), np.random.default_rng(2).standard_normal(60)])
    truth = np.where(np.arange(60)[:, None] < 25, [1.0, 2.0], [4.0, 2.0])
    design = Design((x * truth).sum(axis=1), x, np.empty((60, 0)), np.array([[0.0, 1.0]]))
    np.testing.assert_allclose(null_coefficients(design, 25), truth)
    assert np.ptp(null_coefficients(Design(design.y, x, design.fixed, np.eye(2)), 25), axis=0).max() == 0


def test_the_errors_autoregression_is_recovered():
    errors = signal.lfilter([1], [1, -0.5, 0.3], np.random.default_rng(3).standard_normal(5000))
    assert fit_autoregression(errors)[:2] == pytest.approx([0.5, -0.3], abs=0.04)


def test_a_null_sample_feeds_its_own_lags():
    errors, regressors = np.random.default_rng(4).standard_normal(30), np.zeros((30, 1))
    y = _rebuild(regressors, np.full((30, 1), 0.6), np.array([[0, 2]]), errors)
    np.testing.assert_allclose(y, signal.lfilter([1], [1, 0, -0.6], errors))
    np.testing.assert_array_equal(regressors[2:, 0], y[:-2])
