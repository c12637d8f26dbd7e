"""The regions that a path crosses as it is pushed off its C and D edges.

The proofs of Theorems 2 and 6 push each such edge onto the sides of its quadrilateral. Either way
round gives the same M. Here it always goes to the traveller's left, as in the deformations of
Section 5. So regions are crossed in the positive sense, and every line of Lemmas 4 and 5 is used.
"""

from collections.abc import Iterable
from itertools import pairwise
from typing import NamedTuple

from .lemmas import LEMMA_4, LEMMA_5, lemma_3
from .path import PathD1, PathD1Like, PathDt, PathDtLike, checked_d1, checked_dt
from .vertex import Corner, Vertex, flanks, is_counterclockwise, is_even


class Regions(NamedTuple):
    """A path γ as a pushed path γ′ plus the boundaries of some regions.

    Between corners, M(γ) = k(α, β) + Σ count × the lemma's value. In D_1, α = β, and each
    crossing has an n of its own.
    """

    k: int
    """Lemma 3's sum along γ′."""
    counts: tuple[tuple[str, int], ...]
    """Each key of LEMMA_4 (or LEMMA_5) with the number of times it is crossed, n⁺ − n⁻."""
    crossed: tuple[tuple[str, ...], ...]
    """For each edge of γ, the regions it is pushed across: none for an A or B edge."""
    pushed: tuple[Corner, ...]
    """The corners that γ′ passes, in order."""


def regions_dt(path: PathDtLike) -> Regions:
    """The regions of Lemma 4 for any path in D_t; ValueError for a non-path."""
    return push_dt(checked_dt(path))


def regions_d1(path: PathD1Like) -> Regions:
    """The regions of Lemma 5 for any path in D_1; ValueError for a non-path."""
    return push_d1(checked_d1(path))


def push_dt(path: PathDt) -> Regions:
    """The proof of Theorem 2, for a path known to be valid."""
    pushed = [path[0][0]] if len(path[0]) == 1 else []
    crossed: list[tuple[str, ...]] = []
    for u, v in pairwise(path):
        if len(u) == len(v):  # C or D
            corners, regions = _push_edge(u, v)
        else:  # A or B stays where it is
            corners, regions = (v if len(v) == 1 else ()), ()
        if corners and pushed and corners[0] == pushed[-1]:
            pushed.pop()  # out to an m and straight back cancels
        pushed += corners
        crossed.append(regions)
    return _tally(pushed, crossed, LEMMA_4)


def _push_edge(u: Vertex, v: Vertex) -> tuple[tuple[Corner, ...], tuple[str, ...]]:
    """The corners and the regions that lie to the left of a C or D edge in its quadrilateral."""
    # The edge cuts off one corner, the apex, running from m(apex, before) to m(apex, after).
    if u[0] == v[0]:  # C
        (apex, before), after, at_apex, beside_apex = u, v[1], "R0", "R1"
    else:  # D
        (before, apex), after, at_apex, beside_apex = u, v[0], "R1", "R0"
    if is_counterclockwise(apex, before, after):
        return (apex,), (at_apex,)
    # The apex is on the right, so the other four regions are on the left.
    opposite, _ = flanks(before, after)
    return (before, opposite, after), ("R4", beside_apex, at_apex, beside_apex)


def push_d1(path: PathD1) -> Regions:
    """The proof of Theorem 6, for a path known to be valid."""
    pushed = [path[0]]
    crossed: list[tuple[str, ...]] = []
    for u, v in pairwise(path):
        if is_even(u) or is_even(v):  # A
            crossed.append(())
        else:  # C
            apex, _ = flanks(u, v)
            pushed.append(apex)
            # Counterclockwise, S0 runs a/c, b/d, (a + b)/(c + d): its C edge leaves the even b.
            crossed.append(("S0",) if u[0] % 2 == 0 else ("S1",))
        pushed.append(v)
    return _tally(pushed, crossed, LEMMA_5)


def _tally(pushed: list[Corner], crossed: list[tuple[str, ...]], names: Iterable[str]) -> Regions:
    regions = [region for across in crossed for region in across]
    counts = tuple((name, regions.count(name)) for name in names)
    return Regions(lemma_3(pushed), counts, tuple(crossed), tuple(pushed))
