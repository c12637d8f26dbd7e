import sys
import threading
from functools import partial

import pytest

from oracle.caller import calling
from oracle.errors import LimitError, past_limit
from oracle.links.numbers import ANY_DIGITS
from oracle.workers import local
from oracle.workers.pool import ordered_map
from oracle.workers.source_version import running_version
from oracle.workers.tasks import packed, perform, perform_as, result_of

ARRIVED = threading.Event()
RELEASED = threading.Event()


def performed(function):
    return result_of(perform(packed(function)))


def limit_after_a_wait():
    ARRIVED.set()
    RELEASED.wait()
    return sys.get_int_max_str_digits()


def test_the_limit_on_digits_comes_back_even_after_an_error():
    before = sys.get_int_max_str_digits()
    assert performed(sys.get_int_max_str_digits) == 0 != before
    with pytest.raises(ValueError, match="nonsense"):
        performed(partial(int, "nonsense"))
    assert sys.get_int_max_str_digits() == before


def test_the_limit_on_digits_stays_lifted_until_the_last_task_ends():
    before = sys.get_int_max_str_digits()
    seen = []
    slow = threading.Thread(target=lambda: seen.append(performed(limit_after_a_wait)))
    with ANY_DIGITS:  # A task that starts first, and ends first.
        slow.start()
        ARRIVED.wait()
    RELEASED.set()
    slow.join()
    assert (seen, sys.get_int_max_str_digits()) == ([0], before)


def test_a_worker_that_was_upgraded_while_it_ran_refuses(monkeypatch):
    monkeypatch.setattr("oracle.workers.tasks.installed_version", lambda: "newer")
    with pytest.raises(ImportError, match="changed since it started"):
        perform_as(running_version(), packed(bool))


def refused(cause):
    try:
        return past_limit(cause)
    except LimitError as error:
        return str(error)


@pytest.mark.parametrize(
    ("who", "answer"),
    [
        ({}, "too long; limit=False lifts the limit"),
        ({"uses_flags": True}, "too long; --no-limit lifts the limit"),
        ({"limit": False}, None),
    ],
)
def test_each_task_takes_its_caller_to_the_worker(who, answer):
    with local.local_pool(2) as workers, calling(**who):
        assert list(ordered_map(workers, refused, ["too long"] * 3)) == [answer] * 3
