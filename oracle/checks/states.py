"""The crosscap number from the states of the link's diagram, which owe nothing to paths."""

from collections.abc import Iterator
from itertools import product
from typing import NamedTuple

from oracle.checks.equalities import Equalities, Equality
from oracle.checks.registry import Evidence, Kind, NotApplicableError, check
from oracle.links.link import Link
from oracle.links.planar import End, PlanarDiagram, standard_diagram
from oracle.surfaces import crosscap

MOST_CROSSINGS = 10
"""A diagram of n crossings has 2ⁿ states."""

_UNSEEN = -1


class State(NamedTuple):
    """A smoothing of every crossing.

    Its surface has a disc for each circle, and a half-twisted band for each crossing.
    """

    circles: int
    circle_of: list[int]
    """The circle that passes each end. The ends are numbered 4·crossing + place."""

    @property
    def betti_number(self) -> int:
        return 1 - self.circles + len(self.circle_of) // 4

    @property
    def bands(self) -> list[tuple[int, int]]:
        """The two circles that each band joins, which pass opposite ends of its crossing."""
        return list(zip(self.circle_of[0::4], self.circle_of[2::4], strict=True))

    @property
    def is_two_sided(self) -> bool:
        """Whether the discs can be turned up or down so that each band joins one of each kind."""
        bands = self.bands
        is_up = {0: True}
        while len(is_up) < self.circles:
            for one, other in bands:
                if one in is_up:
                    is_up.setdefault(other, not is_up[one])
                elif other in is_up:
                    is_up[one] = not is_up[other]
        return all(is_up[one] != is_up[other] for one, other in bands)


@check("crosscap", Kind.LINK, Evidence.STATES, "Adams and Kindred", engines=0)
def crosscap_holds(link: Link) -> Equalities:
    """The crosscap number that the minimal paths give is the least first Betti number of a state
    surface of the standard diagram, with a cross-cap added to one that is two-sided.
    """
    if link.crossings > MOST_CROSSINGS:
        raise NotApplicableError(f"there are too many states past {MOST_CROSSINGS} crossings")
    expected = from_every_state(standard_diagram(link.terms))
    yield Equality("crosscap numbers", expected, crosscap.crosscap_number(link))


def from_every_state(diagram: PlanarDiagram) -> int:
    """Return the crosscap number of the link of a connected alternating diagram."""
    least = len(diagram.code) + 1
    for state in states(diagram):
        if state.betti_number < least:
            least = state.betti_number + state.is_two_sided
    return least


def states(diagram: PlanarDiagram) -> Iterator[State]:
    """Yield every state of the diagram."""
    ends = [End(crossing, place) for crossing in range(len(diagram.code)) for place in range(4)]
    other_end = [ends.index(diagram.other_end[end]) for end in ends]
    # A smoothing joins the places 0 and 1 and the places 2 and 3, or else 0 and 3 and 1 and 2.
    for smoothings in product((0b01, 0b11), repeat=len(diagram.code)):
        circle_of = [_UNSEEN] * len(ends)
        circles = 0
        while _UNSEEN in circle_of:
            end = circle_of.index(_UNSEEN)
            while circle_of[end] == _UNSEEN:
                joined = end ^ smoothings[end // 4]
                circle_of[end] = circle_of[joined] = circles
                end = other_end[joined]
            circles += 1
        yield State(circles, circle_of)
