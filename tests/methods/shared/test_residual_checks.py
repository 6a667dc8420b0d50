import numpy as np
import pytest

from breakstudy.methods.shared.residual_checks import fat_tail_p_value, variance_drift_p_value


@pytest.mark.parametrize("degrees", [4, 1000])
def test_variance_drift_has_about_its_level_whatever_the_tails(degrees):
    samples = np.random.default_rng(0).standard_t(degrees, (1500, 400))
    assert 0.02 < np.mean([variance_drift_p_value(errors) < 0.05 for errors in samples]) < 0.06


@pytest.mark.parametrize("spread", [[1, 1, 2.5], [1, 2.5, 1]])
def test_a_spread_that_changes_is_found_in_any_units(spread):
    errors = np.random.default_rng(1).standard_normal(210) * np.repeat(spread, 70)
    assert variance_drift_p_value(errors) < 0.001
    assert variance_drift_p_value(1e-9 * errors) == pytest.approx(variance_drift_p_value(errors))


def test_errors_of_one_size_do_not_drift():
    assert variance_drift_p_value(np.resize([0.1, -0.1], 50)) == 1


def test_fat_tails_are_found_and_gaussian_ones_pass():
    rng = np.random.default_rng(2)
    gaussian = rng.standard_normal((1000, 500, 2))
    factors = np.linalg.cholesky(np.linalg.inv(gaussian.mT @ gaussian / 500))
    assert 0.03 < np.mean([fat_tail_p_value(errors) < 0.05 for errors in gaussian @ factors]) < 0.07
    student = rng.standard_t(5, (500, 2))
    assert fat_tail_p_value(student / student.std(axis=0)) < 1e-6
