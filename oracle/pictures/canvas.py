"""What the pictures share: the house style, the page, and the file."""

import io
from collections.abc import Iterable, Iterator, Sequence
from contextlib import AbstractContextManager, contextmanager
from decimal import Decimal
from math import nan
from pathlib import Path
from typing import Any

import matplotlib.style
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.transforms import ScaledTranslation

from oracle.errors import LimitError
from oracle.formats.drafts import replacing
from oracle.links.link import Link
from oracle.slopes.writing import as_tex
from oracle.wording import shortened

POINTS_PER_INCH = 72

DPI = 300
LEAST_DPI = 72
MOST_PIXELS = 8000
"""A PNG's resolution drops, as far as LEAST_DPI, to keep each side within MOST_PIXELS."""

_SCREEN_DPI = 200
_SCREEN_PIXELS = 4000

# Each format's date is left out, so that the same picture gives the same bytes.
METADATA: dict[str, dict[str, None]] = {
    ".svg": {"Date": None},
    ".pdf": {"CreationDate": None},
    ".png": {},
}

# Colours only repeat what a dash pattern or a marker already says.
BLUE = "#0072b2"
GREEN = "#007a59"
NAVY = "#12407a"
ORANGE = "#e69f00"
RED = "#c04a00"
YELLOW = "#ffdd66"

_PEN_UP = complex(nan, nan)

_STYLE: dict[str, Any] = {
    "font.family": "STIXGeneral",
    "font.size": 10,
    "mathtext.fontset": "stix",
    "axes.titlesize": 11,
    "pdf.fonttype": 42,  # Journals refuse the default, Type 3.
    "svg.hashsalt": "linkslopes",  # The default salt is random.
}


def house_style() -> AbstractContextManager[None]:
    """Set the user's matplotlib settings aside, and restore them afterwards."""
    return matplotlib.style.context(["default", _STYLE])


class NotebookFigure(Figure):
    """A figure that shows itself without `%matplotlib inline`, and once, as pyplot never has it."""

    def _repr_png_(self) -> tuple[bytes, dict[str, int]]:
        width, height = self.get_size_inches()
        dpi = min(_SCREEN_DPI, _SCREEN_PIXELS / max(width, height))
        picture = io.BytesIO()
        with house_style():
            self.savefig(picture, format="png", dpi=dpi)
        # Twice the pixels that are shown, for a fine screen.
        return picture.getvalue(), {"width": round(width * _SCREEN_DPI / 2)}


def write_picture(figure: Figure, file: Path) -> None:
    """Write the figure in the format of the file's suffix. The file appears whole or not at all."""
    suffix = file.suffix.lower()
    dpi = min(DPI, MOST_PIXELS / max(figure.get_size_inches())) if suffix == ".png" else DPI
    if dpi < LEAST_DPI:
        raise LimitError("the picture is too large for PNG; write it as .svg or .pdf")
    # matplotlib never sees the disk: if a write fails, its PDF writer raises some other error.
    picture = io.BytesIO()
    with house_style():
        figure.savefig(picture, format=suffix[1:], dpi=dpi, metadata=METADATA[suffix])
    with replacing(file) as draft:
        draft.write_bytes(picture.getvalue())


@contextmanager
def drawing_on(given: Axes | None, page: complex, low: complex, size: complex) -> Iterator[Axes]:
    """Yield the user's axes in the user's style, or else axes on a new figure in the house style.

    The size of that page, and the lower left corner and size of its axes, are in points.
    """
    if given:
        yield given
        return
    with house_style():
        figure = NotebookFigure(figsize=(page.real / POINTS_PER_INCH, page.imag / POINTS_PER_INCH))
        left = low.real / page.real
        width = size.real / page.real
        bottom = low.imag / page.imag
        height = size.imag / page.imag
        yield figure.add_axes((left, bottom, width, height))


def short_fraction(link: Link) -> str:
    """Return p/q for a title, with the middle cut out of a long number."""
    return "/".join(shortened(str(Decimal(number)), 15) for number in (link.p, link.q))


def as_mathtext(pair: str) -> str:
    """Return a pair of slopes in matplotlib's TeX, which would space ", -" as a subtraction."""
    return "$" + as_tex(pair).replace(", -", ", {-}") + "$"


def draw_title(axes: Axes, lines: Sequence[str]) -> None:
    """Write the title. With no lines, leave the axes' own title as it is."""
    if lines:
        axes.set_title("\n".join(lines), fontsize=11)


def draw_legend(axes: Axes, below: float, **style: Any) -> None:
    """Draw the legend, centred so many points below the axes."""
    down = ScaledTranslation(0, -below / POINTS_PER_INCH, axes.figure.dpi_scale_trans)
    axes.legend(
        loc="upper center",
        bbox_to_anchor=(0.5, 0),
        bbox_transform=axes.transAxes + down,
        frameon=False,
        **style,
    )


def room(axes: Axes) -> complex:
    """Return the width and height that the axes may take up, in points."""
    box = axes.get_position(original=True).transformed(axes.figure.transSubfigure)
    return complex(box.width, box.height) * POINTS_PER_INCH / axes.figure.dpi


def scale_to_fit(axes: Axes, size: complex) -> float:
    """Return the factor by which a picture of this size shrinks, if the axes have less room."""
    have = room(axes)
    return min(1, have.real / size.real, have.imag / size.imag)


def draw_strokes(axes: Axes, strokes: Iterable[Iterable[complex]], **style: Any) -> None:
    """Draw many polylines as one line, lifting the pen between them. With none, draw nothing."""
    points: list[complex] = []
    for stroke in strokes:
        points += stroke
        points.append(_PEN_UP)
    if points:
        axes.plot([z.real for z in points], [z.imag for z in points], **style)


def draw_dots(axes: Axes, points: Iterable[complex], **style: Any) -> None:
    draw_strokes(axes, ([z] for z in points), linestyle="none", marker="o", color="black", **style)


def draw_polygon(axes: Axes, corners: Sequence[complex], **style: Any) -> None:
    axes.fill([z.real for z in corners], [z.imag for z in corners], linewidth=0, **style)
