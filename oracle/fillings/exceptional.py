"""The few minimal paths of a hyperbolic link whose surfaces can cap off to a sphere or a torus.

docs/proofs/exceptional.md proves each bound. None depends on the link, so neither does the work.
"""

from collections import deque
from collections.abc import Iterator
from fractions import Fraction

from oracle.diagrams import (
    D1,
    DT,
    INFINITY,
    Corner,
    Diagram,
    Path,
    Vertex,
    combine,
    det,
    is_even,
    is_on_side,
    star,
)
from oracle.diagrams.walks import Walk, edge_counts, lengths
from oracle.links.link import Link
from oracle.slopes.families import Family
from oracle.slopes.slope import SlopePair, Special

MOST_A = 4
MOST_D = 3


def candidate_paths(link: Link, diagram: Diagram) -> Iterator[Walk]:
    """Yield the minimal paths with a ≤ 4 and d ≤ 3, without walking the chain. It may be long."""
    end = link.p, link.q
    waiting: deque[Path] = deque([(diagram.at(INFINITY),)])
    while waiting:
        walk = Walk(diagram, waiting.popleft())
        here = walk.path[-1]
        a, d = lengths(walk)
        if a <= MOST_A and d <= MOST_D and here == diagram.at(end):
            yield walk
        elif a < MOST_A and d <= MOST_D:  # The last edge will be of type A or C.
            longer = ((*walk.path, vertex) for vertex in _next_vertices(diagram, here, end))
            waiting.extend(path for path in longer if diagram.is_minimal(path[-3:]))


def _next_vertices(diagram: Diagram, at: Vertex, end: Corner) -> list[Vertex]:
    """Return the vertices to which a minimal path can go on.

    From a corner, it takes one of the two edges between which the end lies.
    """
    if diagram is DT and is_on_side(at):
        return list(star(at))
    here = at if diagram is D1 else at[0]
    first = D1.neighbour(here, 0)
    turn = det(first, end) // det(end, here)
    # These are four neighbours in a row, and the end lies between the middle two.
    around = [combine(first, turn + step, here) for step in (-1, 0, 1, 2)]
    if diagram is D1:
        return list(around[1:3])
    if is_even(here):
        return [(here, odd) for odd in around[1:3]]
    return [(even, here) for even in around if is_even(even)]


def candidate_pairs(walk: Walk, family: Family) -> Iterator[SlopePair]:
    """Yield the path's pairs that may have enough boundary curves, with the smaller slope first.

    If d = 2, one is (x, φ) or (x, ∞). A t-family with y = 0 is left to its limit in D_1.
    """
    if walk.diagram is D1:
        x, y = family
        for halves in range(2 * y, -1, -1):  # The slopes are integers or halves.
            yield x - Fraction(halves, 2), x + Fraction(halves, 2)
        return
    x, y, z = family
    if y:
        for t in Fraction(2), Fraction(3, 2):
            pair = x + y / t, z + y * t
            yield min(pair), max(pair)
    _, d = lengths(walk)
    if d == 2:
        yield Fraction(x), Special.INFINITY if edge_counts(walk.path)["D"] else Special.PHI
