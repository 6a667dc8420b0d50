import threading

import pytest

from breakstudy.core.threads import on_threads


@pytest.mark.parametrize("threads", [1, 2, 9])
@pytest.mark.parametrize("count", [0, 1, 50])
def test_values_keep_the_order_of_the_items(threads, count):
    assert on_threads(str, range(count), threads) == list(map(str, range(count)))


@pytest.mark.parametrize("in_caller", [False, True])
def test_a_failure_in_any_thread_is_raised_and_stops_the_rest(in_caller):
    caller, both, started = threading.current_thread(), threading.Barrier(2), []

    def work(item):
        started.append(item)
        if item < 2:
            both.wait(60)
        if (threading.current_thread() is caller) == in_caller:
            raise KeyboardInterrupt
        threading.Event().wait(0.01)

    with pytest.raises(KeyboardInterrupt):
        on_threads(work, range(1000), 2)
    assert len(started) < 1000
