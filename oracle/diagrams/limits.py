"""The limits of a path of D_t in D_0 and D_1, and the way back from D_0."""

from functools import lru_cache
from itertools import groupby, pairwise
from operator import eq, itemgetter

from oracle.diagrams.diagram import DT, Corner, Path, Vertex, combine, det, is_even


def collapse_to_d0(path: Path) -> Path:
    """The limit of a D_t path as t → 0, when each m(e, o) slides to e."""
    return tuple(v for v, _ in groupby(path, itemgetter(0)))


def collapse_to_d1(path: Path) -> Path:
    """The limit of a D_t path as t → 1, when each m(e, o) slides to o."""
    return tuple(v for v, _ in groupby(path, itemgetter(-1)))


def lift_from_d0(path: Path, sign: int) -> Path:
    """A minimal path of D_t that collapses to this one of D_0, with every D edge on one side.

    Its D edges all run forward if the sign is 1, and all backward if it is −1.
    """
    lifted: list[Vertex] = [(path[0],)]
    for u, v in pairwise(path):
        steps: list[Vertex] = [(u, v), (v,)] if is_even(u) else [(v, u)]
        if is_even(u) and is_even(v):
            p, q = combine(u, sign * det(u, v) // 2, v)  # This is twice an odd corner.
            steps = [(u, (p // 2, q // 2)), (v, (p // 2, q // 2))]
        # Round an even corner, the edges are joined by nothing, by one C edge or by two A edges.
        if steps[0] == lifted[-1]:
            lifted.pop()
        elif not DT.joined(lifted[-1], steps[0]):
            lifted.append((u,))
        lifted += steps
    return (*lifted, (path[-1],))


def is_minimal_in_d0(path: Path) -> bool:
    """Whether this is a path of D_0 with no two consecutive edges in one triangle."""
    sharp = any(map(eq, path, path[2:])) or any(map(_joined_in_d0, path, path[2:]))
    return all(map(_joined_in_d0, path, path[1:])) and not sharp


@lru_cache(maxsize=4096)
def _joined_in_d0(u: Corner, v: Corner) -> bool:
    # A side has one even end and determinant 1; a diagonal has two, and determinant 2.
    return abs(det(u, v)) == is_even(u) + is_even(v) > 0
