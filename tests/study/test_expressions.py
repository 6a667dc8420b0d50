"""The expression and formula language."""

import contextlib
import random

import numpy as np
import pandas as pd
import pytest
from hypothesis import given
from hypothesis import strategies as st

from breakstudy.core.errors import InputError
from breakstudy.ingest.frames import panel_from_frame
from breakstudy.study.expressions import MAX_DEPTH, Call, Name, Number, Operation, parse_expression
from breakstudy.study.formulas import label, parse_formula
from breakstudy.study.sample import Data
from breakstudy.study.variables import Variables

INDEX = pd.period_range("1990Q1", periods=12, freq="Q")
FRAME = pd.DataFrame(np.random.default_rng(0).uniform(1, 2, (12, 4)), INDEX, ["x", "y", "z", "Mkt-RF"])
PANEL = panel_from_frame(FRAME)
x, y = FRAME["x"], FRAME["y"]


def variables(**derived):
    return Variables(PANEL, {name: parse_expression(text) for name, text in derived.items()})


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("400 * diff(log(x))", 400 * np.log(x).diff()),
        ("x - y - 1", x - y - 1),
        ("x / y * 2", x / y * 2),
        ("-x ** 2 ** 0.5", -(x ** (2**0.5))),
        ("2 ^ -x", 2**-x),
        ("x \u2212 y", x - y),
        ("LN(x) + np.exp(y) + log10(x)", np.log(x) + np.exp(y) + np.log10(x)),
        ("sqrt(abs(x - y))", np.sqrt(abs(x - y))),
        ("lag(x) + lead(y, 2)", x.shift() + y.shift(-2)),
        ("diff(x, 4)", x.diff(4)),
        ("lag(x, 1) ** 0", x.shift() * 0 + 1),
        ("`Mkt-RF`", FRAME["Mkt-RF"]),
        ("trend", np.arange(1, 13)),
        ("dummy(1990q3)", INDEX == "1990Q3"),
        ("dummy(1991)", INDEX.year == 1991),
        ("dummy('1990:2', Q4 1990)", (INDEX >= "1990Q2") & (INDEX <= "1990Q4")),
        ("step(1991Q2)", INDEX > "1991Q2"),
        ("season(2)", INDEX.quarter == 2),
    ],
)
def test_values_agree_with_pandas(text, expected):
    np.testing.assert_allclose(variables().evaluate(parse_expression(text)), np.asarray(expected, float))


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("lgo(x)", "Did you mean 'log'"),
        ("x(-1)", r"as lag\(x, 1\)"),
        ("L2.x", r"lag\(x, 2\)"),
        ("Mkt-RF", "backticks: `Mkt-RF`"),
        ("X", "Did you mean 'x'"),
        ("x y", "unexpected 'y'"),
        ("(x", r"expected '\)'"),
        ("", "ends too early"),
        ("lag(x, -1)", "whole number"),
        ("lag(x, 1.5)", "whole number"),
        ("1e999", "too large"),
        ("2 * lags(x, 2)", "term of its own"),
        ("season(5)", "from 1 to 4"),
        ("dummy(2005Q1)", "not in the data"),
        ("dummy(1991Q1, 1990Q1)", "earlier date first"),
        ("__import__('os').system('true')", "no function"),
        ("(" * 5000 + "x", "operations deep"),
        ("x" + "+x" * (MAX_DEPTH + 1), "operations deep"),
        ("(" * 40 + "x" + ("+x" * 40 + ")") * 40, "operations deep"),
        ("x" * 10_001, "at most 10000 characters"),
    ],
    ids=lambda value: value[:20],
)
def test_a_bad_expression_names_its_cause(text, message):
    with pytest.raises(InputError, match=message):
        variables().evaluate(parse_expression(text))


def test_variables_may_use_each_other_in_any_order_but_not_in_a_circle():
    assert variables(a="b + 1", b="lag(y)").columns_read([Name("a")]) == ["y"]
    with pytest.raises(InputError, match="a > b > a"):
        variables(a="b + 1", b="lag(a)").evaluate(Name("a"))


def test_a_long_chain_of_variables_is_quick_or_refused():
    chain = variables(v0="x", **{f"v{n}": f"v{n - 1} + v{n - 1}" for n in range(1, 2000)})
    np.testing.assert_allclose(chain.evaluate(Name("v60")), x * 2.0**60)
    with pytest.raises(InputError, match="operations deep"):
        chain.evaluate(Name("v1999"))


NODES = st.recursive(
    st.sampled_from([Name("x"), Name("Mkt-RF"), Number(2), Number(-0.5), Number(1e-20)]),
    lambda inner: (
        st.builds(Operation, st.sampled_from(["+", "-", "*", "/", "**"]), inner, inner)
        | st.builds(Call, st.sampled_from(["lag", "diff"]), inner, st.integers(1, 3))
    ),
)


@given(NODES)
def test_a_label_reads_back_as_the_same_expression(node):
    assert parse_expression(str(node)) == node


def terms(text, fixed=()):
    formula = parse_formula(text, variables(), fixed)
    marked = [term.label + "!" * term.endogenous + "=" * term.fixed for term in formula.terms]
    return " | ".join([*marked, *(f"~{label(node)}" for node in formula.instruments)])


@pytest.mark.parametrize(
    ("text", "fixed", "expected"),
    [
        ("y ~ x", (), "Intercept | x"),
        ("y ~ 0 + x", (), "x"),
        ("y ~ x - 1", (), "x"),
        ("y ~ lags(y, 2) + lag(y, 1)", (), "Intercept | lag(y, 1) | lag(y, 2)"),
        ("y ~ z + [x ~ lags(x, 2) + z]", (), "Intercept | z | x! | ~lag(x, 1) | ~lag(x, 2)"),
        ("y ~ x:z + I(x + z) + (x - z)", (), "Intercept | x * z | x + z | x - z"),
        ("y ~ 1 + x", ("1 + z",), "Intercept= | x | z="),
        ("y ~ seasonal", (), "Intercept | season(2) | season(3) | season(4)"),
        ("y ~ 0 + seasonal", (), "season(1) | season(2) | season(3) | season(4)"),
    ],
)
def test_formula_terms(text, fixed, expected):
    assert terms(text, fixed) == expected


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("y = x", "expected '~'"),
        ("y ~ x * z", "x:z"),
        ("y ~ x - z", r"I\(a - b\)"),
        ("y ~ x:(z + trend)", "one term or several"),
        ("y ~ lag(y, 0)", "both sides"),
        ("y ~ x + [x ~ z]", "both endogenous and exogenous"),
        ("y ~ [x ~ x]", "cannot be an instrument"),
        ("y ~ 0", "no terms"),
    ],
)
def test_a_formula_that_could_mislead_is_refused(text, message):
    with pytest.raises(InputError, match=message):
        terms(text)


def test_damaged_formulas_are_read_or_refused():
    whole = "diff(log(y)) ~ 1 + seasonal + dummy(1990Q2, 1991) + x:step(1991Q1) / 2 + [z ~ lags(`Mkt-RF`, 2)]"
    rng, read = random.Random(1), 0
    for _ in range(1500):
        at = rng.randrange(len(whole))
        text = (
            whole[:at]
            + rng.choice([*"()[]`~,:-*.09 ²", "", "lead(", "log(-"])
            + whole[at + rng.randrange(4) :]
        )
        with contextlib.suppress(InputError):
            nodes = parse_formula(text, variables()).nodes
            assert np.isfinite(Data(variables()).sample(nodes).matrix(nodes)).all()
            read += 1
    assert 0 < read < 1500
