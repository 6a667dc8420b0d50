"""One study or Monte Carlo design to bring up to date, and where its files are."""

import json
import re
from dataclasses import asdict
from pathlib import Path
from typing import Any, Literal

from breakstudy.core.errors import InputError, listing
from breakstudy.core.frozen import frozen
from breakstudy.store.artifacts import Store
from breakstudy.store.files import read_json
from breakstudy.store.keys import digest
from breakstudy.store.shapes import INNER_PATH, misfit

STORE = ".store"
PACKAGE_MANIFEST = "breakstudy-package.json"

# How a job marks the lines of its output that the command line passes on.
PROGRESS = "  > "
REFUSED = "  ! "
FAILED = "  x "

_MANIFEST = {"study": str, "data": {str: str}, "withheld": [str], "files": {INNER_PATH: str}}


def read_manifest(folder: Path) -> dict[str, Any] | None:
    """Return the manifest of an unpacked package, or None if the folder is not one."""
    file = folder / PACKAGE_MANIFEST
    if not file.exists():
        return None
    manifest = read_json(file)
    if manifest is None or misfit(manifest, _MANIFEST):
        raise InputError(f"{file} is damaged. Unpack the package again.")
    return manifest


def slug(name: str) -> str:
    """Return a name that is safe as a Snakemake wildcard, and as distinct as the original."""
    safe = re.sub(r"[^A-Za-z0-9_]+", "_", name)[:60]
    return safe if safe == name else f"{safe}-{digest(name)[:8]}"


@frozen
class Request:
    file: str
    results: str = "results"
    kind: Literal["study", "design"] = "study"
    data_folder: str | None = None
    """Where to look, by file name, for data that is not beside the study."""
    selected: bool = False
    replications: int | None = None
    shard_jobs: int = 8
    share_limits: bool = True
    stem: str | None = None
    """The name of the results folder, if not the file's stem."""
    recorded: str | None = None
    """A results folder whose recorded options stand in for this release's defaults."""
    environment: str | None = None
    """The hash of the conda environment's file, where the jobs run in that."""

    @classmethod
    def parse(cls, text: str) -> "Request":
        return cls(**json.loads(text))

    def text(self) -> str:
        return json.dumps(asdict(self))

    def settings(self) -> list[Any]:
        """What shapes the plan, apart from the files' contents."""
        return [self.file_name, self.kind, self.selected, self.replications, self.shard_jobs]

    @property
    def file_name(self) -> str:
        return Path(self.file).name

    @property
    def real_file(self) -> Path:
        """The file in its real folder. A link to it keeps its own place, since the data lies beside that."""
        return Path(self.file).parent.resolve() / self.file_name

    @property
    def name(self) -> str:
        return slug(self.folder.name)

    @property
    def store(self) -> Store:
        return Store(Path(self.results) / STORE)

    @property
    def folder(self) -> Path:
        """The published results."""
        return Path(self.results) / (self.stem or Path(self.file).stem)

    @property
    def state(self) -> Path:
        """The plan, receipts and logs: the files that Snakemake sees."""
        return self.store.root / "studies" / self.name

    @property
    def published(self) -> Path:
        """The receipt of the last job, which is there only while the results are current."""
        return self.state / "published.json"

    @property
    def packed(self) -> dict[str, str]:
        """In an unpacked package, where its copy of each source's path or URL is."""
        manifest = read_manifest(Path(self.file).parent) or {}
        return dict(manifest["data"]) if manifest.get("study") == self.file_name else {}

    def locate(self, path: str) -> Path:
        """Return the file that a source's `path` stands for, or a package's copy of it. It may not exist."""
        beside = Path(self.file).parent / Path(self.packed.get(path, path.replace("\\", "/"))).expanduser()
        if beside.exists() or self.data_folder is None:
            return beside
        found = sorted(file for file in Path(self.data_folder).rglob("*") if file.name == beside.name)
        if len(found) > 1:
            raise InputError(
                f"'{beside.name}' is in the data folder more than once: {listing(found)}. Keep one."
            )
        return found[0] if found else beside
