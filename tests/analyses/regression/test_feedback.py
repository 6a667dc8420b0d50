import numpy as np
import pytest
from numpy.testing import assert_allclose

from breakstudy.analyses.regression.design import build_design
from breakstudy.ingest.panel import Panel
from breakstudy.methods.regression.resampling import fitted_process, resample
from breakstudy.methods.shared.lanes import LANES
from breakstudy.study.expressions import parse_expression
from breakstudy.study.feedback import trace_feedback
from breakstudy.study.sample import Data
from breakstudy.study.variables import Variables

ROWS = 50
DERIVED = {"inf": "400 * diff(log(p))", "change": "diff(inf)", "real": "i - inf", "twice": "2 * (y + 3)"}


def variables(**changed):
    rng = np.random.default_rng(1)
    columns = {name: rng.normal(size=ROWS) for name in ("y", "x", "z", "i")}
    columns |= {name: np.exp(0.01 * rng.normal(size=ROWS).cumsum()) for name in ("p", "w")}
    panel = Panel("none", tuple(str(n + 1) for n in range(ROWS)), columns | changed)
    return Variables(panel, {name: parse_expression(text) for name, text in DERIVED.items()})


def one_draw(data, formula):
    design = build_design(data, formula, ())
    weights = np.random.default_rng(2).normal(size=(1, design.equation.rows, LANES))
    return design, resample(fitted_process(design.equation, (), "wild_recursive"), weights, 1)[0]


@pytest.mark.parametrize(
    ("formula", "moved"),
    [
        ("y ~ lag(y, 1) + lag(diff(y), 1) + lag(twice, 3) + I(lag(y, 4) / 2 - z)", "y"),
        ("y ~ z:lag(y, 1) + step(20):lag(y, 2)", "y"),
        ("diff(y) ~ lag(y - z, 1) + lag(diff(y), 1)", "y"),
        ("y ~ lag(y, 2) + [x ~ z + lag(diff(x), 1) + lag(x + y, 1)]", "yx"),
        ("inf ~ lags(change, 2) + log(lag(p, 1)) + lag(log(p / w), 2)", "p"),
        ("real ~ lag(i, 1) + lag(real, 2) + [inf ~ lag(inf, 1) + z]", "pi"),
    ],
)
def test_a_draw_is_what_the_formula_gives_on_some_raw_data(formula, moved):
    """Solve for the raw columns that give the drawn y and x, and evaluate every term on them afresh."""
    observed = variables()
    design, drawn = one_draw(Data(observed), formula)
    assert not design.labels.held
    rows, raw = design.sample.rows, {name: observed.panel.columns[name].copy() for name in moved}
    shifts = dict(zip(design.labels.series, drawn - design.equation.series, strict=True))
    if "p" in moved:
        raw["p"][rows] *= np.exp(shifts["inf"].cumsum() / 400)
    if "i" in moved:
        raw["i"][rows] += shifts["real"] + shifts["inf"]
    if "y" in moved:
        raw["y"][rows] += shifts["y"] if "y" in shifts else shifts["diff(y)"].cumsum()
    if "x" in moved:
        raw["x"][rows] += shifts["x"]
    assert_allclose(drawn, build_design(Data(variables(**raw)), formula, ()).equation.series, atol=1e-9)


@pytest.mark.parametrize(
    ("term", "reason"),
    [
        ("lag(y, 1) ** 2", "not linear"),
        ("lag(y, 1) * lag(y, 2)", "not linear"),
        ("abs(lag(twice, 1))", "not linear"),
        ("lead(y, 1)", "future"),
        ("diff(y)", "current"),
    ],
)
def test_a_term_that_cannot_be_rebuilt_is_named(term, reason):
    feedback = trace_feedback(variables(), [parse_expression("y")], [parse_expression(term)], ROWS)
    ((label, why),) = feedback.held
    assert label == str(parse_expression(term))
    assert reason in why
    assert not feedback.responses


def test_exogenous_terms_are_neither_rebuilt_nor_named():
    terms = [parse_expression(text) for text in ("1", "trend", "z ** 2", "lead(x, 1)", "lag(log(w), 1)")]
    feedback = trace_feedback(variables(), [parse_expression("inf")], terms, ROWS)
    assert feedback.responses == feedback.held == feedback.remarks == ()


@pytest.mark.parametrize(
    ("formula", "remark"),
    [
        ("y ~ lag(y, 1) + [lead(y, 1) ~ z + x]", "own equation"),
        ("real ~ lag(i, 1)", "keep log(p) as observed"),
    ],
)
def test_a_choice_that_the_formula_leaves_open_is_reported(formula, remark):
    (found,) = build_design(Data(variables()), formula, ()).labels.remarks
    assert remark in found


def test_lags_count_periods_and_not_rows_across_a_dropped_row():
    z = np.where(np.arange(ROWS) == 20, np.nan, np.random.default_rng(3).normal(size=ROWS))
    observed = variables(z=z)
    design, drawn = one_draw(Data(observed, missing="drop"), "y ~ lag(y, 2) + z")
    y = observed.panel.columns["y"].copy()
    y[design.sample.rows] = drawn[-1]
    assert_allclose(drawn[1], y[design.sample.rows - 2])


def test_a_column_that_was_lagged_by_hand_is_recognised():
    y = variables().panel.columns["y"]
    design, drawn = one_draw(Data(variables(z=np.r_[0.3, -0.1, y[:-2]].round(6))), "y ~ z")
    assert design.labels.remarks == ("'z' equals lag(y, 2) in the data, so draws rebuild it as that.",)
    assert_allclose(drawn[1, 2:], drawn[-1, :-2], atol=1e-6)
