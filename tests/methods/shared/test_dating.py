import functools
import itertools
from fractions import Fraction

import numpy as np
import pytest
from statsmodels.datasets import nile

from breakstudy.core.errors import InputError
from breakstudy.methods.shared.dating import date_breaks, search
from tests.methods.shared.plain import exhaustive, ssr_at


def sample(seed, rows, p):
    rng = np.random.default_rng(seed)
    x = np.column_stack([np.ones(rows), rng.normal(size=(rows, p - 1))])
    return rng.normal(size=rows) + (np.arange(rows) > rows // 3) * x[:, -1], x


def test_nile_matches_strucchange():
    found = date_breaks(nile.load().data["volume"])
    assert found.dates[1] == (28,)
    assert found.ssr[:3] == pytest.approx([2835156.750, 1597457.194, 1552923.616], abs=1e-3)


def test_real_rate_matches_strucchange(shared):
    found = date_breaks(np.loadtxt(shared / "data/real_interest_bai_perron.csv"))
    assert found.dates == ((), (79,), (47, 79), (24, 47, 79), (24, 47, 64, 79), (16, 31, 47, 64, 79))
    expected = [1214.921870, 644.995518, 455.950179, 445.181865, 444.879749, 449.639486]
    assert found.ssr == pytest.approx(expected, abs=1e-6)


@pytest.mark.parametrize("seed", range(4))
@pytest.mark.parametrize(
    ("rows", "p", "breaks", "shortest"),
    [(8, 1, 3, 2), (9, 1, 4, 1), (22, 2, 3, 4), (25, 4, 2, 6), (30, 3, 1, 5)],
)
def test_equals_exhaustive_search(seed, rows, p, breaks, shortest):
    y, x = sample(seed, rows, p)
    x = x[:, ::-1] if seed % 2 else x
    found = search(y, x, breaks, shortest)
    for k in range(breaks + 1):
        least, dates = exhaustive(y, x, k, shortest)
        assert found.dates[k] == dates
        assert found.ssr[k] == pytest.approx(least, rel=1e-10)


@pytest.mark.parametrize("shortest", [1, 7, 60])
def test_several_tiles_equal_the_textbook_programme(shortest):
    y, x = sample(shortest, 330, 1)
    total, squares = (np.r_[0, np.cumsum(v)] for v in (y, y**2))
    length = np.arange(331) - np.arange(331)[:, None]
    cost = squares - squares[:, None] - (total - total[:, None]) ** 2 / np.maximum(length, 1)
    cost[length < shortest] = np.inf
    found, best = search(y, x, 4, shortest), cost[0]
    for k in range(1, 5):
        best = (best[:, None] + cost).min(axis=0)
        assert found.ssr[k] == pytest.approx(best[-1], rel=1e-11)
        assert ssr_at(y, x, found.dates[k]) == pytest.approx(best[-1], rel=1e-11)


@pytest.mark.parametrize("kind", ["dummy", "constant", "sum", "offset sum"])
@pytest.mark.parametrize("order", [1, -1])
@pytest.mark.parametrize("breaks", [1, 2])
def test_collinear_segments_have_their_true_ssr(kind, order, breaks):
    y, x = sample(3, 44, 4)
    x[:, 1] += 1e4 * (kind == "offset sum")
    x[:25, 3] = {"dummy": 0, "constant": 0.3}.get(kind, 0.1 * x[:25, 1] + 0.7 * x[:25, 2])
    x[25:, 3] += 1e3 * (kind == "offset sum")
    least, dates = exhaustive(y, x, breaks, 9)
    found = search(y, x[:, ::order], breaks, 9)
    assert found.dates[breaks] == dates
    assert found.ssr[breaks] == pytest.approx(least, rel=1e-8)


def rational_ssr(y, x):
    data = np.array([[Fraction(v) for v in row] for row in np.column_stack([x, y])])
    moments = data.T @ data
    for j in range(x.shape[1]):
        moments = moments - np.outer(moments[:, j], moments[j]) / moments[j, j]
    return float(moments[-1, -1])


@pytest.mark.parametrize("kind", ["cubic", "level", "units", "growth"])
def test_hard_data_agrees_with_exact_arithmetic(kind):
    y, x = sample(5, 400, 4)
    time = np.arange(400.0)
    if kind == "cubic":
        x, y = np.vander(1950 + time / 4, 4), y + time
    elif kind == "level":
        x[:, 1:] += 1e10
        y += 1e12
    elif kind == "units":
        x *= [1e-170, 1e9, 1e170, 1e-9]
    else:
        x[:, 1] *= np.exp(time / 8)
    found = search(y, x, 3, 50)
    parts = zip(np.split(y, found.dates[3]), np.split(x, found.dates[3]), strict=True)
    assert found.ssr[3] == pytest.approx(sum(rational_ssr(*part) for part in parts), rel=1e-7)


@pytest.mark.parametrize("shortest", [192, 287, 310, 420])
@pytest.mark.parametrize("ties", [False, True])
def test_threads_change_nothing(ties, shortest):
    y, x = sample(1, 2100, 3)
    y = y * 0 if ties else y
    alone = search(y, x, 4, shortest)
    for threads in (2, 3):
        found = search(y, x, 4, shortest, threads)
        assert found.ssr.tolist() == alone.ssr.tolist()
        assert found.dates == alone.dates


def test_an_exact_step_has_no_residual():
    found = date_breaks([0] * 5 + [1] * 5, max_breaks=2, trim=0.2)
    assert found.dates[1] == (5,)
    assert found.ssr.tolist() == [pytest.approx(2.5), 0, 0]


def test_the_default_count_is_what_fits():
    assert len(date_breaks(np.arange(100), trim=0.3).dates) == 3


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ({"y": [1, np.nan] * 20}, "rows 2, 4"),
        ({"y": np.ma.masked_equal(np.arange(40), 3)}, "rows 4,"),
        ({"y": ["a"] * 40}, "real numbers"),
        ({"y": []}, "shape"),
        ({"y": np.ones((40, 2))}, "one series"),
        ({"y": np.arange(40) * 1e200}, "overflows"),
        ({"X": np.ones(99)}, "99 rows"),
        ({"X": np.ones((100, 16))}, "trim to 0.16"),
        ({"trim": 15}, "share"),
        ({"max_breaks": 6}, "at most 5"),
        ({"max_breaks": 1.5}, "whole number"),
        ({"cores": 0}, "whole number"),
    ],
)
def test_bad_input_is_refused(arguments, message):
    with pytest.raises(InputError, match=message):
        date_breaks(**{"y": np.arange(100.0), **arguments})


@pytest.mark.parametrize(("rows", "shortest", "stride"), [(61, 9, 4), (420, 50, 3), (45, 7, 7)])
def test_a_stride_gives_the_best_of_the_dates_that_it_tries(rows, shortest, stride):
    rng = np.random.default_rng(rows)
    y, x = rng.normal(size=rows), np.column_stack([np.ones(rows), rng.normal(size=rows)])
    cost = functools.cache(lambda a, b: np.linalg.lstsq(x[a:b], y[a:b])[1][0])
    pairs = itertools.combinations(range(shortest, rows - shortest + 1, stride), 2)
    least, dates = min(
        (cost(0, a) + cost(a, b) + cost(b, rows), (a, b)) for a, b in pairs if b - a >= shortest
    )
    found = search(y, x, 2, shortest, stride=stride)
    assert (found.ssr[2], found.dates[2]) == (pytest.approx(least), dates)
