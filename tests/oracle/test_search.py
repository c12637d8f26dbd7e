"""`--random`: what hypothesis draws and shrinks to, for our engines and for other people's code."""

import multiprocessing
import os
import random
import re
import shlex
import sys
import threading
from concurrent.futures import ThreadPoolExecutor
from functools import partial

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from hypothesis.configuration import set_hypothesis_home_dir, storage_directory

import improved
import lash
from oracle import DiscrepancyError, InputError, LimitError, Link, check_function, search
from oracle.checks.registry import Kind
from oracle.engines import limits
from oracle.links.census import table_order
from oracle.search import Search, subjects_of
from oracle.strategies import links
from oracle.workers import local
from tests.faults import losing_from, wrap
from tests.oracle.workers.installation import posix_only
from tests.support import TIMEOUT, replayed, verdict_on, words


def drawn(strategy, number, seed):
    return Search(strategy, number, seed, lambda subject: len(str(subject))).drawn(lambda _: False)


def test_a_search_draws_so_many_different_subjects_or_all_that_there_are(monkeypatch):
    monkeypatch.setattr(search, "ROUND", 20)
    some = list(drawn(links, 50, 1))
    assert len(some) == len(set(some)) == 50
    assert some != list(drawn(links, 50, 2))
    assert sorted(map(str, drawn(partial(links, 4), 50, 1))) == ["1/2", "1/4", "3/4"]


def test_a_long_search_draws_only_a_round_ahead(monkeypatch):
    monkeypatch.setattr(search, "ROUND", 20)
    seen = []
    next(Search(links, 10**6, 1, table_order).drawn(seen.append))
    assert 0 < len(seen) <= 20


@pytest.fixture
def load_a_source_file(monkeypatch, tmp_path):
    """Hypothesis reads the numbers in each file that is loaded, and caches them in its home."""

    def load(name):
        (tmp_path / f"{name}.py").write_text(f"{name} = {list(range(-150, 450))}")
        monkeypatch.syspath_prepend(tmp_path)
        __import__(name)

    return load


def test_a_seed_repeats_whatever_source_files_are_loaded(load_a_source_file):
    def draws():
        kinds = Kind.LINK, Kind.MATRIX
        return [list(drawn(partial(subjects_of, kind), 15, 1)) for kind in kinds]

    before = draws()
    load_a_source_file("numbers_of_mine")
    assert draws() == before


def home_of_hypothesis():
    home = storage_directory(intent_to_write=False)
    return getattr(home, "path", home)  # Older versions give a path.


def test_a_search_leaves_the_home_of_hypothesis_as_it_was(load_a_source_file, tmp_path):
    home = tmp_path / ".hypothesis"
    set_hypothesis_home_dir(home)
    try:
        load_a_source_file("more_numbers_of_mine")
        assert list(drawn(links, 20, 1))
        after = home_of_hypothesis()
    finally:
        set_hypothesis_home_dir(None)
    assert after == home
    assert not home.exists()


def test_a_subject_of_an_earlier_round_is_shrunk_too(monkeypatch):
    monkeypatch.setattr(search, "ROUND", 20)
    hunt = Search(partial(links, 60), 40, 1, table_order)
    found = next(link for link in list(hunt.drawn(lambda _: False)) if link.crossings >= 30)
    assert hunt.shrunk(found, lambda link: link.crossings >= 30) == Link(1, 30)


def surroundings():
    """Return what a function may depend on, and a run of hypothesis would change."""
    return threading.get_ident(), sys.getrecursionlimit(), random.getstate(), home_of_hypothesis()


def assert_the_real_fault_is_found(seed, before_answering=lambda: None):
    """The function is wrong from 11 crossings, and raises if it is asked in any unusual way."""
    ordinary = surroundings()

    def function(p, q):
        before_answering()
        assert surroundings() == ordinary
        return losing_from(11)(improved.boundary_slopes, p, q)

    with pytest.raises(DiscrepancyError, match="3/26 fails") as caught:
        check_function(function, [], random=10, seed=seed)
    assert "raised" not in str(caught.value)


def test_a_function_that_recurses_deeply_is_not_blamed_for_it():
    def descend(depth=3000):
        if depth:
            descend(depth - 1)

    limit = sys.getrecursionlimit()
    sys.setrecursionlimit(10_000)
    try:
        assert_the_real_fault_is_found(1, descend)
    finally:
        sys.setrecursionlimit(limit)


@settings(max_examples=2)
@given(st.integers(0, 9))
def test_within_a_callers_own_law_the_function_runs_on_the_callers_thread(seed):
    assert_the_real_fault_is_found(seed)


def test_searches_in_several_threads_leave_each_other_alone():
    # One seed asks about the same links, so the two searches go in step, even as they shrink.
    in_step = threading.Barrier(2, timeout=TIMEOUT)
    before = home_of_hypothesis()

    def one_search(seed):
        try:
            assert_the_real_fault_is_found(seed, in_step.wait)
        except BaseException:
            in_step.abort()
            raise

    with ThreadPoolExecutor(2) as threads:
        list(threads.map(one_search, [1, 1]))
    assert home_of_hypothesis() == before


def test_a_search_that_dies_blames_nobody():
    with pytest.raises(InputError, match="the process that draws the random cases died"):
        list(drawn(partial(os._exit, 1), 5, 1))


@pytest.mark.parametrize("seed", range(4))
@pytest.mark.parametrize("crossings", [11, 13, 30])
def test_the_report_leads_with_a_link_of_the_fewest_crossings(crossings, seed, monkeypatch):
    wrap(monkeypatch, improved, "boundary_slopes", losing_from(crossings))
    verdict = verdict_on([], only=["same-families"], random=30, seed=seed)
    assert verdict.groups[0].lead.subject.crossings == crossings


def test_the_whole_of_verify_leads_with_it_and_gives_its_command(linkslopes, monkeypatch):
    wrap(monkeypatch, improved, "boundary_slopes", losing_from(11))
    status, out, _ = linkslopes("verify", "1/2", "--random", 20, "--seed", 7, "--jobs", 1)
    assert status == 1
    assert out.startswith("== Discrepancy on 3/26 ==")
    assert "--random 20 --seed 7" in words(out)
    assert replayed(linkslopes, out).out.startswith("== Discrepancy on 3/26 ==")


def test_a_path_is_shrunk_and_its_command_needs_no_seed(linkslopes, monkeypatch):
    wrap(monkeypatch, lash, "m_d1", lambda f, path: f(path[:-1] if len(path) > 17 else path))
    assert linkslopes("verify", "--only", "same-walk-m").status == 0
    status, out, _ = linkslopes(
        "verify", "--only", "same-walk-m", "--random", 60, "--seed", 1, "--jobs", 1
    )
    assert status == 1
    (case,) = re.findall(r'^  linkslopes verify --only same-walk-m --case "(.*)"$', out, re.M)
    assert case.count(", ") + 1 == 18
    assert replayed(linkslopes, out).status == 1


def test_the_command_for_a_matrix_replays_it(linkslopes, monkeypatch):
    def wrong_far_out(original, path):
        far = any(10**4 < abs(q) < 10**20 for vertex in path for _, q in vertex)
        return ((9, 9), (9, 9)) if far else original(path)

    wrap(monkeypatch, lash, "m_dt", wrong_far_out)
    assert linkslopes("verify", "--only", "lemma-4").status == 0
    out = linkslopes("verify", "--only", "lemma-4", "--random", 50, "--seed", 1, "--jobs", 1).out
    assert replayed(linkslopes, out).out.splitlines()[0] == out.splitlines()[0]
    assert out.startswith("== Discrepancy on g = ")


def test_an_engine_that_runs_away_is_not_blamed_on_a_link_that_it_can_do(monkeypatch):
    def hoarding(original, p, q):
        return [0] * 2**60 if Link(p, q).crossings > 12 else original(p, q)

    wrap(monkeypatch, lash, "framing", hoarding)
    verdict = verdict_on([], only=["same-framing"], random=20, seed=1)
    assert limits.GIVEN_UP
    assert 12 < verdict.groups[0].lead.subject.crossings <= limits.SMALL


@posix_only
def test_workers_give_the_same_report(linkslopes, monkeypatch):
    # Only a forked worker inherits the fault.
    forked = multiprocessing.get_context("fork").Process
    monkeypatch.setattr(local, "_process_class", lambda: forked)
    wrap(monkeypatch, lash, "framing", lambda f, p, q: f(p, q) + 1 if q > 999 else f(p, q))
    command = "verify", "1/2", "--only", "same-framing", "--random", 30, "--seed", 5
    alone = linkslopes(*command, "--jobs", 1)
    assert alone.status == 1
    assert linkslopes(*command, "--jobs", 2) == alone


@pytest.mark.parametrize(("crossings", "least"), [(11, "3/26"), (13, "3/32"), (30, "1/30")])
def test_a_function_that_is_wrong_only_past_the_tables_is_found_out(crossings, least):
    function = partial(losing_from(crossings), improved.boundary_slopes)
    with pytest.raises(DiscrepancyError) as caught:
        check_function(function, ["3/8"], random=40, seed=1)
    report = words(str(caught.value))
    assert re.match(rf"== What differs == link finding ─+ {least} missing", report)
    assert "random=40, seed=1" in report


def test_a_function_that_raises_is_shrunk_too():
    def function(p, q):
        if Link(p, q).crossings >= 13:
            raise ZeroDivisionError
        return improved.boundary_slopes(p, q)

    with pytest.raises(DiscrepancyError, match=r"(?s)raised ZeroDivisionError.*3/32 fails"):
        check_function(function, [], random=20, seed=1)


def test_a_sound_function_is_asked_once_for_each_link_within_the_bound():
    asked = []

    def mirrored(p, q):
        asked.append(Link(p, q))
        return lash.boundary_slopes(q - p, q)

    check_function(mirrored, "1/2", convention="mirror", random=25, seed=1, max_crossings=15)
    assert len(asked) == len(set(asked)) == 26
    assert 10 < max(link.crossings for link in asked) <= 15


def test_the_search_is_reported_as_skipped_if_a_listed_link_fails():
    function = partial(losing_from(2), improved.boundary_slopes)
    with pytest.raises(DiscrepancyError, match=r"search +skipped"):
        check_function(function, "3/8", random=5)


PROGRAM = """
import json, sys, improved
p, q = map(int, sys.argv[1:])
t, s = improved.boundary_slopes(p, q)
crossings = 0
while p:
    crossings += q // p
    p, q = q % p, p
if crossings > 10:
    t = t[1:]
print(json.dumps({"t_families": t, "s_families": s}))
"""


def test_a_program_gets_the_same_search(linkslopes):
    command = shlex.join([sys.executable, "-c", PROGRAM, "{p}", "{q}"])
    flags = "--crossings", 2, "--random", 5, "--seed", 1, "--jobs", 2
    status, out, _ = linkslopes("check", "--command", command, *flags)
    assert status == 1
    assert "3/26 fails, at 11 crossings" in words(out)
    assert "--random 5 --seed 1" in words(out)


@pytest.mark.parametrize(
    ("options", "error"),
    [
        ({"seed": 1}, InputError),
        ({"random": -1}, InputError),
        ({"random": 0.5}, InputError),
        ({"max_crossings": 20}, InputError),
        ({"random": 1, "max_crossings": 1}, InputError),
        ({"random": 1, "max_crossings": 301}, LimitError),
    ],
    ids=str,
)
def test_bad_options_are_refused_before_the_function_is_called(options, error):
    with pytest.raises(error):
        check_function(pytest.fail, **options)


@pytest.mark.parametrize(
    ("flags", "cause"),
    [
        (["file", "--random", 5], "--random needs --command"),
        (["--command", "prog {p}", "--seed", 5], "--seed needs --random"),
        (["--command", "prog {p}", "--max-crossings", 5], "--max-crossings needs --random"),
        (["--command", "prog {p}", "--random", 5, "--max-crossings", 301], "--no-limit"),
    ],
)
def test_bad_flags_get_one_line(flags, cause, linkslopes):
    status, out, err = linkslopes("check", *flags)
    assert (status, out, err.count("\n")) == (2, "", 1)
    assert cause in err
