"""Provenance, verify, package, prune and the sensitivity grid."""

import hashlib
import json
import zipfile
from urllib.parse import unquote

import pandas as pd
import pytest

import breakstudy
from breakstudy.audit.recompute import compare_tables
from tests.workflow.project import STUDY, Project, make_data


def test_the_results_hold_what_the_contract_lists(finished):
    provenance = finished.provenance()
    assert provenance["format_version"] == 1
    assert provenance["seed"] == 3
    assert (
        provenance["sources"][0]["sha256"]
        == hashlib.sha256((finished.home / "data.csv").read_bytes()).hexdigest()
    )
    assert {"name", "analysis", "key", "computed_at", "seconds", "inputs", "outputs"} <= set(
        provenance["steps"][3]
    )
    assert {"report.qmd", "report.html", "report.pdf", "data.parquet", "level/fits.csv"} <= set(
        provenance["files"]
    )
    assert "1992Q4" in finished.output
    assert "report.html" in finished.output


@pytest.mark.parametrize("name", STUDY["analyses"])
def test_the_python_function_gives_the_same_numbers(finished, name):
    options = {key: value for key, value in STUDY["analyses"][name].items() if key != "type"}
    result = breakstudy.regression(make_data(), sample=STUDY["sample"], seed=3, cores=1, **options)
    for table, columns in {
        "tests": ["statistic", "p_value", "cv_5"],
        "coefficients": ["estimate", "std_error"],
    }.items():
        stored = pd.read_csv(finished.results / name / f"{table}.csv")
        pd.testing.assert_frame_equal(getattr(result, table)[columns], stored[columns], rtol=1e-12)
    assert "1992Q4" in result.summary()
    assert result.plot().axes


@pytest.mark.parametrize(
    "name", ["results/study/level/tests.csv", "results/study/report.html", "data.csv", "study.yaml"]
)
def test_verify_fails_on_a_changed_file(project, name):
    assert "Verified" in project.command("verify")
    with (project.home / name).open("a") as file:
        file.write("\n")
    assert f"{name} has changed" in project.command("verify", "study.yaml", expect=1)
    assert "do not verify" in project.command("package", "study.yaml", expect=2)


def test_recomputing_finds_a_forged_number_whose_hashes_were_made_to_fit(project):
    table, provenance = project.results / "level" / "fits.csv", project.results / "provenance.json"
    old = hashlib.sha256(table.read_bytes()).hexdigest()
    fits = pd.read_csv(table, keep_default_na=False, dtype=str)
    fits.loc[0, "ssr"] = str(float(fits.ssr[0]) * 1.00001)
    fits.to_csv(table, index=False)
    provenance.write_text(provenance.read_text().replace(old, hashlib.sha256(table.read_bytes()).hexdigest()))
    project.command("verify", "study.yaml")
    told = project.command("verify", "study.yaml", "--recompute", expect=1)
    assert "level/fits.csv, row 1, ssr" in told
    assert told.count("FAILED") == 1


def test_tables_are_compared_cell_by_cell():
    old = [{"p": "0.5", "date": "1990Q1"}, {"p": "", "date": ""}]
    assert (
        compare_tables("t", old, [{"p": "0.500000000001", "date": "1990Q1", "new": "1"}, old[1]], 1e-8) == []
    )
    assert len(compare_tables("t", old, [{"p": "0.51", "date": "1990Q2"}, {"p": "0", "date": ""}], 1e-8)) == 3
    assert compare_tables("t", old, old[:1], 1e-8)


def unpack(project, folder):
    project.command("package", "study.yaml", "--output", "out.zip")
    with zipfile.ZipFile(project.home / "out.zip") as archive:
        archive.extractall(folder)
    return Project(folder)


def test_a_package_verifies_elsewhere_with_its_own_software(project, tmp_path):
    (project.home / "data.csv").rename(tmp_path / "outside.csv")
    project.change(data="../outside.csv", analyses={"level": STUDY["analyses"]["level"]})
    project.run()
    copy = unpack(project, tmp_path / "referee" / "package")
    (tmp_path / "outside.csv").unlink()
    assert "Verified" in copy.command("verify", env={"PYTHONPATH": str(copy.home / "software")})
    assert "Verified" in copy.command("verify", "--recompute")

    readme = (copy.home / "README.md").read_text()
    assert all(
        part in readme for part in ("Data sources", "requirements", "Instructions", "level/tests.csv", "[ ]")
    )
    assert "numba==" in (copy.home / "requirements.txt").read_text()
    graph = json.loads((copy.home / "ro-crate-metadata.json").read_text())["@graph"]
    assert all((copy.home / unquote(part["@id"])).is_file() for part in graph[1]["hasPart"])


def test_a_package_leaves_out_data_that_may_not_be_redistributed(project, tmp_path):
    project.change(data={"private": {"path": "data.csv", "redistributable": False}})
    project.run()
    copy = unpack(project, tmp_path / "package")
    assert not (copy.home / "data.csv").exists()
    assert not (copy.results / "data.parquet").exists()
    assert "leaves it out: data.csv" in copy.command("verify")
    copy.save_data(make_data().assign(w=0.0))
    assert "data.csv has changed" in copy.command("verify", expect=1)


def test_a_grid_reuses_the_base_and_prune_removes_only_what_it_left(project):
    before = set(project.artifacts.iterdir())
    project.change("level", sensitivity={"trim": [0.001, 0.15, 0.25]})
    project.change(
        published=[
            {
                "label": "Date",
                "value": "1993Q1",
                "analysis": "level",
                "table": "breaks",
                "where": {"selected": True},
                "column": "last_period",
            }
        ]
    )
    assert {step["analysis"] for step in project.run()} == {"level (variant 3)", "sensitivity", "published"}
    grid = pd.read_csv(project.results / "sensitivity" / "sensitivity.csv")
    assert list(grid.verdict) == ["rejects", "not estimated", "rejects", "rejects"]
    assert list(grid.dates.dropna()) == ["1992Q4"] * 3
    assert (project.results / "sensitivity" / "sensitivity.svg").exists()
    assert list(pd.read_csv(project.results / "published" / "published.csv").ours) == ["1992Q4"]

    project.save_study(STUDY)
    assert project.run() == []
    project.command("prune")
    assert set(project.artifacts.iterdir()) == before
    project.run()
    assert "Nothing to recompute" in project.output


def test_results_of_a_newer_release_are_refused(project):
    file = project.results / "provenance.json"
    file.write_text(json.dumps(project.provenance() | {"format_version": 2}))
    assert "newer breakstudy" in project.command("verify", expect=2)
