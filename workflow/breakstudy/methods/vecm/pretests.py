"""What comes before the break test: the lag order and the cointegrating rank of the VAR without breaks."""

import numpy as np

from breakstudy.core.arrays import Floats
from breakstudy.core.draws import Runner
from breakstudy.core.errors import InputError
from breakstudy.core.frozen import frozen
from breakstudy.methods.vecm.design import TERMS, Design, make_design

CRITERIA = ("aic", "hq", "bic")
LIMIT_STEPS = 1000
LIMIT_DRAWS = 9999


@frozen
class LagOrders:
    rows: int
    """The rows that every order is fitted to."""
    criteria: Floats
    """(orders from 1, 3): Akaike's, Hannan and Quinn's, and Schwarz's."""

    def choice(self, criterion: str) -> int:
        return int(self.criteria[:, CRITERIA.index(criterion)].argmin()) + 1


def lag_orders(levels: Floats, exogenous: Floats, deterministic: str, most: int) -> LagOrders:
    """Compare unrestricted VARs of order 1 to `most`, or as many as leave two rows a coefficient.

    `levels` is (rows, p) and `exogenous` (rows, any). The first rows are every order's presample.
    """
    rows, series = levels.shape
    fixed = sum(map(len, TERMS[deterministic])) + exogenous.shape[1]
    if rows < fixed + 2 * series + 2:
        raise InputError(f"sample: {rows} rows cannot fit a VAR in {series} series. Use a longer sample.")
    most = max(1, min(most, (rows - 2 * fixed) // (2 * series + 1)))
    design = make_design(levels, most, deterministic, exogenous[most:], centre=deterministic != "none")
    changes, lagged, others = design.variables()
    short_run, terms = np.hsplit(others, [series * (most - 1)])
    triangle = np.asarray(np.linalg.qr(np.hstack([terms, lagged, short_run, changes]), mode="r"))
    regressors = fixed + series * np.arange(1, most + 1)
    remainders = [triangle[count:, -series:] for count in regressors]
    log_det = np.array([np.linalg.slogdet(part.T @ part / design.rows)[1] for part in remainders])
    penalties = np.array([2, 2 * np.log(np.log(design.rows)), np.log(design.rows)]) / design.rows
    return LagOrders(design.rows, log_det[:, None] + np.outer(series * regressors, penalties))


def canonical_correlations(design: Design) -> Floats:
    """Return Johansen's (1991) eigenvalues (p,), largest first."""
    changes, levels, others = design.variables()
    bases = [np.linalg.qr(np.hstack([others, part]))[0][:, design.short_run :] for part in (changes, levels)]
    return np.linalg.svd(bases[0].T @ bases[1], compute_uv=False) ** 2


def rank_statistics(eigenvalues: Floats, rows: int) -> Floats:
    """Return (p, 2): the trace and maximum-eigenvalue statistics for ranks 0 to p - 1."""
    terms = -rows * np.log1p(-eigenvalues)
    return np.column_stack([np.cumsum(terms[::-1])[::-1], terms])


def draw_limit(
    series: int, deterministic: str, lengths: tuple[int, ...], rng: np.random.Generator, n: int
) -> Floats:
    """Return (n, p, 2) draws of the limits of `rank_statistics`, from walks with regimes of these lengths.

    An unrestricted term of order d puts a trend of order d + 1 in the series, which takes the place of one
    walk; a restricted term joins the walks.
    """
    inside, outside = (len(terms) * len(lengths) for terms in TERMS[deterministic])
    first = outside + len(lengths) * bool(inside or outside)
    time = np.concatenate([np.linspace(-1, 1, length) for length in lengths])
    power, regime = np.divmod(np.arange(first)[:, None], len(lengths))
    columns = np.empty((n, first + 2 * series, len(time)))
    columns[:, :first] = time**power * (np.repeat(np.arange(len(lengths)), lengths) == regime)
    steps, walks = columns[:, -series:], columns[:, first:-series]
    steps[:] = rng.standard_normal(steps.shape)
    walks[:, :, 0] = 0
    np.cumsum(steps[:, :, :-1], axis=2, out=walks[:, :, 1:])
    moments = columns[:, :-series] @ columns.transpose(0, 2, 1)
    scores = np.linalg.solve(np.linalg.cholesky(moments[:, :, :-series]), moments[:, :, -series:])
    draws = np.empty((n, series, 2))
    for rank in range(series):
        trends = series - rank
        block = scores[:, outside : outside + trends + inside, :trends]
        squares = np.linalg.svd(block, compute_uv=False) ** 2
        draws[:, rank] = np.column_stack([squares.sum(axis=1), squares[:, 0]])
    return draws


def draw_rank_limit(case: tuple[int, str], rng: np.random.Generator, n: int) -> Floats:
    return draw_limit(*case, (LIMIT_STEPS,), rng, n)


def rank_limit(series: int, deterministic: str, runner: Runner) -> Floats:
    case = (series, deterministic)
    return runner.draws(draw_rank_limit, case, stream="vecm rank limit", count=LIMIT_DRAWS, block=250)
