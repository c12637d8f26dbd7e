"""Solving exactly for the slope pairs that have a given second slope."""

from collections.abc import Iterator
from fractions import Fraction
from typing import NamedTuple

from oracle.slopes.families import Families, Family
from oracle.slopes.slope import Slope, Special


class Occurrence(NamedTuple):
    """A slope pair, with the family and the parameter that give it."""

    first: Slope
    second: Slope
    family: Family
    parameter: Slope | None
    """s, or t = α/β from 0 to ∞. None if every t on that side of 1 gives the pair."""
    traded: bool = False
    """Whether t ≤ 1, so that the components are traded and the pair is (z + y/t, x + y·t)."""


def occurrences(families: Families, second: Slope) -> Iterator[Occurrence]:
    """Every pair (σ, second), at any t from 0 to ∞ and any s (Section 3)."""
    for family in families.t_families:
        x, y, z = family
        at_end = Special.INFINITY if y else Special.PHI
        if second is at_end:
            yield Occurrence(Fraction(x), second, family, Special.INFINITY)
        if isinstance(second, Special):
            continue
        if second == x:
            yield Occurrence(at_end, second, family, Fraction(0), traded=True)
        if y == 0:
            if second == z:
                yield Occurrence(Fraction(x), second, family, None)
            if second == x != z:
                yield Occurrence(Fraction(z), second, family, None, traded=True)
            continue
        if (t := (second - z) / y) >= 1:
            yield Occurrence(x + y / t, second, family, t)
        if 0 < (t := (second - x) / y) <= 1 and not (t == 1 and x == z):
            yield Occurrence(z + y / t, second, family, t, traded=True)
    if isinstance(second, Fraction):
        for family in families.s_families:
            x, y = family
            if abs(s := (x - second) / y) <= 1:
                yield Occurrence(x + y * s, second, family, s)
