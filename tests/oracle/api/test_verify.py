import pytest

import improved
import lash
from oracle import DiscrepancyError, InputError, LimitError, Link, verify
from oracle.checks.registry import CHECKS
from oracle.engines import engine
from oracle.links.census import census, with_mirrors
from oracle.published import link_k
from tests.faults import FAULTS, calls_to, wrap
from tests.support import verdict_on


@pytest.mark.parametrize("links", ["3/8", (3, 8), [(3, 8), "5^2_1"], Link(3, 8)], ids=str)
def test_a_link_is_taken_in_any_form(links):
    assert verify(links, only="published")["published"] == "passed"


def test_a_failure_is_raised_with_its_report(monkeypatch):
    FAULTS["improved-lost-family"].plant(monkeypatch)
    with pytest.raises(DiscrepancyError, match="The fault is probably in improved"):
        verify("3/8", only="published")


@pytest.mark.parametrize(
    "options",
    [{"seed": 1}, {"random": -1}, {"random": 1.5}, {"crossings": 0}, {"only": [3]}, {"jobs": 0}],
    ids=str,
)
def test_bad_options_are_refused(options):
    with pytest.raises(InputError):
        verify("3/8", **options)


def test_a_limit_names_its_keyword():
    with pytest.raises(LimitError, match="limit=False"):
        verify(crossings=60)


def test_a_link_that_is_named_drawn_and_in_the_census_is_counted_once(monkeypatch):
    asked = calls_to(monkeypatch, lash, "framing")
    named = [Link(3, 8), Link(3, 8), link_k(9)]
    in_census = list(with_mirrors(census(7)))
    verdict = verdict_on(named, only=["same-framing"], crossings=7, random=40, seed=3)
    assert verdict.tallies["same-framing"].subjects == len({*named, *in_census}) + 40
    assert len(asked) == len(set(asked)) == len({*named, *in_census}) + 40


def test_a_named_link_that_no_chosen_check_examines_is_not_verified():
    with pytest.raises(InputError, match=r"examined 13/34.*nothing is verified"):
        verify("13/34", only="table-4")
    with pytest.warns(UserWarning, match="No chosen check examined 13/34") as caught:
        assert verify(["13/34", "3/8"], only="table-4")["table-4"] == "passed"
    assert [warning.filename for warning in caught] == [__file__]


@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize(("link", "check"), [("7/16", "table-4"), ("1/34", "long-twists")])
def test_a_named_link_may_be_examined_as_one_of_the_samples(link, check):
    assert verify(link, only=check)[check] == "passed"


def test_hard_links_are_reported_as_skipped_once_another_case_has_failed(monkeypatch):
    FAULTS["lash-lost-family"].plant(monkeypatch)
    tally = verdict_on([Link(3, 8)], only=["published", "tricky"]).tallies["tricky"]
    assert (tally.status, tally.skipped) == ("skipped", {"another case has already failed": 11})


def test_an_error_of_our_own_is_no_discrepancy(linkslopes, monkeypatch):
    broken = CHECKS["seifert"]._replace(function=lambda engine, link: {}[link])
    monkeypatch.setitem(CHECKS, "seifert", broken)
    status, out, err = linkslopes("verify", "3/8", "--only", "seifert")
    assert (status, out) == (2, "")
    assert "internal error" in err


def test_an_engine_that_is_not_ours_is_no_discrepancy(monkeypatch):
    def refuse(name):
        raise InputError("a stranger")

    monkeypatch.setattr(engine, "_load", refuse)
    with pytest.raises(InputError, match="a stranger"):
        verify("3/8")


def test_compute_does_the_algebra_past_the_shipped_table(linkslopes):
    pytest.importorskip("flint")
    command = ["verify", "3/34", "--only", "eigenvalues,ideal-points"]
    assert linkslopes(*command).status == 2
    assert verify("3/34", only="ideal-points", compute=True)["ideal-points"] == "passed"
    status, out, _ = linkslopes(*command, "--compute")
    assert (status, out.count("passed  1 link")) == (0, 2)


def test_compute_refuses_a_large_link_before_any_work(linkslopes, monkeypatch):
    monkeypatch.setattr(lash, "boundary_slopes", None)
    status, out, err = linkslopes("verify", "3/8", "233/610", "--compute")
    assert (status, out) == (2, "")
    assert "--no-limit" in err


def test_a_fault_in_the_improved_engines_code_for_long_twists_is_caught(monkeypatch):
    wrap(monkeypatch, improved.fast.layer, "long_twist", lambda f, once, n: f(once, n + 2))
    verdict = verdict_on(None, only=["same-families", "long-twists"])
    lead = verdict.groups[0].lead
    assert verdict.tallies["same-families"].status == "passed"
    assert (lead.subject, lead.supports) == (Link(1, 34), ("lash",))
