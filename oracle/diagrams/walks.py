"""Paths: building one from its turns, judging it, and counting its edges and its χ."""

from collections import Counter
from collections.abc import Iterable
from functools import lru_cache
from typing import NamedTuple

from oracle.diagrams import DT, INFINITY, Corner, Diagram, Path, Vertex, is_on_side, star
from oracle.links.link import Link


class Walk(NamedTuple):
    """A path, minimal or not, together with its diagram."""

    diagram: Diagram
    path: Path

    def __str__(self) -> str:
        return f"the {self.diagram.name} path {self.diagram.written_path(self.path)}"

    def halves(self) -> tuple["Walk", "Walk"]:
        """Return the parts before and after the middle vertex."""
        cut = len(self.path) // 2
        return Walk(self.diagram, self.path[: cut + 1]), Walk(self.diagram, self.path[cut:])


# Both engines find the same paths, and several checks look at each.
@lru_cache(maxsize=1024)
def path_fault(link: Link, diagram: Diagram, path: Path) -> str | None:
    """Return why this is not a minimal path from 1/0 to p/q, if it is not."""
    if not diagram.is_path(path):
        return "a path that is not connected"
    if path[:1] + path[-1:] != (diagram.at(INFINITY), diagram.at((link.p, link.q))):
        return "a path with other ends"
    if not diagram.is_minimal(path):
        return "a path that is not minimal"
    return None


def walk(diagram: Diagram, start: Corner, turns: Iterable[int]) -> Walk:
    """Return the path that takes these turns from `start`, and then stops at a vertex of D_1."""
    path = [diagram.at(start)]
    for turn in turns:
        path.append(diagram.neighbour(path[-1], turn))
    if diagram is DT and is_on_side(path[-1]):
        e, o = path[-1]
        end = o if len(path) % 2 else e  # Either end of the side will do, and both should occur.
        path.append((end,))
    return Walk(diagram, tuple(path))


def side_walk(start: Corner, turns: Iterable[int]) -> Walk:
    """Return a path of A and B edges in D_t, which runs along one side for each turn."""
    path = [DT.at(start)]
    for turn in turns:
        e, o = DT.neighbour(path[-1], turn)
        far_end = o if path[-1] == (e,) else e
        path += [(e, o), (far_end,)]
    return Walk(DT, tuple(path))


@lru_cache(maxsize=4096)  # The paths of a link have most of their edges in common.
def edge_type(u: Vertex, v: Vertex) -> str:
    """Return "A", "B", "C" or "D" for an edge of D_t."""
    other, m = (v, u) if is_on_side(u) else (u, v)
    return "ACDBDC"[star(m).index(other)]


@lru_cache(maxsize=1)  # Several things are asked of one path in turn.
def edge_counts(path: Path) -> Counter[str]:
    """Return the number of edges of each type on a path of D_t."""
    return Counter(map(edge_type, path, path[1:]))


def lengths(walk: Walk) -> tuple[int, int]:
    """Return a = #A + #C and d = #B/2 + #D. In D_1 there is no B or D edge."""
    if walk.diagram is not DT:
        return len(walk.path) - 1, 0
    edges = edge_counts(walk.path)
    # Between corners of even denominator, B edges come in pairs.
    return edges["A"] + edges["C"], edges["B"] // 2 + edges["D"]


def euler(walk: Walk) -> tuple[int, ...]:
    """Return χ's coefficients of α and β, for α ≥ β; or in D_1, its coefficient of β.

    χ is α + β, less one for each saddle. An A or C edge has β saddles, a B edge has (α − β)/2, and
    a D edge has α − β.
    """
    a, d = lengths(walk)
    return (1 - d, 1 - a + d) if walk.diagram is DT else (2 - a,)


def is_seifert(walk: Walk) -> bool:
    """Return whether the path has no B edge, and its odd corners have numerators of one parity.

    Then all its surfaces are orientable, with all the strands at a puncture running one way.
    """
    diagram, path = walk
    corners = (vertex[-1] for vertex in path) if diagram is DT else path
    parities = {p % 2 for p, q in corners if q % 2}
    if len(parities) != 1:
        return False
    return diagram is not DT or "B" not in map(edge_type, path, path[1:])
