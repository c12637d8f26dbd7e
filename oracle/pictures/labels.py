"""Finding room for labels beside some curves. A point is x + yi, in points."""

from cmath import rect
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from itertools import pairwise, product
from math import ceil, floor, inf, pi
from operator import itemgetter
from typing import NamedTuple

_CELL = 3
"""The page is cut into squares of this side, each of which is free or taken."""

_DISTANCES = 8, 14, 22, 34, 50, 75, 110
_HEADINGS = [rect(1, step * pi / 8) for step in range(16)]

# A label's cost is the length of its leader, with these added for each square that it spoils.
_ON_A_CURVE = 12
_LEADER_ON_A_CURVE = 3
_ON_A_LABEL = 1000
_BESIDE_ANOTHER = 40
"""This is added for each further curve near the anchor, which the leader might be taken to mean."""

Cell = tuple[int, int]


class Unplaced(NamedTuple):
    """A label's width and height, and the points of its curve to which it may be tied."""

    size: complex
    anchors: Sequence[complex]


class Placed(NamedTuple):
    """The centre of a label, and the leader from its curve to its edge."""

    centre: complex
    anchor: complex
    tip: complex


def placed(
    labels: Sequence[Unplaced], strokes: Iterable[Sequence[complex]], side: float
) -> list[Placed]:
    """Place the labels within a square, clear of each other and, where they can be, of the strokes.

    Those with the fewest anchors choose first.
    """
    page = _Page(strokes, side)
    in_turn = sorted(range(len(labels)), key=lambda index: len(labels[index].anchors))
    chosen = {index: page.add(labels[index]) for index in in_turn}
    return [chosen[index] for index in range(len(labels))]


class _Page:
    """The squares that the curves, the labels and their leaders have taken."""

    def __init__(self, strokes: Iterable[Sequence[complex]], side: float) -> None:
        each_curve = list(map(_cells_along, strokes))
        self._side = side
        self._curves: set[Cell] = set().union(*each_curve)
        self._curves_near = Counter(cell for cells in each_curve for cell in _cells_near(cells))
        self._labels: set[Cell] = set()
        self._leaders: set[Cell] = set()

    def add(self, label: Unplaced) -> Placed:
        """Put the label where it costs least."""
        near = {anchor: self._curves_near[_cell(anchor)] for anchor in label.anchors}
        others = {anchor: count - min(near.values()) for anchor, count in near.items()}
        ties = [
            (distance + _BESIDE_ANOTHER * others[anchor], distance, anchor)
            for anchor, distance in product(label.anchors, _DISTANCES)
        ]
        best, least = Placed(0, 0, 0), inf
        for cost_of_tie, distance, anchor in sorted(ties, key=itemgetter(0)):
            if cost_of_tie >= least:
                break
            for place in _places(label.size, anchor, distance):
                cost = cost_of_tie + self._spoilt_by(place, label.size)
                if cost < least:
                    best, least = place, cost
        self._labels |= _cells_within(best.centre, label.size)
        self._leaders |= _cells_along([best.anchor, best.tip])
        return best

    def _spoilt_by(self, place: Placed, size: complex) -> int:
        box = _cells_within(place.centre, size)
        leader = _cells_along([place.anchor, place.tip])
        clashes = len(box & self._labels) + len(box & self._leaders) + len(leader & self._labels)
        if not _is_inside(place.centre, size, self._side):
            clashes += len(box)
        crossings = len(leader & self._curves) + len(leader & self._leaders)
        return (
            _ON_A_LABEL * clashes
            + _ON_A_CURVE * len(box & self._curves)
            + _LEADER_ON_A_CURVE * crossings
        )


def _places(size: complex, anchor: complex, distance: float) -> Iterator[Placed]:
    """Yield the places at which a label's nearest side or corner is this far from the anchor."""
    half = size / 2
    for heading in _HEADINGS:
        tip = anchor + distance * heading
        across = 0 if abs(heading.real) < 0.1 else half.real * heading.real / abs(heading.real)
        up = half.imag * heading.imag / max(abs(heading.real), abs(heading.imag))
        yield Placed(tip + complex(across, up), anchor, tip)


def _is_inside(centre: complex, size: complex, side: float) -> bool:
    low, high = centre - size / 2, centre + size / 2
    return min(low.real, low.imag) >= 0 and max(high.real, high.imag) <= side


def _cell(point: complex) -> Cell:
    return floor(point.real / _CELL), floor(point.imag / _CELL)


def _cells_near(cells: set[Cell]) -> set[Cell]:
    return {(x + i, y + j) for x, y in cells for i, j in product(range(-2, 3), repeat=2)}


def _cells_within(centre: complex, size: complex) -> set[Cell]:
    left, bottom = _cell(centre - size / 2)
    right, top = _cell(centre + size / 2)
    return set(product(range(left, right + 1), range(bottom, top + 1)))


def _cells_along(stroke: Sequence[complex]) -> set[Cell]:
    cells = {_cell(stroke[0])}
    for start, end in pairwise(stroke):
        steps = ceil(abs(end - start) / 2)
        cells.update(_cell(start + (end - start) * (step + 1) / steps) for step in range(steps))
    return cells
