import sys
import threading
from functools import partial

import pytest

from oracle.links.numbers import ANY_DIGITS
from oracle.version import VERSION
from oracle.workers import pool
from oracle.workers.pool import installed_version, packed, running_version

ARRIVED, RELEASED = threading.Event(), threading.Event()


def performed(function):
    return pool.result_of(pool.perform(packed(function)))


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
    before, seen = sys.get_int_max_str_digits(), []
    slow = threading.Thread(target=lambda: seen.append(performed(limit_after_a_wait)))
    with ANY_DIGITS:  # A task that starts first, and ends first.
        slow.start()
        ARRIVED.wait()
    RELEASED.set()
    slow.join()
    assert (seen, sys.get_int_max_str_digits()) == ([0], before)


def test_the_version_follows_the_source_and_not_its_place(tmp_path, monkeypatch):
    names = {"lash": "first", "improved": "second", "oracle": "third"}
    find_spec = pool.find_spec
    monkeypatch.setattr(pool, "find_spec", lambda package: find_spec(names[package]))

    def version(place, edited=None, line_end=b"\n"):
        for name in names.values():
            (tmp_path / place / name).mkdir(parents=True)
            text = b"# edited" if name == edited else b"# sound"
            (tmp_path / place / name / "__init__.py").write_bytes(text + line_end)
        monkeypatch.syspath_prepend(tmp_path / place)
        return installed_version()

    versions = [version("here"), *(version(f"{name}-edited", name) for name in names.values())]
    assert version("there") == version("windows", line_end=b"\r\n") == versions[0]
    assert len(set(versions)) == 4
    assert all(text.startswith(f"{VERSION}+") for text in versions)


def test_a_worker_that_was_upgraded_while_it_ran_refuses(monkeypatch):
    monkeypatch.setattr(pool, "installed_version", lambda: "newer")
    with pytest.raises(ImportError, match="changed since it started"):
        pool.perform_as(running_version(), packed(bool))
