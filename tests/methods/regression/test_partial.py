from itertools import pairwise

import numpy as np
import pandas as pd
import pytest

from breakstudy.methods.regression.partial.search import search_partial
from tests.methods.shared.plain import exhaustive, ssr_at


def sample(seed, rows, p=2, f=2):
    rng = np.random.default_rng(seed)
    x = np.column_stack([np.ones(rows), rng.normal(size=(rows, p - 1))])
    fixed = rng.normal(size=(rows, f)).cumsum(axis=0)
    return fixed.sum(axis=1) + rng.normal(size=rows) + 2 * (np.arange(rows) > rows // 3), x, fixed


def test_reaches_the_optimum_that_alternation_misses(shared):
    data = pd.read_csv(shared / "data/nkpc_perron_yamamoto.csv").assign(one=1.0)
    x, fixed = data[["one", "inflag"]].to_numpy(), data[["ygap", "inffut"]].to_numpy()
    found = search_partial(data["inf"].to_numpy(), x, fixed, 3, 22)
    assert found.dates[2] == (30, 53)
    assert found.ssr[2] == pytest.approx(8.684861e-4, rel=1e-6)
    assert found.exact == (True, True, True, False)


@pytest.mark.parametrize("seed", range(4))
@pytest.mark.parametrize(("p", "f"), [(1, 1), (2, 2), (1, 4)])
def test_equals_exhaustive_search(seed, p, f):
    y, x, fixed = sample(seed, 32, p, f)
    found = search_partial(y, x, fixed, 4, 5)
    for k in range(5):
        least, dates = exhaustive(y, x, k, 5, fixed)
        assert found.dates[k] == dates
        assert found.ssr[k] == pytest.approx(least, rel=1e-9)


@pytest.mark.parametrize("kind", ["step", "intercept", "repeat", "dummy", "trend"])
def test_awkward_fixed_terms(kind):
    y, x, fixed = sample(7, 40)
    time = np.arange(40.0)
    if kind == "step":
        fixed[:, 0] = time >= 14
    elif kind == "intercept":
        x, fixed[:, 1] = x[:, 1:] + 5, 1
    elif kind == "repeat":
        fixed[:, 1] = 0.3 * fixed[:, 0] + x[:, 1]
    elif kind == "dummy":
        x[:20, 1] = 0
    else:
        fixed = np.column_stack([1950 + time, (1950 + time) ** 2])
        y = y + 3 * fixed[:, 1]
    found = search_partial(y, x, fixed, 3, 8)
    for k in range(4):
        assert found.ssr[k] == pytest.approx(exhaustive(y, x, k, 8, fixed)[0], rel=1e-7)
        assert found.ssr[k] == pytest.approx(ssr_at(y, x, found.dates[k], fixed), rel=1e-7)


def test_many_breaks_keep_the_shortest_regime():
    y, x, fixed = sample(2, 150)
    found = search_partial(y, x, fixed, 9, 15)
    for k, dates in enumerate(found.dates):
        assert min(b - a for a, b in pairwise((0, *dates, 150))) >= 15
        assert found.ssr[k] == pytest.approx(ssr_at(y, x, dates, fixed))


def test_an_exact_fit_has_no_residual():
    _, x, fixed = sample(1, 40, p=1)
    found = search_partial(fixed @ [0.5, 0.25] + 8 * (np.arange(40) >= 17), x, fixed, 3, 5)
    assert found.dates[1] == (17,)
    assert found.ssr[1:].tolist() == [0, 0, 0]


def test_counts_with_the_same_ssr_each_get_dates():
    step = 1.0 * (np.arange(20) >= 10)
    found = search_partial(step, 1 + 5 * step[:, None], np.ones((20, 1)), 5, 3)
    assert found.ssr == pytest.approx(0, abs=1e-20)
    assert all(np.diff([0, *dates, 20]).min() >= 3 for dates in found.dates)
