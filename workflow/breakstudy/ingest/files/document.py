"""What every format is opened as."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager

from breakstudy.core.errors import InputError
from breakstudy.core.frozen import frozen
from breakstudy.ingest.cells.grid import Grid


@frozen
class Document:
    """What a file is, and its sheets by name. A sheet is read only when it is called."""

    description: str
    sheets: dict[str, Callable[[], Grid]]
    keys: tuple[str, ...] = ()
    """Which of `encoding`, `separator` and `member` bear on it."""

    @classmethod
    def of(cls, description: str, grid: Grid, *keys: str) -> "Document":
        return cls(description, {"": lambda: grid}, keys)


@contextmanager
def reading(kind: str) -> Iterator[None]:
    """Turn whatever a format's library raises on a damaged file into a refusal."""
    try:
        yield
    except (InputError, KeyboardInterrupt, SystemExit):
        raise
    except BaseException as error:  # A panic in calamine's Rust code is no Exception.
        cause = " ".join(str(error).split())[:100] or type(error).__name__
        raise InputError(f"it is a damaged or protected {kind} ({cause}). Get or save it again.") from None
