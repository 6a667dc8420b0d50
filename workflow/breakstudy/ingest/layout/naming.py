"""The final names of a table's series."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import replace

from breakstudy.core.errors import InputError, listing, suggest
from breakstudy.ingest.layout.long_format import Series
from breakstudy.ingest.source import Source
from breakstudy.ingest.table import Table


def name_series(table: Table, series: Sequence[Series], source: Source) -> list[Series]:
    """Apply `names` and `rename`, number the names that repeat, and record the aliases."""
    names = [one.name for one in series]
    if source.names is not None:
        # The list may also name the date columns, which come first.
        if not 0 <= len(source.names) - len(series) <= series[0].column.index:
            raise InputError(f"names: {len(source.names)} are given, but the file has {len(series)} series.")
        names = list(source.names[-len(series) :])
    counts, numbers = Counter(names), Counter[str]()
    for i, name in enumerate(names):
        while counts[name] > 1 and (names[i] == name or names[i] in counts):
            numbers[name] += 1
            names[i] = f"{name}_{numbers[name]}"
    for name in numbers:
        table.not_series[name] = (
            f"{counts[name]} series are called '{name}'. Use {name}_1, {name}_2 and so on."
        )
    if numbers:
        table.notes.append(
            f"Names that repeat were numbered from _1, in the file's order: {listing(numbers)}."
        )
    owners: dict[str, set[int]] = {}
    for i, one in enumerate(series):
        for alias in (one.name, *one.aliases):
            owners.setdefault(alias, set()).add(i)
    index = {alias: min(found) for alias, found in owners.items() if len(found) == 1}
    index.update((name, i) for i, name in enumerate(names))
    for old, new in source.rename.items():
        if old not in index:
            raise InputError(f"rename: there is no series '{old}'. {suggest(old, names)}")
        names[index[old]] = new
    if len(taken := set(names)) < len(names):
        raise InputError(f"rename: two series would be called '{Counter(names).most_common(1)[0][0]}'.")
    table.aliases = {alias: names[i] for alias, i in index.items() if alias not in taken}
    return [replace(one, name=name) for one, name in zip(series, names, strict=True)]
