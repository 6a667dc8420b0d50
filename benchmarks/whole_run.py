"""Whole commands, as a user feels them, against Snakemake on an empty workflow."""

import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

from benchmarks.harness import duration, measure

ROOT = Path(__file__).resolve().parents[1]
STUDY = ROOT / "config" / "studies" / "phillips.yaml"
DESIGN = ROOT / "config" / "simulations" / "cho_vogelsang_tables_4_to_7.yaml"


def rows() -> list[list[str]]:
    with tempfile.TemporaryDirectory() as scratch:

        def command(*words: object) -> None:
            subprocess.run(
                [sys.executable, "-m", *map(str, words)], cwd=scratch, check=True, capture_output=True
            )

        def from_empty(*words: object) -> None:
            shutil.rmtree(Path(scratch, "results"), ignore_errors=True)
            command("breakstudy", *words)

        Path(scratch, "Snakefile").write_text("rule all:\n    input: []\n")
        empty = measure(lambda: command("snakemake", "--cores", 2)).seconds
        whole = measure(lambda: from_empty("run", STUDY, "--cores", 2), budget=60).seconds
        idle = measure(lambda: command("breakstudy", "run", STUDY, "--cores", 2)).seconds
        simulate = ("simulate", DESIGN, "--selected", "--shard-jobs", 4, "--cores")
        one = measure(lambda: from_empty(*simulate, 1)).seconds
        two = measure(lambda: from_empty(*simulate, 2)).seconds

    def at_most(name: str, seconds: float, target: float) -> list[str]:
        verdict = "met" if seconds / empty <= target else "missed"
        return [
            name,
            f"{duration(seconds)}, {seconds / empty:.2f} times the empty workflow",
            f"at most {target:g}: {verdict}",
        ]

    return [
        ["Snakemake on an empty workflow", duration(empty), ""],
        at_most("`breakstudy run` with nothing to do", idle, 1.5),
        at_most("The bundled 2SLS study, from an empty store to HTML and PDF", whole, 10),
        [
            "`breakstudy simulate` on two cores, report included",
            f"{duration(two)}, {one / two:.2f} times as fast as one core",
            f"1.8: {'met' if one / two >= 1.8 else 'missed'}",
        ],
    ]
