"""Where a link's slope pairs lie in the plane. The pair (a, b) is the point a + bi."""

from typing import Any, NamedTuple

from oracle.errors import InputError
from oracle.slopes.families import Families
from oracle.slopes.pairs import points

Stroke = list[complex]

LARGEST_SLOPE = 10**15
"""A float holds every integer up to this. It cannot be lifted."""

_STEPS = 32


class Window(NamedTuple):
    """The slopes shown. Trading the components is a symmetry, so both axes show the same."""

    low: float
    high: float

    @classmethod
    def around(cls, families: Families) -> "Window":
        """Room for each point, segment and asymptote, and for each arc to bend towards its own."""
        slopes = [s for x, y, z in families.t_families for s in (x, z, x + y, z + y)]
        slopes += [s for x, y in families.s_families for s in (x - y, x + y)]
        widest = max((abs(y) for _, y, _ in families.t_families), default=0)
        room = max(2.5, 0.7 * widest, (max(slopes) - min(slopes)) / 7)
        return cls(min(slopes) - room, max(slopes) + room)

    @classmethod
    def between(cls, ends: Any) -> "Window":
        """The window that a caller asks for."""
        try:
            low, high = map(float, () if isinstance(ends, str) else ends)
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

    def holds(self, slope: float | None) -> bool:
        """Whether the slope is shown. φ always is."""
        return slope is None or self.low <= slope <= self.high

    @property
    def margin(self) -> float:
        """The width of the strip that holds φ, with the gap that parts it from the slopes."""
        return (self.high - self.low) / 11

    @property
    def phi(self) -> float:
        """Where φ is drawn: in the middle of that strip, below every slope."""
        return self.low - self.margin * 2 / 3


class Plane(NamedTuple):
    window: Window
    arcs: list[Stroke]
    """For t ≥ 1, as far as the window goes."""
    traded_arcs: list[Stroke]
    """For t ≤ 1."""
    segments: list[Stroke]
    cut_segments: list[Stroke]
    """Those whose ends lie outside the window."""
    points: list[complex]
    phi_points: list[complex]


def plane_of(families: Families, window: Window | None = None) -> Plane:
    """The listed pairs, cut to the window so that none runs into the strips that hold φ."""
    window = window or Window.around(families)
    arcs = [arc for x, y, z in families.t_families if y and (arc := _arc(x, y, z, window))]
    traded = [[complex(point.imag, point.real) for point in arc] for arc in arcs]
    plane = Plane(window, arcs, traded, [], [], [], [])
    for x, y in families.s_families:
        if (half := min(y, window.high - x, x - window.low)) > 0:
            kind = plane.segments if half == y else plane.cut_segments
            kind.append([complex(x + half * s, x - half * s) for s in (-1, 1)])
    for point in points(families):
        pair = point.first, point.second
        if all(map(window.holds, pair)):
            a, b = (window.phi if slope is None else slope for slope in pair)
            (plane.phi_points if None in pair else plane.points).append(complex(a, b))
    return plane


def _arc(x: int, y: int, z: int, window: Window) -> Stroke:
    """The part of (x + y/t, z + y·t) with t ≥ 1 in the window, its points closest at the bend."""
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
