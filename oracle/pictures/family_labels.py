"""Writing each family beside its curve, on the picture of the slope pairs."""

from matplotlib.axes import Axes
from matplotlib.font_manager import FontProperties
from matplotlib.textpath import TextToPath

from oracle.pictures import canvas
from oracle.pictures.labels import Unplaced, placed
from oracle.pictures.plane import Plane, anchors_of
from oracle.slopes.families import Family
from oracle.slopes.writing import written_family

_FONT_SIZE = 9
_PADDING = 3 + 2j
_DOT = 4
"""The radius of the room that a point, or the end of a segment, takes up."""


def label_families(axes: Axes, families: list[Family], plane: Plane, marked: list[complex]) -> None:
    """Label families that the window shows, clear of the curves and of the marked points."""
    low, high = plane.window
    # The layout is in points, with 0 at the lower left corner of the finite slopes.
    room = canvas.room(axes)
    unit = min(room.real, room.imag) / (high - low + plane.window.margin)
    corner = complex(low, low)

    def on_page(points: list[complex]) -> list[complex]:
        return [(point - corner) * unit for point in points]

    texts = [canvas.as_mathtext(written_family(family)) for family in families]
    unplaced = [
        Unplaced(_size_of(text), on_page(anchors_of(family, plane.window)))
        for text, family in zip(texts, families, strict=True)
    ]
    curves = [*plane.arcs, *plane.exchanged_arcs, *plane.segments, *plane.cut_segments]
    strokes = list(map(on_page, curves))
    ends = [end for segment in plane.segments for end in segment]
    for dot in on_page([*plane.points, *ends, *marked]):
        strokes.append([dot + _DOT * 1j**quarter for quarter in range(5)])

    leaders = []
    for text, place in zip(texts, placed(unplaced, strokes, (high - low) * unit), strict=True):
        centre, anchor, tip = (corner + point / unit for point in place)
        leaders.append([anchor, tip])
        axes.text(
            centre.real,
            centre.imag,
            text,
            gid="family",
            fontsize=_FONT_SIZE,
            horizontalalignment="center",
            verticalalignment="center",
            bbox={"facecolor": "white", "alpha": 0.85, "linewidth": 0, "pad": 0.5},
        )
    canvas.draw_strokes(axes, leaders, gid="leaders", color=canvas.RED, linewidth=0.5)


def _size_of(text: str) -> complex:
    font = FontProperties(size=_FONT_SIZE)
    width, height, _ = TextToPath().get_text_width_height_descent(text, font, ismath=True)
    return complex(width, height) + _PADDING
