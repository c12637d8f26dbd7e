"""Reading a link's fraction off a diagram that is a rational tangle of Conway's, closed up.

This needs no SnapPy.
"""

from oracle.links.link import Link
from oracle.links.notation import reduced_link
from oracle.links.planar import End, PlanarDiagram


def link_of(diagram: PlanarDiagram) -> Link | None:
    """Return the link of a diagram of two components, if that is a closed rational tangle."""
    for start in range(len(diagram.code)):
        if link := _grown(diagram, start):
            return link.least
    return None


def _grown(diagram: PlanarDiagram, start: int) -> Link | None:
    """Twist the other crossings onto this one, one at a time, and close the tangle p/q.

    A crossing's ends go counterclockwise from the understrand. Taken as SE, NE, NW and SW, they
    make it the tangle −1, with the signs of the paper.
    """
    se, ne, nw, sw = (End(start, place) for place in range(4))
    p, q = -1, 1
    used = {start}
    idle_turns = 0
    while idle_turns < 4:
        met = diagram.other_end[ne]
        if len(used) == len(diagram.code) and met == se:
            return reduced_link(p, q) if q else None  # 1/0 is the trivial link.
        if met.crossing not in used and diagram.other_end[se] == met.turned(1):
            # Both ends on the east run to one new crossing, so it is twisted on.
            used.add(met.crossing)
            se = met.turned(2)
            ne = met.turned(3)
            p += -q if met.is_under else q
            idle_turns = 0
        else:
            # A quarter turn takes the tangle p/q to −q/p.
            se, ne, nw, sw = ne, nw, sw, se
            p, q = -q, p
            idle_turns += 1
    return None
