"""No family is lost: the families of all the minimal paths, found in the plainest way.

M is a sum over a path's edges. So the sums of all the paths that have come as far as an edge make
one set, which is handed on to each edge that may follow. The edges are those of `oracle.diagrams`,
and what each adds is read off its saddles. Nothing here comes from an engine or from Table 1.
"""

from collections import defaultdict
from functools import lru_cache

from oracle.checks.equalities import Equalities, same_families
from oracle.checks.registry import Evidence, Kind, NotApplicableError, check
from oracle.diagrams import D1, DT, Diagram, Vertex
from oracle.diagrams.chain import Edge
from oracle.engines.engine import Engine
from oracle.engines.paths import own_paths
from oracle.links.link import Link, framing
from oracle.slopes.families import Families, reframed
from oracle.surfaces.builder.saddles import Saddle, edge, saddle_counts

ALWAYS_SUMMED = 120
"""The check runs on every link to this many crossings."""
MOST_SUMMED = 10_000_000
"""It runs on a longer link if the number of its paths times its crossings is at most this."""

Sum = tuple[int, int, int]


@check("complete", Kind.LINK, Evidence.PATHS, "Sections 2 and 3")
def complete(engine: Engine, link: Link) -> Equalities:
    """An engine's families are just those of all the minimal paths, which are summed one edge at
    a time without either engine. It runs to 120 crossings, and on longer links with few paths.
    """
    is_long = link.crossings > ALWAYS_SUMMED
    if is_long and own_paths(link, DT).count * link.crossings > MOST_SUMMED:
        raise NotApplicableError(
            f"the link has more than {ALWAYS_SUMMED} crossings, and too many minimal paths"
        )
    yield from same_families(summed_families(link), engine.families(link))


@lru_cache(maxsize=1)  # The engines share the work.
def summed_families(link: Link) -> Families:
    """Return the families of all the link's minimal paths, in the preferred basis."""
    t_families = _sums(link, DT)
    # A path of D_1 with no C edge has y = 0, and is only the limit of a t-family.
    s_families = [(x, y) for x, y, _ in _sums(link, D1) if y]
    l = framing(link)
    return Families.of(reframed(family, l) for family in [*t_families, *s_families])


def _sums(link: Link, diagram: Diagram) -> set[Sum]:
    """Return the sum along each minimal path."""
    paths = own_paths(link, diagram)
    added_by = _added_in_dt if diagram is DT else _added_in_d1
    before: dict[Edge, set[Sum]] = defaultdict(set)
    for first in paths.first_edges():
        before[first].add((0, 0, 0))
    finished: set[Sum] = set()
    for here, following in paths.edges_in_order():
        dx, dy, dz = added_by(*here)
        after = {(x + dx, y + dy, z + dz) for x, y, z in before.pop(here)}
        for next_edge in following:
            before[next_edge] |= after
        if not following:
            finished |= after
    return finished


@lru_cache(maxsize=4096)
def _added_in_dt(u: Vertex, v: Vertex) -> Sum:
    """Return what an edge adds to (x, y, z), where M = (xα + yβ, yα + zβ) by Theorem 2."""
    kind, saddles = edge(DT, u, v)
    m_1, m_2 = _m_of(saddles[0])
    # The number of saddles is linear in α and β. A weight of 2 keeps (α − β)/2 whole.
    per_two_alpha = saddle_counts(2, 0)[kind]
    per_two_beta = saddle_counts(0, 2)[kind]
    return m_1 * per_two_alpha // 2, m_2 * per_two_alpha // 2, m_2 * per_two_beta // 2


@lru_cache(maxsize=4096)
def _added_in_d1(u: Vertex, v: Vertex) -> Sum:
    """Return what an edge adds to (x, y, 0), where M_1/β runs from x − y to x + y by Theorem 6."""
    _, saddles = edge(D1, u, v)
    # Each of the edge's β saddles is one of these two, and the extremes take all of one.
    least, greatest = sorted(_m_of(saddle)[0] for saddle in saddles)
    return (greatest + least) // 2, (greatest - least) // 2, 0


def _m_of(saddle: Saddle) -> list[int]:
    """Return the intersections of one saddle's boundary with λ_1 and λ_2."""
    m = [0, 0]
    for turn in saddle:
        m[turn.k] += turn.crossing
    return m
