"""The picture of the link itself, in its standard diagram. Its coordinates are in points."""

from decimal import Decimal

from matplotlib.axes import Axes
from matplotlib.patches import FancyBboxPatch, PathPatch
from matplotlib.path import Path

from oracle.links.link import Link
from oracle.pictures import canvas
from oracle.pictures.link_curves import ComponentCurve, Twist, link_curves

COLOURS = canvas.NAVY, canvas.ORANGE
"""Those of K₁ and K₂. One is dark and one is light, so that they differ in grey too."""

_PEN = 2
_ARROWHEAD = 5, -4.5 + 3.8j, -2.4, -4.5 - 3.8j
"""The corners of an arrowhead at 0 that points to the right."""

_HALF_BOX = 14 + 13j
"""How far a box reaches past its crossings."""
_HALF_BRACKET = 9 + 13j
_TICK = 2.5

_MARGIN = 6
_NAME_WIDTH = 20
_LABEL_HEIGHT = 18
_TITLE_HEIGHT = 24
_TITLE_LETTER_WIDTH = 5.4


def link_axes(link: Link, given: Axes | None = None, *, title: bool = True) -> Axes:
    """Draw the link, with its orientation and with the number of crossings in each twist."""
    components, twists = link_curves(link)
    heading = _heading(link) if title else ""
    low, high = _frame(components, twists, heading)
    size = high - low
    page = size + complex(0, _TITLE_HEIGHT if title else 0)
    with canvas.drawing_on(given, page, 0, size) as axes:
        axes.set(xlim=(low.real, high.real), ylim=(low.imag, high.imag), aspect="equal")
        axes.set_axis_off()
        scale = canvas.scale_to_fit(axes, size)
        for number, (curve, colour) in enumerate(zip(components, COLOURS, strict=True), start=1):
            _draw_component(axes, curve, number, colour, scale)
        for twist in twists:
            _draw_twist(axes, twist, scale)
        canvas.draw_title(axes, [heading] if title else [])
    return axes


def _heading(link: Link) -> str:
    fraction = canvas.short_fraction(link)
    if fraction != str(link):
        return f"The link {fraction}"
    return f"The link {fraction} = [0, {', '.join(map(str, link.terms))}]"


def _frame(
    components: tuple[ComponentCurve, ComponentCurve], twists: list[Twist], heading: str
) -> tuple[complex, complex]:
    """Return the lower left and upper right corners of the axes."""
    points = [z for curve in components for arc in curve.arcs for piece in arc for z in piece]
    left = min(z.real for z in points) - _NAME_WIDTH - _MARGIN
    right = max(z.real for z in points) + _MARGIN
    bottom = min(z.imag for z in points) - _MARGIN
    top = max(z.imag for z in points) + _MARGIN
    if len(twists) > 1:
        bottom -= _LABEL_HEIGHT
    spare = max(0, _TITLE_LETTER_WIDTH * len(heading) - (right - left)) / 2
    return complex(left - spare, bottom), complex(right + spare, top)


def _draw_component(
    axes: Axes, curve: ComponentCurve, number: int, colour: str, scale: float
) -> None:
    points = []
    codes = []
    for arc in curve.arcs:
        controls = [z for piece in arc for z in piece[1:]]
        points += [arc[0][0], *controls]
        codes += [Path.MOVETO, *[Path.CURVE4] * len(controls)]
    path = Path([(z.real, z.imag) for z in points], codes)
    pen = {"color": colour, "linewidth": _PEN * scale}
    axes.add_patch(PathPatch(path, gid=f"K{number}", fill=False, zorder=2, **pen))
    at, heading = curve.arrow
    head = [at + heading * corner for corner in _ARROWHEAD]
    canvas.draw_polygon(axes, head, gid=f"K{number}-arrow", color=colour, zorder=2)
    _write(axes, f"$K_{number}$", curve.leftmost - _NAME_WIDTH * 0.6, 11 * scale)


def _draw_twist(axes: Axes, twist: Twist, scale: float) -> None:
    """Put the twist in a box or under a bracket, and write its number of crossings beside that."""
    first, last = twist.centres[0], twist.centres[-1]
    middle = (first + last) / 2
    outward = 1j if twist.is_upper else -1j
    pen = {"linewidth": 0.6 * scale, "zorder": 1}
    if twist.is_box:
        corner = first - _HALF_BOX
        size = last + _HALF_BOX - corner
        box = FancyBboxPatch(
            (corner.real, corner.imag),
            size.real,
            size.imag,
            boxstyle="round,pad=0,rounding_size=2",
            gid="box",
            facecolor="0.96",
            edgecolor="black",
            **pen,
        )
        axes.add_patch(box)
        canvas.draw_dots(axes, [middle - 5, middle, middle + 5], markersize=1.2 * scale)
    else:
        left = first - _HALF_BRACKET.real + outward * _HALF_BRACKET.imag
        right = last + _HALF_BRACKET.real + outward * _HALF_BRACKET.imag
        bracket = [left - outward * _TICK, left, right, right - outward * _TICK]
        canvas.draw_strokes(axes, [bracket], color="0.35", **pen)
    _write(axes, _written(twist.crossings), middle + outward * 20, 10 * scale, gid="twist")


def _written(crossings: int) -> str:
    """Write a number of crossings in TeX. One that is too long for its box is marked as rounded."""
    if crossings < 10**12:
        return f"${crossings}$"
    rounded = f"{Decimal(crossings):.2e}"
    digits, power = rounded.split("e+")
    about = "" if Decimal(rounded) == crossings else r"{\approx}\,"
    factor = "" if digits == "1.00" else rf"{digits.rstrip('0').rstrip('.')}\cdot"
    return f"${about}{factor}10^{{{power}}}$"


def _write(axes: Axes, text: str, centre: complex, size: float, gid: str | None = None) -> None:
    axes.text(
        centre.real,
        centre.imag,
        text,
        gid=gid,
        fontsize=size,
        horizontalalignment="center",
        verticalalignment="center_baseline",
    )
