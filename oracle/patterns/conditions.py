"""Conditions on the letters, such as "k is odd and m ≥ 2, or k = 2"."""

from collections.abc import Sequence
from math import gcd, inf
from operator import mul
from typing import NamedTuple

Form = tuple[int, ...]
"""The coefficients of a letter, or of a difference of letters such as m − n."""


class Range(NamedTuple):
    """The condition that a form lies between two bounds, and has a certain residue.

    A bound of None is no bound, and the modulus 1 allows every value.
    """

    form: Form
    least: int | None = None
    most: int | None = None
    modulus: int = 1
    residue: int = 0

    @property
    def is_trivial(self) -> bool:
        return self == Range(self.form)

    @property
    def is_of_a_letter(self) -> bool:
        return sum(map(abs, self.form)) == 1

    def holds(self, letters: Sequence[int]) -> bool:
        value: int = sum(map(mul, self.form, letters))
        return self._low <= value <= self._high and value % self.modulus == self.residue

    def contains(self, other: "Range") -> bool:
        """Return whether each value in another range of the same form is sure to be in this one."""
        is_within = self._low <= other._low and other._high <= self._high
        is_finer = other.modulus % self.modulus == 0
        return is_within and is_finer and other.residue % self.modulus == self.residue

    def may_meet(self, other: "Range") -> bool:
        """Return False only if no value is in both this range and another of the same form."""
        overlaps = self._low <= other._high and other._low <= self._high
        return overlaps and (self.residue - other.residue) % gcd(self.modulus, other.modulus) == 0

    # Python compares an int of any size with these infinities exactly.
    @property
    def _low(self) -> float:
        return -inf if self.least is None else self.least

    @property
    def _high(self) -> float:
        return inf if self.most is None else self.most


Clause = tuple[Range, ...]
"""It holds if all of its ranges do. So the empty clause always holds."""

Condition = tuple[Clause, ...]
"""It holds if any of its clauses does. So the empty condition never holds."""

ALWAYS: Condition = ((),)


def holds(condition: Condition, letters: Sequence[int]) -> bool:
    return any(all(each.holds(letters) for each in clause) for clause in condition)
