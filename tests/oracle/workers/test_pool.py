"""Which workers are taken, and that the choice changes no result."""

import multiprocessing
import os
import sys
import threading
from contextlib import nullcontext
from functools import partial
from itertools import count, islice

import pytest
from hypothesis import given
from hypothesis import strategies as st

from oracle.caller import calling
from oracle.errors import LimitError, past_limit
from oracle.links.numbers import ANY_DIGITS
from oracle.version import VERSION
from oracle.workers import choice, cores, local, source_version
from oracle.workers.pool import LOOK_AHEAD, Pool, ordered_map
from oracle.workers.source_version import installed_version, running_version
from oracle.workers.tasks import packed, perform, perform_as, result_of
from tests.oracle.workers.installation import Installation, posix_only
from tests.support import TIMEOUT

V1 = "cpu,cpuacct"


def version_1(folder, quota):
    return {f"{folder}/cpu.cfs_quota_us": quota, f"{folder}/cpu.cfs_period_us": 100}


@pytest.mark.parametrize(
    ("groups", "files", "usable"),
    [
        (None, {}, 8),
        (None, {"cpu.max": "250 100"}, 3),
        ("0::/", {"cpu.max": "max 100"}, 8),
        ("0::/", {"cpu.max": "5 100"}, 1),
        ("0::/", {"cpu.max": "9900 100"}, 8),
        ("0::/", {"cpu.max": "nonsense"}, 8),
        ("0::/a/b", {"a/cpu.max": "400 100", "a/b/cpu.max": "200 100"}, 2),
        ("0::/a/b", {"a/cpu.max": "300 100", "a/b/cpu.max": "max 100"}, 3),
        ("0::/a/b", {"a/b/cpu.max": "max 100", "a/other/cpu.max": "100 100"}, 8),
        ("0::/host/container/job", {"cpu.max": "400 100", "job/cpu.max": "200 100"}, 2),
        (f"4:{V1}:/", version_1(V1, -1), 8),
        (
            f"5:memory:/x\n4:{V1}:/a:b/c",
            version_1(f"{V1}/a:b", 150) | version_1(f"{V1}/a:b/c", -1),
            2,
        ),
        (f"4:{V1}:/docker/123\n0::/", version_1("cpu", 300), 3),
        ("3:cpuset:/a\n2:cpu:/b", version_1("cpu/a", 100) | version_1("cpu/b", 500), 5),
    ],
)
@posix_only
def test_affinity_and_every_quota_above_us_count(groups, files, usable, tmp_path, monkeypatch):
    monkeypatch.setattr(os, "sched_getaffinity", lambda _: set(range(8)), raising=False)
    monkeypatch.setattr(cores, "_ROOT", tmp_path)
    files = {f"sys/fs/cgroup/{name}": text for name, text in files.items()}
    for name, text in (files | ({"proc/self/cgroup": groups} if groups else {})).items():
        (tmp_path / name).parent.mkdir(parents=True, exist_ok=True)
        (tmp_path / name).write_text(f"{text}\n")
    assert cores.usable_cores() == usable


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
    monkeypatch.setattr(local, "local_pool", lambda n: started.append(n) or nullcontext(Pool()))
    choice.chosen_pool(tasks, long=long, jobs=jobs)
    assert started == pools


@pytest.mark.parametrize(
    ("words", "long"),
    [("", False), ("--crossings 13", True), ("1/20 1/22", False), ("1/200 1/202", True)],
)
def test_what_verify_takes_for_long_work(words, long, linkslopes, monkeypatch):
    def enough(_):
        raise KeyboardInterrupt

    monkeypatch.setattr(choice, "usable_cores", lambda: 7)
    monkeypatch.setattr(local, "local_pool", enough)
    assert linkslopes("verify", "--only", "same-framing", *words.split()).status == 130 * long


def test_spawned_workers_give_the_same_report(linkslopes, monkeypatch):
    """macOS and Windows start processes in this way, so all that is sent must be importable."""
    monkeypatch.setattr(multiprocessing, "Process", multiprocessing.get_context("spawn").Process)
    alone, shared = (linkslopes("verify", "3/8", "5/12", "--jobs", jobs) for jobs in (1, 2))
    assert alone[:2] == shared[:2]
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


@given(st.lists(st.integers()), st.integers(1, 9))
def test_it_is_map(items, batch):
    assert list(ordered_map(Pool(), str, items, batch)) == list(map(str, items))


@given(st.integers(1, 99), st.integers(1, 9))
def test_it_reads_only_a_little_ahead(taken, batch):
    endless = count()
    list(islice(ordered_map(Pool(), str, endless, batch), taken))
    assert taken <= next(endless) <= taken + LOOK_AHEAD * batch


def test_the_first_error_is_the_one_raised():
    with pytest.raises(ValueError, match="first"):
        list(ordered_map(Pool(), int, ["1", "first", "second"]))


ARRIVED, RELEASED = threading.Event(), threading.Event()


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
    find_spec = source_version.find_spec
    monkeypatch.setattr(source_version, "find_spec", lambda package: find_spec(names[package]))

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
