"""Reading the fraction of a 2-bridge link off a diagram, by Conway's calculus of tangles.

A tangle's four ends are listed counterclockwise: SE, NE, NW, SW. A crossing of a planar diagram
code starts at the understrand, which makes it the tangle −1 with the signs of the paper and SnapPy.
"""

from oracle.links.link import Link
from oracle.links.planar import PlanarDiagram


def link_of(diagram: PlanarDiagram) -> Link | None:
    """The link, if this diagram of two components is a rational tangle, closed up."""
    for start in range(len(diagram.code)):
        if link := _grown(diagram, start):
            return link.least
    return None


def _grown(diagram: PlanarDiagram, start: int) -> Link | None:
    """Twist the other crossings onto the tangle −1, one at a time, and close it."""
    ends, used = [(start, place) for place in range(4)], {start}
    p, q, idle_turns = -1, 1, 0
    while idle_turns < 4:
        south, north, *west = ends
        crossing, i = diagram.other_end[north]
        if len(used) == len(diagram.code) and (crossing, i) == south:
            # The denominator closure of p/q is L_{p/q}; that of 1/0 is the trivial link.
            return Link(p % q if q > 0 else -p % -q, abs(q)) if q else None
        if crossing not in used and diagram.other_end[south] == (crossing, (i + 1) % 4):
            used.add(crossing)
            ends = [(crossing, (i + 2) % 4), (crossing, (i + 3) % 4), *west]
            p, idle_turns = p + q if i % 2 else p - q, 0
        else:  # A quarter turn takes the tangle p/q to −q/p.
            ends = [north, *west, south]
            p, q, idle_turns = -q, p, idle_turns + 1
    return None
