"""The surface of a path, for given weights and branching numbers.

The levels need α ≥ β. If α < β, then K_1 and K_2 are exchanged as in Section 2, and the results are
exchanged back.
"""

from collections.abc import Sequence
from itertools import pairwise
from random import Random
from typing import NamedTuple

from oracle.diagrams import DT, Corner, is_even, is_on_side
from oracle.diagrams.walks import Walk
from oracle.errors import InputError, past_limit
from oracle.surfaces.builder.components import Component, components_between
from oracle.surfaces.builder.levels import Level
from oracle.surfaces.builder.saddles import K1, K2, edge, saddle_counts

MOST_SADDLES = 1_000_000
"""A surface may have this many strands and saddles in all, unless the limits are lifted."""


class Built(NamedTuple):
    """A built surface has its intersections (M_1, M_2) with λ_1 and λ_2, and its components."""

    m: tuple[int, int]
    components: tuple[Component, ...]


def build(walk: Walk, alpha: int, beta: int, branching: Sequence[int]) -> Built:
    """Return the surface of a path between two corners of even denominator.

    This one is a Hopf band:

    >>> build(Walk(DT, (((1, 0),), ((1, 0), (0, 1)), ((1, 2), (0, 1)), ((1, 2),))), 1, 1, [0] * 3)
    Built(m=(-1, -1), components=(Component(weights=(1, 1), euler=0, curves=(1, 1), ...),))
    """
    start, end = _end_corners(walk)
    if not (is_even(start) and is_even(end)):
        raise InputError("no link is there: both ends of the path need an even denominator")
    plan = _Plan(walk, alpha, beta)
    plan.check_branching(branching)
    top = plan.top_level(start, branching)
    bottom = Level(start, plan.alpha, plan.beta)
    components = components_between(bottom, top)
    if plan.is_exchanged:
        components = map(_exchanged, components)
    return Built(plan.m_at(top), tuple(sorted(components)))


def intersections(walk: Walk, alpha: int, beta: int, branching: Sequence[int]) -> tuple[int, int]:
    """Return (M_1, M_2), the intersections of the boundary with λ_1 and λ_2.

    The path may run between any two corners.
    """
    start, _ = _end_corners(walk)
    plan = _Plan(walk, alpha, beta)
    plan.check_branching(branching)
    top = plan.top_level(start, branching)
    return plan.m_at(top)


def branching_bounds(walk: Walk, alpha: int, beta: int) -> tuple[int, ...]:
    """Return the largest branching number that each edge allows."""
    return tuple(_Plan(walk, alpha, beta).branching_bounds())


def drawn_intersections(
    walk: Walk, alpha: int, beta: int, random: Random
) -> tuple[tuple[int, ...], tuple[int, int]]:
    """Return branching numbers drawn within their bounds, and the (M_1, M_2) that they give."""
    start, _ = _end_corners(walk)
    plan = _Plan(walk, alpha, beta)
    # This is a hot spot of `verify`, and `randint` is several times slower than `getrandbits`.
    branching = [random.getrandbits(16) % (bound + 1) for bound in plan.branching_bounds()]
    top = plan.top_level(start, branching)
    return tuple(branching), plan.m_at(top)


class _Plan:
    """A plan holds the edges of a path and their numbers of saddles, for weights put in order."""

    def __init__(self, walk: Walk, alpha: int, beta: int) -> None:
        _check_weights(walk, alpha, beta)
        self.is_exchanged = alpha < beta
        if self.is_exchanged:
            alpha, beta = beta, alpha
        self.alpha = alpha
        self.beta = beta
        diagram, path = walk
        self.edges = [edge(diagram, u, v) for u, v in pairwise(path)]
        self.counts = saddle_counts(alpha, beta)

    def branching_bounds(self) -> list[int]:
        """Return each edge's number of saddles, or 0 if they have only one place to go."""
        return [self.counts[each.kind] if len(each.saddles) == 2 else 0 for each in self.edges]

    def check_branching(self, branching: Sequence[int]) -> None:
        """Refuse the branching numbers, unless each edge has one within its bounds."""
        bounds = self.branching_bounds()
        if len(branching) != len(bounds):
            raise InputError(
                f"each edge needs one branching number, and the path has {len(bounds)}"
            )
        for place, (n, bound) in enumerate(zip(branching, bounds, strict=True), 1):
            if not 0 <= n <= bound:
                cause = "negative" if n < 0 else "more than its type and the weights allow"
                raise InputError(f"the branching number of edge {place} is {cause}")

    def top_level(self, start: Corner, branching: Sequence[int]) -> Level:
        """Return the level above all the saddles. The branching numbers must be within bounds."""
        counts = [self.counts[each.kind] for each in self.edges]
        strands = 2 * (self.alpha + self.beta)
        if strands + sum(counts) > MOST_SADDLES:
            past_limit(f"a surface is limited to {MOST_SADDLES:,} strands and saddles in all")
        level = Level(start, self.alpha, self.beta)
        for each, count, n in zip(self.edges, counts, branching, strict=True):
            if n > 0:
                level.attach(each.saddles[0], n)
            if n < count:
                level.attach(each.saddles[-1], count - n)
        return level

    def m_at(self, level: Level) -> tuple[int, int]:
        """Return the (M_1, M_2) of a level, with K_1 and K_2 in the caller's order."""
        if self.is_exchanged:
            return level.m[K2], level.m[K1]
        return level.m[K1], level.m[K2]


def _end_corners(walk: Walk) -> tuple[Corner, Corner]:
    """Return the corners at which the path starts and ends."""
    first, last = walk.path[0], walk.path[-1]
    if walk.diagram is not DT:
        return first, last
    if is_on_side(first) or is_on_side(last):
        raise InputError("the path must start and end at corners, and not at a vertex m(e,o)")
    return first[0], last[0]


def _check_weights(walk: Walk, alpha: int, beta: int) -> None:
    """Refuse weights with which the path carries no surface."""
    if alpha < 0 or beta < 0:
        raise InputError("a weight cannot be negative")
    if alpha == beta == 0:
        raise InputError("the weights cannot both be 0")
    if walk.diagram is not DT and alpha != beta:
        raise InputError("the weights of a path in D_1 must be equal")
    if alpha % 2 != beta % 2 and _has_odd_corner(walk):
        raise InputError("a path with a B edge or an odd corner needs weights with α ≡ β (mod 2)")


def _has_odd_corner(walk: Walk) -> bool:
    """Return whether a path of D_t visits a corner of odd denominator."""
    corners = (vertex[0] for vertex in walk.path if not is_on_side(vertex))
    return not all(map(is_even, corners))


def _exchanged(component: Component) -> Component:
    """Return the component with K_1 and K_2 exchanged."""
    return component._replace(weights=component.weights[::-1], curves=component.curves[::-1])
