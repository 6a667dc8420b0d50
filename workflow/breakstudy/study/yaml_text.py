"""YAML as people type it, read into plain data and checked against a pydantic model.

Scalars follow YAML 1.2, not PyYAML's 1.1: `no`, `on`, `1990:1` and dates stay text, and `1e3` is a number.
A number whose spelling matters (1871.10, 010) also stays text; a numeric option converts it.
"""

import re
from collections.abc import Iterator, Mapping
from typing import Any

import yaml

from breakstudy.core.errors import InputError
from breakstudy.ingest.files.encodings import UNSURE, decode

MAX_BYTES = 1_000_000
MAX_NESTING = 30
MAX_VALUES = 200_000

_WORDS = {"": None, "~": None, "null": None, "true": True, "false": False}
_INTEGER = re.compile(r"[-+]?(?:0|[1-9][0-9_]{0,30})")
_FLOAT = re.compile(
    r"[-+]?(?:[0-9]{1,30}\.[0-9]{0,30}|\.[0-9]{1,30}|[1-9][0-9]{0,30})(?:[eE][-+]?[0-9]{1,3})?"
)
_DATE_LIKE = re.compile(r"[12][0-9]{3}\.[0-9]0")
_TYPOGRAPHY = str.maketrans({"\xa0": " ", "\u202f": " ", "\u200b": None, "\ufeff": None, "\x1a": None})
_STANDARD_TAG = re.compile(r"tag:yaml\.org,2002:(str|int|float|bool|null|map|seq)")


def read_yaml(raw: bytes, name: str) -> dict[str, Any]:
    """Return the mapping in a YAML file. Keys are always text."""
    if len(raw) > MAX_BYTES:
        raise InputError(f"{name}: a YAML file may have at most {MAX_BYTES:,} bytes. Is this the data file?")
    try:
        text, encoding = decode(raw)
        if encoding in UNSURE:
            raise InputError("it is in a legacy code page that cannot be told for sure. Save it as UTF-8.")
        document = _Builder(text.translate(_TYPOGRAPHY)).document()
    except yaml.MarkedYAMLError as error:
        raise InputError(f"{name}, {_syntax_fault(error, text)}") from None
    except yaml.YAMLError:
        raise InputError(f"{name}: it holds control characters. Save it as plain UTF-8 text.") from None
    except InputError as error:
        raise InputError(f"{name}: {error}") from None
    if not isinstance(document, dict):
        found = "is empty" if document is None else "holds no keys"
        raise InputError(f"{name}: the file {found}. It needs lines of the form `key: value`.")
    return document


def _syntax_fault(error: yaml.MarkedYAMLError, text: str) -> str:
    lines = text.splitlines() or [""]
    unclosed = "flow" in (error.context or "") or "quoted" in (error.context or "")
    mark = (error.context_mark if unclosed else None) or error.problem_mark
    number = min(mark.line if mark else 0, len(lines) - 1)
    line = lines[number]
    if "\t" in line:
        remedy = "Use spaces, not tabs."
    elif "escape" in (error.problem or "") or "hexadecimal" in (error.problem or ""):
        remedy = "Write paths with forward slashes, or in single quotes."
    elif unclosed:
        remedy = "Close each bracket and quote. Inside { } or [ ], quote a value that has commas or brackets."
    else:
        remedy = "Check the indentation, and quote a value that holds ': ' or starts with ` [ { * & or %."
    return f"line {number + 1}: this is not valid YAML ({error.problem}): '{line.strip()[:80]}'. {remedy}"


def _scalar(text: str) -> Any:
    if text.lower() in _WORDS:
        return _WORDS[text.lower()]
    if len(text) > 2 and text[0] + text[-1] in ("\u201c\u201d", "\u2018\u2019"):
        return text[1:-1]
    number = text.replace("\u2212", "-")
    if _INTEGER.fullmatch(number):
        return int(number.replace("_", ""))
    return float(number) if _FLOAT.fullmatch(number) and not _DATE_LIKE.fullmatch(number) else text


class _Builder:
    """Builds lists, dicts and scalars from the parser's events, so no tag can ever construct an object."""

    def __init__(self, text: str) -> None:
        self.events: Iterator[Any] = yaml.parse(text, Loader=yaml.SafeLoader)
        self.anchors: dict[str, tuple[Any, int, int]] = {}
        self.values = 0
        self.deepest = 0

    def document(self) -> Any:
        found = [
            self.value(next(self.events), 0)
            for event in self.events
            if isinstance(event, yaml.DocumentStartEvent)
        ]
        found = [document for document in found if document is not None]
        if len(found) > 1:
            raise InputError("it holds several YAML documents. Remove the `---` between them.")
        return found[0] if found else None

    def value(self, event: Any, depth: int) -> Any:
        line, values_before, deepest_before = event.start_mark.line + 1, self.values, self.deepest
        if isinstance(event, yaml.AliasEvent):
            if event.anchor not in self.anchors:
                raise InputError(f"line {line}: *{event.anchor} refers to nothing. Quote it if it is text.")
            value, size, height = self.anchors[event.anchor]
            self.count(size, depth + height, line)
            return value
        if event.tag and not _STANDARD_TAG.fullmatch(event.tag):
            raise InputError(f"line {line}: YAML tags such as {event.tag} are not allowed. Remove it.")
        self.deepest = depth
        self.count(1, depth, line)
        if isinstance(event, yaml.ScalarEvent):
            quoted = event.style or (event.tag or "").endswith("str")
            value = event.value if quoted else _scalar(event.value)
        elif isinstance(event, yaml.SequenceStartEvent):
            value = []
            while not isinstance(item := next(self.events), yaml.SequenceEndEvent):
                value.append(self.value(item, depth + 1))
        else:
            value = self.mapping(depth + 1)
        if event.anchor:
            self.anchors[event.anchor] = (value, self.values - values_before, self.deepest - depth)
        self.deepest = max(self.deepest, deepest_before)
        return value

    def count(self, values: int, depth: int, line: int) -> None:
        self.values += values
        self.deepest = max(self.deepest, depth)
        if depth > MAX_NESTING:
            raise InputError(f"line {line}: values may be nested at most {MAX_NESTING} deep.")
        if self.values > MAX_VALUES:
            raise InputError(f"line {line}: a file may hold at most {MAX_VALUES:,} values, aliases included.")

    def mapping(self, depth: int) -> dict[str, Any]:
        own: dict[str, Any] = {}
        lines: dict[str, int] = {}
        for event in self.events:
            if isinstance(event, yaml.MappingEndEvent):
                break
            line = event.start_mark.line + 1
            if not isinstance(event, yaml.ScalarEvent):
                raise InputError(f"line {line}: a key must be plain text. Quote it.")
            if (key := event.value) in lines:
                raise InputError(f"line {line}: '{key}' was already given on line {lines[key]}. Keep one.")
            own[key], lines[key] = self.value(next(self.events), depth), line
        inherited = own.pop("<<", [])
        for parent in inherited if isinstance(inherited, list) else [inherited]:
            if not isinstance(parent, Mapping):
                raise InputError(f"line {lines['<<']}: `<<` needs an alias of a mapping.")
            own = {**parent, **own}
        return own
