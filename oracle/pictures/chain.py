"""The picture of the chain of quadrilaterals from 1/0 to p/q. Its coordinates are in points."""

from collections.abc import Mapping, Sequence
from itertools import cycle
from typing import Any, NamedTuple

from matplotlib.axes import Axes
from matplotlib.patheffects import withStroke

from oracle.diagrams import DT, Diagram, Vertex
from oracle.diagrams.chain import Edge, chain
from oracle.diagrams.walks import Walk
from oracle.links.link import Link
from oracle.pictures import canvas
from oracle.pictures.chain_layout import (
    Extent,
    Label,
    corner_labels,
    corner_places,
    enlarged_to_fit,
    place_of,
    typed_edges,
)
from oracle.slopes.families import Family
from oracle.slopes.writing import written_family


class BoldPath(NamedTuple):
    """The minimal path that is drawn in bold."""

    walk: Walk
    number: int | None
    """The number that `explain` gives it, if that is known."""
    family: Family


_PENS: dict[str, dict[str, Any]] = {
    "A": {"color": "black", "linewidth": 0.8},
    "B": {"color": canvas.BLUE, "linewidth": 0.8, "dashes": (4, 2)},
    "C": {"color": canvas.RED, "linewidth": 1.3, "dashes": (0.01, 2), "dash_capstyle": "round"},
    "D": {"color": canvas.GREEN, "linewidth": 0.8, "dashes": (6, 1.5, 1, 1.5)},
}
_SHADES = "0.975", "0.92"
_ARROWHEAD = 3.5, -3 + 2.2j, -1.7, -3 - 2.2j
"""The corners of an arrowhead at 0 that points to the right."""

_LEAST_WIDTH = 290
_SIDE_MARGIN = 8
_TOP_MARGIN = 10
_LEGEND_HEIGHT = 28
_TITLE_LINE_HEIGHT = 16
_TITLE_LETTER_WIDTH = 5.2


def chain_axes(
    link: Link, bold: BoldPath | None = None, given: Axes | None = None, *, title: bool = True
) -> Axes:
    """Draw the link's chain in the diagram of the bold path, or in D_t if there is none."""
    if bold:
        (diagram, path), number, family = bold
        lines = [_heading(link, diagram), _about_bold_path(number, family)]
    else:
        diagram = DT
        path = ()
        lines = [_heading(link, diagram)]
    if not title:
        lines = []
    edges = typed_edges(link, diagram)
    corners = enlarged_to_fit(corner_places(link))
    places = {vertex: place_of(vertex, diagram, corners) for edge in edges for vertex in edge}
    labels = corner_labels(corners)
    low, high = _frame(labels, lines)
    size = high - low
    page = size + complex(0, _LEGEND_HEIGHT + _TOP_MARGIN + _TITLE_LINE_HEIGHT * len(lines))
    with canvas.drawing_on(given, page, complex(0, _LEGEND_HEIGHT), size) as axes:
        axes.set(xlim=(low.real, high.real), ylim=(low.imag, high.imag), aspect="equal")
        axes.set_axis_off()
        for shade, quadrilateral in zip(cycle(_SHADES), chain(link)):
            polygon = [corners[corner] for corner in quadrilateral]
            canvas.draw_polygon(axes, polygon, color=shade, zorder=0)
        _draw_edges(axes, edges, places, directed=diagram is DT)
        if path:
            _draw_path(axes, [places[vertex] for vertex in path])
        canvas.draw_dots(axes, corners.values(), gid="corners", markersize=3.5)
        _draw_labels(axes, labels, size)
        canvas.draw_title(axes, lines)
        canvas.draw_legend(axes, below=0, ncols=5, columnspacing=1.3, handletextpad=0.7)
    return axes


def _heading(link: Link, diagram: Diagram) -> str:
    end = canvas.short_fraction(link)
    return f"The chain of quadrilaterals from 1/0 to {end} in ${diagram.name}$"


def _about_bold_path(number: int | None, family: Family) -> str:
    which = f"minimal path {number}" if number else "a minimal path"
    return f"In bold: {which}, with slopes {canvas.as_mathtext(written_family(family))}"


def _frame(labels: Sequence[Label], title: Sequence[str]) -> Extent:
    """Return the extent of the axes. It holds the labels, which surround the chain."""
    left = min(label.box.low.real for label in labels)
    right = max(label.box.high.real for label in labels)
    bottom = min(label.box.low.imag for label in labels)
    top = max(label.box.high.imag for label in labels)
    title_width = _TITLE_LETTER_WIDTH * max(map(len, title), default=0)
    width = max(_LEAST_WIDTH, title_width, right - left + 2 * _SIDE_MARGIN)
    start = (left + right - width) / 2
    return Extent(complex(start, bottom - 2), complex(start + width, top + 2))


def _draw_edges(
    axes: Axes, edges: Mapping[Edge, str], places: Mapping[Vertex, complex], *, directed: bool
) -> None:
    for kind, pen in _PENS.items():
        strokes = [(places[u], places[v]) for u, v in edges if edges[u, v] == kind]
        canvas.draw_strokes(axes, strokes, gid=f"edges-{kind}", label=kind, **pen)
        if directed:
            for tail, head in strokes:
                _draw_arrowhead(axes, tail, head, pen["color"])


def _draw_arrowhead(axes: Axes, tail: complex, head: complex, colour: str) -> None:
    middle = (tail + head) / 2
    forward = (head - tail) / abs(head - tail)
    polygon = [middle + forward * corner for corner in _ARROWHEAD]
    canvas.draw_polygon(axes, polygon, color=colour, zorder=3)


def _draw_path(axes: Axes, points: Sequence[complex]) -> None:
    """Draw a broad, outlined stroke under the edges, so that their types and arrows still show."""
    canvas.draw_strokes(
        axes,
        [points],
        gid="path",
        label="path",
        color=canvas.YELLOW,
        linewidth=5.5,
        solid_capstyle="round",
        path_effects=[withStroke(linewidth=7.5, foreground="black")],
        zorder=1,
    )


def _draw_labels(axes: Axes, labels: Sequence[Label], size: complex) -> None:
    """Write the fractions. They shrink with the chain, if the axes have less room than its size."""
    scale = canvas.scale_to_fit(axes, size)
    for (p, q), centre in labels:
        axes.text(
            centre.real,
            centre.imag,
            rf"$\dfrac{{{p}}}{{{q}}}$",
            horizontalalignment="center",
            verticalalignment="center",
            fontsize=10 * scale,
        )
