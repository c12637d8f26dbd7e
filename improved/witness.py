"""A witness for a family: one minimal path that has it, traced back through the sweep."""

from collections.abc import Iterable, Sequence
from functools import cache

from .chain import Q, Quadrilateral
from .cost import best_short
from .gain import Vector
from .move import START_D1, START_DT, Move, State
from .path import PathD1, PathDt
from .seifert import framing
from .stretch import Stretch, beyond, stretches
from .sweep import Sweep
from .vertex import INFINITY, Vertex, spell, spell_int

MOST_EDGES = 1_000_000


def witnesses_dt(p: int, q: int, families: Iterable[Sequence[int]]) -> tuple[PathDt, ...]:
    """For each t-family (x, y, z), in the preferred basis, a minimal path in D_t that has it.

    A family's witness does not depend on which others are asked for. Raises ValueError for a
    non-link, for a family that the link does not have, and for a path of over a million edges.
    """
    return _witnesses(p, q, START_DT, [_checked(family, "xyz") for family in families])


def witnesses_d1(p: int, q: int, families: Iterable[Sequence[int]]) -> tuple[PathD1, ...]:
    """For each s-family (x, y), a minimal path in D_1 that has it, as in `witnesses_dt`."""
    wanted = [_checked(family, "xy") for family in families]
    for x, y in wanted:
        if y == 0:
            raise ValueError(f"{_spell((x, y))} is not an s-family: those have y > 0")
    paths = _witnesses(p, q, START_D1, wanted)
    return tuple(tuple(corner for (corner,) in path) for path in paths)


def _checked(family: object, names: str) -> Vector:
    if isinstance(family, Sequence) and [type(n) for n in family] == [int] * len(names):
        return tuple(family)
    raise ValueError(f"a family must be a sequence of integers ({', '.join(names)})")


def _witnesses(p: int, q: int, start: State, families: list[Vector]) -> tuple[PathDt, ...]:
    l = framing(p, q)
    parts = stretches(p, q)
    walks = Sweep(parts, start, best_short(parts), l).trace(families)
    for family in families:
        if family not in walks:
            raise ValueError(f"{spell(p, q)} has no family {_spell(family)}")
        if _edges(parts, walks[family]) > MOST_EDGES:
            raise ValueError(
                f"the path found for {_spell(family)} is too long to write down: "
                f"it has over {MOST_EDGES:,} edges"
            )

    firsts = [Q]  # the first quadrilateral of each stretch
    for turn, _, length in parts[:-1]:
        firsts.append(beyond(firsts[-1], turn, length))

    @cache  # so that the paths share their vertices
    def piece(i: int, move: Move) -> list[Vertex]:
        return _vertices(firsts[i], parts[i], move)

    return tuple(
        ((INFINITY,), *(v for i, move in enumerate(walks[family]) for v in piece(i, move)))
        for family in families
    )


def _edges(parts: list[Stretch], walk: list[Move]) -> int:
    return sum(part.length * (len(move.route) - 1) for part, move in zip(parts, walk, strict=True))


def _vertices(first: Quadrilateral, stretch: Stretch, move: Move) -> list[Vertex]:
    """The vertices that a path adds by making this move all through a stretch."""
    if len(move.route) == 1:  # it waits at the pivot, however long the stretch
        return []
    quadrilaterals = (beyond(first, stretch.turn, i) for i in range(stretch.length))
    return [vertex for quadrilateral in quadrilaterals for vertex in move.path(quadrilateral)[1:]]


def _spell(family: Vector) -> str:
    return f"({', '.join(map(spell_int, family))})"
