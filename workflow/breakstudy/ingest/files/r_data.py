"""R's .rda and .rds files. rdata parses them into a tree of plain values, and nothing in it is evaluated."""

import datetime
import warnings
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field
from functools import partial
from typing import TYPE_CHECKING, Any

import numpy as np

from breakstudy.core.errors import listing
from breakstudy.ingest.files.document import Document, reading
from breakstudy.ingest.files.typed import day_cells, document_of, labelled, regular_index
from breakstudy.ingest.limits import check_cells, check_shape
from breakstudy.ingest.time.periods import label

if TYPE_CHECKING:
    import pandas as pd

_ORIGIN = datetime.date(1970, 1, 1)
_LATIN_1 = 1 << 2
_VECTORS = ("LGL", "INT", "REAL", "STR")
_PER_YEAR = {"yearqtr": ("quarterly", 4), "yearmon": ("monthly", 12)}


def open_r(raw: bytes) -> Document:
    """Give each data frame and matrix a sheet. Single series with one calendar, or one length, share one."""
    import pandas as pd

    workspace, reader = raw.startswith(b"RD"), _Reader()
    frames: dict[str, pd.DataFrame] = {}
    loose: dict[object, dict[str, pd.Series]] = {}
    notes: dict[str, list[str]] = {}
    with reading("R file, or one that also holds objects other than data"):
        root = _parse(raw, workspace)
        for name, node in _pairs(root) if workspace else [("", root)]:
            for own, found in reader.objects(name, node):
                notes[own], reader.notes = reader.notes, []
                if isinstance(found, pd.DataFrame):
                    frames[own] = found
                else:
                    loose.setdefault(found.attrs["calendar"], {})[own] = found.rename(own or "y")
        for calendar, group in loose.items():
            first = next(iter(group))
            frames[first] = pd.concat(group.values(), axis=1, sort=isinstance(calendar, float))
            notes[first] = [note for own in group for note in notes[own]]
    unread = [f"Objects that are no series were left out: {listing(reader.unread)}."] * bool(reader.unread)
    return document_of("R", frames, unread, notes)


def _parse(raw: bytes, workspace: bool) -> Any:
    from rdata.parser import DEFAULT_ALTREP_MAP, parse_data

    cells = 0

    def expand(constructor: Callable[[Any], Any], state: Any) -> Any:
        """R stores 1:n as three numbers, however large n is."""
        nonlocal cells
        check_cells(cells := cells + int(state.value[0]))
        return constructor(state)

    constructors = {
        name: partial(expand, constructor) if name.startswith(b"compact") else constructor
        for name, constructor in DEFAULT_ALTREP_MAP.items()
    }
    with warnings.catch_warnings(action="ignore"):
        extension = ".rda" if workspace else ".rds"
        return parse_data(raw, altrep_constructor_dict=constructors, extension=extension).object


def _pairs(node: Any) -> Iterator[tuple[str, Any]]:
    """Yield the names and values of a pairlist, as a workspace and an object's attributes are."""
    while node is not None and node.info.type.name == "LIST":
        yield _text((node.tag.referenced_object or node.tag).value) or "", node.value[0]
        node = node.value[1]


def _text(node: Any) -> str | None:
    if node.value is None:
        return None
    try:
        return node.value.decode("latin-1" if node.info.gp & _LATIN_1 else "utf-8")
    except UnicodeDecodeError:
        return node.value.decode("cp1252", "replace")


def _plain(node: Any) -> Any:
    """Return a vector's values, with NaN or None for NA. Anything else is empty."""
    kind = "NIL" if node is None else node.info.type.name
    if kind == "STR":
        return np.array([_text(item) for item in node.value], object)
    return np.ma.filled(node.value.astype(float), np.nan) if kind in _VECTORS else np.empty(0)


@dataclass
class _Reader:
    notes: list[str] = field(default_factory=list)
    unread: list[str] = field(default_factory=list)

    def objects(self, name: str, node: Any) -> Iterator[tuple[str, "pd.DataFrame | pd.Series"]]:
        """Yield an object as a table or a series, or else those that a plain list holds."""
        import pandas as pd

        about, kind = dict(_pairs(node.attributes)), node.info.type.name
        classes = list(_plain(about.get("class")))
        if kind == "VEC" and "data.frame" in classes:
            yield name, self.frame(node, about)
        elif kind == "VEC" and not classes:
            names = _plain(about.get("names"))
            for number, item in enumerate(node.value):
                own = (names[number] if len(names) else "") or str(number + 1)
                yield from self.objects(f"{name}_{own}" if name else own, item)
        elif kind in _VECTORS and len(node.value) > 1 and len(_plain(about.get("dim"))) < 3:
            frame = pd.concat(self.columns("", node), axis=1)
            index = self.index(name, about, len(frame))
            frame = frame if index is None else frame.set_axis(index)
            if frame.shape[1] > 1 or frame.columns[0]:
                yield name, frame
                return
            series = frame.iloc[:, 0]
            # Series with numbered rows share a sheet only if those rows are the same times.
            times = tuple(_plain(about.get("tsp")))
            series.attrs["calendar"] = times[2] if times and index is not None else (*times, *frame.index)
            yield name, series
        else:
            self.unread.append(name or node.info.type.name.lower())

    def frame(self, node: Any, about: dict[str, Any]) -> "pd.DataFrame":
        import pandas as pd

        items = list(zip(_plain(about.get("names")), node.value, strict=True))
        columns = [column for name, item in items for column in self.columns(name or "", item)]
        frame = pd.concat(columns, axis=1) if columns else pd.DataFrame()
        rows = _plain(about.get("row.names"))
        # Row names that only count are stored as NA and the count.
        if len(rows) == len(frame) and pd.notna(rows).all():
            return frame.set_axis(rows)
        times = {tuple(_plain(dict(_pairs(item.attributes)).get("tsp"))) for _, item in items} - {()}
        index = self.calendar("", times.pop(), len(frame)) if len(times) == 1 else None
        return frame if index is None else frame.set_axis(index)

    def columns(self, name: str, node: Any) -> list["pd.Series"]:
        """Return a vector as one column, and a matrix as several."""
        import pandas as pd

        about = dict(_pairs(node.attributes))
        if "POSIXlt" in list(_plain(about.get("class"))):
            parts = zip(*map(_plain, node.value[3:6]), strict=True)
            days = ["" if d != d else f"{y + 1900:04.0f}-{m + 1:02.0f}-{d:02.0f}" for d, m, y in parts]
            return [pd.Series(days, name=name)]
        if node.info.type.name not in _VECTORS:
            self.unread.append(name)
            return []
        values, shape = pd.Series(self.values(node, about), name=name), _plain(about.get("dim"))
        rows, count = map(int, shape) if len(shape) == 2 else (len(values), 1)
        check_shape(rows, count)
        titles = _plain(about["dimnames"].value[1]) if len(shape) == 2 and "dimnames" in about else ()
        return [
            values[n * rows : (n + 1) * rows]
            .reset_index(drop=True)
            .rename(
                "_".join(filter(None, [name, titles[n] if len(titles) and not (name and count == 1) else ""]))
            )
            for n in range(count)
        ]

    def values(self, node: Any, about: dict[str, Any]) -> Any:
        import pandas as pd

        values = _plain(node)
        classes = {*_plain(about.get("class")), *_plain(about.get("tclass"))}
        if "factor" in classes:
            return pd.Series(values).map(dict(enumerate(_plain(about["levels"]), 1))).astype("category")
        if "zoo" in classes:
            return values
        if "integer64" in classes:
            whole = node.value.astype(float).view(np.int64)
            return np.where(whole == np.iinfo(np.int64).min, np.nan, whole)
        # xts counts seconds, whatever class its dates had.
        if "POSIXct" in classes or "tclass" in about:
            zones = ["UTC"] if classes & {"Date", *_PER_YEAR} else _plain(about.get("tzone"))
            return self.days(values, zones[0] if len(zones) else "")
        if "Date" in classes:
            return day_cells(values, _ORIGIN)
        for frequency, count in (_PER_YEAR[name] for name in classes & set(_PER_YEAR)):
            return ["" if year != year else label(frequency, round(year * count)) for year in values]
        return labelled(pd.Series(values), _plain(about.get("labels")))

    def days(self, seconds: np.ndarray, zone: str) -> list[str]:
        import pandas as pd

        if zone:
            local = pd.to_datetime(seconds, unit="s", utc=True).tz_convert(zone).tz_localize(None)
            return day_cells((local - pd.Timestamp(_ORIGIN)).total_seconds(), _ORIGIN, 86_400)
        if np.any(seconds % 86_400 > 0):
            self.notes.append(
                "The file does not give its times' zone, so each was dated by the nearest midnight in UTC. "
                "If they are not midnights, save them as Dates."
            )
        return day_cells(seconds + 13 * 3600, _ORIGIN, 86_400)

    def index(self, name: str, about: dict[str, Any], rows: int) -> "pd.Index | None":
        """Return the dates of a ts, zoo or xts, or the names of a vector's or a matrix's rows."""
        import pandas as pd

        if "index" in about:
            return pd.Index(
                self.values(about["index"], dict(_pairs(about["index"].attributes))), name="index"
            )
        if "tsp" in about:
            return self.calendar(name, _plain(about["tsp"]), rows)
        names = _plain(about["dimnames"].value[0] if "dimnames" in about else about.get("names"))
        return pd.Index(names) if len(names) == rows else None

    def calendar(self, name: str, times: Sequence[float], rows: int) -> "pd.Index | None":
        """Return the periods of a ts, whose `times` are its start, its end and its frequency."""
        import pandas as pd

        start, _, per_year = times
        if per_year < 1 and start >= 1000 and start % 1 == 1 / per_year % 1 == 0:
            return pd.Index([str(round(start + n / per_year)) for n in range(rows)], name="year")
        index = regular_index(int(start * per_year + 1e-5), per_year, rows)
        if index is None and start != 1:
            self.notes.append(
                f"The times of {name or 'the series'} ({per_year:g} a unit, from {start:g}) are no "
                "calendar's, so its rows are numbered. `start` and `frequency` date them."
            )
        return index
