"""Where the corners, edges and labels of a chain of quadrilaterals go. This needs no matplotlib.

Call the side that two quadrilaterals share a rung. The chain is swept out by a rung of length 1,
which slides forward across a square, or swings about one of its ends across a kite. Away from the
chain's ends its direction stays within one right angle, so the chain cannot meet itself.

A place or a size is a complex number. Once the layout is enlarged, its unit is the point.
"""

from cmath import phase, rect
from collections.abc import Iterable, Mapping, Sequence
from fractions import Fraction
from functools import lru_cache
from itertools import groupby, pairwise, product
from math import inf, pi, sin, tan, tau
from statistics import fmean
from typing import NamedTuple

from oracle.diagrams import DT, INFINITY, Corner, Diagram, Vertex
from oracle.diagrams.chain import Edge, Quadrilateral, chain
from oracle.diagrams.walks import edge_type
from oracle.links.link import Link

# Going counterclockwise, the way out is 2 + turn sides on from the way in.
RIGHT = -1
STRAIGHT = 0
LEFT = 1

_DIGIT_WIDTH = 5
_LABEL_HEIGHT = 24
_LABEL_GAP = 5.5
_SHORTEST_SIDE = 32
_SHORTEST_RUNG = 70


class Extent(NamedTuple):
    """An upright rectangle, by its lower left and upper right corners."""

    low: complex
    high: complex


class Label(NamedTuple):
    """The fraction that names a corner, and where it goes."""

    corner: Corner
    centre: complex

    @property
    def size(self) -> complex:
        return _label_size(self.corner)

    @property
    def box(self) -> Extent:
        return Extent(self.centre - self.size / 2, self.centre + self.size / 2)

    def crowds(self, other: "Label") -> bool:
        """Return whether the two labels leave too small a gap between them."""
        apart = self.centre - other.centre
        needed = (self.size + other.size) / 2 + complex(_LABEL_GAP, _LABEL_GAP)
        return abs(apart.real) < needed.real and abs(apart.imag) < needed.imag


def typed_edges(link: Link, diagram: Diagram) -> dict[Edge, str]:
    """Return each edge of the chain once, with its type.

    Those of D_t run forward. D_1 has no coherent directions (Section 2).
    """
    types: dict[Edge, str] = {}
    for e, o, e2, o2 in chain(link):
        sides = list(product([e, e2], [o, o2]))
        if diagram is DT:
            along_sides: list[Edge] = [((end,), side) for side in sides for end in side]
            across = product([(e, o2), (e2, o)], [(e, o), (e2, o2)])
            for edge in [*along_sides, *across]:
                types[edge] = edge_type(*edge)
        else:
            for side in sides:
                types[side] = "A"
            types[o, o2] = "C"
    return types


def corners_at(vertex: Vertex, diagram: Diagram) -> tuple[Corner, ...]:
    """Return the corner that a vertex is, or the two ends of the side that it is on."""
    return vertex if diagram is DT else (vertex,)


def place_of(vertex: Vertex, diagram: Diagram, corners: Mapping[Corner, complex]) -> complex:
    """Return the place of a vertex, which is at its corner or midway along its side."""
    ends = corners_at(vertex, diagram)
    return sum(corners[end] for end in ends) / len(ends)


def corner_places(link: Link) -> dict[Corner, complex]:
    """Place the corners of the chain, with 1/0 to the left of p/q.

    Every quadrilateral comes out convex and counterclockwise.
    """
    quadrilaterals = list(chain(link))
    entries, turns = _entries_and_turns(quadrilaterals)
    swings = _swings(turns)
    next_turns = [*turns[1:], None]
    places: dict[Corner, complex] = {}
    left, right = 0j, 1 + 0j  # The ends of the rung
    steps = zip(quadrilaterals, entries, turns, swings, next_turns, strict=True)
    for quadrilateral, entry, turn, swing, next_turn in steps:
        corners = quadrilateral[entry:] + quadrilateral[:entry]
        shape = _shape(left, right, turn, swing, dented=next_turn == turn)
        places.update(zip(corners, shape, strict=True))
        way_out = 2 + turn
        right, left = shape[way_out], shape[(way_out + 1) % 4]
    # Level the chain to the nearest 45°, which keeps squares upright or on their points.
    heading = phase(places[link.p, link.q] - places[INFINITY])
    level = rect(1, -round(heading / (pi / 4)) * pi / 4)
    return {corner: place * level for corner, place in places.items()}


def _entries_and_turns(quadrilaterals: Sequence[Quadrilateral]) -> tuple[list[int], list[int]]:
    """Return the side by which the chain enters each quadrilateral, and how it turns there."""
    if len(quadrilaterals) == 1:
        return [0], [STRAIGHT]
    exits = [_shared_side(one, other) for one, other in pairwise(quadrilaterals)]
    entries = [_shared_side(other, one) for one, other in pairwise(quadrilaterals)]
    turns = [(out - entry) % 4 - 2 for entry, out in zip(entries[:-1], exits[1:], strict=True)]
    # The two ends have one rung each, and so are free to copy their neighbours.
    first_turn = turns[0] if turns else STRAIGHT
    last_turn = turns[-1] if turns else STRAIGHT
    first_entry = (exits[0] - 2 - first_turn) % 4
    return [first_entry, *entries], [first_turn, *turns, last_turn]


def _shared_side(one: Quadrilateral, other: Quadrilateral) -> int:
    """Return the side of `one` that `other` shares. Side i runs from corner i to the next."""
    return next(i for i in range(4) if one[i] in other and one[(i + 1) % 4] in other)


def _swings(turns: Sequence[int]) -> list[float]:
    """Return the angle through which the rung swings in each quadrilateral that turns."""
    swings = [pi / 2] * len(turns)
    # Turns one way share a right angle, until a turn the other way gives it back.
    inner = [i for i in range(1, len(turns) - 1) if turns[i] != STRAIGHT]
    for bend in _runs(inner, turns):
        for i in bend:
            swings[i] /= len(bend)
    # An end brings a right angle of its own, which it shares with the rest of its fan.
    shared = []
    for fan in _runs(range(len(turns)), turns):
        shared += [fmean(swings[i] for i in fan)] * len(fan)
    return shared


def _runs(indices: Iterable[int], turns: Sequence[int]) -> list[list[int]]:
    """Split the indices of quadrilaterals wherever the turn changes."""
    return [list(run) for _, run in groupby(indices, key=lambda i: turns[i])]


def _shape(
    left: complex, right: complex, turn: int, swing: float, *, dented: bool
) -> list[complex]:
    """Return the places of a quadrilateral's corners, counterclockwise from the rung's left end."""
    if turn == STRAIGHT:
        forward = (right - left) * 1j
        return [left, right, right + forward, left + forward]
    if turn == LEFT:
        far, arrival = _kite(left, right, swing, dented=dented)
        return [left, right, far, arrival]
    far, arrival = _kite(right, left, -swing, dented=dented)
    return [left, right, arrival, far]


def _kite(pivot: complex, tip: complex, swing: float, *, dented: bool) -> tuple[complex, complex]:
    """Return the far corner of a kite, and where the tip of the rung arrives.

    The rim is tangent to the unit circle about the pivot. Between two kites of a narrow fan it is
    dented, or their far corners would be too flat to see.
    """
    direction = (tip - pivot) / abs(tip - pivot)
    side = tan(swing / 2)
    dent = 0.7 * abs(side) * (1 - abs(side)) if dented else 0
    far = pivot + direction * complex(1, side)
    arrival = pivot + direction * rect(1 - dent, swing)
    return far, arrival


def enlarged_to_fit(places: Mapping[Corner, complex]) -> dict[Corner, complex]:
    """Enlarge a layout until there is room for each side's arrows, and between its labels."""
    shortest = min(abs(places[u] - places[v]) for u, v, _ in _round_the_outside(tuple(places)))
    scale = max(_SHORTEST_RUNG, _SHORTEST_SIDE / shortest)
    while True:
        enlarged = {corner: scale * place for corner, place in places.items()}
        labels = corner_labels(enlarged)
        if not any(one.crowds(other) for one, other in pairwise([*labels, labels[0]])):
            return enlarged
        scale *= 1.05


def corner_labels(places: Mapping[Corner, complex]) -> list[Label]:
    """Put each label on the bisector of the angle outside its corner, clear of both sides."""
    labels = []
    for before, corner, after in _round_the_outside(tuple(places)):
        here = places[corner]
        size = _label_size(corner)
        backward = phase(places[before] - here)
        onward = phase(places[after] - here)
        half_angle = (onward - backward) % tau / 2
        outward = backward + half_angle
        if half_angle < pi / 2:  # The label is wedged between the two sides.
            reach = max(_reach(size, side + pi / 2) for side in (backward, onward))
            distance = reach / sin(half_angle)
        else:
            distance = _reach(size, outward)
        labels.append(Label(corner, here + rect(distance, outward)))
    return labels


@lru_cache(maxsize=1)  # The labels are placed again at each enlargement.
def _round_the_outside(corners: tuple[Corner, ...]) -> list[tuple[Corner, Corner, Corner]]:
    """Return each corner between its neighbours. Counterclockwise, fractions increase to 1/0."""
    ring = sorted(corners, key=lambda corner: inf if corner == INFINITY else Fraction(*corner))
    return [(ring[i - 2], ring[i - 1], ring[i]) for i in range(len(ring))]


def _label_size(corner: Corner) -> complex:
    digits = len(str(max(corner)))
    return complex(_DIGIT_WIDTH * digits + 2, _LABEL_HEIGHT)


def _reach(size: complex, angle: float) -> float:
    """Return how far a label and the gap round it reach from its centre, in one direction."""
    direction = rect(1, angle)
    return (abs(size.real * direction.real) + abs(size.imag * direction.imag)) / 2 + _LABEL_GAP
