"""The picture of the Thurston norm's ball."""

from decimal import Decimal
from fractions import Fraction

from matplotlib.axes import Axes

from oracle.links.link import Link
from oracle.pictures import canvas
from oracle.pictures.ball_layout import EDGE, LabelledPoint, Side, ball_layout
from oracle.thurston_norm.ball import Ball
from oracle.wording import shortened

_LEADER = {"arrowstyle": "-", "color": "0.4", "linewidth": 0.5}


def ball_axes(link: Link, ball: Ball, given: Axes | None, *, title: bool = True) -> Axes:
    """Draw the ball, with its fibred faces in bold and its vertices labelled."""
    sides, points = ball_layout(ball)
    page = 340 + (390j if title else 355j)
    with canvas.drawing_on(given, page, 30 + 55j, 290 + 290j) as axes:
        axes.set(xlim=(-EDGE, EDGE), ylim=(-EDGE, EDGE), xticks=[0], yticks=[0], aspect="equal")
        axes.set(xlabel="$a$", ylabel="$b$")
        axes.grid(color="0.75", linewidth=0.4)
        canvas.draw_polygon(axes, [side.start for side in sides], color="0.93", zorder=0)
        canvas.draw_title(axes, _title(link, ball) if title else [])
        if ball.faces:
            _draw_faces(axes, sides)
            for point in points:
                _draw_labelled_point(axes, point)
            canvas.draw_legend(axes, below=28, ncols=2)
    return axes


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


def _draw_faces(axes: Axes, sides: list[Side]) -> None:
    fibred = [(side.start, side.end) for side in sides if side.fibred]
    others = [(side.start, side.end) for side in sides if not side.fibred]
    bold = {"color": canvas.BLUE, "linewidth": 3}
    dashed = {"color": "black", "linewidth": 1, "linestyle": "--"}
    canvas.draw_strokes(axes, fibred, gid="fibred", label="fibred face", **bold)
    canvas.draw_strokes(axes, others, gid="other", label="face that is not fibred", **dashed)


def _draw_labelled_point(axes: Axes, labelled: LabelledPoint) -> None:
    (a, b), point, (x, y) = labelled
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
