"""Tests on integrated series beside their draws: the rows, the warnings and the words."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import cached_property

import numpy as np

from breakstudy.analyses.cautions import retested_caution, size_cautions
from breakstudy.analyses.rows import Key, place_of, simulated_test, size_row
from breakstudy.analyses.shared.integrated.series import Series
from breakstudy.analyses.wording import doubted, joined, p_text
from breakstudy.core.arrays import Floats
from breakstudy.core.charts import Chart, Line, Mark
from breakstudy.core.draws import critical_value
from breakstudy.core.frozen import frozen
from breakstudy.core.results import Notice, SizeRow, TestRow
from breakstudy.methods.shared.integrated.dickey_fuller import LagRule
from breakstudy.methods.shared.integrated.resampling import Bootstrap, lower_p_value
from breakstudy.methods.shared.integrated.walks import additive_outliers, least_lasting
from breakstudy.methods.shared.outliers import dominate

METHOD_NAMES = {"simulated": "Random walks", "wild_sieve": "Wild sieve"}


def lags_text(rule: LagRule, lags: int) -> str:
    if not rule.criterion:
        return str(lags)
    how = "t ratios" if rule.criterion == "t" else rule.criterion.upper()
    return f"{lags}, chosen by {how} from {rule.least} to {rule.most}"


@frozen
class Evidence:
    """Statistics that reject when small, beside their draws. The bootstrap of one gives the verdict."""

    series: Series
    keys: tuple[Key, ...]
    """Of the statistics that are reported, which are the first."""
    statistics: tuple[float, ...]
    notes: tuple[str, ...]
    deciding: int
    level: float
    simulated: Floats
    """(draws, statistics)"""
    bootstrap: Bootstrap
    repeated: Floats | None
    """The size check's (samples, 2, statistics): each statistic, and its bootstrap p-value."""

    def _rows(self, method: str, draws: Floats) -> Iterator[TestRow]:
        for key, statistic, own, note in zip(self.keys, self.statistics, draws.T, self.notes, strict=False):
            row = simulated_test(self.series.names[0], key, -statistic, method, -own, note)
            yield replace(row, statistic=statistic, cv_10=-row.cv_10, cv_5=-row.cv_5, cv_1=-row.cv_1)

    @cached_property
    def tests(self) -> tuple[TestRow, ...]:
        """Each statistic against the random walks, then each against the bootstrap."""
        return (*self._rows("simulated", self.simulated), *self._rows("wild_sieve", self.bootstrap.draws))

    @property
    def key_test(self) -> TestRow:
        return self.tests[len(self.keys) + self.deciding]

    def rejected_by(self, test: TestRow) -> bool:
        return test.p_value <= self.level + 1e-12

    @property
    def rejects(self) -> bool:
        return self.rejected_by(self.key_test)

    @cached_property
    def sizes(self) -> tuple[SizeRow, ...]:
        if self.repeated is None:
            return ()
        found, drawn = self.repeated[:, :, : len(self.keys)].transpose(1, 2, 0)
        pairs = zip(found, self.simulated.T, strict=False)
        p_values = [[lower_p_value(value, draws) for value in values] for values, draws in pairs]
        rates = np.mean(np.vstack([p_values, drawn]) <= self.level + 1e-12, axis=1).tolist()
        count, note = len(self.repeated), "Samples come from the bootstrap's own null."
        tested = zip(map(place_of, self.tests), rates, strict=True)
        return tuple(size_row(place, self.level, rate, count, note) for place, rate in tested)

    def qualified(self, verdict: str, notices: Sequence[Notice]) -> str:
        """Put the first doubt into the verdict. Noise that the null cannot match is one, with no remedy."""
        noisy = self.rejects and self.bootstrap.null.bounded
        hidden = Notice("", doubt="though so much noise could hide a small random walk" * noisy)
        return doubted(verdict, (*notices, hidden))

    def provisos(self) -> Iterator[str]:
        """Say where the bootstrap's null matters to the verdict."""
        usual = self.tests[self.deciding]
        if self.rejected_by(usual) and not self.rejects:
            yield (
                "Critical values from Gaussian random walks, which ignore serial correlation, outliers and a "
                f"changing variance, do reject ({p_text(usual)})."
            )
        if self.rejects and self.bootstrap.null.bounded:
            share = least_lasting(len(self.bootstrap.null.held))
            yield f"What is rejected is a unit root in which {share:.0%} or more of a shock is permanent."

    def cautions(self) -> Iterator[Notice]:
        yield from self.series.notices
        yield from self._outliers()
        yield from size_cautions(self.sizes, self.key_test)

    def _outliers(self) -> Iterator[Notice]:
        """Name the outliers if the verdict turns on them or they are huge, with a way to set them aside."""
        series, excess = self.series, additive_outliers(self.series.levels)
        if not excess.any():
            return
        periods = [series.periods[row] for row in np.flatnonzero(excess.any(axis=1))]
        without = replace(self.key_test, p_value=self.bootstrap.p_without_outliers)
        turns = self.rejected_by(without) != self.rejects
        changes = np.diff(series.levels, axis=0)
        pairs = zip((changes - changes.mean(axis=0)).T, np.diff(excess, axis=0).T, strict=True)
        if not turns and not any(dominate(own, tuple(np.flatnonzero(moved))) for own, moved in pairs):
            return
        remedies = [
            text
            + "".join(
                f" {'-' if own[row] > 0 else '+'} {abs(own[row]):.4g} * dummy({series.periods[row]})"
                for row in np.flatnonzero(own)
            )
            for text, own in zip(series.expressions, excess.T, strict=True)
            if own.any()
        ]
        remedy = f"test {joined([f'`I({text})`' for text in remedies])}"
        yield retested_caution(periods, remedy, without, turns)

    def path_chart(self, title: str, path: Floats) -> Chart:
        """Plot the deciding statistic, (T,), against the date of a break."""
        line = Line(title, np.arange(float(len(path))), path, "other")
        value = -critical_value(-self.bootstrap.draws[:, self.deciding], self.level)
        mark = Mark(f"Bootstrap {100 * self.level:g}% value", value, "threshold")
        return Chart(f"{title} by date", (line,), horizontal=(mark,), y_label="t ratio")

    def settings(self) -> Iterator[tuple[str, str]]:
        null = self.bootstrap.null
        process = f"{'V' * (len(self.series.names) > 1)}AR({null.order})"
        yield "Random walks", f"{len(self.simulated):,} of {len(self.series.periods)} rows"
        yield "Wild sieve bootstrap", f"{len(self.bootstrap.draws):,} samples with {process} changes"
