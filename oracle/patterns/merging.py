"""Merging the formulas of many cases into the few rows that a person would write.

A row starts from one formula of one case, with the condition that describes that case. The
condition is then weakened for as long as the formula stays true in every case that it lets in.
Formulas are compared as expressions, never at sampled values, so the rows are exact.
"""

from collections import defaultdict
from collections.abc import Callable, Iterable, Sequence
from fractions import Fraction
from functools import cache, partial
from typing import NamedTuple

from oracle.patterns.case_ranges import CaseRanges, members
from oracle.patterns.cases import Case
from oracle.patterns.conditions import Clause, Condition, Range
from oracle.patterns.linear import Formula, Linear, Substitution
from oracle.progress import Progress


class FormulaRow(NamedTuple):
    """A formula in the letters, and the condition under which it applies."""

    value: Formula
    when: Condition


class Merger:
    """The cases that matter. A row's condition may be true or false at any other values."""

    def __init__(self, cases: Sequence[Case]) -> None:
        self._cases = cases
        self._in_parameters = [Substitution(case.letters) for case in cases]
        self._ranges = CaseRanges(cases)

    def condition(self, is_met: Iterable[bool]) -> Condition:
        """Return a condition that holds in just these cases."""
        rows = self.rows([[()] if each else [] for each in is_met])
        return rows[0].when if rows else ()

    def rows(self, formulas: Sequence[Iterable[Formula]]) -> list[FormulaRow]:
        """Return rows that give each case just these formulas, which are in its parameters."""
        # For each formula of each case, this counts the clauses that give it.
        counts = [dict.fromkeys(each, 0) for each in formulas]
        clauses: dict[Formula, list[Clause]] = defaultdict(list)
        # A formula from a case with fewer parameters in use may be a special value of another.
        order = sorted(range(len(counts)), key=lambda index: -self._cases[index].dimension)
        with Progress("merging the cases", len(order)) as progress:
            for index in progress.counting(order):
                self._cover(index, counts, clauses)
        self._drop_needless(counts, clauses)
        rows = [FormulaRow(value, _in_order(when)) for value, when in clauses.items() if when]
        return sorted(rows, key=_place_in_table)

    def _cover(
        self, index: int, counts: list[dict[Formula, int]], clauses: dict[Formula, list[Clause]]
    ) -> None:
        """Add a clause for each formula of a case that has none, to an earlier row if it can be."""
        missing = sorted(formula for formula, count in counts[index].items() if count == 0)
        if not missing:
            return
        restricted = cache(self._in_parameters[index])
        earlier = {tuple(map(restricted, value)): value for value in reversed(clauses)}
        in_letters = Substitution(self._cases[index].parameters)
        for formula in missing:
            value = earlier.get(formula) or tuple(map(in_letters, formula))
            formula_in = cache(partial(self._restricted, value))
            clause = self._ranges.widest(index, _Truth(formula_in, counts).holds_in)
            clauses[_with_fixed_letters(value, clause)].append(clause)
            for covered in members(self._ranges.contained(clause)):
                counts[covered][formula_in(covered)] += 1

    def _drop_needless(
        self, counts: list[dict[Formula, int]], clauses: dict[Formula, list[Clause]]
    ) -> None:
        """Remove each clause that gives only what others do, starting with the narrowest."""
        found = [(value, clause) for value, when in clauses.items() for clause in when]
        for value, clause in sorted(found, key=lambda each: self._ranges.size(each[1])):
            covered = partial(members, self._ranges.contained(clause))
            if all(counts[each][self._restricted(value, each)] > 1 for each in covered()):
                clauses[value].remove(clause)
                for each in covered():
                    counts[each][self._restricted(value, each)] -= 1

    def _restricted(self, value: Formula, index: int) -> Formula:
        return tuple(map(self._in_parameters[index], value))


class _Truth:
    """The cases in which one row is true, which are found only as they are asked about."""

    def __init__(
        self, formula_in: Callable[[int], Formula], counts: list[dict[Formula, int]]
    ) -> None:
        self._formula_in = formula_in
        self._counts = counts
        self._true = 0
        self._false = 0

    def holds_in(self, cases: int) -> bool:
        if cases & self._false:
            return False
        for index in members(cases & ~self._true):
            if self._formula_in(index) not in self._counts[index]:
                self._false |= 1 << index
                return False
            self._true |= 1 << index
        return True


def _with_fixed_letters(value: Formula, clause: Clause) -> Formula:
    """Put its number in the place of each letter that the clause fixes."""
    fixed = {each.form: each.least for each in clause if each.least == each.most}
    if not (value and fixed):
        return value
    count = len(clause[0].form)
    letters = []
    for position in range(count):
        letter = Linear.variable(position, count)
        number = fixed.get(letter.coefficients)
        letters.append(letter if number is None else Linear.number(number, count))
    return tuple(map(Substitution(letters), value))


def _in_order(clauses: Iterable[Clause]) -> Condition:
    def place(each: Range) -> tuple[list[int], int, int]:
        return [-entry for entry in each.form], each.least or 0, each.residue

    return tuple(sorted(clauses, key=lambda clause: list(map(place, clause))))


def _place_in_table(row: FormulaRow) -> tuple[object, ...]:
    """Put together the rows for the same residues, and sort those as if the letters were large."""
    residues = [
        [(each.form, each.modulus, each.residue) for each in clause if each.modulus > 1]
        for clause in row.when
    ]
    sizes = [
        Fraction(number, entry.denominator)
        for entry in row.value
        for number in (*entry.coefficients, entry.constant)
    ]
    return min(residues), sizes
