"""Renders report.qmd to HTML and PDF: with Quarto where it works, else with Pandoc and Typst."""

import importlib.util
import shutil
import subprocess
import sys
import tempfile
from collections.abc import Sequence
from concurrent.futures import ThreadPoolExecutor
from importlib.metadata import version
from pathlib import Path

from breakstudy.report.renderer import quarto_path

ASSETS = "_report"
PATIENCE = 600
FEWER_COLLECTIONS = ("+RTS", "-A64m", "-RTS")
"""A larger nursery for Pandoc's garbage collector, which otherwise takes a quarter of its time."""


class RenderError(RuntimeError):
    """A renderer failed. The message ends with what it printed."""


def render(folder: Path, images: Sequence[str]) -> str:
    """Write report.html and report.pdf beside report.qmd, and return the renderer's name and version."""
    failure = ""
    if quarto := quarto_path():
        try:
            return _render_apart(folder, images, quarto)
        except RenderError as error:
            failure = " (Quarto is installed but failed)"
            print(f"{error}\nRendering with Pandoc and Typst instead.", file=sys.stderr)
    return _render_apart(folder, images, None) + failure


def _render_apart(folder: Path, images: Sequence[str], quarto: str | None) -> str:
    """Render in temporary folders, since Quarto writes and deletes files beside its input."""
    with tempfile.TemporaryDirectory(prefix="breakstudy-") as scratch, ThreadPoolExecutor(2) as pool:
        html, pdf = (_copy_inputs(folder, images, Path(scratch, kind)) for kind in ("html", "pdf"))
        if quarto:
            # One after the other: two Quarto processes can contend for its cache in the home folder.
            _run([quarto, "render", "report.qmd", "--to", "html"], html)
            _run([quarto, "render", "report.qmd", "--to", "typst"], pdf)
            name = f"Quarto {_run([quarto, '--version'], html).strip()}"
        else:
            page = pool.submit(
                _pandoc, html, "html5", "page.html", "report.html", "--embed-resources", "--mathml"
            )
            name = _pdf_from_wheels(pdf)
            page.result()
        made = [html / "report.html", pdf / "report.pdf"]
        for file in made:
            if not file.is_file():
                raise RenderError(f"{name} wrote no {file.name}.")
        for file in made:
            shutil.copyfile(file, folder / file.name)
    return name


def _copy_inputs(folder: Path, images: Sequence[str], scratch: Path) -> Path:
    shutil.copytree(folder / ASSETS, scratch / ASSETS)
    for name in ("report.qmd", *images):
        (scratch / name).parent.mkdir(exist_ok=True)
        shutil.copyfile(folder / name, scratch / name)
    return scratch


def _run(command: Sequence[str], folder: Path) -> str:
    program = Path(command[0]).name
    try:
        done = subprocess.run(
            command, cwd=folder, stdin=subprocess.DEVNULL, capture_output=True, timeout=PATIENCE, check=False
        )
    except (OSError, subprocess.TimeoutExpired) as error:
        raise RenderError(f"{program} could not render the report: {error}") from error
    if done.returncode:
        raise RenderError(
            f"{program} could not render the report:\n{done.stderr.decode(errors='replace')[-2000:]}"
        )
    return done.stdout.decode(errors="replace")


def pandoc_path() -> str:
    """Return the Pandoc that the pypandoc-binary wheel ships, without the cost of importing it."""
    package = importlib.util.find_spec("pypandoc")
    files = Path(package.origin).parent / "files" if package and package.origin else None
    if found := files and shutil.which("pandoc", path=files):
        return found
    raise RenderError("Pandoc is missing. Install it with `pip install --force-reinstall pypandoc-binary`.")


def _pandoc(folder: Path, writer: str, template: str, output: str, *options: str) -> None:
    reading = ["report.qmd", "--from=markdown", f"--data-dir={ASSETS}", f"--lua-filter={ASSETS}/layout.lua"]
    writing = [f"--to={writer}", f"--template={ASSETS}/{template}", "--wrap=none", f"--output={output}"]
    _run([pandoc_path(), *FEWER_COLLECTIONS, *reading, "--citeproc", *writing, *options], folder)


def _pdf_from_wheels(folder: Path) -> str:
    import typst

    _pandoc(folder, "typst-citations", "page.typ", "report.typ")
    try:
        typst.compile(str(folder / "report.typ"), output=str(folder / "report.pdf"), root=str(folder))
    except typst.TypstError as error:
        raise RenderError(f"Typst could not render the report:\n{error.diagnostic}") from error
    pandoc = _run([pandoc_path(), "--version"], folder).split()[1]
    return f"Pandoc {pandoc} and Typst {version('typst')}"
