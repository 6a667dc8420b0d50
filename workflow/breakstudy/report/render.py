"""Renders report.qmd to HTML and PDF: with Quarto where it works, else with Pandoc and Typst."""

import base64
import importlib.util
import mimetypes
import re
import shutil
import subprocess
import sys
import tempfile
from collections.abc import Callable, Sequence
from concurrent.futures import ThreadPoolExecutor
from html import unescape
from importlib.metadata import version
from pathlib import Path
from urllib.parse import unquote

from breakstudy.core.errors import InputError
from breakstudy.report.renderer import quarto_path
from breakstudy.store.resources import workflow_root

ASSETS = "_report"
RENDERED = ("report.html", "report.pdf")
PATIENCE = 600
FEWER_COLLECTIONS = ("+RTS", "-A8m", "-O256m", "-RTS")
"""Room for Pandoc's garbage, whose collection otherwise takes a third of its time."""


class RenderError(OSError):
    """A renderer failed. The message ends with what it printed."""


def to_terminal(message: str) -> None:
    print(message, file=sys.stderr)


def render(folder: Path, images: Sequence[str], tell: Callable[[str], None] = to_terminal) -> str:
    """Write report.html and report.pdf beside report.qmd, and return the renderer's name and version.

    If Quarto fails, `tell` is given the reason.
    """
    failure = ""
    if quarto := quarto_path():
        try:
            return render_with(folder, images, quarto)
        except RenderError as error:
            failure = " (Quarto is installed but failed)"
            tell(f"{str(error).strip()}\nPandoc and Typst rendered it instead.")
    return render_with(folder, images, None) + failure


def render_edited(folder: Path) -> str:
    """Render a report that may name any file of its folder."""
    if not ((folder / "report.qmd").is_file() and (folder / ASSETS).is_dir()):
        raise InputError(
            f"{folder} has no report.qmd with its {ASSETS} folder. Name a copy of a results folder."
        )
    names = (path.relative_to(folder).as_posix() for path in folder.rglob("*") if path.is_file())
    return render(folder, [name for name in names if name[0] != "." and name not in RENDERED])


def render_with(folder: Path, images: Sequence[str], quarto: str | None) -> str:
    """Render in temporary folders, since Quarto writes and deletes files beside its input."""
    with tempfile.TemporaryDirectory(prefix="breakstudy-") as scratch:
        html = pdf = _copy_inputs(folder, images, Path(scratch, "html"))
        if quarto:
            pdf = _copy_inputs(folder, images, Path(scratch, "pdf"))
            # One after the other: two Quarto processes can contend for its cache in the home folder.
            _run([quarto, "render", "report.qmd", "--to", "html"], html)
            _run([quarto, "render", "report.qmd", "--to", "typst"], pdf)
            name = f"Quarto {_run([quarto, '--version'], html).strip()}"
        else:
            name = _render_from_wheels(html)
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
        (scratch / name).parent.mkdir(parents=True, exist_ok=True)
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


def _pandoc(folder: Path, *words: str) -> str:
    return _run([pandoc_path(), *FEWER_COLLECTIONS, *words], folder)


def bare_html(folder: Path) -> str:
    """Return the body of anyone's report.qmd, with our own filter, reading no other file and no address."""
    layout = workflow_root() / "reports" / "templates" / "layout.lua"
    options = ["--sandbox", "--from=markdown", f"--lua-filter={layout}", "--to=html5", "--wrap=none"]
    return _pandoc(folder, "report.qmd", *options)


def _render_from_wheels(folder: Path) -> str:
    """Write the page and the PDF at the same time."""
    with ThreadPoolExecutor(1) as pool:
        page, pandoc = pool.submit(_write_page, folder), pool.submit(_pandoc, folder, "--version")
        _write_pdf(folder)
        page.result()
    return f"Pandoc {pandoc.result().split()[1]} and Typst {version('typst')}"


def _written(folder: Path, writer: str, template: str, *options: str) -> str:
    layout = [f"--data-dir={ASSETS}", f"--lua-filter={ASSETS}/layout.lua", f"--template={ASSETS}/{template}"]
    source = ["report.qmd", "--from=markdown", "--citeproc"]
    return _pandoc(folder, *source, *layout, f"--to={writer}", "--wrap=none", *options)


def _write_page(folder: Path) -> None:
    """Put the pictures and styles into the page. Pandoc's own way parses every SVG, which is slow."""

    def embedded(link: re.Match[str]) -> str:
        file = folder / unquote(unescape(link[2]))
        if not (file.resolve().is_relative_to(folder.resolve()) and file.is_file()):
            return link[0]
        kind = mimetypes.MimeTypes().guess_type(file)[0] or "application/octet-stream"
        return f"{link[1]}data:{kind};base64,{base64.b64encode(file.read_bytes()).decode()}"

    page = _written(folder, "html5", "page.html", "--mathml")
    page = re.sub(r'(<(?:img[^<>]*? src|link rel="stylesheet" href)=")([^"]+)(?=")', embedded, page)
    (folder / "report.html").write_bytes(page.encode())


def _write_pdf(folder: Path) -> None:
    import typst

    source = folder / "report.typ"
    source.write_bytes(_written(folder, "typst-citations", "page.typ").encode())
    try:
        typst.compile(str(source), output=str(folder / "report.pdf"), root=str(folder))
    except typst.TypstError as error:
        raise RenderError(f"Typst could not render the report:\n{error.diagnostic}") from error
