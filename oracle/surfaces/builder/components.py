"""The components of a surface, read off its bottom and top levels.

They are those of the graph whose vertices are the strands, and whose edges are the arcs of all
the levels.
"""

from collections.abc import Iterable, Iterator
from typing import NamedTuple

from oracle.surfaces.builder.levels import Level

# The direction of the boundary along a strand. Down is the negative of up.
_UP = 1
_UNSEEN = 0


class Component(NamedTuple):
    """A component of a surface has weights (α, β) of its own, and a topological type."""

    weights: tuple[int, int]
    euler: int
    curves: tuple[int, int]  # The numbers of boundary curves on K_1 and on K_2.
    orientable: bool
    genus: int  # The number of handles, or of cross-caps if it is not orientable.

    @classmethod
    def of(
        cls, weights: tuple[int, int], euler: int, curves: tuple[int, int], orientable: bool
    ) -> "Component":
        """Return the component with these invariants, and the genus that follows from them."""
        # With a disc on each curve, χ is 2 − 2·handles or 2 − cross-caps.
        capped_euler = euler + sum(curves)
        genus = (2 - capped_euler) // 2 if orientable else 2 - capped_euler
        return cls(weights, euler, curves, orientable, genus)


class _Piece(NamedTuple):
    """A piece is a component of the graph, and is orientable if it is bipartite."""

    strands: list[int]
    orientable: bool


def components_between(bottom: Level, top: Level) -> Iterator[Component]:
    """Yield the components of the surface that has risen from one level to the other."""
    saddles_at = _tally((strand for strand, _ in top.added_arcs), len(top.partner))
    meridians_at = _tally(top.meridians, len(top.partner))
    for strands, orientable in _pieces(_neighbours(bottom, top)):
        on_k1 = [strand for strand in strands if strand < top.first_strand_of_k2]
        on_k2 = [strand for strand in strands if strand >= top.first_strand_of_k2]
        # Each of the two punctures of K_1 has α strands, and each of K_2 has β.
        alpha = len(on_k1) // 2
        beta = len(on_k2) // 2
        # Each of the α + β arcs of the bottom level bounds a disc, and each saddle adds a band.
        saddles = sum(saddles_at[strand] for strand in strands)
        euler = alpha + beta - saddles
        meridians = sum(meridians_at[strand] for strand in on_k1)
        curves_on_k1 = _count_curves(on_k1, bottom, top)
        curves_on_k2 = _count_curves(on_k2, bottom, top) + meridians
        yield Component.of((alpha, beta), euler, (curves_on_k1, curves_on_k2), orientable)


def _tally(strands: Iterable[int], total: int) -> list[int]:
    """Return how often each of the `total` strands occurs. A Counter is slower to read."""
    tally = [0] * total
    for strand in strands:
        tally[strand] += 1
    return tally


def _neighbours(bottom: Level, top: Level) -> list[list[int]]:
    """Return, for each strand, the strands that the graph joins to it."""
    neighbours = [[partner] for partner in bottom.partner]
    # One new arc of each saddle is enough, since the other only closes a cycle of length 4.
    for end, other_end in top.added_arcs:
        neighbours[end].append(other_end)
        neighbours[other_end].append(end)
    return neighbours


def _pieces(neighbours: list[list[int]]) -> Iterator[_Piece]:
    """Yield the components of the graph, each found by a breadth-first search."""
    # The boundary of an oriented surface runs up at one end of each arc, and down at the other.
    direction = [_UNSEEN] * len(neighbours)
    for root in range(len(neighbours)):
        if direction[root] != _UNSEEN:
            continue
        direction[root] = _UP
        orientable = True
        strands = [root]
        for strand in strands:  # The list grows as the search goes on.
            for neighbour in neighbours[strand]:
                if direction[neighbour] == _UNSEEN:
                    direction[neighbour] = -direction[strand]
                    strands.append(neighbour)
                elif direction[neighbour] == direction[strand]:
                    orientable = False
        yield _Piece(strands, orientable)


def _count_curves(strands: list[int], bottom: Level, top: Level) -> int:
    """Return the number of boundary curves that run along these strands."""
    curves = 0
    traced: set[int] = set()
    for first in strands:
        if first in traced:
            continue
        curves += 1
        # A curve follows top and bottom arcs in turn.
        strand = first
        while strand not in traced:
            across_top = top.partner[strand]
            traced.add(strand)
            traced.add(across_top)
            strand = bottom.partner[across_top]
    return curves
