"""Paths, minimal or not: building one from its turns, judging it, and the χ of its surface."""

from collections import Counter
from collections.abc import Iterable
from functools import lru_cache
from itertools import pairwise
from typing import NamedTuple

from oracle.diagrams.diagram import DT, INFINITY, Corner, Diagram, Path, Vertex, is_on_side, star
from oracle.links.link import Link


class Walk(NamedTuple):
    """A path, and the diagram that it lies in."""

    diagram: Diagram
    path: Path

    def __str__(self) -> str:
        return f"the {self.diagram.name} path {self.diagram.written_path(self.path)}"

    def halves(self) -> tuple["Walk", "Walk"]:
        """The parts before and after the middle vertex."""
        cut = len(self.path) // 2
        return Walk(self.diagram, self.path[: cut + 1]), Walk(self.diagram, self.path[cut:])


# Both engines find the same paths, and several checks look at each.
@lru_cache(maxsize=1024)
def path_fault(link: Link, diagram: Diagram, path: Path) -> str | None:
    """Why this is not a minimal path from 1/0 to p/q, if it is not."""
    if not diagram.is_path(path):
        return "a path that is not connected"
    if path[:1] + path[-1:] != (diagram.at(INFINITY), diagram.at((link.p, link.q))):
        return "a path with other ends"
    if not diagram.is_minimal(path):
        return "a path that is not minimal"
    return None


def walk(diagram: Diagram, start: Corner, turns: Iterable[int]) -> Walk:
    """The path that takes these turns from `start`, and then stops at a vertex of D_1."""
    path = [diagram.at(start)]
    for turn in turns:
        path.append(diagram.neighbour(path[-1], turn))
    if diagram is DT and is_on_side(path[-1]):
        path.append((path[-1][len(path) % 2],))
    return Walk(diagram, tuple(path))


def side_walk(start: Corner, turns: Iterable[int]) -> Walk:
    """A path of A and B edges in D_t, which runs along one side for each turn."""
    path = [DT.at(start)]
    for turn in turns:
        e, o = m = DT.neighbour(path[-1], turn)
        path += [m, (o,) if path[-1] == (e,) else (e,)]
    return Walk(DT, tuple(path))


def edge_type(u: Vertex, v: Vertex) -> str:
    """A, B, C or D, for an edge of D_t."""
    other, m = (v, u) if is_on_side(u) else (u, v)
    return "ACDBDC"[star(m).index(other)]


def edge_counts(path: Path) -> Counter[str]:
    return Counter(edge_type(u, v) for u, v in pairwise(path))


def euler(walk: Walk) -> tuple[int, ...]:
    """(a, b) with χ = aα + bβ for α ≥ β, or in D_1 (b,): α + β discs, less one for each saddle.

    An A or C edge has β saddles, a B edge (α − β)/2, and a D edge α − β.
    """
    if walk.diagram is not DT:
        return (2 - (len(walk.path) - 1),)
    edges = edge_counts(walk.path)
    # Between corners of even denominator, B edges come in pairs.
    per_difference = edges["B"] // 2 + edges["D"]
    return 1 - per_difference, 1 - edges["A"] - edges["C"] + per_difference
