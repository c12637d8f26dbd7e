"""Where the faces and the vertices of the Thurston norm's ball go. This needs no matplotlib.

The class (a, b) is the point a + bi, rescaled. A norm can be too large for a float, so labelled
points take the place of a scale.
"""

from fractions import Fraction
from typing import NamedTuple

from oracle.thurston_norm.ball import RAYS, Ball, next_ray

EDGE = 1.9
"""How far the picture reaches from its centre."""

_FAR = 1e4
"""Where a ray of norm 0 is taken to end."""


class Side(NamedTuple):
    """The part of the ball's boundary between two rays in a row."""

    start: complex
    end: complex
    fibred: bool


class LabelledPoint(NamedTuple):
    coordinates: tuple[Fraction, Fraction]
    at: complex
    ray: tuple[int, int]


class BallLayout(NamedTuple):
    sides: list[Side]
    points: list[LabelledPoint]


def ball_layout(ball: Ball) -> BallLayout:
    """Return the ball's boundary, on a scale that takes the least norm of a ray to 1."""
    norms = {ray: ball.norm(*ray) for ray in RAYS}
    least = min((norm for norm in norms.values() if norm), default=1)
    ends = {ray: complex(*ray) * (least / norm if norm else _FAR) for ray, norm in norms.items()}
    sides = []
    for a, b in RAYS:
        c, d = next_ray((a, b))
        sides.append(Side(ends[a, b], ends[c, d], ball.fibres(a + c, b + d)))
    points = []
    for coordinates in _worth_labelling(ball):
        x, y = map(_sign, coordinates)
        points.append(LabelledPoint(coordinates, ends[x, y], (x, y)))
    return BallLayout(sides, points)


def _worth_labelling(ball: Ball) -> tuple[tuple[Fraction, Fraction], ...]:
    if ball.vertices or not ball.faces:
        return ball.vertices
    # A strip has no vertex, so one point of its boundary gives the scale.
    return ((Fraction(1, ball.norm(1, 0)), Fraction(0)),)


def _sign(number: Fraction) -> int:
    if number == 0:
        return 0
    return 1 if number > 0 else -1
