import pytest

from tests.workflow.project import Project


@pytest.fixture(scope="session")
def finished(tmp_path_factory):
    """The study after one clean run. Its path has a space, quotes, braces and an accent."""
    project = Project.create(tmp_path_factory.mktemp("clean") / 'l\'étude "{one}" $HOME')
    project.run("--cores", "2")
    return project


@pytest.fixture
def project(finished, tmp_path):
    return finished.copy_to(tmp_path / "moved here")
