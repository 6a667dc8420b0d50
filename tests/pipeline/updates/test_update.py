"""The lock: first downloads, updates, refusals and the way back. Nothing here starts the workflow."""

import json
import shutil
import subprocess
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import numpy as np
import pandas as pd
import pytest
import yaml
from click.testing import CliRunner

from breakstudy.cli.main import commands
from breakstudy.core.errors import InputError
from breakstudy.ingest.files import download
from breakstudy.pipeline.ingest import take_in_study
from breakstudy.pipeline.request import Request
from breakstudy.pipeline.updates import lock as locks
from breakstudy.pipeline.updates.reading import StudyData
from breakstudy.pipeline.updates.update import update
from tests.publisher import Reply, fred_csv

Y, X = (50 + np.random.default_rng(3).normal(size=(2, 44))).round(3)
LOCK = Path("study.lock.json")


def command(*words):
    return CliRunner().invoke(commands, words, catch_exceptions=False).stdout


def updated(*words):
    return command("update", "study.yaml", *words)


def write_study(**data):
    analyses = {"a": {"type": "regression", "formula": "y ~ x", "max_breaks": 1}}
    Path("study.yaml").write_text(yaml.safe_dump({"data": data, "analyses": analyses}, sort_keys=False))


def intake(file="study.yaml"):
    return take_in_study(Request(file), Path(file).read_bytes(), "")


def table():
    return pd.DataFrame(intake().table)


def files():
    return {path: path.read_bytes() for path in Path().rglob("*") if path.is_file() and path.name != ".turn"}


@pytest.fixture
def served(publisher, tmp_path, monkeypatch):
    """The publisher, once a study in the current folder has locked 40 rows of its two series."""
    monkeypatch.chdir(tmp_path)
    publisher.files = {"Y": fred_csv("Y", Y[:40]), "/x.csv": fred_csv("x", X[:40])}
    write_study(y={"fred": "Y"}, x={"url": f"{publisher.address}/x.csv"})
    intake()
    return publisher


def release(publisher):
    publisher.files = {"Y": fred_csv("Y", [Y[0] + 0.5, *Y[1:]]), "/x.csv": fred_csv("x", X)}


def test_a_run_reads_the_lock_until_an_update_and_can_go_back(served):
    first = intake()
    release(served)
    assert table().equals(pd.DataFrame(first.table))
    assert "FRED Y" in command("inspect", "study.yaml")
    assert len(served.requests) == 2

    told = updated()
    assert "Observations of y, 1 revised: 2000Q1" in told
    assert "4 added: 2010Q1" in told
    second = intake()
    assert second.table["x"].tolist() == X.tolist()
    assert second.files[LOCK.name] != first.files[LOCK.name]
    revised = {own["series"]: own["revised"] for own in second.ingested.revised}
    assert revised == {"y": [{"period": "2000Q1"}], "x": []}

    before = files()
    assert "stays at version 2" in updated()
    assert files() == before
    updated("--to", "1")
    assert intake().ingested == first.ingested
    assert "Version 1 (current)" in updated("--list")
    assert "now at version 2" in updated()
    assert files() == before
    with pytest.raises(InputError, match="no version 3"):
        updated("--to", "3")


def test_a_script_learns_whether_there_is_new_data(served):
    def status():
        return CliRunner().invoke(commands, ["update", "study.yaml", "--exit-code"]).exit_code

    assert status() == 0
    release(served)
    assert [status(), status()] == [3, 0]


def test_the_lock_has_each_address_time_and_checksum(served):
    content = json.loads(LOCK.read_text())
    entry = content["versions"]["1"]["FRED Y"]
    assert (content["format_version"], content["current"]) == (1, 1)
    assert list(entry) == ["address", "retrieved", "sha256", "file"]
    assert entry["address"] == served.address + served.requests[0]
    assert Path("study.versions", entry["file"]).read_bytes() == served.files["Y"]


def test_only_a_source_that_is_new_to_the_lock_or_asked_for_is_downloaded(served):
    release(served)
    served.files["X"] = fred_csv("X", X[:42])
    write_study(renamed={"fred": "Y", "names": "y"}, x={"fred": "X"})
    assert table()[["y", "x"]].count().tolist() == [40, 42]
    served.files["X"] = fred_csv("X", X)
    updated("--only", "renamed")
    assert table()[["y", "x"]].count().tolist() == [44, 42]


@pytest.mark.parametrize(
    ("reply", "message"),
    [
        (Reply(b"<html><body>Sorry</body></html>"), "x.csv: "),
        (Reply(), "empty"),
        (Reply(status=500), "500"),
        (Reply(hangs=True), "had not arrived"),
        (Reply(fred_csv("x", X), headers=[("Content-Length", 9999)]), "cut off"),
    ],
)
def test_a_failure_of_one_source_leaves_everything(served, monkeypatch, reply, message):
    monkeypatch.setattr(download, "FIRST_SECONDS", 1 if reply.hangs else 30)
    before = files()
    served.next = [Reply(fred_csv("Y", Y)), reply]
    with pytest.raises(InputError, match=f"(?s){message}.*The lock is as it was"):
        updated("--accept")
    assert files() == before


@pytest.mark.parametrize(
    ("raw", "message"),
    [
        (fred_csv("x", X)[:-2], "mid-line"),
        (fred_csv("x", X[:39]), "ends in 2009Q3"),
        (fred_csv("x", X[20:], "2005-01-01"), "lost 20 of its 40 values"),
        (fred_csv("x", X * 1000), "about 1000 times"),
        (fred_csv("x", X / 1.1), "about 0.9091 times"),
        (fred_csv("x", Y), "may be another series"),
        (fred_csv("x", [*X[:43], 50000]), "is 50000 in 2010Q4"),
        (fred_csv("x", [*X[:43], 0]), "is 0 in 2010Q4"),
    ],
)
def test_an_implausible_version_is_locked_only_when_accepted(served, raw, message):
    before, served.files["/x.csv"] = files(), raw
    with pytest.raises(InputError, match=f"(?s){message}.*--accept"):
        updated()
    assert files() == before
    assert message in updated("--accept")
    assert locks.read_lock(Path("study.yaml")).current == 2


def test_a_first_download_that_is_no_table_is_not_locked(served):
    LOCK.unlink()
    served.files["/x.csv"] = b"<html>Please log in</html>"
    with pytest.raises(InputError, match=r"x\.csv: "):
        intake()
    assert not LOCK.exists()


def test_a_lost_copy_stops_a_run_and_an_update_restores_it(served):
    before = files()
    next(Path("study.versions").glob("Y-*")).write_text("edited")
    with pytest.raises(InputError, match="locked copy of FRED Y, is missing or has changed"):
        intake()
    assert len(served.requests) == 2
    updated()
    assert files() == before
    shutil.rmtree("study.versions")
    release(served)
    with pytest.raises(InputError, match="cannot be compared"):
        updated()


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ('"current": 1', '<<<<<<< HEAD\n"current": 1', "merge conflict"),
        ('"current": 1', '"current": 4', "no version 4"),
        ('"format_version": 1', '"format_version": 2', "newer breakstudy"),
        ('"sha256"', '"sum"', "sha256' is missing"),
        ('"file": "', '"file": "../', "file name"),
    ],
)
def test_a_damaged_lock_is_never_taken_for_none(served, old, new, message):
    LOCK.write_text(LOCK.read_text().replace(old, new))
    for use in (intake, updated):
        with pytest.raises(InputError, match=message):
            use()
    assert len(served.requests) == 2


def test_a_full_disk_leaves_the_lock(served, monkeypatch):
    release(served)
    before, room = LOCK.read_bytes(), [None, None]

    def fsync(_):
        if not room:
            raise OSError("No space left on device")
        room.pop()

    monkeypatch.setattr(locks.os, "fsync", fsync)
    with pytest.raises(OSError, match="No space"):
        updated()
    assert LOCK.read_bytes() == before
    assert not list(Path().rglob("*.tmp"))


def test_two_updates_at_once_take_turns(served):
    release(served)
    data = StudyData.of(Request("study.yaml"))
    with ThreadPoolExecutor(2) as pool:
        list(pool.map(lambda name: update(data, [name]), "xy"))
    assert list(locks.read_lock(data.file).versions) == [1, 2, 3]
    assert table()[["y", "x"]].count().tolist() == [44, 44]


@pytest.mark.skipif(not shutil.which("git"), reason="needs git")
def test_a_clone_that_changes_line_endings_reads_the_same_data(served):
    git = "git -c core.autocrlf=true -c user.name=a -c user.email=a@example.org"
    for words in ("init", "add .", "commit -m data", "clone -c core.autocrlf=true . clone"):
        subprocess.run(f"{git} {words}".split(), check=True, capture_output=True)
    assert b"\r\n" in Path("clone", LOCK).read_bytes()
    assert not Path("clone/study.versions/.turn").exists()
    assert intake("clone/study.yaml").ingested == intake().ingested
    assert len(served.requests) == 2


def test_a_key_is_in_no_stored_file(served, monkeypatch):
    monkeypatch.setenv("BREAKSTUDY_KEY_X", "s3cret")
    write_study(y={"fred": "Y"}, x={"url": f"{served.address}/x.csv?token=${{BREAKSTUDY_KEY_X}}"})
    assert "s3cret" not in f"{intake().ingested} {updated()} {files()}"
    assert served.requests[-1] == "/x.csv?token=s3cret"
