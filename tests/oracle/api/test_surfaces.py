import json
import pickle
from fractions import Fraction

import pytest
from hypothesis import given
from hypothesis import strategies as st

import lash
from oracle import (
    DiscrepancyError,
    InputError,
    LimitError,
    Link,
    Special,
    boundary_slopes,
    build_surface,
    decide_pair,
    exceptional,
    explain,
    find_pair,
    find_surfaces,
)
from oracle.api import surfaces
from oracle.published import table_2
from oracle.strategies import links
from tests.faults import wrap
from tests.support import Whole, hard_link, words

HOPF_BAND = (1, 0), (0, 1), (1, 2)


@pytest.mark.parametrize(
    ("link", "pair", "types"),
    [
        ("3/8", (-6, -1), [((1, 2), -2, (1, 2), False, 1)]),
        ("3/8", (-1, -6), [((2, 1), -2, (2, 1), False, 1)]),
        ("5/8", (6, 1), [((1, 2), -2, (1, 2), False, 1)]),
        ("3/8", (-3, -3), [((2, 2), -2, (2, 2), True, 0)]),
        ("3/8", ("-7/2", "-5/2"), [((4, 4), -4, (2, 2), True, 1)]),
        ("3/8", (1, 4), [((2, 1), -3, (2, 1), False, 2)]),
        ("3/8", (0, 0), [((1, 1), -2, (1, 1), True, 1)] * 2),
        ("3/8", (-4, -2), [((1, 1), -1, (1, 1), False, 1)]),
        ("3/10", ("-3/2", -6), [((2, 1), -4, (1, 1), True, 2)]),
        ("1/2", (1, 1), [((1, 1), 0, (1, 1), True, 0)]),
        # The disc that a component bounds, pierced twice by the other.
        ("3/8", (0, "phi"), [((1, 0), -1, (1, 2), True, 0)] * 2),
        ("3/8", ("inf", 0), [((0, 1), -1, (2, 1), True, 0)] * 4),
        ("3/8", ("phi", -4), [((0, 2), -2, (0, 2), True, 1)]),
        ("3/8", (-4, "inf"), []),
        ("3/8", (1, 3), []),
        ("3/8", ("inf", "phi"), []),
    ],
)
def test_known_surfaces(link, pair, types):
    assert [surface[:5] for surface in find_surfaces(link, *pair)] == types


SLOPES = st.fractions(-9, 9, max_denominator=2) | st.sampled_from(Special)


@st.composite
def questions(draw, crossings):
    """A link and two slopes, which are often on one of its families."""
    slopes = boundary_slopes(draw(links(crossings)))
    x, y, *z = draw(st.sampled_from(slopes.families.all))
    t = draw(st.fractions(1, 4, max_denominator=3))
    on_it = (x + y / t, z[0] + y * t) if z else (x + y / t, x - y / t)
    pair = draw(st.just(on_it) | st.tuples(st.just(Fraction(x)) | SLOPES, SLOPES))
    return slopes, pair[:: draw(st.sampled_from([1, -1]))]


@given(questions(13) | questions(45))
def test_a_pair_has_a_surface_just_when_a_family_gives_it_and_each_can_be_built(question):
    slopes, pair = question
    found = find_surfaces(slopes, *pair)
    assert bool(found) == bool(find_pair(slopes, *pair))
    assert found.decision.answer == decide_pair(slopes, *pair).answer
    for surface in found[:3]:
        assert surface.slopes == pair or Special.PHI in pair
        built = build_surface(surface.path, surface.weights, surface.branching)
        assert built.components == (surface[:5],)


@given(questions(13))
def test_one_path_for_each_family_is_among_all_the_paths(question):
    slopes, pair = question
    every, spanning = find_surfaces(slopes, *pair), find_surfaces(slopes)
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(surfaces, "has_few_paths", lambda link: False)
        some, some_spanning = find_surfaces(slopes, *pair), find_surfaces(slopes)
    assert (every.selection, some.selection) == ("every-path", "each-family")
    for part, whole in (some, every), (some_spanning, spanning):
        assert set(part) <= {each._replace(number=None) for each in whole}
        if Special.INFINITY not in pair:  # A path with y = 0 may have meridians too.
            assert set(families_of(part)) == set(families_of(whole))
    assert len(set(families_of(some_spanning))) == len(some_spanning)


def families_of(found):
    for path in (surface.path for surface in found):
        m = lash.m_d1(path) if path[0] == (1, 0) else lash.m_dt(path)
        yield (sum(m[0]) + m[0][0], len(m[0])) if path[0] == (1, 0) else m


def test_a_pair_of_equal_slopes_can_have_two_surfaces_on_one_path():
    exchanged = [each for each in find_surfaces("11/86", 11, 11) if set(each.weights) == {1, 3}]
    assert exchanged[0].path == exchanged[1].path
    assert exchanged[0].weights == exchanged[1].weights[::-1]


def test_a_pair_with_phi_has_the_surface_to_which_exceptional_adds_tubes():
    found = find_surfaces("5/16", 3, "phi")
    assert found == ()
    assert exceptional("5/16").surfaces[3] in found.meridional_surfaces
    assert find_surfaces("5/16", 3, "inf").meridional_surfaces is None


@given(links(13), st.data())
def test_a_pair_with_phi_that_is_not_ruled_out_has_a_surface_to_show(link, data):
    x = data.draw(st.sampled_from(boundary_slopes(link).families.xs()) | st.integers(-9, 9))
    found = find_surfaces(link, "phi", x)
    assert found.meridional_surfaces == find_surfaces(link, "inf", x)
    assert bool(found or found.meridional_surfaces) == (found.decision.answer != "no")


def test_the_spanning_surfaces_of_the_whitehead_link():
    found = find_surfaces("3/8")
    assert found.decision is None
    assert sorted((*each.slopes, each.euler, each.orientable) for each in found) == [
        (-4, -2, -1, False),
        (-2, -4, -1, False),
        (0, 0, -2, True),
        (0, 0, -2, True),
        (2, 2, -2, False),
    ]


@given(links(14))
def test_two_spanning_surfaces_are_seifert_surfaces_and_the_slopes_span_the_crossings(link):
    found, lk = find_surfaces(link), link.linking_number
    assert {(each.weights, each.curves) for each in found} == {((1, 1), (1, 1))}
    seifert = sorted(each.slopes for each in found if each.orientable)
    assert seifert == sorted([(lk, lk), (-lk, -lk)])
    # The two checkerboard surfaces are among them.
    sums = [sum(each.slopes) for each in found]
    assert max(sums) - min(sums) == 2 * link.crossings


def test_a_paths_number_is_the_one_in_explain():
    for surface in find_surfaces("13/34", 0, "inf") + find_surfaces("3/10"):
        link = Link(*(surface.path[-1] if surface.path[0] == (1, 0) else surface.path[-1][0]))
        assert explain(link, path=surface.number).paths[0].path == surface.path


def test_a_large_link_gets_one_path_for_each_family_or_for_a_sample(monkeypatch):
    slopes = boundary_slopes(hard_link(41))
    whole = find_surfaces(slopes)
    assert whole.selection == "each-family"
    assert sum(not each.orientable for each in whole) >= len(slopes.s_families) == 243
    assert "for each family" in words(repr(whole))
    monkeypatch.setattr(surfaces, "MOST_WITNESS_DIGITS", 5 * 41**2)
    assert find_surfaces(slopes, limit=False) == whole
    few = find_surfaces(slopes, 0, "inf")
    assert (few.selection, len(few)) == ("some-families", 5)
    assert "limit=False" in words(repr(few))
    finite = find_surfaces(slopes, 2, 4)
    assert (finite.selection, len(finite) > 5) == ("each-family", True)


def test_no_answer_is_given_if_the_engines_differ_on_a_path(monkeypatch):
    wrap(monkeypatch, lash, "m_d1", lambda m_d1, path: m_d1(path)[::-1])
    with pytest.raises(DiscrepancyError, match="different M"):
        find_surfaces("3/8", -3, -3)


def test_both_results_are_typeset_and_can_be_pickled():
    for result in find_surfaces("3/8", -6, -1), build_surface(table_2(1)["γ5"], (1, 2)):
        assert "projective plane" in repr(result)
        assert r"{K_2}" in result._repr_latex_()
        assert result._repr_latex_().isascii()
        assert pickle.loads(pickle.dumps(result)) == result


def test_the_builder_gives_the_m_of_the_worked_example():
    alpha, beta = 7, 2
    built = build_surface(table_2(1)["γ5"], (alpha, beta), [1, 4, 0, 5, 2])
    assert built.m == (alpha - 2 * beta, -2 * alpha - beta)


def test_the_builder_takes_the_lists_of_json_and_any_integers():
    for path in HOPF_BAND, table_2(1)["γ1"]:
        assert build_surface(json.loads(json.dumps(path)), [Whole(3), 3]) == build_surface(
            path, (3, 3), [Whole(0) for _ in path[1:]]
        )


@pytest.mark.parametrize(
    ("call", "cause"),
    [
        (lambda: find_surfaces("3/8", 1), "two slopes, or none"),
        (lambda: find_surfaces("3/8", 0.5, 1), "exact rational number"),
        (lambda: find_surfaces(3, 8), r"write \(3, 8\)"),
        (lambda: find_surfaces("1/2000"), "past 1,000 crossings"),
        (lambda: build_surface("3/8", (1, 1)), "tuple of vertices"),
        (lambda: build_surface([], (1, 1)), "tuple of vertices"),
        (lambda: build_surface([(1, 0), (0.0, 1)], (1, 1)), "tuple of vertices"),
        (lambda: build_surface([(1, 0), (3, 8)], (1, 1)), "not a path of D_1"),
        (lambda: build_surface([((1, 0),), ((1, 2),)], (1, 1)), "not a path of D_t"),
        (lambda: build_surface(HOPF_BAND[:2], (1, 1)), "even denominator"),
        (lambda: build_surface(HOPF_BAND, 1), "two integers"),
        (lambda: build_surface(HOPF_BAND, (1.0, 1.0)), "two integers"),
        (lambda: build_surface(HOPF_BAND, (2, 1)), "must be equal"),
        (lambda: build_surface(HOPF_BAND, (1, 1), 0), "list of integers"),
        (lambda: build_surface(HOPF_BAND, (1, 1), [0]), "one branching number"),
        (lambda: build_surface(HOPF_BAND, (1, 1), [0, 0.5]), "must be an integer"),
        (lambda: build_surface(HOPF_BAND, (1, 1), [0, 2]), "edge 2"),
    ],
)
def test_bad_input_names_the_cause(call, cause):
    with pytest.raises(InputError, match=cause):
        call()


def test_weights_past_the_limit_are_refused():
    with pytest.raises(LimitError, match="limit=False lifts"):
        build_surface(HOPF_BAND, (10**5000, 10**5000))
