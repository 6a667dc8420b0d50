"""How far a run is: what its jobs tell the command, and what the command shows."""

import os
import re
import shutil
import sys
import time
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import IO

from breakstudy.pipeline.hand_over import ADDRESS
from breakstudy.pipeline.plan import Job, find_plan
from breakstudy.pipeline.request import PROGRESS, Request

COMPILING = "compiling kernels, once"
BAR = 20

# By the end of a rule's name: its stage, and the seconds that one of its jobs takes on a small study.
_STAGES = {
    "ingest": ("reading the data", 1.0),
    "limit": ("simulating limit distributions", 2.0),
    "bootstrap": ("drawing bootstrap samples", 4.0),
    "size_check": ("checking the tests' size", 30.0),
    "sensitivity": ("running the sensitivity grid", 4.0),
    "shards": ("simulating", 60.0),
    "tables": ("writing tables and figures", 0.3),
    "figures": ("writing tables and figures", 0.5),
    "report": ("rendering the report", 2.0),
    "": ("estimating", 0.5),
}
_UNPLANNED = 12.0
_STARTED = re.compile(r"\s*(?:local)?(?:rule|checkpoint) (\w+):")
_TOLD = re.compile(rf"{PROGRESS}(?:job (\w+), step (\d+), part (\d+) of (\d+)|compiling (True|False))")


def _tell(news: str) -> None:
    """Only the command's workers share its output, and only there does anyone listen."""
    if ADDRESS in os.environ:
        # One write, so that the lines of two jobs never mix.
        os.write(2, f"{PROGRESS}{news}\n".encode())


def tell_compiling(starts: bool) -> None:
    _tell(f"compiling {starts}")


@dataclass
class Teller:
    """Tells of one job's steps, and of the blocks of draws within them."""

    key: str
    step: int = 0
    told_at: float = 0.0

    def __call__(self, done: int, total: int) -> None:
        if time.monotonic() - self.told_at > 0.2:
            self.told_at = time.monotonic()
            _tell(f"job {self.key}, step {self.step}, part {done} of {total}")


def _stage(rule: str) -> tuple[str, float]:
    return next(stage for end, stage in _STAGES.items() if rule.endswith(end))


@dataclass
class _Draws:
    """A job's current stream of draws: when it was first heard of, and how far it was then and is now."""

    step: int
    since: float
    first: float
    share: float
    left: float = 0.0


class Progress:
    """Reads a run's output. On a terminal it keeps one bar up to date; elsewhere it writes a line a stage."""

    def __init__(
        self,
        requests: Sequence[Request],
        screen: IO[str] | None = None,
        clock: Callable[[], float] = time.monotonic,
    ) -> None:
        self.screen, self.clock = screen or sys.stderr, clock
        self.live = self.screen.isatty() and os.environ.get("TERM") != "dumb"
        self.jobs: dict[Request, list[Job] | None] = dict.fromkeys(requests)
        self.draws: dict[str, _Draws] = {}
        self.stage, self.stages = "", set[str]()
        self.compiling, self.share, self.worked, self.heard_at = 0, 0.0, 0.0, clock()

    def read(self, line: str) -> None:
        now = self.clock()
        # Compiling happens once, so its time says nothing of the jobs to come.
        self.worked += 0 if self.compiling else now - self.heard_at
        self.heard_at = now
        if (started := _STARTED.match(line)) and started[1] not in ("all", "simulate"):
            self.stage = _stage(started[1])[0]
        elif (told := _TOLD.match(line)) and told[5]:
            self.compiling += 1 if told[5] == "True" else -1
            if not self.compiling:
                return  # Another kernel is likely to follow at once.
        elif told:
            self._advance(told[1], int(told[2]), int(told[3]) / int(told[4]))
        elif not line.startswith("Finished"):
            return
        stage = COMPILING if self.compiling else self.stage
        if self.live:
            width = shutil.get_terminal_size().columns - 1
            print(f"\r{self._bar(stage)[:width]}\x1b[K", end="", file=self.screen, flush=True)
        elif stage and stage not in self.stages:
            self.stages.add(stage)
            print(PROGRESS + stage, file=self.screen, flush=True)

    def close(self) -> None:
        if self.live:
            print("\r\x1b[K", end="", file=self.screen, flush=True)

    def _advance(self, key: str, step: int, share: float) -> None:
        own = self.draws.get(key)
        if own and own.step == step and share > own.share:
            own.share, own.left = share, (self.worked - own.since) / (share - own.first) * (1 - share)
        else:
            self.draws[key] = _Draws(step, self.worked, share, share)

    def _work(self) -> tuple[float, float, float]:
        """Return the usual seconds of the work done and of all of it, and the longest wait for any draws.

        A job is done when it has its receipt, which holds on a cluster too, where jobs tell nothing.
        """
        done = total = wait = 0.0
        for request, jobs in self.jobs.items():
            if jobs is None and (plan := find_plan(request)):
                jobs = self.jobs[request] = [j for j in plan.jobs if not (request.state / j.receipt).exists()]
            done += (
                _stage("ingest")[1] * (jobs is not None) + _stage("report")[1] * request.published.exists()
            )
            total += _stage("ingest")[1] + _stage("report")[1] + _UNPLANNED * (jobs is None)
            for job in jobs or ():
                seconds, draws = _stage(job.rule)[1], self.draws.get(job.key)
                total += seconds
                if (request.state / job.receipt).exists():
                    done += seconds
                elif draws:
                    done += seconds * (draws.step + draws.share) / len(job.steps)
                    wait = max(wait, draws.left)
        return done, total, wait

    def _bar(self, stage: str) -> str:
        done, total, wait = self._work()
        self.share = max(self.share, done / total)
        # The first seconds of a run say little of this machine's pace, so they are weighed with the usual.
        left = max((total - done) * (self.worked + 5) / (done + 5), wait, 1)
        told = (
            f"{left:.0f} s"
            if left < 100
            else f"{left / 60:.0f} min"
            if left < 6000
            else f"{left / 3600:.1f} h"
        )
        filled, bound = "#" * int(BAR * self.share), "over" if self.compiling else "about"
        return f"[{filled:-<{BAR}}] {self.share:3.0%} {bound} {told} left: {stage}"
