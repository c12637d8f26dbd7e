import signal
import subprocess
import sys
import time
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress

import pytest

import lash
from oracle import boundary_slopes
from oracle.cli import main
from oracle.engines import limits

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="needs Linux's timers and caps")

HOARDING = """
import itertools, resource, sys, lash, oracle.cli
def hoard(p, q):
    kept = []
    kept += zip(itertools.repeat(p), itertools.repeat(q))
lash.boundary_slopes = hoard
oracle.cli.progress.PATIENCE = oracle.engines.limits.PATIENCE = 9999
resource.setrlimit(resource.RLIMIT_AS, (2**29, 2**29))
sys.exit(oracle.cli.main(["verify", "3/8", "--only", "same-families"]))
"""


def test_an_engine_that_never_stops_is_a_finding_and_is_asked_once(monkeypatch, capsys):
    asked = []

    def endless(p, q):
        asked.append((p, q))
        while True:
            pass

    monkeypatch.setattr(limits, "PATIENCE", 1)
    monkeypatch.setattr(lash, "framing", endless)
    assert main(["verify", "3/8", "5/12", "--only", "same-framing"]) == 1
    report = " ".join(capsys.readouterr().out.split())
    assert "place lash.framing" in report
    assert "was stopped after 1 seconds on 3/8, and is not asked again" in report
    assert asked == [(3, 8)]


def test_an_alarm_that_is_lost_rings_again(monkeypatch):
    def endless(p, q):
        with suppress(BaseException):  # As Python does if the alarm lands in a finalizer.
            while True:
                pass
        deadline = time.thread_time() + 10
        while time.thread_time() < deadline:
            pass

    monkeypatch.setattr(limits, "PATIENCE", 0)
    monkeypatch.setattr(limits, "GIVEN_UP", {})
    with pytest.raises(limits.RunawayError, match="was stopped"):
        limits.bounded(endless, lambda: endless(3, 8), None)


def test_an_engine_that_fills_the_memory_is_a_finding():
    done = subprocess.run([sys.executable, "-c", HOARDING], capture_output=True, text=True)
    assert done.returncode == 1
    assert "ran out of memory on 3/8" in " ".join(done.stdout.split())
    assert "Traceback" not in done.stderr


@pytest.mark.parametrize("handler", [signal.SIG_DFL, lambda *_: None], ids=["default", "caller's"])
def test_the_signal_is_left_as_it_was_found(handler):
    before = signal.signal(signal.SIGVTALRM, handler)
    boundary_slopes("3/8")
    assert signal.signal(signal.SIGVTALRM, before) == handler
    assert signal.getitimer(signal.ITIMER_VIRTUAL) == (0, 0)


def test_another_thread_gets_its_answer():
    with ThreadPoolExecutor() as pool:
        assert pool.submit(boundary_slopes, "3/8").result() == boundary_slopes("3/8")
