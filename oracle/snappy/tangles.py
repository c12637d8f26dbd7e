"""Reading the fraction of a 2-bridge link off a diagram, by Conway's calculus of tangles."""

from collections.abc import Sequence

from oracle.links.link import Link

Ends = tuple[int, ...]
"""The four edges that leave a tangle, counterclockwise: SE, NE, NW, SW.

A crossing in a planar diagram (PD) code starts at an understrand, which makes it the tangle −1
with the signs of the paper and of SnapPy.
"""


def link_of(code: Sequence[Ends]) -> Link | None:
    """The link, if this prime diagram of two components is a rational tangle, closed up."""
    for i, start in enumerate(code):
        if link := _grown(start, [*code[:i], *code[i + 1 :]]):
            return link
    return None


def _grown(ends: Ends, rest: list[Ends]) -> Link | None:
    """Twist the other crossings onto the tangle −1, one at a time, and close it."""
    p, q, idle_turns = -1, 1, 0
    while idle_turns < 4:
        south, north, *west = ends
        if not rest and south == north:  # The denominator closure of p/q is L_{p/q}.
            return Link(p % q if q > 0 else -p % -q, abs(q))
        if twist := _twist(south, north, rest):
            crossing, i = twist
            rest.remove(crossing)
            ends = crossing[i - 2], crossing[i - 1], *west
            p, idle_turns = p + q if i % 2 else p - q, 0
        else:  # A quarter turn takes the tangle p/q to −q/p.
            ends = north, *west, south
            p, q, idle_turns = -q, p, idle_turns + 1
    return None


def _twist(south: int, north: int, crossings: list[Ends]) -> tuple[Ends, int] | None:
    """The crossing that both eastern ends run into, and the index of its NW end."""
    for crossing in crossings:
        if north in crossing and crossing[(i := crossing.index(north)) - 3] == south:
            return crossing, i
    return None
