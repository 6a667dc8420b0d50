"""Replacing a folder of generated files in one step, with all that the user put in it or changed."""

import ctypes
import itertools
import os
import shutil
import stat
import sys
from collections.abc import Iterator, Mapping
from contextlib import contextmanager, suppress
from dataclasses import dataclass, field
from pathlib import Path

from breakstudy.store.files import replacing
from breakstudy.store.keys import file_hash

Written = Mapping[str, str | None]
"""The hash that each generated file was given, by its path in the folder."""


def _staging(target: Path) -> Path:
    return target.with_name(f".{target.name}.breakstudy.new")


def _remove(folder: Path) -> None:
    for inner, _, _ in os.walk(folder):
        with suppress(OSError):
            Path(inner).chmod(0o700)
    shutil.rmtree(folder, ignore_errors=True)


def recover(target: Path) -> None:
    """Put a folder back if a kill came between the two renames that stand in for an exchange."""
    target = target.resolve()
    aside = _staging(target).with_suffix(".old")
    if aside.is_dir() and not target.exists():
        aside.rename(target)


@contextmanager
def staging_for(target: Path) -> Iterator[Path]:
    """Yield an empty folder beside the one that `target` is or links to. The caller holds a lock."""
    recover(target)
    folder = _staging(target.resolve())
    for left in (folder, folder.with_suffix(".old")):
        _remove(left)
    folder.mkdir(parents=True)
    try:
        yield folder
    finally:
        _remove(folder)


def swap_in(new: Path, target: Path) -> None:
    """Put the folder `new` at `target`, leaving the old one at `new`. On Linux this is one atomic step."""
    if not target.exists():
        new.rename(target)
        return
    exchange = getattr(ctypes.CDLL(None), "renameat2", None) if sys.platform == "linux" else None
    at_cwd, rename_exchange = -100, 2
    if exchange is None or exchange(at_cwd, os.fsencode(new), at_cwd, os.fsencode(target), rename_exchange):
        aside = new.with_suffix(".old")
        target.rename(aside)
        try:
            new.rename(target)
        except OSError:
            aside.rename(target)
            raise
        aside.rename(new)


def spare_name(name: str, *folders: Path) -> str:
    """Return the name under which to set a file aside: one that is free in all the folders."""
    names = (f"{name}.kept-{number}" for number in itertools.count(1))
    return next(name for name in names if not any(os.path.lexists(folder / name) for folder in folders))


def _copy_access(old: Path, new: Path) -> None:
    found = old.stat()
    with suppress(OSError):
        os.chown(new, found.st_uid if os.getuid() == 0 else -1, found.st_gid)
    with suppress(OSError):
        shutil.copystat(old, new)
        os.utime(new)


@dataclass
class _Merge:
    """Carries the user's part of the folder `root` over to the new one."""

    root: Path
    written: Written
    set_aside: dict[str, str] = field(default_factory=dict)

    def _name(self, path: Path) -> str:
        return path.relative_to(self.root).as_posix()

    def _is_ours(self, path: Path) -> bool:
        sha256 = self.written.get(self._name(path))
        return sha256 is not None and path.is_file() and file_hash(path) == sha256

    def _aside(self, path: Path, new_folder: Path) -> str:
        self.set_aside[self._name(path)] = name = spare_name(path.name, path.parent, new_folder)
        return name

    def folder(self, old: Path, new: Path) -> None:
        entries = sorted(old.iterdir())
        new.mkdir(exist_ok=True)
        for entry in entries:
            self._entry(entry, new / entry.name)
        _copy_access(old, new)
        if entries and not any(new.iterdir()):  # It held only results that are no longer made.
            new.rmdir()

    def _entry(self, old: Path, new: Path) -> None:
        is_folder = old.is_dir() and not old.is_symlink()
        if self._leads_to_ours(old, new):
            self._write_through(new, old)
        elif self._is_ours(old):
            if new.is_file() and not old.is_symlink():
                _copy_access(old, new)
            return
        elif self._name(old) in self.written or (os.path.lexists(new) and not (is_folder and new.is_dir())):
            new = new.with_name(self._aside(old, new.parent))
        if is_folder:
            self.folder(old, new)
        elif old.is_symlink():
            new.symlink_to(old.readlink())
        else:
            try:
                os.link(old, new)  # Keeps its owner, times and permissions, and an editor's later writes.
            except OSError:
                shutil.copy2(old, new)

    def _leads_to_ours(self, link: Path, new: Path) -> bool:
        """A link to read-only content, as git-annex and DVC make, is not followed."""
        if not (link.is_symlink() and link.exists()) or link.resolve().is_relative_to(self.root):
            return False
        paths = [link / file.name for file in new.iterdir()] if new.is_dir() else [link] * new.is_file()
        return any(self._is_ours(path) and path.stat().st_mode & stat.S_IWUSR for path in paths)

    def _write_through(self, new: Path, old: Path) -> None:
        if new.is_dir():
            for file in sorted(new.iterdir()):
                self._write_through(file, old / file.name)
            new.rmdir()
            return
        if os.path.lexists(old) and not self._is_ours(old):
            old.rename(old.with_name(self._aside(old, new.parent)))
        with replacing(old.resolve()) as temporary:
            shutil.move(new, temporary)
            if old.exists():
                _copy_access(old, temporary)


def replace_folder(new: Path, target: Path, written: Written) -> dict[str, str]:
    """Put `new` at `target`, and return the new name of each file that had to be set aside.

    Only a file that has its `written` hash is replaced or removed.
    """
    merge = _Merge(target.resolve(), written)
    if merge.root.exists():
        merge.folder(merge.root, new)
    swap_in(new, merge.root)
    return merge.set_aside
