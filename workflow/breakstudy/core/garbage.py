"""Keeps Python's collector of cycles out of the way of imports and compiling, whose objects stay alive."""

import gc
from collections.abc import Iterator
from contextlib import contextmanager

SELDOM = (200_000, 50, 50)


@contextmanager
def seldom_collecting() -> Iterator[None]:
    before = gc.get_threshold()
    gc.set_threshold(*SELDOM)
    try:
        yield
    finally:
        if before != SELDOM:  # Otherwise the caller, or another thread, puts it back.
            gc.set_threshold(*before)
