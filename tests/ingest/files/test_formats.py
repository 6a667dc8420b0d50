"""Encodings, workbooks, Stata, Parquet, archives and DataFrames."""

import datetime
import gzip
import io
import zipfile

import numpy as np
import openpyxl
import pandas as pd
import pytest

from breakstudy.core.errors import InputError
from breakstudy.ingest import limits
from breakstudy.ingest.frames import frame_from_panel, panel_from_frame
from tests.ingest.reading import NAN, assert_panel, notes, read

QUARTERS = "1959Q3 1959Q4 1960Q1"
INDEX = pd.period_range("1959Q3", periods=3, freq="Q")
A = [1.5, 2.5, 3.5]
CSV = "date,a\n1959Q3,1.5\n1959Q4,2.5\n1960Q1,3.5\n"


@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r"])
@pytest.mark.parametrize(
    ("encoding", "name"),
    [
        *((e, "Veränderung") for e in ("utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32")),
        ("cp1252", "Veränderung €"),
        ("mac-roman", "Veränderung"),
        ("cp1251", "Валовой внутренний продукт страны"),
        ("cp932", "国内総生産の実質季節調整系列"),
    ],
)
def test_encodings_and_line_ends(encoding, name, line_end):
    raw = CSV.replace(",a", f",{name}").replace("\n", line_end).encode(encoding)
    assert_panel(read(raw), QUARTERS, {name: A})


def test_a_stray_byte_does_not_garble_utf_8():
    raw = CSV.replace(",a", ",Löhne für Mädchen in Köln").encode() + "Quelle: Büro".encode("cp1252")
    assert list(read(raw).columns) == ["Löhne für Mädchen in Köln"]


@pytest.mark.parametrize("separator", [";", "\t", "|", "   ", " , "])
def test_separators(separator):
    assert_panel(read(CSV.replace(",", separator)), QUARTERS, {"a": A})


def test_a_declared_separator():
    assert_panel(read("sep=!\n" + CSV.replace(",", "!")), QUARTERS, {"a": A})
    assert_panel(read(CSV.replace(",", "!"), separator="!"), QUARTERS, {"a": A})


def workbook(**sheets):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append(row)
    book.save(stream := io.BytesIO())
    return stream.getvalue()


def sheet(name, values=A):
    days = [datetime.date(1959, 7, 1), datetime.datetime(1959, 10, 1), datetime.date(1960, 1, 1)]
    return [["Title"], [], [None, "date", name], *([None, *row] for row in zip(days, values, strict=True))]


def test_a_workbook_passes_over_its_sheet_of_notes():
    assert_panel(read(workbook(Notes=[["Read me"]], Data=sheet("a"))), QUARTERS, {"a": A})


def test_stored_numbers_are_never_reread_with_a_decimal_comma():
    assert read(workbook(Data=sheet("a", [1.234, "2,5", 3.456]))).columns["a"].tolist() == [1.234, 2.5, 3.456]


def test_the_sheet_is_the_one_named_or_the_one_that_holds_the_series():
    raw = workbook(One=sheet("a"), Two=sheet("b"), Three=sheet("b", [4, 5, 6]))
    assert "Other sheets hold numbers too (Two, Three)" in notes(raw)
    assert list(read(raw, needed=["a"]).columns) == ["a"]
    assert read(raw, sheet="three").columns["b"][0] == read(raw, sheet=3).columns["b"][0] == 4
    with pytest.raises(InputError, match="Two, Three each hold"):
        read(raw, needed=["b"])
    with pytest.raises(InputError, match="Did you mean 'Three'"):
        read(raw, sheet="Thre")


def test_a_stray_cell_in_the_far_corner_is_refused_before_the_sheet_is_built():
    book = openpyxl.Workbook()
    book.active["A1"], book.active["ZZ40000"] = 1, 2
    book.save(stream := io.BytesIO())
    with pytest.raises(InputError, match="28,080,000 cells"):
        read(stream.getvalue())


def zipped(**members):
    with zipfile.ZipFile(stream := io.BytesIO(), "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in members.items():
            archive.writestr(name, content)
    return stream.getvalue()


def test_open_document_spreadsheet():
    def cell(value):
        if isinstance(value, float):
            return f'<table:table-cell office:value-type="float" office:value="{value}"/>'
        return f'<table:table-cell office:value-type="string"><text:p>{value}</text:p></table:table-cell>'

    rows = [("date", "a"), *zip(QUARTERS.split(), A, strict=True)]
    body = "".join(f"<table:table-row>{''.join(map(cell, row))}</table:table-row>" for row in rows)
    spaces = " ".join(
        f'xmlns:{n}="urn:oasis:names:tc:opendocument:xmlns:{n}:1.0"' for n in ("office", "table", "text")
    )
    members = {
        "mimetype": "application/vnd.oasis.opendocument.spreadsheet",
        "META-INF/manifest.xml": "<manifest/>",
        "content.xml": f"<office:document-content {spaces}><office:body><office:spreadsheet>"
        f'<table:table table:name="S">{body}</table:table>'
        "</office:spreadsheet></office:body></office:document-content>",
    }
    assert_panel(read(zipped(**members)), QUARTERS, {"a": A})


def test_archives():
    assert_panel(read(gzip.compress(CSV.encode())), QUARTERS, {"a": A})
    assert_panel(read(zipped(**{"Metadata_x.csv": "about", "x.csv": CSV})), QUARTERS, {"a": A})
    both = zipped(**{"x.csv": CSV, "y.csv": CSV.replace(",a", ",b")})
    assert list(read(both, member="y.csv").columns) == ["b"]
    with pytest.raises(InputError, match="`member`"):
        read(both)


def stata(frame, **options):
    frame.to_stata(stream := io.BytesIO(), write_index=False, **options)
    return stream.getvalue()


@pytest.mark.parametrize("version", [114, 118])
@pytest.mark.parametrize(
    ("unit", "step", "periods"),
    [
        ("tq", "QS", QUARTERS),
        ("tm", "MS", "1959-07 1959-08 1959-09"),
        ("th", "6MS", "1959H2 1960H1 1960H2"),
        ("ty", "12MS", "1959 1960 1961"),
        ("td", "D", "1959-07-01 1959-07-02 1959-07-03"),
        ("tc", "QS", QUARTERS),
    ],
)
def test_stata_dates(unit, step, periods, version):
    frame = pd.DataFrame(
        {"a": np.float32([0.1, NAN, 3.5]), "when": pd.date_range("1959-07-01", periods=3, freq=step)}
    )
    assert_panel(
        read(stata(frame, convert_dates={"when": unit}, version=version)), periods, {"a": [0.1, NAN, 3.5]}
    )


FRAMES = {
    "PeriodIndex": pd.DataFrame({"a": A}, INDEX),
    "DatetimeIndex": pd.DataFrame({"a": A}, INDEX.to_timestamp(how="end")),
    "time zone": pd.DataFrame({"a": A}, INDEX.to_timestamp().tz_localize("Asia/Tokyo")),
    "date column": pd.DataFrame({"a": A, "when": INDEX.to_timestamp()}),
    "text column, newest first": pd.DataFrame({"period": INDEX.astype(str), "a": A})[::-1],
    "nullable": pd.DataFrame({"a": pd.array(A, "Float64")}, INDEX),
    "numbers as text": pd.DataFrame({"a": ["1.5", "2.5", "3.5"]}, INDEX),
    "year and quarter": pd.DataFrame({"year": [1959.0, 1959, 1960], "quarter": [3.0, 4, 1], "a": A}),
    "MultiIndex": pd.DataFrame({"year": [1959, 1959, 1960], "quarter": [3, 4, 1], "a": A}).set_index(
        ["year", "quarter"]
    ),
}


@pytest.mark.parametrize("name", FRAMES)
def test_a_frame_and_its_parquet_file_give_the_same_panel(name):
    for panel in (panel_from_frame(FRAMES[name]), read(FRAMES[name].to_parquet())):
        assert panel.periods == tuple(QUARTERS.split())
        assert panel.columns["a"].tolist() == A


def test_series_year_indexes_and_undated_frames():
    assert_panel(panel_from_frame(pd.Series(A, [1990, 1991, 1992])), "1990 1991 1992", {"y": A})
    assert_panel(panel_from_frame(pd.Series(A, name="a")[::-1]), "1 2 3", {"a": A[::-1]})
    assert_panel(panel_from_frame(pd.DataFrame({"a": [NAN, 1, NAN]})), "1 2 3", {"a": [NAN, 1, NAN]})
    assert list(panel_from_frame(pd.DataFrame(np.eye(3))).columns) == ["0", "1", "2"]


def test_rows_dropped_from_an_undated_frame_stay_gaps():
    frame = pd.DataFrame({"a": [1.5, 2.5, NAN, 4.5, 5.5]})
    assert_panel(panel_from_frame(frame.dropna()), "1 2 3 4 5", {"a": frame["a"]})


@pytest.mark.parametrize("names", [("x", "y"), ("t", "m"), ("value", "id"), ("NA", "q1"), ("index", "units")])
def test_a_frame_keeps_every_name_and_every_bit(names):
    frame = pd.DataFrame(np.random.default_rng(0).normal(size=(30, 2)) * 1e-7, columns=names)
    assert_panel(panel_from_frame(frame), " ".join(map(str, range(1, 31))), dict(frame.items()))


def test_a_fault_in_a_frame_waits_until_its_column_is_used():
    panel = panel_from_frame(pd.DataFrame({"a": A, "b": [1, np.inf, 3]}, INDEX))
    assert list(panel.columns) == ["a"]
    assert "b at 1959Q4" in panel.faults["b"]


def test_converting_a_frame_warns_of_incomplete_periods():
    with pytest.warns(UserWarning, match="Incomplete periods of a .* 1959, 1960"):
        assert panel_from_frame(FRAMES["PeriodIndex"], "annual").periods == ("1959", "1960")


def test_a_panel_survives_being_written():
    panel = read(CSV)
    assert_panel(read(frame_from_panel(panel).to_parquet(index=False)), QUARTERS, {"a": A})
    undated = read("a\n1.5\n2.5\n3.5\n")
    assert_panel(read(frame_from_panel(undated).to_csv(index=False)), "1 2 3", {"a": A})


@pytest.mark.parametrize(
    ("limit", "value", "raw"),
    [
        ("MAX_BYTES", 20, CSV),
        ("MAX_BYTES", 1000, gzip.compress(CSV.encode() * 100)),
        ("MAX_ROWS", 3, CSV),
        ("MAX_COLUMNS", 1, CSV),
        ("MAX_CELLS", 5, FRAMES["date column"].to_parquet()),
        ("MAX_CELLS", 5, workbook(Data=sheet("a"))),
    ],
    ids=["file", "unpacked", "rows", "columns", "Parquet", "workbook"],
)
def test_limits(monkeypatch, limit, value, raw):
    monkeypatch.setattr(limits, limit, value)
    with pytest.raises(InputError, match=f"limit (is|of) {value:,}"):
        read(raw)
