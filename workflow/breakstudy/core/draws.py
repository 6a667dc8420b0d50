"""Random draws in seeded blocks, and the p-values and critical values that come from them."""

import hashlib
import math
from collections.abc import Callable
from dataclasses import replace
from typing import Any, Self, TypeVar

import numpy as np

from breakstudy.core.arrays import Floats
from breakstudy.core.frozen import frozen
from breakstudy.core.threads import on_threads

S = TypeVar("S")

LEVELS = (0.10, 0.05, 0.01)
# Data in whole numbers gives draws that equal the statistic but for rounding, which must not decide.
_TIED = 1e-9


def generator(seed: int, stream: str, number: int) -> np.random.Generator:
    """Return the random numbers of one block of one stream, independent of all others."""
    label = int.from_bytes(hashlib.sha256(stream.encode()).digest()[:8], "little")
    return np.random.Generator(np.random.SFC64(np.random.SeedSequence(seed, spawn_key=(label, number))))


@frozen
class Block:
    """One batch of draws. Its fields are everything that the numbers depend on."""

    draw: Callable[[Any, np.random.Generator, int], Floats]
    spec: Any
    seed: int
    stream: str
    number: int
    size: int

    def compute(self) -> Floats:
        return self.draw(self.spec, generator(self.seed, self.stream, self.number), self.size)


@frozen
class Runner:
    """Runs blocks of draws on threads. The workflow's subclass also stores them and shows progress."""

    seed: int
    threads: int = 1

    def draws(
        self,
        draw: Callable[[S, np.random.Generator, int], Floats],
        spec: S,
        *,
        stream: str,
        count: int,
        block: int,
    ) -> Floats:
        """Return `count` draws along the first axis.

        `draw(spec, rng, n)` is a module-level function that returns n draws, and `spec` holds all it
        reads, so a stored block cannot be stale. Whole blocks are drawn and the last is cut: the result
        does not depend on the threads, and a larger count extends a smaller one. So neither `spec` nor
        `block` may depend on `count`.
        """
        blocks = [Block(draw, spec, self.seed, stream, n, block) for n in range(math.ceil(count / block))]
        return np.concatenate(self._run(blocks))[:count]

    def threaded_if(self, worthwhile: bool) -> Self:
        """Draws that are mostly Python's own work run slower on threads, which fight for its lock."""
        return self if worthwhile else replace(self, threads=1)

    def _run(self, blocks: list[Block]) -> list[Floats]:
        return self._map(Block.compute, blocks)

    def _map(self, fetch: Callable[[Block], Floats], blocks: list[Block]) -> list[Floats]:
        # Once it has freed an array this large, glibc keeps the blocks' work arrays instead of mapping and
        # faulting them in anew, which costs the quickest kernels half their time and stalls other threads.
        np.empty(30 << 20, np.uint8)
        return on_threads(fetch, blocks, self.threads)


def nested_runner(rng: np.random.Generator) -> Runner:
    """Return a runner for a bootstrap inside one replication of a simulation."""
    return Runner(seed=int(rng.integers(2**63)))


def p_value(statistic: float, draws: Floats) -> float:
    """Return (1 + draws at least as large) / (1 + draws). A failed draw (NaN) counts as larger."""
    if math.isnan(statistic):
        return math.nan
    least = statistic * (1 - math.copysign(_TIED, statistic))
    return (1 + int(np.count_nonzero(~(draws < least)))) / (1 + len(draws))


def critical_value(draws: Floats, level: float) -> float:
    """Return the value that `p_value` implies at this level; NaN where the draws are too few for it."""
    allowed = math.floor(level * (len(draws) + 1) + 1e-9)
    return float(np.sort(draws)[-allowed]) if allowed else math.nan


def critical_values(draws: Floats) -> tuple[float, ...]:
    """Return the 10, 5 and 1% values."""
    return tuple(critical_value(draws, level) for level in LEVELS)
