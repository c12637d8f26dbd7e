import pytest
from hypothesis import given

import improved
import lash
from oracle.checks import complete
from oracle.checks.complete import summed_families
from oracle.links.link import Link, fraction_of
from oracle.published import link_k, table_4_row
from oracle.strategies import links
from tests.faults import wrap
from tests.support import hard_link, published_in_every_form, tally_if_sound, verdict_on, words


def test_the_sums_give_the_published_tables_without_either_engine(monkeypatch):
    for engine in lash, improved:
        for name in engine.__all__:
            monkeypatch.setattr(engine, name, None)
    for link, families in published_in_every_form().items():
        assert summed_families(link) == families
    assert summed_families(link_k(40)) == table_4_row(40)


def test_the_sums_give_the_known_numbers_of_families_where_paths_are_a_million():
    assert [len(kind) for kind in summed_families(hard_link(41))] == [1266, 243]


@given(links(60))
def test_it_is_skipped_on_no_link_that_is_drawn(link):
    tally = tally_if_sound("complete", link)
    assert (tally.status, tally.skipped) == ("passed", {})


@pytest.mark.parametrize("terms", [[2, 8, *[10] * 11], [100, 100, 100], [2, 995, 2]], ids=sum)
def test_it_runs_to_120_crossings_and_on_longer_links_with_few_paths(terms):
    assert tally_if_sound("complete", Link(*fraction_of(terms))).status == "passed"


def test_no_number_of_paths_is_too_many_at_120_crossings(monkeypatch):
    link = Link(*fraction_of([3, *[1] * 114, 3]))
    assert link.crossings == 120
    monkeypatch.setattr(complete, "summed_families", lambda _: lash.boundary_slopes(link.p, link.q))
    assert tally_if_sound("complete", link).status == "passed"


@pytest.mark.parametrize(
    ("link", "reason"),
    [
        (hard_link(122), "more than 120 crossings, and too many"),
        (link_k(600), "too long to list past 1,000 crossings"),
    ],
    ids=["many paths", "long paths"],
)
def test_it_says_when_it_is_skipped(link, reason, linkslopes):
    status, out, _ = linkslopes("verify", link, "--only", "complete,seifert")
    assert status == 0
    assert reason in words(out)
    assert verdict_on([link], only=["complete"]).tallies["complete"].status == "skipped"


def test_the_report_names_the_family_that_both_engines_lose(linkslopes, monkeypatch):
    for engine in lash, improved:
        wrap(
            monkeypatch, engine, "boundary_slopes", lambda f, p, q: f(p, q)._replace(s_families=())
        )
    status, out, _ = linkslopes("verify", "13/28", "--only", "complete")
    assert status == 1
    assert "(-8 + 6s, -8 - 6s)" in words(out)
    assert "they may share a mistake" in words(out)
