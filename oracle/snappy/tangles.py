"""Reading a link's fraction off a diagram that is a rational tangle of Conway's, closed up.

This needs no SnapPy.
"""

from oracle.links.link import Link, with_orientation
from oracle.links.notation import reduced_link
from oracle.links.planar import End, PlanarDiagram


def link_of(diagram: PlanarDiagram) -> Link | None:
    """Return the link of a diagram of two components, if that is a closed rational tangle.

    It has the smaller of its two fractions, and the diagram's orientation if there is one.
    """
    for start in range(len(diagram.code)):
        if link := _grown(diagram, start):
            return link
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
            return _closure(p, q, diagram, nw, se) if q else None  # 1/0 is the trivial link.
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


def _closure(p: int, q: int, diagram: PlanarDiagram, nw: End, se: End) -> Link:
    """Return the denominator closure of the tangle p/q, which has these two ends."""
    link = reduced_link(p, q)
    if diagram.entrances is None:
        return link.least
    # Section 3 goes the same way at NW and at SE. Reversing K₂ adds q to p, since a kink does both.
    p = p if q > 0 else -p
    if (nw in diagram.entrances) != (se in diagram.entrances):
        p += link.q
    if link.least != link:
        p = pow(p, -1, 2 * link.q)  # By Schubert, this is the same oriented link.
    return with_orientation(link.least, 1 if p % (2 * link.q) < link.q else -1)
