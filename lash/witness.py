"""A minimal path for each family, found without listing the others."""

from collections.abc import Iterable, Sequence

from .box import Point
from .sweep import Sweep
from .vertex import Corner, V, Vertex
from .weights import sweep_d1, sweep_dt


def witnesses_dt(
    p: int, q: int, families: Iterable[Sequence[int]]
) -> tuple[tuple[Vertex, ...], ...]:
    """For each t-family (x, y, z) of the link p/q, in the preferred basis, a path in D_t."""
    points = _read_families(families, 3)
    return _witnesses(sweep_dt(p, q), points)


def witnesses_d1(
    p: int, q: int, families: Iterable[Sequence[int]]
) -> tuple[tuple[Corner, ...], ...]:
    """For each s-family (x, y) of the link p/q, in the preferred basis, a path in D_1."""
    points = _read_families(families, 2)
    for i, (_, y) in enumerate(points):
        if y == 0:
            raise ValueError(f"family {i} has y = 0, so it is not an s-family")
    return _witnesses(sweep_d1(p, q), points)


def _read_families(families: object, length: int) -> list[Point]:
    if not isinstance(families, Iterable):
        raise ValueError(f"the families must be iterable, not {type(families).__name__}")
    points = []
    for i, family in enumerate(families):
        if not isinstance(family, Sequence) or [type(x) for x in family] != [int] * length:
            raise ValueError(f"family {i} must be a sequence of {length} ints")
        points.append(tuple(family))
    return points


def _witnesses(sweep: Sweep[V], families: list[Point]) -> tuple[tuple[V, ...], ...]:
    paths = []
    for i, family in enumerate(families):
        path = sweep.witness(family)
        if path is None:
            raise ValueError(f"family {i} is not a family of this link")
        paths.append(path)
    return tuple(paths)
