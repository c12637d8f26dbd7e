"""Conditions on the letters, such as "k is odd and m ≥ 2, or k = 2"."""

from collections.abc import Sequence
from math import gcd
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
        is_within = _in_order(self.least, value) and _in_order(value, self.most)
        return is_within and value % self.modulus == self.residue

    def contains(self, other: "Range") -> bool:
        """Return whether each value in another range of the same form is sure to be in this one."""
        starts_first = self.least is None or (other.least is not None and self.least <= other.least)
        ends_last = self.most is None or (other.most is not None and other.most <= self.most)
        is_within = starts_first and ends_last
        is_finer = other.modulus % self.modulus == 0
        return is_within and is_finer and other.residue % self.modulus == self.residue

    def may_meet(self, other: "Range") -> bool:
        """Return False only if no value is in both this range and another of the same form."""
        overlaps = _in_order(self.least, other.most) and _in_order(other.least, self.most)
        return overlaps and (self.residue - other.residue) % gcd(self.modulus, other.modulus) == 0


def _in_order(low: int | None, high: int | None) -> bool:
    return low is None or high is None or low <= high


Clause = tuple[Range, ...]
"""It holds if all of its ranges do. So the empty clause always holds."""

Condition = tuple[Clause, ...]
"""It holds if any of its clauses does. So the empty condition never holds."""

ALWAYS: Condition = ((),)


def holds(condition: Condition, letters: Sequence[int]) -> bool:
    return any(all(each.holds(letters) for each in clause) for clause in condition)
