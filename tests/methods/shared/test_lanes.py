import numba
import numpy as np

from breakstudy.methods.shared.lanes import LANES, load, log, look_up, store


@numba.njit
def logs_at(places, table, line, out):
    for n in range(len(places)):
        store(log(look_up(load(places, n), table, line)), out, n)


def test_look_up_and_log_equal_numpy_at_equal_consecutive_and_scattered_places():
    rng, lane = np.random.default_rng(0), np.arange(LANES)
    table = np.exp(rng.choice([1e-9, 1.0, 700.0], (2, 400)) * rng.uniform(-1, 1, (2, 400)))
    table[1, :4] = 1.0, 2**0.5, 0.5**0.5, 2.0
    nearly = [7 + (lane == LANES - 1), np.minimum(lane, LANES - 2)]
    places = np.vstack(
        [0 * lane + 399, lane, 400 - LANES + lane, *nearly, rng.integers(400, size=(60, LANES))]
    )
    found = np.empty(places.shape)
    logs_at(places.astype(float), table, 1, found)
    np.testing.assert_allclose(found, np.log(table[1, places]), rtol=1e-15)
