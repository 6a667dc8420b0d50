"""What differs between two runs of a study: settings, observations, dates and verdicts."""

import math
from collections import defaultdict
from collections.abc import Collection, Iterator
from pathlib import Path
from typing import Any

from breakstudy.core.errors import listing
from breakstudy.pipeline.results_folder import read_table
from breakstudy.store.files import read_json
from breakstudy.store.shapes import misfit
from breakstudy.study.spelling import spelt

CHANGES = "changes.json"
_MOST_LINES = 12
_CHANGE = {"what": str, "old": object, "new": object}
_VERDICT = {"p_value": (int, float), "rejects": bool}
_SHAPE = {
    "previous_run": str,
    **{key: [str] for key in ("analyses_added", "analyses_removed", "not_compared")},
    **{key: [_CHANGE] for key in ("settings", "software")},
    "observations": [{"series": str, "revised": [{"period": str}], "added": [str], "removed": [str]}],
    "dates": [{"analysis": str, "what": str, "old": [str], "new": [str]}],
    "verdicts": [{"analysis": str, "what": str, "old": _VERDICT, "new": _VERDICT}],
}
"""What every release's changes.json has. A key that a later release added may be absent."""


def read_changes(folder: Path) -> dict[str, Any] | None:
    changes = read_json(folder / CHANGES)
    return changes if changes and not misfit(changes, _SHAPE) else None


def compare_runs(
    old: Path,
    old_provenance: dict[str, Any],
    new: Path,
    new_provenance: dict[str, Any],
    damaged: Collection[str],
) -> dict[str, Any]:
    """Return the content of changes.json. Files of the old run that are `damaged` are not compared."""
    before, after = (
        provenance["study"].get("analyses", {}) for provenance in (old_provenance, new_provenance)
    )
    common = [name for name in after if name in before]
    usable = {name for name in old_provenance["files"] if name not in damaged and (new / name).exists()}
    # The values of data that may not be redistributed stay out of the report.
    withhold = not all(
        source["redistributable"] for p in (old_provenance, new_provenance) for source in p["sources"]
    )
    dates, verdicts = [], []
    for name in common:
        if {f"{name}/breaks.csv", f"{name}/tests.csv"} <= usable:
            dates += _differences(name, _dates(old / name), _dates(new / name), [])
            tests = _verdicts(old / name, before[name]["level"]), _verdicts(new / name, after[name]["level"])
            flipped = _differences(name, *tests)
            verdicts += [
                c for c in flipped if c["old"] and c["new"] and c["old"]["rejects"] != c["new"]["rejects"]
            ]
    settings = _differences("", _settings(old_provenance, common), _settings(new_provenance, common))
    defaults = (
        {name: _left_to_us(before[name], after[name]) for name in common}
        if _is_first_release(old_provenance)
        else {}
    )
    told = {f"analyses.{name}.{key}" for name, keys in defaults.items() for key in keys}
    return {
        "previous_run": old_provenance["steps"][-1]["computed_at"],
        "analyses_added": [name for name in after if name not in before],
        "analyses_removed": [name for name in before if name not in after],
        "settings": [change for change in settings if change["what"] not in told],
        "defaults": [{"analysis": name, "keys": keys} for name, keys in defaults.items() if keys],
        "software": _differences("", old_provenance["software"], new_provenance["software"]),
        "observations": _observations(old, new, withhold) if "data.parquet" in usable else [],
        "dates": dates,
        "verdicts": verdicts,
        "not_compared": [name for name in damaged if name.endswith((".csv", ".parquet"))],
    }


def _is_first_release(provenance: dict[str, Any]) -> bool:
    return str(provenance["software"].get("breakstudy")).startswith("0.1.")


def _left_to_us(before: dict[str, Any], after: dict[str, Any]) -> dict[str, Any]:
    """Return the defaults that release 0.1 filled in, of the options that are now left open."""
    own = before.keys() - {"sample", "max_breaks"}
    return {
        key: old
        for key, old in before.items()
        if key in own and old is not None and after.get(key, old) is None
    }


def _differences(
    analysis: str, old: dict[str, Any], new: dict[str, Any], absent: Any = None
) -> list[dict[str, Any]]:
    pairs = {key: (old.get(key, absent), new.get(key, absent)) for key in {**old, **new}}
    named = {"analysis": analysis} if analysis else {}
    return [{**named, "what": key, "old": a, "new": b} for key, (a, b) in pairs.items() if a != b]


def _settings(provenance: dict[str, Any], analyses: list[str]) -> dict[str, Any]:
    """Return the settings by dotted key. The study's `sample` shows in each analysis that takes it."""
    study = {key: value for key, value in provenance["study"].items() if key != "sample"}
    return dict(flatten(study | {"analyses": {name: study["analyses"][name] for name in analyses}}))


def flatten(value: Any, path: str = "") -> Iterator[tuple[str, Any]]:
    if isinstance(value, dict):
        for key, item in value.items():
            yield from flatten(item, f"{path}.{key}" if path else key)
    else:
        yield path, value


def _dates(folder: Path) -> dict[str, list[str]]:
    dates = defaultdict(list)
    for row in read_table(folder / "breaks.csv"):
        if row["selected"].lower() == "true":
            dates[row["equation"]].append(row["last_period"])
    return dates


def _verdicts(folder: Path, level: float) -> dict[str, dict[str, Any]]:
    verdicts = {}
    for row in read_table(folder / "tests.csv"):
        if row["p_value"]:
            label = f"{row['equation']}, {row['test']} of {row['h0']} against {row['h1']} ({row['method']})"
            verdicts[label] = {"p_value": float(row["p_value"]), "rejects": float(row["p_value"]) <= level}
    return verdicts


def _series(folder: Path) -> dict[str, dict[str, float]]:
    import pyarrow.parquet as pq

    with (folder / "data.parquet").open("rb") as stream:
        columns = pq.ParquetFile(stream).read().to_pydict()
    periods = columns.pop("period")
    return {
        name: {p: v for p, v in zip(periods, values, strict=True) if v is not None and not math.isnan(v)}
        for name, values in columns.items()
    }


def _observations(old: Path, new: Path, withhold: bool) -> list[dict[str, Any]]:
    before, after = _series(old), _series(new)
    changes = []
    for name in {**before, **after}:
        a, b = before.get(name, {}), after.get(name, {})
        revised = [period for period in b if period in a and a[period] != b[period]]
        added, removed = [p for p in b if p not in a], [p for p in a if p not in b]
        if revised or added or removed:
            values = [{"period": p} if withhold else {"period": p, "old": a[p], "new": b[p]} for p in revised]
            changes.append({"series": name, "revised": values, "added": added, "removed": removed})
    return changes


def _observation_line(change: dict[str, Any]) -> str:
    revised = [
        f"{item['period']} ({item['old']:.10g} to {item['new']:.10g})" if "old" in item else item["period"]
        for item in change["revised"]
    ]
    groups = {"revised": revised, "added": change["added"], "removed": change["removed"]}
    parts = [f"{len(items)} {word}: {listing(items, most=5)}" for word, items in groups.items() if items]
    return f"Observations of {change['series']}, {'; '.join(parts)}."


def _verdict_line(change: dict[str, Any]) -> str:
    old, new = change["old"], change["new"]
    turn = "now rejects" if new["rejects"] else "no longer rejects"
    shift = f"p from {old['p_value']:.3g} to {new['p_value']:.3g}"
    return f"Verdict flipped in {change['analysis']}: {change['what']} {turn} ({shift})."


def _default_line(change: dict[str, Any], changes: dict[str, Any]) -> str:
    name, keys = change["analysis"], spelt(change["keys"])[1:-1]
    moved = any(own["analysis"] == name for own in changes["dates"])
    alone = not (changes["observations"] or changes["settings"])
    cause = "the default test is no longer that of release 0.1"
    told = (
        f"The verdict of {name} moved{' because' if alone else ', and'} {cause}"
        if moved
        else f"In {name}, {cause}"
    )
    return f"{told}. For that release's verdict, set {keys}."


def _setting_line(change: dict[str, Any]) -> str:
    old, new = (spelt(change[side]) for side in ("old", "new"))
    return f"{change['what']} changed" + (f" from {old} to {new}." if len(old + new) < 160 else ".")


def describe(changes: dict[str, Any], most: int | None = _MOST_LINES) -> list[str]:
    """Return the changes as sentences, with at most `most` of each kind."""
    defaults = [_default_line(change, changes) for change in changes.get("defaults", ())]
    groups = [
        sorted(defaults, key=lambda line: line.startswith("In ")),
        [
            f"Dates moved in {c['analysis']}, {c['what']}: from {', '.join(c['old']) or 'no break'} "
            f"to {', '.join(c['new']) or 'no break'}."
            for c in changes["dates"]
        ],
        [_verdict_line(change) for change in changes["verdicts"]],
        [_observation_line(change) for change in changes["observations"]],
        [f"Analysis added: {name}." for name in changes["analyses_added"]],
        [f"Analysis removed: {name}." for name in changes["analyses_removed"]],
        [f"The setting {_setting_line(change)}" for change in changes["settings"]],
        [f"The version of {_setting_line(change)}" for change in changes["software"]],
        [f"{name} was altered after that run and is not compared." for name in changes["not_compared"]],
    ]
    lines = [f"Compared with the run of {changes['previous_run'][:16].replace('T', ' ')} UTC."]
    if not (changes["dates"] or changes["verdicts"] or changes["not_compared"] or defaults):
        lines.append("No date moved and no verdict flipped.")
    for group in groups:
        lines += group[:most]
        if most is not None and len(group) > most:
            lines.append(f"{len(group) - most} more of this kind are in {CHANGES}.")
    return lines


def why_recomputed(previous: dict[str, Any] | None, current: dict[str, Any]) -> list[dict[str, Any]]:
    """Return each step with its time of computing, and what sets it apart from the previous run's."""
    before = {(step["analysis"], step["name"]): step for step in (previous or {}).get("steps", ())}
    steps = []
    for step in current["steps"]:
        old = before.get((step["analysis"], step["name"]))
        if old is None or step["rule"] == "block":
            reason = "not in the previous run" if previous else "first run"
        elif step["rule"] == "report":
            reason = "the run changed"
        elif old["key"] == step["key"]:
            reason = "its artifact was damaged or removed"
        else:
            changed = [change["what"] for change in _differences("", old["inputs"], step["inputs"])]
            reason = f"changed: {listing(changed, most=4)}"
        steps.append(
            {key: step[key] for key in ("analysis", "name", "rule", "computed_at")} | {"reason": reason}
        )
    return steps
