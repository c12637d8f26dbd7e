import pytest

import improved
import lash
from oracle.checks import character_variety, tables
from oracle.links.link import Link
from oracle.published import link_k
from oracle.slopes.families import Families
from oracle.verification.location import Stage
from tests.faults import FAULTS, forget, wrap
from tests.support import verdict_on


def lead(link, check):
    return verdict_on([link] if link else [], only=[check]).groups[0].lead


def test_the_blame_rests_on_checks_that_were_not_asked_for(monkeypatch):
    FAULTS["improved-lost-family"].plant(monkeypatch)
    found = lead(Link(3, 8), "same-families")
    assert found.supports == ("lash",)
    assert all(check in found.evidence for check in ("published", "sweep", "mirror"))
    assert found.evidence.endswith("; lash fails no check here.")


def test_a_fault_that_shows_only_on_the_mirror_image_is_located_there(monkeypatch):
    wrap(monkeypatch, lash, "boundary_slopes", lambda f, p, q: f(3, 8))
    found = lead(Link(3, 8), "mirror")
    assert (found.families.link, found.location.stage) == (Link(5, 8), Stage.ASSEMBLY)
    assert found.location.detail.endswith("This shows on 5/8.")


def test_an_engine_that_ran_alone_does_not_vouch_for_the_other(monkeypatch):
    wrap(monkeypatch, improved, "framing", lambda f, p, q: f(p, q) + 2)
    found = lead(link_k(10**30), "equation-1")
    assert found.supports == ()
    assert "probably in improved" in found.evidence
    assert found.evidence.endswith("the other engine was not run.")


def test_a_mistake_in_both_engines_is_not_laid_on_the_table(monkeypatch):
    for engine in lash, improved:
        wrap(monkeypatch, engine, "boundary_slopes", lambda f, p, q: Families(*f(p, q)).mirror)
    found = lead(Link(3, 8), "published")
    assert found.supports == ()
    assert "may share a mistake" in found.evidence


def test_a_check_of_no_engine_blames_neither(monkeypatch):
    monkeypatch.setattr(tables, "links_with", lambda crossings: [])
    assert "the fault is in neither" in lead(None, "census").evidence


@pytest.mark.parametrize(
    ("edges", "where", "how"),
    [
        (lambda n: n > 2, "the sum along a path", "agree on each edge alone"),
        (lambda n: n == 1 or n > 4, "M of a single edge", "both obey the lemmas"),
    ],
)
def test_a_difference_in_m_that_no_lemma_explains_is_narrowed(monkeypatch, edges, where, how):
    def wrong(original, path):
        (x, y), second = original(path)
        if edges(len(path) - 1) and path[0] != path[-1]:
            x += 2
        return (x, y), second

    wrap(monkeypatch, lash, "m_dt", wrong)
    found = lead(Link(3, 8), "same-m")
    assert found.location.place == where
    assert how in found.location.detail


def test_a_failure_of_the_conjecture_alone_is_called_that(monkeypatch, request):
    wrap(monkeypatch, character_variety, "path_w", lambda *_: 2)
    request.addfinalizer(forget)
    found = lead(Link(3, 8), "weights")
    assert "is a counterexample" in found.evidence


def test_an_engine_that_cannot_estimate_its_work_is_at_fault(monkeypatch):
    wrap(monkeypatch, improved, "work", lambda *_: 1 / 0)
    assert lead(link_k(10**30), "seifert").location.place == "improved.work"


def test_one_error_is_one_cause_whatever_the_subject(monkeypatch):
    wrap(monkeypatch, lash, "m_dt", lambda *_: 1 / 0)
    (group,) = verdict_on([Link(3, 8)], only=["same-m", "lemma-4", "reversal"]).groups
    assert group.lead.location.place == "lash.m_dt"


def test_an_error_in_both_engines_is_not_placed_in_one(monkeypatch):
    for engine in lash, improved:
        wrap(monkeypatch, engine, "witnesses_dt", lambda *_: 1 / 0)
    assert lead(Link(3, 8), "witness").location.place == "the check witness"
