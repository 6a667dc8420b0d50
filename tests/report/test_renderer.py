"""The choice of renderer, with a stand-in for Quarto. test_document.py runs the real one where installed."""

import os
import sys

import pytest
import yaml

from breakstudy.core.errors import InputError
from breakstudy.report.content import ReportContent
from breakstudy.report.document import write_report
from breakstudy.report.renderer import renderer_id

STAND_IN = """
import pathlib, sys
if sys.argv[1:] == ["--version"]:
    print("9.9.9")
    sys.exit()
assert sys.argv[1:4] == ["render", "report.qmd", "--to"] and pathlib.Path("_report/layout.lua").is_file()
pathlib.Path("report_files").mkdir()
pathlib.Path({"html": "report.html", "typst": "report.pdf"}[sys.argv[4]]).write_text("by Quarto")
"""


@pytest.fixture
def install_quarto(tmp_path, monkeypatch):
    def install(code, version="9.9.9"):
        home = tmp_path / "quarto home"
        for name in ("bin", "share"):
            (home / name).mkdir(parents=True, exist_ok=True)
        (home / "share" / "version").write_text(version)
        (home / "main.py").write_text(code)
        (home / "bin" / "quarto").write_text(f'#!/bin/sh\nexec "{sys.executable}" "{home}/main.py" "$@"\n')
        (home / "bin" / "quarto").chmod(0o755)
        monkeypatch.setenv("PATH", f"{home / 'bin'}{os.pathsep}{os.environ['PATH']}")
        monkeypatch.delenv("BREAKSTUDY_RENDERER", raising=False)

    return install


@pytest.fixture
def folder(tmp_path):
    (tmp_path / "results").mkdir()
    return tmp_path / "results"


def test_quarto_is_used_when_on_the_path_and_leaves_nothing_behind(install_quarto, folder):
    install_quarto(STAND_IN)
    assert write_report(folder, ReportContent("Title")) == "Quarto 9.9.9"
    assert (folder / "report.html").read_text() == (folder / "report.pdf").read_text() == "by Quarto"
    assert {path.name for path in folder.iterdir()} == {"_report", "report.qmd", "report.html", "report.pdf"}


@pytest.mark.parametrize(("code", "said"), [("raise SystemExit('no deno')", "no deno"), ("", "wrote no")])
def test_a_failing_quarto_falls_back_and_says_so(code, said, install_quarto, folder, capsys):
    install_quarto(code)
    name = write_report(folder, ReportContent("Title"))
    assert name.startswith("Pandoc")
    assert "Quarto is installed but failed" in name
    assert said in capsys.readouterr().err
    assert (folder / "report.pdf").read_bytes().startswith(b"%PDF")


def test_the_id_follows_the_renderer(install_quarto, monkeypatch):
    install_quarto("", "1.7.0")
    older = renderer_id()
    install_quarto("", "1.8.0")
    newer = renderer_id()
    monkeypatch.setenv("BREAKSTUDY_RENDERER", "pandoc")
    assert len({older, newer, renderer_id()}) == 3
    monkeypatch.setenv("BREAKSTUDY_RENDERER", "pandok")
    with pytest.raises(InputError, match="Did you mean 'pandoc'"):
        renderer_id()


def test_the_header_runs_no_code_fetches_nothing_and_names_files_that_exist(report):
    header = yaml.safe_load((report / "report.qmd").read_text(encoding="utf-8").split("---\n")[1])
    html, typst = header["format"]["html"], header["format"]["typst"]
    assert header["engine"] == "markdown"
    assert (html["embed-resources"], html["html-math-method"], typst["citeproc"]) == (True, "mathml", True)
    for name in (header["bibliography"], *header["filters"], html["template"], typst["template"]):
        assert (report / name).is_file()
