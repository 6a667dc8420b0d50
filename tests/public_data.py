"""The public data for tests: a folder beside the checkout, or the files that the replications download."""

import shutil
from pathlib import Path

import pandas as pd
import pytest

from breakstudy.analyses.resolve import read_study
from breakstudy.ingest.load import source_files
from breakstudy.pipeline.ingest import take_in_study
from breakstudy.pipeline.request import Request
from tests.project import ROOT

REPLICATIONS = ROOT / "config" / "replications"
# The other files are publishers' own, which the folder keeps under raw/.
PREPARED = ("real_interest_bai_perron.csv", "nkpc_perron_yamamoto.csv")
# Files that hold a study's variables, to six decimals.
DERIVED = {"nkpc_hhb_rebuilt.csv": "hall_han_boldea", "pce_inflation_components.csv": "inflation_components"}


class Downloaded(type(Path())):
    """A folder that skips the test which asks it for a file that has no public address."""

    def __truediv__(self, name):
        if not (path := super().__truediv__(name)).exists():
            pytest.skip(f"{path.name} cannot be downloaded")
        return path


def variables(study, data, studies=REPLICATIONS):
    """Plan a replication on the files in the folder `data`, and return its variables by period."""
    file = studies / f"{study}.yaml"
    request = Request(str(file), data_folder=str(data))
    for source in read_study(file.read_bytes(), file.name).study.data.values():
        if not request.locate(source.path).exists():
            pytest.skip(f"needs {source.path}, which is downloaded only when asked for")
    intake = take_in_study(request, file.read_bytes(), "")
    return pd.DataFrame(intake.table).set_index("period")[list(intake.ingested.study["variables"])]


def sources(studies=REPLICATIONS):
    found = (read_study(file.read_bytes(), file.name).study for file in sorted(studies.glob("*.yaml")))
    return [source for study in found for source in study.data.values()]


def download(folder, studies=REPLICATIONS):
    """Fill `folder` as ../shared is laid out, through the user's cache."""
    data = folder / "data"
    (data / "raw").mkdir(parents=True)
    for name, file in source_files(sources(studies), studies.joinpath).items():
        shutil.copyfile(file, data / name if name in PREPARED else data / "raw" / name)
    for name, study in DERIVED.items():
        variables(study, data, studies).dropna(how="all").round(6).to_csv(data / name)
    return Downloaded(folder)
