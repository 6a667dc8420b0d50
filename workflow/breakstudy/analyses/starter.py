"""The text of a first study file."""

import json
import math
import re
from collections.abc import Mapping
from typing import Any

import numpy as np

from breakstudy.core.arrays import Floats
from breakstudy.core.errors import InputError, listing
from breakstudy.ingest.cells.words import plain
from breakstudy.ingest.panel import Panel
from breakstudy.study.expressions import Name
from breakstudy.study.sample import longest_run

FEWEST_ROWS = 8
LONGEST_BOOTSTRAPPED = 600

_RATE = re.compile(
    r"%|yield|interest|spread|percent|inflation|unemp|fedfunds|libor|euribor|mortgage|tbill|zins|rendite"
    r"|(?<!corpo)rates?(?![a-z])|(?<![a-z])(?:ratio|pct|bps?|ffr|sofr|taux|tasa|tasso)(?![a-z])"
    r"|^d?(?:gs|tb)[0-9]|^[ir](?:_?[0-9]+[my]?)?$"
)
_HEAD = "# Run this with `breakstudy run study.yaml`. A later run computes only what has changed.\n"
_ANALYSIS = """\
seed: 1

analyses:
  {name}:
    type: regression            # or fixed_b, common_breaks, vecm
    # For 2SLS, add a term such as [x ~ lags(x, 2) + z]: endogenous ~ excluded instruments.
    formula: {formula}
    # fixed: z                  # terms whose coefficients do not break
    trim: {trim:<22g}# the shortest regime, as a share of the sample
    breaks: auto                # or a count, or a list of dates
    replications: 999           # bootstrap draws
{long}"""
_LONG = "    inference: wild_sieve       # only the tests that give the verdict, as the sample is long\n"

EXAMPLE = f"""\
{_HEAD}title: Breaks in the persistence of US inflation

data:
  macro: {{dataset: statsmodels/macrodata}}   # for your own file: {{path: data.csv}}

variables:
  inflation: 400 * diff(log(cpi))

sample: [1960Q1, 2007Q4]        # estimation rows; lags come from earlier rows
missing: refuse                 # what to do about a gap: refuse, drop or interpolate
""" + _ANALYSIS.format(name="persistence", formula="inflation ~ 1 + lag(inflation, 1)", trim=0.15, long="")


def starter_study(source: Mapping[str, Any], frequency: str | None, panel: Panel) -> str:
    """Return a study of the first series that is long enough and varies."""
    name, first, last, values = _choose_series(panel)
    series = str(Name(name))
    lines = [f"{_HEAD}title: {_scalar(f'Breaks in {name}')}", "", "data:"]
    lines += [f"  # Series: {listing(map(Name, panel.columns), most=12)}", "  main:"]
    lines += [f"    {key}: {_scalar(value)}" for key, value in source.items()]
    lines += [f"frequency: {frequency}", ""] if frequency else [""]
    if len(values) >= 30 and _is_persistent(values):
        grows = _is_amount(name, values)
        change = f"100 * diff(log({series}))" if grows else f"diff({series})"
        series = "growth" if grows else "change"
        while series in panel.columns:
            series += "_"
        lines += [
            "variables:",
            "  # The series trends or wanders, which a test in levels would take for breaks.",
        ]
        lines += [f"  {series}: {_scalar(change)}", ""]
        first += 1
    else:
        lines += ["# variables:", f"#   change: {_scalar(f'diff({series})')}", ""]
    dynamic = len(values) >= 60
    first += dynamic
    span = f"sample: [{panel.periods[first]}, {panel.periods[last]}]"
    if panel.frequency != "daily" and np.count_nonzero(~np.isnan(panel.columns[name])) > len(values):
        lines.append(f"{span:<31} # the longest stretch with no gap")
    else:
        lines.append(f"{'# ' + span:<31} # estimation rows; lags come from earlier rows")
    holidays = panel.frequency == "daily" and len(values) <= last - first
    missing = "missing: drop" if holidays else "missing: refuse"
    lines.append(f"{missing:<31} # what to do about a gap: refuse, drop or interpolate")
    return "\n".join([*lines, ""]) + _ANALYSIS.format(
        name="breaks",
        formula=_scalar(f"{series} ~ 1" + (f" + lag({series}, 1)" if dynamic else "")),
        trim=max(0.15, math.ceil(20 * 3 / len(values)) / 20),
        long=_LONG * (len(values) > LONGEST_BOOTSTRAPPED),
    )


def _choose_series(panel: Panel) -> tuple[str, int, int, Floats]:
    """Return a series' name, and the first row, last row and values of its longest stretch."""
    found = []
    for name, column in panel.columns.items():
        present = ~np.isnan(column)
        if not present.any() or "`" in name or name in panel.counters:
            continue
        first, last = np.flatnonzero(present)[[0, -1]] if panel.frequency == "daily" else longest_run(present)
        values = column[first : last + 1][present[first : last + 1]]
        # A constant, or a counter such as a row number, has nothing to estimate.
        if len(values) >= FEWEST_ROWS and np.ptp(np.diff(values)) > 1e-9 * np.abs(values).max():
            found.append((name, int(first), int(last), values))
    if not found:
        raise InputError(
            f"No series varies over {FEWEST_ROWS} or more consecutive periods. `breakstudy inspect` shows "
            "how the file is read."
        )
    longest = max(len(entry[3]) for entry in found)
    return next(entry for entry in found if len(entry[3]) >= 0.75 * longest)


def _is_persistent(values: Floats) -> bool:
    return bool(
        np.ptp(values[1:]) and np.ptp(values[:-1]) and np.corrcoef(values[1:], values[:-1])[0, 1] > 0.97
    )


def _is_amount(name: str, values: Floats) -> bool:
    """Return whether a series changes in proportion to its level, as output does and a rate does not."""
    if values.min() <= 0 or _RATE.search(plain(re.sub("(?<=[a-z])(?=[A-Z])", " ", name))):
        return False
    growth = np.diff(np.log(values))
    steady = values[-1] > 2 * values[0] and growth.mean() * math.sqrt(len(growth)) > 4 * growth.std()
    # Numbers that could be percentages need more evidence than their sign.
    return bool(steady or values.min() > 30 or values.max() > 100)


def _scalar(value: Any) -> str:
    """Return a value as YAML, quoted only where it has to be."""
    bare = isinstance(value, str) and re.fullmatch(r"(?:[^\W\d]|\.*/|100 )[\w .,/()~+*-]*[\w)]", value)
    return (
        value
        if bare and value.lower() not in ("null", "true", "false")
        else json.dumps(value, ensure_ascii=False)
    )
