"""What is deduced about a surface of least weights is what the builder finds."""

from contextlib import suppress
from fractions import Fraction
from itertools import product

import pytest
from hypothesis import given
from hypothesis import strategies as st

import lash
from oracle import InputError, find_surfaces, strategies
from oracle.api.paths import as_walk
from oracle.diagrams import D1, DT
from oracle.diagrams.ideal_points import path_w
from oracle.diagrams.walks import is_seifert
from oracle.engines.numbering import numbered_paths
from oracle.links.census import census, with_mirrors
from oracle.links.link import Link
from oracle.slopes.families import family_from
from oracle.slopes.slope import Special
from oracle.surfaces import carried as module
from oracle.surfaces.builder import Component, branching_bounds, build, intersections
from oracle.surfaces.carried import carried
from oracle.surfaces.surface import in_words

RATIOS = [Fraction(*t) for t in [(2, 1), (3, 1), (3, 2), (5, 3), (4, 1)]]


def m_and_family(link, walk):
    m = (lash.m_dt if walk.diagram is DT else lash.m_d1)(walk.path)
    return m, family_from(m, walk.diagram, lash.framing(link.p, link.q))


def surfaces_on(link, walk, ratios):
    """Those at each ratio t, and at t = ∞; or in D_1, at s = 0, 1 and each −1/t. Traded too."""
    m, (x, y, *z) = m_and_family(link, walk)
    if z:
        pairs = [(x + y / t, z[0] + y * t) for t in ratios] + [(Fraction(x), e) for e in Special]
    else:
        values = [Fraction(0), Fraction(1), *(-1 / t for t in ratios)]
        pairs = [(x + y * s, x - y * s) for s in values]
    for pair in dict.fromkeys(pairs + [pair[::-1] for pair in pairs]):
        yield from carried(walk, m, (x, y, *z), pair, link.linking_number)


def assert_is_built(link, walk, surface):
    m, components = build(walk, *surface.weights, surface.branching)
    assert components == (surface[:5],)
    for m_i, weight_i, slope in zip(m, surface.weights, surface.slopes, strict=True):
        assert not weight_i or Fraction(m_i, weight_i) + lash.framing(link.p, link.q) == slope


@pytest.mark.parametrize("link", list(with_mirrors(census(8))), ids=str)
def test_every_surface_of_a_small_link_is_the_builders(link):
    found = [(w, s) for _, w in numbered_paths(link) for s in surfaces_on(link, w, RATIOS)]
    assert found
    for walk, surface in found:
        assert_is_built(link, walk, surface)


@st.composite
def minimal_walks(draw, crossings):
    link = draw(strategies.links(crossings))
    paths = strategies.minimal_paths_dt(link) | strategies.minimal_paths_d1(link)
    return link, as_walk(draw(paths))


@given(minimal_walks(40), st.integers(1, 6), st.integers(1, 9), st.randoms())
def test_the_type_is_the_builders_for_any_branching_numbers(drawn, beta, more, random):
    link, walk = drawn
    for surface in surfaces_on(link, walk, [Fraction(beta + more, beta)]):
        assert_is_built(link, walk, surface)
        bounds = branching_bounds(walk, *surface.weights)
        other = build(walk, *surface.weights, [random.randint(0, n) for n in bounds])
        if other.m == build(walk, *surface.weights, surface.branching).m:
            assert other.components == (surface[:5],)


def test_a_surface_that_homology_leaves_open_is_built(monkeypatch):
    """Each of these is one-sided. That is not proved in general."""
    built = []
    monkeypatch.setattr(module, "build", lambda *given: built.append(given) or build(*given))
    for link in with_mirrors(census(10)):
        find_surfaces(link)
    find_surfaces("69/166", "-2/3", "-27/2")
    assert {walk.diagram for walk, *_ in built} == {DT, D1}
    for walk, alpha, beta, branching in built:
        for numbers in branching, branching_bounds(walk, alpha, beta):
            assert [c.orientable for c in build(walk, alpha, beta, numbers).components] == [False]


@given(strategies.links(13))
def test_the_seifert_paths_are_the_two_of_odd_weight(link):
    assert all(is_seifert(walk) == path_w(*walk) % 2 for _, walk in numbered_paths(link))


def test_no_smaller_weights_have_the_pair():
    link = Link(5, 12)
    for _, walk in numbered_paths(link):
        for surface in surfaces_on(link, walk, RATIOS[:1]):
            assert set(weights_with_the_slopes(walk, surface)) == {surface.weights}


def weights_with_the_slopes(walk, surface):
    """Every pair of weights up to the surface's own that gives its slopes, by trying them all."""
    (alpha, beta), m = surface.weights, intersections(walk, *surface.weights, surface.branching)
    for a, b in product(range(bool(alpha), alpha + 1), range(bool(beta), beta + 1)):
        with suppress(InputError):  # The path has no surface with these weights.
            bounds = branching_bounds(walk, a, b)
            for ns in product(*(range(1 if walk.diagram is DT else n + 1) for n in bounds)):
                m_1, m_2 = intersections(walk, a, b, ns)
                if (m_1 * alpha, m_2 * beta) == (m[0] * a, m[1] * b):
                    yield a, b


def test_weights_too_large_to_build_are_answered():
    t = Fraction(10**40 + 1, 7)
    (seifert,) = (each for each in find_surfaces("3/10", 3 / t, 3 * t) if each.orientable)
    assert (seifert.weights, seifert.euler) == ((10**40 + 1, 7), -2 * (10**40 + 1))
    (other,) = find_surfaces("3/8", 2 / t, 2 * t)
    assert (other.weights, other.curves, other.orientable) == ((10**40 + 1, 7), (1, 1), False)


@pytest.mark.parametrize(
    ("euler", "curves", "orientable", "start"),
    [
        (1, (1, 0), True, "a sphere with 1 hole, 1 on $K₁$ and 0 on $K₂$; $χ = 1$; two-sided"),
        (-2, (1, 1), True, "a torus with 2 holes, "),
        (-4, (1, 1), True, "a surface of genus 2 with 2 holes, "),
        (-2, (1, 2), False, "a projective plane with 3 holes, "),
        (-2, (1, 1), False, "a Klein bottle with 2 holes, "),
        (-3, (1, 1), False, "a sphere with 3 cross-caps and 2 holes, "),
    ],
)
def test_the_words(euler, curves, orientable, start):
    assert in_words(Component.of((1, 1), euler, curves, orientable)).startswith(start)
