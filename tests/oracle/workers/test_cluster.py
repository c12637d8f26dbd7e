"""A real scheduler and real workers, all on loopback."""

import json
import os
import signal
import socket
import subprocess
from contextlib import contextmanager, suppress
from importlib.util import find_spec

import pytest

from oracle.workers import cluster
from tests.oracle.workers.installation import TIMEOUT, Installation, ending, posix_only, until

if not find_spec("distributed"):
    pytest.skip("the dask extra is not installed", allow_module_level=True)
distributed = cluster.import_distributed()
psutil = pytest.importorskip("psutil")
pytestmark = posix_only

LOOPBACK = "--host", "127.0.0.1", "--no-dashboard", "--dashboard-address", "127.0.0.1:0"


def dask(installation, program, *words):
    command = "-m", "oracle.workers.dask", program, *LOOPBACK, *words
    return installation.python(*command, output=subprocess.DEVNULL)


@contextmanager
def scheduler_on(installation, file):
    def address():
        with suppress(FileNotFoundError, ValueError):
            return json.loads(file.read_text())["address"]

    with dask(installation, "scheduler", "--port", 0, "--scheduler-file", file) as process:
        yield process, until(address)


def worker(installation, address):
    space = "--local-directory", installation.folder
    return dask(installation, "worker", address, "--no-nanny", "--nthreads", 1, *space)


def wait_for_workers(address, number):
    with distributed.Client(address, timeout=TIMEOUT, set_as_default=False) as client:
        until(lambda: len(client.nthreads()) == number)


def export(file, *flags):
    return "export", "--crossings", 12, "--output", file, *flags


@pytest.fixture(scope="module")
def ours(tmp_path_factory):
    return Installation(tmp_path_factory.mktemp("ours"))


@pytest.fixture(scope="module")
def bare(tmp_path_factory):
    """A machine on which linkslopes, once it has started Dask, can no longer be imported."""
    installation = Installation(tmp_path_factory.mktemp("bare"))
    launcher = installation.folder / "oracle" / "workers" / "dask.py"
    forget = "import sys; sys.modules.update({m: None for m in sys.modules if 'oracle' in m})"
    launcher.write_text(launcher.read_text().replace("if __name__", f"{forget}\nif __name__"))
    return installation


@pytest.fixture(scope="module")
def scheduler(bare):
    with scheduler_on(bare, bare.folder / "scheduler.json") as (process, address):
        yield process, address


@pytest.fixture
def address(scheduler):
    wait_for_workers(scheduler[1], 0)
    return scheduler[1]


def test_two_workers_give_the_same_bytes_though_one_is_killed(ours, scheduler, address, tmp_path):
    with worker(ours, address) as one, worker(ours, address) as other:
        assert ours.run(*export(tmp_path / "here" / "a.csv.gz")) == (0, [])
        wait_for_workers(address, 2)
        processes = [psutil.Process(process.pid) for process in (scheduler[0], one, other)]
        assert {c.laddr.ip for p in processes for c in p.net_connections()} == {"127.0.0.1"}

        command = export(tmp_path / "there" / "a.csv.gz", "--scheduler", address)
        with ours.halted(*command) as (process, busy):
            assert busy in (one.pid, other.pid)
            os.kill(busy, signal.SIGKILL)
            assert ending(process) == (0, [])

        for place, flags in ("here", ()), ("there", ("--scheduler", address)):
            report = "--report", tmp_path / place / "report.json"
            assert ours.run("verify", "--crossings", 6, *report, *flags) == (0, [])

    here, there = ({f.name: f.read_bytes() for f in d.iterdir()} for d in tmp_path.iterdir())
    assert len(here) == 3
    assert here == there


def test_a_worker_of_other_source_is_refused_even_if_it_joins_late(ours, address, tmp_path):
    theirs = Installation(tmp_path / "theirs")
    theirs.amend("improved", "# edited, under the same release number")
    command = export(tmp_path / "a.jsonl", "--scheduler", address)
    with (
        worker(ours, address) as sound,
        ours.halted(*command) as (process, _),
        worker(theirs, address),
    ):
        wait_for_workers(address, 2)
        sound.kill()  # Its tasks go to the newcomer.
        status, (line,) = ending(process)
    assert status == 2
    assert "a worker is refused" in line
    assert "it has linkslopes" in line
    assert not (tmp_path / "a.jsonl").exists()


def test_a_worker_without_linkslopes_is_named_and_unharmed(bare, address, linkslopes):
    with worker(bare, address) as process:
        wait_for_workers(address, 1)
        status, out, err = linkslopes("verify", "--scheduler", address)
        assert process.poll() is None
    assert (status, out, err.count("\n")) == (2, "", 1)
    assert "the worker at 'tcp://127.0.0.1:" in err
    assert "is refused" in err


def test_no_workers(address, linkslopes, monkeypatch):
    monkeypatch.setattr(cluster, "PATIENCE", 2)
    line = f"linkslopes: the scheduler at '{address}' has no workers\n"
    assert linkslopes("verify", "--scheduler", address) == (2, "", line)


def test_ctrl_c_and_a_lost_scheduler_end_with_one_line(ours, tmp_path):
    with (
        scheduler_on(ours, tmp_path / "scheduler.json") as (scheduler, address),
        worker(ours, address),
    ):
        wait_for_workers(address, 1)
        with ours.halted(*export(tmp_path / "a.csv", "--scheduler", address)) as (process, _):
            os.killpg(process.pid, signal.SIGINT)
            assert ending(process) == (130, ["linkslopes: interrupted"])
        with ours.linkslopes("verify", "1/2", "--scheduler", address) as process:
            assert ending(process) == (0, [])
        with ours.halted(*export(tmp_path / "b.csv", "--scheduler", address)) as (process, _):
            scheduler.kill()
            assert ending(process) == (2, [f"linkslopes: the scheduler at '{address}' was lost"])


def test_an_unreachable_scheduler(linkslopes, monkeypatch, tmp_path):
    monkeypatch.setattr(cluster, "PATIENCE", 0.2)
    with socket.socket() as deaf:
        deaf.bind(("127.0.0.1", 0))
        address = f"tcp://127.0.0.1:{deaf.getsockname()[1]}"
        ran = linkslopes(*export(tmp_path / "a.csv", "--scheduler", address))
    assert ran == (2, "", f"linkslopes: the scheduler at '{address}' cannot be reached\n")
    assert not list(tmp_path.iterdir())


@pytest.mark.parametrize("nonsense", ["pigeon://127.0.0.1:0", "tcp://127.0.0.1:port"])
def test_an_address_that_is_none(nonsense, linkslopes):
    status, out, err = linkslopes("verify", "--scheduler", nonsense)
    assert (status, out, err.count("\n")) == (2, "", 1)
    assert f"'{nonsense}' cannot be used" in err
