"""`breakstudy init`: a study file to start from."""

import os
import shlex
from pathlib import Path

import click

from breakstudy.cli.inspect import echo_text, load_file, reading_options, source_keys
from breakstudy.core.errors import InputError

LONGEST_UNCONVERTED = 1500
"""A daily or weekly file with more rows starts as monthly means, so that the first run is quick."""


@click.command()
@click.argument("folder", metavar="DIR", type=click.Path(path_type=Path))
@click.option("--data", "file", metavar="FILE", help="Your data. Without it, the study uses US macro data.")
@reading_options
def init(
    folder: Path, file: str | None, frequency: str | None, settings: tuple[str, ...], **options: str | None
) -> None:
    """Write a commented DIR/study.yaml that runs as it is."""
    from breakstudy.analyses.starter import EXAMPLE, starter_study

    target = folder / "study.yaml"
    if os.path.lexists(target):
        raise InputError(f"{target} exists already, and is never overwritten. Choose another folder.")
    keys = source_keys(settings, options)
    if file is None:
        if keys or frequency:
            raise InputError("Options on how to read a file need --data FILE.")
        text = EXAMPLE
    else:
        own = {
            key: value for key, value in keys.items() if frequency or key not in ("aggregate", "incomplete")
        }
        loaded = load_file(file, own, frequency, [])
        dense = (
            loaded.panel.frequency in ("daily", "weekly") and len(loaded.panel.periods) > LONGEST_UNCONVERTED
        )
        if dense and frequency is None:
            frequency, keys = "monthly", {"aggregate": "mean", **keys}
        if keys != own:
            loaded = load_file(file, keys, frequency, [])
        origin = {"path": _relative(Path(file), folder)} if Path(file).exists() else {"dataset": file}
        text = starter_study({**origin, **keys}, frequency, loaded.panel)
        for note in loaded.readings[0].notes:
            echo_text(f"Note: {note}", err=True)
    try:
        folder.mkdir(parents=True, exist_ok=True)
        with target.open("x", encoding="utf-8") as stream:
            stream.write(text)
    except OSError as error:
        raise InputError(f"{target} cannot be written ({error.strerror}). Choose another folder.") from None
    echo_text(f"Wrote {target}. Run it with:\n  breakstudy run {shlex.quote(str(target))}")


def _relative(file: Path, folder: Path) -> str:
    file = file.parent.resolve() / file.name
    try:
        return Path(os.path.relpath(file, folder.resolve())).as_posix()
    except ValueError:  # On Windows, the two are on different drives.
        return file.as_posix()
