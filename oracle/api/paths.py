"""What a caller may give as a path, and the Euler characteristic of its surface."""

from oracle.diagrams import D1, DT, Corner, Path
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
    """Return the caller's path, which must be minimal; by default, for the link at its end."""
    walk = as_walk(path)
    if link is None:
        end = walk.path[-1]
        link = Link(*end) if walk.diagram is D1 else Link(*end[0])
    if fault := path_fault(link, *walk):
        raise InputError(f"expected a minimal path from 1/0 to the link, but got {fault}")
    return walk


def as_walk(given: object) -> Walk:
    """Return a caller's path, in the diagram of its vertices. The lists of JSON will do."""
    if in_d1 := _corners(given):
        return Walk(D1, in_d1)
    in_dt = tuple(map(_corners, entries_of(given) or ()))
    if not (in_dt and all(in_dt)):
        raise InputError("a path is a tuple of vertices, as the engines give it")
    return Walk(DT, in_dt)


def _corners(given: object) -> tuple[Corner, ...]:
    """Return the pairs of integers in a sequence; or nothing, if it holds anything else."""
    pairs = [pair_of(entry) for entry in entries_of(given) or ()]
    corners = tuple(pair for pair in pairs if pair)
    return corners if len(corners) == len(pairs) else ()
