"""The picture of a link's slope pairs."""

from cmath import phase, rect
from fractions import Fraction
from itertools import count
from math import ceil, floor

from matplotlib.axes import Axes

from oracle.links.link import Link
from oracle.pictures.canvas import (
    BLUE,
    ORANGE,
    draw_dots,
    draw_legend,
    draw_polygon,
    draw_strokes,
    drawing_on,
    written_link,
)
from oracle.pictures.plane import Plane, Stroke, Window, plane_of
from oracle.slopes.families import Families

_UNCROWDED = 30
"""Past this many arcs, segments and points, the page grows a little and the pen gets finer."""

_RIGHT, _TOP, _BOTTOM, _LINE = 20, 10, 82, 16
"""Margins, and the height of a line of the title, in points."""


def slopes_axes(
    link: Link, families: Families, cross_checked: bool, given: Axes | None, window: Window | None
) -> Axes:
    """Draw the listed slope pairs in the plane. An arc that leaves the frame has an arrow."""
    plane = plane_of(families, window)
    crowding = max(1, len([*plane.arcs, *plane.segments, *plane.points]) / _UNCROWDED)
    side = min(410, 280 * crowding**0.25)
    ticks = _ticks(plane.window)
    title = [
        f"Boundary slopes of the link {written_link(link)}",
        "the pairs that Hoste and Shanahan's paper lists",
        *([] if cross_checked else ["(not cross-checked)"]),
    ]
    corner = complex(30 + 5 * min(9, max(len(f"{tick:.15g}") for tick in ticks)), _BOTTOM)
    size = complex(side, side)
    page = corner + size + complex(_RIGHT, _TOP + _LINE * len(title))
    with drawing_on(given, page, corner, size) as axes:
        axes.set_aspect("equal")
        _draw_frame(axes, plane.window, ticks)
        _draw_pairs(axes, plane, pen=crowding**-0.35)
        axes.set_title("\n".join(title), fontsize=11)
        if any(plane[1:]):
            draw_legend(axes, below=34, ncols=2 if given else 3, columnspacing=1.2)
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
    draw_polygon(axes, gap, color="white", zorder=1.5)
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
    draw_strokes(
        axes, plane.arcs, gid="arcs", label="$t$-family, $t > 1$", color="black", linewidth=pen
    )
    draw_strokes(
        axes,
        plane.traded_arcs,
        gid="traded-arcs",
        label="$t$-family, $t < 1$",
        color=BLUE,
        linewidth=pen,
        dashes=(4, 2),
    )
    barb = (plane.window.high - plane.window.low) / 45 * pen
    for kind, arcs, color in ("arcs", plane.arcs, "k"), ("traded-arcs", plane.traded_arcs, BLUE):
        heads = (_arrow(arc, barb) for arc in arcs)
        draw_strokes(axes, heads, gid=f"{kind}-heads", color=color, linewidth=pen)
    broad = {"color": ORANGE, "linewidth": 2.4 * pen}
    # Segments on one line nest, so each end has a stroke across it.
    draw_strokes(
        axes,
        plane.segments,
        gid="segments",
        label="$s$-family",
        marker=(2, 2, -45),
        markersize=9 * pen,
        markeredgecolor="black",
        markeredgewidth=0.9 * pen,
        **broad,
    )
    draw_strokes(axes, plane.cut_segments, label=None if plane.segments else "$s$-family", **broad)
    dot = {"marker": "o", "color": "black", "markersize": 4.5 * pen**0.5, "markeredgewidth": 0.7}
    draw_dots(axes, plane.points, gid="points", label="$t$-family, $y = 0$", **dot)
    draw_dots(
        axes,
        plane.phi_points,
        gid="phi-points",
        label=r"$\phi$: no boundary there",
        markerfacecolor="white",
        **dot,
    )
