"""How one version of the data differs from another, and whether the difference can be believed."""

import math
from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from pathlib import Path
from statistics import median, pstdev
from typing import Any

from breakstudy.core.errors import listing

Series = dict[str, dict[str, float]]
"""Each series' values by period, in order, without the missing ones."""

MOST_LOST = 0.05
MOST_RESCALED = 1.05
MOST_REVISED = 0.5
"""The median revision, in standard deviations of the series."""
MOST_BEYOND = 100
"""How many times its largest or smallest value a series may reach."""


def series_of(periods: Sequence[str], columns: Mapping[str, Iterable[float | None]]) -> Series:
    return {
        name: {
            p: float(v) for p, v in zip(periods, values, strict=True) if v is not None and not math.isnan(v)
        }
        for name, values in columns.items()
    }


def published_series(folder: Path) -> Series:
    from breakstudy.store.parquet import read_table

    columns = read_table(folder / "data.parquet").to_pydict()
    places = columns.pop("period")
    if isinstance(columns.get("unit", [0])[0], str):
        places = [
            f"{unit} {period}".lstrip() for unit, period in zip(columns.pop("unit"), places, strict=True)
        ]
    return series_of(places, columns)


def observations(before: Series, after: Series, withhold: bool = False) -> list[dict[str, Any]]:
    """Return what was revised, added and removed in each series; with `withhold`, the periods alone."""
    changes = []
    for name in {**before, **after}:
        a, b = before.get(name, {}), after.get(name, {})
        revised = [period for period in b if period in a and a[period] != b[period]]
        added, removed = [p for p in b if p not in a], [p for p in a if p not in b]
        if revised or added or removed:
            values = [{"period": p} if withhold else {"period": p, "old": a[p], "new": b[p]} for p in revised]
            changes.append({"series": name, "revised": values, "added": added, "removed": removed})
    return changes


def observation_lines(changes: Iterable[dict[str, Any]]) -> list[str]:
    """Return a sentence for each change. Series that changed alike, as two names of one do, share it."""
    names = defaultdict(list)
    for change in changes:
        names[_account(change)].append(change["series"])
    return [f"Observations of {listing(own)}, {account}." for account, own in names.items()]


def _account(change: dict[str, Any]) -> str:
    revised = [
        f"{item['period']} ({item['old']:.10g} to {item['new']:.10g})" if "old" in item else item["period"]
        for item in change["revised"]
    ]
    groups = {"revised": revised, "added": change["added"], "removed": change["removed"]}
    parts = [f"{len(items)} {word}: {listing(items, most=5)}" for word, items in groups.items() if items]
    return "; ".join(parts)


def history_warning(
    history: Mapping[str, Sequence[str]], changes: Iterable[dict[str, Any]], since: str
) -> str:
    """Return the warning for an analysis whose `Findings.history` these observations revise, or else ""."""
    parts = []
    for change in changes:
        # A factor is compared by its dummies.
        settled = set(history.get(change["series"].partition(' == "')[0], ()))
        if periods := [item["period"] for item in change["revised"] if item["period"] in settled]:
            parts.append(f"{change['series']} in {listing(periods, most=4)}")
    if not parts:
        return ""
    return (
        f"The history has been revised since {since}: {'; '.join(parts)}. What was estimated from it has "
        "moved, so alarms may differ from those that were raised at the time."
    )


def is_step_back(before: Iterable[Mapping[str, Any]], after: Iterable[Mapping[str, Any]]) -> bool:
    """Return whether one run's sources differ from another's only by being earlier locked downloads."""
    old = {source["name"]: source for source in before}
    return all(
        "locked" in a and "locked" in b and b["locked"]["retrieved"] < a["locked"]["retrieved"]
        for b in after
        if (a := old.get(b["name"], {})).get("sha256") != b["sha256"]
    )


def doubts(before: Series, after: Series) -> Iterator[str]:
    """Say what, in a new version, is more likely a fault or another series than an ordinary release."""
    for name, old in before.items():
        if old and (doubt := _losses(old, after.get(name, {})) or _scale(old, after[name])):
            yield f"{name} {doubt}."


def _losses(old: dict[str, float], new: dict[str, float]) -> str:
    lost, last = [period for period in old if period not in new], next(reversed(old))
    if not new:
        return "is gone, or has no values"
    if last not in new:
        return f"ends in {next(reversed(new))}, and no longer has {last}"
    if len(new) < len(old) or len(lost) > MOST_LOST * len(old):
        return f"lost {len(lost)} of its {len(old)} values: {listing(lost, most=4)}"
    return ""


def _scale(old: dict[str, float], new: dict[str, float]) -> str:
    pairs = [(value, new[period]) for period, value in old.items() if period in new]
    ratio = median([b / a for a, b in pairs if a] or [1])
    if not 1 / MOST_RESCALED <= ratio <= MOST_RESCALED:
        return f"is about {ratio:.4g} times what it was, as after a change of units or of base"
    if median(abs(b - a) for a, b in pairs) > MOST_REVISED * pstdev(old.values()):
        return "is revised by so much that it may be another series"
    largest, least = max(map(abs, old.values())), min(old.values())
    for period, value in new.items():
        if abs(value) > MOST_BEYOND * largest > 0 or abs(value) < least / MOST_BEYOND:
            return f"is {value:.6g} in {period}, far outside {least:.6g} to {max(old.values()):.6g}"
    return ""
