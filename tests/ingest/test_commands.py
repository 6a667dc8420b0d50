"""`breakstudy inspect` and `breakstudy init`."""

import numpy as np
import pandas as pd
import pytest
from click.testing import CliRunner

from breakstudy.analyses.resolve import plan_sections, read_study
from breakstudy.cli.init import init
from breakstudy.cli.inspect import inspect
from breakstudy.core.errors import InputError
from breakstudy.ingest.load import load_panel
from breakstudy.study.file import define_variables

MONTHLY = "Monat;Preis Index;b\n" + "".join(f"1990-0{n};{n},5;{'?!' if n == 3 else n}\n" for n in range(1, 8))


def run(command, *arguments):
    return CliRunner().invoke(command, list(map(str, arguments)), catch_exceptions=False)


@pytest.fixture
def file(tmp_path):
    (path := tmp_path / "prix d'été.csv").write_text(MONTHLY)
    return path


def test_inspect_says_how_the_file_was_read(file):
    shown = run(inspect, file, "--set", "missing_values=['?!']").stdout
    for part in (
        "semicolon-separated",
        "Decimal mark: comma",
        "monthly, 1990-01 to 1990-07",
        "`Preis Index`",
    ):
        assert part in shown
    assert "no value of b for 1990-03" in shown


def test_inspect_csv_prints_only_the_table(file):
    result = run(
        inspect, file, "--csv", "--frequency", "Quarterly", "--aggregate", "sum", "--series", "Preis Index"
    )
    assert result.stdout == "period,Preis Index\n1990Q1,7.5\n1990Q2,16.5\n1990Q3,\n"
    assert "Incomplete periods" in result.stderr


def test_inspect_refuses_a_bad_cell_and_a_bad_key(file):
    with pytest.raises(InputError, match="b at 1990-03, row 4"):
        run(inspect, file)
    with pytest.raises(InputError, match="Did you mean 'sheet'"):
        run(inspect, file, "--set", "shet=1")


def planned(folder):
    resolved = read_study((folder / "study.yaml").read_bytes(), "study.yaml")
    study = resolved.study
    panel = load_panel(study.data, study.frequency, folder.joinpath, resolved.names_mentioned()).panel
    return study, plan_sections(resolved, define_variables(study, panel))


def noise(rows, gap=None):
    values = np.random.default_rng(0).normal(size=rows)
    values[gap or []] = np.nan
    return values


FRAMES = {
    "short": pd.DataFrame({"y": noise(8)}),
    "odd name": pd.DataFrame(
        {"one": 1, "GDP: real, #1": noise(70)}, pd.period_range("1950", periods=70, freq="Y")
    ),
    "trending": pd.DataFrame(
        {"growth": 50 + np.arange(90) + noise(90)}, pd.period_range("1990Q1", periods=90, freq="Q")
    ),
    "gap": pd.DataFrame({"y": noise(99, [20])}, pd.period_range("1990-01", periods=99, freq="M")),
    "holidays": pd.DataFrame({"y": noise(99, [9, 50])}, pd.bdate_range("2001-01-01", periods=99)),
    "meetings": pd.DataFrame(
        {"y": noise(70, [9])}, pd.Timestamp("2001-01-10") + pd.to_timedelta(np.arange(70) * 45, "D")
    ),
    "long daily": pd.DataFrame({"y": noise(1600)}, pd.bdate_range("2001-01-10", periods=1600)),
}


@pytest.mark.parametrize("name", FRAMES)
def test_init_writes_a_study_that_can_be_planned(name, file, tmp_path):
    FRAMES[name].to_csv(file)
    run(init, tmp_path / "new" / "study", "--data", file)
    study, sections = planned(tmp_path / "new" / "study")
    assert study.data["main"].path == f"../../{file.name}"
    assert sections[0].batches[-1][-1].name == "findings"


WALK = np.exp(np.cumsum(0.03 * np.random.default_rng(3).normal(size=400)))


@pytest.mark.parametrize(
    ("name", "values", "variable"),
    [
        ("x", 5 * WALK, "change"),
        ("FEDFUNDS", np.linspace(1, 15, 400) * WALK**0.1, "change"),
        ("BondYield_bp", 500 * WALK, "change"),
        ("lgdp", 8 + np.arange(400) / 200 + np.log(WALK) / 10, "change"),
        ("x", 500 * WALK, "growth"),
        ("corporate", np.exp(np.arange(400) / 100) * WALK**0.3, "growth"),
    ],
)
def test_init_takes_the_growth_of_an_amount_and_the_change_of_a_rate(name, values, variable, file, tmp_path):
    months = pd.period_range("1970-01", periods=400, freq="M")
    pd.DataFrame({"yr": months.year, name: values}, months).to_csv(file)
    run(init, tmp_path, "--data", file)
    expression = f"100 * diff(log({name}))" if variable == "growth" else f"diff({name})"
    assert planned(tmp_path)[0].variables == {variable: expression}


def test_init_converts_a_long_daily_file_by_the_rule_given(file, tmp_path):
    FRAMES["long daily"].to_csv(file)
    run(init, tmp_path, "--data", file, "--aggregate", "last")
    study = planned(tmp_path)[0]
    assert (study.frequency, study.data["main"].aggregate) == ("monthly", "last")


def test_init_has_an_example_and_never_overwrites(tmp_path):
    run(init, tmp_path)
    assert planned(tmp_path)[1][0].name == "persistence"
    (tmp_path / "study.yaml").write_text("mine")
    with pytest.raises(InputError, match="exists already"):
        run(init, tmp_path)
    assert (tmp_path / "study.yaml").read_text() == "mine"
