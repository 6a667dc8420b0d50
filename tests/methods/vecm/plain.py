"""Slow, direct versions of the VECM's formulas, and data to try them on."""

import numpy as np
import pandas as pd
from scipy import linalg, optimize

from breakstudy.methods.vecm.design import TERMS


def cointegrated(seed, rows=120, series=2, rank=1, speed=0.4, level=5.0):
    """Return series whose first `rank` each follow the last one."""
    rng = np.random.default_rng(seed)
    beta = np.eye(series, rank)
    beta[-1] = -1
    alpha = -speed * np.eye(series, rank) + 0.05 * rng.standard_normal((series, rank)) * speed
    shocks = rng.standard_normal((rows, series)) @ (np.eye(series) + 0.3 * np.tri(series, k=-1)).T
    levels = np.zeros((rows, series))
    for t in range(1, rows):
        levels[t] = levels[t - 1] + alpha @ beta.T @ levels[t - 1] + 0.1 + shocks[t]
    return levels + level


def frame(levels, names="xyzw"):
    periods = pd.period_range("1980Q1", periods=len(levels), freq="Q")
    return pd.DataFrame(levels, index=periods, columns=list(names[: levels.shape[1]]))


def regimes(design, breaks):
    return np.split(np.arange(design.rows), breaks)


def residuals(design, breaks, alphas, betas, terms):
    changes, levels, others = design.variables()
    parts = zip(regimes(design, breaks), alphas, betas, terms, strict=True)
    return [changes[t] - levels[t] @ beta @ alpha.T - others[t] @ term.T for t, alpha, beta, term in parts]


def log_det(errors, covariance_breaks):
    groups = errors if covariance_breaks else [np.vstack(errors)]
    return sum(len(group) * np.linalg.slogdet(group.T @ group / len(group))[1] for group in groups)


class Likelihood:
    """The model written out entry by entry: each either has a parameter a regime or one for all."""

    def __init__(self, design, breaks, rank, breaking):
        self.design, self.breaks, self.rank, self.breaking = design, breaks, rank, breaking
        series, lagged = design.series, design.series * (design.lags - 1)
        beta = np.full((design.long_run - rank, rank), "beta" in breaking)
        beta[series - rank :] |= "deterministic" in breaking
        terms = np.zeros((series, design.short_run), dtype=bool)
        terms[:, :lagged] = "short_run" in breaking
        terms[:, lagged : lagged + len(TERMS[design.deterministic][1])] = "deterministic" in breaking
        self.size, self.places = 0, []
        for flags in (np.full((series, rank), "alpha" in breaking), beta, terms):
            places = np.empty((len(breaks) + 1, *flags.shape), dtype=int)
            for at in np.ndindex(flags.shape):
                count = len(places) if flags[at] else 1
                places[:, at[0], at[1]] = self.size + np.arange(count)
                self.size += count
            self.places.append(places)

    def pack(self, estimates):
        vector = np.empty(self.size)
        free_betas = [beta[self.rank :] for beta in estimates.beta]
        for places, values in zip(
            self.places, (estimates.alpha, free_betas, estimates.short_run), strict=True
        ):
            vector[places] = values
        return vector

    def errors(self, vector):
        alphas, betas, terms = (vector[places] for places in self.places)
        betas = [np.vstack([np.eye(self.rank), beta]) for beta in betas]
        return residuals(self.design, self.breaks, alphas, betas, terms)

    def __call__(self, vector):
        return log_det(self.errors(vector), "covariance" in self.breaking)

    def minimise(self, start):
        return optimize.minimize(self, start, method="BFGS", options={"gtol": 1e-4}).fun


def johansen(changes, levels, others, rank):
    """Return the cointegrating vectors, by the textbook eigenproblem."""
    r0, r1 = (part - others @ np.linalg.lstsq(others, part)[0] for part in (changes, levels))
    explained = r1.T @ r0 @ np.linalg.solve(r0.T @ r0, r0.T @ r1)
    return linalg.eigh(explained, r1.T @ r1)[1][:, ::-1][:, :rank]
