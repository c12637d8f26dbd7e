"""Edge paths in D_1 and D_t, and the checks that admit a caller's data as one."""

from collections.abc import Callable, Sequence
from itertools import pairwise
from math import gcd
from typing import TypeVar

from .vertex import INFINITY, Corner, Vertex, determinant, is_even, is_side, spell

PathD1 = tuple[Corner, ...]
PathDt = tuple[Vertex, ...]

# What a caller may pass: lists, as read from JSON, do as well as tuples.
PathD1Like = Sequence[Sequence[int]]
PathDtLike = Sequence[Sequence[Sequence[int]]]

V = TypeVar("V")


def checked_d1(path: PathD1Like) -> PathD1:
    """The path as tuples; ValueError, with the cause, if it is not a path in D_1."""
    return _checked(path, "D_1", _checked_corner, _is_edge_d1)


def checked_dt(path: PathDtLike) -> PathDt:
    """The path as tuples; ValueError, with the cause, if it is not a path in D_t."""
    return _checked(path, "D_t", _checked_vertex, _is_edge_dt)


def _is_edge_d1(u: Corner, v: Corner) -> bool:
    return abs(determinant(u, v)) == 1


def _is_edge_dt(u: Vertex, v: Vertex) -> bool:
    if len(u) != len(v):  # A or B joins an m to an end of its side
        return u[0] in v or v[0] in u
    if len(u) == 1:
        return False
    if u[0] == v[0]:  # C cuts off an even corner
        return abs(determinant(u[1], v[1])) == 1
    return u[1] == v[1] and abs(determinant(u[0], v[0])) == 2  # D cuts off an odd one


def _checked(
    path: object,
    diagram: str,
    checked_vertex: Callable[[object], V],
    is_edge: Callable[[V, V], bool],
) -> tuple[V, ...]:
    if not isinstance(path, Sequence):
        raise ValueError(f"a path must be a sequence of vertices, not {type(path).__name__}")
    if not path:
        raise ValueError("the path is empty: it needs at least one vertex")
    vertices: list[V] = []
    try:
        for vertex in path:
            vertices.append(checked_vertex(vertex))
    except ValueError as error:
        raise ValueError(f"path[{len(vertices)}] is not a vertex of {diagram}: {error}") from None
    for i, (u, v) in enumerate(pairwise(vertices)):
        if not is_edge(u, v):
            raise ValueError(f"no edge of {diagram} joins path[{i}] to path[{i + 1}]")
    return tuple(vertices)


def _checked_corner(value: object) -> Corner:
    match value:
        case (p, q) if type(p) is int and type(q) is int:
            if q <= 0 and (p, q) != INFINITY:
                raise ValueError(f"{spell(p, q)} must have a positive denominator, or be 1/0")
            if gcd(p, q) != 1:
                raise ValueError(f"{spell(p, q)} is not in lowest terms")
            return p, q
    raise ValueError("a fraction must be a pair of integers (p, q)")


def _checked_vertex(value: object) -> Vertex:
    match value:
        case (only,):
            return (_checked_corner(only),)
        case (first, second):
            e, o = _checked_corner(first), _checked_corner(second)
            if is_side(e, o):
                return e, o
            cause = "is not on a side" if is_even(e) else "must begin with an even denominator"
            raise ValueError(f"m({spell(*e)}, {spell(*o)}) {cause}")
    raise ValueError("it must be a sequence of one or two fractions")
