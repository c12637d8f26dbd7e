"""The quadrilaterals g(Q) of Lemmas 4 and 5, a link's chain of them, and its minimal paths."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator
from functools import lru_cache
from itertools import filterfalse
from typing import NamedTuple

from oracle.diagrams import DT, INFINITY, Corner, Diagram, Path, Vertex, combine, corner, det
from oracle.links.link import Link

Matrix = tuple[int, int, int, int]
Edge = tuple[Vertex, Vertex]

_END = 1


def matrix_of(word: Iterable[int]) -> Matrix:
    """The element (a, b, c, d) of G with these powers of (1 1; 0 1) and (1 0; 2 1), in turn."""
    a, b, c, d = 1, 0, 0, 1
    for position, power in enumerate(word):
        if position % 2:
            a, c = a + 2 * power * b, c + 2 * power * d
        else:
            b, d = b + power * a, d + power * c
    return a, b, c, d


class Quadrilateral(NamedTuple):
    """The corners e, o, e′ and o′, counterclockwise."""

    e: Corner
    o: Corner
    e2: Corner
    o2: Corner

    @classmethod
    def of(cls, g: Matrix) -> "Quadrilateral":
        a, b, c, d = g
        return cls(corner(a, c), corner(b, d), corner(a + 2 * b, c + 2 * d), corner(a + b, c + d))

    @classmethod
    def on_side(cls, e: Corner, o: Corner, sign: int) -> "Quadrilateral":
        """Of the two quadrilaterals on the side (e, o), the one with the corner e + sign·o."""
        if det(e, o) * sign == 1:
            return cls.of((e[0], sign * o[0], e[1], sign * o[1]))
        return cls.of((e[0], -e[0] - sign * o[0], e[1], -e[1] - sign * o[1]))

    @classmethod
    def around(cls, diagram: Diagram, u: Vertex, v: Vertex) -> "Quadrilateral":
        """The quadrilateral that holds the C or D edge from u to v."""
        e, o = u if diagram is DT else (combine(u, 1, v), u)
        one, other = cls.on_side(e, o, 1), cls.on_side(e, o, -1)
        return one if any(v in boundary for boundary in one.regions(diagram).values()) else other

    def regions(self, diagram: Diagram) -> dict[str, Path]:
        """The boundary of each region, counterclockwise."""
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
    """The quadrilaterals that the geodesic from 1/0 to p/q crosses, in order."""
    # The geodesic enters by the side (e, o), and (p, q) = u·e + w·o with u, w > 0.
    e, o, u, w = INFINITY, (0, 1), link.p, link.q
    while True:
        yield Quadrilateral.on_side(e, o, 1)
        if w == 2 * u:
            return
        if w < u:
            o, u = combine(o, 1, e), u - w
        elif w < 2 * u:
            e, o, u, w = combine(e, 2, o), combine(o, 1, e), w - u, 2 * u - w
        else:
            e, w = combine(e, 2, o), w - 2 * u


class MinimalPaths:
    """The minimal paths through some regions, counted and numbered without listing them."""

    def __init__(self, start: Vertex, end: Vertex, boundaries: Iterable[Path]) -> None:
        # The vertices are numbered, since it is slow to hash them again and again.
        numbers: dict[Vertex, int] = {start: 0, end: _END}
        neighbours: dict[int, dict[int, None]] = defaultdict(dict)
        in_one_region: set[tuple[int, int, int]] = set()
        for boundary in boundaries:
            cycle = [numbers.setdefault(vertex, len(numbers)) for vertex in boundary]
            for u, v, w in zip(cycle, cycle[1:], [*cycle[2:], cycle[1]], strict=False):
                neighbours[u][v] = neighbours[v][u] = None
                in_one_region.update([(u, v, w), (w, v, u)])
        self._vertices = list(numbers)
        self._first = [(0, v) for v in neighbours[0]]
        # For each edge that a minimal path can take: the edges that may follow, and the number of
        # ways to finish.
        self._onward: dict[tuple[int, int], list[tuple[int, int]]] = {}
        self._ways: dict[tuple[int, int], int] = {}
        onward, ways, stack = self._onward, self._ways, list(self._first)
        while stack:
            edge = u, v = stack[-1]
            if edge in onward:
                ways[stack.pop()] = (v == _END) + sum(map(ways.__getitem__, onward[edge]))
            else:
                beyond = () if v == _END else neighbours[v]
                onward[edge] = [(v, w) for w in beyond if w != u and (u, v, w) not in in_one_region]
                stack += filterfalse(ways.__contains__, onward[edge])
        self.count = sum(ways[edge] for edge in self._first)

    def __iter__(self) -> Iterator[Path]:
        return map(self.nth, range(self.count))

    def nth(self, index: int) -> Path:
        path, edges = [0], self._first
        while path[-1] != _END:
            for edge in edges:
                if index < self._ways[edge]:
                    break
                index -= self._ways[edge]
            path.append(edge[1])
            edges = self._onward[edge]
        return tuple(self._vertices[number] for number in path)

    def first_edges(self) -> list[Edge]:
        """The edges with which a minimal path can start."""
        return self._on_paths(self._first)

    def edges_in_order(self) -> Iterator[tuple[Edge, list[Edge]]]:
        """Each edge of a minimal path, with the edges that may follow it. They all come later."""
        vertices = self._vertices
        for u, v in reversed(self._ways):
            if self._ways[u, v]:
                yield (vertices[u], vertices[v]), self._on_paths(self._onward[u, v])

    def _on_paths(self, edges: list[tuple[int, int]]) -> list[Edge]:
        """Those of the numbered edges from which the end can be reached."""
        return [(self._vertices[u], self._vertices[v]) for u, v in edges if self._ways[u, v]]

    def one_for_each(self, score: Callable[[Vertex, Vertex], int | None]) -> list[Path]:
        """A path for each sum of its edges' scores. An edge with no score is not taken."""
        tails: dict[tuple[int, int], dict[int, Path]] = {}
        for u, v in self._ways:  # Each edge comes after all that may follow it.
            rests = [{0: ()}] if v == _END else [tails[edge] for edge in self._onward[u, v]]
            step, to = score(self._vertices[u], self._vertices[v]), self._vertices[v]
            sums = {total: tail for rest in rests for total, tail in rest.items()}
            tails[u, v] = {} if step is None else {step + n: (to, *t) for n, t in sums.items()}
        sums = {total: tail for edge in self._first for total, tail in tails[edge].items()}
        return [(self._vertices[0], *sums[total]) for total in sorted(sums)]


@lru_cache(maxsize=4)
def minimal_paths(link: Link, diagram: Diagram) -> MinimalPaths:
    regions = (each for square in chain(link) for each in square.regions(diagram).values())
    return MinimalPaths(diagram.at(INFINITY), diagram.at((link.p, link.q)), regions)


def minimal_paths_d0(link: Link) -> MinimalPaths:
    """In D_0 the diagonal of each quadrilateral joins its even corners."""
    triangles = ((e, odd, e2, e) for e, o, e2, o2 in chain(link) for odd in (o, o2))
    return MinimalPaths(INFINITY, (link.p, link.q), triangles)
