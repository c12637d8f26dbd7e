"""The few minimal paths of a hyperbolic link whose surfaces can cap off to a sphere or a torus.

docs/exceptional.md proves each bound. They do not depend on the link, so neither does the work.
"""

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
from oracle.surfaces.carried import Surface

MOST_A, MOST_D = 4, 3


def candidate_paths(link: Link, diagram: Diagram) -> Iterator[Walk]:
    """The minimal paths with a ≤ 4 and d ≤ 3. The chain is not walked, since it may be too long."""
    end = link.p, link.q
    paths: list[Path] = [(diagram.at(INFINITY),)]
    for path in paths:  # The list grows as the loop runs.
        a, d = lengths(walk := Walk(diagram, path))
        if a <= MOST_A and d <= MOST_D and path[-1] == diagram.at(end):
            yield walk
        elif a < MOST_A and d <= MOST_D:  # The last edge is of type A or C.
            longer = ((*path, vertex) for vertex in _onward(diagram, path[-1], end))
            paths += (each for each in longer if diagram.is_minimal(each[-3:]))


def _onward(diagram: Diagram, at: Vertex, end: Corner) -> list[Vertex]:
    """From a corner, a minimal path takes one of the two edges between which the end lies."""
    if diagram is DT and is_on_side(at):
        return list(star(at))
    here = at if diagram is D1 else at[0]
    first = D1.neighbour(here, 0)
    turn = det(first, end) // det(end, here)
    around = [combine(first, turn + step, here) for step in (-1, 0, 1, 2)]
    if diagram is D1:
        return list(around[1:3])
    if is_even(here):
        return [(here, odd) for odd in around[1:3]]
    return [(even, here) for even in around if is_even(even)]


def candidate_pairs(walk: Walk, family: Family) -> Iterator[SlopePair]:
    """The pairs of this path and family that may have enough boundary curves, and (x, φ) or
    (x, ∞) if d = 2. A t-family with y = 0 is left to its limit in D_1.
    """
    x, y = map(Fraction, family[:2])
    if walk.diagram is D1:  # The slopes are integers or halves.
        yield from ((x + Fraction(n, 2), x - Fraction(n, 2)) for n in range(-2 * family[1], 1))
        return
    for t in (Fraction(2), Fraction(3, 2)) if y else ():
        pair = x + y / t, family[2] + y * t
        yield min(pair), max(pair)
    if lengths(walk)[1] == 2:
        yield x, Special.INFINITY if edge_counts(walk.path)["D"] else Special.PHI


def capped_euler(surface: Surface) -> int:
    """χ of the closed surface that has a disc on each boundary curve."""
    return surface.euler + sum(surface.curves)
