import numpy as np
import pytest
from pydantic import ValidationError

from breakstudy.simulate.experiments import (
    two_stage_against_gmm,
    two_stage_coverage,
    two_stage_subsamples,
    two_stage_tests,
)
from breakstudy.simulate.experiments._two_stage_samples import SampleParameters, draw_sample


def means(experiment, count, **parameters):
    rng, settings = np.random.default_rng(1), experiment.Parameters(**parameters)
    rows = [experiment.replicate(settings, rng) for _ in range(count)]
    return {name: np.mean([row[name] for row in rows]) for name in rows[0]}


def test_samples_have_the_stated_moments():
    sample = draw_sample(
        SampleParameters(rows=40_000, instruments=8, breaks=(0.5,)), np.random.default_rng(0)
    )
    *z, x, y = sample.equation.series[1:]
    v, u = x - np.sum(z, axis=0) / np.sqrt(8), y - np.repeat([1, -1], 20_000) * (1 + 0.1 * x)
    assert np.cov([u, v, x]) == pytest.approx(np.array([[1, 0.5, 0.5], [0.5, 1, 1], [0.5, 1, 2]]), abs=0.04)


def test_the_gmm_date_minimises_the_criterion():
    equation = draw_sample(SampleParameters(rows=60, breaks=(0.5,)), np.random.default_rng(2)).equation
    z, x, y = equation.series[:5], equation.series[[0, 5]].T, equation.series[6]

    def criterion(rows):
        return np.linalg.lstsq(z[:, rows] @ x[rows], z[:, rows] @ y[rows])[1][0]

    best = min(range(9, 52), key=lambda date: criterion(slice(date)) + criterion(slice(date, None)))
    assert two_stage_against_gmm.gmm_date(equation, 9) == best


def test_gmm_stays_diffuse_where_two_stage_least_squares_concentrates():
    gmm, two_stage = (
        means(two_stage_against_gmm, 100, rows=960, breaks=(0.5,), estimator=e) for e in ("gmm", "2sls")
    )
    assert sum(gmm.values()) == pytest.approx(1)
    assert gmm["0.50"] < 0.5
    assert two_stage["0.50"] > 0.95


def test_the_other_experiments_find_a_clear_break():
    assert means(two_stage_tests, 20, breaks=(0.5,))["count_f_1"] > 0.8
    assert means(two_stage_subsamples, 20, rows=240, breaks=(0.5,))["date_wald"] == 1
    assert means(two_stage_coverage, 50, breaks=(0.5,))["slope2_99"] > 0.9


def test_breaks_out_of_order_are_refused():
    with pytest.raises(ValidationError, match="in order"):
        SampleParameters(breaks=(0.6, 0.3))
