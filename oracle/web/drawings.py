"""The geometry of `oracle.pictures`, in the coordinates of SVG.

SVG's y runs downward. `_point` is the one place that allows for it, since a diagram that is upside
down shows the mirror image.
"""

from functools import lru_cache

from oracle.api.exceptional import Exceptional
from oracle.diagrams import D1, Corner
from oracle.links.link import Link
from oracle.pictures.ball_layout import EDGE, ball_layout
from oracle.pictures.chain_layout import corner_labels, corner_places, enlarged_to_fit
from oracle.pictures.link_curves import Bezier, link_curves
from oracle.pictures.plane import Window
from oracle.reports.results import Json
from oracle.slopes.families import Families
from oracle.slopes.slope import written_pair
from oracle.thurston_norm.ball import Ball

_FINE = 10
"""The link's curves are in tenths of a point, and the chain is in points."""
_BALL = 100
"""The length that stands for 1 in the ball."""


def diagram(link: Link) -> Json:
    """Return the link's standard diagram."""
    components, twists = link_curves(link)
    # A curve is level or upright wherever it is farthest out, and a piece ends there.
    ends = [piece[0] * _FINE for curve in components for arc in curve.arcs for piece in arc]
    return {
        "box": _box(ends),
        "components": [
            {
                "arcs": "".join(map(_svg_path, curve.arcs)),
                "arrow": _point(curve.arrow.at * _FINE),
                "heading": _point(curve.arrow.heading),
                "leftmost": _point(curve.leftmost * _FINE),
            }
            for curve in components
        ],
        "twists": [
            {
                "crossings": twist.crossings,
                "upper": twist.is_upper,
                "boxed": twist.is_box,
                "first": _point(twist.centres[0] * _FINE),
                "last": _point(twist.centres[-1] * _FINE),
            }
            for twist in twists
        ],
    }


def corners(link: Link, in_order: list[Corner]) -> Json:
    """Return where the corners of the link's chain are, and their labels."""
    places = enlarged_to_fit(corner_places(link))
    labels = {label.corner: label for label in corner_labels(places)}
    return {
        "box": _box([z for label in labels.values() for z in label.box]),
        "fractions": list(map(D1.written, in_order)),
        "places": [_point(places[corner]) for corner in in_order],
        "labels": [_point(labels[corner].centre - places[corner]) for corner in in_order],
    }


def plane(families: Families, fillings: Exceptional) -> Json:
    """Return the slopes that the plot shows. The script gets its curves from the families."""
    marked = [*(fillings.spheres or ()), *(fillings.tori or ())]
    window = Window.around(families, (int(slope) for pair in marked for slope in pair))
    return {"low": round(window.low, 1), "high": round(window.high, 1), "ticks": window.ticks}


def ball(unit_ball: Ball) -> Json:
    """Return the ball of the Thurston norm."""
    sides, points = ball_layout(unit_ball)
    return {
        "edge": round(EDGE * _BALL),
        "sides": [
            {"start": _point(start * _BALL), "end": _point(end * _BALL), "fibred": fibred}
            for start, end, fibred in sides
        ],
        "points": [
            {"label": written_pair(coordinates), "at": _point(at * _BALL)}
            for coordinates, at, _ in points
        ],
    }


def _point(z: complex) -> tuple[int, int]:
    return round(z.real), -round(z.imag)


def _box(points: list[complex]) -> tuple[int, int, int, int]:
    """Return the left, top, width and height of the least rectangle that holds the points."""
    xs = [z.real for z in points]
    ys = [z.imag for z in points]
    left, top = _point(complex(min(xs), max(ys)))
    right, bottom = _point(complex(max(xs), min(ys)))
    return left, top, right - left, bottom - top


def _svg_path(arc: list[Bezier]) -> str:
    x, y = _point(arc[0][0] * _FINE)
    return f"M{x},{y}" + "".join(map(_svg_piece, arc))


@lru_cache(maxsize=4096)  # Diagrams have most of their pieces in common.
def _svg_piece(piece: Bezier) -> str:
    """Write a piece relative to its start. Then the pieces repeat, and so pack well."""
    (x, y), *controls = (_point(z * _FINE) for z in piece)
    return "c" + " ".join(f"{u - x},{v - y}" for u, v in controls)
