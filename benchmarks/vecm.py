"""The minimum-p bootstrap beside a plain NumPy switching algorithm on the same simulated samples."""

import numpy as np

from benchmarks.harness import Case, Peer
from breakstudy.core.arrays import Floats
from breakstudy.core.draws import Runner, generator
from breakstudy.methods.vecm import moments, reduced_rank
from breakstudy.methods.vecm.bootstrap import BLOCK, bootstrap, simulate, stream_name
from breakstudy.methods.vecm.design import make_design
from breakstudy.methods.vecm.estimate import estimate
from breakstudy.methods.vecm.ratios import TOLERANCE
from breakstudy.methods.vecm.specification import Specification, build_hypotheses
from breakstudy.methods.vecm.switching import rounds
from breakstudy.simulate.experiments.vecm_breaks import Parameters, generate

SIMD_KERNELS = [
    moments.recurse_lanes,
    moments.accumulate,
    moments.stack,
    reduced_rank.regress,
    rounds.run_rounds,
]

SEED = 1
PLAIN_DRAWS = 4


def _johansen(products: Floats) -> Floats:
    """Return the first cointegrating vector from the cross-products of two changes and two levels."""
    s00, s01, s11 = products[:2, :2], products[:2, 2:], products[2:, 2:]
    values, vectors = np.linalg.eig(np.linalg.solve(s11, s01.T @ np.linalg.solve(s00, s01)))
    return vectors[:, values.real.argmax()].real


def _switch(products: Floats, vector: Floats, relation_of: Floats, rows: int) -> float:
    """Alternate between alpha and beta. `relation_of` (levels, relations) marks each level's relation."""
    s00, s01, s11 = products[:2, :2], products[:2, 2:], products[2:, 2:]
    before = np.inf
    for _ in range(5000):
        beta = relation_of * vector[:, None]
        cross = s01 @ beta
        alpha = np.linalg.solve(beta.T @ s11 @ beta, cross.T).T
        covariance = s00 - alpha @ cross.T
        value = rows * np.linalg.slogdet(covariance)[1]
        if before - value < TOLERANCE:
            break
        before, loading = value, alpha @ relation_of.T
        weighted = np.linalg.solve(covariance, loading)
        vector = np.linalg.solve((loading.T @ weighted) * s11, (weighted * s01).sum(axis=0))
    return float(value)


def _plain_ratios(path: Floats, lags: int, deterministic: str, dates: range, alpha_breaks: bool) -> Floats:
    """Return each date's LR for two series, starting from the null fit and from a fit to each regime."""
    changes, levels, others = make_design(path, lags, deterministic).variables()
    basis, rows = np.linalg.qr(others)[0], len(changes)

    def products(*columns: Floats) -> Floats:
        stacked = np.hstack([changes, *columns])
        explained = basis.T @ stacked
        return stacked.T @ stacked - explained.T @ explained

    pooled = products(levels)
    stable = _johansen(pooled)
    null, ratios = _switch(pooled, stable, np.ones((2, 1)), rows), []
    # With a common alpha the first series keeps one coefficient.
    kept = np.arange(4) if alpha_breaks else np.array([0, 1, 3])
    relation_of = np.repeat(np.eye(2), 2, axis=0) if alpha_breaks else np.ones((3, 1))
    for date in dates:
        early = (np.arange(rows) < date)[:, None]
        split = np.hstack([levels * early, levels * ~early])
        both = products(split)
        apart = [_johansen(both[np.ix_(at, at)]) for at in ([0, 1, 2, 3], [0, 1, 4, 5])]
        starts = (np.tile(stable, 2), np.concatenate([vector / vector[0] for vector in apart]))
        if not alpha_breaks:
            both = products(levels[:, :1], split[:, 1::2])
        ratios.append(null - min(_switch(both, start[kept], relation_of, rows) for start in starts))
    return np.array(ratios)


def _agrees(ours: Floats, plain: Floats) -> bool:
    """Our search has more starts, so now and then it may find a higher maximum, but never a lower one."""
    gain = ours[: len(plain)] - plain
    return bool(gain.min() > -1e-4 and np.mean(gain < 1e-3) > 0.9)


def _case(name: str, rows: int, lags: int, deterministic: str, dates: range, alpha_breaks: bool) -> Case:
    truth = Parameters(rows=rows + lags - 1, alpha=(-0.2, 0.0))
    design = make_design(generate(truth, np.random.default_rng(SEED), 1)[:, :, 0], lags, deterministic)
    specification = Specification(("alpha", "beta") if alpha_breaks else ("beta",))
    hypotheses = build_hypotheses(design, specification, 1, (), [(date,) for date in dates])
    null, draws = estimate(design, hypotheses.null), 2000
    paths = simulate(design, null, "gaussian", generator(SEED, stream_name("gaussian"), 0), BLOCK)

    def plain() -> Floats:
        samples = (paths[:, :, draw] for draw in range(PLAIN_DRAWS))
        return np.array([_plain_ratios(path, lags, deterministic, dates, alpha_breaks) for path in samples])

    return Case(
        name,
        lambda threads: bootstrap(design, hypotheses, null, "gaussian", draws, Runner(SEED, threads)),
        {"NumPy switching": Peer(plain, PLAIN_DRAWS, _agrees)},
        target=100,
        units=draws,
    )


def cases() -> list[Case]:
    return [
        _case("VECM bootstrap, beta, 91 dates, T=100, per draw", 100, 1, "none", range(5, 96), False),
        _case(
            "VECM bootstrap, alpha and beta, 19 dates, T=100, per draw", 100, 1, "none", range(5, 96, 5), True
        ),
        _case(
            "VECM bootstrap, alpha and beta, 4 lags and a constant, 15 dates, T=200, per draw",
            *(200, 4, "constant", range(30, 171, 10), True),
        ),
    ]
