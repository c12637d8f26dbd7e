"""The picture of a link's slope pairs in the plane. The pair (a, b) is the point a + bi."""

from cmath import phase, rect
from collections.abc import Sequence
from fractions import Fraction
from typing import NamedTuple

from matplotlib.axes import Axes

from oracle.links.link import Link
from oracle.pictures import canvas
from oracle.pictures.canvas import draw_dots, draw_strokes
from oracle.pictures.family_labels import label_families
from oracle.pictures.plane import Plane, Stroke, Window, anchors_of, in_plane, in_strips, plane_of
from oracle.slopes.deciding import PhiSlopes
from oracle.slopes.families import Families, Family

_UNCROWDED = 30
"""Past this many arcs, segments and points, the page grows a little and the pen gets finer."""

_ROOM_FOR_A_LABEL = 115
"""With labels, the page has a square of this side for each family."""

# The margins, and the height of a line of text, in points.
_RIGHT = 20
_TOP = 10
_BOTTOM = 82
_LINE = 16

_BAR = (2, 2, -45)
"""matplotlib's marker for a star of two points, turned to lie across a segment."""


class Marks(NamedTuple):
    """The three lists of `exceptional`."""

    spheres: Sequence[tuple[Fraction, Fraction]]
    tori: Sequence[tuple[Fraction, Fraction]]
    one_cusp_tori: Sequence[Fraction]


class SlopesPicture(NamedTuple):
    """All that the picture shows."""

    link: Link
    families: Families
    with_phi: PhiSlopes
    marks: Marks | None
    cross_checked: bool

    @property
    def has_marks(self) -> bool:
        return self.marks is not None and any(self.marks)

    @property
    def marked_pairs(self) -> list[tuple[Fraction, Fraction]]:
        return [*self.marks.spheres, *self.marks.tori] if self.marks else []

    def shown_in(self, window: Window | None) -> list[Family]:
        """Return the families of which the window shows enough to label."""
        window = window or _window_for(self)
        return [family for family in self.families.all if anchors_of(family, window)]


def slopes_axes(
    picture: SlopesPicture,
    window: Window | None,
    given: Axes | None,
    *,
    title: bool = True,
    label: bool = False,
) -> Axes:
    """Draw the slope pairs in the plane. An arc that leaves the frame has an arrow."""
    window = window or _window_for(picture)
    plane = plane_of(picture.families, window)
    crowding = max(1, len([*plane.arcs, *plane.segments, *plane.points]) / _UNCROWDED)
    pen = crowding**-0.35
    ticks = window.ticks
    lines = _title(picture) if title else []
    longest_tick = max(len(f"{tick:.15g}") for tick in ticks)
    bottom = _BOTTOM + 2 * _LINE if picture.has_marks else _BOTTOM
    corner = complex(30 + 5 * min(9, longest_tick), bottom)
    side = min(410, 280 * crowding**0.25)
    labelled = picture.shown_in(window) if label else []
    side = max(side, _ROOM_FOR_A_LABEL * len(labelled) ** 0.5)
    size = complex(side, side)
    page = corner + size + complex(_RIGHT, _TOP + _LINE * len(lines))
    with canvas.drawing_on(given, page, corner, size) as axes:
        axes.set_aspect("equal")
        _draw_frame(axes, window, ticks)
        _draw_arcs(axes, plane, pen)
        _draw_segments(axes, plane, pen)
        _draw_points(axes, plane, picture.with_phi, pen)
        if picture.marks is not None:
            _draw_marks(axes, window, picture.marks)
        if labelled:
            label_families(axes, labelled, plane, in_plane(picture.marked_pairs, window))
        canvas.draw_title(axes, lines)
        _, labels = axes.get_legend_handles_labels()
        if labels:
            columns = 2 if given or picture.has_marks else 3
            canvas.draw_legend(axes, below=34, ncols=columns, columnspacing=1.2)
    return axes


def _window_for(picture: SlopesPicture) -> Window:
    marked = (int(slope) for pair in picture.marked_pairs for slope in pair)
    return Window.around(picture.families, marked)


def _title(picture: SlopesPicture) -> list[str]:
    lines = [f"Boundary slopes of the link {canvas.short_fraction(picture.link)}"]
    if picture.marks is not None and not picture.has_marks:
        if picture.link.is_torus:
            lines.append("(no marks: a torus link has infinitely many reducible fillings)")
        else:
            lines.append("(no filling along finite slopes is reducible or toroidal)")
    if not picture.cross_checked:
        lines.append("(not cross-checked)")
    return lines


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
    """Return the head of an arrow at the arc's far end, where it goes on toward slope ∞."""
    back = rect(length, phase(arc[-2] - arc[-1]))
    return [arc[-1] + back * (1 + 0.45j), arc[-1], arc[-1] + back * (1 - 0.45j)]


def _draw_arcs(axes: Axes, plane: Plane, pen: float) -> None:
    barb = (plane.window.high - plane.window.low) / 45 * pen

    def draw(arcs: list[Stroke], gid: str, label: str, color: str, dashes: tuple[int, ...]) -> None:
        draw_strokes(axes, arcs, gid=gid, label=label, color=color, linewidth=pen, dashes=dashes)
        heads = (_arrow(arc, barb) for arc in arcs)
        draw_strokes(axes, heads, gid=f"{gid}-heads", color=color, linewidth=pen)

    draw(plane.arcs, "arcs", "$t$-family, $t > 1$", "black", dashes=())
    draw(plane.exchanged_arcs, "exchanged-arcs", "$t$-family, $t < 1$", canvas.BLUE, dashes=(4, 2))


def _draw_segments(axes: Axes, plane: Plane, pen: float) -> None:
    broad = {"color": canvas.ORANGE, "linewidth": 2.4 * pen}
    # Segments on one line nest, so each end has a stroke across it.
    ends = {
        "marker": _BAR,
        "markersize": 9 * pen,
        "markeredgecolor": "black",
        "markeredgewidth": 0.9 * pen,
    }
    draw_strokes(axes, plane.segments, gid="segments", label="$s$-family", **broad, **ends)
    draw_strokes(axes, plane.cut_segments, label=None if plane.segments else "$s$-family", **broad)


def _draw_points(axes: Axes, plane: Plane, with_phi: PhiSlopes, pen: float) -> None:
    size = {"markersize": 4.5 * pen**0.5, "markeredgewidth": 0.7}
    draw_dots(axes, plane.points, gid="points", label="$t$-family, $y = 0$", **size)
    proved = in_strips(with_phi.proved, plane.window)
    label = r"$\phi$: no boundary there"
    draw_dots(axes, proved, gid="phi-points", label=label, markerfacecolor="white", **size)
    in_doubt = ([point] for point in in_strips(with_phi.not_proved, plane.window))
    crosses = {"marker": "x", "linestyle": "none", "color": "black"}
    draw_strokes(axes, in_doubt, gid="not-proved", label=r"$\phi$, not proved", **crosses, **size)


def _draw_marks(axes: Axes, window: Window, marks: Marks) -> None:
    """Mark each pair in both orders, and a slope for one cusp in the strips of φ."""

    def mark(points: list[complex], gid: str, label: str, marker: str, color: str) -> None:
        draw_strokes(
            axes,
            ([point] for point in points),
            gid=gid,
            label=label,
            linestyle="none",
            marker=marker,
            markersize=9,
            markeredgecolor=color,
            markeredgewidth=1.1,
            markerfacecolor="none",
        )

    mark(in_plane(marks.spheres, window), "spheres", "can be reducible", "s", canvas.RED)
    mark(in_plane(marks.tori, window), "tori", "can be toroidal", "D", canvas.GREEN)
    one_cusp = in_strips(marks.one_cusp_tori, window)
    mark(one_cusp, "one-cusp", "can be toroidal, on one cusp", "p", canvas.GREEN)
