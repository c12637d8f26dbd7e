"""Families of slope pairs, and how Theorems 2 and 6 read one off an M."""

import reprlib
from bisect import bisect_left
from collections.abc import Iterable, Iterator
from functools import lru_cache
from typing import Any, NamedTuple

from oracle.diagrams import D1, DT, Diagram
from oracle.slopes.writing import typeset, written_family

Family = tuple[int, ...]
"""A family of either kind: a `TFamily`, an `SFamily`, or the plain tuple that an engine gives."""

M = tuple[tuple[int, ...], tuple[int, ...]]
"""(M_1, M_2), as coefficients of (α, β) in D_t and of (β, n_1, n_2, …) in D_1."""

_MOST_IN_REPR = 1000


@typeset
class _Family:
    """What the two kinds share. A family has no other attributes, since there may be millions."""

    __slots__ = ()

    @property
    def diagram(self: Any) -> Diagram:
        return diagram_of(self)

    @property
    def written(self: Any) -> str:
        return written_family(self)

    def __repr__(self: Any) -> str:
        return repr(tuple(self))


class TFamily(_Family, NamedTuple("TFamily", [("x", int), ("y", int), ("z", int)])):
    """The slope pairs (x + y/t, z + y·t), for rational 1 < t < ∞.

    It equals the tuple (x, y, z) and prints as one. `written` is the paper's notation.

    >>> family = TFamily(0, -2, -2)
    >>> family, family.z, family.written
    ((0, -2, -2), -2, '(-2t^-1, -2 - 2t)')
    """

    __slots__ = ()


class SFamily(_Family, NamedTuple("SFamily", [("x", int), ("y", int)])):
    """The slope pairs (x + y·s, x − y·s), for rational −1 ≤ s ≤ 1.

    It equals the tuple (x, y) and prints as one. `written` is the paper's notation.

    >>> SFamily(-3, 1).written
    '(-3 + s, -3 - s)'
    """

    __slots__ = ()


class Families(NamedTuple):
    """A link's families, as in a row of Tables 5–9, in the preferred basis.

    Both tuples are sorted and free of repeats. There may be millions of families, so they stay the
    plain tuples (x, y, z) and (x, y) that the engines give. Every s-family has y > 0.

    >>> Families.of([(0, 2, 0), (-3, 1), (-4, 0, -2)]).mirror
    Families(t_families=((0, -2, 0), (4, 0, 2)), s_families=((3, 1),))
    """

    t_families: tuple[Family, ...]
    s_families: tuple[Family, ...]

    @classmethod
    def of(cls, families: Iterable[Family]) -> "Families":
        """Return these families, of either kind and in any order, sorted into the two kinds."""
        plain = sorted(set(map(tuple, families)))
        t_families = tuple(family for family in plain if len(family) == 3)
        s_families = tuple(family for family in plain if len(family) == 2)
        return cls(t_families, s_families)

    @property
    def all(self) -> tuple[Family, ...]:
        return self.t_families + self.s_families

    @property
    def size(self) -> int:
        return len(self.t_families) + len(self.s_families)

    @property
    def mirror(self) -> "Families":
        """The families of the mirror image."""
        return Families(
            tuple((-x, -y, -z) for x, y, z in reversed(self.t_families)),
            tuple(sorted((-x, y) for x, y in self.s_families)),
        )

    def starting(self, *entries: int) -> tuple[Family, ...]:
        """Return the t-families with this x, or with this x and y."""
        after = (*entries[:-1], entries[-1] + 1)
        families = self.t_families
        return families[bisect_left(families, entries) : bisect_left(families, after)]

    def xs(self) -> list[int]:
        """Return each x that a t-family has, in increasing order."""
        found = []
        start = 0
        while start < len(self.t_families):
            x, _, _ = self.t_families[start]
            found.append(x)
            start = bisect_left(self.t_families, (x + 1,))
        return found

    def runs(self) -> Iterator[tuple[Family, tuple[Family, ...]]]:
        """Yield each (x, y) that occurs, with the t-families that start so."""
        start = 0
        while start < len(self.t_families):
            x, y, _ = self.t_families[start]
            run = self.starting(x, y)
            yield (x, y), run
            start += len(run)

    def __repr__(self) -> str:
        write = repr if self.size <= _MOST_IN_REPR else reprlib.repr
        return f"Families(t_families={write(self.t_families)}, s_families={write(self.s_families)})"


def diagram_of(family: Family) -> Diagram:
    return DT if len(family) == 3 else D1


def theorem_2_family(m: M) -> TFamily | None:
    """Return (x, y, z) if M = (xα + yβ, yα + zβ) with x ≡ z (mod 2), and otherwise None."""
    (x, y), (y2, z) = m
    return TFamily(x, y, z) if y == y2 and (x - z) % 2 == 0 else None


def theorem_6_family(m: M) -> SFamily | None:
    """Return (x, y) if M = ((x + ys)β, (x − ys)β) for −1 ≤ s ≤ 1, and otherwise None."""
    (first, *ns), (second, *opposite) = m
    if any(abs(n) != 2 for n in ns) or opposite != [-n for n in ns]:
        return None
    # s = 0 is the centre of the box 0 ≤ n_i ≤ β, and there M_1 = M_2.
    x = first + sum(ns) // 2
    return SFamily(x, len(ns)) if x == second + sum(opposite) // 2 else None


def reframed(family: Family, l: int) -> Family:
    """Return the family with l added to each slope. Equation 1's l gives the preferred basis."""
    if len(family) == 2:
        x, y = family
        return x + l, y
    x, y, z = family
    return x + l, y, z + l


@lru_cache(maxsize=4096)
def family_from(m: M, diagram: Diagram, l: int) -> Family | None:
    """Return the family of this M, for the framing l; or None if M breaks Theorem 2 or 6."""
    family = theorem_2_family(m) if diagram is DT else theorem_6_family(m)
    return None if family is None else reframed(family, l)
