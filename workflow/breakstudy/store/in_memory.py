"""Running steps in one process, with no artifact for each."""

from collections.abc import Iterable
from contextlib import suppress
from typing import Any, Never

from threadpoolctl import threadpool_limits

from breakstudy.core.draws import Block, Runner
from breakstudy.core.steps import SHARED_SEED, Step


class _DrawsNeeded(Exception):
    pass


class _WithoutDraws(Runner):
    def _run(self, blocks: list[Block]) -> Never:
        raise _DrawsNeeded


def _limit(step: Step, arguments: dict[str, Any], cores: int) -> Any:
    """Return a limit through the user's cache, unless it is tabled, which is quicker than that."""
    with suppress(_DrawsNeeded):
        return step.call(arguments, _WithoutDraws(SHARED_SEED))
    from breakstudy.store.execution import Executor, shared_store

    if store := shared_store():
        executor = Executor(store, SHARED_SEED, cores)
        return executor.value(executor.run(step, arguments))
    return step.call(arguments, Runner(SHARED_SEED, cores))


def run_steps(steps: Iterable[Step], seed: int, cores: int = 1) -> dict[str, Any]:
    """Run steps in memory and return their results by name. Only limits are kept, in the user's cache."""
    results: dict[str, Any] = {}
    with threadpool_limits(1):
        for step in steps:
            arguments = step.resolve(results.__getitem__)
            results[step.name] = (
                _limit(step, arguments, cores) if step.shared else step.call(arguments, Runner(seed, cores))
            )
    return results
