"""Which workers are taken, and that the choice changes no result."""

import multiprocessing
import sys

import pytest

from oracle.workers import choice, local
from tests.oracle.workers.installation import Installation, posix_only
from tests.support import TIMEOUT


@pytest.mark.parametrize(
    ("tasks", "long", "jobs", "pools"),
    [
        (99, False, None, []),
        (99, True, None, [7]),
        (99, True, 1, []),
        (99, False, 3, [3]),
        (2, False, 3, [2]),
        (1, True, None, []),
    ],
)
def test_only_long_work_takes_every_core(tasks, long, jobs, pools, monkeypatch):
    started = []
    monkeypatch.setattr(choice, "usable_cores", lambda: 7)
    monkeypatch.setattr(local, "local_pool", started.append)
    choice.chosen_pool(tasks, long=long, jobs=jobs)
    assert started == pools


@pytest.mark.parametrize(
    ("words", "status"),
    [("", 0), ("--crossings 13", 130), ("1/20 1/22", 0), ("1/200 1/202", 130)],
)
def test_what_verify_takes_for_long_work(words, status, linkslopes, monkeypatch):
    """Long work asks for workers, and is interrupted as it does."""

    def interrupt(_):
        raise KeyboardInterrupt

    monkeypatch.setattr(choice, "usable_cores", lambda: 7)
    monkeypatch.setattr(local, "local_pool", interrupt)
    assert linkslopes("verify", "--only", "same-framing", *words.split()).status == status


def test_spawned_workers_give_the_same_report(linkslopes, monkeypatch):
    """macOS and Windows start processes in this way, so all that is sent must be importable."""
    monkeypatch.setattr(multiprocessing, "Process", multiprocessing.get_context("spawn").Process)
    alone, shared = (linkslopes("verify", "3/8", "5/12", "--jobs", jobs) for jobs in (1, 2))
    assert (alone.status, alone.out) == (shared.status, shared.out)
    assert alone.status == 0


@pytest.mark.parametrize(
    ("flags", "cause"),
    [
        (["--jobs", "0"], "not a whole number from 1 up"),
        (["--jobs", "100000"], "jobs is limited to"),
        (["--jobs", "2", "--scheduler", "nowhere"], "not allowed with"),
        (["--scheduler", ""], "a scheduler is given by its address"),
        (["--scheduler", "nowhere"], 'pip install ".[dask]"'),
    ],
)
def test_bad_flags_get_one_line(flags, cause, linkslopes, monkeypatch):
    monkeypatch.setitem(sys.modules, "distributed", None)
    status, out, err = linkslopes("verify", *flags)
    assert (status, out, err.count("\n")) == (2, "", 1)
    assert cause in err


@posix_only
def test_a_discrepancy_is_reported_alike_by_any_number_of_workers(tmp_path):
    faulty = Installation(tmp_path)
    faulty.amend(
        "improved",
        "def boundary_slopes(p, q, sound=boundary_slopes):\n"
        "    return sound(q - p if q == 16 else p, q)",
    )

    def outputs(*words, **how):
        with faulty.linkslopes(*words, "--crossings", 7, **how) as process:
            return process.communicate(timeout=TIMEOUT), process.returncode

    for command in ["verify", "--only", "published"], ["export", "--output", "a.csv"]:
        texts, status = outputs(*command, "--jobs", 1)
        assert status == 1
        assert "7/16" in "".join(texts)
        assert outputs(*command, "--jobs", 2, method="spawn") == (texts, status)
