"""A reader's names and units for the series, put into findings that were computed without them."""

import re
from collections.abc import Mapping
from dataclasses import field, replace
from functools import cached_property
from typing import Any

from breakstudy.core.charts import Chart, Figure
from breakstudy.core.frozen import frozen
from breakstudy.core.results import Cell, Findings, Table

# A sentence is plain text, so a series is known by its place there. One that is named like a word of our
# own, as in "a change in level", takes its label only where nothing but a series can stand.
_BEFORE_ANY = r"(?:\b(?:mean of|equation for|stage for|coefficients? on|[Tt]he series) )"
_BEFORE_MOST = r"(?:^|\b(?:of|for|in|on|and|or|that|between) |[,+=] )"
_OUR_WORDS = re.compile(
    r"[abdfkpqtAFT]|an|the|no|one|all|alpha|beta|drift|size|time|constant|covariance|volatility|persistence"
    r"|(?:adjustment|break|change|date|difference|error|factor|fit|lag|level|mean|order|period|rank|regime"
    r"|residual|return|row|sample|shift|slope|spread|step|trend|unit|value|variance|window)s?"
)
_ROWS = ("tests", "deciding", "sizes", "breaks", "fits")
_NAMING_COLUMNS = ("equation", "series", "regressor", "term", "variable")


@frozen
class Labels:
    labels: Mapping[str, str] = field(default_factory=dict)
    units: Mapping[str, str] = field(default_factory=dict)

    @classmethod
    def of(cls, study: Mapping[str, Any]) -> "Labels":
        return cls(study.get("labels", {}), study.get("units", {}))

    def full(self, name: str) -> str:
        """Return a series' label with its unit, or any other name or term with the labels in it."""
        bare = name.strip("`")
        if unit := self.units.get(bare):
            return f"{self.labels.get(bare, bare)} ({unit})"
        return self.term(name)

    def term(self, text: str) -> str:
        """Label every series in an expression, such as lag(inf, 1) or beta.inf."""
        return self._swap(rf"((?<![\w.`])(?:(?:alpha|beta|covariance)\.)?)({self._any})", text)

    def sentence(self, text: str) -> str:
        most = self._either([name for name in self.labels if not _OUR_WORDS.fullmatch(name)])
        call = r"(?:\w+\()"
        before = rf"{_BEFORE_ANY}{call}*|{_BEFORE_MOST}(?:{call}+|(?={most}))"
        # Anything else in backticks is for the user to type.
        return self._swap(rf"({before})({self._any})(?!-\w)|`[^`]*`", text)

    @cached_property
    def _any(self) -> str:
        return self._either(list(self.labels))

    @staticmethod
    def _either(names: list[str]) -> str:
        names = sorted(map(re.escape, names), key=len, reverse=True)
        return "|".join(rf"`{name}`|{name}(?![\w(]|\.\w)" for name in names) or "(?!)"

    def _swap(self, pattern: str, text: str) -> str:
        return re.sub(pattern, lambda at: at[1] + self.labels[at[2].strip("`")] if at[2] else at[0], text)

    def _title(self, text: str, with_unit: bool = False) -> str:
        if text.strip("`") in {*self.labels, *self.units}:
            return self.full(text) if with_unit else self.term(text)
        return self.sentence(text)

    def _chart(self, chart: Chart) -> Chart:
        return replace(
            chart,
            # Where the axis has a name of its own, the curve may be a statistic and not the series.
            title=self._title(chart.title, with_unit=not chart.y_label),
            y_label=self._title(chart.y_label, with_unit=True),
            lines=tuple(replace(line, label=self.sentence(line.label)) for line in chart.lines),
        )

    def _figure(self, figure: Figure) -> Figure:
        charts = tuple(map(self._chart, figure.charts))
        return replace(figure, caption=self.sentence(figure.caption), charts=charts)

    def _table(self, table: Table) -> Table:
        def cell(column: str, value: Cell) -> Cell:
            return self.term(value) if column in _NAMING_COLUMNS and isinstance(value, str) else value

        rows = tuple(tuple(map(cell, table.columns, line)) for line in table.rows)
        return replace(table, caption=self.sentence(table.caption), rows=rows)

    def _row(self, row: Any) -> Any:
        """Label a row's hypotheses and group, which may be named after series."""
        texts = {name: getattr(row, name, None) for name in ("h0", "h1", "hypothesis", "group")}
        return replace(
            row, **{name: self.sentence(own) for name, own in texts.items() if isinstance(own, str)}
        )

    def applied(self, findings: Findings) -> Findings:
        """Return findings for a reader. The model's settings keep the names that the study file has."""
        if not (self.labels or self.units):
            return findings
        rows: tuple[Any, ...] = (*findings.tests, *findings.breaks, *findings.fits, *findings.coefficients)
        own = findings.names.get("equation", {})
        equations = {
            name: own[name].replace(name, self.term(name), 1) if name in own else self.full(name)
            for name in {*(line.equation for line in rows), *own}
        }
        standard: dict[str, Any] = {name: tuple(map(self._row, getattr(findings, name))) for name in _ROWS}
        return replace(
            findings,
            headline=tuple(map(self.sentence, findings.headline)),
            key_test=findings.key_test and self._row(findings.key_test),
            **standard,
            coefficients=tuple(replace(self._row(c), term=self.full(c.term)) for c in findings.coefficients),
            tables=tuple(map(self._table, findings.tables)),
            figures=tuple(map(self._figure, findings.figures)),
            notices=tuple(replace(notice, text=self.sentence(notice.text)) for notice in findings.notices),
            names={**findings.names, "equation": equations},
        )

    def beside(self, series: Table) -> Table:
        """Add what a reader is shown to a table whose first column names a series."""
        shown = {name: self.full(name) for name in {*self.labels, *self.units}}
        rows = tuple((name, shown.get(str(name)), *rest) for name, *rest in series.rows)
        return replace(series, columns=(series.columns[0], "label", *series.columns[1:]), rows=rows)
