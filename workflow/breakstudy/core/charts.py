"""Figures as data. Methods say what to show; `report.figures` draws it."""

from typing import Literal

from breakstudy.core.arrays import Floats
from breakstudy.core.frozen import frozen

Role = Literal["data", "fit", "other", "threshold"]


@frozen
class Line:
    """A curve. NaN leaves a gap."""

    label: str
    x: Floats
    y: Floats
    role: Role = "data"
    points: bool = False
    band: tuple[Floats, Floats] | None = None
    """The lower and upper edge of an interval to shade about it."""


@frozen
class Mark:
    """A straight line across the chart at one value, with an optional shaded interval."""

    label: str
    at: float
    role: Role = "fit"
    lower: float | None = None
    upper: float | None = None


@frozen
class Chart:
    title: str
    lines: tuple[Line, ...]
    vertical: tuple[Mark, ...] = ()
    horizontal: tuple[Mark, ...] = ()
    x_label: str = ""
    y_label: str = ""
    log_y: bool = False


@frozen
class Figure:
    """Charts stacked on one x axis. With `periods`, x counts rows from 0 and is labelled by period."""

    name: str
    caption: str
    charts: tuple[Chart, ...]
    periods: tuple[str, ...] = ()
    columns: int = 1
    """With more than one, the charts are small and fill rows from the left."""
