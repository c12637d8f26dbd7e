from collections import Counter
from fractions import Fraction
from itertools import pairwise

import pytest
from hypothesis import given

from oracle.diagrams import D1, DT, INFINITY, is_even, is_on_side
from oracle.diagrams.walks import Walk
from oracle.surfaces.builder.levels import MOST_BUNDLES, Level
from oracle.surfaces.builder.saddles import bundle_name, edge, saddle, saddle_counts
from tests.oracle.surfaces.builder.support import ANY_WALKS, bundle_named, corners, weighted

ON_K1 = [(0, 0), (0, 1)]
PUNCTURES = [*ON_K1, (1, 0), (1, 1)]
SQUARE = saddle((0, 0), (0, 1), (1, 1), (1, 0))


def levels(walk, alpha, beta, branching):
    """Yield each vertex of the path, with the level there."""
    alpha, beta = max(alpha, beta), min(alpha, beta)
    level = Level(corners(walk)[0], alpha, beta)
    yield walk.path[0], level
    for (u, v), n in zip(pairwise(walk.path), branching, strict=True):
        kind, saddles = edge(walk.diagram, u, v)
        level.attach(saddles[0], n)
        level.attach(saddles[-1], saddle_counts(alpha, beta)[kind] - n)
        yield v, level


def bundles(level):
    """Return the bundles that have strands, each under its puncture and slope."""
    return {bundle_named(name): each for name, each in level.bundles.items() if each}


def arcs(level):
    """Return the number of arcs from each place in a bundle to each other."""
    place = {s: (*key, i) for key, each in bundles(level).items() for i, s in enumerate(each)}
    return Counter((place[s], place[t]) for s, t in enumerate(level.partner))


def arcs_of(vertex, alpha, beta):
    """Return the arcs that belong to a vertex of D_t, each from both of its ends."""

    def parallel(at, slope, count, skip=0):
        far = (at[0] + slope[1]) % 2, (at[1] + slope[0]) % 2
        for i in range(count):
            yield (at, slope, skip + i), (far, slope, count - 1 - i)

    e, o = vertex[0], vertex[-1]
    if is_on_side(vertex):
        groups = [parallel((0, 0), e, alpha - beta), *(parallel(at, o, beta) for at in ON_K1)]
    elif is_even(e):
        groups = [parallel((0, 0), e, alpha), parallel((1, 0), e, beta)]
    else:
        loops = (alpha - beta) // 2
        groups = [parallel(at, o, beta, loops) for at in ON_K1]
        groups += [[((at, o, i), (at, o, alpha - 1 - i)) for i in range(loops)] for at in ON_K1]
    return Counter(ends for group in groups for arc in group for ends in (arc, arc[::-1]))


@given(weighted(ANY_WALKS))
def test_after_each_edge_the_arcs_are_those_of_its_vertex(surface):
    for vertex, level in levels(*surface):
        in_dt = vertex if surface.walk.diagram is DT else (vertex,)
        assert arcs(level) == arcs_of(in_dt, level.alpha, level.beta)


@given(weighted(ANY_WALKS))
def test_no_strand_overtakes_another_round_its_puncture(surface):
    def counterclockwise(key):
        p, q = key.slope
        return (0, Fraction(p, q)) if q else (1, 0)

    for _, level in levels(*surface):
        held = bundles(level)
        keys = sorted(held, key=counterclockwise)
        for at in PUNCTURES:
            strands = [s for key in keys if key.puncture == at for s in held[key]]
            assert len(strands) == (level.alpha if at in ON_K1 else level.beta)
            assert all((t - s) % len(strands) == 1 for s, t in pairwise(strands))


def test_the_bundles_that_have_emptied_do_not_pile_up():
    walk = Walk(D1, (INFINITY, *((k, 1) for k in range(MOST_BUNDLES))))
    for vertex, level in levels(walk, 2, 2, [1] * MOST_BUNDLES):
        assert len(level.bundles) <= MOST_BUNDLES
        assert arcs(level) == arcs_of((vertex,), 2, 2)


def test_a_saddle_needs_a_strand_at_each_corner():
    with pytest.raises(AssertionError, match="no strand"):
        Level(INFINITY, 2, 1).attach(SQUARE, 2)


@pytest.mark.parametrize("at", PUNCTURES)
def test_the_strands_of_a_saddle_must_be_the_ends_of_two_arcs(at):
    level = Level(INFINITY, 2, 2)
    level.bundles[bundle_name(at, INFINITY)].reverse()
    with pytest.raises(AssertionError, match="not the ends of two arcs"):
        level.attach(SQUARE, 1)


def test_a_saddle_cannot_use_one_arc_twice():
    level = Level(INFINITY, 1, 1)
    level.bundles[bundle_name((1, 1), INFINITY)][0] = 1
    level.bundles[bundle_name((1, 0), INFINITY)][0] = 0
    with pytest.raises(AssertionError, match="not the ends of two arcs"):
        level.attach(SQUARE, 1)


def test_the_strands_that_pass_k2_must_be_the_ends_of_one_arc():
    level = Level(INFINITY, 2, 0)
    level.bundles[bundle_name((0, 0), INFINITY)].reverse()
    with pytest.raises(AssertionError, match="not the ends of one arc"):
        level.attach(saddle((0, 0), (0, 1), (2, 0), (1, 0)), 1)
