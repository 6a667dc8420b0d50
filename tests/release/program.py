"""A user's program, written against the manual of release 0.1. It must run unchanged on every later release.

It calls each function, keyword, command, flag and import path that the manual shows. Run it in a folder that
holds study.yaml, data.csv and results/study.
"""

import importlib.util
import subprocess
import sys
from pathlib import Path

import click
import numpy as np
import pandas as pd
from click.testing import CliRunner
from statsmodels.datasets import nile

import breakstudy
from breakstudy.cli.main import commands
from breakstudy.core.draws import Runner
from breakstudy.methods.regression.limits import null_limits
from breakstudy.methods.vecm.design import make_design
from breakstudy.methods.vecm.restricted import compare_models, restricted_model

df = pd.read_csv("data.csv")
FEW = {"replications": 99, "cores": 1}
CHECKED = {"size_check": True, "size_replications": 20}


def dating():
    volume = nile.load().data["volume"]
    found = breakstudy.date_breaks(volume)
    assert found.dates[1] == (28,)
    assert np.allclose(found.ssr[:2], [2835156.75, 1597457.19])
    assert breakstudy.date_breaks(y=volume, X=np.ones(100), max_breaks=5, trim=0.15).dates[1] == (28,)

    limits = null_limits(restrictions=1, trim=0.15, max_breaks=5, runner=Runner(seed=0))
    assert abs(limits.critical_value("sup", 0.05) - 8.58) < 0.2
    assert 0 < limits.p_value("seq", 11.0, breaks=3) < 1


def regression():
    result = breakstudy.regression(
        df,
        "y ~ 1 + [x ~ z + lags(z, 2)]",
        reduced_form={"breaks": {"x": 0}, "max_breaks": 1, "trim": 0.2, "select": "sequential"}
        | {"start": "sup", "level": 0.05},
        max_breaks=2,
        inference=["asymptotic", "wild_fixed", "wild_recursive"],
        weights="mammen",
        seed=2,
        sample=["1981Q1", "2000Q4"],
        frequency="quarterly",
        missing="refuse",
        **FEW,
    )
    assert isinstance(result, breakstudy.Result)
    assert result.breaks.query("n_breaks == 1 and equation == 'y'").last_period.iloc[0].startswith("199")
    assert "break" in result.summary()
    assert all(len(table) for table in (result.tests, result.fits, result.coefficients))
    assert all(len(result.tables[name]) for name in ("first_stage", "date_intervals", "selection"))
    assert {"f", "wald"} <= set(result.tables["path"])
    assert isinstance(result.warnings, list)
    result.plot().savefig("regimes.png")
    assert result.plot("wald_path").axes

    for options in (
        {"select": "bic", "trim": 0.15, "test_dates": ["1990Q4"], "statistic": "f", "level": 0.1},
        {"select": "lwz", "covariance": "classical", "variance": "common", "fixed": "z"},
        {"select": "sequential", "start": "udmax", "sequential_trim": "regime", "statistic": "wald"},
        {"covariance": "hac", "kernel": "bartlett", "bandwidth": 4, "prewhiten": True},
        {"covariance": "hac", "kernel": "qs", "bandwidth": "andrews", "variance": "by_regime", "breaks": 1},
        {"covariance": "white", "wald_dates": "least_squares", "breaks": ["1990Q4"], **CHECKED},
    ):
        given = {"variables": {"twice": "2 * w"}, "max_breaks": 2, "inference": "asymptotic", **options}
        result = breakstudy.regression(df, formula="twice ~ 1", cores=1, **given)
        assert list(result.breaks.query("selected").last_period) == ["1990Q4"], options

    refusal = None
    try:
        breakstudy.regression(df, "w ~ 1", trimm=0.1)
    except breakstudy.InputError as error:
        refusal = error
    assert isinstance(refusal, ValueError)


def fixed_b():
    few = {"replications": 1000, "steps": 100, "cores": 1}
    result = breakstudy.fixed_b(df, "w ~ 1", b=0.1, bandwidth_plot=True, plot_replications=1000, **few)
    assert result.plot("bandwidth").axes
    assert {"changes", "critical_values", "wald_by_date", "bandwidths"} <= set(result.tables)
    for options in (
        {"tested": "x", "fixed": "v", "kernel": "bartlett", "trim": 0.15, "statistic": "sup", "level": 0.1},
        {"combinations": [{"x": 1, "z": -1}], "date": "1990Q4", "b": 0.1, **CHECKED},
    ):
        result = breakstudy.fixed_b(df, formula="y ~ 1 + x + z", bandwidth_plot=False, **few, **options)
        assert result.tests.query("method == 'fixed_b'").p_value.notna().any()

    limit = breakstudy.fixed_b_distribution(restrictions=3, b=0.15, kernel="parzen", trim=0.1, **few)
    assert repr(limit)
    assert 0 < limit.critical_value_error("sup", 0.025) < limit.critical_value("sup", 0.025)
    assert 0 < limit.p_value_error("mean", 7.9) < limit.p_value("mean", 7.9) < 1
    assert 0 < breakstudy.fixed_b_distribution(2, 0.1, fraction=0.4, **few).p_value("wald", 12.0) < 1


def common_breaks():
    few = {"replications": 200, "bootstrap_replications": 99, "cores": 1}
    result = breakstudy.common_breaks(df, ["w ~ 1", "v ~ 1"], breaks=1, **few)
    assert {"coefficients_by_hypothesis", "shifts", "error_covariance"} <= set(result.tables)
    result = breakstudy.common_breaks(
        df,
        equations={"first": {"formula": "w ~ 1", "fixed": "lag(w, 1)"}, "second": "v ~ 1"},
        groups={"one": ["first"], "other": {"second": "Intercept"}},
        hypotheses=[["one", "other"]],
        restrictions=["first[Intercept] = second[Intercept]"],
        covariance_breaks=False,
        breaks="auto",
        max_breaks=1,
        trim=0.2,
        covariance="white",
        inference=["limit_simulation"],
        other_groups="apart",
        integrated=[],
        search="exhaustive",
        known_dates=["1990Q4"],
        level=0.1,
        **few,
        **CHECKED,
    )
    assert "common_break" in set(result.tests.test)
    assert len(result.tables["persistence"])


def vecm():
    result = breakstudy.vecm(df, ["long", "short"], lags=2, scenarios="grid", **FEW)
    assert {"scenarios", "strongest_scenarios", "long_run", "lag_order", "rank"} <= set(result.tables)
    result = breakstudy.vecm(
        df,
        series=["long", "short"],
        rank=1,
        lags="bic",
        max_lags=3,
        deterministic="restricted_constant",
        exogenous="seasonal",
        breaking=["alpha", "beta"],
        fixed=["alpha.short"],
        restrictions=["beta.short = -1"],
        known_breaks=["1986Q4"],
        scenarios=[["1986Q4", "1994Q4"]],
        trim=0.15,
        embedding="auto",
        bootstrap="wild",
        level=0.1,
        **FEW,
        **CHECKED,
    )
    assert "min_p" in set(result.tests.test)

    design = make_design(df[["long", "short"]].to_numpy(), lags=2, deterministic="constant")
    unit = np.eye(8)
    null = restricted_model(design, [60], 1, unit[:, [1]] + unit[:, [7]], unit[0] + unit[6])
    comparison, inference = compare_models(design, null, [restricted_model(design, [60], 1)])
    assert comparison.ratios[0] >= 0
    assert 0 < inference.p_value <= 1


def command(line):
    done = CliRunner().invoke(commands, line, catch_exceptions=False)
    assert done.exit_code == 0, done.output
    return done.output


def accepted(line):
    """Parse a command that takes minutes or a cluster, without running it."""
    name, *words = line.split()
    commands.get_command(click.Context(commands), name).make_context(name, words)


def command_line():
    assert "quarterly" in command("inspect data.csv")
    assert command("inspect data.csv --csv --frequency annual --aggregate mean").startswith("period,y")
    command(
        "inspect data.csv --series y --encoding utf-8 --separator , --decimal point --header 1 "
        "--date-column period --duplicates last --set 'missing_values=[0]'"
    )
    accepted("inspect cpi.xlsx --sheet Data --date-format day_first --start 1990Q1")
    command("init example")
    command("init mine --data data.csv")
    assert Path("mine/study.yaml").is_file()

    for target in ("", "study.yaml", "results/study", "study.yaml --results results"):
        assert "Verified" in command(f"verify {target}")
        command(f"diff {target}")
    command("diff results/study results/study")
    accepted("verify study.yaml --recompute --tolerance 1e-6 --cores 1 --data .")
    accepted("package study.yaml --output out.zip --results results --data .")
    accepted("prune --dry-run --cache")
    accepted("run study.yaml --profile slurm -- --slurm-status-command squeue")
    accepted("replicate --data .")
    accepted("simulate design.yaml --profile slurm --shard-jobs 200 --selected --replications 10")

    flags = "--dry-run --set-resources structural_bootstrap:runtime=600 --set-threads vecm_bootstrap=32"
    command(f"run study.yaml --results dry --cores 1 --data . -- {flags}")
    command("prune --results dry --dry-run")

    told = subprocess.check_output([sys.executable, "-m", "breakstudy", "--version"], text=True)
    assert breakstudy.__version__ in told
    # Running it takes minutes and rewrites the shipped tables.
    tables = importlib.util.find_spec("breakstudy.methods.regression.limits_tables")
    assert '__name__ == "__main__"' in Path(tables.origin).read_text(encoding="utf-8")


for part in (dating, regression, fixed_b, common_breaks, vecm, command_line):
    part()
