"""Numbers, missing-value marks, ranges, and conversion to a lower frequency."""

import numpy as np
import pandas as pd
import pytest

from breakstudy.core.errors import InputError
from tests.ingest.reading import NAN, assert_panel, load, notes, read


def column(cells, separator="\t"):
    rows = [f'{1990 + n}{separator}"{cell}"' for n, cell in enumerate(cells.split("|"))]
    return "\n".join([f"year{separator}a", *rows])


@pytest.mark.parametrize(
    ("cells", "values"),
    [
        ("1,234.5|12|-1e3", [1234.5, 12, -1000]),
        ("1.234,5|12|1.234", [1234.5, 12, 1234]),
        ("1 234,5|1\u202f234|0,125", [1234.5, 1234, 0.125]),
        ("1'234.5|12,34,567|+.5", [1234.5, 1234567, 0.5]),
        ("998|1,002|1,010", [998, 1002, 1010]),
        ("1.234|2.345|3.456", [1.234, 2.345, 3.456]),
        ("\u22121.5|(2.5)|3", None),
        ("\u22121.5|\u20132.5|1.5D+2", [-1.5, -2.5, 150]),
        ("1.5|(2.5)|$3.50", [1.5, -2.5, 3.5]),
        ("1.5%|2.5 %|-3%", [1.5, 2.5, -3]),
        ("1.5|2.5%|3.5", None),
        ("1.5 b|2.5*|3.5(P)|4.5 ep", [1.5, 2.5, 3.5, 4.5]),
        ("1.5|2.5M|3.5", None),
        ("1.5|2.5 bn|3.5", None),
        ("1.5|2,5|3.5", None),
        ("1.5|<0.1|3.5", None),
        ("1.5|inf|3.5", None),
        ("1.5|1e999|3.5", None),
        ("1.5|1_0|3.5", None),
        ("1.5|-999|3.5", None),
        ("-800|-999|-1200", [-800, -999, -1200]),
        ("TRUE|FALSE|TRUE", [1, 0, 1]),
    ],
)
def test_numbers_are_read_or_refused(cells, values):
    if values is None:
        with pytest.raises(InputError, match="a at 1991, row 3"):
            read(column(cells))
    else:
        assert read(column(cells)).columns["a"].tolist() == values


@pytest.mark.parametrize(
    "mark",
    ["", ".", "..", "...", ":", ": c", "NA", "n/a", "#N/A", "NaN", "null", "ND", "-", "--", "x", "(D)", ".a"],
)
def test_missing_value_marks(mark):
    np.testing.assert_array_equal(read(column(f"1.5|{mark}|3.5")).columns["a"], [1.5, NAN, 3.5])


@pytest.mark.parametrize(("cells", "separator"), [("1,234|2,345|3,456", "\t"), ("1.234|2.345|3.456", ";")])
def test_an_open_decimal_mark_is_refused_until_it_is_given(cells, separator):
    with pytest.raises(InputError, match="decimal: comma"):
        read(column(cells, separator))
    found = {read(column(cells, separator), decimal=mark).columns["a"][0] for mark in ("point", "comma")}
    assert found == {1.234, 1234}


def test_another_column_settles_the_decimal_mark():
    assert read("year;a;b\n1990;1.234;0,5\n1991;2.345;1,5\n").columns["a"].tolist() == [1234, 2345]


def test_a_dash_is_zero_where_the_legend_or_the_study_says_so():
    text = column("1,5|-|3,5", ";")
    assert read(text + "\n- = nil").columns["a"][1] == 0
    assert read(text, dash="zero").columns["a"][1] == 0
    assert np.isnan(read(text + "\n- = nil", dash="missing").columns["a"][1])


def test_declared_codes_apply_to_all_series_or_to_one():
    text = "year,a,b\n1990,0.0,0\n1991,2,secret\n1992,3,4\n"
    assert_panel(
        read(text, missing_values=[0, "secret"]), "1990 1991 1992", {"a": [NAN, 2, 3], "b": [NAN, NAN, 4]}
    )
    own = read(text, missing_values={"a": 0, "b": "secret"})
    assert_panel(own, "1990 1991 1992", {"a": [NAN, 2, 3], "b": [0, NAN, 4]})


def test_zeros_that_pad_a_positive_series_are_pointed_out():
    assert "missing_values: 0" in notes(column("|".join(["1.5"] * 20 + ["0.0"] * 3)))


FAULTY = "year,a,b,c\n1990,1,-5,1\n1991,200,2,2\n1992,oops,3,3\n1993,4,4,4\n"


def test_every_failing_cell_is_reported_at_once():
    with pytest.raises(InputError) as refusal:
        read(FAULTY, ranges={"a": (0, 100), "b": (0, None)})
    for part in (
        "3 cells",
        "a at 1991, 200 is outside",
        "a at 1992, row 4: 'oops'",
        "b at 1990, -5 is outside",
    ):
        assert part in str(refusal.value)


def test_a_fault_in_a_series_that_nobody_uses_is_a_note():
    loaded = load(FAULTY, needed=["c", "log"])
    assert list(loaded.panel.columns) == ["b", "c"]
    assert "left out: a" in loaded.readings[0].notes[0]


def test_a_range_for_an_unknown_series_is_refused():
    with pytest.raises(InputError, match="ranges: there is no series 'd'"):
        read(FAULTY, ranges={"d": (0, 1)})


def table(index, values):
    return pd.DataFrame({"a": values}, index=index).to_csv(index_label="date")


@pytest.mark.parametrize("rule", ["mean", "sum", "first", "last"])
@pytest.mark.parametrize(
    ("index", "to", "code"),
    [
        (pd.date_range("1990-01-01", "1992-12-01", freq="MS"), "quarterly", "Q"),
        (pd.date_range("1990-03-31", "1995-12-31", freq="QE"), "annual", "Y"),
        (pd.bdate_range("1990-01-02", "1990-12-31"), "monthly", "M"),
        (pd.bdate_range("1990-01-01", "1990-03-30"), "weekly", "W"),
        (pd.date_range("1990-01-05", "1990-12-28", freq="7D"), "monthly", "M"),
    ],
)
def test_conversion_agrees_with_pandas(index, to, code, rule):
    values = pd.Series(np.random.default_rng(1).normal(size=len(index)), index)
    expected = values.groupby(index.to_period(code)).agg(rule)
    np.testing.assert_allclose(read(table(index, values), to, aggregate=rule).columns["a"], expected)


@pytest.mark.parametrize(
    ("index", "to", "middles"),
    [
        (pd.date_range("1990-01-01", periods=6, freq="MS"), "quarterly", ["1990-02-01", "1990-05-01"]),
        (pd.date_range("1990-01-01", periods=24, freq="MS"), "annual", ["1990-07-01", "1991-07-01"]),
        (pd.bdate_range("1990-09-03", "1990-10-31"), "monthly", ["1990-09-14", "1990-10-15"]),
        (pd.bdate_range("1990-01-01", "1990-01-12"), "weekly", ["1990-01-04", "1990-01-11"]),
        (pd.date_range("1990-01-05", "1990-02-23", freq="7D"), "monthly", ["1990-01-12", "1990-02-16"]),
    ],
)
def test_the_middle_of_a_period(index, to, middles):
    found = read(table(index, range(len(index))), to, aggregate="middle").columns["a"]
    assert list(index[found.astype(int)].astype(str)) == middles


def test_the_middle_is_the_nearest_date_with_a_value_and_the_earlier_of_two():
    days = ["1990-01-09", "1990-02-14", "1990-03-02", "1990-05-05", "1990-05-25", "1990-09-28"]
    text = table(days, [1, NAN, 3, 4, 5, 6])
    assert_panel(read(text, "quarterly", aggregate="middle"), "1990Q1 1990Q2 1990Q3", {"a": [3, 4, 6]})
    months = table(pd.period_range("1990-01", "1990-05", freq="M"), [1, NAN, 3, 4, 5])
    assert_panel(read(months, "quarterly", aggregate="middle"), "1990Q1 1990Q2", {"a": [NAN, 5]})


def test_incomplete_periods_are_flagged_and_blank_unless_kept():
    text = table(pd.period_range("1990-02", "1990-10", freq="M"), [2, 3, 4, NAN, 6, 7, 8, 9, 10])
    quarters = "1990Q1 1990Q2 1990Q3 1990Q4"
    assert_panel(read(text, "quarterly", aggregate="sum"), quarters, {"a": [NAN, NAN, 24, NAN]})
    assert "1990Q1, 1990Q2, 1990Q4" in notes(text, "quarterly")
    assert_panel(
        read(text, "quarterly", aggregate="sum", incomplete="keep"), quarters, {"a": [5, 10, 24, 10]}
    )
    assert_panel(read(text, "quarterly", aggregate={"a": "last"}), quarters, {"a": [3, 6, 9, NAN]})


def test_a_month_of_daily_data_is_complete_despite_holidays_but_not_when_cut_short():
    days = pd.bdate_range("2001-01-02", "2001-03-20")
    values = np.where(days == "2001-02-19", NAN, 1.0)
    assert_panel(read(table(days, values), "monthly"), "2001-01 2001-02 2001-03", {"a": [1, 1, NAN]})


def test_a_quarterly_series_in_monthly_rows_is_complete():
    text = table(pd.period_range("1990-01", "1990-12", freq="M"), [NAN, NAN, 3] * 4)
    assert read(text, "quarterly").columns["a"].tolist() == [3] * 4


def test_no_conversion_to_a_higher_frequency():
    with pytest.raises(InputError, match="annual, and cannot be made quarterly"):
        read(column("1|2|3"), "quarterly")
