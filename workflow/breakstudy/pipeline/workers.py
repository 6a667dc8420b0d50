"""Runs Snakemake on one machine beside workers that have the libraries loaded already.

A new process spends longer on imports than most jobs spend on their work. So this one loads the libraries
while Snakemake starts. Snakemake schedules every job as usual, and each job's script runs in a fork of this
process, which stays for the next job with its kernels loaded.
"""

import gc
import importlib
import marshal
import os
import runpy
import select
import signal
import socket
import sys
import traceback
from collections.abc import Callable, Iterable, Iterator
from contextlib import suppress
from functools import partial

from breakstudy.core.compiling import rehearsing
from breakstudy.core.garbage import SELDOM
from breakstudy.core.sources import PACKAGE, files_beneath
from breakstudy.pipeline.hand_over import ADDRESS, DECLINED, DRAWS_FIGURES, KINDS, address_for
from breakstudy.pipeline.lean import run_snakemake

# What a run needs before its analyses, and after them.
_FIRST = ("breakstudy.pipeline.publish", "breakstudy.analyses.resolve", "breakstudy.pipeline.updates.update")
_LAST = ("matplotlib", "matplotlib.text", "breakstudy.report.figures", "matplotlib.backends.backend_svg")

Sources = dict[str, tuple[int, int] | None]


def _stamp(path: str) -> tuple[int, int] | None:
    with suppress(OSError):
        return (found := os.stat(path)).st_mtime_ns, found.st_size  # noqa: PTH116
    return None


def _sources() -> Sources:
    """A new file cannot matter until one of these is edited to import it."""
    return {file.path: _stamp(file.path) for name, file in files_beneath(PACKAGE) if name.endswith(".py")}


def _status(run: Callable[[], object]) -> int:
    """Call a program's main function, and return the status with which its process would exit."""
    try:
        run()
    except SystemExit as stop:
        return stop.code if isinstance(stop.code, int) else int(stop.code is not None)
    except Exception:
        traceback.print_exc()
        return 1
    finally:
        sys.stdout.flush()
        sys.stderr.flush()
    return 0


def _fork(run: Callable[[socket.socket], object], *inherited: socket.socket) -> tuple[socket.socket, int]:
    """Start a process, and return a line to it, which closes when it ends, and its number."""
    ours, theirs = socket.socketpair()
    gc.freeze()  # Or the child's collector would visit, and so copy, all that it inherits.
    if not (process := os.fork()):
        status = 1
        try:
            signal.signal(signal.SIGINT, signal.default_int_handler)
            for line in (ours, *inherited):
                line.close()
            status = _status(partial(run, theirs))
        finally:
            os._exit(status)
    theirs.close()
    return ours, process


def _work(sources: Sources, line: socket.socket) -> None:
    """Run each job that comes down the line. Once the library is edited, none may use the loaded one."""
    while descriptors := socket.recv_fds(line, 1, 1)[1]:
        with socket.socket(fileno=descriptors[0]) as job, job.makefile("rb") as request:
            folder, sys.argv = marshal.loads(request.read())
            os.chdir(folder)
            script = partial(runpy.run_path, sys.argv[0], run_name="__main__")
            unchanged = all(_stamp(path) == stamp for path, stamp in sources.items())
            status = _status(script) if unchanged else DECLINED
            line.send(b".")
            job.send(bytes([status]))


def _modules(kinds: list[str]) -> Iterator[str]:
    """Yield modules in the order in which a run needs them. Each is imported before the next is asked for."""
    yield from _FIRST
    plans = [f"breakstudy.analyses.{kind}.plan" for kind in kinds]
    yield from (*plans, "numba")
    from breakstudy.core.steps import deferred_modules

    yield from (name for plan in plans if plan in sys.modules for name in deferred_modules(plan))


def _loading(modules: Iterable[str]) -> Iterator[str]:
    """Import one module at each step."""
    # Elsewhere, the system's own libraries do not survive a fork once they are loaded.
    for name in modules if sys.platform == "linux" else ():
        # A job that needs a broken library says so in its own log.
        with suppress(Exception):
            importlib.import_module(name)
        yield name


def _script(job: socket.socket) -> str:
    """Return the script that a job asks for, and leave its request to be read."""
    with suppress(EOFError, OSError):
        return str(marshal.loads(job.recv(1 << 16, socket.MSG_PEEK))[1][0])
    return ""


def _dispatch(
    snakemake: socket.socket, doors: list[socket.socket], modules: Iterable[str], sources: Sources
) -> None:
    """Give each job that comes to a door to a worker, until Snakemake ends.

    A worker keeps to one script. So the first job of each stage gets all that has been loaded by then. No job
    starts during an import, so a fork takes over the second door, and loads what draws the figures.
    """
    loading: Iterator[str] | None = _loading(modules)
    workers: dict[socket.socket, tuple[int, str]] = {}
    idle: list[socket.socket] = []
    deputies = []
    while True:
        lines = [*workers, *doors, snakemake]
        ready = select.select(lines, [], [], 0 if loading else None)[0]
        if snakemake in ready:
            break
        if loading and not ready and not next(loading, None):
            loading = None
            if len(doors) > 1:
                deputy = _fork(lambda _: _dispatch(snakemake, doors[1:], _LAST, sources), *workers, doors[0])
                deputies.append(deputy[1])
                doors.pop().close()
        for line in ready:
            if line in doors:
                with line.accept()[0] as job:
                    script = _script(job)
                    loading = None if script.endswith("publish.py") else loading  # Too late to load ahead.
                    # The worker that came free last is likeliest to have the job's kernels.
                    if worker := next((own for own in idle[::-1] if workers[own][1] == script), None):
                        idle.remove(worker)
                    else:
                        worker, process = _fork(partial(_work, sources), job, *lines)
                        workers[worker] = process, script
                    socket.send_fds(worker, [b"."], [job.fileno()])
            elif line.recv(1):
                idle.append(line)
            else:
                idle = [worker for worker in idle if worker is not line]
                os.waitpid(workers.pop(line)[0], 0)
    processes = [process for process, _ in workers.values()]
    for process in processes:
        os.kill(process, signal.SIGKILL)
    for process in processes + deputies:
        os.waitpid(process, 0)


def main() -> None:
    """Run Snakemake with this process's arguments and serve its jobs. Exit with 1 if it fails."""
    gc.set_threshold(*SELDOM)
    signal.signal(signal.SIGINT, lambda *_: None)
    doors = [socket.socket(socket.AF_UNIX) for _ in range(2)]
    try:
        for door, script in zip(doors, ("", DRAWS_FIGURES), strict=True):
            door.bind(address_for(script))
            door.listen()
    except OSError:
        del os.environ[ADDRESS], doors[:]
    snakemake, leader = _fork(lambda _: run_snakemake(), *doors)
    kinds, sources = os.environ.get(KINDS, "").split(), _sources()
    with rehearsing(kinds, int(sys.argv[sys.argv.index("--cores") + 1])):
        from breakstudy.pipeline.script import single_threaded_blas
        from breakstudy.store.keys import NUMERICAL, READING, WRITING, versions

        single_threaded_blas()
        versions(NUMERICAL + READING + WRITING)  # Once for all the workers.
        _dispatch(snakemake, doors, _modules(kinds), sources)
        if os.waitpid(leader, 0)[1]:
            sys.exit(1)


if __name__ == "__main__":
    os._exit(_status(main))
