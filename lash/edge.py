"""Each edge of a path as the image g(E) of a representative edge, with its line of Table 1."""

from collections.abc import Callable, Sequence
from fractions import Fraction
from itertools import pairwise
from typing import NamedTuple

from .matrix import Matrix, image, matrix_onto
from .table1 import Coefficients, Row, Slope, Surface, look_up
from .vertex import Corner, V, Vertex, as_corner, as_vertex, read_vertices


class Edge(NamedTuple):
    """An edge of a path, and what it adds to (M_1, M_2)."""

    kind: Surface
    forward: bool  # whether the path runs the same way as g(E)
    g: Matrix  # in G, except that c is odd for the kind "A for C"
    slope: Slope  # -d/c, or None for ±∞
    row: Row
    # Signed for direction. The coefficients are those of (α, β) in D_t and of (β, n) in D_1.
    contribution: tuple[Coefficients, Coefficients]


def edges_dt(path: Sequence[Vertex]) -> tuple[Edge, ...]:
    """The edges of any path in D_t."""
    return _edges(read_vertices(path, as_vertex), edge_dt, "D_t")


def edges_d1(path: Sequence[Corner]) -> tuple[Edge, ...]:
    """The edges of any path in D_1, with an A-type surface in place of each C-type one."""
    return _edges(read_vertices(path, as_corner), edge_d1, "D_1")


def edge_dt(u: Vertex, v: Vertex) -> Edge | None:
    """The edge of D_t from u to v, if there is one."""
    # A_0, B_0, C_0 and D_0 all end at m(1/0, 0/1), so the head of g(E) determines g.
    for forward, tail, head in (True, u, v), (False, v, u):
        if len(head) == 1:
            continue
        e, o = head
        g = matrix_onto(e, o)
        if tail == (e,):  # A_0 starts at 1/0
            return _edge("A", forward, g)
        if tail == (o,):  # B_0 starts at 0/1
            return _edge("B", forward, g)
        if tail == (e, image(g, (1, 1))):  # C_0 starts at m(1/0, 1/1)
            return _edge("C", forward, g)
        if tail == (image(g, (1, 2)), o):  # D_0 starts at m(1/2, 0/1)
            return _edge("D", forward, g)
    return None


def edge_d1(u: Corner, v: Corner) -> Edge | None:
    """The edge of D_1 from u to v, if there is one."""
    (a, c), (b, d) = u, v
    if abs(a * d - b * c) != 1:
        return None
    if c % 2 and d % 2:  # A diagonal: g is chosen with b even.
        forward = b % 2 == 0
        return _edge("A for C", forward, matrix_onto(u, v) if forward else matrix_onto(v, u))
    forward = c % 2 == 0
    edge = _edge("A", forward, matrix_onto(u, v) if forward else matrix_onto(v, u))
    m1, m2 = edge.contribution
    return edge._replace(contribution=((sum(m1), 0), (sum(m2), 0)))  # α = β, and there is no n


def _edge(kind: Surface, forward: bool, g: Matrix) -> Edge:
    """Look -d/c up in Table 1, and negate the entries if the orientations are opposite."""
    _, _, c, d = g
    slope = Fraction(-d, c) if c else None
    row = look_up(kind, slope)
    (w, x), (y, z) = row.m1, row.m2
    contribution = ((w, x), (y, z)) if forward else ((-w, -x), (-y, -z))
    return Edge(kind, forward, g, slope, row, contribution)


def _edges(
    vertices: list[V], identify: Callable[[V, V], Edge | None], diagram: str
) -> tuple[Edge, ...]:
    edges = []
    for i, (u, v) in enumerate(pairwise(vertices)):
        edge = identify(u, v)
        if edge is None:
            raise ValueError(f"no edge of {diagram} joins vertices {i} and {i + 1} of the path")
        edges.append(edge)
    return tuple(edges)
