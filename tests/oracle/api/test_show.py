import copy
import json
import pickle
from collections import Counter, defaultdict
from dataclasses import asdict, make_dataclass
from fractions import Fraction

import pytest
from hypothesis import given
from hypothesis import strategies as st

import improved
import lash
from oracle.api.all_pairs import all_pairs
from oracle.api.decide import decide_pair, find_pair
from oracle.api.fill import fill
from oracle.api.show import boundary_slopes
from oracle.api.slopes import Slopes
from oracle.api.surfaces import find_surfaces
from oracle.diagrams.walks import edge_counts
from oracle.eigenvalues.records import phi_slopes
from oracle.engines import limits
from oracle.errors import InputError, LimitError
from oracle.links.census import census, with_mirrors
from oracle.links.link import Link
from oracle.published import link_k
from oracle.slopes.deciding import ruling_with_phi
from oracle.slopes.families import SFamily, TFamily
from oracle.slopes.slope import Special
from oracle.thurston_norm.alexander import alexander
from tests.support import hard_link


def test_a_link_may_be_given_as_p_and_q():
    assert boundary_slopes(3, 8) == boundary_slopes(Fraction(3, 8)) == boundary_slopes(link="3/8")
    assert boundary_slopes(3, 8, engine="improved").engines == ("improved",)


@pytest.mark.parametrize(
    ("given", "cause"),
    [((3, 8.0), "integer"), (("3/8", 8), "integer"), ((3, "8"), "integer"), ((2, 9), "knot")],
)
def test_a_bad_p_or_q_is_refused(given, cause):
    with pytest.raises(InputError, match=cause):
        boundary_slopes(*given)


def test_families_have_their_kinds_and_pass_for_plain_tuples():
    link, families, engines = slopes = boundary_slopes(3, 8)
    assert (link, engines) == (Link(3, 8), ("lash", "improved"))
    assert {type(f) for f in slopes.t_families} == {TFamily}
    assert {type(f) for f in slopes.s_families} == {SFamily}
    typed = slopes.t_families, slopes.s_families
    assert typed == families == lash.boundary_slopes(3, 8)
    assert json.dumps(typed) == json.dumps(families)
    for engine in lash, improved:
        assert len(engine.witnesses_dt(3, 8, slopes.t_families)) == 4


# 3/8 has the t-families (-4, 0, -2), (0, -2, -2), (0, 0, 0) and (0, 2, 0). 1/14 has 14 crossings,
# so no ideal point of it is on record, and its t-families with x = 0 all have y ≠ 0.
@pytest.mark.parametrize(
    ("link", "first", "second", "answer", "reason"),
    [
        ("3/8", 1, 4, "yes", "listed"),
        ("3/8", -4, "phi", "yes", "listed"),
        ("3/8", 0, "inf", "yes", "listed"),
        ("3/10", 2, "phi", "yes", "ideal-point"),
        ("3/14", -2, "phi", "yes", "ideal-point"),
        ("11/14", 2, "phi", "yes", "ideal-point"),
        ("3/16", -3, "phi", "yes", "ideal-point"),
        ("3/8", 1, 3, "no", "finite-and-not-listed"),
        ("3/8", -2, "phi", "no", "no-family-has-x"),
        ("3/8", -2, "inf", "no", "no-family-has-x"),
        ("3/8", "1/2", "phi", "no", "no-family-has-x"),
        ("3/8", "-4/3", "inf", "no", "no-family-has-x"),
        ("3/8", "inf", "inf", "no", "no-finite-slope"),
        ("3/8", "inf", "phi", "no", "no-finite-slope"),
        ("3/8", "phi", "phi", "no", "no-finite-slope"),
        ("3/8", -4, "inf", "no", "every-y-is-0"),
        ("1/14", 0, "phi", "not decided", "a-family-has-x"),
    ],
)
def test_each_kind_of_pair_gets_its_answer_in_either_order(link, first, second, answer, reason):
    slopes = boundary_slopes(link)
    for pair in (first, second), (second, first):
        decision = decide_pair(slopes, *pair)
        assert (decision.answer, decision.reason_code.value) == (answer, reason)
        assert decision.proved == (answer != "not decided")
        assert decision.occurrences == find_pair(slopes, *pair)
        assert bool(decision.occurrences) == (reason == "listed")


@pytest.mark.parametrize(
    ("link", "x", "without", "with_compute"),
    [
        ("3/8", -4, "theorem-1", "theorem-1"),
        ("3/8", 0, "ideal-point", "ideal-point"),
        ("23/48", -24, "theorem-1", "theorem-1"),
        ("23/48", 0, "taut-surface", "ideal-point"),
        ("19/40", 0, "taut-surface", "ideal-point"),
        ("23/72", 4, "paper", "ideal-point"),
        ("3/32", -5, None, "ideal-point"),
        ("29/32", 5, None, "ideal-point"),
        ("1/14", 0, None, None),
    ],
)
def test_a_yes_for_phi_says_what_it_rests_on(link, x, without, with_compute):
    for compute, ground in (False, without), (True, with_compute):
        decision = decide_pair(link, x, "phi", compute=compute)
        assert (decision.rests_on, decision.answer) == (ground, "yes" if ground else "not decided")
        assert decision.proved == decision.as_dict()["proved"] == (ground not in ("paper", None))
        assert ("Yes" in repr(decision)) == decision.proved
        assert "meridionally incompressible" not in decision.reason


def test_to_12_crossings_the_paths_and_the_ideal_points_bear_out_each_answer_at_an_end():
    tally = Counter()
    for link in census(12):
        slopes, l, d_edges = boundary_slopes(link), lash.framing(link.p, link.q), defaultdict(set)
        for path in lash.minimal_paths_dt(link.p, link.q):
            d_edges[lash.m_dt(path)[0][0] + l].add(edge_counts(path)["D"])
        for x, counts in d_edges.items():
            infinity = decide_pair(slopes, x, Special.INFINITY)
            assert bool(infinity) == (counts != {0})
            tally["no (x, ∞)"] += not infinity
            if slopes.families.starting(x, 0):
                assert x in phi_slopes(link)
                tally["(x, φ) with y = 0"] += 1
                tally["only with D edges"] += 0 not in counts
    assert tally == {"no (x, ∞)": 172, "(x, φ) with y = 0": 386, "only with D edges": 195}


UNLINKED = [link for link in with_mirrors(census(14)) if link.linking_number == 0]


@given(st.sampled_from(UNLINKED) | st.integers(1, 30).map(link_k))
def test_with_linking_number_0_the_pair_0_phi_is_proved_and_a_path_has_its_norm(link):
    decision = decide_pair(link, 0, "phi")
    assert (decision.answer, decision.proved) == ("yes", True)
    # The group gives χ of the taut surface. Tubes do not change χ, so a path must have it too.
    once_round = [each for each in find_surfaces(link, 0, "phi") if each.weights == (1, 0)]
    assert max(each.euler for each in once_round) == -alexander(link, 1, 0).norm


def test_to_12_crossings_an_ideal_point_confirms_each_taut_surface():
    unlinked = [link for link in UNLINKED if link.crossings <= 12]
    assert len(unlinked) > 20
    for link in unlinked:
        ruling = ruling_with_phi(boundary_slopes(link).families, 0, lk=0, detected=())
        assert ruling.ground == "taut-surface"
        assert 0 in phi_slopes(link)


def test_what_is_not_decided_cannot_pass_for_a_no():
    assert decide_pair("3/8", 1, 4)
    assert not decide_pair("3/8", 1, 3)
    decision = decide_pair("1/14", 0, "phi")
    for value in decision, decision.answer:
        with pytest.raises(TypeError, match="not decided"):
            bool(value)


def test_a_decision_finds_only_so_many_paths_and_find_pair_finds_all(monkeypatch):
    monkeypatch.setattr("oracle.api.decide.MOST_PATH_DIGITS", 25)
    assert [bool(o.path) for o in decide_pair("3/8", 0, "inf").occurrences] == [True, False]
    assert all(o.path for o in decide_pair("3/8", 0, "inf", limit=False).occurrences)
    assert [bool(o.path) for o in find_pair("3/8", 0, "inf")] == [True, True]


QUESTIONS = {
    "boundary_slopes": boundary_slopes,
    "all_pairs": all_pairs,
    "decide_pair": lambda link, **limit: decide_pair(link, 0, 0, **limit),
    "fill": lambda link, **limit: fill(link, "1/3", **limit),
}


@pytest.mark.parametrize(
    "ask", [*QUESTIONS.values(), lambda link, **limit: find_pair(link, 0, 0, **limit)]
)
def test_each_function_can_lift_the_limit_that_it_meets(monkeypatch, ask):
    expected = ask("3/8")
    monkeypatch.setattr(limits, "ALWAYS_ACCEPTED", 4)
    monkeypatch.setattr(limits, "MOST_WORK", -1)
    with pytest.raises(LimitError, match="limit=False"):
        ask("3/8")
    assert ask("3/8", limit=False) == expected


@pytest.mark.parametrize("name", QUESTIONS)
def test_a_result_survives_copying_and_pickling(name):
    result = QUESTIONS[name]("5/12")
    for twin in copy.deepcopy(result), pickle.loads(pickle.dumps(result)):
        assert (twin, repr(twin)) == (result, repr(result))


def test_a_result_that_is_rebuilt_from_its_entries_prints_as_a_tuple():
    holder = make_dataclass("Holder", ["value"])
    for result in all_pairs("1/2"), fill("1/2", 3):
        rebuilt = asdict(holder(result))["value"]
        assert repr(rebuilt) == repr(tuple(rebuilt))


@pytest.mark.parametrize("name", QUESTIONS)
def test_a_result_stays_short_for_a_large_link(name):
    result = QUESTIONS[name](hard_link(41))
    assert len(repr(result).splitlines()) < 50
    assert len(result._repr_latex_()) < 6000


def test_a_result_stays_short_when_its_numbers_are_longer_than_python_will_write():
    slopes = boundary_slopes(link_k(10**5000), engine="improved", limit=False)
    for result in slopes, all_pairs(slopes), fill(slopes, "1/3"), decide_pair(slopes, 0, "inf"):
        assert len(repr(result)) < 2000
    assert slopes.t_families[0].written == f"(-4{'0' * 5000}, -2)"


def test_results_print_in_the_papers_notation():
    assert "  (-2t^-1, -2 - 2t)  1 ≤ t ≤ ∞\n" in repr(all_pairs("3/8"))
    assert "(-2t^{-1}, -2 - 2t)" in boundary_slopes("3/8")._repr_latex_()
    assert str(fill("9/34", "1/3")[1]) == "-11/7 from (-2 + t^-1, -2 + t) at t = 7/3"
    assert len(repr(boundary_slopes(hard_link(41)).families)) < 300


def test_slopes_from_elsewhere_need_no_engine():
    slopes = boundary_slopes("3/8")
    theirs = Slopes(slopes.link, slopes.families, ("mine",))
    assert all_pairs(theirs) == all_pairs(slopes)
    assert fill(theirs, 1) == fill(slopes, 1)
