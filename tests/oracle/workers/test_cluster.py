"""A real scheduler and real workers, all on loopback.

They are slow to start, so the tests share them. A deadline is shortened only once something has
been frozen or killed, so that a busy machine cannot pass for a frozen one.
"""

import json
import os
import signal
import socket
import subprocess
import sys
from contextlib import ExitStack, contextmanager, suppress
from functools import partial
from importlib.util import find_spec
from itertools import count
from operator import call

import pytest

from oracle.errors import InputError
from oracle.workers import cluster
from oracle.workers.cluster import cluster_pool
from oracle.workers.pool import ordered_map
from tests.oracle.workers.installation import Installation, ending, posix_only, until
from tests.support import TIMEOUT

if not find_spec("distributed"):
    pytest.skip("the dask extra is not installed", allow_module_level=True)
distributed = cluster.import_distributed()
psutil = pytest.importorskip("psutil")
pytestmark = [posix_only, pytest.mark.xdist_group("dask")]

LOOPBACK = "--host", "127.0.0.1", "--no-dashboard", "--dashboard-address", "127.0.0.1:0"
FORGET = "import sys; sys.modules.update({m: None for m in sys.modules if 'oracle' in m})"


class Cluster:
    """The processes of one scheduler and its workers."""

    def __init__(self, folder, stack):
        self.scheduler = None
        self.workers = []
        self.ours = Installation(folder / "ours", trap=False)
        # On this machine linkslopes, once it has started Dask, can no longer be imported.
        self.bare = Installation(folder / "bare", trap=False)
        launcher = self.bare.folder / "oracle" / "workers" / "dask.py"
        launcher.write_text(launcher.read_text().replace("if __name__", f"{FORGET}\nif __name__"))
        self._file = folder / "scheduler.json"
        self._stack = stack
        self._numbers = count()

    def ready(self, number):
        """Replace what earlier tests have killed, until there are at least so many workers."""
        if not self.scheduler or self.scheduler.poll() is not None:
            self.kill(*self.workers)
            self._file.unlink(missing_ok=True)
            words = "scheduler", "--port", 0, "--scheduler-file", self._file
            self.scheduler = self._stack.enter_context(self._dask(self.bare, *words))
            self.address = until(self._address)
        self.workers = [process for process in self.workers if process.poll() is None]
        while len(self.workers) < number:
            self.workers.append(self._stack.enter_context(self.worker(self.ours)))
        self.wait_for(*self.workers)
        return self.address

    def worker(self, installation):
        flags = "--no-nanny", "--nthreads", 1, "--local-directory", installation.folder
        flags += "--name", f"worker-{next(self._numbers)}"
        return self._dask(installation, "worker", self.address, *flags)

    def wait_for(self, *workers):
        """Wait until the scheduler has just these. To count them would count the dead too."""
        names = {process.args[-1] for process in workers}
        with distributed.Client(self.address, timeout=TIMEOUT, set_as_default=False) as client:
            known = partial(client.scheduler_info, n_workers=-1)
            until(lambda: {each["name"] for each in known()["workers"].values()} == names)

    def kill(self, *processes):
        for process in processes:
            process.kill()
            process.wait()

    def _dask(self, installation, program, *words):
        command = "-m", "oracle.workers.dask", program, *LOOPBACK, *words
        return installation.python(*command, output=subprocess.DEVNULL)

    def _address(self):
        with suppress(FileNotFoundError, ValueError):
            return json.loads(self._file.read_text())["address"]


@pytest.fixture(scope="module")
def dask(tmp_path_factory):
    with ExitStack() as stack:
        yield Cluster(tmp_path_factory.mktemp("dask"), stack)


@pytest.fixture(autouse=True)
def _patient(monkeypatch):
    for deadline in "SCHEDULER_PATIENCE", "WORKER_PATIENCE", "LONGEST_SILENCE":
        monkeypatch.setattr(cluster, deadline, TIMEOUT)


@contextmanager
def frozen(*processes):
    try:
        for process in processes:
            process.send_signal(signal.SIGSTOP)
            os.waitpid(process.pid, os.WUNTRACED)
        yield
    finally:
        for process in processes:
            process.send_signal(signal.SIGCONT)


def export(file, *flags, crossings=11):
    return "export", "--crossings", crossings, "--output", file, *flags


IMPATIENT_ON_SIGUSR1 = """
import os
from oracle.workers import cluster

def lose_patience(*_):
    cluster.SCHEDULER_PATIENCE = 1
    os.write(1, b"done\\n")

cluster.SCHEDULER_PATIENCE = cluster.WORKER_PATIENCE = cluster.LONGEST_SILENCE = 999
signal.signal(signal.SIGUSR1, lose_patience)
"""


@contextmanager
def long_export(dask, folder):
    """Yield the command in mid-run, in a process of its own. SIGUSR1 shortens its patience."""
    words = export(folder / "a.csv", "--scheduler", dask.ready(1), crossings=22)
    with dask.ours.linkslopes(*words, prelude=IMPATIENT_ON_SIGUSR1) as process:
        until(lambda: any(file.stat().st_size for file in folder.glob("*-partial")))
        yield process


def assert_unreachable(ran, address):
    assert (ran.status, ran.out, ran.err.count("\n")) == (2, "", 1)
    assert f"'{address}' cannot be reached" in ran.err


def contents(folder):
    return {file.name: file.read_bytes() for file in folder.iterdir()}


def test_a_cluster_gives_the_same_bytes(dask, linkslopes, tmp_path):
    for place, flags in ("here", ()), ("there", ("--scheduler", dask.ready(2))):
        assert linkslopes(*export(tmp_path / place / "a.csv.gz", *flags)).status == 0
        report = "--report", tmp_path / place / "report.json"
        checks = "--only", "published,mirror,lemma-4", "--random", 3, "--seed", 1
        assert linkslopes("verify", "--crossings", 6, *checks, *report, *flags).status == 0
    assert len(contents(tmp_path / "here")) == 3
    assert contents(tmp_path / "here") == contents(tmp_path / "there")
    for process in dask.scheduler, *dask.workers:
        connections = psutil.Process(process.pid).net_connections()
        assert {connection.laddr.ip for connection in connections} == {"127.0.0.1"}


@pytest.mark.stress
def test_a_worker_that_joins_in_mid_run_is_given_work(dask):
    with cluster_pool(dask.ready(1)) as pool, dask.worker(dask.ours) as newcomer:
        until(lambda: newcomer.pid in ordered_map(pool, call, [os.getpid] * 20))


def test_a_shared_worker_gets_its_limit_on_digits_back(dask):
    with distributed.Client(dask.ready(1), timeout=TIMEOUT, set_as_default=False) as client:
        client.run(sys.set_int_max_str_digits, 777)
        with cluster_pool(dask.address) as pool:
            assert set(ordered_map(pool, str, [10**5000] * 8)) == {"1" + "0" * 5000}
        assert set(client.run(sys.get_int_max_str_digits).values()) == {777}


@pytest.mark.stress
def test_a_frozen_worker_holds_up_neither_the_run_nor_the_next(dask, monkeypatch):
    with cluster_pool(dask.ready(2)) as pool, frozen(dask.workers[0]):
        monkeypatch.setattr(cluster, "LONGEST_SILENCE", 1)
        assert list(ordered_map(pool, str, range(20))) == list(map(str, range(20)))
        with cluster_pool(dask.address) as later:
            assert later.submit(os.getpid)() == dask.workers[1].pid


@pytest.mark.stress
def test_with_every_worker_frozen_the_run_stops(dask, monkeypatch):
    with cluster_pool(dask.ready(1)) as pool, frozen(*dask.workers):
        monkeypatch.setattr(cluster, "LONGEST_SILENCE", 0.5)
        monkeypatch.setattr(cluster, "WORKER_PATIENCE", 0.5)
        with pytest.raises(InputError, match="has no worker that answers"):
            pool.submit(os.getpid)()


def test_ctrl_c_ends_with_one_line(dask, tmp_path):
    with long_export(dask, tmp_path) as process:
        os.killpg(process.pid, signal.SIGINT)
        assert ending(process) == (130, ["linkslopes: interrupted"])


@pytest.mark.stress
def test_a_scheduler_that_freezes_in_mid_run_ends_it_with_one_line(dask, tmp_path):
    with long_export(dask, tmp_path) as process:
        process.send_signal(signal.SIGUSR1)
        process.stdout.readline()
        with frozen(dask.scheduler):
            status, (line,) = ending(process)
    assert status == 2
    assert line.startswith(f"linkslopes: the scheduler at '{dask.address}' has not answered")
    assert not (tmp_path / "a.csv").exists()


@pytest.mark.stress
def test_a_scheduler_that_is_frozen_from_the_start_gets_one_line(dask, linkslopes, monkeypatch):
    address = dask.ready(0)
    monkeypatch.setattr(cluster, "SCHEDULER_PATIENCE", 0.2)
    with frozen(dask.scheduler):
        ran = linkslopes("verify", "--scheduler", address)
    assert_unreachable(ran, address)


def test_a_worker_without_linkslopes_is_refused_and_unharmed(dask, linkslopes):
    address = dask.ready(0)
    with dask.worker(dask.bare) as process:
        dask.wait_for(*dask.workers, process)
        status, out, err = linkslopes("verify", "--scheduler", address)
        assert process.poll() is None
    assert (status, out, err.count("\n")) == (2, "", 1)
    assert "a worker is refused" in err


@pytest.mark.stress
def test_a_cluster_that_falls_apart_piece_by_piece(dask, tmp_path, monkeypatch):
    theirs = Installation(tmp_path, trap=False)
    theirs.amend("improved", "# edited, under the same release number")
    with cluster_pool(dask.ready(2)) as pool:
        first, second = dask.workers
        with frozen(first):  # So that it dies with tasks in hand.
            results = [pool.submit(partial(str, n)) for n in range(20)]
            dask.kill(first)
        assert [result() for result in results] == list(map(str, range(20)))

        with dask.worker(theirs):
            dask.kill(second)
            with pytest.raises(InputError, match=r"a worker is refused.*it has linkslopes"):
                pool.submit(os.getpid)()

        dask.wait_for()
        with monkeypatch.context() as patch:
            patch.setattr(cluster, "WORKER_PATIENCE", 0.5)
            with pytest.raises(InputError, match="has no workers"):
                pool.submit(os.getpid)()

        dask.kill(dask.scheduler)
        # A question that is put just as the scheduler dies is never answered.
        monkeypatch.setattr(cluster, "SCHEDULER_PATIENCE", 1)
        with pytest.raises(InputError, match=r"was lost|has not answered"):
            pool.submit(os.getpid)()


def test_an_unreachable_scheduler_gets_one_line(linkslopes, monkeypatch, tmp_path):
    monkeypatch.setattr(cluster, "SCHEDULER_PATIENCE", 0.2)
    with socket.socket() as deaf:
        deaf.bind(("127.0.0.1", 0))
        address = f"tcp://127.0.0.1:{deaf.getsockname()[1]}"
        ran = linkslopes(*export(tmp_path / "a.csv", "--scheduler", address))
    assert_unreachable(ran, address)
    assert not list(tmp_path.iterdir())


@pytest.mark.parametrize("nonsense", ["pigeon://127.0.0.1:0", "tcp://127.0.0.1:port"])
def test_a_malformed_address_gets_one_line(nonsense, linkslopes):
    status, out, err = linkslopes("verify", "--scheduler", nonsense)
    assert (status, out, err.count("\n")) == (2, "", 1)
    assert f"'{nonsense}' cannot be used" in err
