"""Timing our kernels beside their peers, in one run."""

import statistics
import sys
import time
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import partial
from pathlib import Path
from typing import Any


@dataclass(frozen=True)
class Peer:
    run: Callable[[], Any]
    units: int = 1
    agrees: Callable[[Any, Any], bool] | None = None
    """Given our answer and the peer's, where both compute the same thing."""
    self_timed: bool = False
    """`run` returns (seconds, answer), as a peer in another process does."""
    target: float | None = None
    """In place of the case's target."""


@dataclass(frozen=True)
class Case:
    name: str
    ours: Callable[[int], Any]
    """Does `units` units of work on that many threads."""
    peers: Mapping[str, Peer]
    target: float
    units: int = 1


@dataclass(frozen=True)
class Timing:
    seconds: float
    answer: Any


def measure(run: Callable[[], Any], self_timed: bool = False, most: int = 7, budget: float = 4.0) -> Timing:
    """Return the median of 3 to `most` warm calls, or the one call that outlasts the budget."""

    def once() -> Timing:
        start = time.perf_counter()
        answer = run()
        return Timing(*answer) if self_timed else Timing(time.perf_counter() - start, answer)

    once()
    timings = [once()]
    while len(timings) < most and timings[0].seconds < budget:
        if len(timings) >= 3 and sum(timing.seconds for timing in timings) > budget:
            break
        timings.append(once())
    return Timing(statistics.median(timing.seconds for timing in timings), timings[-1].answer)


def duration(seconds: float) -> str:
    unit, scale = ("s", 1.0) if seconds >= 1 else ("ms", 1e3) if seconds >= 1e-3 else ("µs", 1e6)
    return f"{seconds * scale:.3g} {unit}"


def compare(case: Case) -> list[list[str]]:
    """Return a table row for each peer. A peer that disagrees with our answer stops the benchmark."""
    one, two = (measure(partial(case.ours, threads), most=41) for threads in (1, 2))
    ours = [
        duration(one.seconds / case.units),
        duration(two.seconds / case.units),
        f"{one.seconds / two.seconds:.2f}",
    ]
    rows = []
    for name, peer in case.peers.items():
        theirs = measure(peer.run, peer.self_timed)
        if peer.agrees and not peer.agrees(two.answer, theirs.answer):
            raise SystemExit(f"{case.name}: our answer differs from that of {name}.")
        each = theirs.seconds / peer.units
        ratios, target = (
            [each * case.units / timing.seconds for timing in (one, two)],
            peer.target or case.target,
        )
        verdict = f"{target:,.0f}: {'met' if ratios[1] >= target else 'missed'}"
        checked = "equal" if peer.agrees else "not compared"
        rows.append(
            [case.name, *ours, name, duration(each), *(f"{ratio:,.1f}" for ratio in ratios), verdict, checked]
        )
    return rows or [[case.name, *ours, *[""] * 6]]


def peak_megabytes() -> float:
    """Return this process's peak memory on Linux. `getrusage` would give its parent's if that is larger."""
    if sys.platform != "linux":
        return float("nan")
    lines = Path("/proc/self/status").read_text().splitlines()
    return next(float(line.split()[1]) for line in lines if line.startswith("VmHWM")) / 1024
