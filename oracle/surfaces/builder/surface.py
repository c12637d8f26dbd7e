"""The surface that a path carries (Section 2), built saddle by saddle and without Table 1."""

from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import pairwise
from random import Random
from typing import NamedTuple

from oracle.diagrams import DT, Corner, is_even, is_on_side
from oracle.diagrams.walks import Walk
from oracle.errors import InputError, past_limit
from oracle.surfaces.builder.levels import Level
from oracle.surfaces.builder.saddles import Edge, edge, saddle_counts

MOST_SADDLES = 1_000_000


class Component(NamedTuple):
    weights: tuple[int, int]
    euler: int
    curves: tuple[int, int]  # The numbers of boundary curves on K_1 and on K_2.
    orientable: bool
    genus: int  # The number of handles, or of cross-caps if it is not orientable.

    @classmethod
    def of(
        cls, weights: tuple[int, int], euler: int, curves: tuple[int, int], orientable: bool
    ) -> "Component":
        """Find the genus: with a disc on each curve, χ is 2 − 2·handles or 2 − cross-caps."""
        deficit = 2 - euler - sum(curves)
        return cls(weights, euler, curves, orientable, deficit // 2 if orientable else deficit)


class Built(NamedTuple):
    m: tuple[int, int]
    components: tuple[Component, ...]


def build(walk: Walk, alpha: int, beta: int, branching: Sequence[int]) -> Built:
    """The surface of a path between two corners of even denominator, here a Hopf band.

    >>> build(Walk(DT, (((1, 0),), ((1, 0), (0, 1)), ((1, 2), (0, 1)), ((1, 2),))), 1, 1, [0] * 3)
    Built(m=(-1, -1), components=(Component(weights=(1, 1), euler=0, curves=(1, 1), ...),))
    """
    start, end = _ends(walk)
    if not (is_even(start) and is_even(end)):
        raise InputError("no link is there: both ends of the path need an even denominator")
    top, traded = _top_level(walk, alpha, beta, branching), alpha < beta
    components = _components(Level(start, *top.weights), top, traded)
    return Built(_pair(top.m, traded), tuple(sorted(components)))


def intersections(walk: Walk, alpha: int, beta: int, branching: Sequence[int]) -> tuple[int, int]:
    """(M_1, M_2), the intersections of the boundary with λ_1 and λ_2, between any two corners."""
    return _pair(_top_level(walk, alpha, beta, branching).m, alpha < beta)


def branching_bounds(walk: Walk, alpha: int, beta: int) -> tuple[int, ...]:
    """The largest branching number that each edge allows."""
    return _bounds(_edges(walk), saddle_counts(*_weights(walk, alpha, beta)))


def drawn_intersections(
    walk: Walk, alpha: int, beta: int, random: Random
) -> tuple[tuple[int, ...], tuple[int, int]]:
    """Branching numbers drawn at random within their bounds, and the (M_1, M_2) that they give."""
    (start, _), weights, edges = _ends(walk), _weights(walk, alpha, beta), _edges(walk)
    bounds = _bounds(edges, saddle_counts(*weights))
    branching = tuple([random.getrandbits(16) % (bound + 1) for bound in bounds])
    return branching, _pair(_risen(start, weights, edges, branching).m, alpha < beta)


def _edges(walk: Walk) -> list[Edge]:
    return [edge(walk.diagram, u, v) for u, v in pairwise(walk.path)]


def _bounds(edges: list[Edge], counts: dict[str, int]) -> tuple[int, ...]:
    return tuple([counts[kind] if len(saddles) == 2 else 0 for kind, saddles in edges])


def _ends(walk: Walk) -> tuple[Corner, Corner]:
    first, last = walk.path[0], walk.path[-1]
    if walk.diagram is DT and (is_on_side(first) or is_on_side(last)):
        raise InputError("the path must start and end at corners, and not at a vertex m(e,o)")
    return (first[0], last[0]) if walk.diagram is DT else (first, last)


def _weights(walk: Walk, alpha: int, beta: int) -> tuple[int, int]:
    """The larger weight and the smaller: if α < β, Section 2 trades K_1 and K_2."""
    if min(alpha, beta) < 0:
        raise InputError("a weight cannot be negative")
    if alpha == beta == 0:
        raise InputError("the weights cannot both be 0")
    if walk.diagram is not DT and alpha != beta:
        raise InputError("the weights of a path in D_1 must be equal")
    if (alpha - beta) % 2 and any(not is_on_side(v) and not is_even(v[0]) for v in walk.path):
        raise InputError("a path with a B edge or an odd corner needs weights with α ≡ β (mod 2)")
    return max(alpha, beta), min(alpha, beta)


def _pair(values: Sequence[int], traded: bool) -> tuple[int, int]:
    return (values[1], values[0]) if traded else (values[0], values[1])


def _top_level(walk: Walk, alpha: int, beta: int, branching: Sequence[int]) -> Level:
    (start, _), weights, edges = _ends(walk), _weights(walk, alpha, beta), _edges(walk)
    if len(branching) != len(edges):
        raise InputError(f"each edge needs one branching number, and the path has {len(edges)}")
    bounds = _bounds(edges, saddle_counts(*weights))
    for place, (n, bound) in enumerate(zip(branching, bounds, strict=True), 1):
        if not 0 <= n <= bound:
            cause = "negative" if n < 0 else "more than its type and the weights allow"
            raise InputError(f"the branching number of edge {place} is {cause}")
    return _risen(start, weights, edges, branching)


def _risen(
    start: Corner, weights: tuple[int, int], edges: list[Edge], branching: Sequence[int]
) -> Level:
    """The level above all the saddles. The branching numbers must be within their bounds."""
    counts = saddle_counts(*weights)
    if 2 * sum(weights) + sum([counts[kind] for kind, _ in edges]) > MOST_SADDLES:
        past_limit(f"a surface is limited to {MOST_SADDLES:,} strands and saddles in all")
    level = Level(start, *weights)
    for (kind, saddles), n in zip(edges, branching, strict=True):
        if n:
            level.attach(saddles[0], n)
        if n < counts[kind]:
            level.attach(saddles[-1], counts[kind] - n)
    return level


def _components(bottom: Level, top: Level, traded: bool) -> Iterator[Component]:
    """The components of the graph whose vertices are the strands and whose edges are the arcs."""
    # One new arc of each saddle is enough, since the other only closes a cycle of length 4.
    neighbours = [[partner] for partner in bottom.partner]
    for s, t in top.saddles:
        neighbours[s].append(t)
        neighbours[t].append(s)
    saddles, meridians = Counter(s for s, _ in top.saddles), Counter(top.meridians)
    direction, traced = [0] * len(neighbours), [False] * len(neighbours)
    for root in range(len(neighbours)):
        if direction[root]:
            continue
        # The boundary of an oriented surface runs up at one end of each arc, and down at the other.
        direction[root], strands, orientable = 1, [root], True
        for s in strands:
            for t in neighbours[s]:
                if not direction[t]:
                    direction[t] = -direction[s]
                    strands.append(t)
                orientable &= direction[t] != direction[s]
        # Each arc of the bottom level bounds a disc. A curve follows top and bottom arcs in turn.
        discs, curves = [0, 0], [0, sum(meridians.get(s, 0) for s in strands)]
        for s in strands:
            k = s >= 2 * top.weights[0]
            curves[k] += not traced[s]
            while not traced[s]:
                discs[k] += 1
                traced[s] = traced[top.partner[s]] = True
                s = bottom.partner[top.partner[s]]
        euler = sum(discs) - sum(saddles.get(s, 0) for s in strands)
        yield Component.of(_pair(discs, traded), euler, _pair(curves, traded), orientable)
