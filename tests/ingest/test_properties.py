"""Seeded property tests: a panel written in a random dialect reads back, and damage is never a traceback."""

import contextlib
import csv
import io
import random

import numpy as np
import pandas as pd
import pytest

from breakstudy.core.errors import InputError
from tests.ingest.files.test_formats import CSV, FRAMES, sheet, stata, workbook, zipped
from tests.ingest.layout.test_layouts import LAYOUTS
from tests.ingest.reading import assert_panel, read

PATTERNS = {
    "Y": ["%Y", "%Y-01-01", "31/12/%Y", "12/31/%Y"],
    "Q": ["%YQ%q", "%Y-Q%q", "Q%q %Y", "%Y:%q", "%Y.%q", "%Y-%m-%d", "%b-%y", "%m/%d/%Y", "%Y|%q", "%Y|Q%q"],
    "M": ["%Y-%m", "%YM%m", "%Y%m", "%Y.%m", "%b %Y", "01.%m.%Y", "%m/01/%y", "01%b%Y", "%Y|%m", "%Y|%B"],
    "D": ["%Y-%m-%d", "%d/%m/%Y", "%m/%d/%Y", "%Y%m%d", "%d-%b-%y", "%b %d, %Y"],
}


def random_file(rng):
    """Return a file's bytes, and the periods and columns that it holds."""
    code = rng.choice(list(PATTERNS))
    start = f"{rng.randint(1955, 1995)}-{rng.randint(1, 12)}-01"
    index = pd.period_range(start, periods=rng.randint(32, 50), freq=code)
    scale = rng.choice([1, 100, 1e5])
    columns = {
        name: [np.nan if rng.random() < 0.1 else round(rng.gauss(0, scale), 2) for _ in index]
        for name in rng.sample(["gdp", "CPI", "real rate", "Löhne", "x2", "m1"], rng.randint(1, 3))
    }
    separator, missing = rng.choice(",;\t|"), rng.choice(["", "NA", ".", "..", ":", "#N/A"])
    decimal, thousands = rng.choice([(".", ""), (".", ","), (",", ""), (",", "."), (",", "\xa0")])

    def number(value):
        text = f"{value:,.2f}".translate({ord(","): thousands, ord("."): decimal})
        return missing if np.isnan(value) else text + rng.choice([""] * 9 + [" p"])

    pattern = rng.choice(PATTERNS[code])
    titles = (
        ["year", {"Q": "quarter", "M": "month"}[code]]
        if "|" in pattern
        else [rng.choice(["date", "", "TIME"])]
    )
    dates = [period.strftime(pattern).split("|") for period in index]
    body = [[*date, *(number(values[t]) for values in columns.values())] for t, date in enumerate(dates)]
    body = body[:: rng.choice([1, -1])]
    rows = [[*titles, *columns], *body]
    layout = rng.choice(["down", "down", "across", "long"])
    if layout == "across":
        rows = [list(row) for row in zip(*rows, strict=True)]
    elif layout == "long" and len(columns) > 1:
        cells = [(row, k, name) for k, name in enumerate(columns, len(titles)) for row in body]
        rows = [
            ["series", *titles, "value"],
            *([name, *row[: len(titles)], row[k]] for row, k, name in cells),
        ]
    above = rng.choice(
        [[], [["Table 1: prices, 1990 to 2000"], []], [["Source", "Office"], ["Updated", "2001-02-03"], []]]
    )
    below = rng.choice([[], [[], ["Note: p is provisional"]], [[""] * len(rows[0])]])
    stream = io.StringIO()
    quoting = rng.choice([csv.QUOTE_MINIMAL, csv.QUOTE_ALL])
    writer = csv.writer(
        stream, delimiter=separator, quoting=quoting, lineterminator=rng.choice(["\n", "\r\n"])
    )
    writer.writerows([*above, *rows, *below])
    raw = stream.getvalue().encode(rng.choice(["utf-8", "utf-8-sig", "utf-16", "cp1252"]))
    return raw, " ".join(index.astype(str)), columns


@pytest.mark.parametrize("batch", range(8))
def test_a_panel_reads_back_from_any_dialect(batch):
    for seed in range(25 * batch, 25 * batch + 25):
        raw, periods, columns = random_file(random.Random(seed))
        assert_panel(read(raw), periods, columns)


def test_one_slip_never_loses_part_of_a_table():
    whole = "date,a,b\n" + "".join(f"{1990 + n // 4}Q{n % 4 + 1},{n}.5,NA\n" for n in range(9))
    expected = read(whole)
    for at in range(whole.index("1991Q1"), whole.index("1991Q2")):
        for slip in ["", *';"x\n/']:
            with contextlib.suppress(InputError):
                panel = read(whole[:at] + slip + whole[at + 1 :])
                for period, value in zip(expected.periods, expected.columns["a"], strict=True):
                    assert period[:5] == "1991Q" or panel.columns["a"][panel.periods.index(period)] == value


def damaged(raw, rng):
    raw = bytearray(raw)
    for _ in range(rng.randint(1, 4)):
        at = rng.randrange(len(raw) + 1)
        noise = rng.choice(
            [b"", rng.randbytes(2), bytes([rng.choice(b'",;\n-.09Q \t/')]), raw[at // 2 : at // 2 + 9]]
        )
        raw[at : at + rng.choice([0, 1, 1, 5, len(raw)])] = noise
    return bytes(raw)


SAMPLES = {
    "text": [text.encode() for text, _, _ in LAYOUTS.values()],
    "workbook": [workbook(Data=sheet("a"))],
    "Stata": [stata(FRAMES["date column"], convert_dates={"when": "tq"}, version=v) for v in (114, 118)],
    "Parquet": [FRAMES["PeriodIndex"].to_parquet()],
    "archive": [zipped(**{"x.csv": CSV})],
}


@pytest.mark.parametrize("kind", SAMPLES)
def test_a_damaged_file_is_read_or_refused(kind):
    rng, refused = random.Random(kind), 0
    for _ in range(250 if kind == "text" else 25):
        refused += 1
        with contextlib.suppress(InputError):
            panel = read(damaged(rng.choice(SAMPLES[kind]), rng))
            refused -= 1
            assert all(len(v) == len(panel.periods) and not np.isinf(v).any() for v in panel.columns.values())
    assert refused
