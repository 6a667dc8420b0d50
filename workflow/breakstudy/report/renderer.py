"""Which program renders the report. Cheap enough to ask when planning."""

import os
import shutil
from importlib.metadata import version
from pathlib import Path

from breakstudy.core.errors import InputError, suggest

CHOICES = ("auto", "pandoc")


def quarto_path() -> str | None:
    """Return Quarto's program if it is on PATH and BREAKSTUDY_RENDERER does not ask for Pandoc."""
    choice = os.environ.get("BREAKSTUDY_RENDERER") or "auto"
    if choice not in CHOICES:
        raise InputError(f"BREAKSTUDY_RENDERER: '{choice}' is not a renderer. {suggest(choice, CHOICES)}")
    return shutil.which("quarto") if choice == "auto" else None


def renderer_id() -> str:
    """Return text that changes whenever the renderer does, without starting it."""
    wheels = f"pypandoc-binary {version('pypandoc-binary')}, typst {version('typst')}"
    if (quarto := quarto_path()) is None:
        return wheels
    program = Path(quarto).resolve()
    # Installers put the version in share/version or share/quarto/version; the launcher's time stands in.
    stamps = [program.parents[1] / "share" / name for name in ("version", "quarto/version")]
    found = next((stamp.read_text(encoding="utf-8").strip() for stamp in stamps if stamp.is_file()), "")
    return f"quarto {found or program.stat().st_mtime_ns}, {wheels}"
