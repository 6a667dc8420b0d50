"""Hashes of the library's own source, so that an edit never meets a stale result or stale machine code."""

import hashlib
import os
import re
import tempfile
from collections.abc import Iterator
from contextlib import suppress
from functools import cache
from pathlib import Path

import platformdirs

PACKAGE = Path(__file__).resolve().parents[1]

_IMPORT = re.compile(
    r"^[ \t]*(?:from (breakstudy[\w.]*) import (\([^)]*\)|.*)|import (breakstudy[\w.]*))", re.MULTILINE
)


def user_cache() -> Path:
    """Return the folder for compiled kernels, downloads and simulated limit distributions."""
    return Path(os.environ.get("BREAKSTUDY_CACHE") or platformdirs.user_cache_dir("breakstudy"))


def can_write(folder: Path) -> bool:
    """Make the folder if it is missing, and return whether files can be put in it."""
    try:
        folder.mkdir(parents=True, exist_ok=True)
    except OSError:
        return False
    return os.access(folder, os.W_OK | os.X_OK)


def writable_cache(name: str) -> Path:
    """Return a folder of the user's cache or, where that cannot be written, a private temporary one."""
    if can_write(folder := user_cache() / name):
        return folder
    if hasattr(os, "getuid"):
        # The same folder for every job, unless someone else could have put code in it.
        private = Path(tempfile.gettempdir(), f"breakstudy-{os.getuid()}")
        with suppress(OSError):
            private.mkdir(mode=0o700, exist_ok=True)
            found = private.lstat()
            if found.st_uid == os.getuid() and not found.st_mode & 0o077 and can_write(private / name):
                return private / name
    return Path(tempfile.mkdtemp(prefix="breakstudy-"))


def files_beneath(folder: os.PathLike[str], start: str = "") -> Iterator[tuple[str, os.DirEntry[str]]]:
    """Yield files in order, each after its relative path. This takes a tenth of the time of `Path.rglob`."""
    with suppress(FileNotFoundError, NotADirectoryError, PermissionError), os.scandir(folder) as entries:
        for entry in sorted(entries, key=lambda entry: entry.name):
            if entry.is_file():
                yield start + entry.name, entry
            elif entry.is_dir(follow_symlinks=False) and entry.name != "__pycache__":
                yield from files_beneath(entry, f"{start}{entry.name}/")


@cache
def _file(module: str) -> Path | None:
    stem = PACKAGE.joinpath(*module.split(".")[1:])
    return next((path for path in (stem / "__init__.py", stem.with_suffix(".py")) if path.is_file()), None)


@cache
def _read(module: str) -> tuple[str, frozenset[str]]:
    """Return the hash of a module with the `data` folder it names, and the modules it imports."""
    path = _file(module)
    if path is None:
        raise ModuleNotFoundError(module)
    source = path.read_text(encoding="utf-8")
    digest = hashlib.sha256(source.encode())
    if "__file__" in source:
        for table in sorted(path.parent.glob("data/*")):
            digest.update(table.read_bytes())
    names: set[str] = set()
    for parent, members, whole in _IMPORT.findall(source):
        names.add(parent or whole)
        names.update(f"{parent}.{member}" for member in re.findall(r"\w+", members))
    return digest.hexdigest(), frozenset(name for name in names if name != "breakstudy" and _file(name))


@cache
def code_hash(*modules: str) -> str:
    """Hash the modules and every library module that they import, directly or not."""
    seen: dict[str, str] = {}
    waiting = list(modules)
    while waiting:
        module = waiting.pop()
        if module not in seen:
            seen[module], imported = _read(module)
            waiting.extend(imported)
    return hashlib.sha256(repr(sorted(seen.items())).encode()).hexdigest()
