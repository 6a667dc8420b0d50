"""Replacing the results keeps all that is the user's."""

import os
import sys

import pytest

from breakstudy.store.folders import recover, replace_folder, staging_for
from breakstudy.store.keys import folder_hashes

NAMES = ("report.qmd", "a/tests.csv")


def fill(folder, text, names=NAMES):
    for name in names:
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_text(text)


def texts(folder):
    return {name: (folder / name).read_text() for name in folder_hashes(folder)}


@pytest.fixture
def results(tmp_path):
    fill(tmp_path / "results", "old")
    return tmp_path / "results"


@pytest.fixture
def publish(results):
    written = folder_hashes(results)

    def publish(names=NAMES):
        with staging_for(results) as staging:
            fill(staging, "new", names)
            return replace_folder(staging, results, written)

    return publish


@pytest.mark.parametrize("platform", ["linux", "darwin"])
def test_empty_folders_links_and_permissions_stay(results, publish, platform, monkeypatch):
    monkeypatch.setattr(sys, "platform", platform if sys.platform == "linux" else sys.platform)
    (results / ".git" / "refs" / "tags").mkdir(parents=True)
    fill(results, "mine", ["a/notes.txt", "sealed/notes.txt"])
    (results / "dangling").symlink_to("nowhere")
    modes = {".": 0o2750, "a": 0o700, "report.qmd": 0o600, "a/notes.txt": 0o400, "sealed": 0o500}
    for name, mode in modes.items():
        (results / name).chmod(mode)
    assert publish() == {}
    assert texts(results) == dict.fromkeys(NAMES, "new") | {"a/notes.txt": "mine", "sealed/notes.txt": "mine"}
    assert {name: (results / name).stat().st_mode & 0o7777 for name in modes} == modes
    assert (results / ".git" / "refs" / "tags").is_dir()
    assert (results / "dangling").is_symlink()
    assert list(results.parent.iterdir()) == [results]


def test_edited_files_and_those_in_the_way_are_set_aside(results, publish):
    fill(results, "edited", NAMES)
    fill(results, "mine", ["report.qmd.kept-1", "b", "c.csv/inner"])
    kept = publish(["report.qmd", "b/tests.csv", "c.csv"])
    assert kept["report.qmd"] == "report.qmd.kept-2"
    assert texts(results) == {
        **dict.fromkeys(["report.qmd", "b/tests.csv", "c.csv"], "new"),
        **dict.fromkeys(["report.qmd.kept-2", "a/tests.csv.kept-1"], "edited"),
        **dict.fromkeys(["report.qmd.kept-1", "b.kept-1", "c.csv.kept-1/inner"], "mine"),
    }


def test_the_folder_of_a_removed_analysis_goes(results, publish):
    publish(["report.qmd"])
    assert [path.name for path in results.iterdir()] == ["report.qmd"]


@pytest.mark.parametrize("name", ["", "a", "report.qmd"])
def test_a_link_stays_and_its_target_is_brought_up_to_date(results, publish, name, tmp_path):
    (results / name).rename(tmp_path / "elsewhere")
    (results / name).symlink_to(tmp_path / "elsewhere")
    assert publish() == {}
    assert (results / name).readlink() == tmp_path / "elsewhere"
    assert [(results / file).read_text() for file in NAMES] == ["new", "new"]


@pytest.mark.parametrize(("text", "mode"), [("a manuscript", 0o644), ("old", 0o444)])
def test_a_link_is_not_followed_to_the_users_file_or_to_an_annex(results, publish, tmp_path, text, mode):
    fill(tmp_path, text, ["elsewhere"])
    (tmp_path / "elsewhere").chmod(mode)
    (results / "report.qmd").unlink()
    (results / "report.qmd").symlink_to(tmp_path / "elsewhere")
    publish()
    assert ((results / "report.qmd").read_text(), (tmp_path / "elsewhere").read_text()) == ("new", text)


def test_a_kill_between_two_renames_loses_nothing(results, publish, monkeypatch):
    def rename_once(path, target):
        if not results.exists():
            raise KeyboardInterrupt
        os.replace(path, target)  # noqa: PTH105

    fill(results, "mine", ["notes.txt"])
    before = texts(results)
    monkeypatch.setattr(sys, "platform", "darwin")
    with monkeypatch.context() as patch:
        patch.setattr(type(results), "rename", rename_once)
        with pytest.raises(KeyboardInterrupt):
            publish()
    recover(results)
    assert texts(results) == before
