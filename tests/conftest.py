import os
from pathlib import Path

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
