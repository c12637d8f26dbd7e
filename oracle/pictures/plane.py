"""Where a link's slope pairs lie in the plane. The pair (a, b) is the point a + bi."""

from collections.abc import Iterable
from fractions import Fraction
from itertools import count
from math import ceil, floor
from typing import Any, NamedTuple

from oracle.errors import InputError
from oracle.pictures import LARGEST_SLOPE
from oracle.slopes.families import Families, Family

Stroke = list[complex]

_STEPS = 32


class Window(NamedTuple):
    """The slopes shown. Exchanging the components is a symmetry, so both axes show the same."""

    low: float
    high: float

    @classmethod
    def around(cls, families: Families, others: Iterable[int] = ()) -> "Window":
        """Return room for each point, segment and asymptote, and for these other slopes.

        Each arc has room to bend towards its asymptote too.
        """
        slopes = [s for x, y, z in families.t_families for s in (x, z, x + y, z + y)]
        slopes += [s for x, y in families.s_families for s in (x - y, x + y)]
        slopes += others
        widest = max((abs(y) for _, y, _ in families.t_families), default=0)
        room = max(2.5, 0.7 * widest, (max(slopes) - min(slopes)) / 7)
        return cls(min(slopes) - room, max(slopes) + room)

    @classmethod
    def between(cls, ends: Any) -> "Window":
        """Return the window whose ends the caller gives."""
        try:
            if isinstance(ends, str):  # Its characters would be taken for the two ends.
                raise TypeError
            low, high = map(float, ends)
        except (TypeError, ValueError, OverflowError):
            raise InputError("the range is two numbers, the least and greatest slope") from None
        if not -LARGEST_SLOPE <= low < high <= LARGEST_SLOPE:
            raise InputError(
                "the range must run from a lesser slope to a greater one, "
                f"both within ±{LARGEST_SLOPE:,}"
            )
        if high - low < 1e-4 * max(1, abs(low)):
            raise InputError("the range is too narrow to draw")
        return cls(low, high)

    def holds(self, slope: float | Fraction) -> bool:
        return self.low <= slope <= self.high

    @property
    def margin(self) -> float:
        """The width of the strip that holds φ, with the gap that parts it from the slopes."""
        return (self.high - self.low) / 11

    @property
    def phi(self) -> float:
        """Where φ is drawn: in the middle of that strip, below every slope."""
        return self.low - self.margin * 2 / 3

    @property
    def ticks(self) -> list[float]:
        """Round slopes, and fewer of them when they are long. The first keeps clear of φ."""
        width = self.high - self.low
        are_short = 3 < width < 1000
        most = 10 if are_short else 6
        powers = count(-6 if width <= 3 else 0)
        steps = (digit * Fraction(10) ** power for power in powers for digit in (1, 2, 4))
        step = next(step for step in steps if step * most >= width)
        first = self.low + self.margin * (0.1 if are_short else 0.6)
        return [float(i * step) for i in range(ceil(first / step), floor(self.high / step) + 1)]


class Plane(NamedTuple):
    """The parts of a link's families that lie in a window."""

    window: Window
    arcs: list[Stroke]
    """For t ≥ 1, as far as the window goes."""
    exchanged_arcs: list[Stroke]
    """The same with the components exchanged, for t ≤ 1."""
    segments: list[Stroke]
    cut_segments: list[Stroke]
    """Those whose ends lie outside the window."""
    points: list[complex]


def plane_of(families: Families, window: Window) -> Plane:
    """Return the finite pairs, cut to the window so that none runs into the strips that hold φ."""
    every_arc = (_arc(x, y, z, window) for x, y, z in families.t_families if y)
    arcs = [arc for arc in every_arc if arc]
    exchanged_arcs = [list(map(exchanged, arc)) for arc in arcs]
    segments = []
    cut_segments = []
    for x, y in families.s_families:
        ends = _segment(x, y, window)
        if window.holds(x - y) and window.holds(x + y):
            segments.append(ends)
        elif ends:
            cut_segments.append(ends)
    pairs = ((x, z) for x, y, z in families.t_families if y == 0)
    return Plane(window, arcs, exchanged_arcs, segments, cut_segments, in_plane(pairs, window))


def anchors_of(family: Family, window: Window) -> list[complex]:
    """Return points of the family, as it is written, to which its label may be tied.

    There are none if the window does not show it.
    """
    if len(family) == 2:  # Segments on one line nest, so their outer parts tell them apart best.
        ends = _segment(*family, window)
        middle = sum(ends) / 2
        return [middle + (end - middle) * s for end in ends for s in (0.9, 0.75, 0.6, 0.45)]
    x, y, z = family
    if y:  # It has an arrow at its far end.
        return _arc(x, y, z, window)[2:-3:2]
    return in_plane([(x, z)], window)[:1]


def in_plane(
    pairs: Iterable[tuple[Fraction | int, Fraction | int]], window: Window
) -> list[complex]:
    """Return the points of those pairs that the window holds, in both orders."""
    shown = (complex(a, b) for a, b in pairs if window.holds(a) and window.holds(b))
    return _in_both_orders(shown)


def in_strips(slopes: Iterable[Fraction | int], window: Window) -> list[complex]:
    """Return the points (x, φ) and (φ, x), for those slopes x that the window holds."""
    return _in_both_orders(complex(x, window.phi) for x in slopes if window.holds(x))


def exchanged(point: complex) -> complex:
    return complex(point.imag, point.real)


def _in_both_orders(points: Iterable[complex]) -> list[complex]:
    return list(dict.fromkeys(each for point in points for each in (point, exchanged(point))))


def _segment(x: int, y: int, window: Window) -> Stroke:
    """Return the ends of the part of (x + y·s, x − y·s) that is in the window."""
    half = min(y, window.high - x, x - window.low)
    return [complex(x - half, x + half), complex(x + half, x - half)] if half > 0 else []


def _arc(x: int, y: int, z: int, window: Window) -> Stroke:
    """Return the part of (x + y/t, z + y·t) with t ≥ 1 in the window, finest at the bend."""
    least_t, most_t = sorted((end - z) / y for end in window)
    least_inverse, most_inverse = sorted((end - x) / y for end in window)
    if most_inverse <= 0:
        return []
    first = max(1, least_t, 1 / most_inverse)
    last = min(most_t, 1 / least_inverse) if least_inverse > 0 else most_t
    if first >= last:
        return []
    ts = (first * (last / first) ** (step / _STEPS) for step in range(_STEPS + 1))
    return [complex(x + y / t, z + y * t) for t in ts]
