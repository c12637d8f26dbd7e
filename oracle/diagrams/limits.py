"""The limits of a path of D_t in D_0 and D_1, and the way back from D_0."""

from functools import lru_cache
from itertools import groupby, pairwise
from operator import eq, itemgetter

from oracle.diagrams.diagram import DT, Corner, Path, Vertex, combine, det, is_even


def collapse_to_d0(path: Path) -> Path:
    """Return the limit of a D_t path as t → 0, when each m(e, o) slides to e."""
    return tuple(v for v, _ in groupby(path, itemgetter(0)))


def collapse_to_d1(path: Path) -> Path:
    """Return the limit of a D_t path as t → 1, when each m(e, o) slides to o."""
    return tuple(v for v, _ in groupby(path, itemgetter(-1)))


def lift_from_d0(path: Path, sign: int) -> Path:
    """Return a minimal path of D_t that collapses to the given path of D_0.

    Its D edges all run forward if the sign is 1, and all backward if it is −1.
    """
    lifted: list[Vertex] = [(path[0],)]
    for u, v in pairwise(path):
        steps = _lifted_edge(u, v, sign)
        # Round an even corner, the edges are joined by nothing, by one C edge or by two A edges.
        if steps[0] == lifted[-1]:
            lifted.pop()
        elif not DT.joined(lifted[-1], steps[0]):
            lifted.append((u,))
        lifted += steps
    return (*lifted, (path[-1],))


def _lifted_edge(u: Corner, v: Corner, sign: int) -> list[Vertex]:
    """Return the vertices of D_t that stand for an edge of D_0, leaving out its even corners."""
    if not is_even(u):
        return [(v, u)]
    if not is_even(v):
        return [(u, v), (v,)]
    # A diagonal becomes a D edge, which goes round one of the two odd corners beside it.
    twice_p, twice_q = combine(u, sign * det(u, v) // 2, v)
    odd = (twice_p // 2, twice_q // 2)
    return [(u, odd), (v, odd)]


def is_minimal_in_d0(path: Path) -> bool:
    """Return whether this is a path of D_0 with no two consecutive edges in one triangle."""
    is_connected = all(map(_joined_in_d0, path, path[1:]))
    turns_back = any(map(eq, path, path[2:]))
    stays_in_triangle = any(map(_joined_in_d0, path, path[2:]))
    return is_connected and not turns_back and not stays_in_triangle


@lru_cache(maxsize=4096)
def _joined_in_d0(u: Corner, v: Corner) -> bool:
    if is_even(u) and is_even(v):  # Only a diagonal can join them.
        return abs(det(u, v)) == 2
    return is_even(u) != is_even(v) and abs(det(u, v)) == 1
