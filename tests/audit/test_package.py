"""The archive for a journal."""

import json
import zipfile
from urllib.parse import unquote

from breakstudy.core.sources import user_cache
from breakstudy.store.keys import file_hash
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
    assert "same bytes: report.html, report.pdf" in copy.command("verify", "--recompute")

    readme = (copy.home / "README.md").read_text()
    assert all(
        part in readme for part in ("Data sources", "requirements", "Instructions", "level/tests.csv", "[ ]")
    )
    assert "numba==" in (copy.home / "requirements.txt").read_text()
    assert "Permission is hereby granted" in (copy.home / "software" / "LICENSE").read_text()
    crate = json.loads((copy.home / "ro-crate-metadata.json").read_text())
    graph = crate["@graph"]
    assert "sha256" in crate["@context"][1]
    assert next(entity for entity in graph if entity["@id"] == "#snakemake")["url"]
    assert {entity["encodingFormat"] for entity in graph if entity["@id"].endswith(".smk")} == {"text/plain"}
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


def test_a_package_carries_a_download_that_has_several_addresses(project, server, tmp_path):
    address, requests = server
    sha256 = file_hash((project.home / "data.csv").rename(tmp_path / "public.csv"))
    cached = user_cache() / "downloads" / sha256
    cached.unlink(missing_ok=True)
    source = {"url": [f"{address}/gone.csv", f"{address}/public.csv"], "sha256": sha256}
    project.change(data=source, analyses={"level": STUDY["analyses"]["level"]})
    project.run()
    copy = unpack(project, tmp_path / "package")
    cached.unlink()
    assert (copy.home / "README.md").read_text().count("Address: ") == 2
    assert "Verified" in copy.command("verify", "--recompute")
    assert requests == ["/gone.csv", "/public.csv"]


def test_only_an_unedited_package_is_replaced(project):
    archive = project.home / "study.zip"
    archive.write_text("mine")
    assert "is not a package" in project.command("package", expect=2)
    archive.unlink()
    project.command("package")
    assert "kept as" not in project.command("package")
    with zipfile.ZipFile(archive, "a") as edited:
        edited.writestr("rights.txt", "mine")
    assert "kept as study.zip.kept-1" in project.command("package")
