"""The commands that start the workflow: `run`, `simulate` and `replicate`."""

from collections.abc import Callable, Sequence
from pathlib import Path
from typing import Any

import click

from breakstudy.core.errors import InputError
from breakstudy.pipeline.account import account
from breakstudy.pipeline.launch import launch
from breakstudy.pipeline.request import Request
from breakstudy.pipeline.targets import by_name, configured
from breakstudy.store.resources import workflow_root

FOLDER = click.Path(file_okay=False, path_type=Path)
results_option = click.option(
    "--results", type=FOLDER, help="The folder that holds each study's results. [default: results]"
)
data_option = click.option(
    "--data",
    type=click.Path(exists=True, file_okay=False, path_type=Path),
    help="A folder in which to look, by name, for data files that are not beside the study.",
)
cores_option = click.option("--cores", "-c", type=click.IntRange(min=1), help="[default: all]")


def _workflow_options(command: Callable[..., None]) -> Callable[..., None]:
    profile = click.option(
        "--profile", default="local", help="local, slurm, or the folder of a Snakemake profile."
    )
    flags = click.argument("flags", nargs=-1, type=click.UNPROCESSED, metavar="[-- SNAKEMAKE FLAGS]")
    return results_option(cores_option(profile(flags(command))))


def _start(
    group: str,
    target: Path,
    results: Path | None,
    cores: int | None,
    profile: str,
    flags: Sequence[str],
    **config: Any,
) -> None:
    if flags and not flags[0].startswith("-"):
        raise InputError(f"Unexpected '{flags[0]}'. Give one file or folder; Snakemake's flags follow `--`.")
    groups = configured({group: [target], "results": results or "results", **config})
    requests = list(by_name(groups).values())
    if not requests or not target.exists():
        raise InputError(
            f"{target}: no such YAML file. Check the path, or write a study with `breakstudy init`."
        )
    requests, started = launch(requests, cores, profile, flags)
    for request in requests:
        click.echo(account(request, started, only_if_new=bool(flags)), nl=False)


@click.command()
@click.argument("study", type=click.Path(path_type=Path))
@data_option
@_workflow_options
def run(study: Path, data: Path | None, **options: Any) -> None:
    """Run STUDY, computing only what changed, and render its report."""
    _start("studies", study, data=data and str(data), **options)


@click.command()
@click.argument("design", type=click.Path(path_type=Path))
@click.option("--selected", is_flag=True, help="Only the runs marked `selected`.")
@click.option(
    "--replications",
    "simulation_replications",
    type=click.IntRange(1, 1_000_000),
    help="In place of the design's.",
)
@click.option(
    "--shard-jobs",
    type=click.IntRange(min=1),
    default=8,
    show_default=True,
    help="Jobs that share a design's shards.",
)
@_workflow_options
def simulate(design: Path, **options: Any) -> None:
    """Run the Monte Carlo experiment in DESIGN, or every one in that folder."""
    _start("simulations", design, **options)


@click.command()
@data_option
@_workflow_options
def replicate(data: Path | None, **options: Any) -> None:
    """Run the bundled replications of published studies, downloading any data that is not here."""
    from breakstudy.analyses.resolve import read_study
    from breakstudy.ingest.load import source_files

    folder = workflow_root() / "config" / "replications"
    files = sorted(folder.glob("*.yaml"))
    locate = Request(str(files[0]), data_folder=str(data) if data else None).locate
    # Before any job starts, so that a closed network learns of every missing file at once.
    studies = (read_study(file.read_bytes(), file.name).study for file in files)
    source_files((source for study in studies for source in study.data.values()), locate)
    _start("studies", folder, data=data and str(data), **options)
