"""A large panel: its dating against the direct formula, and the targets for time, memory and growth."""

import multiprocessing
import time
from concurrent.futures import ProcessPoolExecutor

import numpy as np
import pandas as pd

import breakstudy
from benchmarks.harness import Case, Peer, duration, measure, peak_megabytes
from breakstudy.methods.panel.dating import date_panel
from breakstudy.methods.panel.model import Battery, Design
from breakstudy.methods.panel.segments import add_periods

SIMD_KERNELS = [add_periods]

UNITS, PERIODS, SLOPES, BATTERY = 1000, 200, 5, Battery(0.15, 30, 5)
NAME = "Panel of 1,000 units, 200 periods, 5 regressors, 5 breaks"


def _design(units: int, means: int = 0) -> Design:
    rng = np.random.default_rng(0)
    x = rng.standard_normal((units, PERIODS, SLOPES))
    y = x.sum(axis=2) * (1 + 0.1 * (np.arange(PERIODS) // 34 % 2)) + rng.standard_normal((units, PERIODS))
    return Design(y, x, x[..., :0], np.ones(y.shape, bool), x.mean(axis=0)[:, :means], np.ones((PERIODS, 1)))


def cases() -> list[Case]:
    design = _design(UNITS)

    def direct() -> float:
        """Return the SSR of one segment of about the average length."""
        x, y = (own[:, :70] - own[:, :70].mean(axis=1, keepdims=True) for own in (design.breaking, design.y))
        return float(np.linalg.lstsq(x.reshape(-1, SLOPES), y.ravel())[1][0])

    inner = PERIODS - 3 * BATTERY.shortest + 1
    segments = inner * (inner + 1) // 2 + 2 * (inner + BATTERY.shortest) + 1
    peers = {"least squares in NumPy": Peer(direct)}
    return [Case(f"{NAME}: dating, per segment", lambda _: date_panel(design, BATTERY), peers, 20, segments)]


def _analysis(units: int) -> tuple[float, float]:
    """Return the seconds and the peak megabytes of the default analysis, in a process of its own."""
    design = _design(units)
    index = pd.MultiIndex.from_product([range(units), range(1, PERIODS + 1)], names=["unit", "t"])
    frame = pd.DataFrame(design.breaking.reshape(-1, SLOPES), index, list("abcde")).assign(y=design.y.ravel())
    breakstudy.panel(frame.loc[:9], "y ~ a", replications=19)
    start = time.perf_counter()
    if not breakstudy.panel(frame, "y ~ a + b + c + d + e").findings.breaks[-1].selected:
        raise SystemExit(f"{NAME}: the five breaks were not found.")
    return time.perf_counter() - start, peak_megabytes()


def rows() -> list[list[str]]:
    def dating(units: int, means: int = 0) -> float:
        design = _design(units, means)
        return measure(lambda: date_panel(design, BATTERY), most=3).seconds

    def row(work: str, shown: str, met: bool, target: str) -> list[str]:
        return [f"{NAME}: {work}", shown, f"{target}: {'met' if met else 'missed'}"]

    with ProcessPoolExecutor(1, multiprocessing.get_context("spawn")) as pool:
        whole, memory = pool.submit(_analysis, UNITS).result()
    plain, with_means, larger = dating(UNITS), dating(UNITS, SLOPES), dating(4 * UNITS)
    return [
        row("dating", duration(plain), plain < 1, "under 1 s"),
        row("dating with `cce`", duration(with_means), with_means < 1, "under 1 s"),
        row(
            "dating of 4 times the units",
            f"{larger / plain:.1f} times as long",
            larger < 5 * plain,
            "under 5",
        ),
        row("the whole analysis, 999 draws a null", duration(whole), whole < 60, "under 60 s"),
        row("its peak memory", f"{memory:.0f} MB", memory < 1000, "under 1 GB"),
    ]
