"""Checking published results, their study and its data against the recorded hashes."""

from pathlib import Path
from typing import Any

from breakstudy.core.errors import listing
from breakstudy.core.frozen import frozen
from breakstudy.core.steps import SHARED_SEED
from breakstudy.pipeline.request import Request, read_manifest
from breakstudy.pipeline.results_folder import PROVENANCE, damaged_files, differing_inputs, local_data
from breakstudy.store.keys import digest, file_hash

HASHES_ALONE = (
    "This shows that no file has changed since its hash was recorded. It does not show that the results "
    "follow from the study and its data, since hashes can be rewritten: add --recompute for that."
)


@frozen
class Check:
    faults: tuple[str, ...] = ()
    notes: tuple[str, ...] = ()

    def __add__(self, other: "Check") -> "Check":
        return Check(self.faults + other.faults, self.notes + other.notes)


def _state(path: Path) -> str:
    return "has changed" if path.exists() else "is missing"


def _manifest(request: Request) -> dict[str, Any]:
    return read_manifest(Path(request.file).parent) or {"files": {}, "withheld": []}


def _withheld(request: Request) -> set[Path]:
    """Return the files that a package leaves out, as long as the reader has not supplied them."""
    paths = (Path(request.file).parent / name for name in _manifest(request)["withheld"])
    return {path.resolve() for path in paths if not path.exists()}


def changed_inputs(request: Request, provenance: dict[str, Any]) -> list[str]:
    withheld = _withheld(request)
    paths = (path for path in differing_inputs(request, provenance) if path.resolve() not in withheld)
    return [f"the input {path} {_state(path)}" for path in paths]


def _contradictions(provenance: dict[str, Any]) -> list[str]:
    """Most facts stand twice in the provenance, so an edit of one of them shows."""
    steps, files = provenance["steps"], provenance["files"]
    written = {name: sha256 for step in steps for name, sha256 in step["outputs"].items()}
    # The last step read every table and figure, and wrote the rest.
    published = {**steps[-1]["inputs"], **steps[-1]["outputs"]}
    published.pop("ingest", None)
    faults = [f"leaves {name} out of its files" for name in published if name not in files]
    faults += [
        f"gives two hashes for {name}"
        for name, sha256 in files.items()
        if {written.get(name), published.get(name)} != {sha256}
    ]
    read = {"study file": provenance["study_sha256"]}
    read |= {f"data: {source['name']}": source["sha256"] for source in provenance["sources"]}
    faults += [
        f"gives two hashes for the {name}"
        for name in {**read, **steps[0]["inputs"]}
        if name not in ("request and software", "lock") and read.get(name) != steps[0]["inputs"].get(name)
    ]
    seeds = {step["inputs"].get("random seed") for step in steps} - {None, digest(SHARED_SEED)}
    if provenance["seed"] != provenance["study"]["seed"] or seeds - {digest(provenance["seed"])}:
        faults.append("gives two seeds")
    return [f"{PROVENANCE} {fault}" for fault in faults]


def check_hashes(request: Request, provenance: dict[str, Any]) -> Check:
    folder, home, withheld = request.folder, Path(request.file).parent, _withheld(request)
    damaged = [folder / name for name in damaged_files(folder, provenance)]
    damaged += [
        home / name
        for name, sha256 in _manifest(request)["files"].items()
        if file_hash(home / name) != sha256
    ]
    faults = changed_inputs(request, provenance) + _contradictions(provenance)
    faults += [f"{path} {_state(path)}" for path in dict.fromkeys(damaged) if path.resolve() not in withheld]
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
    present = (path.relative_to(folder).as_posix() for path in sorted(folder.rglob("*")) if path.is_file())
    others = [name for name in present if name not in provenance["files"] and name != PROVENANCE]
    if others := [name for name in others if not name.startswith(".git/")]:
        notes.append(f"Not made by the workflow, and not checked: {listing(others, most=20)}")
    return Check(tuple(faults), tuple(notes))
