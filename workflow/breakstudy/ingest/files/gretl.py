"""gretl's .gdt files, which are XML."""

import datetime
import itertools
import re
from typing import TYPE_CHECKING
from xml.etree import ElementTree

from breakstudy.core.errors import InputError
from breakstudy.ingest.cells.titles import is_period
from breakstudy.ingest.files.document import Document, reading
from breakstudy.ingest.files.typed import grid_from_frame, regular_index
from breakstudy.ingest.limits import check_shape

if TYPE_CHECKING:
    import pandas as pd


def open_gretl(raw: bytes) -> Document:
    import pandas as pd

    if b"<!ENTITY" in raw:
        raise InputError("it defines XML entities, which gretl does not write. Save it again with gretl.")
    check_shape(raw.count(b"</obs>"), raw.count(b"<variable "))
    with reading("gretl file"):
        root = ElementTree.fromstring(raw)
        if root.get("binary", "false") != "false":
            raise InputError("gretl keeps its numbers in a second, binary file. Save the data as .gdt.")
        variables, rows = root.findall("variables/variable"), root.findall("observations/obs")
        cells = [(row.text or "").split() for row in rows]
        if any(len(row) != len(variables) for row in cells):
            raise ValueError("an observation does not have one value for each variable")
        numbers = [[float("nan" if cell == "NA" else cell) for cell in row] for row in cells]
        frame = pd.DataFrame(numbers, columns=[variable.get("name") for variable in variables])
        for variable in variables:
            if variable.get("coded") == "true":
                frame = frame.astype({variable.get("name"): "category"})
        for table in root.findall("string-tables/valstrings"):
            texts = dict(enumerate(re.findall('"([^"]*)"', table.text or ""), 1))
            frame[table.get("owner")] = frame[table.get("owner")].map(texts).astype("category")
        index = _index(root, [row.get("label", "") for row in rows])
    return Document.of("gretl", grid_from_frame(frame if index is None else frame.set_axis(index)))


def _index(root: ElementTree.Element, labels: list[str]) -> "pd.Index | None":
    """Return the periods that the file's structure, or else its rows' labels, give."""
    import pandas as pd

    kind, frequency = root.get("type", ""), root.get("frequency", "1")
    cycle = int(frequency) if frequency.isdecimal() else 0
    start = [int(part) for part in re.findall("[0-9]+", root.get("startobs", "1"))]
    if kind.startswith("stacked"):
        places = [
            divmod(row, cycle)[:: -1 if kind == "stacked-time-series" else 1] for row in range(len(labels))
        ]
        return pd.MultiIndex.from_tuples(
            [(t + 1, f"unit{unit + 1}") for t, unit in places], names=["t", "unit"]
        )
    if kind == "time-series" and len(start) < 3:
        first = start[0] * cycle + (start[1] - 1 if start[1:] else 0)
        if (index := regular_index(first, cycle, len(labels))) is not None:
            return index
    if labels and all(map(is_period, labels)):
        return pd.Index(labels, name="date")
    if kind != "time-series" or len(start) < 3 or cycle not in (5, 6, 7, 52):
        return None
    step = datetime.timedelta(7 if cycle == 52 else 1)
    days = (datetime.date(start[0], start[1], start[2]) + n * step for n in itertools.count())
    return pd.Index(
        itertools.islice((day for day in days if day.weekday() < cycle), len(labels)), name="date"
    )
