"""The base of every block of options in a study file, and the field types they share."""

import datetime
import math
import re
from collections.abc import Iterator, Sequence
from typing import Annotated, Any, Literal, TypeVar

from pydantic import BaseModel, BeforeValidator, ConfigDict, Field

from breakstudy.core.errors import InputError
from breakstudy.core.fields import as_list
from breakstudy.ingest.source import ByUnit
from breakstudy.study.validation import fold

T = TypeVar("T")

MAX_REPLICATIONS = 1_000_000
_DRAWS_IN_TAIL = 5


def _period_text(value: Any) -> Any:
    return value if isinstance(value, bool | list | dict | None) else str(value).removesuffix(" 00:00:00")


def text_as_list(value: Any) -> Any:
    """Let one string stand for a list of one. Anything else, None too, is left to the field's type."""
    return [value] if isinstance(value, str) else value


def _term_list(value: Any) -> Any:
    entries = as_list(value)
    return [str(entry) if isinstance(entry, int | float | datetime.date) else entry for entry in entries]


def _count_or_dates(value: Any) -> Any:
    """Let one date, such as 1984Q1, stand for a list of one. A bare whole number is always a count."""
    if isinstance(value, str) and not value[:1].isdigit():
        return value.strip().lower()
    return value if isinstance(value, int | float | list | tuple | dict | None) else [value]


def _fold(value: Any) -> Any:
    return fold(value) if isinstance(value, str) else value


Period = Annotated[str, BeforeValidator(_period_text)]
Periods = Annotated[tuple[Period, ...], BeforeValidator(as_list)]
Terms = Annotated[tuple[str, ...], BeforeValidator(_term_list)]
Trim = Annotated[float, Field(gt=0, le=0.5)]
Seed = Annotated[int, Field(ge=0, lt=2**63)]
Replications = Annotated[int, Field(ge=19, le=MAX_REPLICATIONS)]

# As in `Annotated[Literal["qs", "bartlett"], AnyCase]`.
AnyCase = BeforeValidator(_fold)

Kernel = Annotated[Literal["qs", "bartlett", "parzen"], AnyCase]
Bandwidth = Annotated[Literal["andrews"], AnyCase] | Annotated[float, Field(gt=0)]
_Count = Annotated[int, Field(ge=0, strict=True)]
Breaks = Annotated[Literal["auto"] | _Count | tuple[Period, ...], BeforeValidator(_count_or_dates)]


def last_listed(names: Sequence[T]) -> tuple[T, ...]:
    """Keep each name where it is listed last, which for a source of p-values is the place that decides."""
    return tuple(reversed(dict.fromkeys(reversed(names))))


def _strings(value: Any) -> Iterator[str]:
    if isinstance(value, str):
        yield value
    elif isinstance(value, dict | list | tuple):
        for item in value.values() if isinstance(value, dict) else value:
            yield from _strings(item)


def words_in(value: Any) -> set[str]:
    """Return every word in some options' values: a superset of the series that they read."""
    texts = set(_strings(value))
    return texts | {a or b for text in texts for a, b in re.findall(r"`([^`]+)`|([^\W\d][\w.]*)", text)}


def check_counts(count: int, max_breaks: int | None, most: int, room: str, by_trim: bool = True) -> None:
    """Refuse a `count` of breaks, or a `max_breaks`, above the `most` that fit in what `room` describes."""
    for key, asked in (("max_breaks", max_breaks or 1), ("breaks", count)):
        if asked > most:
            year = f" For a date, write a list: [{asked}]." if key == "breaks" and asked > 20 else ""
            raise InputError(
                f"{key}: {asked} breaks do not fit: {room} hold at most {most}. Ask for fewer "
                f"breaks{' or lower trim' * by_trim}.{year}"
            )
    if count > (max_breaks or count):
        raise InputError(f"breaks: {count} is more than max_breaks, {max_breaks}. Raise max_breaks.")


def check_draws(key: str, draws: int, level: float) -> None:
    if (draws + 1) * level < 1 - 1e-9:
        raise InputError(
            f"{key}: {draws} draws can never reject at level {level:g}. Use at least {1 / level:.0f}."
        )


def default_draws(level: float, usual: int) -> int:
    """Return the `usual` count, or more where too few draws would lie beyond the critical value."""
    return max(usual, math.ceil(_DRAWS_IN_TAIL / level) - 1)


def fewest_draws(level: float, least: int) -> int:
    """Return a count of draws at which a Monte Carlo test has this level exactly, or failing that nearly."""
    first = max(least + 1, math.ceil(1 / level - 1e-9))
    return min(range(first, first + 200), key=lambda total: round((level * total + 1e-9) % 1 / total, 6)) - 1


class Options(BaseModel):
    model_config = ConfigDict(extra="forbid", frozen=True, allow_inf_nan=False, defer_build=True)


class Recursive(Options):
    """The earlier ends of the sample at which to repeat an analysis."""

    first: Period | None = None
    """The earliest. By default, the middle of the sample."""
    every: int | None = Field(default=None, ge=1)
    """The rows from one to the next. By default 1, doubled until there are at most 128 ends."""


def _first_end(value: Any) -> Any:
    return (
        value if isinstance(value, bool | dict | Recursive) else False if value is None else {"first": value}
    )


class Analysis(Options):
    """The options that every analysis type takes."""

    type: str
    level: float = Field(0.05, gt=0, lt=0.5)
    """Significance level of the verdicts; intervals cover 1 - level."""
    size_check: bool = False
    """Simulate from the fitted null and report how often each test rejects."""
    size_replications: Replications = 500
    """Samples that the size check simulates."""
    recursive: Annotated[bool | Recursive, BeforeValidator(_first_end)] = False
    """Repeat the analysis at earlier ends of the sample: `true`, the first end, or `first` and `every`."""

    @property
    def by_unit(self) -> ByUnit | None:
        """How an analysis of many units has its data read."""
        return None
