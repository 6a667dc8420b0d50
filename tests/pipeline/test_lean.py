"""What a local run leaves unloaded, and that it never misses it."""

import re
import subprocess
import sys

from breakstudy.pipeline import launch, lean
from breakstudy.store.resources import workflow_root

RULES = """
rule:
    input: "a"
    output: "b"
    shell: "cp a b"
rule:
    output: "a"
    shell: "echo 1 > a"
"""


def test_the_pinned_snakemake_is_one_that_was_checked():
    assert f"\nsnakemake=={lean.CHECKED}" in (workflow_root() / "envs" / "requirements.txt").read_text()


def test_a_study_of_a_csv_file_loads_no_library_that_it_does_not_use(project):
    project.change(title="Another title")
    project.run(env={"PYTHONPROFILEIMPORTTIME": "1"})
    (log,) = project.home.glob("results/.store/studies/*/snakemake.log")
    loaded = set(re.findall(r"\| +(\w+)", log.read_text()))
    assert {"snakemake", "pyarrow"} <= loaded
    assert not loaded & {"pandas", "sqlalchemy", "sqlmodel", "requests"}


def test_records_that_plain_snakemake_left_are_passed_over(tmp_path):
    (tmp_path / "Snakefile").write_text(RULES)
    subprocess.run([sys.executable, "-m", "snakemake", "--cores", "1"], cwd=tmp_path, check=True)
    assert list(tmp_path.glob(".snakemake/metadata/*"))
    (tmp_path / "b").unlink()
    program = "from breakstudy.pipeline import lean; lean.run_snakemake()"
    subprocess.run([sys.executable, "-c", program, "--cores", "1", *launch._LOCAL], cwd=tmp_path, check=True)
    assert (tmp_path / "b").read_text() == "1\n"
