"""The three steps of a round of Hansen's (2003) switching algorithm, on every lane.

Shapes: p series, q entries of a cointegrating vector, R relations over all regimes, K short-run columns
that were not partialled out, D = p + regimes x q + K stacked variables, and N = p + R + K once the levels
have become relations. `data` is (groups, D, D, lanes), `beta` (R, q, lanes), `precision` (groups, p, p,
lanes), and `fitted` (p, N, lanes) holds alpha and the short-run terms after p columns of zeros.
"""

import math

from breakstudy.core.arrays import Floats, Ints
from breakstudy.methods.shared.linalg import eliminate, lane_kernel, multiply, substitute, whiten

Scratch = tuple[Floats, Floats, Floats]


@lane_kernel
def restricted_gls(
    left: Floats,
    right: Floats,
    target: Floats,
    entries: Ints,
    weights: Floats,
    scratch: Scratch,
    out: Floats,
    n: int,
) -> None:
    """Set `out` to the M that minimises the sum over groups of tr(left M right M') - 2 tr(target M').

    Each row (i, j, k) of `entries` adds its weight times parameter k to M[i, j]. Parameter 0 is the
    number one, and k ascends. `scratch` has room for the normal equations, their pivots and one solution.
    """
    normal, inverse, solution = scratch
    size = entries[-1, 2] + 1
    for k in range(size):
        for other in range(k + 1):
            for lane in range(n):
                normal[k, other, lane] = 0.0
        for lane in range(n):
            solution[0, k, lane] = k == 0
    for group in range(len(left)):
        for e in range(len(entries)):
            i, j, k, weight = entries[e, 0], entries[e, 1], entries[e, 2], weights[e]
            for lane in range(n):
                normal[k, 0, lane] -= weight * target[group, i, j, lane]
            for f in range(len(entries)):
                a, b, other, both = entries[f, 0], entries[f, 1], entries[f, 2], weight * weights[f]
                if other > k:
                    break
                for lane in range(n):
                    normal[k, other, lane] += both * left[group, i, a, lane] * right[group, j, b, lane]
    eliminate(normal, inverse, size, len(solution), n)
    substitute(normal, solution, size, len(solution), n)
    for e in range(len(entries)):
        i, j = entries[e, 0], entries[e, 1]
        for lane in range(n):
            out[i, j, lane] = 0.0
    for e in range(len(entries)):
        i, j, k, weight = entries[e, 0], entries[e, 1], entries[e, 2], weights[e]
        for lane in range(n):
            out[i, j, lane] += weight * solution[0, k, lane]


@lane_kernel
def apply_beta(matrix: Floats, beta: Floats, offsets: Ints, series: int, out: Floats, n: int) -> None:
    """Turn the D columns of `matrix` into the p + R + K rows of `out`: levels become relations."""
    relations, shift = len(offsets), matrix.shape[1] - len(out)
    for c in range(len(out)):
        for u in range(len(matrix)):
            if series <= c < series + relations:
                for lane in range(n):
                    out[c, u, lane] = 0.0
                for i in range(beta.shape[1]):
                    source = offsets[c - series] + i
                    for lane in range(n):
                        out[c, u, lane] += matrix[u, source, lane] * beta[c - series, i, lane]
            else:
                source = c if c < series else c + shift
                for lane in range(n):
                    out[c, u, lane] = matrix[u, source, lane]


@lane_kernel
def reduce_moments(
    data: Floats,
    beta: Floats,
    offsets: Ints,
    precision: Floats,
    half: Floats,
    reduced: Floats,
    target: Floats,
    n: int,
) -> None:
    """Fill `reduced` (groups, N, N, lanes) and `target` (groups, p, N, lanes): the GLS problem for alpha."""
    series = precision.shape[1]
    for g in range(len(data)):
        apply_beta(data[g], beta, offsets, series, half, n)
        apply_beta(half, beta, offsets, series, reduced[g], n)
        multiply(precision[g], reduced[g], target[g], series, n)


@lane_kernel
def fit_covariances(
    reduced: Floats,
    fitted: Floats,
    rows: Floats,
    scratch: tuple[Floats, Floats, Floats, Floats, Floats],
    precision: Floats,
    value: Floats,
    n: int,
) -> None:
    """Update `precision` from the residuals, and set `value` to the sum of rows x log det covariance."""
    residual, product, square, root, inverse = scratch
    series, narrow = fitted.shape[0], fitted.shape[1]
    for i in range(series):
        for c in range(narrow):
            for lane in range(n):
                residual[i, c, lane] = (i == c) - fitted[i, c, lane]
    for lane in range(n):
        value[lane] = 0.0
    for g in range(len(reduced)):
        multiply(residual, reduced[g], product, narrow, n)
        multiply(product, residual, square, narrow, n)
        whiten(square, inverse, root, n)
        for i in range(series):
            for lane in range(n):
                value[lane] -= rows[g, 0, lane] * math.log(rows[g, 0, lane] * inverse[i, lane])
            for j in range(series):
                for lane in range(n):
                    square[j, i, lane] = root[i, j, lane] * math.sqrt(rows[g, 0, lane])
        multiply(square, square, precision[g], series, n)


@lane_kernel
def beta_problem(
    data: Floats, fitted: Floats, precision: Floats, scratch: Scratch, left: Floats, target: Floats, n: int
) -> None:
    """Fill `left` (groups, R + p, R + p, lanes) and `target` (groups, R + p, D, lanes): the GLS for beta.

    The last p rows let the short-run terms move too, or a constant that is nearly collinear with the
    relations would hold beta back.
    """
    loading, weighted, remainder = scratch
    series, narrow, size, wide = fitted.shape[0], fitted.shape[1], data.shape[1], len(loading)
    relations = wide - series
    for c in range(wide):
        for i in range(series):
            for lane in range(n):
                loading[c, i, lane] = fitted[i, series + c, lane] if c < relations else c - relations == i
    for g in range(len(data)):
        for u in range(series, size):
            for i in range(series):
                for lane in range(n):
                    remainder[u, i, lane] = data[g, u, i, lane]
                for c in range(wide, narrow):
                    for lane in range(n):
                        remainder[u, i, lane] -= fitted[i, c, lane] * data[g, u, c + size - narrow, lane]
        multiply(loading, precision[g], weighted, series, n)
        multiply(weighted, loading, left[g], series, n)
        multiply(weighted, remainder, target[g], series, n)
