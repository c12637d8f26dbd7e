from itertools import combinations, product

import pytest
from hypothesis import example, given

from oracle.diagrams.chain import chain
from oracle.links.link import Link
from oracle.pictures.chain_layout import corner_labels, corner_places, enlarged_to_fit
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


def rectangle(low, high):
    return [low, complex(high.real, low.imag), high, complex(low.real, high.imag)]


@given(links(30))
@example(Link(1, 100))
@example(Link(89, 146))
@example(Link(79, 160))
def test_labels_cover_neither_each_other_nor_the_chain(link):
    places = enlarged_to_fit(corner_places(link))
    boxes = [rectangle(*label.box) for label in corner_labels(places)]
    polygons = [[places[corner] for corner in quadrilateral] for quadrilateral in chain(link)]
    assert len(boxes) == len(places)
    assert not any(overlap(*pair) for pair in [*combinations(boxes, 2), *product(boxes, polygons)])
