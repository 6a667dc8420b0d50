"""Folders of files, each named by the hash of everything that made it."""

import shutil
import time
from collections.abc import Callable, Mapping, Sequence
from datetime import UTC, datetime
from pathlib import Path

from breakstudy.core.frozen import frozen
from breakstudy.store.files import read_sealed, scratch_folder, write_sealed
from breakstudy.store.keys import digest, file_hash, folder_hashes

RECORD = "record.json"


def now() -> str:
    return datetime.now(UTC).isoformat(timespec="microseconds")


def content_key(inputs: Mapping[str, str]) -> str:
    return digest(sorted(inputs.items()))


@frozen
class Record:
    """How and when an artifact was made. `inputs` and `outputs` map names to SHA-256 hashes."""

    key: str
    computed_at: str
    seconds: float
    inputs: Mapping[str, str]
    outputs: Mapping[str, str | None]
    blocks: Sequence[str] = ()
    """Keys of the artifacts that hold its random draws."""


@frozen
class Store:
    root: Path

    @property
    def scratch(self) -> Path:
        return self.root / "tmp"

    def folder(self, key: str) -> Path:
        return self.root / "artifacts" / key

    def find(self, key: str) -> Record | None:
        """Return an artifact's record if the record, every file and every block still has its hash."""
        fields = read_sealed(self.folder(key) / RECORD)
        if not fields or fields["key"] != key:
            return None
        record = Record(**fields)
        if any(file_hash(self.folder(key) / name) != expected for name, expected in record.outputs.items()):
            return None
        return record if all(self.find(block) for block in record.blocks) else None

    def obtain(
        self, inputs: Mapping[str, str], build: Callable[[Path], Sequence[str] | None], spent: float = 0.0
    ) -> Record:
        """Return the artifact for these inputs.

        If there is none, `build` fills a folder and returns the keys of any blocks it used. `spent` is the
        time that went into it before this call.
        """
        key = content_key(inputs)
        if record := self.find(key):
            return record
        with scratch_folder(self.scratch) as folder:
            start = time.perf_counter()
            blocks = build(folder) or ()
            seconds = round(spent + time.perf_counter() - start, 4)
            record = Record(key, now(), seconds, dict(inputs), folder_hashes(folder), list(blocks))
            write_sealed(folder / RECORD, vars(record))
            return self._place(folder, key) or record

    def adopt(self, other: "Store", key: str) -> None:
        """Copy an artifact from another store, if it has it and this one does not."""
        if not self.find(key) and other.find(key):
            with scratch_folder(self.scratch) as folder:
                shutil.copytree(other.folder(key), folder, dirs_exist_ok=True)
                self._place(folder, key)

    def _place(self, folder: Path, key: str) -> Record | None:
        """Rename a finished folder into place, or return the record of an intact one that got there first."""
        target = self.folder(key)
        target.parent.mkdir(exist_ok=True)
        if target.exists() and not self.find(key):
            shutil.rmtree(target, ignore_errors=True)
        try:
            folder.rename(target)
        except OSError:
            if rival := self.find(key):
                return rival
            raise
        return None
