"""Cuts a dated grid into tables: each has header rows, and observations of one frequency."""

import itertools
import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, field, replace

from breakstudy.core.errors import InputError, listing
from breakstudy.ingest.cells import words
from breakstudy.ingest.cells.grid import Grid
from breakstudy.ingest.cells.numbers import is_number, is_text
from breakstudy.ingest.cells.titles import is_period, names_time
from breakstudy.ingest.layout.axis import Axis
from breakstudy.ingest.source import Source
from breakstudy.ingest.time.calendars import infer_frequency
from breakstudy.ingest.time.periods import LOW_TO_HIGH, Period

_SHORT_SPAN = re.compile("([0-9]{4})[-\u2013]([0-9]{2})$")
_OPEN_SPAN = re.compile(
    r"\b(?:pre|post|before|after|from|until)[- ]+[0-9]{4}|[0-9]0s$|\b(?:to date|onwards?)$"
)


@dataclass
class Block:
    header: list[int]
    """The rows above the observations that are not empty."""
    rows: list[int] = field(default_factory=list)
    periods: list[Period] = field(default_factory=list)

    @property
    def written(self) -> str:
        return Counter(period.frequency for period in self.periods).most_common(1)[0][0]

    @property
    def frequency(self) -> str:
        return infer_frequency(self.written, [period.ordinal for period in self.periods])


def choose_block(grid: Grid, axis: Axis, source: Source, frequency: str | None) -> tuple[Block, list[str]]:
    """Return the table to read, and notes on what was passed over."""
    cutter = _Cutter(grid, _without_spans(grid, axis), source)
    blocks = [part for block in cutter.blocks() for part in _by_frequency(block) if cutter.has_values(part)]
    if not blocks:
        raise InputError("it has periods but no numbers. Check `sheet`, `separator` and `missing_values`.")
    number = None if grid.across else source.block
    if number and number > len(blocks):
        raise InputError(f"block: there is no table {number}. The file has {len(blocks)}.")
    chosen = blocks[number - 1] if number else _default(blocks, source.frequency or frequency)
    notes = cutter.notes
    if len(blocks) > 1:
        others = (
            f"{n}: {_describe(grid, block)}" for n, block in enumerate(blocks, 1) if block is not chosen
        )
        key = "`frequency`" if grid.across else "`block`"
        notes.append(
            f"The file holds {len(blocks)} tables. The {_describe(grid, chosen)} was read; "
            f"{key} chooses another ({listing(others, most=4)})."
        )
    return cutter.without_flags(chosen) if grid.across else chosen, notes


def _describe(grid: Grid, block: Block) -> str:
    return f"{block.frequency} table from {grid.row_name(block.rows[0])}"


def _default(blocks: Sequence[Block], frequency: str | None) -> Block:
    """Return the first table of the wanted frequency, or else of the highest that has many rows."""
    most = max(len(block.rows) for block in blocks)
    frequencies = [block.frequency for block in blocks]
    for block, found in zip(blocks, frequencies, strict=True):
        if found == frequency and 50 * len(block.rows) > most:
            return block
    ranks = {name: rank for rank, name in enumerate(LOW_TO_HIGH)}
    large = [i for i, block in enumerate(blocks) if 4 * len(block.rows) >= most]
    return blocks[max(large, key=lambda i: ranks.get(frequencies[i], -1))]


def _by_frequency(block: Block) -> list[Block]:
    parts: dict[str, Block] = {}
    for row, period in zip(block.rows, block.periods, strict=True):
        part = parts.get(period.frequency) or parts.setdefault(period.frequency, Block(block.header))
        part.rows.append(row)
        part.periods.append(period)
    return list(parts.values())


def _is_date_like(label: str) -> bool:
    """Tell '19x9-01' or '1999-01;2.5' from a title or a footnote, which have words."""
    wordy = any(word not in words.MONTHS for word in re.findall(r"[^\W\d_]{4,}", words.plain(label)))
    return not wordy and len(re.findall("[0-9]", label)) >= 4 and "=" not in label


def _is_damaged_date(label: str) -> bool:
    return _is_date_like(label) and not is_period(label)


def _is_summary(label: str, neighbour: str) -> bool:
    """Return whether a label says Total or the like, or holds a span such as 1990-2007."""
    if words.SUMMARY.search(plain := words.plain(label)) or _OPEN_SPAN.search(plain):
        return True
    # Among months that are written 1999-12, 1999-13 is no span.
    if _SHORT_SPAN.search(label) and not re.match("[0-9]{4}[-/.:][0-9]", neighbour):
        return True
    ends = ((label[: dash.start()], label[dash.end() :]) for dash in re.finditer(" ?[-\u2013] ?| to ", label))
    return any(all(is_period(end) and re.search("[0-9]{4}", end) for end in pair) for pair in ends)


def _without_spans(grid: Grid, axis: Axis) -> Axis:
    """Under years, a few scattered labels such as 2000-09 are spans of years, and no months or weeks."""
    dated = {row: period for row, period in enumerate(axis.periods) if period}
    odd = {row: period.ordinal for row, period in dated.items() if period.frequency != "annual"}
    if not 0 < 2 * len(odd) < len(dated) or any(abs(b - a) == 1 for a, b in itertools.pairwise(odd.values())):
        return axis
    spans = (_SHORT_SPAN.fullmatch(grid.rows[row][axis.columns[0]]) for row in odd)
    if not all(span and 0 < (int(span[2]) - int(span[1])) % 100 < 60 for span in spans):
        return axis
    return replace(axis, periods=[None if row in odd else period for row, period in enumerate(axis.periods)])


class _Cutter:
    def __init__(self, grid: Grid, axis: Axis, source: Source) -> None:
        self.grid, self.axis = grid, axis
        self.last_header_row = source.header - 1 if isinstance(source.header, int) else int(grid.named) - 1
        self.chosen = source.block is not None
        self.notes: list[str] = []
        self.summaries: list[int] = []

    def values(self, row: int) -> list[str]:
        return [
            cell
            for column, cell in enumerate(self.grid.rows[row])
            if cell and column not in self.axis.columns
        ]

    def label(self, row: int) -> str:
        return " ".join(filter(None, (self.grid.rows[row][column] for column in self.axis.columns)))

    def caption(self, row: int) -> str:
        """Return a row's label, or the text that it starts with outside the columns of dates."""
        first = next(filter(None, self.grid.rows[row]), "")
        return first if is_text(first) and not self.label(row).startswith(first) else self.label(row)

    def numbers(self, row: int) -> int:
        return sum(map(is_number, self.values(row)))

    def has_values(self, block: Block) -> bool:
        return any(is_number(cell) for row in block.rows for cell in self.values(row))

    def without_flags(self, block: Block) -> Block:
        """Leave out a column such as Y1990F that follows its period's values and holds no number."""
        kept = [
            i
            for i, row in enumerate(block.rows)
            if not i or block.periods[i] != block.periods[i - 1] or self.numbers(row)
        ]
        return Block(block.header, [block.rows[i] for i in kept], [block.periods[i] for i in kept])

    def blocks(self) -> list[Block]:
        runs, footer = self.runs()
        blocks: list[Block] = []
        seen: set[Period] = set()
        for run in runs:
            if blocks and self.continues(blocks[-1], run, seen):
                known = [self.grid.rows[row] for row in blocks[-1].header[-12:]]
                self.check_between(
                    [row for row in run.header if self.grid.rows[row] not in known], run.rows[0]
                )
                blocks[-1].rows += run.rows
                blocks[-1].periods += run.periods
                seen.update(run.periods)
            else:
                self.check_edge(run.header[-1:], run.rows[0])
                if blocks and not any(map(is_text, itertools.chain(*map(self.values, run.header)))):
                    run.header = [*blocks[-1].header[-12:], *run.header]
                blocks.append(run)
                seen = set(run.periods)
        if blocks:
            self.check_edge(footer[:3], blocks[-1].rows[-1])
            self.summaries += [row for row in footer[3:] if self.resembles(row, blocks[-1].rows[-1])]
            if self.grid.across and not blocks[0].header:
                blocks[0].header = footer  # The labels stand to the right of the values.
        if self.summaries:
            rows = listing(
                (f"{self.grid.row_name(row)} ('{self.caption(row)[:30]}')" for row in self.summaries), most=3
            )
            self.notes.append(f"Numbers with no period were left out: {rows}.")
        return blocks

    def runs(self) -> tuple[list[Block], list[int]]:
        """Return each stretch of dated rows under the rows before it, and the rows after the last."""
        runs: list[Block] = []
        above: list[int] = []
        for row, period in enumerate(self.axis.periods):
            if period is None or row <= self.last_header_row:
                if any(self.grid.rows[row]):
                    above.append(row)
                continue
            # A lone date with no numbers is a title, such as the month of release.
            if above and len(runs) == 1 and len(runs[0].rows) == 1 and not self.has_values(runs[0]):
                title = runs.pop()
                above = [*title.header, *title.rows, *above]
            if above or not runs:
                runs.append(Block(above))
                above = []
            runs[-1].rows.append(row)
            runs[-1].periods.append(period)
        return runs, above

    def continues(self, block: Block, run: Block, seen: set[Period]) -> bool:
        """Return whether rows go on with the table above them, past a note or a repeated header."""
        if self.grid.across:
            return True
        if run.written != block.periods[-1].frequency:
            return False
        known = [self.grid.rows[row] for row in block.header[-12:]]
        texts = [row for row in run.header if self.grid.rows[row] not in known]
        headers = [row for row in texts if self.is_header(row, block)]
        restarts = not seen.isdisjoint(run.periods)
        if not headers and not (restarts and texts):
            return True
        # A table of its own has its own header row, and goes over the same periods again.
        if self.chosen or (restarts and (headers or len(texts) < len(run.header))):
            return False
        raise InputError(
            f"row {(headers or texts)[-1] + 1} interrupts the table. Correct it or, if a new table starts "
            "there, choose one with `block`."
        )

    def is_header(self, row: int, block: Block) -> bool:
        label, values = self.label(row), self.values(row)
        heads = not label or names_time(label) or label in map(self.label, block.header[-12:])
        width = len(self.values(block.rows[0])) / (2 if label else 1.25)
        return heads and all(map(is_text, values)) and len(values) >= max(1, width)

    def resembles(self, row: int, observation: int) -> bool:
        return row > self.last_header_row and 0 < 2 * self.numbers(row) >= self.numbers(observation)

    def check_between(self, rows: Sequence[int], neighbour: int) -> None:
        for row in rows:
            if self.numbers(row) or _is_damaged_date(self.label(row)):
                if not _is_summary(self.label(row), self.label(neighbour)):
                    self.refuse(row)
                self.summaries.append(row)

    def check_edge(self, rows: Sequence[int], neighbour: int) -> None:
        """Refuse a row just outside the table that looks like an observation with a damaged date."""
        for row in rows:
            label, below, beside = self.label(row), row > neighbour, abs(row - neighbour) == 1
            summary = any(_is_summary(text, self.label(neighbour)) for text in (label, self.caption(row)))
            if row > self.last_header_row and beside and _is_damaged_date(label) and not summary:
                self.refuse(row)
            if not self.resembles(row, neighbour):
                continue
            fractions = any(re.search("[0-9][.,][0-9]", cell) for cell in self.values(row))
            # Further below, only what could hardly be anything but a date is taken for one.
            dated = _is_date_like(label) if below and not beside else re.search("[0-9]{2}|^[0-9]", label)
            if not summary and (
                (not label and beside and (below or fractions)) or (dated and len(label) < 30)
            ):
                self.refuse(row)
            if below or (summary and fractions):
                self.summaries.append(row)

    def refuse(self, row: int) -> None:
        label = self.label(row)
        cause = (
            f"'{label[:40]}' cannot be read as a period like the others" if label else "its period is blank"
        )
        raise InputError(
            f"{self.grid.row_name(row)} is among the observations, but {cause}. "
            "Correct it, or set `date_format` or `date_column`, or limit what is read with `rows`."
        )
