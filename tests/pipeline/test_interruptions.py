"""However and whenever a run is stopped, nothing of it lives on and the next run gives the same tables."""

import itertools
import os
import random
import signal
import time

import psutil

from breakstudy.store.files import locked
from tests.project import Project

SIGNALS = (signal.SIGINT, signal.SIGTERM, signal.SIGHUP, signal.SIGKILL)
CASES = [
    *itertools.product(SIGNALS, ("command", "group")),
    (signal.SIGKILL, "snakemake"),
    (signal.SIGTERM, "snakemake"),
]
MARK = "BREAKSTUDY_TEST_RUN"


def processes(project):
    return [
        process
        for process in psutil.process_iter(["environ"])
        if (process.info["environ"] or {}).get(MARK) == str(project.home)
    ]


def eventually(condition):
    """Wait far longer than any stop takes; a stuck process would wait for good."""
    return any(condition() or time.sleep(0.05) for _ in range(1200))


def start(project):
    def as_in_a_terminal():
        for number in (signal.SIGINT, signal.SIGHUP):
            signal.signal(number, signal.SIG_DFL)

    options = {"env": {MARK: str(project.home)}, "process_group": 0, "preexec_fn": as_in_a_terminal}
    return project.start("run", "study.yaml", "--cores", "1", **options)


def interrupt(project, rng, number, whom):
    with start(project) as run:
        for _ in range(rng.randint(1, 3)):
            run.stdout.readline()
        time.sleep(rng.uniform(0, 0.8))
        if whom == "snakemake":
            for process in psutil.Process(run.pid).children():
                for snakemake in process.children():
                    snakemake.send_signal(number)
        else:
            (os.killpg if whom == "group" else os.kill)(run.pid, number)
        assert "Traceback" not in run.communicate(timeout=300)[0]
    assert eventually(lambda: not processes(project)), (number, whom, processes(project))


def test_runs_stopped_at_random_moments_end_with_the_same_tables_and_no_process(finished, tmp_path):
    seed = int(os.environ.get("BREAKSTUDY_TEST_SEED", "1"))
    rng, project = random.Random(seed), Project.create(tmp_path / "home")
    for number, whom in rng.sample(CASES, len(CASES)):
        interrupt(project, rng, number, whom)
        if project.results.exists():
            assert project.tables() == finished.tables()
            project.results.rename(tmp_path / f"{whom}{number}")
    project.run("--cores", "1")
    assert project.tables() == finished.tables()
    assert sorted(path.name for path in project.results.parent.iterdir()) == [".snakemake", ".store", "study"]
    assert "Verified" in project.command("verify")


def test_a_suspended_run_suspends_its_jobs_and_leaves_none_when_killed(project):
    project.change(title="Another")
    with start(project) as run:
        run.stdout.readline()
        run.send_signal(signal.SIGTSTP)
        assert eventually(lambda: sum(p.status() == psutil.STATUS_STOPPED for p in processes(project)) >= 3)
        run.kill()
    assert eventually(lambda: not processes(project))


def test_a_waiting_run_names_the_process_that_it_waits_for(project):
    with locked(project.home / "results" / ".store" / "studies" / "study" / "run.lock"):
        run = start(project)
        assert f"Waiting for process {os.getpid()}," in run.stdout.readline()
    assert "Nothing to recompute" in run.communicate(timeout=300)[0]
