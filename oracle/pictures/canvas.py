"""What the pictures share: the one door to matplotlib, and the house style."""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from math import nan
from typing import TYPE_CHECKING, Any

from oracle.errors import InputError, shortened
from oracle.links.link import Link

if TYPE_CHECKING:
    from matplotlib.axes import Axes
    from matplotlib.figure import Figure

POINTS_PER_INCH = 72

# Colours only repeat what a dash pattern or a marker already says.
BLUE, GREEN, ORANGE, RED, YELLOW = "#0072b2", "#007a59", "#e69f00", "#c04a00", "#ffdd66"

_STYLE: dict[str, Any] = {
    "font.family": "STIXGeneral",
    "font.size": 10,
    "mathtext.fontset": "stix",
    "axes.titlesize": 11,
    "legend.frameon": False,
    "pdf.fonttype": 42,  # Journals refuse the default, Type 3.
    "svg.hashsalt": "linkslopes",  # The default salt is random.
}


def require_matplotlib() -> None:
    try:
        import matplotlib.figure  # noqa: F401
    except ImportError as error:
        advice = 'run `pip install ".[plot]"` in a clone of linkslopes'
        raise InputError(f"pictures need matplotlib: {advice}") from error


@contextmanager
def house_style() -> Iterator[None]:
    """Set the user's matplotlib settings aside, and restore them afterwards."""
    require_matplotlib()
    import matplotlib.style

    with matplotlib.style.context(["default", _STYLE]):
        yield


@contextmanager
def new_figure(width: float, height: float) -> Iterator["Figure"]:
    """An empty figure of this size in points, which pyplot knows nothing of."""
    with house_style():
        from matplotlib.figure import Figure

        yield Figure(figsize=(width / POINTS_PER_INCH, height / POINTS_PER_INCH))


def draw_strokes(axes: "Axes", strokes: Iterable[Iterable[complex]], **style: Any) -> None:
    """Draw many polylines as one line, lifting the pen between them. No strokes, no line."""
    if points := [z for stroke in strokes for z in (*stroke, complex(nan, nan))]:
        axes.plot([z.real for z in points], [z.imag for z in points], **style)


def draw_dots(axes: "Axes", points: Iterable[complex], **style: Any) -> None:
    draw_strokes(axes, ([z] for z in points), linestyle="none", **style)


def written_link(link: Link) -> str:
    """The fraction, short enough for a title."""
    return shortened(str(link), 30)
