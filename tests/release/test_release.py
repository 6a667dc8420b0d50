"""What users wrote and stored with release 0.1 keeps working.

`written-by-0.1.tar.xz` holds what commit 7839c1d wrote for `project/`, unedited: the results folder, the
study's state in the store, and the files that `package` adds, but for its copy of the software.
"""

import csv
import json
import shutil
import subprocess
import sys
import tarfile
from pathlib import Path

import pytest
from click.testing import CliRunner

import breakstudy
from breakstudy.audit.exhibits import compare_earlier_latex
from breakstudy.cli.main import commands
from breakstudy.pipeline.launch import launch
from tests.project import Project

HERE = Path(__file__).parent
# The columns that name a row. Later releases may add rows, and change which of them are selected.
KEYS = {
    "tests": ("equation", "test", "h0", "h1", "method"),
    "breaks": ("equation", "hypothesis", "n_breaks", "number"),
    "fits": ("equation", "hypothesis", "n_breaks"),
    "path": ("last_period",),
}
# Numbers that depend neither on random draws nor on the verdict.
NUMBERS = {"tests": ("statistic",), "breaks": ("observation",), "fits": ("ssr", "loglik"), "path": ("f",)}


def unpack(folder):
    home = Path(shutil.copytree(HERE / "project", folder / "project"))
    with tarfile.open(HERE / "written-by-0.1.tar.xz") as archive:
        archive.extractall(home, filter="data")
    return Project(home)


@pytest.fixture
def released(tmp_path):
    return unpack(tmp_path)


@pytest.fixture(scope="module")
def rerun(tmp_path_factory):
    project = unpack(tmp_path_factory.mktemp("rerun"))
    project.run()
    return project


@pytest.fixture
def package(released):
    shutil.copytree(released.home / "package", released.home, dirs_exist_ok=True)
    shutil.rmtree(released.home / "results" / ".store")
    file = released.home / "breakstudy-package.json"
    manifest = json.loads(file.read_text())
    kept = {name: sha256 for name, sha256 in manifest["files"].items() if not name.startswith("software/")}
    file.write_text(json.dumps(manifest | {"files": kept}))
    return released


def read(path):
    with path.open(newline="", encoding="utf-8") as stream:
        reader = csv.DictReader(stream)
        return reader.fieldnames, list(reader)


def test_a_program_written_from_the_manual_runs(released):
    done = subprocess.run(
        [sys.executable, HERE / "program.py"], cwd=released.home, capture_output=True, text=True
    )
    assert done.returncode == 0, done.stderr


def test_the_results_verify_until_one_is_edited(released):
    assert released.provenance()["software"]["breakstudy"] == "0.1.0"
    assert "Verified" in released.command("verify")
    assert "no earlier run" in released.command("diff")
    (released.results / "rates" / "rank.csv").write_text("edited")
    assert "rank.csv has changed" in released.command("verify", expect=1)


def test_the_package_verifies_until_its_requirements_are_edited(package):
    assert "Verified" in package.command("verify")
    (package.home / "requirements.txt").write_text("edited")
    assert "requirements.txt has changed" in package.command("verify", expect=1)


def test_a_run_on_top_keeps_every_table_column_row_and_statistic(released, rerun):
    old = released.results
    assert sorted(path.name for path in rerun.results.parent.iterdir() if path.name[0] != ".") == ["study"]
    for file in (path for path in old.rglob("*") if path.is_file()):
        assert (rerun.results / file.relative_to(old)).is_file()
    for file in old.rglob("*.csv"):
        columns, rows = read(file)
        new_columns, new_rows = read(rerun.results / file.relative_to(old))
        assert set(columns) <= set(new_columns), file
        assert new_rows or not rows, file
        if file.stem in KEYS:
            keys = [key for key in KEYS[file.stem] if key in columns]
            for row in rows:
                numbers = {column: float(row[column]) for column in NUMBERS[file.stem] if row[column]}
                found = [
                    {column: float(new[column] or "nan") for column in numbers}
                    for new in new_rows
                    if all(new[key] == row[key] for key in keys)
                ]
                assert pytest.approx(numbers, rel=1e-7, abs=1e-9) in found, (file, row)

    for told in (rerun.command("diff"), rerun.command("diff", str(old), "results/study")):
        assert "Compared with the run of" in told
        assert "Observations" not in told
        assert "covariance: white" in " ".join(told.split())
    assert "Verified" in rerun.command("verify")


def test_the_package_recomputes_with_its_recorded_options(package, rerun, monkeypatch):
    def launch_with_a_store(requests, cores):
        """To save a minute, steps whose arguments are those of the other run are not computed again."""
        shutil.copytree(rerun.artifacts, requests[0].store.root / "artifacts")
        return launch(requests, cores)

    monkeypatch.setattr("breakstudy.audit.recompute.launch", launch_with_a_store)
    done = CliRunner().invoke(commands, ["verify", str(package.home), "--recompute"], catch_exceptions=False)
    assert done.exit_code == 0, done.output
    assert f"breakstudy is {breakstudy.__version__} here and was 0.1.0" in done.output


@pytest.mark.parametrize(
    ("table", "old", "new"), [("breaks", "1990Q4", "1991Q1"), ("tests", "0.010", "0.011")]
)
def test_an_edit_to_its_latex_shows_whatever_the_later_layout(released, tmp_path, table, old, new):
    file, later = released.results / "level" / f"{table}.tex", tmp_path / "later.tex"
    later.write_text(file.read_text().replace(" & ", " & new & "))
    assert compare_earlier_latex("t", file, later) == []
    file.write_text(file.read_text().replace(old, new))
    assert compare_earlier_latex("t", file, later)
