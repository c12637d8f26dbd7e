"""What a caller may give as a path, and the Euler characteristic of its surface."""

from typing import cast

from oracle.diagrams import D1, DT, Path
from oracle.diagrams.walks import Walk, euler, path_fault
from oracle.errors import InputError
from oracle.links.link import Link
from oracle.links.numbers import entries_of, pair_of


def euler_characteristic(path: Path) -> tuple[int, ...]:
    """Return χ of a minimal path's surface: (a, b) for aα + bβ in D_t, and (b,) for bβ in D_1.

    In D_t it is assumed that α ≥ β.

    >>> from oracle import find_pair
    >>> euler_characteristic(find_pair("3/8", 1, 4)[0].path)
    (-1, -1)
    """
    return euler(minimal_walk(path))


def minimal_walk(path: Path, link: Link | None = None) -> Walk:
    """The caller's path, which must be minimal; by default, for the link at its end."""
    diagram, (*_, end) = walk = as_walk(path)
    if fault := path_fault(link or Link(*(end if diagram is D1 else end[0])), *walk):
        raise InputError(f"expected a minimal path from 1/0 to the link, but got {fault}")
    return walk


def as_walk(given: object) -> Walk:
    """A caller's path, in the diagram that its vertices belong to. The lists of JSON will do."""
    vertices = entries_of(given) or [None]
    if all(in_d1 := tuple(map(pair_of, vertices))):
        return Walk(D1, cast("Path", in_d1))
    in_dt = tuple(tuple(map(pair_of, entries_of(vertex) or [None])) for vertex in vertices)
    if not all(map(all, in_dt)):
        raise InputError("a path is a tuple of vertices, as the engines give it")
    return Walk(DT, in_dt)
