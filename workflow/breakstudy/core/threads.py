"""Work that is shared among threads."""

from collections.abc import Callable, Sequence
from concurrent.futures import ThreadPoolExecutor
from typing import TypeVar

T = TypeVar("T")
R = TypeVar("R")


def on_threads(function: Callable[[T], R], items: Sequence[T], threads: int) -> list[R]:
    """Return the function's value for each item. Items start in order, and none starts after a failure.

    The caller is one of the threads, since a new one can take milliseconds to get a core.
    """
    waiting, found = iter(enumerate(items)), {}

    def work() -> None:
        try:
            for number, item in waiting:
                found[number] = function(item)
        finally:
            list(waiting)

    with ThreadPoolExecutor(threads) as pool:
        helpers = [pool.submit(work) for _ in range(min(threads, len(items)) - 1)]
        work()
    for helper in helpers:
        helper.result()
    return [found[number] for number in range(len(items))]
