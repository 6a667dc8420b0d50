"""A study's sources, read and joined into one panel."""

import hashlib
import importlib.util
import io
from collections.abc import Callable, Collection, Mapping
from dataclasses import dataclass
from pathlib import Path

from breakstudy.core.errors import InputError
from breakstudy.ingest.panel import Panel
from breakstudy.ingest.source import Source


@dataclass(frozen=True)
class Reading:
    """How one source was read."""

    name: str
    origin: str
    file: Path | None
    sha256: str
    how: tuple[tuple[str, str], ...]
    notes: tuple[str, ...]


@dataclass(frozen=True)
class Loaded:
    panel: Panel
    readings: tuple[Reading, ...]


def load_panel(
    sources: Mapping[str, Source],
    frequency: str | None,
    locate: Callable[[str], Path],
    needed: Collection[str] | None = None,
) -> Loaded:
    import pandas as pd

    from breakstudy.ingest.frames import panel_from_frame

    if len(sources) != 1:
        raise InputError("data: give one source.")
    ((name, source),) = sources.items()
    if source.dataset:
        spec = importlib.util.find_spec("statsmodels")
        assert spec and spec.origin
        stem = source.dataset.split("/")[-1]
        file = Path(spec.origin).parent / "datasets" / stem / f"{stem}.csv"
    else:
        file = locate(source.path or "")
    if not file.is_file():
        raise InputError(f"data: there is no file {file}.")
    raw = file.read_bytes()
    frame = (pd.read_parquet if raw[:4] == b"PAR1" else pd.read_csv)(io.BytesIO(raw))
    panel = panel_from_frame(frame, frequency)
    how = (("Frequency", panel.frequency),)
    origin = source.dataset or source.path or ""
    return Loaded(panel, (Reading(name, origin, file, hashlib.sha256(raw).hexdigest(), how, ()),))
