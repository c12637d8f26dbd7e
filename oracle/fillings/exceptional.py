"""The search for the surfaces of a hyperbolic link that cap off to a sphere or a torus.

docs/proofs/exceptional.md proves each bound. None depends on the link, so neither does the work.
"""

from collections import deque
from collections.abc import Iterable, Iterator, Mapping
from fractions import Fraction
from typing import NamedTuple, cast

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
from oracle.slopes.families import Family, M
from oracle.slopes.slope import SlopePair, Special
from oracle.surfaces.carried import carried
from oracle.surfaces.surface import Surface, capped_euler

MOST_A = 4
MOST_D = 3

Pair = tuple[Fraction, Fraction]
FillingSlopes = Pair | Fraction
"""The slopes along which both cusps are filled, or that along which one is."""


class Evaluated(NamedTuple):
    """A path, with the M and the family that an engine gives it."""

    walk: Walk
    m: M
    family: Family


class Lists(NamedTuple):
    """The slopes of the fillings that can be reducible or toroidal, in increasing order."""

    spheres: tuple[Pair, ...]
    tori: tuple[Pair, ...]
    one_cusp_tori: tuple[Fraction, ...]

    @classmethod
    def of(cls, surfaces: Mapping[FillingSlopes, Surface]) -> "Lists":
        pairs = sorted(entry for entry in surfaces if isinstance(entry, tuple))
        return cls(
            tuple(pair for pair in pairs if capped_euler(surfaces[pair]) > 0),
            tuple(pair for pair in pairs if capped_euler(surfaces[pair]) == 0),
            tuple(sorted(entry for entry in surfaces if isinstance(entry, Fraction))),
        )


def spheres_and_tori(link: Link, paths: Iterable[Evaluated]) -> dict[FillingSlopes, Surface]:
    """Return each filling's best surface: a sphere before a torus, and then the fewest holes."""

    def preference(surface: Surface) -> tuple[bool, int]:
        is_torus = all(surface.weights) and capped_euler(surface) == 0
        return is_torus, sum(surface.curves)

    found = [
        surface
        for walk, m, family in paths
        for pair in _candidate_pairs(walk, family)
        for surface in carried(walk, m, family, pair, link.linking_number)
        if capped_euler(surface) >= 0
    ]
    surfaces: dict[FillingSlopes, Surface] = {}
    for surface in sorted(found, key=preference):
        first, second = surface.slopes
        entry = cast("FillingSlopes", (first, second) if isinstance(second, Fraction) else first)
        surfaces.setdefault(entry, surface)
    return surfaces


def candidate_walks(link: Link) -> list[Walk]:
    """Return the minimal paths with a ≤ 4 and d ≤ 3, those of D_t first."""
    in_d1 = list(_short_paths(link, D1))
    # As t → 1, a path of D_t collapses to one of those, and each m(e, o) goes to o.
    corners = {corner for walk in in_d1 for corner in walk.path}
    return [*_short_paths(link, DT, corners), *in_d1]


def _short_paths(link: Link, diagram: Diagram, over: set[Vertex] | None = None) -> Iterator[Walk]:
    """Yield those of one diagram, which in D_t lie over these corners. The chain may be long."""
    end = link.p, link.q
    waiting: deque[Path] = deque([(diagram.at(INFINITY),)])
    while waiting:
        walk = Walk(diagram, waiting.popleft())
        here = walk.path[-1]
        a, d = lengths(walk)
        if a <= MOST_A and d <= MOST_D and here == diagram.at(end):
            yield walk
        elif a < MOST_A and d <= MOST_D:  # The last edge will be of type A or C.
            for vertex in _next_vertices(diagram, here, end):
                longer = (*walk.path, vertex)
                if (over is None or vertex[-1] in over) and diagram.is_minimal(longer[-3:]):
                    waiting.append(longer)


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


def _candidate_pairs(walk: Walk, family: Family) -> Iterator[SlopePair]:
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
