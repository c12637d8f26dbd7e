"""The diagrams D_t and D_1: which vertices are joined, and which paths are minimal."""

from abc import ABC, abstractmethod
from functools import lru_cache
from math import gcd
from typing import Any, TypeGuard

Corner = tuple[int, int]
OnSide = tuple[Corner, Corner]
Vertex = tuple[Any, ...]
"""A Corner in D_1. In D_t, either (Corner,) or an OnSide."""
Path = tuple[Vertex, ...]

INFINITY: Corner = (1, 0)


def corner(p: int, q: int) -> Corner:
    """Return the corner p/q, with its sign in the numerator."""
    return (p, q) if (q, p) > (0, 0) else (-p, -q)


def combine(u: Corner, times: int, v: Corner) -> Corner:
    """Return the corner of the vector u + times·v."""
    return corner(u[0] + times * v[0], u[1] + times * v[1])


def det(u: Corner, v: Corner) -> int:
    return u[0] * v[1] - u[1] * v[0]


def is_even(v: Corner) -> bool:
    return v[1] % 2 == 0


def is_diagonal(u: Corner, v: Corner) -> bool:
    """Return whether this edge of D_1 is of type C."""
    return not (is_even(u) or is_even(v))


def is_on_side(v: Vertex) -> TypeGuard[OnSide]:
    return len(v) == 2


class Diagram(ABC):
    name: str
    suffix: str
    """The ending of the names of the engines' functions for this diagram."""

    def __init__(self) -> None:
        # The paths of a link, and of links near it, have most of their edges in common.
        self._is_step = lru_cache(4096)(self._leads_to_vertex)
        self._is_turn = lru_cache(4096)(self._turns_minimally)

    def __reduce__(self) -> str:
        # A diagram that comes back from a worker must still be the one object D1 or DT.
        return self.suffix.upper()

    @abstractmethod
    def at(self, v: Corner) -> Vertex:
        """Return the vertex at a corner."""

    @abstractmethod
    def is_vertex(self, v: Vertex) -> bool: ...

    @abstractmethod
    def joined(self, u: Vertex, v: Vertex) -> bool:
        """Return whether an edge joins two vertices."""

    @abstractmethod
    def neighbour(self, v: Vertex, turn: int) -> Vertex:
        """Return a vertex joined to v. Each one is reached by some integer `turn`."""

    @abstractmethod
    def written(self, v: Vertex) -> str: ...

    def _leads_to_vertex(self, u: Vertex, v: Vertex) -> bool:
        """Return whether v is a vertex, and is joined to the vertex u."""
        return self.is_vertex(v) and self.joined(u, v)

    def _turns_minimally(self, u: Vertex, at: Vertex, w: Vertex) -> bool:
        """Return whether the edges from `at` to u and to w lie in no one region."""
        return u != w and not self.joined(u, w)

    def is_path(self, path: Path) -> bool:
        return all(map(self.is_vertex, path[:1])) and all(map(self._is_step, path, path[1:]))

    def is_minimal(self, path: Path) -> bool:
        return all(map(self._is_turn, path, path[1:], path[2:]))

    def written_path(self, path: Path) -> str:
        return ", ".join(map(self.written, path))


class _D1(Diagram):
    name = "D_1"
    suffix = "d1"

    def at(self, v: Corner) -> Vertex:
        return v

    def is_vertex(self, v: Vertex) -> bool:
        match v:
            case (p, q):
                return gcd(p, q) == 1 and v == corner(p, q)
        return False

    def joined(self, u: Vertex, v: Vertex) -> bool:
        return abs(det(u, v)) == 1

    def neighbour(self, v: Vertex, turn: int) -> Vertex:
        p, q = v
        if q == 0:
            return (turn, 1)
        d = pow(p, -1, q)
        first_neighbour = ((p * d - 1) // q, d)
        return combine(first_neighbour, turn, (p, q))

    def written(self, v: Vertex) -> str:
        return f"{v[0]}/{v[1]}"


class _Dt(Diagram):
    name = "D_t"
    suffix = "dt"

    def at(self, v: Corner) -> Vertex:
        return (v,)

    def is_vertex(self, v: Vertex) -> bool:
        match v:
            case (here,):
                return D1.is_vertex(here)
            case (e, o):
                return D1.is_vertex(e) and D1.is_vertex(o) and is_even(e) and D1.joined(e, o)
        return False

    def joined(self, u: Vertex, v: Vertex) -> bool:
        if is_on_side(u):
            return v in star(u)
        return is_on_side(v) and u[0] in v

    def neighbour(self, v: Vertex, turn: int) -> Vertex:
        if is_on_side(v):
            return star(v)[turn % 6]
        (here,) = v
        if is_even(here):
            return (here, D1.neighbour(here, turn))
        # Round an odd corner, sides and diagonals alternate.
        there = D1.neighbour(here, 2 * turn)
        if not is_even(there):
            there = D1.neighbour(here, 2 * turn + 1)
        return (there, here)

    def _turns_minimally(self, u: Vertex, at: Vertex, w: Vertex) -> bool:
        if not is_on_side(at):
            return super()._turns_minimally(u, at, w)
        # Two edges at m(e, o) bound one region when they come one after the other round it.
        neighbours = star(at)
        return (neighbours.index(u) - neighbours.index(w)) % 6 in (2, 3, 4)

    def written(self, v: Vertex) -> str:
        if is_on_side(v):
            e, o = v
            return f"m({D1.written(e)},{D1.written(o)})"
        return D1.written(v[0])


D1: Diagram = _D1()
DT: Diagram = _Dt()
DIAGRAMS = (DT, D1)


@lru_cache(maxsize=4096)
def star(m: Vertex) -> tuple[Vertex, ...]:
    """Return the six neighbours of m(e, o) in cyclic order, along edges A, C, D, B, D and C."""
    e, o = m
    return (
        (e,),
        (e, combine(o, 1, e)),
        (combine(e, 2, o), o),
        (o,),
        (combine(e, -2, o), o),
        (e, combine(o, -1, e)),
    )
