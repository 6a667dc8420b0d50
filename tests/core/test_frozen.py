"""`frozen` against the standard library's frozen dataclass."""

import copy
import pickle
from dataclasses import FrozenInstanceError, asdict, dataclass, field, replace
from functools import cached_property

import pytest

from breakstudy.core.frozen import frozen
from breakstudy.methods.shared.dating_result import Dating


def define(decorator):
    @decorator
    class Break:
        row: int
        label: str = "first"
        note: str = field(default="", compare=False, repr=False)

        @cached_property
        def after(self):
            return self.row + 1

    return Break


def test_it_compares_hashes_and_prints_as_the_standard_one_does():
    ours, standard = define(frozen), define(dataclass(frozen=True))
    one = ours(3, note="a")
    assert (repr(one), asdict(one)) == (repr(standard(3)), asdict(standard(3, note="a")))
    assert len({one, ours(3), ours(4)}) == 2
    assert one.after == 4
    assert one == ours(3, note="b") == copy.deepcopy(one) == replace(ours(5), row=3)
    assert one != ours(4)
    assert one != standard(3)


@pytest.mark.parametrize("name", ["row", "label", "note", "unknown"])
def test_nothing_can_be_set_or_deleted(name):
    one = define(frozen)(3)
    with pytest.raises(FrozenInstanceError):
        setattr(one, name, 1)
    with pytest.raises(FrozenInstanceError):
        delattr(one, name)


@pytest.mark.parametrize("decorator", [frozen, dataclass(frozen=True)])
def test_a_result_can_be_pickled_and_subclassed(decorator):
    @decorator
    class Named(Dating):
        name: str

    fields = (1.0,), ((),), (True,)
    assert pickle.loads(pickle.dumps(Dating(*fields))) == Dating(*fields)
    assert Named(*fields, "a") != Named(*fields, "b")
