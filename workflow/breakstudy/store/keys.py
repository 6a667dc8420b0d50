"""Hashes, and the software versions that go into them."""

import hashlib
import json
import platform
from collections.abc import Iterable
from functools import cache
from importlib import metadata
from pathlib import Path
from typing import Any

from breakstudy.core.sources import code_hash

NUMERICAL = ("numpy", "scipy", "numba", "llvmlite", "statsmodels")
READING = ("pandas", "pyarrow", "pandera", "pydantic", "python-calamine", "charset-normalizer", "pyyaml")
WRITING = ("matplotlib", "jinja2", "pypandoc-binary", "typst")


def digest(value: Any) -> str:
    """Return the SHA-256 of a JSON value."""
    return hashlib.sha256(json.dumps(value).encode()).hexdigest()


def file_hash(path: Path) -> str | None:
    """Return the SHA-256 of a file, or None if it cannot be read."""
    try:
        with path.open("rb") as stream:
            return hashlib.file_digest(stream, "sha256").hexdigest()
    except OSError:
        return None


def folder_hashes(folder: Path) -> dict[str, str | None]:
    """Return the hash of each file beneath a folder, by relative path."""
    files = sorted(path for path in folder.rglob("*") if path.is_file() and "__pycache__" not in path.parts)
    return {path.relative_to(folder).as_posix(): file_hash(path) for path in files}


@cache
def _version(library: str) -> str:
    try:
        return metadata.version(library)
    except metadata.PackageNotFoundError:
        return "not installed"


def versions(libraries: Iterable[str]) -> dict[str, str]:
    return {"python": platform.python_version(), **{name: _version(name) for name in libraries}}


def software_keys(module: str, libraries: Iterable[str] = NUMERICAL) -> dict[str, str]:
    """Return the hashes of the code that a step in `module` runs and of the libraries beneath it."""
    return {
        "source code": code_hash(module, "breakstudy.store.execution"),
        "library versions": digest(versions(libraries)),
    }
