"""Link diagrams, as planar diagram (PD) codes and as SnapPy's links."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Sequence
from decimal import Decimal
from functools import cached_property
from importlib import import_module
from itertools import count
from typing import Any, NamedTuple

from oracle.errors import InputError, past_limit
from oracle.links.codes import crossings_in, other_code, starts_as_planar_code
from oracle.links.numbers import described, entries_of, integer_of
from oracle.wording import shortened

MOST_CROSSINGS = 1000

Crossing = tuple[int, ...]
"""The labels of the four edges at a crossing, counterclockwise from an end of the understrand."""

INSTALL = 'SnapPy is not installed; in a clone of linkslopes, run pip install ".[snappy]"'


class NoSnapPyError(InputError):
    """SnapPy cannot be imported. The message says why, and how to get it."""


class End(NamedTuple):
    """One end of an edge: the index of a crossing, and a place in it from 0 to 3."""

    crossing: int
    place: int

    @property
    def is_under(self) -> bool:
        return self.place % 2 == 0

    def turned(self, places: int) -> "End":
        """Return the end that is so many places counterclockwise round the same crossing."""
        return End(self.crossing, (self.place + places) % 4)


class PlanarDiagram:
    """A link diagram in the plane.

    It is oriented if each crossing can be taken to start where its understrand comes in.
    """

    def __init__(self, code: Iterable[Crossing]) -> None:
        self.code = tuple(code)
        self.other_end = _paired_ends(self.code)
        # Euler's formula, for each connected piece.
        if len(self._faces()) != len(self.code) + 2 * self.pieces:
            raise InputError(
                "this planar diagram code cannot be drawn in the plane; each crossing must list "
                "its edges counterclockwise, from the understrand"
            )

    @property
    def components(self) -> int:
        """The number of components of the link."""
        return len(self._components())

    @property
    def pieces(self) -> int:
        """The number of connected pieces of the picture."""
        return len(self._classes(lambda end: [self.other_end[end], end.turned(1)]))

    @property
    def is_alternating(self) -> bool:
        return all(end.is_under != other.is_under for end, other in self.other_end.items())

    @property
    def is_reduced(self) -> bool:
        """Whether no face meets a crossing twice, so that no crossing can be twisted away."""
        return all(len({end.crossing for end in face}) == len(face) for face in self._faces())

    @cached_property
    def entrances(self) -> frozenset[End] | None:
        """The ends by which the link comes into the crossings, or None if it is not oriented."""
        found = self._entrances_after(End(index, 0) for index in range(len(self.code)))
        is_one_way = all((end in found) != (end.turned(2) in found) for end in self.other_end)
        return found if is_one_way else None

    @property
    def linking_number(self) -> int | None:
        """The linking number of its two components, or None if it is not oriented."""
        if self.entrances is None:
            return None
        one, _ = self._components()
        # Each crossing of the other component over this one counts, and is positive if the
        # overstrand comes in by the last of the four ends.
        below = (end for end in one if end.place == 0 and end.turned(1) not in one)
        return sum(1 if end.turned(3) in self.entrances else -1 for end in below)

    def oriented(self, starts: Iterable[End]) -> "PlanarDiagram":
        """Return the diagram, oriented to come in by these ends. Each component needs one."""
        entrances = self._entrances_after(starts)
        return PlanarDiagram(
            crossing if End(index, 0) in entrances else crossing[2:] + crossing[:2]
            for index, crossing in enumerate(self.code)
        )

    def to_snappy(self) -> Any:
        """Return the diagram as a `snappy.Link`, with its orientation if it has one."""
        snappy = load_snappy()
        crossings = [snappy.Crossing(index) for index in range(len(self.code))]
        for end, other in self.other_end.items():
            crossings[end.crossing][end.place] = crossings[other.crossing][other.place]
        if self.entrances:
            for end in self.entrances:
                crossings[end.crossing].make_tail(end.place)
            for crossing in crossings:
                crossing.orient()
        return snappy.Link(crossings)

    def _entrances_after(self, starts: Iterable[End]) -> frozenset[End]:
        """Return the ends by which the link comes into crossings, if it comes in by these."""
        found = set()
        for start in starts:
            end = start
            while end not in found:
                found.add(end)
                end = self.other_end[end.turned(2)]
        return frozenset(found)

    def _components(self) -> list[set[End]]:
        return self._classes(lambda end: [self.other_end[end], end.turned(2)])

    def _faces(self) -> list[set[End]]:
        return self._classes(lambda end: [self.other_end[end.turned(1)]])

    def _classes(self, neighbours: Callable[[End], list[End]]) -> list[set[End]]:
        """Sort the ends into the classes that are connected by steps to neighbours."""
        classes = []
        unseen = set(self.other_end)
        while unseen:
            found = [unseen.pop()]
            for end in found:  # The list grows as it is read.
                new = unseen.intersection(neighbours(end))
                unseen -= new
                found += new
            classes.append(set(found))
        return classes


def _paired_ends(code: Sequence[Crossing]) -> dict[End, End]:
    """Map each end of an edge to its other end, in the order of the edges' labels."""
    ends_of = defaultdict(list)
    for index, crossing in enumerate(code):
        for place, label in enumerate(crossing):
            ends_of[label].append(End(index, place))
    for label, ends in ends_of.items():
        if len(ends) != 2:
            times = "once" if len(ends) == 1 else f"{len(ends)} times"
            raise InputError(
                "in a planar diagram code each edge occurs twice, but "
                f"{shortened(str(Decimal(label)))} occurs {times}"
            )
    other_end = {}
    for label in sorted(ends_of):
        first, second = ends_of[label]
        other_end[first] = second
        other_end[second] = first
    return other_end


def standard_diagram(terms: Sequence[int], *, is_reversed: bool = False) -> PlanarDiagram:
    """Return the alternating diagram of L_{p/q}, where p/q = [0, *terms] has positive terms.

    It is the denominator closure of the rational tangle p/q, which is grown from the tangle 1.
    Section 3 orients it to come into the tangle at NW and SE. `is_reversed` reverses K₂.
    """
    _require_few(sum(terms))
    labels = count()
    ne, nw, sw, se = (next(labels) for _ in range(4))
    code = [(ne, nw, sw, se)]
    # The terms add crossings on the south and on the east by turns, from the last term back.
    is_on_the_east = [index % 2 == 1 for index, term in enumerate(terms) for _ in range(term)]
    for on_the_east in reversed(is_on_the_east[:-1]):
        first, second = next(labels), next(labels)
        if on_the_east:  # p/q becomes (p + q)/q.
            code.append((first, ne, se, second))
            ne, se = first, second
        else:  # p/q becomes p/(p + q).
            code.append((se, sw, first, second))
            sw, se = first, second
    closure = {se: ne, sw: nw}
    closed = PlanarDiagram(tuple(closure.get(label, label) for label in each) for each in code)
    end_of = {code[end.crossing][end.place]: end for end in closed.other_end}
    return closed.oriented([end_of[nw], end_of[ne if is_reversed else se]])


def is_code(given: object) -> bool:
    """Return whether text or a list is meant as the code of a diagram, of any kind."""
    return other_code(given) is not None or starts_as_planar_code(given)


def as_diagram(given: object) -> PlanarDiagram:
    """Read `PD[X[4,1,3,2], …]`, `X4132 …`, `{{4,1,3,2}, …}`, or 4-tuples or the text of them."""
    if kind := other_code(given):
        raise InputError(
            f"this is a {kind} code, which by itself fixes no hand: the mirror image can have "
            "the same one; give a fraction, such as 3/8, or a planar diagram code, such as "
            "PD[X[4,1,3,2], X[2,3,1,4]]"
        )
    entries = crossings_in(given) if isinstance(given, str) else entries_of(given)
    if not entries:
        return PlanarDiagram([])
    _require_few(len(entries))
    return PlanarDiagram(map(_crossing, entries))


def _require_few(crossings: int) -> None:
    if crossings > MOST_CROSSINGS:
        past_limit(f"a diagram is limited to {MOST_CROSSINGS:,} crossings")


def _crossing(given: object) -> Crossing:
    entries = entries_of(given, 4) or ()
    labels = tuple(label for label in map(integer_of, entries) if label is not None)
    if len(labels) != 4:
        raise InputError(
            f"each crossing of a planar diagram code is four integers, not {described(given)}"
        )
    return labels


def load_snappy() -> Any:
    """Import SnapPy. It is optional and slow to import, so call this only when it is needed."""
    try:
        snappy = import_module("snappy")
    except ImportError as error:
        if error.name == "snappy":
            raise NoSnapPyError(INSTALL) from error
        raise NoSnapPyError(f"SnapPy is installed, but cannot be imported: {error}") from error
    if not hasattr(snappy, "Manifold"):
        raise NoSnapPyError(f"the module named snappy is another package, and {INSTALL}")
    return snappy
