"""Keeps Python's collector of cycles out of the way of imports and compiling, whose objects stay alive."""

import gc
import sys
from collections.abc import Iterator
from contextlib import contextmanager

SELDOM = (200_000, 50, 50)


@contextmanager
def seldom_collecting() -> Iterator[None]:
    before, modules = gc.get_threshold(), len(sys.modules)
    gc.set_threshold(*SELDOM)
    try:
        yield
    finally:
        if len(sys.modules) > modules and not gc.get_freeze_count():
            # This files the new objects as old ones, which the next collections would each visit first.
            gc.freeze()
            gc.unfreeze()
        if before != SELDOM:  # Otherwise the caller, or another thread, puts it back.
            gc.set_threshold(*before)
