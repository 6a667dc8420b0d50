"""Global dating beside tsecon, ruptures and strucchange, and its growth with the sample.

`python -m benchmarks.dating` prints the growth alone.
"""

import importlib.util
import shutil
import subprocess
import sys
import time
from functools import cache, partial
from pathlib import Path

import numpy as np

from benchmarks.harness import Case, Peer, duration, measure
from breakstudy.core.arrays import Floats
from breakstudy.methods.shared.dating import date_breaks
from breakstudy.methods.shared.dating_kernels import sweep_tile

SIMD_KERNELS = [sweep_tile]
ROWS, LONG_ROWS, REGRESSORS, BREAKS, TRIM = 2000, 20_000, 5, 5, 0.15
MOST_GROWTH, MOST_MEGABYTES = 120, 300

Dates = tuple[int, ...]

_STRUCCHANGE = f"""
data <- as.matrix(read.table("stdin"))
y <- data[, 1]; x <- data[, -1]
seconds <- system.time(fit <- strucchange::breakpoints(y ~ 0 + x, h = {TRIM}, breaks = {BREAKS}))[["elapsed"]]
cat(seconds, strucchange::breakpoints(fit, breaks = {BREAKS})$breakpoints)
"""
_PEAK = f"""
from benchmarks.dating import ours
from benchmarks.harness import peak_megabytes
ours({LONG_ROWS}, 2)
print(peak_megabytes())
"""


@cache
def sample(rows: int) -> tuple[Floats, Floats]:
    """Return a regression whose coefficients all shift at four dates."""
    rng = np.random.default_rng(1)
    x = np.column_stack([np.ones(rows), rng.normal(size=(rows, REGRESSORS - 1))])
    return 0.3 * x.sum(axis=1) * (5 * np.arange(rows) // rows % 2) + rng.normal(size=rows), x


def ours(rows: int, threads: int) -> Dates:
    return date_breaks(*sample(rows), BREAKS, TRIM, cores=threads).dates[BREAKS]


def _tsecon() -> Dates:
    import tsecon

    found = tsecon.bai_perron(*sample(ROWS), max_breaks=BREAKS, trim=TRIM)
    return tuple(int(last) + 1 for last in found["break_dates_by_m"][-1])


# The next two take about a minute each, so they are timed once.
@cache
def _ruptures() -> tuple[float, Dates]:
    import ruptures

    start = time.perf_counter()
    search = ruptures.Dynp(model="linear", min_size=round(TRIM * ROWS), jump=1).fit(
        np.column_stack(sample(ROWS))
    )
    ends = [search.predict(count) for count in range(1, BREAKS + 1)]
    return time.perf_counter() - start, tuple(ends[-1][:-1])


@cache
def _strucchange() -> tuple[float, Dates]:
    rows = "\n".join(" ".join(map(repr, row)) for row in np.column_stack(sample(ROWS)).tolist())
    seconds, *dates = subprocess.check_output(["Rscript", "-e", _STRUCCHANGE], input=rows, text=True).split()
    return float(seconds), tuple(map(int, dates))


def _has_strucchange() -> bool:
    load = ["Rscript", "-e", "library(strucchange)"]
    return bool(shutil.which("Rscript")) and subprocess.run(load, capture_output=True).returncode == 0


def cases() -> list[Case]:
    """A peer that is not installed is left out."""
    peers = {}
    if importlib.util.find_spec("tsecon"):
        peers["tsecon"] = Peer(_tsecon, agrees=tuple.__eq__)
    if importlib.util.find_spec("ruptures"):
        peers["ruptures"] = Peer(_ruptures, agrees=tuple.__eq__, self_timed=True)
    if _has_strucchange():
        peers["strucchange"] = Peer(_strucchange, agrees=tuple.__eq__, self_timed=True)
    name = f"Global dating, T={ROWS}, {REGRESSORS} regressors, up to {BREAKS} breaks"
    return [Case(name, partial(ours, ROWS), peers, target=100)]


def growth() -> list[list[str]]:
    """Return rows of work, measurement and target for the long sample, on two threads."""
    short, long = (measure(partial(ours, rows, 2)).seconds for rows in (ROWS, LONG_ROWS))
    work, verdicts = f"Global dating, T={LONG_ROWS:,}", ("missed", "met")
    measured = f"{duration(long)}, {long / short:.0f} times T={ROWS}"
    rows = [[work, measured, f"{MOST_GROWTH} times: {verdicts[long / short <= MOST_GROWTH]}"]]
    if sys.platform == "linux":
        peak = float(subprocess.check_output([sys.executable, "-c", _PEAK], cwd=Path(__file__).parents[1]))
        rows.append(
            [
                f"{work}, peak memory",
                f"{peak:.0f} MB",
                f"{MOST_MEGABYTES} MB: {verdicts[peak < MOST_MEGABYTES]}",
            ]
        )
    return rows


if __name__ == "__main__":
    print(*(" | ".join(row) for row in growth()), sep="\n")
