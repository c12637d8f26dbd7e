"""The quadrilaterals g(Q) of Lemmas 4 and 5, a link's chain of them, and its minimal paths."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator
from functools import lru_cache
from heapq import nsmallest
from itertools import filterfalse
from typing import NamedTuple

from oracle.diagrams import DT, INFINITY, Corner, Diagram, Path, Vertex, combine, corner
from oracle.links.link import Link

Matrix = tuple[int, int, int, int]
Edge = tuple[Vertex, Vertex]

# `MinimalPaths` numbers its vertices, since it is slow to hash them again and again.
_NumberedEdge = tuple[int, int]
_START = 0
_END = 1


def matrix_of(word: Iterable[int]) -> Matrix:
    """Return the product in G of these powers of (1 1; 0 1) and (1 0; 2 1), taken in turn."""
    a, b, c, d = 1, 0, 0, 1
    for position, power in enumerate(word):
        if position % 2:
            a, c = a + 2 * power * b, c + 2 * power * d
        else:
            b, d = b + power * a, d + power * c
    return a, b, c, d


class Quadrilateral(NamedTuple):
    """A quadrilateral, given by its corners e, o, e′ and o′ in counterclockwise order."""

    e: Corner
    o: Corner
    e2: Corner
    o2: Corner

    @classmethod
    def of(cls, g: Matrix) -> "Quadrilateral":
        """Return the quadrilateral g(Q)."""
        a, b, c, d = g
        return cls(corner(a, c), corner(b, d), corner(a + 2 * b, c + 2 * d), corner(a + b, c + d))

    @classmethod
    def on_side(cls, e: Corner, o: Corner, sign: int) -> "Quadrilateral":
        """Return the quadrilateral on the side (e, o) that has the corner e + sign·o."""
        a, c = e
        b, d = sign * o[0], sign * o[1]
        if a * d - b * c == 1:
            return cls.of((a, b, c, d))
        return cls.of((a, -a - b, c, -c - d))

    @classmethod
    def around(cls, diagram: Diagram, u: Vertex, v: Vertex) -> "Quadrilateral":
        """Return the quadrilateral that holds the C or D edge from u to v."""
        e, o = u if diagram is DT else (combine(u, 1, v), u)
        quadrilateral = cls.on_side(e, o, 1)
        if any(v in boundary for boundary in quadrilateral.regions(diagram).values()):
            return quadrilateral
        return cls.on_side(e, o, -1)

    def regions(self, diagram: Diagram) -> dict[str, Path]:
        """Return the boundary of each region, counterclockwise."""
        e, o, e2, o2 = self
        if diagram is DT:
            return {
                "R0": ((e,), (e, o), (e, o2), (e,)),
                "R1": ((o,), (e2, o), (e, o), (o,)),
                "R2": ((e2,), (e2, o2), (e2, o), (e2,)),
                "R3": ((o2,), (e, o2), (e2, o2), (o2,)),
                "R4": ((e, o), (e2, o), (e2, o2), (e, o2), (e, o)),
            }
        if o[0] % 2:  # Lemma 5 wants b even: take the half-turn g′.
            e, o, e2, o2 = e2, o2, e, o
        return {"S0": (e, o, o2, e), "S1": (e2, o2, o, e2)}


def chain(link: Link) -> Iterator[Quadrilateral]:
    """Yield the quadrilaterals that the geodesic from 1/0 to p/q crosses, in order."""
    # The geodesic enters by the side (e, o), and (p, q) = u·e + w·o with u, w > 0.
    e, o = INFINITY, (0, 1)
    u, w = link.p, link.q
    while True:
        yield Quadrilateral.on_side(e, o, 1)
        # The far corners are e′ = e + 2o and o′ = e + o.
        if w == 2 * u:  # It ends at e′.
            return
        if w < u:  # It leaves by the side (e, o′).
            o = combine(o, 1, e)
            u -= w
        elif w < 2 * u:  # It leaves by the side (e′, o′).
            e, o = combine(e, 2, o), combine(o, 1, e)
            u, w = w - u, 2 * u - w
        else:  # It leaves by the side (e′, o).
            e = combine(e, 2, o)
            w -= 2 * u


class _Regions:
    """Some regions, as a graph of numbered vertices that knows which turns are minimal."""

    def __init__(self, start: Vertex, end: Vertex, boundaries: Iterable[Path]) -> None:
        numbers = {start: _START, end: _END}
        # Each inner dict is an ordered set. That order decides how the paths are numbered.
        self._neighbours: dict[int, dict[int, None]] = defaultdict(dict)
        self._turns_in_one_region: set[tuple[int, int, int]] = set()
        for boundary in boundaries:
            cycle = [numbers.setdefault(vertex, len(numbers)) for vertex in boundary]
            cycle.append(cycle[1])  # There is a turn at the first vertex too.
            for u, v, w in zip(cycle, cycle[1:], cycle[2:], strict=False):
                self._neighbours[u][v] = None
                self._neighbours[v][u] = None
                self._turns_in_one_region.add((u, v, w))
                self._turns_in_one_region.add((w, v, u))
        self.vertices = list(numbers)

    def first_edges(self) -> list[_NumberedEdge]:
        return [(_START, v) for v in self._neighbours[_START]]

    def edges_after(self, u: int, v: int) -> list[_NumberedEdge]:
        """Return the edges that may follow the edge from u to v on a minimal path."""
        if v == _END:
            return []
        forbidden = self._turns_in_one_region
        return [(v, w) for w in self._neighbours[v] if w != u and (u, v, w) not in forbidden]


class MinimalPaths:
    """The minimal paths through some regions, counted and numbered without listing them."""

    def __init__(self, start: Vertex, end: Vertex, boundaries: Iterable[Path]) -> None:
        regions = _Regions(start, end, boundaries)
        self._vertices = regions.vertices
        self._first = regions.first_edges()
        self._onward: dict[_NumberedEdge, list[_NumberedEdge]] = {}
        """For each edge that can be reached, the edges that may follow it."""
        self._ways: dict[_NumberedEdge, int] = {}
        """For each such edge, the number of ways to finish. It comes after all that may follow."""
        self._count_ways(regions)
        self.count = sum(self._ways[edge] for edge in self._first)

    def _count_ways(self, regions: _Regions) -> None:
        """Fill in `_onward` and `_ways`, depth first. A long link is too deep for recursion."""
        stack = list(self._first)
        while stack:
            edge = stack[-1]
            if edge not in self._onward:
                self._onward[edge] = regions.edges_after(*edge)
                stack += filterfalse(self._ways.__contains__, self._onward[edge])
                continue
            stack.pop()
            if edge[1] == _END:
                self._ways[edge] = 1
            else:
                self._ways[edge] = sum(map(self._ways.__getitem__, self._onward[edge]))

    def __iter__(self) -> Iterator[Path]:
        return map(self.nth, range(self.count))

    def nth(self, index: int) -> Path:
        """Return the path with this number, counted from 0."""
        path = [_START]
        edges = self._first
        while path[-1] != _END:
            for edge in edges:
                if index < self._ways[edge]:
                    break
                index -= self._ways[edge]
            path.append(edge[1])
            edges = self._onward[edge]
        return tuple(self._vertices[number] for number in path)

    def first_edges(self) -> list[Edge]:
        """Return the edges with which a minimal path can start."""
        return self._on_paths(self._first)

    def edges_in_order(self) -> Iterator[tuple[Edge, list[Edge]]]:
        """Yield each edge of a minimal path, with the edges that may follow it and come later."""
        vertices = self._vertices
        for u, v in reversed(self._ways):
            if self._ways[u, v]:
                yield (vertices[u], vertices[v]), self._on_paths(self._onward[u, v])

    def _on_paths(self, edges: list[_NumberedEdge]) -> list[Edge]:
        """Return those of the numbered edges from which the end can be reached."""
        return [(self._vertices[u], self._vertices[v]) for u, v in edges if self._ways[u, v]]

    def shortest(self, number: int) -> list[Path]:
        """Return so many paths with the fewest edges, or all if there are fewer."""
        # For each edge, the shortest ways from its head to the end.
        tails: dict[_NumberedEdge, list[Path]] = {}

        def tails_from(edges: list[_NumberedEdge]) -> list[Path]:
            return nsmallest(number, (tail for edge in edges for tail in tails[edge]), key=len)

        for u, v in self._ways:
            onward = [()] if v == _END else tails_from(self._onward[u, v])
            tails[u, v] = [(self._vertices[v], *tail) for tail in onward]
        return [(self._vertices[_START], *tail) for tail in tails_from(self._first)]

    def one_for_each(self, score: Callable[[Vertex, Vertex], int | None]) -> list[Path]:
        """Return a path for each sum of its edges' scores. An edge with no score is not taken."""
        # For each edge, and each sum from that edge to the end: the vertices that give the sum.
        tails: dict[_NumberedEdge, dict[int, Path]] = {}

        def tails_from(edges: list[_NumberedEdge]) -> dict[int, Path]:
            return {total: tail for edge in edges for total, tail in tails[edge].items()}

        for u, v in self._ways:
            head = self._vertices[v]
            step = score(self._vertices[u], head)
            if step is None:
                tails[u, v] = {}
            elif v == _END:
                tails[u, v] = {step: (head,)}
            else:
                onward = tails_from(self._onward[u, v])
                tails[u, v] = {step + total: (head, *tail) for total, tail in onward.items()}
        by_sum = tails_from(self._first)
        return [(self._vertices[_START], *by_sum[total]) for total in sorted(by_sum)]


@lru_cache(maxsize=4)
def minimal_paths(link: Link, diagram: Diagram) -> MinimalPaths:
    """Return the link's minimal paths in D_t or D_1."""
    boundaries = (
        boundary
        for quadrilateral in chain(link)
        for boundary in quadrilateral.regions(diagram).values()
    )
    return MinimalPaths(diagram.at(INFINITY), diagram.at((link.p, link.q)), boundaries)


def minimal_paths_d0(link: Link) -> MinimalPaths:
    """Return the minimal paths in D_0, where a quadrilateral's diagonal joins its even corners."""
    triangles = ((e, odd, e2, e) for e, o, e2, o2 in chain(link) for odd in (o, o2))
    return MinimalPaths(INFINITY, (link.p, link.q), triangles)
