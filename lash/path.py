"""The minimal paths from 1/0 to p/q.

A path is minimal if no two consecutive edges lie in the same triangle or rectangle. All such paths
lie in the chain of quadrilaterals, and there are finitely many (Section 2).
"""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from itertools import pairwise

from .link import check_link
from .quadrilateral import chain, regions_d1, regions_dt
from .vertex import INFINITY, Corner, V, Vertex

# diagram[u][v] numbers the regions that contain the edge from u to v.
Diagram = dict[V, dict[V, set[int]]]


def minimal_paths_dt(p: int, q: int) -> Iterator[tuple[Vertex, ...]]:
    """The minimal paths in D_t from 1/0 to the link p/q, one at a time."""
    check_link(p, q)
    regions = (region for g in chain(p, q) for region in regions_dt(g))
    start: Vertex = (INFINITY,)
    return _minimal_paths(regions, start, ((p, q),))


def minimal_paths_d1(p: int, q: int) -> Iterator[tuple[Corner, ...]]:
    """The minimal paths in D_1 from 1/0 to the link p/q, one at a time."""
    check_link(p, q)
    regions = (region for g in chain(p, q) for region in regions_d1(g))
    return _minimal_paths(regions, INFINITY, (p, q))


def _minimal_paths(regions: Iterable[tuple[V, ...]], start: V, end: V) -> Iterator[tuple[V, ...]]:
    """Walk depth first, on a stack of our own, since a path can have thousands of edges."""
    diagram = _without_dead_ends(glue(regions), end)
    path: list[V] = []
    stack: list[tuple[int, V, set[int]]] = [(0, start, set())]
    while stack:
        depth, vertex, behind = stack.pop()
        path[depth:] = [vertex]
        if vertex == end:
            yield tuple(path)
            continue
        for following, ahead in diagram[vertex].items():
            if behind.isdisjoint(ahead):
                stack.append((depth + 1, following, ahead))


def glue(regions: Iterable[tuple[V, ...]]) -> Diagram[V]:
    """Glue regions along their common edges."""
    diagram: Diagram[V] = defaultdict(lambda: defaultdict(set))
    for number, region in enumerate(regions):
        for u, v in pairwise(region + region[:1]):
            diagram[u][v].add(number)
            diagram[v][u].add(number)
    return diagram


def _without_dead_ends(diagram: Diagram[V], end: V) -> Diagram[V]:
    """Walk back from the end, and keep just the directed edges that begin a minimal path to it."""
    kept: Diagram[V] = {vertex: {} for vertex in diagram}
    untried = {vertex: list(edges.items()) for vertex, edges in diagram.items()}
    stack: list[tuple[V, set[int]]] = [(end, set())]
    while stack:
        vertex, ahead = stack.pop()
        arrivals, untried[vertex] = untried[vertex], []
        for previous, behind in arrivals:
            if behind.isdisjoint(ahead):
                kept[previous][vertex] = behind
                stack.append((previous, behind))
            else:
                untried[vertex].append((previous, behind))
    return kept
