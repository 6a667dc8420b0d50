"""Snakemake without what a local run of ours never uses, which is half of the time it takes to start."""

import importlib
import runpy
import sys
from contextlib import suppress
from importlib.metadata import version
from types import ModuleType
from typing import Any

# Where Snakemake looks for plugins, and for its own writer of `--report`.
_REGISTRIES = (
    ("snakemake_interface_common.plugin_registry", "PluginRegistryBase"),
    ("snakemake_interface_report_plugins.registry", "ReportPluginRegistry"),
)
CHECKED = "9.27."
"""The releases known to need these names only for their record of past jobs. Any other imports them all."""
_FOR_RECORDS = {
    "sqlalchemy": ("Column", "JSON"),
    "sqlmodel": ("SQLModel", "Field"),
    "snakemake.persistence.db": ("DbPersistence",),
}
_FOR_DOWNLOADS = ("smart_open.http", "smart_open.webhdfs")


class _NoRecord:
    """A local run keeps no record of its jobs, and reads none that another run left."""

    def __init__(self, *_: Any, **__: Any) -> None:
        pass

    @staticmethod
    def model_validate(_: Any) -> None:
        return None


def run_snakemake() -> None:
    """Run it in this process, with this process's arguments."""
    # It would import every plugin that it finds, and Slurm's loads pandas.
    for home, name in _REGISTRIES:
        with suppress(ImportError, AttributeError):
            registry = getattr(importlib.import_module(home), name)
            registry.collect_plugins = lambda self: setattr(self, "plugins", {})
    if version("snakemake").startswith(CHECKED):
        for home, names in _FOR_RECORDS.items():
            sys.modules[home] = ModuleType(home)
            vars(sys.modules[home]).update(dict.fromkeys(names, _NoRecord))
        sys.modules.update(dict.fromkeys(_FOR_DOWNLOADS))  # type: ignore[arg-type]
    runpy.run_module("snakemake", run_name="__main__")
