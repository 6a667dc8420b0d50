"""The cache of machine code, on a copy of core/ with two small kernels."""

import os
import shutil
import subprocess
import sys

import pytest

from breakstudy.core.sources import PACKAGE, writable_cache

HEADER = "from breakstudy.core.jit import kernel\n"
PROBE = """
from breakstudy.core.sources import code_hash
from breakstudy.outer import g
print(g({}), len(g.stats.cache_hits), code_hash("breakstudy.outer"), code_hash("breakstudy.core.draws"))
"""
# Holds each rename until the other process has written its file too, so that both saw an empty cache.
IN_STEP = """
import os, pathlib, time
rename = os.replace
def together(*paths):
    pathlib.Path(f"{os.getpid()}.ready").touch()
    for _ in range(6000):
        time.sleep(0.01 * (len(list(pathlib.Path().glob("*.ready"))) < 2))
    rename(*paths)
os.replace = together
"""


class Library:
    def __init__(self, home):
        self.home = home
        shutil.copytree(PACKAGE / "core", home / "breakstudy" / "core")
        (home / "breakstudy" / "__init__.py").touch()
        outer = f"{HEADER}from breakstudy.inner import f\n@kernel\ndef g(x):\n    return f(x)\n"
        (home / "breakstudy" / "outer.py").write_text(outer)
        self.edit(2)

    def edit(self, factor):
        inner = f"{HEADER}@kernel\ndef f(x):\n    return {factor} * x\n"
        (self.home / "breakstudy" / "inner.py").write_text(inner)

    def start(self, argument=1, before="", **env):
        command = [sys.executable, "-B", "-c", before + PROBE.format(argument)]
        env = {**os.environ, "BREAKSTUDY_CACHE": str(self.home / "cache"), **env}
        return subprocess.Popen(command, cwd=self.home, env=env, stdout=subprocess.PIPE, text=True)

    def call(self, *arguments, **env):
        """Return the value, whether it came from the cache, and two hashes of source."""
        return self.start(*arguments, **env).communicate()[0].split()


@pytest.fixture
def library(tmp_path):
    return Library(tmp_path)


def test_an_edit_to_a_called_kernel_changes_the_key_and_the_machine_code(library):
    old = library.call()
    library.edit(22)
    new = library.call()
    assert (old[0], new[0]) == ("2", "22")
    assert old[2] != new[2]
    assert old[3] == new[3]


def test_damaged_machine_code_is_compiled_again_and_mended(library):
    library.call()
    cut, flipped, *rest = library.home.rglob("*.nb?")
    for file in (cut, *rest):
        file.write_bytes(file.read_bytes()[:40])
    raw = bytearray(flipped.read_bytes())
    raw[len(raw) // 4] ^= 1
    flipped.write_bytes(raw)
    assert library.call()[:2] == ["2", "0"]
    assert library.call()[:2] == ["2", "1"]


def test_processes_that_compile_at_once_for_other_types_and_processors_keep_their_own_code(library):
    cases = [(1, {}), (1.5, {"NUMBA_CPU_NAME": "generic"})]
    for process in [library.start(argument, IN_STEP, **env) for argument, env in cases]:
        process.communicate()
    assert [library.call(argument, **env)[:2] for argument, env in cases] == [["2", "1"], ["3.0", "1"]]


def test_a_cache_that_cannot_be_written_gives_way_to_a_private_folder(tmp_path, monkeypatch):
    (tmp_path / "file").touch()
    monkeypatch.setenv("BREAKSTUDY_CACHE", str(tmp_path / "file" / "cache"))
    monkeypatch.setattr("tempfile.tempdir", str(tmp_path))
    folder = writable_cache("kernels")
    assert folder == writable_cache("kernels")
    assert folder.parent.stat().st_mode & 0o077 == 0
    # Machine code is run, so a folder that others can write to is not trusted.
    folder.parent.chmod(0o777)
    assert writable_cache("kernels").parent != folder.parent


def test_of_two_processes_that_need_one_kernel_only_one_compiles_it(library):
    processes = [library.start(), library.start()]
    assert sorted(process.communicate()[0].split()[:2] for process in processes) == [["2", "0"], ["2", "1"]]


def test_a_listener_hears_of_each_compilation_and_of_nothing_else(library):
    listening = "from breakstudy.core import compiling\ncompiling.LISTENERS.append(print)\n"
    assert library.call(1, listening)[:3] == ["True", "False", "2"]
    assert library.call(1, listening)[0] == "2"


def run(library, source):
    """Run a module with kernels, which makes its own assertions."""
    (library.home / "breakstudy" / "tried.py").write_text(f"import numba, numpy as np\n{HEADER}{source}")
    return library.call(1, "import breakstudy.tried\n")


INDEXING = """
@kernel
def shuffle(a, out, i, j):
    out[i, j, -1] = 1.0 * a[j, i] + a[-1, np.uint8(1)]
    out[0, -i, j] += a[i][j] * 2.5
    return a[-i, -j]
rows = np.arange(20.0).reshape(4, 5)
for a, kind in ((rows, np.int32), (rows.astype(np.float32), float), (rows.T, float), (rows > 6, float)):
    for i, j in ((1, 2), (-2, 3), (0, -1)):
        out, plain = np.ones((2, 3, 4, 5), kind)
        assert shuffle(a, out, i, j) == shuffle.py_func(a, plain, i, j)
        assert (out == plain).all()
"""
OTHERS = """
from breakstudy.inner import f
@kernel
def first(n):
    return np.zeros(n).sum() + min(n, 3) + f(n)
assert first(5) == 13
# A user's function shares numba's helpers with kernels, may call one, and is compiled in numba's own way.
theirs = numba.njit(lambda n: np.zeros(n).sum() + min(n, 3) + f(n) + sum([i for i in range(n)]))
assert theirs(5) == 23
assert type(theirs.overloads[theirs.signatures[0]].library).__module__ == "numba.core.codegen"
"""


def test_brackets_in_a_kernel_mean_what_they_do_in_numpy(library):
    assert run(library, INDEXING)[0] == "2"


def test_a_users_own_numba_code_works_beside_kernels(library):
    assert run(library, OTHERS)[0] == "2"


def test_a_kernel_that_allocates_runs_from_its_file_without_the_compiler(library):
    inner = f"{HEADER}import numpy\n@kernel\ndef f(x):\n    return numpy.full(1, x)\n"
    (library.home / "breakstudy" / "inner.py").write_text(inner)
    assert library.call()[:2] == ["[1]", "0"]
    no_compiler = "from numba.core.runtime import rtsys\nrtsys.initialize = None\n"
    assert library.call(1, no_compiler)[:2] == ["[1]", "1"]
