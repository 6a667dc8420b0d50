"""Whatever goes wrong, the last good results stay whole and the next run ends as a clean one would."""

import resource

import pytest

from tests.project import Project, make_data


@pytest.mark.parametrize(
    ("keys", "words"),
    [
        ({"trimm": 0.2}, ["trimm", "'trim'"]),
        ({"kernel_b": 1, "scenarios": [[1990]]}, ["scenarios", "vecm"]),
        ({"formula": "y ~ 1 + xx"}, ["analyses.demand", "'xx'", "'x'"]),
        ({"formula": "y ~ 1 + [x + w ~ z]"}, ["instrument"]),
        ({"formula": "y ~ 1 + x + I(2 * x)"}, ["collinear"]),
        ({"trim": 0.01}, ["trim", "coefficients"]),
    ],
)
def test_bad_options_exit_with_2_and_leave_the_results(project, keys, words):
    before = project.files()
    project.change("demand", **keys)
    message = project.command("run", "study.yaml", expect=2)
    assert all(word in message for word in ["study.yaml", *words]), message
    assert project.files() == before


def test_a_gap_in_the_sample_is_named(project):
    before, data = project.files(), make_data()
    project.save_data(data.assign(y=data.y.mask(data.period == "1990Q2")))
    assert "1990Q2" in project.command("run", "study.yaml", expect=2)
    assert project.files() == before


def test_a_folder_that_is_not_ours_is_not_replaced(tmp_path):
    project = Project.create(tmp_path / "home")
    project.results.mkdir(parents=True)
    (project.results / "data.parquet").write_text("precious")
    assert "--results" in project.command("run", "study.yaml", expect=2)
    assert (project.results / "data.parquet").read_text() == "precious"


def test_damaged_artifacts_and_results_are_rebuilt(project):
    before, steps = project.tables(), project.provenance()["steps"]
    block = next(step for step in steps if step["rule"] == "block")
    findings = next(step for step in steps if (step["analysis"], step["name"]) == ("level", "findings"))
    file = project.artifacts / block["key"] / "arrays.parquet"
    raw = bytearray(file.read_bytes())
    raw[len(raw) // 3] ^= 1
    file.write_bytes(raw)
    (project.artifacts / findings["key"] / "value.json").write_text("{}")
    (project.results / "demand" / "tests.csv").write_text("forged")
    assert {block["key"], findings["key"]} <= {step["key"] for step in project.run()}
    assert "damaged" in project.output
    assert project.tables() == before


def test_a_full_disk_keeps_the_results_and_two_runs_at_once_then_finish_the_work(project):
    def small_disk():
        resource.setrlimit(resource.RLIMIT_FSIZE, (60_000, 60_000))

    before = project.files()
    project.change("level", trim=0.2)
    assert "Earlier results are as they were" in project.command(
        "run", "study.yaml", expect=1, preexec_fn=small_disk
    )
    assert project.files() == before

    runs = [project.start("run", "study.yaml") for _ in range(2)]
    outputs = [run.communicate(timeout=600)[0] for run in runs]
    assert [run.returncode for run in runs] == [0, 0], outputs
    assert sum("Nothing to recompute" in output for output in outputs) == 1
    assert project.provenance()["study"]["analyses"]["level"]["trim"] == 0.2
    assert "Verified" in project.command("verify", "study.yaml")
