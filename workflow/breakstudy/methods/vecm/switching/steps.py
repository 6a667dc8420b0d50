"""The three steps of a round of Hansen's (2003) switching algorithm, on every lane.

Shapes leave out the lanes: p series, q entries of a cointegrating vector, R relations over all regimes, K
short-run columns that were not partialled out, D = p + regimes x q + K stacked variables, and N = p + R + K
once the levels have become relations. `data` is (groups, D, D), `beta` (R, q), `precision` (groups, p, p),
and `fitted` (p, N) holds alpha and the short-run terms after p columns of zeros.
"""

from breakstudy.core.arrays import Floats, Ints
from breakstudy.methods.shared.lane_algebra import eliminate, multiply, substitute, whiten
from breakstudy.methods.shared.lanes import load, spread, sqrt, store
from breakstudy.methods.shared.linalg import lane_kernel


@lane_kernel
def restricted_gls(
    left: Floats,
    right: Floats,
    target: Floats,
    restrictions: tuple[Ints, Floats],
    scratch: tuple[Floats, ...],
    out: Floats,
) -> None:
    """Set `out` to the M that minimises the sum over groups of tr(left M right M') - 2 tr(target M').

    `restrictions` are rows (i, j, k) and weights: each adds its weight times parameter k to M[i, j].
    Parameter 0 is the number one, and k ascends. `scratch` has room for the normal equations, their pivots
    and one solution.
    """
    (entries, weights), (normal, inverse, solution) = restrictions, scratch
    size = entries[len(entries) - 1, 2] + 1
    for k in range(size):
        for other in range(k + 1):
            store(0.0, normal, k, other)
    for e in range(len(entries)):
        i, j, k = entries[e, 0], entries[e, 1], entries[e, 2]
        store(0.0, out, i, j)
        for g in range(len(left)):
            store(load(normal, k, 0) - weights[e] * load(target, g, i, j), normal, k, 0)
            for f in range(len(entries)):
                other = entries[f, 2]
                if other > k:
                    break
                both = weights[e] * weights[f] * load(left, g, i, entries[f, 0])
                store(load(normal, k, other) + both * load(right, g, j, entries[f, 1]), normal, k, other)
    store(1.0, solution, 0, 0)
    eliminate(normal, inverse, size, len(solution))
    substitute(normal, solution, size, len(solution))
    for e in range(len(entries)):
        i, j = entries[e, 0], entries[e, 1]
        store(load(out, i, j) + weights[e] * load(solution, 0, entries[e, 2]), out, i, j)


@lane_kernel
def apply_beta(matrix: Floats, beta: Floats, offsets: Ints, series: int, out: Floats) -> None:
    """Turn the D columns of `matrix` into the p + R + K rows of `out`: levels become relations."""
    relations, shift = len(offsets), matrix.shape[1] - len(out)
    for c in range(len(out)):
        for u in range(len(matrix)):
            if series <= c < series + relations:
                total, first = spread(0.0), offsets[c - series]
                for i in range(beta.shape[1]):
                    total += load(matrix, u, first + i) * load(beta, c - series, i)
            else:
                total = load(matrix, u, c if c < series else c + shift)
            store(total, out, c, u)


@lane_kernel
def fit_covariance(
    reduced: Floats, fitted: Floats, rows: Floats, wide: Floats, squares: Floats, pivots: Floats, out: Floats
) -> None:
    """Set `out` to one group's precision, and `pivots` (p,) to factors of its determinant.

    `reduced` (N, N) sums over `rows` (1,) rows. `wide` (2, p, N) and `squares` (2, p, p) are scratch.
    """
    residual, product, square, root = wide[0], wide[1], squares[0], squares[1]
    for i in range(len(out)):
        for c in range(len(reduced)):
            store((1.0 if i == c else 0.0) - load(fitted, i, c), residual, i, c)
    multiply(residual, reduced, product)
    multiply(product, residual, square)
    whiten(square, pivots, root)
    scale = sqrt(load(rows, 0))
    for i in range(len(out)):
        store(load(pivots, i) * load(rows, 0), pivots, i)
        for j in range(len(out)):
            store(load(root, i, j) * scale, square, j, i)
    multiply(square, square, out)


@lane_kernel
def beta_problem(
    data: Floats,
    fitted: Floats,
    precision: Floats,
    tall: Floats,
    remainder: Floats,
    left: Floats,
    target: Floats,
) -> None:
    """Fill one group's `left` (R + p, R + p) and `target` (R + p, D): the GLS problem for beta.

    The last p rows let the short-run terms move too, or a constant that is nearly collinear with the
    relations would hold beta back. `tall` (2, R + p, p) and `remainder` (D, p) are scratch, at first zero.
    """
    loading, weighted = tall[0], tall[1]
    series, narrow, size, wide = fitted.shape[0], fitted.shape[1], len(data), len(left)
    for i in range(series):
        for c in range(wide - series):
            store(load(fitted, i, series + c), loading, c, i)
        store(1.0, loading, wide - series + i, i)
        for u in range(series, size):
            total = load(data, u, i)
            for c in range(wide, narrow):
                total -= load(fitted, i, c) * load(data, u, c + size - narrow)
            store(total, remainder, u, i)
    multiply(loading, precision, weighted)
    multiply(weighted, loading, left)
    multiply(weighted, remainder, target)
