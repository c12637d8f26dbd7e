"""The picture of the chain of quadrilaterals from 1/0 to p/q. Its coordinates are in points.

Call the side that two quadrilaterals share a rung. The chain is swept out by a rung of length 1,
which slides forward across a square, or swings about one of its ends across a kite. Away from the
chain's ends its direction stays within one right angle, so the chain cannot meet itself.
"""

from cmath import phase, rect
from collections.abc import Iterable, Mapping, Sequence
from fractions import Fraction
from itertools import cycle, groupby, pairwise
from math import inf, pi, sin, tan, tau
from statistics import fmean
from typing import Any, NamedTuple

from matplotlib.axes import Axes
from matplotlib.patheffects import withStroke

from oracle.diagrams import DT, INFINITY, Corner, Diagram, Vertex
from oracle.diagrams.chain import Edge, Quadrilateral, chain
from oracle.diagrams.walks import Walk, edge_type
from oracle.links.link import Link
from oracle.pictures import canvas
from oracle.pictures.canvas import draw_strokes
from oracle.slopes.families import Family, as_tex, written_family
from oracle.wording import shortened

_PENS: dict[str, dict[str, Any]] = {
    "A": {"color": "black"},
    "B": {"color": canvas.BLUE, "dashes": (4, 2)},
    "C": {"color": canvas.RED, "dashes": (0.01, 2), "dash_capstyle": "round", "linewidth": 1.3},
    "D": {"color": canvas.GREEN, "dashes": (6, 1.5, 1, 1.5)},
}
_LEAST_WIDTH, _SIDE, _TOP, _BOTTOM, _LINE = 290, 8, 10, 28, 16
_DIGIT_WIDTH, _HEIGHT, _GAP = 5, 24, 5.5
_SHORTEST_SIDE, _SHORTEST_RUNG = 32, 70

BoldPath = tuple[Walk, int | None, Family]
"""A minimal path, the number that `explain` gives it if that is known, and its family."""

# Going counterclockwise, the way out is 2 + turn sides on from the way in.
RIGHT, STRAIGHT, LEFT = -1, 0, 1


def corner_places(link: Link) -> dict[Corner, complex]:
    """Every quadrilateral comes out convex and counterclockwise, with 1/0 to the left of p/q."""
    quadrilaterals = list(chain(link))
    entries, turns = _entries_and_turns(quadrilaterals)
    places: dict[Corner, complex] = {}
    left, right = 0j, 1 + 0j
    steps = zip(quadrilaterals, entries, turns, _swings(turns), [*turns[1:], None], strict=True)
    for quadrilateral, entry, turn, swing, next_turn in steps:
        if turn == STRAIGHT:
            forward = (right - left) * 1j
            ahead = right + forward, left + forward
        elif turn == LEFT:
            ahead = _kite(left, right, swing, dented=next_turn == turn)
        else:
            ahead = _kite(right, left, -swing, dented=next_turn == turn)[::-1]
        shape = (left, right, *ahead)
        places.update(zip(quadrilateral[entry:] + quadrilateral[:entry], shape, strict=True))
        right, left = shape[2 + turn], shape[(3 + turn) % 4]
    # Level the chain to the nearest 45°, which keeps squares upright or on their points.
    heading = phase(places[link.p, link.q] - places[INFINITY])
    level = rect(1, -round(heading / (pi / 4)) * pi / 4)
    return {corner: place * level for corner, place in places.items()}


def _entries_and_turns(quadrilaterals: Sequence[Quadrilateral]) -> tuple[list[int], list[int]]:
    """The side by which the chain enters each quadrilateral, and the way that it turns there."""
    if len(quadrilaterals) == 1:
        return [0], [STRAIGHT]
    exits = [_shared_side(one, other) for one, other in pairwise(quadrilaterals)]
    entries = [_shared_side(other, one) for one, other in pairwise(quadrilaterals)]
    turns = [(out - entry) % 4 - 2 for entry, out in zip(entries, exits[1:], strict=False)]
    # The two ends have one rung each, and so are free to copy their neighbours.
    first, last = (turns[0], turns[-1]) if turns else (STRAIGHT, STRAIGHT)
    return [(exits[0] - 2 - first) % 4, *entries], [first, *turns, last]


def _shared_side(one: Quadrilateral, other: Quadrilateral) -> int:
    """Side i of `one` runs from its corner i to the next."""
    return next(i for i in range(4) if one[i] in other and one[(i + 1) % 4] in other)


def _swings(turns: Sequence[int]) -> list[float]:
    """The angle through which the rung swings in each quadrilateral that turns."""
    swings = [pi / 2] * len(turns)
    # Turns one way share a right angle, until a turn the other way gives it back.
    inner = [i for i in range(1, len(turns) - 1) if turns[i] != STRAIGHT]
    for _, group in groupby(inner, key=turns.__getitem__):
        bend = list(group)
        for i in bend:
            swings[i] /= len(bend)
    # An end brings a right angle of its own, which it shares with the rest of its fan.
    fans = [list(fan) for _, fan in groupby(range(len(turns)), key=turns.__getitem__)]
    return [fmean(swings[i] for i in fan) for fan in fans for _ in fan]


def _kite(pivot: complex, tip: complex, swing: float, *, dented: bool) -> tuple[complex, complex]:
    """The far corner of a kite, and where the tip of the rung arrives.

    The rim is tangent to the unit circle about the pivot. Between two kites of a narrow fan it is
    dented, or their far corners would be too flat to see.
    """
    direction = (tip - pivot) / abs(tip - pivot)
    side = tan(swing / 2)
    dent = 0.7 * abs(side) * (1 - abs(side)) if dented else 0
    return pivot + direction * complex(1, side), pivot + direction * rect(1 - dent, swing)


class Label(NamedTuple):
    corner: Corner
    centre: complex

    @property
    def text(self) -> str:
        return r"$\dfrac{{{}}}{{{}}}$".format(*self.corner)

    @property
    def box(self) -> tuple[complex, complex]:
        """The lower left and the upper right."""
        return self.centre - _size(self.corner) / 2, self.centre + _size(self.corner) / 2

    def crowds(self, other: "Label") -> bool:
        apart = self.centre - other.centre
        needed = (_size(self.corner) + _size(other.corner)) / 2 + complex(_GAP, _GAP)
        return abs(apart.real) < needed.real and abs(apart.imag) < needed.imag


def enlarged_to_fit(places: Mapping[Corner, complex]) -> dict[Corner, complex]:
    """The same layout, with room for each side's arrows and between neighbouring labels."""
    shortest = min(abs(places[u] - places[v]) for u, v, _ in _round_the_outside(places))
    scale = max(_SHORTEST_RUNG, _SHORTEST_SIDE / shortest)
    while True:
        enlarged = {corner: scale * place for corner, place in places.items()}
        labels = corner_labels(enlarged)
        if not any(one.crowds(other) for one, other in pairwise([*labels, labels[0]])):
            return enlarged
        scale *= 1.05


def corner_labels(places: Mapping[Corner, complex]) -> list[Label]:
    """Each label sits on the bisector of the angle outside its corner, clear of both sides."""
    labels = []
    for before, corner, after in _round_the_outside(places):
        here, size = places[corner], _size(corner)
        back, on = phase(places[before] - here), phase(places[after] - here)
        half = (on - back) % tau / 2
        outward = back + half
        if half < pi / 2:
            normals = back + pi / 2, on + pi / 2
            distance = max(_reach(size, normal) for normal in normals) / sin(half)
        else:
            distance = _reach(size, outward)
        labels.append(Label(corner, here + rect(distance, outward)))
    return labels


def _round_the_outside(corners: Iterable[Corner]) -> list[tuple[Corner, Corner, Corner]]:
    """Each corner between its neighbours. Counterclockwise, the fractions increase to 1/0."""
    ring = sorted(corners, key=lambda v: Fraction(*v) if v[1] else inf)
    return [(ring[i - 2], ring[i - 1], ring[i]) for i in range(len(ring))]


def _size(corner: Corner) -> complex:
    return complex(_DIGIT_WIDTH * len(str(max(corner))) + 2, _HEIGHT)


def _reach(size: complex, angle: float) -> float:
    """How far a label and the gap round it reach from its centre, in one direction."""
    direction = rect(1, angle)
    return (abs(size.real * direction.real) + abs(size.imag * direction.imag)) / 2 + _GAP


def chain_axes(link: Link, bold: BoldPath | None = None, given: Axes | None = None) -> Axes:
    """Draw the link's chain in the diagram of the bold path, or in D_t if there is none."""
    diagram, path = bold[0] if bold else (DT, ())
    edges = typed_edges(link, diagram)
    corners = enlarged_to_fit(corner_places(link))
    places = {v: _place(v, diagram, corners) for edge in edges for v in edge}
    labels = corner_labels(corners)
    name = shortened(str(link), 30)
    title = [f"The chain of quadrilaterals from 1/0 to {name} in ${diagram.name}$"]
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
        canvas.draw_dots(axes, corners.values(), gid="corners", markersize=3.5)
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
        draw_strokes(axes, strokes, gid=f"edges-{kind}", label=kind, **{"linewidth": 0.8} | pen)
        for tail, head in strokes if directed else ():
            middle, forward = (tail + head) / 2, (head - tail) / abs(head - tail)
            arrow = [middle + forward * z for z in (3.5, -3 + 2.2j, -1.7, -3 - 2.2j)]
            canvas.draw_polygon(axes, arrow, color=pen["color"], zorder=3)


def _draw_path(axes: Axes, points: Sequence[complex]) -> None:
    """A broad, outlined stroke under the edges, so that their types and directions still show."""
    outline = [withStroke(linewidth=7.5, foreground="black")]
    pen = {"color": canvas.YELLOW, "linewidth": 5.5, "solid_capstyle": "round", "zorder": 1}
    draw_strokes(axes, [points], gid="path", label="path", path_effects=outline, **pen)
