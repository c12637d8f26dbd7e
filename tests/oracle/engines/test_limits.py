import errno
import signal
import subprocess
import sys
import time
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from types import SimpleNamespace
from unittest.mock import Mock

import pytest

import lash
from oracle import boundary_slopes
from oracle.cli import main
from oracle.engines import limits
from oracle.engines.engine import Engine
from oracle.links.link import Link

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

LATE_TICK = """
import signal
from oracle.engines.limits import clock_running
signal.pthread_sigmask(signal.SIG_BLOCK, {signal.SIGVTALRM})
with clock_running():
    while signal.SIGVTALRM not in signal.sigpending():
        pass
signal.pthread_sigmask(signal.SIG_UNBLOCK, {signal.SIGVTALRM})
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


def test_a_tick_that_arrives_after_the_clock_stops_does_not_kill_the_process():
    done = subprocess.run([sys.executable, "-c", LATE_TICK], capture_output=True, text=True)
    assert (done.returncode, done.stderr) == (0, "")


@pytest.mark.parametrize(
    "part", ["setitimer", "getsignal", "signal", "SIGVTALRM", "ITIMER_VIRTUAL"]
)
def test_without_a_part_of_the_timer_the_engines_run_untimed(part, monkeypatch, linkslopes):
    with monkeypatch.context() as patch:
        patch.delattr(signal, part)
        assert boundary_slopes("3/8").s_families == ((-3, 1),)
        assert linkslopes("verify", "3/8", "--only", "same-families").status == 0
    assert signal.getsignal(signal.SIGVTALRM) == signal.SIG_DFL


@pytest.mark.parametrize("part", ["setitimer", "getsignal", "signal"])
@pytest.mark.parametrize("error", [OSError, NotImplementedError, ValueError])
def test_a_part_of_the_timer_that_raises_is_as_good_as_missing(part, error, monkeypatch):
    with monkeypatch.context() as patch:
        patch.setattr(signal, part, Mock(side_effect=error))
        assert boundary_slopes("3/8").s_families == ((-3, 1),)
    assert signal.getsignal(signal.SIGVTALRM) == signal.SIG_DFL


@pytest.mark.parametrize(
    "clock", [SimpleNamespace(), SimpleNamespace(thread_time=Mock(side_effect=OSError))]
)
def test_a_tick_that_cannot_read_the_time_does_not_disturb_the_engine(clock, monkeypatch):
    def ticked(p, q):
        assert signal.getsignal(signal.SIGVTALRM) != signal.SIG_DFL
        signal.raise_signal(signal.SIGVTALRM)
        return 7

    monkeypatch.setattr(limits, "time", clock)
    monkeypatch.setattr(lash, "framing", ticked)
    assert Engine("lash").framing(Link(3, 8)) == 7


@pytest.mark.parametrize(
    ("part", "error"),
    [
        ("limits.clock_running", KeyError("the cause")),
        ("limits.bounded", KeyError("the cause")),
        ("engine._load", OSError(errno.EMFILE, "the cause")),
    ],
)
def test_a_failure_of_the_harness_is_not_blamed_on_an_engine(part, error, monkeypatch, linkslopes):
    monkeypatch.setattr(f"oracle.engines.{part}", Mock(side_effect=error))
    status, out, err = linkslopes("show", "3/8")
    assert (status, out) == (2, "")
    assert "the cause" in err


def test_another_thread_gets_its_answer():
    with ThreadPoolExecutor() as pool:
        assert pool.submit(boundary_slopes, "3/8").result() == boundary_slopes("3/8")
