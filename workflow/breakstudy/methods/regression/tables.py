"""The tables of a regression analysis."""

import math
from collections.abc import Iterator
from dataclasses import astuple, fields, replace
from statistics import NormalDist

from breakstudy.core.results import BreakRow, Cell, CoefficientRow, FitRow, Table, TestRow
from breakstudy.methods.regression.inference import criteria
from breakstudy.methods.regression.model import Dates, regimes
from breakstudy.methods.regression.outcomes import Estimates, Interval, SubsampleFit
from breakstudy.methods.regression.presentation import RULES, Analysis, Searched

_UNINFORMATIVE = "The interval is uninformative."
_LOCAL = "From a local search, so not sure to be the global minimum."


def annotated(analysis: Analysis, row: TestRow) -> TestRow:
    """Add to a row the terms that its draws could not rebuild, and those that make it unreliable."""
    if not row.replications:
        return row
    notes = [row.note]
    if analysis.labels.held and row.method == "wild_recursive":
        notes.append(f"Draws hold {', '.join(term for term, _ in analysis.labels.held)} as observed.")
    searched = next(own for own in (analysis.structural, *analysis.reduced_forms) if own.name == row.equation)
    if row.test.endswith("_wald") and row.test != "date_wald" and searched.sparse:
        notes.append(f"Unreliable, because of {', '.join(analysis.sparse_names(searched))}.")
    return replace(row, note=" ".join(notes).strip())


def test_rows(analysis: Analysis) -> Iterator[TestRow]:
    reduced = (row for searched in analysis.reduced_forms for row in searched.verdict.tests)
    for row in (*analysis.structural.verdict.tests, *analysis.known_dates, *reduced):
        yield annotated(analysis, row)


def _origin(searched: Searched) -> str:
    return "Given in the study." if searched.verdict.rule == "dates" else "From the sub-sample tests."


def _partitions(searched: Searched) -> Iterator[tuple[Dates, bool, str]]:
    """Yield each count's dates, whether least squares gave them, and a note. The chosen dates prevail."""
    dating, chosen = searched.statistics.dating, len(searched.dates)
    for count in sorted({*range(len(dating.dates)), chosen}):
        if count == chosen and not searched.estimated:
            yield searched.dates, False, _origin(searched)
        else:
            yield dating.dates[count], True, "" if dating.exact[count] else _LOCAL


def break_rows(analysis: Analysis, searched: Searched) -> Iterator[BreakRow]:
    for dates, estimated, note in _partitions(searched):
        for number, date in enumerate(dates):
            periods, selected = (analysis.period(date), analysis.period(date + 1)), dates == searched.dates
            row = BreakRow(
                searched.name, len(dates), number + 1, *periods, date, selected=selected, note=note
            )
            if estimated:
                interval = searched.estimates.intervals[len(dates)][number]
                own = note if interval.informative else f"{note} {_UNINFORMATIVE}".strip()
                row = replace(
                    row,
                    lower=analysis.period(interval.lower),
                    upper=analysis.period(interval.upper),
                    note=own,
                )
            yield row


def fit_rows(searched: Searched) -> Iterator[FitRow]:
    for dates, estimated, note in _partitions(searched):
        count = len(dates)
        ssr = float(searched.statistics.dating.ssr[count]) if estimated else searched.estimates.ssr
        yield FitRow(
            searched.name, count, ssr, *criteria(searched.equation, ssr, count), dates == searched.dates, note
        )


def _coefficients(
    analysis: Analysis, name: str, terms: list[str], breaking: int, estimates: Estimates
) -> Iterator[CoefficientRow]:
    periods = analysis.labels.periods
    quantile = NormalDist().inv_cdf(1 - analysis.structural.selection.level / 2)
    for regime, span in enumerate(regimes(estimates.dates, len(periods))):
        for column, term in enumerate(terms):
            value, error = (
                float(estimates.coefficients[regime, column]),
                float(estimates.std_errors[regime, column]),
            )
            note = "The same in every regime." if column >= breaking else ""
            yield CoefficientRow(
                name,
                regime + 1,
                periods[span.start],
                periods[span.stop - 1],
                term,
                value,
                error,
                value - quantile * error,
                value + quantile * error,
                "Not identified in this regime." if math.isnan(value) else note,
            )


def coefficient_rows(analysis: Analysis) -> Iterator[CoefficientRow]:
    """Yield the structural coefficients, then the first stage's on the union of the reduced forms' breaks."""
    main = analysis.structural
    yield from _coefficients(analysis, main.name, analysis.terms, len(main.equation.breaking), main.estimates)
    instruments = list(analysis.labels.series[: main.equation.instruments])
    for name, estimates in zip(
        analysis.names(main.equation.endogenous), analysis.first_stage_estimates, strict=True
    ):
        yield from _coefficients(analysis, name, instruments, len(instruments), estimates)


def _interval_rows(
    analysis: Analysis, method: str, intervals: tuple[Interval, ...]
) -> Iterator[tuple[Cell, ...]]:
    for number, (date, own) in enumerate(zip(analysis.structural.dates, intervals, strict=False), 1):
        yield (
            number,
            analysis.period(date),
            method,
            analysis.period(own.lower),
            analysis.period(own.upper),
            own.informative,
        )


def further_tables(analysis: Analysis) -> Iterator[Table]:
    main = analysis.structural
    if analysis.date_intervals:
        rows = (
            *_interval_rows(analysis, "asymptotic", main.intervals),
            *_interval_rows(analysis, analysis.bootstraps[-1].scheme, analysis.date_intervals),
        )
        yield Table(
            "date_intervals",
            f"{100 * (1 - main.selection.level):g}% intervals for the break dates of {main.name}",
            ("number", "last_period", "method", "lower", "upper", "informative"),
            tuple(sorted(rows, key=lambda row: str(row[0]).zfill(9))),
            "Both kinds take the number of breaks as known.",
        )
    yield Table(
        "selection",
        "The number of breaks by each rule",
        ("equation", "rule", "n_breaks", "selected"),
        tuple(
            (searched.name, RULES[rule], count, rule == searched.verdict.rule)
            for searched in (main, *analysis.reduced_forms)
            for rule, count in searched.verdict.counts.items()
        ),
        in_report=False,
    )
    if analysis.subsamples is not None and analysis.subsamples.fits:
        yield Table(
            "subsample_tests",
            f"Asymptotic tests for {main.name} within each regime of the reduced form",
            ("subsample", "test", "h0", "h1", "statistic", "p_value", "cv_5"),
            tuple(
                (span, row.test, row.h0, row.h1, row.statistic, row.p_value, row.cv_5)
                for span, row in analysis.subsamples.details
                if not math.isnan(row.statistic)
            ),
            in_report=False,
        )
        yield Table(
            "subsample_fits",
            f"Fits of {main.name} within each regime of the reduced form",
            tuple(field.name for field in fields(SubsampleFit)),
            tuple(map(astuple, analysis.subsamples.fits)),
            "The trimming is a share of the sub-sample, raised where needed to two rows a coefficient.",
        )
    first = main.battery.shortest(main.equation)
    paths = zip(main.statistics.f_path.tolist(), main.statistics.wald_path.tolist(), strict=True)
    yield Table(
        "path",
        f"The F and Wald statistics for one break in {main.name}, by date",
        ("last_period", "observation", "f", "wald"),
        tuple((analysis.period(date), date, *values) for date, values in enumerate(paths, first)),
        in_report=False,
    )
