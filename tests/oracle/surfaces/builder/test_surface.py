from collections import Counter
from fractions import Fraction
from itertools import pairwise, product
from math import gcd
from random import Random

import pytest
from hypothesis import given
from hypothesis import strategies as st

from oracle.caller import calling
from oracle.diagrams import D1, DT, INFINITY, is_even, is_on_side
from oracle.diagrams.chain import minimal_paths
from oracle.diagrams.walks import Walk, edge_counts, edge_type
from oracle.errors import InputError, LimitError
from oracle.links.link import Link
from oracle.surfaces.builder import (
    Built,
    Component,
    branching_bounds,
    build,
    drawn_intersections,
    intersections,
)
from oracle.surfaces.builder.saddles import COUNTERCLOCKWISE, edge, saddle_counts
from tests.oracle.surfaces.builder.support import (
    ANY_WALKS,
    MINIMAL,
    NEAR_INFINITY,
    bundle_named,
    corners,
    has_odd_corner_in_dt,
    weighted,
)

M0, M1 = (INFINITY, (0, 1)), ((1, 2), (0, 1))
ADA = Walk(DT, ((INFINITY,), M0, M1, ((1, 2),)))
ABBA = Walk(DT, ((INFINITY,), M0, ((0, 1),), M1, ((1, 2),)))
ACA = Walk(DT, ((INFINITY,), M0, (INFINITY, (1, 1)), (INFINITY,)))
TRIANGLE = Walk(D1, (INFINITY, (0, 1), (1, 1), INFINITY))
HUGE = 10**5000


def backwards(walk):
    return Walk(walk.diagram, walk.path[::-1])


def with_even_ends(walk):
    """Return the path, with one more side at each end that is odd."""
    for _ in range(2):
        if not is_even(o := corners(walk)[-1]):
            e, _ = m = DT.neighbour((o,), 0)
            walk = Walk(walk.diagram, walk.path + ((m, (e,)) if walk.diagram is DT else (e,)))
        walk = backwards(walk)
    return walk


EVEN_WALKS = ANY_WALKS.map(with_even_ends)


def total(pairs):
    return tuple(map(sum, zip(*pairs, strict=True)))


@given(weighted(ANY_WALKS), st.data())
def test_m_adds_when_paths_are_joined(surface, data):
    (diagram, path), alpha, beta, branching = surface
    places = [i for i, v in enumerate(path) if diagram is D1 or not is_on_side(v)]
    cut = data.draw(st.sampled_from(places))
    before = intersections(Walk(diagram, path[: cut + 1]), alpha, beta, branching[:cut])
    after = intersections(Walk(diagram, path[cut:]), alpha, beta, branching[cut:])
    assert total([before, after]) == intersections(*surface)


@given(weighted(ANY_WALKS))
def test_m_is_negated_when_a_path_is_reversed(surface):
    walk, alpha, beta, branching = surface
    back = intersections(backwards(walk), alpha, beta, branching[::-1])
    assert total([intersections(*surface), back]) == (0, 0)


@given(weighted(ANY_WALKS.filter(lambda walk: walk.diagram is DT)))
def test_m_in_dt_is_linear_in_the_weights_whatever_the_branching_numbers(surface):
    walk, alpha, beta, branching = surface
    alpha, beta = max(alpha, beta), min(alpha, beta)
    equal = intersections(walk, 1, 1, [0] * len(branching))
    apart = intersections(walk, 2, 0, [0] * len(branching))
    for m, x, y in zip(intersections(walk, alpha, beta, branching), equal, apart, strict=True):
        assert 2 * m == 2 * beta * x + (alpha - beta) * y


@given(weighted((NEAR_INFINITY | MINIMAL).filter(lambda walk: corners(walk)[-1] != INFINITY)))
def test_from_infinity_m_is_the_turns_past_the_vertical_less_the_weight(surface):
    walk, *weights, branching = surface
    alpha, beta = sorted(weights, reverse=True)
    m = [-alpha, -beta]
    for (u, v), n in zip(pairwise(walk.path), branching, strict=True):
        kind, saddles = edge(walk.diagram, u, v)
        for turns, count in (saddles[0], n), (saddles[-1], saddle_counts(alpha, beta)[kind] - n):
            for turn in turns:
                # Slopes rise counterclockwise up to the vertical, and start again just past it.
                old, new = bundle_named(turn.old).slope, bundle_named(turn.new).slope
                (p, q), (r, s) = (old, new) if turn.sense == COUNTERCLOCKWISE else (new, old)
                if r * q <= p * s:
                    m[turn.k] += count * turn.sense
    assert intersections(walk, alpha, beta, branching) == tuple(m)


@given(weighted(EVEN_WALKS))
def test_the_components_add_up_to_the_surface(surface):
    walk, *weights, _ = surface
    m, components = build(*surface)
    alpha, beta = sorted(weights, reverse=True)
    edges = edge_counts(walk.path) if walk.diagram is DT else Counter(A=len(walk.path) - 1)
    d, a = edges["B"] // 2 + edges["D"], edges["A"] + edges["C"]
    assert m == intersections(*surface)
    assert components == tuple(sorted(components))
    assert total(each.weights for each in components) == tuple(weights)
    assert sum(each.euler for each in components) == -(alpha - beta) * (d - 1) - beta * (a - 2)


@given(weighted(EVEN_WALKS))
def test_the_curves_are_parallel_or_else_one_meridian_for_each_d_saddle(surface):
    walk, *weights, _ = surface
    m, components = build(*surface)
    for k, curves in enumerate(total(each.curves for each in components)):
        if weights[k]:
            assert curves == gcd(m[k], weights[k])
        else:
            assert curves == sum(weights) * edge_counts(walk.path)["D"] >= abs(m[k])


@given(weighted(EVEN_WALKS))
def test_each_component_is_a_surface_of_its_genus(surface):
    for _, euler, curves, orientable, genus in build(*surface).components:
        assert genus >= (0 if orientable else 1)
        assert euler + sum(curves) == 2 - (2 * genus if orientable else genus)


@given(weighted(EVEN_WALKS))
def test_a_component_with_even_weights_is_orientable(surface):
    for each in build(*surface).components:
        assert each.orientable or any(weight % 2 for weight in each.weights)


@given(weighted(EVEN_WALKS))
def test_doubling_gives_the_boundary_of_a_neighbourhood(surface):
    walk, alpha, beta, branching = surface
    m, components = build(*surface)
    doubled = []
    for each in components:
        weights, curves = total([each.weights] * 2), total([each.curves] * 2)
        cover = Component.of(weights, 2 * each.euler, curves, orientable=True)
        doubled += [each, each] if each.orientable else [cover]
    twice = build(walk, 2 * alpha, 2 * beta, [2 * n for n in branching])
    assert twice == (total([m, m]), tuple(sorted(doubled)))


@given(weighted(EVEN_WALKS))
def test_the_surface_upside_down_has_the_same_components(surface):
    walk, alpha, beta, branching = surface
    upside_down = build(backwards(walk), alpha, beta, branching[::-1])
    assert upside_down.components == build(*surface).components


@given(weighted(EVEN_WALKS).filter(lambda surface: surface.alpha != surface.beta))
def test_exchanging_the_weights_exchanges_the_components_of_the_link(surface):
    walk, alpha, beta, branching = surface
    m, components = build(*surface)
    exchanged = (c._replace(weights=c.weights[::-1], curves=c.curves[::-1]) for c in components)
    assert build(walk, beta, alpha, branching) == (m[::-1], tuple(sorted(exchanged)))


def test_a_single_vertex_carries_discs():
    on_k1, on_k2 = Component((1, 0), 1, (1, 0), True, 0), Component((0, 1), 1, (0, 1), True, 0)
    assert build(Walk(DT, (((-3, 8),),)), 2, 1, []) == Built((0, 0), (on_k2, on_k1, on_k1))


def minimal_walks(link, diagram):
    paths = minimal_paths(link, diagram)
    return [Walk(diagram, paths.nth(i)) for i in range(paths.count)]


def carried(walk, weights):
    """Return the surfaces of a path with these weights, over all branching numbers."""
    if sum(weights) % 2 and has_odd_corner_in_dt(walk):
        return set()
    choices = product(*(range(n + 1) for n in branching_bounds(walk, *weights)))
    return {build(walk, *weights, branching) for branching in choices}


@pytest.mark.parametrize(
    ("p", "q", "slopes", "paths", "component"),
    [
        (3, 8, "-6 -1", 1, ((1, 2), -2, (1, 2), False, 1)),  # Capped, a projective plane.
        (3, 8, "-3 -3", 1, ((2, 2), -2, (2, 2), True, 0)),
        (3, 8, "-7/2 -5/2", 1, ((4, 4), -4, (2, 2), True, 1)),
        (3, 8, "1 4", 1, ((2, 1), -3, (2, 1), False, 2)),  # Capped, a Klein bottle.
        (3, 8, "0 0", 2, ((1, 1), -2, (1, 1), True, 1)),
        (3, 10, "-3/2 -6", 1, ((2, 1), -4, (1, 1), True, 2)),
    ],
)
def test_surfaces_of_small_links(p, q, slopes, paths, component):
    framing = -sum((-1) ** (2 * j * p // q) for j in range(1, q // 2))  # Equation 1.
    weights = component[0]
    m = tuple((Fraction(s) - framing) * w for s, w in zip(slopes.split(), weights, strict=True))
    walks = minimal_walks(Link(p, q), D1 if weights[0] == weights[1] else DT)
    found = [built for each in walks for built in carried(each, weights) if built.m == m]
    assert found == [(m, (component,))] * paths


def test_the_branching_numbers_can_change_the_number_of_components():
    assert {1, 2} == {
        len(built.components)
        for each in minimal_walks(Link(7, 24), DT)
        if "".join(edge_type(u, v) for u, v in pairwise(each.path)) == "ABBAABBA"
        for built in carried(each, (3, 1))
    }


def test_the_hopf_link_bounds_a_disc_that_the_other_component_pierces():
    assert build(ADA, 1, 0, [0, 0, 0]) == ((0, -1), (((1, 0), 0, (1, 1), True, 0),))


@pytest.mark.parametrize(
    ("walk", "weights", "bounds"),
    [
        (ADA, (7, 2), (2, 5, 2)),
        (ADA, (2, 7), (2, 5, 2)),
        (ABBA, (7, 3), (3, 0, 0, 3)),
        (ACA, (7, 2), (2, 0, 2)),
        (TRIANGLE, (4, 4), (4, 4, 4)),
    ],
)
def test_branching_bounds(walk, weights, bounds):
    assert branching_bounds(walk, *weights) == bounds


@given(weighted(ANY_WALKS), st.integers())
def test_drawn_branching_numbers_are_allowed_and_give_the_drawn_m(surface, seed):
    walk, alpha, beta, _ = surface
    branching, m = drawn_intersections(walk, alpha, beta, Random(seed))
    assert intersections(walk, alpha, beta, branching) == m


def test_every_choice_of_branching_numbers_can_be_drawn():
    drawn = {drawn_intersections(ADA, 3, 1, Random(seed))[0] for seed in range(200)}
    assert drawn == set(product(range(2), range(3), range(2)))


def test_a_corner_may_have_too_many_digits_to_write_in_decimal():
    far, near = (Walk(D1, (INFINITY, (k, 1), INFINITY)) for k in (HUGE, 0))
    assert build(far, 2, 2, [1, 0]) == build(near, 2, 2, [1, 0])


REFUSALS = {
    "cannot be negative": (ADA, 1, -HUGE, [0, 0, 0]),
    "cannot both be 0": (ADA, 0, 0, [0, 0, 0]),
    "must be equal": (TRIANGLE, 1, HUGE, [0, 0, 0]),
    "B edge": (ABBA, HUGE, 1, [0, 0, 0, 0]),
    "the path has 3": (ADA, 2, 1, [0, 0]),
    "edge 1 is negative": (ADA, 2, 1, [-1, 0, 0]),
    "edge 2 is more": (ACA, 2, 1, [0, 1, 0]),
    "edge 3 is more": (ADA, 2, 1, [1, 1, HUGE]),
    "start and end at corners": (Walk(DT, ADA.path[:2]), 2, 1, [0]),
    "limited to 1,000,000 strands and saddles": (ADA, HUGE, 1, [0, 0, 0]),
}


@pytest.mark.parametrize("function", [build, intersections])
@pytest.mark.parametrize("cause", REFUSALS)
def test_a_refusal_names_its_cause(function, cause):
    with pytest.raises(InputError, match=cause):
        function(*REFUSALS[cause])


def test_an_odd_corner_alone_needs_weights_of_one_parity():
    with pytest.raises(InputError, match="odd corner"):
        intersections(Walk(DT, (((0, 1),),)), 2, 1, [])


@pytest.mark.parametrize("path", [(INFINITY, (0, 1)), ((0, 1), INFINITY)])
def test_no_link_is_at_an_odd_corner(path):
    with pytest.raises(InputError, match="no link"):
        build(Walk(D1, path), 1, 1, [0])


def test_the_limit_counts_strands_and_saddles_and_can_be_lifted(monkeypatch):
    surface = ADA, 3, 1, [0, 0, 0]  # It has 8 strands and 4 saddles.
    monkeypatch.setattr("oracle.surfaces.builder.surface.MOST_SADDLES", 12)
    built = build(*surface)
    monkeypatch.setattr("oracle.surfaces.builder.surface.MOST_SADDLES", 11)
    with pytest.raises(LimitError):
        build(*surface)
    with calling(limit=False):
        assert build(*surface) == built
