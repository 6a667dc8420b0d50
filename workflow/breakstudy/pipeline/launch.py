"""Starting Snakemake for the command line, and passing on only what its user needs to read."""

import json
import os
import re
import subprocess
import sys
import tempfile
from collections.abc import Iterator, Sequence
from contextlib import ExitStack, contextmanager, suppress
from pathlib import Path
from typing import IO, Any

import platformdirs

from breakstudy.core.cores import available_cores
from breakstudy.core.errors import InputError
from breakstudy.core.sources import can_write, user_cache, writable_cache
from breakstudy.pipeline.freshness import refresh
from breakstudy.pipeline.hand_over import ADDRESS, KINDS
from breakstudy.pipeline.ownership import place
from breakstudy.pipeline.progress import Progress
from breakstudy.pipeline.request import FAILED, PROGRESS, REFUSED, Request
from breakstudy.pipeline.tether import tethered
from breakstudy.store.artifacts import now
from breakstudy.store.files import locked, replacing
from breakstudy.store.keys import digest
from breakstudy.store.resources import workflow_root

# Seconds for which an interrupted Snakemake may tidy up. On a cluster it has jobs to cancel.
_LOCAL_GRACE, _CLUSTER_GRACE = 1, 60
# Keys are in the outputs' paths and every write is atomic, so Snakemake's own bookkeeping has nothing to add.
_LOCAL = ("--rerun-triggers", "mtime", "--drop-metadata", "--rerun-incomplete", "--scheduler", "greedy")


class RunFailed(OSError):
    """The workflow stopped for a reason other than bad input."""


def launch(
    requests: Sequence[Request], cores: int | None = None, profile: str = "local", flags: Sequence[str] = ()
) -> tuple[list[Request], str]:
    """Bring the results up to date. Return the requests with their folders, and the time their turn came.

    The requests differ only in their files. With `flags`, Snakemake's own output is shown as it is.
    """
    with _turn(requests) as (requests, locks):
        started = now()
        due = [request for request in requests if not refresh(request)]
        if not due and not flags:
            return requests, started
        with (
            tempfile.TemporaryDirectory(prefix="breakstudy-") as private,
            (requests[0].state / "snakemake.log").open("w", encoding="utf-8") as log,
            tethered(
                _command(requests, cores, profile, flags),
                _LOCAL_GRACE if profile == "local" else _CLUSTER_GRACE,
                keep_open=locks,
                env=_environment() | (_for_workers(due, private) if _has_workers(profile, flags) else {}),
                stdout=None if flags else subprocess.DEVNULL,
            ) as (process, output),
        ):
            lines = _follow(output, log, None if flags else Progress(due))
            if process.wait():
                _explain(requests, lines, Path(log.name))
    return requests, started


@contextmanager
def _turn(requests: Sequence[Request]) -> Iterator[tuple[list[Request], list[int]]]:
    """Lock the results folders. Another study may take one while this run waits: then choose again."""
    placed = list(requests)
    while True:
        with ExitStack() as stack:
            locks = [
                stack.enter_context(locked(state / "run.lock")) for state in sorted({r.state for r in placed})
            ]
            before, placed = placed, [place(request) for request in placed]
            if [request.folder for request in before] == [request.folder for request in placed]:
                yield placed, locks
                return


def _has_workers(profile: str, flags: Sequence[str]) -> bool:
    """A profile or a flag may send jobs to other machines or environments."""
    return profile == "local" and not flags


def _for_workers(requests: Sequence[Request], folder: str) -> dict[str, str]:
    """The types are a guess from the files' text, which is not checked yet. A wrong one costs only time."""
    kinds: list[str] = []
    for request in requests:
        with suppress(OSError):
            kinds += re.findall(r"\btype: *(\w{1,20})", Path(request.file).read_text("ascii", "ignore"))
    return {ADDRESS: f"{folder}/jobs", KINDS: " ".join(sorted(set(kinds))[:20])}


def _environment() -> dict[str, str]:
    """Snakemake, matplotlib and Quarto keep caches in the home folder, which may be read-only."""
    environment = {**os.environ, "BREAKSTUDY_CACHE": str(user_cache().absolute())}
    environment.pop("SNAKEMAKE_PROFILE", None)  # The command line alone says where jobs run.
    if not can_write(platformdirs.user_cache_path("snakemake") / "snakemake" / "source-cache"):
        environment["XDG_CACHE_HOME"] = str(writable_cache("programs").absolute())
    return environment


def _configuration(requests: Sequence[Request]) -> dict[str, Any]:
    first = requests[0]
    folders = {str(Path(request.file).absolute()): request.folder.name for request in requests}
    return {
        "standalone": True,
        "results": ".",
        "simulations" if first.kind == "design" else "studies": list(folders),
        "folders": folders,
        "data": first.data_folder and str(Path(first.data_folder).absolute()),
        "selected": first.selected,
        "simulation_replications": first.replications,
        "shard_jobs": first.shard_jobs,
        "share_limits": first.share_limits,
        "recorded": first.recorded,
    }


def _command(requests: Sequence[Request], cores: int | None, profile: str, flags: Sequence[str]) -> list[str]:
    first, root = requests[0], workflow_root()
    configuration = _configuration(requests)
    file = (first.state / f"config-{digest(configuration)[:8]}.json").absolute()
    with replacing(file) as temporary:
        temporary.write_text(json.dumps(configuration), encoding="utf-8")
    for log in (log for request in requests for log in request.state.glob("logs/*.log")):
        log.unlink()
    bundled = root / "workflow" / "profiles" / profile
    folder = bundled if bundled.is_dir() else Path(profile).absolute()
    if cores is None and profile == "local":
        cores = available_cores()
    program = "breakstudy.pipeline.workers" if _has_workers(profile, flags) else "snakemake"
    return [
        *(sys.executable, "-P", "-m", program, "simulate" if first.kind == "design" else "all"),
        *("--snakefile", str(root / "Snakefile"), "--directory", str(Path(first.results).absolute())),
        *("--configfile", str(file), *(_LOCAL if profile == "local" else ("--profile", str(folder)))),
        *(("--cores", str(cores)) if cores else ()),
        *("--workflow-profile", "none", "--nolock", *flags),
    ]


def _follow(output: IO[str], log: IO[str], progress: Progress | None) -> list[str]:
    """Copy Snakemake's output to the log, and show the progress in it, or else all of it."""
    lines = []
    try:
        for line in output:
            if progress:
                progress.read(line)
            else:
                print(line, end="", file=sys.stderr, flush=True)
            if not line.startswith(PROGRESS):
                lines.append(line.rstrip("\n"))
                log.write(line)
    finally:
        if progress:
            progress.close()
    return lines


def _explain(requests: Sequence[Request], lines: list[str], log: Path) -> None:
    """Raise the cause of a failure. On a cluster it is in the jobs' logs; on a full disk it is not."""
    logs = [
        path.read_text(encoding="utf-8") for request in requests for path in request.state.glob("logs/*.log")
    ]

    def marked(mark: str) -> str:
        logged = [line for text in dict.fromkeys(logs) for line in text.splitlines()]
        found = [line for line in logged if line.startswith(mark)] or [
            line for line in lines if line.startswith(mark)
        ]
        return "\n".join(line.removeprefix(mark) for line in found)

    if refusal := marked(REFUSED):
        raise InputError(refusal)
    cause = marked(FAILED) or "\n".join(lines[-12:])
    raise RunFailed(f"{cause}\nThe run stopped. Earlier results are as they were. Snakemake's log: {log}")
