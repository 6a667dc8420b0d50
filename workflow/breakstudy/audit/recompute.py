"""Running a study again in an empty store, and comparing all that a reader sees."""

import math
import shutil
import tempfile
from dataclasses import replace
from pathlib import Path
from typing import Any

from breakstudy.audit.cells import compare_tables, moved_numbers, read_rows
from breakstudy.audit.exhibits import Moved, compare_earlier_latex, compare_figures, compare_text
from breakstudy.audit.pages import compare_pages
from breakstudy.audit.verify import Check
from breakstudy.core.errors import listing
from breakstudy.core.frozen import frozen
from breakstudy.pipeline.launch import launch
from breakstudy.pipeline.plan import read_plan
from breakstudy.pipeline.publish import report_content
from breakstudy.pipeline.request import Request
from breakstudy.pipeline.results_folder import require_provenance
from breakstudy.pipeline.updates.changes import CHANGES, flatten, read_changes
from breakstudy.report.document import write_document
from breakstudy.report.render import RENDERED, RenderError, render_with
from breakstudy.report.renderer import quarto_path
from breakstudy.store.keys import file_hash, versions

_MOST_FAULTS = 10


@frozen
class _Run:
    request: Request
    provenance: dict[str, Any]

    @property
    def folder(self) -> Path:
        return self.request.folder

    def files(self, *endings: str) -> set[str]:
        return {name for name in self.provenance["files"] if name.endswith(endings or "")}

    def version(self, library: str = "breakstudy") -> str | None:
        version: str | None = self.provenance["software"].get(library)
        return version

    def drawn_with(self, name: str) -> tuple[str | None, str | None]:
        """Return the version of matplotlib, and the hash of any of the machine's fonts in a figure."""
        makers = (step for step in self.provenance["steps"] if name in step["outputs"])
        return self.version("matplotlib"), next((step["inputs"].get("fonts") for step in makers), None)


def _is_earlier(provenance: dict[str, Any]) -> bool:
    return bool(provenance["software"]["breakstudy"] != versions(["breakstudy"])["breakstudy"])


def recompute_and_compare(
    request: Request, provenance: dict[str, Any], tolerance: float, cores: int | None
) -> Check:
    with tempfile.TemporaryDirectory(prefix="breakstudy-") as scratch:
        recorded = str(request.folder.absolute()) if _is_earlier(provenance) else None
        again = replace(request, results=scratch, share_limits=False, stem=None, recorded=recorded)
        launch([again], cores)
        return compare_results(request, provenance, again, tolerance)


def compare_results(request: Request, provenance: dict[str, Any], again: Request, tolerance: float) -> Check:
    """Compare stored results with those of `again`, a finished run whose folder is used up by this."""
    stored, fresh = _Run(request, provenance), _Run(again, require_provenance(again.folder))
    earlier = _is_earlier(provenance)
    check, moved = _tables(stored, fresh, tolerance, earlier)
    check += _record(stored, fresh, earlier)
    # What is made from wrong tables is wrong too, and would only bury the cause.
    if not check.faults:
        check += _earlier_exhibits(stored, fresh) if earlier else _exhibits(stored, fresh, moved)
    return check + _software(stored, fresh, earlier)


def _common(stored: _Run, fresh: _Run, *endings: str) -> list[str]:
    """Return the files of both runs, but for any that a package leaves out."""
    names = stored.files(*endings) & fresh.files(*endings)
    return sorted(name for name in names if (stored.folder / name).exists())


def _tables(stored: _Run, fresh: _Run, tolerance: float, earlier: bool) -> tuple[Check, Moved]:
    faults, moved, cells = [], set(), 0
    names = _common(stored, fresh, ".csv", ".parquet")
    for name in names:
        try:
            old = read_rows(stored.folder / name)
        except (OSError, ValueError):
            faults.append(f"{name} cannot be read as a table")
            continue
        new = read_rows(fresh.folder / name)
        options = fresh.provenance["study"].get("analyses", {}).get(name.split("/")[0], {})
        found = compare_tables(name, old, new, tolerance, options.get("level", math.nan), earlier)
        if old and not earlier and not found and old[0].keys() != new[0].keys():
            found = [f"{name} lacks a column"]
        faults += found[:_MOST_FAULTS]
        moved |= set() if found or earlier else moved_numbers(old, new)
        cells += sum(map(len, old))
    notes = [f"Recomputed in an empty store, and compared {cells} cells of {len(names)} tables."]
    notes += [f"{len(moved)} numbers differ, but within their tolerance."] if moved else []
    return Check(tuple(faults), tuple(notes)), moved


def _claims(run: _Run, earlier: bool) -> dict[str, Any]:
    """Return what the provenance says of the study and its data."""
    told = ("sha256",) if earlier else ("sha256", "origin", "credit", "how", "notes", "redistributable")
    sources = {}
    for source in run.provenance["sources"]:
        # A package reads its own copy of a download.
        is_download = run.provenance["study"]["data"][source["name"]]["url"]
        sources[source["name"]] = {key: source[key] for key in told if not (is_download and key == "origin")}
    return dict(
        flatten({"seed": run.provenance["seed"], "study": run.provenance["study"], "sources": sources})
    )


def _record(stored: _Run, fresh: _Run, earlier: bool) -> Check:
    old, new = _claims(stored, earlier), _claims(fresh, earlier)
    keys = [key for key, value in old.items() if value is not None] if earlier else list(old | new)
    faults = [
        f"provenance.json, {key}: stored {old.get(key)!r}, recomputed {new.get(key)!r}"
        for key in keys
        if old.get(key) != new.get(key)
    ]
    odd = stored.files() ^ fresh.files()
    if earlier:  # A later release may add tables, and choose other figures.
        odd = (stored.files(".csv", ".tex") - fresh.files()) | (odd & {"report.qmd", *RENDERED})
    faults += [f"only one of the two runs has {name}" for name in sorted(odd - {CHANGES})]
    return Check(tuple(faults))


def _exhibits(stored: _Run, fresh: _Run, moved: Moved) -> Check:
    """Write the report from the recomputed findings and the stored history, and compare every other file."""
    changes = read_changes(stored.folder) if CHANGES in stored.files() else None
    if changes:
        shutil.copyfile(stored.folder / CHANGES, fresh.folder / CHANGES)
    history = stored.provenance | {"steps": stored.provenance["steps"][:-1]}
    content = report_content(fresh.request, read_plan(fresh.request), history, changes)
    images = write_document(fresh.folder, content)

    faults, notes = [], ["Compared the LaTeX tables, the figures and report.qmd with those made again."]
    for name in sorted(set(_common(stored, fresh)) - stored.files(".csv", ".parquet", *RENDERED)):
        files = stored.folder / name, fresh.folder / name
        if not name.endswith((".svg", ".pdf")):
            faults += compare_text(name, *files, moved)
        elif (found := compare_figures(name, *files)) and stored.drawn_with(name) != fresh.drawn_with(name):
            notes.append(f"Not shown: {name}, which other fonts or another matplotlib draw differently.")
        else:
            faults += found
    notes.append(
        "Not shown: the history of the run, that is its times, machine, versions, git commit and step hashes"
        + (", and the changes since the run before it." if changes else ".")
    )
    check = Check(tuple(faults), tuple(notes))
    return check if faults else check + _renderings(stored, fresh, images)


def _renderings(stored: _Run, fresh: _Run, images: list[str]) -> Check:
    """Render the stored document, which is now known to be ours and so to run no code."""
    for name in ("report.qmd", *images):
        shutil.copyfile(stored.folder / name, fresh.folder / name)
    renderer = stored.provenance["renderer"]
    try:
        here = render_with(fresh.folder, images, quarto_path() if renderer.startswith("Quarto") else None)
    except RenderError:
        here = ""
    differing = [
        n for n in RENDERED if not here or file_hash(stored.folder / n) != file_hash(fresh.folder / n)
    ]
    # The PDF depends on the machine's fonts too; the page on nothing but the renderer.
    if "report.html" in differing and here.startswith("Pandoc") and renderer.startswith(here):
        pages = stored.folder / "report.html", fresh.folder / "report.html"
        return Check(tuple(compare_text("report.html", *pages, ())))
    same = [name for name in RENDERED if name not in differing]
    check = Check(notes=(f"Rendered again, to the same bytes: {listing(same)}.",) if same else ())
    return check + _pages(stored, differing) if differing else check


def _pages(stored: _Run, names: list[str]) -> Check:
    note = (
        f"Compared {' and '.join(names)} with report.qmd as text, for want of the same bytes. "
        "Not shown: the figures, methods and audit trail in there."
    )
    return Check(tuple(compare_pages(stored.folder, names)), (note,))


def _earlier_exhibits(stored: _Run, fresh: _Run) -> Check:
    faults = [
        fault
        for name in _common(stored, fresh, ".tex")
        for fault in compare_earlier_latex(name, stored.folder / name, fresh.folder / name)[:_MOST_FAULTS]
    ]
    note = (
        "Not shown: report.qmd, the figures and the tables' notes, which this release words and draws in its "
        f"own way. Verify with breakstudy {stored.version()}, which a package holds, or run the study again."
    )
    return Check(tuple(faults), (note,)) + _pages(stored, list(RENDERED))


def _software(stored: _Run, fresh: _Run, earlier: bool) -> Check:
    notes = [
        f"{name} is {fresh.version(name)} here and was {version} in the run."
        for name, version in stored.provenance["software"].items()
        if fresh.version(name) != version
    ]
    old, new = (
        {step["inputs"].get("source code") for step in run.provenance["steps"]} for run in (stored, fresh)
    )
    if earlier:
        notes.append(
            "Options that the study leaves out were taken from provenance.json, not from this release's "
            "defaults. The manual's page on upgrading names each result that has been corrected since."
        )
    elif old != new:
        notes.append("The source code of breakstudy differs from that of the run, under the same version.")
    return Check(notes=tuple(notes))
