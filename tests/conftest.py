import os
from pathlib import Path

import numpy as np
import pandas as pd
import pytest
from hypothesis import settings

from tests.project import ROOT, Project

settings.register_profile("seeded", derandomize=True, deadline=None, max_examples=30, database=None)
settings.load_profile("seeded")


@pytest.fixture(scope="session")
def shared():
    """The folder beside the checkout that holds `data` and `reference`."""
    folder = Path(os.environ.get("BREAKSTUDY_SHARED", ROOT.parent / "shared"))
    if not (folder / "data").is_dir():
        pytest.skip("needs the public data in ../shared/data")
    return folder


@pytest.fixture(scope="session")
def finished(tmp_path_factory):
    """The study after one clean run. Its path has a space, quotes, braces and an accent."""
    project = Project.create(tmp_path_factory.mktemp("clean") / 'l\'étude "{one}" $HOME')
    project.run("--cores", "2")
    return project


@pytest.fixture
def project(finished, tmp_path):
    return finished.copy_to(tmp_path / "moved here")


@pytest.fixture(scope="session")
def shiller(shared):
    """Logs of quarterly means of dividends and prices, 1960Q1 to 2014Q2."""
    monthly = pd.read_csv(shared / "data" / "shiller_monthly.csv", index_col=0, parse_dates=True)
    quarterly = monthly.loc["1960":"2014-06", ["Dividend", "SP500"]].resample("QE").mean().to_period("Q")
    return np.log(quarterly).set_axis(["d", "p"], axis=1)
