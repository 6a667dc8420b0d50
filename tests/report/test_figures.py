import subprocess
import sys
from dataclasses import replace

import matplotlib as mpl
import numpy as np
import pytest

from breakstudy.core.charts import Chart, Figure, Line, Mark
from breakstudy.report.figures import draw, period_ticks, write_figures
from tests.report import samples


def test_the_drawing_holds_the_data_the_date_and_its_interval():
    figure = samples.series_figure()
    (axes,) = draw(figure).axes
    np.testing.assert_array_equal(axes.lines[0].get_ydata(), figure.charts[0].lines[0].y)
    assert list(axes.lines[-1].get_xdata()) == [85, 85]
    assert (axes.patches[0].get_x(), axes.patches[0].get_width()) == (80, 11)
    assert (
        dict(zip(axes.get_xticks(), (t.get_text() for t in axes.get_xticklabels()), strict=True))[80]
        == "1980"
    )


def test_close_dates_are_written_on_different_lines_and_names_go_in_the_legend():
    figure = samples.series_figure()
    marks = (Mark("1981Q2", 85), Mark("1981Q4", 87), Mark("2000Q1", 160), Mark("Common date", 40, "other"))
    drawing = draw(replace(figure, charts=(replace(figure.charts[0], vertical=marks),)))
    heights = {text.get_text(): text.xyann[1] for text in drawing.axes[0].texts}
    assert heights["1981Q4"] < heights["1981Q2"] == heights["2000Q1"]
    assert drawing.legends[0].get_texts()[-1].get_text() == "Common date"


def test_bytes_do_not_depend_on_the_run_or_the_users_settings(tmp_path):
    write_figures(samples.findings(), tmp_path / "a")
    with mpl.rc_context({"lines.linewidth": 9, "text.usetex": True, "savefig.bbox": "tight"}):
        write_figures(samples.findings(), tmp_path / "b")
    assert (tmp_path / "a/regimes.svg").read_bytes() == (tmp_path / "b/regimes.svg").read_bytes()


@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize("name", [r"$\nosuch{$", "_hidden", "--><script>alert(1)</script>", "物価"])
def test_names_are_drawn_as_they_are(name, tmp_path):
    drawing = draw(samples.series_figure(name))
    assert drawing.legends[0].get_texts()[0].get_text() == name
    assert drawing._repr_png_().startswith(b"\x89PNG")
    write_figures(samples.findings(name), tmp_path)
    assert "<script" not in (tmp_path / "regimes.svg").read_text(encoding="utf-8")


@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize("values", [[np.nan] * 3, [0, 0, 0], [1, np.inf, 2], [1e300, -1e300, 0], []])
@pytest.mark.parametrize("log_y", [False, True])
def test_degenerate_curves_still_draw(values, log_y, tmp_path):
    line = Line("y", np.arange(len(values), dtype=float), np.array(values, dtype=float))
    marks = (Mark("5% value", np.nan, "threshold"), Mark("1% value", np.inf, "threshold"))
    figure = Figure("f", "", (Chart("", (line,), horizontal=marks, log_y=log_y),), ("1", "2", "3"))
    write_figures(replace(samples.findings(), figures=(figure,)), tmp_path)
    assert (tmp_path / "f.svg").read_text().rstrip().endswith("</svg>")


@pytest.mark.parametrize(
    ("periods", "labels"),
    [
        ([str(year) for year in range(1871, 1971)], [str(year) for year in range(1880, 1971, 10)]),
        ([f"{1999 + n // 12}-{n % 12 + 1:02}" for n in range(5, 53)], ["2000", "2001", "2002", "2003"]),
        (["2020-11-02", "2020-11-03", "2020-11-04"], ["2020-11-02", "2020-11-03", "2020-11-04"]),
    ],
)
def test_ticks_fall_on_round_years(periods, labels):
    ticks = period_ticks(periods, 0, len(periods))
    assert list(ticks.values()) == labels
    assert all(periods[row].startswith(label) for row, label in ticks.items())


@pytest.mark.parametrize(
    ("module", "heavy"),
    [("figures", "matplotlib.pyplot pandas"), ("document", "pandas matplotlib"), ("renderer", "numpy typst")],
)
def test_modules_import_only_what_they_need(module, heavy):
    code = f"import sys, breakstudy.report.{module}; print(*(set({heavy.split()}) & set(sys.modules)))"
    assert subprocess.run([sys.executable, "-c", code], capture_output=True, check=True).stdout.split() == []
