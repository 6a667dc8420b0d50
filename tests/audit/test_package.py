"""The archive for a journal."""

import json
import zipfile
from urllib.parse import unquote

from tests.project import STUDY, Project, make_data


def unpack(project, folder):
    project.command("package", "study.yaml", "--output", "out.zip")
    with zipfile.ZipFile(project.home / "out.zip") as archive:
        archive.extractall(folder)
    return Project(folder)


def test_a_package_verifies_elsewhere_with_its_own_software(project, tmp_path):
    (project.home / "data.csv").rename(tmp_path / "outside.csv")
    project.change(data="../outside.csv", analyses={"level": STUDY["analyses"]["level"]})
    project.run()
    copy = unpack(project, tmp_path / "referee" / "package")
    (tmp_path / "outside.csv").unlink()
    assert "Verified" in copy.command("verify", env={"PYTHONPATH": str(copy.home / "software")})
    assert "Verified" in copy.command("verify", "--recompute")

    readme = (copy.home / "README.md").read_text()
    assert all(
        part in readme for part in ("Data sources", "requirements", "Instructions", "level/tests.csv", "[ ]")
    )
    assert "numba==" in (copy.home / "requirements.txt").read_text()
    graph = json.loads((copy.home / "ro-crate-metadata.json").read_text())["@graph"]
    assert all((copy.home / unquote(part["@id"])).is_file() for part in graph[1]["hasPart"])


def test_a_package_leaves_out_data_that_may_not_be_redistributed(project, tmp_path):
    project.change(data={"private": {"path": "data.csv", "redistributable": False}})
    project.run()
    copy = unpack(project, tmp_path / "package")
    assert not (copy.home / "data.csv").exists()
    assert not (copy.results / "data.parquet").exists()
    assert "leaves it out: data.csv" in copy.command("verify")
    copy.save_data(make_data().assign(w=0.0))
    assert "data.csv has changed" in copy.command("verify", expect=1)
