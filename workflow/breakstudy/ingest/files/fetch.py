"""Finds a source's bytes: a local file, a checked download, or a data set that ships with statsmodels."""

import hashlib
import importlib.util
import re
import textwrap
from collections.abc import Callable
from pathlib import Path

from breakstudy.core.errors import InputError, suggest
from breakstudy.core.frozen import frozen
from breakstudy.ingest.files.download import cached_download
from breakstudy.ingest.limits import check_bytes
from breakstudy.ingest.source import Source

_DATA_FILES = {"interest_inflation": "E6.csv", "danish_data": "data.csv", "scotland": "scotvote.csv"}


@frozen
class Fetched:
    origin: str
    file: Path
    raw: bytes
    sha256: str


def origin_of(source: Source) -> str:
    return source.followed or source.dataset or source.path or source.addresses[0]


def fetch(source: Source, locate: Callable[[str], Path]) -> Fetched:
    """Read a source's bytes once, so that the checksum is that of the bytes that are parsed."""
    origin = origin_of(source)
    if source.followed:
        raise InputError("only a study, which has a lock, can follow a source. Give `path`, or `sha256`.")
    try:
        file = _dataset(source.dataset) if source.dataset else locate(source.path) if source.path else None
        if source.url and (file is None or not file.exists()):
            # All of them, so that the record does not depend on which one answered.
            origin, file = " or ".join(source.addresses), _download(source, file)
        assert file is not None
        raw = _read(file)
    except OSError as error:
        raise InputError(f"it cannot be read ({error.strerror or error}).") from None
    digest = hashlib.sha256(raw).hexdigest()
    if source.sha256 and digest != source.sha256.lower():
        remedy = f"Replace {file} with {source.addresses[0]}" if source.url else "Restore the original file"
        raise InputError(
            f"its SHA-256 is {digest}, not the study's {source.sha256}. "
            f"{remedy}, or update `sha256` if the change is meant."
        )
    return Fetched(origin, file, raw, digest)


def _download(source: Source, place: Path | None) -> Path:
    """`place` is where the source's `path` leads, if it has one."""
    if source.sha256 is None:
        raise InputError(
            "the file is not here, and a download in its place needs `sha256`, which `breakstudy inspect "
            f"FILE` prints. Or remove `path`, and the study locks and follows {source.addresses[0]}."
        )
    try:
        return cached_download(source.addresses, source.sha256)
    except InputError as error:
        remedy = (
            f"Save a copy as {place.name} in a folder that you give as --data, or in {place.parent}."
            if place
            else "Save a copy and give its `path`."
        )
        raise InputError(f"{error}\n  {remedy}") from None


def _read(file: Path) -> bytes:
    if "\0" in str(file) or not file.exists():
        nearby = (
            [path.name for path in file.parent.glob("*") if path.is_file()] if file.parent.is_dir() else []
        )
        offer = suggest(file.name, nearby) if nearby else ""
        raise InputError(
            f"there is no file {file}. {offer if offer.startswith('Did') else 'Check the path.'}"
        )
    if not file.is_file():
        raise InputError(f"{file} is a folder or a device, not a file. Give the path of one data file.")
    check_bytes(file.stat().st_size)
    return file.read_bytes()


def _dataset(name: str) -> Path:
    """Return the file of a statsmodels data set. Importing statsmodels would take seconds."""
    spec = importlib.util.find_spec("statsmodels")
    if spec is None or spec.origin is None:
        raise InputError("statsmodels is not installed. Install it, or give a `path`.")
    folders = (Path(spec.origin).parent / "datasets").iterdir()
    files = {f"statsmodels/{f.name}": f / _DATA_FILES.get(f.name, f"{f.name}.csv") for f in sorted(folders)}
    key = name.lower() if "/" in name else f"statsmodels/{name.lower()}"
    if key not in files or not files[key].is_file():
        known = [known for known, file in files.items() if file.is_file()]
        raise InputError(f"there is no such data set. {suggest(key, known)}")
    return files[key]


def dataset_credit(file: Path) -> str:
    """Return the original source that statsmodels' module beside a data set names."""
    module = file.with_name("data.py")
    text = module.read_text(encoding="utf-8") if module.is_file() else ""
    found = re.search(r'^SOURCE\s*=\s*r?"""(.*?)"""', text, re.MULTILINE | re.DOTALL)
    source = textwrap.shorten(found[1].replace("::", ":"), 600, placeholder=" ...") if found else ""
    return f"statsmodels' data set {file.parent.name}. {source}".strip()
