"""Families of slope pairs, and how Theorems 2 and 6 read one off the M of a path."""

import reprlib
from bisect import bisect_left
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from oracle.diagrams.diagram import D1, DT, Diagram
from oracle.slopes.writing import typeset, written_family

Family = tuple[int, ...]
"""A family of either kind: a `TFamily`, an `SFamily`, or the plain tuple that an engine gives."""

M = tuple[tuple[int, ...], tuple[int, ...]]
"""(M_1, M_2), as coefficients of (α, β) in D_t and of (β, n_1, n_2, …) in D_1."""

_MOST_IN_REPR = 1000


@typeset
class TFamily(NamedTuple):
    """The slope pairs (x + y/t, z + y·t), for rational 1 < t < ∞.

    It equals the tuple (x, y, z) and prints as one. `written` is the paper's notation.

    >>> family = TFamily(0, -2, -2)
    >>> family, family.z, family.written
    ((0, -2, -2), -2, '(-2t^-1, -2 - 2t)')
    """

    x: int
    y: int
    z: int

    @property
    def diagram(self) -> Diagram:
        """The diagram whose minimal paths give families of this kind."""
        return DT

    @property
    def written(self) -> str:
        return written_family(self)

    def __repr__(self) -> str:
        return repr(tuple(self))


@typeset
class SFamily(NamedTuple):
    """The slope pairs (x + y·s, x − y·s), for rational −1 ≤ s ≤ 1.

    It equals the tuple (x, y) and prints as one. `written` is the paper's notation.

    >>> SFamily(-3, 1).written
    '(-3 + s, -3 - s)'
    """

    x: int
    y: int

    @property
    def diagram(self) -> Diagram:
        """The diagram whose minimal paths give families of this kind."""
        return D1

    @property
    def written(self) -> str:
        return written_family(self)

    def __repr__(self) -> str:
        return repr(tuple(self))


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
        """These families, of either kind and in any order, sorted into the two kinds."""
        plain = sorted(set(map(tuple, families)))
        return cls(*(tuple(each for each in plain if len(each) == size) for size in (3, 2)))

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
        """The t-families with this x, or with this x and y."""
        after = (*entries[:-1], entries[-1] + 1)
        families = self.t_families
        return families[bisect_left(families, entries) : bisect_left(families, after)]

    def xs(self) -> list[int]:
        """Each x that a t-family has, in increasing order."""
        found, start = [], 0
        while start < len(self.t_families):
            found.append(self.t_families[start][0])
            start = bisect_left(self.t_families, (found[-1] + 1,))
        return found

    def runs(self) -> Iterator[tuple[Family, tuple[Family, ...]]]:
        """Each (x, y) that occurs, with the t-families that start so."""
        start = 0
        while start < len(self.t_families):
            x, y, _ = self.t_families[start]
            run = self.starting(x, y)
            yield (x, y), run
            start += len(run)

    def __repr__(self) -> str:
        t_families, s_families = map(repr if self.size <= _MOST_IN_REPR else reprlib.repr, self)
        return f"Families(t_families={t_families}, s_families={s_families})"


def named_family(entries: Iterable[int]) -> TFamily | SFamily:
    """The family with these entries: three make a t-family, and two an s-family."""
    x, y, *z = entries
    return TFamily(x, y, *z) if z else SFamily(x, y)


def diagram_of(family: Family) -> Diagram:
    return DT if len(family) == 3 else D1


def theorem_2_family(m: M) -> TFamily | None:
    """(x, y, z) if M = (xα + yβ, yα + zβ) with x ≡ z (mod 2), and otherwise None."""
    (x, y), (y2, z) = m
    return TFamily(x, y, z) if y == y2 and (x - z) % 2 == 0 else None


def theorem_6_family(m: M) -> SFamily | None:
    """(x, y) if M = ((x + ys)β, (x − ys)β) for −1 ≤ s ≤ 1, and otherwise None."""
    (first, *ns), (second, *opposite) = m
    if any(abs(n) != 2 for n in ns) or opposite != [-n for n in ns]:
        return None
    # s = 0 is the centre of the box 0 ≤ n_i ≤ β, and there M_1 = M_2.
    x = first + sum(ns) // 2
    return SFamily(x, len(ns)) if x == second + sum(opposite) // 2 else None


def reframed(family: Family, l: int) -> Family:
    """The family in the basis whose longitudes differ by l; Equation 1's l gives the preferred."""
    x, y, *z = family
    return (x + l, y, z[0] + l) if z else (x + l, y)
