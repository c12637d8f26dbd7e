"""The picture of the Thurston norm's ball. The class (a, b) is the point a + bi, rescaled."""

from decimal import Decimal
from fractions import Fraction
from typing import Any

from matplotlib.axes import Axes

from oracle.links.link import Link
from oracle.pictures import canvas
from oracle.thurston_norm.ball import RAYS, Ball
from oracle.wording import shortened

_EDGE = 1.9
_LEADER = {"arrowstyle": "-", "color": "0.4", "linewidth": 0.5}
_FAR = 1e4
"""Where a ray of norm 0 is taken to end."""


def ball_axes(link: Link, ball: Ball, given: Axes | None) -> Axes:
    """A norm can be too large for a float, so labelled points take the place of a scale."""
    least = min(filter(None, (ball.norm(*ray) for ray in RAYS)), default=1)
    ends = {ray: complex(*ray) * (least / n if (n := ball.norm(*ray)) else _FAR) for ray in RAYS}
    sides: dict[bool, list[list[complex]]] = {True: [], False: []}
    for u, v in zip(RAYS, RAYS[1:] + RAYS, strict=False) if ball.faces else ():
        sides[ball.fibres(u[0] + v[0], u[1] + v[1])].append([ends[u], ends[v]])
    shape = "" if ball.vertices else ", unbounded" if ball.faces else ", the whole plane"
    with canvas.drawing_on(given, 340 + 390j, 30 + 55j, 290 + 290j) as axes:
        axes.set(xlim=(-_EDGE, _EDGE), ylim=(-_EDGE, _EDGE), xticks=[0], yticks=[0], aspect="equal")
        axes.set(xlabel="$a$", ylabel="$b$")
        axes.grid(color="0.75", linewidth=0.4)
        canvas.draw_polygon(axes, list(ends.values()), color="0.93", zorder=0)
        fibred = {"gid": "fibred", "label": "fibred face", "color": canvas.BLUE, "linewidth": 3}
        other = {"gid": "other", "label": "face that is not fibred", "color": "black", "ls": "--"}
        canvas.draw_strokes(axes, sides[True], **fibred)
        canvas.draw_strokes(axes, sides[False], **other, linewidth=1)
        on_the_strip = [(Fraction(1, least), Fraction(0))] if ball.faces else []
        for a, b in ball.vertices or on_the_strip:
            x, y = (a > 0) - (a < 0), (b > 0) - (b < 0)
            canvas.draw_dots(axes, [at := ends[x, y]], gid="labelled", markersize=4)
            label, place = f"$({_written(a)}, {_written(b)})$", (1.15 * x, 1.3 * y)
            style: dict[str, Any] = {"ha": ("center", "left", "right")[x * (not y)], "va": "center"}
            axes.annotate(label, (at.real, at.imag), place, arrowprops=_LEADER, size=11, **style)
        p, q, lk = (shortened(str(Decimal(n)), 15) for n in (link.p, link.q, link.linking_number))
        title = f"The Thurston norm of the link {p}/{q}"
        axes.set_title(f"{title}\nthe unit ball{shape}; linking number ${lk}$", fontsize=11)
        if ball.faces:
            canvas.draw_legend(axes, below=28, ncols=2)
    return axes


def _written(entry: Fraction) -> str:
    """A coordinate is 0 or ±1/n. A long n is rounded."""
    n = Decimal(entry.denominator)
    bottom = str(n) if n < 10**5 else "{}\\cdot10^{{{}}}".format(*f"{n:.1e}".split("e+"))
    return "{-}" * (entry < 0) + (str(abs(entry)) if n == 1 else rf"\frac{{1}}{{{bottom}}}")
