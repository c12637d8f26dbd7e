"""Every slope pair of a link, in the pieces in which Table 4 lists them."""

from dataclasses import dataclass

from oracle.slopes.families import Families


@dataclass(frozen=True)
class Point:
    """One pair of slopes. None is the paper's φ: the surface misses that component."""

    first: int | None
    second: int | None


@dataclass(frozen=True)
class Arc:
    """The pairs (x + y/t, z + y·t), y ≠ 0, for rational start ≤ t ≤ end. None is t = ∞."""

    x: int
    y: int
    z: int
    start: int
    end: int | None


@dataclass(frozen=True)
class Segment:
    """The pairs (x + y·s, x − y·s) for rational −1 ≤ s ≤ 1."""

    x: int
    y: int


Piece = Point | Arc | Segment


def all_pairs(families: Families) -> tuple[Piece, ...]:
    """Extend a row to t < 1, by trading the components, and to t = 0, 1 and ∞ (Section 3)."""
    points: list[Piece] = []
    arcs: list[Piece] = []
    for x, y, z in families.t_families:
        if y == 0:
            points += [Point(x, z), Point(z, x), Point(x, None), Point(None, x)]
        elif x == z:
            arcs.append(Arc(x, y, z, 0, None))
        else:
            arcs += [Arc(z, y, x, 0, 1), Arc(x, y, z, 1, None)]
    return (*dict.fromkeys(points), *arcs, *(Segment(x, y) for x, y in families.s_families))
