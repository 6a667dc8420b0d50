"""Every number in a file is a value, or is named in a note; and every key has its effect, or is refused."""

import datetime

import pandas as pd
import pytest

from breakstudy.core.errors import InputError
from tests.ingest.files.test_formats import CSV, FRAMES, sheet, workbook
from tests.ingest.reading import NAN, assert_panel, load, notes, read

YEARS = "1998 1999 2000"
A, B = [1.5, 2.5, 3.5], [4.25, 5.25, 6.25]
TABLE = "year,a,b\n1998,1.5,4.25\n1999,2.5,5.25\n2000,3.5,6.25\n"


def test_a_column_with_no_heading_takes_none():
    head = ",Real,Real,,Money\n,Price,Wage,,Price\n"
    panel = read(head + "1998,1.5,4.25,7,1.5\n1999,2.5,5.25,9,2.5\n2000,3.5,6.25,8,3.5\n")
    assert_panel(panel, YEARS, {"Real_Price": A, "Real_Wage": B, "y3": [7, 9, 8], "Money_Price": A})


def test_an_unnamed_repeat_of_the_year_is_no_series_and_spoils_no_name():
    head = ",P,W,,Q\n,Real,Real,,Money\n,Price,Wage,,Price\n"
    text = head + "".join(
        f"{year},{a},{b},{year},{a}\n" for year, a, b in zip(YEARS.split(), A, B, strict=True)
    )
    assert_panel(read(text), YEARS, {"P": A, "W": B, "Q": A})
    assert "repeat the dates were left out: column 4" in notes(text)
    named = read(text, needed=["Wage", "Real_Wage", "y3"]).columns
    assert [named[name].tolist() for name in ("Wage", "Real_Wage", "y3")] == [B, B, [1998, 1999, 2000]]


def test_an_unnamed_column_of_other_years_starts_another_table():
    text = ",a,,b\n" + "".join(f"{1990 + n},{n}.5,{1985 + n},{n}.25\n" for n in range(9))
    with pytest.raises(InputError, match="side by side"):
        read(text)


MONTHS = pd.period_range("1970-03", periods=20, freq="M")
DAYS = pd.period_range("1970-12-05", periods=70, freq="D")


@pytest.mark.parametrize(
    "above",
    [
        "",
        "# Readings from one hill, as published in spring\n",
        "Readings from one hill, as published in spring\n\n",
    ],
)
@pytest.mark.parametrize(
    ("index", "dating"),
    [
        (MONTHS, lambda p: f"{p.year} {p.month}"),
        (MONTHS, lambda p: f"{p.month} {p.year}"),
        (MONTHS, lambda p: f"{p.year} {p.month} {p.year + (p.month - 0.5) / 12:.3f}"),
        (MONTHS, lambda p: f"{p.year + (p.month - 0.5) / 12:.3f} {p.year} {p.month}"),
        (MONTHS, lambda p: f"{p} {p.year} {p.quarter} {p.year}{p.month:02}"),
        (DAYS, lambda p: f"{p.year} {p.month} {p.day}"),
        (DAYS, lambda p: f"{p.year} {p.month} {p.day} {p.year + (p.day_of_year - 0.5) / 365:.4f}"),
    ],
)
def test_unnamed_parts_of_the_date_are_no_series(index, dating, above):
    values = [n * n % 7 + 0.5 for n in range(len(index))]
    panel = read(above + "".join(f"{dating(p)} {value}\n" for p, value in zip(index, values, strict=True)))
    assert panel.periods == tuple(index.astype(str))
    assert [column.tolist() for column in panel.columns.values()] == [values]


def test_named_counters_are_flagged():
    text = "date,t,yr,a\n" + "".join(f"{p},{n},{p.year},{n * n}\n" for n, p in enumerate(MONTHS))
    assert read(text).counters == {"t", "yr"}
    assert "only count the rows or repeat their dates: t, yr" in notes(text)


def test_stray_numbers_are_named():
    assert "stray numbers were left out: column 4" in notes(
        TABLE.replace("5.25", "5.25,9").replace("b\n", "b,\n")
    )


@pytest.mark.parametrize("gap", ["", "\n", ",,\n"])
@pytest.mark.parametrize(
    "labels",
    [
        ["Mean", "Since 1999", "Past 2 years", "1998-2000", "Growth, 1999 on"],
        ["1998-2000", "1998 to 1999 average"],
        ["1998Q1\u20132000Q4"],
        ["Pre-1999", "1990s", "1999 to date"],
        ["1990-99", "2000-09", "2010-19"],
        ["count", "25%", "50%", "max"],
        ["Average 1998-99", ""],
    ],
)
def test_summary_rows_are_left_out_and_named(labels, gap):
    text = TABLE + gap + "".join(f'"{label}",9.5,8.5\n' for label in labels)
    assert_panel(read(text), YEARS, {"a": A, "b": B})
    assert f"'{labels[0]}'" in notes(text)
    assert ("more" in notes(text)) == (len(labels) > 3)


@pytest.mark.parametrize("last", ["2001 flash", "\n20O01", "\n2001-13-01"])
def test_a_last_observation_with_a_damaged_date_is_no_summary(last):
    with pytest.raises(InputError, match="cannot be read as a period"):
        read(f"{TABLE}{last},9.5,8.5\n")


def test_summary_rows_under_undated_rows():
    text = "name,a\np,1.5\nq,2.5\nr,3.5\nTotal,7.5\n"
    assert_panel(read(text), "1 2 3", {"a": A})
    assert "row 5 ('Total')" in notes(text)


START = datetime.date(1959, 7, 1)
CONTENTS = {
    "dates and counts": [["Item", "ID", "Start", "Obs"]]
    + [["Output", name, START.replace(year=1959 + n % 2), 3] for n, name in enumerate("abcd")],
    "years in order": [["Series", "Year", "Page"], *([f"Table {n}", 1990 + n, n + 2] for n in range(6))],
    "no dates": [["No.", "Title", "Page"], *([n, f"Prices, part {n}", 3 * n] for n in range(1, 7))],
}


@pytest.mark.parametrize("needed", [None, ["a"]])
@pytest.mark.parametrize("dated", [True, False])
@pytest.mark.parametrize("name", CONTENTS)
def test_a_sheet_of_contents_is_not_the_data(name, dated, needed):
    data = [["date", "a"], *([str(month), n * n + 0.5] for n, month in enumerate(MONTHS))]
    raw = workbook(First=CONTENTS[name], Second=[row[not dated :] for row in data])
    assert dict(load(raw, needed=needed).readings[0].how)["Sheet"] == "Second"


def test_a_small_sheet_is_read_if_it_holds_the_series():
    raw = workbook(Large=[["b"], *([n * n] for n in range(99))], Small=sheet("a"))
    assert read(raw, needed=["a"]).columns["a"].tolist() == A


ALIGNED = {
    "blank cells and a short row": (
        "year     a      b    c\n1998   1.5           7\n1999         5.25    8\n2000   3.5   6.25\n",
        {"a": [1.5, NAN, 3.5], "b": [NAN, 5.25, 6.25], "c": [7, 8, NAN]},
    ),
    "mostly blank": (
        "year     a      b\n1998         4.25\n1999         5.25\n2000   3.5   6.25\n",
        {"a": [NAN, NAN, 3.5], "b": B},
    ),
    "no row is full": (
        "year     a      b\n1998   1.5\n1999         5.25\n2000         6.25\n",
        {"a": [1.5, NAN, NAN], "b": [NAN, 5.25, 6.25]},
    ),
    "aligned on the left": (
        "year  Real GDP  b\n1998  10.5      4.25\n1999            15.25\n2000  3         6\n",
        {"Real GDP": [10.5, NAN, 3], "b": [4.25, 15.25, 6]},
    ),
    "aligned on the point": (
        "year    a      b\n1998   10.5    4.25\n1999          15.2\n2000    3.125  6\n",
        {"a": [10.5, NAN, 3.125], "b": [4.25, 15.2, 6]},
    ),
    "stars and minus signs that touch": (
        "year    a    b\n1997   10   20\n1998   11*****\n1999*****   22\n2000   13-1023\n2001   14   24\n",
        {"a": [10, 11, NAN, 13, 14], "b": [20, NAN, 22, -1023, 24]},
    ),
    "pages": (
        "year     a      b\n1998         4.25\n\n"
        "\fPage two\nyear     a      b\n1999   2.5\n2000   3.5   6.25\n",
        {"a": [NAN, 2.5, 3.5], "b": [4.25, NAN, 6.25]},
    ),
    "periods across": (
        "Country       1998   1999   2000\nCosta Rica     1.5           3.5\n"
        "Peru          4.25   5.25   6.25\n",
        {"Costa Rica": [1.5, NAN, 3.5], "Peru": B},
    ),
}


@pytest.mark.parametrize("name", ALIGNED)
def test_aligned_text(name):
    text, columns = ALIGNED[name]
    assert_panel(read(text), "1997 1998 1999 2000 2001" if "1997" in text else YEARS, columns)


@pytest.mark.parametrize(
    "text",
    [
        "year a b\n1998 4.25\n1999 5.25\n2000 3.5 6.25\n",
        "year  a  b\n1998  1.5  4.25\n1999  115.25\n2000  3.5  6.25\n",
    ],
)
def test_a_short_row_that_is_not_aligned_is_refused(text):
    with pytest.raises(InputError, match="spaces do not show which"):
        read(text)


@pytest.mark.parametrize("style", ["{:.3f}", "{:.0f}", '"{:,.1f}"', "{:.4e}"])
@pytest.mark.parametrize("across", [False, True])
def test_a_file_that_is_cut_anywhere_in_its_last_row_gives_no_other_number(style, across):
    rows = [["year", "a", "b"]]
    rows += [
        [str(1990 + n), style.format(2771.976 + 31.7 * n), style.format(4113.513 - 3 * n)] for n in range(12)
    ]
    text = "\n".join(map(",".join, zip(*rows, strict=True) if across else rows))
    whole = read(text)
    assert notes(text) == ""
    for end in range(max(text.rindex("\n") + 6, len(text) - 25), len(text)):
        try:
            loaded = load(text[:end])
        except InputError:
            continue
        for name, values in loaded.panel.columns.items():
            assert all(v != v or v == w for v, w in zip(values, whole.columns[name], strict=False)), text[
                :end
            ]


def test_a_cut_is_named_and_a_whole_file_needs_no_last_line_break():
    assert "cut off inside '3' in row 4, which was left blank" in notes(TABLE[:-8])
    assert "Check that it was not cut off" in notes(TABLE[:-2])
    assert_panel(read(TABLE[:-1]), YEARS, {"a": A, "b": B})


def test_header_may_name_a_row_outside_rows():
    text = f"Title\n{TABLE}2001 flash,9.5,8.5\n"
    assert_panel(read(text, rows=(4, 5), header=2), "1999 2000", {"a": A[1:], "b": B[1:]})
    assert "`header` may name a row outside" in notes(text, rows=(4, 5))


PARQUET = FRAMES["date column"].to_parquet()
IDLE = {
    "member": (CSV, {"member": "x.csv"}),
    "sheet": (CSV, {"sheet": "Data"}),
    "separator": (workbook(Data=sheet("a")), {"separator": ";"}),
    "encoding": (PARQUET, {"encoding": "cp1252"}),
    "decimal": (PARQUET, {"decimal": "comma"}),
    "header": (f"Title\n\n{CSV}", {"header": 2}),
    "date_format": (CSV, {"date_format": "%d/%m/%Y"}),
    "date_format (a rule)": (CSV, {"date_format": "day_first"}),
    "date_format (no dates)": (CSV, {"date_format": "excel", "date_column": "none"}),
    "date_column": ("y,q,d,a\n1990,1,5,1\n1990,2,5,2\n1990,3,5,3\n", {"date_column": ["y", "q", "d"]}),
    "periods": (CSV, {"periods": "across", "to": "none"}),
    "block": (",1998,1999,2000\na,1,2,3\n", {"periods": "across", "date_column": 1, "block": 2}),
    "start": ("a\n1.5\n2.5\n", {"start": "1990", "to": "none"}),
    "frequency": (CSV, {"frequency": "quarterly", "to": "none"}),
    "holidays": (CSV, {"holidays": "gap"}),
    "aggregate": (CSV, {"aggregate": "last"}),
    "incomplete": (CSV, {"incomplete": "keep"}),
    "carry_forward": ("a\n1.5\n2.5\n", {"carry_forward": True}),
    "carry_forward (too early)": (CSV, {"carry_forward": "1959"}),
}


@pytest.mark.parametrize("key", IDLE)
def test_a_key_that_can_have_no_effect_is_refused(key):
    content, keys = IDLE[key]
    with pytest.raises(InputError, match=f"^data: {key.split()[0]}: "):
        read(content, **keys)
