"""The saddles of each edge, and how the strands turn at their corners.

A level is the plane modulo the half-turns about its lattice points, and the slope p/q is the vector
(q, p). The punctures are the lattice points mod 2. Those with x = 0 are K_1, and the others K_2.
"""

from dataclasses import dataclass
from functools import lru_cache
from typing import NamedTuple, NewType

from oracle.diagrams import DT, Corner, Diagram, Vertex, combine, corner, det, is_even, is_on_side
from oracle.diagrams.walks import edge_type

Point = tuple[int, int]
"""A point or a vector (x, y) of the plane."""

# Each component of the link has this index in a pair, and this x at its two punctures.
K1 = 0
K2 = 1

COUNTERCLOCKWISE = 1
CLOCKWISE = -1

# The corners P0, P1, P2, P3 of the saddles of an edge that runs forward to m(e, o). Here (i, j) is
# i·e + j·o, where e = a/c and o = b/d have ad − bc = 1. A saddle removes the arcs P0P1 and P2P3,
# and adds P1P2 and P3P0. Of two rows, the first is for n saddles and the second for the rest.
SADDLES = {
    "A": [
        ((0, 0), (1, 0), (1, 1), (0, 1)),  # 0, e, e + o, o
        ((0, 0), (1, 0), (1, -1), (0, -1)),  # 0, e, e − o, −o
    ],
    "B": [((0, 0), (0, 2), (1, 2), (1, 0))],  # 0, 2o, 2o + e, e
    "C": [((0, 0), (1, 1), (1, 2), (0, 1))],  # 0, o′, o′ + o, o, where o′ = e + o
    "D": [
        ((0, 0), (1, 2), (0, 2), (0, 1)),  # 0, e′, 2o, o, where e′ = e + 2o
        ((1, 0), (2, 2), (1, 2), (1, 1)),  # The same from e, which is the puncture (0, 1).
    ],
}

LINK_DIRECTION = {(0, 0): 1, (0, 1): -1, (1, 1): 1, (1, 0): -1}
"""The link runs up (1) or down (−1) the column at each puncture (Section 3)."""


BundleName = NewType("BundleName", str)
"""A bundle is the strands at one puncture whose arcs leave it with one slope."""


@lru_cache(maxsize=4096)
def bundle_name(puncture: Point, slope: Corner) -> BundleName:
    """Return the key under which a level keeps this bundle.

    >>> bundle_name((0, 1), (-3, 10))
    '0 1 -3 a'
    """
    x, y = puncture
    p, q = slope
    # A level looks up eight bundles for each saddle, and a string, unlike a tuple, keeps its hash.
    # The slope is in hexadecimal, since Python refuses to write a very long number in decimal.
    return BundleName(f"{x} {y} {p:x} {q:x}")


@dataclass(frozen=True, slots=True)
class Turn:
    """The strand at a corner of a saddle turns from an old bundle to a new as the level rises."""

    k: int  # K1 or K2.
    old: BundleName
    new: BundleName
    sense: int  # COUNTERCLOCKWISE or CLOCKWISE.
    crossing: int  # The signed intersection of the strand with λ.


Saddle = tuple[Turn, ...]
"""A saddle is given by the turns at its corners P0, P1, P2 and P3."""


class Edge(NamedTuple):
    """An edge has a type from A to D, and a saddle for each row of that type in `SADDLES`."""

    kind: str
    saddles: tuple[Saddle, ...]


def saddle_counts(alpha: int, beta: int) -> dict[str, int]:
    """Return the number of saddles for an edge of each type, when α ≥ β."""
    return {"A": beta, "B": (alpha - beta) // 2, "C": beta, "D": alpha - beta}


@lru_cache(maxsize=4096)
def edge(diagram: Diagram, u: Vertex, v: Vertex) -> Edge:
    """Return the edge from u to v, with its saddles in place in the plane."""
    if diagram is DT:
        kind = edge_type(u, v)
        is_forward = _is_forward_in_dt(u, v)
        e, o = v if is_forward else u
    else:
        kind = "A"  # Section 2 uses Σ_A for every edge of D_1.
        is_forward = _is_forward_in_d1(u, v)
        e, o = (u, v) if is_forward else (v, u)
    a, c = e
    b, d = o if det(e, o) == 1 else (-o[0], -o[1])  # The table needs ad − bc = 1.
    saddles = []
    for row in SADDLES[kind]:
        p0, p1, p2, p3 = [(i * c + j * d, i * a + j * b) for i, j in row]
        # Backward, the old and the new sides change places.
        saddles.append(saddle(p0, p1, p2, p3) if is_forward else saddle(p1, p2, p3, p0))
    return Edge(kind, tuple(saddles))


def _is_forward_in_dt(u: Vertex, v: Vertex) -> bool:
    """Return whether v is some m(e, o), and u is e, o, m(e, o′) or m(e′, o)."""
    if not is_on_side(v):
        return False
    if not is_on_side(u):
        return True
    e, o = v
    sign = det(e, o)
    o_prime = combine(o, sign, e)
    e_prime = combine(e, 2 * sign, o)
    return u in ((e, o_prime), (e_prime, o))


def _is_forward_in_d1(u: Corner, v: Corner) -> bool:
    """Return whether u is e: the even end of a side, or a diagonal's end with the odd numerator."""
    if is_even(u):
        return True
    return not is_even(v) and u[0] % 2 == 1


@lru_cache(maxsize=4096)  # The A edges of D_t have the same saddles as the sides of D_1.
def saddle(p0: Point, p1: Point, p2: Point, p3: Point) -> Saddle:
    """Return the saddle that replaces the arcs P0P1 and P2P3 by P1P2 and P3P0.

    At each corner a strand turns through the inside, from the old side to the new one.
    """
    sense = COUNTERCLOCKWISE if det(_vector(p0, p2), _vector(p1, p3)) > 0 else CLOCKWISE
    return (
        _turn(p0, _vector(p0, p1), _vector(p0, p3), sense),
        _turn(p1, _vector(p1, p0), _vector(p1, p2), -sense),
        _turn(p2, _vector(p2, p3), _vector(p2, p1), sense),
        _turn(p3, _vector(p3, p2), _vector(p3, p0), -sense),
    )


def _vector(start: Point, end: Point) -> Point:
    return end[0] - start[0], end[1] - start[1]


def _turn(at: Point, old_side: Point, new_side: Point, sense: int) -> Turn:
    """Return the turn at a corner, whose sides are given as vectors that point away from it."""
    x, y = at
    puncture = x % 2, y % 2
    was_right = _is_right_of_longitude(puncture, old_side)
    is_right = _is_right_of_longitude(puncture, new_side)
    # A turn is at most a half-turn, so it meets λ once or not at all. Its sign is the same in every
    # column: where μ is clockwise, the strand is followed downward and so turns the other way.
    crossing = sense if was_right != is_right else 0
    k = K1 if x % 2 == 0 else K2
    old = _bundle_along(puncture, old_side)
    new = _bundle_along(puncture, new_side)
    return Turn(k, old, new, sense, crossing)


def _is_right_of_longitude(puncture: Point, side: Point) -> bool:
    """Return whether a side that leaves the puncture lies to the right of λ."""
    x, y = side
    if x != 0:
        return x > 0
    # Seen from above, μ is counterclockwise where the link runs up, and clockwise where it runs
    # down. λ is the vertical pushed along μ, so (0, LINK_DIRECTION) lies just to its right.
    return y * LINK_DIRECTION[puncture] > 0


@lru_cache(maxsize=4096)  # The saddles of neighbouring edges have most of their sides in common.
def _bundle_along(puncture: Point, side: Point) -> BundleName:
    """Return the name of the bundle whose arcs leave the puncture along this side of a saddle."""
    x, y = side
    # A loop is a side of twice the length, with a puncture at its middle.
    is_loop = x % 2 == 0 and y % 2 == 0
    slope = corner(y // 2, x // 2) if is_loop else corner(y, x)
    return bundle_name(puncture, slope)
