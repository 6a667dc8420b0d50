"""One entry of a study's `data`: where a file is, and a key to override each guess about how to read it."""

import datetime
import re
from typing import Annotated, Any, Literal, NamedTuple, Self

from pydantic import BaseModel, BeforeValidator, ConfigDict, Field, model_validator

from breakstudy.core.errors import InputError
from breakstudy.core.fields import as_list


def _text(value: Any) -> Any:
    return value if isinstance(value, bool | list | tuple | dict | None) else str(value)


def _is_day(text: str) -> bool:
    try:
        return datetime.date.fromisoformat(text).isoformat() == text
    except ValueError:
        return False


Text = Annotated[str, BeforeValidator(_text)]
Texts = Annotated[tuple[Text, ...], BeforeValidator(as_list)]
Count = Annotated[int, Field(ge=1)]
Aggregate = Literal["mean", "sum", "first", "middle", "last"]
Frequency = Literal["annual", "semiannual", "quarterly", "monthly", "weekly", "daily", "none"]

COLUMNS = "columns"
"""In place of a column of units: each column is one."""
ORIGINS = ("path", "url", "dataset", "fred", "dbnomics")
KEY_PREFIX = "BREAKSTUDY_KEY_"
"""Of the environment variables that an address may name. A study can send no other one to a server."""
_WRITTEN_KEY = re.compile(r"(?i)://[^/@]*:[^/@$]+@|[?&][\w.-]*(key|token|secret|password|userid)=[\w-]{16}")


def check_keyless(address: str) -> None:
    """Refuse an address that would carry a key or a password into the lock, the report and a package."""
    if _WRITTEN_KEY.search(address):
        raise InputError(
            "the address holds a key or a password, which would be stored with the results. Write "
            f"${{{KEY_PREFIX}NAME}} in its place, and set that environment variable."
        )


class Source(BaseModel):
    """A data file, a download, a series of FRED or DBnomics, or a data set that ships with statsmodels."""

    model_config = ConfigDict(extra="forbid", frozen=True, allow_inf_nan=False, defer_build=True)

    path: Text | None = None
    """The file, relative to the study file."""
    dataset: str | None = None
    """A data set that ships with statsmodels, as in statsmodels/macrodata."""
    url: str | tuple[str, ...] | None = None
    """Where to download the file: one address or several. With no `path` or `sha256`, `update` follows it."""
    fred: Text | None = None
    """A series of FRED, as in CPIAUCSL."""
    vintage: Text | None = None
    """With `fred`: the series as it was published on this day, such as 2020-01-31, from ALFRED."""
    dbnomics: Text | None = None
    """A series of DBnomics, as PROVIDER/DATASET/SERIES. A mask in place of the last gives several."""
    sha256: Text | None = None
    """The checksum that the file must have."""
    credit: Text = ""
    """Who made the data, for the report."""
    redistributable: bool = True
    """False keeps the file out of a replication package."""

    member: Text | None = None
    """The file to read inside a zip archive."""
    sheet: Text | None = None
    """The sheet of a workbook, by name or by number from 1."""
    encoding: Text | None = None
    """The encoding of a text file, such as utf-8 or cp1252."""
    separator: str | None = None
    """The character between cells, or tab, or space."""
    decimal: Literal[".", ",", "point", "comma"] | None = None
    """The decimal mark."""

    rows: tuple[Count | None, Count | None] | None = None
    """The first and last row of the file to look at, counted from 1."""
    header: Count | Literal["none"] | None = None
    """The row that names the series, counted from 1; the column, if periods run across."""
    periods: Literal["down", "across"] | None = None
    """Whether the periods run down a column or across a row."""
    block: Count | None = None
    """Which of several tables on one sheet to read, counted from 1."""
    series_column: Texts | None = None
    """In a long table, the columns that say which series a row belongs to."""
    value_column: Texts | None = None
    """The columns that hold values. Others are left out."""
    unit_column: Text | None = None
    """For `type: panel`: this file's column of units, if it is not the analysis's `unit`."""
    names: Texts | None = None
    """Names for the series, in the file's order."""
    rename: dict[str, Text] = Field(default_factory=dict)
    """New names for series, as in {old: new}."""

    date_column: Texts | None = None
    """The column that dates the rows, or the year and quarter or month columns; none for undated rows."""
    date_format: str | None = None
    """day_first, month_first, year.month, year.quarter, decimal_year, excel, stata, or a strptime pattern."""
    start: Text | None = None
    """The period of the first row of a file that has no dates."""
    frequency: Frequency | None = None
    """The file's own frequency, where its dates do not show it."""
    holidays: Literal["skip", "gap"] = "skip"
    """Whether a few weekdays absent from a daily file are holidays or gaps."""
    duplicates: Literal["refuse", "first", "last", "mean"] = "refuse"
    """What to do with a period that is listed more than once."""

    aggregate: Aggregate | dict[str, Aggregate] | None = None
    """How to convert to a lower frequency: one rule, or one for each series. The default is the mean."""
    incomplete: Literal["blank", "keep"] = "blank"
    """Whether a converted period that the file covers only in part is left blank or kept."""
    carry_forward: bool | Text = False
    """Whether each value holds until the next, in a list of changes; or the period that the last holds to."""

    missing_values: Texts | dict[str, Texts] = ()
    """Further marks or numbers that mean missing: one list, or one for each series."""
    dash: Literal["missing", "zero"] | None = None
    """What a cell that holds only a dash means."""
    ranges: dict[str, tuple[float | None, float | None]] = Field(default_factory=dict)
    """The least and greatest value that a series may take; null leaves an end open."""

    @property
    def addresses(self) -> tuple[str, ...]:
        return tuple(as_list(self.url or None))

    @property
    def followed(self) -> str | None:
        """The name in the study's lock of a source that its publisher may change. Others have none."""
        if self.fred:
            return f"FRED {self.fred.upper()}" + (f" as of {self.vintage}" if self.vintage else "")
        if self.dbnomics:
            return f"DBnomics {self.dbnomics}"
        return self.addresses[0] if self.url and not (self.path or self.sha256) else None

    def _check_followed(self) -> None:
        if self.fred and not re.fullmatch(r"\w+([.-]\w+)*", self.fred, re.ASCII):
            raise ValueError("`fred` takes the ID of one series, such as CPIAUCSL. Give each its own source")
        if self.dbnomics and not re.fullmatch(r"[\w-]+/[^/\s]+/\S.*", self.dbnomics):
            raise ValueError("`dbnomics` takes PROVIDER/DATASET/SERIES, such as ECB/EXR/M.USD.EUR.SP00.A")
        if self.vintage and not self.fred:
            raise ValueError("only `fred` has a `vintage`. Remove the key")
        if self.vintage and not _is_day(self.vintage):
            raise ValueError("`vintage` must be a day, written as 2020-01-31")
        if self.sha256 and (self.fred or self.dbnomics):
            raise ValueError("the study's lock holds the checksum of this source. Remove `sha256`")
        for address in self.addresses if self.followed else ():
            check_keyless(address)

    @model_validator(mode="after")
    def _check(self) -> Self:
        given = [f"`{key}`" for key in ORIGINS if getattr(self, key)]
        if len(given) > 1 and given != ["`path`", "`url`"]:
            raise ValueError(f"give either {given[-1]} or {given[0]}, not both")
        if not given:
            raise ValueError("a source needs `path`, `url`, `fred`, `dbnomics` or `dataset`")
        self._check_followed()
        if not all(address.lower().startswith(("http://", "https://")) for address in self.addresses):
            raise ValueError("`url` must start with https:// or http://. Give a local file as `path`")
        if self.sha256 and (len(self.sha256) != 64 or self.sha256.strip("0123456789abcdefABCDEF")):
            raise ValueError("`sha256` must be 64 hexadecimal digits")
        for name, (least, greatest) in self.ranges.items():
            if least is not None and greatest is not None and least > greatest:
                raise ValueError(f"the range of '{name}' must give its least value first")
        return self


class ByUnit(NamedTuple):
    """The columns by which an analysis of many units has its data read. What is left out is looked for."""

    unit: str | None = None
    time: tuple[str, ...] = ()


class UnitSource(Source):
    """A source that is read as a table of units and periods."""

    time: tuple[str, ...] = ()

    @classmethod
    def of(cls, source: Source, by_unit: ByUnit) -> Self:
        keys = {**dict(source), "unit_column": source.unit_column or by_unit.unit, "time": by_unit.time}
        return cls.model_construct(**keys)
