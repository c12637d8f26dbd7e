"""Where the corners of a chain of quadrilaterals go in the plane, and their labels round it.

Call the side that two quadrilaterals share a rung. The chain is swept out by a rung of length 1,
which slides forward across a square, or swings about one of its ends across a kite. Away from the
chain's ends its direction stays within one right angle, so the chain cannot meet itself.
"""

from cmath import phase, rect
from collections.abc import Iterable, Mapping, Sequence
from fractions import Fraction
from itertools import groupby, pairwise
from math import inf, pi, sin, tan, tau
from statistics import fmean
from typing import NamedTuple

from oracle.diagrams import INFINITY, Corner
from oracle.diagrams.chain import Quadrilateral, chain
from oracle.links.link import Link

# Going counterclockwise, the way out is 2 + turn sides on from the way in.
RIGHT, STRAIGHT, LEFT = -1, 0, 1

# In points.
_DIGIT_WIDTH, _HEIGHT, _GAP = 5, 24, 5.5
_SHORTEST_SIDE, _SHORTEST_RUNG = 32, 70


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
