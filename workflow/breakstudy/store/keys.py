"""Hashes, and the software versions that go into them."""

import hashlib
import json
import os
import platform
from collections.abc import Iterable
from functools import cache
from importlib import metadata
from pathlib import Path
from typing import Any

from breakstudy.core.sources import code_hash, files_beneath

NUMERICAL = ("numpy", "scipy", "numba", "llvmlite", "statsmodels")
READING = ("pandas", "pyarrow", "pandera", "pydantic", "python-calamine", "charset-normalizer", "pyyaml")
WRITING = ("matplotlib", "jinja2", "pypandoc-binary", "typst")


def digest(value: Any) -> str:
    """Return the SHA-256 of a JSON value."""
    return hashlib.sha256(json.dumps(value).encode()).hexdigest()


def file_hash(path: os.PathLike[str]) -> str | None:
    """Return the SHA-256 of a file, or None if it cannot be read."""
    found = hashlib.sha256()
    try:
        with open(path, "rb", buffering=0) as stream:  # noqa: PTH123
            while part := stream.read(1 << 16):
                found.update(part)
    except OSError:
        return None
    return found.hexdigest()


def folder_hashes(folder: Path) -> dict[str, str | None]:
    """Return the hash of each file beneath a folder, by relative path."""
    return {name: file_hash(path) for name, path in files_beneath(folder)}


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
