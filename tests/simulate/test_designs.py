import math

import numpy as np
import pandas as pd
import pytest
import yaml

from breakstudy.api import run_steps
from breakstudy.core.errors import InputError
from breakstudy.simulate.cells import estimate
from breakstudy.simulate.design import plan_design, read_design
from tests.project import ROOT, Project

DESIGNS = sorted((ROOT / "config" / "simulations").glob("*.yaml"))


def cells(design, **options):
    steps = tuple(step for batch in plan_design(design, **options).batches for step in batch)
    table = run_steps(steps, design.seed)["findings"].tables[-1]
    return pd.DataFrame(table.rows, columns=table.columns)


@pytest.mark.parametrize("path", DESIGNS, ids=lambda path: path.stem)
def test_each_bundled_design_runs_at_a_quick_scale(path):
    design = read_design(path.read_bytes(), path.name)
    first = {run.table: run for run in reversed(design.runs)}
    table = cells(design.model_copy(update={"runs": tuple(first.values())}), replications=2)
    assert set(table.table) == set(first)
    assert (table.replications == 2).all()
    assert np.isfinite(table.ours).any()


def test_the_committed_cells_are_the_selected_ones_at_the_papers_counts():
    selected = {
        (design.paper, run.table, f"{run.label}: {name}", run.replications)
        for design in (read_design(path.read_bytes(), path.name) for path in DESIGNS)
        for run in design.runs
        for name, cell in run.cells.items()
        if run.selected and cell.published is not None
    }
    committed = pd.read_csv(ROOT / "reports" / "replication" / "cells.csv", dtype={"table": str})
    assert set(committed[["paper", "table", "cell", "replications"]].itertuples(index=False)) == selected
    assert len(committed) == len(selected) >= 400


def test_the_standard_error_is_that_of_the_difference():
    rejections = np.repeat([1.0, 0.0], [60, 940])
    assert estimate(rejections, None, 0.05, 500) == pytest.approx(
        (0.06, math.sqrt(0.06 * 0.94 / 1000 + 0.05 * 0.95 / 500))
    )
    assert estimate(rejections, None, math.nan, 500)[1] == pytest.approx(math.sqrt(0.06 * 0.94 / 1000))
    rng = np.random.default_rng(1)
    pairs = np.array([estimate(rng.standard_normal(4000), 0.95, math.nan, 1) for _ in range(300)])
    assert pairs[:, 1].mean() == pytest.approx(pairs[:, 0].std(), rel=0.15)


def test_an_experiment_is_a_name_from_the_library_and_never_a_module_to_import():
    with pytest.raises(InputError, match="there is no 'os'"):
        read_design(b"experiment: os", "design.yaml")


def test_the_command_caches_shards_and_its_cells_do_not_depend_on_the_jobs(tmp_path):
    path = ROOT / "config" / "simulations" / "hall_han_boldea_tables_1_and_4.yaml"
    given = yaml.safe_load(path.read_text())
    project = Project.create(tmp_path / "home", given | {"runs": given["runs"][:1]})

    def shards(replications):
        project.command("simulate", "study.yaml", "--replications", str(replications), "--shard-jobs", "2")
        return {
            step["computed_at"] for step in project.provenance()["steps"] if step["rule"] == "simulate_shards"
        }

    assert shards(250) < shards(510)
    stored = pd.read_csv(project.results / "simulation" / "cells.csv")
    design = read_design((project.home / "study.yaml").read_bytes(), "study.yaml")
    assert list(stored.ours) == pytest.approx(list(cells(design, replications=510, jobs=1).ours), rel=1e-12)
