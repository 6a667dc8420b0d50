"""Integrated series, and the checks that they have a random part."""

from collections.abc import Iterator, Sequence

import numpy as np

from breakstudy.analyses.rows import break_row
from breakstudy.analyses.shared.magnitudes import check_magnitudes
from breakstudy.core.arrays import Floats
from breakstudy.core.errors import InputError
from breakstudy.core.frozen import frozen
from breakstudy.core.results import BreakRow, Notice
from breakstudy.methods.shared.integrated.dickey_fuller import regression
from breakstudy.methods.shared.least_squares import first_redundant
from breakstudy.methods.shared.regimes import Dates
from breakstudy.study.expressions import Node
from breakstudy.study.formulas import label
from breakstudy.study.sample import Sample

FEWEST_ROWS = 25
# A series that leaves a straight line less often is a trend with breaks, with no errors to test.
_FEWEST_TURNS = 10
# The moments of a series whose noise is a smaller share of its range keep too few digits.
_NEGLIGIBLE = 1e-6


@frozen
class SearchRow(BreakRow):
    """A date, and the test whose search found it."""

    test: str = ""


@frozen
class Series:
    names: tuple[str, ...]
    expressions: tuple[str, ...]
    """As a study would write them."""
    periods: tuple[str, ...]
    levels: Floats
    """(T, series)"""
    notices: tuple[Notice, ...]

    def dated(self, test: str, dates: Dates, selected: bool, note: str) -> Iterator[SearchRow]:
        for number in range(len(dates)):
            row = break_row(self.names[0], self.periods, dates, number, selected, note)
            yield SearchRow(**vars(row), test=test)


def read_series(sample: Sample, nodes: Sequence[Node], key: str) -> Series:
    """Return the series that the option `key` names, or refuse one that has no random part."""
    levels, names = sample.matrix(nodes), tuple(map(label, nodes))
    if (rows := len(levels)) < FEWEST_ROWS:
        raise InputError(f"sample: {rows} rows are too few for this test. Use at least {FEWEST_ROWS}.")
    check_magnitudes(key, names, levels.T)
    for name, values in zip(names, levels.T, strict=True):
        bridge = values - np.linspace(values[0], values[-1], rows)
        noise = max(_NEGLIGIBLE * np.ptp(bridge), 1e-13 * np.abs(values).max())
        centred = (values - values.mean()) / (np.ptp(values) or 1.0)
        recursion = regression(centred, np.vander(np.arange(float(rows)), 2), min(12, rows // 5))
        turns = np.sum(np.abs(np.diff(values, 2)) > noise)
        changes = np.abs(np.diff(values, prepend=values[0]))
        if 0 < np.median(changes) < _NEGLIGIBLE * changes.max() and turns < _FEWEST_TURNS:
            raise InputError(
                f"{key}: {name} moves so far in {sample.periods[changes.argmax()]} that its other changes "
                "are lost in rounding. Check the values there, or take logs."
            )
        if turns < _FEWEST_TURNS or first_redundant(recursion) is not None:
            raise InputError(
                f"{key}: {name} is constant, or follows a line, steps or a cycle almost exactly, so it has "
                "no random part to test. Use a series that varies from period to period."
            )
    return Series(names, tuple(map(str, nodes)), sample.periods, levels, sample.notices)
