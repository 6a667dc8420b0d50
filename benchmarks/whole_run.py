"""Whole commands, as a user waits for them, against what any such program would cost."""

import os
import resource
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable, Iterator
from itertools import count
from pathlib import Path

from benchmarks.harness import duration

ROOT = Path(__file__).resolve().parents[1]
STUDY = ROOT / "config" / "studies" / "phillips.yaml"
DESIGN = ROOT / "config" / "simulations" / "cho_vogelsang_tables_4_to_7.yaml"
RELEASE = "7839c1d"

NILE = """
import importlib.util, pathlib, pandas, breakstudy
home = pathlib.Path(importlib.util.find_spec("statsmodels").origin).parent
breakstudy.regression(pandas.read_csv(home / "datasets/nile/nile.csv"), "volume ~ 1").summary()
"""
DAILY = """
import numpy, pandas, breakstudy
x, noise = numpy.random.default_rng(0).normal(size=(2, 10_000))
y = x * numpy.repeat([1, 1.2], 5_000) + noise
breakstudy.regression(pandas.DataFrame({"y": y, "x": x}, pandas.bdate_range("1985", periods=len(y))), "y ~ x")
"""

Work = Callable[[], object]


def _seconds(work: Work) -> float:
    start = time.perf_counter()
    work()
    return time.perf_counter() - start


def _cpu_seconds(work: Work) -> float:
    before = sum(resource.getrusage(resource.RUSAGE_CHILDREN)[:2])
    work()
    return sum(resource.getrusage(resource.RUSAGE_CHILDREN)[:2]) - before


def _against(name: str, work: Work, base: Work, target: float, runs: int = 5) -> list[str]:
    """Time the two by turns, since the host's speed drifts, and give the ratios' median and range."""
    pairs = [(_seconds(work), _seconds(base)) for _ in range(runs)]
    ratios = sorted(own / other for own, other in pairs)
    own, other = (duration(statistics.median(times)) for times in zip(*pairs, strict=True))
    ratio = statistics.median(ratios)
    measured = f"{own} against {other}: {ratio:.2f} times ({ratios[0]:.2f} to {ratios[-1]:.2f})"
    return [name, measured, f"{target:g}: {_verdict(ratio <= target)}"]


def rows() -> Iterator[list[str]]:
    with tempfile.TemporaryDirectory() as scratch:
        numbers, study = count(1), Path(scratch, STUDY.name)

        def python(*words: object, **env: str) -> None:
            command = [sys.executable, *map(str, words)]
            subprocess.run(command, cwd=scratch, env=os.environ | env, check=True, capture_output=True)

        def run(old: str = "", new: str = "") -> None:
            study.write_text(STUDY.read_text(encoding="utf-8").replace(old, new, 1), encoding="utf-8")
            python("-m", "breakstudy", "run", study, "--cores", 2)

        def afresh(work: Work) -> None:
            # Deleting the old results is no part of the wait.
            Path(scratch, "results").rename(Path(scratch, f"old-{next(numbers)}"))
            work()

        def imports() -> None:
            python("-c", "import numpy, pandas, numba")

        def empty() -> None:
            python("-m", "snakemake", "--cores", 2)

        def first() -> None:
            python("-c", NILE, BREAKSTUDY_CACHE=f"{scratch}/cache-{next(numbers)}")

        def trimmed() -> None:
            run("    formula:", f"    trim: {next(trims)}\n    formula:")

        def simulate(cores: int) -> None:
            python("-m", "breakstudy", "simulate", DESIGN, "--selected", "--shard-jobs", 4, "--cores", cores)

        Path(scratch, "Snakefile").write_text("rule all:\n    input: []\n")
        for warm_up in (lambda: python("-c", NILE), run, empty):
            warm_up()
        yield _against("First `regression` on the Nile, against the imports", first, imports, 7, runs=9)
        yield _against("The same in a later process", lambda: python("-c", NILE), imports, 1.8, runs=31)
        name = "The bundled 2SLS study from an empty store to HTML and PDF, against an empty Snakemake"
        yield _against(name, lambda: afresh(run), empty, 2.5, runs=15)
        trims = iter((0.10, 0.20, 0.25))
        yield _against("The same after changing `trim`", trimmed, empty, 2.5, runs=3)
        run()
        name = "The same after changing the title"
        yield _against(name, lambda: run("title: ", f"title: Draft {next(numbers)} of "), empty, 1.5)
        run()
        yield _against("The same with nothing to do", run, empty, 1.5)
        python("-c", DAILY)
        cpu = _cpu_seconds(lambda: python("-c", DAILY))
        yield ["A default regression on 10,000 rows", f"{cpu:.0f} CPU s", f"30: {_verdict(cpu <= 30)}"]
        afresh(lambda: simulate(2))
        gain = _seconds(lambda: afresh(lambda: simulate(1))) / _seconds(lambda: afresh(lambda: simulate(2)))
        yield [
            "`breakstudy simulate`, gain from a second core",
            f"{gain:.2f}",
            f"1.8: {_verdict(gain >= 1.8)}",
        ]


def first_make() -> list[str]:
    """Install this commit and release 0.1, and run the release's six studies in each, from an empty cache."""

    def made(commit: str, folder: Path) -> float:
        def git(*words: object) -> str:
            return subprocess.check_output(["git", *map(str, words)], cwd=folder, text=True)

        git("clone", "--quiet", "--no-checkout", ROOT, ".")
        git("checkout", "--quiet", commit)
        for added in git("diff", "--name-only", "--diff-filter=A", RELEASE, "--", "config/studies").split():
            (folder / added).unlink()
        env = {key: value for key, value in os.environ.items() if key != "PYTHONPATH"}
        env |= {"BREAKSTUDY_CACHE": str(folder / "cache"), "PIP_NO_CACHE_DIR": "1", "UV_NO_CACHE": "1"}
        return _cpu_seconds(
            lambda: subprocess.run("make", cwd=folder, env=env, check=True, capture_output=True)
        )

    with tempfile.TemporaryDirectory() as one, tempfile.TemporaryDirectory() as other:
        now, then = made("HEAD", Path(one)), made(RELEASE, Path(other))
    measured = f"{now:.0f} CPU s against {then:.0f}: {now / then:.2f} times"
    return [
        "First `make` with installing, against release 0.1",
        measured,
        f"0.5: {_verdict(now <= then / 2)}",
    ]


def _verdict(met: bool) -> str:
    return "met" if met else "missed"
