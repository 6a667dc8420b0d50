"""Verifying results by their hashes, and by computing them again."""

import hashlib
import json

import pandas as pd
import pytest

from breakstudy.audit.recompute import compare_tables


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


def test_results_of_a_newer_release_are_refused(project):
    file = project.results / "provenance.json"
    file.write_text(json.dumps(project.provenance() | {"format_version": 2}))
    assert "newer breakstudy" in project.command("verify", expect=2)
