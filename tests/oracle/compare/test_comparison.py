import re

import pytest

import lash
from oracle.compare.comparison import Comparison, compare_claims
from oracle.compare.conventions import CONVENTIONS, parse_convention
from oracle.engines.engine import DisagreementError, Engine
from oracle.formats.claims import Claim
from oracle.links.link import Link
from oracle.published import published_rows
from oracle.reports.blocks import as_text
from oracle.reports.differences import comparison_blocks
from tests.oracle.formats.samples import JSON, TEXT, reading

PAPER = frozenset()


def compare(claims, convention=(), **options):
    return compare_claims(claims, Comparison(convention), **options)


def claims_in(convention):
    """The published rows to 8 crossings, converted without the code under test."""
    claims = []
    for line, (link, row) in enumerate(list(published_rows().items())[:17], 1):
        p = link.p
        t, s = row.families
        if "mirror" in convention:
            p = link.q - p
            t, s = row.families.mirror
        if "unframed" in convention:
            l = -sum((-1) ** (2 * i * p // link.q) for i in range(1, link.q // 2))
            t = [(x - l, y, z - l) for x, y, z in t]
            s = [(x - l, y) for x, y in s]
        if "swapped" in convention:
            t = [(z, y, x) for x, y, z in t]
        claims.append(
            Claim(link, line, dict.fromkeys(t if "no-s" in convention else [*t, *s], line))
        )
    return claims


def report(comparison):
    return as_text(comparison_blocks(comparison))


@pytest.mark.parametrize("convention", CONVENTIONS, ids=lambda each: ",".join(sorted(each)))
def test_a_convention_is_recognised_but_passes_only_if_declared(convention):
    claims = claims_in(convention)
    undeclared = compare(claims)
    assert undeclared.apparent == convention
    assert undeclared.passed == (convention == PAPER)
    assert compare(claims, convention).passed


@pytest.mark.parametrize("convention", CONVENTIONS, ids=lambda each: ",".join(sorted(each)))
def test_a_convention_is_recognised_under_a_few_mistakes(convention):
    claims = claims_in(convention)
    claims[4].families[99, 0, 1] = claims[9].families[99, 0, 1] = 50
    comparison = compare(claims)
    assert comparison.apparent == convention
    assert [(claim.line, *found) for claim, found in comparison.differences(convention)] == [
        (line, ("extra", 50, (99, 0, 1))) for line in (5, 10)
    ]
    assert not compare(claims, convention).passed


def test_one_mirrored_row_among_many_is_not_systematic():
    claims = claims_in(PAPER)
    claims[2] = claims_in({"mirror"})[2]
    comparison = compare(claims)
    assert (comparison.passed, comparison.apparent) == (False, PAPER)


def test_wrong_s_families_are_not_taken_for_missing_ones():
    comparison = compare(reading(JSON.replace("[-3,1]", "[-3,2]")).claims)
    assert (comparison.passed, comparison.apparent) == (False, PAPER)


def test_a_wrongly_declared_convention_fails():
    comparison = compare(claims_in(PAPER), parse_convention("mirror"))
    assert not comparison.passed
    assert re.search(r"paper's own .* 17 of 17 links", report(comparison))


def test_pairs_written_the_other_way_round_are_swapped_components():
    claims = reading("3/8 (-2,-4) (0,0) (-2-2t,-2t^-1) (2t,2t^-1) (-3-s,-3+s)").claims
    assert compare(claims).apparent == {"swapped"}
    assert compare(claims, parse_convention("swapped")).passed


def test_no_s_counts_and_compares_only_t_families():
    comparison = compare(reading(TEXT).claims, parse_convention("no-s"))
    assert (comparison.passed, comparison.t_families, comparison.s_families) == (True, 4, 0)
    assert "s-families were not compared" in report(comparison)


def test_a_link_that_one_engine_reaches_is_not_called_cross_checked(monkeypatch):
    monkeypatch.setattr(Engine, "accepts", lambda engine, link: engine.name == "improved")
    comparison = compare(reading(TEXT).claims)
    assert comparison.links == {Link(3, 8): ("improved",)}
    assert re.search("improved alone.*not cross-checked.*3/8", report(comparison))
    assert "agree" not in report(comparison)


def test_nobody_is_judged_by_a_framing_that_our_engines_dispute(monkeypatch):
    monkeypatch.setattr(lash, "framing", lambda p, q: 99)
    with pytest.raises(DisagreementError):
        compare(reading(TEXT).claims)


def test_the_report_is_bounded():
    wrong = dict.fromkeys([(n, 7, n) for n in range(500)], 1)
    text = report(compare(Claim(link, 1, wrong) for link in published_rows()))
    assert len(text.splitlines()) < 100
    assert "And 51 more" in text
    assert text.endswith("DISCREPANCY: 56 of 56 links differ.")
