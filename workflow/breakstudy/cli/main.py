"""The `breakstudy` command."""

import sys

import click

from breakstudy.cli.audit import diff, package, prune, verify
from breakstudy.cli.init import init
from breakstudy.cli.inspect import inspect
from breakstudy.cli.run import replicate, run, simulate
from breakstudy.core.errors import InputError


@click.group(context_settings={"help_option_names": ["-h", "--help"]})
@click.version_option(package_name="breakstudy")
def commands() -> None:
    """Structural-break analysis, from one study file to a report that a referee can audit."""


for command in (run, init, inspect, diff, verify, package, prune, simulate, replicate):
    commands.add_command(command)


def main() -> None:
    """Run a command. Bad input exits with 2 and any other failure with 1, each with a message."""
    try:
        commands(prog_name="breakstudy")
    except (InputError, OSError) as error:
        click.echo(f"Error: {error}", err=True)
        sys.exit(2 if isinstance(error, InputError) else 1)
