import multiprocessing
import os
import signal
from functools import partial
from multiprocessing import resource_tracker

import pytest

from oracle.workers.local import local_pool
from oracle.workers.pool import ordered_map
from tests.oracle.workers.installation import Installation, ending, posix_only, until
from tests.support import TIMEOUT

every_start_method = pytest.mark.parametrize("method", multiprocessing.get_all_start_methods())


@pytest.fixture(scope="module")
def installation(tmp_path_factory):
    return Installation(tmp_path_factory.mktemp("installation"))


@pytest.fixture
def export(tmp_path):
    return "export", "--crossings", 10, "--output", tmp_path / "a.jsonl", "--jobs", 2


def out_of_order(marker, n):
    """Return n and the worker's id. The first batch of two waits until the third has run."""
    if n == 4:
        marker.touch()
    if n == 0:
        until(marker.exists)
    return n, os.getpid()


def test_results_come_in_order_from_every_worker(tmp_path):
    task = partial(out_of_order, tmp_path / "marker")
    with local_pool(3) as pool:
        numbers, workers = zip(*ordered_map(pool, task, range(50), 2), strict=True)
    assert numbers == tuple(range(50))
    assert len(set(workers) - {os.getpid()}) == 3
    assert not multiprocessing.active_children()


def test_the_first_error_crosses_over_with_its_traceback():
    with local_pool(2) as pool, pytest.raises(ValueError, match="first") as caught:
        list(ordered_map(pool, int, ["1", "first", "second"]))
    assert "Traceback" in caught.value.__notes__[0]


def test_workers_write_integers_of_any_length():
    with local_pool(2) as pool:
        assert list(ordered_map(pool, str, [10**5000])) == ["1" + "0" * 5000]


def test_messages_larger_than_a_pipe_do_not_jam_it():
    items = [bytes([n]) * 10**6 for n in range(12)]
    with local_pool(2) as pool:
        assert list(ordered_map(pool, bytes, items)) == items


@posix_only
@every_start_method
def test_ctrl_c_ends_every_process(installation, export, method):
    with installation.halted(*export, method=method) as (process, _):
        os.killpg(process.pid, signal.SIGINT)
        assert ending(process) == (130, ["linkslopes: interrupted"])


@posix_only
@every_start_method
def test_a_killed_worker_ends_the_run_with_one_line(installation, export, method):
    with installation.halted(*export, method=method) as (process, worker):
        os.kill(worker, signal.SIGKILL)
        status, (line,) = ending(process)
    assert status == 2
    assert "a worker process died" in line


@posix_only
@every_start_method
def test_even_a_busy_worker_dies_with_its_parent(installation, export, method):
    with installation.halted(*export, method=method) as (process, _):
        process.kill()
        assert ending(process) == (-signal.SIGKILL, [])


OWN_PROCESS = """
import multiprocessing, signal, sys
from oracle import export

def interrupt_itself():
    try:
        signal.raise_signal(signal.SIGINT)
    except KeyboardInterrupt:
        sys.exit(130)

if __name__ == "__main__":
    signal.signal(signal.SIGINT, signal.default_int_handler)
    multiprocessing.set_start_method(sys.argv[1])
    export(6, sys.argv[2], jobs=2)
    process = multiprocessing.Process(target=interrupt_itself)
    process.start()
    process.join()
    sys.exit(process.exitcode)
"""


@posix_only
@every_start_method
def test_the_callers_own_processes_still_hear_ctrl_c(installation, tmp_path, method):
    script = tmp_path / "script.py"
    script.write_text(OWN_PROCESS)
    with installation.python(script, method, tmp_path / "a.csv") as process:
        assert ending(process) == (130, [])


SLOW_TO_START = """
import multiprocessing, os, pathlib, signal, sys, time
from multiprocessing.util import register_after_fork

def interrupt_and_wait(*_):
    if multiprocessing.current_process().name != "own":
        signal.raise_signal(signal.SIGINT)  # So that it is heard before the parent can act.
        pathlib.Path(__file__).with_name("starting").touch()
        time.sleep({timeout})

if __name__ == "__main__":
    from oracle.cli import main, progress
    progress.PATIENCE = 3600
    signal.signal(signal.SIGINT, signal.default_int_handler)
    multiprocessing.set_start_method({method!r})
    multiprocessing.set_forkserver_preload([])
    own = multiprocessing.Process(name="own")  # The fork server, if any, is now running.
    own.start()
    own.join()
    register_after_fork(main, interrupt_and_wait)
    sys.exit(main())
else:
    interrupt_and_wait()
"""


@posix_only
@every_start_method
def test_ctrl_c_is_quiet_while_the_workers_start(installation, export, tmp_path, method):
    script = tmp_path / "script.py"
    script.write_text(SLOW_TO_START.format(method=method, timeout=TIMEOUT))
    with installation.python(script, *export) as process:
        until(lambda: (tmp_path / "starting").exists() or process.poll() is not None)
        assert process.poll() is None, process.communicate()
        os.killpg(process.pid, signal.SIGINT)
        assert ending(process) == (130, ["linkslopes: interrupted"])


def test_workers_start_where_signals_cannot_be_masked(monkeypatch):
    if multiprocessing.get_start_method() != "fork" and os.name == "posix":
        resource_tracker.ensure_running()  # Python itself needs the mask for this.
    monkeypatch.delattr(signal, "pthread_sigmask", raising=False)
    with local_pool(2) as pool:
        assert list(ordered_map(pool, abs, [-1, -2])) == [1, 2]
