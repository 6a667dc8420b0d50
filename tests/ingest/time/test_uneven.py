"""Dates off the calendar: meetings, weeks that change their day, lists of changes, and eras."""

import numpy as np
import pandas as pd
import pytest

from breakstudy.core.errors import InputError
from breakstudy.ingest.frames import panel_from_frame
from breakstudy.ingest.load import load_panel
from breakstudy.ingest.source import Source
from breakstudy.report.figures import period_ticks
from breakstudy.study.expressions import parse_expression
from breakstudy.study.sample import Data
from breakstudy.study.variables import Variables
from tests.ingest.reading import NAN, assert_panel, notes, read
from tests.ingest.time.test_periods import column

GAPS = np.random.default_rng(0).integers(35, 56, 40)
MEETINGS = pd.Timestamp("2010-01-01") + pd.to_timedelta(GAPS.cumsum(), "D")
DAYS = tuple(MEETINGS.strftime("%Y-%m-%d"))
PANEL = read(column(DAYS))


@pytest.mark.parametrize("to", [None, "none"])
def test_uneven_dates_label_the_rows(to):
    assert read(column(DAYS[::-1]), to).periods == DAYS
    assert panel_from_frame(pd.Series(GAPS, MEETINGS), to).periods == DAYS
    assert "a lag is the row before" in notes(column(DAYS), to)


def test_meetings_about_a_month_apart_are_not_months():
    days = tuple(pd.date_range("2001-01-04", periods=30, freq="28D").strftime("%Y-%m-%d"))
    assert read(column(days)).periods == days


def test_months_with_many_gaps_are_closed_up_only_on_request():
    days = "2001-01-01|2001-03-01|2001-08-01|2001-10-01|2002-02-01"
    with pytest.raises(InputError, match="may be months with gaps"):
        read(column(days))
    assert read(column(days), "none").periods == tuple(days.split("|"))
    panel = read(column("2001Q1|2001Q2|2002Q1|2002Q2"), "none")
    assert (panel.label("2002:1"), panel.label(2001, "last")) == ("2002Q1", "2001Q2")


@pytest.mark.parametrize(
    ("typed", "edge", "row"),
    [
        (DAYS[7], None, 7),
        (MEETINGS[7], None, 7),
        (MEETINGS[7].strftime("%d %b %Y"), None, 7),
        (DAYS[7][:7], None, 7),
        (8, None, 7),
        (MEETINGS[7] + pd.Timedelta(days=3), "first", 8),
        (MEETINGS[7] + pd.Timedelta(days=3), "last", 7),
        ("2010-01-01", "first", 0),
        (2011, "first", int(np.argmax(MEETINGS.year == 2011))),
        (2011, "last", int(np.argmax(MEETINGS.year == 2012)) - 1),
    ],
)
def test_a_typed_period_picks_an_uneven_row(typed, edge, row):
    assert (PANEL.position(typed, edge), PANEL.label(typed, edge)) == (row, DAYS[row])


@pytest.mark.parametrize(
    ("typed", "edge", "message"),
    [
        (MEETINGS[7] + pd.Timedelta(days=3), None, f"nearest are {DAYS[7]} and {DAYS[8]}"),
        (2011, None, "covers several rows"),
        (2005, "first", "not in the data"),
        (2030, "last", "not in the data"),
        (41, None, "no row's number"),
    ],
)
def test_a_typed_period_that_picks_no_uneven_row(typed, edge, message):
    with pytest.raises(InputError, match=message):
        PANEL.position(typed, edge)


def test_samples_dummies_breaks_and_ticks_take_uneven_dates():
    nodes = [parse_expression(text) for text in ("lag(a, 1)", f"dummy({DAYS[9]})", f"step({DAYS[9]})")]
    sample = Data(Variables(PANEL), (DAYS[8], DAYS[11])).sample(nodes)
    assert sample.periods == DAYS[8:12]
    assert sample.matrix(nodes).T.tolist() == [[7.5, 8.5, 9.5, 10.5], [0, 1, 0, 0], [0, 0, 1, 1]]
    assert sample.observation(DAYS[9], "breaks") == 2
    ticks = period_ticks(DAYS, 0, 39)
    assert list(ticks.values()) == ["2011", "2012", "2013", "2014"]
    assert all(DAYS[row - 1] < year < DAYS[row] for row, year in ticks.items())


def weeks(rng):
    """Return weekly dates whose weekday changes twice, and of which holidays move a few."""
    shifts = np.repeat(rng.integers(0, 2, 3) + rng.choice([0, 3]), 40) + (rng.random(120) < 0.05)
    start = pd.Timestamp("2019-01-07") + pd.Timedelta(weeks=rng.integers(50))
    return start + pd.to_timedelta(7 * np.arange(120) + shifts, "D")


@pytest.mark.parametrize("rule", ["mean", "sum", "first", "last"])
@pytest.mark.parametrize(("to", "code"), [("monthly", "M"), ("quarterly", "Q")])
def test_a_week_counts_in_the_period_of_its_own_date(to, code, rule):
    for seed in range(4):
        rng = np.random.default_rng(seed)
        values = pd.Series(rng.normal(size=120), weeks(rng), name="a")
        expected = values.groupby(values.index.to_period(code)).agg(rule)
        kept = read(values.to_csv(), to, aggregate=rule, incomplete="keep")
        assert kept.periods == tuple(expected.index.astype(str))
        np.testing.assert_allclose(kept.columns["a"], expected)
        np.testing.assert_allclose(
            read(values.to_csv(), to, aggregate=rule).columns["a"][1:-1], expected[1:-1]
        )


def test_a_change_from_friday_to_monday_loses_no_week():
    days = [
        *pd.date_range("2021-01-01", periods=9, freq="7D"),
        *pd.date_range("2021-03-01", periods=5, freq="7D"),
    ]
    text = column([f"{day:%Y-%m-%d}" for day in days])
    assert read(text).columns["a"].tolist() == [n + 0.5 for n in range(14)]
    assert_panel(read(text, "monthly"), "2021-01 2021-02 2021-03", {"a": [2.5, 7, 11.5]})


CHANGES = "date,rate\n2020-01-01,2\n2020-01-22,1\n2020-04-11,4\n2020-04-21,7\n"
MONTHS = "2020-01 2020-02 2020-03 2020-04"


def test_changes_are_carried_forward_and_weighted_by_their_days():
    assert_panel(read(CHANGES, "monthly", carry_forward=True), MONTHS, {"rate": [52 / 31, 1, 1, 4]})
    last = read(CHANGES, "monthly", carry_forward="2020-05", aggregate="last")
    assert_panel(last, f"{MONTHS} 2020-05", {"rate": [1, 1, 1, 7, 7]})
    assert_panel(read(CHANGES, "monthly"), MONTHS, {"rate": [1.5, NAN, NAN, 5.5]})
    assert "`carry_forward: true`" in notes(CHANGES, "monthly")
    assert_panel(read("date,a\n2020-01,1\n2020-04,2\n", carry_forward=True), MONTHS, {"a": [1, 1, 1, 2]})


@pytest.mark.parametrize(
    ("dates", "rates"),
    [
        ("2020-03|2020-04|2020-05|2020-06", [1, 7, 7, 7]),
        ("2020-04-09|2020-04-10|2020-04-13|2020-04-14", [1, 1, 4, 4]),
        ("2020-01-09|2020-01-22|2020-03-12|2020-04-21|2020-06-17", [2, 1, 1, 7, 7]),
    ],
    ids=["months", "weekdays", "meetings"],
)
def test_changes_take_the_calendar_of_the_other_source(dates, rates, tmp_path):
    (tmp_path / "rate").write_text(CHANGES)
    (tmp_path / "other").write_text(column(dates))
    sources = {"r": Source(path="rate", carry_forward=True, aggregate="last"), "o": Source(path="other")}
    panel = load_panel(sources, None, tmp_path.joinpath).panel
    assert panel.periods[-len(rates) :] == tuple(dates.split("|"))
    assert panel.columns["rate"][-len(rates) :].tolist() == rates


@pytest.mark.parametrize(
    ("dates", "labels"),
    [
        ("H31.4.26|H31.4.29|H31.4.30|R1.5.1", "2019-04-26 2019-04-29 2019-04-30 2019-05-01"),
        ("S64/01/05|S64/01/06|H01/01/09", "1989-01-05 1989-01-06 1989-01-09"),
        ("平成31年3月|平成31年4月|令和元年5月", "2019-03 2019-04 2019-05"),
        ("R02年01月|R02年02月|R02年03月", "2020-01 2020-02 2020-03"),
        ("H22.9|H22.10|H22.11", "2010-09 2010-10 2010-11"),
        ("S50/1|S50/2|S50/3", "1975-01 1975-02 1975-03"),
        ("昭和63年度|平成元年度|平成2年度", "1988 1989 1990"),
        ("令和2年1月6日|令和2年1月7日|令和2年1月8日", "2020-01-06 2020-01-07 2020-01-08"),
    ],
)
def test_japanese_eras(dates, labels):
    assert list(read(column(dates)).periods) == labels.split()


@pytest.mark.parametrize("spelling", ["{}22.1.{}", "{}22/01/{}", "2001-{}01-{}"])
def test_no_letter_of_a_date_is_dropped(spelling):
    for letter in "bkqw" if "2001" in spelling else "abefkopqwxy":
        with pytest.raises(InputError, match="seems to hold dates"):
            read(column([spelling.format(letter, day) for day in range(13, 18)]))


@pytest.mark.parametrize("digits", [2, 3, 4, 6])
@pytest.mark.parametrize(("day", "less"), [(15, 0), (15, 1), (16, 0.5), (1, 1), (1, 0)])
def test_decimal_years_that_were_counted_in_days(day, less, digits):
    dates = pd.date_range("1971-01-01", periods=30, freq="MS") + pd.Timedelta(days=day - 1)
    years = dates.year + (dates.day_of_year - less) / (365 + dates.is_leap_year)
    assert read(column([f"{year:.{digits}f}" for year in years])).periods == tuple(dates.strftime("%Y-%m"))


def test_decimal_years_as_days_on_request():
    text = column("1974.3795|1974.3986|1974.4178|1974.4370")
    assert read(text, date_format="decimal_year").periods[:2] == ("1974-05-19", "1974-05-26")


@pytest.mark.parametrize("dates", [MEETINGS, pd.date_range("2001-01-31", periods=16, freq="ME")])
def test_excel_s_day_numbers_for_meetings_and_month_ends(dates):
    numbers = list(map(str, (dates - pd.Timestamp("1899-12-30")).days))
    assert read(column(numbers)).periods == read(column(list(dates.strftime("%Y-%m-%d")))).periods
