"""The picture of a link's slope pairs in the plane. The pair (a, b) is the point a + bi."""

from cmath import phase, rect
from collections.abc import Sequence
from fractions import Fraction
from itertools import count
from math import ceil, floor
from typing import Any, NamedTuple

from matplotlib.axes import Axes

from oracle.errors import InputError
from oracle.links.link import Link
from oracle.pictures import LARGEST_SLOPE, canvas
from oracle.pictures.canvas import draw_dots, draw_strokes
from oracle.slopes.families import Families
from oracle.slopes.pairs import points
from oracle.wording import shortened

Stroke = list[complex]

Marks = Sequence[Sequence[Any]]
"""The three lists of `exceptional`: `spheres`, `tori` and `one_cusp_tori`."""

_STEPS = 32

_UNCROWDED = 30
"""Past this many arcs, segments and points, the page grows a little and the pen gets finer."""

_RIGHT, _TOP, _BOTTOM, _LINE = 20, 10, 82, 16
"""Margins, and the height of a line of the title, in points."""

_TORUS_LINK = "(no marks: a torus link has infinitely many reducible fillings)"
_NO_MARKS = "(no filling along finite slopes is reducible or toroidal)"


class Window(NamedTuple):
    """The slopes shown. Trading the components is a symmetry, so both axes show the same."""

    low: float
    high: float

    @classmethod
    def around(cls, families: Families, marks: Marks = ()) -> "Window":
        """Room for each point, segment and asymptote, and for each arc to bend towards its own."""
        slopes = [s for x, y, z in families.t_families for s in (x, z, x + y, z + y)]
        slopes += [s for x, y in families.s_families for s in (x - y, x + y)]
        slopes += [int(s) for pairs in marks[:2] for pair in pairs for s in pair]
        widest = max((abs(y) for _, y, _ in families.t_families), default=0)
        room = max(2.5, 0.7 * widest, (max(slopes) - min(slopes)) / 7)
        return cls(min(slopes) - room, max(slopes) + room)

    @classmethod
    def between(cls, ends: Any) -> "Window":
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
    segments: list[Stroke]
    cut_segments: list[Stroke]
    """Those whose ends lie outside the window."""
    points: list[complex]
    phi_points: list[complex]


def plane_of(families: Families, window: Window | None = None, marks: Marks = ()) -> Plane:
    """The listed pairs, cut to the window so that none runs into the strips that hold φ."""
    window = window or Window.around(families, marks)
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


def slopes_axes(
    link: Link,
    families: Families,
    cross_checked: bool,
    given: Axes | None,
    window: Window | None,
    marks: Marks = (),
) -> Axes:
    """Draw the listed slope pairs in the plane. An arc that leaves the frame has an arrow."""
    plane = plane_of(families, window, marks)
    crowding = max(1, len([*plane.arcs, *plane.segments, *plane.points]) / _UNCROWDED)
    side = min(410, 280 * crowding**0.25)
    ticks = _ticks(plane.window)
    title = [
        f"Boundary slopes of the link {shortened(str(link), 30)}",
        "the pairs that Hoste and Shanahan's paper lists",
        *([] if any(marks) or not marks else [_TORUS_LINK if link.is_torus else _NO_MARKS]),
        *([] if cross_checked else ["(not cross-checked)"]),
    ]
    bottom = _BOTTOM + 2 * _LINE * any(marks)
    corner = complex(30 + 5 * min(9, max(len(f"{tick:.15g}") for tick in ticks)), bottom)
    size = complex(side, side)
    page = corner + size + complex(_RIGHT, _TOP + _LINE * len(title))
    with canvas.drawing_on(given, page, corner, size) as axes:
        axes.set_aspect("equal")
        _draw_frame(axes, plane.window, ticks)
        _draw_pairs(axes, plane, pen=crowding**-0.35)
        if any(marks):
            _draw_marks(axes, plane.window, marks)
        axes.set_title("\n".join(title), fontsize=11)
        if any(plane[1:]):
            columns = 2 if given or any(marks) else 3
            canvas.draw_legend(axes, below=34, ncols=columns, columnspacing=1.2)
    return axes


def _ticks(window: Window) -> list[float]:
    """Round slopes, and fewer of them when they are long. The first keeps clear of φ."""
    low, high = window
    most = 10 if 3 < high - low < 1000 else 6
    steps = (digit * Fraction(10) ** power for power in count(-6) for digit in (1, 2, 4))
    step = next(s for s in steps if s * most >= high - low and (s >= 1 or high - low <= 3))
    first = low + window.margin * (0.1 if most == 10 else 0.6)
    return [float(i * step) for i in range(ceil(first / step), floor(high / step) + 1)]


def _draw_frame(axes: Axes, window: Window, ticks: list[float]) -> None:
    low, high = window
    edge = low - window.margin
    labels = [r"$\phi$", *map(_written_tick, ticks)]
    for component, axis in enumerate((axes.xaxis, axes.yaxis), start=1):
        axis.set_ticks([window.phi, *ticks], labels)
        axis.set_label_text(f"slope on $K_{component}$")
    axes.set(xlim=(edge, high), ylim=(edge, high))

    grid = [(complex(tick, edge), complex(tick, high)) for tick in ticks]
    grid += [(complex(edge, tick), complex(high, tick)) for tick in ticks]
    draw_strokes(axes, grid, color="0.88", linewidth=0.4, zorder=1)
    # φ is not the limit of the slopes beside it, so a blank gap parts its strips from the plane.
    strip = 2 * window.phi - edge
    for span in axes.axhspan, axes.axvspan:
        span(edge, strip, color="0.94", linewidth=0, zorder=0)
    borders = [[complex(at, high), complex(at, at), complex(high, at)] for at in (strip, low)]
    gap = [*borders[0], *reversed(borders[1])]
    canvas.draw_polygon(axes, gap, color="white", zorder=1.5)
    draw_strokes(axes, borders, color="black", linewidth=0.5)


def _written_tick(tick: float) -> str:
    if abs(tick) < 10**6:
        return f"${tick:f}".rstrip("0").rstrip(".") + "$"
    digits, power = f"{tick:e}".split("e")
    return rf"${float(digits):g}\cdot10^{{{int(power)}}}$"


def _arrow(arc: Stroke, length: float) -> Stroke:
    """The head of an arrow at the arc's far end, where it goes on toward slope ∞."""
    back = rect(length, phase(arc[-2] - arc[-1]))
    return [arc[-1] + back * (1 + 0.45j), arc[-1], arc[-1] + back * (1 - 0.45j)]


def _draw_pairs(axes: Axes, plane: Plane, pen: float) -> None:
    barb = (plane.window.high - plane.window.low) / 45 * pen
    kinds = ("arcs", plane.arcs, "black", ">"), ("traded-arcs", plane.traded_arcs, canvas.BLUE, "<")
    for gid, arcs, color, side in kinds:
        label, dashes = f"$t$-family, $t {side} 1$", (4, 2) if side == "<" else ()
        draw_strokes(axes, arcs, gid=gid, label=label, color=color, linewidth=pen, dashes=dashes)
    for gid, arcs, color, _ in kinds:
        heads = (_arrow(arc, barb) for arc in arcs)
        draw_strokes(axes, heads, gid=f"{gid}-heads", color=color, linewidth=pen)
    broad = {"color": canvas.ORANGE, "linewidth": 2.4 * pen}
    # Segments on one line nest, so each end has a stroke across it.
    ends = {"marker": (2, 2, -45), "ms": 9 * pen, "mec": "black", "mew": 0.9 * pen}
    draw_strokes(axes, plane.segments, gid="segments", label="$s$-family", **broad, **ends)
    draw_strokes(axes, plane.cut_segments, label=None if plane.segments else "$s$-family", **broad)
    dot = {"markersize": 4.5 * pen**0.5, "markeredgewidth": 0.7}
    draw_dots(axes, plane.points, gid="points", label="$t$-family, $y = 0$", **dot)
    hollow = {**dot, "markerfacecolor": "white"}
    draw_dots(
        axes, plane.phi_points, gid="phi-points", label=r"$\phi$: no boundary there", **hollow
    )


def _draw_marks(axes: Axes, window: Window, marks: Marks) -> None:
    """Each pair is marked in both orders. A slope for one cusp is marked in the strips of φ."""
    spheres, tori, unfilled = marks[0], marks[1], [(x, None) for x in marks[2]]
    kinds = (
        ("spheres", "can be reducible", "s", canvas.RED, spheres),
        ("tori", "can be toroidal", "D", canvas.GREEN, tori),
        ("one-cusp", "can be toroidal, on one cusp", "p", canvas.GREEN, unfilled),
    )
    for gid, label, marker, color, pairs in kinds:
        shown = (pair for pair in pairs if all(map(window.holds, pair)))
        both = ((a, window.phi if b is None else b) for a, b in shown)
        style = {"marker": marker, "mec": color, "mfc": "none", "ms": 9, "mew": 1.1, "ls": "none"}
        places = ([complex(*pair[::order])] for pair in both for order in (1, -1))
        draw_strokes(axes, places, gid=gid, label=label, **style)
