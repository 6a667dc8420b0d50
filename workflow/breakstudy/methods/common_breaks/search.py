"""Maximum-likelihood dates under each hypothesis (Oka and Perron 2018, eq. 9)."""

import itertools
import math
from collections.abc import Iterator, Sequence
from functools import lru_cache

import numpy as np

from breakstudy.core.arrays import Ints
from breakstudy.core.errors import InputError
from breakstudy.core.frozen import frozen
from breakstudy.methods.common_breaks.model import Tie, blocks_of, likelihood_ratio, satisfies
from breakstudy.methods.shared.gaussian.likelihood import Incumbent
from breakstudy.methods.shared.gaussian.model import Search
from breakstudy.methods.shared.gaussian.surface import Peak, Surface

_CHUNK = 1 << 14


@frozen
class Effort:
    """How hard to search."""

    budget: float
    """Enumerate where the candidates times `Surface.effort` are at most this."""
    spread: int
    """Otherwise fit this many candidates spread over all dates,"""
    climbs: int
    """and climb from this many of the best."""


IN_SAMPLE = Effort(budget=3e10, spread=8192, climbs=40)
IN_DRAWS = Effort(budget=3e7, spread=256, climbs=4)
_EXHAUSTIVE_LIMIT = 3e13


def partitions(rows: int, shortest: int, breaks: int) -> int:
    """Count the admissible sets of dates for one group."""
    return math.comb(rows - (breaks + 1) * shortest + breaks, breaks)


def candidate_count(surface: Surface, tie: Tie) -> int:
    system = surface.system
    blocks = len(system.groups) - max(len(tie) - 1, 0)
    return int(partitions(system.rows, system.shortest, surface.breaks) ** blocks)


def enumerates(surface: Surface, tie: Tie, effort: Effort) -> bool:
    return candidate_count(surface, tie) <= max(effort.budget / surface.effort, effort.spread)


def sample_effort(surface: Surface, search: Search) -> Effort:
    """Return the effort that the option `search` asks for, or refuse an enumeration that would not end."""
    if search == "auto":
        return IN_SAMPLE
    if search == "alternating":
        return Effort(0.0, min(IN_SAMPLE.spread, candidate_count(surface, ()) - 1), IN_SAMPLE.climbs)
    effort = Effort(_EXHAUSTIVE_LIMIT, IN_SAMPLE.spread, IN_SAMPLE.climbs)
    if not enumerates(surface, (), effort):
        raise InputError(
            f"search: {surface.breaks} breaks in {len(surface.system.groups)} groups give about "
            f"10^{math.log10(candidate_count(surface, ())):.0f} sets of dates, too many to try. "
            "Use search: auto."
        )
    return effort


def _spaced(slack: Ints, shortest: int) -> Ints:
    """Turn ascending counts of spare rows (..., breaks) into dates."""
    return slack + shortest * np.arange(1, slack.shape[-1] + 1)


def _every_candidate(rows: int, shortest: int, breaks: int, block: tuple[int, ...]) -> Iterator[Ints]:
    spare, blocks = rows - (breaks + 1) * shortest, max(block) + 1
    choices = itertools.combinations_with_replacement(range(spare + 1), breaks)
    flat = itertools.chain.from_iterable(choices)
    if blocks == 1:
        while len(slack := np.fromiter(itertools.islice(flat, _CHUNK * breaks), np.int64)):
            yield _spaced(slack.reshape(-1, 1, breaks), shortest).take(block, axis=1)
        return
    table = _spaced(np.fromiter(flat, np.int64).reshape(-1, breaks), shortest)
    count = len(table) ** blocks
    for first in range(0, count, _CHUNK):
        digits = np.unravel_index(np.arange(first, min(first + _CHUNK, count)), (len(table),) * blocks)
        yield table[np.column_stack(digits)[:, block]]


@lru_cache(maxsize=8)
def _few_candidates(rows: int, shortest: int, breaks: int, block: tuple[int, ...]) -> tuple[Ints, ...]:
    """Keep `_every_candidate` for the next draw."""
    return tuple(_every_candidate(rows, shortest, breaks, block))


@lru_cache(maxsize=64)
def _spread(rows: int, shortest: int, breaks: int, block: tuple[int, ...], count: int) -> Ints:
    """Return (count, groups, breaks) dates from a Kronecker sequence; a quarter have all blocks tied."""
    blocks = max(block) + 1
    size, root = blocks * breaks, 2.0
    for _ in range(40):
        root = (1 + root) ** (1 / (size + 1))
    points = (0.5 + np.outer(np.arange(count), root ** -np.arange(1.0, size + 1))) % 1
    slack = (points * (rows - (breaks + 1) * shortest + 1)).astype(np.int64).reshape(count, blocks, breaks)
    slack[: count // 4] = slack[: count // 4, :1]
    return _spaced(np.sort(slack, axis=2), shortest).take(block, axis=1)


def _moves(dates: Ints, block: Ints, reach: int) -> list[tuple[tuple[int, ...], int]]:
    """List (groups, break number): each block alone, and with the blocks that break within `reach` of it."""
    moves: dict[tuple[tuple[int, ...], int], None] = {}
    sets = block.tolist()
    for number, column in enumerate(dates.T.tolist()):
        for own, date in zip(sets, column, strict=True):
            moves[tuple(g for g, other in enumerate(sets) if other == own), number] = None
            moves[tuple(g for g, other in enumerate(column) if abs(other - date) <= reach), number] = None
    return list(moves)


def climb(surface: Surface, block: Ints, best: Incumbent, seen: set[bytes]) -> None:
    """Improve `best` until neither the subset programme nor any scan moves it.

    `seen` holds the dates that earlier climbs passed through: from there the path is known.
    """
    settled: set[tuple[tuple[int, ...], int]] = set()
    while (here := best.dates.tobytes()) not in seen:
        seen.add(here)
        for number in range(surface.breaks):
            proposal = surface.redate(block, number, best)
            if proposal.tobytes() != best.dates.tobytes():
                surface.screen(proposal[None], best)
        if best.dates.tobytes() != here:
            settled.clear()
            continue
        for move in _moves(best.dates, block, surface.system.shortest // 2):
            if move not in settled:
                before = best.dates.tobytes()
                surface.scan(np.array(move[0], dtype=np.int64), move[1], best)
                settled = {move} | (settled if best.dates.tobytes() == before else set())


def _climb_from(
    surface: Surface, tie: Tie, starts: Sequence[Ints], best: Incumbent, seen: set[bytes]
) -> Incumbent:
    block = blocks_of(tie, len(surface.system.groups))
    for dates in starts:
        if dates.tobytes() not in seen:
            trial = surface.blank(best)
            surface.screen(dates[None], trial)
            climb(surface, block, trial, seen)
            best = trial if trial.value[0] > best.value[0] else best
    return best


def _first_search(surface: Surface, tie: Tie, effort: Effort, seen: set[bytes]) -> Incumbent:
    system, best = surface.system, surface.blank()
    shape = system.rows, system.shortest, surface.breaks, tuple(blocks_of(tie, len(system.groups)).tolist())
    if enumerates(surface, tie, effort):
        source = _few_candidates if enumerates(surface, tie, IN_DRAWS) else _every_candidate
        for candidates in source(*shape):
            surface.screen(candidates, best)
        return best
    spread = _spread(*shape, effort.spread)
    order = np.argsort(-surface.screen(spread, best), kind="stable")
    return _climb_from(surface, tie, list(spread[order[: effort.climbs]]), best, seen)


def _projections(dates: Ints, tie: Tie) -> list[Ints]:
    """Return the dates with the tied groups moved to each member's dates in turn."""
    starts = [dates.copy() for _ in tie]
    for start, member in zip(starts, tie, strict=True):
        start[list(tie)] = dates[member]
    return starts or [dates]


def maximise(surface: Surface, ties: Sequence[Tie], effort: Effort) -> list[Peak]:
    """Return the peak under each hypothesis.

    Searches that are not exhaustive also start from each other's results. Each hypothesis then takes the
    best of all the results that it admits, so nested hypotheses are ordered however the searches fared.
    """
    seen: dict[Tie, set[bytes]] = {tie: set() for tie in ties}
    found = {tie: _first_search(surface, tie, effort, seen[tie]) for tie in seen}
    for tie in sorted(seen, key=len, reverse=True):
        if not enumerates(surface, tie, effort):
            starts = [start for other in found.values() for start in _projections(other.dates, tie)]
            found[tie] = _climb_from(surface, tie, starts, found[tie], seen[tie])
    peaks = [surface.peak(best) for best in found.values()]
    return [
        max((peak for peak in peaks if satisfies(peak.dates, tie)), key=lambda p: p.loglik) for tie in ties
    ]


def statistic(surface: Surface, tie: Tie, effort: Effort) -> tuple[float, Peak]:
    """Return the likelihood ratio of one hypothesis against separate dates, and the peak under the null."""
    null, free = maximise(surface, [tie, ()], effort)
    return likelihood_ratio(null.loglik, free.loglik), null
