import re
from itertools import combinations

import pytest

from oracle.api.explain import numbered_paths

pytest.importorskip("matplotlib")

from oracle import plot_chain
from oracle.diagrams import D1
from oracle.links.link import Link
from tests.oracle.pictures.drawn import extents, on_page, strokes

WHITEHEAD = Link(3, 8)


def labelled_corners(figure):
    """As a reader finds them: each fraction names the dot nearest to it."""
    dots = [z for (z,) in strokes(figure, "corners")]
    return {
        tuple(map(int, re.findall(r"\d+", text.get_text()))): min(
            dots, key=lambda dot, text=text: abs(dot - complex(*text.get_position()))
        )
        for text in figure.axes[0].texts
    }


@pytest.mark.parametrize("number", range(1, 10, 2))
def test_the_bold_path_passes_through_the_chosen_vertices(number):
    walk = dict(numbered_paths(WHITEHEAD))[number]
    figure = plot_chain(WHITEHEAD, walk.path)
    at = labelled_corners(figure)
    expected = [at[v] if walk.diagram is D1 else (at[v[0]] + at[v[-1]]) / 2 for v in walk.path]
    assert strokes(figure, "path") == [pytest.approx(expected)]
    assert f"{walk.diagram.name}$\nIn bold: minimal path {number}," in figure.axes[0].get_title()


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
