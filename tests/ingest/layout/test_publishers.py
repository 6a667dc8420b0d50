"""Invented numbers in the forms that particular publishers use."""

import io
import zipfile

import openpyxl
import pandas as pd
import pytest

from breakstudy.core.errors import InputError
from breakstudy.ingest.frames import panel_from_frame
from tests.ingest.reading import NAN, assert_panel, read

QUARTERS = "1999Q3 1999Q4 2000Q1"
MONTHS = "1999-11 1999-12 2000-01"
YEARS = "1998 1999 2000"
A, B = [1.5, 2.5, 3.5], [4.25, 5.25, 6.25]
ALIGNED = "199911     1.5    4.25\n199912     2.5    5.25\n200001     3.5    6.25\n"

FORMS = {
    "names with spaces over their columns": (
        "Returns\n         Lo 30   Hi 30\n" + ALIGNED,
        MONTHS,
        {"Lo 30": A, "Hi 30": B},
    ),
    "as many words as columns, by chance": (
        "      Real GDP     CPI\n" + ALIGNED,
        MONTHS,
        {"Real GDP": A, "CPI": B},
    ),
    "sentences above a header": (
        "# FREE DATA SET FOR ALL\n#         mean   trend\n" + ALIGNED,
        MONTHS,
        {"mean": A, "trend": B},
    ),
    "words that are not aligned": ("date       a b\n" + ALIGNED, MONTHS, {"a": A, "b": B}),
    "no word over the dates, and not aligned": ("gdp        cpi\n" + ALIGNED, MONTHS, {"gdp": A, "cpi": B}),
    "a code declared before the word missing": (
        "# (-99.99 missing data)\ndate,a\n1998,311.5\n1999,-99.99\n2000,313.5\n",
        YEARS,
        {"a": [311.5, NAN, 313.5]},
    ),
    "codes of format and category under the series' code": (
        ";BB.M.X1\nFormat der Zeitangabe;P1M\nKategorie;WEDE\n1999-11;1,5\n1999-12;2,5\n2000-01;3,5\n",
        MONTHS,
        {"BB.M.X1": A},
    ),
    "a holiday in words": (
        "date,a\n2001-01-02,1.5\n2001-01-03,Bank holiday\n2001-01-04,3.5\n",
        "2001-01-02 2001-01-03 2001-01-04",
        {"a": [1.5, NAN, 3.5]},
    ),
    "quarters in brackets": (",a\n1999(3),1.5\n1999(4),2.5\n2000(1),3.5\n", QUARTERS, {"a": A}),
    "footnotes in brackets": ("year,a\n1998(1),1.5\n1999(2),2.5\n2000,3.5\n", YEARS, {"a": A}),
    "split years in words": (
        "Year,a\n1998 to 1999,1.5\n1999 to 2000,2.5\n2000 to 2001,3.5\n",
        YEARS,
        {"a": A},
    ),
    "Dutch years among months": (
        "Perioden;a\n1999MM11;1.5\n1999MM12;2.5\n1999JJ00;9.5\n2000MM01;3.5\n",
        MONTHS,
        {"a": A},
    ),
    "a numeric key": (
        "PERMNO,year,ret\n11,1998,1.5\n11,1999,2.5\n11,2000,3.5\n12,1998,4.25\n12,1999,5.25\n12,2000,6.25\n",
        YEARS,
        {"11": A, "12": B},
    ),
    "an empty column of annotations": (
        "Entity,Year,gdp,17-annotations\nA,1998,1.5,\nA,1999,2.5,\nA,2000,3.5,\n",
        YEARS,
        {"gdp": A},
    ),
    "flags under their own periods": (
        "Area,Y1998,Y1998F,Y1999,Y1999F,Y2000,Y2000F\na,1.5,A,2.5,A,3.5,E\n",
        YEARS,
        {"a": A},
    ),
    "a caption before each period": (
        "group,Index 1999M11,Index 1999M12,Index 2000M01,Index 2000M02\na,1.5,2.5,3.5,4.5\n",
        f"{MONTHS} 2000-02",
        {"a": [*A, 4.5]},
    ),
    "a heading under the periods": (
        "name,1999Q3,1999Q4,2000Q1\nForecast\na,1.5,2.5,3.5\n",
        QUARTERS,
        {"a": A},
    ),
}


@pytest.mark.parametrize("form", FORMS)
def test_forms(form):
    text, periods, columns = FORMS[form]
    assert_panel(read(text), periods, columns)


def test_a_header_of_more_words_than_columns_is_refused():
    text = "Date Real GDP CPI\n1999Q3 1.5 4.25\n1999Q4 2.5 5.25\n2000Q1 3.5 6.25\n"
    with pytest.raises(InputError, match="4 words over 3 columns"):
        read(text)
    assert_panel(read(text, header="none", names=["gdp", "cpi"]), QUARTERS, {"gdp": A, "cpi": B})


def test_an_undeclared_code_in_a_positive_series_is_refused():
    with pytest.raises(InputError, match="looks like a missing-value code"):
        read("date,a\n1998,311.5\n1999,-99.99\n2000,313.5\n")
    assert read("date,a\n1998,-311.5\n1999,-99.99\n2000,313.5\n").columns["a"][1] == -99.99


def test_a_column_of_frequencies_tells_quarters_from_months():
    text = "frequency,yr,period,a\nmonthly,1999,11,1.5\nmonthly,1999,12,2.5\nmonthly,2000,1,3.5\n"
    text += "quarterly,1999,3,4.25\nquarterly,1999,4,5.25\nquarterly,2000,1,6.25\n"
    assert_panel(read(text), MONTHS, {"a": A})
    assert_panel(read(text, "quarterly"), QUARTERS, {"a": B})


def test_month_13_is_the_year():
    text = "YYYYMM,a\n" + "".join(f"{y}{m:02},{m}.5\n" for y in (1998, 1999) for m in range(1, 14))
    assert read(text).columns["a"].tolist() == [m + 0.5 for m in range(1, 13)] * 2
    assert_panel(read(text, "annual"), "1998 1999", {"a": [13.5, 13.5]})


def test_years_of_antiquity():
    panel = read("year,a\n" + "".join(f"{y},{y}.5\n" for y in (1, 730, 1000, *range(1990, 2000))))
    assert (panel.periods[0], panel.periods[729], panel.columns["a"][729]) == ("1", "730", 730.5)


def test_a_merged_heading_beside_single_ones():
    book = openpyxl.Workbook()
    for row in (["Year", "GDP", "Prices", None, "Rate"], [None, None, "CPI", "PPI", None]):
        book.active.append(row)
    for year, a, b in zip((1998, 1999, 2000), A, B, strict=True):
        book.active.append([year, a, a, b, b])
    book.active.merge_cells("C1:D1")
    book.save(stream := io.BytesIO())
    assert_panel(read(stream.getvalue()), YEARS, {"GDP": A, "Prices_CPI": A, "Prices_PPI": B, "Rate": B})


@pytest.mark.parametrize(
    "header",
    [
        "name,Sep 1999,Oct 1999,Nov 1999,Dec 1999,Jan 2000,Feb 2000",
        "year,1999,1999,1999,1999,2000,2000\nmonth,Sep,Oct,Nov,Dec,Jan,Feb",
    ],
)
def test_a_line_break_anywhere_in_periods_across_is_refused_or_harmless(header):
    text = f"{header}\na,1.5,2.5,3.5,4.5,5.5,6.5\n"
    whole, refused = read(text), 0
    for at in range(1, len(header)):
        try:
            panel = read(f"{text[:at]}\n{text[at:]}")
        except InputError:
            refused += 1
            continue
        assert panel.periods == whole.periods, text[:at]
        assert [values.tolist() for values in panel.columns.values()] == [whole.columns["a"].tolist()]
    assert refused > 10


def ods(rows):
    spaces = " ".join(
        f'xmlns:{name}="urn:oasis:names:tc:opendocument:xmlns:{name}:1.0"' for name in ("office", "table")
    )
    with zipfile.ZipFile(stream := io.BytesIO(), "w") as archive:
        archive.writestr("mimetype", "application/vnd.oasis.opendocument.spreadsheet")
        archive.writestr("META-INF/manifest.xml", "<manifest/>")
        archive.writestr(
            "content.xml",
            f"<office:document-content {spaces}><office:body><office:spreadsheet>"
            f'<table:table table:name="Data">{rows}</table:table>'
            "</office:spreadsheet></office:body></office:document-content>",
        )
    return stream.getvalue()


def test_a_stray_cell_far_off_in_an_ods_is_refused_but_empty_padding_is_not():
    cell = '<table:table-cell office:value-type="float" office:value="{}"/>'.format
    gap = '<table:table-cell table:number-columns-repeated="999"/>'
    table = "".join(
        f"<table:table-row>{cell(1998 + i)}{cell(a)}{gap}</table:table-row>" for i, a in enumerate(A)
    )
    table += f'<table:table-row table:number-rows-repeated="999996">{gap}</table:table-row>'
    assert_panel(read(ods(table)), YEARS, {"y": A})
    with pytest.raises(InputError, match="1,000,000,000 cells"):
        read(ods(f"{table}<table:table-row>{gap}{cell(7)}</table:table-row>"))


@pytest.mark.parametrize(
    ("dates", "cause", "remedy"),
    [
        (["1999Q3", "1999Q3", "1999Q4"], "listed more than once", "one row a period"),
        (["01/02/2001", "01/03/2001", "01/04/2001"], "could be", "DatetimeIndex"),
        (["1999Q3", "19x9Q4", "2000Q1"], "19x9Q4", "DatetimeIndex"),
    ],
)
def test_a_frame_is_refused_without_naming_keys_of_a_study_file(dates, cause, remedy):
    with pytest.raises(InputError, match=f"{cause}.*{remedy}") as refusal:
        panel_from_frame(pd.DataFrame({"date": dates, "a": A}))
    assert "`" not in str(refusal.value)


def test_a_faulty_column_of_a_frame_names_no_key():
    fault = panel_from_frame(pd.DataFrame({"a": A, "b": [1, "2.5M", 3]})).faults["b"]
    assert "2.5M" in fault
    assert "`" not in fault
