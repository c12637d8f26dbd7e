from fractions import Fraction

from hypothesis import given

import improved
from oracle import Link, census, exceptional
from oracle.diagrams import D1, DIAGRAMS, DT
from oracle.diagrams.chain import minimal_paths
from oracle.diagrams.walks import Walk, euler, lengths
from oracle.engines.engine import Engine
from oracle.engines.paths import has_few_paths
from oracle.fillings.exceptional import candidate_walks
from oracle.links.census import with_mirrors
from oracle.strategies import links

HYPERBOLIC = [link for link in with_mirrors(census(10)) if not link.is_torus]
TS = {Fraction(alpha, beta) for alpha in range(2, 7) for beta in range(1, alpha)}


def listed_plainly(link):
    """The three lists, from every path that an engine gives, at many values of t and s."""
    engine, found, one_cusp = Engine("improved"), [], set()
    for path in improved.minimal_paths_dt(link.p, link.q):
        (x, y, z), (a, b) = engine.family_of(link, DT, path), euler(Walk(DT, path))
        found += [(x + y / t, z + y * t, t, a * t + b) for t in TS]
        if a >= -1:  # At t = ∞, one disc for each strand would make χ at least 0.
            one_cusp.add(x)
    for path in improved.minimal_paths_d1(link.p, link.q):
        (x, y), (b,) = engine.family_of(link, D1, path), euler(Walk(D1, path))
        offsets = {Fraction(n, d) for d in range(1, 5) for n in range(y * d + 1)}
        found += [(x - offset, x + offset, Fraction(1), b) for offset in offsets]
    spheres, tori = set(), set()
    for first, second, t, chi in found:  # All is divided by β.
        capped = chi + t / first.denominator + Fraction(1, second.denominator)
        if capped >= 0:
            (spheres if capped else tori).add((min(first, second), max(first, second)))
    return tuple(tuple(sorted(each)) for each in (spheres, tori - spheres, one_cusp))


def lists_of(link):
    found = exceptional(link)
    return found.spheres, found.tori, found.one_cusp_tori


def test_the_search_finds_what_a_plain_listing_does():
    assert [link for link in HYPERBOLIC if lists_of(link) != listed_plainly(link)] == []


@given(links(60).filter(lambda link: not link.is_torus and minimal_paths(link, DT).count < 100))
def test_it_does_on_links_with_long_twists(link):
    assert lists_of(link) == listed_plainly(link)


@given(links(40).filter(has_few_paths))
def test_the_short_paths_are_the_minimal_paths_within_the_bounds(link):
    for diagram in DIAGRAMS:
        walks = (Walk(diagram, path) for path in minimal_paths(link, diagram))
        expected = [walk.path for walk in walks if lengths(walk)[0] <= 4 and lengths(walk)[1] <= 3]
        found = [walk.path for walk in candidate_walks(link) if walk.diagram is diagram]
        assert sorted(found) == sorted(expected)


def test_only_a_torus_link_has_a_path_with_a_or_d_too_small_for_the_bounds():
    for link in with_mirrors(census(8)):
        a, d = zip(*(lengths(Walk(DT, path)) for path in minimal_paths(link, DT)), strict=True)
        assert (min(a) < 3) == (min(d) < 2) == link.is_torus


def test_the_lengths_of_a_path():
    in_d1 = [walk for walk in candidate_walks(Link(3, 8)) if walk.diagram is D1]
    assert sorted(map(lengths, in_d1)) == [(3, 0), *[(4, 0)] * 3]
