"""A job's command, and the worker that it hands its script to."""

import importlib
import os
import select
import socket
import subprocess
import sys
from pathlib import Path

import pytest

from breakstudy.analyses.catalogue import TYPES
from breakstudy.pipeline import hand_over, launch, workers
from breakstudy.pipeline.request import Request

WORKER = """
import os, socket, sys
from breakstudy.pipeline import workers
door = socket.socket(fileno=int(sys.argv[1]))
open('module.py', 'w').close()
loaded = workers._sources() | {'module.py': workers._stamp('module.py')}
if int(sys.argv[2]):
    print(file=open('module.py', 'w'), flush=True)
line, process = workers._fork(lambda line: workers._work(loaded, line))
print(process, flush=True)
for _ in range(2):
    with door.accept()[0] as job:
        socket.send_fds(line, [b"."], [job.fileno()])
    line.recv(1)
"""
DISPATCHER = """
import socket
from breakstudy.pipeline import workers
doors = [socket.create_server(name, family=socket.AF_UNIX) for name in ("door", "door-figures")]
def modules():
    yield "json"
    print("loaded", flush=True)
workers._dispatch(socket.socket(fileno=0), doors, modules(), workers._sources())
"""
SCRIPT = "import os, sys\nopen('process', 'w').write(str(os.getpid()))\nsys.exit(int(sys.argv[1]))\n"


def job(folder, status, script="script.py"):
    """Return the exit status of a job, and the process that ran its script."""
    (folder / script).write_text(SCRIPT)
    command = [sys.executable, "-I", "-S", hand_over.__file__, sys.executable, "-P", script, str(status)]
    done = subprocess.run(command, cwd=folder, env={**os.environ, hand_over.ADDRESS: "door"}, timeout=120)
    return done.returncode, (folder / "process").read_text()


@pytest.mark.parametrize("edited", [False, True])
def test_jobs_share_a_worker_until_the_library_is_edited(tmp_path, monkeypatch, edited):
    monkeypatch.chdir(tmp_path)
    with socket.socket(socket.AF_UNIX) as door:
        door.bind("door")
        door.listen()
        command = [sys.executable, "-c", WORKER, str(door.fileno()), str(int(edited))]
        with subprocess.Popen(command, pass_fds=[door.fileno()], stdout=subprocess.PIPE, text=True) as server:
            worker = server.stdout.readline().strip()
            ran = [job(tmp_path, status) for status in (2, 0)]
    assert [status for status, _ in ran] == [2, 0]
    assert [process == worker for _, process in ran] == [not edited] * 2


@pytest.mark.skipif(sys.platform != "linux", reason="reads /proc")
def test_figures_have_workers_of_their_own_and_all_end_with_snakemake(tmp_path):
    snakemake, line = socket.socketpair()
    options = {"cwd": tmp_path, "stdin": line, "stdout": subprocess.PIPE}
    with line, subprocess.Popen([sys.executable, "-c", DISPATCHER], **options) as first, snakemake:
        first.stdout.readline()
        ran = [job(tmp_path, 0, script)[1] for script in ("script.py", hand_over.DRAWS_FIGURES)]
        parents = [Path(f"/proc/{process}/stat").read_text().rpartition(")")[2].split()[1] for process in ran]
    assert first.returncode == 0
    assert parents[0] == str(first.pid) != parents[1]
    assert not any(Path(f"/proc/{process}").exists() for process in (*ran, parents[1]))


def test_a_job_that_finds_no_worker_runs_its_own_script(tmp_path):
    assert job(tmp_path, 2)[0] == 2


def test_a_job_whose_workers_are_stopped_fails_without_a_traceback(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    command = [sys.executable, hand_over.__file__, sys.executable, "-P", "script.py"]
    with socket.socket(socket.AF_UNIX) as door:
        door.bind("door")
        door.listen()
        waiting = subprocess.Popen(
            command, env={**os.environ, hand_over.ADDRESS: "door"}, stderr=subprocess.PIPE
        )
        select.select([door], [], [], 60)
    assert (waiting.communicate(timeout=60)[1], waiting.returncode) == (b"", 1)


@pytest.mark.parametrize("kind", TYPES)
def test_the_workers_load_ahead_the_steps_of_the_types_that_a_study_names(tmp_path, kind):
    (tmp_path / "study.yaml").write_text(f"title: é\nanalyses: {{own: {{type: {kind}}}}}", encoding="utf-8")
    requests = [Request(str(tmp_path / name)) for name in ("study.yaml", "missing.yaml")]
    kinds = launch._for_workers(requests, "")[hand_over.KINDS].split()
    loaded = {importlib.import_module(name).__name__ for name in workers._modules(kinds)}
    assert kinds == [kind]
    assert sum(name.endswith(".verdict") for name in loaded) == 1
