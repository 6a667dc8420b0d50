"""The bundled replications, with their data served from this machine in place of the public addresses."""

import re
import shutil
import threading
from http.server import BaseHTTPRequestHandler, HTTPServer
from urllib.parse import urlsplit

import numpy as np
import pandas as pd
import pytest
from click.testing import CliRunner

import breakstudy
from breakstudy.analyses.resolve import read_study
from breakstudy.cli import run
from breakstudy.core.errors import InputError
from breakstudy.pipeline.ingest import take_in_study
from tests import public_data
from tests.public_data import DERIVED, REPLICATIONS, Downloaded, sources

# The files that the manual of release 0.1 asked for.
RELEASED = (
    "nkpc_hhb_rebuilt.csv",
    "shiller_ie_data.xls",
    "fred_qd_2025-09.csv",
    "real_interest_bai_perron.csv",
)


@pytest.fixture
def served(shared, tmp_path, monkeypatch):
    """The files on a loopback server, by path. `replicate` runs copies of the studies that point to it."""
    files = {urlsplit(url).path: next(shared.rglob(s.path)) for s in sources() for url in s.addresses}

    class Handler(BaseHTTPRequestHandler):
        def do_GET(self):
            self.send_response_only(200 if self.path in files else 404)
            self.end_headers()
            self.wfile.write(files[self.path].read_bytes() if self.path in files else b"")

    monkeypatch.setenv("no_proxy", "127.0.0.1")
    monkeypatch.setenv("BREAKSTUDY_CACHE", str(tmp_path / "cache"))
    monkeypatch.setattr(run, "workflow_root", lambda: tmp_path)
    with HTTPServer(("127.0.0.1", 0), Handler) as server:
        for file in shutil.copytree(REPLICATIONS, tmp_path / "config" / "replications").iterdir():
            text = file.read_text(encoding="utf-8")
            file.write_text(re.sub(r"https?://[^/]+", f"http://127.0.0.1:{server.server_port}", text))
        threading.Thread(target=server.serve_forever, args=(0.01,), daemon=True).start()
        yield files
        server.shutdown()


@pytest.fixture
def replicate(served, monkeypatch):
    """The command, up to the point where Snakemake would start. It returns the requests."""

    def command(*words):
        requests = []
        monkeypatch.setattr(run, "launch", lambda given, *_: (requests.extend(given), ([], ""))[1])
        CliRunner().invoke(run.replicate, list(map(str, words)), catch_exceptions=False)
        return requests

    return command


def test_every_source_has_a_name_an_address_a_checksum_and_a_credit():
    copies = {}
    for source in sources():
        assert all((source.path, source.url, source.sha256, source.credit)), source
        assert copies.setdefault(source.path, source.sha256) == source.sha256
    assert len(copies) == 6


def test_with_no_argument_every_study_finds_its_data_and_later_needs_no_network(replicate, served):
    requests = replicate()
    served.clear()
    assert len(requests) == 5
    for request in requests:
        intake = take_in_study(request, request.real_file.read_bytes(), "")
        assert all(source["origin"].startswith("http://127.0.0.1") for source in intake.ingested.sources)


def test_a_closed_network_is_told_every_file_that_its_folder_lacks(replicate, served, shared, tmp_path):
    served.clear()
    folder = tmp_path / "mine"
    folder.mkdir()
    for name in RELEASED:
        shutil.copyfile(next(shared.rglob(name)), folder / name)
    with pytest.raises(InputError) as refusal:
        replicate("--data", folder)
    lacking = re.findall(r"Save a copy as (\S+) in a folder that you give as --data", str(refusal.value))
    assert lacking == ["gdppot_2025.csv", "GBweb_Row_Format.xlsx", "nkpc_perron_yamamoto.csv"]
    for name in lacking:
        shutil.copyfile(next(shared.rglob(name)), folder / name)
    assert replicate("--data", folder)

    (folder / "shiller_ie_data.xls").write_text("another vintage")
    with pytest.raises(InputError, match=r"Replace .*mine/shiller_ie_data.xls with http.*/ie_data.xls"):
        replicate("--data", folder)


def test_downloads_stand_in_for_the_shared_folder(served, shared, tmp_path):
    """The derived files are the studies' variables, so this holds those to files that were built apart."""
    if isinstance(shared, Downloaded):
        pytest.skip("needs the files that were prepared without breakstudy")
    folder = public_data.download(tmp_path / "shared", tmp_path / "config" / "replications")
    for name in DERIVED:
        ours, theirs = (pd.read_csv(home / "data" / name, index_col="period") for home in (folder, shared))
        assert len(theirs) > 200
        pd.testing.assert_frame_equal(ours.loc[theirs.index], theirs[ours.columns], rtol=0, atol=1.1e-6)
    for path in folder.rglob("*.*"):
        assert (shared / path.relative_to(folder)).is_file()
    with pytest.raises(pytest.skip.Exception, match="cannot be downloaded"):
        folder / "data" / "denmark.csv"


def test_perron_and_yamamoto_reproduce_as_the_study_says(shared):
    file = REPLICATIONS / "perron_yamamoto.yaml"
    study = read_study(file.read_bytes(), file.name).study
    data = pd.read_csv(shared / "data" / "nkpc_perron_yamamoto.csv").assign(one=1.0)

    def published(analysis):
        return [figure.value for figure in study.published if figure.analysis == analysis]

    for name in ("labour_share", "output_gap"):
        result = breakstudy.regression(data, **{k: v for k, v in study.analyses[name].items() if k != "type"})
        tests = result.tests.set_index(["test", "h1"]).statistic.round(1)
        assert [tests["sup_wald", 1], tests["seq_wald", 2]] == published(name)[:2]
        assert result.breaks.query("selected").observation.tolist() == [125]

    # The published coefficients come from a first stage without the labour share.
    z = data[["one", "inflag", "lbslag", "ygaplag", "spreadlag", "dwlag", "dcplag"]]
    x = data[["one", "inflag", "lbs"]].assign(inffut=z @ np.linalg.lstsq(z, data.inffut)[0])
    fits = [np.linalg.lstsq(x[rows], data.inf[rows])[0] for rows in (slice(125), slice(125, None))]
    assert np.concatenate(fits).round(3).tolist() == published("two_stage")
