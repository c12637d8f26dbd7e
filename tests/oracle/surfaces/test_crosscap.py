from collections import Counter

import pytest
from hypothesis import example, given

from oracle import build_surface, find_surfaces, norm
from oracle.checks.states import from_every_state, states
from oracle.diagrams import D1
from oracle.diagrams.chain import minimal_paths
from oracle.diagrams.walks import Walk, is_seifert
from oracle.links.link import Link, framing
from oracle.links.planar import standard_diagram
from oracle.strategies import links
from oracle.surfaces.crosscap import crosscap_number
from tests.support import hard_link


@pytest.mark.parametrize(
    ("link", "number"), [("1/2", 2), ("3/8", 2), ("3/10", 2), ("5/12", 3), ("15/56", 4)]
)
def test_known_crosscap_numbers(link, number):
    found = find_surfaces(link)
    assert found.crosscap_number == found.as_dict()["crosscap_number"] == number


def test_the_best_surface_of_15_56_is_none_that_is_listed():
    found = find_surfaces("15/56")
    assert min(1 - surface.euler for surface in found if not surface.orientable) == 5
    assert (found.crosscap_surface.euler, found.crosscap_surface.number) == (-3, None)


def test_a_pair_of_slopes_has_no_crosscap_number():
    found = find_surfaces("3/8", 0, 0)
    assert (found.crosscap_number, found.crosscap_surface) == (None, None)
    assert "crosscap_number" not in found.as_dict()


@given(links(13))
def test_it_is_the_least_over_every_state_of_the_diagram(link):
    assert find_surfaces(link).crosscap_number == from_every_state(standard_diagram(link.terms))


@given(links(12))
def test_the_lemma_the_best_states_are_the_shortest_paths(link):
    of_states = Counter(
        (s.betti_number, s.is_two_sided) for s in states(standard_diagram(link.terms))
    )
    of_paths = Counter((len(p) - 2, is_seifert(Walk(D1, p))) for p in minimal_paths(link, D1))
    least, _ = min(of_states)
    assert min(of_paths) == min(of_states)
    assert [of_paths[least, b] for b in (False, True)] == [
        of_states[least, b] for b in (False, True)
    ]
    two_sided = [betti for betti, is_two_sided in of_states.elements() if is_two_sided]
    assert sorted(two_sided) == sorted(2 * genus + 1 for genus in norm(link).genera)


@given(links(60))
@example(Link(1, 2))
@example(Link(15, 56))
def test_the_builder_makes_the_surface_that_is_said_to_have_it(link):
    found = find_surfaces(link)
    surface = found.crosscap_surface
    built = build_surface(surface.path, surface.weights, surface.branching)
    (whole,) = built.components
    assert (surface.path[0], surface.path[-1]) == ((1, 0), (link.p, link.q))
    assert whole == surface[:5]
    assert (whole.weights, whole.curves, whole.orientable) == ((1, 1), (1, 1), False)
    assert 1 - whole.euler == whole.genus + 1 == found.crosscap_number == crosscap_number(link)
    assert tuple(m + framing(link) for m in built.m) == surface.slopes


@given(links(20))
@example(Link(15, 56))
def test_that_surface_is_listed_unless_a_cross_cap_must_be_added_to_a_seifert_surface(link):
    found = find_surfaces(link)
    best = found.crosscap_surface
    if any(surface.euler >= best.euler and not surface.orientable for surface in found):
        assert best in found
        assert "cross-cap to a Seifert" not in repr(found)
    else:
        seifert = (each for each in found if each.orientable and each.euler == best.euler + 1)
        # A cross-cap changes the slope on one component by 2.
        assert [0, 2] in (
            sorted(abs(slope - s.slopes[0]) for slope in best.slopes) for s in seifert
        )


@given(links(110))
def test_it_is_the_same_for_the_other_fraction_and_the_mirror_image(link):
    assert crosscap_number(link) == crosscap_number(link.inverse) == crosscap_number(link.mirror)


def test_the_paths_are_not_listed():
    # On [2, 1, …, 1, 2] a shortest path takes every second corner.
    link = hard_link(299)
    assert minimal_paths(link, D1).count > 10**30
    assert crosscap_number(link) == 149
    assert find_surfaces("1/1000").crosscap_number == 2
