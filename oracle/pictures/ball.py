"""The picture of the Thurston norm's ball. The class (a, b) is the point a + bi, rescaled.

A norm can be too large for a float, so labelled points take the place of a scale.
"""

from decimal import Decimal
from fractions import Fraction

from matplotlib.axes import Axes

from oracle.links.link import Link
from oracle.pictures import canvas
from oracle.thurston_norm.ball import RAYS, Ball, Class, next_ray
from oracle.wording import shortened

_EDGE = 1.9
_LEADER = {"arrowstyle": "-", "color": "0.4", "linewidth": 0.5}
_FAR = 1e4
"""Where a ray of norm 0 is taken to end."""


def ball_axes(link: Link, ball: Ball, given: Axes | None, *, title: bool = True) -> Axes:
    """Draw the ball, with its fibred faces in bold and its vertices labelled."""
    ends = _ends_of_rays(ball)
    page = 340 + (390j if title else 355j)
    with canvas.drawing_on(given, page, 30 + 55j, 290 + 290j) as axes:
        axes.set(xlim=(-_EDGE, _EDGE), ylim=(-_EDGE, _EDGE), xticks=[0], yticks=[0], aspect="equal")
        axes.set(xlabel="$a$", ylabel="$b$")
        axes.grid(color="0.75", linewidth=0.4)
        canvas.draw_polygon(axes, list(ends.values()), color="0.93", zorder=0)
        canvas.draw_title(axes, _title(link, ball) if title else [])
        if ball.faces:
            _draw_faces(axes, ball, ends)
            # A strip has no vertex, so one point of its boundary gives the scale.
            for a, b in ball.vertices or [(Fraction(1, ball.norm(1, 0)), Fraction(0))]:
                _draw_labelled_point(axes, a, b, ends)
            canvas.draw_legend(axes, below=28, ncols=2)
    return axes


def _ends_of_rays(ball: Ball) -> dict[Class, complex]:
    """Return where each ray leaves the ball, on a scale that takes the least norm to 1."""
    norms = {ray: ball.norm(*ray) for ray in RAYS}
    least = min((norm for norm in norms.values() if norm), default=1)
    return {ray: complex(*ray) * (least / norm if norm else _FAR) for ray, norm in norms.items()}


def _title(link: Link, ball: Ball) -> list[str]:
    if ball.vertices:
        shape = "the unit ball"
    elif ball.faces:
        shape = "the unit ball, unbounded"
    else:
        shape = "the unit ball, the whole plane"
    lk = shortened(str(Decimal(link.linking_number)), 15)
    return [
        f"The Thurston norm of the link {canvas.short_fraction(link)}",
        f"{shape}; linking number ${lk}$",
    ]


def _draw_faces(axes: Axes, ball: Ball, ends: dict[Class, complex]) -> None:
    fibred = []
    others = []
    for a, b in RAYS:
        c, d = next_ray((a, b))
        side = [ends[a, b], ends[c, d]]
        if ball.fibres(a + c, b + d):
            fibred.append(side)
        else:
            others.append(side)
    bold = {"color": canvas.BLUE, "linewidth": 3}
    dashed = {"color": "black", "linewidth": 1, "linestyle": "--"}
    canvas.draw_strokes(axes, fibred, gid="fibred", label="fibred face", **bold)
    canvas.draw_strokes(axes, others, gid="other", label="face that is not fibred", **dashed)


def _draw_labelled_point(axes: Axes, a: Fraction, b: Fraction, ends: dict[Class, complex]) -> None:
    x, y = _sign(a), _sign(b)
    point = ends[x, y]
    canvas.draw_dots(axes, [point], gid="labelled", markersize=4)
    axes.annotate(
        f"$({_written(a)}, {_written(b)})$",
        (point.real, point.imag),
        (1.15 * x, 1.3 * y),
        arrowprops=_LEADER,
        size=11,
        horizontalalignment={(1, 0): "left", (-1, 0): "right"}.get((x, y), "center"),
        verticalalignment="center",
    )


def _sign(number: Fraction) -> int:
    if number == 0:
        return 0
    return 1 if number > 0 else -1


def _written(coordinate: Fraction) -> str:
    """Return 0 or ±1/n in TeX. A long n is rounded."""
    minus = "{-}" if coordinate < 0 else ""
    n = coordinate.denominator
    if n == 1:
        return f"{minus}{abs(coordinate)}"
    if n < 10**5:
        return rf"{minus}\frac{{1}}{{{n}}}"
    digits, power = f"{Decimal(n):.1e}".split("e+")
    return rf"{minus}\frac{{1}}{{{digits}\cdot10^{{{power}}}}}"
