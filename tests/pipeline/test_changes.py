import pytest

from breakstudy.pipeline.changes import compare_runs, describe


def run(folder, version, selected, **options):
    (folder / "curve").mkdir(parents=True)
    (folder / "curve" / "breaks.csv").write_text(f"equation,last_period,selected\ny,1984Q1,{selected}\n")
    (folder / "curve" / "tests.csv").write_text("p_value\n")
    return folder, {
        "study": {"analyses": {"curve": {"level": 0.05, **options}}},
        "files": dict.fromkeys(["curve/breaks.csv", "curve/tests.csv"]),
        "software": {"breakstudy": version},
        "sources": [],
        "steps": [{"computed_at": "2026-01-01T00:00"}],
    }


@pytest.mark.parametrize(
    ("version", "selected", "trim", "told"),
    [
        ("0.1.0", False, 0.15, "The verdict of curve moved because the default test is no longer"),
        ("0.1.0", False, 0.2, "The verdict of curve moved, and the default test is no longer"),
        ("0.1.0", True, 0.15, "In curve, the default test is no longer"),
        ("0.2.0", False, 0.15, "The setting analyses.curve.statistic changed from auto to unset"),
    ],
)
def test_a_verdict_that_moves_with_the_default_names_the_released_keys(
    tmp_path, version, selected, trim, told
):
    old = run(tmp_path / "old", version, True, statistic="auto", start="sup", trim=0.15)
    new = run(tmp_path / "new", "0.2.0", selected, statistic=None, start=None, trim=trim)
    text = " ".join(describe(compare_runs(*old, *new, ())))
    assert told in text
    assert ("set statistic: auto, start: sup." in text) == (version == "0.1.0")
