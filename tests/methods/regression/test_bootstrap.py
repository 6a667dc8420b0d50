from dataclasses import replace

import numpy as np
import pytest
from numpy.testing import assert_allclose, assert_array_equal

from breakstudy.core.draws import Runner, nested_runner
from breakstudy.methods.regression.bootstrap import draw_all, draws_under
from breakstudy.methods.regression.intervals import bootstrap_intervals
from breakstudy.methods.regression.model import Battery, Bootstrap, Equation, Link
from breakstudy.methods.regression.resampling import fitted_process, resample, wild_weights
from breakstudy.methods.regression.statistics import analyse
from breakstudy.methods.shared.lanes import LANES
from breakstudy.simulate.experiments import wild_bootstrap
from tests.methods.regression import plain


def plain_draw(equation, dates, weights, recursive):
    """Eq. 13 to 16 of Boldea, Cornea-Madeira and Hall, in levels, for `plain.dynamic_equation`."""
    series, (y, w), rows = equation.series, plain.second_stage(equation), equation.rows
    z, x = series[:5].T, series[5]
    delta = np.vstack(
        [np.tile(plain.solve(z[s], x[s]), (len(z[s]), 1)) for s in plain.spans(equation.first_stage, rows)]
    )
    b = np.vstack([np.tile(plain.solve(w[s], y[s]), (len(w[s]), 1)) for s in plain.spans(dates, rows)])
    drawn = series.copy()
    for t in range(rows):
        if recursive and t:
            drawn[1, t], drawn[4, t] = drawn[6, t - 1], drawn[5, t - 1]
        drawn[5, t] = drawn[:5, t] @ delta[t] + (x[t] - z[t] @ delta[t]) * weights[t]
        drawn[6, t] = drawn[[0, 1, 5], t] @ b[t] + (y[t] - series[[0, 1, 5], t] @ b[t]) * weights[t]
    return drawn


@pytest.mark.parametrize("scheme", ["wild_recursive", "wild_fixed"])
@pytest.mark.parametrize(("dates", "first_stage"), [((), ()), ((30,), ()), ((20, 40), (25,))])
def test_draws_equal_the_recursion_in_levels(scheme, dates, first_stage):
    equation = plain.dynamic_equation(1, shift=1.0, first_stage=first_stage)
    weights = np.random.default_rng(2).normal(size=(2, 60, LANES))
    for n, sample in enumerate(resample(fitted_process(equation, dates, scheme), weights, LANES + 3)):
        own = weights[n // LANES, :, n % LANES]
        assert_allclose(sample, plain_draw(equation, dates, own, scheme == "wild_recursive"), atol=1e-10)


def test_a_reduced_form_rebuilds_the_lags_of_every_generated_series():
    reduced = plain.dynamic_equation(3).reduced_form(5)
    sample = resample(fitted_process(reduced, (), "wild_recursive"), -np.ones((1, 60, LANES)), 1)[0]
    assert_allclose(sample[[1, 4], 1:], sample[[5, 6], :-1], atol=1e-12)
    z, x = reduced.series[:5].T, reduced.series[6]
    delta = plain.solve(z, x)
    assert_allclose(sample[6] - sample[:5].T @ delta, z @ delta - x, atol=1e-10)


@pytest.mark.parametrize(("weights", "third"), [("rademacher", 0), ("mammen", 1), ("normal", 0)])
def test_weights_have_their_moments(weights, third):
    drawn = wild_weights(np.random.default_rng(4), weights, (200_000,))
    assert_allclose([np.mean(drawn**k) for k in (1, 2, 3)], [0, 1, third], atol=0.03)


def test_draws_do_not_depend_on_threads_and_more_of_them_extend_fewer():
    equation, battery = plain.dynamic_equation(5, shift=2.0), Battery(0.2, 2)
    dating = analyse(equation, battery).dating
    few, many = (
        draw_all("y", equation, battery, dating, Bootstrap(replications=count), Runner(7, threads))
        for count, threads in ((99, 1), (299, 3))
    )
    assert_array_equal(few.against_none, many.against_none[:99])
    assert_array_equal(few.one_more, many.one_more[:99])
    assert np.isfinite(many.against_none).all()


def test_an_exploding_draw_fails_instead_of_giving_a_number():
    equation = plain.dynamic_equation(6)
    unstable = replace(equation, links=(Link(1, 6, 1, 1e4),))
    assert np.isnan(draws_under(unstable, Battery(0.2, 2), (), Bootstrap(replications=19), Runner(1))).all()


@pytest.mark.parametrize("design", [{"case": "C"}, {"structural_break": True}])
def test_the_recursive_bootstrap_has_size_near_five_percent(design):
    parameters, rng = (
        wild_bootstrap.Parameters(schemes=["wild_recursive"], draws=39, **design),
        np.random.default_rng(8),
    )
    rate = np.mean([wild_bootstrap.replicate(parameters, rng)["recursive_5"] for _ in range(600)])
    assert 0.025 < rate < 0.08


def test_the_simulation_finds_a_large_break_after_testing_the_reduced_form():
    parameters = wild_bootstrap.Parameters(rows=240, reduced_form_break=True, shift=-0.2, draws=39)
    outcomes = wild_bootstrap.replicate(parameters, np.random.default_rng(9))
    assert outcomes["recursive_5"] == outcomes["fixed_5"] == 1


def test_bootstrap_date_intervals_cover_near_their_level():
    rng, covered = np.random.default_rng(10), []
    for _ in range(300):
        equation = Equation.from_arrays(
            rng.normal(size=100) + 1.2 * (np.arange(100) >= 40), np.ones((100, 1))
        )
        dating = analyse(equation, Battery(max_breaks=1)).dating
        bootstrap = Bootstrap(replications=199)
        (found,) = bootstrap_intervals(
            "y", equation, dating, dating.dates[1], 15, 0.05, bootstrap, nested_runner(rng)
        )
        covered.append(found.lower <= 40 <= found.upper)
    assert 0.91 < np.mean(covered) < 0.985
