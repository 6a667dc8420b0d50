"""Reading a published results folder."""

import csv
from dataclasses import replace
from pathlib import Path
from typing import Any

from breakstudy.core.errors import InputError, listing
from breakstudy.pipeline.request import PACKAGE_MANIFEST, Request
from breakstudy.store.files import read_json
from breakstudy.store.keys import file_hash

PROVENANCE = "provenance.json"
_KEYS = {"study", "study_sha256", "request", "sources", "steps", "files", "software", "seed"}


def read_provenance(folder: Path) -> dict[str, Any] | None:
    """Return a folder's provenance, or None if it has none that can be read."""
    provenance = read_json(folder / PROVENANCE)
    return provenance if provenance and provenance.keys() >= _KEYS and provenance["steps"] else None


def damaged_files(folder: Path, provenance: dict[str, Any]) -> list[str]:
    """Return the published files that are missing or no longer have their recorded hash."""
    return [name for name, sha256 in provenance["files"].items() if file_hash(folder / name) != sha256]


def read_table(path: Path) -> list[dict[str, str]]:
    with path.open(newline="", encoding="utf-8") as stream:
        return list(csv.DictReader(stream))


def open_results(
    target: Path, results: Path | None, data: Path | None = None
) -> tuple[Request, dict[str, Any]]:
    """Return the request and the provenance of the results that a command's argument stands for.

    `target` is a study file, a results folder, or a folder with one study's results beneath it.
    """
    if target.is_file():
        roots = [results] if results else [Path("results"), target.parent / "results"]
        folders = [root / target.stem for root in roots]
        folders = [next((folder for folder in folders if (folder / PROVENANCE).exists()), folders[0])]
    elif (target / PROVENANCE).exists():
        folders = [target]
    else:
        roots = [results] if results else [target / "results", target]
        folders = [path.parent for root in roots for path in sorted(root.glob(f"*/{PROVENANCE}"))] or [target]
    if len(folders) > 1:
        raise InputError(f"There are results of several studies here: {listing(folders)}. Name one.")
    folder = folders[0].resolve()
    provenance = read_provenance(folder)
    if provenance is None:
        raise InputError(
            f"{folders[0]} has no readable {PROVENANCE}. Run the study first, or give --results."
        )
    request = Request(**provenance["request"], results=str(folder.parent))
    file = folder / request.file
    if manifest := read_json(folder.parents[1] / PACKAGE_MANIFEST) if len(folder.parents) > 1 else None:
        file = folder.parents[1] / manifest["study"]
    file = target.absolute() if target.is_file() else file.parent.resolve() / file.name
    data_folder = data or (request.data_folder and folder / request.data_folder)
    return replace(
        request, file=str(file), data_folder=str(data_folder) if data_folder else None, stem=folder.name
    ), provenance
