"""The picture of the chain of quadrilaterals from 1/0 to p/q. Its coordinates are in points."""

from collections.abc import Mapping, Sequence
from itertools import cycle
from typing import Any

from matplotlib.axes import Axes
from matplotlib.patheffects import withStroke

from oracle.diagrams import DT, Corner, Diagram, Vertex
from oracle.diagrams.chain import Edge, chain
from oracle.diagrams.walks import Walk, edge_type
from oracle.errors import shortened
from oracle.links.link import Link
from oracle.pictures import canvas
from oracle.pictures.layout import Label, corner_labels, corner_places, enlarged_to_fit
from oracle.slopes.families import Family, as_tex, written_family

_PENS: dict[str, dict[str, Any]] = {
    "A": {"color": "black"},
    "B": {"color": canvas.BLUE, "dashes": (4, 2)},
    "C": {"color": canvas.RED, "dashes": (0.01, 2), "dash_capstyle": "round", "linewidth": 1.3},
    "D": {"color": canvas.GREEN, "dashes": (6, 1.5, 1, 1.5)},
}
_LEAST_WIDTH, _SIDE, _TOP, _BOTTOM, _LINE = 290, 8, 10, 28, 16

BoldPath = tuple[Walk, int | None, Family]
"""A minimal path, the number that `explain` gives it if that is known, and its family."""


def chain_axes(link: Link, bold: BoldPath | None = None, given: Axes | None = None) -> Axes:
    """Draw the link's chain in the diagram of the bold path, or in D_t if there is none."""
    diagram, path = bold[0] if bold else (DT, ())
    edges = typed_edges(link, diagram)
    corners = enlarged_to_fit(corner_places(link))
    places = {v: _place(v, diagram, corners) for edge in edges for v in edge}
    labels = corner_labels(corners)
    title = [
        f"The chain of quadrilaterals from 1/0 to {shortened(str(link), 30)} in ${diagram.name}$"
    ]
    if bold:
        _, number, family = bold
        which = f"minimal path {number}" if number else "a minimal path"
        # matplotlib would space a minus after a comma as a subtraction.
        slopes = as_tex(written_family(family)).replace(", -", ", {-}")
        title.append(f"In bold: {which}, with slopes ${slopes}$")
    low, high = _frame(labels, max(map(len, title)))
    size = high - low
    page = size + complex(0, _BOTTOM + _TOP + _LINE * len(title))
    with canvas.drawing_on(given, page, complex(0, _BOTTOM), size) as axes:
        axes.set(xlim=(low.real, high.real), ylim=(low.imag, high.imag), aspect="equal")
        axes.set_axis_off()
        for shade, quadrilateral in zip(cycle(["0.975", "0.92"]), chain(link)):
            canvas.draw_polygon(axes, [corners[v] for v in quadrilateral], color=shade, zorder=0)
        _draw_edges(axes, edges, places, directed=diagram is DT)
        if path:
            _draw_path(axes, [places[v] for v in path])
        canvas.draw_dots(
            axes, corners.values(), gid="corners", marker="o", markersize=3.5, color="black"
        )
        # The labels must shrink with the chain, where the user's axes are too small for it.
        scale = min(1, canvas.room(axes).real / size.real, canvas.room(axes).imag / size.imag)
        for label in labels:
            x, y = label.centre.real, label.centre.imag
            axes.text(x, y, label.text, ha="center", va="center", fontsize=10 * scale)
        axes.set_title("\n".join(title), fontsize=11)
        canvas.draw_legend(axes, below=0, ncols=5, columnspacing=1.3, handletextpad=0.7)
    return axes


def typed_edges(link: Link, diagram: Diagram) -> dict[Edge, str]:
    """Each edge once. Those of D_t run forward; D_1 has no coherent directions (Section 2)."""
    kinds: dict[Edge, str] = {}
    for e, o, e2, o2 in chain(link):
        sides = [(u, v) for u in (e, e2) for v in (o, o2)]
        if diagram is DT:
            edges: list[Edge] = [((end,), side) for side in sides for end in side]
            edges += [(tail, head) for tail in ((e, o2), (e2, o)) for head in ((e, o), (e2, o2))]
            kinds |= {edge: edge_type(*edge) for edge in edges}
        else:
            kinds |= {**dict.fromkeys(sides, "A"), (o, o2): "C"}
    return kinds


def _place(v: Vertex, diagram: Diagram, corners: Mapping[Corner, complex]) -> complex:
    """A vertex is at its corner, or midway along its side."""
    ends = v if diagram is DT else (v,)
    return sum(corners[end] for end in ends) / len(ends)


def _frame(labels: Sequence[Label], title_length: int) -> tuple[complex, complex]:
    """The lower left and upper right of the axes. The labels surround the chain."""
    xs, ys = zip(*((z.real, z.imag) for label in labels for z in label.box), strict=True)
    width = max(_LEAST_WIDTH, 5.2 * title_length, max(xs) - min(xs) + 2 * _SIDE)
    left = (min(xs) + max(xs) - width) / 2
    return complex(left, min(ys) - 2), complex(left + width, max(ys) + 2)


def _draw_edges(
    axes: Axes, edges: Mapping[Edge, str], places: Mapping[Vertex, complex], *, directed: bool
) -> None:
    for kind, pen in _PENS.items():
        strokes = [(places[u], places[v]) for (u, v), its in edges.items() if its == kind]
        canvas.draw_strokes(
            axes, strokes, gid=f"edges-{kind}", label=kind, **{"linewidth": 0.8} | pen
        )
        for tail, head in strokes if directed else ():
            middle, forward = (tail + head) / 2, (head - tail) / abs(head - tail)
            arrow = [middle + forward * z for z in (3.5, -3 + 2.2j, -1.7, -3 - 2.2j)]
            canvas.draw_polygon(axes, arrow, color=pen["color"], zorder=3)


def _draw_path(axes: Axes, points: Sequence[complex]) -> None:
    """A broad, outlined stroke under the edges, so that their types and directions still show."""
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
