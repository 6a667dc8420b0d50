"""How many threads to use when the caller does not say."""

import os


def available_cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def usable_cores() -> int:
    """Return the cores that this process may run on, or fewer if a workflow around it set OMP_NUM_THREADS."""
    granted = os.environ.get("OMP_NUM_THREADS", "")
    return max(1, min(available_cores(), int(granted))) if granted.isdecimal() else available_cores()
