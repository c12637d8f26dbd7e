from collections import Counter

import pytest

from oracle.checks.registry import CHECKS
from oracle.diagrams import DT
from oracle.errors import calling, counted
from oracle.links.link import Link, census
from oracle.reports.blocks import as_text
from oracle.reports.discrepancy import command
from oracle.reports.verdict import account, discrepancy_blocks, verdict_blocks
from oracle.verification.running import Tally
from tests.faults import FAULTS
from tests.support import verdict_on, words


@pytest.mark.parametrize(
    ("failed", "passed", "text"),
    [
        ({("lash",): 1}, {"improved": 1}, "lash failed on 1 link; improved passed on 1 link"),
        (
            {("improved",): 2},
            {"lash": 3, "improved": 1},
            "improved failed on 2 links and passed on 1 link; lash passed on 3 links",
        ),
        ({("lash", "improved"): 2}, {}, "the engines differ on 2 links"),
    ],
)
def test_a_failure_says_who_failed_and_who_passed(failed, passed, text):
    assert account("published", Tally(3, 2, Counter(failed), Counter(passed))) == text


def test_counts_that_are_only_one_engines_say_so():
    tally = Tally(1, compared=Counter({("t-families", ("improved",)): 5}))
    assert account("mirror", tally) == "1 link: for improved, 5 t-families"


@pytest.mark.parametrize(
    ("plural", "one"),
    [("t-families", "t-family"), ("matrices", "matrix"), ("values of k", "value of k")],
)
def test_one_thing_is_singular(plural, one):
    assert (counted(1, plural), counted(2837, plural)) == (f"1 {one}", f"2,837 {plural}")


def test_the_command_for_a_path_names_it(monkeypatch):
    FAULTS["flipped-b"].plant(monkeypatch)
    verdict = verdict_on([], only=["lemma-3"])
    lead = verdict.groups[0].lead
    path = DT.written_path(lead.subject.path)
    expected = f'linkslopes verify --only lemma-3 --case "{path}" --no-limit'
    with calling(limit=False):
        assert command(lead, verdict.request) == expected


def test_causes_past_the_tenth_are_only_counted(monkeypatch):
    FAULTS["lash-lost-family"].plant(monkeypatch)
    FAULTS["improved-lost-family"].plant(monkeypatch)
    verdict = verdict_on(census(8), only=["published"])
    short, whole = (as_text(verdict_blocks(verdict, details=each)) for each in (False, True))
    assert (short.count("linkslopes verify"), whole.count("linkslopes verify")) == (10, 17)
    assert "And 7 more" in short


def test_causes_past_the_third_get_a_line_each(monkeypatch):
    FAULTS["lash-lost-family"].plant(monkeypatch)
    FAULTS["improved-lost-family"].plant(monkeypatch)
    links = [Link(1, q) for q in (2, 4, 6, 8, 10)]
    text = words(as_text(discrepancy_blocks(verdict_on(links, only=["published"]))))
    assert text.count("== Discrepancy on") == 3
    assert "== 2 more causes ==" in text
    assert "linkslopes verify 1/10 --only published" in text


def test_each_check_states_what_it_tests_in_whole_sentences():
    assert [name for name, check in CHECKS.items() if not check.statement.endswith(".")] == []
