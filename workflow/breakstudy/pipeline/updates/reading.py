"""A study's data, with each followed source read from its lock."""

from collections.abc import Callable
from contextlib import suppress
from dataclasses import replace
from pathlib import Path
from typing import Any

from breakstudy.analyses.resolve import ResolvedStudy, read_study
from breakstudy.core.errors import InputError
from breakstudy.core.frozen import frozen
from breakstudy.ingest.files.services import as_file
from breakstudy.ingest.load import Loaded, load_panel
from breakstudy.ingest.source import Source
from breakstudy.pipeline.request import Request
from breakstudy.pipeline.updates.lock import Entry, Lock, Version
from breakstudy.pipeline.updates.revisions import Series, observations, series_of
from breakstudy.store.keys import file_hash


@frozen
class StudyData:
    request: Request
    resolved: ResolvedStudy

    @classmethod
    def of(cls, request: Request) -> "StudyData":
        return cls(request, read_study(Path(request.file).read_bytes(), request.file_name))

    @property
    def file(self) -> Path:
        return Path(self.request.file)

    @property
    def followed(self) -> dict[str, Source]:
        return {source.followed: source for source in self.resolved.study.data.values() if source.followed}

    def is_kept(self, entry: Entry) -> bool:
        return file_hash(self.request.locate(self.path(entry))) == entry.sha256

    def lost(self, version: Version) -> list[str]:
        """Return the sources whose copy is missing or has changed."""
        return [name for name in self.followed if name in version and not self.is_kept(version[name])]

    def require(self, version: Version) -> None:
        for name in self.lost(version):
            raise InputError(
                f"{self.path(version[name])}, the locked copy of {name}, is missing or has changed. Restore "
                "it, or download the source as it is today with `breakstudy update`."
            )

    def path(self, entry: Entry) -> str:
        return Lock(self.file).path(entry)

    def sources(self, version: Version) -> dict[str, Source]:
        """Return the study's sources, with a file in place of each download that is locked or packed."""
        sources, packed = dict(self.resolved.study.data), self.request.packed
        for name, source in sources.items():
            if source.followed:
                entry = version[source.followed]
                sources[name] = as_file(source, self.path(entry), entry.sha256)
            elif source.url and source.addresses[0] in packed:
                sources[name] = source.model_copy(update={"path": packed[source.addresses[0]]})
        return sources

    def load(self, version: Version, locate: Callable[[str], Path] | None = None) -> Loaded:
        study, mentioned = self.resolved.study, self.resolved.names_mentioned()
        try:
            loaded = load_panel(
                self.sources(version),
                study.frequency,
                locate or self.request.locate,
                mentioned,
                self.resolved.by_unit,
            )
        except InputError as error:
            message = str(error)
            for name in self.followed:
                message = message.replace(f"{self.path(version[name])}: ", f"{name}: ")
            raise InputError(message) from None
        readings = list(loaded.readings)
        for number, reading in enumerate(readings):
            if followed := study.data[reading.name].followed:
                entry = version[followed]
                how = (("Address", entry.address), ("Retrieved", entry.time), *reading.how)
                readings[number] = replace(reading, origin=followed, how=how)
        return replace(loaded, readings=tuple(readings))

    def series(self, loaded: Loaded) -> Series:
        """Return the values of the series that the study mentions."""
        mentioned, columns = self.resolved.names_mentioned(), loaded.panel.columns
        numbers = {name: columns[name] for name in columns if name in mentioned}
        series: Series = {}
        for name, values in (numbers | loaded.panel.dummies(mentioned)).items():
            series |= series_of(loaded.panel.places(values), {name: values.ravel()})
        return series

    def earlier(self, version: Version, locate: Callable[[str], Path] | None = None) -> Series | None:
        """Return the series of a version, or None if it is lost or the study can no longer read it."""
        with suppress(InputError):
            return self.series(self.load(version, locate))
        return None

    def since_first(self, lock: Lock, loaded: Loaded) -> list[dict[str, Any]]:
        """Return the periods in which the loaded data differs from the first version."""
        moved = any(lock.first[name].sha256 != lock.entries[name].sha256 for name in self.followed)
        first = self.earlier(lock.first) if moved else None
        return observations(first, self.series(loaded), withhold=True) if first else []
