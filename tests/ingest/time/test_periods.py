"""Period spellings, in a file's column and as a user types them."""

import datetime

import pandas as pd
import pytest

from breakstudy.core.errors import InputError
from breakstudy.ingest.panel import Panel
from tests.ingest.reading import notes, read

SPELLINGS = {
    "1999Q3 1999Q4 2000Q1": [
        "1999q3|1999q4|2000q1",
        "1999-Q3|1999-Q4|2000-Q1",
        "Q3 1999|Q4 1999|Q1 2000",
        "Q3-99|Q4-99|Q1-00",
        "3Q99|4Q99|1Q00",
        "99Q3|99Q4|00Q1",
        "1999:3|1999:4|2000:1",
        "1999:03|1999:04|2000:01",
        "1999.3|1999.4|2000.1",
        "1999.50|1999.75|2000.00",
        "1999.625|1999.875|2000.125",
        "19993|19994|20001",
        "1999 III|1999 IV|2000 I",
        "1999-3|1999-4|2000-1",
        "1999T3|1999T4|2000T1",
        "1999K3|1999K4|2000K1",
        "3. Quartal 1999|4. Quartal 1999|1. Quartal 2000",
        "3rd quarter 1999|4th quarter 1999|1st quarter 2000",
        "Jul-Sep 1999|Oct-Dec 1999|Jan-Mar 2000",
        "1999-09-30|1999-12-31|2000-03-31",
        "Sep-99|Dec-99|Mar-00",
        "7/1/1999|10/1/1999|1/1/2000",
        "01/07/1999|01/10/1999|01/01/2000",
        "36342|36434|36526",
        "1999 Q3 (r)|1999 Q4*|2000 Q1 p",
        "1999-QIII|1999-QIV|2000-QI",
    ],
    "1999-09 1999-10 1999-11 1999-12 2000-01": [
        "1999M9|1999M10|1999M11|1999M12|2000M1",
        "1999-M09|1999-M10|1999-M11|1999-M12|2000-M01",
        "199909|199910|199911|199912|200001",
        "1999.09|1999.1|1999.11|1999.12|2000.01",
        "1999.9|1999.10|1999.11|1999.12|2000.1",
        "1999.667|1999.75|1999.833|1999.917|2000",
        "1999.71|1999.79|1999.88|1999.96|2000.04",
        "09/1999|10/1999|11/1999|12/1999|01/2000",
        "09.1999|10.1999|11.1999|12.1999|01.2000",
        "1999:09|1999:10|1999:11|1999:12|2000:01",
        "1999 SEP|1999 OCT|1999 NOV|1999 DEC|2000 JAN",
        "sept. 1999|oct. 1999|nov. 1999|déc. 1999|janv. 2000",
        "Sep 99|Okt 99|Nov 99|Dez 99|Jan 00",
        "01sep1999|01oct1999|01nov1999|01dec1999|01jan2000",
        "1999年9月|1999年10月|1999年11月|1999年12月|2000年1月",
        "1.9.1999|1.10.1999|1.11.1999|1.12.1999|1.1.2000",
        "9/30/99|10/29/99|11/30/99|12/31/99|1/31/00",
        "14488|14518|14549|14579|14610",
        "1999-09-01T00:00:00Z|1999-10-01T00:00:00Z|1999-11-01T00:00:00Z|1999-12-01T00:00:00Z|"
        "2000-01-01T00:00:00Z",
    ],
    "1998 1999 2000": [
        "1998.0|1999.0|2000.0",
        "1998-12-31|1999-12-31|2000-12-31",
        "FY1998|FY1999|FY2000",
        "X1998|X1999|X2000",
        "1998/99|1999/00|2000/01",
        "1998-1999|1999-2000|2000-2001",
        "1998|1999r|2000 (p)",
        "1/1/1998|1/1/1999|1/1/2000",
    ],
    "1999H1 1999H2 2000H1": [
        "1999-S1|1999-S2|2000-S1",
        "1999h1|1999h2|2000h1",
        "1999-06-30|1999-12-31|2000-06-30",
    ],
    "2001-01-12 2001-01-15 2001-01-16": [
        "20010112|20010115|20010116",
        "12/01/2001|15/01/2001|16/01/2001",
        "1/12/2001|1/15/2001|1/16/2001",
        "Jan 12, 2001|Jan 15, 2001|Jan 16, 2001",
        "12-Jan-01|15-Jan-01|16-Jan-01",
        "2001/1/12|2001/1/15|2001/1/16",
        "Friday, January 12th, 2001|Monday, January 15th, 2001|Tuesday, January 16th, 2001",
        "36903|36906|36907",
        "1/12/2001 4:00:00 PM|1/15/2001 4:00:00 PM|1/16/2001 4:00:00 PM",
    ],
    "2001-01-07 2001-01-14 2001-01-21": ["2001-W01|2001-W02|2001-W03", "2001-01-07|2001-01-13|2001-01-21"],
}


def column(dates):
    dates = dates.split("|") if isinstance(dates, str) else dates
    return "date\ta\n" + "".join(f"{date}\t{n}.5\n" for n, date in enumerate(dates))


@pytest.mark.parametrize(
    ("labels", "dates"), [(k, dates) for k, cases in SPELLINGS.items() for dates in cases]
)
def test_spelling(labels, dates):
    assert list(read(column(dates)).periods) == labels.split()


def test_day_and_month_order_is_refused_when_nothing_settles_it():
    text = column("01/01/2001|01/02/2001|01/03/2001|01/04/2001")
    with pytest.raises(InputError, match=r"'01/02/2001' could be .*date_format: day_first"):
        read(text)
    assert read(text, date_format="Day-First").periods[-1] == "2001-04"
    assert read(text, date_format="month_first").periods[-1] == "2001-01-04"
    assert read(text, "monthly").periods[-1] == "2001-04"


def test_a_column_that_mixes_day_first_and_month_first_is_refused():
    with pytest.raises(InputError, match="row 6"):
        read(column("13/01/2001|14/01/2001|15/01/2001|16/01/2001|01/17/2001"))


def test_two_digit_years_run_through_more_than_a_century():
    months = pd.period_range("1913-01", "2024-06", freq="M")
    periods = read(column(list(months.strftime("%b-%y")))).periods
    assert periods == tuple(months.astype(str))


@pytest.mark.parametrize(
    ("dates", "date_format", "first"),
    [
        ("158|159|160", "stata_quarterly", "1999Q3"),
        ("-1|0|1", "stata_monthly", "1959-12"),
        ("979257600|979516800|979603200", "unix", "2001-01-12"),
        ("01/01/12|01/01/15|01/01/16", "%y/%m/%d", "2001-01-12"),
        ("1999.1|1999.2|1999.3", "year.month", "1999-01"),
    ],
)
def test_date_format(dates, date_format, first):
    assert read(column(dates), date_format=date_format).periods[0] == first


def test_holidays_are_no_gaps_but_a_missing_month_is():
    days = pd.bdate_range("2001-01-02", "2001-06-29")
    traded = days[(days != "2001-01-15") & (days.month != 4)].strftime("%Y-%m-%d")
    panel = read(column(list(traded)))
    assert "2001-01-15" not in panel.periods
    assert len(panel.periods) == len(days) - 1
    assert "holidays (2001-01-15)" in notes(column(list(traded)))
    assert len(read(column(list(traded)), holidays="gap").periods) == len(days)


def test_a_day_absent_from_a_seven_day_series_is_a_gap():
    days = pd.date_range("2001-01-01", periods=40).strftime("%Y-%m-%d")
    assert read(column([*days[:9], *days[10:]])).periods == tuple(days)


def panel_of(frequency, index):
    return Panel(frequency, tuple(index.astype(str)), {})


QUARTERLY = panel_of("quarterly", pd.period_range("1990Q1", "2000Q4", freq="Q"))
MONTHLY = panel_of("monthly", pd.period_range("1871-01", "1880-12", freq="M"))
DAILY = panel_of("daily", pd.bdate_range("2001-01-02", "2001-03-30"))
WEEKLY = panel_of("weekly", pd.date_range("2001-01-05", periods=20, freq="7D"))


@pytest.mark.parametrize(
    ("panel", "typed", "label"),
    [
        *(
            (QUARTERLY, typed, "1999Q3")
            for typed in ("1999q3", "Q3 1999", "1999:3", "1999:03", 1999.3, "1999-08")
        ),
        *(
            (QUARTERLY, typed, "1999Q3")
            for typed in (datetime.date(1999, 7, 1), pd.Period("1999Q3"), "1999.5")
        ),
        (QUARTERLY, "1999-03", "1999Q1"),
        *(
            (MONTHLY, typed, "1871-10")
            for typed in ("1871.10", "1871M10", "Oct 1871", pd.Timestamp("1871-10-31"))
        ),
        (MONTHLY, "1871.04", "1871-04"),
        (DAILY, "15 Jan 2001", "2001-01-15"),
        (WEEKLY, "2001-01-09", "2001-01-12"),
    ],
)
def test_a_typed_period_in_any_spelling(panel, typed, label):
    assert panel.label(typed) == label


def test_a_longer_period_stands_for_its_first_or_last_part():
    assert (QUARTERLY.label(1999, "first"), QUARTERLY.label(1999, "last")) == ("1999Q1", "1999Q4")
    assert (WEEKLY.label("2001-02", "first"), WEEKLY.label("2001-02", "last")) == ("2001-02-02", "2001-02-23")
    assert DAILY.periods[DAILY.position("2001-01-13", "first")] == "2001-01-15"
    assert (DAILY.position("2001Q1", "first"), DAILY.position("2001Q1", "last")) == (
        0,
        len(DAILY.periods) - 1,
    )


@pytest.mark.parametrize(
    ("panel", "typed", "message"),
    [
        (QUARTERLY, 1999, "several periods"),
        (QUARTERLY, "1999Q5", "no period of quarterly data"),
        (QUARTERLY, "2005Q1", "runs from 1990Q1 to 2000Q4"),
        (MONTHLY, 1871.1, "could be 1871-10 or 1871-01"),
        (DAILY, "02/03/2001", "could be"),
        (DAILY, "2001-01-13", "nearest are 2001-01-12 and 2001-01-15"),
    ],
)
def test_a_typed_period_that_is_unclear_is_refused(panel, typed, message):
    with pytest.raises(InputError, match=message):
        panel.position(typed)
