"""The slope pairs that a link's families give, in the form of Table 4."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import lru_cache
from itertools import chain, starmap
from typing import Any

from oracle.slopes.families import Families, Family
from oracle.slopes.writing import typeset, written_family

S_RANGE = "-1 ≤ s ≤ 1"


@lru_cache(maxsize=4)
def t_range(start: int, end: int | None) -> str:
    """Return the range of an arc's parameter, as Table 4 writes it. None is ∞."""
    return f"{start} ≤ t ≤ {'∞' if end is None else end}"


@typeset
class _Piece:
    """A line of Table 4. Its `columns` are the pair, and the restriction on its parameter."""

    def __str__(self: Any) -> str:
        return " for ".join(filter(None, self.columns))


@dataclass(frozen=True)
class Point(_Piece):
    """One pair of slopes. None is the paper's φ: the surface misses that component.

    >>> print(Point(-4, None))
    (-4, φ)
    """

    first: int | None
    second: int | None

    @property
    def columns(self) -> tuple[str, str]:
        return f"({', '.join(written_slopes(self))})", ""


@dataclass(frozen=True)
class Arc(_Piece):
    """The pairs (x + y/t, z + y·t), y ≠ 0, for rational start ≤ t ≤ end. None is t = ∞.

    >>> print(Arc(0, -2, -2, 1, None))
    (-2t^-1, -2 - 2t) for 1 ≤ t ≤ ∞
    """

    x: int
    y: int
    z: int
    start: int
    end: int | None

    @property
    def columns(self) -> tuple[str, str]:
        return written_family((self.x, self.y, self.z)), t_range(self.start, self.end)


@dataclass(frozen=True)
class Segment(_Piece):
    """The pairs (x + y·s, x − y·s) for rational −1 ≤ s ≤ 1.

    >>> print(Segment(-3, 1))
    (-3 + s, -3 - s) for -1 ≤ s ≤ 1
    """

    x: int
    y: int

    @property
    def columns(self) -> tuple[str, str]:
        return written_family((self.x, self.y)), S_RANGE


Piece = Point | Arc | Segment


def written_slopes(point: Point) -> list[str]:
    return ["φ" if slope is None else str(slope) for slope in (point.first, point.second)]


def pieces(families: Families) -> Iterator[Piece]:
    """Extend the families to t < 1, by exchanging the components, and to t = 0, 1, ∞."""
    curved = (Arc(x, y, z, *ends) for (x, y, z), ends in arcs(families))
    return chain(points(families), curved, starmap(Segment, families.s_families))


def points(families: Families) -> list[Point]:
    """Return the pairs of the t-families with y = 0. At t = ∞, Section 3 gives them (x, φ)."""
    pairs: list[tuple[int | None, int | None]] = []
    for x, y, z in families.t_families:
        if y == 0:
            pairs += [(x, z), (z, x), (x, None), (None, x)]
    return [Point(*pair) for pair in dict.fromkeys(pairs)]


def arcs(families: Families) -> Iterator[tuple[Family, tuple[int, int | None]]]:
    """Yield each arc as (x, y, z) and (start, end). There may be millions, so none is an `Arc`."""
    for family in families.t_families:
        x, y, z = family
        if y and x == z:
            yield family, (0, None)
        elif y:
            yield (z, y, x), (0, 1)
            yield family, (1, None)
