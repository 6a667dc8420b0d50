"""What a run publishes, the sensitivity grid, and prune."""

import hashlib

import pandas as pd
import pytest

import breakstudy
from tests.project import STUDY, make_data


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
