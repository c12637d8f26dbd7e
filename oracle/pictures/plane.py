"""Where a link's slope pairs lie in the plane. The pair (a, b) is the point a + bi."""

from typing import NamedTuple

from oracle.slopes.families import Families
from oracle.slopes.pairs import Arc, Point, Segment, all_pairs

Stroke = list[complex]

_STEPS = 32


class Window(NamedTuple):
    """The slopes shown. Trading the components is a symmetry, so both axes show the same."""

    low: float
    high: float

    @classmethod
    def around(cls, families: Families) -> "Window":
        """Room for every point, segment and asymptote, and for each arc to bend towards its own."""
        slopes = [s for x, y, z in families.t_families for s in (x, z, x + y, z + y)]
        slopes += [s for x, y in families.s_families for s in (x - y, x + y)]
        widest = max((abs(y) for _, y, _ in families.t_families), default=0)
        room = max(2.5, 0.7 * widest, (max(slopes) - min(slopes)) / 7)
        return cls(min(slopes) - room, max(slopes) + room)

    @property
    def margin(self) -> float:
        """The width of the strip that holds φ."""
        return (self.high - self.low) / 16

    @property
    def phi(self) -> float:
        """Where φ is drawn: in the middle of that strip, below every slope."""
        return self.low - self.margin / 2


class Plane(NamedTuple):
    window: Window
    arcs: list[Stroke]
    """From t = 1 up, as far as the window goes."""
    traded_arcs: list[Stroke]
    """From t = 1 down."""
    segments: list[Stroke]
    points: list[complex]
    phi_points: list[complex]


def plane_of(families: Families) -> Plane:
    window = Window.around(families)
    plane = Plane(window, [], [], [], [], [])
    for piece in all_pairs(families):
        match piece:
            case Arc(x, y, z, start, end):
                if end is None:
                    ts = _from_1_to_edge(window, z, y)
                    plane.arcs.append([complex(x + y / t, z + y * t) for t in ts])
                if start == 0:
                    ts = [1 / t for t in _from_1_to_edge(window, x, y)]
                    plane.traded_arcs.append([complex(x + y / t, z + y * t) for t in ts])
            case Segment(x, y):
                plane.segments.append([complex(x + y * s, x - y * s) for s in (-1, 1)])
            case Point(int(first), int(second)):
                plane.points.append(complex(first, second))
            case Point(first, second):
                a, b = (window.phi if slope is None else slope for slope in (first, second))
                plane.phi_points.append(complex(a, b))
    return plane


def _from_1_to_edge(window: Window, z: int, y: int) -> list[float]:
    """Values of t until z + y·t leaves the window, closest together where the arc bends."""
    last = ((window.high if y > 0 else window.low) - z) / y
    return [last ** (step / _STEPS) for step in range(_STEPS + 1)]
