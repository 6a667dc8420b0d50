import numpy as np
import pytest

from breakstudy.core.linalg import cholesky, cholesky_inverse, cholesky_solve, log_determinant


@pytest.mark.parametrize("n", [1, 3, 6])
def test_leading_block_agrees_with_numpy(n):
    rng = np.random.default_rng(n)
    x, b = rng.normal(size=(20, 6)), rng.normal(size=6)
    a = x.T @ x
    factor, solution, inverse = np.tril(a), b.copy(), np.zeros((6, 6))
    expected = np.linalg.inv(a[:n, :n])
    assert cholesky(factor, n) == n
    assert cholesky_solve(factor, solution, n) == pytest.approx(b[:n] @ expected @ b[:n])
    assert solution[:n] == pytest.approx(expected @ b[:n])
    cholesky_inverse(factor, inverse, n)
    assert inverse[:n, :n] == pytest.approx(expected)
    assert log_determinant(factor, n) == pytest.approx(np.linalg.slogdet(a[:n, :n])[1])


def test_a_dependent_column_is_left_out_whatever_the_units():
    rng = np.random.default_rng(0)
    x, y = rng.normal(size=(20, 4)), rng.normal(size=20)
    x[:, 2] = x[:, 0] - 0.3 * x[:, 1]
    fitted = x @ np.linalg.lstsq(x, y)[0]
    x *= [1e-9, 1, 1e6, 1e-12]
    factor, b = x.T @ x, x.T @ y
    assert cholesky(factor, 4) == 3
    cholesky_solve(factor, b, 4)
    assert x @ b == pytest.approx(fitted)
    assert log_determinant(factor, 4) == -np.inf
