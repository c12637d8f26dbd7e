from itertools import combinations, product

from hypothesis import example, given

from oracle.diagrams.chain import chain
from oracle.links.link import Link
from oracle.pictures.chain import corner_labels, corner_places, enlarged_to_fit
from oracle.strategies import links
from tests.oracle.pictures.polygons import overlap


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
