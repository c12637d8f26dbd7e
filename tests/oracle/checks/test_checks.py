"""Every registered check, on subjects that hypothesis draws."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

from oracle import search
from oracle.checks import tables
from oracle.checks.registry import CHECKS, Kind, select
from oracle.links.link import Link, fraction_of
from oracle.published import link_k
from oracle.reports.blocks import as_text
from oracle.reports.verdict_text import discrepancy_blocks
from oracle.strategies import links
from oracle.verification.verdict import Request, examined
from tests.faults import FAULTS
from tests.support import hard_link, link_checks, tally_if_sound, verdict_on

SUBJECTS = search.SUBJECTS | {Kind.LINK: links(16), Kind.K: st.integers(1, 30).map(link_k)}


@pytest.mark.parametrize("kind", SUBJECTS, ids=lambda kind: kind.value)
@given(data=st.data())
def test_no_check_finds_anything(kind, data):
    names = tuple(name for name in select() if kind in CHECKS[name].kinds)
    verdict = examined(Request(names), [(kind, data.draw(SUBJECTS[kind], label=kind.value))])
    assert not verdict.groups, as_text(discrepancy_blocks(verdict))
    assert all(verdict.tallies[name].subjects or verdict.tallies[name].skipped for name in names)


@pytest.mark.parametrize(
    "link", [hard_link(101), Link(*fraction_of([3, 40, 1, 1, 17, 2, 2, 9, 1, 60, 5, 2, 1, 4]))]
)
def test_a_large_link_is_checked_on_samples_and_says_so(link):
    verdict = verdict_on([link], only=link_checks())
    assert verdict.status == "passed"
    assert verdict.tallies["same-paths"].status == verdict.tallies["sweep"].status == "skipped"
    for name in "same-m", "minimal", "collapse", "theorem-2", "theorem-6", "assembly", "witness":
        assert all("sampled" in what for what, _ in verdict.tallies[name].compared)
    for name in "same-families", "path-count", "mirror", "seifert", "diameter", "limit":
        assert verdict.tallies[name].status == "passed"


def test_a_failing_case_shows_the_report(monkeypatch):
    FAULTS["lemma-r0-m2-2"].plant(monkeypatch)
    with pytest.raises(pytest.fail.Exception, match=r"(?s)on 3/8.*Lemma 4, R0.*To reproduce"):
        tally_if_sound("same-m", Link(3, 8))


def test_equation_1_is_summed_as_printed_where_q_is_small(monkeypatch):
    monkeypatch.setattr(tables, "framing", lambda *_: 10**9)
    assert tally_if_sound("equation-1", Link(381, 1000)).status == "passed"
    assert verdict_on([Link(38197, 100_002)], only=["equation-1"]).status == "failed"
