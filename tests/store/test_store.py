import hashlib
import math
from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from hypothesis.extra import numpy as arrays

from breakstudy.core.charts import Line
from breakstudy.core.draws import Runner, critical_values, p_value
from breakstudy.core.steps import SHARED_RUNNER, Steps
from breakstudy.methods.regression.limits import null_limits
from breakstudy.store import codec
from breakstudy.store.artifacts import Store
from breakstudy.store.in_memory import run_steps
from breakstudy.store.keys import folder_hashes

numeric = arrays.arrays(
    st.sampled_from(["float64", "float32", "int64", "bool"]), arrays.array_shapes(min_side=0)
)
leaves = st.none() | st.booleans() | st.integers() | st.floats() | st.text() | numeric
values = st.recursive(
    leaves,
    lambda inner: st.lists(inner) | st.lists(inner).map(tuple) | st.dictionaries(st.text(), inner),
    max_leaves=8,
)


@given(values)
def test_a_value_reads_back_as_it_was_written(tmp_path_factory, value):
    folder = tmp_path_factory.mktemp("value")
    codec.save(value, folder)
    again = codec.load(folder)
    assert type(again) is type(value)
    np.testing.assert_equal(again, value)


def test_keys_see_each_field_and_the_order_of_values():
    line = Line("a", np.arange(4.0), np.ones(4))
    hashes = codec.argument_hashes({"line": line})
    swapped = codec.argument_hashes({"line": replace(line, x=line.y, y=line.x)})
    assert {name for name in hashes if hashes[name] != swapped[name]} == {"line.x", "line.y"}
    square = np.arange(4.0).reshape(2, 2)
    assert (
        len(
            {
                codec.argument_hashes({"a": a})["a"]
                for a in (square, square.T, square.ravel(), np.asfortranarray(square))
            }
        )
        == 3
    )


@pytest.mark.parametrize("name", ["os:system", "breakstudy.store.files:Path", "breakstudy.__main__:main"])
def test_a_stored_value_names_only_result_types(name):
    with pytest.raises(TypeError, match="not a result type"):
        codec.decode({"class": name, "fields": {}}, {})


def test_a_failed_build_leaves_nothing_and_a_damaged_artifact_is_built_again(tmp_path):
    store, built = Store(tmp_path), []

    def build(folder):
        (folder / "out").write_text("right")
        built.append(folder)
        if len(built) == 1:
            raise OSError("No space left on device")

    with pytest.raises(OSError, match="No space"):
        store.obtain({"a": "1"}, build)
    assert [path for path in tmp_path.rglob("*") if path.is_file()] == []
    record = store.obtain({"a": "1"}, build)
    assert store.obtain({"a": "1"}, build).computed_at == record.computed_at
    for name in ("out", "record.json"):
        (store.folder(record.key) / name).write_text("wrong")
        store.obtain({"a": "1"}, build)
        assert (store.folder(record.key) / "out").read_text() == "right"
    assert len(built) == 4


def normal(scale, rng, n):
    return scale * rng.standard_normal(n)


def test_draws_depend_on_seed_and_stream_but_not_on_threads_or_count():
    def draws(seed=1, threads=1, stream="a", count=95):
        return Runner(seed, threads).draws(normal, 2.0, stream=stream, count=count, block=10)

    np.testing.assert_array_equal(draws(), draws(threads=3, count=200)[:95])
    assert len(np.unique([draws(), draws(seed=2), draws(stream="b")])) == 3 * 95


@given(st.integers(19, 400), st.floats(-3, 3))
def test_critical_values_and_p_values_give_one_verdict(count, statistic):
    draws = np.random.default_rng(count).standard_normal(count)
    for level, value in zip((0.1, 0.05, 0.01), critical_values(draws), strict=True):
        assert (p_value(statistic, draws) <= level) == (not math.isnan(value) and statistic > value)


@pytest.mark.parametrize("statistic", [0.3, -0.3])
def test_a_draw_that_ties_but_for_rounding_counts_as_at_least_as_large(statistic):
    draws = statistic + np.array([-1e-15, 0, 1e-15, -1e-6])
    assert p_value(statistic, draws) == 4 / 5
    assert p_value(math.inf, np.array([1.0, math.inf, 2.0])) == 2 / 4


def test_a_folders_hashes_are_in_order_and_pass_over_bytecode_and_linked_folders(tmp_path):
    for name in ("b/z", "b/__pycache__/z.pyc", "b.txt", "a"):
        (tmp_path / name).parent.mkdir(exist_ok=True)
        (tmp_path / name).write_bytes(name.encode() * 70_000)
    (tmp_path / "loop").symlink_to(tmp_path)
    (tmp_path / "broken").symlink_to(tmp_path / "nothing")
    expected = [(name, hashlib.sha256(name.encode() * 70_000).hexdigest()) for name in ("a", "b/z", "b.txt")]
    assert list(folder_hashes(tmp_path).items()) == expected
    assert folder_hashes(tmp_path / "nothing") == {}


def test_in_memory_only_a_limit_that_draws_goes_into_the_users_cache(tmp_path, monkeypatch):
    def limit(trim):
        steps = Steps()
        steps.add("limit", "limit", null_limits, 1, trim, 1, SHARED_RUNNER)
        return run_steps(steps.planned, seed=1)["limit"].quantiles

    monkeypatch.setattr("breakstudy.store.execution.user_cache", lambda: tmp_path)
    monkeypatch.setattr("breakstudy.methods.regression.limits.REPLICATIONS", 2000)
    limit(0.15)
    assert not folder_hashes(tmp_path)
    drawn, kept = limit(0.17), folder_hashes(tmp_path)
    assert kept
    np.testing.assert_array_equal(limit(0.17), drawn)
    assert folder_hashes(tmp_path) == kept
