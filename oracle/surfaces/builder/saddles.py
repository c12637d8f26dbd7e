"""The saddles of each edge, and how the strands turn at their corners.

A level is the plane modulo the half-turns about its lattice points, and the slope p/q is the vector
(q, p). The punctures are the lattice points mod 2. Those with x = 0 are K_1, and the others K_2.
"""

from dataclasses import dataclass
from functools import lru_cache

from oracle.diagrams import DT, Corner, Diagram, Vertex, combine, corner, det, is_even, is_on_side
from oracle.diagrams.walks import edge_type

Point = tuple[int, int]
Bundle = str  # The name of the strands at one puncture whose arcs leave it with one slope.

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

RISING = {(0, 0): 1, (0, 1): -1, (1, 1): 1, (1, 0): -1}
"""Whether the link runs up or down the column at each puncture (Section 3)."""


def saddle_counts(alpha: int, beta: int) -> dict[str, int]:
    """The number of saddles for an edge of each type, when α ≥ β."""
    return {"A": beta, "B": (alpha - beta) // 2, "C": beta, "D": alpha - beta}


@lru_cache(maxsize=4096)
def bundle(puncture: Point, slope: Corner) -> Bundle:
    """A level looks up eight bundles for each saddle, and a string is hashed only once.

    The numbers are in hexadecimal, since Python refuses to write a very long one in decimal.

    >>> bundle((0, 1), (-3, 10))
    '0 1 -3 a'
    """
    (x, y), (p, q) = puncture, slope
    return f"{x} {y} {p:x} {q:x}"


@dataclass(frozen=True, slots=True)
class Turn:
    """What the strand at one corner of a saddle does as the level rises."""

    k: int  # 0 on K_1, and 1 on K_2.
    old: Bundle
    new: Bundle
    sense: int  # 1 for counterclockwise, and −1 for clockwise.
    crossing: int  # Its signed intersection with λ.


Saddle = tuple[Turn, ...]
Edge = tuple[str, tuple[Saddle, ...]]  # Its type, and a saddle for each of its rows in the table.


@lru_cache(maxsize=4096)
def edge(diagram: Diagram, u: Vertex, v: Vertex) -> Edge:
    """The edge from u to v, with its saddles in place in the plane."""
    if diagram is DT:
        kind, forward = edge_type(u, v), is_on_side(v) and u in _starts(*v)
        e, o = v if forward else u
    else:
        # Section 2 uses Σ_A for every edge of D_1. On a diagonal, e has the odd numerator.
        kind, forward = "A", is_even(u) or (not is_even(v) and u[0] % 2 == 1)
        e, o = (u, v) if forward else (v, u)
    sign = det(e, o)
    (a, c), (b, d) = e, (sign * o[0], sign * o[1])
    rows = [[(i * c + j * d, i * a + j * b) for i, j in row] for row in SADDLES[kind]]
    # Backwards, the old and the new sides change places.
    return kind, tuple(saddle(*(row if forward else row[1:] + row[:1])) for row in rows)


def _starts(e: Corner, o: Corner) -> tuple[Vertex, ...]:
    """Where the A, B, C and D edges that run forward to m(e, o) start: e, o, m(e, o′), m(e′, o)."""
    sign = det(e, o)
    return (e,), (o,), (e, combine(o, sign, e)), (combine(e, 2 * sign, o), o)


@lru_cache(maxsize=4096)  # The A edges of D_t have the same saddles as the sides of D_1.
def saddle(p0: Point, p1: Point, p2: Point, p3: Point) -> Saddle:
    """At each corner a strand turns through the inside, from the old side to the new one."""
    sense = 1 if det(_vector(p0, p2), _vector(p1, p3)) > 0 else -1
    return (
        _turn(p0, _vector(p0, p1), _vector(p0, p3), sense),
        _turn(p1, _vector(p1, p0), _vector(p1, p2), -sense),
        _turn(p2, _vector(p2, p3), _vector(p2, p1), sense),
        _turn(p3, _vector(p3, p2), _vector(p3, p0), -sense),
    )


def _vector(start: Point, end: Point) -> Point:
    return end[0] - start[0], end[1] - start[1]


def _turn(at: Point, old: Point, new: Point, sense: int) -> Turn:
    puncture = at[0] % 2, at[1] % 2
    # Seen from above, μ is counterclockwise where the link runs up, and clockwise where it runs
    # down. λ is the vertical pushed along μ, so the vector (0, RISING) lies just to its right.
    was_right = (old[0], old[1] * RISING[puncture]) > (0, 0)
    is_right = (new[0], new[1] * RISING[puncture]) > (0, 0)
    # A turn is at most a half-turn, so it meets λ once or not at all. Its sign is the same in every
    # column: where μ is clockwise, the strand is followed downward and so turns the other way.
    crossing = sense if was_right != is_right else 0
    leaves, joins = bundle(puncture, _slope(old)), bundle(puncture, _slope(new))
    return Turn(puncture[0], leaves, joins, sense, crossing)


@lru_cache(maxsize=256)  # The saddles of neighbouring edges have most of their slopes in common.
def _slope(side: Point) -> Corner:
    x, y = side
    # A loop is a side of twice the length, with a puncture at its middle.
    return corner(y, x) if x % 2 or y % 2 else corner(y // 2, x // 2)
