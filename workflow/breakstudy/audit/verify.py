"""Checking published results, their study and its data against the recorded hashes."""

from dataclasses import dataclass
from pathlib import Path
from typing import Any

from breakstudy.pipeline.request import PACKAGE_MANIFEST, Request
from breakstudy.pipeline.results_folder import PROVENANCE, damaged_files
from breakstudy.store.files import read_json
from breakstudy.store.keys import file_hash, folder_hashes


@dataclass(frozen=True)
class Check:
    faults: tuple[str, ...] = ()
    notes: tuple[str, ...] = ()

    def __add__(self, other: "Check") -> "Check":
        return Check(self.faults + other.faults, self.notes + other.notes)


def local_data(request: Request, provenance: dict[str, Any]) -> dict[str, Path]:
    """Return where each source's file should be. Data sets and downloads have none."""
    files = {}
    for source in provenance["sources"]:
        declared = provenance["study"]["data"][source["name"]]
        if path := declared["path"]:
            file = request.locate(path)
            if file.exists() or not declared["url"]:
                files[source["name"]] = file
    return files


def _state(path: Path) -> str:
    return "has changed" if path.exists() else "is missing"


def _manifest(request: Request) -> dict[str, Any]:
    return read_json(Path(request.file).with_name(PACKAGE_MANIFEST)) or {"files": {}, "withheld": []}


def _withheld(request: Request) -> set[Path]:
    """Return the files that a package leaves out, as long as the reader has not supplied them."""
    paths = (Path(request.file).parent / name for name in _manifest(request)["withheld"])
    return {path.resolve() for path in paths if not path.exists()}


def changed_inputs(request: Request, provenance: dict[str, Any]) -> list[str]:
    hashes = {source["name"]: source["sha256"] for source in provenance["sources"]}
    expected = {Path(request.file): provenance["study_sha256"]}
    expected |= {file: hashes[name] for name, file in local_data(request, provenance).items()}
    withheld = _withheld(request)
    return [
        f"the input {path} {_state(path)}"
        for path, sha256 in expected.items()
        if file_hash(path) != sha256 and path.resolve() not in withheld
    ]


def check_hashes(request: Request, provenance: dict[str, Any]) -> Check:
    folder, home, withheld = request.folder, Path(request.file).parent, _withheld(request)
    damaged = [folder / name for name in damaged_files(folder, provenance)]
    damaged += [
        home / name
        for name, sha256 in _manifest(request)["files"].items()
        if file_hash(home / name) != sha256
    ]
    faults = changed_inputs(request, provenance)
    faults += [f"{path} {_state(path)}" for path in dict.fromkeys(damaged) if path.resolve() not in withheld]
    written = {name: sha256 for step in provenance["steps"] for name, sha256 in step["outputs"].items()}
    faults += [
        f"{PROVENANCE} gives two hashes for {name}"
        for name, sha256 in provenance["files"].items()
        if written.get(name) != sha256
    ]
    local = local_data(request, provenance)
    notes = [
        f"Checked the hashes of {len(provenance['files'])} results, the study and {len(local)} data files."
    ]
    notes += [f"Not checked, as the package leaves it out: {path.name}" for path in sorted(withheld)]
    notes += [
        f"Only --recompute reads {source['origin']} again."
        for source in provenance["sources"]
        if source["name"] not in local
    ]
    notes += [
        f"Not made by the workflow: {name}"
        for name in folder_hashes(folder)
        if name not in (*provenance["files"], PROVENANCE)
    ]
    return Check(tuple(faults), tuple(notes))
