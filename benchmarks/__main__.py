"""`make bench`: prints the tables of docs/speed.md. Name parts, such as `dating`, to run only those."""

import importlib
import os
import platform
import re
import subprocess
import sys
import tempfile
from collections.abc import Iterable, Sequence
from typing import Any

from benchmarks.harness import compare

FAMILIES = (
    "dating",
    "bootstrap",
    "fixed_b",
    "common_breaks",
    "system",
    "vecm",
    "monitor",
    "panel",
    "integrated",
)
COLUMNS = (
    *("Work", "Ours, 1 core", "2 cores", "Gain"),
    *("Peer", "Its time", "Ratio, 1 core", "2 cores", "Target", "Answers"),
)
# Packed floating-point arithmetic on x86-64 and on ARM.
PACKED = re.compile(
    r"\bv?(?:fn?m(?:add|sub)\d*|mul|add|sub|div|max)p[sd]\b|\bf(?:mla|mul|add)\b.*\.[24][ds]\b"
)


def show(columns: Sequence[str], rows: Iterable[Sequence[str]]) -> None:
    print("", "| " + " | ".join(columns) + " |", "|---" * len(columns) + "|", sep="\n")
    for row in rows:
        print("| " + " | ".join(row) + " |", flush=True)


def family(name: str) -> Any:
    return importlib.import_module(f"benchmarks.{name}")


def packed_instructions(names: Sequence[str]) -> None:
    """Count the SIMD instructions of the kernels that the cases run. Numba shows only fresh machine code."""
    rows = []
    for name in names:
        for case in family(name).cases():
            case.ours(1)
        for kernel in family(name).SIMD_KERNELS:
            if code := "".join(kernel.inspect_asm().values()):
                rows.append([name, f"`{kernel.__name__}`", str(len(PACKED.findall(code)))])
    show(("Benchmark", "Kernel", "Packed instructions"), rows)


def main(parts: Sequence[str]) -> None:
    names = [name for name in FAMILIES if name in parts] or list(FAMILIES)
    if "simd-here" in parts:
        return packed_instructions(names)
    print(f"{platform.machine()}, {os.cpu_count()} cores, Python {platform.python_version()}")
    if not parts or set(parts) & set(FAMILIES):
        show(COLUMNS, (row for name in names for case in family(name).cases() for row in compare(case)))
    others = family("dating").growth() if not parts or "growth" in parts else []
    others += family("panel").rows() if not parts or "panel" in parts else []
    others += family("whole_run").rows() if not parts or "whole_run" in parts else []
    others += [family("whole_run").first_make()] if not parts or "first_make" in parts else []
    if others:
        show(("Work", "Measured", "Target"), others)
    if not parts or "simd" in parts:
        with tempfile.TemporaryDirectory() as cache:
            command = [sys.executable, "-m", "benchmarks", "simd-here"]
            subprocess.run(command, env={**os.environ, "BREAKSTUDY_CACHE": cache}, check=True)


main(sys.argv[1:])
