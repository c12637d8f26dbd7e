"""The curves of a link's standard diagram, apart from any drawing. A point is x + yi, in points.

It is the diagram of `standard_diagram`, laid out as a plat. Four strands run from left to right,
in lanes that are numbered from the top. The first term of the continued fraction twists lanes 1
and 2, the second twists lanes 2 and 3, and so on by turns. Nothing crosses lane 0.
"""

from cmath import phase
from collections import defaultdict
from collections.abc import Iterator
from itertools import groupby
from math import cos
from operator import attrgetter
from typing import NamedTuple

from oracle.links.link import Link

LONGEST_DRAWN_TWIST = 12
"""A longer twist is a box, which shows only its first crossing and its last."""

_STEP = 26
"""From one crossing of a twist to the next."""
_ROWS_APART = 28
_GAP = 3
"""An understrand stops this far to the left and to the right of a crossing."""
_SWELL = 7.5
"""How far a twist's strands get from its middle line."""
_BOX_STEP = 58
"""From the first crossing of a box to its last."""
_BOX_ROOM = 18
"""The further room on each side of a box, which its strands meet level."""
_LEAD = 6
"""The length of a straight piece: before a cap, or where a strand breaks off in a box."""

_RISING = 1 + 1j
_FALLING = 1 - 1j
_TOP = 2 * _ROWS_APART + _SWELL

Bezier = tuple[complex, complex, complex, complex]
"""The four control points of a cubic Bézier curve."""


class Arrow(NamedTuple):
    at: complex
    heading: complex


class ComponentCurve(NamedTuple):
    """One component. Each arc runs as the link does, from one gap in the drawing to the next."""

    arcs: list[list[Bezier]]
    arrow: Arrow
    leftmost: complex


class Twist(NamedTuple):
    """The crossings of one term of the continued fraction, and the centres of those that show."""

    crossings: int
    is_upper: bool
    centres: list[complex]

    @property
    def is_box(self) -> bool:
        return len(self.centres) < self.crossings


class LinkCurves(NamedTuple):
    components: tuple[ComponentCurve, ComponentCurve]
    """K₁ and K₂, oriented as in Section 3."""
    twists: list[Twist]


class _Piece(NamedTuple):
    """A straight or circular piece of a strand. It does not show in a gap or within a box."""

    controls: Bezier
    shows: bool

    def backwards(self) -> "_Piece":
        return _Piece(self.controls[::-1], self.shows)


class _Pen:
    """The right-hand end of a strand as it is laid down. It adds its pieces to a shared list."""

    def __init__(self, at: complex, pieces: list[_Piece], heading: complex = 1) -> None:
        self.at = at
        self.heading = heading
        self._pieces = pieces

    def go(self, to: complex, heading: complex, *, shows: bool = True) -> None:
        """Go on to a point, and arrive with this heading."""
        if to != self.at:
            turn = phase(heading / self.heading)
            handle = abs(to - self.at) / (3 * cos(turn / 4) ** 2)  # This makes it nearly circular.
            out = self.at + handle * self.heading / abs(self.heading)
            back = to - handle * heading / abs(heading)
            self._pieces.append(_Piece((self.at, out, back, to), shows))
        self.at = to
        self.heading = heading

    def level_out(self) -> None:
        """If the strand has just left a crossing, turn until it runs straight to the right."""
        if self.heading != 1:
            self.go(self.at + complex(_STEP / 2 - _GAP, (_SWELL - _GAP) * self.heading.imag), 1)

    def cross(self, centre: complex, heading: complex, *, is_over: bool, in_box: bool) -> None:
        """Go on through a crossing. A strand from the other row heads straight for it."""
        is_in_its_row = abs(self.at.imag - centre.imag) <= _SWELL
        if is_in_its_row:
            self.level_out()
        if is_in_its_row or in_box:
            self.go(_level_before(centre, heading), 1)
        self.go(centre - _GAP * heading, heading)
        self.go(centre + _GAP * heading, heading, shows=is_over)
        if in_box:
            self.level_out()

    def break_off(self, until: complex) -> None:
        """Leave out the middle of a box."""
        self.go(self.at + _LEAD, 1)
        self.go(until - _LEAD, 1, shows=False)


def link_curves(link: Link) -> LinkCurves:
    """Return the curves of the link's standard diagram."""
    twists = list(_twists(link))
    pieces: list[_Piece] = []
    left = twists[0].centres[0].real - _STEP / 2 - _LEAD
    heights = _TOP, _ROWS_APART + _SWELL, _ROWS_APART - _SWELL, -_SWELL
    lanes = [_Pen(complex(left, height), pieces) for height in heights]
    starts = [pen.at for pen in lanes]
    leftmost = [_cap(starts[lane], starts[lane + 1], -1, pieces) for lane in (0, 2)]
    for twist in twists:
        _lay_twist(twist, lanes)
    _close_on_the_right(twists[-1], lanes, pieces)

    # Section 3 orients both components to turn the same way round their caps on the left.
    first_twist = (twists[0].centres[0].real + twists[0].centres[-1].real) / 2
    on_k1 = Arrow(complex((left + lanes[0].at.real) / 2, _TOP), 1)
    on_k2 = Arrow(complex(first_twist, -_SWELL), -1)
    k1 = ComponentCurve(_arcs(pieces, leftmost[0], starts[0]), on_k1, leftmost[0])
    k2 = ComponentCurve(_arcs(pieces, leftmost[1], starts[2]), on_k2, leftmost[1])
    return LinkCurves((k1, k2), twists)


def _twists(link: Link) -> Iterator[Twist]:
    x = 0
    for index, term in enumerate(link.terms):
        is_upper = index % 2 == 0
        is_box = term > LONGEST_DRAWN_TWIST
        steps = [0, _BOX_STEP] if is_box else range(0, term * _STEP, _STEP)
        room = _BOX_ROOM if is_box else 0
        first = complex(x + room, _ROWS_APART if is_upper else 0)
        yield Twist(term, is_upper, [first + step for step in steps])
        x += steps[-1] + 2 * room + _ROWS_APART


def _lay_twist(twist: Twist, lanes: list[_Pen]) -> None:
    """Lay the twist's crossings, and keep the pens in the order of their lanes."""
    lane = 1 if twist.is_upper else 2
    above, below = lanes[lane : lane + 2]
    for centre in twist.centres:
        if twist.is_box and centre == twist.centres[-1]:
            if twist.crossings % 2:
                above, below = below, above
            above.break_off(_level_before(centre, _FALLING))
            below.break_off(_level_before(centre, _RISING))
        # This fixes the hand. The two rows differ so that the diagram alternates.
        above.cross(centre, _FALLING, is_over=not twist.is_upper, in_box=twist.is_box)
        below.cross(centre, _RISING, is_over=twist.is_upper, in_box=twist.is_box)
        above, below = below, above
    lanes[lane : lane + 2] = above, below


def _level_before(centre: complex, heading: complex) -> complex:
    """Return the last point at which a strand is level, on its way to this crossing."""
    return centre - complex(_STEP / 2, _SWELL * heading.imag)


def _close_on_the_right(last: Twist, lanes: list[_Pen], pieces: list[_Piece]) -> None:
    """Cap the lanes in the one way that does not join the two strands of the last twist."""
    right = last.centres[-1].real + _STEP / 2 + _LEAD
    for pen in lanes:
        pen.level_out()
        pen.go(complex(right, pen.at.imag), 1)
    for upper, lower in [(0, 1), (2, 3)] if last.is_upper else [(0, 3), (1, 2)]:
        _cap(lanes[upper].at, lanes[lower].at, 1, pieces)


def _cap(upper: complex, lower: complex, outward: int, pieces: list[_Piece]) -> complex:
    """Join two lanes by a half circle, and return its farthest point."""
    farthest = (upper + lower) / 2 + outward * abs(upper - lower) / 2
    pen = _Pen(upper, pieces, outward)
    pen.go(farthest, -1j)
    pen.go(lower, -outward)
    return farthest


def _arcs(pieces: list[_Piece], start: complex, second: complex) -> list[list[Bezier]]:
    """Follow a component, first from `start` to `second`, and cut it at its gaps."""
    leaving: dict[complex, list[_Piece]] = defaultdict(list)
    for piece in pieces:
        for each in piece, piece.backwards():
            leaving[each.controls[0]].append(each)
    loop = [piece for piece in leaving[start] if piece.controls[-1] == second]
    while (end := loop[-1].controls[-1]) != start:
        loop += [piece for piece in leaving[end] if piece != loop[-1].backwards()]
    gap = [piece.shows for piece in loop].index(False)
    runs = groupby(loop[gap:] + loop[:gap], attrgetter("shows"))
    return [[piece.controls for piece in run] for shows, run in runs if shows]
