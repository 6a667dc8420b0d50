"""A study and a simulation on a real one-node Slurm. Opt in with `make test-slurm`."""

import os
import shutil
import subprocess
from pathlib import Path

import pytest

from tests.project import COMMAND, ROOT, Project

pytestmark = pytest.mark.skipif(
    not os.environ.get("BREAKSTUDY_TEST_SLURM"),
    reason="optional: needs root and Slurm; run `make test-slurm`",
)

SCRIPT = Path(__file__).with_name("one_node_slurm.sh")
FLAGS = [
    *("--profile", "slurm", "--cores", "2", "--"),
    *(
        "--slurm-status-command",
        "squeue",
        "--slurm-no-account",
        "--slurm-init-seconds-before-status-checks",
        "2",
    ),
    *("--seconds-between-status-checks", "1"),
]


def on_slurm(project, *words):
    """Run a command through Slurm, and return how many jobs it completed."""
    cluster = project.home / "cluster"
    command = ["unshare", "-n", SCRIPT, cluster, *COMMAND, *words, *FLAGS]
    done = subprocess.run(command, cwd=project.home, capture_output=True, text=True, timeout=1800)
    assert done.returncode == 0, done.stdout + done.stderr
    return (cluster / "jobs.txt").read_text().count("JobState=COMPLETED")


def test_a_study_gives_the_tables_of_a_local_run(finished, tmp_path):
    project = Project.create(tmp_path / "study")
    assert on_slurm(project, "run", "study.yaml") >= 5
    assert project.tables() == finished.tables()


def test_a_simulation_gives_the_tables_of_a_local_run(tmp_path):
    local, cluster = (Project.create(tmp_path / name) for name in ("local", "slurm"))
    for project in (local, cluster):
        shutil.copy(
            ROOT / "config" / "simulations" / "cho_vogelsang_table_3.yaml", project.home / "study.yaml"
        )
    words = ("simulate", "study.yaml", "--selected", "--replications", "300")
    local.command(*words)
    assert on_slurm(cluster, *words, "--shard-jobs", "3") >= 4
    assert cluster.tables() == local.tables()
