"""The fixed-b limit against its direct formula."""

import numpy as np
from scipy.linalg import toeplitz
from scipy.special import logsumexp

from benchmarks.harness import Case, Peer
from breakstudy.core.arrays import Floats
from breakstudy.core.draws import Runner, generator
from breakstudy.methods.fixed_b.lane_fft import convolve, transform
from breakstudy.methods.fixed_b.limit import PASS, fixed_b_limit
from breakstudy.methods.fixed_b.limit_kernels import fixed_b_paths
from breakstudy.methods.fixed_b.model import Dates
from breakstudy.methods.fixed_b.wald_kernels import quadratic_forms, scan_variances
from breakstudy.methods.shared.hac import QS, lag_weights

SIMD_KERNELS = [transform, convolve, fixed_b_paths, quadratic_forms, scan_variances]

STEPS, B, RESTRICTIONS, DRAWS, DATES = 1000, 0.1, 2, 20_480, Dates(trim=0.2)


def direct_draw(noise: Floats, weights: Floats) -> Floats:
    """Return Sup, Mean and Exp of (steps, restrictions) noise, with one matrix product a date."""
    first, last = DATES.span(STEPS)
    walds = np.empty(last - first + 1)
    for n, date in enumerate(range(first, last + 1)):
        early, late = noise[:date].mean(axis=0), noise[date:].mean(axis=0)
        influence = np.vstack([(noise[:date] - early) / date, (late - noise[date:]) / (STEPS - date)])
        walds[n] = (early - late) @ np.linalg.solve(influence.T @ (weights @ influence), early - late)
    return np.array([walds.max(), walds.sum() / STEPS, logsumexp(walds / 2) - np.log(STEPS)])


def cases() -> list[Case]:
    weights = toeplitz(lag_weights(QS, B * STEPS, STEPS))

    def ours(threads: int) -> Floats:
        return fixed_b_limit("qs", B, DATES, RESTRICTIONS, DRAWS, STEPS, Runner(0, threads))

    def direct() -> Floats:
        noise = generator(0, "fixed-b limit", 0).standard_normal((RESTRICTIONS, STEPS, PASS))
        return direct_draw(noise[:, :, 0].T.copy(), weights)

    peer = Peer(direct, agrees=lambda draws, first: bool(np.allclose(draws[0], first, rtol=1e-6)))
    name = "Fixed-b limit, QS, 2 restrictions, 1,000 steps, per draw"
    return [Case(name, ours, {"direct formula in NumPy": peer}, target=10_000, units=DRAWS)]
