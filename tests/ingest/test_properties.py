"""Seeded property tests: a panel written in a random dialect reads back, and damage is never a traceback."""

import contextlib
import csv
import io
import random
import tempfile
from pathlib import Path

import numpy as np
import pandas as pd
import pytest
import rdata

from breakstudy.core.errors import InputError
from breakstudy.ingest.cells.numbers import is_number
from tests.ingest.files.test_formats import CSV, FRAMES, sheet, stata, workbook, zipped
from tests.ingest.files.test_programs import NAMES, PAGE, WHOLE, gretl, matlab, readstat
from tests.ingest.layout.test_accounting import ALIGNED
from tests.ingest.layout.test_layouts import LAYOUTS
from tests.ingest.reading import assert_panel, load, read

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


def random_table(rng):
    """Return a table on even or uneven dates, with blanks at its ends and inside, and its decimals."""
    rows, start = rng.randint(26, 45), f"{rng.randint(1991, 2005)}-{rng.randint(1, 12)}-01"
    code = rng.choice(["Y", "Q", "M", "M", "uneven"])
    if code == "uneven":
        steps = np.cumsum([rng.randint(9, 80) for _ in range(rows)])
        index = (pd.Timestamp(start) + pd.to_timedelta(steps, "D")).to_period("D")
    else:
        index = pd.period_range(start, periods=rows, freq=code)
    scale, digits, frame = rng.choice([3, 100, 5000]), rng.randint(0, 3), pd.DataFrame(index=index)
    for name in rng.sample(["GDP", "CPI", "RATE", "X2", "WAGE"], rng.randint(1, 4)):
        first, last = rng.choice([0, 0, rng.randint(0, 20)]), rng.choice([rows, rows, rows - 3])
        values = [round(rng.gauss(rng.choice([0, scale]), scale), digits) + 0.0 for _ in index]
        frame[name] = [
            v if first <= t < last and rng.random() > 0.05 else np.nan for t, v in enumerate(values)
        ]
    frame[name] = frame[name].where(frame.notna().any(axis=1), 7.0)
    return frame, digits


def written_dates(rng, index):
    """Return the headers and the cells of the columns that date the rows."""
    ways = [(["date"], lambda p: [str(p)]), ([""], lambda p: [str(p)])]
    if index.freqstr == "M":
        ways += [
            (["", ""], lambda p: [str(p.year), str(p.month)]),
            (["", "", "time"], lambda p: [str(p.year), str(p.month), f"{p.year + (p.month - 0.5) / 12:.3f}"]),
            (["time"], lambda p: [f"{p.year + (p.start_time.day_of_year + 14) / 365:.4f}"]),
        ]
    if index.freqstr == "D":
        ways.append((["date"], lambda p: [f"H{p.year - 1988}.{p.month}.{p.day}"]))
    titles, write = rng.choice(ways)
    return titles, [write(period) for period in index]


def cells(rng, frame, digits, *, extras=True):
    """Return rows of text. The extras are an unnamed repeat of the year and a summary row."""
    titles, dates = written_dates(rng, frame.index)
    body = [
        [*date, *("" if v != v else f"{v:.{digits}f}" for v in values)]
        for date, values in zip(dates, frame.to_numpy(), strict=True)
    ]
    rows = [[*titles, *frame], *body]
    if extras and rng.random() < 0.3:
        at = rng.randint(len(titles) + 1, len(rows[0]))
        for row, year in zip(rows, ["", *frame.index.year], strict=True):
            row.insert(at, str(year))
    if extras and rng.random() < 0.3:
        label = rng.choice(["Mean", "Since 2001", "Average 1995-2005", "Past 8"])
        rows += [[""] * len(rows[0])] * rng.randint(0, 1)
        rows.append([label, *[""] * (len(titles) - 1), *["1.5"] * (len(rows[0]) - len(titles))])
    return rows


def aligned(rng, frame, digits):
    rows = cells(rng, frame, digits)
    pad, gap, stars = rng.choice([str.rjust, str.rjust, str.ljust]), rng.randint(1, 4), rng.random() < 0.3
    widths = [max(map(len, column)) + gap for column in zip(*rows, strict=True)]
    lines = []
    for n, row in enumerate(rows):
        overflow = stars and 0 < n <= len(frame) and pad is str.rjust
        lines.append(
            "".join(pad(c or "*" * w * overflow, w) for c, w in zip(row, widths, strict=True)).rstrip()
        )
    if rng.random() < 0.4:
        lines[15:15] = ["", lines[0]]
    return "\n".join([*rng.choice([[], ["Table of prices and more", ""]]), *lines, ""])


def cut_off(rng, frame, digits):
    text = "\n".join(map(",".join, cells(rng, frame, digits, extras=False)))
    return text[: -rng.randint(1, digits + 1)] if digits and text[-1] != "," else text + "\n"


def html(rng, frame, digits):
    rows = ("".join(f"<td>{cell}</td>" for cell in row) for row in cells(rng, frame, digits))
    return f"<table>{''.join(f'<tr>{row}</tr>' for row in rows)}</table>"


def book(rng, frame, digits):
    contents = [["Series", "Start", "Obs"], *([n, str(frame.index[k]), 30] for k, n in enumerate(frame))]
    rows = [[float(c) if is_number(c) else c or None for c in row] for row in cells(rng, frame, digits)]
    return workbook(Contents=contents, Data=rows)


def with_days(frame):
    return frame.assign(DATE=frame.index.to_timestamp().date).reset_index(drop=True)


def r_file(rng, frame, _):
    with tempfile.TemporaryDirectory() as folder:
        table = frame.assign(DATE=pd.Categorical(frame.index.astype(str).astype(object))).reset_index(
            drop=True
        )
        table.columns = table.columns.astype(object)
        rdata.write_rda(f"{folder}/data", {"x": table}, compression=rng.choice(["gzip", "xz", None]))
        return Path(folder, "data").read_bytes()


WRITERS = {
    "aligned text": aligned,
    "text that was cut off": cut_off,
    "HTML": html,
    "workbook with contents": book,
    "R": r_file,
    "gretl": lambda _, frame, __: gretl(
        frame.to_dict("list"), frequency=1, start="1", labels=list(frame.index)
    ),
    "MATLAB": lambda _, frame, __: matlab(
        {**frame.to_dict("list"), "dates": [day.toordinal() + 366 for day in frame.index.to_timestamp()]}
    ),
    "SAS or SPSS": lambda rng, frame, _: readstat(rng.choice(["xport", "sav"]), with_days(frame)),
}


def reads_back(way, seed):
    """Return False for a refusal. Any other reading must be the table that was written."""
    rng = random.Random(f"{way} {seed}")
    frame, digits = random_table(rng)
    try:
        loaded = load(WRITERS[way](rng, frame, digits))
    except InputError:
        return False
    if "which was left blank" in " ".join(loaded.readings[0].notes):
        assert way == "text that was cut off"
        frame.iloc[-1, -1] = np.nan
    assert_panel(loaded.panel, " ".join(frame.index.astype(str)), dict(frame.items()))
    return True


@pytest.mark.parametrize("way", WRITERS)
def test_a_table_is_read_back_equal_or_refused(way):
    seeds = range(80 if way == "aligned text" else 15)
    assert sum(reads_back(way, seed) for seed in seeds) >= 0.8 * len(seeds)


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
    "aligned text": [text.encode() for text, _ in ALIGNED.values()],
    "other programs": [PAGE.encode(), WHOLE["R"], WHOLE["gretl"], WHOLE["SPSS"], WHOLE["SAS transport"]],
    "MATLAB": [matlab({"a": [1.5, 2.5], "s": {"names": NAMES, "m": np.eye(2)}})],
    "archive": [zipped(**{"x.csv": CSV})],
}


@pytest.mark.parametrize("kind", SAMPLES)
def test_a_damaged_file_is_read_or_refused(kind):
    rng, refused = random.Random(kind), 0
    for _ in range({"text": 250, "aligned text": 80, "other programs": 80}.get(kind, 25)):
        refused += 1
        with contextlib.suppress(InputError):
            panel = read(damaged(rng.choice(SAMPLES[kind]), rng))
            refused -= 1
            assert all(len(v) == len(panel.periods) and not np.isinf(v).any() for v in panel.columns.values())
    assert refused
