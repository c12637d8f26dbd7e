import re
from collections import Counter
from itertools import combinations, pairwise

import pytest
from hypothesis import given
from hypothesis import strategies as st

pytest.importorskip("matplotlib")

from oracle import plot_chain
from oracle.diagrams import D1, DT
from oracle.diagrams.chain import chain
from oracle.engines.numbering import numbered_paths
from oracle.links.link import Link
from oracle.pictures.chain_layout import typed_edges
from oracle.strategies import links
from tests.oracle.pictures.drawn import extents, on_page, strokes

WHITEHEAD = Link(3, 8)


def test_the_edges_of_the_fundamental_quadrilateral_run_forward():
    e, o, e2, o2 = (1, 0), (0, 1), (1, 2), (1, 1)
    edges = typed_edges(Link(1, 2), DT)
    assert edges[(e,), (e, o)] == "A"
    assert edges[(o,), (e, o)] == "B"
    assert edges[(e, o2), (e, o)] == edges[(e2, o), (e2, o2)] == "C"
    assert edges[(e2, o), (e, o)] == edges[(e, o2), (e2, o2)] == "D"


@given(links(), st.sampled_from([DT, D1]))
def test_every_edge_of_every_region_is_given_once(link, diagram):
    regions = [region for each in chain(link) for region in each.regions(diagram).values()]
    expected = {frozenset(edge) for region in regions for edge in pairwise(region)}
    assert Counter(map(frozenset, typed_edges(link, diagram))) == Counter(expected)


@given(links())
def test_the_c_edges_of_d1_join_odd_corners(link):
    for (u, v), kind in typed_edges(link, D1).items():
        assert kind == ("C" if u[1] * v[1] % 2 else "A")


def labelled_corners(figure):
    """Find the corners as a reader does: each fraction names the dot nearest to it."""
    dots = [dot for (dot,) in strokes(figure, "corners")]
    places = {}
    for text in figure.axes[0].texts:
        p, q = map(int, re.findall(r"\d+", text.get_text()))
        places[p, q] = nearest(dots, complex(*text.get_position()))
    return places


def nearest(dots, place):
    return min(dots, key=lambda dot: abs(dot - place))


@pytest.mark.parametrize("number", range(1, 10, 2))
def test_the_bold_path_passes_through_the_chosen_vertices(number):
    walk = dict(numbered_paths(WHITEHEAD))[number]
    figure = plot_chain(WHITEHEAD, walk.path)
    at = labelled_corners(figure)
    expected = [at[v] if walk.diagram is D1 else (at[v[0]] + at[v[-1]]) / 2 for v in walk.path]
    assert strokes(figure, "path") == [pytest.approx(expected)]
    title = figure.axes[0].get_title()
    assert walk.diagram.name in title
    assert re.search(rf"path {number}\b", title)


def test_with_no_path_the_chain_is_drawn_in_dt():
    figure = plot_chain(WHITEHEAD)
    assert [len(strokes(figure, f"edges-{kind}")) for kind in "ABCD"] == [10, 10, 6, 6]
    assert strokes(figure, "path") == []
    assert len(labelled_corners(figure)) == 8


def test_each_edge_of_dt_has_an_arrow_that_points_forward():
    figure = plot_chain(WHITEHEAD)
    edges = [edge for kind in "ABCD" for edge in strokes(figure, f"edges-{kind}")]
    arrows = [patch for patch in figure.axes[0].patches if patch.get_zorder() > 0]
    for (tail, head), arrow in zip(edges, arrows, strict=True):
        along = (complex(*arrow.get_xy()[0]) - tail) / (head - tail)
        assert along.imag == pytest.approx(0)
        assert 0.5 < along.real < 1


def test_d1_has_diagonals():
    figure = plot_chain(WHITEHEAD, ((1, 0), (0, 1), (1, 3), (3, 8)))
    at = labelled_corners(figure)
    diagonals = [((0, 1), (1, 1)), ((0, 1), (1, 3)), ((1, 3), (2, 5))]
    assert [set(edge) for edge in strokes(figure, "edges-C")] == [
        {at[u], at[v]} for u, v in diagonals
    ]


@pytest.mark.parametrize("link", [Link(1, 2), Link(1, 16), Link(19, 40), Link(521, 1364)], ids=str)
def test_no_text_covers_other_text_or_leaves_the_page(link):
    figure = plot_chain(link, 1)
    (axes,) = figure.axes
    boxes = extents(figure, [*axes.texts, axes.title, axes.get_legend()])
    assert all(on_page(figure, box) for box in boxes)
    assert not any(one.overlaps(other) for one, other in combinations(boxes, 2))
