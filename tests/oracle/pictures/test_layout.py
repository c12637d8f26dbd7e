from itertools import combinations

import pytest
from hypothesis import example, given

from oracle.diagrams.chain import chain
from oracle.links.link import Link
from oracle.pictures.chain import corner_places
from oracle.strategies import links
from tests.oracle.pictures.polygons import leftness, overlap, sides


def polygons(link):
    places = corner_places(link)
    return [[places[corner] for corner in quadrilateral] for quadrilateral in chain(link)]


@given(links(30))
@example(Link(1, 100))
@example(Link(79, 160))
def test_quadrilaterals_do_not_overlap(link):
    assert not any(overlap(*pair) for pair in combinations(polygons(link), 2))


@given(links(30))
def test_quadrilaterals_are_convex_and_counterclockwise(link):
    for polygon in polygons(link):
        for side in sides(polygon):
            assert all(leftness(point, side) > 1e-3 for point in polygon if point not in side)


@given(links(30))
def test_the_chain_reads_from_left_to_right(link):
    places = corner_places(link)
    assert places[1, 0].real < places[link.p, link.q].real


def test_the_whitehead_link_is_three_squares():
    lengths = [sorted(abs(u - v) for u, v in combinations(p, 2)) for p in polygons(Link(3, 8))]
    assert lengths == [pytest.approx([1, 1, 1, 1, 2**0.5, 2**0.5])] * 3
