"""Reading back what a figure holds."""

from cmath import isnan
from itertools import groupby

from matplotlib.backends.backend_agg import FigureCanvasAgg


def strokes(figure, gid):
    """The polylines of the line with this id, each a list of complex numbers."""
    (axes,) = figure.axes
    lines = [line for line in axes.lines if line.get_gid() == gid]
    points = [complex(*xy) for line in lines for xy in line.get_xydata()]
    return [list(stroke) for lifted, stroke in groupby(points, key=isnan) if not lifted]


def extents(figure, artists):
    renderer = FigureCanvasAgg(figure).get_renderer()
    return [artist.get_tightbbox(renderer) for artist in artists]


def on_page(figure, box):
    return all(figure.bbox.contains(*point) for point in box.corners())
