"""Study files as people type them, and the messages for their faults."""

import contextlib
import random
from typing import Literal

import pytest
from pydantic import Field

from breakstudy.core.errors import InputError
from breakstudy.study.options import Options, Period
from breakstudy.study.validation import validate
from breakstudy.study.yaml_text import read_yaml


def read(text):
    return read_yaml(text.encode(), "s.yaml")


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-be", "cp1252"])
def test_encodings_and_windows_line_ends(encoding):
    raw = "title: Löhne\r\nblock:\r\n\xa0\xa0n: 1\r\n".encode(encoding)
    assert read_yaml(raw, "s.yaml") == {"title": "Löhne", "block": {"n": 1}}


@pytest.mark.parametrize(
    ("written", "value"),
    [
        *(
            (text, text)
            for text in ("1871.10", "no", "on", "010", "1990:1", "1990-01-02", "1990-13-45", "none", ".inf")
        ),
        ("1e3", 1000.0),
        ("0.10", 0.1),
        ("10_000", 10_000),
        ("True", True),
        ("~", None),
        ("'12'", "12"),
        ("\u201cy ~ 1\u201d", "y ~ 1"),
    ],
)
def test_scalars_escape_the_traps_of_yaml(written, value):
    found = read(f"key: {written}")["key"]
    assert (found, type(found)) == (value, type(value))


def test_keys_are_text_and_aliases_merge():
    assert read("NO: &a {1990: 1, b: 2}\non: {<<: *a, b: 3}") == {
        "NO": {"1990": 1, "b": 2},
        "on": {"1990": 1, "b": 3},
    }


LAUGHS = "a0: &a0 [x]\n" + "".join(f"a{n}: &a{n} [{f'*a{n - 1}, ' * 9}]\n" for n in range(1, 12))
LADDER = "a0: &a0 [x]\n" + "".join(f"a{n}: &a{n} [*a{n - 1}]\n" for n in range(1, 100))


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("a: 1\nb: 2\na: 3", "line 3: 'a' was already given on line 1"),
        ("a:\n\tb: 1", "line 2.*spaces, not tabs"),
        ("a: {formula: y ~ [x ~ z]}", "line 1.*quote"),
        ('path: "C:\\data.csv"', "forward slashes"),
        ("a: !!python/object/apply:os.getcwd []", "tags"),
        ("a: &a [*a]", "refers to nothing"),
        ("a: " + "[" * 5000, "nested at most"),
        (LAUGHS, "at most 200,000 values"),
        (LADDER, "nested at most"),
        ("#" * 1_000_001, "at most 1,000,000 bytes"),
        ("a: 1\n---\nb: 2", "several YAML documents"),
        ("# nothing", "is empty"),
        ("date,x\n1990,1", "holds no keys"),
        ("a: \x07", "control characters"),
    ],
    ids=lambda value: value[:20],
)
def test_a_bad_file_names_itself_and_the_cause(text, message):
    with pytest.raises(InputError, match=f"^s.yaml.*{message}"):
        read(text)


class Equation(Options):
    formula: str
    breaks: Literal["auto"] | int | tuple[Period, ...] = "auto"


class Model(Options):
    trim: float = Field(0.15, gt=0, le=0.5)
    max_breaks: int = 5
    check: bool = False
    inference: tuple[Literal["asymptotic", "wild_fixed"], ...] = ()
    equations: dict[str, Equation | None] = Field(default_factory=dict)


def check(text):
    return validate(Model, read(text), "s.yaml", ("analyses", "m"))


def test_keys_and_options_take_any_case_but_names_keep_theirs():
    model = check(
        "Max-Breaks: 1e1\ncheck: yes\nINFERENCE: [Wild-Fixed]\n"
        "equations: {GDP: {Formula: Y ~ 1, breaks: AUTO}}"
    )
    assert (model.max_breaks, model.check, model.inference) == (10, True, ("wild_fixed",))
    assert model.equations == {"GDP": Equation(formula="Y ~ 1")}


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("trimm: 0.1", "trimm: there is no such key. Did you mean 'trim'?"),
        ("trim: 15", "trim: must be at most 0.5, not 15."),
        (
            "trim: 0,15",
            "trim: must be a number, not '0,15'. Write a fraction with a decimal point, as in 0.15.",
        ),
        ("max_breaks: true", "max_breaks: must be a number, not true."),
        ("max_breaks: 2.5", "max_breaks: must be a whole number, not 2.5."),
        ("trim: 0.1\nTrim: 0.2", "trim: is given twice, in different spellings. Keep one."),
        (
            "inference: [asymptotic, wild_fix]",
            "inference (item 2): must be 'asymptotic' or 'wild_fixed', not 'wild_fix'. Did you mean "
            "'wild_fixed'?",
        ),
        ("equations: {a: {}}", "equations.a.formula: this key is required. Add it."),
        ("equations: {a: {formla: y}}", "equations.a.formla: there is no such key. Did you mean 'formula'?"),
        (
            "equations: {a: {formula: y, breaks: atuo}}",
            "equations.a.breaks: must be 'auto' or a whole number or a list, not 'atuo'. Did you "
            "mean 'auto'?",
        ),
        (
            "equations: {a: {formula: y ~ lag(y, 1)}}",
            "equations.a.1): a comma inside { } ended the value before this. Put the whole value in quotes.",
        ),
    ],
)
def test_a_fault_is_one_line_with_the_key_the_cause_and_the_remedy(text, message):
    with pytest.raises(InputError) as refusal:
        check(text)
    assert str(refusal.value) == f"s.yaml: analyses.m.{message}"


def test_damaged_files_are_read_or_refused():
    whole = b"trim: 0.15\ninference: []\nequations:\n  a: &a {formula: 'y~1', breaks: [1990]}\n  b: *a\n"
    rng, accepted = random.Random(1), 0
    for _ in range(600):
        at = rng.randrange(len(whole))
        raw = (
            whole[:at]
            + bytes([rng.choice(b"[]{}:,'\"&*!|>?-#%\n\t 0\\\xff\0")])
            + whole[at + rng.randrange(3) :]
        )
        with contextlib.suppress(InputError):
            validate(Model, read_yaml(raw, "s.yaml"), "s.yaml")
            accepted += 1
    assert 0 < accepted < 600
