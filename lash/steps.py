"""All the minimal paths at once, as a graph no larger than the chain of quadrilaterals.

Whether a minimal path may take an edge depends only on the edge before it. So it is enough to know,
for each directed edge, which edges may follow.
"""

from collections.abc import Sequence

from .link import check_link
from .path import Diagram, glue
from .quadrilateral import chain, regions_d1, regions_dt
from .vertex import INFINITY, Corner, V, Vertex

# (u, v, following): the edge from u to v, and the numbers of the steps that may come next.
# Those numbers are less than the step's own, and there are none just when v is p/q.
# The last step of a list, from 1/0 to itself, is no edge: it begins every path.
Step = tuple[V, V, list[int]]


def steps_dt(p: int, q: int) -> list[Step[Vertex]]:
    """The steps of the minimal paths in D_t from 1/0 to the link p/q."""
    check_link(p, q)
    diagram = glue(region for g in chain(p, q) for region in regions_dt(g))
    return _steps(diagram, (INFINITY,), ((p, q),))


def steps_d1(p: int, q: int) -> list[Step[Corner]]:
    """The steps of the minimal paths in D_1 from 1/0 to the link p/q."""
    check_link(p, q)
    diagram = glue(region for g in chain(p, q) for region in regions_d1(g))
    return _steps(diagram, INFINITY, (p, q))


def count_paths_dt(p: int, q: int) -> int:
    """The number of minimal paths in D_t from 1/0 to the link p/q."""
    return _count_paths(steps_dt(p, q))


def count_paths_d1(p: int, q: int) -> int:
    """The number of minimal paths in D_1 from 1/0 to the link p/q, with C-type edges or without."""
    return _count_paths(steps_d1(p, q))


def _count_paths(steps: Sequence[Step[V]]) -> int:
    counts: list[int] = []
    for _, _, following in steps:
        counts.append(sum(counts[i] for i in following) if following else 1)
    return counts[-1]


def _steps(diagram: Diagram[V], start: V, end: V) -> list[Step[V]]:
    """Walk depth first, each directed edge once, and number an edge when the walk leaves it."""
    steps: list[Step[V]] = []
    numbers: dict[tuple[V, V], tuple[int, ...]] = {}  # An edge to a dead end has no number.
    stack = [(start, start, set[int](), iter(diagram[start].items()), list[int]())]
    while True:
        u, v, behind, untried, following = stack[-1]
        for w, ahead in untried:
            if behind.isdisjoint(ahead):
                if (v, w) not in numbers:
                    stack.append((v, w, ahead, iter(diagram[w].items()), []))
                    break
                following += numbers[v, w]
        else:
            stack.pop()
            numbers[u, v] = ()
            if following or v == end:
                numbers[u, v] = (len(steps),)
                steps.append((u, v, following))
            if not stack:
                return steps
            stack[-1][-1].extend(numbers[u, v])
