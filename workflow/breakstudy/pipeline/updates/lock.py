"""`<stem>.lock.json`: which version of each followed source a study reads, and every earlier one."""

import hashlib
import json
import os
import re
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from dataclasses import asdict, field, fields
from datetime import datetime
from pathlib import Path

from breakstudy.core.errors import InputError
from breakstudy.core.frozen import frozen
from breakstudy.store.files import FORMAT_VERSION, locked, replacing
from breakstudy.store.shapes import misfit

TIME = "%Y-%m-%dT%H:%M:%SZ"


@frozen
class Entry:
    """One download."""

    address: str
    retrieved: str
    sha256: str
    file: str
    """Its name in the folder of versions."""

    @property
    def time(self) -> str:
        try:
            return f"{datetime.strptime(self.retrieved, TIME):%Y-%m-%d %H:%M} UTC"
        except ValueError:
            return self.retrieved


Version = Mapping[str, Entry]
"""The downloads that are read together, by each source's `followed`."""

_ENTRY = {own.name: str for own in fields(Entry)}
_SHAPE = {"format_version": int, "current": int, "versions": {str: {str: _ENTRY}}}


@frozen
class Lock:
    study: Path
    versions: Mapping[int, Version] = field(default_factory=dict)
    current: int = 1
    sha256: str | None = None
    """Of the bytes that were read."""

    @property
    def file(self) -> Path:
        return self.study.with_name(f"{self.study.stem}.lock.json")

    @property
    def folder(self) -> Path:
        return self.study.with_name(f"{self.study.stem}.versions")

    def path(self, entry: Entry) -> str:
        """Return where a download is kept, as a source's `path` would say it."""
        return f"{self.folder.name}/{entry.file}"

    @property
    def first(self) -> dict[str, Entry]:
        """The earliest download of each source."""
        newest_first = sorted(self.versions, reverse=True)
        return {name: entry for number in newest_first for name, entry in self.versions[number].items()}

    @property
    def entries(self) -> dict[str, Entry]:
        """What the study reads. A source that it gained after the current version has its first download."""
        return {**self.first, **self.versions.get(self.current, {})}


def read_lock(study: Path) -> Lock:
    """Return a study's lock, which is empty if there is no file. A damaged one is never taken for none."""
    file = Lock(study).file
    if not os.path.lexists(file):
        return Lock(study)
    try:
        raw = file.read_bytes()
        content = json.loads(raw)
    except OSError as error:
        raise InputError(f"{file} cannot be read ({error.strerror}).") from None
    except ValueError as error:
        raise _damaged(file, "it holds a merge conflict" if b"<<<<<<<" in raw else str(error)) from None
    if not misfit(content, {"format_version": int}) and content["format_version"] > FORMAT_VERSION:
        raise InputError(f"{file} was written by a newer breakstudy. Upgrade to open it.")
    if (fault := misfit(content, _SHAPE, "lock")) is not None:
        raise _damaged(file, f"'{fault}' is missing or wrong")
    versions = {}
    for number, version in content["versions"].items():
        entries = {name: Entry(**{key: own[key] for key in _ENTRY}) for name, own in version.items()}
        names = (re.fullmatch(r"\w[\w.-]*", entry.file) for entry in entries.values())
        if not (re.fullmatch("[1-9][0-9]{0,8}", number) and all(names)):
            raise _damaged(file, f"version {number!r} has a wrong number or file name")
        versions[int(number)] = entries
    if content["current"] not in versions:
        raise _damaged(file, f"it has no version {content['current']}")
    return Lock(study, versions, content["current"], hashlib.sha256(raw).hexdigest())


def _damaged(file: Path, cause: str) -> InputError:
    return InputError(f"{file} is damaged: {cause}. Restore it, for instance from git.")


@contextmanager
def changing(study: Path) -> Iterator[Lock]:
    """Yield the lock as it is once every other change of it has ended."""
    folder = Lock(study).folder
    with locked(folder / ".turn", "the study's lock"):
        # Git would otherwise change the line endings on some systems, and with them the checksums.
        for name, text in ((".gitattributes", "* -text\n"), (".gitignore", ".turn\n*.tmp\n")):
            if not (folder / name).exists():
                _write(folder / name, text.encode())
        yield read_lock(study)


def write_lock(lock: Lock, downloads: Mapping[str, bytes]) -> None:
    """Keep the downloads, by file name, and only then replace the lock that names them."""
    for name, raw in downloads.items():
        _write(lock.folder / name, raw)
    versions = {
        number: {name: asdict(version[name]) for name in sorted(version)}
        for number, version in sorted(lock.versions.items())
    }
    content = {"format_version": FORMAT_VERSION, "current": lock.current, "versions": versions}
    _write(lock.file.resolve(), f"{json.dumps(content, indent=1)}\n".encode())


def _write(file: Path, raw: bytes) -> None:
    """Unlike a result, this cannot be made again after a power cut."""
    with replacing(file) as temporary, temporary.open("wb") as stream:
        stream.write(raw)
        stream.flush()
        os.fsync(stream.fileno())
