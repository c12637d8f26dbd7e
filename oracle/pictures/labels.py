"""Where the fractions go round a chain, and how large it must be for them to fit. In points."""

from cmath import phase, rect
from collections.abc import Iterable, Mapping
from fractions import Fraction
from itertools import pairwise
from math import inf, pi, sin, tau
from typing import NamedTuple

from oracle.diagrams.diagram import Corner

_DIGIT_WIDTH, _HEIGHT, _GAP = 5, 24, 5.5
_SHORTEST_SIDE, _SHORTEST_RUNG = 32, 70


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
