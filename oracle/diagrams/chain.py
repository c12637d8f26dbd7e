"""The chain of quadrilaterals from 1/0 to p/q, and a count of the minimal paths in it."""

from collections import defaultdict
from collections.abc import Iterator
from functools import lru_cache
from itertools import pairwise

from oracle.diagrams.diagram import INFINITY, Diagram, Path, Vertex, combine
from oracle.diagrams.quadrilateral import Quadrilateral
from oracle.links.link import Link

Edge = tuple[Vertex, Vertex]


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
    """The minimal paths of a link in one diagram, counted and numbered without listing them."""

    def __init__(self, link: Link, diagram: Diagram) -> None:
        self._diagram = diagram
        self._start, self._end = diagram.at(INFINITY), diagram.at((link.p, link.q))
        self._neighbours: dict[Vertex, dict[Vertex, None]] = defaultdict(dict)
        for quadrilateral in chain(link):
            for boundary in quadrilateral.regions(diagram).values():
                for u, v in pairwise(boundary):
                    self._neighbours[u][v] = self._neighbours[v][u] = None
        self._first = [(self._start, v) for v in self._neighbours[self._start]]
        self._onward: dict[Edge, list[Edge]] = {}
        self._ways: dict[Edge, int] = {}
        self._count_ways()
        self.count = sum(self._ways[edge] for edge in self._first)

    def nth(self, index: int) -> Path:
        """The path at this place, from 0, in a fixed order."""
        path, edges = [self._start], self._first
        while path[-1] != self._end:
            for edge in edges:
                if index < self._ways[edge]:
                    break
                index -= self._ways[edge]
            path.append(edge[1])
            edges = self._onward[edge]
        return tuple(path)

    def _count_ways(self) -> None:
        """For each edge that a minimal path can reach, the number of ways to finish from it."""
        stack = list(self._first)
        while stack:
            edge = u, v = stack[-1]
            if edge in self._onward:
                self._ways[stack.pop()] = (v == self._end) + sum(
                    self._ways[following] for following in self._onward[edge]
                )
            else:
                self._onward[edge] = [
                    (v, w)
                    for w in self._neighbours[v]
                    if v != self._end and self._diagram.turns_minimally(u, w, at=v)
                ]
                stack += [
                    following for following in self._onward[edge] if following not in self._ways
                ]


minimal_paths = lru_cache(maxsize=4)(MinimalPaths)
