"""The wild recursive bootstrap of White's sup-Wald test: 240 rows, an intercept, two regressors and lagged y.

Each draw rebuilds y and its lag, and computes the Wald statistic at each of 169 dates.
"""

import shutil
import subprocess
import tempfile
from dataclasses import replace
from pathlib import Path
from typing import Any

import numpy as np

from benchmarks.harness import Case, Peer
from breakstudy.core.arrays import Floats
from breakstudy.core.draws import Runner
from breakstudy.methods.regression import resampling, scan
from breakstudy.methods.regression.bootstrap import Null, draws_under, statistics_of
from breakstudy.methods.regression.model import Battery, Bootstrap, Equation, Link
from breakstudy.methods.shared.lanes import LANES

SIMD_KERNELS = [scan.scan_kernel, resampling.recursion_kernel]

ROWS, SHORTEST = 240, 36
DRAWS, NUMPY_DRAWS, R_DRAWS = 9984, 256, 4
# Batches of this size were the quickest for NumPy.
NUMPY_BATCH = 16

_STRUCCHANGE = """
suppressMessages({library(strucchange); library(sandwich)})
input <- as.matrix(read.table(commandArgs(TRUE)[1]))
x <- input[, 1:4]
null <- lm.fit(x, input[, 5])
b <- null$coefficients
started <- Sys.time()
sups <- apply(input[, -(1:5)], 2, function(weights) {
  shocks <- x[, 1:3] %*% b[1:3] + null$residuals * weights
  y <- as.numeric(stats::filter(shocks, b[4], "recursive", init = x[1, 4]))
  drawn <- data.frame(y = y, a = x[, 2], b = x[, 3], lagged = c(x[1, 4], y[-length(y)]))
  max(Fstats(y ~ a + b + lagged, data = drawn, from = 0.15, vcov. = sandwich)$Fstats)
})
cat(format(c(as.numeric(Sys.time() - started, units = "secs"), sups), digits = 15))
"""


def _equation(rng: np.random.Generator) -> Equation:
    exogenous, y = rng.normal(size=(ROWS, 2)), np.zeros(ROWS + 1)
    for t, shock in enumerate(1 + exogenous.sum(axis=1) + rng.normal(size=ROWS)):
        y[t + 1] = 0.5 * y[t] + shock
    equation = Equation.from_arrays(y[1:], np.column_stack([np.ones(ROWS), exogenous, y[:-1]]))
    return replace(equation, links=(Link(3, 4, 1, 1.0),))


def _numpy_samples(series: Floats, weights: Floats) -> Floats:
    """Return (draws, T, 5): the regressors and y of each draw."""
    b = np.linalg.lstsq(series[:4].T, series[4], rcond=None)[0]
    shocks = (b[:3] @ series[:3])[:, None] + (series[4] - b @ series[:4])[:, None] * weights
    y = np.full((ROWS + 1, weights.shape[1]), series[3, 0])
    for t in range(ROWS):
        y[t + 1] = b[3] * y[t] + shocks[t]
    samples = np.tile(series.T, (weights.shape[1], 1, 1))
    samples[..., 3], samples[..., 4] = y[:-1].T, y[1:].T
    return samples


def _numpy_sup_wald(samples: Floats) -> Floats:
    """Contract running fourth moments with each segment's coefficients, as our kernel does."""
    i, j = np.tril_indices(5)
    place = np.zeros((5, 5), int)
    place[i, j] = place[j, i] = np.arange(15)
    pairs = samples[..., i] * samples[..., j]
    second, fourth = pairs.cumsum(axis=1), (pairs[..., :10, None] * pairs[..., None, :]).cumsum(axis=1)
    dates, sides = slice(SHORTEST - 1, ROWS - SHORTEST), []
    heads = second[:, dates], fourth[:, dates]
    for low, high in (heads, (second[:, -1:] - heads[0], fourth[:, -1:] - heads[1])):
        inverse = np.linalg.inv(low[..., place[:4, :4]])
        b = inverse @ low[..., place[:4, 4:]]
        c = np.concatenate([b, -np.ones_like(b[..., :1, :])], axis=2)
        meat = (high @ (c[:, :, i] * c[:, :, j] * np.where(i == j, 1, 2)[:, None]))[..., place[:4, :4], 0]
        sides.append((b, inverse @ meat @ inverse))
    change = sides[0][0] - sides[1][0]
    return (change * np.linalg.solve(sides[0][1] + sides[1][1], change)).sum(axis=(2, 3)).max(axis=1)


def _numpy(series: Floats, weights: Floats) -> Floats:
    batches = np.split(_numpy_samples(series, weights), weights.shape[1] // NUMPY_BATCH)
    return np.concatenate([_numpy_sup_wald(batch) for batch in batches])


def _strucchange(series: Floats, weights: Floats) -> tuple[float, Floats]:
    with tempfile.TemporaryDirectory() as folder:
        script, table = Path(folder, "draws.R"), Path(folder, "input.txt")
        script.write_text(_STRUCCHANGE)
        np.savetxt(table, np.hstack([series.T, weights]))
        printed = subprocess.run(
            ["Rscript", script, table], capture_output=True, text=True, check=True
        ).stdout
    numbers = np.array(printed.split(), float)
    return float(numbers[0]), numbers[1:]


def cases() -> list[Case]:
    rng, battery = np.random.default_rng(1), Battery(max_breaks=1)
    equation = _equation(rng)
    weights = resampling.wild_weights(rng, "rademacher", (NUMPY_DRAWS // LANES, ROWS, LANES))
    by_draw = np.hstack(list(weights))

    def ours(threads: int) -> Floats:
        return draws_under(equation, battery, (), Bootstrap(replications=DRAWS), Runner(1, threads))

    def agrees(_: Any, theirs: Any) -> bool:
        """Our timed draws have their own weights, so run the same code on the peer's."""
        null = Null(resampling.fitted_process(equation, (), "wild_recursive"), battery, "rademacher")
        found = statistics_of(null, resampling.resample(null.process, weights, len(theirs)))
        return bool(np.allclose(found[:, 1], theirs, rtol=1e-7))

    peers = {"batched NumPy": Peer(lambda: _numpy(equation.series, by_draw), NUMPY_DRAWS, agrees, target=10)}
    if shutil.which("Rscript"):
        loop = Peer(
            lambda: _strucchange(equation.series, by_draw[:, :R_DRAWS]), R_DRAWS, agrees, self_timed=True
        )
        peers["strucchange Fstats"] = loop
    return [Case("Wild recursive sup-Wald, T=240, 4 coefficients, per draw", ours, peers, 5000, DRAWS)]
