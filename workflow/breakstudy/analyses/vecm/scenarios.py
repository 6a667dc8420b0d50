"""Scenarios as a study writes them (dates, windows, grids), and as sets of rows that can be estimated."""

import itertools
from collections.abc import Iterator, Sequence
from typing import Annotated, Any, Self

from pydantic import BeforeValidator, Field, model_validator

from breakstudy.analyses.vecm.design import System
from breakstudy.core.errors import InputError, listing
from breakstudy.core.frozen import frozen
from breakstudy.core.results import Notice
from breakstudy.methods.shared.regimes import Dates, regimes, shortest_regime
from breakstudy.methods.vecm.design import Design
from breakstudy.methods.vecm.feasibility import repeated_shifts, rows_needed, unidentified_regime
from breakstudy.methods.vecm.model import Hypotheses
from breakstudy.methods.vecm.specification import Specification, all_breaks, inherited_ranks
from breakstudy.study.options import Options, Period, Periods, Trim, as_list

MAX_SCENARIOS = 10_000
# `embedding: auto` runs the embedding test when it adds at most this many breaks to the null.
AUTO_EMBEDDING = 10


class Search(Options):
    """Many scenarios at once. Each has the known breaks too."""

    around: Periods = ()
    """The centre of a window, or one centre for each further break."""
    window: int = Field(default=4, ge=0)
    """How many periods a window reaches on either side."""
    grid: bool | tuple[Period, Period] = False
    """true for every date that the trimming allows, or the first and the last date."""
    breaks: int = Field(default=1, ge=1, le=5)
    """How many further breaks each scenario of a grid has."""
    trim: Trim | None = None
    """The trimming of this grid, if not that of the analysis."""
    step: int = Field(default=1, ge=1)
    """The periods from one date to the next."""

    @model_validator(mode="after")
    def _one_kind(self) -> Self:
        if bool(self.around) == bool(self.grid):
            raise ValueError("give either `around`, for a window, or `grid`")
        if self.around and (self.breaks != 1 or self.trim is not None):
            raise ValueError("`breaks` and `trim` belong to a grid. List one date in `around` for each break")
        if self.grid and self.window != type(self).model_fields["window"].default:
            raise ValueError("`window` belongs to `around`. Give a grid its first and last date instead")
        return self


def _scenarios(value: Any) -> Any:
    entries = [
        {"grid": True} if isinstance(entry, str) and entry.lower() == "grid" else entry
        for entry in as_list(value)
    ]
    for entry in entries:
        if not isinstance(entry, list | tuple | dict | Search):
            raise ValueError(
                f"each scenario is a list of dates, a window or `grid`, and '{entry}' is none of these. "
                "Write [[A], [B]] for two scenarios of one break, or [[A, B]] for one of two"
            )
    return entries


Scenarios = Annotated[tuple[tuple[Period, ...] | Search, ...], BeforeValidator(_scenarios)]


@frozen
class Dating:
    """Decides which sets of dates a model can be fitted at."""

    system: System
    design: Design
    specification: Specification
    ranks: tuple[int, ...]
    known: Dates

    def expand(
        self, entries: Sequence[tuple[str, ...] | Search], trim: float
    ) -> tuple[list[Dates], list[Notice]]:
        """Return the scenarios in the study's order. A search does not repeat an earlier scenario."""
        if fault := self._obstacle([self.known]):
            raise InputError(f"known_breaks: {fault}. Move or remove a break, or let less break.")
        scenarios: list[Dates] = []
        notices = []
        for number, entry in enumerate(entries, start=1):
            key = f"scenarios (item {number})"
            if not isinstance(entry, Search):
                scenarios.append(self._listed(entry, key))
                continue
            candidates = self._candidates(entry, entry.trim or trim, key)
            faults = [self._too_short(breaks) or self._idle(breaks) for breaks in candidates]
            usable = [breaks for breaks, fault in zip(candidates, faults, strict=True) if not fault]
            cause = next(filter(None, faults), "no date is left to try")
            if not usable:
                raise InputError(f"{key}: {cause}. Change its dates or `trim`, or let less break.")
            if len(usable) < len(candidates):
                text = f"{len(candidates) - len(usable)} of the {len(candidates)} scenarios in item {number}"
                notices.append(Notice(f"{text} were left out. In the first of them, {cause}."))
            earlier = set(scenarios)
            scenarios += [breaks for breaks in usable if breaks not in earlier]
        if fault := self._obstacle(scenarios):
            raise InputError(f"scenarios: {fault}. Move the dates, raise `trim`, or let less break.")
        return scenarios, notices + self._thin(scenarios)

    def embedding_obstacle(self, scenarios: Sequence[Dates], wanted: bool | str) -> str:
        """Return why the model with all the scenarios' breaks is not fitted, or nothing if it is."""
        union = all_breaks(scenarios)
        if not wanted:
            return "Not asked for."
        if fault := self._obstacle([union]) or self._idle(union):
            return f"Not feasible: with the breaks of all scenarios together, {fault}."
        if wanted == "auto" and len(union) - len(self.known) > AUTO_EMBEDDING:
            return f"Not run for {len(union)} breaks, as it has little power. `embedding: true` runs it."
        return ""

    def check_freedom(self, hypotheses: Hypotheses) -> None:
        null = hypotheses.null.model
        if not null.alpha_basis[: sum(null.ranks)].any(axis=(1, 2)).all():
            raise InputError("restrictions: no series would adjust to one relation. Lower the rank instead.")
        if hypotheses.degrees.min() < 1:
            dates = self._named(hypotheses.scenario(int(hypotheses.degrees.argmin())).dates())
            raise InputError(
                f"breaking: no parameter is free to change at {dates}, so there is nothing to test. "
                "Short-run terms need `lags` above 1 and deterministic ones a constant; `fixed`, "
                "`restrictions` and a rank of 0 hold entries still. Let something else break."
            )

    def _listed(self, dates: Sequence[str], key: str) -> Dates:
        breaks = self.system.sample.observations(dates, key)
        if missing := sorted(set(self.known) - set(breaks)):
            raise InputError(
                f"{key}: it does not nest the null, because it lacks the known break at "
                f"{self._named(missing)}. A scenario lists all its breaks, the known ones too."
            )
        if breaks == self.known:
            raise InputError(f"{key}: it has no break that the null lacks. Add a date.")
        if fault := self._too_short(breaks):
            raise InputError(f"{key}: {fault}. Move a date, use fewer lags, or let less break.")
        if fault := self._idle(breaks):
            raise InputError(f"{key}: {fault}. Move the date, or change the model.")
        return breaks

    def _candidates(self, search: Search, trim: float, key: str) -> list[Dates]:
        rows, sample = self.design.rows, self.system.sample
        found: Iterator[Dates]
        if search.around:
            reach = min(search.window, rows) // search.step * search.step
            centres = self.system.sample.observations(search.around, key)
            windows = [range(centre - reach, centre + reach + 1, search.step) for centre in centres]
            dates = [
                [row for row in window if 0 < row < rows and row not in self.known] for window in windows
            ]
            further = (tuple(sorted(set(choice))) for choice in itertools.product(*dates))
            found = (choice for choice in further if len(choice) == len(centres))
        else:
            gap = max(1, shortest_regime(trim, rows))
            if isinstance(search.grid, tuple):
                first, last = (sample.observation(date, key) for date in search.grid)
                clear = 1
            else:
                first, last, clear = gap, rows - gap, gap
            grid = range(first, last + 1, search.step)
            free = [row for row in grid if all(abs(row - other) >= clear for other in self.known)]
            found = _spaced(free, search.breaks, gap)
        chosen = list(itertools.islice(found, MAX_SCENARIOS + 1))
        if len(chosen) > MAX_SCENARIOS:
            raise InputError(f"{key}: it makes more than {MAX_SCENARIOS:,} scenarios. Raise its `step`.")
        return list(dict.fromkeys(tuple(sorted((*self.known, *choice))) for choice in chosen))

    def _too_short(self, breaks: Dates) -> str:
        design, ranks = self.design, inherited_ranks(self.ranks, self.known, breaks)
        for span, rank in zip(regimes(breaks, design.rows), ranks, strict=True):
            rows, needed = span.stop - span.start, self.specification.shortest_regime(design, rank)
            if breaks and rows < needed:
                return (
                    f"the regime {self._span(span)} is too short to estimate: it has {rows} "
                    f"row{'s' * (rows > 1)}, and its own parameters need {needed}"
                )
        needed = rows_needed(design, self.specification, max(ranks), len(breaks))
        if "covariance" not in self.specification.breaking and design.rows < needed:
            return f"{len(breaks) + 1} regimes need {needed} rows in all, and the sample has {design.rows}"
        return ""

    def _idle(self, breaks: Dates) -> str:
        """Return why a scenario's further breaks do not add the parameters that they seem to."""
        design, specification = self.design, self.specification
        further = [row for row in breaks if row not in self.known]
        if repeated_shifts(design, specification, breaks) > repeated_shifts(
            design, specification, self.known
        ):
            return f"an exogenous term already shifts the deterministic terms at {self._named(further)}"
        ranks = inherited_ranks(self.ranks, self.known, tuple(further))[1:]
        if not any(ranks) and set(specification.breaking) <= {"alpha", "beta"}:
            return f"the rank is 0 at {self._named(further)}, so there is no alpha or beta to break"
        return ""

    def _obstacle(self, datings: Sequence[Dates]) -> str:
        if fault := next(filter(None, map(self._too_short, datings)), ""):
            return fault
        span = unidentified_regime(self.design, self.specification, max(self.ranks), datings)
        if span is None:
            return ""
        return f"in the regime {self._span(span)} a series is constant or collinear with other regressors"

    def _thin(self, scenarios: Sequence[Dates]) -> list[Notice]:
        """Warn of a regime with fewer than five rows to spare."""
        spans = (span for breaks in scenarios for span in regimes(breaks, self.design.rows))
        span = min(spans, key=lambda span: span.stop - span.start)
        if span.stop - span.start >= self.specification.shortest_regime(self.design, max(self.ranks)) + 5:
            return []
        return [
            Notice(
                f"The regime {self._span(span)} has barely more rows than parameters. Its estimates mean "
                "little, and only the bootstrap p-values allow for that. Move its dates, or raise `trim`."
            )
        ]

    def _named(self, breaks: Sequence[int]) -> str:
        return listing(self.system.sample.periods[row - 1] for row in breaks)

    def _span(self, span: slice) -> str:
        periods = self.system.sample.periods[span]
        return f"from {periods[0]} to {periods[-1]}"


def _spaced(rows: Sequence[int], count: int, gap: int) -> Iterator[Dates]:
    """Yield every ascending choice of `count` rows that lie at least `gap` apart."""
    for at, row in enumerate(rows):
        if count == 1:
            yield (row,)
        elif row + (count - 1) * gap <= rows[-1]:
            later = [other for other in rows[at:] if other >= row + gap]
            yield from ((row, *rest) for rest in _spaced(later, count - 1, gap))
