"""The process in which SnapPy searches. An empty module stands for SnapPy itself."""

import os
import random
import signal
import subprocess
import sys
import time
from contextlib import nullcontext
from functools import partial
from importlib import import_module

import pytest

from oracle.caller import calling
from oracle.errors import InputError, LimitError
from oracle.links.link import Link
from oracle.progress import shown_by
from oracle.snappy import searching
from oracle.snappy.searching import searched
from oracle.workers import apart
from oracle.workers.local import local_pool
from tests.oracle.workers.installation import posix_only
from tests.support import TIMEOUT

STAND_IN = """
import os, random, signal
Manifold = None
def set_rand_seed(seed): pass
def draw(): return random.random()
def spin(): sum(range(10**18))  # One call of compiled code, which hears no signal.
def interrupt_and_spin():
    os.kill(os.getppid(), signal.SIGINT)
    spin()
"""


@pytest.fixture
def snappy(tmp_path, monkeypatch):
    (tmp_path / "snappy.py").write_text(STAND_IN)
    monkeypatch.syspath_prepend(tmp_path)
    monkeypatch.setitem(sys.modules, "snappy", None)  # The real one comes back afterwards.
    del sys.modules["snappy"]
    apart._stop_idle()
    yield import_module("snappy")
    apart._stop_idle()


def test_one_process_serves_many_searches_and_passes_on_their_errors(snappy):
    process = searched(os.getpid, "a link")
    assert searched(partial(print, "chatter", flush=True), "a link") is None
    with pytest.raises(InputError, match="is a knot"):
        searched(partial(Link, 1, 3), "a link")
    assert searched(os.getpid, "a link") == process != os.getpid()


def test_the_random_moves_repeat_and_are_not_the_callers(snappy):
    state = random.getstate()
    assert searched(snappy.draw, "a link") == searched(snappy.draw, "a link")
    assert random.getstate() == state


def test_a_search_that_never_ends_is_shown_and_stopped_at_the_limit(snappy, monkeypatch):
    shown = []

    def display(steps):
        shown.append(steps[0].description)
        return nullcontext()

    monkeypatch.setattr(searching, "MOST_SECONDS", 0.1)
    with (
        shown_by(display),
        pytest.raises(LimitError, match=r"on L5a1 was stopped after 0.1 seconds.*limit=False"),
    ):
        searched(snappy.spin, "L5a1")
    (description,) = shown
    assert "SnapPy" in description
    assert "L5a1" in description
    with calling(limit=False):
        assert searched(partial(time.sleep, 0.2), "a link") is None


def test_a_process_that_dies_is_reported_and_replaced(snappy):
    with pytest.raises(InputError, match="process died"), calling(limit=False):
        searched(partial(os._exit, 3), "a link")
    idle = searched(os.getpid, "a link")
    os.kill(idle, signal.SIGINT)
    apart._idle[os.getpid()][0].wait(TIMEOUT)
    assert searched(os.getpid, "a link") != idle


@posix_only
def test_ctrl_c_ends_a_search_that_a_worker_began(snappy):
    # A worker is deaf to Ctrl-C. Were its search deaf too, it would outlive the command.
    search = partial(searched, partial(signal.raise_signal, signal.SIGINT), "a link")
    with local_pool(1) as pool, pytest.raises(InputError, match="process died"):
        pool.submit(search)()


@posix_only
def test_ctrl_c_stops_a_search_and_its_process(snappy, tmp_path):
    script = """
import os, signal, snappy
from oracle.caller import calling
from oracle.snappy.searching import searched
signal.signal(signal.SIGINT, signal.default_int_handler)
process = searched(os.getpid, "a link")
try:
    with calling(limit=False):
        searched(snappy.interrupt_and_spin, "a link")
except KeyboardInterrupt:
    try:
        os.kill(process, 0)
    except ProcessLookupError:
        print("stopped")
"""
    words = [sys.executable, "-c", script]
    env = os.environ | {"PYTHONPATH": os.pathsep.join(sys.path)}
    ran = subprocess.run(words, env=env, capture_output=True, text=True, timeout=TIMEOUT)
    assert (ran.stdout, ran.stderr) == ("stopped\n", "")
